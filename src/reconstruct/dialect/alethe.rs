//! Alethe as solvers print it: with holes, and with rules that the checker does not have.

use super::commands::{Command, commands};
use super::{Label, Translator};
use crate::alethe::{Literal, Rule, Step};
use crate::reconstruct::builder::StepId;
use crate::reconstruct::reader::Reader;
use crate::reconstruct::sexp::{Document, List, Sexp};
use crate::reconstruct::{Error, Translation};
use crate::theory::{Id, Terms};
use rustc_hash::FxHashMap;

/// A subproof that is still open.
struct Subproof<'a> {
    anchor: StepId,
    assumptions: Vec<StepId>,
    /// The names given in it, each with what it meant before.
    shadowed: Vec<(&'a str, Option<StepId>)>,
}

struct Follower<'a> {
    translator: Translator,
    steps: FxHashMap<&'a str, StepId>,
    subproofs: Vec<Subproof<'a>>,
    /// The latest command, unless that opened a subproof: its name, clause and translation.
    last: Option<(Label<'a>, Vec<Id>, StepId)>,
    /// The equation of the latest `la_disequality`.
    trichotomy: Option<Id>,
}

pub fn translate<'a>(
    translator: Translator,
    reader: &mut Reader<'a>,
    document: &'a Document,
) -> Result<Translation, Error> {
    let mut follower = Follower {
        translator,
        steps: FxHashMap::default(),
        subproofs: Vec::new(),
        last: None,
        trichotomy: None,
    };
    let mut falsehood = None;
    let mut texts = commands(document);
    while let Some(text) = texts.next() {
        let command = match binder_anchor(text) {
            Some(name) => skip_subproof(reader, follower.translator.terms(), name, &mut texts)?,
            None => Command::read(reader, follower.translator.terms(), text)?,
        };
        if let Some(command) = command {
            follower.follow(reader, command)?;
            // If `false` is asserted, cvc5 1.0.3 prints the assumptions and no step.
            if let (Some((label, clause, _)), []) = (&follower.last, &follower.subproofs[..])
                && label.rule == "assume"
                && follower.translator.is_false(clause)
            {
                falsehood = follower.last.clone();
            }
        }
    }
    let ends_in_assumption = follower.last.as_ref().is_some_and(|it| it.0.rule == "assume");
    match falsehood.filter(|_| ends_in_assumption).or(follower.last) {
        Some((label, clause, step)) if follower.subproofs.is_empty() => {
            follower.translator.finish(label, &clause, step)
        }
        _ => Err(Error::Malformed("the proof has no last step".into())),
    }
}

/// The name of a subproof that binds variables.
fn binder_anchor(text: Sexp<'_>) -> Option<&str> {
    let [_, name, _, _] = text.application().filter(|it| it.0 == "anchor")?.1.exactly()?;
    name.atom()
}

/// The step that closes a subproof about a defined function. It is proved as a hole.
fn skip_subproof<'a>(
    reader: &mut Reader<'a>,
    terms: &mut Terms,
    name: &str,
    texts: &mut List<'a>,
) -> Result<Option<Command<'a>>, Error> {
    for text in texts {
        // An inner step is read only for the names that it defines.
        let command = Command::read(reader, terms, text);
        if text.list().and_then(|mut it| it.nth(1)?.atom()) == Some(name) {
            return command;
        }
    }
    Ok(None)
}

impl<'a> Follower<'a> {
    fn follow(&mut self, reader: &mut Reader<'a>, command: Command<'a>) -> Result<(), Error> {
        let Command { label, ref clause, .. } = command;
        let step = match (command.rule, self.subproofs.last_mut()) {
            (Some(Rule::Anchor), _) => {
                let anchor = self.translator.builder.open();
                self.subproofs.push(Subproof {
                    anchor,
                    assumptions: Vec::new(),
                    shadowed: Vec::new(),
                });
                self.last = None;
                return Ok(());
            }
            (Some(Rule::Assume), None) => self.translator.asserted(label, clause[0])?,
            (Some(Rule::Assume), Some(subproof)) => {
                let step = self.translator.builder.suppose(clause[0]);
                subproof.assumptions.push(step);
                step
            }
            (Some(Rule::Subproof), _) => self.close(label, clause)?,
            (Some(Rule::Resolution), _) => match self.infer(reader, &command) {
                Err(error @ Error::Rejected { .. }) => {
                    self.mend_trichotomy(&command)?.ok_or(error)?
                }
                outcome => outcome?,
            },
            _ => self.infer(reader, &command)?,
        };
        if let (Some(Rule::LaDisequality), &[cases]) = (command.rule, &clause[..]) {
            self.trichotomy = self.translator.terms().arguments(cases).first().copied();
        }
        let before = self.steps.insert(label.step, step);
        if let Some(subproof) = self.subproofs.last_mut() {
            subproof.shadowed.push((label.step, before));
        }
        self.last = Some((label, command.clause, step));
        Ok(())
    }

    fn infer(&mut self, reader: &mut Reader<'a>, command: &Command<'a>) -> Result<StepId, Error> {
        let premises = command.premises(&self.steps)?;
        let translator = &mut self.translator;
        command.skim_arguments(reader, translator.terms());
        let arguments = match command.rule {
            Some(Rule::LaGeneric) => {
                command.arguments(reader, translator.terms()).unwrap_or_default()
            }
            _ => Vec::new(),
        };
        match (command.rule, &command.clause[..]) {
            (Some(rule), clause) => translator
                .known(command.label, Step { rule, clause: clause.to_vec(), premises, arguments }),
            (None, &[formula]) => translator.unit(command.label, None, formula, premises),
            (None, clause) => translator.hole(command.label, clause, &premises),
        }
    }

    /// cvc5 1.0.3 swaps the two premises of a trichotomy when it spells that out in resolutions.
    /// Both compare the same two terms, so this step may cite any formula in scope that does.
    fn mend_trichotomy(&mut self, command: &Command) -> Result<Option<StepId>, Error> {
        let (Some(equation), [_]) = (self.trichotomy, &command.clause[..]) else {
            return Ok(None);
        };
        let builder = &self.translator.builder;
        let sides = |formula| builder.terms().arguments(Literal::of(builder.terms(), formula).atom);
        let compares =
            |&step: &StepId| matches!(builder.clause(step), &[it] if sides(it) == sides(equation));
        let mut premises: Vec<StepId> = self.steps.values().copied().filter(compares).collect();
        premises.sort_unstable();
        premises.extend(command.premises(&self.steps)?);
        self.translator.prove(&command.clause, &premises)
    }

    fn close(&mut self, label: Label, clause: &[Id]) -> Result<StepId, Error> {
        let (Some(subproof), Some((_, _, result))) = (self.subproofs.pop(), self.last.take())
        else {
            return Err(label.rejected("there is no subproof to close"));
        };
        for (name, before) in subproof.shadowed.into_iter().rev() {
            match before {
                Some(step) => self.steps.insert(name, step),
                None => self.steps.remove(name),
            };
        }
        let conclusion = &clause[clause.len().saturating_sub(1)..];
        let result = self.translator.prove(conclusion, &[result])?;
        let result =
            result.ok_or_else(|| label.rejected("the subproof does not end in its conclusion"))?;
        let closed = self.translator.builder.close(subproof.anchor, &subproof.assumptions, result);
        self.translator.hole(label, clause, &[closed])
    }
}
