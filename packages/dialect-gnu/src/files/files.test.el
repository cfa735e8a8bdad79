;; -*- lexical-binding: t -*-
(setq root (file-name-as-directory (file-truename (make-temp-file "gnu-files" t))))
(setq default-directory root)
(defun text-of (file) (with-temp-buffer (insert-file-contents file) (buffer-string)))
(defun error-of (function &rest args) (butlast (should-error (apply function args))))

(with-temp-file "a.txt" (insert "é1") (narrow-to-region 1 2) 'done) ; => done
(progn (append-to-file "2" nil "a.txt") (write-region "x" nil "a.txt" 2) (text-of "a.txt")) ; => "éx2"
(with-temp-buffer (insert-file-contents-literally "a.txt") (write-region nil nil "b.el") (list (buffer-size) (char-after 1) (text-of "b.el"))) ; => (4 4194243 "éx2")
(defun replaced (old new) (let ((file (make-temp-file "new" nil nil new))) (with-temp-buffer (insert "<" old ">") (narrow-to-region 2 (1- (point-max))) (goto-char 3) (let ((last (copy-marker (1- (point-max)))) (count (cadr (insert-file-contents file nil nil nil t)))) (delete-file file) (widen) (list (buffer-string) count (point) (marker-position last))))))
(list (replaced "abcde" "abXYde") (replaced "a😀😀zz" "a😀😁zz") (replaced "aaa" "aaa") (replaced "ab" "")) ; => (("<abXYde>" 2 3 7) ("<a😀😁zz>" 1 3 6) ("<aaa>" 0 3 4) ("<>" 0 2 2))
(error-of #'insert-file-contents "none") ; => (file-missing "Opening input file" "No such file or directory")
(error-of #'write-region "" nil "a.txt" nil nil nil 'excl) ; => (file-already-exists "File exists")
(error-of #'directory-files "none") ; => (file-missing "Opening directory" "No such file or directory")
(delete-file "none") ; => nil
(progn (make-empty-file "d/e/f.el" t) (copy-file "a.txt" "d/") (copy-directory "d" "g") (rename-file "g/a.txt" "g/h") (directory-files "g")) ; => ("." ".." "e" "h")
(car (should-error (copy-file "a.txt" "g"))) ; => file-already-exists
(directory-files-recursively "." "\\.el\\'") ; => ("./d/e/f.el" "./g/e/f.el" "./b.el")
(file-expand-wildcards "[dx]/*/?.el") ; => ("d/e/f.el")
(file-relative-name (locate-dominating-file "d/e/f.el" "a.txt")) ; => "d/"
(file-relative-name (locate-file "f" '("d" "g/e") '(".el"))) ; => "g/e/f.el"
(progn (make-symbolic-link "d" "link") (list (file-symlink-p "link") (file-equal-p "link" "d") (file-relative-name (file-truename "link/new")))) ; => ("d" t "d/new")
(list (file-in-directory-p "d/e" "d") (directory-empty-p "d") (file-accessible-directory-p "d")) ; => (t nil t)
(progn (set-file-modes "a.txt" #o640) (set-file-times "a.txt" 65537) (setq attributes (file-attributes "a.txt")) (file-modes "a.txt")) ; => 416
(list (file-attribute-size attributes) (file-attribute-modes attributes) (file-attribute-modification-time attributes)) ; => (4 "-rw-r-----" (1 1 0 0))
(mapcar #'file-attribute-type (mapcar #'cdr (directory-files-and-attributes "d" nil "^[ae]"))) ; => (nil t)
(with-current-buffer (find-file-noselect "b.el") (insert "0") (save-buffer) (list major-mode (buffer-modified-p) (text-of "b.el"))) ; => (emacs-lisp-mode nil "0éx2")
(ert-with-temp-directory dir (ert-with-temp-file file :text "hi" (list (directory-empty-p dir) (text-of file)))) ; => (t "hi")

(with-environment-variables (("GNU_TEST" "a b")) (list (getenv "GNU_TEST") (substitute-in-file-name "x/$GNU_TEST") (shell-command-to-string "printf %s \"$GNU_TEST\""))) ; => ("a b" "x/a b" "a b")
(let ((process-environment (cons "PATH" process-environment))) (list (getenv "PATH") (getenv "GNU_TEST"))) ; => (nil nil)
(with-temp-buffer (list (call-process "sh" "a.txt" t nil "-c" "cat; printf ! >&2; exit 3") (buffer-string))) ; => (3 "éx2!")
(with-temp-buffer (call-process "sh" nil '(t "errors") nil "-c" "printf 1; printf 2 >&2") (list (buffer-string) (text-of "errors"))) ; => ("1" "2")
(with-temp-buffer (insert "abc") (call-process-region 1 3 "tr" t t nil "a-z" "A-Z") (buffer-string)) ; => "cAB"
(call-process "sh" nil nil nil "-c" "kill $$") ; => "Terminated"
(process-lines "printf" "%s\\n" "$HOME" "") ; => ("$HOME" "")
(should-error (process-lines "false")) ; => (error "false exited with status 1")
(error-of #'call-process "no-such-program") ; => (file-missing "Searching for program" "No such file or directory")
(list (file-name-nondirectory (executable-find "sh")) (executable-find "no-such-program")) ; => ("sh" nil)
(equal (list (number-to-string (user-uid)) (number-to-string (group-gid))) (append (process-lines "id" "-u") (process-lines "id" "-g"))) ; => t
(mapcar #'stringp (list (user-login-name) (system-name) (user-real-login-name))) ; => (t t t)
(abbreviate-file-name (expand-file-name "~/a")) ; => "~/a"
(list (process-lines-ignore-status "sh" "-c" "echo a; exit 1") (process-lines-handling-status "true" #'ignore)) ; => (("a") nil)
(with-temp-buffer (list (shell-command "printf a" t) (call-process-shell-command "exit 2") (buffer-string))) ; => (0 2 "a")
(process-file "true") ; => 0
(with-temp-buffer (cd "d") (find-file "n") (insert "n") (write-file "m") (text-of "m")) ; => "n"
(progn (add-name-to-file "a.txt" "twin") (file-attribute-link-number (file-attributes "twin"))) ; => 2
(mapcar (lambda (get) (funcall get (number-sequence 0 11))) (list #'file-attribute-user-id #'file-attribute-group-id #'file-attribute-access-time #'file-attribute-status-change-time #'file-attribute-inode-number #'file-attribute-device-number)) ; => (2 3 4 6 10 11)
(string-match-p (wildcard-to-regexp "*.[!c]l") "a.el") ; => 0
(cl-letf (((symbol-function 'kill-emacs) #'list) (command-line-args-left '("b.el"))) (batch-byte-compile)) ; => (0)

(with-temp-file (progn (make-directory "elpa/toy-1.2" t) "elpa/toy-1.2/toy-autoloads.el") (insert "(defvar toy 1)"))
(progn (require 'package) (setq package-user-dir (expand-file-name "elpa")) (package-initialize) (list toy (package-installed-p 'toy))) ; => (1 t)
(progn (make-directory "odd") (write-region "" nil (concat root "odd/~")) (list (file-attribute-type (cdar (directory-files-and-attributes "odd" nil "~"))) (equal (file-expand-wildcards "odd/*" t) (list (concat root "odd/~"))))) ; => (nil t)
(with-temp-buffer (rename-buffer "named") (write-file (concat root "odd/")) (list (file-relative-name buffer-file-name root) (file-relative-name default-directory root))) ; => ("odd/named" "odd/")
(mapcar (lambda (answer) (and (locate-file "odd" (list root) nil (lambda (_) answer)) t)) '(t dir-ok)) ; => (nil t)
(mapcar #'substitute-in-file-name '("/a/~no-such-user" "/a/~/b" "/a//b/~no-such-user")) ; => ("/a/~no-such-user" "~/b" "/b/~no-such-user")
(with-temp-buffer (insert "kept") (shell-command "printf a" (current-buffer)) (shell-command "printf b" 4) (buffer-string)) ; => "keptba"
(with-temp-buffer (list (car (error-of #'insert-file-contents "none" t)) (file-relative-name buffer-file-name) (buffer-modified-p))) ; => (file-missing "none" nil)
(with-temp-buffer (list (should-error (insert-file-contents "a.txt" t 0 1)) (progn (insert "x") (should-error (insert-file-contents "a.txt" t))) buffer-file-name)) ; => ((error "Attempt to visit less than an entire file") (error "Cannot do file visiting in a non-empty buffer") nil)
(let ((coding-system-for-read 'latin-1)) (text-of "a.txt")) ; => "Ã©x2"
(let ((coding-system-for-read 'nope) (file (make-temp-file "ascii" nil ".el" "1"))) (prog1 (list (should-error (text-of file)) (should-error (load file nil t))) (delete-file file))) ; => ((coding-system-error nope) (coding-system-error nope))
(let ((coding-system-for-write 'nope)) (should-error (write-region "a" nil "unwritten"))) ; => (coding-system-error nope)
(progn (delete-directory root t) (file-exists-p root)) ; => nil
(with-environment-variables (("A" "x")) (list (substitute-env-vars "$A${A}$$$NO_SUCH") (substitute-env-vars "$NO_SUCH" t) (parse-colon-path "/$A::b"))) ; => ("xx$" "$NO_SUCH" ("/x/" nil "b/"))
(let* ((top (make-temp-file "links" t)) (default-directory (file-name-as-directory top))) (mkdir "a") (chmod "a" #o700) (make-symbolic-link "a" "b") (prog1 (list (file-name-nondirectory (file-chase-links (expand-file-name "b"))) (file-modes "a") (equal (temporary-file-directory) temporary-file-directory)) (delete-directory top t))) ; => ("a" 448 t)
