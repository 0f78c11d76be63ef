//! `must` and `wish`.

use super::answers;

#[test]
fn a_goal_waits_for_any_branch_of_its_condition_and_runs_once() {
    answers(
        r"%bound(?X, ?K) :- \if isvar{?X} \then (?K = no) \else (?K = yes).
          either(?X, ?Y, ?K) :- must(ground(?X) ; ground(?Y))^%bound([?X, ?Y], ?K).",
        &[
            ("must(nonvar(?_X))^%bound(?_X, ?K), ?_X = f(?)", "yes"),
            ("?_X = f(?), must(nonvar(?_X))^%bound(?_X, ?K), ?K == yes", "yes"),
            ("wish(nonvar(?_X))^%bound(?_X, ?K)", "no"),
            ("must(nonvar(?_X))^%bound(?_X, ?)", "this goal must wait for its variables, but nothing binds them"),
            ("either(?, ?_Y, ?K), ?_Y = 1, ?K == yes", "yes"),
            ("?N = count{?K | must(ground(?_X) ; ground(?_Y))^%bound([?_X, ?_Y], ?K), ?_X = 1, ?_Y = 2}", "1"),
        ],
    );
}
