//! What has been declared before a statement, and whether a new declaration is sound.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use florist_rules::{
    Binding, Declaration, Determinism, Mode, Name, Prelude, SchemaEntry, Symbol, SymbolKind, Type, TypeHead,
};
use florist_syntax::{Code, Span};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::finding::{Finding, counted, describe, type_symbol};
use super::type_table::{Definition, TypeTable};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Schema {
    pub(super) types: Arc<TypeTable>,
    predicates: FxHashMap<Symbol, Arc<Predicate>>,
    /// Names that a statement with a syntax error may be meant to declare.
    unreadable: BTreeSet<Name>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Predicate {
    /// It has at least one mode, and its types have their own names rather than aliases.
    pub(super) declaration: Declaration,
    pub(super) source: Source,
    pub(super) takes_rules: bool,
    /// One of its modes was refused, so what its calls may do is not known.
    pub(super) lacks_mode: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Source {
    Program,
    Library,
    /// It tests for this type.
    TypeTest(Name),
    /// It takes a value to this exact type.
    Conversion(Name),
}

/// Adds one declaration.
pub(super) struct Declarer<'a> {
    pub(super) schema: &'a mut Schema,
    pub(super) prelude: &'a Prelude,
    /// Where the declaration mentions a type, or with `None` the name that it declares.
    pub(super) locate: &'a dyn Fn(Option<&Name>) -> Span,
    pub(super) findings: &'a mut Vec<Finding>,
}

impl Predicate {
    fn new(mut declaration: Declaration, source: Source) -> Predicate {
        if declaration.modes.is_empty() {
            declaration.modes.push(mode(&vec![Binding::Bound; declaration.types.len()], Determinism::SEMIDET));
        }
        for mode in declaration.modes.iter_mut().filter(|mode| !mode.bindings.contains(&Binding::Free)) {
            mode.determinism = Determinism::SEMIDET;
        }
        Predicate { declaration, source, takes_rules: true, lacks_mode: false }
    }

    pub(super) fn symbol(&self) -> &Symbol {
        &self.declaration.symbol
    }
}

fn mode(bindings: &[Binding], determinism: Determinism) -> Mode {
    Mode { bindings: bindings.to_vec(), determinism, is_trusted: false }
}

impl Hash for Schema {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let predicates = self.predicates.values().map(|predicate| FxBuildHasher.hash_one(predicate));
        (&self.types, predicates.fold(0, u64::wrapping_add), &self.unreadable).hash(state);
    }
}

impl Schema {
    pub(super) fn new(prelude: &Prelude) -> Schema {
        let library = prelude.predicates.iter().map(|it| Arc::new(Predicate::new(it.clone(), Source::Library)));
        Schema::of(Arc::new(TypeTable::new(prelude)), library, std::iter::empty())
    }

    pub(super) fn of(
        types: Arc<TypeTable>,
        predicates: impl Iterator<Item = Arc<Predicate>>,
        unreadable: impl Iterator<Item = Name>,
    ) -> Schema {
        let predicates = predicates.map(|predicate| (predicate.symbol().clone(), predicate)).collect();
        Schema { types, predicates, unreadable: unreadable.collect() }
    }

    /// By the program or the library.
    pub(super) fn declared(&self, symbol: &Symbol) -> Option<&Arc<Predicate>> {
        self.predicates.get(symbol)
    }

    /// Adds the declaration, if it can be, without a word about its faults.
    pub(super) fn add(&mut self, prelude: &Prelude, entry: &SchemaEntry) {
        Declarer { schema: self, prelude, locate: &|_| Span::default(), findings: &mut Vec::new() }.declare(entry);
    }

    pub(super) fn is_excused(&self, prelude: &Prelude, name: &str) -> bool {
        self.unreadable.contains(name)
            || name.strip_prefix(prelude.conversion_prefix).is_some_and(|name| self.unreadable.contains(name))
    }

    pub(super) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.predicates.keys().cloned().chain(self.types.names().map(type_symbol))
    }

    pub(super) fn predicate(&self, prelude: &Prelude, symbol: &Symbol) -> Option<Arc<Predicate>> {
        if let Some(declared) = self.predicates.get(symbol) {
            return Some(declared.clone());
        }
        let name = match symbol.arity {
            1 => &symbol.name,
            2 => symbol.name.strip_prefix(prelude.conversion_prefix)?,
            _ => return None,
        };
        let name = self.type_named(prelude, name).or_else(|| (prelude.is_foreign)(name).then(|| name.into()))?;
        let parameter = |index| Type::Variable(format!("?t{index}").into());
        let parameters = (1..=self.types.get(&name).map_or(0, |entry| entry.arity())).map(parameter).collect();
        let tested = if self.types.get(&name).is_some() { Type::Named(name.clone(), parameters) } else { Type::ANY };
        let (types, modes, source) = if symbol.arity == 1 {
            (vec![tested], Vec::new(), Source::TypeTest(name))
        } else {
            let forwards = mode(&[Binding::Bound, Binding::Free], Determinism::SEMIDET);
            let backwards = mode(&[Binding::Free, Binding::Bound], Determinism::DET);
            (vec![tested.clone(), Type::Exact(Box::new(tested))], vec![forwards, backwards], Source::Conversion(name))
        };
        Some(Arc::new(Predicate::new(Declaration { symbol: symbol.clone(), types, modes }, source)))
    }

    /// Names a cast to a type that is not the program's own, which would need that type's code.
    pub(super) fn foreign_cast(&self, prelude: &Prelude, name: &str) -> Option<Name> {
        let is_foreign =
            self.type_named(prelude, name).map_or((prelude.is_foreign)(name), |own| self.types.is_builtin(&own));
        is_foreign.then(|| format!("a cast to the class `{name}`").into())
    }

    /// The name under which the table has the type.
    pub(super) fn type_named(&self, prelude: &Prelude, name: &str) -> Option<Name> {
        let aliased = || prelude.aliases.iter().find(|(alias, _)| alias == name).map(|(_, own)| own.clone());
        self.types.get(name).map(|_| name.into()).or_else(aliased)
    }
}

impl Declarer<'_> {
    pub(super) fn declare(&mut self, entry: &SchemaEntry) {
        let refusal = match entry {
            SchemaEntry::Predicate { declaration, takes_rules } => self.predicate(declaration, *takes_rules),
            SchemaEntry::Constructor { head, representation } => self.constructor(head, representation),
            SchemaEntry::Union { head, members } => self.union(head, members),
            SchemaEntry::Unreadable(name) => {
                self.schema.unreadable.insert(name.clone());
                None
            }
        };
        self.findings.extend(refusal);
    }

    fn predicate(&mut self, written: &Declaration, takes_rules: bool) -> Option<Finding> {
        let (symbol, span) = (&written.symbol, (self.locate)(None));
        if let Some(earlier) = self.schema.predicates.get(symbol) {
            let by = if earlier.source == Source::Library { ", by the library" } else { "" };
            let message = format!("{} is declared already{by}", describe(symbol));
            return Some(Finding::error(Code::Type, span, message).resting_on(symbol));
        }
        let types = written.types.iter().map(|written| self.resolve(written)).collect();
        let fault = |mode: &Mode| match written.types.len() {
            arity if mode.bindings.len() != arity => Some(format!(
                "the mode `{mode}` does not fit `{}`, which has {}",
                symbol.name,
                counted(arity, "argument")
            )),
            0 if mode.determinism.can_repeat => {
                Some(format!("`{}` has no arguments, so it cannot be {}", symbol.name, mode.determinism))
            }
            _ => None,
        };
        let modes = written.modes.iter().filter(|mode| fault(mode).is_none()).cloned().collect();
        let refusal = written.modes.iter().find_map(fault).map(|message| Finding::error(Code::Mode, span, message));
        let predicate = Predicate::new(Declaration { symbol: symbol.clone(), types, modes }, Source::Program);
        let predicate = Predicate { takes_rules, lacks_mode: refusal.is_some(), ..predicate };
        self.schema.predicates.insert(symbol.clone(), Arc::new(predicate));
        refusal
    }

    fn constructor(&mut self, head: &TypeHead, representation: &Type) -> Option<Finding> {
        if let Some(refusal) = self.refusal_to_define(head, &Definition::Awaited) {
            return Some(refusal);
        }
        // The representation may hold the type itself.
        self.types().define(head, Definition::Awaited);
        let representation = self.resolve(representation);
        self.types().define(head, Definition::Constructor { parameters: head.parameters.clone(), representation });
        None
    }

    fn union(&mut self, head: &TypeHead, members: &[TypeHead]) -> Option<Finding> {
        if let Some(refusal) = self.refusal_to_define(head, &Definition::Union) {
            return Some(refusal);
        }
        self.types().define(head, Definition::Union);
        for member in members {
            let refusal = self.member(head, member);
            self.findings.extend(refusal);
        }
        None
    }

    fn member(&mut self, union: &TypeHead, member: &TypeHead) -> Option<Finding> {
        let (types, name) = (&self.schema.types, &member.name);
        let message = match (types.get(name), types.parent(name)) {
            _ if self.is_outside_program(name) => format!("`{name}` is a built-in type, so it cannot be a member"),
            (Some(entry), _) if entry.arity() != member.parameters.len() => return Some(self.wrong_arity(name)),
            (_, Some(parent)) if *parent == union.name => return None,
            (_, Some(parent)) => {
                format!("`{name}` is a member of `{parent}` already; a type has one supertype at most")
            }
            _ if types.is_subtype(&union.name, name) => format!("this would make `{name}` a member of itself"),
            (entry, None) => {
                if entry.is_none() {
                    self.types().define(member, Definition::Awaited);
                }
                self.types().add_member(union, member);
                return None;
            }
        };
        let refusal = Finding::error(Code::Type, (self.locate)(Some(name)), message);
        Some(refusal.resting_on(&type_symbol(types.parent(name).unwrap_or(name))))
    }

    /// A type can be defined while it is awaited, and again if it is `extensible`.
    fn refusal_to_define(&self, head: &TypeHead, extensible: &Definition) -> Option<Finding> {
        let name = &head.name;
        let message = match self.schema.types.get(name) {
            _ if self.is_outside_program(name) => format!("`{name}` is a built-in type, so it cannot be declared"),
            Some(entry) if entry.definition != Definition::Awaited && entry.definition != *extensible => {
                format!("the type `{name}` is declared already")
            }
            Some(entry) if entry.arity() != head.parameters.len() => return Some(self.wrong_arity(name)),
            _ => return None,
        };
        Some(Finding::error(Code::Type, (self.locate)(None), message).resting_on(&type_symbol(name)))
    }

    fn is_outside_program(&self, name: &Name) -> bool {
        self.schema.types.is_builtin(name) || (self.prelude.is_foreign)(name)
    }

    fn wrong_arity(&self, name: &Name) -> Finding {
        let arity = self.schema.types.get(name).map_or(0, |entry| entry.arity());
        let message = format!("the type `{name}` has {}", counted(arity, "parameter"));
        Finding::error(Code::Undefined, (self.locate)(Some(name)), message).resting_on(&type_symbol(name))
    }

    fn types(&mut self) -> &mut TypeTable {
        Arc::make_mut(&mut self.schema.types)
    }

    /// A name of which nothing is known becomes the type that every term has.
    fn resolve(&mut self, written: &Type) -> Type {
        let (name, arguments) = match written {
            Type::Named(name, arguments) => (name, arguments),
            Type::Exact(inner) => return Type::Exact(Box::new(self.resolve(inner))),
            Type::List(element) => return Type::List(Box::new(self.resolve(element))),
            Type::Tuple(items) => return Type::Tuple(items.iter().map(|item| self.resolve(item)).collect()),
            _ => return written.clone(),
        };
        let finding = match self.schema.type_named(self.prelude, name) {
            Some(own) if self.schema.types.get(&own).is_some_and(|entry| entry.arity() == arguments.len()) => {
                return Type::Named(own, arguments.iter().map(|argument| self.resolve(argument)).collect());
            }
            Some(_) => self.wrong_arity(name),
            None if self.schema.is_excused(self.prelude, name) => return Type::ANY,
            None if (self.prelude.is_foreign)(name) => {
                let mut note = Finding::unsupported((self.locate)(Some(name)), "");
                note.diagnostic.message =
                    format!("Florist does not know the class `{name}`, so any term passes for one");
                note
            }
            None => Finding::undeclared((self.locate)(Some(name)), type_symbol(name)),
        };
        self.findings.push(finding);
        Type::ANY
    }
}

/// What a declaration gives a meaning to.
pub(super) fn declared_by(entry: &SchemaEntry) -> Option<Symbol> {
    match entry {
        SchemaEntry::Predicate { declaration, .. } => Some(declaration.symbol.clone()),
        SchemaEntry::Constructor { head, .. } | SchemaEntry::Union { head, .. } => Some(type_symbol(&head.name)),
        SchemaEntry::Unreadable(_) => None,
    }
}

/// The schema does not tell the library's predicates from the program's by their symbols.
pub(super) fn as_declared(symbol: &Symbol) -> Symbol {
    let kind = if symbol.kind == SymbolKind::Builtin { SymbolKind::Predicate } else { symbol.kind };
    Symbol { kind, ..symbol.clone() }
}
