(json-parse-string "{\"2\": [1.0, 12345678901234567890, null, false], \"1\": \"a\\\"1\"}" :object-type 'alist) ; => ((\2 . [1.0 12345678901234567890 :null :false]) (\1 . "a\"1"))
(json-parse-string "{\"__proto__\": [null, true]}" :object-type 'plist :array-type 'list :null-object nil) ; => (:__proto__ (nil t))
(gethash "a" (json-parse-string "{\"a\": -1e2}")) ; => -100.0
(json-parse-string "[1,]") ; => error: json-parse-error
(json-parse-string "1" :object-type 'tree) ; => error: invalid-constant
(json-serialize '((a . [1 2.0 t :null]) (b :c "é") (a . 2) (d))) ; => "{\"a\":[1,2.0,true,null],\"b\":{\"c\":\"é\"},\"d\":{}}"
(json-serialize '(1 2 3)) ; => error: wrong-type-argument
