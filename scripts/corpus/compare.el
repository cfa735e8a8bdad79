;; For GNU Emacs: tells whether each FILE.printed in a directory holds the same data as FILE.el.  -*- lexical-binding: t -*-
(defun corpus-data (file coding)
  "The data of FILE, each as Emacs prints it: `equal' cannot compare cycles, hash tables or uninterned symbols."
  (with-temp-buffer
    (let ((coding-system-for-read coding) (print-circle t) (print-gensym t) (data nil))
      (insert-file-contents file)
      (condition-case nil
          (while t (push (prin1-to-string (read (current-buffer))) data))
        (end-of-file (nreverse data))))))

(let ((same 0) (files (directory-files (pop command-line-args-left) t "\\.el\\'")))
  (dolist (file files)
    (if (equal (corpus-data file nil)
               (corpus-data (concat (file-name-sans-extension file) ".printed") 'utf-8-unix))
        (setq same (1+ same))
      (princ (format "Differs: %s\n" (file-name-nondirectory file)))))
  (princ (format "GNU Emacs finds the same data in %d of %d files\n" same (length files))))
