(progn (defmacro* with ((name &optional (value 1)) &body body) `(let ((,name ,value)) ,@body)) (with (x) x)) ; => 1
(progn (defsubst* keyed (&key (a 1)) a) (list (keyed) (funcall (function* (lambda (&key b) b)) :b 2))) ; => (1 2)
(labels ((f (&key (n 3)) (if (= n 0) (return-from f 'done)) (f :n (1- n)))) (f)) ; => done
(macrolet ((swap ((a b)) `(list ,b ,a))) (swap (1 2))) ; => (2 1)
(let ((l (list 1))) (symbol-macrolet ((head (car l))) (setq head 5) (incf head)) l) ; => (6)
(let ((l (list 1 2))) (pushnew 1 l) (pushnew 3 l) (list (pop l) l)) ; => (3 (1 2))
(let ((l (list 1 2))) (psetf (car l) (cadr l) (cadr l) (car l)) l) ; => (2 1)
(let ((l (list 1 2))) (list (letf* (((car l) 5) ((cadr l) (car l))) (copy-list l)) l)) ; => ((5 5) (1 2))
(progn (define-modify-macro appendf (&rest lists) append) (let ((l '(1))) (appendf l '(2)) l)) ; => (1 2)
(define-setf-method front (list) (let ((l (gensym)) (v (gensym))) (list (list l) (list list) (list v) `(setcar ,l ,v) `(car ,l))))
(define-setf-expander back (list) (get-setf-method `(cdr ,list)))
(let ((l (list 1))) (incf (front l)) (setf (back l) 3) l) ; => (2 . 3)
(progn (define-compiler-macro double (x) `(+ ,x ,x)) (compiler-macroexpand '(double 1))) ; => (+ 1 1)
(list (eval-when (eval) 1) (eval-when (compile) 2)) ; => (1 nil)
(progn (declaim (special first-special)) (proclaim '(special other)) (list (special-variable-p 'first-special) (special-variable-p 'other))) ; => (t t)
(lexical-let ((x 1)) (let ((x 2)) (declare (special x)) (symbol-value 'x))) ; => 2

(defstruct point x (y 2 :read-only t))
(defstruct (point3 (:include point)) z)
(let ((p (make-point3 :x 1 :z 3))) (incf (point-x p)) (list p (point-p p) (point3-p (make-point)))) ; => ([cl-struct-point3 2 2 3] t nil)
(point-x [cl-struct-point]) ; => error: error
(setf (point-y (make-point)) 1) ; => error: error
(loop for x in '(1 2 3) and y = 0 then x collect (+ x y)) ; => (1 3 5)
(loop for tail on '(1 2) for i downfrom 9 thereis (and (null (cdr tail)) i)) ; => 8
(list (cl--saving-cell 'unheard-of nil (set 'unheard-of 1)) (boundp 'unheard-of)) ; => (1 nil)

(let ((parts (multiple-value-list (get-setf-expansion '(car (progn x))))) (x (list 1))) (eval `(let* (,@(mapcar* #'list (nth 0 parts) (nth 1 parts)) (,(car (nth 2 parts)) 5)) ,(nth 3 parts) (list x ,(nth 4 parts))))) ; => ((5) 5)
(let (found) (do-all-symbols (each found) (if (eq each 'car) (push each found)))) ; => (car)
(loop for x in '(1 2 3) collect x do (if (= x 2) (loop-finish))) ; => (1 2)
(let ((a 1) (b 2)) (list (letf (((values a b) (values 3 4))) (list a b)) a b)) ; => ((3 4) 1 2)
(let (a b c) (psetf (values a b) (values 1 2) c a) (list a b c)) ; => (1 2 nil)
(let ((a 1) (b 2) (c 3) (d 4)) (rotatef (values a b) (values c d)) (list a b c d)) ; => (3 4 1 2)
(let ((a 1) (b 2)) (list (multiple-value-list (shiftf (values a b) (values 3 4))) a b)) ; => ((1 2) 3 4)
(progn (defstruct my-signed-byte) (list (typep (make-my-signed-byte) 'my-signed-byte) (typep 1 'my-signed-byte) (typep -1 'signed-byte) (typep -1 'unsigned-byte))) ; => (t nil t nil)
