//! The proofs that instances are made of, where no lemma gives them.

use super::graph::Result;
use crate::kernel::{
    Binder, Constructor, Inductive, Kind, Limit, Machine, Match, Reference, Term, Value, builtins,
};

pub fn var(index: u32) -> Term {
    Term::new(Kind::Var(index))
}

pub fn call(head: &Reference, args: impl IntoIterator<Item = Term>) -> Term {
    Term::from(head.clone()).app(args)
}

pub fn function(ty: Term, body: Term) -> Term {
    Term::new(Kind::Lam(Binder { name: "x".into(), restricted: false, ty }, body))
}

pub fn equation(ty: &Term, left: &Term, right: &Term) -> Term {
    call(&builtins().eq, [ty, left, right].map(Term::clone))
}

pub fn reflexivity(ty: &Term, term: &Term) -> Term {
    call(&builtins().eq_refl, [ty, term].map(Term::clone))
}

/// A proof of `left = right`, for two terms that compute alike.
pub fn by_computation(ty: &Term, left: &Term, right: &Term) -> Term {
    let binder = Binder { name: "e".into(), restricted: false, ty: equation(ty, left, right) };
    Term::new(Kind::Let(binder, reflexivity(ty, left), var(0)))
}

/// A proof of `from = to -> f from = f to`, where `Var(0)` in `f` is its argument, of type `domain`.
pub fn congruence(domain: &Term, [from, to]: [&Term; 2], codomain: &Term, f: &Term) -> Term {
    let at_from = f.instantiate(std::slice::from_ref(from));
    let result = equation(codomain, &at_from, &f.lift(0, 1));
    let motive = function(domain.clone(), function(equation(domain, from, &var(0)), result));
    let proof = case(&builtins().eq, var(0), motive, vec![reflexivity(codomain, &at_from)]);
    function(equation(domain, from, to), proof)
}

pub fn case(of: &Reference, scrutinee: Term, motive: Term, branches: Vec<Term>) -> Term {
    let inductive = as_inductive(of).clone();
    Term::new(Kind::Match(Box::new(Match { inductive, scrutinee, motive, branches })))
}

fn as_inductive(reference: &Reference) -> &Inductive {
    match reference {
        Reference::Inductive(inductive) => inductive,
        _ => unreachable!("only a type has cases"),
    }
}

/// The constructor of a type of the theory with this index, applied.
pub fn build(of: &Reference, index: usize, args: impl IntoIterator<Item = Term>) -> Term {
    let constructors: Vec<Constructor> = as_inductive(of).constructors().collect();
    call(&Reference::Constructor(constructors[index].clone()), args)
}

/// The disjunction of some propositions, of which there is at least one.
pub fn any_of(cases: &[Term]) -> Term {
    let or = |rest, case| call(&builtins().or, [case, rest]);
    cases.iter().cloned().rev().reduce(or).unwrap_or_else(|| builtins().falsity.clone().into())
}

/// A proof of `any_of(cases)` from one of the case at `index`.
pub fn one_of(cases: &[Term], index: usize, proof: Term) -> Term {
    let (or, first) = (&builtins().or, cases[0].clone());
    match (&cases[1..], index) {
        ([], _) => proof,
        (rest, 0) => build(or, 0, [first, any_of(rest), proof]),
        (rest, _) => build(or, 1, [first, any_of(rest), one_of(rest, index - 1, proof)]),
    }
}

/// `fun variables => body`.
pub fn abstraction<'a>(
    machine: &mut Machine<'a>,
    variables: &[Value<'a>],
    body: &Value<'a>,
) -> Result<Term> {
    let body = machine.quote_under(variables, body)?;
    under(machine, variables, body)
}

/// Likewise, for a body that already has indices for them.
pub fn under<'a>(
    machine: &mut Machine<'a>,
    variables: &[Value<'a>],
    mut body: Term,
) -> Result<Term> {
    for (place, variable) in variables.iter().enumerate().rev() {
        let variable = variable.variable().ok_or(Limit::IllShaped)?;
        let ty = machine.quote_under(&variables[..place], &variable.ty)?;
        let binder = Binder { name: variable.name.clone(), restricted: variable.restricted, ty };
        body = Term::new(Kind::Lam(binder, body));
    }
    Ok(body)
}
