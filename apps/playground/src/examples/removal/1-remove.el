;;; remove* shares a tail

(setq numbers (list 1 0 2 0 3 4))

;; The copy ends at the last cons that is removed.
(remove* 0 numbers)

;; Remove less, and more is shared.
(remove* 0 numbers :count 1)
