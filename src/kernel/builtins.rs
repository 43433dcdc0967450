//! The symbols of the theory, which the kernel declares itself and knows by identity.

use super::{
    Binder, Body, Checker, Constructor, Declaration, Env, Fix, FixFunction, Inductive,
    InductiveEntry, Kind, Limits, Match, Reference, Sort, Term,
};
use std::sync::{Arc, LazyLock};

/// The keys of the symbols. Those of a type's constructors follow its own.
pub(super) mod key {
    pub const NAT: u64 = 1;
    pub const ADD: u64 = 4;
    pub const MUL: u64 = 5;
    pub const LIST: u64 = 6;
    pub const NIL: u64 = 7;
    pub const CONS: u64 = 8;
    pub const APP: u64 = 9;
    pub const EQ: u64 = 10;
    pub const FALSE: u64 = 12;
    pub const AND: u64 = 13;
    pub const OR: u64 = 15;
    pub const LE: u64 = 18;
    pub const FIRST_FREE: u64 = 21;
}

pub struct Builtins {
    pub nat: Reference,
    pub zero: Reference,
    pub succ: Reference,
    pub add: Reference,
    pub mul: Reference,
    pub list: Reference,
    pub nil: Reference,
    pub cons: Reference,
    pub app: Reference,
    pub eq: Reference,
    pub eq_refl: Reference,
    pub falsity: Reference,
    pub and: Reference,
    pub or: Reference,
    pub le: Reference,
}

/// `nat` comes first, because checking the others needs the type of a numeral.
static NAT: LazyLock<(Env, Reference)> = LazyLock::new(|| {
    let mut env = Env::empty();
    let constructors = vec![("O", var(0)), ("S", pi("_", var(0), var(1)))];
    let nat = declare(&mut env, key::NAT, inductive("nat", 0, Sort::Set.into(), constructors));
    (env, nat)
});

static ALL: LazyLock<(Env, Builtins)> = LazyLock::new(|| {
    let (mut env, nat) = NAT.clone();
    let add = declare(&mut env, key::ADD, addition());
    let mul = declare(&mut env, key::MUL, multiplication(&add));
    let list = declare(&mut env, key::LIST, lists());
    let app = declare(&mut env, key::APP, concatenation(&list));
    let eq = declare(&mut env, key::EQ, equality());
    let (zero, succ) = (nat_constructor(0), nat_constructor(1));
    let (nil, cons, eq_refl) = (constructor(&list, 0), constructor(&list, 1), constructor(&eq, 0));
    let falsity = declare(&mut env, key::FALSE, inductive("False", 0, Sort::Prop.into(), vec![]));
    let and = declare(&mut env, key::AND, connective("and", &[("conj", &[1, 1])]));
    let or = connective("or", &[("or_introl", &[1]), ("or_intror", &[0])]);
    let (or, le) = (declare(&mut env, key::OR, or), declare(&mut env, key::LE, order()));
    let all = Builtins {
        nat,
        zero,
        succ,
        add,
        mul,
        list,
        nil,
        cons,
        app,
        eq,
        eq_refl,
        falsity,
        and,
        or,
        le,
    };
    (env, all)
});

pub fn builtins() -> &'static Builtins {
    &ALL.1
}

pub(super) fn env() -> Env {
    ALL.0.clone()
}

pub(super) fn nat() -> &'static Reference {
    &NAT.1
}

pub(super) fn nat_constructor(index: usize) -> Reference {
    constructor(nat(), index)
}

/// `fix add n m := match n with 0 => m | S p => S (add p m) end`
fn addition() -> Declaration {
    let step = Term::from(nat_constructor(1)).app([var(3).app([var(0), var(1)])]);
    on_numbers("add", var(0), step)
}

/// `fix mul n m := match n with 0 => 0 | S p => m + mul p m end`
fn multiplication(add: &Reference) -> Declaration {
    let step = Term::from(add.clone()).app([var(1), var(3).app([var(0), var(1)])]);
    on_numbers("mul", nat_constructor(0).into(), step)
}

fn on_numbers(name: &str, zero: Term, step: Term) -> Declaration {
    let number = |_| Term::from(nat().clone());
    let (ty, body) =
        recursion(name, nat(), ["n", "m"], number, vec![zero, lam("p", number(0), step)]);
    Declaration::Constant { name: name.into(), ty, body: Body::Transparent(body) }
}

/// `Inductive list (A : Type) := nil | cons (_ : A) (_ : list A)`
fn lists() -> Declaration {
    let universe = Term::from(Sort::fresh_type());
    let list = |depth| var(depth + 1).app([var(depth)]);
    let nil = pi("A", universe.clone(), list(0));
    let cons = pi("A", universe.clone(), pi("_", var(0), pi("_", list(1), list(2))));
    let arity = pi("A", universe, Sort::fresh_type().into());
    inductive("list", 1, arity, vec![("nil", nil), ("cons", cons)])
}

/// `fun A => fix app l m := match l with nil => m | a :: l1 => a :: app l1 m end`
fn concatenation(list: &Reference) -> Declaration {
    let universe = Term::from(Sort::fresh_type());
    let of_a = |depth| Term::from(list.clone()).app([var(depth)]);
    let step = Term::from(constructor(list, 1)).app([var(5), var(1), var(4).app([var(0), var(2)])]);
    let branches = vec![var(0), lam("a", var(3), lam("l1", of_a(4), step))];
    let (ty, body) = recursion("app", list, ["l", "m"], of_a, branches);
    let (ty, body) = (pi("A", universe.clone(), ty), lam("A", universe, body));
    Declaration::Constant { name: "app".into(), ty, body: Body::Transparent(body) }
}

/// `Inductive eq (A : Type) (x : A) : A -> Prop := eq_refl : eq A x x`
fn equality() -> Declaration {
    let universe = Term::from(Sort::fresh_type());
    let params = |rest| pi("A", universe.clone(), pi("x", var(0), rest));
    let reflexivity = params(var(2).app([var(1), var(0), var(0)]));
    inductive("eq", 2, params(pi("_", var(1), Sort::Prop.into())), vec![("eq_refl", reflexivity)])
}

/// `Inductive name (A B : Prop) : Prop`, where the type of each field is a bound variable.
fn connective(name: &str, constructors: &[(&str, &[u32])]) -> Declaration {
    let params = |rest| pi("A", Sort::Prop.into(), pi("B", Sort::Prop.into(), rest));
    let constructors = constructors.iter().map(|&(name, fields)| {
        let depth = fields.len() as u32;
        let end = var(depth + 2).app([var(depth + 1), var(depth)]);
        (name, params(fields.iter().rfold(end, |rest, &field| pi("_", var(field), rest))))
    });
    inductive(name, 2, params(Sort::Prop.into()), constructors.collect())
}

/// `Inductive le (n : nat) : nat -> Prop := le_n : le n n | le_S m : le n m -> le n (S m)`
fn order() -> Declaration {
    let number = |name, rest| pi(name, nat().clone().into(), rest);
    let larger = var(3).app([var(2), Term::from(nat_constructor(1)).app([var(1)])]);
    let equal = number("n", var(1).app([var(0), var(0)]));
    let step = number("n", number("m", pi("_", var(2).app([var(1), var(0)]), larger)));
    let arity = number("n", number("_", Sort::Prop.into()));
    inductive("le", 1, arity, vec![("le_n", equal), ("le_S", step)])
}

/// The type `T -> T -> T` and the body `fix name x y := match x with branches end`, where
/// `ty(depth)` is `T` under that many binders.
fn recursion(
    name: &str,
    over: &Reference,
    [x, y]: [&str; 2],
    ty: impl Fn(u32) -> Term,
    branches: Vec<Term>,
) -> (Term, Term) {
    let case = Match {
        inductive: as_inductive(over),
        scrutinee: var(1),
        motive: lam("_", ty(3), ty(4)),
        branches,
    };
    let function = FixFunction {
        name: name.into(),
        ty: pi(x, ty(0), pi(y, ty(1), ty(2))),
        decreasing: 0,
        body: lam(x, ty(1), lam(y, ty(2), Term::new(Kind::Match(Box::new(case))))),
    };
    let ty = function.ty.clone();
    (ty, Term::new(Kind::Fix(Fix { functions: Arc::new([function]), index: 0 })))
}

fn declare(env: &mut Env, key: u64, declaration: Declaration) -> Reference {
    let limits = Limits { stack: usize::MAX, ..Limits::default() };
    let declared = env.declare_as(key, &Checker::new(None, false, false, limits), declaration);
    declared.expect("the symbols of the theory are well typed")
}

fn inductive(
    name: &str,
    params: usize,
    arity: Term,
    constructors: Vec<(&str, Term)>,
) -> Declaration {
    let constructors = constructors.into_iter().map(|(name, ty)| (name.into(), ty)).collect();
    let types = vec![InductiveEntry { name: name.into(), arity, constructors }];
    Declaration::Inductive { params, types }
}

fn as_inductive(reference: &Reference) -> Inductive {
    match reference {
        Reference::Inductive(inductive) => inductive.clone(),
        _ => unreachable!("only the types of the theory get here"),
    }
}

fn constructor(inductive: &Reference, index: usize) -> Reference {
    Reference::Constructor(Constructor { inductive: as_inductive(inductive), index })
}

fn var(index: u32) -> Term {
    Term::new(Kind::Var(index))
}

fn pi(name: &str, ty: Term, body: Term) -> Term {
    Term::new(Kind::Pi(binder(name, ty), body))
}

fn lam(name: &str, ty: Term, body: Term) -> Term {
    Term::new(Kind::Lam(binder(name, ty), body))
}

fn binder(name: &str, ty: Term) -> Binder {
    Binder { name: name.into(), restricted: false, ty }
}
