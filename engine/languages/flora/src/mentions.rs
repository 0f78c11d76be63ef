//! What a chunk says about names, for hover and navigation.

use florist_rules::{FileReference, Mention, Name, Role, Signature, Structure, Symbol, SymbolKind};
use florist_syntax::Span;

use crate::ast::{Claim, Formula, FormulaKind, Load, Module, Part, PartKind, Statement, Term, TermKind};
use crate::builtins::describe;
use crate::context::classic_test;
use crate::dialect::{Dialect, USER_OPERATOR};
use crate::expression::{Expression, Level, Shape, Spelling, items};

/// What a load can name that comes with the system: standard input, constraints and argumentation theories.
const SYSTEM_FILES: &[&str] =
    &["_", "-", "clpr", "gcl", "gcle", "ogcle", "atck1", "atck2", "atck3", "atco", "atco2", "atco3"];
const EXTENSIONS: &[&str] = &["ergo", "flr", "P", "pl"];

#[derive(Default)]
pub(crate) struct Index {
    pub(crate) mentions: Vec<Mention>,
    pub(crate) signatures: Vec<Signature>,
    pub(crate) subclasses: Vec<(Name, Name)>,
    pub(crate) loads: Vec<FileReference>,
}

impl Index {
    pub(crate) fn add(&mut self, statement: &Statement, expression: &Expression, text: &str, dialect: Dialect) {
        let start = self.mentions.len();
        let mut indexer = Indexer { index: self, text, dialect, module: None };
        expression.walk(&mut |expression| indexer.keyword(expression));
        match statement {
            Statement::Clause(clause) => indexer.formula(clause, Role::Defines),
            Statement::Query(goal) => indexer.formula(goal, Role::Uses),
            Statement::Function { call, value, body } => {
                indexer.term(call, Role::Defines, Role::Uses);
                indexer.used(value, Role::Uses);
                body.iter().for_each(|body| indexer.formula(body, Role::Uses));
            }
            Statement::Directive(_) => {
                let name = expression.children().next().filter(|directive| directive.name().is_some());
                name.into_iter().for_each(|name| indexer.builtin(name.span, name.name(), 0));
            }
        }
        self.mentions[start..].sort_by_key(|mention| mention.span.start());
    }
}

struct Indexer<'a> {
    index: &'a mut Index,
    text: &'a str,
    dialect: Dialect,
    /// The system module that calls go to.
    module: Option<&'static str>,
}

impl Indexer<'_> {
    /// Operators, reserved words and primitives are built in wherever they stand.
    fn keyword(&mut self, expression: &Expression) {
        match &expression.shape {
            Shape::Operation(operator, operands) if !matches!(operator.meaning, USER_OPERATOR | "," | ":-" | "?-") => {
                self.builtin(operator.span, Some(&operator.written), operands.len().min(2));
            }
            Shape::Braced(name, inside) if inside.as_ref().is_none_or(|inside| !is_bounds(inside)) => {
                self.builtin(name.span, name.name(), items(inside.as_deref()).len());
            }
            Shape::Name(name, spelling) if *spelling != Spelling::Quoted && self.is_builtin_name(name) => {
                self.builtin(expression.span, Some(name), 0);
            }
            _ => {}
        }
        if let Some((binder, _)) = expression.infix("^")
            && let Shape::Apply(name, variables) = &binder.shape
        {
            self.builtin(name.span, name.name(), variables.len());
        }
    }

    fn is_builtin_name(&self, name: &str) -> bool {
        (name.starts_with(self.dialect.sigil()) || name == "!") && describe(name, self.dialect).is_some()
    }

    fn builtin(&mut self, span: Span, name: Option<&Name>, arity: usize) {
        if let Some(name) = name.filter(|name| describe(name, self.dialect).is_some()) {
            self.mention(span, symbol(SymbolKind::Builtin, name.clone(), arity), Role::Uses);
        }
    }

    fn formula(&mut self, formula: &Formula, role: Role) {
        let mut uses =
            |formulas: &mut dyn Iterator<Item = &Formula>| formulas.for_each(|part| self.formula(part, Role::Uses));
        match &formula.kind {
            FormulaKind::If { condition, then, otherwise } | FormulaKind::Commit { condition, then, otherwise } => {
                uses(&mut [condition, then].into_iter().chain(otherwise).map(Box::as_ref));
            }
            FormulaKind::Control { condition, action, .. } => uses(&mut [&**condition, action].into_iter()),
            FormulaKind::Implies { sides, .. } | FormulaKind::MetaUnify { sides, .. } => uses(&mut sides.iter()),
            FormulaKind::Delayed { goal, .. } | FormulaKind::LatentQuery(goal) | FormulaKind::Query(goal) => {
                self.formula(goal, Role::Uses)
            }
            FormulaKind::Call(call) => self.call(call, "", role),
            FormulaKind::Procedure(call) => self.call(call, "%", role),
            FormulaKind::Molecule(molecule) => self.used(molecule, role),
            FormulaKind::Relation(_, sides) => sides.iter().for_each(|side| self.used(side, role)),
            FormulaKind::Test(_, terms) | FormulaKind::Constraints(terms) => {
                terms.iter().for_each(|term| self.used(term, role))
            }
            FormulaKind::All(parts) | FormulaKind::Any(parts) => parts.iter().for_each(|part| self.formula(part, role)),
            FormulaKind::Not(_, inner) | FormulaKind::Quantified(_, inner) => self.formula(inner, role),
            FormulaKind::Described { formula, .. } => formula.iter().for_each(|inner| self.formula(inner, role)),
            FormulaKind::Rule { head, body } => {
                self.formula(head, role);
                self.formula(body, Role::Uses);
            }
            FormulaKind::Update { literals, condition, .. } => uses(&mut literals.iter().chain(condition.as_deref())),
            FormulaKind::Primitive(name, parts) if takes_formulas(name) => uses(&mut parts.iter()),
            FormulaKind::InModule(inner, module) => {
                let module = match module {
                    Module::Own => None,
                    Module::Prolog | Module::PrologAll => Some("prolog"),
                    Module::System(name) => Some(*name),
                    Module::Other(_) => None,
                };
                let outer = std::mem::replace(&mut self.module, module);
                self.formula(inner, role);
                self.module = outer;
            }
            FormulaKind::Load(loads) => loads.iter().for_each(|load| self.load(load)),
            FormulaKind::True | FormulaKind::False if self.dialect == Dialect::Classic => {
                self.builtin(formula.span, Some(&self.text[formula.span].into()), 0);
            }
            _ => {}
        }
    }

    fn call(&mut self, call: &Term, sigil: &str, role: Role) {
        let is_test = |(name, arity): (&Name, usize)| arity == 1 && classic_test(name).is_some();
        let is_builtin = self.dialect == Dialect::Classic && sigil.is_empty() && call.functor().is_some_and(is_test);
        self.named(call, if is_builtin { SymbolKind::Builtin } else { SymbolKind::Predicate }, sigil, role, role);
    }

    /// A term that the statement says nothing about, apart from the molecules in it, which have `role`.
    fn used(&mut self, term: &Term, role: Role) {
        self.term(term, Role::Uses, role);
    }

    fn term(&mut self, term: &Term, own_role: Role, role: Role) {
        match &term.kind {
            TermKind::Symbol(_) | TermKind::Constant(_) | TermKind::Apply(_) => {
                self.named(term, SymbolKind::Object, "", own_role, role);
            }
            TermKind::Set(items) => items.iter().for_each(|item| self.term(item, own_role, role)),
            TermKind::List(items, tail) => items.iter().chain(tail.as_deref()).for_each(|item| self.used(item, role)),
            TermKind::Path(_, steps) => {
                self.used(&steps[0], role);
                self.named(&steps[1], SymbolKind::Method, "", Role::Uses, role);
            }
            TermKind::Member(sides) | TermKind::Subclass(sides) => {
                if role == Role::Defines && matches!(term.kind, TermKind::Subclass(_)) {
                    let (classes, superclasses) = (names(&sides[0]), names(&sides[1]));
                    let pairs = classes
                        .iter()
                        .flat_map(|class| superclasses.iter().map(|above| (class.clone(), above.clone())));
                    self.index.subclasses.extend(pairs);
                }
                self.term(&sides[0], role, role);
                self.used(&sides[1], role);
            }
            TermKind::Frame(object, part) => {
                self.term(object, role, role);
                self.part(object.subject(), part, role);
            }
            TermKind::Tested(_, formula) | TermKind::Reified(formula) => self.formula(formula, Role::Uses),
            TermKind::Aggregate(aggregate) => self.formula(&aggregate.goal, Role::Uses),
            TermKind::Evaluated(inner) | TermKind::Prolog { term: inner, .. } => self.used(inner, role),
            TermKind::Typed(sides) => self.used(&sides[1], role),
            TermKind::Variable(_)
            | TermKind::Skolem(_)
            | TermKind::RuleId
            | TermKind::CallSite(_)
            | TermKind::ListLiteral(_) => {}
        }
    }

    /// A term whose name is of this kind. In `f(a)(b)` the name is `f`, with the arity of its own arguments.
    fn named(&mut self, term: &Term, kind: SymbolKind, sigil: &str, own_role: Role, role: Role) {
        let (functor, arguments) = match &term.kind {
            TermKind::Apply(parts) => parts.split_first().unwrap_or((term, &[])),
            _ => (term, &[][..]),
        };
        arguments.iter().for_each(|argument| self.used(argument, role));
        let functors = match &functor.kind {
            TermKind::Set(items) => items.as_slice(),
            _ => std::slice::from_ref(functor),
        };
        for functor in functors {
            match (name_of(functor), &functor.kind) {
                (Some(name), _) => self.name(functor.span, name, symbol(kind, sigil.into(), arguments.len()), own_role),
                (None, TermKind::Apply(_)) => self.named(functor, kind, sigil, own_role, role),
                (None, TermKind::Constant(_)) => {}
                (None, _) => self.used(functor, role),
            }
        }
    }

    /// `symbol` has only its sigil for a name so far.
    fn name(&mut self, span: Span, name: &Name, mut symbol: Symbol, role: Role) {
        let is_keyword = !name.starts_with(char::is_alphanumeric) || matches!(name.as_str(), "mod" | "div");
        if is_keyword && (name == "," || describe(name, self.dialect).is_some()) {
            return;
        }
        match self.module.filter(|_| symbol.kind != SymbolKind::Object) {
            Some(module) => {
                symbol.kind = SymbolKind::Builtin;
                symbol.name = format!("{name}@{}{module}", self.dialect.sigil()).into();
            }
            None if symbol.name.is_empty() => symbol.name = name.clone(),
            None => symbol.name = [symbol.name.as_str(), name].into_iter().collect(),
        }
        self.mention(span, symbol, role);
    }

    fn part(&mut self, owner: &Term, part: &Part, role: Role) {
        let (level, method, claim) = match &part.kind {
            PartKind::Empty => return,
            PartKind::All(parts) | PartKind::Any(parts) => {
                return parts.iter().for_each(|part| self.part(owner, part, role));
            }
            PartKind::Implies { sides, .. } => return sides.iter().for_each(|side| self.part(owner, side, Role::Uses)),
            PartKind::Not(_, inner) | PartKind::Quantified(_, inner) => return self.part(owner, inner, role),
            PartKind::Method { level, method, claim } => (*level, method, claim),
        };
        let sigil = if matches!(claim, Claim::Action | Claim::ActionSignature) { "%" } else { "" };
        let is_signature = matches!(claim, Claim::Signature { .. } | Claim::FlagSignature | Claim::ActionSignature);
        let own_role = if is_signature && role == Role::Defines { Role::Declares } else { role };
        let start = self.index.mentions.len();
        self.named(method, SymbolKind::Method, sigil, own_role, role);
        if own_role == Role::Declares {
            self.signatures(start, owner, level, part.span);
        }
        if let Claim::Value(value)
        | Claim::AllValues(value)
        | Claim::SomeValues(value)
        | Claim::Signature { class: value, .. } = claim
        {
            self.used(value, role);
        }
    }

    /// Records a signature for each method that was declared since the mention at `start`.
    fn signatures(&mut self, start: usize, owner: &Term, level: Level, span: Span) {
        let (open, close) =
            if level == Level::Class && self.dialect == Dialect::Today { ("[|", "|]") } else { ("[", "]") };
        let written = self.text[span].split_whitespace().collect::<Vec<_>>().join(" ");
        for declared in self.index.mentions[start..].iter().filter(|mention| mention.role == Role::Declares) {
            for owner in members(owner) {
                // A macro's use is all the text that there is of what it makes.
                let text = if owner.span == span {
                    written.clone()
                } else {
                    format!("{}{open}{written}{close}", &self.text[owner.span])
                };
                self.index.signatures.push(Signature {
                    method: declared.symbol.clone(),
                    owner: names(owner).pop(),
                    text,
                });
            }
        }
    }

    fn load(&mut self, load: &Load) {
        let TermKind::Symbol(name) = &load.file.kind else { return };
        if SYSTEM_FILES.contains(&name.as_str()) || name.starts_with('\\') {
            return;
        }
        self.index.loads.push(file_reference(load.file.span, name, self.dialect));
    }

    fn mention(&mut self, span: Span, symbol: Symbol, role: Role) {
        self.index.mentions.push(Mention { span, symbol, role });
    }
}

pub(crate) fn file_reference(span: Span, name: &Name, dialect: Dialect) -> FileReference {
    let mut candidates = vec![name.to_string()];
    if !name.rsplit_once('.').is_some_and(|(_, extension)| EXTENSIONS.contains(&extension)) {
        let extensions = EXTENSIONS.iter().filter(|extension| dialect == Dialect::Today || **extension != "ergo");
        candidates.splice(0..0, extensions.map(|extension| format!("{name}.{extension}")));
    }
    FileReference { span, name: name.clone(), candidates }
}

fn symbol(kind: SymbolKind, name: Name, arity: usize) -> Symbol {
    Symbol { kind, name, arity: u32::try_from(arity).unwrap_or(u32::MAX) }
}

fn is_bounds(inside: &Expression) -> bool {
    matches!(inside.operation(), Some((".." | ":", [low, _])) if matches!(low.shape, Shape::Number(_)))
}

fn takes_formulas(primitive: &str) -> bool {
    matches!(primitive, "true" | "false" | "undefined" | "unknown" | "once" | "catch" | "call" | "refresh" | "clause")
        || primitive.contains("rule")
}

/// The name of a symbol, or the text of an IRI.
fn name_of(term: &Term) -> Option<&Name> {
    use florist_rules::Term::{Compound, Symbol};
    match &term.kind {
        TermKind::Symbol(name) => Some(name),
        TermKind::Constant(Compound(Structure::Literal, parts)) => match parts.as_slice() {
            [Symbol(kind), Symbol(iri)] if matches!(kind.as_str(), r"\iri" | "_iri") => Some(iri),
            _ => None,
        },
        _ => None,
    }
}

fn members(term: &Term) -> &[Term] {
    match &term.subject().kind {
        TermKind::Set(items) => items,
        _ => std::slice::from_ref(term.subject()),
    }
}

/// The names of the objects that a term stands for.
fn names(term: &Term) -> Vec<Name> {
    let name = |term: &Term| name_of(term).or(term.functor().map(|(name, _)| name)).cloned();
    members(term).iter().filter_map(|member| name(member.subject())).collect()
}
