;;; ring.el --- A queue of fixed size, whose oldest item makes way for a new one  -*- lexical-binding: t -*-

;; A ring is (OLDEST LENGTH . VECTOR), where OLDEST is an index of VECTOR. Index 0 of the ring is its newest item.

(defun make-ring (size) "Return an empty ring with room for SIZE items." (cl-list* 0 0 (make-vector size nil)))
(defun ring-size (ring) "Return how many items RING has room for." (length (cddr ring)))
(defun ring-length (ring) "Return how many items RING has." (cadr ring))
(defun ring-empty-p (ring) "Return t if RING has no items." (zerop (cadr ring)))
(defun ring-copy (ring) "Return a new ring like RING." (cl-list* (car ring) (cadr ring) (copy-sequence (cddr ring))))

(defun ring-p (object)
  "Return t if OBJECT is a ring."
  (and (integerp (car-safe object)) (integerp (car-safe (cdr object))) (vectorp (cddr object))))

(defun ring--slot (ring index)
  (mod (+ (car ring) (- (cadr ring) 1 (mod index (cadr ring)))) (ring-size ring)))

(defun ring-ref (ring index)
  "Return the item of RING at INDEX, which counts around from the newest."
  (when (ring-empty-p ring) (error "Accessing an empty ring"))
  (aref (cddr ring) (ring--slot ring index)))

(defun ring-elements (ring)
  "Return a list of the items of RING, the newest first."
  (cl-loop for index below (cadr ring) collect (ring-ref ring index)))

(defun ring-insert (ring item)
  "Add ITEM to RING as its newest. If RING is full, its oldest goes."
  (aset (cddr ring) (mod (+ (car ring) (cadr ring)) (ring-size ring)) item)
  (if (< (cadr ring) (ring-size ring))
      (cl-incf (cadr ring))
    (setcar ring (mod (1+ (car ring)) (ring-size ring)))))

(defun ring-insert-at-beginning (ring item)
  "Add ITEM to RING as its oldest. If RING is full, its newest goes."
  (aset (cddr ring) (setcar ring (mod (1- (car ring)) (ring-size ring))) item)
  (setf (cadr ring) (min (1+ (cadr ring)) (ring-size ring))))

(defun ring-remove (ring &optional index)
  "Take the item at INDEX, or else the oldest, out of RING and return it."
  (when (ring-empty-p ring) (error "Ring empty"))
  (setq index (mod (or index -1) (cadr ring)))
  (prog1 (ring-ref ring index)
    (cl-loop for at downfrom index above 0 do (aset (cddr ring) (ring--slot ring at) (ring-ref ring (1- at))))
    (aset (cddr ring) (ring--slot ring 0) nil)
    (cl-decf (cadr ring))))

(defun ring-member (ring item)
  "Return the index in RING of an item that is `equal' to ITEM, or nil."
  (cl-position item (ring-elements ring) :test #'equal))

(defun ring--beside (ring item step)
  (ring-ref ring (+ step (or (ring-member ring item) (error "Item is not in the ring: `%s'" item)))))

(defun ring-next (ring item) "Return the item of RING whose index follows ITEM's." (ring--beside ring item 1))
(defun ring-previous (ring item) "Return the item of RING whose index precedes ITEM's." (ring--beside ring item -1))

(defun ring-resize (ring size)
  "Give RING room for SIZE items, keeping the newest."
  (let ((items (reverse (take size (ring-elements ring)))))
    (setcar ring 0)
    (setcdr ring (cons (length items) (vconcat items (make-vector (- size (length items)) nil))))))

(defun ring-extend (ring more)
  "Give RING room for MORE more items."
  (when (> more 0) (ring-resize ring (+ (ring-size ring) more))))

(defun ring-insert+extend (ring item &optional grow)
  "Like `ring-insert', but with GROW a full RING gets room for ITEM."
  (when (and grow (= (cadr ring) (ring-size ring))) (ring-extend ring 1))
  (ring-insert ring item))

(defun ring-remove+insert+extend (ring item &optional grow)
  "Take every ITEM out of RING, and then do as `ring-insert+extend' does with GROW."
  (while-let ((index (ring-member ring item))) (ring-remove ring index))
  (ring-insert+extend ring item grow))

(defun ring-convert-sequence-to-ring (sequence)
  "Return a ring of the items of SEQUENCE, whose first is the newest, or SEQUENCE if it is a ring."
  (if (ring-p sequence)
      sequence
    (let ((ring (make-ring (length sequence))))
      (seq-doseq (item sequence)
        (when (or (ring-empty-p ring) (not (equal item (ring-ref ring -1)))) (ring-insert-at-beginning ring item)))
      ring)))
