;; The values are SBCL's.
(loop for x in '(1 2 3) for y = x and z = 0 then y collect (list y z)) ; => ((1 0) (2 1) (3 2))
(loop for i from 1 to 3 for j = 10 then (+ i j) finally (return (list i j))) ; => (4 15)
(loop for x in '(a b c) and i from 0 finally (return (list x i))) ; => (C 2)
(loop for (a b) on '(1 2 3) by #'cddr for n downfrom 9 collect (list a b n)) ; => ((1 2 9) (3 NIL 8))
(loop with s = 0 for c across "a1b2" when (digit-char-p c) collect it and do (incf s) finally (setq s 0)) ; => (1 2)
(loop named out for i below 5 do (loop for j below 5 when (= (* i j) 6) do (return-from out (list i j)))) ; => (2 3)
(loop for x in '(3 1 4) maximize x into hi minimize x into lo count (oddp x) into n finally (return (list hi lo n))) ; => (4 1 2)
(loop for i from 10 above 0 by 3 if (evenp i) collect i into a else collect i into b finally (return (list a b))) ; => ((10 4) (7 1))
(loop repeat 5 for x = 0 then y for y = 1 then (+ x y) collect y) ; => (1 2 4 8 16)
(loop for i from 0 while (< i 3) for x = (* i i) collect x) ; => (0 1 4)
(let ((i 0)) (loop (if (> (incf i) 3) (return i)))) ; => 4
(list (loop for x in '(2 4) always (evenp x)) (loop for x in '(1 4) thereis (and (evenp x) x)) (loop for x in nil sum x)) ; => (T 4 0)
(let ((l nil)) (tagbody (go 2) 1 (push 1 l) (go end) 2 (push 2 l) (go 1) end) l) ; => (1 2)
(let ((n 0)) (tagbody a (tagbody b (incf n) (cond ((< n 2) (go b)) ((< n 5) (go a)) (t (go c))) a2) (setq n 0) c) n) ; => 5
(let ((l nil)) (tagbody x (tagbody (go x) (push 'skipped l) x (push 'inner l))) l) ; => (INNER)
(let ((l nil)) (tagbody (mapc (lambda (x) (if (minusp x) (go out) (push x l))) '(1 2 -1 3)) out) l) ; => (2 1)
(let ((l nil)) (tagbody (unwind-protect (go out) (push 'cleaned l)) (push 'no l) out) l) ; => (CLEANED)
(macrolet ((skip () '(go next))) (let ((l nil)) (dolist (x '(1 2 3) l) (when (= x 2) (skip)) (push x l) next))) ; => (3 1)
(let ((n 0)) (dotimes (i 4 n) (if (oddp i) (go next)) (incf n) next)) ; => 2
(list (do ((i 0 (1+ i)) (l nil)) ((= i 3) l) (go e) (push 0 l) e (push i l)) (do* ((i 0 (1+ i)) (j i i)) ((= i 3) j))) ; => ((2 1 0) 3)
(list (prog (x) (setq x 1)) (prog* ((a 1) (b (1+ a))) (declare (ignorable a)) (return (values b 3))) (tagbody)) ; => (NIL 2 NIL)
(handler-case (eval '(tagbody (go nowhere))) (error () :error)) ; => :ERROR
(handler-case (funcall (block b (tagbody (return-from b (lambda () (go x))) x))) (error () :error)) ; => :ERROR
(let ((n 0) (sum 0)) (tagbody top (incf sum n) (when (< (incf n) 1000) (go top))) sum) ; => 499500
(handler-case (eval '(if nil 1 2 3)) (error () :error)) ; => :ERROR
(list (ccase (car (list 1)) (1 'one)) (let ((x "")) (ctypecase x (string 's)))) ; => (ONE S)
(let ((h (make-hash-table))) (setf (gethash 1 h) 'a) (with-hash-table-iterator (next h) (list (multiple-value-list (next)) (next)))) ; => ((T 1 A) NIL)

(defparameter *depth* 1 "How deep.")
(defconstant +limit+ 3)
(list (documentation '*depth* 'variable) (constantp '+limit+) (constantp ''a) (constantp '*depth*)) ; => ("How deep." T T NIL)

(defun twice (x) "Double X." (* 2 x))
(list (documentation 'twice 'function) (compile 'twice) (funcall (compile nil '(lambda (x) (twice x))) 4)) ; => ("Double X." TWICE 8)

(defmacro nil! (x) `(setq ,x nil))
(defmacro clear (x) `(nil! ,x))
(list (funcall (macro-function 'nil!) '(nil! a) nil) (macro-function 'car) (macro-function 'if) (special-operator-p 'if) (special-operator-p 'when)) ; => ((SETQ A NIL) NIL NIL T NIL)
(list (macroexpand '(clear a)) (macroexpand-1 '(clear a)) (macroexpand '(if a b)) (macroexpand '#'car)) ; => ((SETQ A NIL) (NIL! A) (IF A B) (FUNCTION CAR))
(+ #.(* 2 3) #+(or) #.(error "no") 1) ; => 7
(handler-case (let ((*read-eval* nil)) (read-from-string "#.1")) (reader-error () :refused)) ; => :REFUSED
(progn (push :mine *features*) (list (read-from-string "#+mine 1 2") (and (member :common-lisp *features*) t))) ; => (1 T)

;; The names of XEmacs and of the plugins are a program's to define.
(defmacro point (p) `(car ,p))
(defun sequencep (x) (declare (ignore x)) nil)
(defun fixnump (x) (declare (ignore x)) nil)
(defun upcase (x) (list :up x))
(defvar features '(eyes nose))
(let ((p (list 1))) (setf (point p) 2) (list p (typep p 'sequence) (typep 1 'fixnum) (string-upcase "a") features)) ; => ((2) T T "A" (EYES NOSE))
(funcall (let ((tab-width 1) (e 2) (path-separator 3) (load-path 4)) (lambda () (list tab-width e path-separator load-path)))) ; => (1 2 3 4)
(progn (setf (fdefinition 'thrice) (lambda (x) (* 3 x))) (funcall 'thrice 2)) ; => 6
(multiple-value-list (decode-universal-time 3000000000 5)) ; => (0 20 0 25 1 1995 2 NIL 5)
(list (> (get-universal-time) 3900000000) (length (multiple-value-list (get-decoded-time))) (sleep 0)) ; => (T 9 NIL)
(list (<= (get-internal-real-time) (get-internal-real-time)) (integerp (get-internal-run-time)) (stringp (lisp-implementation-type))) ; => (T T T)
(let ((*trace-output* (make-broadcast-stream))) (multiple-value-list (time (floor 7 2)))) ; => (3 1)

(defun down (n) (if (zerop n) 0 (down (1- n))))
(with-output-to-string (*trace-output*) (trace down) (down 1) (untrace down) (down 1)) ; => "  0: (DOWN 1)\n    1: (DOWN 0)\n    1: DOWN returned 0\n  0: DOWN returned 0\n"
(loop for x in '(1 2 3) and prev = nil then x finally (return (list x prev))) ; => (3 2)
(loop for x across "ab" and i from 0 collect (cons x i) into l finally (return (list i l))) ; => (1 ((#\a . 0) (#\b . 1)))
(loop with (a b) = '(1 2) for x in nil initially (incf a) finally (return (list a b x))) ; => (2 2 NIL)
(loop for i from 0 repeat 3 finally (return i)) ; => 3
(let ((it 5)) (loop for x in '(1) when x collect (+ it 1))) ; => (6)
(progn (defun memq (a) a) (defun while () 1) (defun setcar (x) x) (defun put () 1) (let ((l (list 1))) (setf (car l) 2 (get 'a 'b) 3) (dotimes (i 1) (pushnew 3 l)) (copy-seq l))) ; => (3 2)
