(setq default-directory (file-name-as-directory (make-temp-file "xelisp" t)))
(defun contents (file) (with-temp-buffer (insert-file-contents file) (buffer-string)))

(list (with-temp-file "a.txt" (insert "é\n") 'value) (contents "a.txt") (nth 7 (file-attributes "a.txt"))) ; => (value "é\n" 3)
(progn (write-region "more" nil "a.txt" t) (contents "a.txt")) ; => "é\nmore"
(progn (ignore-errors (with-temp-file "a.txt" (insert "x") (error "Stop"))) (contents "a.txt")) ; => "é\nmore"
(progn (set-file-modes "a.txt" #o600) (write-region "new" nil "a.txt") (file-modes "a.txt")) ; => 384
(let ((coding-system-for-write 'binary)) (write-region "λ" nil "a.txt")) ; => error: conversion-error
(let ((coding-system-for-write 'binary)) (write-region "é" nil "b") (contents "b")) ; => error: file-error
(let ((coding-system-for-read 'latin-1)) (contents "b")) ; => "é"
(contents "absent") ; => error: file-error
(copy-file "a.txt" "b") ; => error: file-already-exists
(progn (make-directory "d/e" t) (copy-file "a.txt" "d") (rename-file "b" "d/c") (directory-files "d" nil "^[^.]")) ; => ("a.txt" "c" "e")
(list (file-directory-p "d") (file-regular-p "d") (file-exists-p "b") (directory-files "d" nil nil nil t)) ; => (t nil nil ("a.txt" "c"))
(delete-directory "d") ; => error: file-error
(delete-directory default-directory t)

(list (expand-file-name "../b/" "/a/c") (file-name-directory "a") (file-name-nondirectory "/a/b.c") (directory-file-name "/a/")) ; => ("/a/b/" nil "b.c" "/a")
(list (file-name-extension "a.tar.gz") (file-name-extension ".emacs") (file-name-sans-extension "a.b/c") (file-relative-name "/a/b" "/a/c")) ; => ("gz" nil "a.b/c" "../b")
(list (getenv "XELISP_UNSET") (setenv "XELISP_UNSET" "1") (getenv "XELISP_UNSET")) ; => (nil "1" "1")
