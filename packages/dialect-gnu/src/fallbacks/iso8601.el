;;; iso8601.el --- calendar dates and times as ISO 8601 writes them  -*- lexical-binding: t -*-

(defconst iso8601--pattern
  (concat "\\`\\([0-9]\\{4\\}\\)-?\\([0-9][0-9]\\)-?\\([0-9][0-9]\\)"
          "\\(?:T\\([0-9][0-9]\\)\\(?::?\\([0-9][0-9]\\)\\(?::?\\([0-9][0-9]\\)\\(?:[.,][0-9]+\\)?\\)?\\)?"
          "\\(Z\\|\\([-+]\\)\\([0-9][0-9]\\):?\\([0-9][0-9]\\)?\\)?\\)?\\'"))

(defconst iso8601--month-pattern "\\`\\([0-9]\\{4\\}\\)\\(?:-\\([0-9][0-9]\\)\\)?\\'")

(defun iso8601-parse (string)
  "Return the decoded time that STRING gives: a year, then perhaps a month, a day, T and a time, and a zone."
  (save-match-data
    (unless (or (string-match iso8601--pattern string) (string-match iso8601--month-pattern string))
      (signal 'wrong-type-argument (list string)))
    (cl-flet ((field (group) (string-to-number (or (match-string group string) "0"))))
      (append (if (match-beginning 4) (mapcar #'field '(6 5 4)) (list nil nil nil))
              (mapcar (lambda (group) (and (match-beginning group) (field group))) '(3 2 1))
              (if (match-beginning 7)
                  (list nil nil
                        (* (if (equal (match-string 8 string) "-") -60 60) (+ (* 60 (field 9)) (field 10))))
                (list nil -1 nil))))))
