//! What makes a term fit a type that it does not have: the coercions that the user declared, and
//! η-expansion.

use super::{Context, Elab, Origin, Result, Typed, beta, same};
use crate::kernel::{Kind, Local, Term};
use crate::names::class_of_type;
use crate::syntax::ScopeClass;

/// The longest chain of coercions that is searched for, where Coq's does not fit.
const LONGEST_CHAIN: usize = 4;

impl Elab<'_> {
    pub(super) fn coerce(
        &mut self,
        context: &Context,
        typed: &Typed,
        expected: &Term,
    ) -> Result<Option<Typed>> {
        let arrived = |elab: &mut Self, ty: &Term| elab.unify_types(context, ty, expected);
        let mut target = Some(self.whnf_core(expected)?).filter(|_| self.globals.has_coercions());
        while let Some(ty) = target {
            if let Some(class) = class_of_type(&ty)
                && let Some(coerced) = self.coerce_as_declared(context, typed, class, &arrived)?
            {
                return Ok(Some(coerced));
            }
            target = self.unfolded(&ty)?;
        }
        // Else the shortest chain to the type as it is written, before any to what that unfolds to.
        let class = self.whnf_core(expected)?.spine().0.clone();
        let as_written = |elab: &mut Self, ty: &Term| {
            Ok(same(elab.whnf_core(ty)?.spine().0, &class) && arrived(elab, ty)?)
        };
        let is_target =
            matches!(class.kind(), Kind::Global(it) if self.globals.has_coercion_to(it));
        for length in (1..=LONGEST_CHAIN).filter(|_| is_target) {
            if let Some(coerced) = self.coerce_until(context, typed, length, &as_written)? {
                return Ok(Some(coerced));
            }
        }
        if let Some(coerced) = self.coerce_until(context, typed, LONGEST_CHAIN, &arrived)? {
            return Ok(Some(coerced));
        }
        let snapshot = self.metas.snapshot();
        let expanded = self.expand(context, typed, expected)?;
        if expanded.is_none() {
            self.metas.rollback(snapshot);
        }
        Ok(expanded)
    }

    /// Follows the chain that Coq takes to a class.
    fn coerce_as_declared(
        &mut self,
        context: &Context,
        typed: &Typed,
        target: ScopeClass,
        arrived: &dyn Fn(&mut Self, &Term) -> Result<bool>,
    ) -> Result<Option<Typed>> {
        let (globals, mut source) = (self.globals, Some(self.whnf_core(&typed.ty)?));
        while let Some(ty) = source {
            if let Some(class) = class_of_type(&ty)
                && let Some(path) = globals.coercion_path(class, target)
            {
                let (snapshot, mut coerced) = (self.metas.snapshot(), Some(typed.clone()));
                for step in path {
                    let Some(so_far) = coerced else { break };
                    coerced = self.apply_coercion(context, &step.function, step.params, &so_far)?;
                }
                match coerced {
                    Some(coerced) if arrived(self, &coerced.ty)? => return Ok(Some(coerced)),
                    _ => self.metas.rollback(snapshot),
                }
            }
            source = self.unfolded(&ty)?;
        }
        Ok(None)
    }

    fn unfolded(&self, ty: &Term) -> Result<Option<Term>> {
        self.unfold_head(ty)?.map(|unfolded| self.whnf_core(&unfolded)).transpose()
    }

    /// `fun x => f x`, in which the argument and the result may each be coerced or be of a smaller
    /// sort. So `list` is of type `Set -> Set`, as in Coq.
    fn expand(
        &mut self,
        context: &Context,
        function: &Typed,
        expected: &Term,
    ) -> Result<Option<Typed>> {
        let (own, wanted) = (self.whnf(&function.ty)?, self.whnf(expected)?);
        let (Kind::Pi(domain, _), Kind::Pi(binder, result)) = (own.kind(), wanted.kind()) else {
            return Ok(None);
        };
        if domain.restricted != binder.restricted {
            return Ok(None);
        }
        let local = Local::new(binder.clone(), None);
        let (inner, given) =
            (context.push_hidden(&local), Typed { term: (&local).into(), ty: binder.ty.clone() });
        let Some(argument) = self.adapt(&inner, given, &domain.ty)? else {
            return Ok(None);
        };
        let term = beta(&function.term, &[argument.term]);
        let applied = Typed { ty: self.type_of(&term)?, term };
        let body = self.adapt(&inner, applied, &result.instantiate(&[(&local).into()]))?;
        Ok(body.map(|body| Typed { term: self.lambda(&[local], &body.term), ty: expected.clone() }))
    }

    fn adapt(&mut self, context: &Context, typed: Typed, expected: &Term) -> Result<Option<Typed>> {
        if self.unify_types(context, &typed.ty, expected)? {
            Ok(Some(typed))
        } else {
            self.coerce(context, &typed, expected)
        }
    }

    pub(super) fn coerce_to_function(
        &mut self,
        context: &Context,
        typed: &Typed,
    ) -> Result<Option<Typed>> {
        let arrived =
            |elab: &mut Self, ty: &Term| Ok(matches!(elab.whnf(ty)?.kind(), Kind::Pi(..)));
        match self.coerce_as_declared(context, typed, ScopeClass::Function, &arrived)? {
            None => self.coerce_until(context, typed, LONGEST_CHAIN, &arrived),
            coerced => Ok(coerced),
        }
    }

    /// Applies at most `length` coercions, until the type is one that `arrived` accepts.
    pub(super) fn coerce_until(
        &mut self,
        context: &Context,
        typed: &Typed,
        length: usize,
        arrived: &dyn Fn(&mut Self, &Term) -> Result<bool>,
    ) -> Result<Option<Typed>> {
        let mut source = Some(self.whnf_core(&typed.ty)?).filter(|_| length > 0);
        while let Some(ty) = source {
            let coercions =
                class_of_type(&ty).map_or(&[][..], |class| self.globals.coercions_from(class));
            for coercion in coercions {
                let snapshot = self.metas.snapshot();
                if let Some(next) =
                    self.apply_coercion(context, &coercion.function, coercion.params, typed)?
                {
                    if arrived(self, &next.ty)? {
                        return Ok(Some(next));
                    }
                    if let Some(last) = self.coerce_until(context, &next, length - 1, arrived)? {
                        return Ok(Some(last));
                    }
                }
                self.metas.rollback(snapshot);
            }
            source = self.unfolded(&ty)?;
        }
        Ok(None)
    }

    fn apply_coercion(
        &mut self,
        context: &Context,
        function: &Term,
        params: usize,
        typed: &Typed,
    ) -> Result<Option<Typed>> {
        let (mut term, mut ty) = (function.clone(), self.type_of(function)?);
        for position in 0..=params {
            let product = self.whnf(&ty)?;
            let Kind::Pi(binder, body) = product.kind() else {
                return Ok(None);
            };
            let argument = if position < params {
                self.new_meta(context, binder.ty.clone(), Origin::Internal)
            } else if self.unify_types(context, &typed.ty, &binder.ty)? {
                typed.term.clone()
            } else {
                return Ok(None);
            };
            ty = body.instantiate(std::slice::from_ref(&argument));
            term = term.app([argument]);
        }
        Ok(Some(Typed { term, ty }))
    }
}
