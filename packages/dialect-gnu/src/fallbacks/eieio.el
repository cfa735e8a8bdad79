;;; eieio.el --- Classes with slots and several parents, for generic functions  -*- lexical-binding: t -*-

;; An object is a record of its class's name and its slots. A slot's description is (NAME . OPTIONS).

(define-error 'invalid-slot-name "Invalid slot name")
(define-error 'invalid-slot-type "Invalid slot type")
(define-error 'unbound-slot "Unbound slot")

(cl-defstruct (eieio--class (:constructor eieio--make-class) (:copier nil)) name parents ancestry slots options)

(defun find-class (name &optional must-exist)
  "Return the class called NAME. If there is none, return nil, or with MUST-EXIST signal an error."
  (or (if (eieio--class-p name) name (and (symbolp name) (get name 'eieio--class)))
      (and must-exist (error "Unknown class: %S" name))))

(defun class-p (object) "Return t if OBJECT is a class or names one." (and (find-class object) t))
(defun eieio-object-p (object) "Return t if OBJECT is of a class." (and (recordp object) (class-p (aref object 0))))
(defun eieio-class-name (class) "Return the name of CLASS." (eieio--class-name (find-class class t)))
(defun eieio-object-class-name (object) "Return the name of OBJECT's class." (eieio-class-name (aref object 0)))
(defun eieio-object-class (object) "Return the name of OBJECT's class." (eieio-object-class-name object))
(defun same-class-p (object class) "Return t if OBJECT's own class is CLASS." (eq (aref object 0) (eieio-class-name class)))

(defun eieio-class-parents (class)
  "Return the classes that CLASS directly inherits from."
  (mapcar #'find-class (eieio--class-parents (find-class class t))))

(defun child-of-class-p (child class)
  "Return t if the class CHILD is CLASS or inherits from it."
  (and (memq (eieio-class-name class) (eieio--class-ancestry (find-class child t))) t))

(defun object-of-class-p (object class)
  "Return t if OBJECT is of CLASS, or of a class that inherits from it."
  (child-of-class-p (aref object 0) class))

(defun eieio--own-slot (slot inherited)
  "Return the description SLOT, filled in from INHERITED, with a cell for its value if the class holds that."
  (let ((options (append (cdr slot) (cdr inherited))))
    (when (eq (plist-get options :allocation) :class)
      (setq options `(:cell ,(list (eieio--initial options)) ,@options)))
    (cons (car slot) options)))

(defun eieio--initial (options)
  (if (plist-member options :initform) (eval (plist-get options :initform) t) 'eieio--unbound))

(defun eieio--define (name parents own options)
  (let* ((classes (mapcar (lambda (parent) (find-class parent t))
                          (or parents (and (class-p 'eieio-default-superclass) '(eieio-default-superclass)))))
         (slots (cl-remove-duplicates (mapcan (lambda (class) (copy-alist (eieio--class-slots class))) classes)
                                      :key #'car :from-end t))
         (ancestry (cl-remove-duplicates (apply #'append (mapcar #'eieio--class-ancestry classes)))))
    (dolist (slot own)
      (if-let ((inherited (assq (car slot) slots)))
          (setcdr inherited (cdr (eieio--own-slot slot inherited)))
        (setq slots (append slots (list (eieio--own-slot slot nil))))))
    (put name 'cl-deftype-satisfies (lambda (object) (and (eieio-object-p object) (object-of-class-p object name))))
    (put name 'eieio--class (eieio--make-class :name name :parents parents :ancestry (cons name ancestry)
                                               :slots slots :options options))))

(defun eieio--accessors (class slot)
  (cl-loop for (option name) on (cdr slot) by #'cddr
           for place = `(slot-value object ',(car slot))
           if (memq option '(:accessor :reader))
           collect `(cl-defmethod ,name ((object ,class)) (and (slot-boundp object ',(car slot)) ,place))
           if (eq option :accessor) collect `(cl-defmethod (setf ,name) (value (object ,class)) (setf ,place value))
           if (eq option :writer) collect `(cl-defmethod ,name ((object ,class) value) (setf ,place value))))

(defmacro defclass (name parents slots &rest options)
  "Define the class NAME, which inherits from PARENTS, with its constructor NAME and the predicate NAME-p.
Each of SLOTS is a name, with any of :initarg, :initform, :type, :allocation, :accessor, :reader and :writer.
OPTIONS may be a docstring and :abstract."
  (declare (indent defun) (doc-string 4))
  (setq slots (mapcar #'ensure-list slots))
  `(progn
     (eieio--define ',name ',parents ',slots ',(if (stringp (car options)) (cdr options) options))
     (defvar ,name ',name)
     (defun ,(intern (format "%s-p" name)) (object) (and (eieio-object-p object) (same-class-p object ',name)))
     (defun ,(intern (format "%s--eieio-childp" name)) (object) (cl-typep object ',name))
     ,@(mapcan (lambda (slot) (eieio--accessors name slot)) slots)
     (defun ,name (&rest slots) (apply #'make-instance ',name slots))))

(defun eieio--slots (object)
  (eieio--class-slots (or (find-class (eieio--class-of object))
                          (signal 'wrong-type-argument (list '(or eieio-object class) object)))))

(defun eieio--slot (object name)
  "Return (INDEX . OPTIONS) for the slot of OBJECT whose name or initarg is NAME, or nil."
  (cl-loop for (slot . options) in (eieio--slots object)
           count (not (plist-get options :cell)) into index
           if (or (eq slot name) (eq (plist-get options :initarg) name)) return (cons index options)))

(defun eieio--stored (object slot)
  (cond ((plist-get (cdr slot) :cell) (car (plist-get (cdr slot) :cell)))
        ((eieio-object-p object) (aref object (car slot)))
        (t (eieio--initial (cdr slot)))))

(defun eieio--store (object slot value)
  (if (plist-get (cdr slot) :cell) (setcar (plist-get (cdr slot) :cell) value) (aset object (car slot) value)))

(cl-defgeneric slot-missing (object name _operation &optional _value)
  "Signal that OBJECT has no slot NAME."
  (signal 'invalid-slot-name (list (format "#<%s>" (type-of object)) name)))

(cl-defgeneric slot-unbound (object class name operation)
  "Signal that OPERATION found no value in the slot NAME of OBJECT, which is of CLASS."
  (signal 'unbound-slot (list class (format "#<%s>" class) name operation)))

(defun slot-value (object name)
  "Return the value in the slot NAME of OBJECT, which may be a structure too."
  (if (and (recordp object) (not (eieio-object-p object)))
      (cl-struct-slot-value (type-of object) name object)
    (if-let ((slot (eieio--slot object name)))
        (let ((value (eieio--stored object slot)))
          (if (eq value 'eieio--unbound) (slot-unbound object (type-of object) name 'oref) value))
      (slot-missing object name 'oref))))

(defun set-slot-value (object name value)
  "Put VALUE, which must be of the slot's type, in the slot NAME of OBJECT."
  (let* ((slot (eieio--slot object name)) (type (or (plist-get (cdr slot) :type) t)))
    (cond ((null slot) (slot-missing object name 'oset value))
          ((cl-typep value type) (eieio--store object slot value))
          (t (signal 'invalid-slot-type (list (type-of object) name type value))))))

(gv-define-simple-setter slot-value set-slot-value)
(defalias 'eieio-oref #'slot-value)
(defalias 'eieio-oset #'set-slot-value)

(defun slot-exists-p (object name) "Return non-nil if OBJECT, or that class, has a slot NAME." (and (eieio--slot object name) t))

(defun slot-boundp (object name)
  "Return t if the slot NAME of OBJECT has a value."
  (not (eq (eieio--stored object (or (eieio--slot object name) (slot-missing object name 'oref))) 'eieio--unbound)))

(defun slot-makeunbound (object name)
  "Leave the slot NAME of OBJECT with no value."
  (eieio--store object (or (eieio--slot object name) (slot-missing object name 'oset)) 'eieio--unbound))

(defun object-add-to-list (object name item &optional append)
  "Add ITEM, unless it is there, to the list in the slot NAME of OBJECT: first, or with APPEND last."
  (let ((items (and (slot-boundp object name) (slot-value object name))))
    (set-slot-value object name (cond ((member item items) items) (append `(,@items ,item)) (t (cons item items))))))

(defun object-remove-from-list (object name item)
  "Take ITEM out of the list in the slot NAME of OBJECT."
  (set-slot-value object name (and (slot-boundp object name) (remove item (slot-value object name)))))

(defmacro oref (object name) "Like `slot-value', but NAME is not evaluated." `(slot-value ,object ',name))
(defmacro oset (object name value) "Like `set-slot-value', but NAME is not evaluated." `(set-slot-value ,object ',name ,value))

(defun eieio--class-of (object) (if (eieio-object-p object) (aref object 0) object))

(defun eieio--set-default (class name value)
  (let ((slot (or (assq name (eieio--slots class)) (slot-missing class name 'oset-default))))
    (if (plist-get (cdr slot) :cell)
        (set-slot-value class name value)
      (setcdr slot `(:initform ',value ,@(cdr slot)))
      value)))

(defmacro oref-default (class name)
  "Return the value that CLASS has for the slot NAME, or that its new objects start with."
  (declare (gv-setter (lambda (value) `(oset-default ,class ,name ,value))))
  `(slot-value (eieio--class-of ,class) ',name))

(defmacro oset-default (class name value)
  "Make VALUE what `oref-default' gives for CLASS and NAME."
  `(eieio--set-default ,class ',name ,value))

(defmacro with-slots (specs object &rest body)
  "Evaluate BODY with each of SPECS, SLOT or (VARIABLE SLOT), standing for that slot of OBJECT."
  (declare (indent 2))
  (macroexp-let2 nil object object
    `(cl-symbol-macrolet ,(mapcar (lambda (spec) `(,(car spec) (slot-value ,object ',(car (last spec)))))
                                  (mapcar #'ensure-list specs))
       ,@body)))

(pcase-defmacro eieio (&rest fields)
  "Match an object. Each of FIELDS is SLOT, which is bound to its value, or (SLOT PATTERN)."
  `(and (pred eieio-object-p)
        ,@(mapcar (lambda (field) `(app (lambda (object) (slot-value object ',(car field))) ,(car (last field))))
                  (mapcar #'ensure-list fields))))

(defun eieio--ancestry (tag &rest _) (and (class-p tag) (eieio--class-ancestry (find-class tag))))

(cl-generic-define-generalizer eieio--generalizer 50 #'cl--generic-struct-tag #'eieio--ancestry)

(cl-generic-define-generalizer eieio--subclass-generalizer 60
  (lambda (name &rest _) `(and (symbolp ,name) (class-p ,name) ,name))
  (lambda (tag &rest _) (mapcar (lambda (name) `(subclass ,name)) (eieio--ancestry tag))))

(cl-defmethod cl-generic-generalizers :extra "class" (specializer)
  (cond ((class-p specializer) (list eieio--generalizer))
        ((eq (car-safe specializer) 'subclass) (list eieio--subclass-generalizer))
        (t (cl-call-next-method))))

(cl-defgeneric make-instance (class &rest initargs)
  "Return a new object of CLASS. INITARGS are each slot's keyword and value."
  (let* ((class (find-class class t))
         (own (cl-remove-if (lambda (slot) (plist-get (cdr slot) :cell)) (eieio--class-slots class)))
         (object (apply #'record (eieio--class-name class) (mapcar (lambda (slot) (eieio--initial (cdr slot))) own))))
    (when (plist-get (eieio--class-options class) :abstract) (error "Class %s is abstract" (eieio--class-name class)))
    ;; Objects once took a name first.
    (initialize-instance object (if (string-or-null-p (car initargs)) (cdr initargs) initargs))
    object))

(cl-defgeneric initialize-instance (object &optional initargs)
  "Fill the slots of the new OBJECT from INITARGS."
  (shared-initialize object initargs))

(cl-defgeneric shared-initialize (object initargs)
  "Put in the slots of OBJECT what the plist INITARGS has for them."
  (cl-loop for (key value) on initargs by #'cddr
           for slot = (cl-find key (eieio--slots object) :key (lambda (slot) (plist-get (cdr slot) :initarg)))
           do (if slot (set-slot-value object (car slot) value) (slot-missing object key 'oset value))))

(cl-defgeneric clone (object &rest initargs)
  "Return a copy of OBJECT, with the slots that INITARGS name changed."
  (let ((copy (copy-sequence object)))
    (shared-initialize copy (if (stringp (car initargs)) (cdr initargs) initargs))
    copy))

(eieio--define 'eieio-default-superclass nil nil '(:abstract t))
