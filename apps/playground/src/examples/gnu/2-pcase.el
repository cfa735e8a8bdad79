;;; Patterns with pcase and rx  -*- lexical-binding: t -*-

(defun derivative (expression)
  (pcase expression
    ('x 1)
    ((pred atom) 0)
    (`(+ ,a ,b) `(+ ,(derivative a) ,(derivative b)))
    (`(* ,a ,b) `(+ (* ,(derivative a) ,b) (* ,a ,(derivative b))))))

(derivative '(* x 3))

(pcase "version 28.2"
  ((rx (let major (+ digit)) "." (let minor (+ digit)))
   (mapcar #'string-to-number (list major minor))))
