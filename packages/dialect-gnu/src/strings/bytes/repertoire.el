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
