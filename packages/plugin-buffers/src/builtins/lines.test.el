(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(in "ab\ncd\nef" 5 (beginning-of-line)) ; => (nil 4 "ab\ncd\nef")
(in "ab\ncd\nef" 5 (list (point-at-bol) (point-at-eol) (point-at-bol 2) (point-at-eol 0) (line-beginning-position 0) (line-end-position 9))) ; => ((4 6 7 3 1 9) 5 "ab\ncd\nef")
(in "ab\n\nc" 3 (list (bolp) (eolp) (progn (forward-char) (list (bolp) (eolp))))) ; => ((nil t (t t)) 4 "ab\n\nc")
(in "ab\ncd\nef" 1 (goto-line 3) (list (line-number) (line-number-at-pos 4))) ; => ((3 2) 7 "ab\ncd\nef")
(in "ab\ncd\nef" 1 (list (count-lines 1 9) (count-lines 1 4) (count-lines 5 2) (count-lines 2 2))) ; => ((3 1 2 0) 1 "ab\ncd\nef")
(in "x\n    ab" 9 (back-to-indentation) (current-indentation)) ; => (4 7 "x\n    ab")
(in "ab" 3 (list (indent-to 5) (indent-to 2 1))) ; => ((5 6) 7 "ab    ")
