//! Plugs in a decision procedure: two sums are equal when they have the same coefficients.
//!
//! Run it with `cargo run --example custom_oracle`.

use ccic::goal::{BigUint, Term};
use ccic::{Answer, Checker, Oracle, Query, Status};
use std::collections::BTreeMap;
use std::sync::Arc;

const SOURCE: &str = "
Parameter vec : nat -> Set.
Definition shuffle (n m : nat) (v : vec (n + m + n)) : vec (m + 2 * n) := v.
Fail Definition grow (n m : nat) (v : vec (n + m)) : vec (m + n + 1) := v.
";

/// The coefficient of each variable; the constant is under `None`.
type Polynomial = BTreeMap<Option<usize>, BigUint>;

struct Coefficients;

impl Oracle for Coefficients {
    fn decide(&self, query: &Query) -> Answer {
        let goal = query.goal();
        let sides = polynomial(&goal.conclusion.left).zip(polynomial(&goal.conclusion.right));
        match sides {
            Some((left, right)) if left == right => Answer::Holds,
            Some(_) if goal.hypotheses.is_empty() && goal.facts.is_empty() => Answer::Fails,
            _ => Answer::Unknown("this oracle knows only sums, and no assumptions".into()),
        }
    }
}

fn polynomial(term: &Term) -> Option<Polynomial> {
    let mut total = Polynomial::new();
    add(&mut total, term, &BigUint::from(1u8))?;
    total.retain(|_, coefficient| *coefficient != BigUint::ZERO);
    Some(total)
}

fn add(total: &mut Polynomial, term: &Term, factor: &BigUint) -> Option<()> {
    match term {
        Term::Numeral(number) => *total.entry(None).or_default() += number * factor,
        Term::Apply(variable, arguments) if arguments.is_empty() => {
            *total.entry(Some(*variable)).or_default() += factor;
        }
        Term::Sum(terms) => terms.iter().try_for_each(|term| add(total, term, factor))?,
        Term::Scale(scale, term) => add(total, term, &(scale * factor))?,
        _ => return None,
    }
    Some(())
}

fn main() {
    let checker = Checker::new().oracle(Arc::new(Coefficients));
    let report = checker.check_source("shuffle.v", SOURCE);
    report.errors().for_each(|error| eprintln!("{error}"));
    println!("{}: {} of {} goals certified", report.status(), report.certified, report.goals);
    assert_eq!(report.status(), Status::Accepted);
}
