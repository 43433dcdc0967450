//! Links between two functions.

use super::Result;
use super::chain::Links;
use super::deduce::Effort;
use super::terms::{Link, Variable, apply, close, instantiate, lambda, pi};
use super::typing::{Translator, is_data};
use crate::elab::{terms_of, variable};
use crate::kernel::{Fix, Kind, Term};

impl Translator<'_, '_, '_> {
    /// Links that do not depend on the argument are lifted out. Others need extensionality.
    pub fn functions(
        &mut self,
        sides: [&Term; 2],
        types: [&Term; 2],
        is_bare: bool,
    ) -> Result<Links> {
        let ([left, right], [from, to]) = (sides, types);
        let (Some((mine, my_result)), Some((binder, result))) =
            (self.product(from)?, self.product(to)?)
        else {
            return Ok(None);
        };
        let local = [variable(binder.name.clone(), binder.ty.clone())];
        let argument = Term::from(&local[0]);
        let (my_result, result) =
            (instantiate(&my_result, &argument), instantiate(&result, &argument));
        let pointwise = |this: &mut Self, left: &Term, has_one_type: bool| {
            let (left, right) = (apply(left, &argument), apply(right, &argument));
            this.under(&local, |this| match has_one_type {
                _ if is_bare && !this.has_assumptions() => Ok(None),
                _ if is_bare => this.absurdly(&left, &right, &result, has_one_type),
                true => this.path(&left, &right, &result),
                false => this.chain(&left, &right),
            })
        };
        let mut found = None;
        if self.computes(&mine.ty, &binder.ty)? {
            let has_one_type = self.computes(&my_result, &result)?;
            let Some(links) = pointwise(self, left, has_one_type)? else { return Ok(None) };
            if links.iter().all(|link| !link.path.depends_on(&local)) {
                let lift = |it: Link| Link {
                    term: lambda(&local, &it.term),
                    ty: pi(&local, &it.ty),
                    ..it
                };
                return Ok(Some(links.into_iter().map(lift).collect()));
            }
            found = has_one_type.then_some(links);
        }
        let Some((left, mut links)) = self.carried(left, from, to)? else { return Ok(None) };
        let Some(inner) = found.map_or_else(|| pointwise(self, &left, true), |it| Ok(Some(it)))?
        else {
            return Ok(None);
        };
        let applied = [&left, right].map(|it| apply(it, &argument));
        let proof =
            self.under(&local, |this| this.prove(&result, &applied[0], &applied[1], &inner))?;
        let (family, proof) = (lambda(&local, &result), lambda(&local, &proof));
        let proof =
            self.exporter.support.call("funext", [&binder.ty, &family, &left, right, &proof]);
        links.extend(self.leaf(to, &left, right, proof)?);
        Ok(Some(links))
    }

    /// For two terms that only the assumptions could equate.
    fn absurdly(
        &mut self,
        left: &Term,
        right: &Term,
        ty: &Term,
        has_one_type: bool,
    ) -> Result<Links> {
        let ty = self.whnf(ty)?;
        if !has_one_type || !is_data(&ty) {
            return Ok(None);
        }
        let proof = self.deduce(left, right, &ty, Effort::Rest)?;
        proof.map(|proof| self.leaf(&ty, left, right, proof)).transpose()
    }

    /// For two fixpoints whose bodies differ only in what they take from outside.
    pub fn fixpoints(&mut self, left: &Fix, right: &Fix) -> Result<Links> {
        let outline =
            |it: &Fix| (it.index, Vec::from_iter(it.functions.iter().map(|it| it.decreasing)));
        if outline(left) != outline(right) {
            return Ok(None);
        }
        let locals: Vec<Variable> =
            left.functions.iter().map(|it| variable(it.name.clone(), it.ty.clone())).collect();
        self.recursive.extend_from_slice(&locals);
        let (mut functions, mut links) = (left.functions.to_vec(), Vec::new());
        for (mine, theirs) in left.functions.iter().zip(right.functions.iter()) {
            if !self.computes(&mine.ty, &theirs.ty)? {
                return Ok(None);
            }
        }
        for (place, theirs) in right.functions.iter().enumerate() {
            let bodies =
                [&functions[place], theirs].map(|it| it.body.instantiate(&terms_of(&locals)));
            let steps =
                self.under(&locals, |this| this.path(&bodies[0], &bodies[1], &theirs.ty))?;
            let is_outside = |it: &Link| !it.path.depends_on(&locals) && is_data(&it.path.ty);
            let Some(steps) = steps.filter(|steps| steps.iter().all(is_outside)) else {
                return Ok(None);
            };
            for step in steps {
                functions[place].body = close(&locals, &self.tidy(&step.term)?);
                let fix = Fix { functions: functions.clone().into(), index: left.index };
                let ty = left.functions[left.index].ty.clone();
                links.push(Link::forward(step.path, Term::new(Kind::Fix(fix)), ty));
            }
            functions[place].body = theirs.body.clone();
        }
        Ok(Some(links))
    }
}
