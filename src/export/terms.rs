//! Terms with free variables, and the casts among them.

use crate::elab::{beta, find_subterm, variable};
use crate::kernel::{Binder, Inductive, Kind, Local, Match, Name, Reference, Sort, Term, builtins};
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub type Variable = Arc<Local>;

/// Ends the name of a binder that was restricted. Plain CIC has no such binders, but each still
/// gives a hypothesis, and names survive reduction.
const RESTRICTED: &str = "^r";

/// Names the equation in the motive of a cast, which tells it from the user's own matches.
const CAST: &str = "e^cast";

pub fn plain_name(binder: &Binder) -> Name {
    if binder.restricted { [&binder.name, RESTRICTED].concat().into() } else { binder.name.clone() }
}

pub fn was_restricted(name: &str) -> bool {
    name.ends_with(RESTRICTED)
}

/// The name without its mark.
pub fn written_name(name: &str) -> &str {
    name.split('^').next().unwrap_or(name)
}

pub fn as_inductive(reference: &Reference) -> Option<&Inductive> {
    match reference {
        Reference::Inductive(inductive) => Some(inductive),
        _ => None,
    }
}

pub fn global_of(term: &Term) -> Option<(&Reference, &[Term])> {
    match term.spine() {
        (head, args) if let Kind::Global(global) = head.kind() => Some((global, args)),
        _ => None,
    }
}

/// The arguments of a term that applies this global.
pub fn arguments_of<'t>(term: &'t Term, global: &Reference) -> Option<&'t [Term]> {
    global_of(term).filter(|(head, _)| *head == global).map(|(_, args)| args)
}

pub fn call<const N: usize>(global: &Reference, args: [&Term; N]) -> Term {
    Term::from(global.clone()).app(args.map(Term::clone))
}

pub fn equation(ty: &Term, left: &Term, right: &Term) -> Term {
    call(&builtins().eq, [ty, left, right])
}

pub fn reflexivity(ty: &Term, term: &Term) -> Term {
    call(&builtins().eq_refl, [ty, term])
}

pub fn any_type() -> Term {
    Sort::fresh_type().into()
}

pub fn arrow(domain: &Term, codomain: &Term) -> Term {
    pi(&[variable("_", domain.clone())], codomain)
}

pub fn instantiate(body: &Term, value: &Term) -> Term {
    body.instantiate(std::slice::from_ref(value))
}

pub fn apply(function: &Term, argument: &Term) -> Term {
    beta(function, std::slice::from_ref(argument))
}

pub fn mentions(term: &Term, variables: &[Variable]) -> bool {
    let oldest = variables.iter().map(|it| it.id()).min().unwrap_or(u64::MAX);
    let mut seen = rustc_hash::FxHashSet::default();
    find_subterm(term, &mut |part| match part.kind() {
        _ if part.newest_local() < oldest => Some(false),
        Kind::Local(local) => Some(variables.iter().any(|it| it.id() == local.id())),
        kind => (!seen.insert(std::ptr::from_ref(kind))).then_some(false),
    })
}

/// Maps some variables, given the place of each and the binders crossed. Shared parts stay shared.
struct Substitution<'a> {
    variables: &'a [Variable],
    oldest: u64,
    image: &'a dyn Fn(usize, u32) -> Term,
    done: FxHashMap<(*const Kind, u32), Term>,
}

impl Substitution<'_> {
    fn run(term: &Term, variables: &[Variable], image: &dyn Fn(usize, u32) -> Term) -> Term {
        let oldest = variables.iter().map(|it| it.id()).min().unwrap_or(u64::MAX);
        Substitution { variables, oldest, image, done: FxHashMap::default() }.at(term, 0)
    }

    fn at(&mut self, term: &Term, depth: u32) -> Term {
        if term.newest_local() < self.oldest {
            return term.clone();
        } else if let Kind::Local(local) = term.kind() {
            let place = self.variables.iter().position(|it| it.id() == local.id());
            return place.map_or_else(|| term.clone(), |place| (self.image)(place, depth));
        }
        let key = (std::ptr::from_ref(term.kind()), depth);
        if let Some(done) = self.done.get(&key) {
            return done.clone();
        }
        let mapped = term.map_children(|child, binders| self.at(child, depth + binders));
        self.done.insert(key, mapped.clone());
        mapped
    }
}

pub fn replace(term: &Term, variables: &[Variable], values: &[Term]) -> Term {
    Substitution::run(term, variables, &|place, _| values[place].clone())
}

/// The term as the body of one binder for each variable.
pub fn close(variables: &[Variable], term: &Term) -> Term {
    let index = |place, depth| Term::new(Kind::Var((variables.len() - 1 - place) as u32 + depth));
    Substitution::run(term, variables, &index)
}

pub fn pi(variables: &[Variable], body: &Term) -> Term {
    bind(variables, body, Kind::Pi)
}

pub fn lambda(variables: &[Variable], body: &Term) -> Term {
    bind(variables, body, Kind::Lam)
}

/// A variable with a value becomes a `let`.
fn bind(variables: &[Variable], body: &Term, kind: fn(Binder, Term) -> Kind) -> Term {
    variables.iter().enumerate().rfold(close(variables, body), |body, (count, local)| {
        let outer = &variables[..count];
        let binder = local.binder.with_type(close(outer, &local.binder.ty));
        Term::new(match &local.value {
            Some(value) => Kind::Let(binder, close(outer, value), body),
            None => kind(binder, body),
        })
    })
}

/// The variables that a term needs, with those that their declarations need, oldest first.
pub fn free_variables(terms: &[&Term]) -> Vec<Variable> {
    let mut found = std::collections::BTreeMap::new();
    let mut seen = rustc_hash::FxHashSet::default();
    let mut pending: Vec<Term> = terms.iter().copied().cloned().collect();
    while let Some(term) = pending.pop() {
        if term.newest_local() == 0 || !seen.insert(std::ptr::from_ref(term.kind())) {
            continue;
        }
        if let Kind::Local(local) = term.kind() {
            found.insert(local.id(), local.clone());
            pending.extend(std::iter::once(&local.binder.ty).chain(&local.value).cloned());
        }
        term.kind().for_each_child(|child, _| pending.push(child.clone()));
    }
    found.into_values().collect()
}

pub fn case(inductive: &Inductive, scrutinee: &Term, motive: Term, branches: Vec<Term>) -> Term {
    let (inductive, scrutinee) = (inductive.clone(), scrutinee.clone());
    Term::new(Kind::Match(Box::new(Match { inductive, scrutinee, motive, branches })))
}

/// The match of a term that is a cast, and no application of one.
pub fn as_cast(term: &Term) -> Option<&Match> {
    let Kind::Match(case) = term.kind() else { return None };
    let Kind::Lam(_, inner) = case.motive.kind() else { return None };
    matches!(inner.kind(), Kind::Lam(binder, _) if &*binder.name == CAST).then_some(case)
}

/// A proved equation, and variables that stand for its right side and for its proof.
#[derive(Clone)]
pub struct Path {
    pub ty: Term,
    pub from: Term,
    pub to: Term,
    pub proof: Term,
    pub moving: [Variable; 2],
}

impl Path {
    pub fn new(ty: &Term, from: &Term, to: &Term, proof: Term) -> Path {
        let point = variable("k", ty.clone());
        let so_far = variable(CAST, equation(ty, from, &(&point).into()));
        Path { ty: ty.clone(), from: from.clone(), to: to.clone(), proof, moving: [point, so_far] }
    }

    pub fn point(&self) -> Term {
        (&self.moving[0]).into()
    }

    pub fn at_start(&self, term: &Term) -> Term {
        replace(term, &self.moving, &[self.from.clone(), reflexivity(&self.ty, &self.from)])
    }

    pub fn at_end(&self, term: &Term) -> Term {
        replace(term, &self.moving, &[self.to.clone(), self.proof.clone()])
    }

    /// Takes a term from the start of a moving type to its end.
    pub fn cast(&self, ty: &Term, term: &Term) -> Term {
        self.cast_by(&self.proof, ty, term)
    }

    /// Takes a term from the start of a moving type along with it.
    pub fn carry(&self, ty: &Term, term: &Term) -> Term {
        self.cast_by(&(&self.moving[1]).into(), ty, term)
    }

    fn cast_by(&self, proof: &Term, ty: &Term, term: &Term) -> Term {
        let eq = as_inductive(&builtins().eq).expect("`eq` is an inductive type");
        case(eq, proof, lambda(&self.moving, ty), vec![term.clone()])
    }

    pub fn depends_on(&self, variables: &[Variable]) -> bool {
        [&self.ty, &self.from, &self.to, &self.proof].iter().any(|it| mentions(it, variables))
    }
}

/// One step between two terms, whose types may differ: they are the two ends of a moving term.
#[derive(Clone)]
pub struct Link {
    pub path: Path,
    pub term: Term,
    pub ty: Term,
    /// Whether it goes from the end of the path to its start.
    pub is_backward: bool,
}

impl Link {
    pub fn forward(path: Path, term: Term, ty: Term) -> Link {
        Link { path, term, ty, is_backward: false }
    }

    pub fn keeps_type(&self) -> bool {
        !mentions(&self.ty, &self.path.moving)
    }
}
