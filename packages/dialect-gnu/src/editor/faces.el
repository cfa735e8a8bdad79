;;; faces.el --- Faces, highlighting and widgets, as they are declared  -*- lexical-binding: t -*-

(defvar internal--faces
  (mapcar #'list
          '(default bold italic bold-italic underline fixed-pitch variable-pitch shadow link link-visited button
            highlight region secondary-selection match isearch lazy-highlight error warning success cursor fringe
            escape-glyph trailing-whitespace minibuffer-prompt header-line mode-line mode-line-inactive
            mode-line-buffer-id mode-line-emphasis mode-line-highlight tooltip tool-bar menu help-key-binding show-paren-match
            font-lock-builtin-face font-lock-comment-delimiter-face font-lock-comment-face font-lock-constant-face
            font-lock-doc-face font-lock-function-name-face font-lock-keyword-face font-lock-negation-char-face
            font-lock-preprocessor-face font-lock-string-face font-lock-type-face font-lock-variable-name-face
            font-lock-warning-face))
  "For each face, (FACE . ATTRIBUTES).")

(defun internal--face (face)
  (when (stringp face) (setq face (intern face)))
  (assq (or (and (symbolp face) (get face 'face-alias)) face) internal--faces))

(defun facep (face) "Return non-nil if FACE names a face." (and (internal--face face) t))
(defun face-list () "Return the names of all faces." (mapcar #'car internal--faces))

(defun make-face (face)
  "Make FACE a face if it is none yet, and return it."
  (unless (facep face) (push (list face) internal--faces))
  face)

(defun set-face-attribute (face _frame &rest attributes)
  "Give FACE each keyword and value of ATTRIBUTES."
  (let ((entry (or (internal--face face) (error "Invalid face: %s" face))))
    (while attributes
      (setcdr entry (plist-put (cdr entry) (pop attributes) (pop attributes))))))

(defun face-attribute (face attribute &optional _frame inherit)
  "Return ATTRIBUTE of FACE, or `unspecified'. With INHERIT, look in the faces that it inherits from too."
  (let* ((attributes (cdr (or (internal--face face) (error "Invalid face: %s" face))))
         (value (if (plist-member attributes attribute) (plist-get attributes attribute) 'unspecified))
         (parents (and inherit (plist-get attributes :inherit))))
    (dolist (parent (if (listp parents) parents (list parents)) value)
      (when (and (eq value 'unspecified) (facep parent))
        (setq value (face-attribute parent attribute nil t))))))

(defun custom-declare-face (face spec doc &rest _options)
  "Define FACE, with DOC, and with the attributes that SPEC gives for any display."
  (unless (get face 'face-defface-spec)
    (put (make-face face) 'face-defface-spec spec)
    (put face 'face-documentation doc)
    (dolist (display '(default t))
      (let ((attributes (cdr (assq display spec))))
        (apply #'set-face-attribute face nil (if (listp (car attributes)) (car attributes) attributes)))))
  face)

(defmacro defface (face spec doc &rest options)
  "Define FACE, which looks as SPEC says, with DOC. OPTIONS are as for `defcustom'."
  (declare (indent defun) (doc-string 3))
  `(custom-declare-face ',face ,spec ,doc ,@options))

(defun face-documentation (face) "Return the docstring of FACE." (get face 'face-documentation))

(defmacro define-obsolete-face-alias (old new when)
  "Make OLD another name for the face NEW, obsolete since WHEN."
  `(progn (put ,old 'face-alias ,new) (put ,old 'obsolete-face (or ,when t))))

(defun font-lock-add-keywords (mode keywords &optional how)
  "Note KEYWORDS for the major mode MODE, or if that is nil for this buffer.
They go first, or in place of the others if HOW is `set', or last if it is anything else."
  (if mode
      (setf (alist-get mode font-lock-keywords-alist)
            (append (and (not (eq how 'set)) (alist-get mode font-lock-keywords-alist)) (list (cons keywords how))))
    (font-lock-remove-keywords nil keywords)
    (setq-local font-lock-keywords (cond ((eq how 'set) keywords)
                                         (how (append font-lock-keywords keywords))
                                         (t (append keywords font-lock-keywords))))))

(defun font-lock-remove-keywords (mode keywords)
  "Undo `font-lock-add-keywords' for MODE and KEYWORDS."
  (dolist (keyword keywords)
    (if mode
        (dolist (entry (alist-get mode font-lock-keywords-alist))
          (setcar entry (remove keyword (car entry))))
      (setq-local font-lock-keywords (remove keyword font-lock-keywords)))))

(defun define-widget (name class doc &rest options)
  "Define NAME, with DOC, as a type like CLASS but for OPTIONS."
  (put name 'widget-type (cons class options))
  (put name 'widget-documentation doc)
  name)

(defun define-button-type (name &rest properties)
  "Define NAME as a type of button that has PROPERTIES, and those of its :supertype."
  (let ((category (make-symbol (format "%s-button" name)))
        (parent (or (plist-get properties :supertype) (plist-get properties 'supertype))))
    (setplist category `(type ,name ,@properties ,@(symbol-plist (get parent 'button-category-symbol))))
    (put name 'button-category-symbol category)
    name))

(defun button-type-get (type property)
  "Return PROPERTY of the type of button TYPE."
  (get (get type 'button-category-symbol) property))

(defun define-fringe-bitmap (name _bits &rest _)
  "Note NAME as a picture for the fringe, and return it."
  (put name 'fringe t)
  name)

(defun widget-put (widget property value) "Make VALUE the PROPERTY of WIDGET." (setcdr widget (plist-put (cdr widget) property value)) value)

(defun widget-get (widget property)
  "Return PROPERTY of WIDGET, or else of its type."
  (cond ((plist-member (cdr widget) property) (plist-get (cdr widget) property))
        ((car widget) (widget-get (get (car widget) 'widget-type) property))))
