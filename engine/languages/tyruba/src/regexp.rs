//! Regular expressions in Java's syntax.

use std::cell::RefCell;

use fancy_regex::Regex;
use rustc_hash::FxHashMap;

const MOST_KEPT: usize = 256;

/// What Java's `.` matches.
const WITHIN_LINE: &str = r"[^\n\r\x{85}\x{2028}\x{2029}]";

/// The text between a token's slashes, if it is a valid expression.
pub(crate) fn source(token: &str) -> Result<String, String> {
    let source = &token[1..token.len() - 1];
    compile(&translated(source))?;
    Ok(source.to_owned())
}

/// Whether the expression matches a part of the text that has no line break before or after it.
pub(crate) fn matches(source: &str, text: &str) -> Result<bool, String> {
    thread_local! {
        static COMPILED: RefCell<FxHashMap<String, Regex>> = RefCell::default();
    }
    COMPILED.with_borrow_mut(|compiled| {
        if !compiled.contains_key(source) {
            if compiled.len() == MOST_KEPT {
                compiled.clear();
            }
            let whole = format!(r"\A{WITHIN_LINE}*(?:{}){WITHIN_LINE}*\z", translated(source));
            compiled.insert(source.to_owned(), compile(&whole)?);
        }
        compiled[source].is_match(text).map_err(|error| format!("cannot match /{source}/: {error}"))
    })
}

fn compile(pattern: &str) -> Result<Regex, String> {
    Regex::new(pattern).map_err(|error| {
        let reason = match error {
            fancy_regex::Error::ParseError(_, reason) => reason.to_string(),
            other => other.to_string(),
        };
        format!("this regular expression is malformed: {}", reason.lines().last().unwrap_or_default().to_lowercase())
    })
}

/// Java's classes are those of ASCII, and a few of its escapes mean something else here.
fn translated(source: &str) -> String {
    let matches_line_breaks = source.split("(?").skip(1).any(|group| {
        let flags = group.trim_start_matches(|flag| "idmuxU".contains(flag));
        flags.starts_with('s')
    });
    let mut pattern = String::new();
    let mut rest = source;
    let mut classes = 0_usize;
    while let Some(character) = take(&mut rest) {
        match character {
            '\\' => pattern += &escape(&mut rest),
            '.' if classes == 0 && !matches_line_breaks => pattern += WITHIN_LINE,
            '[' => {
                classes += 1;
                pattern.push('[');
            }
            ']' if classes > 0 && !pattern.trim_end_matches('^').ends_with('[') => {
                classes -= 1;
                pattern.push(']');
            }
            '~' => pattern += r"\x7e",
            other => pattern.push(other),
        }
    }
    pattern
}

fn take(rest: &mut &str) -> Option<char> {
    let first = rest.chars().next()?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}

/// Takes what follows a backslash.
fn escape(rest: &mut &str) -> String {
    let Some(letter) = take(rest) else { return "\\".to_owned() };
    let class = |members: &str| format!("[{}{members}]", if letter.is_uppercase() { "^" } else { "" });
    match letter {
        'd' | 'D' => class("0-9"),
        'w' | 'W' => class("0-9A-Za-z_"),
        's' | 'S' => class(r"\x20\t\n\x0B\f\r"),
        'h' | 'H' => class(r"\t\p{Zs}"),
        'v' | 'V' => class(r"\n-\r\x{85}\x{2028}\x{2029}"),
        'p' | 'P'
            if let Some((name, after)) = rest.strip_prefix('{').and_then(|inside| inside.split_once('}'))
                && let Some(members) = named_class(name) =>
        {
            *rest = after;
            class(&members)
        }
        'Q' => {
            let (quoted, after) = rest.split_once(r"\E").unwrap_or((*rest, ""));
            *rest = after;
            quoted.chars().map(literally).collect()
        }
        '0' => {
            let most = if rest.starts_with(['0', '1', '2', '3']) { 3 } else { 2 };
            let length = rest.bytes().take(most).take_while(|digit| (b'0'..=b'7').contains(digit)).count();
            let (digits, after) = rest.split_at(length);
            *rest = after;
            literally(u8::from_str_radix(digits, 8).unwrap_or_default().into())
        }
        'c' if let Some(control) = take(rest) => literally(char::from_u32(control as u32 ^ 64).unwrap_or(control)),
        _ if letter.is_ascii_alphanumeric() => format!("\\{letter}"),
        _ => literally(letter),
    }
}

fn literally(character: char) -> String {
    format!(r"\x{{{:x}}}", character as u32)
}

fn named_class(name: &str) -> Option<String> {
    const POSIX: &str = "Lower Upper ASCII Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space";
    match name {
        "javaLowerCase" => Some(r"\p{Lowercase}".to_owned()),
        "javaUpperCase" => Some(r"\p{Uppercase}".to_owned()),
        "javaWhitespace" => Some(r"\p{White_Space}".to_owned()),
        _ => POSIX.split(' ').any(|known| known == name).then(|| format!("[:{}:]", name.to_lowercase())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn expressions_mean_what_they_do_in_java() {
        for (source, text, is_match) in [
            (r"^\d+$", "42", true),
            (r"\d", "٣", false),
            (r"^[\w.]+$", "a.b_1", true),
            (r"^[^\s]+$", "a b", false),
            (r"(a|b)\1", "xbb", true),
            (r"a(?!b)", "ab", false),
            (r"^\Qa.b\E$", "axb", false),
            (r"^\p{Upper}\P{Digit}$", "Ab", true),
            (r"\<\/", "</", true),
            (r"[.\[]x.", "[xy", true),
            (r"(?i)ABC", "abc", true),
            (r"b", "a\nb", false),
            (r"a\nb", "xa\nby", true),
            (r"(?s)a.b", "a\nb", true),
        ] {
            assert_eq!(matches(source, text), Ok(is_match), "/{source}/ on {text:?}");
        }
    }

    #[test]
    fn malformed_expressions_are_refused() {
        for token in ["/[ab+/", "/(a/", "/a)(b/", "/+a/", "/[z-a]/"] {
            assert!(source(token).is_err(), "{token}");
        }
    }
}
