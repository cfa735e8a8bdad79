(list (split-path "a:b::c") (split-path "") (let ((path-separator ";")) (split-path "a:b;c"))) ; => (("a" "b" "" "c") ("") ("a:b" "c"))
(list (let ((user-full-name "A. User")) (user-full-name)) (user-full-name "no such user")) ; => ("A. User" nil)
