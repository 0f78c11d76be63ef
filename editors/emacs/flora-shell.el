;;; flora-shell.el --- The shells under comint  -*- lexical-binding: t -*-

;;; Commentary:

;; Each language has a shell of its own, and a command goes to that of its
;; buffer.  Commands from other buffers wait for the prompt, so that none is
;; taken for the rest of a query or for the reply to a question.

;;; Code:

(require 'comint)
(require 'flora-complete)
(require 'flora-place)
(require 'flora-program)

(defcustom flora-prompt-regexp "\\(?:flora2 \\?-\\|ergo>\\) "
  "Matches the prompt of the Flora-2 shell."
  :type 'regexp
  :group 'flora)

(defconst flora-shell--place-regexps
  '("^ *--> \\(.+\\):\\([0-9]+\\):\\([0-9]+\\)$"
    "\\[\\([^][\n]+\\)\\] *<[^>\n]*> near line(\\([0-9]+\\))/char(\\([0-9]+\\))")
  "How Florist and the original runtime give a file, a line and a column.")

(defvar-local flora-shell--waiting nil
  "The commands that wait for the prompt, each as (TEXT . COPY).")

(defvar-local flora-shell--spent-copies nil
  "The temporary files to delete at the next prompt.")

(defvar-local flora-shell--sources nil
  "For each temporary file, the file or buffer that it stands for.")

(defvar inferior-flora-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "TAB") #'completion-at-point)
    (define-key map (kbd "C-c C-c") #'flora-interrupt)
    (define-key map (kbd "C-c C-d") #'flora-quit)
    (define-key map (kbd "C-c C-s") #'flora-restart)
    map)
  "The keys of `inferior-flora-mode'.")

(define-derived-mode inferior-flora-mode comint-mode "Inferior Flora"
  "Major mode for the shell of any language that Florist serves.

\\{inferior-flora-mode-map}"
  (set-syntax-table (flora-language-call-with-text "" #'syntax-table))
  (setq mode-name (concat "Inferior " (flora-language-get :title)))
  (setq-local comint-prompt-regexp (concat "^" (flora-shell--prompt-regexp))
              comint-prompt-read-only t
              comint-input-ignoredups t
              next-error-function #'flora-place-next
              ;; Output may hold a lone quote, so quotes are not highlighted.
              font-lock-defaults
              '((("^error\\(?:\\[.*?\\]\\)?:" . 'error)
                 ("^warning\\(?:\\[.*?\\]\\)?:" . 'warning)
                 ("^Yes$" . 'success)
                 ("^No$" . 'warning)
                 ("^\\(\\?[[:alnum:]_]+\\) = " 1 'font-lock-variable-name-face))
                t))
  (add-hook 'comint-dynamic-complete-functions #'flora-shell--complete nil t)
  (add-hook 'comint-output-filter-functions #'flora-shell--after-output nil t)
  (add-hook 'kill-buffer-hook #'flora-shell--forget-commands nil t)
  (add-hook 'kill-emacs-hook #'flora-shell--clean-up))

;;;; Starting and stopping

(defun flora-shell-visit (language)
  "Start the shell of LANGUAGE, unless it is running, and switch to it."
  (pop-to-buffer (with-temp-buffer
                   (setq flora-language language)
                   (flora-shell--buffer)))
  (goto-char (point-max)))

(defun flora-switch-to-shell ()
  "Start this language's shell, unless it is running, and switch to it."
  (interactive)
  (flora-shell-visit flora-language))

(defun flora-restart ()
  "Start a new shell, with an empty knowledge base."
  (interactive)
  (when (flora-shell-process)
    (flora-quit))
  (display-buffer (flora-shell--buffer)))

(defun flora-interrupt ()
  "Stop the shell's query, and drop the commands that wait for it."
  (interactive)
  (let ((process (flora-shell--running-process)))
    (with-current-buffer (process-buffer process)
      (flora-shell--drop-waiting))
    (interrupt-process process comint-ptyp)))

(defun flora-quit ()
  "End the shell."
  (interactive)
  (let ((process (flora-shell--running-process)))
    (process-put process 'flora-quitting t)
    (when (with-current-buffer (process-buffer process) (flora-shell--ready-p))
      (process-send-eof process)
      (with-timeout (1)
        (while (process-live-p process)
          (accept-process-output process 0.05))))
    (delete-process process)))

(defun flora-shell-process ()
  "Return the process of the shell, if it is running."
  (let ((process (get-buffer-process (flora-shell--buffer-name))))
    (and (process-live-p process) process)))

(defun flora-shell--running-process ()
  "Return the process of the shell, which must be running."
  (or (flora-shell-process)
      (user-error "The %s shell is not running" (flora-language-get :title))))

(defun flora-shell--buffer-name ()
  "Return the name of the buffer of this language's shell."
  (format "*%s*" flora-language))

(defun flora-shell--prompt-regexp ()
  "Return a regexp for the prompt of this language's shell."
  (if-let* ((prompt (flora-language-get :prompt)))
      (regexp-quote prompt)
    flora-prompt-regexp))

(defun flora-shell--buffer ()
  "Return the buffer of the shell, and start the shell if need be."
  (unless (flora-shell-process)
    (let* ((command (flora-program-shell-command))
           (language flora-language)
           (folder default-directory)
           ;; A terminal would cut long lines short, but other runtimes need
           ;; one to show their prompt.
           (process-connection-type
            (not (flora-program-florist-p (car command)))))
      (with-current-buffer (get-buffer-create (flora-shell--buffer-name))
        (setq flora-language language)
        (unless (derived-mode-p 'inferior-flora-mode)
          (inferior-flora-mode))
        (setq default-directory (if (file-directory-p folder) folder "~/"))
        (comint-exec (current-buffer) "flora" (car command) nil (cdr command))
        (let ((process (get-buffer-process (current-buffer))))
          (set-process-coding-system process 'utf-8 'utf-8-unix)
          (set-process-sentinel process #'flora-shell--ended)))))
  (get-buffer (flora-shell--buffer-name)))

(defun flora-shell--ended (process _event)
  "Tidy up after the shell's PROCESS, and say so if it died."
  (when (and (not (process-live-p process))
             (buffer-live-p (process-buffer process)))
    (with-current-buffer (process-buffer process)
      (flora-shell--forget-commands)
      (let ((inhibit-read-only t))
        (goto-char (point-max))
        (insert (if (eq (char-before) ?\n) "" "\n") "The shell has ended.\n"))
      (unless (or (process-get process 'flora-quitting)
                  (flora-shell--halted-p process))
        (message "%s" (flora-program-death-message
                       process (flora-program-shell-option)
                       (format "run-%s" flora-language)))))))

(defun flora-shell--halted-p (process)
  "Return non-nil if PROCESS ended of its own will.
Florist ends with status 1 if any of its commands had an error."
  (and (eq (process-status process) 'exit)
       (<= (process-exit-status process)
           (if (process-get process 'flora-prompted) 1 0))))

;;;; Input

(defun flora-shell-send (text &optional copy source)
  "Give TEXT to the shell as if it were typed at the next prompt.
COPY is a temporary file that TEXT loads, to be deleted afterwards.
Errors in it are shown as errors in SOURCE, a file or a buffer."
  (with-current-buffer (flora-shell--buffer)
    (when copy
      (push (cons copy source) flora-shell--sources))
    (setq flora-shell--waiting
          (append flora-shell--waiting (list (cons text copy))))
    (when (or (flora-shell--ready-p)
              (member "--noprompt" (process-command (flora-shell-process))))
      (flora-shell--send-next))
    (when-let* ((window (display-buffer (current-buffer))))
      (set-window-point window (point-max)))))

(defun flora-shell--ready-p ()
  "Return non-nil if the shell in this buffer is at its prompt."
  (when-let* ((process (flora-shell-process)))
    (save-excursion
      (goto-char (process-mark process))
      (looking-back (flora-shell--prompt-regexp)
                    (save-excursion (forward-line 0) (point))))))

(defun flora-shell--send-next ()
  "Send the first waiting command, and keep what the user has half typed."
  (pcase-let* ((`(,text . ,copy) (pop flora-shell--waiting))
               (mark (process-mark (flora-shell-process)))
               (typed (delete-and-extract-region mark (point-max))))
    (when copy
      (push copy flora-shell--spent-copies))
    (goto-char mark)
    (flora-place-restart mark)
    (insert text)
    (comint-send-input nil t)
    (insert typed)))

(defun flora-shell--complete ()
  "Complete the name before point from the language and its buffers."
  (let* ((start (save-excursion (skip-syntax-backward "w_\\") (point)))
         (line (comint-line-beginning-position))
         (language flora-language))
    (list start (point)
          (append (flora-language-call-with-text
                   (buffer-substring-no-properties line (point-max))
                   (lambda () (flora-complete-candidates (1+ (- start line)))))
                  (mapcan (lambda (buffer)
                            (with-current-buffer buffer
                              (and (flora-language-source-p language)
                                   (flora-complete-symbols))))
                          (buffer-list))))))

;;;; Output

(defun flora-shell--after-output (output)
  "Link the places in OUTPUT, and go on to the next command at a prompt."
  (when-let* (((not (string-empty-p output)))
              (process (get-buffer-process (current-buffer))))
    (save-excursion
      (goto-char comint-last-output-start)
      (forward-line 0)
      (flora-shell--link-places (point) (process-mark process)))
    (when (flora-shell--ready-p)
      (process-put process 'flora-prompted t)
      (flora-shell--delete-spent-copies)
      (when flora-shell--waiting
        ;; Comint has yet to mark the prompt, so input must come later.
        (run-at-time 0 nil #'flora-shell--resume (current-buffer))))))

(defun flora-shell--resume (buffer)
  "Send a waiting command, if the shell in BUFFER is still at its prompt."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (when (and flora-shell--waiting (flora-shell--ready-p))
        (flora-shell--send-next)))))

(defun flora-shell--link-places (start end)
  "Link the places of errors from START to the marker END."
  (let ((inhibit-read-only t))
    (dolist (regexp flora-shell--place-regexps)
      (goto-char start)
      (while (re-search-forward regexp end t)
        (unless (or (= (point) end)
                    (get-text-property (match-beginning 1) 'flora-place))
          (flora-shell--link-match))))
    (pcase-dolist (`(,copy . ,source) flora-shell--sources)
      (goto-char start)
      (while (search-forward copy end t)
        ;; A place that has only half arrived is linked when it is whole.
        (when (save-excursion
                (save-match-data (search-forward "\n" end t)))
          (replace-match (flora-shell--source-name source) t t))))))

(defun flora-shell--same-name-p (file other)
  "Return non-nil if FILE and OTHER have the same name, whatever their folders."
  (equal (file-name-nondirectory file) (file-name-nondirectory other)))

(defun flora-shell--source-name (source)
  "Return the name to show for SOURCE, a file or a buffer."
  (if (bufferp source)
      (or (buffer-name source) "a killed buffer")
    (save-match-data (file-relative-name source))))

(defun flora-shell--link-match ()
  "Link the place just matched, under the name of its true source."
  (let* ((file (match-string-no-properties 1))
         (line (string-to-number (match-string 2)))
         (column (string-to-number (match-string 3)))
         (start (match-beginning 1))
         (source (cdr (assoc file flora-shell--sources
                             #'flora-shell--same-name-p))))
    (when source
      (replace-match (flora-shell--source-name source) t t nil 1))
    (goto-char (match-end 0))
    (flora-place-link start (point) (or source (expand-file-name file))
                      line column)))

;;;; Temporary files

(defun flora-shell--delete-spent-copies ()
  "Delete the temporary files that the shell is done with."
  (while flora-shell--spent-copies
    (ignore-error file-error (delete-file (pop flora-shell--spent-copies)))))

(defun flora-shell--drop-waiting ()
  "Drop the waiting commands, with their temporary files."
  (while flora-shell--waiting
    (when-let* ((copy (cdr (pop flora-shell--waiting))))
      (ignore-error file-error (delete-file copy)))))

(defun flora-shell--forget-commands ()
  "Drop the waiting commands and every temporary file."
  (flora-shell--drop-waiting)
  (flora-shell--delete-spent-copies))

(defun flora-shell--clean-up ()
  "Leave no temporary file behind when Emacs ends."
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (when (derived-mode-p 'inferior-flora-mode)
        (flora-shell--forget-commands)))))

(provide 'flora-shell)
;;; flora-shell.el ends here
