//! What Flora-2 programs can use without defining it.

use std::sync::LazyLock;

use florist_rules::{Family, Library, StatementKind};

use crate::dialect::Dialect;

pub(crate) fn library(_dialect: Dialect) -> &'static Library {
    static LIBRARY: LazyLock<Library> = LazyLock::new(|| {
        let statements = crate::reader::read_library("").statements.into_iter();
        let rules = statements.filter_map(|statement| match statement.kind {
            StatementKind::Rule(rule) => Some(rule),
            _ => None,
        });
        Library { rules: rules.collect(), functions: Vec::new() }
    });
    &LIBRARY
}

pub(crate) fn provides(_family: &'static Family, _name: &str, _arity: usize) -> bool {
    true
}
