(member '(a b) '((a b))) ; => NIL
(list (equal #(1) #(1)) (equal '("a" 1.5) '("a" 1.5)) (rplaca (list 1) 2) (/ 6 4) (rem -7 2)) ; => (NIL T (2) 3/2 -1)
(list (funcall #'(lambda (a &optional (b 2) &key c) (list a b c)) 1) ((lambda (&key (x 1)) x) :x 3)) ; => ((1 2 NIL) 3)
(flet ((list (x) (list x x))) (list 1)) ; => (1 1)
(progn (defvar *later*) (defun later () *later*) (let ((*later* 1)) (later))) ; => 1
(progn (defmacro while* (test &body body) `(loop while ,test do (progn ,@body))) (let ((n 0)) (while* (< n 3) (incf n)) n)) ; => 3
(list (intern "abc") (symbol-name :key) (string 'a) (intern "X" :keyword) #+common-lisp 1 #+xemacs 2) ; => (|abc| "KEY" "A" :X 1)
(list (string< "ab" "ac") (string> "a" "b") (string-equal "A" "a") (string-trim " " " a ") (string-capitalize "ab cd") (char-equal #\a #\A)) ; => (1 NIL T "a" "Ab Cd" T)
(list (make-array 2 :initial-element 'a) (make-list 1) (make-string 2 :initial-element #\x) (vectorp "")) ; => (#(A A) (NIL) "xx" T)

(defstruct ship name (crew 0))
(list (make-ship :name "E") (ship-crew (read-from-string "#S(ship :crew 3)")) (type-of (make-ship)) (vectorp (make-ship))) ; => (#S(SHIP :NAME "E" :CREW 0) 3 SHIP NIL)

(handler-case (/ 1 0) (type-error () 'type) (division-by-zero () 'zero)) ; => ZERO
(handler-case (error "Bad ~s" "x") (error (c) (format nil "~a" c))) ; => "Bad \"x\""
(handler-case (values 1 2) (error () 'no) (:no-error (a b) (+ a b))) ; => 3
(handler-case (handler-case (car 1) (error (c) (error c))) (type-error () 'again)) ; => AGAIN

(format nil "~5d|~5,'0d|~:d|~@d|~x|~b|~5a|~5@a|" 1 2 1234567 4 255 5 'a 'b) ; => "    1|00002|1,234,567|+4|FF|101|A    |    B|"
(format nil "~,2f ~6,1f ~$ ~r ~:r ~@r" 3.14159 2 1/2 121 22 1999) ; => "3.14    2.0 0.50 one hundred twenty-one twenty-second MCMXCIX"
(format nil "~d item~:p, ~[no~;one~:;many~], ~:[off~;on~]~@[ ~a~]" 2 5 t nil) ; => "2 items, many, on"
(format nil "~:{~a=~a ~}~:(~a~) ~c~~" '((a 1) (b 2)) "big cat" #\x) ; => "A=1 B=2 Big Cat x~"
(format nil "~a") ; => error: syntax-error
(format nil "~{x~}" '(1)) ; => error: syntax-error
(with-output-to-string (s) (format s "~&a~&") (fresh-line s) (print 'b s) (write-line "c" s)) ; => "a\n\nB c\n"
(multiple-value-list (read-from-string "a b")) ; => (A 2)
(format nil "~f ~5f ~,1,2f ~e ~?" 1e10 3.14159 0.5 1500.0 "<~a>" '(1)) ; => "10000000000.0 3.142 50.0 1.5e+3 <1>"

;; A program may use any name that Common Lisp leaves free.
(defmacro while (test &body body) `(do () ((not ,test)) ,@body))
(defun put (features) (lambda () features))
(let ((n 0)) (while (< n 2) (incf n)) (setf (get 'a 'b) n) (list (loop for i from 0 while (< i n) collect i) (funcall (put 3)))) ; => ((0 1) 3)

(list (expt 2 -1) (expt 2/3 -2) (expt 2.0 -1) (rational 0.5)) ; => (1/2 9/4 0.5 1/2)
(progn (defun (setf middle) (value list) (setf (cadr list) value)) (let ((l (list 1 2))) (setf (middle l) 5) l)) ; => (1 5)
(progn (defconstant +c+ 2) (defconstant +c+ 2) (setq +c+ 3)) ; => error: setting-constant
(multiple-value-list (macroexpand-1 '(while a))) ; => ((DO NIL ((NOT A))) T)
(handler-case (ecase 1 (2 3)) (type-error (c) (list (typep c 'error) (typep c 'arithmetic-error)))) ; => (T NIL)
(handler-case (error 'simple-error :format-control "a~a" :format-arguments '(1)) (error (c) (princ-to-string c))) ; => "a1"
(handler-case (error 'type-error :datum 1) (error () 1)) ; => 1
(defstruct (spot (:print-function (lambda (spot stream depth) (format stream "<~a>" (spot-x spot))))) x)
(format nil "~a" (list (make-spot :x 2) (make-ship))) ; => "(<2> #S(SHIP :NAME NIL :CREW 0))"
(defun down (n) (if (zerop n) 0 (down (1- n))))
(with-output-to-string (*standard-output*) (trace down) (down 1) (untrace) (down 1)) ; => "  0: (DOWN 1)\n    1: (DOWN 0)\n    1: DOWN returned 0\n  0: DOWN returned 0\n"

;; XEmacs's functions work until a program defines its own.
(list (concat "a" "b") (member* 1 '(1)) (div 1 2) (radians-to-degrees 0) (with-temp-buffer (insert "c") (buffer-string))) ; => ("ab" (1) 1/2 0.0 "c")
(condition-case e (signal 'wrong-type-argument '(a b)) (error e)) ; => (WRONG-TYPE-ARGUMENT A B)
(list (condition-case e (error "No ~a" 1) (error e)) (handler-case (car 1) (wrong-type-argument () :xemacs))) ; => ((SIMPLE-ERROR "No 1") :XEMACS)
(let ((c (make-condition 'type-error))) (list (condition-p c) (serious-condition-p c) (error-p c) (type-error-p c) (simple-error-p c) (program-error-p c) (end-of-file-p c) (arithmetic-error-p c) (division-by-zero-p c))) ; => (T T T T NIL NIL NIL NIL NIL)
(let ((c (make-condition 'reader-error))) (list (unbound-variable-p c) (undefined-function-p c) (control-error-p c) (reader-error-p c) (parse-error-p c) (storage-condition-p c))) ; => (NIL NIL NIL T T NIL)
(let ((v (vector 1)) (s "abc")) (setf (substring s 1) "x") (list (aset v 0 2) v s)) ; => (2 #(2) "ax")
(let ((user-full-name 1)) (list (stringp (user-full-name)) (boundp (quote user-full-name)))) ; => (T NIL)

(defun docked (ship) "Tell where SHIP is." ship)
(with-output-to-string (s) (describe (make-ship :name "E") s)) ; => "#S(SHIP :NAME \"E\" :CREW 0) is of type SHIP.\n  NAME = \"E\"\n  CREW = 0\n"
(with-output-to-string (s) (describe 'docked s)) ; => "DOCKED is of type SYMBOL.\n  It names a function of (SHIP).\n  Tell where SHIP is.\n"
(multiple-value-list (subtypep '(satisfies evenp) 'integer)) ; => (NIL NIL)

;; The plugins' variables are there, unless a program may well want the name.
(with-temp-buffer (setq buffer-read-only t) (let ((inhibit-read-only t)) (insert "a")) (buffer-string)) ; => "a"
(list (> most-positive-float 1) emacs-major-version (boundp 'tab-width)) ; => (T 21 NIL)
