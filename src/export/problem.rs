//! First-order goals whose objects keep their types apart, as a lemma in Coq must.

use super::terms::{Variable, any_type, arrow, call, equation, pi};
use crate::elab::variable;
use crate::kernel::{self, Kind, builtins};
use crate::theory::{self, Equation, Formula, Goal, Signature};
use num_bigint::BigUint;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Type {
    Nat,
    List(Box<Type>),
    Object(usize),
    /// Only as the type of a symbol with no arguments.
    Prop,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Expr {
    Numeral(BigUint),
    Sum(Box<[Expr; 2]>),
    Scale(BigUint, Box<Expr>),
    /// This and the next two have the type of the elements.
    Nil(Type),
    Cons(Type, Box<[Expr; 2]>),
    Append(Type, Box<[Expr; 2]>),
    Apply(usize, Vec<Expr>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Claim {
    Equal(Type, [Expr; 2]),
    AtMost([Expr; 2]),
    False,
    /// A symbol of type `Prop`.
    Opaque(usize),
    And(Box<[Claim; 2]>),
    Or(Box<[Claim; 2]>),
    Implies(Box<[Claim; 2]>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Problem {
    /// For each type of objects, whether its equality can be decided.
    pub objects: Vec<bool>,
    /// The types of the arguments, and then that of the result.
    pub symbols: Vec<Vec<Type>>,
    /// The equations come first.
    pub assumptions: Vec<Claim>,
    /// An equation.
    pub conclusion: Claim,
}

/// Numbers the types and symbols that it meets anew. It keeps the old number of each.
#[derive(Default)]
pub struct Renumbering {
    pub objects: Vec<usize>,
    pub symbols: Vec<usize>,
}

fn renumber(met: &mut Vec<usize>, old: usize) -> usize {
    met.iter().position(|&it| it == old).unwrap_or_else(|| {
        met.push(old);
        met.len() - 1
    })
}

impl Renumbering {
    pub fn ty(&mut self, ty: &Type) -> Type {
        match ty {
            Type::List(element) => Type::List(self.ty(element).into()),
            Type::Object(old) => Type::Object(renumber(&mut self.objects, *old)),
            Type::Nat | Type::Prop => ty.clone(),
        }
    }

    fn pair(&mut self, pair: &[Expr; 2]) -> [Expr; 2] {
        pair.each_ref().map(|it| self.expr(it))
    }

    fn expr(&mut self, expr: &Expr) -> Expr {
        match expr {
            Expr::Numeral(_) => expr.clone(),
            Expr::Sum(pair) => Expr::Sum(self.pair(pair).into()),
            Expr::Scale(factor, expr) => Expr::Scale(factor.clone(), self.expr(expr).into()),
            Expr::Nil(ty) => Expr::Nil(self.ty(ty)),
            Expr::Cons(ty, pair) => Expr::Cons(self.ty(ty), self.pair(pair).into()),
            Expr::Append(ty, pair) => Expr::Append(self.ty(ty), self.pair(pair).into()),
            Expr::Apply(old, args) => {
                let new = renumber(&mut self.symbols, *old);
                Expr::Apply(new, args.iter().map(|it| self.expr(it)).collect())
            }
        }
    }

    pub fn claim(&mut self, claim: &Claim) -> Claim {
        let mut both = |pair: &[Claim; 2]| Box::new(pair.each_ref().map(|it| self.claim(it)));
        match claim {
            Claim::And(pair) => Claim::And(both(pair)),
            Claim::Or(pair) => Claim::Or(both(pair)),
            Claim::Implies(pair) => Claim::Implies(both(pair)),
            Claim::Equal(ty, pair) => Claim::Equal(self.ty(ty), self.pair(pair)),
            Claim::AtMost(pair) => Claim::AtMost(self.pair(pair)),
            Claim::Opaque(old) => Claim::Opaque(renumber(&mut self.symbols, *old)),
            Claim::False => Claim::False,
        }
    }
}

impl Type {
    pub fn sort(&self) -> theory::Sort {
        match self {
            Type::Nat | Type::Prop => theory::Sort::Nat,
            Type::List(element) => theory::Sort::List(element.sort().into()),
            Type::Object(_) => theory::Sort::Object,
        }
    }
}

impl Expr {
    fn erased(&self) -> theory::Term {
        let boxed = |it: &Expr| Box::new(it.erased());
        match self {
            Expr::Numeral(n) => theory::Term::Numeral(n.clone()),
            Expr::Sum(pair) => theory::Term::Sum(pair.iter().map(Expr::erased).collect()),
            Expr::Scale(factor, expr) => theory::Term::Scale(factor.clone(), boxed(expr)),
            Expr::Nil(ty) => theory::Term::Nil(ty.sort()),
            Expr::Cons(_, pair) => theory::Term::Cons(boxed(&pair[0]), boxed(&pair[1])),
            Expr::Append(_, pair) => theory::Term::Append(boxed(&pair[0]), boxed(&pair[1])),
            Expr::Apply(symbol, args) => {
                theory::Term::Apply(*symbol, args.iter().map(Expr::erased).collect())
            }
        }
    }
}

impl Claim {
    /// As in the kernel, an opaque claim says that a number of its own is 0.
    fn erased(&self) -> Formula {
        let boxed = |it: &Claim| Box::new(it.erased());
        let equal =
            |a: &Expr, b: &Expr| Formula::Equal(Equation { left: a.erased(), right: b.erased() });
        match self {
            Claim::Equal(_, [a, b]) => equal(a, b),
            Claim::AtMost([a, b]) => Formula::AtMost(a.erased(), b.erased()),
            Claim::False => Formula::False,
            Claim::Opaque(it) => {
                equal(&Expr::Apply(*it, Vec::new()), &Expr::Numeral(BigUint::ZERO))
            }
            Claim::And(pair) => Formula::And(boxed(&pair[0]), boxed(&pair[1])),
            Claim::Or(pair) => Formula::Or(boxed(&pair[0]), boxed(&pair[1])),
            Claim::Implies(pair) => Formula::Implies(boxed(&pair[0]), boxed(&pair[1])),
        }
    }
}

impl Problem {
    /// Its assertions are in the order of the assumptions.
    pub fn goal(&self) -> Option<Goal> {
        let signature = |types: &Vec<Type>| {
            let mut arguments = Vec::from_iter(types.iter().map(Type::sort));
            arguments.pop().map(|result| Signature { arguments, result })
        };
        let (mut hypotheses, mut facts) = (Vec::new(), Vec::new());
        for assumption in &self.assumptions {
            match assumption.erased() {
                Formula::Equal(equation) if facts.is_empty() => hypotheses.push(equation),
                fact => facts.push(fact),
            }
        }
        let Formula::Equal(conclusion) = self.conclusion.erased() else { return None };
        let symbols = self.symbols.iter().map(signature).collect::<Option<_>>()?;
        Some(Goal { symbols, hypotheses, facts, conclusion })
    }

    /// The lemma takes the types, the symbols, a decider for each of `decided`, and the assumptions.
    pub fn statement(&self, decided: &[usize], decidable: &kernel::Reference) -> kernel::Term {
        let objects = Vec::from_iter(self.objects.iter().map(|_| variable("A", any_type())));
        let mut scope = Scope { objects, symbols: Vec::new() };
        for types in &self.symbols {
            let ty = types.iter().rev().map(|it| scope.ty(it)).reduce(|to, from| arrow(&from, &to));
            let name = if types.len() > 1 { "f" } else { "x" };
            scope.symbols.extend(ty.map(|ty| variable(name, ty)));
        }
        let deciders = decided.iter().map(|&it| call(decidable, [&(&scope.objects[it]).into()]));
        let premises = deciders.chain(self.assumptions.iter().map(|it| scope.claim(it)));
        let body = premises.rfold(scope.claim(&self.conclusion), |to, from| arrow(&from, &to));
        pi(&[scope.objects, scope.symbols].concat(), &body)
    }
}

struct Scope {
    objects: Vec<Variable>,
    symbols: Vec<Variable>,
}

impl Scope {
    fn ty(&self, ty: &Type) -> kernel::Term {
        match ty {
            Type::Nat => call(&builtins().nat, []),
            Type::List(element) => call(&builtins().list, [&self.ty(element)]),
            Type::Object(it) => (&self.objects[*it]).into(),
            Type::Prop => kernel::Sort::Prop.into(),
        }
    }

    fn expr(&self, expr: &Expr) -> kernel::Term {
        let (it, numeral) = (builtins(), |n: &BigUint| kernel::Term::new(Kind::Nat(n.clone())));
        let applied =
            |head: kernel::Term, args: &[Expr]| head.app(args.iter().map(|it| self.expr(it)));
        match expr {
            Expr::Numeral(n) => numeral(n),
            Expr::Sum(pair) => applied(call(&it.add, []), &**pair),
            Expr::Scale(factor, expr) => call(&it.mul, [&numeral(factor), &self.expr(expr)]),
            Expr::Nil(ty) => call(&it.nil, [&self.ty(ty)]),
            Expr::Cons(ty, pair) => applied(call(&it.cons, [&self.ty(ty)]), &**pair),
            Expr::Append(ty, pair) => applied(call(&it.app, [&self.ty(ty)]), &**pair),
            Expr::Apply(symbol, args) => applied((&self.symbols[*symbol]).into(), args),
        }
    }

    fn claim(&self, claim: &Claim) -> kernel::Term {
        let it = builtins();
        match claim {
            Claim::Equal(ty, [a, b]) => equation(&self.ty(ty), &self.expr(a), &self.expr(b)),
            Claim::AtMost([a, b]) => call(&it.le, [&self.expr(a), &self.expr(b)]),
            Claim::False => call(&it.falsity, []),
            Claim::Opaque(symbol) => (&self.symbols[*symbol]).into(),
            Claim::And(pair) => call(&it.and, [&self.claim(&pair[0]), &self.claim(&pair[1])]),
            Claim::Or(pair) => call(&it.or, [&self.claim(&pair[0]), &self.claim(&pair[1])]),
            Claim::Implies(pair) => arrow(&self.claim(&pair[0]), &self.claim(&pair[1])),
        }
    }
}
