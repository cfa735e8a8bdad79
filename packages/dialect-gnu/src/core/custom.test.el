(defmacro try (form) `(condition-case e ,form (t e)))

(defgroup group nil "Doc." :prefix "g-") ; => group
(defcustom plain (+ 1 2) "Doc." :type 'integer :group 'group) ; => plain
(list plain (special-variable-p 'plain) (get 'plain 'custom-type) (get 'group 'custom-group) (custom-variable-p 'plain)) ; => (3 t integer ((plain custom-variable)) ((+ 1 2)))
(defun doubling (name value) (custom-set-default name (* 2 value)))
(progn (defcustom doubled 1 "Doc." :set #'doubling) doubled) ; => 2
(progn (setq preset 5) (defcustom preset 1 "Doc." :set #'doubling) preset) ; => 10
(progn (defcustom direct 1 "Doc." :set #'doubling :initialize #'custom-initialize-default) direct) ; => 1
(progn (custom-initialize-set 'direct 7) (custom-initialize-changed 'direct 7) (custom-initialize-reset 'direct 7) direct) ; => 4
(progn (eval '(let ((n 4)) (defcustom closed n "Doc.")) t) (eval (car (get 'closed 'standard-value)))) ; => 4
(progn (custom-declare-variable 'own 1 "Doc." :local t) (local-variable-if-set-p 'own)) ; => t
(list (customize-set-variable 'doubled 3) doubled) ; => (3 6)
(progn (setopt doubled 4 plain 1) (list doubled plain)) ; => (8 1)
(progn (custom-set-variables '(doubled 5) '(later 6)) (list doubled (boundp 'later) (defcustom later 1 "Doc.") later)) ; => (10 nil later 6)
(progn (custom-declare-group 'other '((a custom-variable)) "Doc.") (custom-add-to-group 'other 'b 'custom-face) (get 'other 'custom-group)) ; => ((a custom-variable) (b custom-face))
(progn (custom-add-option 'plain 1) (custom-add-frequent-value 'plain 1) (get 'plain 'custom-options)) ; => (1)
(progn (custom-autoload 'elsewhere "file") (register-definition-prefixes "file" '("f-")) (get 'elsewhere 'custom-loads)) ; => ("file")
(progn (custom-initialize-delay 'direct 7) direct) ; => 4
(progn (custom-set-variables nil '(custom-bare)) (get 'custom-bare 'saved-value)) ; => (nil)
(progn (custom-declare-group 'custom-odd '(()) nil) (get 'custom-odd 'custom-group)) ; => ((nil nil))
