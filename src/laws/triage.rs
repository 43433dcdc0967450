//! Goals that are not worth a solver's time as they stand.

use crate::kernel::Triage;
use crate::theory::{Equation, Goal, Sort, Term};
use num_bigint::BigUint;
use std::collections::BTreeMap;

/// With laws most goals are asked twice, so it is worth more to see that the first is false.
pub fn triage(goal: &Goal, has_laws: bool) -> Triage {
    let Equation { left, right } = &goal.conclusion;
    let is_bare = goal.hypotheses.is_empty() && goal.facts.is_empty();
    // An object that no hypothesis speaks of equals another only by [Unsat], which is one goal for
    // all.
    let is_isolated = goal.facts.is_empty()
        && matches!((left, right), (Term::Apply(f, _), Term::Apply(g, _))
            if f != g && [*f, *g].into_iter().any(|symbol| is_isolated_object(goal, symbol)));
    match () {
        _ if is_bare && (is_isolated || clash(left, right, goal.symbols.is_empty())) => {
            Triage::Refuse
        }
        _ if is_bare && has_laws && form(left).zip(form(right)).is_some_and(|(a, b)| a != b) => {
            Triage::Refuse
        }
        _ if is_isolated => Triage::AskForContradiction,
        _ => Triage::Ask,
    }
}

/// The coefficient of each call, and of `None` for the constant.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Form(BTreeMap<Option<(usize, Vec<Form>)>, BigUint>);

/// Two terms with no list in them are always equal just if they have one form.
fn form(term: &Term) -> Option<Form> {
    let (mut sum, mut pending) = (Form::default(), vec![(term, BigUint::from(1u32))]);
    while let Some((term, factor)) = pending.pop() {
        match term {
            Term::Numeral(n) => *sum.0.entry(None).or_default() += n * factor,
            Term::Sum(terms) => pending.extend(terms.iter().map(|it| (it, factor.clone()))),
            Term::Scale(k, term) => pending.push((term, k * factor)),
            Term::Apply(symbol, terms) => {
                let call = (*symbol, terms.iter().map(form).collect::<Option<_>>()?);
                *sum.0.entry(Some(call)).or_default() += factor;
            }
            _ => return None,
        }
    }
    sum.0.retain(|_, factor| *factor != BigUint::ZERO);
    Some(sum)
}

fn is_isolated_object(goal: &Goal, symbol: usize) -> bool {
    let mut sides = goal.hypotheses.iter().flat_map(|it| [&it.left, &it.right]);
    goal.symbols[symbol].result == Sort::Object && !sides.any(|side| applies(side, symbol))
}

fn applies(term: &Term, symbol: usize) -> bool {
    match term {
        Term::Numeral(_) | Term::Nil(_) => false,
        Term::Apply(head, _) if *head == symbol => true,
        Term::Sum(terms) | Term::Apply(_, terms) => terms.iter().any(|it| applies(it, symbol)),
        Term::Scale(_, term) => applies(term, symbol),
        Term::Cons(a, b) | Term::Append(a, b) => applies(a, symbol) || applies(b, symbol),
    }
}

/// Whether two terms differ in their numerals or constructors. Open lists are the solver's to look
/// into.
fn clash(left: &Term, right: &Term, ground: bool) -> bool {
    use Term::{Cons, Nil, Numeral, Sum};
    match (left, right) {
        (Numeral(m), Numeral(n)) => m != n,
        (Numeral(m), Sum(summands)) | (Sum(summands), Numeral(m)) => {
            matches!(summands.first(), Some(Numeral(n)) if m < n)
        }
        (Nil(_), Cons(..)) | (Cons(..), Nil(_)) => true,
        (Cons(x, l), Cons(y, r)) => ground && (clash(x, y, true) || clash(l, r, true)),
        _ => false,
    }
}
