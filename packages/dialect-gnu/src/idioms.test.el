;; -*- lexical-binding: t -*-
(mapcar (lambda (text) (eq text "")) (list (string-trim " ") (concat) (concat "" "") (substring "a" 1) (mapconcat 'identity nil "") (upcase "") (format "") (string) (make-string 0 ?a) (seq-drop "a" 1) (seq-subseq "a" 1) (string-join nil) "a")) ; => (t t t t t t t t t t t t nil)
(delq "" (split-string "a,,b," ",")) ; => ("a" "b")
(list (propertize "" 'a 1) (multibyte-string-p (string-to-multibyte "")) (multibyte-string-p (format (string-to-multibyte ""))) (multibyte-string-p "")) ; => ("" t t nil)
(cl-loop for x in '(1 2) sum x into total finally (return (list total))) ; => (3)
(progn (require 'rx) (list (assq 'word rx--syntax-codes) (assq 'greek rx--categories) (car (memq 'seq rx--builtin-forms)) (1value 1))) ; => ((word . 119) (greek . 103) seq 1)
(list (find-charset-string "a\377") (find-coding-systems-string "a") (with-temp-buffer (insert "é") (and (memq 'utf-8 (find-coding-systems-region 1 2)) t))) ; => ((ascii eight-bit) (undecided) t)
(list (daemonp) (find-file-name-handler "a" 'load) (inline 1) (macrop '\`) (catch 'out (noreturn (throw 'out 1)))) ; => (nil nil 1 t 1)
(mapcar (lambda (it) (pcase it (`(closure ,_ ,arguments . ,body) (list arguments body)) (`(lambda . ,_) 'dynamic))) (list (lambda (x) (1+ x)) (eval '(lambda ())) #'car 1)) ; => (((x) ((1+ x))) dynamic nil nil)
(send-string-to-terminal "") ; => nil
(mapcar (lambda (text) (eq text "")) (list (replace-regexp-in-string "a" "" "a") (string-replace "a" "" "a") (progn (string-match "a*" "b") (match-string 0 "b")))) ; => (t t t)
