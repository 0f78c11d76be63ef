;;; flora-mode.el --- Edit and run Flora-2 and ErgoAI programs  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: languages
;; SPDX-License-Identifier: Apache-2.0

;;; Commentary:

;; Major modes for Flora-2, classic and today's, and for ErgoAI.  They
;; highlight, indent, complete and index with no other program.  `run-flora'
;; starts a shell.  With Florist installed, `eglot' or `lsp' adds warnings,
;; hovers, and a Run lens on each query that shows its answers in a table.

;;; Code:

(require 'flora-answers)
(require 'flora-clause)
(require 'flora-complete)
(require 'flora-font-lock)
(require 'flora-indent)
(require 'flora-load)
(require 'paren)

(autoload 'flora-eglot-register "flora-eglot")
(autoload 'flora-lsp-register "flora-lsp")
(autoload 'flora-ts-mode "flora-ts-mode" "Major mode for Flora-2." t)
(autoload 'flora-ts-install-grammar "flora-ts-mode" "Build the grammar." t)

;; Neither client need be installed, and loading one is for the user to do.
(eval-after-load 'eglot #'flora-eglot-register)
(eval-after-load 'lsp-mode #'flora-lsp-register)

;;;###autoload (autoload 'run-flora "flora-mode" "Start the Flora-2 shell." t)
;;;###autoload (autoload 'run-ergo "flora-mode" "Start the Flora-2 shell." t)
;;;###autoload (autoload 'inferior-flora-mode "flora-mode" "Major mode for the Flora-2 shell." t)

(defvar flora-mode-map
  (let ((map (make-sparse-keymap)))
    (pcase-dolist (`(,key . ,command)
                   '(("C-c C-b" . flora-load-buffer)
                     ("C-c C-r" . flora-load-region)
                     ("C-c C-f" . flora-load-file)
                     ("C-c C-q" . flora-send-query)
                     ("C-c C-l" . flora-switch-to-shell)
                     ("C-c C-s" . flora-restart)
                     ("C-c C-c" . flora-interrupt)
                     ("C-c C-d" . flora-quit)
                     ("C-c %" . flora-toggle-paren-matching)
                     ("C-c C-e" . flora-run-query)
                     ("C-c C-a" . flora-ask)
                     ("C-c C-k" . flora-stop-query)
                     ("M-TAB" . completion-at-point)
                     ("M-q" . fill-paragraph)
                     ("M-a" . flora-beginning-of-clause)
                     ("M-e" . flora-end-of-clause)
                     ("C-M-q" . flora-indent-clause)))
      (define-key map (kbd key) command))
    map)
  "The keys of `flora-mode'.")

(easy-menu-define flora-mode-menu flora-mode-map
  "The menu of `flora-mode'."
  '("Flora"
    ["Run Query at Point" flora-run-query (flora-client-current)]
    ["Ask a Query..." flora-ask (flora-client-current)]
    ["Stop Query" flora-stop-query (flora-query-running-p (flora-answers-latest))]
    "--"
    ["Load Buffer" flora-load-buffer]
    ["Load Region" flora-load-region (use-region-p)]
    ["Load File..." flora-load-file]
    ["Add Buffer" (flora-mode--add #'flora-load-buffer)
     :keys "C-u \\[flora-load-buffer]"]
    ["Add Region" (flora-mode--add #'flora-load-region)
     :keys "C-u \\[flora-load-region]" :active (use-region-p)]
    ["Add File..." (flora-mode--add #'flora-load-file)
     :keys "C-u \\[flora-load-file]"]
    ["Send Query to Shell" flora-send-query]
    "--"
    ["Switch to Shell" flora-switch-to-shell]
    ["Restart Shell" flora-restart]
    ["Interrupt Shell" flora-interrupt (flora-shell-process)]
    ["Quit Shell" flora-quit (flora-shell-process)]
    "--"
    ["Go to Definition..." imenu]
    ["Indent Clause" flora-indent-clause]
    ["Match Parentheses" flora-toggle-paren-matching
     :style toggle :selected show-paren-mode]
    ["Customize" (customize-group 'flora)]))

(defun flora-mode--add (command)
  "Call COMMAND with a prefix argument, so that it will add."
  (let ((current-prefix-arg '(4)))
    (call-interactively command)))

;;;###autoload
(define-derived-mode flora-mode prog-mode "Flora"
  "Major mode for Flora-2, in its classic dialect or today's.

\\{flora-mode-map}"
  :group 'flora
  :syntax-table flora-syntax-table
  (setq-local syntax-propertize-function #'flora-syntax-propertize
              parse-sexp-lookup-properties t
              font-lock-defaults '(flora-font-lock-keywords)
              comment-start "// "
              comment-end ""
              comment-start-skip "\\(?://+\\|/\\*+\\)[ \t]*"
              comment-auto-fill-only-comments t
              indent-line-function #'flora-indent-line
              indent-tabs-mode nil
              fill-paragraph-function #'flora-fill-paragraph
              beginning-of-defun-function #'flora-beginning-of-clause
              end-of-defun-function #'flora-end-of-clause
              imenu-create-index-function #'flora-clause-index
              add-log-current-defun-function #'flora-clause-current-name
              flora-answers-query-start-function
              (lambda () (car (flora-clause-bounds))))
  (add-hook 'completion-at-point-functions #'flora-completion-at-point nil t)
  ;; `flora-electric' decides, whatever `electric-indent-mode' is.
  (add-hook 'electric-indent-functions (lambda (_) 'no-indent) nil t)
  (add-hook 'post-self-insert-hook #'flora-indent-electrically nil t))

;;;###autoload
(define-derived-mode ergo-mode flora-mode "Ergo"
  "Major mode for ErgoAI.

\\{ergo-mode-map}"
  :group 'flora)

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.fl[rh]\\'" . flora-mode))
;;;###autoload
(add-to-list 'auto-mode-alist '("\\.ergo\\'" . ergo-mode))

(defun flora-toggle-paren-matching ()
  "Turn the showing of matching brackets on or off in this buffer."
  (interactive)
  (show-paren-local-mode 'toggle)
  (setq-local blink-matching-paren show-paren-mode)
  (message "Matching brackets are %s" (if show-paren-mode "shown" "not shown")))

(provide 'flora-mode)
;;; flora-mode.el ends here
