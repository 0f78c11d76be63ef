;;; flora-clause.el --- The clauses of a Flora-2 buffer  -*- lexical-binding: t -*-

;;; Commentary:

;; Moving by clause, and the index for imenu.

;;; Code:

(require 'flora-syntax)
(require 'subr-x)

(defun flora-clause-start ()
  "Return the start of the clause around point, or else of the next one."
  (save-excursion
    (flora-syntax-previous-stop)
    (flora-syntax-skip-forward)
    (point)))

(defun flora-clause-bounds ()
  "Return the start and the end of the clause at point, as a pair.
Between two clauses, that is the one that ends on this line, or the next."
  (save-excursion
    (when (and (> (flora-clause-start) (min (line-end-position)
                                            (1- (point-max))))
               (let ((line (line-beginning-position)))
                 (save-excursion
                   (and (flora-syntax-previous-stop) (> (point) line)))))
      (flora-syntax-previous-stop)
      (backward-char))
    (goto-char (flora-clause-start))
    (cons (point) (progn (flora-syntax-next-stop) (point)))))

(defun flora-beginning-of-clause (&optional count)
  "Move back to the start of a clause COUNT times, or forward if negative.
Return non-nil if there were that many clauses."
  (interactive "^p")
  (setq count (or count 1))
  (let ((found t))
    (dotimes (_ (abs count))
      (let ((start (if (> count 0)
                       (flora-clause--previous-start)
                     (flora-clause--next-start))))
        (goto-char (or start (if (> count 0) (point-min) (point-max))))
        (setq found start)))
    found))

(defun flora-end-of-clause (&optional count)
  "Move past the full stop of a clause COUNT times, or back if negative."
  (interactive "^p")
  (setq count (or count 1))
  (dotimes (_ (abs count))
    (if (> count 0)
        (flora-syntax-next-stop)
      (goto-char (max (point-min) (1- (point))))
      (flora-syntax-previous-stop))))

(defun flora-clause--previous-start ()
  "Return the last start of a clause before point, or nil."
  (save-excursion
    (let ((start (flora-clause-start)))
      (cond ((< start (point)) start)
            ((flora-syntax-previous-stop)
             (backward-char)
             (flora-clause-start))))))

(defun flora-clause--next-start ()
  "Return the first start of a clause after point, or nil."
  (save-excursion
    (when (<= (flora-clause-start) (point))
      (flora-syntax-next-stop))
    (let ((start (flora-clause-start)))
      (and (< start (point-max)) start))))

(defun flora-clause-skip-descriptors ()
  "Move over the rule ids and tags at point, such as @!{id}."
  (while (and (looking-at "@[!@]? *{")
              (when-let* ((end (ignore-error scan-error
                                 (scan-lists (point) 1 0))))
                (goto-char end)))
    (flora-syntax-skip-forward)))

;;;; The index

(defconst flora-clause--name-regexp
  "%?\\(?:\\(?:\\sw\\|\\s_\\|#\\)+\\|'\\(?:[^'\n]\\|''\\)*'\\)"
  "Matches a symbol or a variable.")

(defun flora-clause-index ()
  "Return an index for imenu, with the first clause of each name."
  (syntax-propertize (point-max))
  (save-excursion
    (goto-char (point-min))
    (let ((groups (mapcar #'list '("Predicates" "Methods" "Classes" "Objects"
                                   "Queries")))
          (seen (make-hash-table :test #'equal)))
      (while (progn (flora-syntax-skip-forward) (not (eobp)))
        (let ((start (point))
              (entry (save-excursion (flora-clause--describe))))
          (when (and entry (not (gethash entry seen)))
            (puthash entry t seen)
            (push (cons (cdr entry) start) (cdr (assoc (car entry) groups)))))
        (flora-syntax-next-stop))
      (mapcan (lambda (group)
                (and (cdr group)
                     (list (cons (car group) (nreverse (cdr group))))))
              groups))))

(defun flora-clause-current-name ()
  "Return the name under which the clause at point is in the index."
  (save-excursion
    (goto-char (car (flora-clause-bounds)))
    (cdr (flora-clause--describe))))

(defun flora-clause--describe ()
  "Return the group and the name of the clause after point, or nil."
  (flora-clause-skip-descriptors)
  (when (looking-at "\\\\neg\\s-+")
    (goto-char (match-end 0)))
  (if (looking-at-p "\\?-")
      (cons "Queries" (string-trim (buffer-substring-no-properties
                                    (point) (line-end-position))))
    (when-let* ((name (flora-clause--read-name)))
      (let ((arity (flora-clause--read-arity)))
        (cond ((string-prefix-p "?" name) (flora-clause--describe-variable))
              ((looking-at-p "\\s-*\\(::\\|\\[|\\)") (cons "Classes" name))
              ((looking-at-p "\\s-*\\(:[^-]\\|\\[\\)") (cons "Objects" name))
              (t (cons "Predicates" (format "%s/%d" name arity))))))))

(defun flora-clause--describe-variable ()
  "Describe a head by the method or class that follows its variable."
  (let ((group (cond ((looking-at "\\(?:\\s-*::?\\s-*[[:alnum:]_]+\\)?\\[|?")
                      "Methods")
                     ((looking-at "\\s-*::?") "Classes"))))
    (when group
      (goto-char (match-end 0))
      (flora-syntax-skip-forward)
      (when-let* ((name (flora-clause--read-name)))
        (cons group name)))))

(defun flora-clause--read-name ()
  "Move over the name at point and return it, or nil."
  (when (looking-at flora-clause--name-regexp)
    (goto-char (match-end 0))
    (match-string-no-properties 0)))

(defun flora-clause--read-arity ()
  "Move over the arguments at point, and return how many there are."
  (let ((start (1+ (point)))
        (end (and (eq (char-after) ?\()
                  (ignore-error scan-error (scan-lists (point) 1 0)))))
    (goto-char (or end (point)))
    (if (and end (> end (1+ start)))
        (1+ (length (flora-syntax-find-outermost "," start end)))
      0)))

(provide 'flora-clause)
;;; flora-clause.el ends here
