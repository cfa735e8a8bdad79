;;; Open and closed ends

(setq grades (make-range-table 'start-open-end-closed))

(progn (put-range-table 0 50 'fail grades)
       (put-range-table 50 80 'pass grades)
       (put-range-table 80 100 'merit grades))

;; 50 ends one range and is not in the next.
(get-range-table 50 grades)

#s(range-table type start-closed-end-closed
               data ((1 5) few (10 20) many))
