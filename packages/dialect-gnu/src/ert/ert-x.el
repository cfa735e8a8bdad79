;;; ert-x.el --- Fixtures for tests  -*- lexical-binding: t -*-

(defmacro ert-with-test-buffer (options &rest body)
  "Evaluate BODY in a new buffer. OPTIONS is a list that may give its :name."
  (declare (indent 1))
  `(ert--call-with-test-buffer ,(plist-get options :name) (lambda () ,@body)))

(defun ert--call-with-test-buffer (name function)
  (let* ((test (ert-running-test))
         (buffer (generate-new-buffer
                  (format "*Test buffer (%s)%s*"
                          (if test (ert-test-name test) "<anonymous test>")
                          (if name (format ": %s" name) "")))))
    (unwind-protect (with-current-buffer buffer (funcall function))
      (kill-buffer buffer))))

(defmacro ert-with-temp-file (name &rest body)
  "Evaluate BODY with NAME bound to the name of a new file, which is then deleted.
BODY may start with :prefix, :suffix, :text, :coding, :directory, and :buffer
for a variable to bind to a buffer that visits the file."
  (declare (indent 1))
  (let (options)
    (while (keywordp (car body))
      (unless (memq (car body) '(:prefix :suffix :text :coding :directory :buffer))
        (error "Invalid keywords: %s" (car body)))
      (setq options (plist-put options (pop body) (pop body))))
    (let ((file (make-symbol "file"))
          (buffer (plist-get options :buffer)))
      `(let* ((,file (ert--make-temp-file
                      ,@(mapcar (lambda (key) (plist-get options key))
                                '(:prefix :directory :suffix :text :coding))))
              (,name ,file)
              ,@(and buffer `((,buffer (find-file-noselect ,file)))))
         (unwind-protect (progn ,@body)
           ,@(and buffer `((kill-buffer ,buffer)))
           (if (file-directory-p ,file) (delete-directory ,file t) (delete-file ,file)))))))

(defun ert--make-temp-file (prefix directory suffix text coding)
  (let* ((coding-system-for-write coding)
         (file (make-temp-file (or prefix "emacs-test-") directory suffix text)))
    (if directory (file-name-as-directory file) file)))

(defmacro ert-with-temp-directory (name &rest body)
  "Like `ert-with-temp-file', for a directory."
  (declare (indent 1))
  `(ert-with-temp-file ,name :directory t ,@body))

(defmacro ert-with-message-capture (variable &rest body)
  "Evaluate BODY, adding each message as a line to the string in VARIABLE."
  (declare (indent 1))
  (let ((advice (make-symbol "advice")))
    `(let* ((,variable "")
            (,advice (lambda (control &rest args)
                       (when (> (length control) 0)
                         (setq ,variable (concat ,variable (apply #'format-message control args) "\n"))))))
       (advice-add 'message :before ,advice)
       (unwind-protect (progn ,@body)
         (advice-remove 'message ,advice)))))

(defun ert-filter-string (string &rest regexps)
  "Return STRING without what each of REGEXPS matches. One may be (REGEXP SUBEXP)."
  (dolist (each regexps string)
    (setq string (replace-regexp-in-string (if (consp each) (car each) each) "" string t t
                                           (and (consp each) (cadr each))))))

(defun ert-propertized-string (&rest args)
  "Join the strings in ARGS, each with the last property list that came before it."
  (let (properties)
    (mapconcat (lambda (each)
                 (if (stringp each)
                     (apply #'propertize each properties)
                   (setq properties each)
                   ""))
               args "")))

(defun ert-simulate-command (command)
  "Call COMMAND, a list of a function and its arguments, between the command hooks."
  (setq this-command (car command))
  (run-hooks 'pre-command-hook)
  (prog1 (apply (car command) (cdr command))
    (run-hooks 'post-command-hook)
    (setq last-command this-command)))

(defmacro ert-resource-directory ()
  "Return the directory resources/ beside this file, or else NAME-resources/ for NAME-tests.el."
  `(ert--resource-directory ,(or (macroexp-file-name) 'buffer-file-name)))

(defun ert--resource-directory (file)
  (let ((shared (expand-file-name "resources/" (file-name-directory file))))
    (if (file-directory-p shared)
        shared
      (expand-file-name (concat (replace-regexp-in-string "\\(-tests?\\)?\\.el\\'" "" file) "-resources/")))))

(defmacro ert-resource-file (file)
  "Return the name of FILE in `ert-resource-directory'."
  `(expand-file-name ,file (ert-resource-directory)))
