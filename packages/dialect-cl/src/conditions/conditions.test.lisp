;; The values are SBCL's.
(define-condition bad-entry (error) ((text :initarg :text :reader text) (line :initarg :line :initform 0 :accessor line)) (:report (lambda (c s) (format s "Bad ~s at ~d" (text c) (line c)))))
(define-condition worse-entry (bad-entry) () (:default-initargs :line 9))
(define-condition note () ((n :initarg :n :reader note-n)))
(define-condition careful (warning) () (:report "Take care."))
(let ((c (make-condition 'worse-entry :text "x"))) (incf (line c)) (list (princ-to-string (list c)) (typep c 'bad-entry) (typep c 'error) (typep c 'warning) (type-of c))) ; => ("(Bad \"x\" at 10)" T T NIL WORSE-ENTRY)
(handler-case (error 'worse-entry :text "a") (warning () :no) (bad-entry (c) (line c)) (error () :no)) ; => 9
(handler-case (text (make-condition 'bad-entry)) (error () :unbound)) ; => :UNBOUND
(let ((c (make-condition 'bad-entry :text ""))) (handler-case (handler-case (error c) (error (d) (error d))) (error (e) (eq c e)))) ; => T
(list (signal 'note :n 1) (handler-case (signal 'note :n 2) (error () :no) (note (c) (note-n c))) (signal "Plain ~a" 1) (ignore-errors (signal 'note) :went-on)) ; => (NIL 2 NIL :WENT-ON)
(let (l) (handler-bind ((note (lambda (c) (push (list :outer (note-n c)) l)))) (handler-bind ((condition (lambda (c) (push :inner l) (when (= (note-n c) 1) (signal 'note :n 2))))) (signal 'note :n 1))) (reverse l)) ; => (:INNER (:OUTER 2) (:OUTER 1))
(let (l) (handler-case (handler-bind ((error (lambda (c) (declare (ignore c)) (push :handler l)))) (unwind-protect (car (eval 1)) (push :cleanup l))) (type-error (c) (push (type-error-datum c) l))) (reverse l)) ; => (:HANDLER :CLEANUP 1)
(let (l) (handler-bind ((error (lambda (c) (push c l)))) (ignore-errors (error "Near"))) l) ; => NIL
(handler-case (handler-bind ((note (lambda (c) (declare (ignore c)) (error "From a handler")))) (handler-case (signal 'note) (error () :inner))) (error () :outer)) ; => :OUTER

(defvar *where* :outside)
(block b (handler-bind ((error (lambda (c) (declare (ignore c)) (return-from b *where*)))) (let ((*where* :inside)) (/ 1 (eval 0))))) ; => :INSIDE
(handler-case (error "Item ~d" 3) ((and error (not type-error)) (c) (list (simple-condition-format-control c) (simple-condition-format-arguments c)))) ; => ("Item ~d" (3))
(list (handler-case (eval 'no-such) (unbound-variable (c) (cell-error-name c))) (handler-case (funcall 'no-such) (undefined-function (c) (cell-error-name c)))) ; => (NO-SUCH NO-SUCH)
(handler-case (error 'type-error :datum 1 :expected-type 'list) (type-error (c) (list (type-error-datum c) (type-error-expected-type c)))) ; => (1 LIST)
(let ((c (make-condition 'division-by-zero :operation '/ :operands '(1 0)))) (list (arithmetic-error-operation c) (arithmetic-error-operands c) (file-error-pathname (make-condition 'file-error :pathname "a")) (stream-error-stream (make-condition 'end-of-file :stream 1)))) ; => (/ (1 0) "a" 1)
(handler-case (ecase (eval 3) (1 2)) (type-error (c) (list (type-error-datum c) (type-error-expected-type c)))) ; => (3 (MEMBER 1))
(list (handler-case (let ((x (eval 1))) (check-type x string)) (type-error () :type)) (handler-case (assert (eval nil)) (simple-error () :simple)) (handler-case (let ((x 1)) (assert (= x 2) (x) "Not ~a" 2)) (error (c) (princ-to-string c))) (assert t)) ; => (:TYPE :SIMPLE "Not 2" NIL)
(multiple-value-bind (value c) (ignore-errors (error "A ~a" 'b)) (list value (typep c 'simple-error) (format nil "~a" c))) ; => (NIL T "A B")
(list (handler-case (warn 'careful) (warning (c) (princ-to-string c))) (handler-bind ((warning #'muffle-warning)) (warn "Quiet") :done)) ; => ("Take care." :DONE)
(with-output-to-string (*error-output*) (warn "Low on ~a" 'fuel)) ; => "WARNING: Low on FUEL\n"
(let (l) (handler-bind ((error (lambda (c) (push :seen l) (continue c)))) (push (cerror "Go on." "Bad ~a" 1) l)) l) ; => (NIL :SEEN)

(defun parse (x) (restart-case (if (numberp x) x (error 'bad-entry :text x)) (use-value (v) :report "Use another." v) (skip () nil)))
(list (handler-bind ((bad-entry (lambda (c) (use-value (length (text c)))))) (mapcar #'parse '(1 "abc"))) (handler-bind ((error (lambda (c) (declare (ignore c)) (invoke-restart (find-restart 'skip))))) (parse "a"))) ; => ((1 3) NIL)
(restart-case (list (restart-name (first (compute-restarts))) (find-restart 'other) (store-value 1)) (mine () 1)) ; => (MINE NIL NIL)
(list (multiple-value-list (with-simple-restart (abort "Stop.") (abort))) (handler-case (invoke-restart 'none) (control-error () :none))) ; => ((NIL T) :NONE)
(labels ((deep (n) (1+ (deep n)))) (handler-case (deep 1) (storage-condition () :deep))) ; => :DEEP
(multiple-value-list (handler-case (values 1 2) (error () 0))) ; => (1 2)

;; A program's type is its own, though XEmacs has an error of the name.
(define-condition invalid-argument (error) ())
(list (handler-case (car (eval 1)) (invalid-argument () :mine) (error () :other)) (handler-case (error 'invalid-argument) (parse-error () :no) (invalid-argument () :mine))) ; => (:OTHER :MINE)
(list (handler-case (error 'error) (error (c) (type-of c))) (handler-case (error 'note) (error () :no) (note () :note)) (handler-case (read-from-string "(") (end-of-file () :eof))) ; => (ERROR :NOTE :EOF)
(handler-case (parse-integer "x") (parse-error () :parse)) ; => :PARSE
(handler-case (progn (read-from-string "#<a>")) (reader-error () :reader)) ; => :READER
(handler-case (throw 'x 1) (control-error () :control)) ; => :CONTROL
(handler-case (mod 1 (eval 0)) (arithmetic-error () :arith)) ; => :ARITH
(handler-case (with-input-from-string (s "") (read s)) (stream-error () :stream)) ; => :STREAM
(handler-case (error "~a") (error () :e)) ; => :E
(handler-case (handler-bind ((error (lambda (c) (error "again ~a" c)))) (error "one")) (error (c) (princ-to-string c))) ; => "again one"
(let ((n 0)) (handler-case (handler-bind ((error (lambda (c) (incf n)))) (handler-case (car (eval 1)) (warning () 1))) (error () n))) ; => 1
(let (l) (handler-bind ((warning (lambda (c) (push 1 l) (ignore-errors (error "in")) (muffle-warning c))) (error (lambda (c) (push 2 l)))) (warn "w")) l) ; => (1)
(let ((n 0)) (handler-case (handler-bind ((error (lambda (c) (incf n)))) (cerror "go" "x") 5) (error () n))) ; => 1
(let ((n 0)) (handler-case (handler-bind ((error (lambda (c) (incf n)))) (mapcar (lambda (x) (sort (list x 2) (lambda (a b) (eval '(error "x"))))) '(1))) (error () n))) ; => 1

;; One accessor may serve several types, and stand for another slot in each.
(progn (define-condition one () ((a :initarg :a :accessor part :writer set-part))) (define-condition two () ((b :initarg :b :accessor part))))
(let ((x (make-condition 'one :a 1)) (y (make-condition 'two :b 2))) (list (part x) (part y) (incf (part x)) (incf (part y)) (set-part 7 x) (part x))) ; => (1 2 2 3 7 7)
(part (make-condition 'warning)) ; => error: type-error
(restart-case (invoke-restart 'r) (r () :report "Go on" :kept 2)) ; => 2
(restart-case (restart-case (invoke-restart 'r) (r () :test (lambda (c) c) 1)) (r () 2)) ; => 2
(handler-bind ((error (lambda (c) (use-value 5 c)))) (restart-case (restart-case (error "x") (use-value (v) :test (lambda (c) (typep c 'type-error)) (list :in v))) (use-value (v) :report "a" :test identity (list :out v)))) ; => (:OUT 5)
(handler-bind ((error (lambda (c) (invoke-restart (find-restart 'r c))))) (restart-case (error "x") (r () :test identity 1))) ; => 1
(restart-case (list (find-restart 'r) (restart-name (first (compute-restarts)))) (r () :test identity 1) (s () 2)) ; => (NIL S)
(restart-bind ((r (lambda (x) (values x 2)) :report-function #'print) (s #'list :test-function (constantly nil))) (list (multiple-value-list (invoke-restart 'r 1)) (find-restart 's))) ; => ((1 2) NIL)
