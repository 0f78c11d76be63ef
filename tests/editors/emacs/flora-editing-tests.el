;;; flora-editing-tests.el --- Tests of Flora mode with no other program  -*- lexical-binding: t -*-

;;; Commentary:

;; Highlighting, indentation, filling, motion, the index and completion.

;;; Code:

(require 'flora-mode)
(require 'flora-test-support)

(defmacro flora-test-editing (text &rest body)
  "Run BODY at the start of a Flora buffer of TEXT."
  (declare (indent 1))
  `(with-temp-buffer
     (insert ,text)
     (flora-mode)
     (goto-char (point-min))
     ,@body))

(ert-deftest flora-extensions-choose-the-mode ()
  (flora-test-call-in-folder
   (lambda ()
     (pcase-dolist (`(,name . ,mode) '(("a.flr" . flora-mode)
                                       ("a.flh" . flora-mode)
                                       ("a.ergo" . ergo-mode)))
       (flora-test-visit name "")
       (should (eq major-mode mode))
       (should (eq (key-binding (kbd "C-c C-b")) #'flora-load-buffer))
       (should (keymapp (key-binding [menu-bar flora])))))))

(ert-deftest flora-file-cannot-choose-the-program ()
  (flora-test-call-in-folder
   (lambda ()
     (let ((enable-local-variables :safe))
       (flora-test-visit "a.flr" "// -*- flora-program-path: \"x\"; \
flora-program-name: \"x\"; flora-server-program: \"x\"; \
flora-command-line: \"x\"; flora-indent-width: 2 -*-\n"))
     (should (equal file-local-variables-alist '((flora-indent-width . 2))))
     (dolist (option '(flora-program-path flora-program-name
                       flora-server-program flora-command-line))
       (should (risky-local-variable-p option))))))

(ert-deftest flora-highlights-todays-dialect ()
  (flora-test-editing "#include \"a.flh\"
:- table{p/1}.
man::human. // note
ada:person[age -> 36, name => \\string].
rule(?X) :- \\naf q('it''s'), ?N = count{?Y | r(?Y)}, w@\\io, not(a). /* end */"
    (pcase-dolist (`(,text . ,face)
                   '(("#include" . font-lock-preprocessor-face)
                     ("table" . font-lock-preprocessor-face)
                     ("human" . font-lock-type-face)
                     ("note" . font-lock-comment-face)
                     ("ada" . nil)
                     ("age" . font-lock-function-name-face)
                     ("->" . flora-operator)
                     ("36" . font-lock-constant-face)
                     ("\\string" . font-lock-type-face)
                     ("rule" . font-lock-function-name-face)
                     ("?X" . font-lock-variable-name-face)
                     (":- \\naf" . flora-neck)
                     ("\\naf" . font-lock-keyword-face)
                     ("s')" . font-lock-string-face)
                     ("count" . font-lock-builtin-face)
                     ("\\io" . font-lock-builtin-face)
                     ("not(" . nil)
                     ("end" . font-lock-comment-face)))
      (should (equal (cons text (flora-test-face text)) (cons text face))))))

(ert-deftest flora-highlights-the-classic-dialect ()
  (flora-test-editing "c[m *=> _integer].\np :- if not q then ?X is 1, w@_io."
    (should (eq (flora-test-face "*=>") 'flora-operator))
    (should (eq (flora-test-face "_integer") 'font-lock-type-face))
    (should (eq (flora-test-face "_io") 'font-lock-builtin-face))
    (dolist (word '("if" "not" "then" "is"))
      (should (eq (flora-test-face word) 'font-lock-keyword-face)))))

(ert-deftest flora-knows-where-quotes-and-comments-end ()
  (dolist (text '("0'a" "0''" "0'''" "0'\\'" "0'\"" "0'." "16'fF" "'a\\'b'"
                  "'a\\\\'" "\\\"iri\"" "\"it's\"" "'http://a'" "%p" "\\(a\\)"
                  "/* it's */ a" "?X =.. ?Y" "a.b" "1.5" "'a. b'"
                  "\n#warning don't.\na" "\n#define A \\\n b.\na"))
    (flora-test-editing (concat "p( " text " ). next.")
      (flora-end-of-clause)
      (should (equal (list text (flora-test-rest-of-line) (car (syntax-ppss)))
                     (list text " next." 0))))))

(defconst flora-test-indented "\
// A comment.
#define LONG a, \\
    b
@!{first}
p(?X) :-
    q(?X,
      ?Y),
#ifdef LONG
    // Inside.
    r,
#endif
    ( a
    ; b
    ),
    \\if c
    \\then
        d
    \\else e.

s(?X) :- t(?X),
         \\if a \\then b
         \\else \\if c \\then d
         \\else e.

u
    :- v(':- ').

person[|
    name => \\string,
    kids =>
        person
|].

ada[age -> 36,
    kids -> {a,
             b}].

?- a,
   b.
/*
 * Stars.
 */
"
  "Text that is indented as it should be.")

(ert-deftest flora-indents ()
  (dolist (margin '("" "       "))
    (flora-test-editing (replace-regexp-in-string
                         "^ *\\([^ #\n]\\)" (concat margin "\\1")
                         flora-test-indented)
      (indent-region (point-min) (point-max))
      (should (equal (buffer-string) flora-test-indented)))))

(ert-deftest flora-indentation-spares-quotes-and-outlives-mistakes ()
  (flora-test-editing "p('a\n   b').\nq(((.\n   r :-\ns."
    (let ((flora-indent-width 2))
      (indent-region (point-min) (point-max)))
    (should (equal (buffer-string) "p('a\n   b').\nq(((.\nr :-\n  s."))))

(ert-deftest flora-electric-keys-follow-the-option ()
  (let ((keys "p SPC : - RET q [ RET a RET ] . RET r"))
    (flora-test-editing ""
      (flora-test-keys keys)
      (should (equal (buffer-string) "p :-\n    q[\n        a\n    ].\nr")))
    (flora-test-editing ""
      (setq-local flora-electric nil)
      (flora-test-keys keys)
      (should (equal (buffer-string) "p :-\nq[\na\n].\nr"))
      (flora-test-goto "q")
      (flora-test-keys "TAB")
      (should (= (current-indentation) 4)))))

(ert-deftest flora-fills-comments-and-never-code ()
  (pcase-dolist
      (`(,before ,after)
       '(("// one two three four five\np(a).\n"
          "// one two three\n// four five\np(a).\n")
         ("/* one two three four five */\np(a).\n"
          "/* one two three\n   four five */\np(a).\n")
         ("/*\n * one two three four five\n *\n * six\n */\np(a).\n"
          "/*\n * one two three\n * four five\n *\n * six\n */\np(a).\n")
         ("one(a, b, c, d, e, f, g) :-\nq('a b c d e f g h i j k').\n"
          "one(a, b, c, d, e, f, g) :-\n    q('a b c d e f g h i j k').\n")))
    (flora-test-editing before
      (setq fill-column 18)
      (flora-test-goto "one")
      (flora-test-keys "M-q")
      (should (equal (buffer-string) after)))))

(ert-deftest flora-moves-by-clause ()
  (flora-test-editing "a. // x. y\n#define A b.\nb :- ?X.c,\n  'd. '.\n\nc.\n"
    (goto-char (point-max))
    (dolist (line '("c." "b :- ?X.c," "a. // x. y"))
      (flora-test-keys "C-M-a")
      (should (equal (flora-test-rest-of-line) line)))
    (flora-test-keys "M-e M-e")
    (should (looking-at-p "\n\nc"))
    (flora-test-keys "M-a C-M-e")
    (should (looking-at-p "\nc"))
    (goto-char (point-min))
    (flora-beginning-of-clause -2)
    (should (looking-at-p "c\\.\n"))))

(ert-deftest flora-finds-the-clause-at-point ()
  (flora-test-editing "a. // note\n\nb :-\n  c. d."
    (pcase-dolist (`(,at . ,clause) '(("note" . "a.") ("\nb" . "b :-\n  c.")
                                      ("c." . "b :-\n  c.") ("d." . "d.")))
      (flora-test-goto at)
      (let ((bounds (flora-clause-bounds)))
        (should (equal (buffer-substring (car bounds) (cdr bounds)) clause))))
    (goto-char (point-max))
    (should (= (car (flora-clause-bounds)) (- (point-max) 2)))))

(ert-deftest flora-indexes-each-name-once ()
  (flora-test-editing "p(a, f(b, c)). p(d, ','). @!{r} %q :- p(?, ?).
man::human. car[|wheels -> 4|]. ada:man. ?X:man[age -> 1] :- ?X:man.
:- table{p/2}. // no(a).
?- p(?X, ?Y)."
    (let ((index (funcall imenu-create-index-function)))
      (should (equal (mapcar (lambda (group)
                               (cons (car group) (mapcar #'car (cdr group))))
                             index)
                     '(("Predicates" "p/2" "%q/0") ("Methods" "age")
                       ("Classes" "man" "car") ("Objects" "ada")
                       ("Queries" "?- p(?X, ?Y)."))))
      (should (= (cdr (assoc "ada" (assoc "Objects" index)))
                 (flora-test-goto "ada"))))))

(ert-deftest flora-completes ()
  (pcase-dolist (`(,typed . ,completed)
                 '(("ance" . "ancestor") ("?Pe" . "?Person") ("\\unl" . "\\unless")
                   ("seto" . "setof") ("\n#incl" . "\n#include")))
    (flora-test-editing (concat "ancestor(?Pet). // ancestry\np(?Person) :- " typed)
      (goto-char (point-max))
      (flora-test-keys "M-TAB")
      (should (string-suffix-p (concat ":- " completed) (buffer-string))))))

(ert-deftest flora-comments-a-region ()
  (flora-test-editing "a.\n"
    (comment-region (point-min) (point-max))
    (should (equal (buffer-string) "// a.\n"))
    (uncomment-region (point-min) (point-max))
    (should (equal (buffer-string) "a.\n"))))

(ert-deftest flora-toggles-paren-matching-in-one-buffer ()
  (flora-test-editing ""
    (let ((before show-paren-mode))
      (flora-test-keys "C-c %")
      (should (eq show-paren-mode (not before)))
      (should (eq (default-value 'show-paren-mode) before))
      (flora-test-keys "C-c %")
      (should (eq show-paren-mode before)))))

(provide 'flora-editing-tests)
;;; flora-editing-tests.el ends here
