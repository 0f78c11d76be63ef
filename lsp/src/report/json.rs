//! Diagnostics as JSON, one object a line.

use std::io::{self, Write};
use std::path::Path;

use florist_syntax::Span;
use ropey::Rope;
use serde::Serialize;

use super::{Finding, Position, Report};

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    place: Place,
    severity: &'static str,
    code: &'static str,
    message: &'a str,
}

#[derive(Serialize)]
pub(super) struct Place {
    file: String,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

impl Place {
    pub(super) fn new(name: &Path, rope: &Rope, span: Span) -> Place {
        let (start, end) = Position::ends_of(rope, span);
        let file = name.to_string_lossy().into_owned();
        Place { file, line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    }
}

pub(crate) fn write(output: &mut impl Write, report: &Report) -> io::Result<()> {
    report.findings().try_for_each(|Finding { name, rope, diagnostic }| {
        let (severity, code) = (diagnostic.severity.name(), diagnostic.code.name());
        let place = Place::new(name, rope, diagnostic.span);
        write_line(output, &Line { place, severity, code, message: &diagnostic.message })
    })
}

pub(crate) fn write_line(output: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *output, value)?;
    writeln!(output)
}
