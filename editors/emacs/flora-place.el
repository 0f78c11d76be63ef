;;; flora-place.el --- Links to the places of errors  -*- lexical-binding: t -*-

;;; Commentary:

;; The shell and the table of answers both show such links, and `next-error'
;; follows them.

;;; Code:

(require 'button)
(require 'subr-x)

(define-button-type 'flora-place
  'action #'flora-place--visit
  'follow-link t
  'font-lock-face 'link
  'help-echo "mouse-1, RET: go there")

(defvar-local flora-place--current nil
  "A marker at the link that was followed last.")

(defun flora-place-link (start end source line column)
  "Link the text from START to END to LINE and COLUMN of SOURCE.
SOURCE is a file or a buffer.  Lines and columns count from 1."
  (make-text-button start end 'type 'flora-place
                    'flora-place (list source line column)))

(defun flora-place-restart (position)
  "Make `next-error' go on from POSITION in this buffer."
  (setq flora-place--current (copy-marker position)
        next-error-last-buffer (current-buffer)))

(defun flora-place-next (count reset)
  "Follow the link that is COUNT links on, from the first if RESET.
This is a `next-error-function'."
  (let ((position (or (and (not reset) flora-place--current) (point-min))))
    (dotimes (_ (abs count))
      (setq position (flora-place--neighbour
                      position (if (> count 0) #'next-button #'previous-button))))
    (unless (get-text-property position 'flora-place)
      (user-error "No error here"))
    (flora-place--visit (button-at position))))

(defun flora-place--neighbour (position step)
  "Return the start of the first link that STEP can find from POSITION."
  (let ((button (funcall step position)))
    (cond ((not button) (user-error "No more errors"))
          ((button-get button 'flora-place) (button-start button))
          (t (flora-place--neighbour (button-start button) step)))))

(defun flora-place--visit (button)
  "Go to the place that BUTTON names."
  (flora-place-restart (button-start button))
  (pcase-let ((`(,source ,line ,column) (button-get button 'flora-place)))
    (pop-to-buffer
     (cond ((buffer-live-p source) source)
           ((bufferp source) (user-error "That buffer was killed"))
           ((find-buffer-visiting source))
           ((file-exists-p source) (find-file-noselect source))
           (t (user-error "There is no file %s" source))))
    (let ((position (save-restriction
                      (widen)
                      (goto-char (point-min))
                      (forward-line (1- line))
                      (min (+ (point) (1- column)) (line-end-position)))))
      (unless (<= (point-min) position (point-max))
        (widen))
      (goto-char position))))

(provide 'flora-place)
;;; flora-place.el ends here
