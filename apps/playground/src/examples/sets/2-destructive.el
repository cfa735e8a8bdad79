;;; nunion reuses conses

(setq left (list 'a 'b 'c) right (list 'b 'd))

;; The result is made of the arguments' own conses,
;; so the old lists are spent.
(nunion left right)
