//! The language server, over standard input and output.

mod editing;
mod features;
mod protocol;
mod queries;
mod structure;
