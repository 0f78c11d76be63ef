//! Lines from the user: through a line editor on a terminal that can show one, and else as they come.

use std::io::{self, BufRead, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::{env, thread};

use florist_rules::{Name, Shell};
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};

use super::completion::Assistant;

const REMEMBERED_QUERIES: usize = 1000;

pub(super) struct Input {
    source: Source,
    shows_prompts: bool,
    /// Raised by Ctrl-C.
    interrupt: Arc<AtomicBool>,
}

pub(super) enum Line {
    /// With its line break.
    Text(String),
    Interrupted,
    End,
}

enum Source {
    Editor(Box<Editor<Assistant, FileHistory>>),
    Plain(PlainLines),
}

/// A thread reads each line on request, so that Ctrl-C is noticed while waiting for one.
struct PlainLines {
    requests: mpsc::Sender<()>,
    events: mpsc::Receiver<io::Result<Line>>,
    is_requested: bool,
}

impl Input {
    pub(super) fn open(shows_prompts: bool) -> io::Result<Input> {
        let interrupt = Arc::new(AtomicBool::new(false));
        let (events, received) = mpsc::channel();
        let (flag, interruptions) = (Arc::clone(&interrupt), events.clone());
        let on_interrupt = move || {
            flag.store(true, Ordering::Relaxed);
            _ = interruptions.send(Ok(Line::Interrupted));
        };
        ctrlc::set_handler(on_interrupt).map_err(io::Error::other)?;

        let is_dumb = env::var_os("TERM").is_some_and(|terminal| terminal == "dumb" || terminal == "emacs");
        let source = if io::stdin().is_terminal() && io::stdout().is_terminal() && !is_dumb {
            Source::Editor(Box::new(line_editor().map_err(io::Error::other)?))
        } else {
            let (requests, requested) = mpsc::channel();
            thread::Builder::new().spawn(move || requested.iter().try_for_each(|()| events.send(read_plain_line())))?;
            Source::Plain(PlainLines { requests, events: received, is_requested: false })
        };
        Ok(Input { source, shows_prompts, interrupt })
    }

    /// Whether Ctrl-C was pressed since the last time of asking.
    pub(super) fn take_interrupt(&self) -> bool {
        self.interrupt.swap(false, Ordering::Relaxed)
    }

    pub(super) fn learn_names<'a>(&mut self, names: impl Iterator<Item = &'a Name>) {
        if let Some(assistant) = self.assistant() {
            assistant.names = names.cloned().collect();
        }
    }

    fn assistant(&mut self) -> Option<&mut Assistant> {
        match &mut self.source {
            Source::Editor(editor) => editor.helper_mut(),
            Source::Plain(_) => None,
        }
    }

    /// The line editor keeps a query's lines together, to be edited and recalled as one.
    pub(super) fn read_query(&mut self, prompt: &str, shell: &'static dyn Shell) -> io::Result<Line> {
        self.assistant().into_iter().for_each(|assistant| assistant.shell = Some(shell).filter(|_| !prompt.is_empty()));
        let line = self.read(prompt)?;
        if let (Source::Editor(editor), Line::Text(text)) = (&mut self.source, &line)
            && editor.add_history_entry(text.trim()).unwrap_or(false)
            && let Some(path) = history_file()
        {
            // A history that cannot be kept is no reason to stop answering.
            _ = editor.append_history(&path);
        }
        Ok(line)
    }

    pub(super) fn read_line(&mut self, prompt: &str) -> io::Result<Line> {
        self.assistant().into_iter().for_each(|assistant| assistant.shell = None);
        self.read(prompt)
    }

    fn read(&mut self, prompt: &str) -> io::Result<Line> {
        let prompt = if self.shows_prompts { prompt } else { "" };
        // One that came too late to stop a query must not stop the next.
        self.take_interrupt();
        match &mut self.source {
            Source::Editor(editor) => match editor.readline(prompt) {
                Ok(text) => Ok(Line::Text(text + "\n")),
                Err(ReadlineError::Interrupted) => Ok(Line::Interrupted),
                Err(ReadlineError::Eof) => Ok(Line::End),
                Err(error) => Err(io::Error::other(error)),
            },
            Source::Plain(lines) => {
                write_now(prompt)?;
                let line = lines.next(&self.interrupt)?;
                if !matches!(line, Line::Text(_)) && !prompt.is_empty() {
                    write_now("\n")?;
                }
                Ok(line)
            }
        }
    }
}

impl PlainLines {
    fn next(&mut self, interrupt: &AtomicBool) -> io::Result<Line> {
        if !std::mem::replace(&mut self.is_requested, true) {
            _ = self.requests.send(());
        }
        loop {
            match self.events.recv().unwrap_or(Ok(Line::End)) {
                Ok(Line::Interrupted) if interrupt.swap(false, Ordering::Relaxed) => return Ok(Line::Interrupted),
                Ok(Line::Interrupted) => {}
                line => {
                    self.is_requested = false;
                    return line;
                }
            }
        }
    }
}

fn read_plain_line() -> io::Result<Line> {
    let mut bytes = Vec::new();
    let length = io::stdin().lock().read_until(b'\n', &mut bytes)?;
    Ok(if length == 0 { Line::End } else { Line::Text(florist_syntax::decode(bytes)) })
}

fn write_now(text: &str) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(text.as_bytes()).and_then(|()| output.flush())
}

fn line_editor() -> rustyline::Result<Editor<Assistant, FileHistory>> {
    let config = Config::builder().completion_type(CompletionType::List).max_history_size(REMEMBERED_QUERIES)?.build();
    let mut editor = Editor::with_config(config)?;
    editor.set_helper(Some(Assistant::default()));
    if let Some(path) = history_file() {
        // There is none the first time.
        _ = editor.load_history(&path);
    }
    Ok(editor)
}

fn history_file() -> Option<PathBuf> {
    match env::var_os("FLORIST_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => env::home_dir().map(|home| home.join(".florist_history")),
    }
}
