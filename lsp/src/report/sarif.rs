//! Diagnostics as a SARIF 2.1.0 log.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::Path;

use florist_syntax::{Code, Fix, Severity, Span};
use lsp_types::Url;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use ropey::Rope;
use serde_json::{Value, json};

use super::{Finding, Pointer, Position, Report};
use crate::codes;

const SCHEMA: &str = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub(crate) fn write(output: &mut impl Write, report: &Report) -> io::Result<()> {
    let codes: BTreeSet<_> = report.findings().map(|finding| finding.diagnostic.code).collect();
    let rules: Vec<_> = codes.into_iter().map(rule).collect();
    let log = json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "Florist", "semanticVersion": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "columnKind": "unicodeCodePoints",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "results": report.findings().map(|finding| result(report, finding)).collect::<Vec<_>>(),
        }],
    });
    serde_json::to_writer_pretty(&mut *output, &log)?;
    writeln!(output)
}

/// The log holds the code's entry, because the link works only on this machine.
fn rule(code: Code) -> Value {
    let help = doubled_braces(code.explanation());
    let mut rule = json!({
        "id": code.name(),
        "shortDescription": message(code.summary()),
        "help": { "text": help, "markdown": help },
    });
    if let Some(link) = codes::link(code) {
        rule["helpUri"] = link.as_str().into();
    }
    rule
}

fn result(report: &Report, finding @ Finding { name, rope, diagnostic }: Finding<'_>) -> Value {
    let level = if diagnostic.severity == Severity::Hint { Severity::Note } else { diagnostic.severity };
    let related = |(id, Pointer { name, rope, span, message: text })| json!({ "id": id, "physicalLocation": location(name, rope, span), "message": message(text) });
    let artifact = json!({ "uri": uri(name) });
    let fix = |fix: &Fix| {
        let replacements = fix.edits.iter().map(
            |edit| json!({ "deletedRegion": region(rope, edit.span), "insertedContent": { "text": edit.replacement } }),
        );
        json!({
            "description": message(&fix.title),
            "artifactChanges": [{ "artifactLocation": artifact, "replacements": replacements.collect::<Vec<_>>() }],
        })
    };
    json!({
        "ruleId": diagnostic.code.name(),
        "level": level.name(),
        "message": message(&diagnostic.message),
        "locations": [{ "physicalLocation": location(name, rope, diagnostic.span) }],
        "relatedLocations": (1_usize..).zip(report.pointers(finding)).map(related).collect::<Vec<_>>(),
        "fixes": diagnostic.fixes.iter().map(fix).collect::<Vec<_>>(),
    })
}

/// In a SARIF message, braces mark placeholders and `[text](target)` is a link.
fn message(text: &str) -> Value {
    json!({ "text": doubled_braces(text).replace("](", "\\](") })
}

fn doubled_braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn location(name: &Path, rope: &Rope, span: Span) -> Value {
    json!({ "artifactLocation": { "uri": uri(name) }, "region": region(rope, span) })
}

fn region(rope: &Rope, span: Span) -> Value {
    let (start, end) = Position::ends_of(rope, span);
    json!({ "startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column })
}

/// A relative path stays relative, which is what code scanning services match against a repository.
fn uri(path: &Path) -> String {
    if let Ok(absolute) = Url::from_file_path(path) {
        return absolute.into();
    }
    let segments = path.iter().map(|segment| percent_encode(segment.as_encoded_bytes(), RESERVED).to_string());
    segments.collect::<Vec<_>>().join("/")
}
