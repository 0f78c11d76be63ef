//! In each program, a comment such as `// error type` marks every line that draws a diagnostic.

use serde_json::Value;

use crate::support::{Project, assert_contains, column};

fn check(files: &[(&str, &str)]) -> Vec<Value> {
    Project::new(files).florist(&["--check", "--format", "json"]).json_lines()
}

#[track_caller]
fn assert_marked(program: &str) {
    let marks =
        (1..).zip(program.lines()).filter_map(|(line, text)| Some(format!("{line} {}", text.split_once("// ")?.1)));
    let found = check(&[("kb.rub", program)]);
    let text = |found: &Value, key: &str| found[key].as_str().unwrap().to_owned();
    let lines = found.iter().map(|it| format!("{} {} {}", it["line"], text(it, "severity"), text(it, "code")));
    assert_eq!(lines.collect::<Vec<_>>(), marks.collect::<Vec<_>>(), "{:#?}", column(&found, "message"));
}

#[test]
fn declarations_are_checked() {
    assert_marked(
        "TYPE A AS String
         TYPE A AS Integer             // error type
         TYPE String AS Integer        // error type
         TYPE U = A | Integer          // error type
         TYPE U = Later
         TYPE V = W
         TYPE W = V                    // error type
         TYPE Boolean = yes | no
         TYPE P<?a> AS <?a>
         p :: P                        // error undefined
         p :: A                        // error type
         length :: String, String      // error type
         seen :: =String PERSISTENT
         seen(?x) :- String(?x).       // error syntax
         String(a).                    // error type
         :- equals(?x, P<1, 2>).       // error undefined
         :- equals(?x, Later<>).       // error undefined
         :- equals(?x, 10::A).         // error type
         day :: java.util.Date         // note unsupported
         #library \"more.rub\"         // warning missing-file",
    );
}

#[test]
fn parameters_pass_between_a_union_and_its_members() {
    assert_marked(
        "TYPE Either<?l, ?r> = left<?l> | right<?r> | neither
         TYPE left<?x> AS <?x>
         TYPE right<?x> AS <?x>
         TYPE neither AS <>
         e :: Either<String, Integer> MODES (F) IS NONDET END
         e(left<a>). e(right<1>). e(neither<>).
         e(right<a>).                                           // error type
         e(?x) :- equals(?x, neither<>); equals(?x, left<b>).
         e(?x) :- equals(?x, left<1>).                          // error type
         :- e(right<?n>), sum(?n, 1, ?m).
         :- e(left<?n>), sum(?n, 1, ?m).                        // error type",
    );
}

#[test]
fn heads_are_held_to_their_declarations() {
    assert_marked(
        "lax :: String
         lax(?x).                                               // error type
         lax(?x) :- member(?x, [a, b]).
         lax(?x) :- member(?x, [a, 1]).                         // warning type
         lax(?x) :- NOT(String(?x)).                            // error type
         lax(?x) :- String(?x), string_length(?x, 1).           // error type
         lax(?x) :- convertToString(?x, ?s), string_length(?s, 1).
         strict :: =String
         strict(?x) :- debug_print(?x).
         names :: [String]
         names(?l) :- equals(?l, []); equals(?l, [a]).
         names([?x | ?rest]) :- String(?x).                     // error type
         pair :: ?a, ?b
         pair(?x, ?y).
         pair(?x, ?x).                                          // error type
         pair(1, ?y).                                           // error type",
    );
}

#[test]
fn bodies_are_held_to_their_calls() {
    assert_marked(
        "name :: String MODES (F) IS NONDET END
         things :: [Object]
         :- name(?s), Integer(?n), equals(?n, 1), things([?s, ?n, 1.5]).
         :- name(?s), member(?s, [1, 2]).                       // error type
         :- member(?x, [4, four]), Integer(?x).
         :- equals(?x, [?x]).                                   // error type
         :- equals(?x, [1 | 2]).                                // error type
         :- equals(?x, [[1], a]).                               // error type
         :- equals(?x, [1]); equals(?x, a).                     // error type
         :- NOT(name(1)).                                       // error type
         :- NOT(greater(?s, 1)), name(?s).                      // warning type
         :- name(?s), (greater(?s, 1); greater(1, ?s)).         // error type
         :- FINDALL(name(?s), ?s, ?l), sumList(?l, ?n).         // error type
         :- COUNTALL(name(?s), ?s, ?n), sum(?n, 1, ?m).",
    );
}

#[test]
fn modes_and_answers_are_counted() {
    assert_marked(
        "edge :: =String, =String MODES (F,F) IS NONDET END
         :- (EXISTS ?y : edge(?x, ?y)), write_output(?x).       // error mode
         :- EXISTS ?x, ?y : edge(?x, ?).                        // error mode
         :- UNIQUE ?x : edge(?x, ?y).                           // error mode
         :- sum(?, 1, ?).                                       // error mode
         :- NOT(NOT(edge(?x, ?y))), write_output(?x).
         :- (equals(?a, 1); equals(?c, 1)), sum(?a, 1, ?c).
         a, b, c, d, e, f :: =String, =String MODES (B,F) IS SEMIDET END
         a(?x, ?y) :- edge(?x, ?), equals(?x, ?y).
         b(?x, ?y) :- NOT(edge(?x, a), edge(?x, b)), equals(?x, ?y).   // error mode
         c(?x, yes) :- edge(?x, ?y).
         d(?x, ?y) :- equals(?y, a); equals(?y, b).             // error mode
         e(?x, ?y) :- BOUND ?y : edge(?x, ?y).                  // error mode
         some :: =String MODES (F) IS NONDET END
         some(?x) :- edge(?x, ?); true().                       // error mode
         vouched :: =String MODES (F) REALLY IS DET END
         vouched(?x) :- true().
         vouched(?x).                                           // error mode
         kind :: Object, String MODES (B,F) IS SEMIDET END
         kind(?x, number) :- Number(?x).
         kind(?x, integer) :- Integer(?x).                      // error mode
         kind(?x, text) :- String(?x).",
    );
}

#[test]
fn a_faulty_declaration_has_no_echoes() {
    assert_marked(
        "TYPE City AS ;                                         // error syntax
         TYPE Road AS <City, City>
         near :: City, Twon MODES (F,F) IS NONDET END           // error undefined
         far :: String MODES (F,F) IS NONDET END                // error mode
         :- near(a::City, 1), convertToCity(?x, ?y).
         :- far(?x).",
    );
}

#[test]
fn an_error_points_at_a_declaration_in_another_file() {
    let main = "early(a).\n#include \"part.rub\"\nage(ann, old).\nagee(ann, 1).\n";
    let found = check(&[("kb.rub", main), ("part.rub", "\nearly :: String\nage :: String, Integer\n")]);
    let places: Vec<_> =
        found.iter().map(|it| format!("{} {}", it["related"][0]["file"], it["related"][0]["line"])).collect();
    assert_eq!(places, ["\"part.rub\" 2", "\"part.rub\" 3", "\"part.rub\" 3"]);
    let messages = [
        "`early/1` is used before its declaration",
        "argument 2 of `age` needs `Integer` here, not `String`",
        "`agee/2` is not declared; did you mean `age`?",
    ];
    assert_eq!(column(&found, "message"), messages);
}

#[test]
fn a_mode_error_names_the_variable_the_goal_and_the_mode() {
    let program = "next :: =Integer, =Integer MODES (B,F) IS DET (F,F) IS DET END\nnext(?a, ?b) :- sum(?a, 1, ?b).\n";
    let message = check(&[("kb.rub", program)])[0]["message"].clone();
    assert_contains(
        message.as_str().unwrap(),
        "`sum` needs `?a` bound, but nothing binds it first when `next` is called as (F,F)",
    );
}
