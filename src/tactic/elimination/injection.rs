//! Constructors are injective and disjoint: `injection` and `discriminate`.

use super::numerals::Large;
use crate::elab::{
    Context, Error, Family, Result, Typed, arguments_of, as_constructor, same, terms_of, variable,
};
use crate::kernel::{Binder, Constructor, Kind, Local, Match, Sort, Strength, Term, builtins};
use crate::syntax::ast::{Expr, IntroPattern};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::normalize::simpl;
use std::sync::Arc;

/// What an equation comes to when the constructors on its sides are taken apart.
pub enum Consequences {
    /// A proof of `False`.
    Absurd(Term),
    /// Equations, left to right, whose sides do not both start with a constructor.
    Equations(Vec<Equation>),
}

/// A proposition about the fields of a constructor.
type Claim<'c> = &'c dyn Fn(&[Arc<Local>]) -> Term;

/// An equation whose two sides start with constructors.
pub struct Constructed {
    pub family: Family,
    pub left: (Constructor, Vec<Term>),
    pub right: (Constructor, Vec<Term>),
    /// The function that gives these from the equation's sides, if they are only parts of them.
    pub projection: Option<Term>,
}

impl Constructed {
    pub fn subject(&self, side: &Arc<Local>) -> Term {
        self.projection.iter().fold(side.into(), |side, projection| projection.clone().app([side]))
    }
}

impl Prover<'_> {
    pub fn as_constructed(&self, equation: &Equation) -> Result<Option<Constructed>> {
        let Some(left) = as_constructor(&self.elab.whnf(&equation.left)?) else {
            return Ok(None);
        };
        let Some(right) = as_constructor(&self.elab.whnf(&equation.right)?) else {
            return Ok(None);
        };
        let Some(family) = self.elab.as_family(&equation.ty)? else {
            return Ok(None);
        };
        let is_data = self.elab.sort_of(&equation.ty)? != Sort::Prop
            && family.inductive.eliminates_into(&Sort::fresh_type());
        Ok(is_data.then_some(Constructed { family, left, right, projection: None }))
    }

    /// With `keep_clashes`, an equation between different constructors further in is a result.
    pub fn consequences(
        &mut self,
        context: &Context,
        equation: &Equation,
        keep_clashes: bool,
    ) -> Result<Consequences> {
        let whole = &equation.proof;
        let (mut pending, mut found) = (vec![equation.clone()], Vec::new());
        let mut may_ask = true;
        while let Some(equation) = pending.pop() {
            self.elab.tick()?;
            match may_ask.then(|| self.between_large(context, &equation)).transpose()?.flatten() {
                Some(Large::Absurd(proof)) if !keep_clashes => {
                    return Ok(Consequences::Absurd(proof));
                }
                Some(Large::Absurd(_) | Large::Hopeless) => {
                    found.push(equation);
                    continue;
                }
                Some(Large::Open) => may_ask = false,
                None => {}
            }
            let equation = self.between_successors(context, equation)?;
            // A pair that an earlier step made has only its second components to offer.
            let sides = match self.as_known("existT", &equation.left) {
                Some(_) if !equation.proof.is(whole) => self.second_components(&equation)?,
                _ => self.as_constructed(&equation)?,
            };
            match sides {
                _ if same(&equation.left, &equation.right) => {}
                Some(sides) if sides.left.0.index() != sides.right.0.index() => {
                    if !keep_clashes || equation.proof.is(whole) {
                        return Ok(Consequences::Absurd(self.disjoint(&equation, &sides)?));
                    }
                    found.push(equation);
                }
                Some(sides) => pending
                    .extend(self.field_equations(context, &equation, &sides)?.into_iter().rev()),
                None if self.with_checker(self.plain, |p| {
                    p.elab.convertible(
                        context,
                        &equation.left,
                        &equation.right,
                        Strength::Computation,
                    )
                })? => {}
                None => found.push(equation),
            }
        }
        Ok(Consequences::Equations(found))
    }

    /// The proposition `match subject with constructor fields => then | _ => otherwise end`. It may
    /// use restricted equations between the constructor's indices and those at `known`.
    pub fn case_proposition(
        &self,
        (family, subject): (&Family, Term),
        known: &[usize],
        (constructor, then): (&Constructor, Claim),
        otherwise: &Term,
    ) -> Result<Term> {
        let variables = self.elab.motive_variables(family)?;
        let equations = |indices: &[Term]| -> Vec<_> {
            let equation = |&at: &usize| {
                let ty = Equation::statement(
                    &variables[at].binder.ty,
                    &indices[at],
                    &family.indices[at],
                );
                Local::new(Binder { name: "_".into(), restricted: true, ty }, None)
            };
            known.iter().map(equation).collect()
        };
        let mut branches = Vec::new();
        for other in family.inductive.constructors() {
            let case = self.elab.open_case(family, &other)?;
            let body = if other.index() == constructor.index() {
                then(&case.fields)
            } else {
                otherwise.clone()
            };
            branches
                .push(self.elab.lambda(&[case.fields, equations(&case.indices)].concat(), &body));
        }
        let motive = self.elab.lambda(
            &variables,
            &self.elab.pi(&equations(&terms_of(&variables)), &Sort::Prop.into()),
        );
        let case =
            Match { inductive: family.inductive.clone(), scrutinee: subject, motive, branches };
        let proofs = known
            .iter()
            .map(|&at| Equation::reflexive(&variables[at].binder.ty, &family.indices[at]).proof);
        Ok(Term::new(Kind::Match(Box::new(case))).app(proofs))
    }

    /// The positions of the indices that the theory can reason about.
    pub fn theory_indices(&self, family: &Family) -> Result<Vec<usize>> {
        let variables = self.elab.motive_variables(family)?;
        let mut positions = Vec::new();
        for (position, index) in variables.iter().enumerate().take(family.indices.len()) {
            let ty = self.elab.whnf(&index.binder.ty)?;
            let is_theory = [&builtins().nat, &builtins().list]
                .iter()
                .any(|sort| arguments_of(&ty, sort).is_some());
            if is_theory && !self.elab.depends_on(index, &variables) {
                positions.push(position);
            }
        }
        Ok(positions)
    }

    /// Proves `False` from an equation between different constructors.
    pub fn disjoint(&self, equation: &Equation, sides: &Constructed) -> Result<Term> {
        let (marker, truth) = (variable("z", equation.ty.clone()), self.elab.known("True")?);
        let motive = self.case_proposition(
            (&sides.family, sides.subject(&marker)),
            &[],
            (&sides.left.0, &|_| truth.clone()),
            &self.elab.known("False")?,
        )?;
        self.transport(equation, &marker, &motive, self.elab.known("I")?, true)
    }

    /// The equations between the fields of one constructor. Proofs are left out. A field whose type
    /// depends on an earlier one is paired with it, unless the theory shows the two types equal.
    pub fn field_equations(
        &mut self,
        context: &Context,
        equation: &Equation,
        sides: &Constructed,
    ) -> Result<Vec<Equation>> {
        let Constructed { family, left: (constructor, lefts), right: (_, rights), .. } = sides;
        let fields = self.elab.open_case(family, constructor)?.fields;
        let (marker, truth) = (variable("z", equation.ty.clone()), self.elab.known("True")?);
        let mut equations = Vec::new();
        for (position, (left, right)) in lefts.iter().zip(rights).enumerate() {
            let ty = self.elab.replace(&fields[position].binder.ty, &fields, lefts);
            let ty = crate::tactic::terms::normalize::beta_iota(&self.elab, &ty)?;
            if same(left, right) || self.elab.sort_of(&ty)? == Sort::Prop {
                continue;
            }
            let is_dependent = self.elab.depends_on(&fields[position], &fields);
            let known = if is_dependent && !self.packs_indices && sides.projection.is_none() {
                self.theory_indices(family)?
            } else {
                Vec::new()
            };
            let claim =
                |fields: &[Arc<Local>]| Equation::statement(&ty, left, &(&fields[position]).into());
            let motive = self.case_proposition(
                (family, sides.subject(&marker)),
                &known,
                (constructor, &claim),
                &truth,
            )?;
            if is_dependent
                && (known.is_empty()
                    || !self.check_abstraction(context, std::slice::from_ref(&marker), &motive)?)
            {
                equations.extend(self.pair_equation(equation, sides, &fields, position)?);
                continue;
            }
            let proof = self.transport(
                equation,
                &marker,
                &motive,
                Equation::reflexive(&ty, left).proof,
                true,
            )?;
            equations.push(Equation {
                proof,
                ty,
                left: self.elab.fill(left),
                right: self.elab.fill(right),
                is_iff: false,
            });
        }
        Ok(equations)
    }

    /// Solves any goal from a proof of an inductive type without constructors.
    pub fn explode(&mut self, goal: &Goal, absurdity: Term) -> Result<Goals> {
        let proof = self.eliminate_empty(absurdity, &goal.target)?;
        self.close(goal, proof)
    }

    pub fn eliminate_empty(&self, absurdity: Term, target: &Term) -> Result<Term> {
        let family = self.elab.family_of(&absurdity)?;
        let motive = self.elab.lambda(&self.elab.motive_variables(&family)?, target);
        Ok(Term::new(Kind::Match(Box::new(Match {
            inductive: family.inductive,
            scrutinee: absurdity,
            motive,
            branches: Vec::new(),
        }))))
    }

    fn required_equation(&self, proof: &Typed) -> Result<Equation> {
        self.as_equation(proof)?
            .ok_or_else(|| Error::new("An equation is needed here, not ").term(&proof.ty).text("."))
    }

    pub fn discriminate_with(&mut self, goal: &Goal, proof: &Typed) -> Result<Goals> {
        let equation = self.required_equation(proof)?;
        if let Consequences::Absurd(absurdity) =
            self.consequences(&goal.context, &equation, false)?
        {
            return self.explode(goal, absurdity);
        }
        if self.uses_theory()
            && let Some(absurdity) = self.refute_by_theory(&goal.context, &equation)?
        {
            return self.explode(goal, absurdity);
        }
        Err(Error::new("The sides of ")
            .term(&equation.proposition())
            .text(" do not differ by a constructor."))
    }

    /// Proves `False` from an equation that the theory refutes, such as `n + 1 = 0`.
    pub fn refute_by_theory(
        &mut self,
        context: &Context,
        equation: &Equation,
    ) -> Result<Option<Term>> {
        let assumed =
            |ty: Term| Local::new(Binder { name: "_".into(), restricted: true, ty }, None);
        let hypothesis = assumed(equation.proposition());
        if !self.elab.is_contradictory(&context.push(&hypothesis))? {
            return Ok(None);
        }
        let (marker, falsity) = (variable("z", equation.ty.clone()), self.elab.known("False")?);
        let general =
            assumed(Equation::statement(&equation.ty, &(&marker).into(), &equation.right));
        let motive = self.elab.pi(&[general], &falsity);
        let refutation = self.elab.lambda(&[hypothesis], &self.zero_is_not_one()?);
        let carried = self.transport(equation, &marker, &motive, refutation, true)?;
        Ok(Some(carried.app([Equation::reflexive(&equation.ty, &equation.right).proof])))
    }

    /// A proof of `False` wherever the restricted hypotheses contradict each other.
    pub fn zero_is_not_one(&self) -> Result<Term> {
        let zero = crate::elab::numeral(0u32);
        self.known(
            "O_S",
            &[&zero, &Equation::reflexive(&builtins().nat.clone().into(), &zero).proof],
        )
    }

    pub fn discriminate(&mut self, goal: &Goal, subject: Option<&Expr>) -> Result<Goals> {
        if let Some(subject) = subject {
            let (goal, proof, conditions) = self.subject(goal, subject)?;
            self.discriminate_with(&goal, &proof)?;
            return Ok(conditions);
        }
        let goal = self.intros_through_definitions(goal)?;
        self.plain_first(|prover| {
            for local in goal.context.locals().iter().rev() {
                let proof = Typed { term: local.into(), ty: prover.statement(local) };
                if let Some(solved) =
                    prover.attempt(|prover| prover.discriminate_with(&goal, &proof))?
                {
                    return Ok(solved);
                }
            }
            Err(Error::new("No hypothesis equates terms that differ by a constructor."))
        })
    }

    pub fn injection(
        &mut self,
        goal: &Goal,
        subject: Option<&Expr>,
        patterns: Option<&[IntroPattern]>,
    ) -> Result<Goals> {
        let (goal, proof, conditions) = match subject {
            Some(subject) => self.subject(goal, subject)?,
            None => {
                let (goal, local) = self.intro(goal, None)?;
                (goal, Typed { term: (&local).into(), ty: self.statement(&local) }, Vec::new())
            }
        };
        let equation = self.between_successors(&goal.context, self.required_equation(&proof)?)?;
        if self.as_constructed(&equation)?.is_none() {
            return Err(Error::new("The sides of ")
                .term(&equation.proposition())
                .text(" do not both start with a constructor."));
        }
        Ok([self.inject(&goal, &proof, patterns)?, conditions].concat())
    }

    /// Adds the equations between the fields: as premises, or by patterns in place of the
    /// hypothesis.
    pub fn inject(
        &mut self,
        goal: &Goal,
        proof: &Typed,
        patterns: Option<&[IntroPattern]>,
    ) -> Result<Goals> {
        let equation = self.required_equation(proof)?;
        let Consequences::Equations(mut equations) =
            self.consequences(&goal.context, &equation, true)?
        else {
            return Err(Error::new(
                "The sides start with different constructors. Use `discriminate`.",
            ));
        };
        let Some(patterns) = patterns else {
            equations.reverse();
            return Ok(vec![self.add_equations(goal, &equations)?]);
        };
        let next = self.add_equations(goal, &equations)?;
        let next = self.clear_unused(&next, goal.as_hypothesis(&proof.term).as_slice());
        let goals = self.within_patterns(&next, patterns, |prover| {
            (0..equations.len().max(patterns.len())).try_fold(
                vec![next.clone()],
                |goals, position| match position < equations.len() {
                    true => prover.for_each(goals, |prover, goal| {
                        prover.intro_pattern(goal, patterns.get(position), None)
                    }),
                    false => Ok(goals),
                },
            )
        })?;
        let Some(own) = goal.as_hypothesis(&proof.term) else { return Ok(goals) };
        let slot = goal.context.locals().iter().take_while(|local| local.id() != own.id()).count();
        self.for_each(goals, |prover, goal| Ok(vec![prover.arrange_as(goal, &next.names(), slot)]))
    }

    /// Makes the equations, simplified, the first premises of the goal.
    pub fn add_equations(&mut self, goal: &Goal, equations: &[Equation]) -> Result<Goal> {
        equations.iter().try_rfold(goal.clone(), |goal, equation| {
            let (left, right) =
                (simpl(&self.elab, &equation.left)?, simpl(&self.elab, &equation.right)?);
            Ok(self.add_premise(
                &goal,
                &Equation::statement(&equation.ty, &left, &right),
                equation.proof.clone(),
            ))
        })
    }
}
