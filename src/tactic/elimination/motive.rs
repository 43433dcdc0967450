//! The goal as a function of what is taken apart, with the hypotheses that depend on it.

use super::eliminate::Options;
use super::principle::Principle;
use crate::elab::{Context, Result, Typed, as_local, beta, same, terms_of, variable};
use crate::kernel::{Binder, Kind, Local, Match, Sort, Term};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Hypothesis, arrow, contains};
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::occurrences::{Replacement, occurs};

/// The goal as a function of a principle's variables.
pub struct Motive {
    pub body: Term,
    /// The hypotheses that it quantifies over.
    pub dependents: Vec<Hypothesis>,
    /// Restricted equations on the indices that it assumes, by their proofs.
    pub refinements: Vec<Term>,
}

/// The term with `new` in place of `old` wherever a match is on that.
fn with_scrutinee(term: &Term, old: &Term, new: &Term) -> Term {
    let term = term.map_children(|child, _| with_scrutinee(child, old, new));
    match term.kind() {
        Kind::Match(case) if same(&case.scrutinee, old) => {
            Term::new(Kind::Match(Box::new(Match { scrutinee: new.clone(), ..Match::clone(case) })))
        }
        _ => term,
    }
}

impl Prover<'_> {
    pub fn motive(
        &mut self,
        goal: &Goal,
        subject: &Typed,
        principle: &Principle,
        options: Options,
    ) -> Result<Motive> {
        let Principle { targets, variables, .. } = principle;
        let dependents = match options {
            Options { bare: true, .. } => Vec::new(),
            Options { for_pattern: true, .. } => {
                self.affected(goal, subject, std::slice::from_ref(&subject.term), options)?
            }
            _ => self.affected(goal, subject, targets, options)?,
        };
        // A conclusion that is to stay as it is hides behind a variable meanwhile.
        let hidden = [variable("goal", self.elab.type_of(&goal.target)?)];
        let is_hidden =
            options.location.is_some_and(|location| !location.goal) && targets.len() == 1;
        let statement = match is_hidden {
            true => self.elab.pi(&dependents, &(&hidden[0]).into()),
            false => self.elab.pi(&dependents, &goal.target),
        };
        let occurrences = options.location.map_or(&[][..], |location| &location.occurrences);
        let mut body = statement.clone();
        // After `pattern`, the goal says itself what the motive is.
        let (head, args) = statement.spine();
        let is_given = matches!(head.kind(), Kind::Lam(..))
            && args.len() <= targets.len()
            && args.iter().zip(targets).all(|(arg, target)| same(arg, target));
        if is_given {
            body = beta(head, &terms_of(&variables[..args.len()]));
        }
        for (target, variable) in targets.iter().zip(variables).rev().filter(|_| !is_given) {
            let selected = if same(target, &subject.term) { occurrences } else { &[] };
            body = match as_local(target) {
                Some(local) if selected.is_empty() => {
                    self.elab.replace(&body, std::slice::from_ref(local), &[variable.into()])
                }
                _ => self.replace_occurrences(
                    Replacement::new(&goal.context, target, &variable.into()).at(selected),
                    &body,
                )?,
            };
        }
        let with_equation = |body: Term| match (options.equation, variables.last()) {
            (Some(_), Some(value)) => {
                arrow(&Equation::statement(&subject.ty, &subject.term, &value.into()), &body)
            }
            _ => body,
        };
        let body =
            with_equation(self.elab.replace(&body, &hidden, std::slice::from_ref(&goal.target)));
        let is_renaming = !options.bare
            && options.location.is_none()
            && (!options.for_pattern || targets.len() == 1)
            && (options.equation.is_none() || targets.len() == 1)
            && self.are_free_variables(subject, targets)?;
        let refines = principle.scheme.is_none() && self.uses_theory() && !is_hidden;
        let is_data = !options.bare && self.elab.sort_of(&subject.ty)? != Sort::Prop;
        let keeps_indices = refines && (options.keep_indices || is_data && targets.len() > 1);
        let is_typed = is_renaming || self.is_typed_motive(goal, principle, &body)?;
        if refines && !is_renaming && (keeps_indices || !is_typed) {
            for positions in self.refinable_indices(subject, variables, options)? {
                let (body, refinements) = self.refining_motive(
                    subject,
                    variables,
                    &positions,
                    &statement,
                    with_equation,
                )?;
                if self.is_typed_motive(goal, principle, &body)? {
                    return Ok(Motive { body, dependents, refinements });
                }
            }
        }
        if let (false, true, [value]) = (is_typed, refines, &variables[..])
            && self.elab.is_first_order(&subject.ty)?
        {
            // A match that learns from its scrutinee needs to go on knowing what that is.
            let ty = Equation::statement(&subject.ty, &subject.term, &value.into());
            let equation = Local::new(Binder { name: "Hcase".into(), restricted: true, ty }, None);
            let cases = with_scrutinee(&statement, &subject.term, &value.into());
            let body = self.elab.pi(&[equation], &with_equation(cases.clone()));
            if !same(&cases, &statement) && self.is_typed_motive(goal, principle, &body)? {
                let refinements = vec![Equation::reflexive(&subject.ty, &subject.term).proof];
                return Ok(Motive { body, dependents, refinements });
            }
        }
        match is_typed {
            true => Ok(Motive { body, dependents, refinements: Vec::new() }),
            false => Err(self.ill_typed_abstraction(&subject.term)),
        }
    }

    fn is_typed_motive(&mut self, goal: &Goal, principle: &Principle, body: &Term) -> Result<bool> {
        let Principle { variables, .. } = principle;
        let retyped =
            variables.iter().filter(|variable| self.elab.depends_on(variable, variables)).cloned();
        if !self.elab.mentions(body, &retyped.collect::<Vec<_>>()) {
            return self.check_abstraction(&goal.context, variables, body);
        }
        let context = goal.context.extend(variables);
        Ok(self
            .with_checker(self.full, |prover| {
                prover.attempt(|prover| prover.elab.check_typing(&context, body))
            })?
            .is_some())
    }

    /// The sets of indices that may get an equation, best first. `dependent destruction` asks
    /// for every index whose type allows a restricted one, and not only for numbers and lists.
    fn refinable_indices(
        &mut self,
        subject: &Typed,
        variables: &[Hypothesis],
        options: Options,
    ) -> Result<Vec<Vec<usize>>> {
        let family = self.elab.family_of(&subject.term)?;
        let mut first_order = Vec::new();
        for (position, index) in variables.iter().enumerate().take(family.indices.len()) {
            if options.keep_indices
                && !self.elab.depends_on(index, variables)
                && self.elab.is_first_order(&index.binder.ty)?
            {
                first_order.push(position);
            }
        }
        let mut choices = vec![first_order, self.theory_indices(&family)?];
        choices.dedup();
        choices.retain(|positions| !positions.is_empty());
        Ok(choices)
    }

    /// A motive that leaves the indices in the goal, and assumes what they are equal to instead.
    fn refining_motive(
        &self,
        subject: &Typed,
        variables: &[Hypothesis],
        positions: &[usize],
        statement: &Term,
        wrap: impl Fn(Term) -> Term,
    ) -> Result<(Term, Vec<Term>)> {
        let family = self.elab.family_of(&subject.term)?;
        let (mut equations, mut proofs) = (Vec::new(), Vec::new());
        for &position in positions {
            let (variable, index) = (&variables[position], &family.indices[position]);
            let ty = Equation::statement(&variable.binder.ty, &variable.into(), index);
            equations
                .push(Local::new(Binder { name: "Hindex".into(), restricted: true, ty }, None));
            proofs.push(Equation::reflexive(&variable.binder.ty, index).proof);
        }
        let value = Term::from(&variables[family.indices.len()]);
        let body = self.replace_occurrences(
            Replacement::new(&Context::default(), &subject.term, &value),
            statement,
        )?;
        Ok((self.elab.pi(&equations, &wrap(body)), proofs))
    }

    /// Whether the targets are distinct variables that the subject's parameters do not mention.
    fn are_free_variables(&self, subject: &Typed, targets: &[Term]) -> Result<bool> {
        let params =
            self.elab.as_family(&subject.ty)?.map(|family| family.params).unwrap_or_default();
        Ok(targets.iter().enumerate().all(|(position, target)| {
            as_local(target).is_some_and(|local| local.value.is_none())
                && !params.iter().chain(&targets[..position]).any(|other| occurs(target, other))
        }))
    }

    /// The hypotheses that mention a target, and so change from case to case.
    fn affected(
        &self,
        goal: &Goal,
        subject: &Typed,
        targets: &[Term],
        options: Options,
    ) -> Result<Vec<Hypothesis>> {
        let params =
            self.elab.as_family(&subject.ty)?.map(|family| family.params).unwrap_or_default();
        let is_variable = as_local(&subject.term).is_some() && options.equation.is_none();
        let listed = options.location.filter(|location| !is_variable || !location.goal);
        let listed = listed.map(|location| self.located(goal, location)).transpose()?;
        let extra =
            options.location.filter(|location| location.hypotheses.is_some() && listed.is_none());
        let extra =
            extra.map(|location| self.located(goal, location)).transpose()?.unwrap_or_default();
        let is_fixed = |local: &Hypothesis| {
            let term = Term::from(local);
            let is_own = same(&term, &subject.term)
                && (options.equation.is_some() || self.user_of(goal, local).is_none());
            is_own
                || targets.iter().any(|target| same(target, &term))
                || params.iter().any(|param| occurs(&term, param))
        };
        let mut dependents = self.with_dependents(goal, |local| {
            let parts =
                || local.value.iter().chain([&local.binder.ty]).map(|part| self.elab.fill(part));
            let mentions_target =
                parts().any(|part| targets.iter().any(|target| occurs(target, &part)));
            contains(&extra, local)
                || mentions_target
                    && !is_fixed(local)
                    && listed.as_ref().is_none_or(|listed| contains(listed, local))
        });
        dependents.retain(|local| !is_fixed(local));
        Ok(dependents)
    }

    /// The subject and its indices, where they are variables that the cases have no use for.
    pub fn used_up(
        &self,
        goal: &Goal,
        subject: &Typed,
        principle: &Principle,
        motive: &Motive,
        options: Options,
    ) -> Vec<Hypothesis> {
        let mut rest = Goal {
            context: goal.context_without(&motive.dependents),
            target: self.elab.pi(&principle.variables, &motive.body),
            id: goal.id,
        };
        let mut cleared = Vec::new();
        for term in [&subject.term]
            .into_iter()
            .chain(principle.targets.iter().rev().filter(|_| !options.for_pattern))
            .filter(|_| !options.bare)
        {
            if let Some(local) = rest.as_hypothesis(term)
                && !self.is_section_variable(&local)
                && !(options.as_term && same(term, &subject.term))
                && !local.binder.restricted
                && self.user_of(&rest, &local).is_none()
                && !subject.ty.spine().1.iter().any(|arg| {
                    !principle.targets.iter().any(|target| same(target, arg)) && occurs(term, arg)
                })
            {
                rest.context = rest.context_without(std::slice::from_ref(&local));
                cleared.push(local);
            }
        }
        cleared
    }
}
