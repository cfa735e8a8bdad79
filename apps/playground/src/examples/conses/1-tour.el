;;; A first look

;; A list is a chain of conses.
(setq primes (list 2 3 4 5 7))

;; remove* copies what comes before the 4,
;; and shares the rest with the old list.
(remove* 4 primes)

;; sort* relinks the conses, so the variable
;; is left pointing into the middle.
(sort* primes #'> :key (lambda (n) (mod n 5)))

;; A range table maps ranges to values.
(let ((day (make-range-table)))
  (put-range-table 9 17 'work day)
  (put-range-table 12 14 'lunch day)
  day)
