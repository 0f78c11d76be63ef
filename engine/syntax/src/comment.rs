//! The prose of comments.

/// Without the markers of `//` and `/* */` comments.
pub fn java_comment_text(comment: &str) -> String {
    let lines: Vec<&str> = comment.lines().flat_map(|line| line.split('\r')).map(without_markers).collect();
    lines.join("\n").trim().to_owned()
}

fn without_markers(line: &str) -> &str {
    let line = line.trim();
    let prose = if line.starts_with("//") {
        line.trim_start_matches('/')
    } else {
        let line = line.strip_suffix("*/").map_or(line, |line| line.trim_end_matches('*'));
        line.strip_prefix("/*").unwrap_or(line).trim_start_matches('*')
    };
    prose.strip_prefix(' ').unwrap_or(prose).trim_end()
}
