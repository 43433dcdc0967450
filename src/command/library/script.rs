//! Reads the library's text as late as it can: a constant when its name is first looked up, and the
//! proof of a lemma when a declaration first uses it.
//!
//! The parts are found by a search in the text, which is enough for the way the library is laid
//! out.

use super::deferred::Stretch;
use super::load;
use crate::command::declarations::proof::Pending;
use crate::command::declarations::sections::Closure;
use crate::command::state::promise;
use crate::command::state::run::Run;
use crate::command::state::scope::Item;
use crate::command::{Host, State};
use crate::kernel::{Body, Checker};
use crate::names::library::Source;
use crate::names::{Reserve, Role};
use crate::syntax::ast::Sentence;
use crate::syntax::{self, LineIndex, parse_sentence};
use std::sync::{Arc, OnceLock};

/// Stands before a `Require` that only constants follow.
const LATE: &str = "(* This is loaded only when one of the constants below is looked up. *)";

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
        let mut stretch = Stretch::default();
        while self.start < self.end {
            let rest = self.after_comments();
            if self.source.text[self.start..rest.start].contains(LATE) {
                return rest.skim_late(state, checker);
            }
            self.start = match self.first_constant() {
                // The end of a section, and the theory, need the constant itself.
                Some((name, constant))
                    if !state.in_section()
                        && state.unnamed.iter().all(|it| **it.name() != *name) =>
                {
                    constant.defer(name, state, &mut stretch, checker);
                    constant.end
                }
                _ => {
                    stretch = Stretch::default();
                    self.step(state, checker)?
                }
            };
        }
        Ok(())
    }

    /// Binds the names of the constants after a `Require`, which runs once, for the first of them.
    fn skim_late(mut self, state: &mut State, checker: &Checker) -> Result<(), String> {
        let fault = self.fault(self.start, "Only constants may follow a late `Require`.");
        let require = self.first_sentence().ok_or(&fault)?;
        let (before, checker) = (state.clone(), checker.clone());
        // For each constant, the items that bind its name, and the state in which it is declared.
        let (items, states) = (Arc::new(OnceLock::<Vec<Vec<Item>>>::new()), OnceLock::new());
        let (bound, own_checker) = (items.clone(), checker.clone());
        let state_at = Arc::new(move |place: usize| {
            let states: &Result<Vec<State>, String> = states.get_or_init(|| {
                let mut state = before.clone();
                require.run(&mut state, &own_checker)?;
                state.items.clear();
                let states = bound.wait().iter().map(|items| {
                    let own = state.clone();
                    items.iter().for_each(|item| state.scope.apply(item));
                    own
                });
                Ok(states.collect())
            });
            states.as_ref().map(|states| states[place].clone()).map_err(String::clone)
        });
        let (mut all, mut stretch) = (Vec::new(), Stretch::default());
        self.start = require.end;
        while !self.text().trim().is_empty() {
            let (name, constant) = self.first_constant().ok_or(&fault)?;
            let (place, count) = (all.len(), state.items.len());
            let (state_at, checker) = (state_at.clone(), checker.clone());
            state.defer(&mut stretch, name, constant.is_all_explicit(state), move |state| {
                *state = State { ticket: state.ticket.take(), ..state_at(place)? };
                constant.run(state, &checker)
            });
            all.push(state.items.iter().skip(count).cloned().collect());
            self.start = constant.end;
        }
        items.get_or_init(|| all);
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
    fn defer(self, name: &str, state: &mut State, stretch: &mut Stretch, checker: &Checker) {
        let checker = checker.clone();
        state.defer(stretch, name, self.is_all_explicit(state), move |state| {
            self.run(state, &checker)
        });
    }

    fn is_all_explicit(self, state: &State) -> bool {
        let has_marks = self.text().replace("{struct", "").contains(['{', '[']);
        !has_marks && !state.globals().flags().implicit_arguments
    }

    fn text(self) -> &'static str {
        &self.source.text[self.start..self.end]
    }

    fn after_comments(self) -> Script {
        let mut rest = self.text().trim_start();
        while let Some((_, after)) = rest.strip_prefix("(*").and_then(|it| it.split_once("*)")) {
            rest = after.trim_start();
        }
        Script { start: self.end - rest.len(), ..self }
    }

    /// The name and the text, with any proof, of the constant that is declared first, if one is.
    fn first_constant(self) -> Option<(&'static str, Script)> {
        let rest = self.after_comments().text();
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
