;; `loop' and `defstruct': particles that bounce in a box.
(defstruct particle x y (dx 1) (dy 1) (bounces 0))

(defun bench-move (particle size)
  (incf (particle-x particle) (particle-dx particle))
  (incf (particle-y particle) (particle-dy particle))
  (unless (< 0 (particle-x particle) size)
    (setf (particle-dx particle) (- (particle-dx particle)))
    (incf (particle-bounces particle)))
  (unless (< 0 (particle-y particle) size)
    (setf (particle-dy particle) (- (particle-dy particle)))
    (incf (particle-bounces particle))))

(defun bench-run ()
  (let ((particles (loop for i from 1 to 1000
                         collect (make-particle :x (1+ (% i 97)) :y (1+ (% i 89)) :dx (1+ (% i 3))))))
    (loop repeat 3000
          do (loop for particle in particles do (bench-move particle 100)))
    (loop for particle in particles
          when (oddp (particle-x particle)) sum (particle-bounces particle))))
