;;; delete* splices in place

(setq numbers (list 0 1 0 2 3))

;; No cons is made. The second 0 is bypassed, but
;; the variable still points at the first.
(delete* 0 numbers)

;; So always keep the result.
(setq numbers (delete* 0 numbers))
