//! Seeded random goals for tests, of which about half hold.

mod facts;

pub use facts::{crowded_goal, goal_with_facts};

use crate::theory::{Equation, Goal, Signature, Sort, Term};
use std::sync::Arc;

/// The SplitMix64 generator.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }
}

/// A goal about, in turn: sums, Diophantine systems, aliens, `nil` and `cons`, and `++`.
pub fn goal(seed: u64) -> Goal {
    let mut generator = Generator {
        random: Random(seed),
        names: Vec::new(),
        symbols: Vec::new(),
        aliens: seed % 5 >= 2,
        lists: seed % 5 >= 3,
        appends: seed % 5 == 4,
    };
    let (hypotheses, conclusion) =
        if seed % 5 == 1 { generator.diophantine() } else { generator.related() };
    Goal { symbols: generator.symbols, hypotheses, facts: Vec::new(), conclusion }
}

fn list(element: Sort) -> Sort {
    Sort::List(Arc::new(element))
}

fn numeral(value: usize) -> Term {
    Term::Numeral(value.into())
}

fn cons(head: Term, tail: Term) -> Term {
    Term::Cons(head.into(), tail.into())
}

fn append(left: Term, right: Term) -> Term {
    Term::Append(left.into(), right.into())
}

struct Generator {
    random: Random,
    /// For each symbol, what tells it from the others with its signature.
    names: Vec<usize>,
    symbols: Vec<Signature>,
    aliens: bool,
    lists: bool,
    appends: bool,
}

impl Generator {
    fn apply(&mut self, name: usize, signature: Signature, arguments: Vec<Term>) -> Term {
        let mut known = self.names.iter().zip(&self.symbols);
        let place = known.position(|it| it == (&name, &signature)).unwrap_or_else(|| {
            self.names.push(name);
            self.symbols.push(signature);
            self.symbols.len() - 1
        });
        Term::Apply(place, arguments)
    }

    fn variable(&mut self, sort: &Sort) -> Term {
        let name = self.random.below(if *sort == Sort::Nat { 4 } else { 3 });
        self.apply(name, Signature { arguments: Vec::new(), result: sort.clone() }, Vec::new())
    }

    fn alien(&mut self, from: &Sort, argument: Term, result: &Sort) -> Term {
        self.apply(
            0,
            Signature { arguments: vec![from.clone()], result: result.clone() },
            vec![argument],
        )
    }

    fn sort(&mut self) -> Sort {
        match self.random.below(8) {
            0 if self.aliens => Sort::Object,
            1..=3 if self.lists => list(Sort::Nat),
            4..=5 if self.lists => list(Sort::Object),
            6 if self.lists => list(list(Sort::Nat)),
            _ => Sort::Nat,
        }
    }

    fn term(&mut self, sort: &Sort, depth: usize) -> Term {
        match (sort, if depth == 0 { self.random.below(3) } else { 2 + self.random.below(6) }) {
            (Sort::Nat, 0) => numeral(self.random.below(6)),
            (Sort::List(element), 0) => Term::Nil((**element).clone()),
            (_, 3) if self.aliens => {
                let from = if self.random.one_in(2) { Sort::Nat } else { self.sort() };
                let argument = self.term(&from, depth - 1);
                self.alien(&from, argument, sort)
            }
            (Sort::Nat, 4) => {
                Term::Scale((2 + self.random.below(4)).into(), self.term(sort, depth - 1).into())
            }
            (Sort::Nat, 3..) => {
                Term::Sum(vec![self.term(sort, depth - 1), self.term(sort, depth - 1)])
            }
            (Sort::List(_), 6..) if self.appends => {
                append(self.term(sort, depth - 1), self.term(sort, depth - 1))
            }
            (Sort::List(element), 3..) => {
                cons(self.term(element, depth - 1), self.term(sort, depth - 1))
            }
            _ => self.variable(sort),
        }
    }

    /// Hypotheses, and a conclusion that is often built from them.
    fn related(&mut self) -> (Vec<Equation>, Equation) {
        let mut hypotheses = Vec::new();
        for _ in 0..self.random.below(4) {
            let (sort, depth) = (self.sort(), self.random.below(3));
            hypotheses.push((
                Equation { left: self.term(&sort, depth), right: self.term(&sort, 2) },
                sort,
            ));
        }
        let (mut left, mut right, sort) = match hypotheses.get(self.random.below(3)).cloned() {
            Some((Equation { left, right }, sort)) => (left, right, sort),
            None => {
                let sort = self.sort();
                let term = self.term(&sort, 3);
                (term.clone(), term, sort)
            }
        };
        let extra = self.term(&sort, 1);
        (left, right) = match (self.random.below(6), &sort) {
            (0 | 1, _) => (left, extra),
            (2, _) => (self.term(&sort, 0), self.term(&sort, 0)),
            (3, _) if self.aliens => {
                (self.alien(&sort, left, &Sort::Nat), self.alien(&sort, right, &Sort::Nat))
            }
            (_, Sort::Nat) => (Term::Sum(vec![left, extra.clone()]), Term::Sum(vec![extra, right])),
            (_, Sort::List(_)) if self.appends => {
                (append(left, extra.clone()), append(right, extra))
            }
            _ => (left, right),
        };
        let conclusion = Equation { left: self.disguise(left), right: self.disguise(right) };
        (hypotheses.into_iter().map(|it| it.0).collect(), conclusion)
    }

    /// An equal term, with the laws of `+` and `++` applied here and there.
    fn disguise(&mut self, term: Term) -> Term {
        match term {
            Term::Sum(mut summands) => {
                summands.rotate_left(self.random.below(2));
                Term::Sum(summands.into_iter().map(|it| self.disguise(it)).collect())
            }
            Term::Scale(factor, term) if self.random.one_in(2) => {
                Term::Sum(vec![Term::Scale(factor - 1u8, term.clone()), self.disguise(*term)])
            }
            Term::Cons(head, tail) => cons(self.disguise(*head), self.disguise(*tail)),
            Term::Append(left, right) => match (*left, self.random.one_in(3)) {
                (Term::Append(first, second), false) => {
                    append(*first, self.disguise(append(*second, *right)))
                }
                (Term::Cons(head, tail), false) => {
                    cons(*head, self.disguise(append(*tail, *right)))
                }
                (Term::Nil(_), false) => self.disguise(*right),
                (left, _) => append(self.disguise(left), self.disguise(*right)),
            },
            Term::Apply(symbol, arguments) => {
                let term = Term::Apply(
                    symbol,
                    arguments.into_iter().map(|it| self.disguise(it)).collect(),
                );
                match (&self.symbols[symbol].result, self.random.one_in(5)) {
                    (Sort::Nat, true) => Term::Sum(vec![term, numeral(0)]),
                    (Sort::List(element), true) if self.appends => {
                        append(term, Term::Nil((**element).clone()))
                    }
                    _ => term,
                }
            }
            other => other,
        }
    }

    /// Equations that turn on parity, divisibility and the absence of negative numbers.
    fn diophantine(&mut self) -> (Vec<Equation>, Equation) {
        let mut hypotheses = Vec::new();
        for _ in 0..=self.random.below(2) {
            let constant = numeral(self.random.below(24));
            let right = match self.random.below(3) {
                0 => constant,
                _ => Term::Sum(vec![self.multiple(), constant]),
            };
            let left = Term::Sum((0..2 + self.random.below(2)).map(|_| self.multiple()).collect());
            hypotheses.push(Equation { left, right });
        }
        let conclusion = match self.random.below(3) {
            0 => Equation { left: self.variable(&Sort::Nat), right: self.term(&Sort::Nat, 0) },
            _ => Equation { left: numeral(0), right: numeral(1) },
        };
        (hypotheses, conclusion)
    }

    fn multiple(&mut self) -> Term {
        Term::Scale((2 + self.random.below(7)).into(), self.variable(&Sort::Nat).into())
    }
}
