(defmacro in (text at &rest body) `(with-temp-buffer (insert ,text) (goto-char ,at) (list (progn ,@body) (point) (buffer-string))))

(in "[Lisp!]" 4 (base64-encode-region 2 7)) ; => (8 2 "[TGlzcCE=]")
(in "[Lisp!]" 8 (base64-encode-region 7 2)) ; => (8 11 "[TGlzcCE=]")
(in (make-string 60 ?a) 1 (prog1 (list (base64-encode-region 1 61 t) (count-lines 1 (point-max))) (erase-buffer))) ; => ((80 1) 1 "")
(in "[Y29ucw==]" 10 (base64-decode-region 2 10)) ; => (4 6 "[cons]")
(in "[Y29ucw=]" 4 (condition-case nil (base64-decode-region 2 9) (error 'refused))) ; => (refused 4 "[Y29ucw=]")
(in "ab" 1 (base64-encode-region 1 9)) ; => error: args-out-of-range
