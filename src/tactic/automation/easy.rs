//! Contradictions, and `easy`.

use crate::elab::{Error, Result, Typed};
use crate::kernel::{Kind, Term};
use crate::syntax::ast::{AutoKind, ConstructorChoice, Expr};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::logic::equality::Equation;

impl Prover<'_> {
    fn is_empty_type(&self, ty: &Term) -> Result<bool> {
        Ok(self
            .elab
            .as_family(ty)?
            .is_some_and(|family| family.inductive.constructors().len() == 0))
    }

    /// For a negation, what it denies.
    pub fn denied(&self, statement: &Term) -> Result<Option<Term>> {
        Ok(match self.elab.whnf(statement)?.kind() {
            Kind::Pi(binder, body) if body.loose() == 0 && self.is_empty_type(body)? => {
                Some(self.elab.fill(&binder.ty))
            }
            _ => None,
        })
    }

    pub fn exfalso(&mut self, goal: &Goal) -> Result<Goal> {
        self.reduce_to(goal, self.elab.known("False")?, |prover, proof| {
            prover.eliminate_empty(proof, &goal.target)
        })
    }

    pub fn contradiction(&mut self, goal: &Goal) -> Result<Goals> {
        let goal = self.intros(goal)?;
        self.plain_first(|prover| {
            for local in goal.context.locals().iter().rev() {
                if prover.is_empty_type(&local.binder.ty)? {
                    return prover.explode(&goal, local.into());
                }
                if let Some(denied) = prover.denied(&local.binder.ty)?
                    && let Some(proof) = prover.evident(&goal, &denied)?
                {
                    return prover.explode(&goal, Term::from(local).app([proof]));
                }
            }
            if prover.elab.is_contradictory(&goal.context)? {
                return prover.explode(&goal, prover.zero_is_not_one()?);
            }
            Err(Error::new("No two hypotheses contradict each other, and none is False."))
        })
    }

    /// A hypothesis for a statement, or its proof if it is `True` or a reflexive equation.
    pub fn evident(&mut self, goal: &Goal, statement: &Term) -> Result<Option<Term>> {
        if let Some(local) = self.find_assumption(goal, statement, false)? {
            return Ok(Some((&local).into()));
        }
        match self.elab.as_equation(statement)? {
            Some([ty, left, right]) => {
                let holds = self.elab.convertible(
                    &goal.context,
                    &left,
                    &right,
                    crate::kernel::Strength::Hypotheses,
                )?;
                Ok(holds.then(|| Equation::reflexive(&ty, &left).proof))
            }
            None => self.as_known("True", statement).map(|_| self.elab.known("I")).transpose(),
        }
    }

    /// Uses a proof of `False`, or of a negation, whose premises become goals.
    pub fn contradiction_with(&mut self, goal: &Goal, expr: &Expr) -> Result<Goals> {
        let (goal, proof, conditions) = self.subject(goal, expr)?;
        if self.is_empty_type(&proof.ty)? {
            self.explode(&goal, proof.term)?;
            return self.for_each(conditions, |prover, goal| {
                Ok(prover
                    .attempt(|prover| prover.assumption(goal, false))?
                    .unwrap_or_else(|| vec![goal.clone()]))
            });
        }
        match self.find_assumption(&goal, &self.known("not", &[&proof.ty])?, false)? {
            Some(denial) => {
                self.explode(&goal, Term::from(&denial).app([proof.term])).map(|_| conditions)
            }
            None => Err(Error::new("No hypothesis denies ").term(&proof.ty).text(".")),
        }
    }

    pub fn absurd(&mut self, goal: &Goal, statement: &Expr) -> Result<Goals> {
        let statement = self.check_statement(goal, statement)?;
        let denial = self.new_goal(&goal.context, self.known("not", &[&statement])?);
        let proof = self.new_goal(&goal.context, statement);
        self.explode(goal, denial.proof().app([proof.proof()]))?;
        Ok(vec![denial, proof])
    }

    /// Swaps a hypothesis and the goal, negating both.
    pub fn contradict(&mut self, goal: &Goal, local: &Hypothesis) -> Result<Goals> {
        let statement = self.statement(local);
        if self.is_empty_type(&statement)? {
            return self.explode(goal, local.into());
        }
        let mut next = self.clear_unused(goal, std::slice::from_ref(local));
        if self.denied(&goal.target)?.is_some() {
            next = self.intro(&next, Some(&local.binder.name))?.0;
        }
        let target = next.target.clone();
        let next = match self.denied(&statement)? {
            Some(denied) => self.reduce_to(&next, denied, |prover, proof| {
                prover.eliminate_empty(Term::from(local).app([proof]), &target)
            }),
            None => self.reduce_to(&next, self.known("not", &[&statement])?, |prover, proof| {
                prover.eliminate_empty(proof.app([local.into()]), &target)
            }),
        };
        Ok(vec![next?])
    }

    pub fn solves(
        &mut self,
        goal: &Goal,
        run: impl FnOnce(&mut Self, &Goal) -> Result<Goals>,
    ) -> Result<bool> {
        self.succeeds(|prover| Ok(run(prover, goal)?.is_empty()))
    }

    fn trivial(&mut self, goal: &Goal) -> Result<Goals> {
        self.auto(goal, AutoKind::Trivial, None, &[], &[])
    }

    pub fn easy(&mut self, goal: &Goal) -> Result<Goals> {
        self.plain_first(|prover| {
            if prover.is_immediate(goal)? || prover.is_easy(goal, goal.context.locals())? {
                return Ok(Vec::new());
            }
            prover.stuck = Some(goal.clone());
            Err(Error::new("`easy` cannot solve this goal."))
        })
    }

    fn is_immediate(&mut self, goal: &Goal) -> Result<bool> {
        Ok(self.solves(goal, Self::trivial)?
            || self.solves(goal, Self::reflexivity)?
            || self.solves(goal, |prover, goal| {
                prover.symmetry(goal).and_then(|goal| prover.trivial(&goal))
            })?
            || self.solves(goal, Self::contradiction)?
            || self.solves(goal, |prover, goal| prover.discriminate(goal, None))?)
    }

    /// Splits the conjunctions among the `new` hypotheses and inverts the rest, then works on the
    /// goal.
    fn is_easy(&mut self, goal: &Goal, mut new: Vec<Hypothesis>) -> Result<bool> {
        self.charge(goal)?;
        let mut goal = goal.clone();
        while let Some(local) = new.pop() {
            let proof = Typed { term: (&local).into(), ty: self.statement(&local) };
            if self.as_known("and", &proof.ty).is_some() {
                for part in self.conjuncts(&proof)? {
                    let next = self.add_premise(&goal, &part.ty, part.term);
                    let (next, local) = self.intro(&next, None)?;
                    new.push(local);
                    goal = next;
                }
            } else if self.may_be_empty(&proof.ty)?
                && self.solves(&goal, |prover, goal| prover.invert(goal, &proof, None, false))?
            {
                return Ok(true);
            }
        }
        if self.is_immediate(&goal)? {
            return Ok(true);
        }
        if let Some((next, local)) = self.attempt(|prover| prover.intro(&goal, None))? {
            return self.is_easy(&next, vec![local]);
        }
        let Some(parts) =
            self.attempt(|prover| prover.construct(&goal, ConstructorChoice::Split))?
        else {
            return Ok(false);
        };
        for part in &parts {
            if !self.is_easy(part, Vec::new())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether inversion could find that a type has no case.
    fn may_be_empty(&self, ty: &Term) -> Result<bool> {
        Ok(self.elab.as_family(ty)?.is_some_and(|family| {
            !family.indices.is_empty() || family.inductive.constructors().len() == 0
        }))
    }
}
