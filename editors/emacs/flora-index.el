;;; flora-index.el --- The names of Flora-2's clauses  -*- lexical-binding: t -*-

;;; Commentary:

;; What imenu calls each clause, and where it files it.

;;; Code:

(require 'flora-clause)
(require 'flora-syntax)

(defconst flora-index--name-regexp
  "%?\\(?:\\(?:\\sw\\|\\s_\\|#\\)+\\|'\\(?:[^'\n]\\|''\\)*'\\)"
  "Matches a symbol or a variable.")

(defun flora-index-describe ()
  "Return the group and the name of the clause after point, or nil."
  (flora-syntax-skip-descriptors)
  (when (looking-at "\\\\neg\\s-+")
    (goto-char (match-end 0)))
  (if (looking-at-p "\\?-")
      (flora-clause-describe-query)
    (when-let* ((name (flora-index--read-name)))
      (let ((arity (flora-clause-read-arity)))
        (cond ((string-prefix-p "?" name) (flora-index--describe-variable))
              ((looking-at-p "\\s-*\\(::\\|\\[|\\)") (cons "Classes" name))
              ((looking-at-p "\\s-*\\(:[^-]\\|\\[\\)") (cons "Objects" name))
              (t (cons "Predicates" (format "%s/%d" name arity))))))))

(defun flora-index--describe-variable ()
  "Describe a head by the method or class that follows its variable."
  (let ((group (cond ((looking-at "\\(?:\\s-*::?\\s-*[[:alnum:]_]+\\)?\\[|?")
                      "Methods")
                     ((looking-at "\\s-*::?") "Classes"))))
    (when group
      (goto-char (match-end 0))
      (flora-scan-skip-forward)
      (when-let* ((name (flora-index--read-name)))
        (cons group name)))))

(defun flora-index--read-name ()
  "Move over the name at point and return it, or nil."
  (when (looking-at flora-index--name-regexp)
    (goto-char (match-end 0))
    (match-string-no-properties 0)))

(provide 'flora-index)
;;; flora-index.el ends here
