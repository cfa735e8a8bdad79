;;; major-modes.el --- The modes that others come from  -*- lexical-binding: t -*-

(defun fundamental-mode ()
  "Make this buffer's major mode the plainest one."
  (interactive)
  (kill-all-local-variables)
  (run-mode-hooks))

(define-derived-mode prog-mode nil "Prog"
  "The major mode from which those for programs come."
  (setq-local parse-sexp-ignore-comments t))

(define-derived-mode text-mode nil "Text" "The major mode for prose.")

(define-derived-mode special-mode nil "Special"
  "The major mode from which those for read-only displays come."
  (setq buffer-read-only t))

(define-derived-mode lisp-data-mode prog-mode "Lisp-Data"
  "The major mode for data in Lisp's syntax."
  (setq-local comment-start ";" comment-start-skip ";+ *" comment-end ""))

(define-derived-mode emacs-lisp-mode lisp-data-mode "ELisp" "The major mode for Emacs Lisp.")
(define-derived-mode lisp-interaction-mode emacs-lisp-mode "Lisp Interaction" "The major mode for trying Emacs Lisp.")

(define-derived-mode lisp-mode lisp-data-mode "Lisp"
  "The major mode for Common Lisp."
  (modify-syntax-entry ?\[ "_")
  (modify-syntax-entry ?\] "_")
  (modify-syntax-entry ?# "' 14")
  (modify-syntax-entry ?| "\" 23bn"))

(defun set-auto-mode (&optional _keep-mode-if-same)
  "Call the major mode that `auto-mode-alist' has for this buffer's file, if any."
  (let ((mode (and buffer-file-name (assoc-default buffer-file-name auto-mode-alist #'string-match-p))))
    (when (functionp mode) (funcall mode))))
