//! The check for calls that nothing defines.

use serde_json::Value;

use crate::support::{Project, assert_contains, column};

fn findings(files: &[(&str, &str)]) -> Vec<Value> {
    Project::new(files).florist(&["--check", "--format", "json"]).json_lines()
}

fn messages(files: &[(&str, &str)]) -> Vec<Value> {
    column(findings(files).iter().filter(|found| found["code"] == "undefined"), "message")
}

#[test]
fn the_message_says_what_was_probably_meant() {
    let definitions = "parent(ann, bob). %greet(ann). ann[salary -> 5].";
    for (call, message) in [
        ("parnet(?, ?)", "nothing defines `parnet/2`; did you mean `parent`?"),
        ("parent(?)", "nothing defines `parent/1`; `parent` takes 2 arguments"),
        ("greet(ann)", "nothing defines `greet/1`; did you mean `%greet`?"),
        ("?X = ann.salery", "nothing defines the method `salery/0`; did you mean `salary`?"),
        ("writeln(a)", r"nothing defines `writeln/1`; the built-in is `writeln(...)@\io`"),
        ("atom_length(a, ?)", r"nothing defines `atom_length/2`; the built-in is `atom_length(...)@\prolog`"),
        ("true", r"nothing defines `true/0`; the built-in is `\true`"),
        (r"\naf (?N = count{?X | cousin(?X)})", "nothing defines `cousin/1`"),
    ] {
        assert_eq!(messages(&[("kb.flr", &format!("{definitions}\n?- {call}.\n"))]), [message]);
    }
}

#[test]
fn a_habit_from_prolog_is_given_its_counterpart_in_each_dialect() {
    for (call, today, classic) in [
        ("nl", r"nl@\io", "%nl@_io"),
        ("atom_codes(a, ?)", r"atom_codes(...)@\prolog", "atom_codes(...)@_prolog"),
        ("char_code(a, ?)", r"char_code(...)@\prolog", "char_code(...)@_prolog"),
        ("member(?, [1])", r"member(...)@\prolog(basics)", "member(...)@_prolog(basics)"),
        ("findall(?X, f(?X), ?)", "bagof{?X | ...}", "collectbag{?X | ...}"),
        ("assertz(f(a))", "insert{...}", "insert{...}"),
        ("halt", r"\halt", "_halt"),
    ] {
        for (language, builtin) in [("flora", today), ("flora-classic", classic)] {
            let settings = format!("language = \"{language}\"");
            let found = messages(&[("kb.flr", &format!("?- {call}.")), ("florist.toml", &settings)]);
            assert_contains(found[0].as_str().unwrap(), &format!("; the built-in is `{builtin}`"));
        }
    }
}

#[test]
fn a_variable_in_a_fact_is_not_said_to_lack_a_body() {
    let found = column(&findings(&[("kb.flr", "same(?X, ?X).")]), "message");
    assert_eq!(found, ["`?X` is in a fact, which then holds for every value of it"; 2]);
}

#[test]
fn what_could_be_supplied_is_not_missed() {
    for supplier in [
        "%add :- insert{p(a), o[m -> 1]}.",
        "%add(?F) :- insert{?F}.",
        "%learn :- insertrule{(p(?X) :- o[m -> ?X]), (o[m -> 1] :- \\true)}.",
        "wish(${p(a), o[m -> 1]}).",
        "?R(a) :- r(?R). o[?M -> 1] :- r(?M). r(z).",
        "p(?) :- \\false. c[|m => t|].",
        ":- importmodule{other}.",
        "?- [+other].",
        "#include \"other.flr\"",
        "p(a), o[m ->",
        "#include \"absent.flh\"",
    ] {
        let program = format!("?- p(?), o[m -> ?].\n{supplier}\n");
        assert_eq!(messages(&[("kb.flr", &program), ("other.flr", "p(a). o[m -> 1].")]), [""; 0], "{supplier}");
    }
    assert_eq!(messages(&[("kb.flr", "?R(a, b) :- r(?R). r(z). ?- p(?).\nhalf(typed")]), ["nothing defines `p/1`"]);
}

#[test]
fn a_stored_rule_supplies_its_head_and_what_its_body_stores() {
    let program = "?- insertrule{%a :- b, insert{c}}. kept(${d :- e}).\n?- %a, b, c, d, e.";
    assert_eq!(messages(&[("kb.flr", program)]), ["nothing defines `b/0`", "nothing defines `e/0`"]);
}

#[test]
fn only_calls_into_the_programs_own_module_count() {
    let program = r"d(p(a)). ?- p(?)@other, nl@\io, delete{p(a)}, clause{p(?), ?}, \overrides(a, b), ?G ~ p(a).";
    assert_eq!(messages(&[("kb.flr", program)]), [""; 0]);
}

#[test]
fn a_file_may_rely_on_the_one_that_loads_it() {
    let rules = ("rules.flr", "rich(?P) :- owns(?P, ?).");
    assert_eq!(messages(&[rules]), ["nothing defines `owns/2`"]);
    assert_eq!(messages(&[rules, ("main.flr", "owns(ann, car). ?- [+rules].")]), [""; 0]);
}

#[test]
fn a_file_may_rely_on_those_that_share_its_module() {
    let (rules, data) = (("rules.flr", "rich(?P) :- owns(?P, ?)."), ("data.flr", "owns(ann, car)."));
    for (loads, missed) in [
        ("[rules>>kb], [+data>>kb]", 0),
        ("[data>>kb], [+rules>>kb]", 0),
        ("[rules>>kb], [+data>>other]", 1),
        ("[data>>kb], [rules>>kb]", 1),
    ] {
        assert_eq!(messages(&[rules, data, ("main.flr", &format!("?- {loads}."))]).len(), missed, "{loads}");
    }
}

#[test]
fn settings_change_the_level_of_warnings_but_not_of_errors() {
    let program = ("kb.flr", "p :- q(?X).\n?- no#where.\n");
    let settings = "[levels]\nundefined = \"off\"\nsingleton-variable = \"error\"\n";
    let found = findings(&[program, ("florist.toml", settings)]);
    assert_eq!(column(&found, "code"), ["singleton-variable", "undefined"]);
    assert_eq!(column(&found, "severity"), ["error", "error"]);
    assert_eq!(column(&found, "line"), [1, 2]);

    let found = findings(&[("kb.flr", "p."), ("florist.toml", "[levels]\nundefind = \"off\"\n")]);
    assert_contains(found[0]["message"].as_str().unwrap(), "there is no code `undefind`");
}
