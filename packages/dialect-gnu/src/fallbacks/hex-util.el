;;; hex-util.el --- bytes as hexadecimal digits  -*- lexical-binding: t -*-

(defun encode-hex-string (string)
  "Return two hexadecimal digits for each byte of STRING."
  (mapconcat (lambda (byte) (format "%02x" byte)) string ""))

(defun decode-hex-string (string)
  "Return the bytes that the pairs of hexadecimal digits in STRING stand for."
  (let ((digit (lambda (char) (or (cl-digit-char-p char 16) (error "Invalid hexadecimal digit `%c'" char)))))
    (apply #'unibyte-string
           (cl-loop for index below (length string) by 2
                    collect (+ (* 16 (funcall digit (aref string index))) (funcall digit (aref string (1+ index))))))))
