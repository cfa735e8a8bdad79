(with-temp-buffer (insert "abc\nd\nghi") (goto-char 3) (list (progn (next-line) (point)) (progn (previous-line) (line-number-at-pos)) (should-error (previous-line)))) ; => (6 1 (beginning-of-buffer))
(with-temp-buffer (insert "abc\nd\nghi") (list (extract-rectangle 2 10) (delete-extract-rectangle 1 8) (buffer-string))) ; => (("bc" "  " "hi") ("a" "d" "g") "bc\n\nhi")
(with-temp-buffer (insert "abc\ndef") (delete-rectangle 2 7) (goto-char 2) (insert-rectangle '("1" "2" "3")) (buffer-string)) ; => "a1c\nd2f\n 3"
