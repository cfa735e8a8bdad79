;;; thunk.el --- Values that are computed when first needed  -*- lexical-binding: t -*-

(defmacro thunk-delay (&rest body)
  "Return a thunk, which evaluates BODY the first time that it is given to `thunk-force'."
  (cl-assert lexical-binding)
  (let ((cell (make-symbol "cell")) (asks (make-symbol "asks")))
    `(let (,cell)
       (lambda (&optional ,asks)
         (if ,asks (consp ,cell) (car (or ,cell (setq ,cell (list (progn ,@body))))))))))

(defun thunk-force (thunk) "Return the value of THUNK." (funcall thunk))
(defun thunk-evaluated-p (thunk) "Return t if THUNK has its value already." (funcall thunk t))

(defmacro thunk-let (bindings &rest body)
  "Like `let', but evaluate each of BINDINGS when BODY first uses it."
  (declare (indent 1))
  (let ((thunks (mapcar (lambda (_) (make-symbol "thunk")) bindings)))
    `(let ,(cl-mapcar (lambda (thunk binding) `(,thunk (thunk-delay ,(cadr binding)))) thunks bindings)
       (cl-symbol-macrolet ,(cl-mapcar (lambda (thunk binding) `(,(car binding) (thunk-force ,thunk))) thunks bindings)
         ,@body))))

(defmacro thunk-let* (bindings &rest body)
  "Like `thunk-let', but each of BINDINGS sees those before it."
  (declare (indent 1))
  (if bindings `(thunk-let (,(car bindings)) (thunk-let* ,(cdr bindings) ,@body)) (macroexp-progn body)))
