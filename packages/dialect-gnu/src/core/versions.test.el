(defmacro try (form) `(condition-case e ,form (t e)))

(mapcar #'version-to-list '("1.0pre2" "1.0 alpha" "22.3a" ".5" "1.0-git" "1.0-2" "1.")) ; => ((1 0 -1 2) (1 0 -3) (22 3 1) (0 5) (1 0 -4) (1 0 -4 2) (1))
(mapcar (lambda (text) (try (version-to-list text))) '("1..2" "a" 1)) ; => ((error "Invalid version syntax: ‘1..2’") (error "Invalid version syntax: ‘a’ (must start with a number)") (error "Version must be a string"))
(list (version< "1.0rc1" "1") (version<= "1.10" "1.9") (version= "1" "1.0.0")) ; => (t nil t)
(list (version-list-< '(1) '(1 1)) (version-list-<= '(1 0) '(1)) (version-list-= '(1) '(2))) ; => (t t nil)
(list emacs-major-version emacs-minor-version emacs-version (substring (emacs-version) 0 14)) ; => (28 2 "28.2" "GNU Emacs 28.2")
(list (gnutls-available-p) (libxml-available-p) (zlib-available-p)) ; => (nil nil nil)
(list (equal (version-to-list "20230101123456.1") '(20230101123456 1)) (version-list-< '(20230101123456) '(20230101123457))) ; => (t t)
(version< "1.99999999999999999998" "1.99999999999999999999") ; => t
