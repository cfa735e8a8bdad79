;;; timers.el --- Timers, which run while a program sleeps  -*- lexical-binding: t -*-

(cl-defstruct (timer (:constructor nil) (:constructor timer--make (time repeat-delay function args))
                     (:predicate nil) (:copier nil) (:conc-name timer--))
  time repeat-delay function args)

(defun timerp (object) "Return t if OBJECT is a timer." (cl-typep object 'timer))

(defun run-at-time (time repeat function &rest args)
  "Return a timer that calls FUNCTION with ARGS at TIME, and then every REPEAT seconds unless that is nil.
TIME is a number of seconds from now, a time, or nil for now. Timers run in `sleep-for' and `sit-for'."
  (let* ((delay (cond ((eq time t) repeat) ((stringp time) (timer--duration time)) (t (or time 0))))
         (timer (timer--make (if (numberp delay) (+ (float-time) delay) (float-time time))
                             (timer--period repeat) function args)))
    (setq timer-list (append timer-list (list timer)))
    timer))

(defun timer--period (repeat) (and (numberp repeat) (> repeat 0) repeat))

(defun timer--duration (text)
  (unless (string-match "\\` *\\([0-9.]+\\) *\\(millisec\\|sec\\|min\\|hour\\|day\\|\\)[a-z]* *\\'" text)
    (error "Invalid time format"))
  (* (string-to-number (match-string 1 text))
     (alist-get (intern (match-string 2 text)) '((millisec . 0.001) (min . 60) (hour . 3600) (day . 86400)) 1)))

(defun run-with-timer (seconds repeat function &rest args)
  "Like `run-at-time'."
  (apply #'run-at-time seconds repeat function args))

(defun run-with-idle-timer (seconds repeat function &rest args)
  "Return a timer for FUNCTION and ARGS after SECONDS of waiting for a user. As in a batch Emacs, it never runs."
  (car (push (timer--make seconds repeat function args) timer-idle-list)))

(defun cancel-timer (timer)
  "Keep TIMER from running again."
  (unless (timerp timer) (signal 'wrong-type-argument (list 'timerp timer)))
  (setq timer-list (remq timer timer-list) timer-idle-list (remq timer timer-idle-list))
  nil)

(defun cancel-function-timers (function)
  "Cancel each timer that calls FUNCTION."
  (dolist (timer (append timer-list timer-idle-list))
    (when (eq (timer--function timer) function) (cancel-timer timer))))

(defun timer--run-due ()
  "Run the timers whose time has come, and return the seconds until the next, or nil."
  (dolist (timer (sort (copy-sequence timer-list) (lambda (a b) (< (timer--time a) (timer--time b)))))
    (when (and (memq timer timer-list) (<= (timer--time timer) (float-time)))
      (if (timer--repeat-delay timer)
          (cl-incf (timer--time timer) (timer--repeat-delay timer))
        (cancel-timer timer))
      (condition-case error
          (save-current-buffer (apply (timer--function timer) (timer--args timer)))
        (error (message "Error running timer: %S" error)))))
  (and timer-list (- (apply #'min (mapcar #'timer--time timer-list)) (float-time))))

(defmacro with-timeout (spec &rest body)
  "Evaluate BODY. SPEC is (SECONDS FORM...): if BODY is sleeping after SECONDS, leave it and evaluate the FORMs."
  (declare (indent 1))
  (let ((timer (make-symbol "timer")) (result (make-symbol "result")) (tag (make-symbol "timeout")))
    `(let* ((,timer (run-at-time ,(car spec) nil (lambda () (throw ',tag nil))))
            (,result (catch ',tag (unwind-protect (list (progn ,@body)) (cancel-timer ,timer)))))
       (if ,result (car ,result) ,@(cdr spec)))))

(defun timer-create () "Return a timer that has no time or function yet." (timer--make nil nil nil nil))

(defun timer-set-time (timer time &optional repeat)
  "Have TIMER run at TIME, and then every REPEAT seconds, once it is activated. Return TIMER."
  (setf (timer--time timer) (float-time time) (timer--repeat-delay timer) (timer--period repeat))
  timer)

(defun timer-set-function (timer function &optional args)
  "Have TIMER call FUNCTION with ARGS. Return TIMER."
  (setf (timer--function timer) function (timer--args timer) args)
  timer)

(defun timer-activate (timer &rest _)
  "Let TIMER run when its time comes."
  (unless (and (timer--time timer) (timer--function timer)) (error "Invalid or uninitialized timer"))
  (setq timer-list (append (remq timer timer-list) (list timer)))
  nil)

(defun timer-relative-time (time seconds) "Return the time SECONDS after TIME." (time-add time seconds))
