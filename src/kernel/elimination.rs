//! [Elim]: the typing of `match` and `fix`.

use super::machine::Machine;
use super::typing::Context;
use super::value::{Scope, Value};
use super::{Constructor, Error, Fix, Inductive, Kind, Limit, Match, Reference};

/// The parameters and the indices of an inductive type.
pub(super) type Arguments<'a> = (Vec<Value<'a>>, Vec<Value<'a>>);

impl<'a> Machine<'a> {
    pub(super) fn infer_match(
        &mut self,
        case: &'a Match,
        context: &Context<'a>,
    ) -> Result<Value<'a>, Error> {
        let Match { inductive, scrutinee, motive, branches } = case;
        let ty = self.infer(scrutinee, context)?;
        let (params, mut indices) = (self.family(inductive, &ty)?)
            .ok_or(Error::Malformed("a match is on a value of another type"))?;
        if branches.len() != inductive.constructors().len() {
            return Err(Error::Malformed("a match has the wrong number of branches"));
        }
        let motive = self.delay(motive, &context.values);
        if context.checks {
            self.check_motive(case, &params, context)?;
            for (index, branch) in branches.iter().enumerate() {
                let ty = self.branch_type(inductive, index, &params, &motive)?;
                self.check(branch, &ty, context)?;
            }
        }
        indices.push(self.delay(scrutinee, &context.values));
        Ok(self.apply(motive, &indices)?)
    }

    /// A motive is written with a binder for each index and for the scrutinee.
    fn check_motive(
        &mut self,
        case: &'a Match,
        params: &[Value<'a>],
        context: &Context<'a>,
    ) -> Result<(), Error> {
        let malformed = || Error::Malformed("a motive does not take the arguments it should");
        let (mut motive, mut context) = (&case.motive, context.clone());
        let mut ty = self.motive_type(&case.inductive, params);
        for _ in 0..=case.inductive.indices() {
            let Kind::Lam(binder, body) = motive.kind() else {
                return Err(malformed());
            };
            (context, ty) = self.bind_as(binder, &ty, &context)?.ok_or_else(malformed)?;
            motive = body;
        }
        let sort = self.sort_of(motive, &context)?;
        match case.inductive.eliminates_into(&sort) {
            true => Ok(()),
            false => Err(Error::Elimination { inductive: case.inductive.clone(), sort }),
        }
    }

    /// The arguments of a type that reduces to an instance of `inductive`.
    pub(super) fn family(
        &mut self,
        inductive: &Inductive,
        ty: &Value<'a>,
    ) -> Result<Option<Arguments<'a>>, Limit> {
        Ok(match self.whnf(ty)?.global() {
            Some((Reference::Inductive(it), args))
                if it == inductive && args.len() == it.params() + it.indices() =>
            {
                Some((args[..it.params()].to_vec(), args[it.params()..].to_vec()))
            }
            _ => None,
        })
    }

    /// `forall indices (x : I params indices), Prop`, where any sort may stand for `Prop`.
    pub(super) fn motive_type(&mut self, of: &'a Inductive, params: &[Value<'a>]) -> Value<'a> {
        let scope = self.instance(of, params);
        self.delay(&of.entry().motive, &scope)
    }

    /// `forall fields, motive indices (C params fields)`, for the constructor with this index.
    pub(super) fn branch_type(
        &mut self,
        of: &'a Inductive,
        index: usize,
        params: &[Value<'a>],
        motive: &Value<'a>,
    ) -> Result<Value<'a>, Limit> {
        let entry = of.entry().constructors.get(index).ok_or(Limit::IllShaped)?;
        let constructor = Reference::Constructor(Constructor { inductive: of.clone(), index });
        let scope = self.instance(of, params).with(self.adopt(constructor.into()));
        Ok(self.delay(&entry.branch, &scope.with(motive.clone())))
    }

    /// The types of a block, then its parameters.
    fn instance(&mut self, of: &Inductive, params: &[Value<'a>]) -> Scope<'a> {
        let types = of.block().map(|ty| self.adopt(Reference::Inductive(ty).into()));
        types.chain(params.iter().cloned()).fold(Scope::default(), Scope::with)
    }

    pub(super) fn infer_fix(
        &mut self,
        fix: &'a Fix,
        context: &Context<'a>,
    ) -> Result<Value<'a>, Error> {
        if context.checks {
            for function in fix.functions.iter() {
                self.sort_of(&function.ty, context)?;
            }
            let functions = self.fix_variables(fix, &context.values);
            let mut inner = self.enter(context, &functions)?;
            inner.given.is_in_fix = true;
            for function in fix.functions.iter() {
                let ty = self.delay(&function.ty, &context.values);
                self.check(&function.body, &ty, &inner)?;
            }
            self.check_guard(fix, context)?;
        }
        let function =
            fix.functions.get(fix.index).ok_or(Error::Malformed("a fix selects no function"))?;
        Ok(self.delay(&function.ty, &context.values))
    }
}
