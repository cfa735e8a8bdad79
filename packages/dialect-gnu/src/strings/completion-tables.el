;;; Completion tables that are made of other tables  -*- lexical-binding: t -*-

(defun complete-with-action (action collection string predicate)
  "Complete STRING in COLLECTION as ACTION says, which is what a table that is a function gets."
  (cond ((functionp collection) (funcall collection string predicate action))
        ((null action) (try-completion string collection predicate))
        ((eq action t) (all-completions string collection predicate))
        ((or (eq action 'metadata) (eq (car-safe action) 'boundaries)) nil)
        (t (test-completion string collection predicate))))

(defun completion-boundaries (string collection predicate suffix)
  "Return (START . END): where in STRING and in SUFFIX lies the field that COLLECTION completes."
  (let* ((answer (complete-with-action (cons 'boundaries suffix) collection string predicate))
         (bounds (and (eq (car-safe answer) 'boundaries) (cdr answer))))
    (cons (or (car bounds) 0) (or (cdr bounds) (length suffix)))))

(defun completion-table-dynamic (function &optional _switch-buffer)
  "Return a table of whatever FUNCTION returns for the string that is being completed."
  (lambda (string predicate action)
    (unless (or (eq action 'metadata) (eq (car-safe action) 'boundaries))
      (complete-with-action action (funcall function string) string predicate))))

(defun completion-table-with-cache (function &optional ignore-case)
  "Like `completion-table-dynamic', but ask FUNCTION again only if the string does not go on from the last."
  (let (asked answer)
    (completion-table-dynamic
     (lambda (string)
       (unless (and asked (string-prefix-p asked string ignore-case))
         (setq answer (funcall function string) asked string))
       answer))))

(defun completion-table-case-fold (table &optional dont-fold)
  "Return a table like TABLE that ignores case, or with DONT-FOLD never does."
  (lambda (string predicate action)
    (let ((completion-ignore-case (not dont-fold)))
      (complete-with-action action table string predicate))))

(defun completion-table-in-turn (&rest tables)
  "Return a table that answers as the first of TABLES that has an answer."
  (lambda (string predicate action)
    (cl-some (lambda (table) (complete-with-action action table string predicate)) tables)))

(defun completion-table-merge (&rest tables)
  "Return a table of the completions of all TABLES."
  (lambda (string predicate action)
    (complete-with-action
     action (mapcan (lambda (table) (copy-sequence (all-completions string table predicate))) tables) string nil)))
