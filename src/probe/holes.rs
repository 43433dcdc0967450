//! The kernel knows nothing of holes, so it is shown each unsolved one as a variable.

use crate::kernel::{Binder, Kind, Local, Match, MetaId, Reference, Term, builtins};
use std::cell::RefCell;
use std::sync::Arc;

/// The holes made so far.
pub trait Holes {
    /// The term with its solved holes filled in.
    fn fill(&self, term: &Term) -> Term;

    /// The type of a hole where it occurs.
    fn type_of(&self, id: MetaId, instance: &[Term]) -> Term;

    /// The variables that a hole may depend on.
    fn variables(&self, id: MetaId) -> Vec<Arc<Local>>;
}

/// For terms that have none.
pub struct NoHoles;

impl Holes for NoHoles {
    fn fill(&self, term: &Term) -> Term {
        term.clone()
    }

    fn type_of(&self, _: MetaId, _: &[Term]) -> Term {
        builtins().falsity.clone().into()
    }

    fn variables(&self, _: MetaId) -> Vec<Arc<Local>> {
        Vec::new()
    }
}

/// The variables that stand for holes in one probe.
pub struct Placeholders<'a> {
    holes: &'a dyn Holes,
    /// Each takes as many arguments as the instance of its hole has terms.
    made: RefCell<Vec<(MetaId, usize, Arc<Local>)>>,
    absurdity: Term,
}

impl<'a> Placeholders<'a> {
    pub fn new(holes: &'a dyn Holes) -> Self {
        let absurdity = Local::new(unnamed(builtins().falsity.clone().into()), None);
        Placeholders { holes, made: RefCell::default(), absurdity: (&absurdity).into() }
    }

    /// The solution of a hole, or else its variable.
    pub fn expand(&self, hole: &Term) -> Option<Term> {
        let filled = self.holes.fill(hole);
        let Kind::Meta(id, instance) = filled.kind() else {
            return Some(filled);
        };
        let mut made = self.made.borrow_mut();
        let place = made.iter().position(|it| (it.0, it.1) == (*id, instance.len()));
        let place = place.unwrap_or_else(|| {
            made.push((*id, instance.len(), self.variable(*id, !instance.is_empty())));
            made.len() - 1
        });
        Some(Term::from(&made[place].2).app(instance.iter().cloned()))
    }

    /// Its type ignores the instance, which can only lose a conversion that a solution restores.
    fn variable(&self, id: MetaId, takes_instance: bool) -> Arc<Local> {
        let domains = if takes_instance { self.holes.variables(id) } else { Vec::new() };
        let ty = domains.iter().rfold(self.holes.type_of(id, &[]), |rest, variable| {
            Term::new(Kind::Pi(unnamed(variable.binder.ty.clone()), rest))
        });
        Local::new(unnamed(ty), None)
    }

    /// Puts the holes back in a term that the kernel has read from a value.
    pub fn restore(&self, term: &Term) -> Term {
        let (made, (head, args)) = (self.made.borrow(), term.spine());
        if made.first().is_none_or(|oldest| term.newest_local() < oldest.2.id()) {
            return term.clone();
        }
        if let Kind::Local(local) = head.kind()
            && let Some(&(id, length, _)) = made.iter().find(|it| it.2.id() == local.id())
            && length <= args.len()
        {
            let mut args = args.iter().map(|arg| self.restore(arg));
            return Term::new(Kind::Meta(id, args.by_ref().take(length).collect())).app(args);
        }
        term.map_children(|child, _| self.restore(child))
    }

    /// A filled term with a match on `False` for each hole, which the guard takes for anything.
    pub fn made_absent(&self, term: &Term) -> Term {
        match (term.kind(), &builtins().falsity) {
            _ if !term.has_meta() => term.clone(),
            (Kind::Meta(id, instance), falsity @ Reference::Inductive(inductive)) => {
                let ty = self.made_absent(&self.holes.fill(&self.holes.type_of(*id, instance)));
                Term::new(Kind::Match(Box::new(Match {
                    inductive: inductive.clone(),
                    scrutinee: self.absurdity.clone(),
                    motive: Term::new(Kind::Lam(unnamed(falsity.clone().into()), ty.lift(0, 1))),
                    branches: Vec::new(),
                })))
            }
            _ => term.map_children(|child, _| self.made_absent(child)),
        }
    }
}

fn unnamed(ty: Term) -> Binder {
    Binder { name: "_".into(), restricted: false, ty }
}
