(setq default-directory (file-name-as-directory (make-temp-file "xelisp" t)))
(defun contents (file) (with-temp-buffer (insert-file-contents file) (buffer-string)))

(list (with-temp-file "a.txt" (insert "é\n") 'value) (contents "a.txt") (nth 7 (file-attributes "a.txt"))) ; => (value "é\n" 3)
(progn (write-region "more" nil "a.txt" t) (contents "a.txt")) ; => "é\nmore"
(progn (ignore-errors (with-temp-file "a.txt" (insert "x") (error "Stop"))) (contents "a.txt")) ; => "é\nmore"
(progn (set-file-modes "a.txt" #o600) (write-region "new" nil "a.txt") (file-modes "a.txt")) ; => 384
(let ((coding-system-for-write 'binary)) (write-region "λ" nil "a.txt")) ; => error: conversion-error
(let ((coding-system-for-write 'binary)) (write-region "é" nil "b") (nth 7 (file-attributes "b"))) ; => 1
(let ((coding-system-for-read 'latin-1)) (contents "b")) ; => "é"
(contents "absent") ; => error: file-error
(copy-file "a.txt" "b") ; => error: file-already-exists
(progn (make-directory "d/e" t) (copy-file "a.txt" "d") (rename-file "b" "d/c") (directory-files "d" nil "^[^.]")) ; => ("a.txt" "c" "e")
(list (file-directory-p "d") (file-regular-p "d") (file-exists-p "b") (directory-files "d" nil nil nil t)) ; => (t nil nil ("a.txt" "c"))
(rename-file "a.txt" "backup/" t) ; => error: file-error
(rename-file "a.txt" "backup/." t) ; => error: file-error
(copy-file "a.txt" "backup/" t) ; => error: file-error
(write-region "x" nil "backup/") ; => error: file-error
(write-region "x" nil "a.txt/") ; => error: file-error
(delete-file "a.txt/") ; => error: file-error
(copy-file "a.txt" "a.txt" t) ; => error: file-error
(list (file-exists-p "backup") (contents "a.txt")) ; => (nil "new")
(progn (rename-file "d/e/" "d/f/") (file-directory-p "d/f")) ; => t
(progn (write-region "" nil "g" nil 'quiet nil) (copy-file "a.txt" "g" t t) (file-modes "g")) ; => 384
(write-region "" nil "g" nil nil nil 'excl) ; => error: file-already-exists
(progn (write-region "é\n" nil "g" nil nil nil 'latin-9-dos) (nth 7 (file-attributes "g"))) ; => 3
(with-temp-buffer (let ((coding-system-for-read 'latin-9)) (insert-file-contents "g")) buffer-file-coding-system) ; => iso-8859-15-dos
(with-temp-buffer (setq buffer-file-coding-system 'utf-8-dos) (set-buffer-file-coding-system 'cp437) buffer-file-coding-system) ; => cp437-dos
(list buffer-file-coding-system coding-system-for-write) ; => (nil nil)
(list (char-to-int (aref (encode-coding-string "é" 'cp437) 0)) (decode-coding-string (encode-coding-string "똠" 'cp949) 'cp949)) ; => (130 "똠")
(with-temp-buffer (insert "012345") (narrow-to-region 3 5) (insert-file-contents "a.txt" nil nil nil t) (widen) (buffer-string)) ; => "01new45"
(with-temp-buffer (insert "λa") (narrow-to-region 2 3) (insert-file-contents-literally "g") buffer-file-coding-system) ; => nil
(with-temp-buffer (insert "λ") (insert-file-contents-literally "g" nil nil nil t) buffer-file-coding-system) ; => binary
(delete-directory "d") ; => error: file-error
(delete-directory default-directory t)

(list (expand-file-name "../b/" "/a/c") (file-name-directory "a") (file-name-nondirectory "/a/b.c") (directory-file-name "/a/")) ; => ("/a/b/" nil "b.c" "/a")
(list (file-name-extension "a.tar.gz") (file-name-extension ".emacs") (file-name-sans-extension "a.b/c") (file-relative-name "/a/b" "/a/c")) ; => ("gz" nil "a.b/c" "../b")
(list (getenv "XELISP_UNSET") (setenv "XELISP_UNSET" "1") (getenv "XELISP_UNSET")) ; => (nil "1" "1")
(list (string-match "~" (expand-file-name "~root/x" "/")) (expand-file-name "~no-such-user/x" "/")) ; => (nil "/~no-such-user/x")
