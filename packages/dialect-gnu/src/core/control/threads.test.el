;; -*- lexical-binding: t -*-
(let* ((n 0) (thread (make-thread (lambda () (cl-incf n)) "a"))) (list (threadp thread) (thread-name thread) (progn (thread-join thread) n) (thread-live-p thread))) ; => (t "a" 1 nil)
(let* ((lock (make-mutex "m")) (n 0) (threads (cl-loop repeat 5 collect (make-thread (lambda () (with-mutex lock (let ((seen n)) (sleep-for 0.001) (setq n (1+ seen))))))))) (mapc #'thread-join threads) (list n (mutexp lock) (mutex-name lock))) ; => (5 t "m")
(let (done) (make-thread (lambda () (setq done t))) (while (not done) (thread-yield)) done) ; => t
(let (done) (make-thread (lambda () (setq done t))) (while (not done) (sleep-for 0.01)) (equal (all-threads) (list (current-thread)))) ; => t
(progn (thread-join (make-thread (lambda () (error "No")))) (thread-last-error t)) ; => (error "No")
(let* ((lock (make-mutex)) (ready (make-condition-variable lock "r")) done) (mutex-lock lock) (make-thread (lambda () (with-mutex lock (setq done t) (condition-notify ready)))) (while (not done) (condition-wait ready)) (mutex-unlock lock) (list done (condition-variable-p ready) (condition-name ready) (eq (condition-mutex ready) lock))) ; => (t t "r" t)
