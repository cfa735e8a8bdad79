;; -*- lexical-binding: t -*-
(defmacro answering (lines form)
  `(let ((left ',lines)) (cl-letf (((symbol-function 'read-string) (lambda (&rest _) (pop left)))) ,form)))
(answering ("y" "YES" "no") (list (yes-or-no-p "Go? ") (yes-or-no-p "Go? "))) ; => (t nil)
(answering ("a" "") (list (completing-read "Which: " '("a")) (completing-read "Which: " nil nil nil nil nil "b"))) ; => ("a" "b")
(answering ("x" "12" "") (list (read-number "How many: ") (read-number "How many: " 3))) ; => (12 3)
(list (defined-colors) (font-lock-refresh-defaults) (font-lock-mode 1) (jit-lock-register #'ignore) (jit-lock-unregister #'ignore)) ; => (nil nil nil nil nil)
(list (tool-bar-local-item "a" 'b 'c nil) (tool-bar-local-item-from-menu 'a "b" nil)) ; => (nil nil)
