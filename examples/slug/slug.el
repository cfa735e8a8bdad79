;;; slug.el --- Turn titles into parts of URLs -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "27.1"))

;;; Code:

(require 'cl-lib)
(require 'subr-x)
(require 'ucs-normalize)

(defcustom slug-separator "-"
  "What stands between the words of a slug."
  :type 'string
  :group 'text)

(defun slug (title)
  "Return the words of TITLE in lower case and without accents, joined by `slug-separator'."
  (let* ((letters (ucs-normalize-NFD-string (downcase title)))
         (plain (replace-regexp-in-string (rx (any (#x300 . #x36f))) "" letters)))
    (string-join (split-string plain (rx (+ (not alnum))) t) slug-separator)))

(defun slug-headings ()
  "Return the slug of each Markdown heading of the current buffer."
  (save-excursion
    (goto-char (point-min))
    (cl-loop while (re-search-forward (rx bol (+ "#") " " (group (+ nonl))) nil t)
             collect (slug (match-string 1)))))

(provide 'slug)
;;; slug.el ends here
