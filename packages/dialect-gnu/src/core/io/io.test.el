(defmacro try (form) `(condition-case e ,form (t e)))

(list ''a '#'b '`(a ,b ,@c) (make-symbol "g")) ; => ('a #'b `(a ,b ,@c) g)
(let ((print-quoted nil) (print-gensym t)) (prin1-to-string (list ''a (make-symbol "g")))) ; => "((quote a) #:g)"
(eval '(let ((x 1)) (lambda (y) "Doc." (+ x y))) t) ; => (closure ((x . 1) t) (y) "Doc." (+ x y))
(format "%s" (eval '(lambda () "a") t)) ; => "(closure (t) nil a)"
(let ((print-circle t)) (prin1-to-string (eval '(letrec ((f (lambda () f))) f) t))) ; => "#1=(closure ((f . #1#) t) nil f)"
(make-hash-table) ; => #s(hash-table size 65 test eql rehash-size 1.5 rehash-threshold 0.8125 data ())
(let ((table (make-hash-table :test 'equal :size 2 :weakness 'key))) (puthash 'a 1 table) table) ; => #s(hash-table size 2 test equal weakness key rehash-size 1.5 rehash-threshold 0.8125 data (a 1))
(symbol-function 'car) ; => #<subr car>
(let ((print-escape-control-characters t)) (prin1-to-string "a\t\0011\177")) ; => "\"a\\11\\0011\\177\""
(let ((print-escape-multibyte t)) (prin1-to-string "éaég")) ; => "\"\\x00e9\\ a\\x00e9g\""
(let ((print-length 2) (print-level 2)) (prin1-to-string '(1 (2 (3)) 4))) ; => "(1 (2 ...) ...)"

(with-output-to-string (prin1 "a") (princ "b") (print 'c) (write-char ?d) (terpri) (terpri nil t)) ; => "\"a\"b\nc\nd\n"
(let (codes) (princ "ab" (lambda (code) (push code codes))) codes) ; => (98 97)
(with-temp-buffer (insert "a") (list (terpri (current-buffer) t) (terpri (point-marker) t))) ; => (t nil)
(external-debugging-output ?a) ; => 97
(let ((inhibit-message t)) (list (message "`%s'" 1) (message nil) (current-message) (with-temp-message "a" 1))) ; => ("‘1’" nil nil 1)
(let ((inhibit-message t)) (list (warn "a %d" 1) (lwarn '(mine part) :error "b") (display-warning 'mine "c" :debug))) ; => ("Warning (emacs): a 1" "Error (mine): b" nil)

(pp-to-string '(a b (c d) "x" [1 (2) 3] 'x (e . f))) ; => "(a b\n   (c d)\n   \"x\"\n   [1\n    (2)\n    3]\n   'x\n   (e . f))\n"
(pp-to-string '(let ((a 1) (b 2)) (f a '(b (c))))) ; => "(let\n    ((a 1)\n     (b 2))\n  (f a\n     '(b\n       (c))))\n"
(pp-to-string '((a . 1) (b . 2))) ; => "((a . 1)\n (b . 2))\n"
(pp-to-string "a\nb") ; => "\"a\\nb\""
(with-output-to-string (pp '(1 2))) ; => "(1 2)\n"

(read "(a . ?b)") ; => (a . 98)
(read-from-string "😀 (a) b" 1) ; => ((a) . 5)
(read-from-string "abc" 0 -1) ; => (ab . 2)
(try (read-from-string "abc" 5)) ; => (args-out-of-range "abc" 5 nil)
(mapcar (lambda (text) (car (try (read text)))) '("" "(a" "\"a")) ; => (end-of-file end-of-file end-of-file)
(mapcar (lambda (text) (try (read text))) '(")" "#<a>" "(a . b c)" "?ab")) ; => ((invalid-read-syntax ")") (invalid-read-syntax "#") (invalid-read-syntax ". in wrong context") (invalid-read-syntax "?"))
(with-temp-buffer (insert "(a) b") (goto-char 1) (list (read (current-buffer)) (point))) ; => ((a) 4)
(with-temp-buffer (insert ";; -*- lexical-binding: t -*-\n(setq made (lambda ()))") (list (eval-buffer) made)) ; => (nil (closure (t) nil))
(with-temp-buffer (insert "(setq made 1) (setq made 2)") (eval-region 1 14) made) ; => 1

(list (format-message "`%s'" "'") (text-quoting-style)) ; => ("‘'’" curve)
(let ((text-quoting-style 'straight)) (format-message "`a'")) ; => "'a'"

(defmacro messages (&rest body) `(let (all) (cl-letf (((symbol-function 'message) (lambda (&rest args) (push (apply #'format args) all)))) (list (progn ,@body) (nreverse all)))))
(messages (let ((r (make-progress-reporter "Work" 0 10 nil 30 0))) (dotimes (i 5) (progress-reporter-update r i)) (progress-reporter-force-update r 5 "Rest ") (progress-reporter-done r) nil)) ; => (nil ("Work..." "Work...30%" "Rest 50%" "Rest done"))
(car (messages (let ((sum 0)) (dotimes-with-progress-reporter (i 4 sum) "Adding" (setq sum (+ sum i)))))) ; => 6
(last (cadr (messages (dolist-with-progress-reporter (x '(1 2)) "Adding" x)))) ; => ("Adding...done")
(let ((print-level 1)) (prin1-to-string '([1 [2]] (1)))) ; => "([1 [2]] ...)"
(let ((print-escape-newlines t)) (append (prin1-to-string "\r\n\f") nil)) ; => (34 13 92 110 92 102 34)
(list (propertize "x" 'f 1 'g 2) (concat (propertize "x" 'f 1 'g 2))) ; => (#("x" 0 1 (g 2 f 1)) #("x" 0 1 (f 1 g 2)))
(let ((inhibit-message t)) (list (display-warning 'a "b" 'error) (display-warning 'a "b" 'constructor))) ; => ("Error (a): b" nil)
(split-string (pp-to-string '(a "x... #1=" (b))) "\n *") ; => ("(a \"x... #1=\"" "(b))" "")
(defun printed-by (text function &rest args) (with-temp-buffer (insert text) (split-string (with-output-to-string (apply function (cl-substitute standard-output 'out args))))))
(list (printed-by "(princ 5) \"a\" 3" #'eval-region 1 14 'out) (printed-by "(list 'b) nil" #'eval-buffer nil 'out)) ; => (("5" "5" "\"a\"") ("(b)" "nil"))
(list (printed-by "(princ 5)" #'eval-region 1 10) (printed-by "(princ 5)" #'eval-buffer)) ; => (nil nil)
(progn (printed-by "(setq made standard-output)" #'eval-buffer nil nil nil nil t) made) ; => t
(printed-by "1 ; c\n 2 ;d\n 3" #'eval-region 1 12 'out (lambda (stream) (list '1+ (read stream)))) ; => ("2" "3")
(mapcar #'pp-to-string '((a . [1 2]) ((a) b . [(1) 2]) (a (b) . c))) ; => ("(a .\n   [1 2])\n" "((a)\n b .\n [(1)\n  2])\n" "(a\n (b)\n . c)\n")
(mapcar #'pp-to-string '([a b (d) e] (a #s(r (2)) b) (define-x a (c)) (let a b (c)))) ; => ("[a b\n   (d)\n   e]\n" "(a #s(r\n      (2))\n   b)\n" "(define-x a\n  (c))\n" "(let a b\n     (c))\n")
(let ((print-length 2)) (pp-to-string '((a\( "(" 3) (4) (5)))) ; => "((a\\( \"(\" ...)\n (4)\n ...)\n"
(pp-to-string '(nil a (b))) ; => "(nil a\n     (b))\n"
