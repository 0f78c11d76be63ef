//! Holds the grammars to the readers.

mod clauses;
mod tyruba;

use std::path::{Path, PathBuf};

use florist_grammars::Grammar;
use tree_sitter::{Parser, Tree};

fn project() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn parse(grammar: &Grammar, text: &str) -> Tree {
    let mut parser = Parser::new();
    parser.set_language(&grammar.language()).expect("the runtime takes the parser's ABI");
    parser.parse(text, None).expect("nothing stops the parse")
}
