//! Moving terms between the heap and the store.

use rustc_hash::FxHashMap;

use super::{Terms, Word, tag};

/// A term that contains itself has no frozen form.
#[derive(Debug)]
pub(crate) struct CyclicTerm;

impl Terms {
    /// Freezes the words in place, numbering their variables together. Those are left in `numbered`.
    #[inline]
    pub(crate) fn freeze_all(&mut self, words: &mut [Word]) -> Result<(), CyclicTerm> {
        self.numbered.clear();
        for word in words {
            let live = self.deref(*word);
            *word = if live.is_on_heap() { self.freeze_heap_term(live) } else { live };
        }
        // Each variable was bound to its number meanwhile.
        for &variable in &self.numbered {
            self.heap[variable.index()] = variable;
        }
        if std::mem::take(&mut self.met_cycle) { Err(CyclicTerm) } else { Ok(()) }
    }

    pub(crate) fn freeze(&mut self, word: Word) -> Result<Word, CyclicTerm> {
        let mut words = [word];
        self.freeze_all(&mut words).map(|()| words[0])
    }

    fn number(&mut self, variable: Word) -> Word {
        let slot = Word::at(tag::SLOT, self.numbered.len());
        self.numbered.push(variable);
        self.heap[variable.index()] = slot;
        slot
    }

    fn freeze_heap_term(&mut self, root: Word) -> Word {
        if root.is_variable() {
            return self.number(root);
        }
        // Results are remembered only once the term has shown that it shares parts, by outgrowing the heap.
        let mut remembered: FxHashMap<Word, Word> = FxHashMap::default();
        let mut steps = 0;
        self.finished_cells.clear();
        self.pending_cells.clear();
        self.pending_cells.push((root, 0));
        while let Some((term, mut done)) = self.pending_cells.pop() {
            let length = self.cells(term).len();
            while done < length {
                let cell = self.deref(self.cell(term, done));
                done += 1;
                let frozen = match cell.tag() {
                    tag::REFERENCE | tag::WATCHED => self.number(cell),
                    tag::COMPOUND | tag::PAIR => match remembered.get(&cell) {
                        Some(&frozen) => frozen,
                        None => {
                            self.pending_cells.extend([(term, done), (cell, 0)]);
                            done = usize::MAX;
                            break;
                        }
                    },
                    _ => cell,
                };
                self.finished_cells.push(frozen);
            }
            if done == length {
                let start = self.finished_cells.len() - length;
                let frozen = self.store.intern(&self.finished_cells[start..]);
                self.finished_cells.truncate(start);
                self.finished_cells.push(frozen);
                steps += 1;
                if steps > self.heap.len() {
                    remembered.insert(term, frozen);
                }
            } else if self.pending_cells.len() > self.heap.len() {
                self.met_cycle = true;
                return Word::EMPTY_LIST;
            }
        }
        self.fuel -= 4 * steps as i64;
        self.finished_cells[0]
    }

    /// Starts on frozen terms whose variables have nothing to do with those thawed before.
    #[inline]
    pub(crate) fn begin_thawing(&mut self) {
        self.thawed.clear();
    }

    #[inline]
    pub(crate) fn thaw(&mut self, word: Word) -> Word {
        if word.is_stored_ground() { word } else { self.thaw_open(word) }
    }

    pub(crate) fn thaw_afresh(&mut self, word: Word) -> Word {
        self.begin_thawing();
        self.thaw(word)
    }

    /// Copies breadth first: the new part of the heap is its own queue of cells that are still frozen.
    fn thaw_open(&mut self, word: Word) -> Word {
        let start = self.heap.len();
        let mut remembered: FxHashMap<Word, Word> = FxHashMap::default();
        self.heap.push(word);
        let mut address = start;
        while address < self.heap.len() {
            let cell = self.heap[address];
            match cell.tag() {
                tag::SLOT => {
                    if self.thawed.len() <= cell.index() {
                        self.thawed.resize(cell.index() + 1, Word::NONE);
                    }
                    if self.thawed[cell.index()] == Word::NONE {
                        self.thawed[cell.index()] = Word::at(tag::REFERENCE, address);
                    }
                    self.heap[address] = self.thawed[cell.index()];
                }
                tag::OPEN_COMPOUND | tag::OPEN_PAIR => {
                    let copy = Word::at(if cell.is_pair() { tag::PAIR } else { tag::COMPOUND }, self.heap.len());
                    // A copy that outgrows the store is repeating shared parts.
                    let shares_parts = address - start > self.store.cells.len();
                    let live = if shares_parts { *remembered.entry(cell).or_insert(copy) } else { copy };
                    if live == copy {
                        self.heap.extend_from_slice(super::store::cells_of(&self.store.cells, cell));
                    }
                    self.heap[address] = live;
                }
                _ => {}
            }
            address += 1;
        }
        self.fuel -= (address - start) as i64;
        self.heap[start]
    }
}
