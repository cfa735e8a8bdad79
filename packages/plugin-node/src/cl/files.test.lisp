(defvar *directory* (make-temp-name (format nil "~a/xelisp-" (temp-directory))))
(defvar *file* (format nil "~a/a.txt" *directory*))
(defun lines () (with-open-file (in *file*) (loop for line = (read-line in nil) while line collect line)))

(list (probe-file *file*) (nth-value 1 (ensure-directories-exist *file*)) (open *file* :if-does-not-exist nil)) ; => (NIL T NIL)
(handler-case (open *file*) (file-error (c) (equal (file-error-pathname c) *file*))) ; => T
(open *file* :direction :output :if-exists :append) ; => error: file-error
(progn (ignore-errors (with-open-file (out *file* :direction :output) (princ 1 out) (error "Stop"))) (probe-file *file*)) ; => NIL
(with-open-file (out *file* :direction :output) (format out "~s~%b~%" '(a "é")) (file-position out)) ; => 11
(with-open-file (in *file*) (list (file-length in) (read in) (file-position in) (read-line in) (read-char in nil :end) (file-position in 1) (read in))) ; => (11 (A "é") 9 "b" :END T A)
(open *file* :direction :output) ; => error: file-already-exists
(with-open-file (out *file* :direction :output :if-exists nil) out) ; => NIL
(open *file* :direction :io) ; => error: unimplemented
(progn (with-open-file (out *file* :direction :output :if-exists :append) (write-line "c" out)) (lines)) ; => ("(A \"é\")" "b" "c")

;; The old contents last until the new ones are closed or flushed.
(progn (ignore-errors (with-open-file (out *file* :direction :output :if-exists :supersede) (princ "x" out) (error "Stop"))) (length (lines))) ; => 3
(progn (ignore-errors (with-open-file (out *file* :direction :output :if-exists :supersede) (princ "x" out) (finish-output out) (error "Stop"))) (length (lines))) ; => 3
(let ((out (open *file* :direction :output :if-exists :supersede))) (princ "new" out) (list (length (lines)) (finish-output out) (lines) (princ "er" out) (close out) (lines))) ; => (3 NIL ("new") "er" T ("newer"))
(write-char #\a (with-open-file (out *file* :direction :output :if-exists :append) out)) ; => error: io-error

;; A program's own functions do not take the place of those that files and buffers use.
(progn (defun insert (item items) (cons item items)) (defun point (x y) (list x y)) (defun widen (n) n) (defun buffer-size () -1) (defun upcase (x) x))
(with-temp-file *file* (insert-file-contents *file*) (upcase-region 1 3) (setq-local here 1) (buffer-string)) ; => "NEwer"
(lines) ; => ("NEwer")

(list (make-pathname :directory '(:absolute "a" "b") :name "c" :type "d") (namestring #p"e") (pathname-name "/a/b.c") (pathname-type (pathname "/a/b"))) ; => ("/a/b/c.d" "e" "b" NIL)
(list (delete-file *file*) (probe-file *file*) (delete-directory *directory*)) ; => (T NIL NIL)
