//! Reads the library's text as late as it can: a constant when its name is first looked up, and the
//! proof of a lemma when a declaration first uses it.
//!
//! The parts are found by a search in the text, which is enough for the way the library is laid
//! out.

use super::load;
use crate::command::declarations::proof::Pending;
use crate::command::declarations::sections::Closure;
use crate::command::state::promise;
use crate::command::state::run::Run;
use crate::command::{Host, State};
use crate::kernel::{Body, Checker};
use crate::names::library::Source;
use crate::names::{Reserve, Role};
use crate::syntax::ast::Sentence;
use crate::syntax::{self, LineIndex, parse_sentence};

/// A stretch of a library file.
#[derive(Clone, Copy)]
pub struct Script {
    source: &'static Source,
    start: usize,
    pub end: usize,
}

impl Script {
    pub fn whole(source: &'static Source) -> Script {
        Script { source, start: 0, end: source.text.len() }
    }

    /// A file of the prelude, in two: what every file starts with, and what is kept in reserve.
    pub fn halves(source: &'static Source) -> (Script, Script) {
        let (whole, middle) = (Script::whole(source), Reserve::start_in(source));
        (Script { end: middle, ..whole }, Script { start: middle, ..whole })
    }

    /// Runs all but the definitions and lemmas, whose names it only binds.
    pub fn skim(mut self, state: &mut State, checker: &Checker) -> Result<(), String> {
        while self.start < self.end {
            self.start = match self.first_constant() {
                // The end of a section, and the theory, need the constant itself.
                Some((name, constant))
                    if !state.in_section()
                        && state.unnamed.iter().all(|it| **it.name() != *name) =>
                {
                    constant.defer(name, state, checker);
                    constant.end
                }
                _ => self.step(state, checker)?,
            };
        }
        Ok(())
    }

    pub fn run(mut self, state: &mut State, checker: &Checker) -> Result<(), String> {
        while self.start < self.end {
            self.start = self.step(state, checker)?;
        }
        Ok(())
    }

    /// Runs the first sentence, and gives the offset of what is left to run.
    fn step(self, state: &mut State, checker: &Checker) -> Result<usize, String> {
        let host = load::host(checker);
        let (text, limits) = (&self.source.text[..self.end], syntax::Limits::default());
        let Some(parsed) = parse_sentence(text, self.start, state.notations(), limits) else {
            return Ok(self.end);
        };
        let sentence =
            parsed.result.map_err(|error| self.fault(error.span.start, &error.message))?;
        if let Some(message) = state.run(&sentence, host).messages.first() {
            return Err(self.fault(message.span.start, &message.text));
        }
        let proof = Script { start: parsed.span.end, ..self }.first_proof();
        let proof = proof.filter(|proof| !proof.text().ends_with("Defined."));
        Ok(match proof {
            Some(proof) if proof.promise(state, &sentence, host) => proof.end,
            _ => parsed.span.end,
        })
    }

    /// Turns the lemma that `sentence` has just stated, and that this proves, into a promise, if it
    /// can be one.
    fn promise(self, state: &mut State, sentence: &Sentence, host: Host) -> bool {
        let Pending::Open(open) = &state.pending else {
            return false;
        };
        let statement = open.statement.clone();
        // A proof may use more section variables than its statement, and would then change its type.
        let variables = Closure::of(&state.context, [&statement.ty]).variables();
        if !statement.is_theorem() || variables.len() != state.context.locals().len() {
            return false;
        }
        let before = state.clone();
        let constant = statement.constant(Role::Theorem, Body::Promised);
        let Ok(info) = Run::new(state, host, sentence).define(constant) else {
            return false;
        };
        state.pending = Pending::Nothing;
        let script = move |checker: &Checker| {
            let mut state = before.clone();
            self.run(&mut state, checker).map(|()| state)
        };
        promise::by_script(&info.reference, Box::new(script), host.checker);
        true
    }

    /// Binds the name of the one constant that this declares.
    fn defer(self, name: &str, state: &mut State, checker: &Checker) {
        let has_marks = self.text().replace("{struct", "").contains(['{', '[']);
        let is_all_explicit = !has_marks && !state.globals().flags().implicit_arguments;
        let checker = checker.clone();
        state.defer(name, is_all_explicit, move |state| self.run(state, &checker));
    }

    fn text(self) -> &'static str {
        &self.source.text[self.start..self.end]
    }

    /// The name and the text, with any proof, of the constant that is declared first, if one is.
    fn first_constant(self) -> Option<(&'static str, Script)> {
        let mut rest = self.text().trim_start();
        while rest.starts_with("(*") {
            rest = rest.split_once("*)")?.1.trim_start();
        }
        let header =
            ["Lemma ", "Definition ", "Fixpoint "].iter().find_map(|it| rest.strip_prefix(it))?;
        let name = header.split([' ', '\n']).next()?;
        let statement = Script { start: self.end - rest.len(), ..self }.first_sentence()?;
        let proof = Script { start: statement.end, ..self }.first_proof();
        Some((name, Script { end: proof.unwrap_or(statement).end, ..statement }))
    }

    /// The text of `Proof term.`, or from `Proof.` to `Qed.` or `Defined.`, if that comes first.
    fn first_proof(self) -> Option<Script> {
        let has_tactics = self.text().trim_start().strip_prefix("Proof")?.starts_with('.');
        let mut proof = self.first_sentence()?;
        while has_tactics && !["Qed.", "Defined."].iter().any(|it| proof.text().ends_with(it)) {
            proof.end = Script { start: proof.end, ..self }.first_sentence()?.end;
        }
        Some(proof)
    }

    fn first_sentence(self) -> Option<Script> {
        let text = self.text();
        let mut ends = text.match_indices('.').map(|(dot, _)| dot + 1);
        let length =
            ends.find(|&end| text[end..].chars().next().is_none_or(char::is_whitespace))?;
        Some(Script { end: self.start + length, ..self })
    }

    pub fn fault(self, offset: usize, text: &str) -> String {
        let Source { path, text: source } = self.source;
        let (line, _) = LineIndex::new(source).position(source, offset);
        format!("The library module {path} fails at its line {line}. {text}")
    }
}
