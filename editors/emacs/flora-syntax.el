;;; flora-syntax.el --- The lexical rules of Flora-2  -*- lexical-binding: t -*-

;;; Commentary:

;; Comments, quotes, preprocessor commands and full stops, which are the same
;; in both dialects.

;;; Code:

(require 'flora-scan)

(defconst flora-syntax-table
  (let ((table (make-syntax-table)))
    (dolist (sign (string-to-list "+-=<>&|%$#@!~^:;.,`"))
      (modify-syntax-entry sign "." table))
    (pcase-dolist (`(,character . ,class)
                   '((?_ . "_") (?? . "_") (?' . "\"") (?\" . "\"") (?\\ . "\\")
                     (?/ . ". 124b") (?* . ". 23") (?\n . "> b") (?\r . " ")))
      (modify-syntax-entry character class table))
    table)
  "The syntax table of Flora-2.")

(defconst flora-syntax-commands
  '("define" "defeval" "undef" "include" "sinclude" "ifdef" "ifndef" "ifeq"
    "ifneq" "if" "elif" "else" "endif" "mode" "error" "warning" "exec")
  "The commands of the preprocessor.")

(defconst flora-syntax-command-regexp
  (concat "#" (regexp-opt flora-syntax-commands) "\\_>")
  "Matches the start of a preprocessor command.")

(defun flora-syntax-propertize (start end)
  "Mark the backslashes and quotes between START and END that quote nothing."
  (let ((parse (flora-scan-start-parse start)))
    (goto-char start)
    (while (and (< (point) end) (re-search-forward "[\\'#]" end t))
      (let ((position (1- (point))))
        (unless (flora-scan-in-literal-p parse position)
          (pcase (char-before)
            (?\\ (flora-scan-mark position
                                  (if (looking-at-p "[a-zA-Z]") "_" ".")))
            (?' (when (flora-syntax--skip-number)
                  (flora-scan-mark position "_")))
            ((guard (and (memq (char-before position) '(nil ?\n))
                         (looking-at-p "\\(?:error\\|warning\\|mode\\)\\_>")))
             (while (re-search-forward "['\"]" (line-end-position) t)
               (flora-scan-mark (1- (point)) ".")))))))))

(defun flora-syntax--skip-number ()
  "Move over the rest of a number, if the apostrophe before point is in one."
  (let ((radix (save-excursion
                 (backward-char)
                 (buffer-substring (point)
                                   (progn (skip-chars-backward "a-zA-Z0-9_?")
                                          (point))))))
    (when (cond ((equal radix "0") (looking-at "\\\\.\\|''\\|."))
                ((string-match-p "\\`[0-9]+\\'" radix)
                 (looking-at "[0-9a-zA-Z]")))
      (goto-char (match-end 0)))))

(defun flora-syntax-full-stop-p ()
  "Return non-nil if the dot at point, which is in code, is a full stop."
  (and (looking-at-p "\\.\\(?:[ \t\r\n\f]\\|/[/*]\\|\\'\\)")
       ;; Neither the end of `=..' nor the character code 0'.
       (not (eq (char-before) ?.))
       (not (get-text-property (point) 'syntax-table))))

(defun flora-syntax-skip-descriptors ()
  "Move over the rule ids and tags at point, such as @!{id}."
  (while (and (looking-at "@[!@]? *{")
              (when-let* ((end (ignore-error scan-error
                                 (scan-lists (point) 1 0))))
                (goto-char end)))
    (flora-scan-skip-forward)))

(provide 'flora-syntax)
;;; flora-syntax.el ends here
