;;; Union and intersection

(setq odd (list 1 3 5 7) prime (list 2 3 5))

;; The second list becomes the result's tail.
(union odd prime)

;; :stable keeps the order of the arguments.
(union odd prime :stable t)
(intersection odd prime :stable t)
(set-exclusive-or odd prime :stable t)
(subsetp '(3 5) prime)
