;;; flora-font-lock.el --- Highlighting for Flora-2  -*- lexical-binding: t -*-

;;; Commentary:

;; The words of both dialects, and highlighting by regular expressions.

;;; Code:

(require 'flora-syntax)

(defconst flora-control-words
  '("if" "then" "else" "while" "do" "loop" "until" "unless" "and" "or" "is")
  "Operators of both dialects.  Today's writes a backslash before them.")

(defconst flora-reserved-operators
  (append flora-control-words
          '("naf" "neg" "isa" "memberof" "sub" "subclassof" "hasvalue" "hastype"
            "contains" "in" "subset" "sublist" "udf"))
  "The operators that follow a backslash.")

(defconst flora-types
  '("object" "symbol" "string" "charlist" "iri" "boolean" "integer" "long"
    "short" "decimal" "number" "double" "float" "real" "list" "date" "time"
    "dateTime" "duration" "currency" "callable" "modular")
  "The data types, which follow a backslash or, in classic, an underscore.")

(defconst flora-built-ins
  '("true" "false" "undefined" "io" "system" "sys" "storage" "db" "typecheck"
    "basetype" "parse" "show" "set" "prolog" "plg" "prologall" "plgall" "load"
    "add" "compile" "halt" "one" "all" "op")
  "Other names that follow a backslash or, in classic, an underscore.")

(defconst flora-primitives
  (append
   (mapcan (lambda (update)
             (mapcar (lambda (prefix) (concat prefix update))
                     '("" "t_" "t" "bt")))
           '("insert" "insertall" "delete" "deleteall" "erase" "eraseall"))
   '("min" "max" "sum" "avg" "count" "sumdistinct" "avgdistinct" "countdistinct"
     "setof" "bagof" "collectset" "collectbag" "insertrule" "insertrule_a"
     "insertrule_z" "deleterule" "deleterule_a" "deleterule_z" "clause"
     "refresh" "counter" "load" "add" "addnew" "compile" "newmodule"
     "erasemodule" "isloaded" "caller" "catch" "throw" "once" "true" "false"
     "undefined" "unknown" "truthvalue" "p2h" "skolem" "newoid" "cloneterm"
     "variables" "isnumber" "isinteger" "isfloat" "isdecimal" "isatom"
     "isatomic" "iscompound" "islist" "ischarlist" "isiri" "isstring" "issymbol"
     "isboolean" "isvar" "isnonvar" "isground" "isnonground" "isskolem"
     "isbasefact" "enable" "disable" "isenabled" "isdisabled" "query"))
  "The built-ins whose arguments go in braces.")

(defconst flora-directives
  '("op" "export" "importmodule" "index" "prolog" "table" "nontabled_module"
    "setsemantics" "semantics" "compiler_options" "iriprefix" "irilocalprefix"
    "ignore_depchk" "symbol_context" "use_argumentation_theory"
    "default_is_defeasible" "default_is_strict" "defsensor" "usesensor" "useudf"
    "encoding" "verbatim" "new_global_oid_scope" "suppress_rule_signatures")
  "The directives.")

(defun flora-font-lock-words (start)
  "Return the words for the name at START, for `flora-complete-words-function'."
  (cond ((eq (char-after start) ?\\)
         (cons 'only (mapcar (lambda (word) (concat "\\" word))
                             (append flora-reserved-operators flora-types
                                     flora-built-ins))))
        ((and (eq (char-before start) ?#)
              (memq (char-before (1- start)) '(nil ?\n)))
         (cons 'only flora-syntax-commands))
        (t (append (mapcar (lambda (word) (concat "_" word))
                           (append flora-types flora-built-ins))
                   flora-primitives flora-directives))))

(defconst flora-font-lock-keywords
  (let ((name "[a-zA-Z_][a-zA-Z0-9_]*"))
    `((,(concat "^" flora-syntax-command-regexp) . 'font-lock-preprocessor-face)
      (,(concat "^#define[ \t]+\\(" name "\\)") 1 'font-lock-function-name-face)
      (":-\\|\\?-\\|!-" . 'flora-neck)
      (,(concat "^:-[ \t]*" (regexp-opt flora-directives 'symbols))
       1 'font-lock-preprocessor-face)
      ("\\\\\\(?:##?[a-zA-Z0-9_]*\\|@[FL!?]?\\)\\|\\_<_\\(?:#[0-9]*\\|@\\)"
       . 'font-lock-constant-face)
      ("\\?[a-zA-Z0-9_]*" . 'font-lock-variable-name-face)
      (,(concat "\\\\" (regexp-opt flora-reserved-operators) "\\_>\\|\\\\\\+")
       . 'font-lock-keyword-face)
      (,(concat "\\(?:\\\\\\|\\_<_\\)" (regexp-opt flora-types) "\\_>")
       . 'font-lock-type-face)
      (,(concat "\\\\" name "\\|\\_<_" (regexp-opt flora-built-ins) "\\_>")
       . 'font-lock-builtin-face)
      (,(concat (regexp-opt flora-primitives 'symbols) "[ \t]*{")
       1 'font-lock-builtin-face)
      ("\\_<\\(forall\\|exists?\\)(" 1 'font-lock-keyword-face)
      ;; Today these are plain symbols, so only an operator's place counts.
      (,(concat (regexp-opt `("not" "tnot" "mod" "div" ,@flora-control-words)
                            'symbols)
                "\\(?:[ \t]+[[:alnum:]?(%'_\\$]\\|$\\)")
       (1 (progn (goto-char (match-end 1)) 'font-lock-keyword-face)))
      (,(concat "^\\(%?" name "\\)(") 1 'font-lock-function-name-face)
      (,(concat "\\_<\\(" name "\\)\\(?:([^()\n]*)\\|{[0-9.:* ]+}\\)?"
                "[ \t]*\\*?\\(?:->\\|=>\\|\\+>>\\)")
       1 'font-lock-function-name-face)
      (,(concat "\\_<\\(" name "\\)\\(?:[ \t]*::\\|\\[|\\)")
       1 'font-lock-type-face)
      (,(concat "\\(?::\\|[^=]=>\\)[ \t]*\\(" name "\\)") 1 'font-lock-type-face)
      (,(concat "%" name) . 'font-lock-function-name-face)
      (,(concat "\\_<[0-9][0-9_]*\\(?:'\\(?:\\sw\\|\\s_\\)+\\|"
                "\\(?:\\.[0-9]+\\)?\\(?:[eE][-+]?[0-9]+\\)?\\)")
       . 'font-lock-constant-face)
      (,(regexp-opt '("->" "=>" "*->" "*=>" "->->" "*->->" "+>>" "*+>>" ":=:"
                      "::" ":" "~~>" "<~~" "<~~>" "==>" "<==" "<==>" "-->>" "^^"
                      "@" "@!" "@@"))
       . 'flora-operator)))
  "What to highlight in Flora-2, besides comments and quotes.")

(provide 'flora-font-lock)
;;; flora-font-lock.el ends here
