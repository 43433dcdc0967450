//! Terms that reduce in the source and are stuck in plain CIC: on a cast, or on a number such as
//! `n + 1`. This proposes a term that does reduce, and `congruence` links the two.

use super::terms::{
    Link, Path, Variable, arguments_of, as_cast, as_inductive, call, case, global_of, instantiate,
};
use super::typing::Translator;
use super::{Reason, Result};
use crate::elab::{as_local, beta, terms_of};
use crate::kernel::{Inductive, Kind, Reference, Term, builtins};
use num_traits::Zero;

/// The place of the argument on which the head of a term recurses.
pub fn decreasing(term: &Term) -> Option<usize> {
    match term.spine().0.kind() {
        Kind::Fix(fix) => Some(fix.functions[fix.index].decreasing),
        Kind::Global(Reference::Constant(constant)) => Some(constant.recursion()?.1),
        _ => None,
    }
}

impl Translator<'_, '_, '_> {
    /// What is inside a cast, and the links to that, or if `outwards`, from that.
    pub fn uncast(&mut self, term: &Term, outwards: bool) -> Result<Option<(Term, Vec<Link>)>> {
        let Some(cast) = as_cast(term.spine().0) else {
            return Ok(None);
        };
        let Some(inner) = self.loosened(term)? else {
            return Ok(None);
        };
        if as_cast(term).is_none() {
            return self.linked(term, inner, outwards);
        }
        let claim = self.type_of(&cast.scrutinee)?;
        let claim = self.whnf(&claim)?;
        let Some([ty, from, to]) = arguments_of(&claim, &builtins().eq) else {
            return Ok(None);
        };
        let path = Path::new(ty, from, to, cast.scrutinee.clone());
        let ty = self.tidy(&beta(&cast.motive, &terms_of(&path.moving)))?;
        let term = path.carry(&ty, &inner);
        Ok(Some((inner, vec![Link { path, term, ty, is_backward: !outwards }])))
    }

    /// Likewise, for a term that is stuck only in plain CIC.
    pub fn unstick(&mut self, term: &Term, outwards: bool) -> Result<Option<(Term, Vec<Link>)>> {
        if as_cast(term.spine().0).is_some() {
            return Ok(None);
        }
        self.loosened(term)?.map_or(Ok(None), |looser| self.linked(term, looser, outwards))
    }

    fn linked(
        &mut self,
        term: &Term,
        looser: Term,
        outwards: bool,
    ) -> Result<Option<(Term, Vec<Link>)>> {
        let links = match outwards {
            true => self.parts(&looser, term)?,
            false => self.parts(term, &looser)?,
        };
        Ok(links.map(|links| (looser, links)))
    }

    /// For a weak head normal term: what is inside its cast, or the same elimination of a
    /// constructor.
    pub fn loosened(&mut self, term: &Term) -> Result<Option<Term>> {
        self.spend()?;
        let (head, args) = term.spine();
        if let Some(cast) = as_cast(head) {
            self.known.push(cast.scrutinee.clone());
            if let Some(inner) = self.reapply(&cast.branches[0], args)? {
                return Ok(Some(inner));
            }
            // It may have the type of a function only inside more casts.
            let inner = self.whnf(&cast.branches[0])?;
            return match as_cast(&inner) {
                Some(_) => self.loosened(&inner.app(args.to_vec())),
                None => Ok(None),
            };
        } else if let Kind::Match(stuck) = head.kind() {
            let ty = self.type_of(&stuck.scrutinee)?;
            let Some(scrutinee) = self.constructed_at(&stuck.scrutinee, &ty)? else {
                return Ok(None);
            };
            let head =
                case(&stuck.inductive, &scrutinee, stuck.motive.clone(), stuck.branches.clone());
            return self.reapply(&head, args);
        }
        let Some(place) = decreasing(term).filter(|&place| place < args.len()) else {
            return Ok(None);
        };
        let ty = self.type_of(&args[place])?;
        let Some(scrutinee) = self.constructed_at(&args[place], &ty)? else {
            return Ok(None);
        };
        // The arguments that stand for its indices follow it.
        let (head_type, actual) = (self.type_of(head)?, self.type_of(&scrutinee)?);
        let locals = self.open(&head_type, place + 1)?.0;
        let (declared, actual) = (self.whnf(&locals[place].binder.ty)?, self.whnf(&actual)?);
        let mut args = args.to_vec();
        for (declared, actual) in declared.spine().1.iter().zip(actual.spine().1) {
            let is_it = |it: &Variable| as_local(declared).is_some_and(|d| d.id() == it.id());
            if let Some(earlier) = locals.iter().position(is_it) {
                args[earlier] = actual.clone();
            }
        }
        args[place] = scrutinee;
        let looser = self.reapply(head, &args)?;
        Ok(looser.filter(|it| it.spine().1.get(place).is_some_and(|arg| as_cast(arg).is_none())))
    }

    /// Applies a function to arguments that may need casts.
    fn reapply(&mut self, function: &Term, args: &[Term]) -> Result<Option<Term>> {
        if args.is_empty() {
            return Ok(Some(function.clone()));
        }
        let (mut ty, mut fitted) = (self.type_of(function)?, Vec::new());
        for arg in args {
            let Some((domain, rest)) = self.product(&ty)? else { return Ok(None) };
            let Some(arg) = self.fit(arg, &domain.ty)? else { return Ok(None) };
            ty = instantiate(&rest, &arg);
            fitted.push(arg);
        }
        Ok(Some(function.clone().app(fitted)))
    }

    /// As `constructed`, with the parameters of this type.
    fn constructed_at(&mut self, term: &Term, ty: &Term) -> Result<Option<Term>> {
        let Some(value) = self.constructed(term)? else { return Ok(None) };
        let family: &Inductive = match global_of(&value) {
            Some((Reference::Constructor(constructor), _)) => constructor.inductive(),
            _ => as_inductive(&builtins().nat).ok_or_else(Reason::lost)?,
        };
        let Some((params, _)) = self.family(family, ty)? else { return Ok(None) };
        let (head, args) = value.spine();
        self.reapply(&head.clone().app(params), &args[family.params()..])
    }

    /// The constructor that the source reduces a term to, with its arguments.
    pub fn constructed(&mut self, term: &Term) -> Result<Option<Term>> {
        let it = builtins();
        let mut term = term.clone();
        loop {
            term = self.whnf(&term)?;
            if let Kind::Nat(_) | Kind::Global(Reference::Constructor(_)) = term.spine().0.kind() {
                return Ok(Some(term));
            } else if let Some(looser) = self.loosened(&term)? {
                term = looser;
            } else if let Some([_, factor]) = arguments_of(&term, &it.mul) {
                return Ok(self.constructed(factor)?.filter(is_zero));
            } else if let Some([first, second]) = arguments_of(&term, &it.add) {
                let rest = self.constructed(second)?.and_then(|second| predecessor(&second));
                return Ok(rest.map(|rest| match is_zero(&rest) {
                    true => call(&it.succ, [first]),
                    false => call(&it.succ, [&call(&it.add, [first, &rest])]),
                }));
            } else {
                return Ok(None);
            }
        }
    }
}

fn is_zero(number: &Term) -> bool {
    matches!(number.kind(), Kind::Nat(n) if n.is_zero())
}

fn predecessor(number: &Term) -> Option<Term> {
    match number.kind() {
        Kind::Nat(n) => (!n.is_zero()).then(|| Term::new(Kind::Nat(n - 1u32))),
        _ => arguments_of(number, &builtins().succ)?.first().cloned(),
    }
}
