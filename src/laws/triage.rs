//! Goals that are not worth a solver's time as they stand.

use crate::kernel::Triage;
use crate::theory::{Equation, Goal, Sort, Term};

pub fn triage(goal: &Goal) -> Triage {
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
        _ if is_isolated => Triage::AskForContradiction,
        _ => Triage::Ask,
    }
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
