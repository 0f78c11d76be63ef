//! Goals: what a rule's body or a query asks.

use florist_syntax::Span;

use crate::{Moded, Name, Primitive, Term, Variable};

/// A set of relations that are told apart by the name and arity of a key term.
///
/// Predicates are one family, keyed by the call itself; frame values are another, keyed by the method. The solver
/// keeps a relation for each name and arity, so only a variable key pays for looking at them all.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Family {
    pub name: &'static str,
    /// How many arguments an atom has beside its key.
    pub arity: usize,
    pub tabled: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Atom {
    /// The text that states or asks it.
    pub span: Span,
    pub family: &'static Family,
    pub key: Term,
    pub arguments: Vec<Term>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Goal {
    pub span: Span,
    pub kind: GoalKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum GoalKind {
    Call(Atom),
    Primitive(Primitive, Vec<Term>),
    /// A conjunction. With no goals it is true.
    All(Vec<Goal>),
    /// A disjunction. With no goals it is false.
    Any(Vec<Goal>),
    /// Well-founded negation. It runs at once, and a variable that is still unbound reads as "for no value".
    Not(Box<Goal>),
    /// Runs `then` for every answer of `condition`, and `otherwise` if there is none.
    If {
        condition: Box<Goal>,
        then: Box<Goal>,
        otherwise: Box<Goal>,
    },
    /// The first answer of the goal.
    Once(Box<Goal>),
    Cut,
    /// Runs `goal` as soon as `variables` are ground, and lets later goals go first until then.
    /// If nothing is left that could bind them, `otherwise` runs instead.
    Wait {
        variables: Vec<Variable>,
        goal: Box<Goal>,
        otherwise: Box<Goal>,
    },
    /// The answers of the goal, taking for granted whatever it leaves waiting.
    Possibly(Box<Goal>),
    /// The answers of the goal that have this truth value, each as a true answer.
    Having(Truth, Box<Goal>),
    Aggregate(Box<Aggregate>),
    /// Asks the goal of the named module, or with no name of the statement's own. Each module has its own relations.
    InModule(Option<Name>, Box<Goal>),
    /// The same for a module that is known only when the goal runs. If it is unbound, each module is asked in turn.
    InModuleOf(Term, Box<Goal>),
    /// Asks the [formula](crate::formula) that the term is. Within a named module, any other term is a predicate.
    Formula(Term),
    /// If the goal throws an exception or raises an error, its bindings are undone and the handler runs.
    Catch {
        goal: Box<Goal>,
        exception: Term,
        handler: Box<Goal>,
    },
    /// Holds if any clause could define the key's relation in the family. A library rule that starts with this test
    /// costs nothing for the keys that fail it.
    Populated(&'static Family, Term),
    /// Matches the atom with facts and with the heads of rules, and runs no body. It lets a library find out which
    /// calls are worth making without depending on the others.
    Concludable(Atom),
    Moded(Box<Moded>),
    /// Valid code that the solver cannot run, named as in "`insert{...}`". Reaching it is an error.
    Unsupported(Name),
    /// The same, for a goal that may change the program. After a query with one has failed, no answer can be trusted.
    UnsupportedChange(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Truth {
    True,
    Undefined,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Aggregate {
    pub reduction: Reduction,
    /// Whether equal values count once.
    pub distinct: bool,
    pub value: Term,
    /// There is one answer for each binding of these, and none if the goal has no answers.
    pub groups: Vec<Term>,
    pub goal: Goal,
    pub result: Term,
}

/// Over no values `Count` and `Sum` give 0, `List` gives the empty list, and the others fail.
/// In an aggregate, `Sum` and `Average` leave out the values that are not numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reduction {
    Count,
    Sum,
    Average,
    Minimum,
    Maximum,
    /// In the order found, or in the standard order if the values are distinct.
    List,
}

impl Atom {
    /// The name and the arguments of the key, if that is a symbol applied to arguments.
    pub fn predicate(&self) -> Option<(&Name, &[Term])> {
        let Term::Compound(_, parts) = &self.key else { return None };
        let (Term::Symbol(name), arguments) = parts.split_first()? else { return None };
        Some((name, arguments))
    }
}

impl Goal {
    pub fn new(span: Span, kind: GoalKind) -> Goal {
        Goal { span, kind }
    }

    /// Those of the goals inside it too.
    pub fn visit_variables(&self, visit: &mut dyn FnMut(Variable)) {
        let terms: Vec<&Term> = match &self.kind {
            GoalKind::Call(atom) | GoalKind::Concludable(atom) => {
                std::iter::once(&atom.key).chain(&atom.arguments).collect()
            }
            GoalKind::Primitive(_, terms) => terms.iter().collect(),
            GoalKind::Aggregate(aggregate) => {
                [&aggregate.value, &aggregate.result].into_iter().chain(&aggregate.groups).collect()
            }
            GoalKind::InModuleOf(term, _) | GoalKind::Formula(term) | GoalKind::Catch { exception: term, .. } => {
                vec![term]
            }
            _ => Vec::new(),
        };
        terms.into_iter().for_each(|term| term.visit_variables(visit));
        self.children().into_iter().for_each(|child| child.visit_variables(visit));
    }

    /// The goals directly inside this one.
    pub fn children(&self) -> Vec<&Goal> {
        match &self.kind {
            GoalKind::All(goals) | GoalKind::Any(goals) => goals.iter().collect(),
            GoalKind::Not(goal)
            | GoalKind::InModule(_, goal)
            | GoalKind::InModuleOf(_, goal)
            | GoalKind::Once(goal)
            | GoalKind::Possibly(goal)
            | GoalKind::Having(_, goal) => {
                vec![goal]
            }
            GoalKind::If { condition, then, otherwise } => vec![condition, then, otherwise],
            GoalKind::Wait { goal, otherwise, .. } | GoalKind::Catch { goal, handler: otherwise, .. } => {
                vec![goal, otherwise]
            }
            GoalKind::Aggregate(aggregate) => vec![&aggregate.goal],
            GoalKind::Moded(moded) => moded.goals(),
            GoalKind::Call(_)
            | GoalKind::Primitive(..)
            | GoalKind::Formula(_)
            | GoalKind::Cut
            | GoalKind::Populated(..)
            | GoalKind::Concludable(_)
            | GoalKind::Unsupported(_)
            | GoalKind::UnsupportedChange(_) => Vec::new(),
        }
    }

    pub fn children_mut(&mut self) -> Vec<&mut Goal> {
        match &mut self.kind {
            GoalKind::All(goals) | GoalKind::Any(goals) => goals.iter_mut().collect(),
            GoalKind::Not(goal)
            | GoalKind::InModule(_, goal)
            | GoalKind::InModuleOf(_, goal)
            | GoalKind::Once(goal)
            | GoalKind::Possibly(goal)
            | GoalKind::Having(_, goal) => {
                vec![goal]
            }
            GoalKind::If { condition, then, otherwise } => vec![condition, then, otherwise],
            GoalKind::Wait { goal, otherwise, .. } | GoalKind::Catch { goal, handler: otherwise, .. } => {
                vec![goal, otherwise]
            }
            GoalKind::Aggregate(aggregate) => vec![&mut aggregate.goal],
            GoalKind::Moded(moded) => moded.goals_mut(),
            GoalKind::Call(_)
            | GoalKind::Primitive(..)
            | GoalKind::Formula(_)
            | GoalKind::Cut
            | GoalKind::Populated(..)
            | GoalKind::Concludable(_)
            | GoalKind::Unsupported(_)
            | GoalKind::UnsupportedChange(_) => Vec::new(),
        }
    }
}
