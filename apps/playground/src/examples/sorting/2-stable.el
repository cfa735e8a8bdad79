;;; Keys, stability and vectors

;; Words of one length keep their order.
(sort* (list "plum" "fig" "pear" "yam") #'< :key #'length)

;; A vector is sorted where it is.
(setq v (vector 3 1 2))
(sort* v #'>)

(merge 'list (list 1 4) (list 2 3) #'<)
