;; -*- lexical-binding: t -*-
(require 'ert-x)
(defmacro failure-of (form) `(condition-case e ,form ((ert-test-failed ert-test-skipped) e)))

(should (+ 1 2)) ; => 3
(should-not (cdr '(1))) ; => nil
(should-error (car 1) :type 'wrong-type-argument) ; => (wrong-type-argument listp 1)
(should-error (list (/ 1 0)) :type '(void-variable arith-error) :exclude-subtypes t) ; => (arith-error)
(cl-flet ((twice (x) (* 2 x))) (should (twice 2))) ; => 4
(cl-macrolet ((twice (x) `(* 2 ,x))) (should (twice 2))) ; => 4
(progn (defmacro broken () (error "No")) (should-error (broken))) ; => (error "No")
(failure-of (should (= 1 (+ 1 1)))) ; => (ert-test-failed ((should (= 1 (+ 1 1))) :form (= 1 2) :value nil))
(failure-of (should-not (and 1 2))) ; => (ert-test-failed ((should-not (and 1 2)) :form (and 1 2) :value 2))
(last (cadr (failure-of (should-error 1)))) ; => ("did not signal an error")
(last (cadr (failure-of (should-error (car 1) :type 'arith-error)))) ; => ("the error signaled did not have the expected type")
(last (cadr (failure-of (should-error (car 1) :exclude-subtypes t)))) ; => ("the error signaled was a subtype of the expected type")
(car (failure-of (skip-unless (error "No")))) ; => ert-test-skipped
(car (failure-of (skip-when t))) ; => ert-test-skipped
(list (failure-of (ert-fail 1)) (failure-of (ert-skip 2))) ; => ((ert-test-failed 1) (ert-test-skipped 2))

(defun why (a b) (car (last (cadr (failure-of (should (equal a b)))))))
(why '(1 a) '(1 b)) ; => (list-elt 1 (different-atoms a b))
(why '(1 2) '(1 2 3)) ; => (proper-lists-of-different-length 2 3 (1 2) (1 2 3) first-mismatch-at 2)
(why '(1) '(1 . 2)) ; => (one-list-proper-one-improper (1) (1 . 2))
(why "ab" "ac") ; => (array-elt 1 (different-atoms (98 "#x62" "?b") (99 "#x63" "?c")))
(why 1 1.0) ; => (different-types 1 1.0)
(ert-equal-including-properties "a" "a") ; => t

(ert-deftest b-fails () (ert-info ("why") (should nil)))
(ert-deftest a-passes () "Doc." :tags '(quick) (ert-pass) (error "No")) ; => a-passes
(ert-deftest c-known () :expected-result :failed (car 1))
(ert-deftest d-skips () (ert-skip (ert-test-name (ert-running-test))))
(defun chosen (selector) (mapcar #'ert-test-name (ert-select-tests selector t)))
(chosen :new) ; => (a-passes b-fails c-known d-skips)
(chosen '(or c-known (tag quick))) ; => (a-passes c-known)
(chosen '(and "s$" (not (member b-fails)))) ; => (a-passes d-skips)
(chosen '(satisfies ert-test-documentation)) ; => (a-passes)
(ert-test-failed-infos (ert-run-test (ert-get-test 'b-fails))) ; => (("Info: " . "why"))
(ert-test-skipped-condition (ert-run-test (ert-get-test 'd-skips))) ; => (ert-test-skipped d-skips)
(ert-test-passed-p (ert-run-test (make-ert-test :body #'ignore))) ; => t
(setq stats (let ((inhibit-message t)) (ert-run-tests-batch)))
(list (ert-stats-total stats) (ert-stats-completed stats) (ert-stats-skipped stats)) ; => (4 4 1)
(list (ert-stats-completed-expected stats) (ert-stats-completed-unexpected stats)) ; => (2 1)
(list (chosen :failed) (chosen :unexpected)) ; => ((b-fails c-known) (b-fails))
(let (events) (ert-run-tests 'a-passes (lambda (event &rest _) (push event events))) events) ; => (run-ended test-ended test-started run-started)
(let ((inhibit-message t)) (list (ert-stats-total (ert t)) (ert-stats-total (ert-run-tests-interactively "^a")))) ; => (4 1)
(setq result (ert-test-most-recent-result (ert-get-test 'c-known)))
(list (ert-test-result-type-p result '(not :passed)) (ert-test-result-expected-p (ert-get-test 'c-known) result)) ; => (t t)
(list (ert-string-for-test-result result nil) (cl-typep result 'ert-test-failed)) ; => ("FAILED" t)
(progn (setf (ert-test-tags (ert-get-test 'b-fails)) '(slow)) (chosen '(tag slow))) ; => (b-fails)
(progn (ert-set-test 'e (ert-get-test 'a-passes)) (ert-test-boundp 'e)) ; => t
(progn (ert-make-test-unbound 'e) (ert-delete-test 'b-fails) (chosen t)) ; => (a-passes c-known d-skips)
(progn (ert-delete-all-tests) (chosen t)) ; => nil
(ert-with-test-buffer (:name "x") (buffer-name)) ; => "*Test buffer (<anonymous test>): x*"
(ert-filter-string "a1b2" "[0-9]") ; => "ab"

(setq test (make-ert-test :documentation "d" :body #'ignore :file-name "f"))
(list (ert-test-p test) (ert-test-documentation test) (ert-test-body test) (ert-test-expected-result-type test) (ert-test-file-name test)) ; => (t "d" ignore :passed "f")
(list (ert-test-result-should-forms result) (floatp (ert-test-result-duration result)) (ert-test-result-with-condition-condition result)) ; => (nil t (wrong-type-argument listp 1))
(should-error (ert-test-failed-condition test)) ; => (wrong-type-argument ert-test-failed #s(ert-test nil "d" ignore nil :passed nil "f"))
(setq r (make-ert-test-result :messages 0 :should-forms 1 :duration 2))
(list (ert-test-result-p r) (ert-test-result-messages r) (ert-test-result-should-forms r) (ert-test-result-duration r)) ; => (t 0 1 2)
(setq r (make-ert-test-passed :messages 0 :should-forms 1 :duration 2))
(list (ert-test-passed-p r) (ert-test-passed-messages r) (ert-test-passed-should-forms r) (ert-test-passed-duration r)) ; => (t 0 1 2)
(setq r (make-ert-test-aborted-with-non-local-exit :messages 0 :should-forms 1 :duration 2))
(list (ert-test-aborted-with-non-local-exit-p r) (ert-test-aborted-with-non-local-exit-messages r) (ert-test-aborted-with-non-local-exit-should-forms r) (ert-test-aborted-with-non-local-exit-duration r)) ; => (t 0 1 2)
(setq r (make-ert-test-result-with-condition :messages 0 :should-forms 1 :duration 2 :condition 3 :backtrace 4 :infos 5))
(list (ert-test-result-with-condition-p r) (ert-test-result-with-condition-messages r) (ert-test-result-with-condition-should-forms r) (ert-test-result-with-condition-duration r) (ert-test-result-with-condition-condition r) (ert-test-result-with-condition-backtrace r) (ert-test-result-with-condition-infos r)) ; => (t 0 1 2 3 4 5)
(setq r (make-ert-test-failed :messages 0 :should-forms 1 :duration 2 :condition 3 :backtrace 4 :infos 5))
(list (ert-test-failed-p r) (ert-test-failed-messages r) (ert-test-failed-should-forms r) (ert-test-failed-duration r) (ert-test-failed-condition r) (ert-test-failed-backtrace r) (ert-test-failed-infos r)) ; => (t 0 1 2 3 4 5)
(setq r (make-ert-test-skipped :messages 0 :should-forms 1 :duration 2 :condition 3 :backtrace 4 :infos 5))
(list (ert-test-skipped-p r) (ert-test-skipped-messages r) (ert-test-skipped-should-forms r) (ert-test-skipped-duration r) (ert-test-skipped-condition r) (ert-test-skipped-backtrace r) (ert-test-skipped-infos r)) ; => (t 0 1 2 3 4 5)
(setq r (make-ert-test-quit :messages 0 :should-forms 1 :duration 2 :condition 3 :backtrace 4 :infos 5))
(list (ert-test-quit-p r) (ert-test-quit-messages r) (ert-test-quit-should-forms r) (ert-test-quit-duration r) (ert-test-quit-condition r) (ert-test-quit-backtrace r) (ert-test-quit-infos r)) ; => (t 0 1 2 3 4 5)

(cl-letf (((symbol-function 'kill-emacs) #'list) (inhibit-message t)) (ert-run-tests-batch-and-exit)) ; => (0)
(let ((inhibit-message t)) (ert-with-message-capture said (message "a%d" 1) (string-lines said t))) ; => ("a1")
(ert-propertized-string "a" '(face bold) "b") ; => #("ab" 1 2 (face bold))
(ert-simulate-command '(+ 1 2)) ; => 3
(cl-letf (((symbol-function 'macroexp-file-name) (lambda () "/none/x-tests.el"))) (eval '(list (ert-resource-directory) (ert-resource-file "a")))) ; => ("/none/x-resources/" "/none/x-resources/a")
(ert-test-result-messages (ert-run-test (make-ert-test :body (lambda () (let ((inhibit-message t)) (message "a") (message "b")))))) ; => "a\nb\n"
