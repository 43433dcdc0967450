//! Restricted arguments.

use super::metas::Meta;
use super::{Context, Elab, ErrorKind, Result};
use crate::kernel::{Binder, Strength, Term, builtins};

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

    /// A restricted argument that is left out is `eq_refl`, as its equation holds by conversion.
    pub fn prove_restricted(&mut self) -> Result<()> {
        for id in std::mem::take(&mut self.restricted_holes) {
            let Meta { context, ty, .. } = self.metas.get(id).clone();
            let Some([ty, left, right]) =
                self.as_equation(&ty)?.filter(|_| !self.metas.is_solved(id))
            else {
                continue;
            };
            // A hole of an abandoned attempt may be false. One that is still needed is reported
            // later.
            if self.unify(&context, &left, &right)? {
                self.metas.assign(id, Term::from(builtins().eq_refl.clone()).app([ty, left]));
            }
        }
        Ok(())
    }
}
