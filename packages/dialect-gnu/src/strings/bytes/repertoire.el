;;; Which character sets and coding systems a text needs  -*- lexical-binding: t -*-

(defun find-charset-string (string &optional _table)
  "Return a list of the sets that the characters of STRING are in: `ascii', `unicode' and `eight-bit'."
  (let ((raw (if (multibyte-string-p string) #x3fff80 128)))
    (seq-intersection '(ascii unicode eight-bit)
                      (delete-dups (mapcar (lambda (char) (cond ((< char 128) 'ascii) ((< char raw) 'unicode) (t 'eight-bit)))
                                           string)))))

(defun find-coding-systems-string (string)
  "Return a list of those of `coding-system-list' that can encode STRING, or (undecided) if it is ASCII."
  (if (memq 'unicode (find-charset-string string))
      (seq-filter (lambda (system) (equal string (decode-coding-string (encode-coding-string string system) system)))
                  (remq 'undecided (coding-system-list)))
    (list 'undecided)))

(defun find-coding-systems-region (start end)
  "Do `find-coding-systems-string' on the text from START to END."
  (find-coding-systems-string (buffer-substring-no-properties start end)))

(defun prefer-coding-system (coding-system)
  "Check that CODING-SYSTEM is a kind of UTF-8, which is what files are taken to be. No other can be preferred."
  (unless (memq (coding-system-base (check-coding-system coding-system)) '(utf-8 utf-8-emacs))
    (error "Only UTF-8 can be the default: bind `coding-system-for-read' or `coding-system-for-write'")))

(defun set-default-coding-systems (coding-system)
  "Do `prefer-coding-system' on CODING-SYSTEM."
  (prefer-coding-system coding-system))

(defun set-language-environment (language-name)
  "Check that LANGUAGE-NAME is UTF-8 or English, which is how things are already."
  (unless (member-ignore-case (format "%s" language-name) '("UTF-8" "English"))
    (error "Language environment not defined: %S" language-name))
  t)
