;;; flora-complete.el --- Completion for Flora-2 with no server  -*- lexical-binding: t -*-

;;; Commentary:

;; It offers the variables of the clause, the names in the buffer and the
;; words of the language.

;;; Code:

(require 'flora-clause)
(require 'flora-font-lock)

(defun flora-completion-at-point ()
  "Complete the name before point, for `completion-at-point-functions'."
  (unless (flora-syntax-literal-start)
    (let ((start (save-excursion (skip-syntax-backward "w_")
                                 (when (eq (char-before) ?\\) (backward-char))
                                 (point)))
          (end (save-excursion (skip-syntax-forward "w_") (point)))
          (buffer (current-buffer)))
      (list start end
            (completion-table-with-cache
             (lambda (_prefix)
               (with-current-buffer buffer (flora-complete-candidates start))))
            :exclusive 'no))))

(defun flora-complete-candidates (start)
  "Return what the name at START may be."
  (delete-dups
   (cond
    ((eq (char-after start) ??)
     (let ((clause (save-excursion (goto-char start) (flora-clause-bounds))))
       (flora-complete--names "\\?[[:alnum:]_]+" (car clause) (cdr clause)
                              start)))
    ((eq (char-after start) ?\\)
     (mapcar (lambda (word) (concat "\\" word))
             (append flora-reserved-operators flora-types flora-built-ins)))
    ((and (eq (char-before start) ?#)
          (memq (char-before (1- start)) '(nil ?\n)))
     (copy-sequence flora-syntax-commands))
    (t (append (flora-complete-symbols start)
               (mapcar (lambda (word) (concat "_" word))
                       (append flora-types flora-built-ins))
               flora-primitives flora-directives nil)))))

(defun flora-complete-symbols (&optional except)
  "Return the symbols in the buffer, but for the one at EXCEPT."
  (flora-complete--names "\\_<[[:alpha:]_][[:alnum:]_]*"
                         (point-min) (point-max) except))

(defun flora-complete--names (regexp start end except)
  "Return the matches of REGEXP in the code from START to END.
Leave out the one that starts at EXCEPT."
  (syntax-propertize end)
  (save-excursion
    (goto-char start)
    (let (names)
      (while (re-search-forward regexp end t)
        (unless (or (eql (match-beginning 0) except)
                    (flora-syntax-literal-start))
          (push (match-string-no-properties 0) names)))
      names)))

(provide 'flora-complete)
;;; flora-complete.el ends here
