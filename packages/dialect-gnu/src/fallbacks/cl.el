;;; cl.el --- cl-lib under the names that it had before its prefix  -*- lexical-binding: t -*-

(dolist (name '(acons adjoin assert assoc-if assoc-if-not block callf callf2 case check-type coerce compiler-macroexpand
                concatenate copy-list count count-if count-if-not decf declaim define-compiler-macro defstruct deftype
                delete-duplicates delete-if delete-if-not destructuring-bind do do* do-all-symbols do-symbols ecase
                eighth endp equalp etypecase eval-when evenp every fifth fill find find-if find-if-not first floatp-safe
                fourth gcd gentemp getf incf intersection isqrt labels lcm ldiff letf letf* list* list-length
                load-time-value locally loop macrolet make-random-state map mapcon mapl maplist member-if member-if-not
                merge minusp mismatch multiple-value-apply multiple-value-bind multiple-value-call multiple-value-list
                multiple-value-setq nintersection ninth notany notevery nreconc nset-difference nset-exclusive-or
                nsublis nsubst nsubst-if nsubst-if-not nsubstitute nsubstitute-if nsubstitute-if-not nth-value nunion
                oddp pairlis plusp position position-if position-if-not proclaim progv psetf psetq pushnew
                random-state-p rassoc-if rassoc-if-not reduce remf remove-duplicates remove-if remove-if-not remprop
                replace rest return return-from revappend rotatef search second set-difference set-exclusive-or seventh
                shiftf signum sixth some stable-sort sublis subseq subsetp subst subst-if subst-if-not substitute
                substitute-if substitute-if-not svref symbol-macrolet tailp tenth the third tree-equal typecase typep
                union values values-list))
  (defalias name (intern (format "cl-%s" name))))

(dolist (name '(assoc ceiling defmacro defsubst defun delete floor function get mapcar member mod random rassoc rem
                remove round sort truncate))
  (defalias (intern (format "%s*" name)) (intern (format "cl-%s" name))))

(defalias 'copy-seq 'cl-copy-seq)

;; So that `return' can leave them.
(dolist (name '(dolist dotimes))
  (let ((expand (cdr (symbol-function name))))
    (fset name (cons 'macro (lambda (&rest arguments)
                              `(cl-block nil ,(apply expand arguments)))))))

(defmacro flet (bindings &rest body)
  "Evaluate BODY while each (NAME ARGLIST FORM...) of BINDINGS is the definition of NAME, for all callers."
  (declare (indent 1))
  `(cl-letf ,(mapcar (lambda (binding)
                       `((symbol-function ',(car binding))
                         (cl-function (lambda ,(cadr binding) (cl-block ,(car binding) ,@(cddr binding))))))
                     bindings)
     ,@body))

(defmacro lexical-let (bindings &rest body)
  "Like `let', but bind lexically, here and within BODY, even in a file that does not."
  (declare (indent 1))
  (if lexical-binding
      `(let ,bindings ,@body)
    (let* ((bindings (mapcar #'ensure-list bindings))
           (lexical-binding t)
           (function (macroexpand-all `(lambda ,(mapcar #'car bindings) ,@body) macroexpand-all-environment)))
      `(funcall ',(eval function t) ,@(mapcar #'cadr bindings)))))

(defmacro lexical-let* (bindings &rest body)
  "Like `lexical-let', but each of BINDINGS sees those before it."
  (declare (indent 1))
  (if bindings `(lexical-let (,(car bindings)) (lexical-let* ,(cdr bindings) ,@body)) (macroexp-progn body)))

(defmacro defsetf (name setter &rest more)
  "Let `setf' store in a call of NAME: by the function SETTER, or given ARGLIST (VALUE) BODY..., by what BODY returns."
  (declare (indent defun))
  (if (and setter (symbolp setter))
      `(gv-define-simple-setter ,name ,setter ,(eq (car more) t))
    `(gv-define-setter ,name (,(caar more) ,@setter) ,@(cdr more))))

(defmacro define-modify-macro (name parameters function &optional doc)
  "Define NAME, with DOC, as a macro that changes a place to what FUNCTION makes of it and of PARAMETERS."
  (declare (indent defun))
  `(cl-defmacro ,name (place ,@parameters)
     ,doc
     (cl-list* 'cl-callf ',function place
               ,@(mapcar (lambda (each) (or (car-safe each) each)) (remq '&optional (remq '&rest parameters)))
               ,@(unless (memq '&rest parameters) '(nil)))))
