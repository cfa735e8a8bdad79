;;; generator.el --- Functions that yield their values one at a time  -*- lexical-binding: t -*-

;; A form that may yield is rewritten to return either its value or a pause. Each form around it that sees a pause
;; returns one too, which on resuming finishes the inner form and then its own work.

(define-error 'iter-end-of-sequence "Iteration terminated" 'error)

(cl-defstruct (iter--pause (:constructor iter--pause (value resume)) (:copier nil))
  value
  ;; Takes a function, whose call stands in for the `iter-yield'.
  resume)

(defun iter--then (result next)
  (if (iter--pause-p result)
      (iter--pause (iter--pause-value result)
                   (lambda (reply) (iter--then (funcall (iter--pause-resume result) reply) next)))
    (funcall next result)))

(defun iter--repeat (turn)
  "Call TURN until it gives nil."
  (let (result)
    (while (and (setq result (funcall turn)) (not (iter--pause-p result))))
    (iter--then result (lambda (again) (and again (iter--repeat turn))))))

(defun iter--within (wrapper body)
  "Have WRAPPER call BODY, and each later stretch of it."
  (let ((result (funcall wrapper body)))
    (if (iter--pause-p result)
        (iter--pause (iter--pause-value result)
                     (lambda (reply) (iter--within wrapper (lambda () (funcall (iter--pause-resume result) reply)))))
      result)))

(defun iter--protect (body cleanup)
  (iter--within (lambda (run)
                  (let (result)
                    (unwind-protect (setq result (funcall run))
                      (unless (iter--pause-p result) (funcall cleanup)))))
                body))

(defun iter--bind (variable value body)
  (iter--within (lambda (run)
                  (cl-progv (list variable) (list value)
                    (prog1 (funcall run) (setq value (symbol-value variable)))))
                body))

(defun iter--yields-p (form)
  (and (consp form)
       (not (memq (car form) '(quote function)))
       (cl-loop for each in form thereis (or (eq each 'iter--yield) (iter--yields-p each)))))

(defun iter--with-values (forms use)
  "Return a form that evaluates FORMS in turn, and then what USE makes of variables that hold their values."
  (if (null forms)
      (funcall use nil)
    (let ((value (make-symbol "value")))
      `(iter--then ,(iter--rewrite (car forms))
                   (lambda (,value) ,(iter--with-values (cdr forms) (lambda (rest) (funcall use (cons value rest)))))))))

(defun iter--with-value (form use)
  (iter--with-values (list form) (lambda (values) (iter--rewrite (funcall use (car values))))))

(defun iter--delayed (forms) `(lambda () ,(iter--rewrite `(progn ,@forms))))

(defun iter--rewrite-let (bindings body)
  (iter--with-values
   (mapcar (lambda (binding) (car (cdr-safe binding))) bindings)
   (lambda (values)
     (let ((form (iter--rewrite `(progn ,@body))))
       (cl-loop for (variable) in (mapcar #'ensure-list bindings) for value in values
                do (setq form (if (special-variable-p variable)
                                  `(iter--bind ',variable ,value (lambda () ,form))
                                `(let ((,variable ,value)) ,form))))
       form))))

(defun iter--rewrite-handlers (variable body handlers)
  "A handler may yield too, so it runs once the `condition-case' is left."
  (let ((run (make-symbol "run")) (success (assq :success handlers)))
    `(iter--then
      (iter--within (lambda (,run)
                      (condition-case ,variable (funcall ,run)
                        ,@(mapcar (lambda (handler) (list (car handler) (iter--delayed (cdr handler))))
                                  (remq success handlers))))
                    (lambda ()
                      ,(iter--with-values
                        (list body)
                        (lambda (values)
                          (if success
                              `(let ((,(or variable '_) ,@values)) ,(iter--delayed (cdr success)))
                            (iter--delayed values))))))
      #'funcall)))

(defun iter--rewrite (form)
  (pcase form
    ((guard (not (iter--yields-p form))) form)
    (`(iter--yield ,value) (iter--with-value value (lambda (it) `(iter--pause ,it #'funcall))))
    (`(,(or 'progn 'and 'or) ,only) (iter--rewrite only))
    (`(progn ,first . ,rest) (iter--with-value first (lambda (_) `(progn ,@rest))))
    (`(prog1 ,first . ,rest) (iter--with-value first (lambda (it) `(progn ,@rest ,it))))
    (`(and ,first . ,rest) (iter--rewrite `(if ,first (and ,@rest))))
    (`(or ,first . ,rest) (iter--with-value first (lambda (it) `(if ,it ,it (or ,@rest)))))
    (`(cond (,test) . ,rest) (iter--rewrite `(or ,test (cond ,@rest))))
    (`(cond (,test . ,body) . ,rest) (iter--rewrite `(if ,test (progn ,@body) (cond ,@rest))))
    (`(if ,test ,then . ,else)
     (iter--with-values (list test) (lambda (it) `(if ,@it ,(iter--rewrite then) ,(iter--rewrite `(progn ,@else))))))
    (`(while ,test . ,body) `(iter--repeat ,(iter--delayed `((if ,test (progn ,@body t))))))
    (`(setq ,variable ,value) (iter--with-value value (lambda (it) `(setq ,variable ,it))))
    (`(setq ,variable ,value . ,rest) (iter--rewrite `(progn (setq ,variable ,value) (setq ,@rest))))
    (`(let* (,first . ,rest) . ,body) (iter--rewrite `(let (,first) (let* ,rest ,@body))))
    (`(,(or 'let 'let*) ,bindings . ,body) (iter--rewrite-let bindings body))
    (`(catch ,tag . ,body)
     (iter--with-values (list tag)
                        (lambda (it) `(iter--within (lambda (run) (catch ,@it (funcall run))) ,(iter--delayed body)))))
    (`(condition-case ,variable ,body . ,handlers) (iter--rewrite-handlers variable body handlers))
    (`(unwind-protect ,body . ,(and cleanup (guard (not (iter--yields-p cleanup)))))
     `(iter--protect ,(iter--delayed (list body)) (lambda () ,@cleanup)))
    (`(,(pred special-form-p) . ,_) (error "Cannot yield from within `%s'" (car form)))
    (_ (iter--with-values (cdr form) (lambda (values) (cons (car form) values))))))

(defun iter--start (body)
  (let ((resume (lambda (reply) (funcall reply) (funcall body))) last)
    (lambda (operation reply)
      (let ((result (cond ((null resume) last)
                          ((eq operation :close)
                           (catch 'iter--close (funcall (cl-shiftf resume nil) (lambda () (throw 'iter--close nil)))))
                          (t (funcall (cl-shiftf resume nil) (lambda () reply))))))
        (cond ((iter--pause-p result) (setq resume (iter--pause-resume result)) (iter--pause-value result))
              ((eq operation :next) (signal 'iter-end-of-sequence (setq last result))))))))

(defun iter--yield (_value)
  "Stand for an `iter-yield' that the rewriting could not reach."
  (error "Cannot yield from within a function, or a form that saves and restores something"))

(defmacro iter-yield (_value)
  "Within a generator, make VALUE the result of `iter-next', and return what the next call of that sends."
  (error "`iter-yield' used outside a generator"))

(defmacro iter-make (&rest body)
  "Return an iterator over what BODY yields."
  (cl-assert lexical-binding)
  `(iter--start ,(iter--delayed (list (macroexpand-all `(progn ,@body)
                                                       (cons (cons 'iter-yield (lambda (value) `(iter--yield ,value)))
                                                             macroexpand-all-environment))))))

(defmacro iter-lambda (parameters &rest body)
  "Return a function of PARAMETERS that gives an iterator over what BODY yields."
  (declare (indent defun))
  `(lambda ,parameters (iter-make ,@body)))

(defmacro iter-defun (name parameters &rest body)
  "Define NAME as a function of PARAMETERS that gives an iterator over what BODY yields."
  (declare (indent defun) (doc-string 3))
  (let ((parts (macroexp-parse-body body)))
    `(defun ,name ,parameters ,@(car parts) (iter-make ,@(cdr parts)))))

(defun iter-next (iterator &optional reply)
  "Return the next value of ITERATOR, whose last `iter-yield' returns REPLY. At its end, signal `iter-end-of-sequence'."
  (funcall iterator :next reply))

(defun iter-close (iterator) "End ITERATOR, running its pending cleanup forms." (funcall iterator :close nil))

(defmacro iter-do (spec &rest body)
  "Evaluate BODY for each value of an iterator, and return what that ends with. SPEC is (VARIABLE ITERATOR)."
  (declare (indent 1))
  (let ((iterator (make-symbol "iterator")) (value (make-symbol "value")) (result (make-symbol "result")))
    `(let ((,iterator ,(cadr spec)) ,value ,result)
       (while (condition-case ending (progn (setq ,value (iter-next ,iterator)) t)
                (iter-end-of-sequence (setq ,result (cdr ending)) nil))
         (let ((,(car spec) ,value)) ,@body))
       ,result)))

;; In `cl-loop': for VARIABLE iter-by ITERATOR.
(put 'iter-by 'cl-loop-for-handler
     (lambda (variable)
       (let ((iterator (make-symbol "iterator")) (next (make-symbol "next")))
         (setq cl--loop-args
               `(with ,iterator = ,(car cl--loop-args)
                 for ,next = (condition-case nil (list (iter-next ,iterator)) (iter-end-of-sequence nil))
                 while ,next
                 for ,variable = (car ,next)
                 ,@(cdr cl--loop-args))))))

(defmacro iter-yield-from (iterator)
  "Within a generator, yield each value of ITERATOR, and return what that ends with."
  (let ((inner (make-symbol "inner")) (reply (make-symbol "reply")))
    `(let ((,inner ,iterator) ,reply)
       (unwind-protect
           (condition-case ending (while t (setq ,reply (iter-yield (iter-next ,inner ,reply))))
             (iter-end-of-sequence (cdr ending)))
         (iter-close ,inner)))))
