//! What an expression takes and gives.

use florist_rules::{Function, Goal, GoalKind, Kinds, Primitive, Reduction, Structure, Term};

use super::source::Source;

/// Those that the goal itself evaluates.
pub(super) fn expressions(goal: &Goal) -> &[Term] {
    use Primitive::*;
    match &goal.kind {
        GoalKind::Primitive(Evaluate, sides) => sides.get(1..).unwrap_or_default(),
        GoalKind::Primitive(Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual, sides) => sides,
        _ => &[],
    }
}

fn application<'a>(source: &Source<'_>, expression: &'a Term) -> Option<(Function, &'a [Term])> {
    let Term::Compound(Structure::Application, parts) = expression else { return None };
    let (Term::Symbol(name), arguments) = parts.split_first()? else { return None };
    let mut functions = source.language.library().functions.iter();
    let &(.., function) = functions.find(|&&(known, arity, _)| arity == arguments.len() && known == name)?;
    Some((function, arguments))
}

fn takes_only_numbers(function: Function) -> bool {
    use Function::*;
    !matches!(function, Minimum | Maximum | Append | Difference | Intersection | Reduce(_) | Nth | Last | Concatenate)
}

/// Calls `visit` for each part of the expression that must be a number.
pub(super) fn visit_operands<'a>(source: &Source<'_>, expression: &'a Term, visit: &mut impl FnMut(&'a Term)) {
    match application(source, expression) {
        Some((function, arguments)) if takes_only_numbers(function) => {
            arguments.iter().for_each(|argument| visit_operands(source, argument, visit));
        }
        Some(_) => {}
        None => visit(expression),
    }
}

/// Calls `visit` for each part of the expression that must be ground. Lists and text can be joined with variables in them.
pub(super) fn visit_inputs<'a>(source: &Source<'_>, expression: &'a Term, visit: &mut impl FnMut(&'a Term)) {
    match application(source, expression) {
        Some((Function::Concatenate, _)) => {}
        Some((function, arguments)) => {
            let is_input = |argument: &&Term| takes_only_numbers(function) || !matches!(argument, Term::List(..));
            arguments.iter().filter(is_input).for_each(|argument| visit_inputs(source, argument, visit));
        }
        None => visit(expression),
    }
}

pub(super) fn kinds_of_value(source: &Source<'_>, expression: &Term) -> Kinds {
    kinds_given(source, expression, &|_| Kinds::ALL)
}

/// `kinds_of` says what a variable can be.
pub(super) fn kinds_given(source: &Source<'_>, expression: &Term, kinds_of: &impl Fn(&Term) -> Kinds) -> Kinds {
    use Function::*;
    let Some((function, arguments)) = application(source, expression) else {
        let kinds =
            if let Term::Variable(_) = expression { kinds_of(expression) } else { source.gradual.kinds_of(expression) };
        return if kinds.is_within(Kinds::NUMBER) { kinds } else { Kinds::ALL };
    };
    let operands: Vec<Kinds> = arguments.iter().map(|argument| kinds_given(source, argument, kinds_of)).collect();
    let are_all = |kinds: Kinds| operands.iter().all(|operand| operand.is_within(kinds));
    let measures = if are_all(Kinds::NUMBER) { Kinds::NONE } else { Kinds::MEASURE };
    match function {
        Concatenate => Kinds::SYMBOL | Kinds::STRING | Kinds::IRI,
        Append | Difference | Intersection => Kinds::LIST,
        Reduce(reduction) => kinds_of_reduction(reduction),
        Minimum | Maximum if are_all(Kinds::NUMBER) => Kinds::NUMBER,
        Minimum | Maximum | Nth | Last => Kinds::ALL,
        Add | Subtract | Multiply | Negate | Identity | Absolute if are_all(Kinds::INTEGER) => Kinds::INTEGER,
        Add | Subtract | Multiply | Negate | Identity | Absolute if operands.contains(&Kinds::FLOAT) => {
            Kinds::FLOAT | measures
        }
        Divide => Kinds::FLOAT | measures,
        Add | Subtract | Multiply | Negate | Identity | Absolute => Kinds::NUMBER | measures,
        FloorDivide | Modulo | GreatestCommonDivisor | BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight => {
            Kinds::INTEGER
        }
        _ => Kinds::NUMBER,
    }
}

pub(super) fn kinds_of_reduction(reduction: Reduction) -> Kinds {
    match reduction {
        Reduction::Count => Kinds::INTEGER,
        Reduction::Sum | Reduction::Average => Kinds::NUMBER | Kinds::MEASURE,
        Reduction::List => Kinds::LIST,
        Reduction::Minimum | Reduction::Maximum => Kinds::ALL,
    }
}
