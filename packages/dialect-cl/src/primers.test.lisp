;; The values are SBCL's.
(defvar *db* nil)
(defun make-cd (title artist rating ripped) (list :title title :artist artist :rating rating :ripped ripped))
(defmacro where (&rest clauses) `#'(lambda (cd) (and ,@(loop while clauses collecting `(equal (getf cd ,(pop clauses)) ,(pop clauses))))))
(progn (push (make-cd "Roses" "Kathy" 7 t) *db*) (push (make-cd "Fly" "Dixie" 8 nil) *db*) (format nil "~{~{~a:~10t~a~%~}~%~}" (remove-if-not (where :rating 7) *db*))) ; => "TITLE:    Roses\nARTIST:   Kathy\nRATING:   7\nRIPPED:   T\n\n"
(macroexpand-1 '(where :title "a" :ripped t)) ; => (FUNCTION (LAMBDA (CD) (AND (EQUAL (GETF CD :TITLE) "a") (EQUAL (GETF CD :RIPPED) T))))

(defmacro with-gensyms ((&rest names) &body body) `(let ,(loop for n in names collect `(,n (gensym))) ,@body))
(defmacro once-only ((&rest names) &body body) (let ((gensyms (loop for n in names collect (gensym)))) `(let (,@(loop for g in gensyms collect `(,g (gensym)))) `(let (,,@(loop for g in gensyms for n in names collect ``(,,g ,,n))) ,(let (,@(loop for n in names for g in gensyms collect `(,n ,g))) ,@body)))))
(defmacro square (x) (once-only (x) `(* ,x ,x)))
(let ((n 2)) (square (incf n))) ; => 9

(defvar *test-name* nil)
(defmacro combine-results (&body forms) (with-gensyms (result) `(let ((,result t)) ,@(loop for f in forms collect `(unless ,f (setf ,result nil))) ,result)))
(defmacro check (&body forms) `(combine-results ,@(loop for f in forms collect `(report-result ,f ',f))))
(defun report-result (result form) (format t "~:[FAIL~;pass~] ... ~a: ~a~%" result *test-name* form) result)
(with-output-to-string (*standard-output*) (check (= (+ 1 2) 3) (= 1 2))) ; => "pass ... NIL: (= (+ 1 2) 3)\nFAIL ... NIL: (= 1 2)\n"

(defstruct (tnode (:print-function (lambda (n s d) (declare (ignore d)) (format s "#<~A>" (tnode-elt n))))) elt (l nil) (r nil))
(defun bst-insert (obj bst <) (if (null bst) (make-tnode :elt obj) (let ((elt (tnode-elt bst))) (if (eql obj elt) bst (if (funcall < obj elt) (make-tnode :elt elt :l (bst-insert obj (tnode-l bst) <) :r (tnode-r bst)) (make-tnode :elt elt :r (bst-insert obj (tnode-r bst) <) :l (tnode-l bst)))))))
(let (nums) (dolist (x '(5 8 4)) (setf nums (bst-insert x nums #'<))) (list nums (tnode-l nums))) ; => (#<5> #<4>)

(defstruct (poly (:conc-name p) (:constructor new-poly (x &optional y)) (:print-object (lambda (p s) (print-unreadable-object (p s :type t) (princ (px p) s))))) (x 0 :type fixnum) (y 1))
(list (new-poly 3) (py (new-poly 1))) ; => (#<POLY 3> 1)

(defstruct (cube (:include poly)) z)
(poly-p (make-cube)) ; => T

(defun tokens (str test start) (let ((p1 (position-if test str :start start))) (if p1 (let ((p2 (position-if #'(lambda (c) (not (funcall test c))) str :start p1))) (cons (subseq str p1 p2) (if p2 (tokens str test p2) nil))) nil)))
(tokens "ab12 3cde.f" (lambda (c) (and (graphic-char-p c) (not (char= c #\  )))) 0) ; => ("ab12" "3cde.f")

(defun compose (&rest fns) (destructuring-bind (fn1 . rest) (reverse fns) #'(lambda (&rest args) (reduce #'(lambda (v f) (funcall f v)) rest :initial-value (apply fn1 args)))))
(mapcar (compose #'list #'round #'sqrt) '(4 9 16)) ; => ((2) (3) (4))

(defun (setf primo) (val lst) (setf (car lst) val))
(let ((x (list 'a))) (funcall #'(setf primo) 4 x) x) ; => (4)

(define-modify-macro append1f (val) (lambda (lst val) (append lst (list val))))
(let ((l '(a))) (append1f l 'b) l) ; => (A B)
(progn (setf (symbol-function 'add2) #'(lambda (x) (+ x 2))) (setf (get 'alizarin 'color) 'red) (list (add2 1) (symbol-plist 'alizarin))) ; => (3 (COLOR RED))
(progn (defun docd () 1) (setf (documentation 'docd 'function) "Mine") (documentation 'docd 'function)) ; => "Mine"
(list (case 'b ((a b) 1) (otherwise 2)) (case nil ((nil) 1)) (case 1 (1 'a) (1 'b)) (typecase 1.5 (integer 1) (float 2)) (case #\a (#\a 1))) ; => (1 1 A 2 1)
(let ((h (make-hash-table :test #'equal :size 10))) (setf (gethash "a" h) 1 (gethash '(1) h) 2) (incf (gethash "b" h 0)) (list (loop for k being the hash-keys in h using (hash-value v) collect (cons k v)) (remhash "a" h) (hash-table-count h) (hash-table-test h))) ; => ((("a" . 1) ((1) . 2) ("b" . 1)) T 2 EQUAL)
(list (sort (vector 3 1 2) #'>) (sort (list "b" "a") #'string<) (merge 'list (list 1 3) (list 2) #'<) (mismatch "abc" "abd") (count #\a "aba") (every #'> '(2 3) '(1 2)) (remove-duplicates "abracadabra")) ; => (#(3 2 1) ("a" "b") (1 2 3) 2 2 T "cdbra")
(list (multiple-value-list (floor -7 2)) (multiple-value-list (truncate 7.5)) (/ 10 4) (/ 1.0 4) (float 1) (1+ 1/2) (abs -1/2) (signum -2.0) (gcd 12 18) (numerator 6/4) (log 8 2) (expt 4 1/2) (* 1.0 1e10)) ; => ((-4 1) (7 0.5) 5/2 0.25 1.0 3/2 1/2 -1.0 6 3 3.0 2.0 1.0e10)
(list (handler-case (/ 1.0 (eval 0)) (division-by-zero () :z)) (handler-case (+ 1 (eval "a")) (type-error () :t)) (handler-case (funcall (lambda (x) x)) (program-error () :p))) ; => (:Z :T :P)
(list (let ((x 1)) (declare (special x)) (symbol-value 'x)) (progv '(q) '(2) (symbol-value 'q)) (multiple-value-call #'list (values 1 2) 3) (catch 'a (throw 'a (values 1 2))) (nth-value 1 (floor 7 2))) ; => (1 2 (1 2 3) 1 1)
(let ((x (list 1 2))) (setf (cddr x) x) (let ((*print-circle* t)) (prin1-to-string x))) ; => "#1=(1 2 . #1#)"
(list (intern "Foo") (intern "CAR") (symbol-name 'abc) (string-trim '(#\Space) " a ") (prin1-to-string '|1|) (keywordp :a) (princ-to-string :a) (format nil "~a ~s" :a :a)) ; => (|Foo| CAR "ABC" "a" "|1|" T "A" "A :A")
(list (mapcar #'funcall (loop for i below 2 collect (let ((i i)) (lambda () i)))) (mapcar #'funcall (let (l) (dolist (x '(1 2) l) (push (lambda () x) l))))) ; => ((0 1) (2 1))
(list (destructuring-bind (a (b &optional (c 3)) &key d) '(1 (2) :d 4) (list a b c d)) (let ((a 1) (b 2)) (rotatef a b) (psetq a b b a) (shiftf a b 5) (list a b))) ; => ((1 2 3 4) (2 5))
(list (code-char 65) (char-code #\Newline) #\Space #\Newline (char-int #\a) (digit-char-p #\f 16) (upper-case-p #\A) (char< #\a #\b #\c)) ; => (#\A 10 #\  #\Newline 97 15 T T)
(list (list-length '(1 2)) (nthcdr 2 '(1)) (tree-equal '(a) '(a)) (copy-list '(a . b)) (subst 'x '(a) '((a) b) :test #'equal) (assoc "a" '(("a" . 1)) :test #'string=) (rassoc 1 '((a . 1))) (member 2 '(1 2)) (ldiff '(1 2) nil)) ; => (2 NIL T (A . B) (X B) ("a" . 1) (A . 1) (2) (1 2))
(progn (declaim (inline sq) (optimize (speed 3)) (type fixnum *cnt*)) (defun sq (x) (declare (fixnum x) (optimize (safety 0))) (the fixnum (* x x))) (sq 3)) ; => 9
(list (random 1) (floatp (random 1.0)) (zerop 0.0) (rem 7.5 2) (ffloor 2.5) (typep most-positive-double-float 'float) (floatp single-float-epsilon)) ; => (0 T T 1.5 2.0 T T)
(list (string 'a) (concatenate 'string "a" '(#\b)) (reverse "abc") (string-equal 'a "a") (parse-integer "ff" :radix 16) (read-from-string "#xff") (elt "abc" 1)) ; => ("A" "ab" "cba" T 255 255 #\b)
(list (prog1 1 2) (when nil) (unless nil 1) (cond (1)) (and) (or) (eval-when (:execute) 1) (locally 1) (values) (dotimes (i 2)) (setf) (let* () )) ; => (1 NIL 1 1 T NIL 1 1 NIL NIL NIL NIL)
(list (find 3 '((1 . a) (3 . b)) :key #'car) (position 'a '(a b a) :from-end t) (fill (list 1 2) 0 :start 1) (delete 1 (list 1 2)) (remove-if #'oddp #(1 2)) (some #'evenp '(1 2)) (map-into (list 0 0) #'+ '(1 2) '(3 4)) (nsubstitute 1 2 (list 2))) ; => ((3 . B) 2 (1 0) (2) #(2) T (4 6) (1))
(let ((*gensym-counter* 7)) (list (symbol-name (gensym)) (symbol-name (gensym "X")) (symbol-name (gensym 3)))) ; => ("G7" "X8" "G3")
