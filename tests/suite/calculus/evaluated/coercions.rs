//! Gives a term another type while it stays, as far as can be, the same untyped term.
//!
//! The new type may equate more than the old one: `0 = 1 ->^r nat` and `True` have one member each.
//! A kernel that loses track of types will carry such an equation back.

use super::scope::Generator;
use super::terms::{Form, Term};
use super::types::{Index, Type};

impl Generator {
    /// A type that members of this one can often be coerced to.
    pub fn relative(&mut self, ty: &Type) -> Type {
        match (self.below(10), ty) {
            (0..7, Type::Guarded(a, b, body)) => Type::Guarded(
                *a,
                if self.chance(70) { b.plus(1) } else { self.index() },
                body.clone(),
            ),
            (7, Type::Guarded(a, b, body)) => Type::Guarded(*a, *b, self.relative(body).into()),
            (0..6, Type::List(element)) => self.relative(element).list(),
            (0..6, Type::Pair(a, b)) => Type::Pair(self.relative(a).into(), b.clone()),
            (0..4, Type::Arrow(a, b)) => self.relative(a).to(b),
            (4..7, Type::Arrow(a, b)) => a.to(&self.relative(b)),
            (0..2, _) => {
                let (family, _) = self.generalise(ty);
                family.at(self.index())
            }
            (2..4, _) => {
                let [a, b] = self.guard();
                Type::Guarded(a, b, ty.clone().into())
            }
            _ => self.proposition(1),
        }
    }

    /// One cast, if the hypotheses allow it or can be made to.
    pub fn cast(&mut self, term: &Term, goal: &Type) -> Option<Term> {
        let sides = [term.ty.clone(), goal.clone()];
        if term.ty == *goal || self.is_absurd() || self.equivalences.contains(&sides) {
            return Some(Form::Cast.of([term.clone()], goal));
        }
        if sides.iter().all(|it| it.is_proposition() && self.is_global(it)) {
            self.equivalences.push(sides);
            return Some(Form::Cast.of([term.clone()], goal));
        }
        let mut equations = self.equations().into_iter().flat_map(|(_, [a, b])| [[a, b], [b, a]]);
        let [a, b] = equations.find(|&[a, b]| goal.family(b).at(a) == term.ty)?;
        Some(Form::Move(goal.family(b), a, b).of([term.clone()], goal))
    }

    pub fn coerce(&mut self, term: &Term, goal: &Type) -> Option<Term> {
        if term.ty == *goal {
            return Some(term.clone());
        }
        let by_parts =
            self.chance(85).then(|| self.rebuild(term, goal).or_else(|| self.expand(term, goal)));
        by_parts.flatten().or_else(|| self.cast(term, goal)).or_else(|| self.as_proof(term, goal))
    }

    /// The same constructor, on coerced operands.
    fn rebuild(&mut self, term: &Term, goal: &Type) -> Option<Term> {
        let types = match (&term.form, goal) {
            (Form::Nil, Type::List(_)) => vec![],
            (Form::Cons, Type::List(element)) => vec![&**element, goal],
            (Form::Append, Type::List(_)) => vec![goal, goal],
            (Form::Pair, Type::Pair(a, b)) => vec![&**a, &**b],
            _ => return None,
        };
        let operands = term.operands.iter().zip(types).map(|(it, ty)| self.force(it, ty));
        Some(term.form.clone().of(Vec::from_iter(operands), goal))
    }

    /// A coercion, or failing that any member of the type.
    pub fn force(&mut self, term: &Term, goal: &Type) -> Term {
        self.coerce(term, goal).unwrap_or_else(|| self.term(goal, 0))
    }

    /// η-expands, and coerces the parts.
    pub fn expand(&mut self, term: &Term, goal: &Type) -> Option<Term> {
        Some(match (&term.ty, goal) {
            (_, Type::Guarded(a, b, body))
                if !body.is_proposition() || term.ty.is_proposition() =>
            {
                self.assuming(*a, *b, |this| {
                    let applied = (term.ty != **body).then(|| this.try_discharge(term)).flatten();
                    this.force(applied.as_ref().unwrap_or(term), body)
                })
            }
            (Type::Arrow(from, _), Type::Arrow(domain, result)) => {
                self.lambda(domain, |this, x| {
                    let applied = term.clone().apply(this.force(&x, from));
                    this.force(&applied, result)
                })
            }
            (Type::Forall(_), Type::Forall(family)) => {
                self.for_all(family, |this, i| this.force(&term.clone().instance(i), &family.at(i)))
            }
            (Type::Pair(..), Type::Pair(a, b)) => {
                let [first, second] = term.clone().components();
                self.force(&first, a).pair(self.force(&second, b))
            }
            (Type::List(from), Type::List(element)) => {
                let step = self.lambda(from, |this, head| {
                    this.lambda(goal, |this, tail| this.force(&head, element).cons(tail))
                });
                Form::Fold.of([term.clone(), Form::Nil.of([], goal), step], goal)
            }
            (_, Type::Choice(index, ..)) => {
                self.split(*index, goal, |this, ty| this.force(term, ty))
            }
            _ => return None,
        })
    }

    /// Anything is a proof under a contradiction, and extensionality trades that for a truth.
    fn as_proof(&mut self, term: &Term, goal: &Type) -> Option<Term> {
        if !goal.is_proposition() || !self.is_global(goal) {
            return None;
        }
        let zero = Index::numeral(0);
        let vacuous = self.assuming(zero, zero.plus(1), |_| Form::Cast.of([term.clone()], goal));
        let usable = match self.below(4) {
            0 => return self.cast(&vacuous, goal),
            1 => self.ty(0).to(goal),
            _ => Type::Guarded(zero, zero, goal.clone().into()),
        };
        let function = self.cast(&vacuous, &usable)?;
        self.eliminate(&function, 0)
    }
}
