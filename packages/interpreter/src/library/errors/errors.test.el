(list (defined-error-p 'arith-error) (defined-error-p 'car) (ignore-errors 1 (car 1))) ; => (t nil nil)
(condition-case e (signal-error 'arith-error '(1)) (error e)) ; => (arith-error 1)
(condition-case e (error 'invalid-argument "Too big" 5) (error (error-message-string e))) ; => "Invalid argument: Too big, 5"
(let ((x "a")) (condition-case e (check-argument-type 'integerp x) (error (error-message-string e)))) ; => "Wrong type argument: integerp, \"a\""
(let ((x 5)) (check-argument-range x 0 nil) (check-argument-range x 0 4)) ; => error: args-out-of-range
(error-message-string '(file-error "Opening" "No such file" "a")) ; => "Opening: No such file, a"
(error-message-string '(unheard-of 1)) ; => "Peculiar error (unheard-of 1)"

;; A handler runs before unwinding, and may leave by a throw.
(defun fails (secret) (car secret))
(catch 'out (call-with-condition-handler (lambda (e) (throw 'out secret)) #'fails 7)) ; => 7

(condition-case e (args-out-of-range 5 0 4) (error e)) ; => (args-out-of-range 5 0 4)

(condition-case e (cerror "Got %d" 1) (error e)) ; => (error "Got 1")
