//! The run of one sentence, and how it fails.

use super::outcome::{Message, Notes, Outcome, Severity, Symbol, SymbolKind};
use crate::command::{Host, State};
use crate::elab::{self, Elab};
use crate::syntax::ast::{Ident, Locality, Sentence, Span};
use crate::syntax::{self, SyntaxError};
use crate::{explain, kernel};
use std::cell::Cell;

pub struct Run<'a> {
    pub state: &'a mut State,
    pub host: Host<'a>,
    pub sentence: &'a Sentence,
    pub span: Span,
    pub locality: Locality,
    pub outcome: Outcome,
    /// Whether the definitions made now are only promised.
    pub checks_on_first_use: bool,
    /// See [`Elab::presumed`].
    presumed: Option<Cell<bool>>,
}

/// Why a sentence was not accepted.
pub struct Failure {
    /// `None` blames the whole sentence.
    pub span: Option<Span>,
    pub text: String,
    pub undecided: bool,
}

pub type Result<T> = std::result::Result<T, Failure>;

pub fn reject<T>(span: Span, text: impl Into<String>) -> Result<T> {
    Err(Failure { span: Some(span), text: text.into(), undecided: false })
}

impl Failure {
    pub fn explained(elab: &Elab, state: &State, error: &elab::Error) -> Failure {
        let (in_force, with_library) = (&state.in_force.laws, &|| state.with_library_laws());
        let theories = (!state.is_muted).then_some(explain::Theories { in_force, with_library });
        let text = explain::explain(elab, theories, error);
        Failure { span: error.span, text, undecided: error.is_undecided() }
    }
}

impl From<SyntaxError> for Failure {
    fn from(error: SyntaxError) -> Failure {
        let undecided = error.kind == syntax::ErrorKind::Limit;
        Failure { span: Some(error.span), text: error.message, undecided }
    }
}

impl<'a> Run<'a> {
    pub fn new(state: &'a mut State, host: Host<'a>, sentence: &'a Sentence) -> Run<'a> {
        let (span, locality) = (sentence.span, sentence.locality);
        Run {
            state,
            host,
            sentence,
            span,
            locality,
            outcome: Outcome::default(),
            checks_on_first_use: false,
            presumed: None,
        }
    }

    /// Spares the elaborator the long computations that the kernel will do anyway. If that ends in
    /// a rejection, which leaves the state as it was, the work is redone to find the true fault.
    pub fn presuming(&mut self, work: impl Fn(&mut Self) -> Result<()>) -> Result<()> {
        self.presumed = Some(Cell::new(false));
        let result = work(self);
        let has_presumed = self.presumed.take().is_some_and(Cell::into_inner);
        match result {
            Err(failure) if has_presumed && !failure.undecided => {
                self.outcome = Outcome::default();
                work(self)
            }
            result => result,
        }
    }

    /// Works with a fresh elaborator, whose errors and notes are dealt with here.
    pub fn elaborate<T>(
        &mut self,
        work: impl FnOnce(&mut Elab, &State) -> elab::Result<T>,
    ) -> Result<T> {
        let embedded = crate::tactic::Embedded { definitions: &self.state.scope.tactics };
        let mut elab = Elab::new(self.state.globals(), self.host.checker);
        elab.tactics = Some(&embedded);
        elab.notes = self.host.notes.then(Vec::new);
        elab.presumed = self.presumed.as_ref();
        let result = work(&mut elab, self.state)
            .map_err(|error| Failure::explained(&elab, self.state, &error));
        for (span, text) in if result.is_ok() { elab.warnings() } else { Vec::new() } {
            let (span, severity) = (span.unwrap_or(self.span), Severity::Warning);
            self.outcome.messages.push(Message { span, severity, text });
        }
        if let Some(notes) = elab.notes.filter(|notes| !notes.is_empty()) {
            let globals = elab.globals.clone();
            self.outcome.notes.push(Notes { globals, metas: elab.metas, notes });
        }
        result
    }

    pub fn refusal(&self, error: kernel::Error) -> Failure {
        Failure::explained(
            &Elab::new(self.state.globals(), self.host.checker),
            self.state,
            &error.into(),
        )
    }

    pub fn say(&mut self, span: Span, severity: Severity, text: String) {
        self.outcome.messages.push(Message { span, severity, text });
    }

    pub fn answer(&mut self, text: String) {
        self.say(self.span, Severity::Info, text);
    }

    pub fn symbol(&mut self, name: &Ident, kind: SymbolKind) {
        self.outcome.symbols.push(Symbol { name: name.name.clone(), span: name.span, kind });
    }
}
