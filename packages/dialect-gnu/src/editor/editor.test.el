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
(cadr (should-error (find-library-name "none"))) ; => "Can't find library"

(let ((global-map (make-sparse-keymap))) (use-global-map (define-keymap "a" 'x)) (keymap-global-set "b" 'y) (global-unset-key "a") (current-global-map)) ; => (keymap (98 . y) (97))
(with-temp-buffer (use-local-map (easy-mmode-define-keymap '(("a" . x)))) (keymap-local-set "b" 'y) (local-unset-key "a") (current-local-map)) ; => (keymap (98 . y) (97))
(progn (define-prefix-command 'pre) (define-key pre "a" 'x) (define-key-after pre [b] 'y) (substitute-key-definition 'x 'z pre) pre) ; => (keymap (97 . z) (b . y))
(let ((map (make-keymap))) (suppress-keymap map) (lookup-key map "7")) ; => digit-argument
(let ((menu (easy-menu-create-menu "M" nil))) (easy-menu-add-item menu nil ["A" b]) (easy-menu-add menu) (lookup-key menu [a])) ; => b
(let ((map (make-keymap))) (easy-menu-do-define nil map nil '("M" ["a" b])) (lookup-key map [menu-bar m a])) ; => b
(progn (easy-mmode-define-minor-mode old-mode "Old." nil " Old" nil :global t) (custom-set-minor-mode 'old-mode t) old-mode) ; => t
(progn (define-global-minor-mode every-mode my-mode ignore) (add-minor-mode 'x " X") (list (every-mode) (car minor-mode-alist))) ; => (t (x " X"))
(with-temp-buffer (setq log nil) (delay-mode-hooks (prog-mode)) (list log (progn (run-mode-hooks) log))) ; => (nil (prog))
(provided-mode-derived-p 'emacs-lisp-mode 'prog-mode) ; => prog-mode
(with-temp-buffer (let ((buffer-file-name "a.txt")) (set-auto-mode)) major-mode) ; => text-mode
(progn (define-abbrev-table 'my-abbrevs '(("a" "and"))) (symbol-value (intern "a" my-abbrevs))) ; => "and"
(progn (custom-declare-face 'heir '((t :inherit my-face)) "Heir.") (list (face-attribute 'heir :weight nil t) (face-documentation 'heir))) ; => (bold "Heir.")
(progn (set-face-attribute (make-face 'new) nil :height 2) (define-obsolete-face-alias 'old 'new "1") (list (face-attribute 'old :height) (car (face-list)))) ; => (2 new)
(progn (font-lock-remove-keywords 'toy-mode '("a")) (caadr (assq 'toy-mode font-lock-keywords-alist))) ; => nil
(progn (define-button-type 'base 'face 'bold) (button-type-get (define-button-type 'heir :supertype 'base) 'face)) ; => bold
(let ((timer (run-with-timer 9 nil #'ignore))) (run-with-idle-timer 1 t #'car) (cancel-timer timer) (cancel-function-timers #'car) (list (timerp timer) timer-list timer-idle-list)) ; => (t nil nil)

(setq need-a-display
      (list
        #'selected-window #'selected-frame #'window-buffer #'window-point #'window-start #'window-end
        #'window-list #'frame-list #'select-window
        #'other-window #'split-window #'delete-window #'delete-other-windows #'quit-window #'set-window-buffer
        #'display-buffer #'switch-to-buffer-other-window #'recenter #'scroll-up #'scroll-down #'make-frame
        #'x-popup-menu #'popup-menu #'read-event #'read-char #'read-key #'read-key-sequence
        #'execute-kbd-macro #'recursive-edit #'font-lock-ensure #'font-lock-fontify-buffer
        #'font-lock-fontify-region))
(seq-every-p (lambda (each) (string-search "needs a display" (cadr (should-error (funcall each))))) need-a-display) ; => t
(setq give-nil
      (list
        #'display-graphic-p #'display-color-p #'display-images-p #'window-system #'get-buffer-window
        #'get-buffer-window-list #'windowp #'window-live-p #'framep #'frame-live-p #'minibufferp
        #'active-minibuffer-window #'input-pending-p #'image-type-available-p #'redisplay
        #'force-mode-line-update #'font-lock-flush #'ding #'beep))
(seq-some #'funcall give-nil) ; => nil
(let ((n 0)) (list (floatp (car (benchmark-run 3 (cl-incf n)))) n (>= (benchmark-elapse (sleep-for 0.02)) 0.01))) ; => (t 3 t)
(list (stringp (documentation 'process-lines)) (funcall (byte-compile (lambda (x) (* 2 x))) 2)) ; => (t 4)
(let ((own (make-sparse-keymap)) (other (make-sparse-keymap))) (define-key own "a" nil) (define-key other "a" 'x) (list (lookup-key (list own other) "a") (lookup-key (make-composed-keymap own other) "a"))) ; => (x nil)
(list (kbd "3*a b ;; c") (key-description [?\C-\M-i (1 . 5)])) ; => ("aaab" "C-M-i C-a..C-e")
(progn (define-minor-mode half-mode "On from 1.") (half-mode 0.5)) ; => nil
(let ((runs 0)) (run-at-time 0 0 (lambda () (cl-incf runs))) (sleep-for 0.02) runs) ; => 1
(let ((m (make-keymap)) (p (make-sparse-keymap))) (define-key p "a" 'x) (define-key p [t] 'd) (set-keymap-parent m p) (define-key m "a" nil) (list (lookup-key m "a" t) (lookup-key m "b" t) (aref (cadr m) ?a) (where-is-internal 'x (list m)) (progn (define-key m "ab" 'y) (lookup-key m "ab")))) ; => (nil d t nil y)
(let ((m (make-keymap)) (p (make-sparse-keymap))) (define-key p "a" 'x) (set-keymap-parent m p) (define-key m "a" 'y) (keymap-unset m "a" t) (lookup-key m "a")) ; => x
(let ((m (make-sparse-keymap))) (define-key m [remap old] 'new) (define-key m "a" 'old) (define-key m "b" 'new) (list (where-is-internal 'new m) (where-is-internal 'old m) (where-is-internal 'new m nil nil t) (command-remapping 'old nil m) (command-remapping 'new nil m))) ; => (([98] [97]) ([98] [97]) ([98] [remap old]) new nil)
(let ((m (make-sparse-keymap))) (define-key m "ab" 'x) (define-key m [f1] 'x) (define-key m [menu-bar q] 'y) (list (where-is-internal 'x m t) (where-is-internal 'x m 'non-ascii) (where-is-internal 'y m t))) ; => ([97 98] [f1] nil)
(let ((m (make-sparse-keymap))) (global-set-key [f9] 'global-too) (define-key m "a" 'global-too) (list (where-is-internal 'global-too m) (where-is-internal 'global-too (list m)))) ; => (([97] [f9]) ([97]))
