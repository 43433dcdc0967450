//! Instances of laws: proofs that a guide proposes, and what a declaration owes for using them.

use super::given::Given;
use super::machine::Machine;
use super::typing::Context;
use super::value::{Scope, Value};
use super::{Error, Kind, Local, Term};
use rustc_hash::FxHashMap;

/// What conversion relied on inside a `fix`, by the address and the depth of the term whose check did
/// so. It may mention the functions being defined, so the guard reads it as a part of that term.
pub(super) type Charges<'a> = FxHashMap<(usize, u32), Vec<&'a Term>>;

impl<'a> Machine<'a> {
    /// Those of the proofs that are well typed, and their types.
    ///
    /// Invariant: each type is inhabited under every valuation that satisfies `given`.
    pub(super) fn statements(
        &mut self,
        proofs: Vec<Term>,
        given: &Given<'a>,
    ) -> Result<(Vec<Term>, Vec<Value<'a>>), Error> {
        let (given, mut typed) = (given.for_instances(), (Vec::new(), Vec::new()));
        for proof in proofs {
            self.attempt(|this| {
                let ty = this.infer_aside(proof.clone(), &given)?;
                Ok::<_, Error>(ty.map(|ty| typed.extend([(proof, ty)])).is_some())
            })?;
        }
        Ok(typed)
    }

    /// Notes that a conversion holds because these terms are members of their types.
    pub(super) fn rely_on(&mut self, terms: Vec<Term>) {
        self.demands += 1;
        if let Some(draft) = &mut self.draft {
            *draft.basis.trusts_arguments.get_mut() = true;
            self.owed.extend_from_slice(&terms);
            self.uncharged.extend(terms);
        }
    }

    /// The type of a term that is no part of the declaration, or `None` if the typing rules say no.
    /// The guard never reads that term, so its caller owes all that it did.
    pub(super) fn infer_aside(
        &mut self,
        term: Term,
        given: &Given<'a>,
    ) -> Result<Option<Value<'a>>, Error> {
        // With no draft nothing is declared, and so nothing need be checked.
        let (context, mark) =
            (Context::under(given.clone(), self.draft.is_some()), self.owed.len());
        let ty = match self.infer(self.keep(term), &context) {
            Err(error @ (Error::Limit(_) | Error::Undecided { .. })) => return Err(error),
            result => result.ok(),
        };
        self.uncharged.extend_from_slice(&self.owed[mark..]);
        Ok(ty)
    }

    /// Runs the check of a term, and charges it with the instances that no part of it has taken.
    pub(super) fn charging<T>(
        &mut self,
        term: &'a Term,
        context: &Context<'a>,
        check: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.descend()?;
        let mark = self.uncharged.len();
        let result = check(self)?;
        while self.uncharged.len() > mark {
            if let Some(proof) = self.uncharged.pop().filter(|_| context.given.is_in_fix) {
                let proof = self.keep(self.abstracted(&proof, &context.values, 0));
                self.charges.entry(place(term, context)).or_default().push(proof);
            }
        }
        Ok(result)
    }

    pub(super) fn charged_to(&self, term: &Term, context: &Context) -> Vec<&'a Term> {
        self.charges.get(&place(term, context)).cloned().unwrap_or_default()
    }

    /// A term with indices for those of its locals that a scope holds.
    fn abstracted(&self, term: &Term, scope: &Scope<'a>, depth: u32) -> Term {
        match term.kind() {
            _ if term.newest_local() == 0 => term.clone(),
            Kind::Local(local) if let Some((index, _)) = self.find_local(local, scope) => {
                Term::new(Kind::Var(index + depth))
            }
            _ => term.map_children(|child, binders| self.abstracted(child, scope, depth + binders)),
        }
    }

    /// Where a scope binds the variable that `quote` gave this local for, and its type. Any later
    /// place is that of a `let`.
    pub(super) fn find_local(&self, local: &Local, scope: &Scope<'a>) -> Option<(u32, Value<'a>)> {
        let variable = self.locals.get(&local.id())?;
        let is_bare = |it: &Value| it.application().is_some_and(|it| it.args.is_empty());
        let is_it = |it: &Value<'a>| it.same_variable(variable) && is_bare(it);
        let (index, found) = (0..).zip(scope.iter()).filter(|(_, it)| is_it(it)).last()?;
        Some((index, found.variable()?.ty.clone()))
    }
}

fn place(term: &Term, context: &Context) -> (usize, u32) {
    (std::ptr::from_ref(term.kind()).addr(), context.depth)
}
