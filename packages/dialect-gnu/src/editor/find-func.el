;;; find-func.el --- What packages extend of the library that finds definitions  -*- lexical-binding: t -*-

(defconst find-function-space-re "\\(?:\\s-\\|\n\\|;.*\n\\)+" "Matches the space and comments between two forms.")

(defvar find-function-regexp-alist nil "For each kind of definition, the variable whose regexp finds one.")

(defun find-library-name (library)
  "Return the file of LIBRARY."
  (or (locate-library library) (signal 'file-error (list "Can't find library" library))))
