//! Cuts a byte stream into messages, and finds its feet again after a bad header.

use std::io::{self, BufRead, Read, Write};

const LENGTH_FIELD: &[u8] = b"content-length:";
const LONGEST_MESSAGE: u64 = 256 << 20;

pub(super) enum Frame {
    Body(Vec<u8>),
    /// What is wrong with a header. Its body is skipped.
    Malformed(String),
}

pub(super) struct FrameReader<R> {
    input: R,
    /// Whether the bytes at hand belong to a message whose end is unknown.
    is_lost: bool,
}

impl<R: BufRead> FrameReader<R> {
    pub(super) fn new(input: R) -> FrameReader<R> {
        FrameReader { input, is_lost: false }
    }

    /// `None` at the end of the input.
    pub(super) fn next_frame(&mut self) -> Option<Frame> {
        let (mut length, mut has_fields) = (None, false);
        let length = loop {
            let line = self.line()?;
            if let Some(value) = length_field(&line) {
                self.is_lost = false;
                length = Some(parse_length(value));
            } else if !line.trim_ascii().is_empty() {
                has_fields = true;
            } else if let Some(length) = length {
                break length;
            } else if has_fields && !self.is_lost {
                break Err("the message has no Content-Length header".to_owned());
            }
        };
        self.is_lost = length.is_err();
        Some(match length {
            Ok(length) => Frame::Body(self.body(length)?),
            Err(message) => Frame::Malformed(message),
        })
    }

    fn line(&mut self) -> Option<Vec<u8>> {
        let mut line = Vec::new();
        let count = self.input.by_ref().take(LONGEST_MESSAGE).read_until(b'\n', &mut line).ok()?;
        (count > 0).then_some(line)
    }

    fn body(&mut self, length: u64) -> Option<Vec<u8>> {
        let mut body = Vec::new();
        let count = self.input.by_ref().take(length).read_to_end(&mut body).ok()?;
        (count as u64 == length).then_some(body)
    }
}

/// The field may stand anywhere in the line, because a skipped body runs straight into the next header.
fn length_field(line: &[u8]) -> Option<&[u8]> {
    let start = line.windows(LENGTH_FIELD.len()).rposition(|window| window.eq_ignore_ascii_case(LENGTH_FIELD))?;
    Some(line[start + LENGTH_FIELD.len()..].trim_ascii())
}

fn parse_length(value: &[u8]) -> Result<u64, String> {
    match String::from_utf8_lossy(value).parse() {
        Ok(length) if length <= LONGEST_MESSAGE => Ok(length),
        Ok(length) => Err(format!("the message has {length} bytes, and the limit is {LONGEST_MESSAGE}")),
        Err(_) => Err("the Content-Length header is not a number of bytes".to_owned()),
    }
}

pub(super) fn write_frame(output: &mut impl Write, body: &[u8]) -> io::Result<()> {
    write!(output, "Content-Length: {}\r\n\r\n", body.len())?;
    output.write_all(body)?;
    output.flush()
}
