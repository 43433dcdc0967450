//! Equations between data, by the theory. Each becomes an instance of a lemma, whose proof is the
//! builtin prover's certificate. Assumptions join the goal in stages, the costly ones last.

use super::algebra::{Algebra, Alien};
use super::exporter::Proof;
use super::problem::{Claim, Expr, Problem, Renumbering, Type};
use super::replay::{Replay, identity};
use super::terms::{Link, arguments_of, as_cast, call, reflexivity};
use super::typing::{Translator, is_data};
use super::{Reason, Result};
use crate::elab::same;
use crate::kernel::{Kind, Reference, Sort, Term, builtins};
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
struct Asking {
    algebra: Algebra,
    conclusion: Claim,
    /// Whether its two sides have yet to be compared part by part.
    compares_sides: bool,
    /// How many aliens have been related to the others.
    related: usize,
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

    /// Assumes what the source knows of an alien: its reduct, or the aliens that convert to it.
    fn relate(&mut self, goal: &mut Asking, alien: &Alien) -> Result<()> {
        let Asking { algebra, conclusion, compares_sides, related, .. } = goal;
        let equal = |other: Expr| Claim::Equal(alien.sort.clone(), [other, alien.expr.clone()]);
        let is_side =
            |it: &Alien| matches!(&conclusion, Claim::Equal(_, sides) if sides.contains(&it.expr));
        algebra.is_assuming = alien.is_assumed;
        if (*compares_sides || !is_side(alien))
            && let Some((simpler, proof)) = self.simplify(alien)?
        {
            let simpler = self.expr(algebra, &simpler, &alien.ty)?;
            algebra
                .assumptions
                .push((Claim::Equal(alien.sort.clone(), [alien.expr.clone(), simpler]), proof));
            return Ok(());
        }
        for other in &algebra.aliens[..*related] {
            let is_one_symbol = matches!((&alien.expr, &other.expr), (Expr::Apply(a, _), Expr::Apply(b, _)) if a == b);
            if other.sort == alien.sort
                && !is_one_symbol
                && (*compares_sides || !is_side(alien) || !is_side(other))
                && (!is_data(&alien.ty)
                    || resembles(&other.term, &alien.term)
                    || self.is_loose(other)?
                    || self.is_loose(alien)?)
                && let Some(links) = self.chain(&other.term, &alien.term)?
            {
                let proof = self.prove(&alien.ty, &other.term, &alien.term, &links)?;
                algebra.assumptions.push((equal(other.expr.clone()), proof));
            }
        }
        Ok(())
    }

    /// Whether an alien has a reduct that `simplify` cannot give, as its type is another.
    fn is_loose(&mut self, alien: &Alien) -> Result<bool> {
        let is_plain = matches!(alien.sort, Type::Nat)
            || alien.ty.spine().1.is_empty() && is_bare_inductive(&alien.ty);
        if as_cast(alien.term.spine().0).is_some() || is_plain {
            return Ok(!is_plain);
        }
        Ok(self.loosened(&alien.term)?.is_some())
    }

    /// A reduct of an alien in the source that has its type, and the proof that the two are equal.
    fn simplify(&mut self, alien: &Alien) -> Result<Option<(Term, Term)>> {
        if let Some([a, b]) = arguments_of(&alien.term, &builtins().mul)
            && self.is_constant(b)?
            && !self.is_constant(a)?
        {
            let proof = self.exporter.support.call("commute", [a, b]);
            return Ok(Some((call(&builtins().mul, [b, a]), proof)));
        }
        let (mut term, mut links) = (alien.term.clone(), Vec::<Link>::new());
        loop {
            let step = match self.uncast(&term, false)? {
                None => self.unstick(&term, false)?,
                step => step,
            };
            let Some((looser, more)) = step else { return Ok(None) };
            links.extend(more);
            let ty = self.type_of(&looser)?;
            if self.computes(&ty, &alien.ty)? {
                let proof = self.prove(&alien.ty, &alien.term, &looser, &links)?;
                return Ok(Some((self.tidy(&looser)?, proof)));
            }
            term = self.whnf(&looser)?;
        }
    }

    /// Whether the linear form of a number is a numeral.
    fn is_constant(&mut self, number: &Term) -> Result<bool> {
        Ok(self.numeral(number)?.is_some()
            || match self.constructed(number)?.as_ref().map(|it| it.spine().1) {
                Some([rest]) => self.is_constant(rest)?,
                other => other.is_some(),
            })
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

fn is_bare_inductive(ty: &Term) -> bool {
    matches!(ty.kind(), Kind::Global(Reference::Inductive(_)))
}

/// Whether two stuck terms may be convertible as they stand.
fn resembles(left: &Term, right: &Term) -> bool {
    let recurses = |it: &Term| super::stuck::decreasing(it).is_some();
    match (left.spine().0, right.spine().0) {
        (a, b) if let (Kind::Match(a), Kind::Match(b)) = (a.kind(), b.kind()) => {
            a.inductive == b.inductive
        }
        (a, b) if let (Kind::Global(a), Kind::Global(b)) = (a.kind(), b.kind()) => a == b,
        (a, b) => same(a, b) || recurses(a) && recurses(b),
    }
}
