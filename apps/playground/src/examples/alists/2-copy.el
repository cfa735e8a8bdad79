;;; Shadowing and copying

(setq colours (list (cons 'sky 'blue) (cons 'sea 'green)))

;; A new pair in front hides the old one.
(acons 'sky 'grey colours)

;; copy-sequence shares the pairs; copy-alist does not.
(copy-sequence colours)
(copy-alist colours)
