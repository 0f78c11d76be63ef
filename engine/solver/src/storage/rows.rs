//! A set of rows of one width, in the order of their insertion.

use super::hash_words;
use crate::term::Word;

/// Most tables have a few answers, and comparing those is cheaper than hashing.
const MOST_ROWS_WITHOUT_SET: usize = 8;

#[derive(Default)]
pub(crate) struct Rows {
    width: u32,
    length: u32,
    words: Vec<Word>,
    /// Open addressing. An entry has half of the row's hash above its number plus one, so growing reads no row, and
    /// a lookup misses the cache twice where a general hash table would miss it three times.
    set: Box<[u64]>,
}

impl Rows {
    pub(crate) fn new(width: usize) -> Rows {
        Rows { width: width as u32, ..Rows::default() }
    }

    #[inline]
    pub(crate) fn width(&self) -> usize {
        self.width as usize
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.length as usize
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.length == 0
    }

    #[inline]
    pub(crate) fn row(&self, number: usize) -> &[Word] {
        &self.words[number * self.width()..][..self.width()]
    }

    /// The row's number, and whether it is new.
    #[inline]
    pub(crate) fn insert(&mut self, row: &[Word]) -> (usize, bool) {
        if self.len() < MOST_ROWS_WITHOUT_SET {
            return match (0..self.len()).find(|&number| self.holds_at(number, row)) {
                Some(number) => (number, false),
                None => (self.push(row), true),
            };
        }
        if self.len() * 8 >= self.set.len() * 5 {
            self.grow();
        }
        let hash = hash_words(row.iter().copied()) >> 32;
        let mask = self.set.len() - 1;
        let mut position = hash as usize & mask;
        loop {
            let entry = self.set[position];
            if entry == 0 {
                self.set[position] = hash << 32 | (u64::from(self.length) + 1);
                return (self.push(row), true);
            }
            let number = (entry as u32 - 1) as usize;
            if entry >> 32 == hash && self.holds_at(number, row) {
                return (number, false);
            }
            position = (position + 1) & mask;
        }
    }

    /// The row's number. The rows must not be sealed.
    pub(crate) fn find(&self, row: &[Word]) -> Option<usize> {
        if self.set.is_empty() {
            return (0..self.len()).find(|&number| self.holds_at(number, row));
        }
        let hash = hash_words(row.iter().copied()) >> 32;
        let entries = (hash as usize..).map(|position| self.set[position & (self.set.len() - 1)]);
        let candidates = entries.take_while(|&entry| entry != 0).filter(|entry| entry >> 32 == hash);
        candidates.map(|entry| (entry as u32 - 1) as usize).find(|&number| self.holds_at(number, row))
    }

    /// Adds a row, equal to an earlier one or not. Rows that are added this way must all be.
    #[inline]
    pub(crate) fn push(&mut self, row: &[Word]) -> usize {
        self.words.extend(row.iter().copied());
        self.length += 1;
        self.len() - 1
    }

    #[inline]
    fn holds_at(&self, number: usize, row: &[Word]) -> bool {
        self.row(number).iter().zip(row).all(|(stored, wanted)| stored == wanted)
    }

    #[cold]
    fn grow(&mut self) {
        let mut set = vec![0; (self.len() * 2).next_power_of_two().max(32)].into_boxed_slice();
        let mask = set.len() - 1;
        let mut place = |entry: u64| {
            let mut position = (entry >> 32) as usize & mask;
            while set[position] != 0 {
                position = (position + 1) & mask;
            }
            set[position] = entry;
        };
        if self.set.is_empty() {
            for number in 0..self.len() {
                place(hash_words(self.row(number).iter().copied()) >> 32 << 32 | (number as u64 + 1));
            }
        } else {
            self.set.iter().copied().filter(|&entry| entry != 0).for_each(place);
        }
        self.set = set;
    }

    /// Frees what only insertion needs. Another insertion builds it again.
    pub(crate) fn seal(&mut self) {
        self.set = Box::default();
    }

    pub(crate) fn bytes(&self) -> usize {
        self.words.len() * size_of::<Word>() + self.set.len() * size_of::<u64>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_keeps_its_number_through_growing_and_sealing() {
        let mut rows = Rows::new(2);
        let row = |number: usize| [Word::count(number % 7), Word::count(number)];
        for number in 0..1000 {
            assert_eq!(rows.insert(&row(number)), (number, true));
        }
        rows.seal();
        for number in 0..1000 {
            assert_eq!(rows.insert(&row(number)), (number, false));
        }
    }

    #[test]
    fn there_is_one_row_of_no_width() {
        let mut rows = Rows::new(0);
        assert_eq!(rows.insert(&[]), (0, true));
        assert_eq!(rows.insert(&[]), (0, false));
    }
}
