;;; slug-test.el --- Tests of slug.el -*- lexical-binding: t -*-

(require 'ert)
(require 'slug)

(ert-deftest slug-drops-accents ()
  (should (equal (slug "Crème Brûlée!") "creme-brulee")))

(ert-deftest slug-finds-headings ()
  (with-temp-buffer
    (insert "# Lists, as Sets\ntext\n## Why?\n")
    (let ((slug-separator "_"))
      (should (equal (slug-headings) '("lists_as_sets" "why"))))))
