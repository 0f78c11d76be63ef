;;; flora-ts-mode.el --- Flora mode on the tree-sitter grammar  -*- lexical-binding: t -*-

;;; Commentary:

;; It highlights and finds clauses by the parse tree.  The rest is
;; `flora-mode', whose indentation also suits a clause that is half typed.

;;; Code:

(require 'flora-mode)
(require 'treesit nil t)

(defvar treesit-defun-type-regexp)
(defvar treesit-font-lock-feature-list)
(defvar treesit-font-lock-settings)
(declare-function treesit-font-lock-rules "ext:treesit")
(declare-function treesit-language-available-p "ext:treesit")
(declare-function treesit-major-mode-setup "ext:treesit")
(declare-function treesit-parser-create "ext:treesit")

(defconst flora-ts--folder
  (file-name-directory (or load-file-name buffer-file-name default-directory))
  "The folder of this library.")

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
  (cond
   ((not (flora-ts--supported-p))
    (message "This Emacs has no tree-sitter, so this is plain Flora mode"))
   ((not (treesit-language-available-p 'flora))
    (message "The Flora grammar is missing: run M-x flora-ts-install-grammar"))
   (t
    (treesit-parser-create 'flora)
    (setq-local treesit-font-lock-settings (flora-ts--font-lock-settings)
                treesit-font-lock-feature-list
                '((comment definition)
                  (keyword string type)
                  (variable property builtin constant)
                  (function operator bracket delimiter))
                treesit-defun-type-regexp
                "\\`\\(?:fact\\|rule\\|query\\|directive\\|function_definition\\)\\'")
    (treesit-major-mode-setup))))

;;;###autoload
(defun flora-ts-install-grammar (&optional folder)
  "Compile the grammar that comes with this package, with the C compiler.
Put it in FOLDER, by default where Emacs looks for grammars."
  (interactive)
  (let* ((folder (or folder (locate-user-emacs-file "tree-sitter")))
         (library (expand-file-name
                   (concat "libtree-sitter-flora" (or module-file-suffix ".so"))
                   folder))
         (compiler (or (seq-some #'executable-find '("cc" "gcc" "clang"))
                       (user-error "The grammar needs a C compiler, such as cc")))
         (sources (flora-ts--grammar-sources)))
    (make-directory folder t)
    (message "Compiling the Flora grammar...")
    ;; A library that Emacs has loaded must be replaced, not written over.
    (delete-file library)
    (with-temp-buffer
      (setq default-directory sources)
      (unless (eql 0 (call-process compiler nil t nil "-shared" "-fPIC" "-O1"
                                   "-I." "parser.c" "scanner.c" "-o" library))
        (error "Could not compile the grammar: %s" (buffer-string))))
    (message "Installed %s" library)))

(defun flora-ts--supported-p ()
  "Return non-nil if this Emacs was built with tree-sitter."
  (and (fboundp 'treesit-available-p) (treesit-available-p)))

(defun flora-ts--font-lock-settings ()
  "Return `flora-ts--highlights' as treesit takes it."
  (apply #'treesit-font-lock-rules
         (mapcan (lambda (feature)
                   (list :language 'flora :feature (car feature) (cdr feature)))
                 flora-ts--highlights)))

(defun flora-ts--grammar-sources ()
  "Return the folder of the grammar's C files, in a package or a checkout."
  (or (seq-find #'file-directory-p
                (mapcar (lambda (name) (expand-file-name name flora-ts--folder))
                        '("grammar/" "../../tree-sitter-grammar/flora/src/")))
      (user-error "The grammar's sources are not in %s" flora-ts--folder)))

(provide 'flora-ts-mode)
;;; flora-ts-mode.el ends here
