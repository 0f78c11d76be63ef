//! The Florist program: the command line and the language server.
//!
//! `features` and `query` speak in offsets and plain values. `cli`, `report` and `server` are the edge: only they know
//! of terminals, JSON lines and the protocol.

mod cli;
mod codes;
mod disk;
mod features;
mod query;
mod report;
mod server;
mod wording;

use std::process::ExitCode;
use std::thread;

use florist_analysis::STACK_SIZE;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Does what the process's arguments ask.
pub fn main() -> ExitCode {
    let status = match thread::Builder::new().stack_size(STACK_SIZE).spawn(cli::main) {
        Ok(work) => work.join().unwrap_or_else(|_| cli::fail("Florist failed; this is a bug in Florist")),
        Err(error) => cli::fail(&format!("cannot start a thread: {error}")),
    };
    ExitCode::from(status as u8)
}
