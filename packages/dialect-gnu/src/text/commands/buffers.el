;;; What commands on buffers come to where there are no windows  -*- lexical-binding: t -*-

(defun switch-to-buffer (buffer-or-name &optional _norecord _force-same-window)
  "Make BUFFER-OR-NAME the current buffer, made if need be, and return it."
  (set-buffer (get-buffer-create (or buffer-or-name "*scratch*"))))

(defun pop-to-buffer (buffer-or-name &optional _action _norecord)
  "Do what `switch-to-buffer' does."
  (switch-to-buffer buffer-or-name))

(defun get-file-buffer (filename)
  "Return a buffer whose `buffer-file-name' is FILENAME, or nil."
  (let ((name (expand-file-name filename)))
    (catch 'found
      (dolist (buffer (buffer-list))
        (when (equal (buffer-file-name buffer) name)
          (throw 'found buffer))))))

(defun self-insert-command (n &optional c)
  "Insert the character C, or `last-command-event', N times."
  (insert-char (or c (symbol-value 'last-command-event)) n t))

(defun undo-boundary ()
  "Put a nil at the front of `buffer-undo-list', unless it is empty or starts with one."
  (when (car-safe buffer-undo-list)
    (push nil buffer-undo-list))
  nil)

(defun buffer-enable-undo (&optional buffer)
  "Make `buffer-undo-list' a list in BUFFER.  Changes are still not recorded in it."
  (with-current-buffer (or buffer (current-buffer))
    (when (eq buffer-undo-list t)
      (setq buffer-undo-list nil))))

(defun buffer-disable-undo (&optional buffer)
  "Make `buffer-undo-list' t in BUFFER."
  (with-current-buffer (or buffer (current-buffer))
    (setq buffer-undo-list t)))

(defun kill-current-buffer ()
  "Kill the current buffer."
  (kill-buffer (current-buffer)))

(defun read-only-mode (&optional arg)
  "Make the buffer read-only, or with ARG below 1 writable. `toggle' makes it what it is not."
  (setq buffer-read-only (if (eq arg 'toggle) (not buffer-read-only) (not (and (numberp arg) (< arg 1))))))

(defun keyboard-quit ()
  "Signal `quit'."
  (signal 'quit nil))

(defun other-buffer (&optional buffer &rest _)
  "Return a buffer that is not BUFFER and whose name does not start with a space."
  (or (seq-find (lambda (each) (not (or (eq each buffer) (string-prefix-p " " (buffer-name each))))) (buffer-list))
      (get-buffer-create "*scratch*")))

(defun buffer-base-buffer (&optional _buffer) "Return nil, since no buffer is indirect." nil)
