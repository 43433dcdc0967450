//! The typing rules, apart from those of `elimination`.

use super::convert::{Conflict, Relation};
use super::machine::{Machine, Mode};
use super::value::{Closure, Form, Scope, Value};
use super::{Binder, Error, Inductive, Kind, Limit, Reference, Sort, Strength, Term, builtins};

/// The value and the type of each bound variable.
#[derive(Clone, Default)]
pub(super) struct Context<'a> {
    pub values: Scope<'a>,
    types: Scope<'a>,
}

impl<'a> Context<'a> {
    pub fn with(&self, value: Value<'a>, ty: Value<'a>) -> Context<'a> {
        Context { values: self.values.extended(value), types: self.types.extended(ty) }
    }

    pub fn with_variables(&self, variables: &[Value<'a>]) -> Context<'a> {
        let typed = variables.iter().filter_map(|it| Some((it, it.variable()?)));
        typed.fold(self.clone(), |context, (value, it)| context.with(value.clone(), it.ty.clone()))
    }
}

impl<'a> Machine<'a> {
    pub fn infer(&mut self, term: &'a Term, context: &Context<'a>) -> Result<Value<'a>, Error> {
        self.descend()?;
        let unbound = || Error::Malformed("a variable is not bound");
        match term.kind() {
            Kind::Var(index) => context.types.get(*index).cloned().ok_or_else(unbound),
            // Only `quote` makes the locals that get here.
            Kind::Local(local) => Ok(self.local(local).variable().ok_or_else(unbound)?.ty.clone()),
            Kind::Meta(..) => Err(unbound()),
            Kind::Sort(sort) => Ok(self.value(Form::Sort(sort.successor()))),
            Kind::Nat(_) => Ok(self.global(builtins::nat())),
            Kind::Global(reference) => {
                if let Mode::Declaring(draft) = &mut self.mode {
                    draft.mention(reference)?;
                }
                Ok(self.global_type(reference))
            }
            Kind::App(head, args) => self.infer_application(head, args, context),
            Kind::Pi(binder, body) => self.infer_product(binder, body, context),
            Kind::Lam(binder, body) => self.infer_function(binder, body, context),
            Kind::Let(binder, value, body) => {
                let context = self.define(binder, value, context)?;
                self.infer(body, &context)
            }
            Kind::Match(case) => self.infer_match(case, context),
            Kind::Fix(fix) => self.infer_fix(fix, context),
        }
    }

    pub fn check(
        &mut self,
        term: &'a Term,
        expected: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<(), Error> {
        self.descend()?;
        match term.kind() {
            Kind::Let(binder, value, body) => {
                let context = self.define(binder, value, context)?;
                return self.check(body, expected, &context);
            }
            // [Lam], without reading the type of the body back.
            Kind::Lam(binder, body) if let Form::Pi(product) = self.whnf(expected)?.form() => {
                let (variable, codomain) = self.open(product);
                if self.binder_fits(binder, &variable, context)? {
                    let context = context.with_variables(std::slice::from_ref(&variable));
                    return self
                        .assuming(&[variable], |this| this.check(body, &codomain, &context));
                }
            }
            _ => {}
        }
        let actual = self.infer(term, context)?;
        self.conv(term, &actual, expected, context)
    }

    /// Checks that a term is a type.
    pub fn sort_of(&mut self, term: &'a Term, context: &Context<'a>) -> Result<Sort, Error> {
        let ty = self.infer(term, context)?;
        self.as_sort(term, &ty, context)
    }

    pub fn as_sort(
        &mut self,
        term: &'a Term,
        ty: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<Sort, Error> {
        match self.whnf(ty)?.form() {
            Form::Sort(sort) => Ok(sort.clone()),
            _ => Err(Error::NotAType {
                term: self.close(term, &context.values)?,
                ty: self.quote(ty)?,
            }),
        }
    }

    /// [Conv]: `term`, of type `actual`, also has type `expected`.
    pub fn conv(
        &mut self,
        term: &'a Term,
        actual: &Value<'a>,
        expected: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<(), Error> {
        let relation = Relation { cumulative: true, ..Strength::Hypotheses.equality_of_types() };
        match self.difference(actual, expected, relation)? {
            None => Ok(()),
            Some(conflict) => Err(self.mismatch(term, actual, expected, &conflict, context)?),
        }
    }

    #[cold]
    fn mismatch(
        &mut self,
        term: &Term,
        actual: &Value<'a>,
        expected: &Value<'a>,
        conflict: &Conflict<'a>,
        context: &Context<'a>,
    ) -> Result<Error, Limit> {
        let term = self.close(term, &context.values)?;
        let (actual, expected) = (self.quote(actual)?, self.quote(expected)?);
        Ok(match (conflict.left.form(), conflict.right.form()) {
            (Form::Sort(lower @ Sort::Type(_)), Form::Sort(upper @ Sort::Type(_))) => {
                Error::Universe {
                    lower: lower.clone(),
                    upper: upper.clone(),
                    typing: Some([term, actual, expected]),
                }
            }
            _ => Error::Mismatch { term, actual, expected },
        })
    }

    /// Runs `work` with the hypotheses that some variables give.
    pub fn assuming<T>(
        &mut self,
        variables: &[Value<'a>],
        work: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let outer = self.hypotheses.len();
        variables.iter().try_for_each(|it| self.assume(it))?;
        let result = work(self);
        self.hypotheses.truncate(outer);
        result
    }

    /// Checks a written binder, and says whether it declares the same as a variable.
    pub fn binder_fits(
        &mut self,
        binder: &'a Binder,
        variable: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<bool, Error> {
        self.sort_of(&binder.ty, context)?;
        let written = self.delay(&binder.ty, &context.values);
        self.declares(binder, &written, variable)
    }

    /// Whether a binder, whose type has the value `ty`, declares the same as a variable.
    pub fn declares(
        &mut self,
        binder: &Binder,
        ty: &Value<'a>,
        variable: &Value<'a>,
    ) -> Result<bool, Error> {
        let variable = variable.variable().ok_or(Limit::IllShaped)?;
        Ok(binder.restricted == variable.restricted
            && self
                .difference(ty, &variable.ty, Strength::Hypotheses.equality_of_types())?
                .is_none())
    }

    /// Checks a binder: the sort of its type, and a variable for it.
    fn bind(
        &mut self,
        binder: &'a Binder,
        context: &Context<'a>,
    ) -> Result<(Sort, [Value<'a>; 1]), Error> {
        let sort = self.sort_of(&binder.ty, context)?;
        let ty = self.delay(&binder.ty, &context.values);
        Ok((sort, [self.variable(binder, ty)]))
    }

    /// A local definition gives no hypothesis, whatever its annotation.
    fn define(
        &mut self,
        binder: &'a Binder,
        value: &'a Term,
        context: &Context<'a>,
    ) -> Result<Context<'a>, Error> {
        self.sort_of(&binder.ty, context)?;
        let ty = self.delay(&binder.ty, &context.values);
        self.check(value, &ty, context)?;
        Ok(context.with(self.delay(value, &context.values), ty))
    }

    /// [Prod]
    fn infer_product(
        &mut self,
        binder: &'a Binder,
        body: &'a Term,
        context: &Context<'a>,
    ) -> Result<Value<'a>, Error> {
        let (domain, variable) = self.bind(binder, context)?;
        let context = context.with_variables(&variable);
        let codomain = self.assuming(&variable, |this| this.sort_of(body, &context))?;
        Ok(self.value(Form::Sort(domain.product(&codomain))))
    }

    /// [Lam]
    fn infer_function(
        &mut self,
        binder: &'a Binder,
        body: &'a Term,
        context: &Context<'a>,
    ) -> Result<Value<'a>, Error> {
        let (_, variable) = self.bind(binder, context)?;
        let inner = context.with_variables(&variable);
        let codomain = self.assuming(&variable, |this| this.infer(body, &inner))?;
        let codomain = self.quote_under(&variable, &codomain)?;
        let (body, scope) = (self.keep(codomain), context.values.clone());
        Ok(self.value(Form::Pi(Closure { binder, body, scope })))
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
                return Err(self.not_a_function(
                    head.clone().app(args[..place].to_vec()),
                    &ty,
                    arg,
                    context,
                )?);
            };
            let domain = self.domain(product);
            if template.is_some_and(|it| it.entry().template.iter().any(|slot| slot.0 == place)) {
                param_sorts.push((place, self.check_template_argument(arg, &domain, context)?));
            } else {
                self.check(arg, &domain, context)?;
            }
            if product.binder.restricted {
                self.check_restriction(&domain)?;
            }
            let arg = self.delay(arg, &context.values);
            ty = self.instantiate(product, arg);
        }
        let actual = |place| param_sorts.iter().find(|it| it.0 == place)?.1.clone();
        Ok(template.map_or(ty, |inductive| self.value(Form::Sort(inductive.sort_at(actual)))))
    }

    /// The side condition of [App]: the equation of a restricted argument holds by conversion.
    fn check_restriction(&mut self, domain: &Value<'a>) -> Result<(), Error> {
        if let Some([_, left, right]) = self.equation(domain)?
            && self.difference(&left, &right, Strength::Hypotheses.equality())?.is_some()
        {
            return Err(Error::RestrictedArgument {
                left: self.quote(&left)?,
                right: self.quote(&right)?,
            });
        }
        Ok(())
    }

    /// Checks an argument, and gives the sort in which its own type ends.
    fn check_template_argument(
        &mut self,
        arg: &'a Term,
        domain: &Value<'a>,
        context: &Context<'a>,
    ) -> Result<Option<Sort>, Error> {
        let actual = self.infer(arg, context)?;
        self.conv(arg, &actual, domain, context)?;
        Ok(match self.telescope(&actual)?.1.form() {
            Form::Sort(sort) => Some(sort.clone()),
            _ => None,
        })
    }

    #[cold]
    fn not_a_function(
        &mut self,
        term: Term,
        ty: &Value<'a>,
        argument: &Term,
        context: &Context<'a>,
    ) -> Result<Error, Limit> {
        Ok(Error::NotAFunction {
            term: self.close(&term, &context.values)?,
            ty: self.quote(ty)?,
            argument: self.close(argument, &context.values)?,
        })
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
