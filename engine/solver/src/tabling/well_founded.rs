//! The well-founded model of a ground program.

#[derive(Clone, Copy)]
pub(super) enum Premise {
    Holds(usize),
    Fails(usize),
    Undefined,
}

pub(super) struct GroundProgram {
    atoms: Vec<Atom>,
    rules: Vec<Rule>,
    /// Atoms that have a value which their uses do not yet reflect.
    decided: Vec<usize>,
}

#[derive(Clone, Default)]
struct Atom {
    value: Option<bool>,
    /// How many of its rules have no false premise.
    support: u32,
    /// The rules that have it as a premise, and the value that each needs.
    uses: Vec<(u32, bool)>,
}

struct Rule {
    head: usize,
    /// Premises that are not known to be true.
    unmet: u32,
    /// Those of them that are positive.
    unmet_positive: u32,
    is_refuted: bool,
}

impl GroundProgram {
    pub(super) fn new(atoms: usize) -> GroundProgram {
        GroundProgram { atoms: vec![Atom::default(); atoms], rules: Vec::new(), decided: Vec::new() }
    }

    pub(super) fn add_rule(&mut self, head: usize, premises: impl IntoIterator<Item = Premise>) {
        let number = self.rules.len() as u32;
        let mut rule = Rule { head, unmet: 0, unmet_positive: 0, is_refuted: false };
        for premise in premises {
            rule.unmet += 1;
            match premise {
                Premise::Holds(atom) => {
                    rule.unmet_positive += 1;
                    self.atoms[atom].uses.push((number, true));
                }
                Premise::Fails(atom) => self.atoms[atom].uses.push((number, false)),
                Premise::Undefined => {}
            }
        }
        self.atoms[head].support += 1;
        if rule.unmet == 0 {
            self.decide(head, true);
        }
        self.rules.push(rule);
    }

    /// The value of each atom, with `None` for undefined.
    pub(super) fn solve(mut self) -> Vec<Option<bool>> {
        loop {
            self.propagate();
            self.refute_unfounded();
            if self.decided.is_empty() {
                return self.atoms.iter().map(|atom| atom.value).collect();
            }
        }
    }

    fn decide(&mut self, atom: usize, value: bool) {
        if self.atoms[atom].value.is_none() {
            self.atoms[atom].value = Some(value);
            self.decided.push(atom);
        }
    }

    fn propagate(&mut self) {
        while let Some(atom) = self.decided.pop() {
            for (rule, needed) in std::mem::take(&mut self.atoms[atom].uses) {
                let rule = &mut self.rules[rule as usize];
                let head = rule.head;
                if self.atoms[atom].value == Some(needed) {
                    rule.unmet -= 1;
                    rule.unmet_positive -= u32::from(needed);
                    if rule.unmet == 0 {
                        self.decide(head, true);
                    }
                } else if !std::mem::replace(&mut rule.is_refuted, true) {
                    self.atoms[head].support -= 1;
                    if self.atoms[head].support == 0 {
                        self.decide(head, false);
                    }
                }
            }
        }
    }

    /// An atom is false if it cannot be derived even with every open negation taken as true.
    fn refute_unfounded(&mut self) {
        let mut missing: Vec<u32> = self.rules.iter().map(|rule| rule.unmet_positive).collect();
        let mut derivable = vec![false; self.atoms.len()];
        let mut fired: Vec<usize> = (0..self.rules.len()).filter(|&rule| missing[rule] == 0).collect();
        while let Some(rule) = fired.pop() {
            let Rule { head, is_refuted, .. } = self.rules[rule];
            if is_refuted || std::mem::replace(&mut derivable[head], true) {
                continue;
            }
            for &(user, _) in self.atoms[head].uses.iter().filter(|(_, positive)| *positive) {
                missing[user as usize] -= 1;
                if missing[user as usize] == 0 {
                    fired.push(user as usize);
                }
            }
        }
        for atom in (0..derivable.len()).filter(|&atom| !derivable[atom]) {
            self.decide(atom, false);
        }
    }
}
