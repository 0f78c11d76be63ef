//! ErgoText: the phrases that a program's file of templates allows.

use std::sync::Arc;

use florist_rules::Name;
use florist_syntax::Span;

use crate::expression::{Expression, Shape, Spelling};
use crate::{Checked, refuse};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Templates {
    /// Whether the file being read is one of templates.
    pub(crate) is_collecting: bool,
    /// Whether a file of templates was named but could not be read in full. Any phrase passes then.
    pub(crate) is_broken: bool,
    /// The words of each template, with `None` where any term may stand.
    patterns: Vec<Arc<[Option<Name>]>>,
}

impl Templates {
    /// Takes in a statement of the form `template(context, \(phrase\), formula)`.
    pub(crate) fn collect(&mut self, statement: &Expression) {
        if let Some(("template", [_, Expression { shape: Shape::Phrase(words), .. }, _])) = statement.application() {
            self.patterns.push(words.iter().map(|word| word.name().cloned()).collect());
        }
    }

    pub(crate) fn check(&self, span: Span, words: &[Expression]) -> Checked<()> {
        if self.is_broken || self.patterns.iter().any(|pattern| matches(pattern, words)) {
            Ok(())
        } else if self.patterns.is_empty() {
            refuse(span, "a phrase needs templates; name their file with `:- ergotext{file}.`")
        } else {
            refuse(span, "this phrase matches no template")
        }
    }
}

fn matches(pattern: &[Option<Name>], words: &[Expression]) -> bool {
    // For each number of words, whether the pattern so far can take exactly those.
    let mut reached = vec![false; words.len() + 1];
    reached[0] = true;
    for expected in pattern {
        let mut next = vec![false; words.len() + 1];
        for (index, word) in words.iter().enumerate() {
            next[index + 1] = match expected {
                Some(name) => reached[index] && word.name() == Some(name),
                None => reached[index] || next[index] && is_one_term(&words[index - 1], word),
            };
        }
        reached = next;
    }
    reached[words.len()]
}

/// Whether two neighbours can belong to one term, as those of `f(x)` and `a + b` do.
fn is_one_term(left: &Expression, right: &Expression) -> bool {
    let is_punctuation = |word: &Expression| matches!(&word.shape, Shape::Name(name, Spelling::Plain) if !name.starts_with(char::is_alphanumeric));
    left.span.end() >= right.span.start() || is_punctuation(left) || is_punctuation(right)
}
