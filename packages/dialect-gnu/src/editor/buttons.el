;;; buttons.el --- Buttons, which are text with properties or overlays  -*- lexical-binding: t -*-

(defun button--properties (properties)
  (let ((type (or (plist-get properties 'type) (plist-get properties :type))))
    ;; Buttons side by side are told apart by the identity of this list.
    `(button ,(list t) category ,(if type (get type 'button-category-symbol) 'default-button) ,@properties)))

(defun make-text-button (start end &rest properties)
  "Make the text from START to END a button with PROPERTIES, and return START. Given a string, return a button of it."
  (if (stringp start)
      (apply #'propertize start (button--properties properties))
    (add-text-properties start end (button--properties properties))
    start))

(defun make-button (start end &rest properties)
  "Return an overlay from START to END that is a button with PROPERTIES."
  (let ((overlay (make-overlay start end nil t nil)))
    (cl-loop for (key value) on (button--properties properties) by #'cddr do (overlay-put overlay key value))
    (overlay-put overlay 'button overlay)))

(defun insert-text-button (label &rest properties)
  "Insert LABEL, and do `make-text-button' on it with PROPERTIES."
  (apply #'make-text-button (point) (progn (insert label) (point)) properties))

(defun insert-button (label &rest properties)
  "Insert LABEL, and do `make-button' on it with PROPERTIES."
  (apply #'make-button (point) (progn (insert label) (point)) properties))

(defun button-at (position)
  "Return the button at POSITION, or nil."
  (let ((button (get-char-property position 'button)))
    (if (overlayp button) button (and button (copy-marker position t)))))

(defun button-get (button property)
  "Return PROPERTY of BUTTON."
  (if (overlayp button) (overlay-get button property) (get-text-property button property)))

(defun button-start (button)
  "Return where BUTTON starts."
  (if (overlayp button) (overlay-start button) (previous-single-property-change (1+ button) 'button nil (point-min))))

(defun button-end (button)
  "Return where BUTTON ends."
  (if (overlayp button) (overlay-end button) (next-single-property-change button 'button nil (point-max))))

(defun button-put (button property value)
  "Make VALUE the PROPERTY of BUTTON."
  (if (overlayp button)
      (overlay-put button property value)
    (put-text-property (button-start button) (button-end button) property value)))

(defun button-label (button) "Return the text of BUTTON." (buffer-substring-no-properties (button-start button) (button-end button)))
(defun button-activate (button) "Call the action of BUTTON." (funcall (button-get button 'action) (or (button-get button 'button-data) button)))
