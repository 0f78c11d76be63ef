;;; flora-tyruba-tests.el --- Tests of TyRuBa mode with no other program  -*- lexical-binding: t -*-

;;; Commentary:

;; Highlighting, indentation, motion, the index and completion.

;;; Code:

(require 'flora-test-support)
(require 'tyruba-mode)

(defmacro flora-test-tyruba (text &rest body)
  "Run BODY at the start of a TyRuBa buffer of TEXT."
  (declare (indent 1))
  `(with-temp-buffer
     (insert ,text)
     (tyruba-mode)
     (goto-char (point-min))
     ,@body))

(ert-deftest tyruba-extensions-choose-the-mode ()
  (flora-test-call-in-folder
   (lambda ()
     (dolist (name '("a.rub" "a.jrub"))
       (flora-test-visit name "")
       (should (eq major-mode 'tyruba-mode))
       (should (eq (key-binding (kbd "C-c C-e")) #'flora-run-query))))))

(ert-deftest tyruba-highlights ()
  (flora-test-tyruba "#include \"a.rub\"
TYPE Tree = Leaf
    | Node
size, depth :: =Shape, Integer // note
MODES (B,F) IS DET END
wide(point<12, a.NOT>, Oslo::City, /x'y/, {it's ?hole ??}) :- TEST(q(?y))."
    (pcase-dolist (`(,text . ,face)
                   '(("#include" . font-lock-preprocessor-face)
                     ("TYPE" . font-lock-keyword-face)
                     ("Leaf" . font-lock-type-face)
                     ("Node" . font-lock-type-face)
                     ("depth" . font-lock-function-name-face)
                     ("Shape" . font-lock-type-face)
                     ("note" . font-lock-comment-face)
                     ("F)" . font-lock-constant-face)
                     ("DET" . font-lock-constant-face)
                     ("wide" . font-lock-function-name-face)
                     ("point" . font-lock-type-face)
                     ("12" . font-lock-constant-face)
                     ("NOT" . nil)
                     ("Oslo" . nil)
                     ("City" . font-lock-type-face)
                     ("x'y" . font-lock-string-face)
                     ("it's" . font-lock-string-face)
                     ("?hole" . font-lock-variable-name-face)
                     ("??" . font-lock-string-face)
                     (":-" . flora-neck)
                     ("TEST" . font-lock-keyword-face)
                     ("?y" . font-lock-variable-name-face)))
      (should (equal (cons text (flora-test-face text)) (cons text face))))))

(ert-deftest tyruba-knows-where-a-clause-ends ()
  (dolist (text '("a. " "c++. " "1. " ".5" "'a). '" "\"it's\"" "/'). /" "/\\/(/"
                  "{ ). {\n' } // }" "{a\\}" "/\\\\/" "/* ). */ a" "a // ).\n"))
    (flora-test-tyruba (concat "p(" text ").next().")
      (flora-end-of-clause)
      (should (equal (list text (flora-test-rest-of-line) (car (syntax-ppss)))
                     (list text "next()." 0))))))

(ert-deftest tyruba-follows-an-edit-inside-quoted-code ()
  (flora-test-tyruba "p({\n{\n}\n}, word)."
    (should-not (flora-test-face "word"))
    (flora-test-goto "}")
    (insert "{")
    (font-lock-flush)
    (should (eq (flora-test-face "word") 'font-lock-string-face))
    (flora-test-goto "},")
    (insert "}")
    (font-lock-flush)
    (should-not (flora-test-face "word"))))

(defconst flora-test-tyruba-indented "\
#include \"a.rub\"
TYPE Tree<?t> = Leaf<?t>
    | Node<?t>
TYPE Leaf<?t> AS <?t,
                  String>
size, depth :: Tree<?t>,
    =Integer
MODES
    // Why.
    (B,F) IS DET
END
done :: ()
size(?t, ?n) :-
    BOUND ?t : a(?t),
               b(?n)
  | DEFAULT :
      c(?t),
      d(?n).
unfinished :: String
MODES
    (F) IS DET
p(?x) :-
    q([1,
       2]),
    NOT(
        r(?x)
    ).
:- p(?x),
   q(?x).
"
  "Text that is indented as it should be.")

(ert-deftest tyruba-indents ()
  (dolist (margin '("" "       "))
    (flora-test-tyruba (replace-regexp-in-string
                        "^ *\\([^ \n]\\)" (concat margin "\\1")
                        flora-test-tyruba-indented)
      (indent-region (point-min) (point-max))
      (should (equal (buffer-string) flora-test-tyruba-indented)))))

(ert-deftest tyruba-indents-as-it-is-typed ()
  (flora-test-tyruba ""
    (execute-kbd-macro
     (progn (switch-to-buffer (current-buffer))
            "p :: A,\rB\rMODES\r(B,F) IS DET\rEND\rp(?x) :-\rq().\rr"))
    (should (equal (buffer-string) "\
p :: A,\n    B\nMODES\n    (B,F) IS DET\nEND\np(?x) :-\n    q().\nr"))))

(ert-deftest tyruba-moves-by-clause-and-declaration ()
  (flora-test-tyruba "TYPE A AS B p :: A\nMODES (F) IS DET END\np(a.b).\n:- p(?x).\n"
    (goto-char (point-max))
    (dolist (line '(":- p(?x)." "p(a.b)." "p :: A" "TYPE A AS B p :: A"))
      (flora-test-keys "M-a")
      (should (equal (flora-test-rest-of-line) line)))
    (flora-test-keys "M-e M-e")
    (should (looking-at-p "\np(a"))))

(ert-deftest tyruba-indexes-each-name-once ()
  (flora-test-tyruba "#include \"a.rub\"\nTYPE A = B | C\np, q :: A, <A, [A]>
r :: ()\np(a, <b, []>). s(<1, 2>, {,}). // no(a).\n:- p(?x, ?y)."
    (should (equal (mapcar (lambda (group)
                             (cons (car group) (mapcar #'car (cdr group))))
                           (funcall imenu-create-index-function))
                   '(("Predicates" "p/2" "q/2" "r/0" "s/2") ("Types" "A")
                     ("Queries" ":- p(?x, ?y)."))))))

(ert-deftest tyruba-completes ()
  (pcase-dolist (`(,typed . ,completed)
                 '(("ance" . "ancestor") ("?pe" . "?person") ("FIND" . "FINDALL")))
    (flora-test-tyruba (concat "ancestor(?pet).\np(?person) :- " typed)
      (goto-char (point-max))
      (flora-test-keys "M-TAB")
      (should (string-suffix-p (concat ":- " completed) (buffer-string))))))

(provide 'flora-tyruba-tests)
;;; flora-tyruba-tests.el ends here
