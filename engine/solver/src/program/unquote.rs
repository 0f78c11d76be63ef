//! Terms as goals.

use florist_rules::{Primitive, Truth, formula};

use super::quote::REDUCTIONS;
use super::{Aggregation, Goal, Kind, Program, RelationId, RelationKind, Unsupported};
use crate::Place;
use crate::machine::Fault;
use crate::term::{Terms, Word, tag};

/// The compiler recurses over a goal.
const DEEPEST: usize = 400;
/// A formula may share its parts, or contain itself.
const MOST_GOALS: usize = 1 << 20;

pub(crate) struct Unquoter<'a> {
    program: &'a mut Program,
    terms: &'a mut Terms,
    own_module: Word,
    place: Option<Place>,
    /// For a live formula, the terms that the goal's variables stand for. A frozen one keeps its terms.
    pub(crate) arguments: Option<Vec<Word>>,
    goals: usize,
}

impl<'a> Unquoter<'a> {
    /// Formulas that differ only in their atoms' arguments give the same goal, which is then compiled once.
    pub(crate) fn of_live(program: &'a mut Program, terms: &'a mut Terms, own_module: Word) -> Self {
        Unquoter { program, terms, own_module, place: None, arguments: Some(Vec::new()), goals: 0 }
    }

    pub(crate) fn of_frozen(
        program: &'a mut Program,
        terms: &'a mut Terms,
        own_module: Word,
        place: Option<Place>,
    ) -> Self {
        Unquoter { program, terms, own_module, place, arguments: None, goals: 0 }
    }

    fn term(&mut self, word: Word) -> Word {
        let Some(arguments) = &mut self.arguments else { return word };
        arguments.push(word);
        Word::at(tag::SLOT, arguments.len() - 1)
    }

    fn all(&mut self, words: &[Word]) -> Vec<Word> {
        words.iter().map(|&word| self.term(word)).collect()
    }

    /// It keeps the functor, which picks the relation.
    fn key(&mut self, key: Word) -> Word {
        if key.is_atomic() {
            return key;
        }
        if self.arguments.is_none() || !key.is_compound() || !self.terms.deref(self.terms.cell(key, 1)).is_atomic() {
            return self.term(key);
        }
        let cells = self.terms.cells(key).to_vec();
        let cells = [vec![cells[0], self.terms.deref(cells[1])], self.all(&cells[2..])].concat();
        self.terms.store.intern(&cells)
    }

    fn placed(&self, kind: Kind, terms: Vec<Word>, inner: Vec<Goal>) -> Goal {
        Goal { place: self.place, kind, terms, inner }
    }

    fn meta(&mut self, formula: Word, module: Word) -> Goal {
        let module = if module.is_atomic() { module } else { self.term(module) };
        let terms = vec![self.term(formula), module, self.own_module];
        self.placed(Kind::Meta, terms, Vec::new())
    }

    fn in_each_module(&mut self, module: Word, formula: Word, promoted_to: Word) -> Goal {
        if module.is_atomic() {
            return self.meta(formula, promoted_to);
        }
        let module = self.term(module);
        let goals = vec![self.placed(Kind::EachModule, vec![module], Vec::new()), self.meta(formula, promoted_to)];
        self.placed(Kind::All, Vec::new(), goals)
    }

    pub(crate) fn goal(&mut self, word: Word, depth: usize) -> Result<Goal, Fault> {
        self.goals += 1;
        if depth > DEEPEST || self.goals > MOST_GOALS {
            return Err(Fault::error("this formula is too large, or nested too deeply, to be run"));
        }
        let Some((functor, parts)) = self.terms.formula_parts(word) else {
            return Ok(self.meta(word, Word::EMPTY_LIST));
        };
        if let (Some(form), [module, key, arguments @ ..]) = (self.program.form(functor), parts.as_slice()) {
            if form.stated.is_some() && *module != self.own_module || arguments.len() != form.asked.arity {
                return Ok(self.in_each_module(*module, word, Word::EMPTY_LIST));
            }
            let family = self.program.family_id(self.terms, form.asked, self.own_module);
            let atom = [vec![self.key(*key)], self.all(arguments)].concat();
            return Ok(self.placed(Kind::Call(family), atom, Vec::new()));
        }
        let name = self.terms.store.name(functor).unwrap_or_default().to_owned();
        self.connective(&name, &parts, word, depth + 1)?.ok_or_else(|| {
            Fault::error(if name == formula::RULE {
                "a rule cannot be asked as a goal"
            } else {
                "this formula is not a goal"
            })
        })
    }

    fn goals(&mut self, words: &[Word], depth: usize) -> Result<Vec<Goal>, Fault> {
        words.iter().map(|&word| self.goal(word, depth)).collect()
    }

    fn connective(&mut self, name: &str, parts: &[Word], whole: Word, depth: usize) -> Result<Option<Goal>, Fault> {
        let (kind, terms, inner) = match (name, parts) {
            (formula::TRUE, []) => (Kind::All, Vec::new(), Vec::new()),
            (formula::FALSE, []) => (Kind::Any, Vec::new(), Vec::new()),
            (formula::CUT, []) => (Kind::Cut, Vec::new(), Vec::new()),
            (formula::AND | formula::OR, [_, _]) => {
                let links = self.links(whole);
                (if name == formula::AND { Kind::All } else { Kind::Any }, Vec::new(), self.goals(&links, depth)?)
            }
            (formula::IF, [_, _, _]) => (Kind::If, Vec::new(), self.goals(parts, depth)?),
            (formula::ONCE, [_]) => (Kind::Once, Vec::new(), self.goals(parts, depth)?),
            (formula::CATCH, &[goal, ball, handler]) => {
                (Kind::Catch, self.all(&[ball]), self.goals(&[goal, handler], depth)?)
            }
            (formula::HAVING, &[is_true, goal]) => {
                let truth = if is_true == Word::count(1) { Truth::True } else { Truth::Undefined };
                (Kind::Having(truth), Vec::new(), self.goals(&[goal], depth)?)
            }
            (formula::IN_MODULE, &[goal, module]) => return Ok(Some(self.in_each_module(module, goal, module))),
            (formula::NOT, &[goal, locals]) => return self.negation(goal, locals, depth).map(Some),
            (formula::PATIENT, &[primitive]) => return self.patient(primitive, depth),
            (formula::WAIT, &[awaited, goal, otherwise]) => {
                (Kind::Wait, self.all(&[awaited]), self.goals(&[goal, otherwise], depth)?)
            }
            (formula::PRIMITIVE, &[name, arguments]) => {
                let arguments = self.terms.items(arguments).unwrap_or_default();
                let primitive = self.terms.store.name(name).and_then(|name| Primitive::named(name, arguments.len()));
                let Some(primitive) = primitive else { return Ok(None) };
                (Kind::Primitive(primitive), self.all(&arguments), Vec::new())
            }
            (formula::AGGREGATE, &[name, is_distinct, terms, goal]) => {
                let reduction = REDUCTIONS.iter().find(|(_, known)| self.terms.store.name(name) == Some(known));
                let terms = self.terms.items(terms).filter(|terms| terms.len() >= 2);
                let (Some(&(reduction, _)), Some(terms)) = (reduction, terms) else { return Ok(None) };
                let aggregation = Aggregation { reduction, distinct: is_distinct == Word::count(1) };
                (Kind::Aggregate(aggregation), self.all(&terms), self.goals(&[goal], depth)?)
            }
            (formula::UNSUPPORTED, &[name]) => {
                let name = self.terms.store.name(name).unwrap_or_default().into();
                (Kind::Unsupported(Unsupported { name, changes_program: false }), Vec::new(), Vec::new())
            }
            _ => return Ok(None),
        };
        Ok(Some(self.placed(kind, terms, inner)))
    }

    /// The parts of a chain of one connective, however long it is.
    fn links(&mut self, chain: Word) -> Vec<Word> {
        let (connective, mut rest, mut links) = (self.terms.formula_parts(chain).map(|it| it.0), chain, Vec::new());
        while let Some((functor, parts)) = self.terms.formula_parts(rest)
            && let (true, &[first, second]) =
                (Some(functor) == connective && links.len() < MOST_GOALS, parts.as_slice())
        {
            links.push(first);
            rest = second;
        }
        links.push(rest);
        links
    }

    fn negation(&mut self, goal: Word, locals: Word, depth: usize) -> Result<Goal, Fault> {
        let (mut awaited, locals, before) = (self.terms.variables(goal), self.terms.variables(locals), self.goals);
        awaited.retain(|variable| !locals.contains(variable));
        let inner = self.goals(&[goal], depth)?;
        let negation = self.placed(Kind::Not, Vec::new(), inner);
        if awaited.is_empty() {
            return Ok(negation);
        }
        self.goals += self.goals - before;
        let otherwise = self.placed(Kind::Any, Vec::new(), vec![negation.clone(), self.undefined()]);
        let awaited = self.all(&awaited);
        Ok(self.placed(Kind::Wait, awaited, vec![negation, otherwise]))
    }

    fn patient(&mut self, primitive: Word, depth: usize) -> Result<Option<Goal>, Fault> {
        let goal = self.goal(primitive, depth)?;
        let (inputs, otherwise) = match goal.kind {
            Kind::Primitive(Primitive::Evaluate) => (&goal.terms[1..], goal.clone()),
            Kind::Primitive(Primitive::NotUnifiable | Primitive::NotIdentical) => (&goal.terms[..], self.undefined()),
            Kind::Primitive(_) => (&goal.terms[..], goal.clone()),
            _ => return Ok(None),
        };
        let inputs = self.terms.store.list(inputs, Word::EMPTY_LIST);
        let awaited = self.terms.variables(inputs);
        Ok(Some(self.placed(Kind::Wait, awaited, vec![goal, otherwise])))
    }

    fn undefined(&self) -> Goal {
        self.placed(Kind::Primitive(Primitive::Undefined), Vec::new(), Vec::new())
    }
}

impl Program {
    /// The relation of a loaded file's query, if that is what the formula stands for.
    pub(crate) fn quoted_query(&self, terms: &Terms, functor: Word, parts: &[Word]) -> Option<RelationId> {
        let [number] = parts else { return None };
        let relation = self.relations.get(usize::try_from(number.as_small_integer()?).ok()?)?;
        let is_query = matches!(relation.kind, RelationKind::Auxiliary) && relation.arity() == 0;
        (is_query && terms.store.name(functor) == Some(formula::QUERY)).then(|| RelationId(number.index() as u32))
    }
}
