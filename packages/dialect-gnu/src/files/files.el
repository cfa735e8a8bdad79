;;; files.el --- What rests on a plugin's functions for files  -*- lexical-binding: t -*-

(defun file-attribute-type (attributes) "Return t for a directory, a link's target, or nil." (nth 0 attributes))
(defun file-attribute-link-number (attributes) "Return the number of a file's names." (nth 1 attributes))
(defun file-attribute-user-id (attributes) "Return a file's owner." (nth 2 attributes))
(defun file-attribute-group-id (attributes) "Return a file's group." (nth 3 attributes))
(defun file-attribute-access-time (attributes) "Return when a file was last read." (nth 4 attributes))
(defun file-attribute-modification-time (attributes) "Return when a file was last written." (nth 5 attributes))
(defun file-attribute-status-change-time (attributes) "Return when a file's attributes changed." (nth 6 attributes))
(defun file-attribute-size (attributes) "Return the number of a file's bytes." (nth 7 attributes))
(defun file-attribute-modes (attributes) "Return a file's permissions, as ls shows them." (nth 8 attributes))
(defun file-attribute-inode-number (attributes) "Return a file's number on its device." (nth 10 attributes))
(defun file-attribute-device-number (attributes) "Return the number of a file's device." (nth 11 attributes))

(defun files--entry (name directory)
  "Return the absolute name of DIRECTORY's entry NAME, which is no home directory though it start with ~."
  (expand-file-name (concat "./" name) directory))

(defun file-accessible-directory-p (name)
  "Return t if NAME is a directory whose files can be opened."
  (and (file-directory-p name) (file-executable-p name)))

(defun file-equal-p (one other)
  "Return t if ONE and OTHER name the same file."
  (and (file-exists-p one)
       (equal (nthcdr 10 (file-attributes (file-truename one))) (nthcdr 10 (file-attributes (file-truename other))))))

(defun file-in-directory-p (file directory)
  "Return t if FILE is DIRECTORY or is somewhere under it."
  (and (file-directory-p directory)
       (string-prefix-p (file-name-as-directory (file-truename directory))
                        (file-name-as-directory (file-truename file)))))

(defun directory-empty-p (directory)
  "Return t if DIRECTORY is one, and has no files."
  (and (file-directory-p directory) (not (directory-files directory nil directory-files-no-dot-files-regexp))))

(defun directory-files-and-attributes (directory &optional full match nosort id-format count)
  "Like `directory-files', with each name in front of its `file-attributes'."
  (mapcar (lambda (name) (cons name (file-attributes (files--entry name directory) id-format)))
          (directory-files directory full match nosort count)))

(defun directory-files-recursively (directory regexp &optional include-directories predicate follow-symlinks)
  "Return the files under DIRECTORY whose names match REGEXP, those of its subdirectories first.
With INCLUDE-DIRECTORIES, directories count too. A function PREDICATE says which to enter, and t
passes over those that cannot be read. Links to directories are entered only with FOLLOW-SYMLINKS."
  (let (inner own)
    (dolist (name (directory-files directory nil directory-files-no-dot-files-regexp))
      (let ((file (concat (file-name-as-directory directory) name))
            (matches (string-match-p regexp name)))
        (if (not (file-directory-p file))
            (when matches (push file own))
          (when (and (or follow-symlinks (not (file-symlink-p file)))
                     (cond ((eq predicate t) (file-readable-p file)) (predicate (funcall predicate file)) (t)))
            (push (directory-files-recursively file regexp include-directories predicate follow-symlinks) inner))
          (when (and include-directories matches) (push (list file) inner)))))
    (apply #'nconc (nreverse (cons (nreverse own) inner)))))

(defun wildcard-to-regexp (wildcard)
  "Return a regexp for the names that a shell's pattern WILDCARD matches."
  (concat "\\`"
          (replace-regexp-in-string
           "\\[[!^]?]?[^]]*]\\|."
           (lambda (part)
             (cond ((equal part "*") "[^\0]*")
                   ((equal part "?") "[^\0]")
                   ((string-prefix-p "[!" part) (concat "[^" (substring part 2)))
                   ((> (length part) 1) part)
                   (t (regexp-quote part))))
           wildcard t t)
          "\\'"))

(defun file-expand-wildcards (pattern &optional full)
  "Return the files that a shell's PATTERN matches, with FULL by their absolute names."
  (let ((parent (file-name-directory pattern))
        (regexp (wildcard-to-regexp (file-name-nondirectory pattern))))
    (mapcan (lambda (directory)
              (and (file-accessible-directory-p (or directory "."))
                   (mapcar (lambda (name) (if full (files--entry name directory) (concat directory name)))
                           (delete "." (delete ".." (directory-files (or directory ".") nil regexp))))))
            (if (and parent (string-match-p "[[*?]" parent))
                (mapcar #'file-name-as-directory (file-expand-wildcards (directory-file-name parent)))
              (list parent)))))

(defun locate-dominating-file (file name)
  "Return the nearest directory at or above FILE that has the file NAME, or that the function NAME accepts."
  (let ((directory (file-name-as-directory (expand-file-name file))))
    (while (and directory
                (not (if (stringp name)
                         (file-exists-p (expand-file-name name directory))
                       (funcall name (abbreviate-file-name directory)))))
      (let ((parent (file-name-directory (directory-file-name directory))))
        (setq directory (and (not (equal parent directory)) parent))))
    (and directory (abbreviate-file-name directory))))

(defun locate-file (name path &optional suffixes predicate)
  "Return the first file in the directories PATH that is NAME with one of SUFFIXES, and that PREDICATE accepts.
A directory counts only if PREDICATE returns `dir-ok' for it."
  (catch 'found
    (dolist (directory (or path '(nil)))
      (dolist (suffix (or suffixes '("")))
        (let* ((file (expand-file-name (concat name suffix) directory))
               (answer (cond ((functionp predicate) (funcall predicate file))
                             ((memq predicate '(1 executable)) (file-executable-p file))
                             (t (file-readable-p file)))))
          (when (and answer (or (eq answer 'dir-ok) (not (file-directory-p file))))
            (throw 'found file)))))))

(defun substitute-in-file-name (name)
  "Return NAME with each $VARIABLE replaced by its value, from the last absolute name that follows a slash in it."
  (setq name (substitute-env-vars name t))
  (cl-loop for start downfrom (1- (length name)) above 0
           when (and (eq (aref name (1- start)) ?/) (file-name-absolute-p (substring name start)))
           return (substring name start)
           finally return name))

(defun make-empty-file (file &optional parents)
  "Make FILE, with nothing in it, and with PARENTS any directories that it needs."
  (when parents (make-directory (file-name-directory (expand-file-name file)) t))
  (write-region "" nil file nil nil nil (and (not parents) 'excl)))

(defun copy-directory (directory new &optional keep-time parents copy-contents)
  "Copy DIRECTORY and all that is in it to NEW, or if that ends in a slash into it, unless COPY-CONTENTS.
KEEP-TIME keeps the files' times, and PARENTS makes any directories that NEW needs."
  (when (file-in-directory-p new directory)
    (error "Cannot copy `%s' into its subdirectory `%s'" directory new))
  (let ((names (directory-files directory nil directory-files-no-dot-files-regexp))
        (target (if (and (directory-name-p new) (not copy-contents))
                    (files--entry (file-name-nondirectory (directory-file-name directory)) new)
                  (expand-file-name new))))
    (unless (file-directory-p target) (make-directory target parents))
    (dolist (name names)
      (let ((from (files--entry name directory))
            (to (files--entry name target)))
        (cond ((file-symlink-p from) (make-symbolic-link (file-symlink-p from) to t))
              ((file-directory-p from) (copy-directory from to keep-time parents))
              (t (copy-file from to t keep-time)))))
    (set-file-modes target (file-modes directory))
    (when keep-time (set-file-times target (file-attribute-modification-time (file-attributes directory))))))

(defun cd (directory)
  "Make DIRECTORY this buffer's `default-directory'."
  (unless (file-directory-p directory) (error "No such directory: %s" directory))
  (setq-local default-directory (file-name-as-directory (expand-file-name directory))))

(defun find-file-noselect (file &optional _nowarn rawfile _wildcards)
  "Return the buffer that visits FILE, making one if there is none. With RAWFILE, it has the file's bytes."
  (setq file (expand-file-name file))
  (or (get-file-buffer file)
      (let ((buffer (generate-new-buffer (file-name-nondirectory file))) done)
        (unwind-protect
            (with-current-buffer buffer
              (when rawfile (set-buffer-multibyte nil))
              (when (file-exists-p file) (insert-file-contents file t))
              (setq-local buffer-file-name file default-directory (file-name-directory file))
              (unless rawfile (set-auto-mode) (run-hooks 'find-file-hook))
              (setq done buffer))
          (unless done (kill-buffer buffer))))))

(defun find-file (file &optional _wildcards)
  "Make the buffer that visits FILE current, and return it."
  (set-buffer (find-file-noselect file)))

(defun save-buffer (&optional _backups)
  "Write this buffer to its file if it has changed."
  (when (buffer-modified-p)
    (unless buffer-file-name (error "Buffer %s visits no file" (buffer-name)))
    (run-hooks 'before-save-hook)
    (write-region nil nil buffer-file-name nil t)
    (run-hooks 'after-save-hook)))

(defun write-file (file &optional _confirm)
  "Make this buffer visit FILE, or if that is a directory's name a file in it, and save it there."
  (setq file (if (directory-name-p file)
                 (files--entry (file-name-nondirectory (or buffer-file-name (buffer-name))) file)
               (expand-file-name file)))
  (setq-local buffer-file-name file default-directory (file-name-directory file))
  (rename-buffer (file-name-nondirectory file) t)
  (set-buffer-modified-p t)
  (save-buffer))

(defun batch-byte-compile (&optional _noforce)
  "Check that each file of `command-line-args-left' can be read, and exit. No .elc file is needed or written."
  (dolist (file command-line-args-left)
    (with-temp-buffer
      (insert-file-contents file)
      (set-syntax-table emacs-lisp-mode-syntax-table)
      (condition-case error
          (while (progn (forward-comment (buffer-size)) (not (eobp)))
            (read (current-buffer)))
        (error (message "%s:%d: Error: %s" file (line-number-at-pos) (error-message-string error))
               (kill-emacs 1)))))
  (kill-emacs 0))

(defalias 'mkdir #'make-directory)
(defalias 'chmod #'set-file-modes)

(defun temporary-file-directory ()
  "Return the value of the variable of this name, since no directory is remote."
  temporary-file-directory)

(defun file-chase-links (filename &optional limit)
  "Follow FILENAME while it is a symbolic link, at most LIMIT times. Links among its directories stay."
  (let ((count 0) target)
    (while (and (not (eql count limit)) (setq target (file-symlink-p filename)))
      (when (> (cl-incf count) 100) (error "Apparent cycle of symbolic links for %s" filename))
      (setq filename (if (file-name-absolute-p target) target (concat (file-name-directory filename) target))))
    filename))
