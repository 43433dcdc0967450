//! The typing rules, apart from those of `elimination`.
//!
//! Invariant: a term that passes is a member of its type under every valuation that satisfies the context.
//! The type of a variable is always the one written at its binder.

use super::convert::Relation;
use super::given::Given;
use super::machine::Machine;
use super::value::{Closure, Form, Scope, Value};
use super::{Binder, Error, Inductive, Kind, Reference, Sort, Term, builtins};

#[derive(Clone)]
pub struct Context<'a> {
    /// The value and the type of each bound variable.
    pub(super) values: Scope<'a>,
    types: Scope<'a>,
    pub(super) depth: u32,
    pub(super) given: Given<'a>,
    /// If not, the term has been checked before, and only its type is wanted.
    pub(super) checks: bool,
}

impl<'a> Context<'a> {
    pub fn under(given: Given<'a>, checks: bool) -> Context<'a> {
        let (values, types) = Default::default();
        Context { values, types, depth: 0, given, checks }
    }

    pub(super) fn empty() -> Context<'a> {
        Context::under(Given::default(), true)
    }

    pub(super) fn with(&self, value: Value<'a>, ty: Value<'a>, given: Given<'a>) -> Context<'a> {
        let (values, types) = (self.values.extended(value), self.types.extended(ty));
        Context { values, types, depth: self.depth + 1, given, ..*self }
    }
}

impl<'a> Machine<'a> {
    pub fn infer(&mut self, term: &'a Term, context: &Context<'a>) -> Result<Value<'a>, Error> {
        let unbound = || Error::Malformed("a variable is not bound");
        self.charging(term, context, |this| match term.kind() {
            Kind::Var(index) => context.types.get(*index).cloned().ok_or_else(unbound),
            Kind::Local(local) if context.checks => {
                Ok(this.find_local(local, &context.given.variables).ok_or_else(unbound)?.1)
            }
            Kind::Local(local) => Ok(this.delay(&local.binder.ty, &Scope::default())),
            Kind::Meta(..) => this.infer(this.hole(term).ok_or_else(unbound)?, context),
            Kind::Sort(sort) if sort.bounds().iter().any(|(_, offset)| *offset == u32::MAX) => {
                Err(Error::Malformed("a universe is too high to have a type"))
            }
            Kind::Sort(sort) => Ok(this.value(Form::Sort(sort.successor()))),
            Kind::Nat(_) => Ok(this.global(builtins::nat())),
            Kind::Global(reference) => {
                if let (Some(draft), true) = (&mut this.draft, context.checks) {
                    draft.mention(reference)?;
                }
                Ok(this.global_type(reference))
            }
            Kind::App(head, args) => this.infer_application(head, args, context),
            // [Prod]
            Kind::Pi(binder, body) => {
                let (domain, _, inner) = this.bind(binder, context)?;
                let codomain = this.sort_of(body, &inner)?;
                Ok(this.value(Form::Sort(domain.product(&codomain))))
            }
            // [Lam]
            Kind::Lam(binder, body) => {
                let (_, variable, inner) = this.bind(binder, context)?;
                let codomain = this.infer(body, &inner)?;
                let codomain = this.quote_under(&[variable], &codomain)?;
                let (body, scope) = (this.keep(codomain), context.values.clone());
                Ok(this.value(Form::Pi(Closure { binder, body, scope })))
            }
            Kind::Let(binder, value, body) => {
                let context = this.define(binder, value, context)?;
                this.infer(body, &context)
            }
            Kind::Match(case) => this.infer_match(case, context),
            Kind::Fix(fix) => this.infer_fix(fix, context),
        })
    }

    pub(super) fn check(
        &mut self,
        term: &'a Term,
        expected: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<(), Error> {
        self.charging(term, context, |this| match term.kind() {
            _ if !context.checks => Ok(()),
            Kind::Let(binder, value, body) => {
                let context = this.define(binder, value, context)?;
                this.check(body, expected, &context)
            }
            // [Lam], without reading the type of the body back.
            Kind::Lam(binder, body)
                if let Some((inner, codomain)) = this.bind_as(binder, expected, context)? =>
            {
                this.check(body, &codomain, &inner)
            }
            _ => {
                let actual = this.infer(term, context)?;
                this.conv(term, &actual, expected, context)
            }
        })
    }

    /// Checks that a term is a type.
    pub(super) fn sort_of(&mut self, term: &'a Term, context: &Context<'a>) -> Result<Sort, Error> {
        let ty = self.infer(term, context)?;
        match self.whnf(&ty)?.form() {
            Form::Sort(sort) => Ok(sort.clone()),
            _ => Err(Error::NotAType {
                term: self.close(term, &context.values)?,
                ty: self.quote(&ty)?,
            }),
        }
    }

    /// [Conv]: `term`, of type `actual`, also has type `expected`.
    fn conv(
        &mut self,
        term: &'a Term,
        actual: &Value<'a>,
        expected: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<(), Error> {
        self.budget.start_computation();
        if !context.checks
            || self.types_convert(actual, expected, &Relation::full(&context.given, true))?
        {
            return Ok(());
        }
        let term = self.close(term, &context.values)?;
        Err(Error::Mismatch { term, actual: self.quote(actual)?, expected: self.quote(expected)? })
    }

    /// Checks a binder: the sort of its type, a variable for it, and the context with that.
    pub(super) fn bind(
        &mut self,
        binder: &'a Binder,
        context: &Context<'a>,
    ) -> Result<(Sort, Value<'a>, Context<'a>), Error> {
        let sort = self.sort_of(&binder.ty, context)?;
        let ty = self.delay(&binder.ty, &context.values);
        let variable = self.variable(binder, ty);
        Ok((sort, variable.clone(), self.enter(context, &[variable])?))
    }

    /// The context with some fresh variables.
    pub(super) fn enter(
        &mut self,
        context: &Context<'a>,
        fresh: &[Value<'a>],
    ) -> Result<Context<'a>, Error> {
        let mut typed = fresh.iter().filter_map(|it| Some((it, it.variable()?)));
        typed.try_fold(context.clone(), |context, (value, variable)| {
            let given = self.introduce(&context.given, value)?;
            Ok(context.with(value.clone(), variable.ty.clone(), given))
        })
    }

    /// If `ty` is a product over what the binder declares: the context with it, and the codomain.
    pub(super) fn bind_as(
        &mut self,
        binder: &'a Binder,
        ty: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<Option<(Context<'a>, Value<'a>)>, Error> {
        let ty = self.whnf(ty)?;
        let Form::Pi(product) = ty.form() else {
            return Ok(None);
        };
        let (_, variable, inner) = self.bind(binder, context)?;
        let (written, domain) = (self.delay(&binder.ty, &context.values), self.domain(product));
        self.budget.start_computation();
        let fits = binder.restricted == product.binder.restricted
            && self.types_convert(&written, &domain, &Relation::full(&context.given, false))?;
        Ok(fits.then(|| (inner, self.delay(product.body, &product.scope.extended(variable)))))
    }

    /// The value of a restricted definition inhabits its type, which is thus a hypothesis.
    pub(super) fn define(
        &mut self,
        binder: &'a Binder,
        value: &'a Term,
        context: &Context<'a>,
    ) -> Result<Context<'a>, Error> {
        self.sort_of(&binder.ty, context)?;
        let (ty, mut given) = (self.delay(&binder.ty, &context.values), context.given.clone());
        self.check(value, &ty, context)?;
        if binder.restricted {
            self.assume(&mut given, &binder.name, &ty);
        }
        Ok(context.with(self.delay(value, &context.values), ty, given))
    }

    /// [App]
    fn infer_application(
        &mut self,
        head: &'a Term,
        args: &'a [Term],
        context: &Context<'a>,
    ) -> Result<Value<'a>, Error> {
        let mut ty = self.infer(head, context)?;
        let template = template_instance(head, args.len());
        let mut param_sorts = Vec::new();
        for (place, arg) in args.iter().enumerate() {
            let function = self.whnf(&ty)?;
            let Form::Pi(product) = function.form() else {
                let term = head.clone().app(args[..place].to_vec());
                return Err(Error::NotAFunction {
                    term: self.close(&term, &context.values)?,
                    ty: self.quote(&ty)?,
                    argument: self.close(arg, &context.values)?,
                });
            };
            let domain = self.domain(product);
            if template.is_some_and(|it| it.entry().template.iter().any(|slot| slot.0 == place)) {
                let actual = self.infer(arg, context)?;
                self.conv(arg, &actual, &domain, context)?;
                if let Form::Sort(sort) = self.telescope(&actual)?.1.form() {
                    param_sorts.push((place, sort.clone()));
                }
            } else {
                self.check(arg, &domain, context)?;
            }
            if product.binder.restricted && context.checks {
                self.check_restriction(&domain, context)?;
            }
            let arg = self.delay(arg, &context.values);
            ty = self.instantiate(product, arg);
        }
        let actual = |place| Some(param_sorts.iter().find(|it| it.0 == place)?.1.clone());
        Ok(template.map_or(ty, |inductive| self.value(Form::Sort(inductive.sort_at(actual)))))
    }

    /// The side condition of [App]: the equation of a restricted argument holds by conversion.
    fn check_restriction(
        &mut self,
        domain: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<(), Error> {
        if let Some([ty, left, right]) = self.equation(domain)?
            && !self.converts(&left, &right, &ty, &Relation::full(&context.given, false))?
        {
            let (left, right) = (self.quote(&left)?, self.quote(&right)?);
            return Err(Error::RestrictedArgument { left, right });
        }
        Ok(())
    }
}

/// The head, if it is a fully applied inductive type whose sort depends on its parameters.
fn template_instance(head: &Term, args: usize) -> Option<&Inductive> {
    match head.kind() {
        Kind::Global(Reference::Inductive(it))
            if !it.entry().template.is_empty() && args == it.params() + it.indices() =>
        {
            Some(it)
        }
        _ => None,
    }
}
