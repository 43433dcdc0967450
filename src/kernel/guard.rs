//! The guard condition: every recursive call is on a strict subterm of the decreasing argument.
//!
//! An argument that breaks the rule on its own, as `f` does in `map f children`, gets a second
//! chance: it is followed into the function that takes it, and checked wherever that applies it.
//!
//! Invariant: a term that passes gives a member of the type of its use, even if the functions being
//! defined are defined only on smaller arguments. A faulty term is a member of nothing, so no type,
//! hypothesis or law may rest on it, and the types around it are checked again.

use super::machine::Machine;
use super::meaning::{Bindings, Fault, Meaning, Origin, Size, Use};
use super::size::Sizes;
use super::typing::Context;
use super::value::{Closure, Value};
use super::{Error, Fix, FixFunction, GuardFault, Inductive, Kind, Match, Name, Reference, Term};
use std::rc::Rc;

enum Stop<'a> {
    Fault(Rc<Fault<'a>>),
    Error(Box<Error>),
}

impl<E: Into<Error>> From<E> for Stop<'_> {
    fn from(error: E) -> Self {
        Stop::Error(Box::new(error.into()))
    }
}

type Verdict<'a> = Result<(), Stop<'a>>;

struct Guard<'m, 'a> {
    sizes: Sizes<'m, 'a>,
    /// For each function of the group, the place, name and type of its decreasing argument.
    functions: &'m [(usize, &'a Name, &'a Inductive)],
}

impl<'a> Machine<'a> {
    /// Checks a group whose bodies have passed the typing rules.
    pub fn check_guard(&mut self, fix: &'a Fix, context: &Context<'a>) -> Result<(), Error> {
        let functions = fix.functions.iter().map(|it| self.decreasing_parameter(it, context));
        let functions = &functions.collect::<Result<Vec<_>, _>>()?;
        let variables = self.fix_variables(fix, &context.values);
        for (function, (_, parameter, inductive)) in fix.functions.iter().zip(functions) {
            let mut sizes = Sizes { machine: self, block: &inductive.block };
            let whole = Size::Subterm { strict: false, shape: inductive.index };
            let outside = Bindings::within(context.clone());
            let (bindings, usage, _) = sizes.any_call(function, &outside, whole)?;
            let bindings = bindings.with_functions(&variables, Origin::Recursive);
            let verdict =
                Guard { sizes, functions }.follow(&function.body, &bindings, &usage, false);
            let fault = match verdict {
                Ok(()) => continue,
                Err(Stop::Error(error)) => return Err(*error),
                Err(Stop::Fault(fault)) => match &fault.0 {
                    None => GuardFault::Escapes,
                    Some(it) => {
                        let (argument, parameter) =
                            (self.quote(&it.value)?, Name::clone(parameter));
                        GuardFault::NotSmaller { argument, parameter }
                    }
                },
            };
            return Err(Error::Guard { function: function.name.clone(), fault });
        }
        Ok(())
    }

    fn decreasing_parameter(
        &mut self,
        function: &'a FixFunction,
        context: &Context<'a>,
    ) -> Result<(usize, &'a Name, &'a Inductive), Error> {
        let ty = self.delay(&function.ty, &context.values);
        let (parameters, _) = self.telescope(&ty)?;
        if let Some(parameter) = parameters.get(function.decreasing).and_then(Value::variable)
            && let Some((Reference::Inductive(inductive), _)) = self.whnf(&parameter.ty)?.global()
        {
            return Ok((function.decreasing, parameter.name, inductive));
        }
        Err(Error::Guard { function: function.name.clone(), fault: GuardFault::NotInductive })
    }
}

impl<'a> Guard<'_, 'a> {
    /// Checks a term on its own, at the type that the typing rules gave it.
    fn check(&mut self, term: &'a Term, bindings: &Bindings<'a>) -> Verdict<'a> {
        if term.loose() <= bindings.harmless() && self.sizes.machine.charges.is_empty() {
            return Ok(());
        }
        // With no argument and no faulty term behind it, the type of this use is never read.
        let ty = self.sizes.machine.some_sort();
        self.follow(term, bindings, &Use::at(ty), false)
    }

    /// Checks a use of a term, whose arguments have each been checked on their own. It is `tainted`
    /// once a faulty term has been applied or passed on the way to it.
    fn follow(
        &mut self,
        term: &'a Term,
        bindings: &Bindings<'a>,
        usage: &Use<'a>,
        tainted: bool,
    ) -> Verdict<'a> {
        self.sizes.machine.descend()?;
        for instance in self.sizes.machine.charged_to(term, &bindings.context) {
            self.check(instance, &bindings.trusted())?;
        }
        let (args, has_fault) = (&usage.args[..], faultless(&usage.args).is_err());
        let is_harmless = term.loose() <= bindings.harmless() && !has_fault;
        let may_skip = is_harmless && self.sizes.machine.charges.is_empty();
        match term.kind() {
            _ if may_skip => {}
            Kind::Var(index) if let Some(meaning) = bindings.get(*index) => {
                return self.follow_variable(meaning, bindings, usage, tainted);
            }
            Kind::App(head, first) => {
                let mut own = self.arguments(head, first, bindings)?;
                if tainted || !args.is_empty() {
                    own.ty = usage.ty.clone();
                }
                let tainted = tainted || faultless(&own.args).is_err();
                own.args.extend_from_slice(args);
                let verdict = self.follow(head, bindings, &own, tainted);
                return redeemed(&own.args[..first.len()], verdict);
            }
            Kind::Lam(binder, body)
                if let Some((first, rest)) = args.split_first()
                    && let Some(inner) = self.sizes.machine.pass_to(binder, first, bindings)? =>
            {
                self.check(&binder.ty, bindings)?;
                let usage = Use { args: rest.to_vec(), ty: usage.ty.clone() };
                return self.follow(body, &inner, &usage, tainted);
            }
            Kind::Let(binder, value, body) => {
                self.check(&binder.ty, bindings)?;
                let ty = self.sizes.machine.delay(&binder.ty, &bindings.context.values);
                let value = [self.suspend(value, ty, bindings, binder.restricted)?];
                let inner = self.sizes.machine.name(binder, value[0].clone(), bindings);
                return redeemed(&value, self.follow(body, &inner, usage, tainted));
            }
            Kind::Global(global) if has_fault && let Some(body) = global.transparent_body() => {
                return self.follow(body, &bindings.inside(global), usage, tainted);
            }
            _ => {}
        }
        faultless(args)?;
        let passes_on = !may_skip && matches!(term.kind(), Kind::Match(_) | Kind::Fix(_));
        let args = match tainted || passes_on && !args.is_empty() {
            true if self.sizes.suits(term, bindings, usage)? => args,
            true if tainted => return Err(escape()),
            _ => &[],
        };
        match term.kind() {
            _ if may_skip => Ok(()),
            Kind::Lam(binder, body) | Kind::Pi(binder, body) => {
                self.check(&binder.ty, bindings)?;
                let (machine, mut outer) = (&mut *self.sizes.machine, bindings.clone());
                let closure = Closure { binder, body, scope: bindings.context.values.clone() };
                let (any, _) =
                    machine.any_argument(&closure, &mut { term }, Size::Unknown, &mut outer);
                let inner = machine.pass_to(binder, &any, &outer)?.ok_or_else(escape)?;
                self.check(body, &inner)
            }
            Kind::Match(case) => self.check_match(case, bindings, args),
            Kind::Fix(fix) => self.check_inner_fix(fix, bindings, args),
            _ => Ok(()),
        }
    }

    /// The use that an application makes of its head, as the typing rules saw it.
    fn arguments(
        &mut self,
        head: &'a Term,
        args: &'a [Term],
        bindings: &Bindings<'a>,
    ) -> Result<Use<'a>, Stop<'a>> {
        let (mut ty, mut all) = (self.sizes.machine.infer(head, &bindings.context)?, Vec::new());
        for arg in args {
            let product = self.sizes.machine.product_of(&ty)?;
            let domain = self.sizes.machine.domain(&product);
            let arg = self.suspend(arg, domain, bindings, product.binder.restricted)?;
            if arg.fault().is_some() && self.sizes.machine.mentions(product.body, 0)? {
                faultless(std::slice::from_ref(&arg))?;
            }
            ty = self.sizes.machine.instantiate(&product, arg.value.clone());
            all.push(arg);
        }
        Ok(Use { args: all, ty })
    }

    /// What conversion took for a member must pass on its own, as the value of a restricted binder.
    fn suspend(
        &mut self,
        term: &'a Term,
        ty: Value<'a>,
        bindings: &Bindings<'a>,
        is_restricted: bool,
    ) -> Result<Meaning<'a>, Stop<'a>> {
        let fault = match self.check(term, bindings) {
            Ok(()) => None,
            Err(Stop::Fault(fault)) if !is_restricted && !bindings.is_trusted => Some(fault),
            Err(stop) => return Err(stop),
        };
        Ok(self.sizes.machine.suspend(term, ty, bindings, fault))
    }

    fn follow_variable(
        &mut self,
        meaning: &Meaning<'a>,
        bindings: &Bindings<'a>,
        usage: &Use<'a>,
        tainted: bool,
    ) -> Verdict<'a> {
        let args = &usage.args[..];
        match &meaning.origin {
            Origin::Term(it) if it.fault.is_some() || faultless(args).is_err() => {
                if args.is_empty() || bindings.is_trusted && it.fault.is_some() {
                    return faultless(std::slice::from_ref(meaning));
                }
                it.applied.set(true);
                self.follow(it.term, &it.bindings.used_in(bindings), usage, true)
            }
            Origin::Recursive(index) => {
                faultless(args)?;
                let (place, _, inductive) = self.functions[*index];
                let decreasing = args.get(place).ok_or_else(escape)?;
                let is_smaller = match self.sizes.own(decreasing)? {
                    Size::Subterm { strict, shape } => {
                        strict && self.sizes.shape(shape).inductive == inductive.key()
                    }
                    size => matches!(size, Size::Absent),
                };
                match is_smaller && self.sizes.machine.suits(meaning.ty.clone(), usage, bindings)? {
                    true => Ok(()),
                    false => Err(Stop::Fault(Rc::new(Fault(Some(decreasing.clone()))))),
                }
            }
            _ if tainted && !self.sizes.machine.suits(meaning.ty.clone(), usage, bindings)? => {
                Err(escape())
            }
            _ => faultless(args),
        }
    }

    fn check_match(
        &mut self,
        case: &'a Match,
        bindings: &Bindings<'a>,
        args: &[Meaning<'a>],
    ) -> Verdict<'a> {
        self.check(&case.scrutinee, bindings)?;
        self.check(&case.motive, bindings)?;
        let split = self.sizes.split(case, bindings, args)?;
        let split = if bindings.is_trusted { split.without_sizes() } else { split };
        for (index, branch) in case.branches.iter().enumerate() {
            if branch.loose() > bindings.harmless() || !self.sizes.machine.charges.is_empty() {
                let (inner, usage) = self.sizes.branch(&split, index, bindings)?;
                self.follow(branch, &inner, &usage, false)?;
            }
        }
        Ok(())
    }

    fn check_inner_fix(
        &mut self,
        fix: &'a Fix,
        bindings: &Bindings<'a>,
        args: &[Meaning<'a>],
    ) -> Verdict<'a> {
        let variables = self.sizes.machine.fix_variables(fix, &bindings.context.values);
        for (index, function) in fix.functions.iter().enumerate() {
            self.check(&function.ty, bindings)?;
            let first = args
                .get(function.decreasing)
                .filter(|_| index == fix.index && !bindings.is_trusted);
            let first = first.map_or(Ok(Size::Unknown), |it| self.sizes.own(it))?;
            let (inner, usage, _) = self.sizes.any_call(function, bindings, first)?;
            let inner = inner.with_functions(&variables, |_| Origin::Sized(Size::Unknown));
            self.follow(&function.body, &inner, &usage, false)?;
        }
        Ok(())
    }
}

fn escape<'a>() -> Stop<'a> {
    Stop::Fault(Rc::new(Fault(None)))
}

fn faultless<'a>(args: &[Meaning<'a>]) -> Verdict<'a> {
    let fault = args.iter().find_map(Meaning::fault);
    fault.map_or(Ok(()), |fault| Err(Stop::Fault(fault.clone())))
}

/// The verdict on a term that was given `args`. A faulty one is forgiven only if it was applied,
/// and all went well; one that is thrown away could still be reduced for ever.
fn redeemed<'a>(args: &[Meaning<'a>], verdict: Verdict<'a>) -> Verdict<'a> {
    let unused = |arg: &&Meaning| matches!(&arg.origin, Origin::Term(it) if !it.applied.get());
    match verdict {
        Ok(()) => {
            args.iter().filter(unused).try_for_each(|arg| faultless(std::slice::from_ref(arg)))
        }
        Err(Stop::Fault(_)) => faultless(args).and(verdict),
        Err(Stop::Error(_)) => verdict,
    }
}
