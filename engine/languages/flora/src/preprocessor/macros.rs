//! Macros replace whole words of text, the names of variables included.

use florist_rules::Name;

use super::Settings;
use crate::lexer::{Bracket, Flaw, Kind, Lexeme, Lexer, is_word};

/// How many macros may be expanding, one inside the other.
const DEPTH_LIMIT: usize = 100;
/// How many bytes one use of a macro may read and write.
const WORK_LIMIT: usize = 1 << 20;

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Macro {
    /// `None` for a macro that takes no brackets.
    pub(super) parameters: Option<Vec<Name>>,
    pub(super) body: String,
}

/// The text that `lexeme` and its arguments stand for, or `None` if it uses no macro.
pub(super) fn expand_use<'a>(
    settings: &Settings,
    text: &'a str,
    lexeme: Lexeme<'a>,
    rest: &mut Lexer<'a>,
) -> Option<Result<String, Flaw>> {
    if settings.macros.is_empty() {
        return None;
    }
    let mut output = String::new();
    match Expander::new(settings).replace(text, lexeme, rest, &[], &mut output) {
        Ok(true) => Some(Ok(output)),
        Ok(false) => None,
        Err(flaw) => Some(Err(flaw)),
    }
}

pub(super) fn expand_text(settings: &Settings, text: &str) -> Result<String, Flaw> {
    let mut output = String::new();
    Expander::new(settings).expand(text, &[], &mut output)?;
    Ok(output)
}

struct Expander<'s> {
    settings: &'s Settings,
    depth: usize,
    work: usize,
}

/// Each parameter of the macro being expanded, with the text that it stands for.
type Arguments<'p> = [(&'p str, String)];

impl<'s> Expander<'s> {
    fn new(settings: &'s Settings) -> Self {
        Expander { settings, depth: 0, work: 0 }
    }

    fn expand(&mut self, text: &str, arguments: &Arguments<'_>, output: &mut String) -> Result<(), Flaw> {
        self.depth += 1;
        self.charge(text.len() + 1)?;
        let mut lexer = Lexer::new(text);
        while let Some(lexeme) = lexer.next() {
            if lexeme.kind == Kind::Comment {
                output.push(' ');
            } else if !self.replace(text, lexeme, &mut lexer, arguments, output)? {
                output.push_str(lexeme.text);
            }
        }
        self.depth -= 1;
        Ok(())
    }

    /// Writes what the lexeme stands for, unless that is the lexeme itself.
    fn replace<'a>(
        &mut self,
        text: &'a str,
        lexeme: Lexeme<'a>,
        rest: &mut Lexer<'a>,
        arguments: &Arguments<'_>,
        output: &mut String,
    ) -> Result<bool, Flaw> {
        let (sigil, word) = match lexeme.kind {
            Kind::Word => ("", lexeme.text),
            Kind::Variable => lexeme.text.split_at(1),
            Kind::Quoted if self.settings.expands_in_quotes => return self.replace_in_quote(lexeme.text, output),
            _ => return Ok(false),
        };
        if let Some((_, argument)) = arguments.iter().find(|(parameter, _)| *parameter == word) {
            self.charge(argument.len())?;
            output.extend([sigil, argument]);
            return Ok(true);
        }
        let Some(definition) = self.settings.macros.get(word) else { return Ok(false) };
        let mut own_arguments = Vec::new();
        if let Some(parameters) = &definition.parameters {
            if !text[rest.offset()..].starts_with('(') {
                return Ok(false);
            }
            let mut written = read_arguments(text, rest).ok_or(Flaw::UnclosedMacro)?.into_iter();
            for parameter in parameters {
                let mut argument = String::new();
                self.expand(written.next().unwrap_or_default(), arguments, &mut argument)?;
                own_arguments.push((parameter.as_str(), argument));
            }
        }
        output.push_str(sigil);
        self.expand(&definition.body, &own_arguments, output)?;
        Ok(true)
    }

    fn replace_in_quote(&mut self, quoted: &str, output: &mut String) -> Result<bool, Flaw> {
        let is_separator = |character: char| !u8::try_from(character).is_ok_and(is_word);
        for piece in quoted.split_inclusive(is_separator) {
            let word = piece.trim_end_matches(is_separator);
            self.expand(word, &[], output)?;
            output.push_str(&piece[word.len()..]);
        }
        Ok(true)
    }

    fn charge(&mut self, bytes: usize) -> Result<(), Flaw> {
        self.work += bytes;
        if self.work > WORK_LIMIT || self.depth > DEPTH_LIMIT { Err(Flaw::EndlessMacro) } else { Ok(()) }
    }
}

/// Only round brackets protect a comma. The lexer moves only if the arguments are closed within their statement.
fn read_arguments<'a>(text: &'a str, rest: &mut Lexer<'a>) -> Option<Vec<&'a str>> {
    let mut lexer = rest.clone();
    let mut start = lexer.next()?.start + 1;
    let mut depth = 0_usize;
    let mut arguments = Vec::new();
    loop {
        let lexeme = lexer.next()?;
        match lexeme.kind {
            Kind::Open(Bracket::Round) => depth += 1,
            Kind::Close(Bracket::Round) if depth > 0 => depth -= 1,
            Kind::Comma | Kind::Close(Bracket::Round) if depth == 0 => {
                arguments.push(&text[start..lexeme.start]);
                start = lexeme.start + 1;
                if lexeme.kind != Kind::Comma {
                    *rest = lexer;
                    return Some(arguments);
                }
            }
            kind if kind.ends_statement() || kind == Kind::Command => return None,
            _ => {}
        }
    }
}
