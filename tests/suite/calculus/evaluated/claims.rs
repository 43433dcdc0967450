//! Random claims. Each starts from two terms, and relates contexts around them: at their own type,
//! and at a relative of it. Which equation is assumed and which is claimed is left to the dice.

use super::scope::Generator;
use super::terms::{Claim, Domain, Equation, Form, Term, mentions};
use super::types::{Name, Type};

pub fn claim(seed: u64) -> Claim {
    Generator::new(seed).claim()
}

impl Generator {
    fn claim(mut self) -> Claim {
        let mut hypotheses = Vec::new();
        if self.chance(50) {
            self.declare(&Type::Nat);
        }
        if self.chance(15) {
            self.declare(&Type::Nat);
            let sides = [self.index(), self.index()];
            self.assumed.push(sides);
            hypotheses.push(sides.map(Term::index));
        }
        let core = self.core();
        let relative = self.relative(&core[0].ty);
        let dice = self.roll();
        let coerced = core.each_ref().map(|side| {
            self.dice = dice;
            self.force(side, &relative)
        });
        self.remembered.extend([core.clone(), coerced.clone()].concat());
        let steps: Vec<u64> = (0..self.below(5) / 2).map(|_| self.roll()).collect();
        let [near, far] = [&core, &coerced].map(|sides| self.surround(sides, &steps));

        let (assumed, mut claimed) = match self.below(24) {
            0..3 => (Some(core.clone()), near.clone()),
            3..5 => (Some(near.clone()), near.clone()),
            5 => (Some(near.clone()), core.clone()),
            6 => (Some(near.clone()), far.clone()),
            7..15 => (Some(far.clone()), near.clone()),
            15 => (Some(far.clone()), far.clone()),
            16 => (Some(self.across(&near, &far)), near.clone()),
            17 => (Some(core.clone()), self.across(&near, &far)),
            18 => (None, self.across(&near, &far)),
            19..21 => (None, far.clone()),
            21 => (None, near.clone()),
            _ => (None, [near[0].clone(), near[0].clone()]),
        };
        hypotheses.extend(assumed.as_ref().map(as_data));
        if self.chance(15) {
            let other = self.core();
            hypotheses.push(as_data(&other));
        }
        if self.chance(70) {
            claimed = as_data(&claimed);
        }
        if self.chance(25) {
            // Aliens at both types meet in one goal.
            let other = &far[self.below(2)];
            let other = self.number(other.clone());
            claimed = self.around(&claimed, |this, hole| other.plus(this.number(hole)));
        }
        let steps: Vec<u64> = (0..self.below(5) / 2).map(|_| self.roll()).collect();
        let mut conclusion = self.surround(&claimed, &steps);
        for _ in 0..self.below(3) {
            let side = self.below(2);
            self.somewhere(&mut conclusion[side], Self::disguise);
        }
        if self.chance(15) {
            self.somewhere(&mut conclusion[1], Self::damage);
        }
        while self.chance(15) {
            hypotheses.extend(self.abbreviate(&mut conclusion[1]));
        }
        Claim { variables: self.variables, equivalences: self.equivalences, hypotheses, conclusion }
    }

    /// Two terms of one type that are likely to differ.
    fn core(&mut self) -> Equation {
        let depth = 1 + self.below(2);
        let ty = if self.chance(40) { self.guarded(depth - 1) } else { self.ty(depth) };
        let depth = self.below(3);
        let left = if self.chance(40) { self.declare(&ty).unwrap() } else { self.term(&ty, depth) };
        let mut right = left.clone();
        match self.below(6) {
            0 => self.somewhere(&mut right, Self::damage),
            1 => right = self.term(&ty, depth),
            _ => right = self.declare(&ty).unwrap(),
        }
        [left, right]
    }

    /// An equation between numbers, one from a term of each type.
    fn across(&mut self, near: &Equation, far: &Equation) -> Equation {
        [near, far].map(|sides| {
            let side = self.below(2);
            self.number(sides[side].clone())
        })
    }

    /// Replaces a subterm by a new variable, and gives the hypothesis that makes up for it.
    fn abbreviate(&mut self, term: &mut Term) -> Option<Equation> {
        let mut hypothesis = None;
        self.somewhere(term, |this, part| {
            let text = format!("{part} {}", part.ty);
            let is_local = |(name, domain): &(Name, Domain)| {
                matches!(domain, Domain::Restricted(..)) || mentions(&text, *name)
            };
            if this.locals.iter().any(is_local) {
                return part;
            }
            let variable = this.declare(&part.ty).unwrap();
            hypothesis = Some(as_data(&[part, variable.clone()]));
            variable
        });
        hypothesis
    }

    /// Puts both sides in one context.
    fn around(
        &mut self,
        sides: &Equation,
        context: impl FnOnce(&mut Self, Term) -> Term,
    ) -> Equation {
        let hole = self.fresh();
        let context = context(self, Form::Variable(hole).of([], &sides[0].ty));
        sides.each_ref().map(|side| context.with(hole, side))
    }

    /// The same steps give contexts of much the same shape, whatever the type of the sides.
    fn surround(&mut self, sides: &Equation, steps: &[u64]) -> Equation {
        let dice = self.roll();
        let sides = steps.iter().fold(sides.clone(), |sides, &step| {
            self.dice = step;
            self.around(&sides, |this, hole| this.context(hole, &sides))
        });
        self.dice = dice;
        sides
    }

    fn context(&mut self, hole: Term, sides: &Equation) -> Term {
        let ty = hole.ty.clone();
        match (self.below(20), &ty) {
            (0..2, _) => hole.singleton(),
            (2, _) => hole.cons(self.term(&ty.list(), 1)),
            (3, _) if self.chance(30) => self.term(&ty, 1).cons(hole.singleton()),
            (3, _) => sides[self.below(2)].clone().cons(hole.singleton()),
            (4, _) => hole.pair(self.term(&Type::Nat, 1)),
            (5..7, _) => {
                // No number, since the type of the body could come to depend on it.
                let domain = Some(self.ty(1)).filter(|it| *it != Type::Nat).unwrap_or(Type::Bool);
                self.lambda(&domain, |this, _| this.context(hole, sides))
            }
            (7..9, _) => {
                let [a, b] = self.guard();
                self.assuming(a, b, |this| this.context(hole, sides))
            }
            (9, _) => {
                let relative = self.relative(&ty);
                self.force(&hole, &relative)
            }
            (10..13, Type::Nat) => self.term(&ty, 1).plus(hole),
            (10..13, Type::List(_)) => Form::Append.of([hole, self.term(&ty, 1)], &ty),
            (10..16, _) => self.number(hole),
            _ => {
                let goal = self.ty(0);
                self.consume(hole, &goal, 2)
            }
        }
    }

    fn number(&mut self, term: Term) -> Term {
        let alien = (term.ty != Type::Nat).then(|| self.alien(&term, &Type::Nat)).flatten();
        alien.unwrap_or_else(|| self.consume(term, &Type::Nat, 1))
    }

    /// Changes one subterm, in its own scope.
    fn somewhere(&mut self, term: &mut Term, change: impl FnOnce(&mut Self, Term) -> Term) {
        self.descend(term, 0, change);
    }

    fn descend(
        &mut self,
        term: &mut Term,
        fields: usize,
        change: impl FnOnce(&mut Self, Term) -> Term,
    ) {
        if fields == 0 && (term.operands.is_empty() || self.chance(30)) {
            *term = change(self, term.clone());
            return;
        }
        let (outer, place) = (self.locals.len(), self.below(term.operands.len()));
        if let Form::Lambda(name, domain) = &term.form {
            self.locals.push((*name, domain.clone()));
        }
        let fields = fields.saturating_sub(1) + term.fields(place);
        self.descend(&mut term.operands[place], fields, change);
        self.locals.truncate(outer);
    }

    fn damage(&mut self, term: Term) -> Term {
        match self.below(3) {
            0 => self.consume(term.clone(), &term.ty, 1),
            _ => self.term(&term.ty, 1),
        }
    }

    /// Another term with the same meaning.
    fn disguise(&mut self, mut term: Term) -> Term {
        let ty = term.ty.clone();
        match (self.below(10), &term.form, &ty) {
            (0..8, ..) if self.is_absurd() => self.term(&ty, 1),
            (0..2, ..) if ty.is_proposition() => self.term(&ty, 1),
            (0..7, Form::Add, _) => {
                term.operands.reverse();
                term
            }
            (0..2, _, Type::Nat) => term.plus(Term::numeral(0)),
            (2..4, _, Type::Nat) => term.times(Term::numeral(1)),
            (0..5, _, Type::List(_)) => Form::Append.of([term, Form::Nil.of([], &ty)], &ty),
            (0..6, _, Type::Arrow(..) | Type::Guarded(..) | Type::Forall(_)) => {
                self.expand(&term, &ty).unwrap_or(term)
            }
            (6, ..) => Form::Cast.of([term], &ty),
            (7, ..) => {
                // Reduces only modulo the theory.
                let scrutinee = Term::index(self.index()).plus(Term::numeral(1));
                let unused = self.term(&ty, 0);
                Form::Match.of([scrutinee, unused, self.lambda(&Type::Nat, |_, _| term)], &ty)
            }
            (8, ..) => Form::Let.of([term, self.lambda(&ty, |_, x| x)], &ty),
            _ => {
                let [a, _] = self.guard();
                self.assuming(a, a, |_| term).discharge(None)
            }
        }
    }
}

/// An equation between functions is no hypothesis of conversion, but one between lists of them is.
fn as_data(sides: &Equation) -> Equation {
    sides.clone().map(|it| if it.ty.codomain().is_some() { it.singleton() } else { it })
}
