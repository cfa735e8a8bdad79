;;; member* returns a tail

(setq fruit (list "fig" "pear" "plum" "lime"))

;; The default test is eql, which tells
;; two strings apart even if they look alike.
(member* "plum" fruit)

;; The answer is no copy: it is the list's own tail.
(member* "plum" fruit :test #'equal)

;; The key is applied to the elements, not the item.
(member* ?p fruit :key (lambda (name) (aref name 0)))
