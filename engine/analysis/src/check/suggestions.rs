//! Telling a typo from another name.

use florist_syntax::Code;

/// The code that a mistyped or shortened name stands for.
pub(super) fn code_meant(name: &str) -> Option<Code> {
    let name = name.to_lowercase().replace('_', "-");
    let slips = |code: Code| match code.name() {
        known if known == name || known.strip_prefix(&name).is_some_and(|rest| rest.starts_with('-')) => Some(0),
        known => slips_between(&name, known),
    };
    Code::ALL.iter().filter_map(|&code| Some((slips(code)?, code))).min().map(|(_, code)| code)
}

pub fn no_such_code(name: &str) -> String {
    match code_meant(name) {
        Some(code) => format!("there is no code `{name}`; did you mean `{}`?", code.name()),
        None => {
            let known: Vec<_> = Code::ALL.iter().map(|code| code.name()).collect();
            format!("there is no code `{name}`; the codes are `{}`", known.join("`, `"))
        }
    }
}

/// How many slips of the finger turn one name into the other, if they are few enough to be a typo.
pub(crate) fn slips_between(name: &str, other: &str) -> Option<usize> {
    let stem = |name: &str| name.trim_end_matches(|letter: char| letter.is_ascii_digit()).to_owned();
    // Numbered names are told apart on purpose.
    if stem(name) == stem(other) {
        return None;
    }
    let letters = |name: &str| name.chars().filter(|letter| letter.is_alphabetic()).count();
    let allowed = match letters(name).max(letters(other)) {
        0..=2 => 0,
        3..=7 => 1,
        8..=64 => 2,
        _ => return None,
    };
    Some(strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase())).filter(|&slips| slips <= allowed)
}

/// A bit for each letter. One slip changes at most two, which rules most names out at little cost.
pub(super) fn letter_set(name: &str) -> u32 {
    name.bytes().fold(0, |set, byte| set | 1 << (byte % 32))
}
