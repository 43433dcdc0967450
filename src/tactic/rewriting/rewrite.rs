//! Rewriting with an equation or an equivalence.

use crate::elab::{
    Error, Result, Typed, arguments_of, as_local, beta, fact, same, silent_cast, variable,
};
use crate::kernel::{Kind, MetaId, Sort, Strength, Term, builtins};
use crate::syntax::ast::{Expr, Location, Repetition, RewriteRule, Tactic};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::engine::repetition::Watch;
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::normalize::beta_iota;
use crate::tactic::terms::occurrences::{Replacement, occurs};
use crate::tactic::terms::pattern::{Matcher, Precision};

/// What is rewritten: a hypothesis, or with `None` the conclusion.
pub type Place<'h> = Option<&'h Hypothesis>;

/// How to use an equation.
#[derive(Clone, Copy, Default)]
pub struct Usage<'u> {
    pub reversed: bool,
    pub evars: bool,
    /// Counted from 1; empty for all.
    pub occurrences: &'u [usize],
    /// Only the last argument of the statement is replaced.
    pub last_argument: bool,
}

/// The rewritten goal, and the premises of the lemma.
type Rewritten = (Goal, Goals);

impl Prover<'_> {
    pub fn rewrite(
        &mut self,
        goal: &Goal,
        rules: &[RewriteRule],
        location: &Location,
        by: Option<&Tactic>,
        evars: bool,
    ) -> Result<Goals> {
        let (mut goal, mut conditions) = (goal.clone(), Vec::new());
        for rule in rules {
            let (required, allowed) = match rule.repetition {
                Repetition::Exactly(count) => (count, count),
                Repetition::AtMost(count) => (0, count),
                Repetition::AtLeastOnce => (1, usize::MAX),
                Repetition::Any => (0, usize::MAX),
            };
            let usage = Usage {
                reversed: rule.reversed,
                evars,
                occurrences: &location.occurrences,
                last_argument: false,
            };
            let mut watch = Watch::default();
            for done in 0..allowed {
                let outcome = self.catch(|prover| {
                    prover.rewrite_everywhere(&goal, location, |prover, goal, place| {
                        prover.rewrite_rule(goal, place, rule, usage, by)
                    })
                })?;
                match outcome {
                    Ok((next, new)) => {
                        if allowed == usize::MAX {
                            self.watch(&mut watch, &goal)?;
                        }
                        goal = next;
                        conditions.splice(0..0, new);
                    }
                    Err(error) if done < required => return Err(error.at(rule.lemma.term.span)),
                    Err(_) => break,
                }
            }
        }
        conditions.insert(0, goal);
        Ok(conditions)
    }

    fn rewrite_rule(
        &mut self,
        goal: &Goal,
        place: Place,
        rule: &RewriteRule,
        usage: Usage,
        by: Option<&Tactic>,
    ) -> Result<Rewritten> {
        let first = self.elab.metas.next_id();
        let typed = self.infer_lemma(goal, &rule.lemma)?;
        if place.is_some_and(|local| same(&local.into(), typed.term.spine().0)) {
            return Err(Error::new("A hypothesis cannot rewrite itself."));
        }
        let lemma = self.open_equation(goal, typed)?;
        self.bind(goal, &lemma, &rule.lemma.bindings, false)?;
        let (next, conditions) =
            match self.rewrite_heterogeneous(goal, place, &lemma, usage.reversed)? {
                Some(next) => (next, Vec::new()),
                None => self.rewrite_lemma(goal, place, &lemma, first, usage)?,
            };
        match by {
            Some(tactic) => Ok((
                next,
                self.for_each(conditions, |prover, goal| prover.run_to_end(tactic, goal))?,
            )),
            None => Ok((next, conditions)),
        }
    }

    /// Rewrites in each place. With `in *`, one success is enough.
    fn rewrite_everywhere(
        &mut self,
        goal: &Goal,
        location: &Location,
        mut rewrite: impl FnMut(&mut Self, &Goal, Place) -> Result<Rewritten>,
    ) -> Result<Rewritten> {
        self.charge(goal)?;
        let hypotheses = self.located(goal, location)?;
        let places = hypotheses.iter().map(Some).chain(location.goal.then_some(None));
        let (mut next, mut conditions) = (goal.clone(), Vec::new());
        for place in places {
            match self.catch(|prover| rewrite(prover, &next, place))? {
                Ok((goal, new)) => {
                    next = goal;
                    conditions.extend(new);
                }
                Err(error) if location.hypotheses.is_some() => return Err(error),
                Err(_) => {}
            }
        }
        if next.id == goal.id {
            Err(Error::new("Found nothing to rewrite."))
        } else {
            Ok((next, conditions))
        }
    }

    pub fn open_equation(&mut self, goal: &Goal, typed: Typed) -> Result<Lemma> {
        let lemma = self.open_until(&goal.context, typed, |prover, conclusion| {
            // Coq does not see `<=` in these, and scripts try to rewrite with every hypothesis.
            prover.as_known("iff", conclusion).is_some()
                || !prover.uses_theory()
                    && ["lt", "ge", "gt"]
                        .iter()
                        .any(|name| prover.as_known(name, conclusion).is_some())
        })?;
        Ok(match self.as_own_equality(&lemma.proof, &lemma.conclusion)? {
            Some(Typed { term, ty }) => Lemma { proof: term, conclusion: ty, ..lemma },
            None => lemma,
        })
    }

    fn sides(&self, lemma: &Lemma) -> Result<Equation> {
        let conclusion = beta_iota(&self.elab, &lemma.conclusion)?;
        let (ty, left, right, is_iff) =
            match (arguments_of(&conclusion, &builtins().eq), self.as_known("iff", &conclusion)) {
                (Some([ty, left, right]), _) => (ty.clone(), left, right, false),
                (_, Some([left, right])) => (Sort::Prop.into(), left, right, true),
                _ => {
                    return Err(Error::new("Cannot rewrite with ")
                        .term(&conclusion)
                        .text(": it is no equation and no equivalence."));
                }
            };
        Ok(Equation {
            proof: self.elab.fill(&lemma.proof),
            ty,
            left: left.clone(),
            right: right.clone(),
            is_iff,
        })
    }

    pub fn rewrite_lemma(
        &mut self,
        goal: &Goal,
        place: Place,
        lemma: &Lemma,
        first: MetaId,
        usage: Usage,
    ) -> Result<Rewritten> {
        if let Some(rewritten) = self.rewrite_by_transitivity(goal, place, (lemma, first), usage)? {
            return Ok(rewritten);
        }
        let subject = place.map_or_else(|| goal.target.clone(), |local| self.statement(local));
        let pattern = self.sides(lemma)?.oriented(usage.reversed).0.clone();
        let last = self.match_last_argument(goal, &pattern, &subject, usage)?;
        let usage = Usage { last_argument: last.is_some(), ..usage };
        let found = match last {
            None => self.find_instance(&goal.context, &pattern, &subject, usage.evars)?,
            found => found,
        };
        let Some(found) = found else {
            let place = place.map_or("the goal", |local| &local.binder.name);
            return Err(Error::new("Found no subterm that matches ")
                .term(&pattern)
                .text(format!(" in {place}.")));
        };
        let equation = self.sides(lemma)?;
        let conditions = self.remaining(
            goal,
            lemma,
            Some(equation.oriented(usage.reversed).1),
            first,
            usage.evars,
        )?;
        Ok((self.rewrite_instance(goal, place, &equation, &found, usage)?, conditions))
    }

    /// Coq rewrites only the last argument after `pattern`, and with a side that is a variable.
    fn match_last_argument(
        &mut self,
        goal: &Goal,
        pattern: &Term,
        subject: &Term,
        usage: Usage,
    ) -> Result<Option<Term>> {
        let (head, [.., last]) = subject.spine() else { return Ok(None) };
        let applies = matches!(pattern.kind(), Kind::Meta(..)) && usage.occurrences.is_empty()
            || matches!(head.kind(), Kind::Lam(..));
        let matcher = Matcher { precision: Precision::ClosedParts, solves_evars: usage.evars };
        Ok((applies && self.matches(&goal.context, matcher, pattern, last)?).then(|| last.clone()))
    }

    /// Replaces `found`, which is convertible with one side of the equation, by the other side.
    pub fn rewrite_instance(
        &mut self,
        goal: &Goal,
        place: Place,
        equation: &Equation,
        found: &Term,
        usage: Usage,
    ) -> Result<Goal> {
        if usage.occurrences.is_empty()
            && let Some(next) =
                self.rewrite_with_proof(goal, place, (equation, found), usage.reversed)?
        {
            return Ok(next);
        }
        let subject = self.elab.fill(place.map_or(&goal.target, |local| &local.binder.ty));
        let to = equation.oriented(usage.reversed).1;
        let hole = [variable("z", equation.ty.clone())];
        let marker = Term::from(&hole[0]);
        let replacement = || Replacement::new(&goal.context, found, &marker).at(usage.occurrences);
        let mut motive = match subject.spine() {
            (head, [others @ .., _]) if usage.last_argument => {
                beta(head, &[others, std::slice::from_ref(&marker)].concat())
            }
            _ => self.replace_occurrences(replacement(), &subject)?,
        };
        let mut by_conversion = false;
        let is_typed = equation.is_iff || self.check_abstraction(&goal.context, &hole, &motive)?;
        // A transport would keep a program from computing.
        let is_program = || place.is_none() && !self.elab.is_proposition(&subject);
        if !equation.is_iff && self.has_laws() && (!is_typed || is_program()) {
            let result = self.elab.replace(&motive, &hole, std::slice::from_ref(to));
            let by_fact =
                |prover: &mut Self| prover.rewrite_by_fact(goal, place, equation, &result);
            if let Some(next) = self.with_checker(self.full, by_fact)? {
                return Ok(next);
            }
        }
        if !is_typed {
            by_conversion = self.uses_theory()
                && self.elab.convertible(&goal.context, found, to, Strength::Hypotheses)?;
            if !by_conversion {
                motive = self.replace_occurrences(replacement().sparing_indices(), &subject)?;
                if !occurs(&marker, &motive)
                    || !self.check_abstraction(&goal.context, &hole, &motive)?
                {
                    return Err(self.ill_typed_abstraction(found));
                }
            }
        }
        let result =
            beta_iota(&self.elab, &self.elab.replace(&motive, &hole, std::slice::from_ref(to)))?;
        if same(&result, &subject) {
            return Err(Error::new("This rewriting changes nothing."));
        }
        let carry = |prover: &Self, proof: Term, forward: bool| match by_conversion {
            true => Ok(proof),
            false => prover.transport(equation, &hole[0], &motive, proof, forward),
        };
        match place {
            None if by_conversion => Ok(self.cast(goal, result)),
            None => {
                self.reduce_to(goal, result, |prover, proof| carry(prover, proof, usage.reversed))
            }
            Some(local) => self.replace_hypothesis(
                goal,
                local,
                &result,
                carry(self, local.into(), !usage.reversed)?,
            ),
        }
    }

    /// Restates a place as `result`, which the equation makes convertible with it. The equation stays
    /// as a restricted hypothesis if the result is ill typed without it.
    fn rewrite_by_fact(
        &mut self,
        goal: &Goal,
        place: Place,
        equation: &Equation,
        result: &Term,
    ) -> Result<Option<Goal>> {
        let subject = place.map_or_else(|| goal.target.clone(), |local| self.statement(local));
        let result = beta_iota(&self.elab, result)?;
        let ty =
            self.elab.fill(&Equation::statement(&equation.ty, &equation.left, &equation.right));
        let known = [fact("H", ty.clone(), equation.proof.clone())];
        let inner = goal.context.extend_hidden(&known);
        if same(&result, &subject)
            || !self.elab.is_well_typed(&inner, &result, None)?
            || !self.elab.convertible(&inner, &subject, &result, Strength::Hypotheses)?
        {
            return Ok(None);
        }
        let mut goal = goal.clone();
        if !self.elab.is_well_typed(&goal.context, &result, None)? {
            if place.is_some() {
                return Ok(None);
            }
            let proved = Typed { term: equation.proof.clone(), ty };
            goal = self.add_fact(&goal, &self.fresh(&goal, "H"), proved, goal.target.clone())?;
        }
        let cast = |prover: &Self, proof: Term, ty: &Term| {
            prover.elab.lambda(&known, &silent_cast(proof, ty))
        };
        Ok(Some(match place {
            Some(local) => {
                let proof = cast(self, local.into(), &result);
                self.replace_hypothesis(&goal, local, &result, proof)?
            }
            None => self.reduce_to(&goal, result.clone(), |prover, proof| {
                Ok(cast(prover, silent_cast(proof, &result), &subject))
            })?,
        }))
    }

    /// The pattern `->`: substitutes for a variable, or else rewrites the conclusion.
    pub fn rewrite_and_clear(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        reversed: bool,
    ) -> Result<Goals> {
        let typed = Typed { term: local.into(), ty: self.statement(local) };
        if let Some(equation) = self.as_equation(&typed)? {
            let (from, to) = equation.oriented(reversed);
            if as_local(from).is_some_and(|variable| self.can_substitute(goal, variable, to)) {
                return Ok(vec![self.substitute(goal, local, reversed)?]);
            }
        }
        let first = self.elab.metas.next_id();
        let lemma = self.open_equation(goal, typed)?;
        let (next, mut goals) =
            self.rewrite_lemma(goal, None, &lemma, first, Usage { reversed, ..Usage::default() })?;
        goals.insert(0, self.clear_unused(&next, std::slice::from_ref(local)));
        Ok(goals)
    }

    pub fn replace(
        &mut self,
        goal: &Goal,
        (from, to): (&Expr, &Expr),
        location: &Location,
        by: Option<&Tactic>,
    ) -> Result<Goals> {
        let Typed { term: from, ty } = self.infer_subterm(goal, from)?;
        let to = self.complete(|prover| prover.check(goal, to, &ty))?;
        let side = self.new_goal(&goal.context, Equation::statement(&ty, &to, &from));
        let equation = Equation { proof: side.proof(), ty, left: to, right: from, is_iff: false };
        let usage =
            Usage { reversed: true, occurrences: &location.occurrences, ..Usage::default() };
        let (next, _) = self.rewrite_everywhere(goal, location, |prover, goal, place| {
            let subject =
                place.map_or_else(|| goal.target.clone(), |local| prover.statement(local));
            match prover.find_instance(&goal.context, &equation.right, &subject, false)? {
                Some(found) => Ok((
                    prover.rewrite_instance(goal, place, &equation, &found, usage)?,
                    Vec::new(),
                )),
                None => Ok((prover.restate(goal, &goal.context, goal.target.clone()), Vec::new())),
            }
        })?;
        let rest = match by {
            Some(tactic) => Some(self.run_to_end(tactic, &side)?),
            None => self.attempt(|prover| prover.assumption_either_way(&side))?,
        };
        Ok([vec![next], rest.unwrap_or_else(|| vec![side])].concat())
    }

    /// Replaces a term by the other side of the newest equation that has it as one side.
    pub fn replace_by_hypothesis(
        &mut self,
        goal: &Goal,
        term: &Expr,
        only: Option<bool>,
        location: &Location,
    ) -> Result<Goal> {
        let term = self.infer_subterm(goal, term)?.term;
        for local in goal.context.locals().iter().rev() {
            let Some(equation) = self.hypothesis_equation(local)? else { continue };
            for reversed in
                [false, true].into_iter().filter(|it| only.is_none_or(|only| only == *it))
            {
                let usage =
                    Usage { reversed, occurrences: &location.occurrences, ..Usage::default() };
                if self.elab.convertible(
                    &goal.context,
                    equation.oriented(reversed).0,
                    &term,
                    Strength::Computation,
                )? && let Some((next, _)) = self.attempt(|prover| {
                    prover.rewrite_everywhere(goal, location, |prover, goal, place| match place {
                        Some(own) if own.id() == local.id() => {
                            Err(Error::new("A hypothesis cannot rewrite itself."))
                        }
                        _ => Ok((
                            prover.rewrite_instance(goal, place, &equation, &term, usage)?,
                            Vec::new(),
                        )),
                    })
                })? {
                    return Ok(next);
                }
            }
        }
        Err(Error::new("No hypothesis is an equation that replaces ").term(&term).text("."))
    }

    fn assumption_either_way(&mut self, goal: &Goal) -> Result<Goals> {
        if let Some(solved) = self.attempt(|prover| prover.assumption(goal, false))? {
            return Ok(solved);
        }
        let flipped = self.symmetry(goal)?;
        self.assumption(&flipped, false)
    }
}
