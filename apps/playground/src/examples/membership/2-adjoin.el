;;; adjoin adds what is missing

(setq tags (list 'lisp 'emacs))

;; Already there: the very same list.
(adjoin 'emacs tags)

;; New: one cons in front of the old list.
(adjoin 'xemacs tags)
