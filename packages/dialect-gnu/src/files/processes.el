;;; processes.el --- What rests on a plugin's functions for processes and their environment  -*- lexical-binding: t -*-

(defun process-lines-handling-status (program handler &rest args)
  "Return the lines that PROGRAM prints for ARGS. HANDLER gets its status; without one, any but 0 is an error."
  (with-temp-buffer
    (let ((status (apply #'call-process program nil t nil args)))
      (cond (handler (funcall handler status))
            ((not (eq status 0)) (error "%s exited with status %s" program status)))
      (and (> (buffer-size) 0) (split-string (string-remove-suffix "\n" (buffer-string)) "\n")))))

(defun process-lines (program &rest args)
  "Return the lines that PROGRAM prints for ARGS. It is an error if that fails."
  (apply #'process-lines-handling-status program nil args))

(defun process-lines-ignore-status (program &rest args)
  "Like `process-lines', whether PROGRAM fails or not."
  (apply #'process-lines-handling-status program #'ignore args))

(defun call-process-shell-command (command &optional infile destination display &rest args)
  "Like `call-process', for a shell's COMMAND, to which ARGS are joined."
  (call-process shell-file-name infile destination display shell-command-switch
                (mapconcat #'identity (cons command args) " ")))

(defun shell-command-to-string (command)
  "Return what a shell prints for COMMAND, with its errors."
  (with-temp-buffer (call-process-shell-command command nil t) (buffer-string)))

(defun shell-command (command &optional output _errors)
  "Run a shell's COMMAND, and return its status. What it prints replaces the text of the buffer OUTPUT.
If that is this buffer, or is non-nil and no buffer or name, it goes after point."
  (if (and output (or (eq output (current-buffer)) (not (or (bufferp output) (stringp output)))))
      (save-excursion (call-process-shell-command command nil t))
    (let ((buffer (get-buffer-create (or output "*Shell Command Output*"))))
      (with-current-buffer buffer (erase-buffer))
      (call-process-shell-command command nil buffer))))

(defmacro with-environment-variables (variables &rest body)
  "Evaluate BODY with each (NAME VALUE) of VARIABLES in the environment."
  (declare (indent 1))
  `(let ((process-environment (copy-sequence process-environment)))
     ,@(mapcar (lambda (each) `(setenv ,@each)) variables)
     ,@body))

(defun substitute-env-vars (string &optional when-undefined)
  "Return STRING with each $NAME or ${NAME} replaced by its value in the environment, and $$ by $.
A name without a value gives nothing, or stays if WHEN-UNDEFINED is non-nil. A function there is asked for it."
  (replace-regexp-in-string
   "\\$\\(?:\\(?1:[[:alnum:]_]+\\)\\|{\\(?1:[^{}]+\\)}\\|\\$\\)"
   (lambda (whole)
     (let ((name (match-string 1 whole)))
       (cond ((null name) "$")
             ((getenv name))
             ((functionp when-undefined) (or (save-match-data (funcall when-undefined name)) whole))
             (when-undefined whole)
             (t ""))))
   string t t))

(defun parse-colon-path (search-path)
  "Return the directories in SEARCH-PATH, which is written like $PATH. An empty one gives nil."
  (when (stringp search-path)
    (mapcar (lambda (name) (unless (string= name "") (file-name-as-directory name)))
            (split-string (substitute-env-vars search-path) path-separator))))
