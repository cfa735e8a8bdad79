(defmacro try (form) `(condition-case e ,form (error e)))

(format "%s %S %s %c %% %d" "a" "a" '(1 "b") ?é 1.9) ; => "a \"a\" (1 b) é % 1"
(format "%5d|%-5d|%05d|%+d|% d|%.3d|%#x|%#o|%X|%d" 1 2 -3 4 5 6 255 8 -255 1e30) ; => "    1|2    |-0003|+4| 5|006|0xff|010|-FF|1000000000000000019884624838656"
(format "%.2f|%8.3e|%g|%05f|%.0f" 1.005 12345.678 1e-5 1.0e+INF 2.5) ; => "1.00|1.235e+04|1e-05|  inf|2"
(format "%5s|%.3s|%05s|%-3c|" "日本" "日本" "a" ?b) ; => " 日本|日|    a|b  |"
(format "%2$s %s %1$s" 1 2 3) ; => "2 3 1"
(list (try (format "%")) (try (format "%q" 1)) (try (format "%s")) (try (format "%d" "a")) (try (format "%c" -1))) ; => ((error "Format string ends in middle of format specifier") (error "Invalid format operation %q") (error "Not enough arguments for format string") (error "Format specifier doesn’t match argument type") (wrong-type-argument characterp -1))
(format "%4s|%-3s|" (propertize "x" 'g 2) (propertize "y" 'g 3)) ; => #("   x|y  |" 3 4 (g 2) 5 8 (g 3))
(format (concat "a" (propertize "%s" 'f 1) "b") "xyz") ; => #("axyzb" 1 4 (f 1))
