;;; flora-package-tests.el --- Tests of the package as a user installs it  -*- lexical-binding: t -*-

;;; Commentary:

;; They run with the checkout off the load path, in a home that is thrown away.

;;; Code:

(require 'flora-test-support)
(require 'package)

(defun flora-test-in-new-emacs (folder &rest forms)
  "Return what a new Emacs prints for FORMS, with FOLDER as its own."
  (with-temp-buffer
    (let* ((log (expand-file-name "stderr"))
           (dump (and (>= emacs-major-version 30)
                      (list "--dump-file"
                            (cdr (assq 'dump-file-name (pdumper-stats))))))
           (status (apply #'call-process
                          (expand-file-name invocation-name invocation-directory)
                          nil (list t log) nil
                          `(,@dump "-Q" "--batch" "--eval"
                                   ,(prin1-to-string
                                     `(progn (setq user-emacs-directory ,folder
                                                   package-user-dir
                                                   ,package-user-dir)
                                             ,@forms))))))
      (unless (eql status 0)
        (insert-file-contents log)
        (ert-fail (buffer-string)))
      (buffer-string))))

(ert-deftest flora-package-installs-and-works ()
  (flora-test-call-in-folder
   (lambda ()
     (let* ((home (expand-file-name "emacs/"))
            (package-user-dir (expand-file-name "elpa" home))
            (file (flora-test-write "a.flr" "p(a).")))
       (should-not (locate-library "flora-mode"))
       (package-install-file (getenv "FLORA_PACKAGE"))
       (should-not (string-match-p "Warning\\|Error"
                                   (flora-test-text "*Compile-Log*")))
       (should (equal (flora-test-in-new-emacs
                       home '(package-initialize)
                       '(princ (commandp 'run-flora))
                       `(find-file ,file)
                       `(setq flora-server-program ,flora-test-florist)
                       '(princ major-mode)
                       '(flora-load-buffer)
                       '(flora-shell-send "p(?X).")
                       '(set-buffer "*flora*")
                       '(with-timeout (60 (kill-emacs 1))
                          (while (not (string-search "?X = a" (buffer-string)))
                            (accept-process-output nil 0.02))))
                      "tflora-mode"))
       (should (equal (flora-test-in-new-emacs
                       home '(package-initialize) '(find-file "a.rub")
                       '(princ (list major-mode (commandp 'run-tyruba))))
                      "(tyruba-mode t)"))
       ;; The lines that the old mode's manual gave for an init file.
       (should (equal (flora-test-in-new-emacs
                       home
                       `(push ,(file-name-directory (locate-library "flora"))
                              load-path)
                       '(push '("\\.flr$" . flora-mode) auto-mode-alist)
                       '(autoload 'flora-mode "flora" nil t)
                       `(find-file ,file)
                       '(princ major-mode))
                      "flora-mode"))
       (when (>= emacs-major-version 29)
         (should (equal (flora-test-in-new-emacs
                         home '(package-initialize) '(flora-ts-install-grammar)
                         '(flora-ts-mode)
                         '(princ (treesit-language-at (point)))
                         '(find-file "a.rub") '(tyruba-ts-mode)
                         '(princ (treesit-language-at (point))))
                        "floratyruba")))))))

(provide 'flora-package-tests)
;;; flora-package-tests.el ends here
