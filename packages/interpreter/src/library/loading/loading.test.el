(defgroup things nil "Things." :group 'lisp)
(progn (defcustom size 3 "Size." :type 'integer :set (lambda (name value) (set name (* 2 value)))) size) ; => 6
(progn (define-obsolete-function-alias 'old-car 'car) (make-obsolete 'older 'car "1.0") (list (old-car '(1)) (get 'older 'byte-obsolete-info))) ; => (1 (car . "1.0"))
(garbage-collect) ; => nil

(setq load-path (list (make-temp-file "xelisp" t)) log nil)
(defun library (name text) (write-region text nil (expand-file-name name (car load-path))))
(library "lazy.el" "(defun lazy () (file-name-nondirectory where)) (setq where load-file-name) (provide 'lazy)")
(library "lexical.el" ";; -*- lexical-binding: t -*-\n(defun adder (n) (lambda (x) (+ x n)))")
(library "circle.el" "(require 'circle)")
(library "macro.el" "(defmacro quoting (x) (list 'quote x))")
(eval-after-load "lazy" '(push 'loaded log))
(autoload 'lazy "lazy")
(list (functionp 'lazy) (copy-list log) (lazy) log) ; => (t nil "lazy.el" (loaded))
(progn (autoload 'quoting "macro" nil nil 'macro) (quoting a)) ; => a
(list (load "lexical") (funcall (adder 2) 3) (load "absent" t) (load "cl-macs")) ; => (t 5 nil t)
(require 'circle) ; => error: invalid-state
(require 'lexical) ; => error: invalid-state
(delete-directory (car load-path) t)
