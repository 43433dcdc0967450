//! The environment, and the one way into it.

use super::budget::{Patience, frugally};
use super::global::Basis;
use super::machine::Machine;
use super::term::fresh_ids;
use super::typing::Context;
use super::universes::{Constraint, Universes};
use super::{Body, Checker, Constant, Error, Inductive, Name, Reference, Sort, Term, builtins};
use imbl::OrdSet;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use typed_arena::Arena;

/// The checked declarations and their universe constraints. Cheap to clone.
#[derive(Clone)]
pub struct Env {
    /// The keys of the constants and inductive types.
    declared: OrdSet<u64>,
    /// The opaque constants whose bodies have yet to be checked.
    postponed: OrdSet<u64>,
    universes: Universes,
}

#[derive(Clone)]
pub enum Declaration {
    Constant {
        name: Name,
        ty: Term,
        body: Body,
    },
    Inductive {
        params: usize,
        types: Vec<InductiveEntry>,
    },
    /// Keeps a [`Reference::promise`]: with its own body if it is transparent, or else with any.
    Proof {
        of: Reference,
        body: Term,
    },
}

#[derive(Clone)]
pub struct InductiveEntry {
    pub name: Name,
    /// `forall parameters indices, sort`.
    pub arity: Term,
    /// Each type is `forall parameters fields, ...`, under one binder for each type of the block;
    /// the last type is `Var(0)`.
    pub constructors: Vec<(Name, Term)>,
}

/// The check of an opaque body, which may run on any thread.
pub struct Obligation {
    /// The environment before the constant, so that the body cannot use it.
    env: Env,
    id: u64,
    ty: Term,
    /// `None` if it has been checked already.
    body: Option<Term>,
}

/// The evidence that an obligation was met.
pub struct Receipt {
    id: u64,
    constraints: Vec<Constraint>,
}

impl Env {
    /// The environment that holds the symbols of the theory.
    pub fn new() -> Env {
        builtins::env()
    }

    pub(super) fn empty() -> Env {
        Env { declared: OrdSet::new(), postponed: OrdSet::new(), universes: Universes::default() }
    }

    /// Checks a declaration and adds it. An inductive block is returned as its first type.
    pub fn declare(
        &mut self,
        checker: &Checker,
        declaration: Declaration,
    ) -> Result<Reference, Error> {
        let keys = match &declaration {
            Declaration::Constant { .. } | Declaration::Proof { .. } => 1,
            Declaration::Inductive { types, .. } => {
                types.iter().map(|it| 1 + it.constructors.len()).sum()
            }
        };
        self.declare_as(fresh_ids(keys as u64), checker, declaration)
    }

    /// Likewise, with the keys from `id` on, which must be unused.
    pub(super) fn declare_as(
        &mut self,
        id: u64,
        checker: &Checker,
        declaration: Declaration,
    ) -> Result<Reference, Error> {
        match declaration {
            Declaration::Proof { of, body } => {
                let fits = matches!(&of, Reference::Constant(it) if match &it.body {
                    Body::Transparent(own) => own.is(&body),
                    other => matches!(other, Body::Promised),
                });
                let checked = fits.then(|| self.check_constant(checker, &of.ty(), Some(&body)));
                let Some(draft) = checked.transpose()?.filter(Draft::is_plain) else {
                    return Err(Error::Malformed("only a checked proof keeps a promise"));
                };
                let trusts = draft.basis.trusts_arguments.into_inner();
                of.basis().trusts_arguments.fetch_or(trusts, Ordering::SeqCst);
                self.declared.insert(of.key());
                Ok(of)
            }
            Declaration::Constant { name, ty, body } => {
                let basis = self.check_constant(checker, &ty, body.term())?.basis;
                Ok(self.add(Constant::new(id, name, ty, body, basis)))
            }
            Declaration::Inductive { params, types } => {
                let (mut block, draft) = frugally(|patience| {
                    let arena = Arena::new();
                    let mut machine = self.machine(checker, &arena, patience);
                    Ok((machine.check_block(id, params, &types)?, machine.into_draft()?))
                })?;
                (block.basis, self.universes) = (draft.basis, draft.env.universes);
                self.declared.extend(block.types.iter().map(|it| it.id));
                Ok(Reference::Inductive(Inductive { block: Arc::new(block), index: 0 }))
            }
        }
    }

    /// Adds an opaque constant whose body is checked later.
    pub fn postpone(
        &mut self,
        checker: &Checker,
        name: Name,
        ty: Term,
        body: Term,
    ) -> Result<(Reference, Obligation), Error> {
        // What a declaration rests on must be known from the start, so neither unsafe mode nor a
        // proof that may use laws can wait.
        let has_laws = checker.guide.as_ref().is_some_and(|guide| guide.has_laws());
        let (now, later) = match checker.believes_unchecked() || has_laws {
            true => (Some(&body), None),
            false => (None, Some(body.clone())),
        };
        let basis = self.check_constant(checker, &ty, now)?.basis;
        let id = fresh_ids(1);
        let obligation = Obligation { env: self.clone(), id, ty: ty.clone(), body: later };
        self.postponed.insert(id);
        Ok((self.add(Constant::new(id, name, ty, Body::Opaque(body), basis)), obligation))
    }

    /// Records that a postponed body is well typed, if its universes agree with those here.
    pub fn settle(&mut self, receipt: &Receipt) -> Result<(), Error> {
        let mut universes = self.universes.clone();
        universes.extend(&receipt.constraints)?;
        self.universes = universes;
        self.postponed.remove(&receipt.id);
        Ok(())
    }

    pub fn holds(&self, reference: &Reference) -> bool {
        self.declared.contains(&match reference {
            Reference::Constructor(constructor) => constructor.inductive.key(),
            _ => reference.key(),
        })
    }

    /// Whether every postponed body has been checked. Until then nothing here is established.
    pub fn is_settled(&self) -> bool {
        self.postponed.is_empty()
    }

    /// Adds all that another environment holds, if the universes of the two agree.
    pub fn merge(&mut self, other: &Env) -> Result<(), Error> {
        let (mut merged, smaller) = match self.declared.len() < other.declared.len() {
            true => (other.clone(), &*self),
            false => (self.clone(), other),
        };
        merged.universes.extend(smaller.universes.constraints())?;
        merged.postponed.extend(smaller.postponed.iter().copied());
        for key in &smaller.declared {
            // Inserting a key that is there would still copy shared parts of the set.
            if !merged.declared.contains(key) {
                merged.declared.insert(*key);
            }
        }
        *self = merged;
        Ok(())
    }

    fn machine<'a>(
        &self,
        checker: &'a Checker,
        arena: &'a Arena<Term>,
        patience: Patience,
    ) -> Machine<'a> {
        let mut machine = Machine::new(checker, arena, &|_| None, patience);
        machine.draft =
            Some(Draft { env: self.clone(), trail: Vec::new(), basis: Basis::default() });
        machine
    }

    fn check_constant(
        &mut self,
        checker: &Checker,
        ty: &Term,
        body: Option<&Term>,
    ) -> Result<Draft, Error> {
        let draft = frugally(|patience| {
            let arena = Arena::new();
            let mut machine = self.machine(checker, &arena, patience);
            let context = Context::empty();
            machine.sort_of(require_closed(ty)?, &context)?;
            if let Some(body) = body {
                let expected = machine.delay(ty, &context.values);
                machine.check(require_closed(body)?, &expected, &context)?;
            }
            machine.into_draft()
        })?;
        self.universes = draft.env.universes.clone();
        Ok(draft)
    }

    fn add(&mut self, constant: Constant) -> Reference {
        self.declared.insert(constant.id);
        Reference::Constant(Arc::new(constant))
    }
}

impl Obligation {
    pub fn check(mut self, checker: &Checker) -> Result<Receipt, Error> {
        if self.body.is_none() {
            return Ok(Receipt { id: self.id, constraints: Vec::new() });
        }
        let draft = self.env.check_constant(checker, &self.ty, self.body.as_ref())?;
        if draft.basis.is_unchecked() {
            return Err(Error::Malformed("a postponed body rests on an answer with no proof"));
        }
        Ok(Receipt { id: self.id, constraints: draft.trail })
    }
}

pub(super) fn require_closed(term: &Term) -> Result<&Term, Error> {
    if term.has_meta() || term.newest_local() != 0 {
        return Err(Error::Malformed("a declaration contains a hole or a free variable"));
    }
    Ok(term)
}

/// What a check in progress will add to the environment if it succeeds.
pub(super) struct Draft {
    env: Env,
    /// The new universe constraints.
    trail: Vec<Constraint>,
    pub basis: Basis,
}

impl Draft {
    /// Whether there is nothing to record. A promise was made with no basis.
    fn is_plain(&self) -> bool {
        !self.basis.is_unchecked() && self.basis.instances.is_empty()
    }

    pub fn require(&mut self, lower: &Sort, upper: &Sort) -> bool {
        self.env.universes.require(lower, upper, &mut self.trail)
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn roll_back(&mut self, mark: usize) {
        self.env.universes.retract(self.trail.drain(mark..));
    }

    /// Notes the use of a global. It must be of this environment, which holds its constraints.
    pub fn mention(&mut self, reference: &Reference) -> Result<(), Error> {
        if !self.env.holds(reference) {
            return Err(Error::Malformed("a global comes from another environment"));
        }
        self.basis.inherited |= reference.is_unchecked();
        Ok(())
    }
}

impl Machine<'_> {
    fn into_draft(self) -> Result<Draft, Error> {
        self.draft.ok_or(Error::Malformed("nothing is being declared"))
    }
}
