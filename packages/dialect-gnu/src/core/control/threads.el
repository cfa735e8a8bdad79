;;; threads.el --- Threads, each of which runs to its end once it has its turn  -*- lexical-binding: t -*-

(cl-defstruct (thread (:constructor thread--make (function name)) (:predicate threadp) (:copier nil) (:conc-name thread--))
  function name result)

(cl-defstruct (mutex (:constructor make-mutex (&optional name)) (:predicate mutexp) (:copier nil))
  name owner (depth 0))

(cl-defstruct (condition-variable (:constructor make-condition-variable (mutex &optional name)) (:copier nil)
                                  (:conc-name condition-))
  mutex name)

(defvar thread--running (list (thread--make nil nil)) "The threads that have started and not ended, the current first.")
(defvar thread--waiting nil "The threads that have not started, in order.")
(defvar thread--held nil "The mutexes that are locked. No thread starts meanwhile, since it could not wait for one.")
(defvar thread--last-error nil)

(defun current-thread () "Return the thread that is running." (car thread--running))
(defun all-threads () "Return the threads that have not ended." (append (reverse thread--waiting) thread--running nil))
(defun thread-live-p (thread) "Return t if THREAD has not ended." (and (memq thread (all-threads)) t))
(defun thread-name (thread) "Return the name of THREAD." (thread--name thread))

(defun make-thread (function &optional name)
  "Return a thread called NAME that calls FUNCTION, once the current one sleeps, yields or waits for it."
  (let ((thread (thread--make function name)))
    (setq thread--waiting (append thread--waiting (list thread)))
    (run-at-time nil nil #'thread--run thread)
    thread))

(defun thread--run (thread)
  (when (and (memq thread thread--waiting) (not thread--held))
    (setq thread--waiting (remq thread thread--waiting))
    (let ((thread--running (cons thread thread--running)))
      (condition-case error
          (setf (thread--result thread) (save-current-buffer (funcall (thread--function thread))))
        (t (setq thread--last-error error))))))

(defun thread-yield ()
  "Run the threads that have not started."
  (mapc #'thread--run thread--waiting)
  nil)

(defun thread-join (thread)
  "Run THREAD, and those made before it, if they have not started. Return what its function returned."
  (when (eq thread (current-thread)) (error "Cannot join current thread"))
  (let ((thread--held nil))
    (while (memq thread thread--waiting) (thread--run (car thread--waiting))))
  (when (thread-live-p thread) (error "Cannot wait for a thread that is waiting for this one"))
  (thread--result thread))

(defun thread-last-error (&optional forget)
  "Return the last error that ended a thread, and with FORGET forget it."
  (prog1 thread--last-error (when forget (setq thread--last-error nil))))

(defun mutex-lock (mutex)
  "Take MUTEX, which its owner may do several times."
  (unless (memq (mutex-owner mutex) (list nil (current-thread)))
    (error "Cannot wait for a mutex whose owner is waiting for this thread"))
  (setf (mutex-owner mutex) (current-thread))
  (cl-incf (mutex-depth mutex))
  (push mutex thread--held)
  nil)

(defun mutex-unlock (mutex)
  "Undo one `mutex-lock' of MUTEX."
  (unless (eq (mutex-owner mutex) (current-thread)) (error "Cannot unlock mutex owned by another thread"))
  (when (zerop (cl-decf (mutex-depth mutex))) (setf (mutex-owner mutex) nil))
  (setq thread--held (cl-remove mutex thread--held :count 1))
  nil)

(defmacro with-mutex (mutex &rest body)
  "Evaluate BODY while holding MUTEX."
  (declare (indent 1))
  (let ((held (make-symbol "mutex")))
    `(let ((,held ,mutex)) (mutex-lock ,held) (unwind-protect (progn ,@body) (mutex-unlock ,held)))))

(defun condition-wait (condition)
  "Let go of CONDITION's mutex while the next thread runs."
  (unless thread--waiting (error "Cannot wait for a condition that no thread is left to meet"))
  (let ((mutex (condition-mutex condition)) (thread--held nil))
    (cl-letf (((mutex-owner mutex) nil) ((mutex-depth mutex) 0))
      (thread--run (car thread--waiting))))
  nil)

(defun condition-notify (condition &optional _all)
  "Return nil: whoever waits for CONDITION goes on when this thread ends."
  (unless (eq (mutex-owner (condition-mutex condition)) (current-thread))
    (error "Condition variable's mutex is not held by current thread")))
