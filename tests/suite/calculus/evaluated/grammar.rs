//! Random types, and random terms of a given type.

use super::scope::Generator;
use super::terms::{Form, Term};
use super::types::{Index, Type};

impl Generator {
    pub fn index(&mut self) -> Index {
        let numbers =
            [self.globals(), self.bound()].concat().into_iter().filter_map(|it| match it {
                Term { form: Form::Variable(name), ty: Type::Nat, .. } => {
                    Some(Index::variable(name))
                }
                _ => None,
            });
        match self.pick(numbers) {
            Some(variable) if self.chance(35) => variable.plus(self.below(4) / 3),
            _ => Index::numeral(self.below(5) / 2),
        }
    }

    /// An equation that holds, one that cannot, or one that may.
    pub fn guard(&mut self) -> [Index; 2] {
        let left = if self.chance(70) { Index::numeral(0) } else { self.index() };
        match self.below(4) {
            0 | 1 => [left, left],
            2 => [left, left.plus(1)],
            _ => [left, self.index()],
        }
    }

    pub fn ty(&mut self, depth: usize) -> Type {
        let inner = |this: &mut Self| this.ty(depth - 1);
        match self.below(if depth == 0 { 8 } else { 26 }) {
            0..5 => Type::Nat,
            5..7 => Type::Bool,
            7 => Type::True,
            8..11 => inner(self).list(),
            11 => Type::Pair(inner(self).into(), inner(self).into()),
            12..15 => inner(self).to(&inner(self)),
            15..23 => self.guarded(depth - 1),
            23 => {
                let member = inner(self);
                Type::Forall(self.generalise(&member).0.into())
            }
            _ => Type::choice(Index { offset: 0, ..self.index() }, inner(self), inner(self)),
        }
    }

    pub fn guarded(&mut self, depth: usize) -> Type {
        let [a, b] = self.guard();
        Type::Guarded(a, b, self.ty(depth).into())
    }

    pub fn proposition(&mut self, depth: usize) -> Type {
        match self.below(if depth == 0 { 1 } else { 5 }) {
            0 | 1 => Type::True,
            2 => self.ty(0).to(&self.proposition(depth - 1)),
            _ => {
                let [a, b] = self.guard();
                Type::Guarded(a, b, self.proposition(depth - 1).into())
            }
        }
    }

    /// A family, and the index at which it is this type.
    pub fn generalise(&mut self, ty: &Type) -> (Type, Index) {
        let indices = ty.indices().into_iter().filter(|&it| ty.family(it) != *ty);
        match self.pick(indices) {
            Some(index) if self.chance(90) => (ty.family(index), index),
            _ => (Type::choice(Index::BOUND, ty.clone(), self.ty(1)), Index::numeral(0)),
        }
    }

    pub fn term(&mut self, ty: &Type, depth: usize) -> Term {
        let special = match depth.checked_sub(1) {
            None if self.chance(70) => self.variable(ty),
            None => None,
            Some(depth) => match self.below(20) {
                0..2 => self.variable(ty),
                2..7 => {
                    let pool = if self.chance(70) { self.bound() } else { self.globals() };
                    self.pick(pool).map(|it| self.consume(it, ty, depth))
                }
                7..9 => self.pick(self.remembered.clone()).map(|it| self.consume(it, ty, depth)),
                9..12 => {
                    let domain = self.ty(1);
                    let argument = self.term(&domain, depth);
                    Some(self.consume(argument, ty, depth))
                }
                12..15 => self.silent_cast(ty, depth),
                _ => None,
            },
        };
        special.unwrap_or_else(|| self.introduce(ty, depth.saturating_sub(1)))
    }

    pub fn variable(&mut self, ty: &Type) -> Option<Term> {
        let pool = [self.globals(), self.bound(), self.bound()].concat();
        let known = self.pick(pool.into_iter().filter(|it| it.ty == *ty));
        if known.is_some() && self.chance(60) { known } else { self.declare(ty).or(known) }
    }

    fn introduce(&mut self, ty: &Type, depth: usize) -> Term {
        match ty {
            Type::Nat => match self.below(8) {
                0..3 => Term::index(self.index()),
                3 => Form::Successor.of([self.term(ty, depth)], ty),
                4..7 => self.term(ty, depth).plus(self.term(ty, depth)),
                _ => self.term(ty, 0).times(self.term(ty, depth)),
            },
            Type::Bool if self.chance(20) => Form::Even.of([self.term(&Type::Nat, depth)], ty),
            Type::Bool => Form::Boolean(self.chance(50)).of([], ty),
            Type::True => Form::Trivial.of([], ty),
            Type::List(element) => match self.below(5) {
                0 => Form::Nil.of([], ty),
                1 | 2 => self.term(element, depth).singleton(),
                3 => self.term(element, depth).cons(self.term(ty, depth)),
                _ => Form::Append.of([self.term(ty, depth), self.term(ty, depth)], ty),
            },
            Type::Pair(a, b) => self.term(a, depth).pair(self.term(b, depth)),
            Type::Arrow(a, b) => self.lambda(a, |this, _| this.term(b, depth)),
            Type::Guarded(a, b, body) => self.assuming(*a, *b, |this| this.term(body, depth)),
            Type::Forall(family) => self.for_all(family, |this, i| this.term(&family.at(i), depth)),
            Type::Choice(index, ..) => self.split(*index, ty, |this, ty| this.term(ty, depth)),
        }
    }

    /// A term of another type, which the hypotheses let pass for this one.
    fn silent_cast(&mut self, ty: &Type, depth: usize) -> Option<Term> {
        let source = if self.is_absurd() {
            self.ty(1)
        } else if ty.is_proposition() {
            self.proposition(2)
        } else {
            let (_, [a, b]) = self.pick(self.equations())?;
            ty.family(b).at(a)
        };
        let term = self.term(&source, depth);
        self.cast(&term, ty)
    }

    /// A term of type `goal` that uses this one.
    pub fn consume(&mut self, term: Term, goal: &Type, depth: usize) -> Term {
        if term.ty == *goal && self.chance(70) {
            return term;
        }
        let direct = match self.below(10) {
            0..2 => self.coerce(&term, goal),
            2..5 => self.alien(&term, goal),
            _ => None,
        };
        if let Some(term) = direct {
            return term;
        }
        if let Some(part) = self.eliminate(&term, depth) {
            return self.consume(part, goal, depth);
        }
        let less = depth.saturating_sub(1);
        let other = |this: &mut Self| this.term(goal, less);
        let operands = match term.ty.clone() {
            Type::True => vec![term, other(self)],
            Type::Bool => vec![term, other(self), other(self)],
            Type::Nat => vec![term, other(self), self.lambda(&Type::Nat, |this, _| other(this))],
            Type::List(element) => {
                let form = if self.chance(30) { Form::Fold } else { Form::Match };
                let rest = if matches!(form, Form::Fold) { goal } else { &term.ty };
                let step = self.lambda(&element, |this, head| {
                    this.lambda(rest, |this, _| this.consume(head, goal, less))
                });
                return form.of([term, other(self), step], goal);
            }
            ty => {
                let inside = |this: &mut Self, term, goal: &Type| this.consume(term, goal, less);
                let cases = (depth > 0).then(|| self.convoy(&term, goal, inside)).flatten();
                return cases.or_else(|| self.alien(&term, goal)).unwrap_or_else(|| {
                    Form::Let.of([term, self.lambda(&ty, |this, _| other(this))], goal)
                });
            }
        };
        Form::Match.of(operands, goal)
    }

    /// Applies a function or projects a pair.
    pub fn eliminate(&mut self, term: &Term, depth: usize) -> Option<Term> {
        match &term.ty {
            Type::Pair(..) => self.pick(term.clone().components()),
            Type::Arrow(domain, _) => {
                Some(term.clone().apply(self.term(domain, depth.saturating_sub(1))))
            }
            Type::Forall(_) => Some(term.clone().instance(self.index())),
            _ => self.try_discharge(term),
        }
    }

    /// Passes a term to a variable. That is often dependent, so one head is met at several types.
    pub fn alien(&mut self, argument: &Term, goal: &Type) -> Option<Term> {
        let ty = argument.ty.to(goal);
        let indices = [ty.indices(), [0, 1].map(Index::numeral).into()].concat();
        let instances = self.globals().into_iter().flat_map(|head| match head.ty {
            Type::Forall(_) => indices.iter().map(|&it| head.clone().instance(it)).collect(),
            _ => vec![head],
        });
        let is_indexed = !argument.ty.indices().is_empty();
        let function = match self.pick(instances.filter(|it| it.ty == ty)) {
            Some(known) if self.chance(85) => known,
            _ if self.chance(if is_indexed { 80 } else { 20 }) => {
                let (family, index) = self.generalise(&argument.ty);
                self.declare(&Type::Forall(family.to(goal).into()))?.instance(index)
            }
            _ => self.declare(&ty)?,
        };
        Some(function.apply(argument.clone()))
    }
}
