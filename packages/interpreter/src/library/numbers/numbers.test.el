(list (sin 0) (cos 0) (tan 0) (sinh 0) (cosh 0) (tanh 0) (asin 0) (acos 1) (asinh 0) (acosh 1) (atanh 0)) ; => (0.0 1.0 0.0 0.0 1.0 0.0 0.0 0.0 0.0 0.0 0.0)
(list (* 4 (atan 1)) (atan 0 -1) (exp 1)) ; => (3.141592653589793 3.141592653589793 2.718281828459045)
(list (sqrt 16) (cube-root 27) (log10 1000) (logb 1024)) ; => (4.0 3.0 3.0 10)
(list (ffloor 1.5) (fceiling 1.5) (fround 2.5) (ftruncate -1.5)) ; => (1.0 2.0 2.0 -1.0)
(list (floor* 7 2) (ceiling* 7 2) (round* 7 2) (truncate* -7 2)) ; => ((3 1) (4 -1) (4 -1) (-3 -1))
(list (lsh 1 4) (lsh 16 -2) (realp 1/2) (realp ?a)) ; => (16 4 t nil)
(list (integer-to-bit-vector 6) (bit-vector-to-integer #*110)) ; => (#*110 6)
(list (int-to-string 255 16) (string-to-int "12x") (digit-char 11 16)) ; => ("FF" 12 ?B)
(multiple-value-list (parse-integer " 12x" :junk-allowed t)) ; => (12 3)
(parse-integer "12x") ; => error: invalid-argument
(expt 7 (expt 10 10)) ; => error: overflow-error
(loop repeat 200 always (< -1 (random 3) 3)) ; => t
(let* ((a (make-random-state t)) (b (make-random-state a))) (list (random-state-p a) (= (random* 1000000 a) (random* 1000000 b)))) ; => (t t)
(< (abs (- (float-time) (float-time (current-time)))) 60) ; => t
(format-time-string "%Y-%m-%d %H:%M:%S" (encode-time 5 4 3 2 1 2000)) ; => "2000-01-02 03:04:05"

(mapcar #'canonicalize-number '(1 4/2 1.5 ?a)) ; => (1 2 1.5 97)
(list (degrees-to-radians 180) (radians-to-degrees pi)) ; => (3.141592653589793 180.0)
(list (max ?a) (min ?a 98.0) (max 1 ?a 2.0)) ; => (?a ?a ?a)
(max 1 'a) ; => error: wrong-type-argument
(list (= (expt 10.0 -5) 1e-5) (= (expt 2 -0.5) (sqrt 0.5))) ; => (t t)
(= (expt 7.0 19) 11398895185373144.0) ; => t
(list (floor* 5.5) (ceiling* 5.5 2) (round* 2.5) (truncate* -7 2.0)) ; => ((5 0.5) (3 -0.5) (2 0.5) (-3 -1.0))
