;; -*- lexical-binding: t -*-
(kbd "C-M-a <f5> S-<up> <C-down> RET C-% é") ; => [134217729 f5 S-up C-down 13 67108901 233]
(list (kbd "a b") (read-kbd-macro "SPC") (key-parse "C-a")) ; => ("ab" " " [1])
(key-description [3 ?a f5 27 ?x ?\M-y 32 C-up 0 ?\C-%]) ; => "C-c a <f5> M-x M-y SPC C-<up> C-@ C-%"
(list (single-key-description 'f1 t) (event-convert-list '(control ?a))) ; => ("f1" 1)
(list (key-valid-p "C-c <f1>") (key-valid-p "M-C-a")) ; => (t nil)

(setq map (make-sparse-keymap "P"))
(progn (define-key map "\C-ca" 'a) (define-key map "\M-x" 'b) map) ; => (keymap (27 keymap (120 . b)) (3 keymap (97 . a)) "P")
(list (lookup-key map "\C-cab") (lookup-key map "zz") (lookup-key map (kbd "M-x"))) ; => (2 1 b)
(where-is-internal 'b map) ; => ([134217848])
(cadr (should-error (define-key map "\C-cab" 'c))) ; => "Key sequence C-c a b starts with non-prefix key C-c a"
(setq child (make-keymap))
(progn (set-keymap-parent child map) (keymap-set child "C-c b" 'c) (eq (keymap-parent child) map)) ; => t
(list (keymap-lookup child "C-c a") (keymap-lookup child "C-c b") (keymap-lookup map "C-c b")) ; => (a c nil)
(let ((copy (copy-keymap map))) (keymap-unset copy "C-c a" t) (list (lookup-key copy "\C-c") (lookup-key map "\C-ca"))) ; => ((keymap) a)
(let (all) (map-keymap (lambda (event _) (push event all)) (make-composed-keymap map)) all) ; => (3 27)
(progn (defvar-keymap my-map :doc "Mine." :parent map "q" #'quit) (list (keymapp my-map) (lookup-key my-map "q"))) ; => (t quit)
(progn (global-set-key "\C-cz" 'z) (key-binding "\C-cz")) ; => z
(with-temp-buffer (local-set-key "\C-cz" 'y) (list (key-binding "\C-cz") (length (current-active-maps)))) ; => (y 2)
(progn (easy-menu-define my-menu map "Menu." '("M" ["a" b] "--")) my-menu) ; => (keymap "M" (a menu-item "a" b) (nil menu-item "--"))

(defvar log nil)
(define-minor-mode my-mode "Mine." :lighter " My" :keymap '(("a" . b)) (push my-mode log))
(with-temp-buffer (list (my-mode) (key-binding "a") (my-mode 'toggle) (my-mode 0) (my-mode t) log)) ; => (t b nil nil t (t nil nil t))
(list my-mode (assq 'my-mode minor-mode-alist)) ; => (nil (my-mode " My"))
(define-globalized-minor-mode all-my-mode my-mode my-mode :predicate '(text-mode))
(with-temp-buffer (all-my-mode) (list my-mode (progn (text-mode) my-mode) (progn (all-my-mode -1) my-mode))) ; => (nil t nil)
(define-derived-mode toy-mode prog-mode "Toy" :after-hook (push 'after log) (push 'body log) (modify-syntax-entry ?# "<"))
(add-hook 'prog-mode-hook (lambda () (push 'prog log)))
(add-hook 'toy-mode-hook (lambda () (push 'toy log)))
(with-temp-buffer (setq log nil) (toy-mode) (list log mode-name (char-syntax ?#) (derived-mode-p 'text-mode 'prog-mode))) ; => ((after toy prog body) "Toy" 60 prog-mode)
(with-temp-buffer (emacs-lisp-mode) (list (char-syntax ?\;) comment-start (progn (fundamental-mode) major-mode))) ; => (60 ";" fundamental-mode)
(with-temp-buffer (special-mode) buffer-read-only) ; => t

(defface my-face '((t :weight bold)) "Mine." :group 'faces) ; => my-face
(list (face-attribute 'my-face :weight) (face-attribute 'my-face :slant) (facep 'no-face)) ; => (bold unspecified nil)
(progn (font-lock-add-keywords 'toy-mode '("a")) (assq 'toy-mode font-lock-keywords-alist)) ; => (toy-mode (("a")))
(progn (define-widget 'my-type 'lazy "Mine." :tag "My") (get 'my-type 'widget-type)) ; => (lazy :tag "My")

(let (ran) (run-at-time 0 nil (lambda () (setq ran t))) (list ran (sleep-for 0.05) ran)) ; => (nil nil t)
(with-timeout (0.01 'late) (sit-for 60)) ; => late
(cadr (should-error (selected-window))) ; => "‘selected-window’ needs a display, and xelisp has none"
(progn (require 'find-func) (boundp 'find-function-space-re)) ; => t
