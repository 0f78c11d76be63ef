//! `\neg` and the implications built on it.

use super::answers;

#[test]
fn neg_moves_through_connectives_quantifiers_and_modules() {
    answers(
        r"\neg p(a). \neg p(b). \neg q(b). \neg (q(c) ; r(c)). r(a). \neg %s(a) :- r(a). \neg a::b.",
        &[
            (r"\neg (p(?X), q(?X))", "a b c"),
            (r"\neg (p(?X) ; q(?X))", "b"),
            (r"\neg (p(?X) ; \neg r(?X))", "a"),
            (r"\neg p({a, z})", "yes"),
            (r"\neg forall(?X)^p(?X)", "yes"),
            (r"\neg forall(?X)^t(?X)", "no"),
            (r"\neg (q(?X), r(?X))@main", "b c"),
            (r"\neg %s(?X)", "a"),
            (r"\neg ?X::?Y", "a,b"),
            (r"\neg (r(?X) ==> p(?X))", "a"),
            (r"?X \in [1, 2, 3], \neg ?X > 1", "1"),
            ("p(a) ; q(c)", "no"),
        ],
    );
}

#[test]
fn neg_over_a_frame_denies_one_of_its_claims_but_no_path() {
    answers(
        r"a[\neg m -> 1, n -> 2, friend -> b]. \neg b[m -> 3 ; f]. \neg c:k. a[\neg %go].",
        &[
            (r"\neg ?O[m -> ?, n -> 2]", "a b"),
            (r"\neg ?O[m -> ? ; f]", "b"),
            (r"\neg ?O:k[f]", "b c"),
            (r"\neg a.friend[m -> ?V]", "3"),
            (r"\neg ?O[\neg n -> 2]", "a"),
            (r"?O[\neg %go, n -> ?V]", "a,2"),
            ("?O[m -> ?]", "no"),
        ],
    );
}

#[test]
fn a_denial_blocks_only_what_it_denies() {
    answers(
        r"top[|m -> {1, 2}, f|]. mid::top. low::mid. mid[|\neg m -> 1|]. own::mid. own[|m -> 1|].
          a:top. b:low. c:top. d:own. e:top. c[\neg m -> {}, \neg f]. \neg e[m -> 2] :- a[f]. b[\neg s => t].",
        &[
            ("?O[m -> ?V]", "a,1 a,2 b,2 d,1 e,1"),
            ("?C[|m -> 1|]", "own top"),
            ("?O[f]", "a b d e"),
            (r"\neg ?C[|m -> 1|]", "mid"),
            (r"\neg ?C[|s => t|]", "low mid top"),
        ],
    );
}

#[test]
fn implications_need_a_denial_or_the_consequence() {
    answers(
        r":- compiler_options{expert=on}. n({1, 2, 3, 4}). p({1, 2}). q({1, 3}). \neg p(4). \neg q(4).",
        &[
            ("n(?X), (p(?X) ==> q(?X))", "1 3 4"),
            ("n(?X), (p(?X) <==> q(?X))", "1 4"),
            ("n(?X), (?X > 2 ==> q(?X))", "1 2 3"),
            ("forall(?X)^(q(?X) ~~> (p(?X) ==> q(?X)))", "yes"),
            ("forall(?X)^(n(?X) ~~> (p(?X) ==> q(?X)))", "no"),
        ],
    );
}

#[test]
fn implications_and_forall_inside_a_frame() {
    answers(
        r"{a, b, c}:k. a[m -> {1, 2}, n -> {1, 2}, \neg f]. b[m -> {1, 2}, n -> 1, g]. c[f, \neg g].",
        &[
            ("?O:k[f ==> g]", "a b"),
            (r"?O:k, \neg ?O[g <== f]", "c"),
            ("?O:k[forall(?V)^(m -> ?V ~~> n -> ?V)]", "a c"),
        ],
    );
}
