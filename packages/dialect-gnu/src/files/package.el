;;; package.el --- Using the packages that Emacs has installed  -*- lexical-binding: t -*-

(defvar package-user-dir (locate-user-emacs-file "elpa") "The directory that has a directory for each package.")
(defvar package-directory-list nil "More directories like `package-user-dir'.")
(defvar package-archives nil "Programs may add to this. Nothing is downloaded.")
(defvar package-activated-list nil "The packages that `package-initialize' found.")

(defun package--installed ()
  "Return (VERSION NAME DIRECTORY) for each package, the newest first."
  (let (found)
    (dolist (root (cons package-user-dir package-directory-list))
      (dolist (name (and (file-directory-p root) (directory-files root)))
        (when (and (string-match "\\`\\(.+\\)-\\([0-9]+\\(?:\\.[0-9]+\\)*\\)[a-z0-9]*\\'" name)
                   (file-directory-p (expand-file-name name root)))
          (push (list (match-string 2 name) (intern (match-string 1 name)) (expand-file-name name root)) found))))
    (sort found (lambda (a b) (version< (car b) (car a))))))

(defun package-initialize (&optional no-activate)
  "Unless NO-ACTIVATE, put each installed package in `load-path', and load its autoloads."
  (dolist (package (and (not no-activate) (package--installed)))
    (let ((name (nth 1 package)) (directory (nth 2 package)))
      (unless (memq name package-activated-list)
        (push name package-activated-list)
        (add-to-list 'load-path directory t)
        (with-demoted-errors "Error loading autoloads: %S"
          (load (expand-file-name (format "%s-autoloads" name) directory) t t))))))

(defun package-installed-p (name &optional _version)
  "Return t if the package NAME is installed or built in."
  (and (or (featurep name) (memq name (mapcar #'cadr (package--installed)))) t))
