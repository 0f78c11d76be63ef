//! The shell's commands. Each starts with `#` and ends with its line.

use florist_rules::{Command, FileReference, LoadAction, MAIN_MODULE, ReaderState, Shell, Typed};
use florist_syntax::Span;

use crate::characters::is_line_break;
use crate::lexer::{Flaw, Kind, Lexer, RESERVED_WORDS};
use crate::{Tyruba, library};

const COMMANDS: &[&str] = &["#load", "#include", "#check", "#all", "#one", "#forget", "#help", "#quit"];

const HELP: &str = r#"Type a query and end it with a full stop. Ctrl-C stops a query, and Tab completes a name.
A command takes a line of its own.

  #load "file"     Load a file in place of what is there; so does #include
  #load            Type in declarations and clauses, and end them with Ctrl-D
  #check "file"    Check a file, and load nothing
  #all             Show all answers at once
  #one             Show them one by one; type ; for the next
  #forget          Forget what earlier queries have derived and written
  #help
  #quit            Leave; so does Ctrl-D
"#;

impl Shell for Tyruba {
    fn prompt(&self) -> &'static str {
        "tyruba :- "
    }

    fn greeting(&self) -> &'static str {
        "End a query with a full stop. Type `#help` for the commands, and `#quit` to leave."
    }

    fn help(&self) -> &'static str {
        HELP
    }

    fn words(&self) -> Vec<String> {
        let goals = RESERVED_WORDS.iter().take_while(|&&word| word != "MODES").filter(|&&word| word != "NODUP");
        goals.chain(COMMANDS).copied().chain(library::names()).map(str::to_owned).collect()
    }

    fn file_being_named<'a>(&self, text: &'a str) -> Option<&'a str> {
        let (command, path) = text.split_once('"')?;
        (matches!(command.trim(), "#load" | "#include" | "#check") && !path.contains('"')).then_some(path)
    }

    fn demos(&self) -> &'static [(&'static str, &'static str)] {
        &[]
    }

    fn typed(&self, text: &str) -> Typed {
        let mut typed = Typed::Nothing;
        for token in Lexer::new(text).filter(|token| !token.kind.is_trivia()) {
            let (written, end) = (&text[token.span], usize::from(token.span.end()));
            let line_end = || end + text[end..].find(is_line_break).unwrap_or(text.len() - end);
            match token.kind {
                _ if typed == Typed::Nothing && written.starts_with('#') => return Typed::Statement(line_end()),
                Kind::Invalid(Flaw::UnclosedComment | Flaw::UnclosedQuoted) => return Typed::Unfinished,
                Kind::Invalid(Flaw::UnclosedString | Flaw::UnclosedRegexp) | Kind::Fixed(".") => {
                    return Typed::Statement(end);
                }
                // The full stop has become part of a name or a number, which the reader will point out.
                Kind::Name | Kind::Float if written.ends_with('.') && line_end() == end => {
                    return Typed::Statement(end);
                }
                _ => typed = Typed::Unfinished,
            }
        }
        typed
    }

    fn split_commands<'a>(&self, statement: &'a str, _: &ReaderState) -> (Vec<Command>, Option<&'a str>) {
        match command(statement) {
            Some(command) => (vec![command], None),
            None => (Vec::new(), Some(statement)),
        }
    }
}

fn command(statement: &str) -> Option<Command> {
    let start = Lexer::new(statement).find(|token| !token.kind.is_trivia())?.span.start();
    let line = statement[start.into()..].trim_end_matches('.');
    let (word, argument) = line.split_at(line.find([' ', '\t', '"', '\'']).unwrap_or(line.len()));
    let name = argument.trim().trim_matches(['"', '\'']);
    let load = |action| {
        let file = FileReference { span: Span::default(), name: name.into(), candidates: vec![name.to_owned()] };
        Command::Load { action, file: (!name.is_empty()).then_some(file), module: MAIN_MODULE.into() }
    };
    Some(match word {
        "#load" | "#include" => load(LoadAction::Replace),
        "#check" => load(LoadAction::Compile),
        "#all" | "#one" => Command::OneAtATime(word == "#one"),
        "#forget" => Command::ForgetTables,
        "#help" => Command::Help,
        "#quit" => Command::Quit,
        _ => return None,
    })
}
