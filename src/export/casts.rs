//! Takes a term from one type to another.
//!
//! A cast moves the smallest parts in which two types differ, such as an index. Coq's guard sees
//! through that, and it computes. At a product the term is η-expanded instead.

use super::Result;
use super::terms::{any_type, apply, as_cast, instantiate, lambda};
use super::translate::Typed;
use super::typing::Translator;
use crate::elab::variable;
use crate::kernel::{Binder, Kind, Reference, Term};

impl Translator<'_, '_, '_> {
    pub fn coerce(&mut self, term: &Term, from: &Term, to: &Term) -> Result<Option<Term>> {
        if self.is_subtype(from, to)? {
            return Ok(Some(term.clone()));
        }
        let mut inner = term;
        while let Some(cast) = as_cast(inner) {
            inner = &cast.branches[0];
            let ty = self.type_of(inner)?;
            if self.is_subtype(&ty, to)? {
                return Ok(Some(inner.clone()));
            }
        }
        if self.final_sort(to)?.is_some() {
            let impredicative = self.type_of(term)?;
            if self.is_subtype(&impredicative, to)? {
                self.exporter.is_impredicative = true;
                return Ok(Some(term.clone()));
            }
        }
        let Some((wanted, result)) = self.product(to)? else {
            return self.transport(term, from, to);
        };
        match self.expand(term, from, wanted, &result)? {
            // Two types may be equal as they are written, and yet differ in shape.
            None => self.transport(term, from, to),
            expanded => Ok(expanded),
        }
    }

    /// The η-expansion of a term, at the product with this binder and this body.
    fn expand(
        &mut self,
        term: &Term,
        from: &Term,
        wanted: Binder,
        result: &Term,
    ) -> Result<Option<Term>> {
        let (term, from) = self.expose((term.clone(), from.clone()))?;
        let Some((domain, codomain)) = self.product(&from)? else {
            return Ok(None);
        };
        let local = [variable(wanted.name, wanted.ty.clone())];
        let given = Term::from(&local[0]);
        let body = self.under(&local, |this| {
            let Some(argument) = this.coerce(&given, &wanted.ty, &domain.ty)? else {
                return Ok(None);
            };
            let (from, to) = (instantiate(&codomain, &argument), instantiate(result, &given));
            this.coerce(&apply(&term, &argument), &from, &to)
        })?;
        Ok(body.map(|body| lambda(&local, &body)))
    }

    /// As `coerce`, from the type that the term has.
    pub fn fit(&mut self, term: &Term, to: &Term) -> Result<Option<Term>> {
        let from = self.type_of(term)?;
        self.coerce(term, &from, to)
    }

    fn transport(&mut self, term: &Term, from: &Term, to: &Term) -> Result<Option<Term>> {
        let Some(links) = self.path(from, to, &any_type())? else {
            return Ok(None);
        };
        let cast =
            |term, link: &super::terms::Link| Ok(link.path.cast(&self.tidy(&link.term)?, &term));
        links.iter().try_fold(term.clone(), cast).map(Some)
    }

    /// The term at a weak head normal type. It is cast if only the source would reduce its type.
    pub fn expose(&mut self, (term, ty): Typed) -> Result<Typed> {
        let (mut term, mut ty) = (term, self.whnf(&ty)?);
        let known = self.known.len();
        while !matches!(
            ty.spine().0.kind(),
            Kind::Pi(..) | Kind::Sort(_) | Kind::Global(Reference::Inductive(_))
        ) && let Some(looser) = self.loosened(&ty)?
            && let Some(cast) = self.transport(&term, &ty, &looser)?
        {
            (term, ty) = (cast, self.whnf(&looser)?);
        }
        self.known.truncate(known);
        Ok((term, ty))
    }
}
