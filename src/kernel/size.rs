//! What the guard knows of a term: whether it is a subterm of the decreasing argument.
//!
//! Invariant: a size holds at the type of the use for which it was found, under every valuation
//! that satisfies the bindings.

use super::compute::all;
use super::global::{Block, Shape};
use super::machine::Machine;
use super::meaning::{Bindings, Meaning, Origin, Size, Use};
use super::value::{Form, Value};
use super::{Error, Fix, FixFunction, Kind, Limit, Match, Reference, Term};
use num_traits::Zero;

/// Finds sizes relative to a decreasing argument whose type is in `block`.
pub(super) struct Sizes<'m, 'a> {
    pub machine: &'m mut Machine<'a>,
    pub block: &'a Block,
}

/// What the branches of a match have in common.
pub(super) struct Split<'a> {
    case: &'a Match,
    params: Vec<Value<'a>>,
    scrutinee: Size<'a>,
    /// What they get of the arguments applied to the match.
    passed: Vec<Size<'a>>,
    /// What is left of the motive after those, at the variables that differ between branches.
    result: Value<'a>,
    varying: Vec<Value<'a>>,
}

impl Split<'_> {
    /// For branches that must be members whatever they are given.
    pub fn without_sizes(self) -> Self {
        Split { scrutinee: Size::Unknown, passed: Vec::new(), ..self }
    }
}

impl<'a> Sizes<'_, 'a> {
    pub fn shape(&self, index: usize) -> &'a Shape {
        &self.block.shapes[index]
    }

    /// The size of an argument or a variable, at its own type.
    pub fn own(&mut self, meaning: &Meaning<'a>) -> Result<Size<'a>, Error> {
        match &meaning.origin {
            Origin::Sized(size) => Ok(size.clone()),
            Origin::Recursive(_) => Ok(Size::Unknown),
            Origin::Term(it) if let Some(size) = it.size.get() => Ok(size.clone()),
            Origin::Term(it) => {
                let size = self.of(it.term, &it.bindings, &Use::at(meaning.ty.clone()))?;
                Ok(it.size.get_or_init(|| size).clone())
            }
        }
    }

    fn of(
        &mut self,
        term: &'a Term,
        bindings: &Bindings<'a>,
        usage: &Use<'a>,
    ) -> Result<Size<'a>, Error> {
        self.machine.descend()?;
        let size = match term.kind() {
            Kind::Var(index) if let Some(meaning) = bindings.get(*index) => {
                if let (Origin::Term(it), false) = (&meaning.origin, usage.args.is_empty()) {
                    return self.of(it.term, &it.bindings.used_in(bindings), usage);
                }
                let size = self.own(meaning)?;
                let is_kept = !matches!(size, Size::Unknown)
                    && self.machine.suits(meaning.ty.clone(), usage, bindings)?;
                return Ok(if is_kept { size } else { Size::Unknown });
            }
            Kind::App(head, first) => {
                let (mut ty, mut args) = (self.machine.infer(head, &bindings.context)?, Vec::new());
                for arg in first {
                    let product = self.machine.product_of(&ty)?;
                    let domain = self.machine.domain(&product);
                    let arg = self.machine.suspend(arg, domain, bindings, None);
                    ty = self.machine.instantiate(&product, arg.value.clone());
                    args.push(arg);
                }
                args.extend_from_slice(&usage.args);
                return self.of(head, bindings, &Use { args, ty: usage.ty.clone() });
            }
            Kind::Lam(binder, body) if let Some((first, rest)) = usage.args.split_first() => {
                let inner = self.machine.pass_to(binder, first, bindings)?;
                let usage = Use { args: rest.to_vec(), ty: usage.ty.clone() };
                return inner.map_or(Ok(Size::Unknown), |inner| self.of(body, &inner, &usage));
            }
            Kind::Lam(..) if let Form::Pi(product) = self.machine.whnf(&usage.ty)?.form() => {
                let mut inner = bindings.clone();
                let (arg, ty) =
                    self.machine.any_argument(product, &mut { term }, Size::Unknown, &mut inner);
                // The arguments of a constructor would speak of this one variable at every call.
                return Ok(match self.of(term, &inner, &Use { args: vec![arg], ty })? {
                    Size::Built(..) => Size::Unknown,
                    size => size,
                });
            }
            Kind::Let(binder, value, body) => {
                let ty = self.machine.delay(&binder.ty, &bindings.context.values);
                let value = self.machine.suspend(value, ty, bindings, None);
                let inner = self.machine.name(binder, value, bindings);
                return self.of(body, &inner, usage);
            }
            Kind::Global(global) if let Some(body) = global.transparent_body() => {
                return self.of(body, &bindings.inside(global), usage);
            }
            Kind::Global(Reference::Constructor(it))
                if usage.args.len() == it.inductive.params() + it.fields() =>
            {
                Size::Built(it.index, usage.args[..].into())
            }
            Kind::Nat(n) => Size::Built(usize::from(!n.is_zero()), [].into()),
            Kind::Match(case) => self.of_match(case, bindings, &usage.args)?,
            Kind::Fix(fix) => self.of_fix(fix, bindings, &usage.args)?,
            _ => Size::Unknown,
        };
        let is_kept = !matches!(size, Size::Unknown) && self.suits(term, bindings, usage)?;
        Ok(if is_kept { size } else { Size::Unknown })
    }

    /// Whether a term is used at the type that the typing rules gave it.
    pub fn suits(
        &mut self,
        term: &'a Term,
        bindings: &Bindings<'a>,
        usage: &Use<'a>,
    ) -> Result<bool, Error> {
        let ty = self.machine.infer(term, &bindings.context)?;
        self.machine.suits(ty, usage, bindings)
    }

    /// The size of a match, if its arguments suit it.
    fn of_match(
        &mut self,
        case: &'a Match,
        bindings: &Bindings<'a>,
        args: &[Meaning<'a>],
    ) -> Result<Size<'a>, Error> {
        let split = self.split(case, bindings, args)?;
        let mut size = if split.passed.len() == args.len() { Size::Absent } else { Size::Unknown };
        for (index, branch) in case.branches.iter().enumerate() {
            if !matches!(size, Size::Unknown)
                && !matches!(split.scrutinee, Size::Built(built, _) if built != index)
            {
                let (inner, usage) = self.branch(&split, index, bindings)?;
                size = size.meet(self.of(branch, &inner, &usage)?);
            }
        }
        self.through(size, &split.result, &split.varying, bindings)
    }

    /// A function such as `n - m` is no larger than its decreasing argument if its body is not,
    /// supposing that of its recursive calls.
    fn of_fix(
        &mut self,
        fix: &'a Fix,
        bindings: &Bindings<'a>,
        args: &[Meaning<'a>],
    ) -> Result<Size<'a>, Error> {
        let [function] = &fix.functions[..] else {
            return Ok(Size::Unknown);
        };
        let size = args.get(function.decreasing).map_or(Ok(Size::Unknown), |it| self.own(it))?;
        if !matches!(size, Size::Subterm { .. }) {
            return Ok(Size::Unknown);
        }
        let (inner, usage, bound @ Size::Subterm { .. }) =
            self.any_call(function, bindings, size)?
        else {
            return Ok(Size::Unknown);
        };
        let itself = self.machine.fix_variables(fix, &bindings.context.values);
        let inner = inner.with_functions(&itself, |_| Origin::Sized(bound.clone()));
        Ok(bound.meet(self.of(&function.body, &inner, &usage)?))
    }

    /// Any call of a recursive function, if the first had a decreasing argument of this size: that
    /// only gets smaller. It may be cast on the way, to whatever type the arguments before it allow.
    pub fn any_call(
        &mut self,
        function: &'a FixFunction,
        bindings: &Bindings<'a>,
        first: Size<'a>,
    ) -> Result<(Bindings<'a>, Use<'a>, Size<'a>), Error> {
        let (mut inner, mut size, mut body) = (bindings.clone(), Size::Unknown, &function.body);
        let mut usage = Use::at(self.machine.delay(&function.ty, &bindings.context.values));
        for place in 0..=function.decreasing {
            let product = self.machine.product_of(&usage.ty)?;
            if place == function.decreasing && !matches!(first, Size::Built(..)) {
                let before: Vec<_> = usage.args.iter().map(|it| it.value.clone()).collect();
                let domain = self.machine.domain(&product);
                size = self.through(first.clone(), &domain, &before, bindings)?;
            }
            let (arg, rest) =
                self.machine.any_argument(&product, &mut body, size.clone(), &mut inner);
            usage.args.push(arg);
            usage.ty = rest;
        }
        Ok((inner, usage, size))
    }

    /// Looks at a match whose arguments suit it.
    pub fn split(
        &mut self,
        case: &'a Match,
        bindings: &Bindings<'a>,
        args: &[Meaning<'a>],
    ) -> Result<Split<'a>, Error> {
        let ty = self.machine.infer(&case.scrutinee, &bindings.context)?;
        let (params, _) = self.machine.family(&case.inductive, &ty)?.ok_or(Limit::IllShaped)?;
        let scrutinee = self.of(&case.scrutinee, bindings, &Use::at(ty))?;
        let binders = self.machine.motive_type(&case.inductive, &params);
        let (mut varying, mut passed) = (self.machine.telescope(&binders)?.0, Vec::new());
        let motive = self.machine.delay(&case.motive, &bindings.context.values);
        let mut result = self.machine.apply(motive, &varying)?;
        let (own, whole) = (varying.len(), result.clone());
        for arg in args {
            let function = self.machine.whnf(&result)?;
            let Form::Pi(product) = function.form() else {
                break;
            };
            let (size, domain) = (self.own(arg)?, self.machine.domain(product));
            passed.push(self.through(size, &domain, &varying, bindings)?);
            let (variable, codomain) = self.machine.open(product);
            varying.push(variable);
            result = codomain;
        }
        // A branch gets arguments of the domains at the scrutinee, and gives a result back there.
        if !passed.is_empty()
            && self.varies(&whole, &varying[..own])?
            && !self.is_family(&varying[..own], &varying[own..], &result, bindings)?
        {
            (passed, result) = (Vec::new(), whole);
            varying.truncate(own);
        }
        Ok(Split { case, params, scrutinee, passed, result, varying })
    }

    /// The use of the branch with this index: its fields, then what is passed.
    pub fn branch(
        &mut self,
        split: &Split<'a>,
        index: usize,
        bindings: &Bindings<'a>,
    ) -> Result<(Bindings<'a>, Use<'a>), Limit> {
        let Split { case: Match { inductive, motive, .. }, params, scrutinee, passed, .. } = split;
        let motive = self.machine.delay(motive, &bindings.context.values);
        let mut usage = Use::at(self.machine.branch_type(inductive, index, params, &motive)?);
        let (mut inner, fields) = (bindings.clone(), inductive.entry().constructors[index].fields);
        let mut body = &split.case.branches[index];
        for place in 0..fields + passed.len() {
            let product = self.machine.product_of(&usage.ty)?;
            let size = match *scrutinee {
                _ if place >= fields => passed[place - fields].clone(),
                Size::Subterm { shape, .. } if self.shape(shape).inductive == inductive.key() => {
                    let shape = self.shape(shape).fields[index][place];
                    shape.map_or(Size::Unknown, |shape| Size::Subterm { strict: true, shape })
                }
                Size::Built(built, _) if built != index => Size::Absent,
                Size::Built(_, ref args) if let Some(field) = args.get(params.len() + place) => {
                    usage.ty = self.machine.instantiate(&product, field.value.clone());
                    usage.args.push(field.clone());
                    continue;
                }
                Size::Absent => Size::Absent,
                _ => Size::Unknown,
            };
            let (arg, rest) = self.machine.any_argument(&product, &mut body, size, &mut inner);
            usage.args.push(arg);
            usage.ty = rest;
        }
        Ok((inner, usage))
    }

    /// Whether a type mentions some variables.
    fn varies(&mut self, ty: &Value<'a>, varying: &[Value<'a>]) -> Result<bool, Limit> {
        Ok(self.machine.quote_under(varying, ty)?.loose() > 0)
    }

    /// What is left of a size when its term moves to an instance of `ty` at related values.
    ///
    /// Equal types need not have one shape. So the type must be the same throughout, or
    /// end in an inductive type whose shape is. That of a nested type depends on the types among its
    /// uniform parameters.
    fn through(
        &mut self,
        size: Size<'a>,
        ty: &Value<'a>,
        varying: &[Value<'a>],
        bindings: &Bindings<'a>,
    ) -> Result<Size<'a>, Error> {
        if matches!(size, Size::Unknown) || !self.varies(ty, varying)? {
            return Ok(size);
        }
        let (binders, end) = self.machine.telescope(ty)?;
        let Some((head @ Reference::Inductive(inductive), args)) = end.global() else {
            return Ok(Size::Unknown);
        };
        let steady = match size {
            Size::Subterm { shape, .. } if self.shape(shape).inductive == inductive.key() => {
                let (arity, varying) =
                    (self.machine.global_type(head), [varying, &binders].concat());
                let (declared, _) = self.machine.telescope(&arity)?;
                let declared = declared.iter().filter_map(Value::variable);
                shape < self.block.types.len()
                    || all(declared.zip(args).take(inductive.uniform_params()), |(param, arg)| {
                        Ok::<_, Limit>(
                            !self.machine.is_arity(&param.ty)? || !self.varies(arg, &varying)?,
                        )
                    })?
            }
            _ => matches!(size, Size::Absent),
        };
        let is_kept = steady && self.is_family(varying, &binders, &end, bindings)?;
        Ok(if is_kept { size } else { Size::Unknown })
    }

    /// Whether the reduct `forall binders, end` is well typed. Only then do related values give it
    /// related domains and indices.
    fn is_family(
        &mut self,
        varying: &[Value<'a>],
        binders: &[Value<'a>],
        end: &Value<'a>,
        bindings: &Bindings<'a>,
    ) -> Result<bool, Error> {
        let (machine, given) = (&mut *self.machine, bindings.context.given.clone());
        let mut given =
            varying.iter().try_fold(given, |given, it| machine.introduce(&given, it))?;
        for (binder, variable) in binders.iter().filter_map(|it| Some((it, it.variable()?))) {
            let domain = machine.quote(&variable.ty)?;
            if machine.infer_aside(domain, &given)?.is_none() {
                return Ok(false);
            }
            given = machine.introduce(&given, binder)?;
        }
        let end = machine.quote(end)?;
        Ok(machine.infer_aside(end, &given)?.is_some())
    }
}
