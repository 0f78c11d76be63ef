;;; flora-shell-tests.el --- Tests of the shell under comint  -*- lexical-binding: t -*-

;;; Commentary:

;; They run the real shell, and scripts where another runtime is needed.

;;; Code:

(require 'flora-mode)
(require 'flora-test-support)

(defmacro flora-test-with-shell (&rest body)
  "Run BODY in a new folder, with Florist as the shell."
  `(let ((flora-server-program flora-test-florist))
     (flora-test-call-in-folder (lambda () ,@body))))

(defun flora-test-settle ()
  "Wait until the shell has done all that it was given."
  (flora-test-until (with-current-buffer "*flora*"
                      (and (not flora-shell--waiting) (flora-shell--ready-p)))))

(defun flora-test-values (query)
  "Return the values that the shell gives for QUERY."
  (flora-test-settle)
  (let ((start (length (flora-test-text "*flora*"))))
    (flora-shell-send query)
    (flora-test-settle)
    (flora-test-values-from start)))

(defun flora-test-values-from (start)
  "Return the values that the shell has printed after the offset START."
  (seq-mapcat (lambda (line)
                (and (string-match "\\`\\?[A-Z] = " line)
                     (list (substring line (match-end 0)))))
              (split-string (substring (flora-test-text "*flora*") start) "\n")))

(defun flora-test-await-output (text)
  "Wait until the shell has printed TEXT."
  (flora-test-until (string-search text (flora-test-text "*flora*"))))

(ert-deftest flora-shell-answers-what-is-typed ()
  (flora-test-with-shell
   (run-ergo)
   (should (eq major-mode 'inferior-flora-mode))
   (flora-test-settle)
   (insert "?X \\is")
   (flora-test-keys "RET 6 * 7 . RET")
   (flora-test-await-output "?X = 42")))

(ert-deftest flora-shell-loads-and-adds ()
  (flora-test-with-shell
   (flora-test-write "more.flr" "p(b).\n")
   (flora-test-visit "a b.flr" "p('é').\np(c).\n" 'utf-8-dos)
   (flora-test-keys "C-c C-b RET")
   (should (equal (flora-test-values "p(?X).") '("c" "'é'")))
   (flora-test-keys "C-u C-c C-f more.flr RET RET")
   (should (equal (flora-test-values "p(?X).") '("b" "c" "'é'")))
   (flora-test-goto "p(c)")
   (flora-test-keys "C-SPC C-e C-c C-r other RET")
   (should (equal (flora-test-values "p(?X)@other.") '("c")))
   (flora-test-keys "C-c C-f more.flr RET main RET")
   (should (equal (flora-test-values "p(?X).") '("b")))))

(ert-deftest flora-shell-of-tyruba-runs-beside-that-of-flora ()
  (flora-test-with-shell
   (run-flora)
   (flora-test-visit-tyruba)
   (flora-test-keys "C-c C-b")
   (flora-test-until (string-search "a b.rub:5:12" (flora-test-text "*tyruba*")))
   (flora-test-keys "C-d di C-c C-b")
   (flora-test-until (string-search "?name = \"cy\"" (flora-test-text "*tyruba*")))
   (goto-char (point-max))
   (insert ":- parent(cy, ?child).")
   (flora-test-keys "C-c C-q")
   (flora-test-until (string-search "?child = \"di\"" (flora-test-text "*tyruba*")))
   (should-error (flora-load-buffer nil 'add) :type 'user-error)
   (should (equal (directory-files "." nil "rub") '("a b.rub")))
   (flora-test-keys "C-c C-d")
   (should-not (flora-shell-process))
   (with-current-buffer "*flora*"
     (should (equal (flora-test-values "?X \\is 1.") '("1"))))))

(ert-deftest flora-shell-loads-unsaved-text-with-its-includes ()
  (flora-test-with-shell
   (flora-test-write "part.flh" "p(included).\n")
   (flora-test-visit "a.flr" "#include \"part.flh\"\n")
   (goto-char (point-max))
   (insert "p(unsaved).")
   (flora-load-buffer)
   (flora-test-settle)
   (should (equal (directory-files "." nil "fl") '("a.flr" "part.flh")))
   (with-temp-buffer
     (insert "p(added).")
     (flora-load-buffer nil t))
   (should (equal (flora-test-values "p(?X).") '("added" "included" "unsaved")))
   (should (string-search "of a.flr into main" (flora-test-text "*flora*")))
   (should (buffer-modified-p))))

(ert-deftest flora-shell-errors-lead-back-to-the-buffer ()
  (flora-test-with-shell
   (dolist (source (list (flora-test-visit "a.flr" "")
                         (get-buffer-create "*flora draft*")))
     (switch-to-buffer source)
     (insert "p(a).\n'é'(b). q(a b).\n")
     (flora-load-region (flora-test-goto "q(") (point-max))
     (flora-test-await-output (concat "--> " (buffer-name source) ":2:"))
     (flora-test-settle)
     (goto-char (point-min))
     (with-current-buffer "*flora*" (next-error))
     (with-current-buffer source
       (should (equal (flora-test-rest-of-line) "b)."))))))

(ert-deftest flora-shell-offers-to-save ()
  (flora-test-with-shell
   (flora-test-visit "a.flr" "p(a).\n")
   (insert "p(b). ")
   (let ((flora-offer-save nil))
     (flora-test-keys "C-c C-f RET RET"))
   (should (equal (flora-test-values "p(?X).") '("a")))
   (flora-test-keys "C-c C-f RET RET y")
   (should (equal (flora-test-values "p(?X).") '("a" "b")))))

(ert-deftest flora-shell-takes-a-region-or-a-clause-as-a-query ()
  (flora-test-with-shell
   (flora-test-visit "a.flr" "?- ?X =\n 1.\n?- ?X = 2. ?X = 3 // no stop")
   (flora-test-keys "C-c C-q")
   (flora-send-query (flora-test-goto "?- ?X = 2") (point-max))
   (flora-test-settle)
   (should (equal (flora-test-values-from 0) '("1" "2" "3")))
   (should-error (flora-send-query (flora-test-goto "//") (point-max))
                 :type 'user-error)))

(ert-deftest flora-shell-takes-a-long-query-and-keeps-what-is-half-typed ()
  (flora-test-with-shell
   (run-flora)
   (flora-test-settle)
   (insert "half")
   (let ((long (make-string 10000 ?a)))
     (should (equal (flora-test-values (format "%s = ?X." long)) (list long))))
   (should (string-suffix-p "?- half" (flora-test-text "*flora*")))))

(ert-deftest flora-shell-gives-answers-one-by-one ()
  (flora-test-with-shell
   (flora-shell-send "\\one.")
   (flora-shell-send "?X \\in [a, b].")
   (flora-test-await-output "?X = a")
   (run-flora)
   (flora-test-keys "; RET")
   (flora-test-await-output "?X = b")))

(ert-deftest flora-shell-is-interrupted-restarted-and-quit ()
  (flora-test-with-shell
   (flora-test-visit "a.flr" "p(a).\n%spin :- %spin.\n")
   (flora-load-buffer)
   (flora-shell-send "writeln(begun)@\\io, %spin.")
   (flora-test-await-output "begun\n")
   (flora-load-region 1 1)
   (flora-test-keys "C-c C-c")
   (should (equal (flora-test-values "p(?X).") '("a")))
   (should (equal (directory-files "." nil "fl") '("a.flr")))
   (flora-test-keys "C-c C-s")
   (should-not (flora-test-values "p(?X)."))
   (flora-test-keys "C-c C-l")
   (should (eq (window-buffer) (get-buffer "*flora*")))
   (flora-test-keys "C-c C-d")
   (should-not (flora-shell-process))
   (should-not (flora-test-messages "ended with"))))

(ert-deftest flora-shell-halts-quietly-after-an-error ()
  (flora-test-with-shell
   (flora-shell-send "p(.")
   (flora-shell-send "\\halt.")
   (flora-test-await-output "The shell has ended.")
   (should-not (flora-test-messages "ended with"))))

(ert-deftest flora-shell-reports-its-death-once ()
  (flora-test-with-shell
   (run-flora)
   (signal-process (flora-shell-process) 'kill)
   (should (equal (flora-test-until (flora-test-messages "ended with"))
                  (list (format-message "%s ended with signal 9.  Restart it \
with M-x run-flora, or check `flora-program-path'" flora-test-florist))))
   (run-flora)
   (should (equal (flora-test-values "a = ?X.") '("a")))))

(ert-deftest flora-shell-reports-a-missing-program ()
  (flora-test-with-shell
   (flora-test-visit "a.flr" "p(a).")
   (let* ((flora-program-path (expand-file-name "absent"))
          (text (cadr (should-error (flora-load-region 1 6) :type 'user-error))))
     (should (string-search flora-program-path text))
     (should (string-search "flora-program-path" text)))
   (should (equal (directory-files "." nil "fl") '("a.flr")))))

(ert-deftest flora-shell-command-follows-the-old-options ()
  (flora-test-with-shell
   (let ((script (flora-test-script "runflora" ""))
         (flora-command-line "-e 'p(a), q.'"))
     (should (equal (flora-program-shell-command)
                    (list flora-test-florist "repl" "-e" "p(a), q.")))
     (let ((flora-program-path script))
       (should (equal (flora-program-shell-command) (list script "-e" "p(a), q."))))
     (let ((flora-program-path default-directory)
           (flora-program-name "runflora")
           (flora-command-line nil))
       (should (equal (flora-program-shell-command) (list script)))))))

(ert-deftest flora-shell-runs-another-runtime ()
  (flora-test-with-shell
   (let ((flora-program-path (flora-test-script "runergo" "\
while printf 'ergo> ' && read -r line; do
  echo \"got $line\"; echo '[a.flr] <Parser> near line(2)/char(3)'
done")))
     (flora-test-visit "a.flr" "p.\nq(r.\n")
     (flora-load-buffer "m" t)
     (flora-test-await-output
      (format "got [+'%s' >> 'm']." (string-replace "'" "''" buffer-file-name)))
     (flora-test-settle)
     (with-current-buffer "*flora*" (next-error))
     (with-current-buffer "a.flr"
       (should (equal (flora-test-rest-of-line) "r."))))))

(ert-deftest flora-shell-completes-from-flora-buffers ()
  (flora-test-with-shell
   (flora-test-visit "a.flr" "ancestor(a).")
   (run-flora)
   (flora-test-settle)
   (flora-test-keys "a n c TAB")
   (should (string-suffix-p "?- ancestor" (buffer-string)))))

(provide 'flora-shell-tests)
;;; flora-shell-tests.el ends here
