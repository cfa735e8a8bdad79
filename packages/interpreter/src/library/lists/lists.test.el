(setq tree '((((a . b) c . d) (e . f) g . h) ((i . j) k . l) (m . n) o . p))
(list (caaaar tree) (cdaaar tree) (cadaar tree) (cddaar tree) (caadar tree) (cdadar tree) (caddar tree) (cdddar tree)) ; => (a b c d e f g h)
(list (caaadr tree) (cdaadr tree) (cadadr tree) (cddadr tree) (caaddr tree) (cdaddr tree) (cadddr tree) (cddddr tree)) ; => (i j k l m n o p)
(list (caaar tree) (cdaar tree) (cadar tree) (cddar tree) (caadr tree) (cdadr tree) (caddr tree) (cdddr tree)) ; => ((a . b) (c . d) (e . f) (g . h) (i . j) (k . l) (m . n) (o . p))
(cdar '((1 . 2))) ; => 2
(let ((l '(1 2 3 4 5 6 7 8 9))) (list (third l) (fourth l) (fifth l) (sixth l) (seventh l) (eighth l) (ninth l) (tenth l))) ; => (3 4 5 6 7 8 9 nil)
(let ((c (cons 1 2))) (list (rplaca c 3) (rplacd c 4) c)) ; => (3 4 (3 . 4))
(let ((l (list 1 2 3))) (list (nbutlast l 2) l (nbutlast l 5))) ; => ((1) (1) nil)
(nreconc (list 1 2) '(3)) ; => (2 1 3)

;; Circular lists end every walk.
(setq ring '(a b . #1=(0 1 2 3 4 5 6 . #1#)))
(mapcar (lambda (n) (nth (+ n 2) ring)) '(0 6 7 100 1000 1000000000000)) ; => (0 6 0 2 6 1)
(safe-length ring) ; => 9
(last ring) ; => error: circular-list
(append ring nil) ; => error: circular-list
(copy-tree ring) ; => error: circular-list
(some #'null ring) ; => error: circular-list
(some #'zerop (cddr ring)) ; => t
(mapcar #'cons '(1 2 3) ring) ; => ((1 . a) (2 . b) (3 . 0))

(acons 'a 1 '((b . 2))) ; => ((a . 1) (b . 2))
(pairlis '(a b) '(1 2) '((c . 3))) ; => ((a . 1) (b . 2) (c . 3))
(list (assoc-default "b" '(("a" . 1) ("b" . 2))) (assoc-default 2 '(1 3) #'> 'bare)) ; => (2 bare)
(list (assoc-ignore-case "É" '(("é" . 1))) (member-ignore-case "B" '("a" "b"))) ; => (("é" . 1) ("b"))
(memql 1.5 '(1 1.5)) ; => (1.5)
(list (stable-union '(1 2) '(3 2)) (stable-intersection '(1 2 3) '(3 1))) ; => ((1 2 3) (1 3))
(list (subst-if 0 #'stringp '(1 ("a"))) (subst-if-not 0 #'listp '(1 (2)))) ; => ((1 (0)) (0 (0)))
(list (nsubst-if 0 #'stringp (list "a" 1)) (nsubst-if-not 0 #'listp (list 1 2))) ; => ((0 1) (0 0))

(canonicalize-lax-plist (list "a" 1 "b" nil "a" 2) t) ; => ("a" 1)
(list (lax-plists-eq '("a" x) '("a" x)) (lax-plists-eq '("a" "x") '("a" "x"))) ; => (t nil)
(check-valid-plist '(a)) ; => error: malformed-property-list
(destructive-alist-to-plist (list (cons 'a 1))) ; => (a 1)
(destructive-plist-to-alist (list 'a 1)) ; => ((a . 1))
(map-plist #'cons '(a 1 b 2)) ; => ((a . 1) (b . 2))
(multiple-value-list (get-properties '(a b b 2) '(b))) ; => (b 2 (b 2))
(let ((p (list 'a 1))) (putf p 'b 2) (list (getf p 'a) (getf p 'b))) ; => (1 2)
