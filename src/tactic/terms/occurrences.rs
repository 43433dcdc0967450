//! Finding and replacing the occurrences of a term.

use super::pattern::{Matcher, Precision, dependent_arguments, is_theory_term, unaliased};
use crate::elab::{Context, Elab, Error, Result, find_subterm, numeral, same};
use crate::kernel::{Kind, Local, Term, builtins};
use crate::tactic::Prover;
use std::sync::Arc;

/// Numerals up to this one are searched as the successors they stand for.
const LARGEST_UNARY: u32 = 64;

/// `Term::map_children` for a function that can fail. What is unchanged stays shared.
pub fn try_map(term: &Term, mut map: impl FnMut(&Term) -> Result<Term>) -> Result<Term> {
    let (mut mapped, mut changed) = (Ok(Vec::new()), false);
    term.kind().for_each_child(|child, _| {
        let Ok(done) = &mut mapped else { return };
        match map(child) {
            Ok(new) => {
                changed |= !new.is(child);
                done.push(new);
            }
            Err(error) => mapped = Err(error),
        }
    });
    let mut mapped = mapped?.into_iter();
    Ok(if changed {
        term.map_children(|child, _| mapped.next().unwrap_or_else(|| child.clone()))
    } else {
        term.clone()
    })
}

pub fn predecessor(term: &Term) -> Option<Term> {
    let Kind::Nat(number) = term.kind() else {
        return None;
    };
    u32::try_from(number)
        .ok()
        .filter(|number| *number <= LARGEST_UNARY)?
        .checked_sub(1)
        .map(numeral)
}

/// The part of an application that has as many arguments as `like`, and the other arguments.
fn split_like<'t>(term: &'t Term, like: &Term) -> (Term, &'t [Term]) {
    let ((head, args), (wanted, count)) = (term.spine(), (like.spine().0, like.spine().1.len()));
    match 0 < count && count < args.len() && same(head, wanted) {
        true => (head.clone().app(args[..count].iter().cloned()), &args[count..]),
        false => (term.clone(), &[]),
    }
}

pub fn occurs(part: &Term, term: &Term) -> bool {
    find_subterm(term, &mut |subterm| match subterm.kind() {
        _ if subterm.newest_local() < part.newest_local() => Some(false),
        Kind::Meta(..) => Some(same(subterm, part)),
        _ => same(&split_like(subterm, part).0, part).then_some(true),
    })
}

/// The subterms that could match a pattern, by their head, in the order in which Coq tries them.
pub fn candidates(elab: &Elab, term: &Term, pattern: &Term) -> Result<Vec<Term>> {
    let key = pattern.spine().0;
    let is_keyed = |term: &Term| match key.kind() {
        Kind::Global(_) | Kind::Local(_) | Kind::Nat(_) => {
            same(unaliased(term.spine().0), unaliased(key))
                || is_theory_term(pattern) && is_theory_term(term)
        }
        _ => true,
    };
    let (mut found, mut pending) = (Vec::new(), vec![term.clone()]);
    while let Some(term) = pending.pop() {
        elab.tick()?;
        if matches!(term.kind(), Kind::Meta(..)) {
            continue;
        }
        let (part, _) = split_like(&term, pattern);
        if part.loose() == 0 && is_keyed(&part) {
            found.push(part);
        }
        let siblings = pending.len();
        match term.kind() {
            Kind::Match(case) => {
                pending.extend([&case.scrutinee].into_iter().chain(&case.branches).cloned())
            }
            Kind::Nat(_) if matches!(key.kind(), Kind::Nat(_)) => {
                pending.extend(predecessor(&term))
            }
            kind => kind.for_each_child(|child, _| pending.push(child.clone())),
        }
        pending[siblings..].reverse();
    }
    Ok(found)
}

/// Whether a variable stands where the type of something else could depend on it.
pub fn occurs_dependently(elab: &Elab, term: &Term, variables: &[Arc<Local>]) -> bool {
    let oldest = variables.iter().map(|local| local.id()).min().unwrap_or(u64::MAX);
    let mentions = |term: &Term| elab.mentions(term, variables);
    find_subterm(term, &mut |term| match term.kind() {
        _ if term.newest_local() < oldest => Some(false),
        Kind::App(head, args) => {
            let dependent = dependent_arguments(head, args.len());
            let is_head_dependent = mentions(head) && dependent.contains(&true);
            (is_head_dependent
                || args.iter().zip(dependent).any(|(arg, dependent)| dependent && mentions(arg)))
            .then_some(true)
        }
        Kind::Pi(binder, body) | Kind::Lam(binder, body) => {
            (crate::elab::has_var(body, 0) && mentions(&binder.ty)).then_some(true)
        }
        Kind::Match(case) => {
            let is_simple = matches!(case.motive.kind(), Kind::Lam(_, ty) if ty.loose() == 0);
            (mentions(&case.motive) || !is_simple && mentions(&case.scrutinee)).then_some(true)
        }
        Kind::Let(..) | Kind::Fix(_) => Some(mentions(term)),
        _ => None,
    })
}

/// Which occurrences of `from` to replace by `to`.
pub struct Replacement<'r> {
    context: &'r Context,
    from: &'r Term,
    to: &'r Term,
    /// Counted from 1; empty for all.
    selected: &'r [usize],
    /// Leaves alone the arguments that types depend on.
    spare_indices: bool,
    seen: usize,
}

impl<'r> Replacement<'r> {
    pub fn new(context: &'r Context, from: &'r Term, to: &'r Term) -> Self {
        Replacement { context, from, to, selected: &[], spare_indices: false, seen: 0 }
    }

    pub fn at(self, selected: &'r [usize]) -> Self {
        Replacement { selected, ..self }
    }

    pub fn sparing_indices(self) -> Self {
        Replacement { spare_indices: true, ..self }
    }

    /// With `modulo_indices`, an occurrence may have its indices written differently.
    pub fn apply(mut self, elab: &Elab, term: &Term, modulo_indices: bool) -> Result<Term> {
        let replaced = self.visit(elab, &elab.fill(term), modulo_indices)?;
        match self.selected.iter().find(|number| **number > self.seen) {
            Some(number) => Err(Error::new(format!("There is no occurrence {number} of "))
                .term(self.from)
                .text(".")),
            None => Ok(replaced),
        }
    }

    fn visit(&mut self, elab: &Elab, term: &Term, modulo_indices: bool) -> Result<Term> {
        elab.tick()?;
        if !modulo_indices && term.newest_local() < self.from.newest_local() {
            return Ok(term.clone());
        }
        let (part, rest) = split_like(term, self.from);
        if same(&part, self.from) || modulo_indices && self.differs_in_indices(elab, &part)? {
            self.seen += 1;
            if self.selected.is_empty() || self.selected.contains(&self.seen) {
                let rest: Result<Vec<_>> =
                    rest.iter().map(|arg| self.visit(elab, arg, modulo_indices)).collect();
                return Ok(self.to.clone().app(rest?));
            }
        }
        match (term.kind(), self.from.kind()) {
            (Kind::Meta(..), _) => Ok(term.clone()),
            (Kind::Nat(number), Kind::Nat(wanted)) if number > wanted => {
                Ok(match predecessor(term) {
                    Some(smaller) => Term::from(builtins().succ.clone())
                        .app([self.visit(elab, &smaller, false)?]),
                    None => term.clone(),
                })
            }
            (Kind::App(head, args), _) if self.spare_indices => {
                let mut spared = [false].into_iter().chain(dependent_arguments(head, args.len()));
                try_map(term, |child| match spared.next() {
                    Some(true) => Ok(child.clone()),
                    _ => self.visit(elab, child, modulo_indices),
                })
            }
            _ => try_map(term, |child| self.visit(elab, child, modulo_indices)),
        }
    }

    fn differs_in_indices(&self, elab: &Elab, term: &Term) -> Result<bool> {
        let is_comparable = matches!(term.kind(), Kind::App(..)) && term.loose() == 0;
        Ok(is_comparable
            && Matcher::closed(Precision::Indices).is_instance(
                elab,
                self.context,
                self.from,
                term,
            )?)
    }
}

impl Prover<'_> {
    pub fn replace_occurrences(&self, replacement: Replacement, term: &Term) -> Result<Term> {
        replacement.apply(&self.elab, term, self.uses_theory())
    }

    /// Checks a statement in which these variables took the place of terms. The theory always
    /// counts here: it can only turn Coq's refusal into success.
    pub fn check_abstraction(
        &mut self,
        context: &Context,
        variables: &[Arc<Local>],
        statement: &Term,
    ) -> Result<bool> {
        if !occurs_dependently(&self.elab, statement, variables) {
            return Ok(true);
        }
        let context = context.extend(variables);
        let typed = self.with_checker(self.full, |prover| {
            prover.attempt(|prover| prover.elab.check_typing(&context, statement))
        });
        Ok(typed?.is_some())
    }

    pub fn ill_typed_abstraction(&self, subject: &Term) -> Error {
        let error = Error::new("Cannot abstract over ").term(&self.elab.fill(subject));
        error.text(
            ": the goal would be ill typed, because the type of another term depends on it. \
             Generalize that term first.",
        )
    }
}
