;;; url-util.el --- The percent escapes of URLs  -*- lexical-binding: t -*-

(defconst url-unreserved-chars (string-to-list "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.~")
  "The characters that a URL need never escape.")

(defun url-hexify-string (string &optional allowed)
  "Return STRING with each byte of its UTF-8 written as %XX, but for the list ALLOWED or `url-unreserved-chars'."
  (mapconcat (lambda (byte) (if (memq byte (or allowed url-unreserved-chars)) (string byte) (format "%%%02X" byte)))
             (if (multibyte-string-p string) (encode-coding-string string 'utf-8) string)
             ""))

(defun url-unhex-string (string &optional allow-newlines)
  "Return STRING with each %XX made a byte. Unless ALLOW-NEWLINES, those that end a line become spaces."
  (replace-regexp-in-string "%[[:xdigit:]]\\{2\\}"
                            (lambda (escape)
                              (let ((byte (string-to-number (substring escape 1) 16)))
                                (if (and (memq byte '(?\n ?\r)) (not allow-newlines)) " " (unibyte-string byte))))
                            (or string "") t t))

(defun url-encode-url (url)
  "Return URL with escapes for the characters that no part of a URL may hold."
  (url-hexify-string url (append "!#$%&'()*+,/:;=?@[]" url-unreserved-chars)))
