//! Tactics that add to the context, take from it, or generalize the goal.

use super::equality::Equation;
use crate::elab::{Error, Origin, Result, Typed, as_local, variable};
use crate::kernel::{Binder, Kind, Local, MetaId, Name, Term};
use crate::syntax::ast::{
    Bindings, Destination, Expr, Generalization, Ident, IntroPattern, IntroPatternKind, Location,
    Tactic, WithBindings,
};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{
    Goal, Goals, Hypothesis, arguments_for, arrow, contains, names_of,
};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::engine::naming::initial;
use crate::tactic::terms::normalize::beta_iota;
use crate::tactic::terms::occurrences::{Replacement, occurs};

impl Prover<'_> {
    /// Elaborates a term whose holes are filled from its first instance in the goal.
    pub fn infer_subterm(&mut self, goal: &Goal, expr: &Expr) -> Result<Typed> {
        let term = self.complete(|prover| {
            let term = prover.infer(goal, expr)?.term;
            if term.has_meta()
                && prover.find_instance(&goal.context, &term, &goal.target, false)?.is_none()
            {
                prover.find_anywhere(goal, &term)?;
            }
            Ok(term)
        })?;
        Ok(Typed { ty: beta_iota(&self.elab, &self.elab.type_of(&term)?)?, term })
    }

    /// Elaborates a term. With `evars`, its holes become existential variables.
    pub fn infer_value(&mut self, goal: &Goal, expr: &Expr, evars: bool) -> Result<Typed> {
        if evars { self.infer(goal, expr) } else { self.infer_complete(goal, expr) }
    }

    pub fn assert(
        &mut self,
        goal: &Goal,
        (statement, evars): (&Expr, bool),
        pattern: Option<&IntroPattern>,
        by: Option<&Tactic>,
        enough: bool,
    ) -> Result<Goals> {
        let ty = if evars {
            let ty = self.elab.check_type(&self.ltac_context(goal), statement)?;
            self.elab.settle()?;
            self.elab.fill(&ty)
        } else {
            self.check_statement(goal, statement)?
        };
        let side = self.new_goal(&goal.context, ty.clone());
        let main = self.intro_fact(goal, Typed { term: side.proof(), ty }, pattern)?;
        let (mut first, second) = if enough { (main, vec![side]) } else { (vec![side], main) };
        if let Some(tactic) = by {
            first = self.for_each(first, |prover, goal| prover.run_to_end(tactic, goal))?;
        }
        Ok([first, second].concat())
    }

    pub fn cut(&mut self, goal: &Goal, statement: &Expr) -> Result<Goals> {
        let ty = self.check_statement(goal, statement)?;
        let side = self.new_goal(&goal.context, ty.clone());
        Ok(vec![self.add_premise(goal, &ty, side.proof()), side])
    }

    /// For a lemma `A -> B`, the goals `B -> G` and `A`.
    pub fn lapply(&mut self, goal: &Goal, lemma: &Expr) -> Result<Goals> {
        let lemma = self.infer_complete(goal, lemma)?;
        match self.elab.whnf(&lemma.ty)?.kind() {
            Kind::Pi(binder, body) if body.loose() == 0 => {
                let side = self.new_goal(&goal.context, binder.ty.clone());
                Ok(vec![self.add_premise(goal, body, lemma.term.app([side.proof()])), side])
            }
            _ => Err(Error::new("`lapply` needs an implication, not ").term(&lemma.ty).text(".")),
        }
    }

    pub fn move_hypothesis(
        &mut self,
        goal: &Goal,
        name: &Ident,
        destination: &Destination,
    ) -> Result<Goal> {
        let moved = self.hypothesis(goal, name)?.binder.name.clone();
        let mut order = goal.names();
        let start = order.iter().take_while(|name| **name != moved).count();
        order.retain(|name| *name != moved);
        let slot = match destination {
            Destination::Top => 0,
            Destination::Bottom => order.len(),
            Destination::Before(other) | Destination::After(other) => {
                let other = self.hypothesis(goal, other)?;
                let at = order.iter().take_while(|name| **name != other.binder.name).count();
                at + usize::from(matches!(destination, Destination::After(_)) == (at >= start))
            }
        };
        Ok(self.arrange_as(goal, &order, slot))
    }

    fn new_name(&self, goal: &Goal, name: Option<&Ident>, default: &str) -> Result<Name> {
        let Some(ident) = name else {
            return Ok(self.fresh(goal, default));
        };
        let name = self.name(&ident.name);
        self.check_free(goal, &name).map_err(|error| error.at(ident.span))?;
        Ok(name)
    }

    fn define(
        &mut self,
        goal: &Goal,
        name: Option<&Ident>,
        value: Typed,
    ) -> Result<(Goal, Hypothesis)> {
        let name = self.new_name(goal, name, &initial(&value.ty))?;
        let local = Local::new(Binder { name, restricted: false, ty: value.ty }, Some(value.term));
        let next = self.new_goal(&goal.context.push(&local), goal.target.clone());
        self.solve(goal, self.elab.lambda(std::slice::from_ref(&local), &next.proof()));
        Ok((next, local))
    }

    pub fn pose(
        &mut self,
        goal: &Goal,
        name: Option<&Ident>,
        value: &Expr,
        evars: bool,
    ) -> Result<Goal> {
        let value = self.infer_value(goal, value, evars)?;
        Ok(self.define(goal, name, value)?.0)
    }

    pub fn evar(&mut self, goal: &Goal, name: &Ident, ty: &Expr) -> Result<Goal> {
        let ty = self.check_statement(goal, ty)?;
        let term =
            self.elab.new_meta(&goal.context, ty.clone(), Origin::Premise(self.name(&name.name)));
        Ok(self.define(goal, Some(name), Typed { term, ty })?.0)
    }

    pub fn instantiate(&mut self, goal: &Goal, name: &Ident, value: &Expr) -> Result<Goal> {
        let mut holes = self.elab.unsolved(&goal.target).into_iter().rev();
        let hole = match name.name.parse::<usize>() {
            Ok(number) => holes.nth(number.wrapping_sub(1)),
            Err(_) => holes.find(|hole| {
                let origin = &self.elab.metas.get(*hole).origin;
                matches!(origin, Origin::Premise(own) if *own == name.name)
            }),
        };
        let missing = || Error::new(format!("The goal has no existential variable {}.", name.name));
        let hole = self.goal(hole.ok_or_else(missing)?);
        let term = self.check(&hole, value, &hole.target)?;
        if self.elab.unsolved(&term).contains(&hole.id) {
            return Err(Error::new("An existential variable cannot be a part of its own value."));
        }
        self.solve(&hole, term);
        Ok(self.goal(goal.id))
    }

    pub fn set(
        &mut self,
        goal: &Goal,
        name: Option<&Ident>,
        value: &Expr,
        location: &Location,
    ) -> Result<Goal> {
        let value = self.infer_subterm(goal, value)?;
        let mut places = self.located(goal, location)?;
        places.retain(|local| !occurs(&local.into(), &value.term));
        let hypotheses = places
            .iter()
            .map(|local| Ident::new(Default::default(), local.binder.name.clone()))
            .collect();
        let (next, local) = self.define(goal, name, value.clone())?;
        self.convert_at(
            &next,
            &Location { hypotheses: Some(hypotheses), ..location.clone() },
            |prover, goal, term| {
                prover.replace_occurrences(
                    Replacement::new(&goal.context, &value.term, &(&local).into())
                        .at(&location.occurrences),
                    term,
                )
            },
        )
    }

    /// `statement` with a new variable in place of a term.
    pub fn abstract_over(
        &mut self,
        goal: &Goal,
        statement: &Term,
        value: &Typed,
        name: Name,
        occurrences: &[usize],
    ) -> Result<(Hypothesis, Term)> {
        let local = variable(name, value.ty.clone());
        let body = self.replace_occurrences(
            Replacement::new(&goal.context, &value.term, &(&local).into()).at(occurrences),
            statement,
        )?;
        match self.check_abstraction(&goal.context, std::slice::from_ref(&local), &body)? {
            true => Ok((local, body)),
            false => Err(self.ill_typed_abstraction(&value.term)),
        }
    }

    /// The hypotheses among `places` that mention a term, and those that depend on them.
    fn mentioning(&self, goal: &Goal, term: &Term, places: &[Hypothesis]) -> Vec<Hypothesis> {
        self.with_dependents(goal, |local| {
            let mut parts = local.value.iter().chain([&local.binder.ty]);
            contains(places, local) && parts.any(|part| occurs(term, &self.elab.fill(part)))
        })
    }

    pub fn remember_term(
        &mut self,
        goal: &Goal,
        value: Typed,
        names: [Option<&Ident>; 2],
        location: Option<&Location>,
    ) -> Result<Goal> {
        let everywhere = Location { hypotheses: None, ..Location::default() };
        let location = location.unwrap_or(&everywhere);
        let name = self.new_name(goal, names[0], &initial(&value.ty))?;
        let equation_name = self.new_name(goal, names[1], &format!("Heq{name}"))?;
        let moved = self.mentioning(goal, &value.term, &self.located(goal, location)?);
        let mut rest = goal.target.clone();
        // A conclusion that is to stay as it is hides behind a variable meanwhile.
        let hidden = variable("goal", self.elab.type_of(&rest)?);
        if !location.goal {
            rest = (&hidden).into();
        }
        let (local, body) = self.abstract_over(
            goal,
            &self.elab.pi(&moved, &rest),
            &value,
            name.clone(),
            &location.occurrences,
        )?;
        let body = self.elab.replace(&body, &[hidden], std::slice::from_ref(&goal.target));
        let equation = Equation::statement(&value.ty, &(&local).into(), &value.term);
        let next = self.new_goal(
            &goal.context_without(&moved),
            self.elab.pi(&[local], &arrow(&equation, &body)),
        );
        let proof = Equation::reflexive(&value.ty, &value.term).proof;
        self.solve(
            goal,
            next.proof().app([value.term, proof].into_iter().chain(arguments_for(&moved))),
        );
        let (next, _) =
            self.intro_named(&next, &[vec![name, equation_name], names_of(&moved)].concat())?;
        let order = goal.names();
        let slot = order
            .iter()
            .position(|name| moved.first().is_some_and(|first| first.binder.name == *name));
        Ok(self.arrange_as(&next, &order, slot.unwrap_or(order.len())))
    }

    pub fn generalize(&mut self, goal: &Goal, items: &[Generalization]) -> Result<Goal> {
        items.iter().try_rfold(goal.clone(), |goal, item| {
            let value = self.infer_subterm(&goal, &item.term)?;
            let name = item.name.as_ref().map(|ident| self.name(&ident.name));
            self.generalize_term(&goal, value, name, &item.occurrences)
        })
    }

    pub fn generalize_term(
        &mut self,
        goal: &Goal,
        value: Typed,
        name: Option<Name>,
        occurrences: &[usize],
    ) -> Result<Goal> {
        let name = name.unwrap_or_else(|| match as_local(&value.term) {
            Some(local) => local.binder.name.clone(),
            None if occurs(&value.term, &goal.target) => initial(&value.ty),
            None => "_".into(),
        });
        let (local, body) = self.abstract_over(goal, &goal.target, &value, name, occurrences)?;
        self.reduce_to(goal, self.elab.pi(&[local], &body), |_, proof| Ok(proof.app([value.term])))
    }

    pub fn generalize_dependent(&mut self, goal: &Goal, expr: &Expr) -> Result<Goal> {
        let value = self.infer_subterm(goal, expr)?;
        if let Some(own) = goal.as_hypothesis(&value.term) {
            return Ok(
                self.revert(goal, &self.with_dependents(goal, |local| local.id() == own.id()))
            );
        }
        let next = self.revert(goal, &self.mentioning(goal, &value.term, &goal.context.locals()));
        self.generalize_term(&next, value, None, &[])
    }

    pub fn revert_each(&mut self, goal: &Goal, locals: &[Hypothesis]) -> Result<Goal> {
        locals.iter().try_rfold(goal.clone(), |goal, local| {
            let reverted = std::slice::from_ref(local);
            match goal.context.locals().iter().find(|other| self.elab.depends_on(other, reverted)) {
                Some(user) => Err(Error::new(format!(
                    "Cannot revert {}: {} uses it.",
                    local.binder.name, user.binder.name
                ))),
                None => Ok(self.revert(&goal, reverted)),
            }
        })
    }

    pub fn specialize(
        &mut self,
        goal: &Goal,
        source: &WithBindings,
        pattern: Option<&IntroPattern>,
    ) -> Result<Goals> {
        let first = self.elab.metas.next_id();
        let mut lemma = Lemma::from(self.infer(goal, &source.term)?);
        let head = goal.as_hypothesis(lemma.proof.spine().0);
        if !matches!(source.bindings, Bindings::None) {
            self.open_lemma(&goal.context, &mut lemma, usize::MAX);
            self.bind(goal, &lemma, &source.bindings, false)?;
        }
        let fact = self.quantify_rest(&lemma, first)?;
        match (head, pattern) {
            (Some(head), None) => self.replace_by_pattern(goal, &head, fact, None),
            (None, None) => Ok(vec![self.add_premise(goal, &fact.ty, fact.term)]),
            (Some(head), Some(IntroPattern { kind: IntroPatternKind::Name(_), .. })) => {
                self.replace_by_pattern(goal, &head, fact, pattern)
            }
            (_, pattern) => self.intro_fact(goal, fact, pattern),
        }
    }

    /// The lemma as a function of its holes that are still open, from `first` on.
    pub fn quantify_rest(&mut self, lemma: &Lemma, first: MetaId) -> Result<Typed> {
        let mut variables = Vec::new();
        for hole in self.elab.unsolved(&lemma.proof).into_iter().filter(|hole| *hole >= first) {
            let premise = lemma.premises.iter().find(|premise| premise.hole == hole);
            let ty = self.elab.fill(&self.elab.metas.get(hole).ty);
            let local = Local::new(
                premise.map_or(
                    Binder { name: "x".into(), restricted: false, ty: ty.clone() },
                    |premise| premise.binder.with_type(ty),
                ),
                None,
            );
            self.elab.metas.assign(hole, (&local).into());
            variables.push(local);
        }
        let ty = beta_iota(&self.elab, &self.elab.pi(&variables, &lemma.conclusion))?;
        Ok(Typed { term: self.elab.lambda(&variables, &lemma.proof), ty })
    }

    pub fn clear(&mut self, goal: &Goal, locals: &[Hypothesis]) -> Result<Goal> {
        let next = self.clear_unused(goal, locals);
        match locals.iter().rev().find_map(|local| {
            Some((next.as_hypothesis(&local.into())?, self.user_of(&next, local)?))
        }) {
            Some((local, user)) => {
                Err(Error::new(format!("Cannot clear {}: {user} uses it.", local.binder.name)))
            }
            None => Ok(next),
        }
    }

    pub fn clear_except(&mut self, goal: &Goal, kept: &[Hypothesis]) -> Goal {
        let mut others = goal.context.locals();
        others.retain(|local| {
            !contains(kept, local) && !self.is_section_variable(local) && !local.binder.restricted
        });
        self.clear_unused(goal, &others)
    }

    pub fn rename(&mut self, goal: &Goal, pairs: &[(Ident, Ident)]) -> Result<Goal> {
        let olds: Vec<_> =
            pairs.iter().map(|(old, _)| self.hypothesis(goal, old)).collect::<Result<_>>()?;
        let positions: Vec<_> = olds
            .iter()
            .filter_map(|old| goal.context.locals().iter().position(|local| local.id() == old.id()))
            .collect();
        let mut next = goal.clone();
        for (position, (_, new)) in positions.into_iter().zip(pairs) {
            let name = self.name(&new.name);
            if !olds.iter().any(|old| old.binder.name == name) {
                self.check_free(&next, &name).map_err(|error| error.at(new.span))?;
            }
            let old = next.context.locals().swap_remove(position);
            next = self.redeclare(
                &next,
                &old,
                Binder { name, ..old.binder.clone() },
                old.value.clone(),
            );
        }
        Ok(next)
    }
}
