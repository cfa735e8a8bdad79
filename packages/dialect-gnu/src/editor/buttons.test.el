;; -*- lexical-binding: t -*-
(define-button-type 'link 'action (lambda (button) (setq pressed (button-label button))))
(with-temp-buffer (insert "a ") (insert-text-button "go" 'type 'link) (insert " b") (let ((it (button-at 3))) (button-put it 'n 1) (button-activate it) (list (button-start it) (button-end it) (button-get it 'n) pressed (button-at 1)))) ; => (3 5 1 "go" nil)
(with-temp-buffer (insert "ab") (make-button 1 2 'n 1) (make-text-button 2 3 'n 2) (list (button-label (insert-button "c")) (button-get (button-at 1) 'n) (button-get (button-at 2) 'n))) ; => ("c" 1 2)
(list (format-prompt "Size of %s" 3 "it") (format-prompt "Name" nil)) ; => ("Size of it (default 3): " "Name: ")
(cl-letf (((symbol-function 'read-string) (lambda (&rest _) "y"))) (y-or-n-p "Go? ")) ; => t
(progn (defvar seen nil) (dolist (item '("a" "a" "" "b" "c")) (add-to-history 'seen item 2)) seen) ; => ("c" "b")
(progn (defvar table (lazy-completion-table table (lambda () '("ab" "ac")))) (all-completions "a" table)) ; => ("ab" "ac")
(let ((timer (timer-create)) ran) (timer-set-time timer (timer-relative-time nil 0.001)) (timer-set-function timer (lambda (x) (setq ran x)) '(1)) (timer-activate timer) (sleep-for 0.02) ran) ; => 1
(let ((widget (list (define-widget 'mine nil "Doc." :a 1)))) (widget-put widget :b 2) (list (widget-get widget :a) (widget-get widget :b))) ; => (1 2)
(list (make-mode-line-mouse-map 'mouse-1 'ignore) (car (easy-menu-binding (easy-menu-create-menu "M" nil)))) ; => ((keymap (mode-line keymap (mouse-1 . ignore))) menu-item)
(list (coding-system-get 'latin-1 :mime-charset) (car (sort-coding-systems (list 'iso-latin-1 'utf-8))) (and (memq 'utf-8 (coding-system-list)) t)) ; => (iso-8859-1 utf-8 t)
(let ((bytes (make-string 2 ?a)) (text (copy-sequence "éa"))) (aset bytes 0 200) (aset text 1 200) (list (multibyte-string-p bytes) (aref bytes 0) text)) ; => (nil 200 "éÈ")
(list (dont-compile 1 2) (function-equal 'car 'car) pi) ; => (2 t 3.141592653589793)
(let ((map (make-keymap))) (define-key map "a" 'one) (define-key map "\C-cb" 'two) (define-key map [f1] 'three) (define-key (copy-keymap map) "\C-cb" 'other) (list (aref (nth 1 map) ?a) (lookup-key map "\C-cb") (cddr map) (where-is-internal 'one map))) ; => (one two ((f1 . three)) ([97]))
(with-temp-buffer (let ((here (current-buffer))) (save-window-excursion (set-buffer "*scratch*")) (save-selected-window (eq here (current-buffer))))) ; => t
(progn (defun computed () (:documentation (concat "A" "B")) 1) (list (computed) (documentation 'computed))) ; => (1 "AB")
(list (window-width) (window-body-width) (frame-width) (- (frame-height) (window-height))) ; => (80 80 80 1)
(progn (define-fringe-bitmap 'dot [1]) (list (display-popup-menus-p) (display-supports-face-attributes-p '(:box t)))) ; => (nil nil)
(with-temp-buffer (insert-text-button "a") (insert-text-button "b") (button-label (button-at 1))) ; => "a"
