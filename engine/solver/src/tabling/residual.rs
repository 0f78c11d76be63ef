//! The conditional answers of a set of tables, as a ground program whose well-founded model decides them.

use super::well_founded::{GroundProgram, Premise};
use super::{Status, Tables};
use crate::term::{Header, Terms, Word};

/// Something that a derivation has gone past without knowing it to be true.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Literal {
    Undefined,
    Answer { position: u32, answer: u32 },
    NoAnswer { position: u32 },
}

impl Literal {
    pub(super) fn to_words(self) -> [Word; 2] {
        let count = |number: u32| Word::count(number as usize);
        match self {
            Literal::Undefined => [Word::EMPTY_LIST, Word::EMPTY_LIST],
            Literal::Answer { position, answer } => [count(position), count(answer)],
            Literal::NoAnswer { position } => [count(position), Word::EMPTY_LIST],
        }
    }

    pub(super) fn from_words(words: [Word; 2]) -> Literal {
        match words.map(|word| word.as_small_integer().map(|number| number as u32)) {
            [Some(position), Some(answer)] => Literal::Answer { position, answer },
            [Some(position), None] => Literal::NoAnswer { position },
            [None, _] => Literal::Undefined,
        }
    }
}

impl Tables {
    pub(super) fn decide_conditional_answers(&mut self, terms: &Terms, leader: usize) {
        // Each table has an atom for "some answer holds", then one for each answer that has a status.
        let mut first_atoms = Vec::new();
        let mut atoms = 0;
        for position in leader..self.open.len() {
            first_atoms.push(atoms);
            atoms += 1 + self.table_at(position).statuses.len();
        }
        let some_answer = |position: u32| first_atoms[position as usize - leader];
        let premise = |literal: &Literal| match *literal {
            Literal::Undefined => Premise::Undefined,
            Literal::Answer { position, answer } => Premise::Holds(some_answer(position) + 1 + answer as usize),
            Literal::NoAnswer { position } => Premise::Fails(some_answer(position)),
        };

        let mut program = GroundProgram::new(atoms);
        for (open, &first) in self.open[leader..].iter().zip(&first_atoms) {
            let table = self.table(open.table);
            if table.certain {
                program.add_rule(first, []);
            } else if table.answers.len() > table.statuses.len() {
                program.add_rule(first, [Premise::Undefined]);
            }
            for (answer, status) in table.statuses.iter().enumerate() {
                let atom = first + 1 + answer;
                match status {
                    Status::True => program.add_rule(atom, []),
                    Status::Undefined => program.add_rule(atom, [Premise::Undefined]),
                    Status::Conditional | Status::False => {}
                }
                let unless_waiting = is_constrained(terms, table.answers.row(answer)).then_some(Premise::Undefined);
                program.add_rule(first, unless_waiting.into_iter().chain([Premise::Holds(atom)]));
            }
            for (answer, literals) in &open.conditions {
                program.add_rule(first + 1 + *answer as usize, literals.iter().map(premise));
            }
        }

        let model = program.solve();
        for (open, &first) in self.open[leader..].iter().zip(&first_atoms) {
            let table = &mut self.tables[open.table.0 as usize];
            table.certain = model[first] == Some(true);
            for (status, value) in table.statuses.iter_mut().zip(&model[first + 1..]) {
                *status = match value {
                    Some(true) => Status::True,
                    Some(false) => Status::False,
                    None => Status::Undefined,
                };
            }
        }
    }
}

/// Whether goals wait on the answer.
#[inline]
pub(super) fn is_constrained(terms: &Terms, answer: &[Word]) -> bool {
    answer.first().is_some_and(|&first| !first.is_stored_ground() && terms.header(first) == Some(Header::Constrained))
}
