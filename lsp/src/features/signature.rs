//! Writes the types of a predicate or a method in one line.

use florist_analysis::SymbolDescription;

/// As in `(person, year)`, or `(year) => amount` for a method, whose last type is that of its value.
pub(super) fn types(description: &SymbolDescription) -> Option<String> {
    let types = &description.types;
    match types.split_at(types.len().min(description.symbol.arity as usize)) {
        ([], []) => None,
        ([], values) => Some(format!("=> {}", values.join(", "))),
        (arguments, []) => Some(format!("({})", arguments.join(", "))),
        (arguments, values) => Some(format!("({}) => {}", arguments.join(", "), values.join(", "))),
    }
}
