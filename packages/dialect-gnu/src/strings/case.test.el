(defmacro try (form) `(condition-case e ,form (error e)))

(list (upcase "straße ﬁ") (downcase "ΑΣ ΑΣΑ") (capitalize "don't a_b ǆa ßa") (upcase-initials "ab cD")) ; => ("STRASSE FI" "ας ασα" "Don'T A_B ǅa Ssa" "Ab CD")
(list (upcase ?ß) (upcase ?ı) (downcase ?É) (capitalize ?ǆ) (upcase ?\M-a) (try (upcase 'a))) ; => (7838 305 233 453 134217793 (wrong-type-argument char-or-string-p a))
(upcase (propertize "ab" 'f 1)) ; => #("AB" 0 2 (f 1))
(list (char-equal ?a ?A) (let ((case-fold-search nil)) (char-equal ?a ?A))) ; => (t nil)
(list (char-uppercase-p ?É) (char-uppercase-p ?1)) ; => (t nil)
(list (with-case-table ascii-case-table (upcase "aé")) (upcase "aé")) ; => ("Aé" "AÉ")
(list (case-table-p (standard-case-table)) (case-table-p (make-char-table 'x)) (aref (standard-case-table) ?É)) ; => (t nil 233)
(with-temp-buffer (let ((table (copy-case-table (current-case-table)))) (set-case-syntax-pair ?İ ?i table) (set-case-table table) (upcase "iaé"))) ; => "İAÉ"
(upcase "i") ; => "I"
