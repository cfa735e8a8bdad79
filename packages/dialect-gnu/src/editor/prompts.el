;;; prompts.el --- Questions, whose answers are lines of standard input  -*- lexical-binding: t -*-

(defun format-prompt (prompt default &rest args)
  "Return PROMPT, formatted with ARGS, with a note of DEFAULT if there is one, and a colon."
  (let ((default (if (consp default) (car default) default)))
    (concat (if args (apply #'format prompt args) prompt)
            (and default (not (equal default "")) (format " (default %s)" default))
            ": ")))

(defun internal--ask (prompt yes no)
  (let (answer)
    (while (not (member answer (list yes no)))
      (setq answer (downcase (read-string (format "%s(%s or %s) " prompt yes no)))))
    (equal answer yes)))

(defun y-or-n-p (prompt) "Ask PROMPT until the answer is y or n, and return t for y." (internal--ask prompt "y" "n"))
(defun yes-or-no-p (prompt) "Like `y-or-n-p', for PROMPT and whole words." (internal--ask prompt "yes" "no"))

(defun completing-read (prompt _collection &optional _predicate _require-match _initial _history default _inherit)
  "Return the answer to PROMPT, or DEFAULT if that is empty."
  (let ((answer (read-string prompt)))
    (if (and default (equal answer "")) (if (consp default) (car default) default) answer)))

(defun read-number (prompt &optional default _history)
  "Ask PROMPT until the answer is a number, or is empty and there is a DEFAULT."
  (let (answer)
    (while (not (numberp answer))
      (let ((text (read-string prompt)))
        (setq answer (if (equal text "") (or (car-safe default) default) (ignore-errors (read text))))))
    answer))

(defun add-to-history (variable item &optional limit keep-all)
  "Put ITEM first in the list in VARIABLE, and keep LIMIT of them. Unless KEEP-ALL, skip an empty or repeated ITEM."
  (let ((items (symbol-value variable)) (limit (or limit (get variable 'history-length) history-length)))
    (when (and (listp items) (or keep-all (not (or (equal item "") (equal item (car items))))))
      (push item items)
      (set variable (if (integerp limit) (take limit items) items)))))

(defmacro lazy-completion-table (variable function)
  "Return a completion table that, when first used, sets VARIABLE to the table that FUNCTION returns."
  `(completion-table-dynamic (lambda (_) (when (functionp ,variable) (setq ,variable (funcall #',function))) ,variable)))
