//! Types, modes and determinism, as a program or a library declares them.

use std::fmt;

use crate::{Name, Symbol};

/// What the calls of a predicate and its clauses are held to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Declaration {
    pub symbol: Symbol,
    /// One for each argument, or none if only modes are declared.
    pub types: Vec<Type>,
    pub modes: Vec<Mode>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Type {
    /// A class or a named type, with its parameters.
    Named(Name, Vec<Type>),
    /// A type that no variable of a proper supertype may stand for.
    Exact(Box<Type>),
    Variable(Name),
    List(Box<Type>),
    Tuple(Vec<Type>),
    Union(Vec<Type>),
    /// With no members, every term has it.
    Intersection(Vec<Type>),
    /// The terms of the first that are not of the second.
    Difference(Box<[Type; 2]>),
}

/// One way to call a predicate.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mode {
    pub bindings: Vec<Binding>,
    pub determinism: Determinism,
    /// The author vouches for it, so the clauses' answers are not counted.
    pub is_trusted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Binding {
    Bound,
    /// It may be bound too.
    Free,
}

/// Bounds on the number of answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Determinism {
    pub can_fail: bool,
    pub can_repeat: bool,
}

impl Type {
    pub const ANY: Type = Type::Intersection(Vec::new());

    pub fn named(name: impl Into<Name>) -> Type {
        Type::Named(name.into(), Vec::new())
    }
}

impl Mode {
    /// Whether a call with these bindings is at least as bound as the mode asks.
    pub fn admits(&self, call: &[Binding]) -> bool {
        self.bindings.len() == call.len() && call.iter().zip(&self.bindings).all(|(given, needed)| given <= needed)
    }
}

impl Determinism {
    pub const DET: Determinism = Determinism { can_fail: false, can_repeat: false };
    pub const SEMIDET: Determinism = Determinism { can_fail: true, can_repeat: false };
    pub const MULTI: Determinism = Determinism { can_fail: false, can_repeat: true };
    pub const NONDET: Determinism = Determinism { can_fail: true, can_repeat: true };

    /// Letter case does not matter.
    pub fn named(name: &str) -> Option<Determinism> {
        [Self::DET, Self::SEMIDET, Self::MULTI, Self::NONDET]
            .into_iter()
            .find(|it| it.name().eq_ignore_ascii_case(name))
    }

    pub fn name(self) -> &'static str {
        match (self.can_fail, self.can_repeat) {
            (false, false) => "DET",
            (true, false) => "SEMIDET",
            (false, true) => "MULTI",
            (true, true) => "NONDET",
        }
    }

    /// Of a conjunction.
    pub fn and(self, other: Determinism) -> Determinism {
        Determinism { can_fail: self.can_fail || other.can_fail, can_repeat: self.can_repeat || other.can_repeat }
    }

    /// Of two branches that can both succeed.
    pub fn or(self, other: Determinism) -> Determinism {
        Determinism { can_fail: self.can_fail && other.can_fail, can_repeat: true }
    }

    /// Of two branches of which at most one succeeds.
    pub fn or_else(self, other: Determinism) -> Determinism {
        Determinism { can_fail: self.can_fail && other.can_fail, can_repeat: self.can_repeat || other.can_repeat }
    }
}

impl fmt::Display for Determinism {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// As in `(B,F) IS DET`.
impl fmt::Display for Mode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letters: Vec<_> = self.bindings.iter().map(|&it| if it == Binding::Bound { "B" } else { "F" }).collect();
        let really = if self.is_trusted { " REALLY" } else { "" };
        write!(formatter, "({}){really} IS {}", letters.join(","), self.determinism)
    }
}
