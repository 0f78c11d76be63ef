//! Interned symbols, big integers and hash-consed compound terms.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxBuildHasher;

use super::{Word, tag};
use crate::storage::hash_words;

pub(crate) struct Store {
    text: String,
    /// Symbol `n` is `text[symbol_ends[n]..symbol_ends[n + 1]]`.
    symbol_ends: Vec<usize>,
    symbols: HashTable<u32>,
    big_integers: Vec<BigInt>,
    big_integer_ids: HashTable<u32>,
    big_integer_bytes: usize,
    pub(super) cells: Vec<Word>,
    compounds: HashTable<Word>,
    anonymous_objects: usize,
}

impl Store {
    pub(super) fn new() -> Store {
        let mut store = Store {
            text: String::new(),
            symbol_ends: vec![0],
            symbols: HashTable::new(),
            big_integers: Vec::new(),
            big_integer_ids: HashTable::new(),
            big_integer_bytes: 0,
            cells: Vec::new(),
            compounds: HashTable::new(),
            anonymous_objects: 0,
        };
        store.symbol("[]");
        store
    }

    pub(crate) fn symbol(&mut self, name: &str) -> Word {
        let hash = FxBuildHasher.hash_one(name);
        let Store { text, symbol_ends, symbols, .. } = self;
        if let Some(&id) = symbols.find(hash, |&id| name_at(text, symbol_ends, id as usize) == name) {
            return Word::at(tag::SYMBOL, id as usize);
        }
        let id = symbol_ends.len() - 1;
        text.push_str(name);
        symbol_ends.push(text.len());
        symbols.insert_unique(hash, id as u32, |&id| FxBuildHasher.hash_one(name_at(text, symbol_ends, id as usize)));
        Word::at(tag::SYMBOL, id)
    }

    pub(crate) fn name(&self, word: Word) -> Option<&str> {
        (word.tag() == tag::SYMBOL).then(|| name_at(&self.text, &self.symbol_ends, word.index()))
    }

    pub(crate) fn anonymous_object(&mut self) -> Word {
        self.anonymous_objects += 1;
        Word::at(tag::ANONYMOUS, self.anonymous_objects)
    }

    pub(crate) fn integer(&mut self, value: i64) -> Word {
        Word::small_integer(value).unwrap_or_else(|| self.big_integer(value.into()))
    }

    pub(crate) fn big_integer(&mut self, value: BigInt) -> Word {
        if let Some(word) = value.to_i64().and_then(Word::small_integer) {
            return word;
        }
        let hash = FxBuildHasher.hash_one(&value);
        let Store { big_integers, big_integer_ids, .. } = self;
        if let Some(&id) = big_integer_ids.find(hash, |&id| big_integers[id as usize] == value) {
            return Word::at(tag::BIG_INTEGER, id as usize);
        }
        let id = big_integers.len();
        self.big_integer_bytes += size_of::<BigInt>() + 16 + value.bits() as usize / 8;
        big_integers.push(value);
        big_integer_ids.insert_unique(hash, id as u32, |&id| FxBuildHasher.hash_one(&big_integers[id as usize]));
        Word::at(tag::BIG_INTEGER, id)
    }

    pub(crate) fn as_big_integer(&self, word: Word) -> Option<&BigInt> {
        (word.tag() == tag::BIG_INTEGER).then(|| &self.big_integers[word.index()])
    }

    pub(crate) fn pair(&mut self, head: Word, tail: Word) -> Word {
        self.intern(&[head, tail])
    }

    /// The frozen term with these cells: a head and a tail, or a header, a functor and arguments.
    pub(crate) fn intern(&mut self, cells: &[Word]) -> Word {
        let hash = hash_words(cells.iter().copied());
        if let Some(&word) = self.compounds.find(hash, |&word| cells_of(&self.cells, word) == cells) {
            return word;
        }
        let ground = cells.iter().all(|cell| cell.is_stored_ground());
        let tag = match (cells[0].tag() == tag::INTERNAL, ground) {
            (true, true) => tag::GROUND_COMPOUND,
            (true, false) => tag::OPEN_COMPOUND,
            (false, true) => tag::GROUND_PAIR,
            (false, false) => tag::OPEN_PAIR,
        };
        let word = Word::at(tag, self.cells.len());
        self.cells.extend_from_slice(cells);
        self.compounds.insert_unique(hash, word, |&word| hash_words(cells_of(&self.cells, word).iter().copied()));
        word
    }

    pub(crate) fn list(&mut self, items: &[Word], tail: Word) -> Word {
        items.iter().rev().fold(tail, |tail, &item| self.pair(item, tail))
    }

    pub(crate) fn bytes(&self) -> usize {
        self.text.len()
            + self.symbol_ends.len() * size_of::<usize>()
            + self.symbols.allocation_size()
            + self.big_integer_bytes
            + self.cells.len() * size_of::<Word>()
            + self.compounds.allocation_size()
    }
}

fn name_at<'a>(text: &'a str, ends: &[usize], id: usize) -> &'a str {
    &text[ends[id]..ends[id + 1]]
}

/// The cells of a pair or a compound term that lives in `area`.
#[inline]
pub(super) fn cells_of(area: &[Word], word: Word) -> &[Word] {
    let start = word.index();
    let length = if word.is_pair() { 2 } else { 2 + area[start].index() };
    &area[start..start + length]
}
