;;; Finding the stretches of text that have a property  -*- lexical-binding: t -*-

(cl-defstruct prop-match beginning end value)

(defun internal--search-property (step property value predicate not-current)
  "Search in the direction of STEP, which is 1 or -1."
  (let* ((edge (if (> step 0) (point-max) (point-min)))
         (value-at (lambda (at) (get-text-property (if (> step 0) at (1- at)) property)))
         (change (lambda (at)
                   (if (> step 0)
                       (next-single-property-change at property nil edge)
                     (previous-single-property-change at property nil edge))))
         (matches (lambda (at)
                    (let ((found (funcall value-at at)))
                      (cond ((eq predicate t) (equal value found))
                            (predicate (funcall predicate value found))
                            (t (not (equal value found)))))))
         (near (point)))
    (when (and not-current (/= near edge))
      (setq near (funcall change near)))
    (while (and (/= near edge) (not (funcall matches near)))
      (setq near (funcall change near)))
    (unless (= near edge)
      (let ((far (funcall change near)))
        ;; All that differs from a value is one match.
        (while (and value (null predicate) (/= far edge) (funcall matches far))
          (setq far (funcall change far)))
        (goto-char far)
        (make-prop-match :beginning (min near far) :end (max near far) :value (funcall value-at near))))))

(defun text-property-search-forward (property &optional value predicate not-current)
  "Move past the next stretch whose PROPERTY matches VALUE, and return a `prop-match' for it, or nil.
PREDICATE is called with VALUE and the text's; t means `equal', and nil its opposite.
NOT-CURRENT passes over the stretch that point is in."
  (internal--search-property 1 property value predicate not-current))

(defun text-property-search-backward (property &optional value predicate not-current)
  "Like `text-property-search-forward', backwards."
  (internal--search-property -1 property value predicate not-current))
