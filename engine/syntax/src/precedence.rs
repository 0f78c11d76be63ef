//! Reading terms by operator precedence. A language supplies its tokens, its brackets and its tree.

use crate::{Binding, Fixity, Priority};

/// How deeply terms may nest. Later stages recurse over terms, so this bounds their use of the stack too.
pub const NESTING_LIMIT: usize = 400;

pub trait Grammar {
    type Term;
    type Operator: PartialEq;
    type Error;

    /// Consumes what a term starts with.
    fn start(&mut self) -> Result<Start<Self::Term, Self::Operator>, Self::Error>;

    /// What could continue a term at the cursor. It consumes nothing.
    fn continuation(&self) -> Option<Continuation<Self::Operator>>;

    /// Consumes the operator that `continuation` found.
    fn skip_operator(&mut self);

    /// Consumes the suffix that `continuation` found.
    fn suffix(&mut self, term: Self::Term) -> Result<Self::Term, Self::Error>;

    /// Builds the term for an operator. A chain has two or more operands.
    fn operation(&mut self, operator: Self::Operator, operands: Vec<Self::Term>) -> Result<Self::Term, Self::Error>;

    /// The number of terms that are being read, one inside the other.
    fn nesting(&mut self) -> &mut usize;

    fn too_deep(&self) -> Self::Error;
}

pub enum Start<Term, Operator> {
    Term(Term),
    Prefix(Operator, Binding),
}

pub enum Continuation<Operator> {
    Infix(Operator, Binding),
    Postfix(Operator, Binding),
    /// A right-associative operator whose operands are kept side by side, so that any number of them may follow.
    Chain(Operator, Priority),
    /// Brackets that attach to a term of at most this priority, and close it.
    Suffix(Priority),
}

/// Reads the longest term whose priority is at most `limit`.
pub fn read_term<G: Grammar>(grammar: &mut G, limit: Priority) -> Result<G::Term, G::Error> {
    if *grammar.nesting() >= NESTING_LIMIT {
        return Err(grammar.too_deep());
    }
    *grammar.nesting() += 1;
    let term = read_start(grammar, limit).and_then(|(term, priority)| read_rest(grammar, term, priority, limit));
    *grammar.nesting() -= 1;
    term
}

fn read_start<G: Grammar>(grammar: &mut G, limit: Priority) -> Result<(G::Term, Priority), G::Error> {
    match grammar.start()? {
        Start::Term(term) => Ok((term, 0)),
        // A prefix operator that is too loose for its place can be read in one way only, so it is let through.
        Start::Prefix(operator, binding) => {
            let operand = read_term(grammar, binding.right_limit().min(limit))?;
            Ok((grammar.operation(operator, vec![operand])?, binding.priority.min(limit)))
        }
    }
}

fn read_rest<G: Grammar>(
    grammar: &mut G,
    mut term: G::Term,
    mut priority: Priority,
    limit: Priority,
) -> Result<G::Term, G::Error> {
    loop {
        let fits = |binding: Binding| binding.priority <= limit && priority <= binding.left_limit();
        (term, priority) = match grammar.continuation() {
            Some(Continuation::Infix(operator, binding)) if fits(binding) => {
                grammar.skip_operator();
                let right = read_term(grammar, binding.right_limit())?;
                (grammar.operation(operator, vec![term, right])?, binding.priority)
            }
            Some(Continuation::Postfix(operator, binding)) if fits(binding) => {
                grammar.skip_operator();
                (grammar.operation(operator, vec![term])?, binding.priority)
            }
            Some(Continuation::Chain(operator, own)) if fits(Binding { priority: own, fixity: Fixity::Xfy }) => {
                (read_chain(grammar, term, operator, own)?, own)
            }
            Some(Continuation::Suffix(own)) if own <= limit && priority <= own => (grammar.suffix(term)?, 0),
            _ => return Ok(term),
        };
    }
}

fn read_chain<G: Grammar>(
    grammar: &mut G,
    first: G::Term,
    operator: G::Operator,
    priority: Priority,
) -> Result<G::Term, G::Error> {
    let mut operands = vec![first];
    loop {
        grammar.skip_operator();
        let operand = read_term(grammar, priority.saturating_sub(1))?;
        match grammar.continuation() {
            Some(Continuation::Chain(next, _)) if next == operator => operands.push(operand),
            // Another operator of the same priority takes the last operand.
            _ => {
                operands.push(read_rest(grammar, operand, priority.saturating_sub(1), priority)?);
                return grammar.operation(operator, operands);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::OperatorTable;

    struct Words<'a> {
        words: &'a [&'a str],
        table: OperatorTable<()>,
        nesting: usize,
    }

    impl<'a> Grammar for Words<'a> {
        type Term = String;
        type Operator = &'a str;
        type Error = &'static str;

        fn start(&mut self) -> Result<Start<String, &'a str>, &'static str> {
            let word = *self.words.split_off_first().ok_or("no term")?;
            let prefix = self.table.get(word).and_then(|operator| operator.prefix);
            Ok(prefix.map_or_else(|| Start::Term(word.to_owned()), |binding| Start::Prefix(word, binding)))
        }

        fn continuation(&self) -> Option<Continuation<&'a str>> {
            match *self.words.first()? {
                "," => Some(Continuation::Chain(",", 1000)),
                "[]" => Some(Continuation::Suffix(300)),
                word => {
                    let operator = self.table.get(word)?;
                    let infix = operator.infix.map(|binding| Continuation::Infix(word, binding));
                    infix.or(operator.postfix.map(|binding| Continuation::Postfix(word, binding)))
                }
            }
        }

        fn skip_operator(&mut self) {
            self.words.split_off_first();
        }

        fn suffix(&mut self, term: String) -> Result<String, &'static str> {
            self.skip_operator();
            Ok(format!("{term}[]"))
        }

        fn operation(&mut self, operator: &'a str, operands: Vec<String>) -> Result<String, &'static str> {
            Ok(format!("({operator} {})", operands.join(" ")))
        }

        fn nesting(&mut self) -> &mut usize {
            &mut self.nesting
        }

        fn too_deep(&self) -> &'static str {
            "too deep"
        }
    }

    fn read(text: &str) -> String {
        use Fixity::*;
        let mut table = OperatorTable::default();
        let operators =
            [("&", 1000, Xfy), ("not", 900, Fy), ("=", 700, Xfx), ("-", 500, Yfx), ("^", 200, Xfy), ("!", 100, Yf)];
        for (name, priority, fixity) in operators {
            table.define(name, Binding { priority, fixity }, ());
        }
        let words: Vec<&str> = text.split_whitespace().collect();
        let mut grammar = Words { words: &words, table, nesting: 0 };
        match read_term(&mut grammar, 1200) {
            Ok(term) if grammar.words.is_empty() => term,
            Ok(term) => format!("{term} before {}", grammar.words.join(" ")),
            Err(error) => error.to_owned(),
        }
    }

    #[test]
    fn operators_group_by_priority_and_fixity() {
        assert_eq!(read("a - b - c ^ d ^ e"), "(- (- a b) (^ c (^ d e)))");
        assert_eq!(read("not a = b ! !"), "(not (= a (! (! b))))");
        assert_eq!(read("a = b = c"), "(= a b) before = c");
        assert_eq!(read("a - b ^ c [] ^ d"), "(- a (^ (^ b c)[] d))");
    }

    #[test]
    fn chains_are_flat() {
        assert_eq!(read("a , not b , c & d"), "(, a (not b) (& c d))");
        assert_eq!(read(&("a , ".repeat(5000) + "a")), format!("(,{})", " a".repeat(5001)));
    }

    #[test]
    fn nesting_is_limited() {
        assert_eq!(read(&("not ".repeat(NESTING_LIMIT) + "a")), "too deep");
    }
}
