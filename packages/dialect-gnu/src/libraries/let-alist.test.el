;; -*- lexical-binding: t -*-
(let-alist '((a . 1) (b (c . 2))) (list .a .b.c .d `[,.a])) ; => (1 2 nil [1])
(let-alist '((a (b . 1)) (b . 2)) (list .b (let-alist .a .b))) ; => (2 1)
