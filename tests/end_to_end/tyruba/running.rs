//! `florist run` and the shell.

use std::collections::BTreeSet;
use std::fs::{self, File};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::answers;
use crate::support::{Finished, Project, assert_contains};

#[track_caller]
fn assert_answers(program: &str, queries: &[(&str, &str)]) {
    let text: String = queries.iter().map(|(query, _)| format!(":- {query}.\n")).collect();
    let found = answers(&format!("{program}\n{text}"));
    assert_eq!(
        queries.iter().map(|(query, _)| *query).zip(found.iter().map(String::as_str)).collect::<Vec<_>>(),
        queries
    );
}

#[test]
fn values_print_as_the_original_prints_them() {
    assert_answers(
        "",
        &[
            (
                "equals(?x, [1., .5, 2e3, 3d, 1e7, 0.001, 1e-4, 0.1f])",
                "?x=[1.0, 0.5, 2000.0, 3.0, 1.0E7, 0.001, 1.0E-4, 0.1]",
            ),
            ("equals(?x, [010, 0xFFFFFFFF, -2147483648,])", "?x=[10, -1, -2147483648]"),
            (
                r#"equals(?x, ['it\'s', "a\n\\\"\r", \u0041b, "\\u0041"])"#,
                r#"?x=["it's", "a\n\\\"r", "Ab", "\\u0041"]"#,
            ),
            (r"equals(?r, /a\/+/), equals(?q, {?r ?? {x}})", r"?q={/a\/+/ ? {x}} ?r=/a\/+/"),
            ("equals(?x, abc::String)", r#"?x="abc""#),
            ("member(?x, [2, 1]); member(?y, [3])", "?x=2 | ?x=1 | ?y=3"),
            ("EXISTS ?m : member(?m, [1])", "?m=1"),
            ("equals(?m, 2), (EXISTS ?m : member(?m, [1]))", "?m=2"),
        ],
    );
}

#[test]
fn the_library_runs_in_every_mode() {
    assert_answers(
        "",
        &[
            ("string_append(?a, ?b, xy)", r#"?a="" ?b="xy" | ?a="x" ?b="y" | ?a="xy" ?b="""#),
            (r#"string_append(?a, "-", ?b, "x-y-z")"#, r#"?a="x" ?b="y-z" | ?a="x-y" ?b="z""#),
            (
                "string_append(a, b, c, ?d), string_append(?p, c, ?d), string_append(a, ?q, ?d)",
                r#"?d="abc" ?p="ab" ?q="bc""#,
            ),
            (r#"string_length("\uD83D\uDE00é", ?n)"#, "?n=3"),
            (r#"string_split_at_last(".", abc, ?a, ?b)"#, r#"?a="" ?b="abc""#),
            (r#"string_split_at_last(".", ?whole, a, "b.c")"#, ""),
            ("mul(0, ?x, 0), mul(0, 5, 0), mul(65536, 65536, ?y), mul(-4, ?z, -28)", "?x=0 ?y=0 ?z=7"),
            ("mul(0, ?x, 3); list_ref(-1, [1], ?x); range(1, 3, 3)", ""),
            ("sumList([], ?a), sumList([2147483647, 1], ?b)", "?a=0 ?b=-2147483648"),
            ("hash_value(-3, ?a), hash_value(2.5, ?b)", "?a=-3 ?b=1075838976"),
            ("convertToString(?x, a), Object(?x), String({a})", r#"?x="a""#),
            ("throw_error({no ??})", "no ?"),
            ("string_repeat(2000000000, ab, ?s)", "the string would be longer than 256 MiB"),
            (r#"equals(?x, "1.5"::java.lang.Double)"#, "Florist cannot run a cast to the class `java.lang.Double` yet"),
        ],
    );
}

#[test]
fn only_a_disjunction_or_a_quantifier_repeats_an_answer() {
    assert_answers(
        "e :: Integer, Integer MODES (F,F) IS NONDET END e(1, 2). e(1, 3). e(2, 2).",
        &[
            ("FINDALL(member(?x, [2, 1, 2]), ?x, ?l)", "?l=[2, 1]"),
            ("FINDALL(e(?x, ?), ?x, ?l)", "?l=[1, 2]"),
            ("FINDALL((EXISTS ?y : e(?x, ?y)), ?x, ?l)", "?l=[1, 1, 2]"),
            ("FINDALL((e(?x, 2); e(?x, 3)), ?x, ?l)", "?l=[1, 2, 1]"),
            ("COUNTALL((e(?x, 2); e(?x, 3)), ?x, ?n)", "?n=2"),
            ("COUNTALL((e(?x, ?), member(?y, [1, 1, 2]), member(?, [1, 2])), <?x, ?y>, ?n)", "?n=4"),
            ("COUNTALL(e(3, ?x), ?x, ?n), e(?x, 3)", "?n=0 ?x=1"),
            ("equals(?y, 2), (UNIQUE ?y : e(1, ?y))", ""),
            ("equals(?y, 2), (UNIQUE ?y : e(2, ?y))", "?y=2"),
        ],
    );
}

#[test]
fn a_term_never_holds_itself() {
    let program = "TYPE Nat = z | s  TYPE z AS <>  TYPE s AS <Nat>
                   same :: Nat, Nat MODES (F,F) IS NONDET END
                   same(?x, ?x) :- member(?x, [z<>, s<z<>>]).";
    assert_answers(program, &[("same(?a, s<?a>)", ""), ("same(?a, ?a)", "?a=z<> | ?a=s<z<>>")]);
}

#[test]
fn later_rules_and_members_reach_what_an_earlier_query_has_run() {
    let program = "TYPE A AS String  TYPE B AS String  TYPE U = A
                   thing, good :: Object MODES (F) IS NONDET END
                   thing(a::A). thing(b::B).
                   :- good(?x).
                   good(?x) :- thing(?x), U(?x).
                   :- good(?x).
                   TYPE U = B
                   :- good(?x).
                   :- tyrubadoc(?x, ?, ?).
                   tyrubadoc(a, b, c).
                   :- tyrubadoc(?x, ?, ?).";
    assert_eq!(answers(program), ["", r#"?x="a"::A"#, r#"?x="a"::A | ?x="b"::B"#, "", r#"?x="a""#]);
}

#[test]
fn an_effect_happens_once_until_a_clause_is_added() {
    let program = ":- write_output(a), write_output(a); write_output(b).\n:- write_output(a).
                   p :: =String, String MODES (B,F) IS NONDET END
                   p(?x, done) :- member(?y, [a, c]), write_output(?y).
                   :- p(x, ?).";
    assert_eq!(answers(program), ["a", "b", "yes", "yes", "a", "yes"]);
}

#[test]
fn an_error_in_a_clause_stops_only_the_queries_after_it() {
    let found = answers("p :: String\np(a).\n:- p(1).\n:- p(a).\np(2).\n:- p(a).\n");
    assert_contains(&found[0], "the query has an error at kb.rub:3:6");
    assert_eq!(found[1], "yes");
    assert_contains(&found[2], "the program has an error at kb.rub:5:3");
}

#[test]
fn an_endless_recursion_is_an_error() {
    let found = answers("up :: =Integer\nup(?n) :- sum(?n, 1, ?m), up(?m).\n:- up(0).\n:- true().");
    assert_contains(&found[0], "the recursion seems to have no end");
    assert_eq!(found[1], "yes");
}

#[test]
fn a_run_writes_files_and_debugging_lines() {
    let project = Project::new(&[("kb.rub", ":- equals(?n, 1), write_file({out/?n.txt}, {n = ?n}), debug_print(a).")]);
    let finished = project.florist(&["run", "kb.rub", "-e", "write_file(\"kb.rub/x\", a)"]);
    assert_eq!(fs::read_to_string(project.path("out/1.txt")).unwrap(), "n = 1");
    assert!(finished.errors.starts_with("\"a\"\n"), "{}", finished.errors);
    assert_contains(&finished.errors, "cannot write `kb.rub/x`");
}

#[test]
fn the_shell_checks_what_is_typed_and_obeys_commands() {
    let input =
        "age(?who,\n ?n).\nage(1, ?n).\n:- sum(?a, ?b, 3).\n#load \"other.rub\"\nage(?who, ?n).\nok().\n#quit\nok().\n";
    let files = [
        ("kb.rub", "age :: String, Integer MODES (F,F) IS NONDET END age(ann, 3)."),
        ("other.rub", "ok :: () ok()."),
        ("input.txt", input),
    ];
    let project = Project::new(&files);
    let mut command = project.command(&["repl", "kb.rub"]);
    let finished = Finished::of(command.stdin(File::open(project.path("input.txt")).unwrap()));
    assert_contains(&finished.output, "Type `#help`");
    assert_contains(&finished.output, "tyruba :- \n?who = \"ann\"\n?n = 3\n");
    assert_eq!(finished.output.matches("Yes").count(), 3, "{}", finished.output);
    for error in ["column 5: argument 1 of `age` needs `String`", "`sum` needs `?a` bound", "`age/2` is not declared"] {
        assert_contains(&finished.errors, error);
    }
}

#[test]
fn a_program_is_not_loaded_beside_another() {
    let project = Project::new(&[("a.flr", "p.\n"), ("b.rub", "q :: ()\n")]);
    let finished = project.florist(&["repl", "a.flr", "-e", "[+'b.rub']. p."]);
    assert_contains(&finished.errors, "b.rub cannot be loaded beside another program");
    assert_contains(&finished.output, "Yes");
}

/// Goals over `?a`, `?b` and `?c`, each with what it means for their values and a set of edges.
type Meaning = fn([i32; 3], &BTreeSet<(i32, i32)>) -> bool;
const GOALS: &[(&str, Meaning)] = &[
    ("e(?a, ?b)", |[a, b, _], edges| edges.contains(&(a, b))),
    ("e(?c, ?c)", |[_, _, c], edges| edges.contains(&(c, c))),
    ("sum(?a, ?b, ?c)", |[a, b, c], _| a + b == c),
    ("greater(?b, ?a)", |[a, b, _], _| b > a),
    ("NOT(e(?b, ?c), greater(?a, 1))", |[a, b, c], edges| !(edges.contains(&(b, c)) && a > 1)),
    ("(equals(?a, ?c); e(?c, ?b))", |[a, b, c], edges| a == c || edges.contains(&(c, b))),
    ("NOT(EXISTS ?b : e(?a, ?b), e(?b, ?c))", |[a, _, c], edges| {
        !edges.iter().any(|&(from, to)| from == a && edges.contains(&(to, c)))
    }),
    ("TEST(e(?, ?b))", |[_, b, _], edges| edges.iter().any(|&(_, to)| to == b)),
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(4),
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_rule_means_the_same_in_any_order_and_any_mode(
        edges in prop::collection::btree_set((0..4, 0..4), 4..12),
        chosen in prop::collection::vec(0..GOALS.len(), 1..4),
        order in Just((0..6).collect::<Vec<usize>>()).prop_shuffle(),
    ) {
        let mut goals = vec!["range(0, 4, ?a)", "range(0, 4, ?b)", "range(0, 4, ?c)"];
        goals.extend(chosen.iter().map(|&index| GOALS[index].0));
        let body: Vec<_> = order.iter().filter_map(|&index| goals.get(index).copied()).collect();
        let facts: String = edges.iter().map(|(from, to)| format!("e({from}, {to}). ")).collect();
        let found = answers(&format!(
            "e :: =Integer, =Integer MODES (F,F) IS NONDET END {facts}
             r :: =Integer, =Integer, =Integer MODES (F,F,F) IS NONDET END
             r(?a, ?b, ?c) :- {}.
             :- r(?a, ?b, ?c).
             :- (equals(?b, 0); equals(?b, 1); equals(?b, 2); equals(?b, 3)), r(?a, ?b, ?c).
             :- range(0, 4, ?a), range(0, 4, ?b), range(0, 4, ?c), TEST(r(?a, ?b, ?c)).",
            body.join(", "),
        ));

        let all = (0..64).map(|number| [number / 16, number / 4 % 4, number % 4]);
        let holding = all.filter(|&values| chosen.iter().all(|&index| GOALS[index].1(values, &edges)));
        let expected: BTreeSet<_> = holding.map(|[a, b, c]| format!("?a={a} ?b={b} ?c={c}")).collect();
        prop_assert_eq!(found.len(), 3);
        for line in found {
            prop_assert_eq!(&line.split_terminator(" | ").map(str::to_owned).collect::<BTreeSet<_>>(), &expected);
        }
    }
}
