//! Weak head reduction of terms that may hold holes.

use super::{Elab, Result, beta, find_subterm, same};
use crate::kernel::{
    Body, Constant, Constructor, Fix, Inductive, Kind, Local, Reference, Term, builtins,
};
use num_bigint::BigUint;
use std::sync::Arc;

/// An inductive type with all its arguments.
#[derive(Clone, Debug)]
pub struct Family {
    pub inductive: Inductive,
    pub params: Vec<Term>,
    pub indices: Vec<Term>,
}

impl Family {
    /// The same type at other indices.
    pub fn at(&self, indices: &[Term]) -> Term {
        let head = Term::from(Reference::Inductive(self.inductive.clone()));
        head.app(self.params.iter().chain(indices).cloned())
    }

    /// One of its constructors, applied to the parameters and to these fields.
    pub fn construct(&self, constructor: &Constructor, fields: &[Term]) -> Term {
        let head = Term::from(Reference::Constructor(constructor.clone()));
        head.app(self.params.iter().chain(fields).cloned())
    }
}

pub fn numeral(value: impl Into<BigUint>) -> Term {
    Term::new(Kind::Nat(value.into()))
}

/// The arguments of a term whose head is this global.
pub fn arguments_of<'t>(term: &'t Term, reference: &Reference) -> Option<&'t [Term]> {
    let (head, args) = term.spine();
    matches!(head.kind(), Kind::Global(found) if found == reference).then_some(args)
}

/// The constructor and the fields of a term that is written as a constructor or a numeral.
pub fn as_constructor(term: &Term) -> Option<(Constructor, Vec<Term>)> {
    let (head, args) = term.spine();
    let (reference, args) = match head.kind() {
        Kind::Nat(n) if *n == BigUint::ZERO => (&builtins().zero, &[][..]),
        Kind::Nat(n) => (&builtins().succ, &[numeral(n - 1u32)][..]),
        Kind::Global(reference) => (reference, args),
        _ => return None,
    };
    let Reference::Constructor(constructor) = reference else {
        return None;
    };
    let fields = args.get(constructor.inductive().params()..)?;
    (fields.len() == constructor.fields()).then(|| (constructor.clone(), fields.to_vec()))
}

/// Which numbers a `match` or a `fix` can take apart.
#[derive(Clone, Copy)]
enum Numbers {
    Plain,
    /// Also those whose linear form is 0, or has a positive constant.
    Linear,
}

fn is_arithmetic(head: &Term) -> bool {
    matches!(head.kind(), Kind::Global(it) if *it == builtins().add || *it == builtins().mul)
}

/// Whether an open term has a sum or a product, or a definition that could unfold to one.
fn may_hold_arithmetic(term: &Term) -> bool {
    let mut is_definition = |part: &Term| match part.kind() {
        _ if part.is(term.spine().0) && !matches!(part.kind(), Kind::Match(_)) => Some(false),
        Kind::Global(global) => Some(global.transparent_body().is_some()),
        Kind::Local(local) => Some(local.value.is_some()),
        Kind::Meta(..) => Some(true),
        _ => None,
    };
    term.newest_local() > 0 && find_subterm(term, &mut is_definition)
}

impl Elab<'_> {
    /// Reduces at the head without unfolding the definition that stands there.
    pub fn whnf_core(&self, term: &Term) -> Result<Term> {
        self.core_form(term, Numbers::Plain)
    }

    /// The weak head normal form. A recursive definition that is stuck stays folded. The theory
    /// takes part only where that brings out a type, so that other terms stay as Coq has them.
    pub fn whnf(&self, term: &Term) -> Result<Term> {
        let plain = self.head_form(term, Numbers::Plain)?;
        let is_type = |term: &Term| {
            let head = term.spine().0.kind();
            matches!(head, Kind::Pi(..) | Kind::Sort(_) | Kind::Global(Reference::Inductive(_)))
        };
        Ok(self.reduct_by_theory(&plain)?.filter(is_type).unwrap_or(plain))
    }

    /// The weak head normal form modulo the theory, if that goes further than the plain one.
    pub(super) fn reduct_by_theory(&self, term: &Term) -> Result<Option<Term>> {
        let may_be_stuck = match term.spine().0.kind() {
            Kind::Global(Reference::Constant(_)) => !is_arithmetic(term.spine().0),
            kind => matches!(kind, Kind::Match(_) | Kind::Fix(_)),
        };
        if !may_be_stuck || !self.checker.reduces_modulo_theory() || !may_hold_arithmetic(term) {
            return Ok(None);
        }
        let reduct = self.head_form(term, Numbers::Linear)?;
        Ok((!same(&reduct, &self.head_form(term, Numbers::Plain)?)).then_some(reduct))
    }

    fn core_form(&self, term: &Term, numbers: Numbers) -> Result<Term> {
        let mut term = term.clone();
        while let Some(next) = self.step(&term, numbers)? {
            term = next;
        }
        Ok(term)
    }

    fn head_form(&self, term: &Term, numbers: Numbers) -> Result<Term> {
        let mut term = self.core_form(term, numbers)?;
        while let Some(next) = self.unfold(&term, numbers)? {
            term = self.core_form(&next, numbers)?;
        }
        Ok(term)
    }

    /// The form in which a `match` or a `fix` sees what it takes apart.
    fn scrutinee(&self, term: &Term, numbers: Numbers) -> Result<Term> {
        let (term, known) = (self.head_form(term, numbers)?, builtins());
        let ([left, right], true) = (term.spine().1, is_arithmetic(term.spine().0)) else {
            return Ok(term);
        };
        let adds = arguments_of(&term, &known.add).is_some();
        let right = match numbers {
            Numbers::Linear => as_constructor(&self.scrutinee(right, numbers)?),
            Numbers::Plain => None,
        };
        Ok(match (right.as_ref().map(|(_, fields)| &fields[..]), adds) {
            (Some([]), false) => numeral(0u32),
            (Some([less]), true) => {
                let is_zero = matches!(less.kind(), Kind::Nat(n) if *n == BigUint::ZERO);
                let sum = || Term::from(known.add.clone()).app([left.clone(), less.clone()]);
                Term::from(known.succ.clone()).app([if is_zero { left.clone() } else { sum() }])
            }
            _ => term.clone(),
        })
    }

    fn step(&self, term: &Term, numbers: Numbers) -> Result<Option<Term>> {
        self.tick()?;
        let (head, args) = term.spine();
        Ok(match head.kind() {
            Kind::Meta(..) => self.metas.solution_of(head).map(|solution| beta(&solution, args)),
            Kind::Lam(..) if !args.is_empty() => Some(self.beta(head, args)),
            Kind::Let(binder, value, body) => self.zeta((binder, value, body), args),
            Kind::Match(case) => as_constructor(&self.scrutinee(&case.scrutinee, numbers)?)
                .and_then(|(constructor, fields)| {
                    Some(beta(&beta(case.branches.get(constructor.index())?, &fields), args))
                }),
            Kind::Fix(fix) => self.step_fix(fix, args, numbers, |_| None)?,
            _ => None,
        })
    }

    /// Unrolls a `fix` whose decreasing argument is a constructor. `folded` names its functions.
    fn step_fix(
        &self,
        fix: &Fix,
        args: &[Term],
        numbers: Numbers,
        folded: impl Fn(usize) -> Option<Term>,
    ) -> Result<Option<Term>> {
        let function = &fix.functions[fix.index];
        let Some(decreasing) = args.get(function.decreasing) else {
            return Ok(None);
        };
        let decreasing = self.scrutinee(decreasing, numbers)?;
        if as_constructor(&decreasing).is_none() {
            return Ok(None);
        }
        let mut args = args.to_vec();
        args[function.decreasing] = decreasing;
        let raw = |index| Term::new(Kind::Fix(Fix { functions: fix.functions.clone(), index }));
        let functions: Vec<Term> = (0..fix.functions.len())
            .map(|index| folded(index).unwrap_or_else(|| raw(index)))
            .collect();
        Ok(Some(self.beta(&function.body.instantiate(&functions), &args)))
    }

    /// Unfolds the definition at the head, unless it is recursive and stuck. Recursive calls in
    /// the result are written with the definition's name.
    pub fn unfold_head(&self, term: &Term) -> Result<Option<Term>> {
        self.unfold(term, Numbers::Plain)
    }

    fn unfold(&self, term: &Term, numbers: Numbers) -> Result<Option<Term>> {
        let (head, args) = term.spine();
        match head.kind() {
            Kind::Local(local) => Ok(local.value.as_ref().map(|value| beta(value, args))),
            Kind::Global(reference @ Reference::Constant(constant)) => {
                match self.compute(reference, args)? {
                    Some(number) => Ok(Some(number)),
                    None => self.unfold_constant(head, constant, args, numbers),
                }
            }
            _ => Ok(None),
        }
    }

    /// Adds or multiplies two numerals in binary.
    fn compute(&self, function: &Reference, args: &[Term]) -> Result<Option<Term>> {
        let (adds, multiplies) = (*function == builtins().add, *function == builtins().mul);
        let ([left, right], true) = (args, adds || multiplies) else {
            return Ok(None);
        };
        let closed =
            |term: &Term| term.newest_local() == 0 && term.loose() == 0 && !term.has_meta();
        if !closed(left) || !closed(right) {
            return Ok(None);
        }
        Ok(match (self.whnf(left)?.kind(), self.whnf(right)?.kind()) {
            (Kind::Nat(a), Kind::Nat(b)) => {
                self.spend((a.bits() / 64).saturating_mul(b.bits() / 64))?;
                Some(numeral(if adds { a + b } else { a * b }))
            }
            _ => None,
        })
    }

    fn unfold_constant(
        &self,
        head: &Term,
        constant: &Arc<Constant>,
        args: &[Term],
        numbers: Numbers,
    ) -> Result<Option<Term>> {
        let Body::Transparent(body) = constant.body() else {
            return Ok(None);
        };
        let Some((params, _)) = constant.recursion() else {
            return Ok(Some(self.beta(body, args)));
        };
        let Some((params, args)) = args.split_at_checked(params) else {
            return Ok(None);
        };
        let opened = beta(body, params);
        let Kind::Fix(fix) = opened.kind() else {
            return Ok(None);
        };
        self.step_fix(fix, args, numbers, |index| {
            let named = if index == fix.index {
                head.clone()
            } else {
                let info = self.globals.info(Reference::Constant(constant.clone()).key())?;
                info.mutual.get(index)?.clone().into()
            };
            Some(named.app(params.iter().cloned()))
        })
    }

    /// The type as an inductive type with all its arguments, if it reduces to one.
    pub fn as_family(&self, ty: &Term) -> Result<Option<Family>> {
        let ty = self.whnf(ty)?;
        let (head, args) = ty.spine();
        let Kind::Global(Reference::Inductive(inductive)) = head.kind() else {
            return Ok(None);
        };
        if args.len() != inductive.params() + inductive.indices() {
            return Ok(None);
        }
        let (params, indices) = args.split_at(inductive.params());
        let filled = |terms: &[Term]| terms.iter().map(|term| self.fill(term)).collect();
        Ok(Some(Family {
            inductive: inductive.clone(),
            params: filled(params),
            indices: filled(indices),
        }))
    }

    /// The type and the two sides of a proposition that reduces to an equation.
    pub fn as_equation(&self, proposition: &Term) -> Result<Option<[Term; 3]>> {
        Ok(match arguments_of(&self.whnf(proposition)?, &builtins().eq) {
            Some([ty, left, right]) => Some([ty, left, right].map(|term| self.fill(term))),
            _ => None,
        })
    }

    /// Opens up to `limit` products of a type, reducing to find them. What remains is not reduced.
    pub fn open_products(&self, ty: &Term, limit: usize) -> Result<(Vec<Arc<Local>>, Term)> {
        let (mut locals, mut ty) = (Vec::new(), ty.clone());
        while locals.len() < limit {
            let reduced = self.whnf(&ty)?;
            let Kind::Pi(binder, body) = reduced.kind() else {
                break;
            };
            let local = Local::new(binder.clone(), None);
            ty = body.instantiate(&[(&local).into()]);
            locals.push(local);
        }
        Ok((locals, ty))
    }
}
