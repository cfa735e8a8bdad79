(setq default-directory (file-name-as-directory (file-truename (make-temp-file "xelisp" t))))
(defun contents (file) (with-temp-buffer (insert-file-contents-literally file) (buffer-string)))
(mapcar #'file-name-absolute-p '("/a" "~/a" "a" "./a" "")) ; => (t t nil nil nil)
(list (file-directory-p (temp-directory)) (equal (make-temp-name "a") (make-temp-name "a")) (string-match "\\`a." (make-temp-name "a"))) ; => (t nil 0)
(with-temp-buffer (insert "one\r\ntwo") (append-to-file 1 6 "log") (append-to-file 6 9 "log") (append (contents "log") nil)) ; => (?o ?n ?e ?\r ?\n ?t ?w ?o)
(list (file-readable-p "log") (file-readable-p "none") (file-writable-p "log") (file-writable-p "none") (file-writable-p "none/deeper")) ; => (t nil t t nil)
(list (file-writable-p "log/inside") (file-writable-p "none/")) ; => (nil nil)
(progn (set-file-modes "log" #o4640) (list (length (file-attributes "log")) (nth 8 (file-attributes "log")))) ; => (12 "-rwSr-----")
(mapcar #'file-name-sans-extension '("a.el~" "a.el.~1~" "a~" "a.b/c~")) ; => ("a" "a" "a~" "a.b/c~")
(list (file-executable-p "log") (progn (set-file-modes "log" 493) (file-executable-p "log"))) ; => (nil t)
(list (file-symlink-p "log") (equal (file-truename "./log") (expand-file-name "log"))) ; => (nil t)
(equal (file-truename ".//none/") (concat default-directory "none/")) ; => t
(list (file-newer-than-file-p "log" "none") (file-newer-than-file-p "none" "log") (file-newer-than-file-p "log" "log")) ; => (t nil nil)
(let ((path (getenv "PATH"))) (setenv "PATH" default-directory) (prog1 (list (equal (executable-find "log") (expand-file-name "log")) (executable-find "none")) (setenv "PATH" path))) ; => (nil nil)
(progn (write-region "(setq loads (1+ loads))" nil "counted.el") (setq loads 0) (load-file "counted.el") (let ((load-path (list default-directory))) (load-library "counted") (list loads (file-name-nondirectory (locate-library "counted")) (locate-library "none")))) ; => (2 "counted.el" nil)
(progn (delete-file "log") (delete-file "counted.el") (file-exists-p "log")) ; => nil
(delete-file "log") ; => error: file-error
(delete-directory default-directory) ; => nil
