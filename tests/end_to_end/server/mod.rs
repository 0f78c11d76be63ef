//! The language server, over standard input and output.

mod editing;
mod features;
mod inference;
mod protocol;
mod queries;
mod structure;
