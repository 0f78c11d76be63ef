;;; tyruba-syntax.el --- The tokens and declarations of TyRuBa  -*- lexical-binding: t -*-

;;; Commentary:

;; A name takes the dots in it and after it, and a declaration has no closing
;; mark, so it is read to find its end.

;;; Code:

(require 'flora-scan)

(defconst tyruba-syntax-table
  (let ((table (make-syntax-table)))
    (dolist (sign (string-to-list "-=&|%@~^:;,`"))
      (modify-syntax-entry sign "." table))
    (dolist (part (string-to-list "_$#.+?!"))
      (modify-syntax-entry part "_" table))
    (pcase-dolist (`(,character . ,class)
                   '((?' . "\"") (?\" . "\"") (?\\ . "\\") (?< . "(>") (?> . ")<")
                     (?/ . ". 124b") (?* . "_ 23") (?\n . "> b") (?\r . " ")))
      (modify-syntax-entry character class table))
    table)
  "The syntax table of TyRuBa.")

(defconst tyruba-syntax-name "[[:alpha:]_$#][[:alnum:]_$#.*+]*"
  "Matches a name.")

(defconst tyruba-syntax-variable "\\?[[:alnum:]_$]*"
  "Matches a variable.")

(defconst tyruba-syntax-determinisms '("DET" "SEMIDET" "MULTI" "NONDET")
  "How many answers a mode can have.")

(defconst tyruba-syntax--mode-word
  (regexp-opt `("B" "BOUND" "F" "FREE" "REALLY" "IS" ,@tyruba-syntax-determinisms)
              'symbols)
  "Matches a word in a row of MODES.")

(defun tyruba-syntax-propertize (start end)
  "Mark the regular expressions, quoted code and full stops from START to END."
  ;; Quoted code that began earlier is read again, to count its braces.
  (let* ((state (syntax-ppss start))
         (start (if (eq (nth 3 state) t) (nth 8 state) start))
         (parse (flora-scan-start-parse start)))
    (goto-char start)
    (while (and (< (point) end) (re-search-forward "[{/.]" end t))
      (let ((position (1- (point))))
        (unless (flora-scan-in-literal-p parse position)
          (pcase (char-before)
            (?{ (tyruba-syntax--fence position (tyruba-syntax--skip-code end)))
            (?/ (cond ((looking-at-p "[/*]") (forward-char))
                      ((looking-at "\\(?:\\\\.\\|[^/\\\n]\\)+/")
                       (tyruba-syntax--fence position (goto-char (match-end 0))))))
            ((guard (save-excursion (backward-char) (tyruba-syntax-full-stop-p)))
             (flora-scan-mark position "."))))))))

(defun tyruba-syntax--skip-code (end)
  "Move past the brace that ends this quoted code and return t, or else to END."
  (let ((depth 1))
    (while (and (> depth 0) (re-search-forward "[{}]" end 'move))
      (setq depth (+ depth (if (eq (char-before) ?{) 1 -1))))
    (zerop depth)))

(defun tyruba-syntax--fence (start closed)
  "Make a quote of the text from START, which ends at point if CLOSED."
  (save-excursion
    (goto-char (1+ start))
    (flora-scan-mark start "|"))
  (when closed
    (flora-scan-mark (1- (point)) "|")
    (save-excursion
      (backward-char)
      (when (eq (char-before) ?\\)
        (flora-scan-mark (1- (point)) ".")))))

(defun tyruba-syntax-full-stop-p ()
  "Return non-nil if the dot at point, which is in code, is a full stop."
  (not (or (looking-at-p "\\.[0-9]")
           (save-excursion
             (skip-chars-backward "[:alnum:]_$#.*+")
             (looking-at-p "[[:alnum:]_$#]")))))

;;;; Declarations

(defun tyruba-syntax-accept (regexp)
  "If the next token matches REGEXP, move over it and return its text."
  (let ((origin (point))
        (case-fold-search nil))
    (flora-scan-skip-forward)
    (if (not (looking-at regexp))
        (ignore (goto-char origin))
      (goto-char (match-end 0))
      (match-string-no-properties 0))))

(defun tyruba-syntax-read-declared-names ()
  "Move over the names and the `::' of a declaration and return them, or nil."
  (let ((origin (point))
        names)
    (while (and (car (push (tyruba-syntax-accept tyruba-syntax-name) names))
                (tyruba-syntax-accept ",")))
    (if (and (car names) (tyruba-syntax-accept "::"))
        (nreverse names)
      (ignore (goto-char origin)))))

(defun tyruba-syntax-read-types (separator)
  "Move over types with SEPARATOR between them, and return how many there are.
Return nil if one is missing."
  (let ((count 0))
    (while (and (setq count (and (tyruba-syntax--skip-type) (1+ count)))
                (tyruba-syntax-accept separator)))
    count))

(defun tyruba-syntax-skip-declaration ()
  "Move over a declaration, for `flora-clause-skip-declaration-function'."
  (cond ((tyruba-syntax-accept "#\\(?:include\\|library\\)\\_>")
         (tyruba-syntax-accept "\"[^\"\n]*\"?\\|'[^'\n]*'?")
         t)
        ((tyruba-syntax-accept "TYPE\\_>")
         (or (and (tyruba-syntax--skip-type)
                  (tyruba-syntax-accept "=\\|AS\\_>")
                  (tyruba-syntax-read-types "|"))
             (tyruba-syntax--give-up)))
        ((tyruba-syntax-read-declared-names)
         (or (and (or (tyruba-syntax--skip-bracket "(")
                      (tyruba-syntax-read-types ","))
                  (tyruba-syntax--skip-modes))
             (tyruba-syntax--give-up)))))

(defun tyruba-syntax--give-up ()
  "End a declaration that is cut short, at the next token."
  (flora-scan-skip-forward)
  'unfinished)

(defun tyruba-syntax--skip-type ()
  "Move over a type and return non-nil, unless none is next."
  (tyruba-syntax-accept "=")
  (cond ((save-excursion
           (tyruba-syntax-accept (concat "TYPE\\_>\\|MODES\\_>\\|#\\|"
                                         tyruba-syntax-name "[ \t]*\\(?:(\\|::\\)")))
         nil)
        ((tyruba-syntax-accept tyruba-syntax-name)
         (or (not (save-excursion (tyruba-syntax-accept "<")))
             (tyruba-syntax--skip-bracket "<")))
        (t (or (tyruba-syntax-accept tyruba-syntax-variable)
               (tyruba-syntax--skip-bracket "[[<]")))))

(defun tyruba-syntax--skip-bracket (opener)
  "Move over the bracket that OPENER matches, and return t if it is closed.
One that is open ends before any token that no type or mode can hold."
  (when (tyruba-syntax-accept opener)
    (let ((depth 1))
      (while (and (> depth 0)
                  (cond ((tyruba-syntax-accept "[])>]") (setq depth (1- depth)))
                        ((tyruba-syntax-accept "[[<]") (setq depth (1+ depth)))
                        (t (or (tyruba-syntax-accept ",")
                               (tyruba-syntax--skip-type))))))
      (zerop depth))))

(defun tyruba-syntax--skip-modes ()
  "Move over what follows a predicate's types, and return nil if END is missing."
  (tyruba-syntax-accept "PERSISTENT\\_>")
  (or (not (tyruba-syntax-accept "MODES\\_>"))
      (progn
        (while (or (tyruba-syntax-accept "[(),]")
                   (tyruba-syntax-accept tyruba-syntax--mode-word)))
        (tyruba-syntax-accept "END\\_>"))))

(provide 'tyruba-syntax)
;;; tyruba-syntax.el ends here
