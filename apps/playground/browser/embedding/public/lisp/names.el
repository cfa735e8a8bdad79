;;; -*- lexical-binding: t -*-
(defun names-join (names) (mapconcat #'capitalize names " and "))
(provide 'names)
