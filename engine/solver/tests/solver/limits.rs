//! Depth, size, and queries that do not end.

use std::time::Duration;

use florist_solver::{Limits, Progress, StopKind};

use crate::support::{Base, Output};

const BUILDERS: &str = r"
    %nest(0, z).
    %nest(?N, s(?T)) :- ?N > 0, ?M \is ?N - 1, %nest(?M, ?T).
    %double(0, ?_T, ?_T).
    %double(?N, ?T, ?R) :- ?N > 0, ?M \is ?N - 1, %double(?M, f(?T, ?T), ?R).
    same(?_X, ?_X).
    copy(?X, ?Y) :- same(?X, ?Y), \true.";

#[test]
fn deep_terms_and_proofs_need_no_stack() {
    let mut base = Base::new(&format!(r"{BUILDERS} odd(?N) :- ?N > 0, ?M \is ?N - 1, \naf odd(?M)."));
    base.check(&[
        ("%nest(50000, ?_A), %nest(50000, ?_B), ?_A = ?_B, ?_A == ?_B, copy(?_A, ?_)", "yes"),
        ("odd(50001)", "yes"),
    ]);
    let printed = base.solve("%nest(50000, ?T)", Limits::default()).unwrap();
    assert_eq!(printed[0].len(), 3 * 50000 + 1);
}

#[test]
fn terms_that_share_their_parts_stay_small() {
    Base::new(BUILDERS)
        .check(&[("%double(80, ?_, ?_A), %double(80, ?_, ?_B), ?_A = ?_B, ?_A == ?_B, copy(?_A, ?_)", "yes")]);
}

#[test]
fn a_cyclic_term_is_an_error_and_no_hang() {
    let error = "error: a variable was bound to a term that contains that variable";
    Base::new(BUILDERS).check(&[
        ("?X = f(?X)", "no"),
        ("same(?X, f(?X))", error),
        (r"same(?_X, ?_X + 1), ?Y \is ?_X", error),
        ("same(?_X, f(?_X)), same(?_Y, f(?_Y)), ?_X = ?_Y", "yes"),
    ]);
}

#[test]
fn endless_queries_stop_at_a_limit_and_the_next_one_runs() {
    let mut base = Base::new(
        r"%spin :- %spin. %deepen :- %deepen, %spin. nat(z). nat(s(?X)) :- nat(?X). up(?X) :- up(s(?X)).
          %lengthen(?T) :- ?U \is ?T || ?T, %lengthen(?U). fine.",
    );
    let time = Limits { time: Some(Duration::from_millis(20)), memory: Some(1 << 20) };
    let stop = base.solve("%spin", time).unwrap_err();
    assert_eq!((stop.kind, &*stop.message), (StopKind::Limit, "the query was stopped at its time limit of 0.02 s"));
    for query in ["%deepen", "nat(?X)", "up(z)", "%lengthen(a)", r"?X \in 1..1000000000"] {
        let stop = base.solve(query, Limits { time: None, memory: Some(4 << 20) }).unwrap_err();
        assert_eq!(stop.message, "the query was stopped at its memory limit of 4 MiB", "{query}");
        base.check(&[("fine", "yes")]);
    }
}

#[test]
fn a_loop_that_counts_takes_no_memory() {
    let mut base = Base::new(r"%down(0). %down(?N) :- ?N > 0, ?M \is ?N - 1, %down(?M).");
    assert_eq!(base.solve("%down(300000)", Limits { time: None, memory: Some(1 << 20) }), Ok(vec!["yes".to_owned()]));
}

#[test]
fn answers_come_one_at_a_time_and_a_run_can_be_dropped() {
    let mut base = Base::new(r"%from(?N, ?X) :- ?X = ?N ; ?M \is ?N + 1, %from(?M, ?X).");
    let mut run = base.start("%from(1, ?X)");
    for count in 1..4 {
        assert_eq!(run.resume(&mut Output::default()), Progress::Answer);
        assert_eq!(run.answer_count(), count);
    }
    drop(run);
    base.check(&[("%from(1, 5)", "yes")]);
}
