//! Types a term of the source again, in plain CIC, and casts where that fails.
//!
//! Sorts are inferred as if `Set` were predicative, so that a use of its impredicativity shows.

use super::terms::{
    Variable, as_inductive, case, close, instantiate, lambda, pi, plain_name, replace,
};
use super::typing::Translator;
use super::{Reason, Result};
use crate::elab::{beta, terms_of, variable};
use crate::kernel::{
    Binder, Declaration, Fix, FixFunction, Inductive, InductiveEntry, Kind, Local, Match,
    Reference, Sort, Term, builtins,
};

/// A term and its type.
pub type Typed = (Term, Term);

impl Translator<'_, '_, '_> {
    pub fn infer(&mut self, source: &Term) -> Result<Typed> {
        self.machine.descend()?;
        let typed = |local: &Variable| (Term::from(local), local.binder.ty.clone());
        Ok(match source.kind() {
            Kind::Var(index) => {
                self.bound.iter().rev().nth(*index as usize).cloned().ok_or_else(Reason::lost)?
            }
            Kind::Local(local) => typed(self.twins.get(&local.id()).ok_or_else(Reason::lost)?),
            Kind::Meta(..) => return Err(Reason::lost()),
            Kind::Sort(sort) => (source.clone(), sort.successor().into()),
            Kind::Nat(_) => (source.clone(), builtins().nat.clone().into()),
            Kind::Global(global) if let Some(local) = self.declaring.get(&global.key()) => {
                typed(local)
            }
            Kind::Global(global) => {
                let target = self.exporter.target(global)?;
                (target.clone().into(), target.ty())
            }
            Kind::App(head, args) => self.application(head, args)?,
            Kind::Pi(binder, body) => {
                let (domain, outer) = self.ty(&binder.ty)?;
                let local = variable(plain_name(binder), domain);
                let (body, inner) = self.binding(&local, typed(&local), |this| this.ty(body))?;
                let sort = if inner == Sort::Prop { inner } else { outer.join(&inner) };
                (pi(&[local], &body), sort.into())
            }
            Kind::Lam(binder, body) => {
                let local = variable(plain_name(binder), self.ty(&binder.ty)?.0);
                let (body, ty) = self.binding(&local, typed(&local), |this| this.infer(body))?;
                let local = [local];
                (lambda(&local, &body), pi(&local, &ty))
            }
            Kind::Let(binder, value, body) => {
                let local = self.definition(binder, value)?;
                let (body, ty) = self.binding(&local, typed(&local), |this| this.infer(body))?;
                let (value, local) = (Vec::from_iter(local.value.clone()), [local]);
                (lambda(&local, &body), replace(&ty, &local, &value))
            }
            Kind::Match(it) => self.elimination(it)?,
            Kind::Fix(fix) => self.fixpoint(fix)?,
        })
    }

    pub fn check(&mut self, source: &Term, expected: &Term) -> Result<Term> {
        self.machine.descend()?;
        match source.kind() {
            Kind::Let(binder, value, body) => {
                let local = self.definition(binder, value)?;
                let meaning = (Term::from(&local), local.binder.ty.clone());
                let body = self.binding(&local, meaning, |this| this.check(body, expected))?;
                Ok(lambda(&[local], &body))
            }
            Kind::Lam(binder, body) if let Some((domain, codomain)) = self.product(expected)? => {
                let (local, meaning) = self.parameter(binder, &domain.ty)?;
                let codomain = instantiate(&codomain, &(&local).into());
                let body = self.binding(&local, meaning, |this| this.check(body, &codomain))?;
                Ok(lambda(&[local], &body))
            }
            _ => {
                let (term, actual) = self.infer(source)?;
                self.convert(&term, &actual, expected)
            }
        }
    }

    pub fn ty(&mut self, source: &Term) -> Result<(Term, Sort)> {
        let typed = self.infer(source)?;
        match self.expose(typed)? {
            (ty, ref sort) if let Kind::Sort(sort) = sort.kind() => Ok((ty, sort.clone())),
            _ => Err(Reason::lost()),
        }
    }

    /// A type whose first products are written out, since Coq's syntax has binders for them.
    fn opened_type(&mut self, source: &Term, count: usize) -> Result<Term> {
        let ty = self.ty(source)?.0;
        let (variables, rest) = self.open(&ty, count)?;
        Ok(pi(&variables, &rest))
    }

    fn convert(&mut self, term: &Term, from: &Term, to: &Term) -> Result<Term> {
        self.start_conversion();
        match self.coerce(term, from, to)? {
            Some(term) => Ok(term),
            None => {
                let [from, to] = [self.show(from)?, self.show(to)?];
                Err(Reason::new(format!("no cast was found from\n  {from}\nto\n  {to}")))
            }
        }
    }

    /// Runs some work under a binder of the source, whose variable has this meaning.
    fn binding<T>(
        &mut self,
        local: &Variable,
        meaning: Typed,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.bound.push(meaning);
        let result = self.under(std::slice::from_ref(local), work);
        self.bound.pop();
        result
    }

    /// A variable of the type that its place demands, and the same at the type that is written.
    fn parameter(&mut self, binder: &Binder, domain: &Term) -> Result<(Variable, Typed)> {
        let written = self.ty(&binder.ty)?.0;
        let agrees = self.computes(&written, domain)?;
        let local = variable(plain_name(binder), if agrees { &written } else { domain }.clone());
        let term = self.convert(&(&local).into(), &local.binder.ty, &written)?;
        Ok((local, (term, written)))
    }

    fn definition(&mut self, binder: &Binder, value: &Term) -> Result<Variable> {
        let ty = self.ty(&binder.ty)?.0;
        let value = self.check(value, &ty)?;
        Ok(Local::new(Binder { name: plain_name(binder), restricted: false, ty }, Some(value)))
    }

    fn application(&mut self, head: &Term, args: &[Term]) -> Result<Typed> {
        let (mut function, mut ty) = self.infer(head)?;
        let family = match function.kind() {
            Kind::Global(Reference::Inductive(it)) if args.len() == it.params() + it.indices() => {
                Some(it.clone())
            }
            _ => None,
        };
        let mut sorts = Vec::new();
        for (place, arg) in args.iter().enumerate() {
            (function, ty) = self.expose((function, ty))?;
            let (domain, codomain) = self.product(&ty)?.ok_or_else(Reason::lost)?;
            let arg = match &family {
                Some(family) if place < family.params() && ends_in_type(&domain.ty) => {
                    let (arg, actual) = self.infer(arg)?;
                    sorts.push((place, self.final_sort(&actual)?));
                    self.convert(&arg, &actual, &domain.ty)?
                }
                _ => self.check(arg, &domain.ty)?,
            };
            ty = instantiate(&codomain, &arg);
            function = function.app([arg]);
        }
        let sort = |place| sorts.iter().find(|it| it.0 == place)?.1.clone();
        Ok((function, family.map_or(ty, |family| family.sort_at(sort).into())))
    }

    fn elimination(&mut self, source: &Match) -> Result<Typed> {
        let family = self.exporter.target(&Reference::Inductive(source.inductive.clone()))?;
        let family = as_inductive(&family).ok_or_else(Reason::lost)?;
        let typed = self.infer(&source.scrutinee)?;
        let (scrutinee, ty) = self.expose(typed)?;
        let (params, mut args) = self.family(family, &ty)?.ok_or_else(Reason::lost)?;
        let variables = self.motive_variables(family, &params)?;
        let motive = self.motive(&source.motive, &pi(&variables, &Sort::Prop.into()))?;
        let types = self.branch_types(family, &params, &motive)?;
        let branches = source.branches.iter().zip(&types).map(|(it, ty)| self.check(it, ty));
        let branches = branches.collect::<Result<_>>()?;
        args.push(scrutinee.clone());
        let ty = beta(&motive, &args);
        Ok((case(family, &scrutinee, motive, branches), ty))
    }

    /// Any sort may stand for the one in which `arity` ends.
    fn motive(&mut self, source: &Term, arity: &Term) -> Result<Term> {
        let (Kind::Lam(binder, body), Kind::Pi(domain, rest)) = (source.kind(), arity.kind())
        else {
            return Ok(self.ty(source)?.0);
        };
        let (local, meaning) = self.parameter(binder, &domain.ty)?;
        let rest = instantiate(rest, &(&local).into());
        let body = self.binding(&local, meaning, |this| this.motive(body, &rest))?;
        Ok(lambda(&[local], &body))
    }

    fn fixpoint(&mut self, source: &Fix) -> Result<Typed> {
        let functions = source
            .functions
            .iter()
            .map(|it| Ok(variable(it.name.clone(), self.opened_type(&it.ty, it.decreasing + 1)?)));
        let locals = functions.collect::<Result<Vec<_>>>()?;
        self.recursive.extend_from_slice(&locals);
        let outer = self.bound.len();
        self.bound.extend(locals.iter().map(|it| (it.into(), it.binder.ty.clone())));
        let functions = self.under(&locals, |this| {
            let functions = source.functions.iter().zip(&locals).map(|(function, local)| {
                let ty = local.binder.ty.clone();
                let body = close(&locals, &this.check(&function.body, &ty)?);
                Ok(FixFunction { ty, body, ..function.clone() })
            });
            functions.collect::<Result<_>>()
        });
        self.bound.truncate(outer);
        let fix = Fix { functions: functions?, index: source.index };
        Ok((Term::new(Kind::Fix(fix)), locals[source.index].binder.ty.clone()))
    }

    pub fn block(&mut self, source: &Inductive) -> Result<Declaration> {
        let mut locals = Vec::new();
        for family in source.block().map(Reference::Inductive) {
            let local =
                variable(family.name().clone(), self.opened_type(&family.ty(), source.params())?);
            self.declaring.insert(family.key(), local.clone());
            locals.push(local);
        }
        self.recursive.extend_from_slice(&locals);
        let mut types = Vec::new();
        for (family, local) in source.block().zip(&locals) {
            let (name, arity) = (local.binder.name.clone(), local.binder.ty.clone());
            let params = self.open(&arity, source.params())?.0;
            let mut constructors = Vec::new();
            for constructor in family.constructors().map(Reference::Constructor) {
                let ty = self.opened_type(&constructor.ty(), source.params())?;
                if self.final_sort(&arity)? == Some(Sort::Set) {
                    let fields = self.codomain(&ty, &terms_of(&params))?;
                    self.exporter.is_impredicative |= self.has_large_domain(&fields)?;
                }
                constructors.push((constructor.name().clone(), close(&locals, &ty)));
            }
            types.push(InductiveEntry { name, arity, constructors });
        }
        Ok(Declaration::Inductive { params: source.params(), types })
    }

    /// Whether some domain of a type is in `Type` where `Set` is predicative.
    fn has_large_domain(&mut self, ty: &Term) -> Result<bool> {
        let Some((binder, body)) = self.product(ty)? else {
            return Ok(false);
        };
        let is_large = match self.sort_of(&binder.ty)? {
            Sort::Prop => false,
            Sort::Set => self.has_large_domain(&binder.ty)?,
            Sort::Type(_) => true,
        };
        let local = variable(binder.name, binder.ty);
        Ok(is_large || self.has_large_domain(&instantiate(&body, &(&local).into()))?)
    }
}

fn ends_in_type(ty: &Term) -> bool {
    match ty.kind() {
        Kind::Pi(_, body) => ends_in_type(body),
        kind => matches!(kind, Kind::Sort(Sort::Type(_))),
    }
}
