//! A rule or a query, cut down to what gives its variables values and what needs them.

mod drawing;

pub(super) use drawing::{bit, draw};
use florist_rules::{Builtin, Kinds, Name};
use florist_syntax::Span;

use super::finding::Place;
use super::source::{Id, Label};

/// A set of a statement's first 64 variables. The others are taken to have values.
pub(super) type Variables = u64;

pub(super) fn each(mut variables: Variables) -> impl Iterator<Item = Variables> {
    std::iter::from_fn(move || {
        let lowest = variables & variables.wrapping_neg();
        variables ^= lowest;
        (lowest != 0).then_some(lowest)
    })
}

/// Its spans are relative to the statement.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Sketch {
    pub(super) anchor: Id,
    /// Those that name their predicate or method.
    pub(super) heads: Box<[Head]>,
    pub(super) in_heads: Variables,
    /// The variables that the text does not show, and those that inheritance binds.
    pub(super) given: Variables,
    pub(super) names: Box<[Name]>,
    /// The conjuncts of the body.
    pub(super) steps: Box<[Step]>,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Head {
    pub(super) relation: Id,
    pub(super) label: Label,
    pub(super) arguments: Box<[Argument]>,
    pub(super) is_tabled: bool,
    pub(super) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Argument {
    pub(super) variables: Variables,
    pub(super) shape: Shape,
    pub(super) kinds: Kinds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Variable,
    Ground(Id),
    Other,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Step {
    pub(super) span: Span,
    pub(super) kind: StepKind,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum StepKind {
    All(Box<[Step]>),
    Any(Box<[Step]>),
    If(Box<[Step; 3]>),
    Not(Box<Step>),
    Once(Box<Step>),
    /// An aggregate, which binds nothing of its goal but the groups.
    Collect {
        goal: Box<Step>,
        groups: Variables,
        result: Argument,
    },
    Wait {
        variables: Variables,
        goal: Box<Step>,
        otherwise: Outcome,
    },
    Call(Box<Call>),
    Builtin(&'static Builtin, Box<[Argument]>),
    Unify(Box<[Argument; 2]>),
    /// Arithmetic. The operands are the inputs that must be numbers. A comparison has no result.
    Compute {
        inputs: Variables,
        operands: Variables,
        result: Option<Argument>,
    },
    /// It compares terms as they are, bound or not.
    Compare(Variables),
    /// A goal that needs nothing and binds all.
    Bind(Variables),
    /// A goal that is not understood. It may bind its variables, and it may never return.
    Opaque(Variables),
    /// An update or an output, by name.
    Effect(Name),
    Cut,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Call {
    relation: Id,
    /// `None` for the module of the statement.
    module: Option<Id>,
    pub(super) label: Label,
    pub(super) is_tabled: bool,
    pub(super) arguments: Box<[Argument]>,
}

/// What comes of a goal whose variables stay unbound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Outcome {
    RunsAnyway,
    Undefined,
    Error,
    /// A test judges the variable instead of its value.
    Misjudged,
}

impl Sketch {
    pub(super) fn place(&self, span: Span) -> Place {
        Place { anchor: self.anchor, span }
    }

    /// Of the first variable of the set.
    pub(super) fn name(&self, variables: Variables) -> Name {
        self.names.get(variables.trailing_zeros() as usize).cloned().unwrap_or_default()
    }

    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Step)) {
        self.steps.iter().for_each(|step| step.walk(visit));
    }
}

impl Head {
    pub(super) fn variables(&self) -> Variables {
        variables_of(&self.arguments)
    }

    /// The set of the arguments that hold any of the variables.
    pub(super) fn positions(&self, variables: Variables) -> u64 {
        let holders = self.arguments.iter().zip(each(u64::MAX)).filter(|(it, _)| it.variables & variables != 0);
        holders.fold(0, |positions, (_, position)| positions | position)
    }

    pub(super) fn pattern(&self) -> Box<[Shape]> {
        self.arguments.iter().map(|argument| argument.shape).collect()
    }
}

impl Call {
    pub(super) fn relation(&self, own_module: Id) -> Id {
        self.relation ^ self.module.unwrap_or(own_module)
    }

    /// Whether its constants allow it to match a head of this pattern.
    pub(super) fn can_match(&self, pattern: &[Shape]) -> bool {
        let clashes = |pair: (&Argument, &Shape)| matches!((pair.0.shape, *pair.1), (Shape::Ground(one), Shape::Ground(other)) if one != other);
        !self.arguments.iter().zip(pattern).any(clashes)
    }
}

impl Argument {
    /// The variable that it is, or else none.
    pub(super) fn sole(&self) -> Variables {
        if self.shape == Shape::Variable { self.variables } else { 0 }
    }
}

pub(super) fn variables_of(arguments: &[Argument]) -> Variables {
    arguments.iter().fold(0, |variables, argument| variables | argument.variables)
}

impl Step {
    pub(super) fn children(&self) -> &[Step] {
        match &self.kind {
            StepKind::All(steps) | StepKind::Any(steps) => steps,
            StepKind::If(steps) => steps.as_slice(),
            StepKind::Not(goal)
            | StepKind::Once(goal)
            | StepKind::Collect { goal, .. }
            | StepKind::Wait { goal, .. } => std::slice::from_ref(goal),
            _ => &[],
        }
    }

    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Step)) {
        visit(self);
        self.children().iter().for_each(|child| child.walk(visit));
    }

    /// Those of the step itself, and not of its children.
    pub(super) fn own_variables(&self) -> Variables {
        match &self.kind {
            StepKind::Call(call) => variables_of(&call.arguments),
            StepKind::Builtin(_, arguments) => variables_of(arguments),
            StepKind::Unify(sides) => variables_of(sides.as_slice()),
            StepKind::Compute { inputs, result, .. } => inputs | result.map_or(0, |result| result.variables),
            StepKind::Collect { groups, result, .. } => groups | result.variables,
            StepKind::Compare(variables) | StepKind::Bind(variables) | StepKind::Opaque(variables) => *variables,
            _ => 0,
        }
    }

    /// The variables that it can bind.
    pub(super) fn outputs(&self) -> Variables {
        match &self.kind {
            StepKind::Not(_) | StepKind::Compare(_) => 0,
            StepKind::Compute { result, .. } => result.map_or(0, |result| result.variables),
            StepKind::Collect { .. } => self.own_variables(),
            _ => self.children().iter().fold(self.own_variables(), |all, child| all | child.outputs()),
        }
    }
}
