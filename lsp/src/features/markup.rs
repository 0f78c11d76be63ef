//! Puts users' text into what an editor renders, so that it stays text.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Markup {
    Markdown,
    Plain,
}

impl Markup {
    pub(super) fn prose(self, text: &str) -> String {
        match self {
            Markup::Plain => text.trim().to_owned(),
            Markup::Markdown => text.trim().lines().map(escaped_line).collect::<Vec<_>>().join("\n"),
        }
    }

    pub(super) fn code(self, text: &str) -> String {
        if self == Markup::Plain {
            return text.to_owned();
        }
        let ticks = "`".repeat(longest_tick_run(text) + 1);
        let padding = if text.contains('`') { " " } else { "" };
        format!("{ticks}{padding}{}{padding}{ticks}", text.replace(['\r', '\n'], " "))
    }

    pub(super) fn code_block(self, language: &str, text: &str) -> String {
        if self == Markup::Plain {
            return text.to_owned();
        }
        let fence = "`".repeat(longest_tick_run(text).max(2) + 1);
        format!("{fence}{language}\n{text}\n{fence}")
    }
}

/// Only what can start markup is escaped, because some editors show the backslashes.
fn escaped_line(line: &str) -> String {
    let mut escaped = String::with_capacity(line.len());
    let mut starts_block = true;
    for character in line.trim().chars() {
        let is_special = "\\`*_[]<>&|~$".contains(character) || (starts_block && "#+-=.)".contains(character));
        if is_special {
            escaped.push('\\');
        }
        escaped.push(if character == '\r' { ' ' } else { character });
        starts_block &= character.is_ascii_digit();
    }
    escaped
}

fn longest_tick_run(text: &str) -> usize {
    text.split(|character| character != '`').map(str::len).max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::Markup::{Markdown, Plain};

    #[test]
    fn prose_cannot_become_markup() {
        let text = "# Title\n    1. ![x](y) <b>a_b</b> - fine.";
        assert_eq!(Markdown.prose(text), "\\# Title\n1\\. !\\[x\\](y) \\<b\\>a\\_b\\</b\\> - fine.");
        assert_eq!(Plain.prose(text), text);
    }

    #[test]
    fn code_cannot_close_its_own_quotes() {
        assert_eq!(Markdown.code("a`b"), "`` a`b ``");
        assert_eq!(Markdown.code_block("x", "a\n```\nb"), "````x\na\n```\nb\n````");
    }
}
