;; What the random programs need of the gnu dialect: XEmacs's names, and things to be advised, watched and hooked.
(require 'cl)
(defalias 'bit-vector #'bool-vector)
(defun call-with-condition-handler (handler function &rest args)
  (let ((barred t)) (handler-bind ((error handler)) (apply function args))))
;; A ratio reads as a symbol here.
(defvar 1/2 0.5)
(cl-defstruct base a b)
(cl-defstruct (derived (:include base)) c)
(cl-defgeneric weigh (thing) 0)
(cl-defmethod weigh ((thing integer)) (+ thing (peek)))
(defun doubling (function &rest args) (* 2 (apply function args)))
(defun watcher (_name value change _buffer) (push (list change value (peek)) log))
(defun on-change (&rest _) (push (peek) log))
