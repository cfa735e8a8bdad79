;;; modes.el --- Defining and running modes  -*- lexical-binding: t -*-

(defun internal--mode-symbol (mode suffix) (intern (concat (symbol-name mode) suffix)))

(defun internal--mode-options (body)
  "Return (OPTIONS . FORMS) for a BODY that may start with keywords and their values."
  (let (options)
    (while (keywordp (car body))
      (setq options `(,@options ,(pop body) ,(pop body))))
    (cons options body)))

(defun add-minor-mode (toggle name &optional keymap _after function)
  "Note the minor mode whose variable is TOGGLE, with NAME for the mode line, KEYMAP and FUNCTION."
  (unless (memq toggle minor-mode-list) (push toggle minor-mode-list))
  (when (and function (not (eq function toggle))) (put toggle :minor-mode-function function))
  (when name (setf (alist-get toggle minor-mode-alist) (list name)))
  (when keymap (setf (alist-get toggle minor-mode-map-alist) keymap)))

(defun internal--mode-state (argument current)
  (cond ((eq argument 'toggle) (not current))
        ((numberp argument) (>= argument 1))
        (t t)))

(defun internal--note-mode (mode state global)
  (if global
      (setq global-minor-modes (append (and state (list mode)) (remq mode global-minor-modes)))
    (setq-local local-minor-modes (append (and state (list mode)) (remq mode local-minor-modes)))))

(defmacro define-minor-mode (mode doc &rest body)
  "Define MODE as a command, with DOC, that sets the variable MODE, evaluates BODY and runs MODE-hook.
Its argument turns it off if below 1, and over if `toggle'. BODY may start with :global, :init-value,
:lighter, :keymap, :variable, :after-hook, :interactive, and the keywords of `defcustom'."
  (declare (indent defun) (doc-string 2))
  (let (positional)
    (dolist (key '(:init-value :lighter :keymap))
      (when (and body (not (keywordp (car body))))
        (setq positional `(,@positional ,key ,(pop body)))))
    (let* ((parts (internal--mode-options body))
           (options (append (car parts) positional))
           (global (plist-get options :global))
           (variable (plist-get options :variable))
           (setter (and (consp variable) (cdr variable)
                        (or (symbolp (cdr variable)) (functionp (cdr variable)))
                        (cdr variable)))
           (place (cond (setter (car variable)) (variable) (t mode)))
           (state (if (and global (not variable)) `(default-value ',mode) place))
           (new `(internal--mode-state arg ,state))
           (keymap (plist-get options :keymap))
           (map (if (and keymap (symbolp keymap)) keymap (internal--mode-symbol mode "-map")))
           (hook (internal--mode-symbol mode "-hook")))
      `(progn
         ,(cond (variable nil)
                (global `(defcustom ,mode ,(plist-get options :init-value) "Non-nil while this mode is on."
                           :type 'boolean :set #'custom-set-minor-mode :initialize #'custom-initialize-default))
                (t `(defvar-local ,mode ,(plist-get options :init-value) "Non-nil while this mode is on.")))
         (defvar ,hook nil "What runs when this mode goes on or off.")
         ,(and (consp keymap)
               `(defvar ,map (let ((map ,keymap)) (if (keymapp map) map (easy-mmode-define-keymap map)))))
         (defun ,mode (&optional arg ,@(plist-get options :extra-args))
           ,(or doc "Turn this minor mode on or off.")
           ,@(and (or (plist-get options :interactive) (not (plist-member options :interactive)))
                  '((interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))))
           ,(if setter `(funcall #',setter ,new) `(setf ,state ,new))
           (internal--note-mode ',mode ,state ,(and global t))
           ,@(cdr parts)
           (run-hooks ',hook (if ,state ',(internal--mode-symbol mode "-on-hook") ',(internal--mode-symbol mode "-off-hook")))
           ,(plist-get options :after-hook)
           ,state)
         ,(and (symbolp place)
               `(add-minor-mode ',place ',(plist-get options :lighter) (bound-and-true-p ,map) nil ',mode))))))

(defalias 'easy-mmode-define-minor-mode 'define-minor-mode)

(defun custom-set-minor-mode (variable value)
  "Turn the mode VARIABLE on if VALUE is non-nil, and otherwise off."
  (funcall variable (if value 1 0)))

(defun easy-mmode--globalized-predicate-p (predicate)
  "Whether PREDICATE, t or a list of modes and of (not MODE...), takes in this buffer."
  (catch 'answer
    (dolist (each (if (listp predicate) predicate (list predicate)))
      (cond ((memq each '(t nil)) (throw 'answer each))
            ((consp each) (when (apply #'derived-mode-p (cdr each)) (throw 'answer nil)))
            ((derived-mode-p each) (throw 'answer t))))))

(defmacro define-globalized-minor-mode (global mode turn-on &rest body)
  "Define GLOBAL as a minor mode that calls TURN-ON in each buffer, and when it goes off turns MODE off.
BODY is as for `define-minor-mode', and its :predicate says in which major modes."
  (declare (indent defun) (doc-string 2))
  (let* ((parts (internal--mode-options body))
         (enable (internal--mode-symbol global "-enable-in-buffers"))
         (modes (and (plist-member (car parts) :predicate)
                     (intern (concat (replace-regexp-in-string "-mode\\'" "" (symbol-name global)) "-modes")))))
    `(progn
       ,(and modes `(defvar ,modes ,(plist-get (car parts) :predicate) "The major modes in which this mode goes on."))
       (defun ,enable ()
         (when (easy-mmode--globalized-predicate-p ,(or modes t)) (funcall #',turn-on)))
       (define-minor-mode ,global ,(format "Turn `%s' on or off in all buffers." mode)
         :global t ,@(car parts)
         (funcall (if ,global #'add-hook #'remove-hook) 'after-change-major-mode-hook #',enable)
         (dolist (buffer (buffer-list))
           (with-current-buffer buffer
             (cond (,global (,enable))
                   ((bound-and-true-p ,mode) (,mode -1)))))
         ,@(cdr parts)))))

(defalias 'define-global-minor-mode 'define-globalized-minor-mode)

(defmacro delay-mode-hooks (&rest body)
  "Evaluate BODY, leaving the hooks of its modes to the next `run-mode-hooks' after it."
  (declare (indent 0))
  `(let ((delay-mode-hooks t)) ,@body))

(defvar internal--delayed-hooks nil "The hooks that wait, the latest first.")
(defvar internal--after-hooks nil "The functions for :after-hook that wait, the latest first.")

(defun run-mode-hooks (&rest hooks)
  "Run the hooks that were delayed, HOOKS, and `after-change-major-mode-hook'; or if hooks are being delayed, none."
  (setq-local internal--delayed-hooks (append (reverse hooks) internal--delayed-hooks))
  (unless delay-mode-hooks
    (let ((hooks (reverse internal--delayed-hooks))
          (functions (reverse internal--after-hooks)))
      (kill-local-variable 'internal--delayed-hooks)
      (kill-local-variable 'internal--after-hooks)
      (apply #'run-hooks `(change-major-mode-after-body-hook ,@hooks after-change-major-mode-hook))
      (mapc #'funcall functions)
      nil)))

(defun provided-mode-derived-p (mode &rest modes)
  "Return the nearest of MODES that MODE is or comes from, or nil. They may be given as one list."
  (let ((modes (if (consp (car modes)) (car modes) modes)))
    (while (and mode (not (memq mode modes)))
      (setq mode (or (get mode 'derived-mode-parent)
                     (and (symbolp (symbol-function mode)) (symbol-function mode)))))
    mode))

(defun derived-mode-p (&rest modes)
  "Return the nearest of MODES that this buffer's major mode is or comes from, or nil."
  (apply #'provided-mode-derived-p major-mode modes))

(defun internal--enter-mode (mode name map table)
  (setq-local major-mode mode)
  (setq-local mode-name name)
  (unless (or (keymap-parent map) (eq map (current-local-map)))
    (set-keymap-parent map (current-local-map)))
  (use-local-map map)
  (when table
    (when (and (memq (char-table-parent table) (list nil (standard-syntax-table)))
               (not (memq table (list (syntax-table) (standard-syntax-table)))))
      (set-char-table-parent table (syntax-table)))
    (set-syntax-table table)))

(defmacro define-derived-mode (child parent name &rest body)
  "Define CHILD as a major mode called NAME, that runs the mode PARENT, BODY, and CHILD-hook.
It uses CHILD-map and CHILD-syntax-table, which inherit from the parent's. BODY may start with a
docstring, :syntax-table, :abbrev-table, :after-hook, :interactive and :group."
  (declare (indent defun) (doc-string 4))
  (let* ((doc (if (stringp (car body)) (pop body) (and body (null (car body)) (pop body))))
         (parts (internal--mode-options body))
         (options (car parts))
         (parent (and (not (eq parent 'fundamental-mode)) parent))
         (map (internal--mode-symbol child "-map"))
         (hook (internal--mode-symbol child "-hook"))
         (table (and (not (plist-member options :syntax-table)) (internal--mode-symbol child "-syntax-table")))
         (abbrevs (and (not (plist-member options :abbrev-table)) (internal--mode-symbol child "-abbrev-table"))))
    `(progn
       (defvar ,hook nil)
       (defvar ,map (make-sparse-keymap))
       ,(and table `(defvar ,table (make-syntax-table)))
       ,(and abbrevs `(defvar ,abbrevs (obarray-make)))
       (put ',child 'derived-mode-parent ',parent)
       (defun ,child ()
         ,(or doc "Make this the buffer's major mode.")
         ,@(and (or (plist-get options :interactive) (not (plist-member options :interactive))) '((interactive)))
         (delay-mode-hooks
           (,(or parent 'kill-all-local-variables))
           (internal--enter-mode ',child ,name ,map ,(or table (plist-get options :syntax-table)))
           ,@(cdr parts))
         ,(and (plist-get options :after-hook)
               `(setq-local internal--after-hooks
                            (cons (lambda () ,(plist-get options :after-hook)) internal--after-hooks)))
         (run-mode-hooks ',hook)))))

(defun define-abbrev-table (name definitions &rest _properties)
  "Define NAME as a table that has each (ABBREV EXPANSION) of DEFINITIONS."
  (eval `(defvar ,name (obarray-make)))
  (dolist (each definitions)
    (set (intern (car each) (symbol-value name)) (cadr each))))
