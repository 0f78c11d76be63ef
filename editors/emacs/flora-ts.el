;;; flora-ts.el --- Building and using the tree-sitter grammars  -*- lexical-binding: t -*-

;;; Commentary:

;; What the tree-sitter modes of all languages share.

;;; Code:

(require 'flora-language)
(require 'seq)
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

(defun flora-ts-set-up (highlights clauses)
  "Use the grammar of this buffer's language, or say why that cannot be done.
HIGHLIGHTS has each feature of highlighting with its query.
CLAUSES are the types of the nodes that count as clauses."
  (cond
   ((not (and (fboundp 'treesit-available-p) (treesit-available-p)))
    (message "This Emacs has no tree-sitter, so this is plain %s mode"
             (flora-language-get :title)))
   ((not (treesit-language-available-p flora-language))
    (message "The %s grammar is missing: run M-x flora-ts-install-grammar"
             (flora-language-get :title)))
   (t
    (treesit-parser-create flora-language)
    (setq-local treesit-font-lock-settings
                (apply #'treesit-font-lock-rules
                       (mapcan (lambda (feature)
                                 (list :language flora-language
                                       :feature (car feature) (cdr feature)))
                               highlights))
                treesit-font-lock-feature-list
                '((comment definition)
                  (keyword string type)
                  (variable property builtin constant)
                  (function operator bracket delimiter))
                treesit-defun-type-regexp
                (concat "\\`" (regexp-opt clauses) "\\'"))
    (treesit-major-mode-setup))))

;;;###autoload
(defun flora-ts-install-grammar (&optional folder)
  "Compile the grammars that come with this package, with the C compiler.
Put them in FOLDER, by default where Emacs looks for grammars."
  (interactive)
  (let ((folder (or folder (locate-user-emacs-file "tree-sitter")))
        (compiler (or (seq-some #'executable-find '("cc" "gcc" "clang"))
                      (user-error "The grammars need a C compiler, such as cc"))))
    (make-directory folder t)
    (pcase-dolist (`(,language . ,_) flora-languages)
      (flora-ts--compile language compiler folder))
    (message "Installed the grammars in %s" folder)))

(defun flora-ts--compile (language compiler folder)
  "Compile the grammar of LANGUAGE with COMPILER, into FOLDER."
  (let ((library (expand-file-name (format "libtree-sitter-%s%s" language
                                           (or module-file-suffix ".so"))
                                   folder))
        (sources (flora-ts--grammar-sources language)))
    (message "Compiling the %s grammar..." language)
    ;; A library that Emacs has loaded must be replaced, not written over.
    (delete-file library)
    (with-temp-buffer
      (setq default-directory sources)
      (unless (eql 0 (apply #'call-process compiler nil t nil
                            "-shared" "-fPIC" "-O1" "-I." "-o" library
                            (directory-files sources nil "\\.c\\'")))
        (error "Could not compile the %s grammar: %s" language (buffer-string))))))

(defun flora-ts--grammar-sources (language)
  "Return the folder of the C files of LANGUAGE, in a package or a checkout."
  (or (seq-find #'file-directory-p
                (mapcar (lambda (name)
                          (expand-file-name (format name language)
                                            flora-ts--folder))
                        '("grammars/%s/" "../../tree-sitter-grammar/%s/src/")))
      (user-error "The sources of the %s grammar are not in %s"
                  language flora-ts--folder)))

(provide 'flora-ts)
;;; flora-ts.el ends here
