//! Holes, their solutions, and undoing them.
//!
//! `Meta(id, instance)` gives a term for each variable of the hole's context. An empty instance
//! stands for the variables themselves, so making a hole costs the same in any context.

use super::doubts::Doubt;
use super::unify::Problem;
use super::{Context, Elab, Error, Result, find_subterm};
use crate::kernel::{Kind, Local, MetaId, Name, Sort, Term};
use crate::probe::Holes;
use crate::syntax::ast::Span;
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct Metas {
    holes: Vec<Meta>,
    /// The holes solved, in order.
    trail: Vec<MetaId>,
    pub(super) postponed: Vec<Problem>,
    pub doubts: Vec<Doubt>,
}

#[derive(Clone, Debug)]
pub struct Meta {
    pub context: Context,
    pub ty: Term,
    pub origin: Origin,
    solution: Option<Term>,
}

/// What a hole stands for, to report it when it stays unsolved.
#[derive(Clone, Debug)]
pub enum Origin {
    /// `_` in the source.
    Hole(Span),
    Implicit {
        span: Span,
        name: Name,
        function: Term,
    },
    TypeOf(Span, Name),
    /// A variable of a lemma that a tactic applied.
    Premise(Name),
    /// Left out of `{| .. |}`.
    Field(Span, Name),
    /// Made by a tactic or by unification.
    Internal,
}

/// A point to which the holes can be rolled back.
#[derive(Clone)]
pub struct Snapshot {
    solved: usize,
    doubts: usize,
    postponed: Vec<Problem>,
}

impl Metas {
    pub fn get(&self, id: MetaId) -> &Meta {
        &self.holes[id.0 as usize]
    }

    pub fn is_solved(&self, id: MetaId) -> bool {
        self.get(id).solution.is_some()
    }

    /// The id that the next hole will get; every hole made from now on compares at least equal.
    pub fn next_id(&self) -> MetaId {
        MetaId(self.holes.len() as u32)
    }

    pub fn create(&mut self, context: &Context, ty: Term, origin: Origin) -> MetaId {
        let id = self.next_id();
        self.holes.push(Meta { context: context.clone(), ty, origin, solution: None });
        id
    }

    pub(super) fn set_origin(&mut self, id: MetaId, origin: Origin) {
        self.holes[id.0 as usize].origin = origin;
    }

    /// Solves a hole with a term over its own context. Nothing is checked.
    pub fn assign(&mut self, id: MetaId, solution: Term) {
        self.holes[id.0 as usize].solution = Some(solution);
        self.trail.push(id);
    }

    /// The unsolved holes of a term, in order of first occurrence.
    pub fn unsolved(&self, term: &Term) -> Vec<MetaId> {
        let mut found = Vec::new();
        find_subterm(&self.fill(term), &mut |subterm| {
            match subterm.kind() {
                Kind::Meta(id, _) if !found.contains(id) => found.push(*id),
                _ => {}
            }
            (!subterm.has_meta()).then_some(false)
        });
        found
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            solved: self.trail.len(),
            doubts: self.doubts.len(),
            postponed: self.postponed.clone(),
        }
    }

    /// Forgets the solutions found since. The holes stay, as an error may still mention them.
    pub fn rollback(&mut self, snapshot: Snapshot) {
        for id in self.trail.split_off(snapshot.solved.min(self.trail.len())) {
            self.holes[id.0 as usize].solution = None;
        }
        self.postponed = snapshot.postponed;
        self.doubts.truncate(snapshot.doubts);
    }

    pub(super) fn solved_count(&self) -> usize {
        self.trail.len()
    }

    /// A term over a hole's context, moved to one occurrence of that hole.
    pub(super) fn at_instance(&self, id: MetaId, term: &Term, instance: &[Term]) -> Term {
        if instance.is_empty() {
            return term.clone();
        }
        self.replace(term, &self.get(id).context.locals(), instance)
    }

    /// What a solved hole stands for.
    pub(super) fn solution_of(&self, term: &Term) -> Option<Term> {
        let Kind::Meta(id, instance) = term.kind() else {
            return None;
        };
        Some(self.at_instance(*id, self.get(*id).solution.as_ref()?, instance))
    }
}

impl Holes for Metas {
    fn fill(&self, term: &Term) -> Term {
        if !term.has_meta() {
            return term.clone();
        }
        let (head, args) = term.spine();
        match self.solution_of(head) {
            Some(solution) if args.is_empty() => self.fill(&solution),
            Some(solution) => {
                let args: Vec<Term> = args.iter().map(|arg| self.fill(arg)).collect();
                super::beta(&self.fill(&solution), &args)
            }
            None => term.map_children(|child, _| self.fill(child)),
        }
    }

    fn type_of(&self, id: MetaId, instance: &[Term]) -> Term {
        self.at_instance(id, &self.get(id).ty, instance)
    }

    fn variables(&self, id: MetaId) -> Vec<Arc<Local>> {
        self.get(id).context.locals()
    }
}

/// A hole, used in its own context or in one that extends it.
pub fn meta_term(id: MetaId) -> Term {
    Term::new(Kind::Meta(id, Arc::default()))
}

impl Elab<'_> {
    pub fn new_meta(&mut self, context: &Context, ty: Term, origin: Origin) -> Term {
        meta_term(self.metas.create(context, ty, origin))
    }

    /// A hole that stands for a type.
    pub fn new_type_meta(&mut self, context: &Context, origin: Origin) -> Term {
        self.new_meta(context, Sort::fresh_type().into(), origin)
    }

    /// The term with its solved holes filled in.
    pub fn fill(&self, term: &Term) -> Term {
        self.metas.fill(term)
    }

    /// The unsolved holes of a term, in order of first occurrence.
    pub fn unsolved(&self, term: &Term) -> Vec<MetaId> {
        self.metas.unsolved(term)
    }

    /// Runs an attempt. When it is rejected, undoes it and gives `None`.
    pub fn attempt<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        let snapshot = self.metas.snapshot();
        match run(self) {
            Ok(value) => Ok(Some(value)),
            Err(error) if error.is_undecided() => Err(error),
            Err(_) => {
                self.metas.rollback(snapshot);
                Ok(None)
            }
        }
    }

    /// Settles what was postponed and fills in the term, in which no hole may be left.
    pub fn finish(&mut self, term: &Term) -> Result<Term> {
        self.settle()?;
        self.prove_restricted()?;
        let term = self.fill(term);
        match self.unsolved(&term).first() {
            None => Ok(term),
            Some(id) => Err(self.unsolved_error(*id)),
        }
    }

    pub fn unsolved_error(&self, id: MetaId) -> Error {
        if let Some(error) = self.unshown_error(id) {
            return error;
        }
        let meta = self.metas.get(id);
        let of_type = |error: Error| error.text(", of type ").term(&self.fill(&meta.ty)).text(".");
        match &meta.origin {
            Origin::Hole(span) | Origin::Implicit { span, .. }
                if self.class_of(&meta.ty).is_some() =>
            {
                Error::new("There is no instance of ")
                    .term(&self.fill(&meta.ty))
                    .text(".")
                    .at(*span)
            }
            Origin::Hole(span) => of_type(Error::new("Cannot infer this hole")).at(*span),
            Origin::Implicit { span, name, function } => {
                let error = Error::new(format!("Cannot infer the implicit argument `{name}` of "));
                let error = match function.spine().0.kind() {
                    Kind::Global(head) => error.text(format!("`{}`", self.globals.name_of(head))),
                    _ => error.term(function),
                };
                of_type(error).text(format!(" Give it as `({name} := ...)`.")).at(*span)
            }
            Origin::TypeOf(span, name) => {
                Error::new(format!("Cannot infer the type of {name}. Add a type annotation."))
                    .at(*span)
            }
            Origin::Premise(name) => of_type(Error::new(format!("Cannot infer {name}"))),
            Origin::Field(span, name) => {
                of_type(Error::new(format!("This record lacks the field `{name}`"))).at(*span)
            }
            Origin::Internal => of_type(Error::new("Cannot infer a term")),
        }
    }
}
