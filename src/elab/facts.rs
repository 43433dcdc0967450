//! `let h :^r P := proof in t`: a fact that conversion may use in `t`, and that ζ removes.

use super::{Context, Elab, Result, Typed, arguments_of, beta, find_subterm, same};
use crate::kernel::{Binder, Kind, Local, Name, Term, builtins};
use crate::print::SILENT_CAST;
use rustc_hash::FxHashSet;
use std::cell::RefCell;
use std::sync::Arc;

/// The most that are moved out of one term.
const MOST_FACTS: usize = 32;

/// The variable of such a `let`.
pub fn fact(name: impl Into<Name>, ty: Term, proof: Term) -> Arc<Local> {
    Local::new(Binder { name: name.into(), restricted: true, ty }, Some(proof))
}

/// Gives the body of such a `let` the type that it has only by the fact, wherever it is moved.
pub fn silent_cast(term: Term, ty: &Term) -> Term {
    let binder = Binder { name: SILENT_CAST.into(), restricted: false, ty: ty.clone() };
    Term::new(Kind::Let(binder, term, Term::new(Kind::Var(0))))
}

pub fn without_silent_cast(term: &Term) -> &Term {
    match term.kind() {
        Kind::Let(binder, value, _) if &*binder.name == SILENT_CAST => value,
        _ => term,
    }
}

pub fn has_facts(term: &Term) -> bool {
    find_subterm(term, &mut |part| match part.kind() {
        Kind::Let(binder, ..) if binder.restricted => Some(true),
        _ => None,
    })
}

impl Elab<'_> {
    /// Binds a fact around a term that was elaborated under it.
    pub(super) fn under_fact(
        &mut self,
        context: &Context,
        fact: &Arc<Local>,
        body: Typed,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let (locals, own) = (std::slice::from_ref(fact), self.fill(&body.ty));
        let is_type = matches!(own.kind(), Kind::Sort(_));
        let (term, ty) = match expected.map(|it| self.fill(it)) {
            Some(expected) if same(&own, &expected) => (body.term, expected),
            Some(expected) if !is_type => (silent_cast(body.term, &expected), expected),
            _ => {
                let spared = self.replace(&own, locals, fact.value.as_slice());
                let stands =
                    is_type || spared.has_meta() || self.is_well_typed(context, &spared, None)?;
                (body.term, if stands { spared } else { self.pi(locals, &own) })
            }
        };
        Ok(Typed { term: self.lambda(locals, &term), ty })
    }

    /// Whether a term has the type, or any if none is given. It solves no hole.
    pub fn is_well_typed(
        &mut self,
        context: &Context,
        term: &Term,
        ty: Option<&Term>,
    ) -> Result<bool> {
        let snapshot = self.metas.snapshot();
        let checked = self.attempt(|elab| match ty {
            Some(ty) => elab.check_typing_against(context, term, ty),
            None => elab.check_typing(context, term).map(drop),
        })?;
        self.metas.rollback(snapshot);
        Ok(checked.is_some())
    }
}

/// What the reductions of tactics and of `Eval` do with a fact that they meet.
#[derive(Default)]
pub enum Facts {
    #[default]
    Dropped,
    /// Likewise, but each is listed: as `None` if it mentions a bound variable.
    Listed(RefCell<Vec<Option<Arc<Local>>>>),
    Kept,
}

impl Elab<'_> {
    /// Runs a reduction. Of the facts that it meets, the result keeps those that it needs to have
    /// the type of the term: around it if they can be moved there, and else where they are.
    pub fn sparing_facts(
        &mut self,
        context: &Context,
        term: &Term,
        mut reduce: impl FnMut(&mut Self) -> Result<Term>,
    ) -> Result<Term> {
        let outer = std::mem::replace(&mut self.facts, Facts::Listed(RefCell::default()));
        let reduct = reduce(self);
        let (Facts::Listed(met), reduct) = (std::mem::replace(&mut self.facts, outer), reduct?)
        else {
            return Ok(term.clone());
        };
        let met = met.into_inner();
        if met.is_empty() {
            return Ok(reduct);
        }
        let ty = Some(self.type_of(term)?).filter(|ty| !matches!(ty.kind(), Kind::Sort(_)));
        let under = |elab: &mut Self, facts: &[Arc<Local>]| {
            let body =
                ty.as_ref().filter(|_| !facts.is_empty()).map(|ty| silent_cast(reduct.clone(), ty));
            let whole = elab.lambda(facts, body.as_ref().unwrap_or(&reduct));
            Result::Ok(elab.is_well_typed(context, &whole, ty.as_ref())?.then_some(whole))
        };
        let mut facts = Vec::from_iter(met.into_iter().flatten());
        if let Some(bare) = under(self, &[])? {
            return Ok(bare);
        } else if let Some(mut best) = under(self, &facts)? {
            for place in (0..facts.len()).rev() {
                let fewer = [&facts[..place], &facts[place + 1..]].concat();
                if let Some(smaller) = under(self, &fewer)? {
                    (best, facts) = (smaller, fewer);
                }
            }
            return Ok(best);
        }
        let outer = std::mem::replace(&mut self.facts, Facts::Kept);
        let reduct = reduce(self);
        self.facts = outer;
        reduct
    }

    fn note_fact(&self, binder: &Binder, proof: &Term) {
        if let Facts::Listed(met) = &self.facts {
            let is_known = |it: &Arc<Local>| same(&it.binder.ty, &binder.ty);
            let is_closed = binder.ty.loose() == 0 && proof.loose() == 0;
            let mut met = met.borrow_mut();
            if !met.iter().any(|it| it.as_ref().map_or(!is_closed, is_known))
                && met.len() < MOST_FACTS
            {
                met.push(is_closed.then(|| Local::new(binder.clone(), Some(proof.clone()))));
            }
        }
    }

    /// A ζ step on `let binder := value in body`, applied to `args`; `None` if the `let` is kept.
    pub fn zeta(
        &self,
        (binder, value, body): (&Binder, &Term, &Term),
        args: &[Term],
    ) -> Option<Term> {
        let is_kept = binder.restricted || &*binder.name == SILENT_CAST && args.is_empty();
        if is_kept && matches!(self.facts, Facts::Kept) {
            let body = beta(body, &Vec::from_iter(args.iter().map(|arg| arg.lift(0, 1))));
            return (!args.is_empty())
                .then(|| Term::new(Kind::Let(binder.clone(), value.clone(), body)));
        } else if binder.restricted {
            self.note_fact(binder, value);
        }
        Some(self.beta(&body.instantiate(std::slice::from_ref(value)), args))
    }

    /// β. A restricted argument that is no equation may be any proof, and so is a fact too.
    pub fn beta(&self, function: &Term, args: &[Term]) -> Term {
        let (mut body, mut taken) = (function, 0);
        while let (Kind::Lam(binder, inner), Some(arg)) = (body.kind(), args.get(taken)) {
            if binder.restricted
                && !matches!(self.facts, Facts::Dropped)
                && arguments_of(&binder.ty, &builtins().eq).is_none()
                && self.reads_formulas()
                && let Kind::Lam(binder, inner) = beta(function, &args[..taken]).kind()
            {
                let rest = &args[taken + 1..];
                let whole = || Term::new(Kind::Let(binder.clone(), arg.clone(), inner.clone()));
                return self.zeta((binder, arg, inner), rest).unwrap_or_else(whole);
            }
            (body, taken) = (inner, taken + 1);
        }
        beta(function, args)
    }

    /// The kernel's reduct of a term, unless it may need a fact: the kernel drops them unseen.
    pub fn unless_facts(&self, term: &Term, reduct: Term) -> Option<Term> {
        let mut seen = FxHashSet::default();
        let mut is_open = |part: &Term| match part.kind() {
            _ if !seen.insert(std::ptr::from_ref(part.kind())) => Some(false),
            Kind::Local(_) | Kind::Lam(..) | Kind::Pi(..) => Some(true),
            _ => None,
        };
        (!self.may_meet_fact(term) || !find_subterm(&reduct, &mut is_open)).then_some(reduct)
    }

    /// Whether evaluating a term could meet a fact.
    fn may_meet_fact(&self, term: &Term) -> bool {
        let (mut pending, mut seen) = (vec![term.clone()], FxHashSet::default());
        while let Some(term) = pending.pop() {
            let mut is_fact = |part: &Term| match part.kind() {
                _ if !seen.insert(std::ptr::from_ref(part.kind())) => Some(false),
                Kind::Let(binder, ..) if binder.restricted => Some(true),
                Kind::Lam(binder, _) if binder.restricted && self.reads_formulas() => Some(true),
                Kind::Global(global) => {
                    pending.extend(global.transparent_body().cloned());
                    Some(false)
                }
                Kind::Local(local) => {
                    pending.extend(local.value.clone());
                    Some(false)
                }
                _ => None,
            };
            if find_subterm(&term, &mut is_fact) {
                return true;
            }
        }
        false
    }
}
