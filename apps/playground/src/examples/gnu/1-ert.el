;;; Tests with ERT  -*- lexical-binding: t -*-

(defun acronym (phrase)
  (mapconcat (lambda (word) (upcase (substring word 0 1)))
             (split-string phrase "[ ]+" t)
             ""))

(ert-deftest words ()
  (should (equal (acronym "Portable Network Graphics") "PNG")))

(ert-deftest needs-a-string ()
  (should-error (acronym 42) :type 'wrong-type-argument))

;; This one fails until `acronym' splits at hyphens too.
(ert-deftest hyphens ()
  (should (equal (acronym "metal-oxide semiconductor") "MOS")))

(ert-stats-completed-unexpected (ert-run-tests-batch))
