;;; -*- lexical-binding: t -*-
(require 'names)
(defun greeting (people) (format "Hello, %s!" (names-join people)))
(provide 'greeting)
