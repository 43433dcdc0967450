//! Binding, replacing and finding free variables.

use super::{Elab, Metas};
use crate::kernel::{Binder, Kind, Local, Name, Reference, Sort, Term};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// An unrestricted variable with no value.
pub fn variable(name: impl Into<Name>, ty: Term) -> Arc<Local> {
    Local::new(Binder { name: name.into(), restricted: false, ty }, None)
}

pub fn terms_of(locals: &[Arc<Local>]) -> Vec<Term> {
    locals.iter().map(Term::from).collect()
}

pub fn as_local(term: &Term) -> Option<&Arc<Local>> {
    match term.kind() {
        Kind::Local(local) => Some(local),
        _ => None,
    }
}

/// Applies a function, substituting for the lambdas at its head.
pub fn beta(function: &Term, args: &[Term]) -> Term {
    let (mut body, mut taken) = (function, 0);
    while let (Kind::Lam(_, inner), true) = (body.kind(), taken < args.len()) {
        (body, taken) = (inner, taken + 1);
    }
    let body = if taken == 0 { body.clone() } else { body.instantiate(&args[..taken]) };
    if taken == args.len() { body } else { body.app(args[taken..].iter().cloned()) }
}

/// Searches a term from the top. `test` answers for a whole subterm, or `None` to look inside it.
pub fn find_subterm(term: &Term, test: &mut impl FnMut(&Term) -> Option<bool>) -> bool {
    test(term).unwrap_or_else(|| {
        let mut found = false;
        term.kind().for_each_child(|child, _| found = found || find_subterm(child, test));
        found
    })
}

/// The globals that occur in some terms, perhaps with repeats.
pub fn globals_in(terms: &[&Term]) -> Vec<Reference> {
    // Terms share their parts, and a walk that ignored this could take exponential time.
    let (mut globals, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
    let mut visit = |subterm: &Term| {
        match subterm.kind() {
            Kind::Var(_) | Kind::Local(_) => return Some(false),
            _ if !seen.insert(std::ptr::from_ref(subterm.kind())) => return Some(false),
            Kind::Global(reference) => globals.push(reference.clone()),
            Kind::Match(case) => globals.push(Reference::Inductive(case.inductive.clone())),
            _ => {}
        }
        None
    };
    for term in terms {
        find_subterm(term, &mut visit);
    }
    globals
}

/// Whether the bound variable with this index occurs.
pub fn has_var(term: &Term, index: u32) -> bool {
    if term.loose() <= index {
        return false;
    }
    let mut found = matches!(term.kind(), Kind::Var(other) if *other == index);
    term.kind().for_each_child(|child, binders| found = found || has_var(child, index + binders));
    found
}

/// Whether two terms are written alike, up to names and universe levels.
pub fn same(left: &Term, right: &Term) -> bool {
    let all =
        |a: &[Term], b: &[Term]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b));
    let binders = |a: &Binder, b: &Binder| a.restricted == b.restricted && same(&a.ty, &b.ty);
    left.is(right)
        || match (left.kind(), right.kind()) {
            (Kind::Var(a), Kind::Var(b)) => a == b,
            (Kind::Sort(Sort::Type(_)), Kind::Sort(Sort::Type(_))) => true,
            (Kind::Sort(a), Kind::Sort(b)) => a == b,
            (Kind::Global(a), Kind::Global(b)) => a == b,
            (Kind::Nat(a), Kind::Nat(b)) => a == b,
            (Kind::Local(a), Kind::Local(b)) => a.id() == b.id(),
            (Kind::Meta(a, xs), Kind::Meta(b, ys)) => a == b && all(xs, ys),
            (Kind::App(f, xs), Kind::App(g, ys)) => same(f, g) && all(xs, ys),
            (Kind::Pi(a, s), Kind::Pi(b, t)) | (Kind::Lam(a, s), Kind::Lam(b, t)) => {
                binders(a, b) && same(s, t)
            }
            (Kind::Let(_, v, s), Kind::Let(_, w, t)) => same(v, w) && same(s, t),
            (Kind::Match(a), Kind::Match(b)) => {
                same(&a.scrutinee, &b.scrutinee)
                    && same(&a.motive, &b.motive)
                    && all(&a.branches, &b.branches)
            }
            (Kind::Fix(a), Kind::Fix(b)) => {
                a.index == b.index
                    && a.functions.len() == b.functions.len()
                    && a.functions.iter().zip(b.functions.iter()).all(|(f, g)| {
                        f.decreasing == g.decreasing && same(&f.ty, &g.ty) && same(&f.body, &g.body)
                    })
            }
            _ => false,
        }
}

/// The positions of some variables, by id.
struct Positions<'a> {
    locals: &'a [Arc<Local>],
    /// Filled only when a search through `locals` would be slow.
    index: FxHashMap<u64, usize>,
    oldest: u64,
}

impl<'a> Positions<'a> {
    fn new(locals: &'a [Arc<Local>]) -> Self {
        let ids = || locals.iter().map(|local| local.id());
        let index = if locals.len() > 24 { ids().zip(0..).collect() } else { FxHashMap::default() };
        Positions { locals, index, oldest: ids().min().unwrap_or(u64::MAX) }
    }

    fn of(&self, local: &Local) -> Option<usize> {
        if self.index.is_empty() {
            self.locals.iter().position(|other| other.id() == local.id())
        } else {
            self.index.get(&local.id()).copied()
        }
    }
}

/// A substitution for free variables that also fills in solved holes.
struct Substitution<'a, F> {
    metas: &'a Metas,
    positions: &'a Positions<'a>,
    /// From a variable's position and the binders crossed to its replacement.
    replacement: F,
    /// Whether unsolved holes record the substitution.
    into_holes: bool,
}

impl<F: Fn(usize, u32) -> Term> Substitution<'_, F> {
    fn apply(&self, term: &Term, depth: u32) -> Term {
        if term.newest_local() < self.positions.oldest && !term.has_meta() {
            return term.clone();
        }
        let (head, args) = term.spine();
        if let Some(solution) = self.metas.solution_of(head) {
            return self.apply(&beta(&solution, args), depth);
        }
        match term.kind() {
            Kind::Local(local) => match self.positions.of(local) {
                Some(position) => (self.replacement)(position, depth),
                None => term.clone(),
            },
            Kind::Meta(id, instance) if instance.is_empty() => {
                let locals = self.metas.get(*id).context.locals();
                if !self.into_holes || locals.iter().all(|local| self.positions.of(local).is_none())
                {
                    return term.clone();
                }
                let instance = locals.iter().map(|local| self.apply(&local.into(), depth));
                Term::new(Kind::Meta(*id, instance.collect()))
            }
            _ => term.map_children(|child, binders| self.apply(child, depth + binders)),
        }
    }
}

impl Metas {
    pub(super) fn replace(&self, term: &Term, locals: &[Arc<Local>], values: &[Term]) -> Term {
        self.substitute(term, locals, values, true)
    }

    fn substitute(
        &self,
        term: &Term,
        locals: &[Arc<Local>],
        values: &[Term],
        into_holes: bool,
    ) -> Term {
        let replacement = |position: usize, depth| values[position].lift(0, depth);
        Substitution { metas: self, positions: &Positions::new(locals), replacement, into_holes }
            .apply(term, 0)
    }

    /// Turns the first `count` of the variables into indices, the last of them into `Var(0)`.
    fn close(&self, term: &Term, positions: &Positions, count: usize) -> Term {
        let replacement = |position: usize, depth: u32| match count.checked_sub(position + 1) {
            Some(index) => Term::new(Kind::Var(index as u32 + depth)),
            None => (&positions.locals[position]).into(),
        };
        Substitution { metas: self, positions, replacement, into_holes: true }.apply(term, 0)
    }
}

impl Elab<'_> {
    /// Replaces each variable by the value at the same position, and fills in solved holes.
    pub fn replace(&self, term: &Term, locals: &[Arc<Local>], values: &[Term]) -> Term {
        self.metas.replace(term, locals, values)
    }

    /// As `replace`, but unsolved holes keep the old variables, which must stay in scope.
    pub fn replace_outside_holes(
        &self,
        term: &Term,
        locals: &[Arc<Local>],
        values: &[Term],
    ) -> Term {
        self.metas.substitute(term, locals, values, false)
    }

    /// The term as the body of one binder for each variable; the last becomes `Var(0)`.
    pub fn close(&self, locals: &[Arc<Local>], term: &Term) -> Term {
        self.metas.close(term, &Positions::new(locals), locals.len())
    }

    /// `forall locals, body`. A variable with a value becomes a `let`.
    pub fn pi(&self, locals: &[Arc<Local>], body: &Term) -> Term {
        self.bind(locals, body, Kind::Pi)
    }

    /// `fun locals => body`. A variable with a value becomes a `let`.
    pub fn lambda(&self, locals: &[Arc<Local>], body: &Term) -> Term {
        self.bind(locals, body, Kind::Lam)
    }

    fn bind(
        &self,
        locals: &[Arc<Local>],
        body: &Term,
        binder_kind: fn(Binder, Term) -> Kind,
    ) -> Term {
        let positions = Positions::new(locals);
        let close = |term: &Term, count| self.metas.close(term, &positions, count);
        let mut term = close(body, locals.len());
        for (count, local) in locals.iter().enumerate().rev() {
            let binder = local.binder.with_type(close(&local.binder.ty, count));
            term = Term::new(match &local.value {
                Some(value) => Kind::Let(binder, close(value, count), term),
                None => binder_kind(binder, term),
            });
        }
        term
    }

    /// Whether one of the variables occurs in the term. What unsolved holes may become does not
    /// count.
    pub fn mentions(&self, term: &Term, locals: &[Arc<Local>]) -> bool {
        let positions = Positions::new(locals);
        find_subterm(&self.fill(term), &mut |subterm| match subterm.kind() {
            _ if subterm.newest_local() < positions.oldest => Some(false),
            Kind::Local(local) => Some(positions.of(local).is_some()),
            Kind::Meta(..) => Some(false),
            _ => None,
        })
    }

    /// Whether the type or the value of `local` mentions one of the variables.
    pub fn depends_on(&self, local: &Local, locals: &[Arc<Local>]) -> bool {
        self.mentions(&local.binder.ty, locals)
            || local.value.as_ref().is_some_and(|value| self.mentions(value, locals))
    }
}
