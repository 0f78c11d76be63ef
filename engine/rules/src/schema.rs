//! What a language with mandatory checking declares, and the terms and goals that only such a language has.

use florist_syntax::Span;

use crate::{Declaration, Family, Goal, Mode, Name, Structure, Symbol, Term, Type, Variable};

/// One thing that a statement adds to what later statements are held to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum SchemaEntry {
    Predicate {
        declaration: Declaration,
        takes_rules: bool,
    },
    /// A type whose values are made from those of its representation.
    Constructor {
        head: TypeHead,
        representation: Type,
    },
    Union {
        head: TypeHead,
        members: Vec<TypeHead>,
    },
    /// A statement that cannot be read may be meant to declare this name.
    Unreadable(Name),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeHead {
    pub name: Name,
    pub parameters: Vec<Name>,
}

/// What is declared before a program's first line.
#[derive(Debug)]
pub struct Prelude {
    /// The type above all named types.
    pub top: &'static str,
    /// The type of symbols and of templates.
    pub text: &'static str,
    pub integer: &'static str,
    pub float: &'static str,
    /// Each built-in type with a direct supertype, the nearest first. A program cannot declare these names.
    pub subtypes: Vec<(Name, Name)>,
    /// Other names of built-in types. A program's own type of that name comes first.
    pub aliases: Vec<(Name, Name)>,
    /// Whether the name is of a type from outside, which needs no declaration and of which nothing is known.
    pub is_foreign: fn(&str) -> bool,
    /// A type's name after this is the predicate that takes a value to the exact type.
    pub conversion_prefix: &'static str,
    pub predicates: Vec<Declaration>,
    /// That of a program's heads and calls.
    pub program_family: &'static Family,
    /// That of the library's rules. They test for a built-in type under its name.
    pub library_family: &'static Family,
    /// The name of the library's rules for a mode of one of its predicates.
    pub implementation: fn(&Symbol, &Mode) -> Name,
    /// Whether a predicate of the library acts on the world. Its calls are tabled, so each acts once.
    pub has_effect: fn(&Symbol) -> bool,
}

/// A goal whose meaning depends on what is bound. Planning replaces it, so the solver never meets one.
#[derive(Clone, Debug, PartialEq)]
pub enum Moded {
    /// Holds if the goal does, and binds nothing.
    Test(Goal),
    /// The variables occur nowhere else.
    Exists(Vec<Variable>, Goal),
    /// Holds if the goal has exactly one answer for the variables.
    Unique(Vec<Variable>, Goal),
    /// The first case that fits. It is only ever a whole body.
    Switch(Vec<Case>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// Of the part before its goal.
    pub span: Span,
    /// The case fits if these are bound, and then runs as it is written. With none, it is ordered as usual.
    pub bound: Vec<Variable>,
    pub goal: Goal,
}

impl Moded {
    pub fn goals(&self) -> Vec<&Goal> {
        match self {
            Moded::Test(goal) | Moded::Exists(_, goal) | Moded::Unique(_, goal) => vec![goal],
            Moded::Switch(cases) => cases.iter().map(|case| &case.goal).collect(),
        }
    }

    pub fn goals_mut(&mut self) -> Vec<&mut Goal> {
        match self {
            Moded::Test(goal) | Moded::Exists(_, goal) | Moded::Unique(_, goal) => vec![goal],
            Moded::Switch(cases) => cases.iter_mut().map(|case| &mut case.goal).collect(),
        }
    }
}

/// How a compound term of a typed language is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Typing<'a> {
    Tuple(&'a [Term]),
    /// Text with holes.
    Template(&'a [Term]),
    /// A declared type, and a value of its representation.
    Constructed(&'a Name, &'a Term),
    /// A constant of a built-in type.
    Literal(&'a Name),
    /// A value that only another system could make, named as in "class constants".
    Foreign(&'a Name),
}

impl Term {
    pub const TUPLE: &str = "<>";
    pub const TEMPLATE: &str = "{}";
    const FOREIGN: &str = "";

    pub fn tuple(items: impl IntoIterator<Item = Term>) -> Term {
        Term::apply(Term::symbol(Term::TUPLE), items)
    }

    pub fn template(parts: impl IntoIterator<Item = Term>) -> Term {
        Term::apply(Term::symbol(Term::TEMPLATE), parts)
    }

    pub fn constructed(name: Name, value: Term) -> Term {
        Term::compound(Structure::FirstOrder, Term::Symbol(name), [value])
    }

    pub fn foreign(description: &str) -> Term {
        Term::compound(Structure::Literal, Term::symbol(Term::FOREIGN), [Term::symbol(description)])
    }

    pub fn typing(&self) -> Option<Typing<'_>> {
        let Term::Compound(structure, parts) = self else { return None };
        let (Term::Symbol(name), arguments) = parts.split_first()? else { return None };
        Some(match (structure, name.as_str(), arguments) {
            (Structure::Application, Term::TUPLE, _) => Typing::Tuple(arguments),
            (Structure::Application, Term::TEMPLATE, _) => Typing::Template(arguments),
            (Structure::FirstOrder, _, [value]) => Typing::Constructed(name, value),
            (Structure::Literal, Term::FOREIGN, [Term::Symbol(description)]) => Typing::Foreign(description),
            (Structure::Literal, ..) => Typing::Literal(name),
            _ => return None,
        })
    }
}
