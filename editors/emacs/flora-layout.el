;;; flora-layout.el --- How Flora-2's own forms are indented  -*- lexical-binding: t -*-

;;; Commentary:

;; Descriptors, branches and operands.  `flora-indent' does the rest.

;;; Code:

(require 'flora-indent)
(require 'flora-syntax)

(defun flora-layout-column (start opener)
  "Return the column for this line of the clause at START, or nil.
OPENER is the bracket that the line is in, or nil."
  (if (>= (save-excursion (goto-char start)
                          (flora-syntax-skip-descriptors)
                          (point))
          (point))
      0
    (or (flora-layout--branch (if opener (1+ opener) start))
        (flora-layout--operand))))

(defun flora-layout--branch (start)
  "Return the column of the `if' after START that this line continues, or nil."
  (when (looking-at-p "\\\\?\\(then\\|else\\)\\_>")
    (let ((ends (flora-scan-find-outermost "\\_<\\\\?\\(if\\|else\\)\\_>"
                                             start (point)))
          open)
      (save-excursion
        (dolist (end ends)
          (goto-char end)
          (skip-syntax-backward "w_")
          (cond ((looking-at-p "\\\\?else") (pop open))
                ;; A chain of `else if' stays in one column.
                ((looking-back "\\_<\\\\?else[ \t]+" (line-beginning-position))
                 (push (flora-indent-column-at (match-beginning 0)) open))
                (t (push (current-column) open)))))
      (car open))))

(defconst flora-layout--operator-regexp
  (concat "\\(?:\\_<\\\\?"
          (regexp-opt '("if" "then" "else" "while" "do" "loop" "until" "unless"
                        "is"))
          "\\|[-=]>\\|[ \t]=\\)")
  "Matches an operator whose operand is indented if it starts a line.")

(defun flora-layout--operand ()
  "Return the column for this line if it follows an operator, or nil."
  (save-excursion
    (flora-scan-skip-backward)
    (and (looking-back flora-layout--operator-regexp (line-beginning-position))
         (+ (current-indentation) flora-indent-width))))

(provide 'flora-layout)
;;; flora-layout.el ends here
