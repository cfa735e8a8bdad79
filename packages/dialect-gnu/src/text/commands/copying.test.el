;; -*- lexical-binding: t -*-
(with-temp-buffer (insert "ab cde") (transpose-regions 1 3 4 7) (list (buffer-string) (buffer-end 1) (buffer-end -1))) ; => ("cde ab" 7 1)
(with-temp-buffer (let ((other (current-buffer))) (insert "old") (with-temp-buffer (insert "abc") (copy-to-buffer other 1 3) (append-to-buffer other 3 4))) (buffer-string)) ; => "cab"
(with-temp-buffer (insert "abca") (list (translate-region 1 5 (make-translation-table '((?a . ?z)))) (buffer-string))) ; => (2 "zbcz")
(with-temp-buffer (insert "a-b  ") (list (current-word) (current-word t) (current-word nil t))) ; => ("a-b" nil "b")
(list (string-match (sentence-end) "A. b.  C") (text-char-description 1) (text-char-description ?a)) ; => (4 "^A" "a")
(with-temp-buffer (insert (propertize "a" 'invisible 'x)) (list (invisible-p 1) (add-to-invisibility-spec '(y . t)) (invisible-p 1) (invisible-p 'y) (remove-from-invisibility-spec '(y . t)))) ; => (t ((y . t) t) nil 2 (t))
(mapcar (lambda (at) (subregexp-context-p "a[bc]\\(d" at)) '(1 3 6 7)) ; => (t nil nil t)
(with-temp-buffer (insert "a__b__ A ab") (goto-char 1) (replace-regexp "__\\(.*\\)__" "<\\1>") (list (point) (progn (goto-char 1) (replace-string "a" "x\\" t) (buffer-string)))) ; => (5 "x\\<b> X\\ ab")
(list (isearch-no-upper-case-p "a\\W" t) (isearch-no-upper-case-p "A" nil) (get-byte 0 "\377") (indent-next-tab-stop 8) (indent-next-tab-stop 8 t)) ; => (t nil 255 16 0)
(let (transient-mark-mode) (transient-mark-mode 1) transient-mark-mode) ; => t
(progn (with-output-to-temp-buffer "shown" (princ "a")) (with-temp-buffer (combine-change-calls 1 1 (insert "b")) (let ((from (current-buffer))) (with-temp-buffer (let ((to (current-buffer))) (with-current-buffer from (insert-into-buffer to))) (list (buffer-string) (with-current-buffer "shown" (string-trim (buffer-string))) (buffer-base-buffer) (eq (other-buffer (get-buffer "shown")) (get-buffer "shown"))))))) ; => ("b" "a" nil nil)
