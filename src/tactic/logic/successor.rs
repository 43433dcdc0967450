//! Numbers such as `n + 1`, which are successors only modulo the theory.

use super::equality::Equation;
use crate::elab::{Context, Origin, Result, arguments_of, as_constructor, same};
use crate::kernel::{Kind, Reference, Strength, Term, builtins};
use crate::syntax::ast::Location;
use crate::tactic::Prover;
use crate::tactic::engine::goal::Goal;
use crate::tactic::terms::normalize::definition_of;
use crate::tactic::terms::occurrences::try_map;
use crate::tactic::terms::pattern::is_theory_term;

fn is_sum_or_product(term: &Term) -> bool {
    [&builtins().add, &builtins().mul].iter().any(|head| arguments_of(term, head).is_some())
}

/// Whether an argument, at any depth, is a sum or a product of variables.
fn has_open_arithmetic(term: &Term) -> bool {
    let mut open = term.spine().1.iter().filter(|arg| arg.newest_local() > 0);
    open.any(|arg| is_sum_or_product(arg) || has_open_arithmetic(arg))
}

/// What a match or a recursive function at the head waits for.
fn blocker(term: &Term) -> Option<&Term> {
    let (head, args) = term.spine();
    match head.kind() {
        Kind::Match(case) => Some(&case.scrutinee),
        Kind::Global(Reference::Constant(constant)) if !is_theory_term(term) => {
            constant.recursion().and_then(|(_, position)| args.get(position))
        }
        _ => None,
    }
}

fn replace_argument(term: &Term, old: &Term, new: &Term) -> Result<Term> {
    match term.kind() {
        _ if same(term, old) => Ok(new.clone()),
        Kind::App(..) => try_map(term, |child| replace_argument(child, old, new)),
        _ => Ok(term.clone()),
    }
}

impl Prover<'_> {
    /// The number as `S k`, if it takes the theory to see that it is one.
    fn as_successor(&mut self, context: &Context, term: &Term) -> Result<Option<Term>> {
        let symbols = builtins();
        if !self.uses_theory() || term.loose() > 0 || term.has_meta() {
            return Ok(None);
        }
        let reduced = self.elab.whnf(term)?;
        if !is_sum_or_product(&reduced) {
            return Ok(None);
        }
        let smaller = self.elab.new_meta(context, symbols.nat.clone().into(), Origin::Internal);
        let successor = Term::from(symbols.succ.clone()).app([smaller]);
        let holds = self.elab.unify(&Context::default(), &successor, &reduced)?;
        Ok(Some(self.elab.fill(&successor)).filter(|successor| holds && !successor.has_meta()))
    }

    /// The equation with `S` at the head of both sides, if the theory can put it there.
    pub fn between_successors(
        &mut self,
        context: &Context,
        equation: Equation,
    ) -> Result<Equation> {
        let mut sides = Vec::new();
        for side in [&equation.left, &equation.right] {
            sides.extend(match as_constructor(&self.elab.whnf(side)?) {
                Some(_) => Some(side.clone()),
                None => self.as_successor(context, side)?,
            });
        }
        Ok(match <[Term; 2]>::try_from(sides) {
            Ok([left, right]) => Equation { left, right, ..equation },
            Err(_) => equation,
        })
    }

    /// Writes as `S k` the numbers on which a match or a recursive function is stuck, so that
    /// reduction can go on.
    pub fn expose_successors(&mut self, goal: &Goal, location: &Location) -> Result<Goal> {
        let mut goal = goal.clone();
        if !self.uses_theory() {
            return Ok(goal);
        }
        for local in self.located(&goal, location)? {
            if local.value.is_none()
                && !local.binder.restricted
                && self.user_of(&goal, &local).is_none()
                && let Some(statement) = self.with_successors(&goal, &self.statement(&local))?
            {
                goal = self.replace_hypothesis(&goal, &local, &statement, (&local).into())?;
            }
        }
        if location.goal
            && let Some(target) = self.with_successors(&goal, &goal.target)?
        {
            goal = self.cast(&goal, target);
        }
        Ok(goal)
    }

    fn with_successors(&mut self, goal: &Goal, statement: &Term) -> Result<Option<Term>> {
        let exposed = self.expose_in(&goal.context, statement)?;
        let differs = !same(&exposed, statement)
            && self.elab.convertible(&goal.context, statement, &exposed, Strength::Theory)?;
        Ok(differs.then_some(exposed))
    }

    fn expose_in(&mut self, context: &Context, term: &Term) -> Result<Term> {
        self.elab.tick()?;
        if matches!(term.spine().0.kind(), Kind::Meta(..)) {
            return Ok(term.clone());
        }
        let blocker = blocker(term);
        let exposed = try_map(term, |child| {
            if blocker.is_some_and(|blocker| blocker.is(child))
                && let Some(successor) = self.as_successor(context, child)?
            {
                return Ok(successor);
            }
            self.expose_in(context, child)
        })?;
        if blocker.is_some() { Ok(exposed) } else { self.expose_to_definition(context, exposed) }
    }

    /// Exposes the arguments that a definition such as `pred` is stuck on once it is unfolded.
    fn expose_to_definition(&mut self, context: &Context, mut term: Term) -> Result<Term> {
        let mut goes_on = term.loose() == 0
            && !is_theory_term(&term)
            && definition_of(&self.elab, term.spine().0).is_some();
        while goes_on && has_open_arithmetic(&term) {
            let mut stuck = self.elab.whnf(&term)?;
            if blocker(&stuck).is_none() {
                break;
            }
            while let Some(inner) = blocker(&stuck).cloned() {
                // A recursive function would take `n + 1000` apart to the end.
                goes_on &= matches!(stuck.spine().0.kind(), Kind::Match(_));
                stuck = self.elab.whnf(&inner)?;
            }
            let Some(successor) = self.as_successor(context, &stuck)? else { break };
            let exposed = replace_argument(&term, &stuck, &successor)?;
            goes_on &= !same(&exposed, &term);
            term = exposed;
        }
        Ok(term)
    }
}
