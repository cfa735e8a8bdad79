;;; progress.el --- Messages about how far a long task has come  -*- lexical-binding: t -*-

;; A reporter is (LAST-VALUE . [NEXT-TIME MIN MAX MESSAGE MIN-CHANGE MIN-TIME]).

(defun make-progress-reporter (message &optional min-value max-value current-value min-change min-time)
  "Show MESSAGE, and return a reporter for a task that goes from MIN-VALUE to MAX-VALUE.
It speaks again only after MIN-CHANGE percent (by default 1) and MIN-TIME seconds (by default 0.2)."
  (let* ((text (if (string-match-p "[[:alnum:]]\\'" message) (concat message "...") message))
         (reporter (cons nil (vector 0 min-value max-value text (or min-change 1) (or min-time 0.2)))))
    (progress-reporter-force-update reporter (or current-value min-value))
    reporter))

(defun progress-reporter--percentage (reporter value)
  "Return how far VALUE is through the task of REPORTER, or nil if that has no bounds."
  (let ((min (aref (cdr reporter) 1))
        (max (aref (cdr reporter) 2)))
    (and value min max (if (= min max) 0 (truncate (* 100 (- value min)) (- max min))))))

(defun progress-reporter-force-update (reporter &optional value new-message suffix)
  "Have REPORTER tell of VALUE now, followed by SUFFIX. NEW-MESSAGE replaces its message."
  (let ((settings (cdr reporter))
        (percentage (progress-reporter--percentage reporter value)))
    (when new-message (aset settings 3 new-message))
    (aset settings 0 (+ (float-time) (aref settings 5)))
    (setcar reporter value)
    (message "%s%s%s"
             (aref settings 3)
             (if (and percentage (> percentage 0)) (format "%d%%" percentage) "")
             (if suffix (concat " " suffix) ""))))

(defun progress-reporter-update (reporter &optional value suffix)
  "Have REPORTER tell of VALUE, followed by SUFFIX, unless it has only just spoken."
  (let ((now (progress-reporter--percentage reporter value))
        (before (progress-reporter--percentage reporter (car reporter))))
    (when (and (or (not now) (not before) (>= (- now before) (aref (cdr reporter) 4)))
               (>= (float-time) (aref (cdr reporter) 0)))
      (progress-reporter-force-update reporter value nil suffix))))

(defun progress-reporter-done (reporter)
  "Have REPORTER say that its task is done."
  (message "%sdone" (aref (cdr reporter) 3)))

(defun progress-reporter--for (reporter-or-message count)
  "Return REPORTER-OR-MESSAGE if it is a reporter, or else one for COUNT steps."
  (if (stringp reporter-or-message)
      (make-progress-reporter reporter-or-message 0 count)
    reporter-or-message))

(defmacro dotimes-with-progress-reporter (spec reporter-or-message &rest body)
  "Like `dotimes' with SPEC and BODY, telling of its progress through REPORTER-OR-MESSAGE."
  (declare (indent 2))
  (let ((count (make-symbol "count"))
        (reporter (make-symbol "reporter")))
    `(let* ((,count ,(cadr spec))
            (,reporter (progress-reporter--for ,reporter-or-message ,count)))
       (dotimes (,(car spec) ,count (progn (progress-reporter-done ,reporter) ,(nth 2 spec)))
         ,@body
         (progress-reporter-update ,reporter (1+ ,(car spec)))))))

(defmacro dolist-with-progress-reporter (spec reporter-or-message &rest body)
  "Like `dolist' with SPEC and BODY, telling of its progress through REPORTER-OR-MESSAGE."
  (declare (indent 2))
  (let ((items (make-symbol "items"))
        (done (make-symbol "done"))
        (reporter (make-symbol "reporter")))
    `(let* ((,items ,(cadr spec))
            (,done 0)
            (,reporter (progress-reporter--for ,reporter-or-message (length ,items))))
       (dolist (,(car spec) ,items (progn (progress-reporter-done ,reporter) ,(nth 2 spec)))
         ,@body
         (progress-reporter-update ,reporter (setq ,done (1+ ,done)))))))
