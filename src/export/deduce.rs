//! Equations between data, by the theory. Each becomes an instance of a lemma, whose proof is the
//! builtin prover's certificate. Assumptions join the goal in stages, the costly ones last.

use super::algebra::Algebra;
use super::exporter::Proof;
use super::problem::{Claim, Problem, Renumbering};
use super::replay::{Replay, identity};
use super::terms::{arguments_of, reflexivity};
use super::typing::{Translator, is_data};
use super::{Reason, Result};
use crate::kernel::{Reference, Sort, Term, builtins};
use crate::reconstruct::{Outcome, prove};
use std::time::{Duration, Instant};

/// The time that the prover has for one goal.
const PATIENCE: Duration = Duration::from_secs(60);

/// What is known of a problem.
#[derive(Clone)]
pub enum Solution {
    None,
    /// Its certificate uses only the assumptions at these places.
    Needs(Vec<usize>),
    /// The lemma, and the types of objects for which it takes a decider.
    Lemma(Reference, Vec<usize>),
}

/// How hard a goal is tried.
#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    /// Under the hypotheses, with its aliens as they are.
    Glance,
    /// In full, but the two sides have been compared part by part already.
    Rest,
    All,
}

/// A goal that is being asked.
pub struct Asking {
    pub algebra: Algebra,
    pub conclusion: Claim,
    /// Whether its two sides have yet to be compared part by part.
    pub compares_sides: bool,
    /// How many aliens have been related to the others.
    pub related: usize,
    /// How many assumptions it was last asked with.
    asked: Option<usize>,
}

impl Translator<'_, '_, '_> {
    pub fn has_laws(&self) -> bool {
        self.nesting == 0 && self.laws.is_in_force()
    }

    pub fn has_assumptions(&self) -> bool {
        self.has_laws() || !self.hypotheses().is_empty()
    }

    pub fn deduce(
        &mut self,
        left: &Term,
        right: &Term,
        ty: &Term,
        effort: Effort,
    ) -> Result<Option<Term>> {
        self.spend()?;
        let folded = if self.has_laws() { self.folded() } else { Vec::new() };
        let mut algebra = Algebra { folded, ..Algebra::default() };
        let conclusion = self.equation(&mut algebra, ty, [left, right])?;
        if matches!(&conclusion, Claim::Equal(_, [a, b]) if a == b) {
            return Ok(Some(reflexivity(ty, left)));
        }
        let compares_sides = effort == Effort::All;
        let mut goal = Asking { algebra, conclusion, compares_sides, related: 0, asked: None };
        let hypotheses = self.hypotheses();
        for hypothesis in &hypotheses {
            self.assume(&mut goal.algebra, hypothesis.into(), hypothesis.binder.ty.clone())?;
        }
        if effort == Effort::Glance {
            return self.ask(&mut goal);
        } else if let Some(proof) = self.ask_twice(&mut goal)? {
            return Ok(Some(proof));
        }
        for proof in self.known.clone() {
            let ty = self.type_of(&proof)?;
            let is_of_data = |it: &[Term]| it.first().is_some_and(is_data);
            if arguments_of(&ty, &builtins().eq).is_some_and(is_of_data) {
                self.assume(&mut goal.algebra, proof, ty)?;
            }
        }
        // Their aliens came with casts that are off now, and need no comparison.
        goal.related = goal.algebra.aliens.len();
        if let Some(proof) = self.ask(&mut goal)? {
            return Ok(Some(proof));
        }
        let has_calls = goal.algebra.symbols.iter().any(|it| it.1.len() > 1);
        if self.has_laws() || self.nesting == 0 && has_calls && !hypotheses.is_empty() {
            for (proof, ty) in self.instances([left, right], ty)? {
                self.assume(&mut goal.algebra, proof, ty)?;
            }
        }
        self.ask_twice(&mut goal)
    }

    fn assume(&mut self, algebra: &mut Algebra, proof: Term, ty: Term) -> Result<()> {
        let (proof, ty) = self.nested(1, |this| this.expose((proof, ty)))?;
        algebra.is_assuming = true;
        if self.sort_of(&ty)? == Sort::Prop {
            let claim = self.claim(algebra, &ty)?;
            let is_trivial = matches!(&claim, Claim::Equal(_, [a, b]) if a == b);
            if !is_trivial && algebra.assumptions.iter().all(|it| it.0 != claim) {
                algebra.assumptions.push((claim, proof));
            }
        }
        Ok(())
    }

    /// Asks the goal, and then again with what relates its aliens.
    fn ask_twice(&mut self, goal: &mut Asking) -> Result<Option<Term>> {
        if let Some(proof) = self.ask(goal)? {
            return Ok(Some(proof));
        }
        while let Some(alien) = goal.algebra.aliens.get(goal.related).cloned() {
            let known = self.known.len();
            self.nested(u32::from(alien.is_assumed), |this| this.relate(goal, &alien))?;
            self.known.truncate(known);
            goal.related += 1;
        }
        self.ask(goal)
    }

    fn ask(&mut self, goal: &mut Asking) -> Result<Option<Term>> {
        let all = &goal.algebra.assumptions;
        if goal.asked.replace(all.len()) == Some(all.len()) {
            return Ok(None);
        }
        let mut used = Vec::from_iter(all);
        used.sort_by_key(|it| !matches!(it.0, Claim::Equal(..)));
        self.instance(goal, &used, true)
    }

    /// The lemma for a goal under some of its assumptions, applied to all that it takes.
    fn instance(
        &mut self,
        goal: &Asking,
        used: &[&(Claim, Term)],
        prunes: bool,
    ) -> Result<Option<Term>> {
        let Asking { algebra, conclusion, .. } = goal;
        let mut met = Renumbering::default();
        let conclusion = met.claim(conclusion);
        let assumptions = used.iter().map(|it| met.claim(&it.0)).collect();
        let functions = Vec::from_iter(met.symbols.iter().map(|&it| &algebra.symbols[it]));
        let symbols =
            functions.iter().map(|it| it.1.iter().map(|ty| met.ty(ty)).collect()).collect();
        let types = Vec::from_iter(met.objects.iter().map(|&it| algebra.objects[it].clone()));
        let deciders = types.iter().map(|it| self.decider(it)).collect::<Result<Vec<_>>>()?;
        let objects = deciders.iter().map(Option::is_some).collect();
        match self.solve(Problem { objects, symbols, assumptions, conclusion }, prunes)? {
            Solution::None => Ok(None),
            Solution::Needs(places) => {
                // The prover chooses the instances of its schemas by the terms that it sees.
                let fewer = Vec::from_iter(places.iter().map(|&it| used[it]));
                match self.instance(goal, &fewer, false)? {
                    None => self.instance(goal, used, false),
                    proof => Ok(proof),
                }
            }
            Solution::Lemma(lemma, decided) => {
                let args = types.into_iter().chain(functions.iter().map(|it| it.0.clone()));
                let args = args.chain(decided.iter().filter_map(|&it| deciders[it].clone()));
                Ok(Some(Term::from(lemma).app(args.chain(used.iter().map(|it| it.1.clone())))))
            }
        }
    }

    fn solve(&mut self, problem: Problem, prunes: bool) -> Result<Solution> {
        let key = (self.home, problem);
        match self.exporter.solutions.get(&key) {
            Some(Solution::Needs(_)) if !prunes => {}
            Some(known) => return Ok(known.clone()),
            None => {}
        }
        let solution = self.search(&key.1, prunes)?;
        self.exporter.solutions.insert(key, solution.clone());
        Ok(solution)
    }

    fn search(&mut self, problem: &Problem, prunes: bool) -> Result<Solution> {
        let (text, decided) = match identity(problem) {
            Some(text) if problem.assumptions.is_empty() => (text, Vec::new()),
            Some(_) if prunes => return Ok(Solution::Needs(Vec::new())),
            _ => {
                let goal = problem.goal().ok_or_else(Reason::lost)?;
                let replay = match prove(&goal, Instant::now() + PATIENCE) {
                    Outcome::Proved(certificate) => Replay::new(problem, &goal, certificate),
                    Outcome::Refuted => return Ok(Solution::None),
                    Outcome::GaveUp => {
                        return Err(Reason::new("the builtin prover gave up on one of its goals"));
                    }
                };
                let used = replay.assumptions();
                if prunes && used.len() < problem.assumptions.len() {
                    return Ok(Solution::Needs(used));
                }
                replay.write()?
            }
        };
        let statement = problem.statement(&decided, self.exporter.support.global("decidable"));
        Ok(Solution::Lemma(self.exporter.lemma(self.home, statement, Proof::Text(text))?, decided))
    }
}
