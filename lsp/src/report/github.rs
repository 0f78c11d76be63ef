//! Diagnostics as the workflow commands of GitHub Actions, which show as annotations.

use std::io::{self, Write};

use florist_syntax::Severity;

use super::text::printable;
use super::{Finding, Pointer, Position, Report};

pub(crate) fn write(output: &mut impl Write, report: &Report) -> io::Result<()> {
    for finding @ Finding { name, rope, diagnostic } in report.findings() {
        let level = match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note | Severity::Hint => "notice",
        };
        let (start, end) = Position::ends_of(rope, diagnostic.span);
        let file = escape_property(&name.to_string_lossy());
        write!(output, "::{level} file={file},line={},endLine={}", start.line, end.line)?;
        // GitHub takes columns only for an annotation on one line.
        if start.line == end.line {
            write!(output, ",col={},endColumn={}", start.column, end.column)?;
        }
        write!(output, ",title={}::{}", diagnostic.code.name(), escape_message(&diagnostic.message))?;
        // An annotation has one place, so the others are further lines of its message.
        for Pointer { name, rope, span, message } in report.pointers(finding) {
            let Position { line, column } = Position::of(rope, span.start());
            write!(output, "{}", escape_message(&format!("\n{}:{line}:{column}: {message}", name.display())))?;
        }
        writeln!(output)?;
    }
    Ok(())
}

fn escape_message(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn escape_property(text: &str) -> String {
    escape_message(text).replace(':', "%3A").replace(',', "%2C")
}
