;;; Where a variable points after sort*

(setq scores (list 30 10 50 20 40))

;; Each car stays in its cons, and the cdrs change.
;; The variable still points at the cons that holds 30.
(sort* scores #'<)

;; That is why some scores now seem to be lost.
scores
