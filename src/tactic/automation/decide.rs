//! `decide equality`

use crate::elab::{Error, Result, Typed, as_constructor, same};
use crate::kernel::Term;
use crate::syntax::ast::{AutoKind, ConstructorChoice};
use crate::tactic::Prover;
use crate::tactic::elimination::eliminate::Options;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::logic::equality::Equation;

/// A goal `{left = right} + {left <> right}`, with `\/`, or with its halves swapped.
struct Decision {
    connective: Term,
    left: Term,
    right: Term,
    /// The constructors for the equation and for its negation.
    choices: [ConstructorChoice; 2],
}

impl Prover<'_> {
    fn as_decision(&self, goal: &Goal) -> Result<Decision> {
        use ConstructorChoice::{Left, Right};
        let target = self.elab.whnf(&goal.target)?;
        if let Some([a, b]) = self.as_known("sumbool", &target).or(self.as_known("or", &target)) {
            for (half, choices) in [(a, [Left, Right]), (b, [Right, Left])] {
                if let Some([_, left, right]) = self.elab.as_equation(half)? {
                    let connective = target.spine().0.clone();
                    return Ok(Decision { connective, left, right, choices });
                }
            }
        }
        Err(Error::new("`decide equality` needs a goal of the form `{x = y} + {x <> y}`."))
    }

    pub fn decide_equality(&mut self, goal: &Goal) -> Result<Goals> {
        let goal = self.intros_through_definitions(goal)?;
        let Decision { left, right, .. } = self.as_decision(&goal)?;
        let ty = self.elab.type_of(&left)?;
        let general =
            self.generalize_term(&goal, Typed { term: right, ty: ty.clone() }, None, &[])?;
        let options = Options { bare: true, ..Options::default() };
        let subject = Typed { term: left, ty: ty.clone() };
        let cases =
            self.eliminate_term(&general, &subject, Options { inductive: true, ..options })?;
        let cases = self.for_each(cases, |prover, case| {
            let case = prover.intros(case)?;
            let right = Typed { term: prover.as_decision(&case)?.right, ty: ty.clone() };
            prover.eliminate_term(&case, &right, Options::default())
        })?;
        self.for_each(cases, |prover, case| prover.compare_fields(case, 0))
    }

    /// Decides the fields from `position` on. Those that `auto` cannot decide are left as goals.
    fn compare_fields(&mut self, goal: &Goal, position: usize) -> Result<Goals> {
        let Decision { connective, left, right, choices: [equal, apart] } =
            self.as_decision(goal)?;
        let conclude = |prover: &mut Self, goal: &Goal, choice| {
            let goals = prover.construct(goal, choice)?;
            prover.for_each(goals, Self::congruence)
        };
        let (x, y) = match (as_constructor(&left), as_constructor(&right)) {
            (Some((c, xs)), Some((d, ys))) if c.index() == d.index() => {
                match xs.into_iter().zip(ys).filter(|(x, y)| !same(x, y)).nth(position) {
                    Some(fields) => fields,
                    None => return conclude(self, goal, equal),
                }
            }
            _ => return conclude(self, goal, apart),
        };
        let equation = Equation::statement(&self.elab.type_of(&x)?, &x, &y);
        let mut halves = [equation.clone(), self.known("not", &[&equation])?];
        let is_swapped = equal == ConstructorChoice::Right;
        halves.rotate_left(usize::from(is_swapped));
        let side = self.new_goal(&goal.context, connective.app(halves));
        let subject = Typed { term: side.proof(), ty: side.target.clone() };
        let mut cases = self.eliminate_term(goal, &subject, Options::default())?;
        cases.rotate_left(usize::from(is_swapped));
        conclude(self, &cases[1], apart)?;
        let later = self.compare_fields(&cases[0], position + 1)?;
        Ok([later, self.auto(&side, AutoKind::Auto, None, &[], &[])?].concat())
    }
}
