;;; flora-syntax.el --- The lexical rules of Flora-2  -*- lexical-binding: t -*-

;;; Commentary:

;; Comments, quotes, preprocessor commands and full stops, which are the same
;; in both dialects.

;;; Code:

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
  (goto-char start)
  (while (and (< (point) end)
              (re-search-forward
               "\\\\\\|[0-9]'\\|^#\\(error\\|warning\\|mode\\)\\_>" end t))
    (let ((position (1- (point))))
      (cond ((flora-syntax-literal-start position))
            ((match-beginning 1)
             (while (re-search-forward "['\"]" (line-end-position) t)
               (flora-syntax--mark (1- (point)) ".")))
            ((eq (char-before) ?\\)
             (flora-syntax--mark position (if (looking-at-p "[a-zA-Z]") "_" ".")))
            ((flora-syntax--skip-number) (flora-syntax--mark position "_"))))))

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

(defun flora-syntax--mark (start class)
  "Give the text from START to point the syntax CLASS."
  (put-text-property start (point) 'syntax-table (string-to-syntax class)))

(defun flora-syntax-literal-start (&optional position)
  "Return the start of the comment or quote around POSITION or point, or nil."
  (save-excursion (save-match-data (nth 8 (syntax-ppss position)))))

(defun flora-syntax-command-start ()
  "Return the start of the preprocessor command on this line, or nil."
  (save-excursion
    (forward-line 0)
    (while (eq (char-before (1- (point))) ?\\)
      (forward-line -1))
    (and (looking-at-p flora-syntax-command-regexp)
         (not (flora-syntax-literal-start))
         (point))))

(defun flora-syntax-skip-forward ()
  "Move forward over white space, comments and preprocessor commands."
  (syntax-propertize (line-end-position))
  (while (progn (forward-comment (buffer-size))
                (and (not (eobp)) (flora-syntax-command-start)))
    (end-of-line)
    (let ((comment (and (nth 4 (syntax-ppss)) (flora-syntax-literal-start))))
      (if (not comment)
          (forward-line)
        (goto-char comment)
        (forward-comment 1)))))

(defun flora-syntax-skip-backward ()
  "Move back over white space, comments and preprocessor commands."
  (while (progn (forward-comment (- (buffer-size)))
                (let ((command (flora-syntax-command-start)))
                  (and command (< command (point)) (goto-char command))))))

(defconst flora-syntax--stop-regexp "\\.\\(?:[ \t\r\n\f]\\|/[/*]\\|\\'\\)"
  "Matches what may be a full stop.")

(defun flora-syntax-full-stop-p (position)
  "Return non-nil if the character at POSITION is the end of a clause."
  (save-excursion
    (goto-char position)
    (and (looking-at-p flora-syntax--stop-regexp)
         (not (flora-syntax-literal-start))
         ;; Neither the end of `=..' nor the character code 0'.
         (not (eq (char-before) ?.))
         (not (get-text-property position 'syntax-table))
         (not (flora-syntax-command-start)))))

(defun flora-syntax-next-stop ()
  "Move past the next full stop and return t, or else to the end."
  (let (found)
    (while (and (not found) (search-forward "." nil 'move))
      (setq found (flora-syntax-full-stop-p (1- (point)))))
    found))

(defun flora-syntax-previous-stop ()
  "Move to the last full stop's far side and return t, or else to the start."
  (let (found)
    (while (and (not found) (search-backward "." nil 'move))
      (setq found (flora-syntax-full-stop-p (point))))
    (when found
      (forward-char))
    found))

(defun flora-syntax-find-outermost (regexp start end)
  "Return the ends of the matches of REGEXP between START and END.
Leave out those in quotes, comments or brackets that open after START."
  (save-excursion
    (goto-char start)
    (let (ends state (parsed start))
      (while (re-search-forward regexp end t)
        (let ((match-start (match-beginning 0)))
          (setq state (save-excursion
                        (parse-partial-sexp parsed match-start nil nil state))
                parsed match-start)
          (unless (or (nth 8 state) (> (car state) 0))
            (push (point) ends))))
      (nreverse ends))))

(provide 'flora-syntax)
;;; flora-syntax.el ends here
