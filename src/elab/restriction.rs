//! Restricted arguments.

use super::metas::Meta;
use super::{Context, Elab, Error, ErrorKind, Origin, Result};
use crate::kernel::{Binder, MetaId, Strength, Term, builtins};

impl Elab<'_> {
    /// The side condition of [App]. An equation that still has holes is left to the kernel.
    pub fn check_restriction(&self, context: &Context, binder: &Binder) -> Result<()> {
        let equation = if binder.restricted { self.as_equation(&binder.ty)? } else { None };
        let Some([ty, left, right]) = equation else {
            return Ok(());
        };
        if left.has_meta()
            || right.has_meta()
            || !self.is_first_order(&ty)?
            || self.convertible(context, &left, &right, Strength::Hypotheses)?
        {
            return Ok(());
        }
        Err(ErrorKind::Restricted { context: context.clone(), left, right }.into())
    }

    /// Fills in the restricted arguments that are left out: `eq_refl` for an equation, which holds
    /// by conversion, and with `Laws` a proof of any formula that the theory shows.
    pub fn prove_restricted(&mut self) -> Result<()> {
        self.prove_restricted_from(MetaId(0))
    }

    /// Likewise, for the holes from `first` on.
    pub fn prove_restricted_from(&mut self, first: MetaId) -> Result<()> {
        for id in self.restricted_from(first) {
            let Meta { context, ty, .. } = self.metas.get(id).clone();
            // A hole of an abandoned attempt may be false. One that is still needed is reported
            // later.
            if !self.metas.is_solved(id)
                && let Some([ty, left, right]) = self.as_equation(&ty)?
                && self.unify(&context, &left, &right)?
            {
                self.metas.assign(id, Term::from(builtins().eq_refl.clone()).app([ty, left]));
            }
        }
        self.show_restricted(first).map(drop)
    }

    /// Notes that a hole stands for a restricted argument.
    pub fn restrict_hole(&mut self, id: MetaId) {
        self.restricted_holes.insert(id);
    }

    fn restricted_from(&self, first: MetaId) -> Vec<MetaId> {
        self.restricted_holes.range(first..).copied().collect()
    }

    /// With `Laws`, fills in those from `first` on whose formulas have no holes. Gives one that
    /// the theory does not show.
    pub fn show_restricted(&mut self, first: MetaId) -> Result<Option<MetaId>> {
        if !self.reads_formulas() || self.pattern_variables.is_some() {
            return Ok(None);
        }
        let mut unshown = None;
        for id in self.restricted_from(first) {
            let Meta { context, ty, .. } = self.metas.get(id).clone();
            let statement = self.fill(&ty);
            if !self.metas.is_solved(id) && !statement.has_meta() {
                match self.show(&context, &statement)? {
                    Some(proof) => self.metas.assign(id, proof),
                    None => unshown = unshown.or(Some(id)),
                }
            }
        }
        Ok(unshown)
    }

    /// The error for an unsolved hole, if it is a restricted argument whose formula is known.
    pub(super) fn unshown_error(&self, id: MetaId) -> Option<Error> {
        let Meta { context, ty, origin, .. } = self.metas.get(id).clone();
        let statement = self.fill(&ty);
        let (Origin::Hole(span) | Origin::Implicit { span, .. } | Origin::Field(span, _)) = origin
        else {
            return None;
        };
        if !self.restricted_holes.contains(&id)
            || statement.has_meta()
            || !self.is_informative(&statement).ok()?
        {
            return None;
        }
        let kind = match self.as_equation(&statement).ok()? {
            Some([_, left, right]) => ErrorKind::Restricted { context, left, right },
            None => ErrorKind::Unshown { context, statement },
        };
        Some(Error::from(kind).at(span))
    }
}
