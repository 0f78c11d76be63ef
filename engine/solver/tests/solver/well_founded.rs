//! Random programs with negation, against the alternating fixed point computed naively.

use std::collections::BTreeSet;

use florist_solver::Limits;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::{Base, seeded};

const CONSTANTS: usize = 3;
const PREDICATES: usize = 4;

/// Arguments 0 to 2 are constants, and 3 to 5 are variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Atom(usize, [usize; 2]);

#[derive(Clone, Debug)]
enum Goal {
    Holds(Atom),
    Fails(Atom),
    NotBoth(Atom, Atom),
    Either(Atom, Atom),
    If(Atom, Atom, Atom),
}

type Rule = (Atom, Vec<Goal>);
type Model = BTreeSet<Atom>;

/// The same relations, as predicates, as frames, and behind untabled procedures.
#[derive(Clone, Copy, Debug)]
enum Spelling {
    Predicate,
    Frame,
    HiLog,
    Procedure,
}

impl Atom {
    fn head(self, spelling: Spelling) -> String {
        let [first, second] =
            self.1.map(|term| if term < CONSTANTS { format!("c{term}") } else { format!("?V{term}") });
        match spelling {
            Spelling::Predicate | Spelling::Procedure => format!("p{}({first}, {second})", self.0),
            Spelling::Frame => format!("{first}[p{} -> {second}]", self.0),
            Spelling::HiLog => format!("r(p{})({first}, {second})", self.0),
        }
    }

    fn call(self, spelling: Spelling) -> String {
        if matches!(spelling, Spelling::Procedure) { "%" } else { "" }.to_owned() + &self.head(spelling)
    }

    fn ground(self, values: [usize; 3]) -> Atom {
        Atom(self.0, self.1.map(|term| if term < CONSTANTS { term } else { values[term - CONSTANTS] }))
    }
}

fn text(rules: &[Rule], spelling: Spelling) -> String {
    let mut text = "d(c0). d(c1). d(c2).\n".to_owned();
    for predicate in 0..PREDICATES {
        text += &format!("%p{predicate}(?X, ?Y) :- p{predicate}(?X, ?Y).\n");
    }
    for (head, body) in rules {
        let mut goals = Vec::new();
        let call = |atom: &Atom| atom.call(spelling);
        let bind = |atoms: &[&Atom], goals: &mut Vec<String>| {
            let variables = atoms.iter().flat_map(|atom| atom.1).filter(|&term| term >= CONSTANTS);
            goals.extend(variables.map(|term| format!("d(?V{term})")));
        };
        let mut negated = vec![head];
        for goal in body {
            let written = match goal {
                Goal::Holds(atom) => call(atom),
                Goal::Either(left, right) => format!("({} ; {})", call(left), call(right)),
                // These wait for the variables that the end of the rule binds.
                Goal::Fails(atom) => {
                    negated.push(atom);
                    format!(r"\naf {}", call(atom))
                }
                Goal::NotBoth(left, right) => {
                    negated.extend([left, right]);
                    format!(r"\naf ({}, {})", call(left), call(right))
                }
                Goal::If(condition, then, otherwise) => {
                    bind(&[condition], &mut goals);
                    format!(r"(\if {} \then {} \else {})", call(condition), call(then), call(otherwise))
                }
            };
            goals.push(written);
        }
        bind(&negated, &mut goals);
        let body = if goals.is_empty() { String::new() } else { format!(" :- {}", goals.join(", ")) };
        text += &format!("{}{body}.\n", head.head(spelling));
    }
    text
}

/// What follows if a negation holds whenever its atom is outside `assumed`.
fn consequences(rules: &[Rule], assumed: &Model) -> Model {
    let mut model = Model::new();
    loop {
        let before = model.len();
        for ((head, body), number) in rules.iter().flat_map(|rule| (0..27).map(move |number| (rule, number))) {
            let values = [number % 3, number / 3 % 3, number / 9];
            let holds = |atom: &Atom| model.contains(&atom.ground(values));
            let fails = |atom: &Atom| !assumed.contains(&atom.ground(values));
            let is_met = |goal: &Goal| match goal {
                Goal::Holds(atom) => holds(atom),
                Goal::Fails(atom) => fails(atom),
                Goal::NotBoth(left, right) => fails(left) || fails(right),
                Goal::Either(left, right) => holds(left) || holds(right),
                Goal::If(condition, then, otherwise) => {
                    (holds(condition) && holds(then)) || (fails(condition) && holds(otherwise))
                }
            };
            if body.iter().all(is_met) {
                model.insert(head.ground(values));
            }
        }
        if model.len() == before {
            return model;
        }
    }
}

/// The true atoms, and those that are true or undefined.
fn well_founded_model(rules: &[Rule]) -> (Model, Model) {
    let mut certain = Model::new();
    loop {
        let possible = consequences(rules, &certain);
        let next = consequences(rules, &possible);
        if next == certain {
            return (certain, possible);
        }
        certain = next;
    }
}

fn expected(query: Atom, (certain, possible): &(Model, Model)) -> Vec<String> {
    let mut answers = BTreeSet::new();
    for values in (0..27).map(|number| [number % 3, number / 3 % 3, number / 9]) {
        let atom = query.ground(values);
        let mut variables: Vec<usize> = query.1.into_iter().filter(|&term| term >= CONSTANTS).collect();
        variables.dedup();
        let shown: Vec<String> = variables.iter().map(|term| format!("c{}", values[term - CONSTANTS])).collect();
        let shown = if shown.is_empty() { "yes".to_owned() } else { shown.join(" ") };
        if possible.contains(&atom) {
            answers.insert(shown + if certain.contains(&atom) { "" } else { "?" });
        }
    }
    answers.into_iter().collect()
}

fn atom() -> impl Strategy<Value = Atom> {
    let term = || prop_oneof![1 => 0..CONSTANTS, 2 => CONSTANTS..CONSTANTS + 3];
    (0..PREDICATES, term(), term()).prop_map(|(predicate, first, second)| Atom(predicate, [first, second]))
}

fn goal() -> impl Strategy<Value = Goal> {
    prop_oneof![
        5 => atom().prop_map(Goal::Holds),
        4 => atom().prop_map(Goal::Fails),
        1 => (atom(), atom()).prop_map(|(left, right)| Goal::NotBoth(left, right)),
        1 => (atom(), atom()).prop_map(|(left, right)| Goal::Either(left, right)),
        1 => (atom(), atom(), atom()).prop_map(|(condition, then, otherwise)| Goal::If(condition, then, otherwise)),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn answers_are_those_of_the_well_founded_model(
        rules in vec((atom(), vec(goal(), 0..4)), 1..12),
        queries in vec(atom(), 1..8),
        spelling in prop_oneof![Just(Spelling::Predicate), Just(Spelling::Frame), Just(Spelling::HiLog), Just(Spelling::Procedure)],
    ) {
        let program = text(&rules, spelling);
        let model = well_founded_model(&rules);
        let mut base = Base::new(&program);
        for query in queries {
            let asked = query.call(spelling);
            prop_assert_eq!(base.solve(&asked, Limits::default()), Ok(expected(query, &model)), "{}?- {}.", program, asked);
        }
    }
}

#[test]
fn a_positive_loop_behind_a_false_negation_is_false() {
    Base::new(r"p :- \naf q, \naf r, \naf s. q :- \naf p, r. r :- \naf q, s. s :- \naf r, q.").check(&[
        ("p", "yes"),
        ("q", "no"),
        ("r", "no"),
        ("s", "no"),
    ]);
}

#[test]
fn an_aggregate_over_undefined_answers_is_undefined() {
    Base::new(r"p(1). p(2) :- \naf p(2).")
        .check(&[("?N = count{?X | p(?X)}", "2?"), ("?N = count{?X | true{p(?X)}}", "1")]);
}

#[test]
fn an_answer_with_one_true_derivation_is_true() {
    Base::new(r"u :- \naf u.")
        .check(&[(r"undefined{(u ; \true)}", "no"), (r"?N = countdistinct{?X | ?X = 1, (u ; \true)}", "1")]);
}
