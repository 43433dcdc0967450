//! Coq's way with `dependent induction` and `dependent destruction`: an equation for each index
//! that is no variable, and in each case the solving of those equations.

use super::eliminate::Options;
use super::injection::Consequences;
use crate::elab::{Error, Result, Typed, as_local, meta_term, same, variable};
use crate::kernel::{Binder, Kind, Name, Strength, Term};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, arguments_for, contains};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::occurrences::occurs;

/// One of the first premises of a goal, which is still to be solved or introduced.
#[derive(Clone, Copy, PartialEq)]
enum Pending {
    New,
    /// An equation between dependent pairs, whose first halves have had their turn.
    Halved,
}

impl Prover<'_> {
    /// `general` are the variables to quantify over; with `None`, those of the indices.
    pub fn eliminate_by_equations(
        &mut self,
        goal: &Goal,
        own: &Hypothesis,
        inductive: bool,
        general: Option<&[Hypothesis]>,
    ) -> Result<Goals> {
        let mut later = goal.context.locals();
        later.drain(..=later.iter().take_while(|local| local.id() != own.id()).count());
        later.retain(|local| !self.is_section_variable(local));
        let start = self.revert(goal, &later);
        let (next, subject, premises) = self.generalize_indices(&start, own, general)?;
        let subject = Typed { term: (&subject).into(), ty: self.statement(&subject) };
        let cases =
            self.eliminate_term(&next, &subject, Options { inductive, ..Options::default() })?;
        let cases = self.for_each(cases, |prover, case| prover.solve_premises(case, premises))?;
        self.for_each(cases, |prover, case| {
            let mut case = case.clone();
            for name in
                case.names().iter().filter(|it| it.starts_with("IH") && start.find(it).is_none())
            {
                // Coq 8.16 leaves even the trivial equations to the user.
                while prover.uses_theory()
                    && let Some(local) = case.find(name)
                    && let Some(next) =
                        prover.attempt(|prover| prover.specialize_equations(&case, &local))?
                {
                    case = next;
                }
            }
            Ok(vec![
                later.iter().try_fold(case, |case, _| Result::Ok(prover.intro(&case, None)?.0))?,
            ])
        })
    }

    /// Trades the subject for one whose indices are variables. Also gives the number of premises
    /// that the goal has gained.
    fn generalize_indices(
        &mut self,
        goal: &Goal,
        own: &Hypothesis,
        general: Option<&[Hypothesis]>,
    ) -> Result<(Goal, Hypothesis, usize)> {
        let family = self.elab.family_of(&own.into())?;
        let formal = self.elab.motive_variables(&family)?;
        let (mut indices, mut new, mut old) = (Vec::<Term>::new(), Vec::new(), Vec::new());
        let mut fixed = family.params.clone();
        for (position, index) in family.indices.iter().enumerate() {
            let at = |values: &[Term]| {
                self.elab.replace(&formal[position].binder.ty, &formal[..position], values)
            };
            let ty = at(&indices);
            if as_local(index).is_some_and(|it| it.value.is_none() && !self.is_section_variable(it))
                && !fixed.iter().any(|term| occurs(index, term))
                && same(&ty, &at(&family.indices))
            {
                fixed.extend([index.clone(), ty]);
                indices.push(index.clone());
            } else {
                let name = self.reserving(
                    new.iter().map(|it: &Hypothesis| it.binder.name.clone()),
                    |prover| prover.fresh(goal, "gen_x"),
                );
                new.push(variable(name, ty));
                indices.extend(new.last().map(Term::from));
                old.push(index.clone());
            }
        }
        let mut moved = self.with_dependents(goal, |local| match general {
            Some(listed) => contains(listed, local),
            None => {
                let term = Term::from(local);
                old.iter().any(|index| occurs(&term, index))
                    && !fixed.iter().any(|other| occurs(&term, other))
                    && !self.is_section_variable(local)
            }
        });
        moved.retain(|local| local.id() != own.id());
        if new.is_empty() {
            return Ok((self.revert(goal, &moved), own.clone(), moved.len()));
        }
        let subject = variable(own.binder.name.clone(), family.at(&indices));
        let mut pairs: Vec<_> = new.iter().map(Term::from).zip(old.iter().cloned()).collect();
        let (mut premises, mut values) = (moved.clone(), arguments_for(&moved).collect::<Vec<_>>());
        let mut target = goal.target.clone();
        if self.elab.mentions(&target, std::slice::from_ref(own)) {
            let copy = variable(self.fresh(goal, &own.binder.name), self.statement(own));
            target = self.elab.replace(&target, std::slice::from_ref(own), &[(&copy).into()]);
            pairs.push(((&subject).into(), (&copy).into()));
            premises.push(copy);
            values.push(own.into());
        }
        for ((left, right), value) in pairs.iter().zip(old.iter().cloned().chain([own.into()])) {
            let (left_type, ty) = (self.elab.type_of(left)?, self.elab.type_of(right)?);
            let (statement, proof) = match self.elab.convertible(
                &goal.context,
                &left_type,
                &ty,
                Strength::Computation,
            )? {
                true => (
                    Equation::statement(&left_type, left, right),
                    Equation::reflexive(&ty, &value).proof,
                ),
                false => (
                    self.known("JMeq", &[&left_type, left, &ty, right])?,
                    self.known("JMeq_refl", &[&ty, &value])?,
                ),
            };
            premises.push(variable("x", statement));
            values.push(proof);
        }
        new.push(subject.clone());
        let context = goal.context_without(&[&moved[..], std::slice::from_ref(own)].concat());
        let next = self.new_goal(&context.extend(&new), self.elab.pi(&premises, &target));
        let function = self.elab.lambda(&new, &next.proof());
        self.solve(goal, function.app(old.into_iter().chain([own.into()]).chain(values)));
        Ok((next, subject, premises.len()))
    }

    /// Solves the equations among the first premises, and introduces the others.
    fn solve_premises(&mut self, goal: &Goal, count: usize) -> Result<Goals> {
        let (mut goal, mut pending) = (goal.clone(), vec![Pending::New; count]);
        while let Some(turn) = pending.pop() {
            self.charge(&goal)?;
            let (Kind::Pi(binder, _) | Kind::Let(binder, ..)) = goal.target.kind() else { break };
            let name: Name = if &*binder.name == "_" { "x".into() } else { binder.name.clone() };
            let mut solved = None;
            if ["eq", "JMeq"].iter().any(|name| self.as_known(name, &binder.ty).is_some())
                && !binder.restricted
            {
                solved = self.attempt(|prover| prover.solve_premise(&goal, turn))?;
            }
            match solved {
                Some(None) => return Ok(Vec::new()),
                Some(Some((next, more))) => {
                    goal = next;
                    pending.extend(more);
                }
                None => {
                    if let Some(taken) = goal.find(&name) {
                        let binder =
                            Binder { name: self.fresh(&goal, &name), ..taken.binder.clone() };
                        goal = self.redeclare(&goal, &taken, binder, taken.value.clone());
                    }
                    goal = self.intro_as(&goal, name)?.0;
                }
            }
        }
        Ok(vec![goal])
    }

    /// Trades the first premise, an equation, for simpler ones, the last of which is listed first.
    /// `None` if it closes the goal.
    fn solve_premise(
        &mut self,
        start: &Goal,
        turn: Pending,
    ) -> Result<Option<(Goal, Vec<Pending>)>> {
        let (goal, local) = self.intro(start, Some(&"equation".into()))?;
        let (statement, proof) = (self.statement(&local), Term::from(&local));
        let stuck = || Error::new("This equation cannot be solved.");
        let converts = |prover: &Self, left: &Term, right: &Term| {
            prover.elab.convertible(&goal.context, left, right, Strength::Computation)
        };
        let trade = |prover: &mut Self, proof: Term| -> Result<_> {
            let ty = crate::tactic::terms::normalize::beta_iota(
                &prover.elab,
                &prover.elab.type_of(&proof)?,
            )?;
            let next = prover.add_premise(&goal, &ty, proof);
            Ok(Some((prover.clear(&next, std::slice::from_ref(&local))?, vec![Pending::New])))
        };
        if let Some([ty, left, other, right]) = self.as_known("JMeq", &statement) {
            let fits = converts(self, ty, other)?.then_some(()).ok_or_else(stuck);
            return trade(
                self,
                fits.and_then(|()| self.known("JMeq_eq", &[ty, left, right, &proof]))?,
            );
        }
        let equation = self.hypothesis_equation(&local)?.ok_or_else(stuck)?;
        let Equation { ty, left, right, .. } = &equation;
        if converts(self, left, right)? {
            if self.user_of(&goal, &local).is_none() {
                return Ok(Some((self.clear(&goal, &[local])?, Vec::new())));
            }
            let unique = self.known("Eqdep.UIP_refl", &[ty, left, &proof])?;
            return Ok(Some((
                self.add_premise(&goal, &self.elab.type_of(&unique)?, unique),
                vec![Pending::New],
            )));
        }
        if let (Some([first, family, p, x]), Some([_, _, q, y])) =
            (self.as_known("existT", left), self.as_known("existT", right))
        {
            if converts(self, p, q)? {
                return trade(
                    self,
                    self.known("Eqdep.inj_pair2", &[first, family, p, x, y, &proof])?,
                );
            } else if turn == Pending::Halved {
                return Err(stuck());
            }
            let half = self.known("projT1", &[first, family])?;
            let firsts = self.known("f_equal", &[ty, first, &half, left, right, &proof])?;
            let firsts = (Equation::statement(first, p, q), firsts);
            let again = self.add_premise(&goal, &statement, proof);
            let next = self.add_premise(&again, &firsts.0, firsts.1);
            return Ok(Some((self.clear(&next, &[local])?, vec![Pending::Halved, Pending::New])));
        }
        for reversed in [false, true] {
            let (from, to) = equation.oriented(reversed);
            if let Some(variable) = as_local(from)
                && !self.is_section_variable(variable)
                && self.can_substitute(&goal, variable, to)
            {
                // As in Coq, all that came after the variable has its turn again.
                let after =
                    goal.names().into_iter().skip_while(|name| *name != variable.binder.name);
                let after: Vec<_> = after.collect();
                let next = self.substitute(&goal, &local, reversed)?;
                let mut needed: Vec<_> = next.context.locals();
                let mut terms = vec![to.clone()];
                needed.reverse();
                needed.retain(|it| {
                    let is_needed = terms.iter().any(|term| occurs(&it.into(), term));
                    terms.extend(is_needed.then(|| self.statement(it)));
                    is_needed
                });
                let moved = self.with_dependents(&next, |it| {
                    after.contains(&it.binder.name) && !contains(&needed, it)
                });
                return Ok(Some((self.revert(&next, &moved), vec![Pending::New; moved.len()])));
            }
        }
        self.as_constructed(&equation)?.ok_or_else(stuck)?;
        match self.consequences(&goal.context, &equation, false)? {
            Consequences::Absurd(absurdity) => self.explode(&goal, absurdity).map(|_| None),
            Consequences::Equations(parts) if parts.iter().any(|it| same(&it.left, left)) => {
                Err(stuck())
            }
            Consequences::Equations(parts) => {
                let next = self.add_equations(&goal, &parts)?;
                Ok(Some((self.clear(&next, &[local])?, vec![Pending::New; parts.len()])))
            }
        }
    }

    /// Gives an induction hypothesis the values that make its first equations trivial.
    fn specialize_equations(&mut self, goal: &Goal, local: &Hypothesis) -> Result<Goal> {
        let first = self.elab.metas.next_id();
        let mut lemma = Lemma::from(Typed { term: local.into(), ty: self.statement(local) });
        let mut has_solved = false;
        while let Kind::Pi(binder, _) = self.elab.fill(&lemma.conclusion).kind() {
            let is_generated = &*binder.name == "x"
                && ["eq", "JMeq"].iter().any(|it| self.as_known(it, &binder.ty).is_some());
            if has_solved && !is_generated {
                break;
            }
            let mut longer = lemma.clone();
            self.open_lemma(&goal.context, &mut longer, 1);
            if let Some(premise) = longer.premises.last().filter(|_| is_generated) {
                let side =
                    self.new_goal(&goal.context, self.elab.type_of(&meta_term(premise.hole))?);
                if !self
                    .with_checker(self.plain, |prover| prover.solves(&side, Self::reflexivity))?
                {
                    break;
                }
                self.elab.metas.assign(premise.hole, side.proof());
                has_solved = true;
            }
            lemma = longer;
        }
        if !has_solved {
            return Err(Error::new("There is no equation to solve."));
        }
        let fact = self.quantify_rest(&lemma, first)?;
        self.replace_hypothesis(goal, local, &fact.ty, fact.term)
    }
}
