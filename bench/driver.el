;; Times one call of `bench-run', and prints its result and the microseconds that it took.
(let* ((start (current-time))
       (result (bench-run))
       (end (current-time))
       (seconds (+ (* 65536 (- (nth 0 end) (nth 0 start))) (- (nth 1 end) (nth 1 start)))))
  (princ (format "%s %d\n" result (+ (* 1000000 seconds) (- (nth 2 end) (nth 2 start))))))
