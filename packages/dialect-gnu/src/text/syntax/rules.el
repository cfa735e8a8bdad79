;;; Making a `syntax-propertize-function' from regexps  -*- lexical-binding: t -*-

(defmacro syntax-propertize-rules (&rest rules)
  "Make a function for `syntax-propertize-function'.  Each rule is (REGEXP (GROUP SYNTAX)...).
SYNTAX is a descriptor, or a form that gives nil or what a syntax table holds."
  `(lambda (start end)
     (internal--apply-syntax-rules
      start end
      (list ,@(mapcar
               (lambda (rule)
                 `(cons ,(car rule)
                        (lambda ()
                          ,@(mapcar (lambda (action)
                                      `(internal--put-syntax ,(car action) (lambda () ,(cadr action))))
                                    (cdr rule)))))
               rules)))))

(defun internal--put-syntax (group choose)
  (when (match-beginning group)
    (let* ((start (match-beginning group)) (end (match-end group)) (syntax (funcall choose)))
      (when syntax
        (put-text-property start end 'syntax-table (if (stringp syntax) (string-to-syntax syntax) syntax))))))

(defun internal--apply-syntax-rules (start end rules)
  "Call the function of whichever of RULES matches first, with point after its match, and so on up to END."
  (let ((any (mapconcat (lambda (rule) (concat "\\(?:" (car rule) "\\)")) rules "\\|")))
    (goto-char start)
    (while (and (< (point) end) (re-search-forward any end t))
      (let ((from (goto-char (match-beginning 0))) (untried rules))
        (while (and untried (not (looking-at (caar untried))))
          (pop untried))
        (when untried
          (goto-char (match-end 0))
          (funcall (cdar untried)))
        (goto-char (max (point) (1+ from)))))))

(defun syntax-propertize-wholelines (beg end)
  "Return the ends of the whole lines that hold the text from BEG to END, as a pair."
  (save-excursion
    (cons (progn (goto-char beg) (line-beginning-position))
          (progn (goto-char end) (if (bolp) end (line-beginning-position 2))))))

(defun syntax-propertize-multiline (beg end)
  "Return BEG and END as a pair, each moved out of any text with a `syntax-multiline' property."
  (cons (if (get-text-property beg 'syntax-multiline)
            (previous-single-property-change (1+ beg) 'syntax-multiline nil (point-min))
          beg)
        (or (text-property-any end (point-max) 'syntax-multiline nil) (point-max))))
