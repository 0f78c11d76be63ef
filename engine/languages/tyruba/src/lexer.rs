//! Splits text into tokens. Every byte is in one.

use florist_syntax::{Offset, Span};

use crate::characters::{Characters, decoded, is_letter, is_letter_or_digit, is_line_break};

pub(crate) const RESERVED_WORDS: &[&str] = &[
    "NOT",
    "EXISTS",
    "NODUP",
    "FINDALL",
    "COUNTALL",
    "UNIQUE",
    "TEST",
    "MODES",
    "IS",
    "REALLY",
    "TYPE",
    "AS",
    "END",
    "DET",
    "SEMIDET",
    "MULTI",
    "NONDET",
    "BOUND",
    "DEFAULT",
    "FACT",
    "OF",
    "PERSISTENT",
    "#include",
    "#library",
    "#generate",
];

const PUNCTUATION: &[&str] = &["(", ")", "[", "]", "<", ">", ",", ";", ".", ":", "|", "="];
const OPERATOR_CHARACTERS: &str = "!-=*&^%|+";

/// Each search for a missing end reads the rest of the text, so after this many the token takes it all.
const MOST_UNCLOSED: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Whitespace,
    Comment,
    /// A reserved word or punctuation.
    Fixed(&'static str),
    Name,
    Variable,
    /// `!name`, which a Java program fills in.
    Parameter,
    Class,
    Integer,
    Float,
    String,
    Regexp,
    Quoted,
    Invalid(Flaw),
    /// What the parser sees after the last token.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    Character,
    Operator,
    UnclosedComment,
    UnclosedString,
    UnclosedRegexp,
    UnclosedQuoted,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

pub(crate) struct Lexer<'a> {
    text: &'a str,
    rest: Characters<'a>,
    /// How many tokens have looked for their end through all the rest of the text.
    unclosed: usize,
}

impl Kind {
    pub(crate) fn is_trivia(self) -> bool {
        matches!(self, Kind::Whitespace | Kind::Comment)
    }
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let start = self.rest;
        let kind = self.kind()?;
        Some(Token { kind, span: span(start.position, self.rest.position) })
    }
}

pub(crate) fn span(start: usize, end: usize) -> Span {
    Span::new(Offset::new(start as u32), Offset::new(end as u32))
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r' | '\x0c')
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(text: &'a str) -> Lexer<'a> {
        Lexer { text, rest: Characters::new(text, 0), unclosed: 0 }
    }

    fn kind(&mut self) -> Option<Kind> {
        let start = self.rest;
        if let Some(number) = self.number() {
            return Some(number);
        }
        self.rest = start;
        Some(match self.rest.next()? {
            space if is_space(space) => {
                self.rest.eat_all(is_space);
                Kind::Whitespace
            }
            '/' if self.rest.eat_one_of("/") => self.rest_of_line(Kind::Comment),
            '/' if self.rest.eat_one_of("*") => self.block_comment(),
            '/' => self.enclosed(Kind::Regexp, Flaw::UnclosedRegexp, close_regexp),
            '{' => self.enclosed(Kind::Quoted, Flaw::UnclosedQuoted, close_quoted),
            quote @ ('"' | '\'') => self.string(quote),
            '?' => {
                self.rest.eat_all(is_letter_or_digit);
                Kind::Variable
            }
            '!' if self.rest.eat_all(is_letter_or_digit) => Kind::Parameter,
            ':' if self.rest.eat_one_of(":") => Kind::Fixed("::"),
            ':' if self.rest.eat_one_of("-") => Kind::Fixed(":-"),
            first if first == '#' || is_letter(first) => self.name(first, start.position),
            first
                if OPERATOR_CHARACTERS.contains(first) && self.rest.eat_all(|it| OPERATOR_CHARACTERS.contains(it)) =>
            {
                Kind::Invalid(Flaw::Operator)
            }
            other => match PUNCTUATION.iter().find(|mark| mark.starts_with(other)) {
                Some(mark) => Kind::Fixed(mark),
                None => Kind::Invalid(Flaw::Character),
            },
        })
    }

    /// It takes more than is valid, so that the reader of literals can say what is wrong.
    fn number(&mut self) -> Option<Kind> {
        let rest = &mut self.rest;
        rest.eat_one_of("-");
        let mut hexadecimal = *rest;
        if hexadecimal.eat_one_of("0")
            && hexadecimal.eat_one_of("xX")
            && hexadecimal.eat_all(|it| it.is_ascii_hexdigit())
        {
            *rest = hexadecimal;
            rest.eat_one_of("lL");
            return Some(Kind::Integer);
        }
        let has_whole = rest.eat_all(is_digit);
        let has_point = rest.eat_one_of(".");
        if !(rest.eat_all(is_digit) || has_whole) {
            return None;
        }
        let mut exponent = *rest;
        let has_exponent = exponent.eat_one_of("eE") && {
            exponent.eat_one_of("+-");
            exponent.eat_all(is_digit)
        };
        if has_exponent {
            *rest = exponent;
        }
        if rest.eat_one_of("fFdD") || has_point || has_exponent {
            return Some(Kind::Float);
        }
        rest.eat_one_of("lL");
        Some(Kind::Integer)
    }

    fn name(&mut self, first: char, start: usize) -> Kind {
        self.rest.eat_all(|character| is_letter_or_digit(character) || ".#*+".contains(character));
        let mut brackets = self.rest;
        while first == '#' && brackets.eat_one_of("[") && brackets.eat_one_of("]") {
            self.rest = brackets;
        }
        let name = decoded(&self.text[start..self.rest.position]);
        match RESERVED_WORDS.iter().find(|&&word| word == name) {
            Some(word) => Kind::Fixed(word),
            None if name.ends_with(']') => Kind::Class,
            None => Kind::Name,
        }
    }

    fn string(&mut self, quote: char) -> Kind {
        loop {
            self.rest.eat_all(|character| character != quote && character != '\\' && !is_line_break(character));
            if self.rest.eat(|character| character == quote) {
                return Kind::String;
            }
            if !(self.rest.eat_one_of("\\") && self.rest.eat(|character| !is_line_break(character))) {
                return Kind::Invalid(Flaw::UnclosedString);
            }
        }
    }

    fn block_comment(&mut self) -> Kind {
        while let Some(character) = self.rest.next() {
            if character == '*' && self.rest.eat_one_of("/") {
                return Kind::Comment;
            }
        }
        Kind::Invalid(Flaw::UnclosedComment)
    }

    /// A token that is never closed ends with its line, so that it hides no later statement.
    fn enclosed(&mut self, kind: Kind, flaw: Flaw, close: fn(&mut Characters<'_>) -> Option<()>) -> Kind {
        let inside = self.rest;
        if close(&mut self.rest).is_some() {
            return kind;
        }
        self.unclosed += 1;
        if self.unclosed <= MOST_UNCLOSED {
            self.rest = inside;
        }
        self.rest_of_line(Kind::Invalid(flaw))
    }

    fn rest_of_line(&mut self, kind: Kind) -> Kind {
        self.rest.eat_all(|character| !is_line_break(character));
        kind
    }
}

fn close_regexp(rest: &mut Characters<'_>) -> Option<()> {
    loop {
        match rest.next()? {
            '/' => return Some(()),
            '\\' => _ = rest.next(),
            _ => {}
        }
    }
}

fn close_quoted(rest: &mut Characters<'_>) -> Option<()> {
    let mut depth = 1_usize;
    while depth > 0 {
        match rest.next()? {
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => {}
        }
    }
    Some(())
}

/// The end of the first line whose last token is a full stop or `END`.
pub(crate) fn boundary(text: &str) -> Option<usize> {
    let mut lexer = Lexer::new(text);
    let mut can_cut = false;
    while let Some(token) = lexer.next().filter(|_| lexer.unclosed == 0) {
        match token.kind {
            Kind::Whitespace if can_cut && let Some(first) = text[token.span].find(is_line_break) => {
                let line_break = usize::from(token.span.start()) + first;
                // A line feed may yet follow a return that ends the text.
                let rest = Some(&text[line_break..]).filter(|&rest| rest != "\r")?;
                return Some(line_break + 1 + usize::from(rest.starts_with("\r\n")));
            }
            Kind::Whitespace | Kind::Comment => {}
            kind => can_cut = matches!(kind, Kind::Fixed("." | "END")),
        }
    }
    None
}
