//! Equations between dependent pairs: what Coq says of two terms whose types differ in an index.

use super::injection::Constructed;
use crate::elab::{Result, beta, terms_of, variable};
use crate::kernel::{Local, Term};
use crate::tactic::Prover;
use crate::tactic::logic::equality::Equation;
use std::sync::Arc;

impl Prover<'_> {
    /// The second components of an equation between dependent pairs, if both are constructed.
    pub fn second_components(&self, equation: &Equation) -> Result<Option<Constructed>> {
        let (Some([first, family, index, left]), Some([.., right])) =
            (self.as_known("existT", &equation.left), self.as_known("existT", &equation.right))
        else {
            return Ok(None);
        };
        let any = [variable("index", first.clone())];
        let is_index =
            self.elab.as_family(&beta(family, &terms_of(&any)))?.is_some_and(|general| {
                general.params.iter().all(|param| !self.elab.mentions(param, &any))
            });
        let (ty, left, right) =
            (beta(family, std::slice::from_ref(index)), left.clone(), right.clone());
        let projection = Some(self.known("projT2", &[first, family])?);
        let sides = self.as_constructed(&Equation { ty, left, right, ..equation.clone() })?;
        Ok(sides.filter(|_| is_index).map(|sides| Constructed { projection, ..sides }))
    }

    /// The equation for a field, paired with the earlier field that its type depends on.
    pub fn pair_equation(
        &self,
        equation: &Equation,
        sides: &Constructed,
        fields: &[Arc<Local>],
        position: usize,
    ) -> Result<Option<Equation>> {
        let Constructed { family, left: (constructor, lefts), right: (_, rights), .. } = sides;
        let pair = |values: &[Term]| self.dependent_pair(fields, position, values);
        let (Some(left), Some(right), Some(general)) =
            (pair(lefts)?, pair(rights)?, pair(&terms_of(fields))?)
        else {
            return Ok(None);
        };
        let (ty, marker) = (self.elab.type_of(&left)?, variable("z", equation.ty.clone()));
        let claim = |own: &[Arc<Local>]| {
            Equation::statement(&ty, &left, &self.elab.replace(&general, fields, &terms_of(own)))
        };
        let motive = self.case_proposition(
            (family, sides.subject(&marker)),
            &[],
            (constructor, &claim),
            &self.elab.known("True")?,
        )?;
        let proof = self.transport(
            equation,
            &marker,
            &motive,
            Equation::reflexive(&ty, &left).proof,
            true,
        )?;
        Ok(Some(Equation { proof, ty, left, right, is_iff: false }))
    }

    /// `existT` of the value at `position` and the one that its type depends on, if there is one.
    pub fn dependent_pair(
        &self,
        variables: &[Arc<Local>],
        position: usize,
        values: &[Term],
    ) -> Result<Option<Term>> {
        let own = &variables[position];
        let used: Vec<_> =
            (0..position).filter(|at| self.elab.depends_on(own, &variables[*at..=*at])).collect();
        let [at] = used[..] else { return Ok(None) };
        let family = self.elab.lambda(&variables[at..=at], &own.binder.ty);
        let args = [&variables[at].binder.ty, &family, &values[at], &values[position]];
        self.known("existT", &args).map(Some)
    }
}
