;;; Looking up and changing

(setq stock (list (cons 'fig 3) (cons 'pear 0) (cons 'plum 8)))

;; The result is the alist's own pair...
(assq 'pear stock)

;; ...so changing it changes the alist.
(setcdr (assq 'pear stock) 12)

(rassoc* 10 stock :test #'<)
