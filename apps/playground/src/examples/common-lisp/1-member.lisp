;;; member compares with eql

(defparameter *pairs* (list '(a b) '(c d)))

;; NIL here. XEmacs's member would use equal.
(member '(c d) *pairs*)

(member '(c d) *pairs* :test #'equal)
(member 'c *pairs* :key #'first)
