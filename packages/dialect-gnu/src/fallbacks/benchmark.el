;;; benchmark.el --- How long code takes  -*- lexical-binding: t -*-

(defmacro benchmark-elapse (&rest body)
  "Evaluate BODY, and return the seconds that it took."
  (let ((start (make-symbol "start")))
    `(let ((,start (float-time))) ,@body (- (float-time) ,start))))

(defun benchmark-call (function &optional times)
  "Call FUNCTION, TIMES times, and return (SECONDS 0 0.0). The zeros stand for garbage collection, which is not seen."
  (list (benchmark-elapse (dotimes (_ (or times 1)) (funcall function))) 0 0.0))

(defmacro benchmark-run (&optional times &rest body)
  "Do as `benchmark-call' does for BODY. TIMES, a number or a variable, may be left out."
  (declare (indent 1))
  (if (consp times) `(benchmark-call (lambda () ,times ,@body)) `(benchmark-call (lambda () ,@body) ,times)))

(defalias 'benchmark-run-compiled 'benchmark-run)
