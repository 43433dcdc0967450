//! Runs the text of one file, a sentence at a time.

use super::graph::File;
use super::watchdog::{Halt, Worker};
use super::{Diagnostic, Severity, Source};
use crate::command::{self, Host, Message, Module, Outcome, State};
use crate::syntax::ast::Span;
use crate::syntax::{self, ErrorKind, Parsed, SyntaxError, parse_sentence};
use std::sync::Arc;

/// All that stays the same from one sentence of a file to the next.
#[derive(Clone, Copy)]
pub struct Session<'a> {
    pub source: &'a Arc<Source>,
    pub worker: &'a Worker,
    pub host: Host<'a>,
    pub limits: syntax::Limits,
}

/// A sentence that has been run.
pub struct Step {
    pub span: Span,
    /// False after a syntax error.
    pub parsed: bool,
    pub outcome: Outcome,
}

impl Session<'_> {
    pub fn start(&self, file: &File) -> Result<State, Halt> {
        let place = file.path.to_string_lossy().into();
        self.guard(Span::default(), || {
            let mut state = State::new(place, &file.module_name);
            if self.source.text.contains("Reset") {
                state.keep_history();
            }
            state
        })
    }

    /// Runs the first sentence from `offset` on, if there is one. After a halt the state is spoilt.
    pub fn step(&self, state: &mut State, offset: usize) -> Result<Option<Step>, Halt> {
        self.parse(state, offset)?.map(|parsed| self.run(state, parsed)).transpose()
    }

    pub fn parse(&self, state: &State, offset: usize) -> Result<Option<Parsed>, Halt> {
        let text = &self.source.text;
        let limits = self.limits.within_stack(self.host.checker.limits.stack);
        let parse = || parse_sentence(text, offset, state.notations(), limits);
        let start = text.len() - text[offset..].trim_start().len();
        self.guard(Span::new(start, start), parse)
    }

    pub fn run(&self, state: &mut State, Parsed { span, result }: Parsed) -> Result<Step, Halt> {
        let parsed = result.is_ok();
        let outcome = self.guard(span, || match result {
            Ok(sentence) => state.run(&sentence, self.host),
            Err(error) => {
                state.skip(&self.source.text[span.start..span.end]);
                refusal(error)
            }
        })?;
        Ok(Step { span, parsed, outcome })
    }

    pub fn finish(&self, state: State) -> Result<(Module, Vec<Message>), Halt> {
        let end = self.source.text.trim_end().len();
        self.guard(Span::new(end, end), || state.finish())
    }

    pub fn guard<T>(&self, span: Span, work: impl FnOnce() -> T) -> Result<T, Halt> {
        self.worker.guard(self.source, span, work)
    }
}

fn refusal(error: SyntaxError) -> Outcome {
    let severity = match error.kind {
        ErrorKind::Limit => command::Severity::Undecided,
        ErrorKind::Invalid | ErrorKind::Unsupported => command::Severity::Rejected,
    };
    Outcome {
        messages: vec![Message { span: error.span, severity, text: error.message }],
        ..Outcome::default()
    }
}

impl Diagnostic {
    pub(crate) fn of_message(source: &Arc<Source>, message: &Message) -> Diagnostic {
        let (span, text) = (message.span, message.text.clone());
        let severity = match message.severity {
            command::Severity::Undecided => return Diagnostic::undecided(source, span, text),
            command::Severity::Rejected => Severity::Error,
            command::Severity::Warning => Severity::Warning,
            command::Severity::Info => Severity::Info,
        };
        Diagnostic::new(source, span, severity, text)
    }
}
