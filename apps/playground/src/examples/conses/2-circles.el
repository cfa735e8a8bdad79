;;; Sharing and circles

;; One list in two places is not two equal lists.
(setq pair (list 'a 'b))
(list pair (copy-list pair) pair)

;; A cdr that points back makes a circle.
(setq seasons (list 'spring 'summer 'fall 'winter))
(setcdr (last seasons) seasons)
(nth 1001 seasons)

;; The reader's labels build such things directly.
'#1=(self #1# [vector #1#])
