(progn (setenv "TZ" "IST-5:30") (format-time-string "%T %z %Z" '(0 0))) ; => "05:30:00 +0530 IST"
(progn (setenv "TZ" "UTC") (list (getenv "TZ") (current-time-zone))) ; => ("UTC" (0 "UTC"))

(list (> (emacs-pid) 0) (sleep-for 0.001)) ; => (t nil)
