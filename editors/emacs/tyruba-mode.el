;;; tyruba-mode.el --- Edit and run TyRuBa programs  -*- lexical-binding: t -*-

;;; Commentary:

;; The major mode, with its highlighting, its layout and its index.  The keys,
;; the shell and the lenses are those of `flora-base-mode'.

;;; Code:

(require 'flora-base)
(require 'tyruba-syntax)

(autoload 'tyruba-ts-mode "tyruba-ts-mode" "Major mode for TyRuBa." t)

;;;###autoload
(define-derived-mode tyruba-mode flora-base-mode "TyRuBa"
  "Major mode for TyRuBa.

\\{tyruba-mode-map}"
  :group 'flora
  :syntax-table tyruba-syntax-table
  (setq-local flora-language 'tyruba
              syntax-propertize-function #'tyruba-syntax-propertize
              font-lock-defaults '(tyruba-font-lock-keywords)
              flora-scan-full-stop-function #'tyruba-syntax-full-stop-p
              flora-clause-skip-declaration-function
              #'tyruba-syntax-skip-declaration
              flora-clause-describe-function #'tyruba--describe
              flora-indent-function #'tyruba--column
              flora-indent-electric-regexp "[])>;|]\\|END"
              flora-complete-words-function #'tyruba--words))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.j?rub\\'" . tyruba-mode))

;;;###autoload
(defun run-tyruba ()
  "Start the TyRuBa shell, unless it is running, and switch to it."
  (interactive)
  (flora-shell-visit 'tyruba))

;;;; Words

(defconst tyruba-keywords
  '("NOT" "TEST" "EXISTS" "UNIQUE" "FINDALL" "COUNTALL" "BOUND" "DEFAULT" "TYPE"
    "AS" "MODES" "END" "IS" "REALLY" "PERSISTENT")
  "The reserved words, but for the determinisms.")

(defconst tyruba-directives '("#include" "#library")
  "The words that load another file.")

(defconst tyruba-types '("Object" "String" "Number" "Integer" "Float" "RegExp")
  "The built-in types.")

(defun tyruba--words (_start)
  "Return the words of the language."
  (append tyruba-keywords tyruba-directives tyruba-types
          tyruba-syntax-determinisms))

(defconst tyruba-font-lock-keywords
  (let ((name tyruba-syntax-name))
    `((,(regexp-opt tyruba-directives 'symbols) . 'font-lock-preprocessor-face)
      (,(regexp-opt tyruba-keywords 'symbols) . 'font-lock-keyword-face)
      (,(regexp-opt tyruba-syntax-determinisms 'symbols)
       . 'font-lock-constant-face)
      (":-" . 'flora-neck)
      ("::" . 'flora-operator)
      (tyruba--match-variable 0 'font-lock-variable-name-face t)
      ("([ \t,A-Z]*)[ \t]*\\(?:REALLY[ \t]+\\)?IS\\_>"
       ("\\_<\\(?:B\\|F\\|FREE\\)\\_>"
        (progn (goto-char (match-beginning 0)) (match-end 0)) nil
        (0 'font-lock-constant-face)))
      (,(concat "^\\(" name "\\(?:,[ \t]*" name "\\)*\\)[ \t]*\\(?:(\\|::\\)")
       1 'font-lock-function-name-face)
      ;; The types on the line of a declaration, or of a union's next member.
      (,(concat "^\\(?:TYPE\\_>\\|" name "\\(?:,[ \t]*" name "\\)*[ \t]*::\\|"
                "[ \t]+|[ \t]*[^ \t\n:]+[ \t]*$\\)")
       (,(concat "\\_<" name)
        (progn (goto-char (match-beginning 0)) (line-end-position)) nil
        (0 (and (not (memq (char-after) '(?\( ?\)))) 'font-lock-type-face))))
      (,(concat "::[ \t]*\\(" name "\\)") 1 'font-lock-type-face)
      (,(concat "\\_<\\(" name "\\)[<[]") 1 'font-lock-type-face)
      ("\\_<\\.?[0-9][[:alnum:].]*" . 'font-lock-constant-face)))
  "What to highlight in TyRuBa, besides comments and quotes.")

(defun tyruba--match-variable (limit)
  "Find the next variable before LIMIT, in code or in quoted code."
  (let (found)
    (while (and (not found)
                (re-search-forward (concat "\\?\\?\\|" tyruba-syntax-variable)
                                   limit t))
      (let ((literal (flora-scan-literal-start)))
        (setq found (and (not (equal (match-string 0) "??"))
                         (or (not literal) (eq (char-after literal) ?{))))))
    found))

;;;; Layout

(defun tyruba--column (start opener)
  "Return the column for this line of the clause at START, or nil.
OPENER is the bracket that the line is in, or nil."
  (let ((case-fold-search nil))
    (cond ((looking-at-p "\\(?:MODES\\|END\\)\\_>") 0)
          ((save-excursion (flora-scan-skip-backward)
                           (and (eq (char-before) ?:)
                                (not (eq (char-before (1- (point))) ?:))
                                (+ (current-indentation) flora-indent-width))))
          (opener nil)
          ((looking-at-p "|") (tyruba--case-column start))
          (t (tyruba--in-case-column start)))))

(defun tyruba--case-column (start)
  "Return the column that puts this case under the first of the rule at START."
  (when-let* ((end (car (flora-scan-find-outermost "\\_<BOUND\\_>" start (point)))))
    (max 0 (- (flora-indent-column-at end) (length "| BOUND")))))

(defun tyruba--in-case-column (start)
  "Return the column of the first goal of a case or quantifier after START."
  (when-let* ((end (car (last (flora-scan-find-outermost
                               "[^:]:[ \t\r\n]" start (point))))))
    (save-excursion
      (goto-char end)
      (flora-scan-skip-forward)
      (current-column))))

;;;; The index

(defun tyruba--describe ()
  "Return the group and the names of the clause after point, or nil."
  (cond ((looking-at-p ":-") (flora-clause-describe-query))
        ((tyruba-syntax-accept "TYPE\\_>")
         (cons "Types" (tyruba-syntax-accept tyruba-syntax-name)))
        ((when-let* ((names (tyruba-syntax-read-declared-names)))
           (tyruba--describe-predicates
            names (or (tyruba-syntax-read-types ",") 0))))
        ((when-let* ((name (tyruba-syntax-accept tyruba-syntax-name))
                     ((tyruba-syntax-accept "(")))
           (backward-char)
           (tyruba--describe-predicates (list name) (flora-clause-read-arity))))))

(defun tyruba--describe-predicates (names arity)
  "Return the entry of the index for the predicates NAMES of ARITY."
  (cons "Predicates" (mapcar (lambda (name) (format "%s/%d" name arity)) names)))

(provide 'tyruba-mode)
;;; tyruba-mode.el ends here
