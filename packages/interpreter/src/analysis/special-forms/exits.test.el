(defun leave (tag) (throw tag 'left))

;; catch
(list (catch 'a) (catch 'a 1 2) (catch 'a (leave 'a) 2)) ; => (nil 2 left)
(catch 'a (list (catch 'b (leave 'a)))) ; => left
(catch 'a (list (catch 'a (leave 'a)))) ; => (left)
(let ((tag (list 1))) (catch tag (catch (list 1) (leave tag)) 'not-reached)) ; => left
(multiple-value-list (catch 'a (throw 'a (values 1 2)))) ; => (1 2)
(catch "a" (leave (copy-sequence "a"))) ; => error: no-catch
(catch 'a (condition-case e (leave 'b) (no-catch e))) ; => (no-catch b left)
(catch) ; => error: wrong-number-of-arguments

;; block, return-from
(list (block a) (block a (return-from a) 1) (block nil (return 2) 1)) ; => (nil nil 2)
(block a (list (block a (return-from a 1)))) ; => (1)
(block a (mapc (lambda (x) (if (> x 1) (return-from a x))) '(1 2 3))) ; => 2
(multiple-value-list (block a (return-from a (values 1 2)))) ; => (1 2)
(catch 'a (block a (leave 'a)) 'not-reached) ; => left
(funcall (block a (lambda () (return-from a 1)))) ; => error: no-catch
(return-from nowhere 1) ; => error: no-catch
(block 1 2) ; => error: wrong-type-argument

;; unwind-protect
(let (log) (list (unwind-protect 1 (push 'a log) (push 'b log)) log)) ; => (1 (b a))
(let (log) (catch 'a (unwind-protect (unwind-protect (leave 'a) (push 'inner log)) (push 'outer log))) log) ; => (outer inner)
(let (log) (condition-case nil (unwind-protect (error "Stop") (push 'cleanup log)) (error (push 'handler log)))) ; => (handler cleanup)
(let ((v 1) seen) (catch 'a (unwind-protect (let ((v 2)) (leave 'a)) (setq seen v))) seen) ; => 1
(catch 'a (unwind-protect (error "Replaced") (leave 'a))) ; => left
(catch 'a (unwind-protect (leave 'a) (car 1))) ; => error: wrong-type-argument
(catch 'a (unwind-protect (throw 'a 1) (catch 'b (throw 'b 2)) (ignore-errors (car 1)))) ; => 1
(multiple-value-list (unwind-protect (values 1 2) (values 3 4))) ; => (1 2)
(unwind-protect) ; => error: wrong-number-of-arguments

;; condition-case
(list (condition-case nil 1) (condition-case nil (car 1) (error)) (condition-case e (car 1) (error 0 e))) ; => (1 nil (wrong-type-argument listp 1))
(condition-case nil (/ 1 0) (void-variable 1) ((end-of-file arith-error) 2) (error 3)) ; => 2
(condition-case nil (car 1) (arith-error 1)) ; => error: wrong-type-argument
(condition-case e (condition-case nil (car 1) (error (/ 1 0)) (arith-error 'sibling)) (error (car e))) ; => arith-error
(let ((e 'outer)) (list (condition-case e e (error)) (condition-case e (car 1) (error (car e))) e)) ; => (outer wrong-type-argument outer)
(catch 'a (condition-case nil (leave 'a) (error 'caught))) ; => left
(condition-case nil (signal 'not-an-error nil) (t 'any)) ; => any
(condition-case nil (car 1) nil (error 'after-an-empty-handler)) ; => after-an-empty-handler
(condition-case nil 1 2) ; => error: invalid-argument
(condition-case 1 2) ; => error: wrong-type-argument
(condition-case nil) ; => error: wrong-number-of-arguments
