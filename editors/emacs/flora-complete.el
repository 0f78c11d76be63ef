;;; flora-complete.el --- Completion with no server  -*- lexical-binding: t -*-

;;; Commentary:

;; It offers the variables of the clause, the names in the buffer and the
;; words of the language.

;;; Code:

(require 'flora-clause)

(defvar-local flora-complete-words-function #'ignore
  "A function that returns the language's words for the name at a position.
If they start with `only', the buffer's names are not offered there.")

(defun flora-completion-at-point ()
  "Complete the name before point, for `completion-at-point-functions'."
  (unless (flora-scan-literal-start)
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
   (if (eq (char-after start) ??)
       (let ((clause (save-excursion (goto-char start) (flora-clause-bounds))))
         (flora-complete--names "\\?[[:alnum:]_]+" (car clause) (cdr clause)
                                start))
     (pcase (funcall flora-complete-words-function start)
       (`(only . ,words) (copy-sequence words))
       (words (append (flora-complete-symbols start) words nil))))))

(defun flora-complete-symbols (&optional except)
  "Return the symbols in the buffer, but for the one at EXCEPT."
  (flora-complete--names "\\_<[[:alpha:]_]\\(?:\\sw\\|\\s_\\)*"
                         (point-min) (point-max) except))

(defun flora-complete--names (regexp start end except)
  "Return the matches of REGEXP in the code from START to END.
Leave out the one that starts at EXCEPT."
  (syntax-propertize end)
  (save-excursion
    (goto-char start)
    (let ((parse (flora-scan-start-parse start))
          names)
      (while (re-search-forward regexp end t)
        (unless (or (eql (match-beginning 0) except)
                    (flora-scan-in-literal-p parse (point)))
          (push (match-string-no-properties 0) names)))
      names)))

(provide 'flora-complete)
;;; flora-complete.el ends here
