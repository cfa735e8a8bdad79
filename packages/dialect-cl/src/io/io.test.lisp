;; The values are SBCL's.
(with-input-from-string (s "ab  (c) d") (list (read-char s) (peek-char nil s) (progn (unread-char (read-char s) s) (read-preserving-whitespace s)) (peek-char t s) (peek-char #\d s) (listen s) (read s) (listen s) (read-char s nil :end))) ; => (#\a #\b B #\( #\d T D NIL :END)
(with-input-from-string (s (format nil "a~%~%b")) (loop repeat 4 collect (multiple-value-list (read-line s nil)))) ; => (("a" NIL) ("" NIL) ("b" T) (NIL T))
(let (i) (list (with-input-from-string (s "x 12 34 56" :start 2 :end 8 :index i) (read s)) i)) ; => (12 5)
(let ((b (make-string 4 :initial-element #\-))) (list (read-sequence b (make-string-input-stream "abcdef" 4) :start 1) b)) ; => (3 "-ef-")
(with-input-from-string (s (format nil "~{~d ~}" (loop for i below 500 collect i))) (loop for n = (read s nil) while n sum n)) ; => 124750
(let ((s (make-string-input-stream ""))) (list (streamp s) (streamp 1) (typep s 'stream) (input-stream-p s) (output-stream-p s) (open-stream-p s) (with-open-stream (in s) (read in nil 0)) (open-stream-p s) (handler-case (read-char s) (error () :closed)))) ; => (T NIL T T NIL T 0 NIL :CLOSED)
(let ((s (make-string-output-stream))) (write-string "abc" s :start 1) (write-char #\d s) (terpri s) (prin1 "e" s) (finish-output s) (force-output s) (list (output-stream-p s) (get-output-stream-string s) (close s))) ; => (T "bcd\n\"e\"" T)
(list (multiple-value-list (read-from-string "; c" nil :none)) (multiple-value-list (read-from-string "a b" t nil :preserve-whitespace t)) (multiple-value-list (read-from-string "(a) b"))) ; => ((:NONE 3) (A 1) ((A) 4))
(let ((*standard-input* (make-string-input-stream "1 two"))) (list (read) (read-line))) ; => (1 "two")

(defstruct box top-item)
(let ((*print-case* :capitalize)) (prin1-to-string (list 'big-cat nil '|a b| :key (make-box) #\a))) ; => "(Big-Cat Nil |a b| :Key #S(Box :Top-Item Nil) #\\a)"
(let ((*print-base* 16)) (format nil "~a ~d ~s" '(255 -10/17 1.5) 255 (expt 2 70))) ; => "(FF -A/11 1.5) 255 400000000000000000"
(list (write-to-string 5 :base 2 :radix t) (write-to-string '(5 1/2) :radix t) (write-to-string 35 :base 36 :radix t) (write-to-string '(a "b") :case :downcase :escape nil) (write-to-string '(1 (2 (3)) 4) :level 2 :length 2)) ; => ("#b101" "(5. #10r1/2)" "#36rZ" "(a b)" "(1 (2 #) ...)")
(list (write-to-string ''(a #'b) :pretty t) (write-to-string '`(a ,b ,@c) :pretty t) (with-output-to-string (s) (write "a" :stream s) (pprint '(a 'b) s))) ; => ("'(A #'B)" "`(A ,B ,@C)" "\"a\"\n(A 'B)")
(let ((*print-base* 2) (*print-case* :downcase)) (with-standard-io-syntax (prin1-to-string '(a 5)))) ; => "(A 5)"
(let ((a (make-array '(1 2) :initial-element "s"))) (setf (aref a 0 0) a) (list (write-to-string a :circle t) (princ-to-string #2A(("s" #\c))))) ; => ("#1=#2A((#1# \"s\"))" "#2A((s c))")
(format nil "~10<a~>|~10@<a~>|~10:@<a~>|~11<a~;b~;c~>|~10:<a~;b~>|~10:@<a~;b~>|~,,2,'*<a~;b~>|~3,4<abcd~>|~12<a~;b~;c~;d~>|") ; => "         a|a         |    a     |a    b    c|    a    b|  a   b   |a**b|   abcd|a  b   c   d|"
(format nil "~15<~s~;~^~s~;~^~s~>|~15<~s~;~^~s~;~^~s~>" 'a 'b 'c 'd) ; => "A      B      C|              D"
(format nil "~{~<~%~1,12:;~a~> ~}" '(one two three four five six)) ; => "ONE TWO \nTHREE FOUR \nFIVE SIX "
(format nil "a~5tb~5tc~3,4@td~0,8te|") ; => "a    b c    d   e|"
(format nil "~5,3a|~,,2,'.a|~10,,,'*@a|~6s|~:a" 'abcdef 'a 'b "c" nil) ; => "ABCDEF|A..|*********B|\"c\"   |()"
(format nil "~3,2f ~4,2,,'#f ~7,2,,,'0f ~@f ~,0f ~,20f ~f ~,2f ~,3f ~4f" 0.5 123.456 1.5 2 2.7 0.5 1e-4 -0.001 1234567 0.125) ; => ".50 #### 0001.50 +2.0 3. 0.50000000000000000000 0.0001 -0.00 1234567.000 .125"
(format nil "~$ ~3,4$ ~,,8$ ~,,8,'*:@$ ~,2e" 2.5 1.5 -3 4 1234.5) ; => "2.50 0001.500    -3.00 +***4.00 1.23e+3"
(format nil "~:{~a~:^, ~}|~{x~:}|~{~}|~2{~a~}|~@{~a~#[~; and ~:;, ~]~}" '((a) (b)) nil "<~a>" '(1 2) '(1 2 3) 'x 'y 'z) ; => "A, B|x|<1><2>|12|X, Y and Z"
(format nil "~@(~a~) ~:@(~a~) ~(~a~) ~8,'0b ~o ~3r ~:c ~d ~:p ~d famil~:@p" "hi THERE" "a" 'b 5 8 5 #\Space 1 2) ; => "Hi there A b 00000101 10 12 Space 1  2 families"
(let ((*query-io* (make-two-way-stream (make-string-input-stream (format nil "y~%no~%")) (make-broadcast-stream)))) (list (y-or-n-p "Sure?") (yes-or-no-p "Really?"))) ; => (T NIL)
(with-output-to-string (a) (with-output-to-string (b) (format (make-broadcast-stream a b) "x~a" 1))) ; => "x1"
(format nil "~,2f ~,1f ~,2f ~$ ~8,3f ~,2f" 2.675d0 0.25 1/3 1d21 -3.14159 100) ; => "2.67 0.3 0.33 1000000000000000000000.00   -3.142 100.00"
(format nil "~10,2e|~:d|~10:d|~r|~@r|~:(~r~)" 12345.678 -1234 1234 1000001 14 42) ; => "   1.23e+4|-1,234|     1,234|one million one|XIV|Forty-Two"
(format nil "~&a~%~&b~2&c~v@a~vd" 3 'x 4 5) ; => "a\nb\n\nc  X   5"
(format nil "~10,2,2e|~,0e|~,3,,2e|~,3,,0e|~,4,,-1e|~8e|~5,2,,,'*e|~9,2,1,,,'_,'de" 1234.5625 1234.5625 1234.5625 1234.5625 1234.5625 1234.5625 1234.5625 1234.5625) ; => "  1.23e+03|1.e+3|12.35e+2|0.123e+4|0.0123e+5|1.235e+3|*****|__1.23d+3"
(format nil "~g|~12,3g|~,2g|~12,3g" 0.5 3.14159 1234.5625 0.00390625) ; => "0.5    |    3.14    |1.23e+3|    3.906e-3"
(format nil "~2f|~4f|~3f|~4f|~4f|~,1,2f" 3.14159 12345.678 9.996 9.996 'a 0.5) ; => "3.|12346.|10.|10.0|A   |50.0"
(length (format nil "~,120f" 0.5)) ; => 122
(format nil "~r|~:r|~:@r|~[a~:;b~]" (expt 10 20) (1+ (expt 10 33)) 1994 (expt 10 30)) ; => "one hundred quintillion|one decillion first|MDCCCCLXXXXIIII|b"
(mapcar (lambda (control) (format nil control)) '("a~1,2,3^b" "a~3,2,1^b" "a~'a,'a^b" "a~'a,'b^b" "a~0^b")) ; => ("a" "ab" "a" "ab" "a")
(format nil "~37r" 5) ; => error: args-out-of-range
(format nil "~?" 5 nil) ; => error: wrong-type-argument
(format nil "~5f|~5f|~4f|~8e|~9,2,1,,'*e" 1.9999 1.1001 0.0001 1.99999 1e10) ; => "  2.0|  1.1| 0.0|  2.0e+0|*********"
;; The standard fixes the digits before the point, and the width. SBCL keeps to neither after a carry.
(format nil "~,2e|~7e|~4f|~2f" 9.999 9.99999e9 9.999 0.99) ; => "1.00e+1|1.0e+10|10.0|1."
