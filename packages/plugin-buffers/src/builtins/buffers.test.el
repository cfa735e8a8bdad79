(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(let ((b (get-buffer-create "one"))) (list (bufferp b) (bufferp "one") (and (memq b (buffer-list)) t) (generate-new-buffer-name "one"))) ; => (t nil t "one<2>")
(list (save-current-buffer (set-buffer "one") (buffer-name)) (equal (buffer-name) "one")) ; => ("one" nil)
(set-buffer "no such buffer") ; => error: invalid-argument
(set-buffer nil) ; => error: wrong-type-argument
(let ((b (generate-new-buffer "dead"))) (kill-buffer b) (set-buffer b)) ; => error: invalid-operation
(with-temp-buffer (list (rename-buffer "two") (rename-buffer "one" t) (get-buffer "two"))) ; => ("two" "one<2>" nil)
(with-temp-buffer (rename-buffer "one")) ; => error: invalid-argument
(in "abcd" 1 (narrow-to-region 2 3) (buffer-size)) ; => (4 2 "b")
(in "a" 1 (list (buffer-modified-p) (progn (set-buffer-modified-p nil) (buffer-modified-p)) (buffer-disable-undo))) ; => ((t nil nil) 1 "a")
(in "abcd" 3 (save-excursion (goto-char 1) (insert "xx") (set-buffer "one")) (char-after)) ; => (?c 5 "xxabcd")
(in "(setq a 1) (setq a 2)" 1 (eval-region 1 11) a) ; => (1 1 "(setq a 1) (setq a 2)")
(with-string-as-buffer-contents "ab" (insert "c")) ; => "abc"
(let ((stream (make-string-output-stream))) (prin1 "a" stream) (list (get-output-stream-string stream) (get-output-stream-string stream))) ; => ("\"a\"" "")
(in "a" 1 (setq buffer-read-only t) (let ((inhibit-read-only t)) (insert "b")) buffer-file-name) ; => (nil 2 "ba")
(let ((buffers (list (generate-new-buffer "one") (generate-new-buffer "two"))))
  (with-current-buffer (car buffers) (rename-buffer "three"))
  (prog1 (mapcar #'buffer-name (last (buffer-list) 2)) (mapc #'kill-buffer buffers))) ; => ("three" "two")
(with-temp-buffer (condition-case failure (rename-buffer "") (error (car failure)))) ; => invalid-argument
