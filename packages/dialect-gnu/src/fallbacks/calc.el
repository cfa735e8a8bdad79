;;; calc.el --- the calculator's arithmetic on integers  -*- lexical-binding: t -*-

(defvar calc--tokens nil "What is left of the formula that is being read.")

(defun calc--refuse ()
  (error "Only arithmetic on integers is built in: put Emacs's calc in `load-path'"))

(defun calc--take (&rest wanted)
  (and (member (car calc--tokens) wanted) (pop calc--tokens)))

(defun calc--factor ()
  (let ((value (cond ((calc--take "(") (prog1 (calc--sum) (or (calc--take ")") (calc--refuse))))
                     ((string-match-p "\\`[0-9]" (or (car calc--tokens) "")) (string-to-number (pop calc--tokens)))
                     (t (calc--refuse)))))
    (when (calc--take "!")
      (setq value (apply #'* (number-sequence 1 value))))
    (if (calc--take "^" "**") (math-pow value (calc--signed)) value)))

(defun calc--signed ()
  (if (calc--take "-") (- (calc--signed)) (calc--factor)))

(defun calc--product ()
  (let ((value (calc--signed)))
    (while (calc--take "*")
      (setq value (* value (calc--signed))))
    value))

;; In Calc, a product binds more tightly than a quotient.
(defun calc--quotient ()
  (let ((value (calc--product)) operator)
    (while (setq operator (calc--take "/" "%"))
      (let ((divisor (calc--product)))
        (setq value (cond ((equal operator "%") (mod value divisor))
                          ((zerop (% value divisor)) (/ value divisor))
                          (t (calc--refuse))))))
    value))

(defun calc--sum ()
  (let ((value (calc--quotient)) operator)
    (while (setq operator (calc--take "+" "-"))
      (setq value (funcall (intern operator) value (calc--quotient))))
    value))

(defun calc--split (formula arguments)
  (let ((start 0) tokens)
    (while (string-match "[0-9]+\\|\\*\\*\\|\\$+\\|[^ \t\n]" formula start)
      (let ((token (match-string 0 formula)))
        (setq start (match-end 0))
        (push (if (eq (aref token 0) ?$)
                  (calc--split (format "(%s)" (nth (1- (length token)) arguments)) nil)
                (list token))
              tokens)))
    (apply #'append (nreverse tokens))))

(defun calc-eval (formula &optional separator &rest arguments)
  "Return the value of FORMULA as a string, or as a number if SEPARATOR is `raw' or `rawnum'.
It may have integers, parentheses and + - * / % ^ !, and $, $$ and so on for ARGUMENTS."
  (unless (and (stringp formula) (memq separator '(nil num raw rawnum))) (calc--refuse))
  (let* ((calc--tokens (save-match-data (calc--split formula arguments)))
         (value (calc--sum)))
    (when calc--tokens (calc--refuse))
    (if (memq separator '(raw rawnum)) value (number-to-string value))))

(defun math-pow (base exponent)
  "Return the integer BASE to the power of the natural number EXPONENT."
  (if (and (integerp base) (natnump exponent)) (expt base exponent) (calc--refuse)))
