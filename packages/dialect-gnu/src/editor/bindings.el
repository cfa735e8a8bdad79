;;; bindings.el --- Ways to fill keymaps, and menus  -*- lexical-binding: t -*-

(defun current-global-map () "Return the keymap of all buffers." global-map)
(defun use-global-map (keymap) "Make KEYMAP that of all buffers." (setq global-map keymap) nil)
(defun current-local-map () "Return this buffer's own keymap, or nil." internal--local-map)
(defun use-local-map (keymap) "Make KEYMAP this buffer's own." (setq-local internal--local-map keymap) nil)

(defun internal--own-local-map ()
  (or internal--local-map (setq-local internal--local-map (make-sparse-keymap))))

(defun global-set-key (key command) "Bind KEY to COMMAND in all buffers." (define-key global-map key command))
(defun global-unset-key (key) "Unbind KEY in the global keymap." (global-set-key key nil))
(defun local-set-key (key command) "Bind KEY to COMMAND in this buffer's keymap." (define-key (internal--own-local-map) key command))
(defun local-unset-key (key) "Unbind KEY in this buffer's keymap." (local-set-key key nil))
(defun keymap-global-set (key command) "Like `global-set-key', for keys as text." (keymap-set global-map key command))
(defun keymap-local-set (key command) "Like `local-set-key', for keys as text." (keymap-set (internal--own-local-map) key command))

(defun define-prefix-command (command &optional variable name)
  "Give COMMAND a new keymap with the title NAME as its function, and as its or VARIABLE's value."
  (fset command (set (or variable command) (make-sparse-keymap name)))
  command)

(defun define-key-after (keymap key definition &optional after)
  "Bind KEY to DEFINITION in KEYMAP, placed after the event AFTER or else at the end."
  (when (> (length key) 1)
    (setq keymap (lookup-key keymap (substring key 0 -1))
          key (substring key -1)))
  (define-key keymap key nil t)
  (let ((last (if (symbolp keymap) (indirect-function keymap) keymap)))
    (while (and (cdr last) (not (eq (cadr last) 'keymap))
                (not (and after (eq (car-safe (car last)) after))))
      (setq last (cdr last)))
    (push (cons (aref key 0) definition) (cdr last))
    nil))

(defun suppress-keymap (keymap &optional no-digits)
  "Keep KEYMAP's characters from inserting themselves. Unless NO-DIGITS, digits give a prefix argument."
  (define-key keymap [remap self-insert-command] 'undefined)
  (unless no-digits
    (define-key keymap "-" 'negative-argument)
    (dotimes (digit 10)
      (define-key keymap (vector (+ ?0 digit)) 'digit-argument))))

(defun substitute-key-definition (old new keymap &optional old-keymap)
  "Bind to NEW in KEYMAP each key that is bound to OLD there, or in OLD-KEYMAP."
  (dolist (key (where-is-internal old (list (or old-keymap keymap)) nil nil t))
    (define-key keymap key new)))

(defun define-keymap (&rest items)
  "Return a keymap in which each key of ITEMS has the binding that follows it.
ITEMS may start with :parent, :keymap, :name, :prefix, :suppress and :full."
  (let (options)
    (while (and (keywordp (car items)) (not (eq (car items) :menu)))
      (setq options (plist-put options (pop items) (pop items))))
    (let ((map (or (plist-get options :keymap) (make-sparse-keymap (plist-get options :name))))
          (prefix (plist-get options :prefix))
          (suppress (plist-get options :suppress)))
      (when suppress (suppress-keymap map (eq suppress 'nodigits)))
      (when (plist-get options :parent) (set-keymap-parent map (plist-get options :parent)))
      (while items
        (unless (cdr items) (error "Uneven number of key/definition pairs"))
        (let ((key (pop items)) (definition (pop items)))
          (if (eq key :menu) (easy-menu-do-define nil map nil definition) (keymap-set map key definition))))
      (if (not prefix) map
        (fset prefix (set prefix map))
        prefix))))

(defmacro defvar-keymap (name &rest items)
  "Define the variable NAME as the `define-keymap' of ITEMS, whose options may include :doc."
  (declare (indent 1))
  (let (doc options)
    (while (and (keywordp (car items)) (not (eq (car items) :menu)))
      (let ((key (pop items)) (value (pop items)))
        (cond ((eq key :doc) (setq doc (list value)))
              ((not (eq key :repeat)) (setq options `(,@options ,key ,value))))))
    `(defvar ,name (define-keymap ,@options ,@items) ,@doc)))

(defun easy-mmode-define-keymap (bindings &optional name keymap _options)
  "Return KEYMAP, or a new one with the title NAME, with the (KEY . COMMAND) of BINDINGS in it."
  (let ((map (or keymap (make-sparse-keymap name))))
    (dolist (binding bindings map)
      (dolist (key (if (consp (car binding)) (car binding) (list (car binding))))
        (define-key map key (cdr binding))))))

(defun easy-menu--entry (item)
  "Return (EVENT . BINDING) for an item of a menu."
  (cond ((stringp item) (list nil 'menu-item item))
        ((vectorp item)
         (let ((options (nthcdr 2 (append item nil))))
           `(,(intern (downcase (format "%s" (aref item 0)))) menu-item ,(aref item 0) ,(aref item 1)
             ,@(cond ((keywordp (car options)) options)
                     ((and options (not (eq (car options) t))) (list :enable (car options)))))))
        ((keymapp item) (list (intern (downcase (format "%s" (cadr item)))) 'menu-item (cadr item) item))
        (t (easy-menu--entry (easy-menu-create-menu (car item) (cdr item))))))

(defun easy-menu-create-menu (name items)
  "Return a keymap for the menu NAME that has ITEMS."
  (while (keywordp (car items)) (setq items (cddr items)))
  `(keymap ,name ,@(mapcar #'easy-menu--entry (remq nil items))))

(defun easy-menu-do-define (symbol maps doc menu)
  "Do the work of `easy-menu-define'."
  (let* ((keymap (easy-menu-create-menu (car menu) (cdr menu)))
         (entry (easy-menu--entry keymap)))
    (when symbol
      (set symbol keymap)
      (defalias symbol (lambda (event) (interactive "e") (x-popup-menu event keymap)) doc))
    (dolist (map (if (keymapp maps) (list maps) maps))
      (define-key map (vector 'menu-bar (car entry)) (cdr entry)))))

(defmacro easy-menu-define (symbol maps doc menu)
  "Put MENU in the menu bar of MAPS, and unless SYMBOL is nil define that as it, with DOC."
  (declare (indent defun))
  `(progn ,@(and symbol `((defvar ,symbol nil ,doc)))
          (easy-menu-do-define ',symbol ,maps ,doc ,menu)))

(defun easy-menu-add-item (map path item &optional _before)
  "Add ITEM to the menu that the names in PATH lead to in MAP, by default the menu bar."
  (let ((entry (easy-menu--entry item))
        (events (mapcar (lambda (name) (intern (downcase (format "%s" name)))) path)))
    (define-key (cond ((keymapp map) map) (map (symbol-value map)) (t global-map))
                (vconcat (and (not map) [menu-bar]) events (list (car entry)))
                (cdr entry))))

(defun easy-menu-add (_menu &optional _map) "Return nil: a menu is there once it is defined." nil)

(defun easy-menu-binding (menu &optional name)
  "Return the item for a keymap that opens MENU, under NAME or its own."
  (list 'menu-item (or name (cadr menu)) menu))

(defalias 'bindings--define-key #'define-key)

(defun make-mode-line-mouse-map (mouse function)
  "Return a keymap in which the button MOUSE, on the mode line, calls FUNCTION."
  (define-keymap (format "<mode-line> <%s>" mouse) function))
