//! Unification modulo the theory. Whatever has no holes goes to the kernel's conversion.

mod arithmetic;
mod assign;
mod inverse;
mod lists;
mod structural;

pub(super) use assign::replace_subterms;

use super::{Context, Elab, Error, ErrorKind, Result};
use crate::kernel::{self, Kind, Limit, MetaId, Strength, Term};
use crate::probe::Probe;
use crate::syntax::ast::Span;

const STEPS_BEFORE_PRESUMING: u64 = 200_000;

/// An equation to solve.
#[derive(Clone, Debug)]
pub struct Problem {
    context: Context,
    left: Term,
    right: Term,
    /// The sides are types, and the left may be a subtype of the right.
    cumulative: bool,
    strength: Strength,
    /// What to report if the problem is postponed and then fails.
    blame: Option<Error>,
}

impl Problem {
    fn new(context: &Context, left: &Term, right: &Term, strength: Strength) -> Problem {
        let (context, left, right) = (context.clone(), left.clone(), right.clone());
        Problem { context, left, right, cumulative: false, strength, blame: None }
    }

    fn of_types(context: &Context, actual: &Term, expected: &Term) -> Problem {
        Problem {
            cumulative: true,
            ..Problem::new(context, actual, expected, Strength::Hypotheses)
        }
    }

    /// The same problem with its sides reduced or rewritten.
    fn with_sides(&self, left: &Term, right: &Term) -> Problem {
        Problem { cumulative: self.cumulative, ..self.part(left, right) }
    }

    /// The problem of two corresponding subterms.
    fn part(&self, left: &Term, right: &Term) -> Problem {
        Problem::new(&self.context, left, right, self.strength)
    }
}

/// Whether a term is a hole applied to a compound argument that is itself not known yet.
fn is_premature(term: &Term) -> bool {
    let is_unknown = |arg: &Term| arg.has_meta() && assign::flexible(arg).is_none();
    assign::flexible(term).is_some() && term.spine().1.iter().any(is_unknown)
}

/// What to do with a problem that has several solutions, or that waits for a hole.
#[derive(Clone, Copy, PartialEq)]
enum Doubt {
    Postpone,
    Guess,
}

impl Elab<'_> {
    /// Makes two terms convertible by solving holes. On failure nothing is solved.
    pub fn unify(&mut self, context: &Context, left: &Term, right: &Term) -> Result<bool> {
        self.unify_now(vec![Problem::new(context, left, right, Strength::Hypotheses)])
    }

    /// As `unify`, for types: `actual` may be a subtype of `expected`.
    pub fn unify_types(
        &mut self,
        context: &Context,
        actual: &Term,
        expected: &Term,
    ) -> Result<bool> {
        self.unify_now(vec![Problem::of_types(context, actual, expected)])
    }

    /// Unifies two lists together, so that a later pair can settle an earlier one.
    /// With `Strength::Computation` no solver is asked.
    pub fn unify_all(
        &mut self,
        context: &Context,
        left: &[Term],
        right: &[Term],
        strength: Strength,
    ) -> Result<bool> {
        let problems = left
            .iter()
            .zip(right)
            .map(|(left, right)| Problem::new(context, left, right, strength));
        Ok(left.len() == right.len() && self.unify_now(problems.collect())?)
    }

    fn unify_now(&mut self, problems: Vec<Problem>) -> Result<bool> {
        let outer = std::mem::take(&mut self.metas.postponed);
        let solved = self.speculate(|elab| {
            for problem in &problems {
                if !elab.solve(problem, Doubt::Postpone)? {
                    return Ok(false);
                }
            }
            Ok(elab.resume(Doubt::Guess)?.is_none())
        });
        self.metas.postponed = outer;
        solved
    }

    /// Unifies the type of a term with the type asked of it, postponing what is in doubt.
    pub(super) fn fits(
        &mut self,
        context: &Context,
        term: &Term,
        actual: &Term,
        expected: &Term,
        span: Span,
    ) -> Result<bool> {
        if self.pattern.is_some() {
            return Ok(true);
        }
        let before = self.metas.postponed.len();
        let problem = Problem::of_types(context, actual, expected);
        let fits = self.speculate(|elab| elab.solve(&problem, Doubt::Postpone))?;
        if self.metas.postponed.len() > before {
            let blame = self.mismatch(context, Some(term), actual, expected).at(span);
            for problem in &mut self.metas.postponed[before..] {
                problem.blame = Some(blame.clone());
            }
        }
        Ok(fits)
    }

    /// Solves every postponed problem, guessing where it must.
    pub fn settle(&mut self) -> Result<()> {
        self.resolve_instances(false)?;
        let failed = self.resume(Doubt::Guess)?;
        self.report(failed)?;
        self.resolve_instances(true)
    }

    /// Runs `elaborate`, then solves the problems it postponed. Those that no guess solves yet
    /// stay postponed.
    pub(super) fn settling<T>(
        &mut self,
        elaborate: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = std::mem::take(&mut self.metas.postponed);
        let (waiting, first_hole) = (self.tactic_holes.len(), self.metas.next_id());
        self.applications += 1;
        let result = elaborate(self);
        self.applications -= 1;
        let result = result.and_then(|value| {
            self.retry()?;
            if self.applications == 0 {
                self.resolve_instances(false)?;
            }
            // A later argument of the enclosing application may tell how `?a + ?b` is to be split.
            let waits = self.applications > 0
                && self.metas.postponed.iter().any(|problem| {
                    self.is_ambiguous(&self.fill(&problem.left))
                        || self.is_ambiguous(&self.fill(&problem.right))
                        || [&problem.left, &problem.right]
                            .iter()
                            .any(|side| is_premature(&self.fill(side)))
                });
            if waits {
                self.metas
                    .postponed
                    .clone()
                    .iter()
                    .try_for_each(|it| self.doubt_split(it, false))?;
            }
            if !self.metas.postponed.is_empty() && !waits {
                self.speculate(|elab| Ok(elab.resume(Doubt::Guess)?.is_none()))?;
            }
            if self.applications == 0 {
                self.run_embedded(waiting)?;
                self.show_restricted(first_hole)?;
            }
            Ok(value)
        });
        if result.is_err() {
            self.tactic_holes.truncate(waiting);
        }
        self.metas.postponed.splice(0..0, outer);
        result
    }

    /// Elaborates a term whose type is needed at once, and cannot wait for later arguments.
    pub(super) fn outside_arguments<T>(&mut self, elaborate: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.applications);
        let result = elaborate(self);
        self.applications = outer;
        result
    }

    /// Retries the postponed problems, and guesses nothing.
    pub(super) fn retry(&mut self) -> Result<()> {
        let failed = self.resume(Doubt::Postpone)?;
        self.report(failed)
    }

    /// Reports a postponed problem that no guess solves, if nothing outside can still help it: its
    /// holes are all from `first_hole` on, and none is in `ty`.
    pub(super) fn check_hopeless(&mut self, first_hole: MetaId, ty: &Term) -> Result<()> {
        if self.metas.postponed.is_empty() {
            return Ok(());
        }
        let snapshot = self.metas.snapshot();
        let failed = self.resume(Doubt::Guess)?;
        self.metas.rollback(snapshot);
        let escaping = self.unsolved(ty);
        self.report(failed.filter(|problem| {
            let holes = [self.unsolved(&problem.left), self.unsolved(&problem.right)].concat();
            holes.iter().all(|hole| *hole >= first_hole && !escaping.contains(hole))
        }))
    }

    fn report(&self, failed: Option<Problem>) -> Result<()> {
        let Some(problem) = failed else { return Ok(()) };
        Err(match problem.blame {
            Some(Error { span, kind }) => match *kind {
                ErrorKind::Mismatch { context, term, actual, expected } => {
                    Error { span, ..self.mismatch(&context, term.as_ref(), &actual, &expected) }
                }
                _ => Error { span, kind },
            },
            None => self.mismatch(&problem.context, None, &problem.left, &problem.right),
        })
    }

    /// Retries the postponed problems while that solves holes, and gives the one that fails.
    fn resume(&mut self, last_resort: Doubt) -> Result<Option<Problem>> {
        let mut stalled = false;
        while !self.metas.postponed.is_empty() {
            let solved = self.metas.solved_count();
            let mut doubt = if stalled { Doubt::Guess } else { Doubt::Postpone };
            for problem in std::mem::take(&mut self.metas.postponed) {
                let before = self.metas.postponed.len();
                if doubt == Doubt::Guess {
                    self.doubt_split(&problem, true)?;
                }
                if !self.speculate(|elab| elab.solve(&problem, doubt))? {
                    return Ok(Some(problem));
                }
                for part in &mut self.metas.postponed[before..] {
                    part.blame.clone_from(&problem.blame);
                }
                doubt = Doubt::Postpone;
            }
            stalled = self.metas.solved_count() == solved;
            if stalled && last_resort == Doubt::Postpone {
                break;
            }
        }
        Ok(None)
    }

    /// Remembers a split that its own application leaves open. It deserves a warning if it ends up
    /// otherwise than it is written, or if it `is_guessed` and is not written as a split at all.
    fn doubt_split(&mut self, problem: &Problem, is_guessed: bool) -> Result<()> {
        let Some(span) = problem.blame.as_ref().and_then(|blame| blame.span) else { return Ok(()) };
        let (mut pattern, mut whole) = (self.fill(&problem.left), self.fill(&problem.right));
        if !self.is_ambiguous(&pattern) {
            std::mem::swap(&mut pattern, &mut whole);
        }
        if !self.is_ambiguous(&pattern) {
            return Ok(());
        }
        let (holes, snapshot) = (self.unsolved(&pattern), self.metas.snapshot());
        let plain = Problem { strength: Strength::Computation, ..problem.clone() };
        let as_written = self.solve(&plain, Doubt::Guess)?.then(|| {
            holes.into_iter().map(|hole| (hole, self.fill(&super::meta_term(hole)))).collect()
        });
        self.metas.rollback(snapshot);
        if as_written.is_some() != is_guessed {
            let context = problem.context.clone();
            self.metas.doubts.push(super::doubts::Doubt::Split {
                span,
                context,
                pattern,
                whole,
                as_written,
            });
        }
        Ok(())
    }

    /// Undoes what `run` solved if it says no.
    fn speculate(&mut self, run: impl FnOnce(&mut Self) -> Result<bool>) -> Result<bool> {
        let snapshot = self.metas.snapshot();
        let solved = run(self)?;
        if !solved {
            self.metas.rollback(snapshot);
        }
        Ok(solved)
    }

    fn postpone(&mut self, problem: &Problem) -> Result<bool> {
        self.metas.postponed.push(problem.clone());
        Ok(true)
    }

    /// Asks the kernel something under the restricted hypotheses of a context.
    pub fn probe<T>(&self, context: &Context, ask: impl FnOnce(&Probe) -> T) -> T {
        ask(&Probe { checker: self.checker, hypotheses: &context.hypotheses(), holes: &self.metas })
    }

    /// Whether two terms are convertible as they stand, with their unsolved holes opaque.
    pub fn convertible(
        &self,
        context: &Context,
        left: &Term,
        right: &Term,
        strength: Strength,
    ) -> Result<bool> {
        self.converts(&Problem::new(context, left, right, strength))
    }

    fn converts(&self, problem: &Problem) -> Result<bool> {
        let (left, right) = (self.fill(&problem.left), self.fill(&problem.right));
        let ask =
            |probe: &Probe| probe.convert(&left, &right, problem.cumulative, problem.strength);
        if super::same(&left, &right) {
            return Ok(true);
        }
        let Some(presumed) = self.presumed.filter(|_| !left.has_meta() && !right.has_meta()) else {
            return Ok(self.probe(&problem.context, ask)?);
        };
        let mut checker = self.checker.clone();
        checker.limits.steps = checker.limits.steps.min(STEPS_BEFORE_PRESUMING);
        match self.probe(&problem.context, |probe| ask(&Probe { checker: &checker, ..*probe })) {
            Err(kernel::Error::Limit(Limit::Steps)) => {
                presumed.set(true);
                Ok(true)
            }
            verdict => Ok(verdict?),
        }
    }

    /// Leaves two instances of one family to the kernel, which would else repeat their comparison.
    /// With no hole in them there is nothing to learn, and no coercion leads from one to the other.
    pub(super) fn presumes_to_fit(&self, actual: &Term, expected: &Term) -> bool {
        let Some(presumed) = self.presumed.filter(|_| !self.has_matched) else {
            return false;
        };
        let (actual, expected) = (self.fill(actual), self.fill(expected));
        let is_one_family = matches!(
            (actual.spine().0.kind(), expected.spine().0.kind()),
            (Kind::Global(a), Kind::Global(b)) if a == b && a.transparent_body().is_none()
        );
        let presumes = is_one_family
            && !actual.has_meta()
            && !expected.has_meta()
            && !super::same(&actual, &expected);
        presumed.set(presumed.get() || presumes);
        presumes
    }

    /// Whether the restricted hypotheses contradict each other.
    pub fn is_contradictory(&self, context: &Context) -> Result<bool> {
        let (zero, one) = (super::numeral(0u32), super::numeral(1u32));
        Ok(context.has_hypotheses()
            && self.convertible(context, &zero, &one, Strength::Hypotheses)?)
    }

    /// The error for two terms, or the two types of a term, that do not unify.
    pub fn mismatch(
        &self,
        context: &Context,
        term: Option<&Term>,
        actual: &Term,
        expected: &Term,
    ) -> Error {
        let (actual, expected) = (self.fill(actual), self.fill(expected));
        let term = term.map(|term| self.fill(term));
        ErrorKind::Mismatch { context: context.clone(), term, actual, expected }.into()
    }
}
