//! The proofs about equations that a refining match is built from.

use super::CASE;
use super::unifying::Equation;
use crate::elab::{Elab, Error, Result, as_constructor, numeral, terms_of, variable};
use crate::kernel::{Binder, Constructor, Kind, Local, Match, Reference, Sort, Term, builtins};
use std::sync::Arc;

pub(super) fn equals(ty: &Term, left: &Term, right: &Term) -> Term {
    Term::from(builtins().eq.clone()).app([ty.clone(), left.clone(), right.clone()])
}

pub(super) fn reflexivity(ty: &Term, term: &Term) -> Term {
    Term::from(builtins().eq_refl.clone()).app([ty.clone(), term.clone()])
}

pub(super) fn hypothesis(ty: &Term, left: &Term, right: &Term) -> Arc<Local> {
    Local::new(Binder { name: CASE.into(), restricted: true, ty: equals(ty, left, right) }, None)
}

/// A proof of `left = right`, for two terms that are convertible.
pub(super) fn by_conversion(ty: &Term, left: &Term, right: &Term) -> Term {
    crate::elab::bridge::cast(reflexivity(ty, left), &equals(ty, left, right))
}

/// A match on the proof of an equation.
pub(super) fn eliminate(equation: &Equation, motive: Term, branch: Term) -> Term {
    let Reference::Inductive(inductive) = builtins().eq.clone() else {
        unreachable!("eq is an inductive type");
    };
    let scrutinee = equation.proof.clone();
    Term::new(Kind::Match(Box::new(Match { inductive, scrutinee, motive, branches: vec![branch] })))
}

impl Elab<'_> {
    /// Whether conversion can use an equation between terms of this type.
    pub(crate) fn is_first_order(&self, ty: &Term) -> Result<bool> {
        Ok(!matches!(self.whnf(ty)?.kind(), Kind::Sort(_) | Kind::Pi(..)))
    }

    /// The motive that gives `property` of the right side, from `property` of the left.
    pub(super) fn equation_motive(
        &self,
        equation: &Equation,
        property: impl FnOnce(&Term) -> Result<Term>,
    ) -> Result<Term> {
        let other = variable("y", equation.ty.clone());
        let proof = variable("_", equals(&equation.ty, &equation.left, &(&other).into()));
        let body = property(&(&other).into())?;
        Ok(self.lambda(&[other, proof], &body))
    }

    pub(super) fn symmetry(&self, equation: &Equation) -> Result<Equation> {
        let Equation { ty, left, right, .. } = equation.clone();
        let motive = self.equation_motive(equation, |other| Ok(equals(&ty, other, &left)))?;
        let proof = eliminate(equation, motive, reflexivity(&ty, &left));
        Ok(Equation { proof, ty, left: right, right: left, ..*equation })
    }

    /// The proposition `match value with constructor fields => found(fields) | _ => False end`.
    fn inspect(
        &self,
        value: &Term,
        constructor: &Constructor,
        found: impl Fn(&[Arc<Local>]) -> Term,
    ) -> Result<Term> {
        let (family, mut branches) = (self.family_of(value)?, Vec::new());
        for other in family.inductive.constructors() {
            let fields = self.open_case(&family, &other)?.fields;
            let body = match other.index() == constructor.index() {
                true => found(&fields),
                false => self.known("False")?,
            };
            branches.push(self.lambda(&fields, &body));
        }
        let motive = self.lambda(&self.motive_variables(&family)?, &Sort::Prop.into());
        let (inductive, scrutinee) = (family.inductive, value.clone());
        Ok(Term::new(Kind::Match(Box::new(Match { inductive, scrutinee, motive, branches }))))
    }

    /// Both sides start with `constructor`: a proof that their fields at `position`, of type `ty`,
    /// are equal. The fields that this type `needs` are convertible.
    pub(super) fn inject(
        &self,
        equation: &Equation,
        constructor: &Constructor,
        position: usize,
        needs: &[usize],
        ty: &Term,
    ) -> Result<Term> {
        let (_, left) = as_constructor(&self.whnf(&equation.left)?)
            .ok_or_else(|| Error::new("This side is no constructor."))?;
        let own = self.open_case(&self.family_of(&equation.left)?, constructor)?.fields;
        let premises = |fields: &[Term]| -> Vec<_> {
            needs.iter().map(|&at| hypothesis(&own[at].binder.ty, &left[at], &fields[at])).collect()
        };
        let claim = |fields: &[Arc<Local>]| {
            self.pi(
                &premises(&terms_of(fields)),
                &equals(ty, &left[position], &(&fields[position]).into()),
            )
        };
        let motive =
            self.equation_motive(equation, |other| self.inspect(other, constructor, claim))?;
        let branch = self.lambda(&premises(&left), &reflexivity(ty, &left[position]));
        let proofs = needs.iter().map(|&at| reflexivity(&own[at].binder.ty, &left[at]));
        Ok(eliminate(equation, motive, branch).app(proofs))
    }

    /// Only the left side starts with `constructor`: a proof of `False`.
    pub(super) fn discriminate(
        &self,
        equation: &Equation,
        constructor: &Constructor,
    ) -> Result<Term> {
        let truth = self.known("True")?;
        let motive = self.equation_motive(equation, |other| {
            self.inspect(other, constructor, |_| truth.clone())
        })?;
        Ok(eliminate(equation, motive, self.known("I")?))
    }

    /// A proof of `False`, under hypotheses that make `0` and `1` convertible.
    pub(crate) fn contradiction(&self) -> Result<Term> {
        let (ty, left, right) = (Term::from(builtins().nat.clone()), numeral(0u32), numeral(1u32));
        let Reference::Constructor(zero) = &builtins().zero else {
            unreachable!("O is a constructor");
        };
        let proof = by_conversion(&ty, &left, &right);
        self.discriminate(
            &Equation {
                proof,
                ty,
                left,
                right,
                is_index: false,
                is_assumed: true,
                is_repeated: false,
            },
            zero,
        )
    }

    /// A term of any type, from a proof of `False`.
    pub fn anything(&self, ty: &Term, falsity: Term) -> Result<Term> {
        Ok(self.known("False_rect")?.app([ty.clone(), falsity]))
    }
}
