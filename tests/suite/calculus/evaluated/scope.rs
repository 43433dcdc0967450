//! The dice and the typing context, and the binders that extend it.

use super::terms::{Domain, Form, Term};
use super::types::{Base, Index, Name, Type};

#[derive(Default)]
pub struct Generator {
    pub dice: u64,
    names: usize,
    /// The variables of the claim, which grow as terms need them.
    pub variables: Vec<(Name, Type)>,
    /// Likewise its equations between propositions.
    pub equivalences: Vec<[Type; 2]>,
    /// The claim's hypotheses about indices.
    pub assumed: Vec<[Index; 2]>,
    /// Terms that are worth meeting again, at any type.
    pub remembered: Vec<Term>,
    pub locals: Vec<(Name, Domain)>,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator { dice: seed, ..Generator::default() }
    }

    /// A generator of terms that may stand for the variables of a claim.
    pub fn beyond(seed: u64, name: Name) -> Generator {
        Generator { names: name.0, ..Generator::new(seed) }
    }

    /// SplitMix64.
    pub fn roll(&mut self) -> u64 {
        self.dice = self.dice.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.dice ^ (self.dice >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.roll() % bound as u64) as usize
    }

    pub fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    pub fn pick<T>(&mut self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        let mut choices = Vec::from_iter(choices);
        (!choices.is_empty()).then(|| choices.swap_remove(self.below(choices.len())))
    }

    pub fn fresh(&mut self) -> Name {
        self.names += 1;
        Name(self.names)
    }

    pub fn globals(&self) -> Vec<Term> {
        self.variables.iter().map(|(name, ty)| Form::Variable(*name).of([], ty)).collect()
    }

    pub fn bound(&self) -> Vec<Term> {
        let members = self.locals.iter().filter_map(|(name, domain)| match domain {
            Domain::Member(ty) => Some(Form::Variable(*name).of([], ty)),
            Domain::Restricted(..) => None,
        });
        members.collect()
    }

    /// A new variable of the claim, unless its type makes sense only here.
    pub fn declare(&mut self, ty: &Type) -> Option<Term> {
        self.is_global(ty).then(|| {
            let name = self.fresh();
            self.variables.push((name, ty.clone()));
            Form::Variable(name).of([], ty)
        })
    }

    pub fn is_global(&self, ty: &Type) -> bool {
        let is_local = |it: &Index| self.locals.iter().any(|local| it.base == Base::Free(local.0));
        !ty.indices().iter().any(is_local)
    }

    /// The equations between indices in scope, innermost first, with their names if they have any.
    pub fn equations(&self) -> Vec<(Option<Name>, [Index; 2])> {
        let local = self.locals.iter().rev().filter_map(|(name, domain)| match domain {
            Domain::Restricted(a, b) => Some((Some(*name), [*a, *b])),
            Domain::Member(_) => None,
        });
        local.chain(self.assumed.iter().map(|it| (None, *it))).collect()
    }

    pub fn is_absurd(&self) -> bool {
        self.equations().iter().any(|(_, [a, b])| a.is_apart_from(*b))
    }

    /// Applies a guarded function, if its equation plainly holds here.
    pub fn try_discharge(&self, function: &Term) -> Option<Term> {
        let Type::Guarded(a, b, _) = function.ty else { return None };
        let (equations, absurd) = (self.equations(), self.is_absurd());
        let proof = match equations.iter().find(|it| absurd || it.1 == [a, b]) {
            Some((name, _)) => *name,
            None if a == b || equations.iter().any(|it| it.1 == [b, a]) => None,
            None => return None,
        };
        Some(function.clone().discharge(proof))
    }

    fn under(&mut self, name: Name, domain: Domain, body: impl FnOnce(&mut Self) -> Term) -> Term {
        self.locals.push((name, domain.clone()));
        let body = body(self);
        self.locals.pop();
        let ty = match &domain {
            Domain::Member(ty) => ty.to(&body.ty),
            Domain::Restricted(a, b) => Type::Guarded(*a, *b, body.ty.clone().into()),
        };
        Form::Lambda(name, domain).of([body], &ty)
    }

    /// The type of the body must not depend on the variable.
    pub fn lambda(&mut self, ty: &Type, body: impl FnOnce(&mut Self, Term) -> Term) -> Term {
        let name = self.fresh();
        self.under(name, Domain::Member(ty.clone()), |it| body(it, Form::Variable(name).of([], ty)))
    }

    pub fn assuming(&mut self, a: Index, b: Index, body: impl FnOnce(&mut Self) -> Term) -> Term {
        let name = self.fresh();
        self.under(name, Domain::Restricted(a, b), body)
    }

    /// A function into a family.
    pub fn for_all(&mut self, family: &Type, body: impl FnOnce(&mut Self, Index) -> Term) -> Term {
        let name = self.fresh();
        let term =
            self.under(name, Domain::Member(Type::Nat), |it| body(it, Index::variable(name)));
        Term { ty: Type::Forall(family.clone().into()), ..term }
    }

    /// A member of `ty` by cases on an index. `branch` gets what is left of the type in each.
    pub fn split(
        &mut self,
        index: Index,
        ty: &Type,
        mut branch: impl FnMut(&mut Self, &Type) -> Term,
    ) -> Term {
        let family = ty.family(index);
        let zero = branch(self, &family.at(Index::numeral(0)));
        let successor = self.for_all(&family, |it, k| branch(it, &family.at(k.plus(1))));
        Form::Split(index, family).of([zero, successor], ty)
    }

    /// Takes a term along into the cases on a variable of its type, if it has one.
    pub fn convoy(
        &mut self,
        term: &Term,
        goal: &Type,
        mut branch: impl FnMut(&mut Self, Term, &Type) -> Term,
    ) -> Option<Term> {
        let base = term.ty.indices().iter().map(|it| it.base).find(|&it| it != Base::Zero)?;
        let cases = self.split(Index { base, offset: 0 }, &term.ty.to(goal), |this, ty| {
            let Type::Arrow(domain, goal) = ty else { unreachable!() };
            this.lambda(domain, |this, term| branch(this, term, goal))
        });
        Some(cases.apply(term.clone()))
    }
}
