;;; Splitting and joining

(setq table (make-range-table))
(put-range-table 0 30 'low table)

;; A put splits what it overlaps.
(put-range-table 10 20 'high table)

;; Ranges that touch and have eq values are joined.
(put-range-table 20 25 'high table)

(remove-range-table 4 7 table)
