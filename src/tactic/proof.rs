//! A proof in progress.
//!
//! The theory lets tactics such as `trivial` close goals that they leave open in Coq, which would
//! derail a script written for Coq. So a script has several readings. It runs under the likeliest,
//! and when a sentence fails there, from the start under the others.

use super::engine::focus::Focus;
use super::engine::show;
use super::{Definitions, Prover};
use crate::elab::{Context, Elab, Error, ErrorKind, Metas, Origin, Result, meta_term};
use crate::kernel::{Checker, MetaId, Term};
use crate::names::Globals;
use crate::probe::Holes;
use crate::syntax::ast::{Command, GoalSelector, Sentence, Tactic, TacticKind};

#[derive(Clone)]
pub struct Proof {
    root: MetaId,
    last_section_variable: u64,
    state: State,
    reading: Reading,
    /// The sentences so far and the state before them, to run them again.
    script: imbl::Vector<Sentence>,
    start: State,
    /// The readings to try when this one fails.
    others: Vec<Reading>,
}

/// Why a sentence of a proof was refused. The elaborator is left with the holes of the error.
#[derive(Debug)]
pub struct Failure {
    pub error: Error,
    /// The goal on which the tactic failed, printed.
    pub goal: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Reading {
    /// Each sentence runs in plain CIC, and with the theory only if it fails there.
    AsCoq,
    WithTheory,
    /// As `AsCoq`, with Coq's equations between dependent pairs where the theory gives better ones.
    WithPairs,
}

#[derive(Clone)]
struct State {
    metas: Metas,
    focus: Focus,
    admitted: Vec<MetaId>,
    /// The tactic of `Proof with`.
    default: Option<Tactic>,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure { error, goal: None }
    }
}

impl Proof {
    /// Starts to prove `statement`, taking over the elaborator's holes. `context` extends
    /// `section`.
    pub fn start(
        elab: &mut Elab,
        section: &Context,
        context: &Context,
        statement: &Term,
    ) -> Result<Proof> {
        let root = elab.metas.create(context, statement.clone(), Origin::Internal);
        let mut locals = section.entries().filter_map(|entry| entry.local.as_ref());
        let reading =
            if is_plain(elab, context, statement)? { Reading::AsCoq } else { Reading::WithTheory };
        let mut others = vec![Reading::AsCoq, Reading::WithTheory, Reading::WithPairs];
        others.retain(|other| *other != reading && elab.checker.has_oracle());
        let metas = std::mem::take(&mut elab.metas);
        let state =
            State { metas, focus: Focus::over(vec![root]), admitted: Vec::new(), default: None };
        Ok(Proof {
            root,
            last_section_variable: locals.next().map_or(0, |local| local.id()),
            start: state.clone(),
            state,
            reading,
            script: imbl::Vector::new(),
            others,
        })
    }

    /// Runs a tactic, a bullet, a brace, `Unshelve` or `Proof with`, and gives what it printed.
    /// On failure the proof is as it was.
    pub fn run(
        &mut self,
        elab: &mut Elab,
        definitions: &Definitions,
        sentence: &Sentence,
    ) -> Outcome<Vec<String>> {
        if let Command::Undo(count) = sentence.command {
            let kept = count.map_or(0, |count| self.script.len().saturating_sub(count));
            *self = self.replay(elab, definitions, self.reading, kept)?;
            return Ok(Vec::new());
        }
        let output = self.under_any_reading(elab, definitions, |proof, elab| {
            proof.step(elab, definitions, sentence)
        })?;
        self.script.push_back(sentence.clone());
        Ok(output)
    }

    /// The finished term, over the variables of the context that the proof started in.
    pub fn finish(&mut self, elab: &mut Elab, definitions: &Definitions) -> Outcome<Term> {
        self.under_any_reading(elab, definitions, |proof, elab| proof.conclude(elab))
    }

    /// The goals as Coq shows them, or only the goal with this number.
    pub fn show(&self, globals: &Globals, number: Option<usize>) -> String {
        let checker = Checker::new(None, false, false, Default::default());
        let mut elab = Elab::new(globals, &checker);
        elab.metas = self.state.metas.clone();
        show::goals(&elab, &self.state.focus, number)
    }

    /// The context of the first goal.
    pub fn context(&self) -> Option<&Context> {
        Some(&self.state.metas.get(*self.state.focus.goals.first()?).context)
    }

    pub fn metas(&self) -> &Metas {
        &self.state.metas
    }

    /// The term so far, with a hole for each goal.
    pub fn term(&self) -> Term {
        self.state.metas.fill(&meta_term(self.root))
    }

    fn under_any_reading<T>(
        &mut self,
        elab: &mut Elab,
        definitions: &Definitions,
        act: impl Fn(&mut Proof, &mut Elab) -> Outcome<T>,
    ) -> Outcome<T> {
        let failure = match act(self, elab) {
            Err(failure) if !failure.error.is_undecided() => failure,
            decided => return decided,
        };
        for reading in self.others.clone() {
            let mut quiet = Elab::new(elab.globals, elab.checker);
            let outcome = self
                .replay(elab, definitions, reading, self.script.len())
                .inspect_err(|_| self.others.retain(|other| *other != reading))
                .and_then(|mut other| Ok((act(&mut other, &mut quiet)?, other)));
            match outcome {
                Ok((result, mut other)) => {
                    other.others.retain(|later| *later != reading);
                    *self = other;
                    return Ok(result);
                }
                Err(second) if second.error.is_undecided() => return Err(second),
                Err(_) => {}
            }
        }
        Err(failure)
    }

    /// The proof after the first `count` sentences of its script.
    fn replay(
        &self,
        elab: &Elab,
        definitions: &Definitions,
        reading: Reading,
        count: usize,
    ) -> Outcome<Proof> {
        let (state, start, script) =
            (self.start.clone(), self.start.clone(), self.script.take(count));
        let mut proof = Proof {
            state,
            start,
            script: script.clone(),
            reading,
            others: self.others.clone(),
            ..*self
        };
        let mut quiet = Elab::new(elab.globals, elab.checker);
        for sentence in &script {
            proof.step(&mut quiet, definitions, sentence)?;
        }
        Ok(proof)
    }

    /// Whether Coq would accept the statement, and no sentence has asked for the other reading.
    pub fn is_read_as_coq(&self) -> bool {
        self.reading != Reading::WithTheory
    }

    fn step(
        &mut self,
        elab: &mut Elab,
        definitions: &Definitions,
        sentence: &Sentence,
    ) -> Outcome<Vec<String>> {
        let State { focus, metas, admitted, default } = &mut self.state;
        let mut moved = focus.clone();
        let result = match &sentence.command {
            Command::Tactic { selector, tactic, use_default } => {
                let tactic = match default.clone().filter(|_| *use_default) {
                    Some(default) => {
                        Tactic::new(tactic.span, TacticKind::Then(tactic.clone(), default))
                    }
                    None => tactic.clone(),
                };
                return self.run_tactic(elab, definitions, selector.as_ref(), &tactic);
            }
            Command::Bullet(bullet) => moved.bullet(bullet),
            Command::OpenBrace(selector) => moved.open_brace(selector.as_ref()),
            Command::CloseBrace => moved.close_brace().map(|()| moved.leave_finished_focus()),
            Command::Focus(Some(number)) => moved.focus_on(*number),
            Command::Focus(None) => moved.unfocus(),
            Command::Unshelve => {
                let mut holes = metas.unsolved(&meta_term(self.root));
                holes.retain(|hole| !admitted.contains(hole) && !focus.all_goals().contains(hole));
                moved.goals.extend(holes);
                Ok(())
            }
            Command::Proof { with, .. } => {
                default.clone_from(with);
                Ok(())
            }
            _ => Err(Error::new("This is not a step of a proof.")),
        };
        match result {
            Ok(()) => {
                *focus = moved;
                Ok(Vec::new())
            }
            Err(error) => Err(self.failure(
                elab,
                error.at(sentence.span),
                self.state.focus.goals.first().copied(),
            )),
        }
    }

    fn run_tactic(
        &mut self,
        elab: &mut Elab,
        definitions: &Definitions,
        selector: Option<&GoalSelector>,
        tactic: &Tactic,
    ) -> Outcome<Vec<String>> {
        let selected = self.state.focus.select(selector).map_err(|error| error.at(tactic.span))?;
        let (plain, full) = (plain_checker(elab.checker), elab.checker);
        if self.is_read_as_coq() {
            let notes = elab.notes.clone();
            match self.run_with(elab, definitions, [&plain, &plain], &selected, tactic) {
                Err(failure) if !failure.error.is_undecided() && full.has_oracle() => {
                    elab.notes = notes
                }
                decided => return decided,
            }
        }
        self.run_with(elab, definitions, [&plain, full], &selected, tactic)
    }

    fn run_with(
        &mut self,
        outer: &mut Elab,
        definitions: &Definitions,
        [plain, active]: [&Checker; 2],
        selected: &[MetaId],
        tactic: &Tactic,
    ) -> Outcome<Vec<String>> {
        let embedded = super::Embedded { definitions };
        let mut elab = Elab::new(outer.globals, active);
        elab.tactics = Some(&embedded);
        elab.metas = std::mem::take(&mut self.state.metas);
        elab.notes = outer.notes.take();
        let (snapshot, doubts) = (elab.metas.snapshot(), elab.metas.doubts.len());
        let mut prover = Prover {
            elab,
            plain,
            full: outer.checker,
            definitions,
            scope: Default::default(),
            last_section_variable: self.last_section_variable,
            reserved: Vec::new(),
            stuck: None,
            fail_level: 0,
            packs_indices: self.reading == Reading::WithPairs || !outer.checker.has_oracle(),
            wants_value: false,
            returned: None,
            admitted: Vec::new(),
            output: Vec::new(),
            patterns: Default::default(),
            rules: Default::default(),
        };
        let result = prover.run_selected(&self.state.focus.goals, selected, tactic);
        let Prover { elab, stuck, admitted, output, .. } = prover;
        (self.state.metas, outer.notes) = (elab.metas, elab.notes);
        // What a tactic chooses cannot change the statement.
        self.state.metas.doubts.truncate(doubts);
        match result {
            Ok(goals) => {
                self.state.focus.goals = goals;
                self.state.focus.retain(|goal| !self.state.metas.is_solved(goal));
                self.state.focus.leave_finished_focus();
                self.state.admitted.extend(admitted);
                if outer.notes.is_some() {
                    outer.metas = self.state.metas.clone();
                }
                Ok(output)
            }
            Err(error) => {
                outer.metas = self.state.metas.clone();
                self.state.metas.rollback(snapshot);
                // At a limit the goal may be huge.
                let is_shown = !error.is_undecided() || matches!(*error.kind, ErrorKind::Endless);
                let goal = stuck
                    .filter(|_| is_shown)
                    .map(|goal| show::sequent(outer, &goal.context, &goal.target));
                Err(Failure { error, goal })
            }
        }
    }

    fn failure(&self, elab: &mut Elab, error: Error, goal: Option<MetaId>) -> Failure {
        elab.metas = self.state.metas.clone();
        Failure { error, goal: goal.map(|goal| show::goal(elab, goal)) }
    }

    fn conclude(&self, elab: &mut Elab) -> Outcome<Term> {
        let left = self.state.focus.all_goals();
        if let Some(first) = left.first() {
            let count = if left.len() == 1 {
                "1 goal is".into()
            } else {
                format!("{} goals are", left.len())
            };
            return Err(self.failure(
                elab,
                Error::new(format!("The proof is not finished: {count} left.")),
                Some(*first),
            ));
        }
        if let Some(first) = self.state.admitted.first() {
            let error =
                Error::new("A goal was given up with `admit`. Prove it, or end with `Admitted`.");
            return Err(self.failure(elab, error, Some(*first)));
        }
        self.state.focus.check_closed()?;
        let term = self.term();
        match self.state.metas.unsolved(&term).first() {
            None => Ok(term),
            Some(hole) => {
                let error =
                    Error::new("An existential variable has no value. `Unshelve` makes it a goal.");
                Err(self.failure(elab, error, Some(*hole)))
            }
        }
    }
}

type Outcome<T> = std::result::Result<T, Failure>;

/// Whether Coq would accept the statement.
fn is_plain(elab: &Elab, context: &Context, statement: &Term) -> Result<bool> {
    if !elab.checker.has_oracle() {
        return Ok(true);
    }
    let checker = plain_checker(elab.checker);
    let mut plain = Elab::new(elab.globals, &checker);
    plain.metas = elab.metas.clone();
    Ok(!context.has_hypotheses()
        && plain.attempt(|plain| plain.check_typing(context, statement))?.is_some())
}

pub fn plain_checker(checker: &Checker) -> Checker {
    Checker::new(None, false, checker.strict, checker.limits.clone())
}
