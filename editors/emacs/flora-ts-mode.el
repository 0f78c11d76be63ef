;;; flora-ts-mode.el --- Flora mode on the tree-sitter grammar  -*- lexical-binding: t -*-

;;; Commentary:

;; It highlights and finds clauses by the parse tree.  The rest is
;; `flora-mode', whose indentation also suits a clause that is half typed.

;;; Code:

(require 'flora-mode)
(require 'flora-ts)

(defconst flora-ts--highlights
  '((comment
     (comment) @font-lock-comment-face)
    (definition
     (_ head: [(identifier) @font-lock-function-name-face
               (transactional name: (identifier) @font-lock-function-name-face)
               (call function: (identifier) @font-lock-function-name-face)
               (call function: (transactional
                                name: (identifier) @font-lock-function-name-face))])
     (macro_name) @font-lock-function-name-face)
    (keyword
     (directive name: (_) @font-lock-preprocessor-face)
     (preproc_keyword) @font-lock-preprocessor-face
     [":-" "-:" "?-" "!-" (cut)] @flora-neck
     (keyword) @font-lock-keyword-face
     ((call function: (identifier) @font-lock-keyword-face)
      (:match "\\`\\(?:forall\\|exists?\\)\\'" @font-lock-keyword-face)))
    (string
     [(string) (quoted_symbol)] @font-lock-string-face
     (preproc_include path: (_) @font-lock-string-face))
    (type
     (membership class: [(identifier) (reserved_word)] @font-lock-type-face)
     (subclass [(identifier) (reserved_word)] @font-lock-type-face)
     (typed type: [(identifier) (reserved_word)] @font-lock-type-face)
     (frame object: (identifier) @font-lock-type-face methods: (methods "[|"))
     ((method operator: (_) @_arrow
              value: [(identifier) (reserved_word)] @font-lock-type-face)
      (:match "=>\\|has[tT]ype" @_arrow)))
    (variable
     [(variable) (anonymous_variable)] @font-lock-variable-name-face)
    (property
     (method name: [(identifier) @font-lock-function-name-face
                    (call function: (identifier) @font-lock-function-name-face)
                    (braced_call
                     function: (identifier) @font-lock-function-name-face)])
     (methods (identifier) @font-lock-function-name-face)
     (path method: (identifier) @font-lock-function-name-face))
    (builtin
     (reserved_word) @font-lock-builtin-face
     (braced_call function: (identifier) @font-lock-builtin-face)
     (method operator: (operator) @flora-operator)
     [":" "::" "@" "@!" "@@" "^^"] @flora-operator)
    (constant
     [(number) (skolem) (quasi_constant)] @font-lock-constant-face)
    (function
     (call function: (identifier) @font-lock-function-call-face))
    (operator
     [(operator) (sign)] @font-lock-operator-face)
    (bracket
     ["(" ")" "[" "]" "[|" "|]" "{" "}" "${"] @font-lock-bracket-face)
    (delimiter
     ["," ";" (full_stop)] @font-lock-delimiter-face))
  "Each feature of highlighting, with its query.  An earlier one wins.")

;;;###autoload
(define-derived-mode flora-ts-mode flora-mode "Flora"
  "Major mode for Flora-2, on its tree-sitter grammar.
With no grammar it is as `flora-mode'.  See `flora-ts-install-grammar'.

\\{flora-ts-mode-map}"
  :group 'flora
  (flora-ts-set-up flora-ts--highlights
                   '("fact" "rule" "query" "directive" "function_definition")))

(provide 'flora-ts-mode)
;;; flora-ts-mode.el ends here
