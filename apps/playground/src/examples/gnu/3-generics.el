;;; Structures, methods and seq  -*- lexical-binding: t -*-

(cl-defstruct square side)
(cl-defstruct circle radius)

(cl-defmethod area ((shape square)) (expt (square-side shape) 2))
(cl-defmethod area ((shape circle)) (* float-pi (expt (circle-radius shape) 2)))

(thread-last (list (make-circle :radius 2) (make-square :side 3))
  (seq-sort-by #'area #'<)
  (seq-map (lambda (shape) (cons (type-of shape) (area shape)))))
