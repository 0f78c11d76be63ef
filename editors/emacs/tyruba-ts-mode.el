;;; tyruba-ts-mode.el --- TyRuBa mode on the tree-sitter grammar  -*- lexical-binding: t -*-

;;; Commentary:

;; It highlights and finds clauses by the parse tree.  The rest is
;; `tyruba-mode'.

;;; Code:

(require 'flora-ts)
(require 'tyruba-mode)

(defconst tyruba-ts--highlights
  `((comment
     (comment) @font-lock-comment-face)
    (definition
     (_ head: (call function: (identifier) @font-lock-function-name-face))
     (predicate_declaration name: (identifier) @font-lock-function-name-face))
    (keyword
     ,(vconcat tyruba-directives) @font-lock-preprocessor-face
     ":-" @flora-neck
     ,(vconcat tyruba-keywords) @font-lock-keyword-face)
    (string
     [(string) (regexp) (code_text) (escape) "{" "}"] @font-lock-string-face)
    (type
     [(type_identifier) (java_class)] @font-lock-type-face
     (compound constructor: (identifier) @font-lock-type-face))
    (variable
     [(variable) (anonymous_variable) (type_variable) (parameter)]
     @font-lock-variable-name-face)
    (builtin
     "::" @flora-operator)
    (constant
     [(number) (binding) (determinism)] @font-lock-constant-face)
    (function
     (call function: (identifier) @font-lock-function-call-face))
    (operator
     "=" @font-lock-operator-face)
    (bracket
     ["(" ")" "[" "]" "<" ">"] @font-lock-bracket-face)
    (delimiter
     ["," ";" "|" ":" (full_stop)] @font-lock-delimiter-face))
  "Each feature of highlighting, with its query.  An earlier one wins.")

;;;###autoload
(define-derived-mode tyruba-ts-mode tyruba-mode "TyRuBa"
  "Major mode for TyRuBa, on its tree-sitter grammar.
With no grammar it is as `tyruba-mode'.  See `flora-ts-install-grammar'.

\\{tyruba-ts-mode-map}"
  :group 'flora
  (flora-ts-set-up tyruba-ts--highlights
                   '("fact" "rule" "query" "include" "predicate_declaration"
                     "type_declaration")))

(provide 'tyruba-ts-mode)
;;; tyruba-ts-mode.el ends here
