//! Frozen terms in the form that a language's printer takes.

use florist_rules::{Node, Structure, Value};

use super::{Header, Terms, Word, tag};

impl Terms {
    /// Past `most_nodes` each part is `...`: a term that shares its parts can be too large to write out.
    pub(crate) fn export(&self, frozen: Word, most_nodes: usize) -> Value<'_> {
        let mut words = vec![frozen];
        let mut nodes = Vec::new();
        while let Some(&word) = words.get(nodes.len()) {
            let first = words.len();
            nodes.push(if !word.has_cells() {
                self.export_leaf(word)
            } else if first > most_nodes {
                Node::Symbol("...")
            } else if word.is_pair() {
                words.extend_from_slice(self.cells(word));
                Node::Pair(first, first + 1)
            } else {
                words.extend_from_slice(&self.cells(word)[1..]);
                let structure = match self.header(word) {
                    Some(Header::Term(structure)) => structure,
                    _ => Structure::FirstOrder,
                };
                Node::Compound(structure, first..words.len())
            });
        }
        Value { nodes }
    }

    fn export_leaf(&self, word: Word) -> Node<'_> {
        if word == Word::EMPTY_LIST {
            Node::EmptyList
        } else if let Some(name) = self.store.name(word) {
            Node::Symbol(name)
        } else if let Some(value) = word.as_small_integer() {
            Node::Integer(value)
        } else if let Some(value) = word.as_float() {
            Node::Float(value)
        } else if let Some(value) = self.store.as_big_integer(word) {
            Node::BigInteger(value)
        } else if word.tag() == tag::ANONYMOUS {
            Node::Anonymous(word.index() as u32)
        } else {
            Node::Variable(word.index() as u32)
        }
    }
}
