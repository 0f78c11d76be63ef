//! Standard output and standard error.

use std::io::{self, BufWriter, IsTerminal, Write};

use anstream::stream::{AsLockedWrite, RawStream};
use anstream::{AutoStream, ColorChoice};

use super::{Status, fail};

/// A buffered stream that passes on every byte as it is, and knows whether colour belongs in it.
pub(super) struct Stream {
    writer: BufWriter<Box<dyn Write>>,
    has_colour: bool,
}

pub(super) fn output() -> Stream {
    Stream::new(io::stdout())
}

pub(super) fn errors() -> Stream {
    Stream::new(io::stderr())
}

impl Stream {
    fn new(raw: impl RawStream + AsLockedWrite + 'static) -> Stream {
        let has_colour = AutoStream::choice(&raw) != ColorChoice::Never;
        let writer: Box<dyn Write> = if has_colour { Box::new(AutoStream::always(raw)) } else { Box::new(raw) };
        Stream { writer: BufWriter::with_capacity(64 << 10, writer), has_colour }
    }

    pub(super) fn has_colour(&self) -> bool {
        self.has_colour
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

/// A reader that has seen enough, as `head` does, is no failure.
pub(super) fn status_of_writing(written: io::Result<()>) -> Status {
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => fail(&format!("cannot write the output: {error}")),
        _ => Status::Success,
    }
}

/// Someone who starts the server by hand would otherwise see nothing happen.
pub(super) fn explain_waiting() {
    if io::stdin().is_terminal() {
        _ = writeln!(io::stderr(), "Florist is waiting for an editor. For the other commands, see `florist --help`.");
    }
}
