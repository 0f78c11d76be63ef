//! Goals that wait for their variables.

use crate::support::Base;

#[test]
fn a_waiting_goal_leaves_a_table_with_the_answer() {
    Base::new(
        r"adult(?Age) :- ?Age >= 18.
          twice_next(?X, ?Z) :- ?Z \is ?Y * 2, ?Y \is ?X + 1.
          small(?X) :- ?X < 5 ; small(?X), ?X < 5.
          n(3). n(30).",
    )
    .check(&[
        ("adult(?X), n(?X)", "30"),
        ("twice_next(?X, ?Z), n(?X)", "3 8; 30 62"),
        ("small(?X), n(?X)", "3"),
        ("adult(?X)", "error: expected a number, but a variable is still unbound"),
    ]);
}

#[test]
fn a_waiting_goal_survives_the_suspension_of_its_rule() {
    Base::new(r"n(0). n(?Next) :- ?Next \is ?N + 1, ?N < 4, n(?N).").check(&[("n(?X)", "0; 1; 2; 3; 4")]);
}

#[test]
fn a_table_owes_nothing_to_the_goals_of_its_caller() {
    Base::new("n(1). n(2). m(?X) :- n(?X), ?X > 0.").check(&[("?X > 1, m(?X)", "2"), ("m(?X)", "1; 2")]);
}

#[test]
fn a_goal_wakes_when_two_watched_variables_meet_or_a_key_is_bound() {
    Base::new("o[a -> 1, b -> 2].")
        .check(&[("?X > 1, ?Y < 3, ?X = ?Y, ?Y \\in [1, 2, 3]", "2 2"), ("?M != a, o[?M -> ?V]", "b 2")]);
}

#[test]
fn an_inequality_that_is_never_decided_is_undefined() {
    Base::new("p :- ?_X != a.").check(&[("p", "yes?")]);
}

#[test]
fn a_wish_runs_before_the_goals_that_it_could_wake_are_given_up() {
    Base::new("n(1). n(2). n(3).").check(&[("?X > 2, wish(ground(?X))^n(?X)", "3")]);
}

#[test]
fn negation_by_failure_heeds_waiting_goals_whether_or_not_it_calls_a_table() {
    Base::new(r"n(1). p(?X) :- n(?X), \true.").check(&[(r"?X > 5, \+ n(?X), \+ p(?X), ?X = 7", "7")]);
}

#[test]
fn list_tests_wait_for_the_rest_of_a_list() {
    Base::new("").check(&[
        (r"?X \in [1|?_T], ?_T = [2]", "1; 2"),
        (r"[1] \sublist ?_L, ?_L = [1, 2]", "yes"),
        (r"[b, a, b] \subset [a, b, c]", "yes"),
        (r"[a, d] \subset [a, b, c]", "no"),
        ("[?_X] != []", "yes"),
    ]);
}
