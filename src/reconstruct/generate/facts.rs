//! Goals with facts, like those that the instances of laws give.

use super::{Generator, Random, append, cons, list, numeral};
use crate::theory::{Equation, Formula, Goal, Signature, Sort, Term};

/// A goal about, in turn: functions on numbers that facts define, booleans, lists in several
/// cases, and formulas of any shape.
pub fn goal_with_facts(seed: u64) -> Goal {
    crowded_goal(seed, 0)
}

/// The same among at least so many facts, most of which do not bear on it.
pub fn crowded_goal(seed: u64, count: usize) -> Goal {
    let any_shape = seed % 4 == 3;
    let terms = Generator {
        random: Random(seed),
        names: Vec::new(),
        symbols: Vec::new(),
        aliens: any_shape,
        lists: any_shape && seed % 8 == 3,
        appends: false,
    };
    let mut laws = Laws { terms, facts: Vec::new() };
    let conclusion = match seed % 4 {
        0 => laws.numbers(),
        1 => laws.booleans(),
        2 => laws.lists(),
        _ => laws.any_shape(),
    };
    while laws.facts.len() < count {
        match laws.below(4) {
            0 => drop(laws.boolean(1, 12)),
            _ => drop(laws.number(1, 40)),
        }
    }
    Goal { symbols: laws.terms.symbols, hypotheses: Vec::new(), facts: laws.facts, conclusion }
}

fn equation(left: &Term, right: &Term) -> Equation {
    Equation { left: left.clone(), right: right.clone() }
}

fn equal(left: &Term, right: &Term) -> Formula {
    Formula::Equal(equation(left, right))
}

fn at_most(left: &Term, right: &Term) -> Formula {
    Formula::AtMost(left.clone(), right.clone())
}

fn plus(left: &Term, right: &Term) -> Term {
    Term::Sum(vec![left.clone(), right.clone()])
}

fn below(left: &Term, right: &Term) -> Formula {
    at_most(&plus(left, &numeral(1)), right)
}

fn and(p: Formula, q: Formula) -> Formula {
    Formula::And(p.into(), q.into())
}

fn or(p: Formula, q: Formula) -> Formula {
    Formula::Or(p.into(), q.into())
}

fn implies(p: Formula, q: Formula) -> Formula {
    Formula::Implies(p.into(), q.into())
}

/// The names of the symbols that facts describe. Those of variables are smaller.
#[derive(Clone, Copy)]
enum Name {
    Max = 100,
    Min,
    Minus,
    Quotient,
    Remainder,
    True,
    False,
    And,
    Or,
    Length,
}

struct Laws {
    terms: Generator,
    facts: Vec<Formula>,
}

impl Laws {
    fn below(&mut self, bound: usize) -> usize {
        self.terms.random.below(bound)
    }

    fn state(&mut self, fact: Formula) {
        if !self.facts.contains(&fact) {
            self.facts.push(fact);
        }
    }

    fn apply(&mut self, name: usize, sort: Sort, arguments: &[&Term]) -> Term {
        let signature = Signature { arguments: vec![sort.clone(); arguments.len()], result: sort };
        self.terms.apply(name, signature, arguments.iter().copied().cloned().collect())
    }

    fn arithmetic(&mut self, name: Name, a: &Term, b: &Term) -> Term {
        let m = self.apply(name as usize, Sort::Nat, &[a, b]);
        self.state(match name {
            Name::Max => or(and(at_most(a, b), equal(&m, b)), and(below(b, a), equal(&m, a))),
            Name::Min => or(and(at_most(a, b), equal(&m, a)), and(below(b, a), equal(&m, b))),
            _ => and(
                implies(at_most(b, a), equal(&plus(&m, b), a)),
                implies(at_most(a, b), equal(&m, &numeral(0))),
            ),
        });
        m
    }

    fn divide(&mut self, n: &Term, divisor: usize) -> [Term; 2] {
        let by = numeral(divisor);
        let names = [Name::Quotient, Name::Remainder];
        let [q, r] = names.map(|name| self.apply(name as usize, Sort::Nat, &[n, &by]));
        let multiple = Term::Scale(divisor.into(), q.clone().into());
        self.state(and(equal(n, &plus(&multiple, &r)), below(&r, &by)));
        [q, r]
    }

    fn number(&mut self, depth: usize, variables: usize) -> Term {
        if depth == 0 {
            let name = self.below(variables);
            return self.apply(name, Sort::Nat, &[]);
        }
        let [a, b] = [(); 2].map(|()| self.number(depth - 1, variables));
        match self.below(6) {
            0 => plus(&a, &b),
            1 => self.divide(&a, 8)[0].clone(),
            other => self.arithmetic([Name::Minus, Name::Min, Name::Max][other % 3], &a, &b),
        }
    }

    /// An identity of `max`, `min`, `-` or `mod`, or a near miss.
    fn numbers(&mut self) -> Equation {
        use Name::{Max, Min, Minus};
        let depth = self.below(2);
        let [a, b, c] = [depth, 0, 0].map(|depth| self.number(depth, 4));
        let (kind, is_true) = (self.below(5), self.below(3) > 0);
        let other = if is_true { a.clone() } else { self.number(0, 4) };
        let mut of = |name, a: &Term, b: &Term| self.arithmetic(name, a, b);
        let (left, right) = match kind {
            0 => {
                let (ab, bc) = (of(Max, &a, &b), of(Max, &b, &c));
                (of(Max, &ab, &c), of(Max, &other, &bc))
            }
            1 => (plus(&of(Max, &a, &b), &of(Min, &b, &a)), plus(&other, &b)),
            2 => {
                let ab = of(Minus, &a, &b);
                (of(Minus, &ab, &c), of(Minus, &other, &plus(&b, &c)))
            }
            3 => (plus(&of(Minus, &a, &b), &b), of(Max, &other, &b)),
            _ => {
                let divisor = 2 + self.below(7);
                let shifted = plus(&a, &Term::Scale(divisor.into(), b.into()));
                (self.divide(&shifted, divisor)[1].clone(), self.divide(&other, divisor)[1].clone())
            }
        };
        Equation { left, right }
    }

    fn truth_values(&mut self) -> [Term; 2] {
        let [no, yes] =
            [Name::False, Name::True].map(|it| self.apply(it as usize, Sort::Object, &[]));
        self.state(implies(equal(&yes, &no), Formula::False));
        [no, yes]
    }

    fn connective(&mut self, name: Name, a: &Term, b: &Term) -> Term {
        let values = self.truth_values();
        let result = self.apply(name as usize, Sort::Object, &[a, b]);
        for (x, y) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let value = if matches!(name, Name::And) { x & y } else { x | y };
            let row = and(equal(a, &values[x]), equal(b, &values[y]));
            self.state(implies(row, equal(&result, &values[value])));
        }
        result
    }

    fn boolean(&mut self, depth: usize, variables: usize) -> Term {
        if depth > 0 {
            let [a, b] = [(); 2].map(|()| self.boolean(depth - 1, variables));
            let name = [Name::And, Name::Or][self.below(2)];
            return self.connective(name, &a, &b);
        }
        let (name, [no, yes]) = (self.below(variables), self.truth_values());
        let b = self.apply(name, Sort::Object, &[]);
        self.state(or(equal(&b, &yes), equal(&b, &no)));
        b
    }

    /// Distributivity, or a near miss.
    fn booleans(&mut self) -> Equation {
        let depth = self.below(2);
        let [a, b, c] = [0, depth, 0].map(|depth| self.boolean(depth, 4));
        let last = if self.below(2) == 0 { Name::Or } else { Name::And };
        let either = self.connective(Name::Or, &b, &c);
        let [first, second] = [&b, &c].map(|it| self.connective(Name::And, it, &a));
        Equation {
            left: self.connective(Name::And, &a, &either),
            right: self.connective(last, &first, &second),
        }
    }

    /// A list that is built in one of two ways, and a claim about both cases.
    fn lists(&mut self) -> Equation {
        let sort = list(Sort::Nat);
        let [l, a, b, c] = [0, 1, 2, 3].map(|name| self.apply(name, sort.clone(), &[]));
        let [x, y] = [(); 2].map(|()| self.number(0, 3));
        let nil = Term::Nil(Sort::Nat);
        let shapes = [
            nil.clone(),
            cons(x.clone(), a.clone()),
            cons(y.clone(), b.clone()),
            append(a.clone(), b.clone()),
            append(append(a.clone(), nil), b.clone()),
        ];
        let [first, second, guess] = [(); 3].map(|()| shapes[self.below(shapes.len())].clone());
        let guard = at_most(&x, &y);
        self.state(implies(guard.clone(), equal(&l, &first)));
        self.state(or(guard, equal(&l, &second)));
        if self.below(2) == 0 {
            let signature = Signature { arguments: vec![sort], result: Sort::Nat };
            let mut length = |it: &Term| {
                self.terms.apply(Name::Length as usize, signature.clone(), vec![it.clone()])
            };
            let [whole, one, other] = [&l, &first, &guess].map(&mut length);
            self.state(and(equal(&one, &x), equal(&other, &x)));
            return equation(&whole, &x);
        }
        Equation { left: append(l, c.clone()), right: self.terms.disguise(append(first, c)) }
    }

    fn formula(&mut self, depth: usize) -> Formula {
        let mut part = || self.formula(depth - 1);
        if depth > 0 {
            let (p, q) = (part(), part());
            return [and, or, or, implies][self.below(4)](p, q);
        }
        let sort = self.terms.sort();
        let [left, right] = [0, 1].map(|depth| self.terms.term(&sort, depth));
        match self.below(8) {
            0 => Formula::False,
            1 => implies(equal(&left, &right), Formula::False),
            2..=4 if sort == Sort::Nat => at_most(&left, &right),
            _ => equal(&left, &right),
        }
    }

    fn any_shape(&mut self) -> Equation {
        for _ in 0..2 + self.below(8) {
            let depth = 1 + self.below(2);
            let fact = self.formula(depth);
            self.state(fact);
        }
        let sort = self.terms.sort();
        Equation { left: self.terms.term(&sort, 0), right: self.terms.term(&sort, 1) }
    }
}
