//! What holds for any text at all.

use florist_flora::Flora;
use florist_rules::{Chunk, Language};
use florist_syntax::{Offset, Span};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::{CLASSIC, TODAY, no_files, read, render};

const LINES: &[&str] = &[
    "// A comment.\n",
    "/* Two.\n   Lines. */\n",
    "\n",
    "p(a, 'It''s.\nlong', [1, 2.5|?T], 0'a, 16'ff).\n",
    "ann:person[age -> 30, kid -> {bo, cy[f]}]. c[|m{0..*} => \\string|].\n",
    "c[m *-> \"v\", *f, n{0:1} *=> _integer].\r\n",
    "@!{r} @{t} q(?X) :-\n    ?X.m!n[g ; \\naf h],\n    ?X > 1, !. // why\n",
    "r(?N) :- not q(?N), ?N is sum{?V[?G] | s(?G, ?V)}.\n",
    "?- \\if forall(?X)^(p(?X) ~~> q(?X)) \\then writeln(\"é\"^^\\string)@\\io \\else insert{${a}}.\n",
    "%go :- \\while %a \\do (b -->> c ; d), [+file >> m].\n",
    ":- op{700, xfx, likes}.\n",
    "a likes LIMIT.\n",
    ":- iriprefix{s = 'urn:s'}. s#a(\\#1, \\@L).\n",
    ":- compiler_options{expert=on, omni=on}.\n",
    "\\udf f(?X) := ?Y \\if g(?X, ?Y).\n",
    "#define LIMIT 5\n",
    "#define PAIR(a, b) pair(a, \\\n b)\n",
    "PAIR(1,\n f(2, 3)).\n",
    "#ifdef LIMIT\n",
    "#else\n",
    "#endif\n",
    "t :-\n",
];

const SCRAPS: &[&str] = &[
    "",
    " ",
    "\n",
    ".",
    ". ",
    ".\n",
    ",",
    ";",
    "'",
    "\"",
    "\\",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "|",
    "?",
    "% ",
    "#",
    "/*",
    "*/",
    "//",
    ":-",
    "?-",
    "^^",
    "@",
    "->",
    "é",
    "’",
    "0'",
    "_",
    "\\(",
    "\\)",
    "\n#if 0\n",
    "\n#endif\n",
];

/// Valid lines in any order, with a few characters replaced.
fn programs() -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((any::<Index>(), 0..3_usize, select(SCRAPS)), 0..5);
    (prop::collection::vec(select(LINES), 1..10), edits).prop_map(|(lines, edits)| {
        let mut characters: Vec<char> = lines.concat().chars().collect();
        for (place, length, scrap) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + length), scrap.chars());
        }
        characters.into_iter().collect()
    })
}

fn texts() -> impl Strategy<Value = String> {
    let scraps = prop::collection::vec(select(SCRAPS), 0..30).prop_map(|scraps| scraps.concat());
    prop_oneof![6 => programs(), 2 => scraps, 1 => any::<String>()]
}

fn languages() -> impl Strategy<Value = &'static Flora> {
    select(vec![TODAY, CLASSIC])
}

/// All that a chunk says, with the spans that it has in its file.
fn contents(chunk: &Chunk, start: Offset) -> [Vec<String>; 4] {
    let statements = chunk
        .statements
        .iter()
        .map(|statement| format!("{:?}", (statement.span + start, statement.comment.map(|span| span + start))));
    [
        statements.collect(),
        chunk.statements.iter().map(render::statement).collect(),
        chunk.diagnostics.iter().map(|error| format!("{:?}", error.clone().moved_to(start))).collect(),
        chunk.mentions.iter().map(|mention| format!("{:?}", (mention.span + start, &mention.symbol))).collect(),
    ]
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_tree_is_lossless(language in languages(), text in texts()) {
        prop_assert_eq!(language.syntax_tree(&text, &language.initial_state(), &no_files(language)).to_string(), text);
    }

    #[test]
    fn spans_are_in_the_text_and_in_order(language in languages(), text in texts()) {
        let query = language.read_query(&text, &language.initial_state());
        prop_assert_eq!(query.statements.len(), 1);
        for chunk in [read(language, &text), query] {
            let edits = chunk.diagnostics.iter().flat_map(|error| &error.fixes).flat_map(|fix| &fix.edits);
            let mut spans: Vec<Span> = edits.map(|edit| edit.span).collect();
            spans.extend(chunk.diagnostics.iter().map(|error| error.span));
            spans.extend(chunk.statements.iter().map(|statement| statement.span));
            prop_assert!(spans.into_iter().all(|span| text.get(std::ops::Range::<usize>::from(span)).is_some()));
            prop_assert!(chunk.mentions.is_sorted_by_key(|mention| mention.span.start()));
        }
    }

    #[test]
    fn reading_in_chunks_equals_reading_whole(language in languages(), text in texts()) {
        let (mut state, mut start, mut evidence) = (language.initial_state(), 0, 0);
        let mut joined: [Vec<String>; 4] = Default::default();
        while start < text.len() {
            let rest = &text[start..];
            let piece = &rest[..language.boundary(rest).unwrap_or(rest.len())];
            prop_assert_eq!(language.boundary(piece), language.boundary(rest));
            let chunk = language.read(piece, &state, &no_files(language));
            joined.iter_mut().zip(contents(&chunk, Offset::of(&text[..start]))).for_each(|(all, part)| all.extend(part));
            (state, start, evidence) = (chunk.state, start + piece.len(), evidence + language.evidence(piece));
        }
        let whole = read(language, &text);
        prop_assert_eq!(joined, contents(&whole, Offset::new(0)));
        prop_assert_eq!(state, whole.state);
        prop_assert_eq!(evidence, language.evidence(&text));
    }
}

#[test]
fn a_chunk_ends_with_the_first_line_that_finishes_something() {
    let first = |text: &str| TODAY.boundary(text).map_or("none", |end| &text[..end]).to_owned();
    crate::check(
        &[
            ("// About p.\np. // Done.\n// About q.\nq.\n", "// About p.\np. // Done.\n"),
            ("p. q :-\n r.\ns.\n", "p. q :-\n r.\n"),
            ("p('a.\nb').\nq.\n", "p('a.\nb').\n"),
            ("#define A a. \\\n b\nq.\n", "#define A a. \\\n b\n"),
            ("p :-\n#if A\na.\n#else\nb.\n#endif\nq.\nr.\n", "p :-\n#if A\na.\n#else\nb.\n#endif\nq.\n"),
            ("p. /* a.\n", "none"),
        ],
        first,
    );
}
