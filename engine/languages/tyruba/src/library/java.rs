//! The Java classes that are known by name.

use florist_rules::{Name, Term, Typing};

pub(super) const OBJECT: &str = "Object";
pub(super) const STRING: &str = "String";
pub(super) const INTEGER: &str = "Integer";
pub(super) const FLOAT: &str = "Float";
const NUMBER: &str = "Number";
pub(crate) const REGEXP: &str = "RegExp";

const PACKAGE: &str = "java.lang.";

/// A program may declare a type with the short name of any other class.
const RESERVED: &[&str] = &[OBJECT, STRING, INTEGER, FLOAT, NUMBER];

/// Classes of `java.lang`, under each direct supertype. A class's nearest supertype comes first.
const CLASSES: &[(&str, &[&str])] = &[
    (NUMBER, &[INTEGER, FLOAT, "Byte", "Short", "Long", "Double"]),
    ("Exception", &["RuntimeException"]),
    ("Throwable", &["Exception", "Error"]),
    (OBJECT, &[NUMBER, STRING, "Boolean", "Character", "StringBuffer", "StringBuilder", "CharSequence", "Comparable"]),
    (
        OBJECT,
        &["Class", "ClassLoader", "Enum", "Iterable", "Package", "Process", "Runnable", "Thread", "Throwable", "Void"],
    ),
    ("CharSequence", &[STRING, "StringBuffer", "StringBuilder"]),
    ("Comparable", &[STRING, INTEGER, FLOAT, "Byte", "Short", "Long", "Double", "Boolean", "Character"]),
];

fn full_name(class: &str) -> Name {
    format!("{PACKAGE}{class}").into()
}

fn own_name(class: &str) -> Name {
    if RESERVED.contains(&class) { class.into() } else { full_name(class) }
}

pub(super) fn subtypes() -> Vec<(Name, Name)> {
    let pairs =
        CLASSES.iter().flat_map(|(parent, classes)| classes.iter().map(|class| (own_name(class), own_name(parent))));
    pairs.chain([(REGEXP.into(), OBJECT.into())]).collect()
}

pub(super) fn aliases() -> Vec<(Name, Name)> {
    let classes = CLASSES.iter().flat_map(|(_, classes)| classes.iter().copied()).chain([OBJECT]);
    classes
        .map(|class| (if RESERVED.contains(&class) { full_name(class) } else { class.into() }, own_name(class)))
        .collect()
}

/// A constant that is cast to a Java class that it has already stays as it is.
pub(crate) fn cast(term: Term, name: Name) -> Term {
    let classes: &[&str] = match (&term, term.typing()) {
        (Term::Symbol(_), _) => &[STRING, OBJECT],
        (Term::Integer(_), _) => &[INTEGER, NUMBER, OBJECT],
        (Term::Float(_), _) => &[FLOAT, NUMBER, OBJECT],
        (_, Some(Typing::Literal(_))) => &[REGEXP, OBJECT],
        _ => &[],
    };
    if classes.contains(&name.strip_prefix(PACKAGE).unwrap_or(&name)) { term } else { Term::constructed(name, term) }
}
