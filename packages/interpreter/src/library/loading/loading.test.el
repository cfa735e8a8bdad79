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
(list (load "absent/custom.el" t) (load "./lazy" t)) ; => (nil nil)
(load-file "custom.el") ; => error: file-error
(library "outer.el" "(provide 'early) (load \"inner\") (push 'outer-ends log)")
(library "inner.el" "(provide 'late)")
(eval-after-load 'early '(push 'early log))
(eval-after-load 'late '(push 'late log))
(progn (setq log nil) (load "outer") (reverse log)) ; => (late outer-ends early)
(require 'circle) ; => error: invalid-state
(require 'lexical) ; => error: invalid-state
(delete-directory (car load-path) t)

(list (defface plain-face nil "A face.") (get 'plain-face 'face-documentation)) ; => (plain-face "A face.")
(list (make-obsolete-variable 'old-a 'new-a) (get 'old-a 'byte-obsolete-variable)) ; => (old-a (new-a))
(progn (setq new-b 1) (define-obsolete-variable-alias 'old-b 'new-b) (setq old-b 2) new-b) ; => 2
(list (make-compatible 'theirs 'ours) (get 'theirs 'byte-compatible-info) (make-compatible-variable 'theirs 'ours) (get 'theirs 'byte-compatible-variable)) ; => (theirs (ours) theirs (ours))
(progn (define-compatible-function-alias 'their-car 'car) (their-car '(1))) ; => 1
(progn (setq our-c 1) (define-compatible-variable-alias 'their-c 'our-c) their-c) ; => 1
(progn (defun-when-void first-wins () 1) (defun-when-void first-wins () 2) (first-wins)) ; => 1
(progn (defvar-when-void first-wins 1) (defvar-when-void first-wins 2) first-wins) ; => 1
(list (if-fboundp 'car 1 2) (if-fboundp 'no-such 1 2 3) (if-boundp 'features 1 2) (if-boundp 'no-such 1)) ; => (1 3 1 nil)
(progn (def-edebug-spec some-macro (form body)) (get 'some-macro 'edebug-form-spec)) ; => (form body)
(list (purecopy "a") (interactive-p)) ; => ("a" nil)
(list (emacs-version) (with-temp-buffer (emacs-version t) (equal (buffer-string) (emacs-version)))) ; => ("XEmacs 21.5 [Lucid] (xelisp)" t)
