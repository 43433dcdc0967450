//! Tests, and the helpers that the checker's tests share.

mod decisions;
mod limits;
mod problems;
mod properties;
mod texts;
pub mod translation;

use super::sexp::{Document, Sexp};
use super::{Outcome, prove};
use crate::alethe::{self, Proof};
use crate::theory::{Equation, Formula, Goal, Signature, Sort, Term};
use std::time::{Duration, Instant};

/// A deadline that only a hang would reach.
pub fn in_time() -> Instant {
    Instant::now() + Duration::from_secs(300)
}

/// What a real solver prints for a script.
pub fn run(command: &[&str], script: &str) -> String {
    let output = duct::cmd(command[0], &command[1..]).stdin_bytes(script).unchecked().read();
    output.unwrap_or_else(|error| panic!("{} must be installed: {error}", command[0]))
}

/// Whether Z3 finds each problem satisfiable, where it can tell.
pub fn satisfiable(problems: &[String]) -> Vec<Option<bool>> {
    let script: String =
        problems.iter().map(|it| format!("(push)\n{it}\n(check-sat)\n(pop)\n")).collect();
    let output = run(&["z3", "-in", "-t:2000"], &script);
    let verdict = |line| match line {
        "sat" => Some(true),
        "unsat" => Some(false),
        "unknown" => None,
        _ => panic!("z3 said {line}"),
    };
    let verdicts: Vec<_> = output.lines().map(verdict).collect();
    assert_eq!(verdicts.len(), problems.len());
    verdicts
}

/// The builtin prover's proof, which the checker has accepted, or `None` if it refutes the goal.
pub fn checked_proof(goal: &Goal) -> Option<Proof> {
    match prove(goal, in_time()) {
        Outcome::Proved(proof) => {
            assert_eq!(alethe::check(goal, &proof), Ok(()), "{goal:?}");
            Some(proof)
        }
        Outcome::Refuted => None,
        Outcome::GaveUp => panic!("gave up on {goal:?}"),
    }
}

/// Runs a test on a stack like those that the program works on.
fn on_large_stack(test: fn()) {
    std::thread::Builder::new().stack_size(256 << 20).spawn(test).unwrap().join().unwrap();
}

/// The goal that assumes these formulas but the last, and concludes that one.
///
/// A symbol's first letter gives its result sort: `l` a list of numbers, `r` a list of such lists,
/// `o` an object, and any other a number. `nil` and `nils` are the two empty lists.
pub fn goal(text: &str) -> Goal {
    let document = Document::parse(text).unwrap();
    let mut symbols = Vec::new();
    let (mut hypotheses, mut facts) = (Vec::new(), Vec::new());
    for text in document.roots() {
        match formula(text, &mut symbols) {
            Formula::Equal(equation) => hypotheses.push(equation),
            fact => facts.push(fact),
        }
    }
    let conclusion = hypotheses.pop().unwrap();
    Goal { symbols: symbols.into_iter().map(|it| it.1).collect(), hypotheses, facts, conclusion }
}

fn formula(text: Sexp, symbols: &mut Vec<(String, Signature)>) -> Formula {
    let Some((head, mut parts)) = text.application() else {
        return Formula::False;
    };
    let (first, second) = (parts.next().unwrap(), parts.next());
    if let ("=" | "<=", Some(second)) = (head, second) {
        let (left, right) = (term(first, symbols).0, term(second, symbols).0);
        return match head {
            "=" => Formula::Equal(Equation { left, right }),
            _ => Formula::AtMost(left, right),
        };
    }
    let p = formula(first, symbols).into();
    let q = second.map_or(Formula::False, |it| formula(it, symbols)).into();
    match head {
        "and" => Formula::And(p, q),
        "or" => Formula::Or(p, q),
        _ => Formula::Implies(p, q),
    }
}

fn term(text: Sexp, symbols: &mut Vec<(String, Signature)>) -> (Term, Sort) {
    let list = |element: Sort| Sort::List(element.into());
    let (name, items) = text.application().map_or((text.text(), None), |it| (it.0, Some(it.1)));
    let (arguments, sorts): (Vec<Term>, Vec<Sort>) =
        items.into_iter().flatten().map(|it| term(it, symbols)).unzip();
    match (name, &arguments[..], name.parse()) {
        (_, _, Ok(number)) => (Term::Numeral(number), Sort::Nat),
        ("nil", ..) => (Term::Nil(Sort::Nat), list(Sort::Nat)),
        ("nils", ..) => (Term::Nil(list(Sort::Nat)), list(list(Sort::Nat))),
        ("+", ..) => (Term::Sum(arguments), Sort::Nat),
        ("*", [Term::Numeral(factor), t], _) => {
            (Term::Scale(factor.clone(), t.clone().into()), Sort::Nat)
        }
        ("::", [x, l], _) => (Term::Cons(x.clone().into(), l.clone().into()), sorts[1].clone()),
        ("++", [l, m], _) => (Term::Append(l.clone().into(), m.clone().into()), sorts[1].clone()),
        _ => {
            let result = match &name[..1] {
                "l" => list(Sort::Nat),
                "r" => list(list(Sort::Nat)),
                "o" => Sort::Object,
                _ => Sort::Nat,
            };
            let place = symbols.iter().position(|it| it.0 == name).unwrap_or_else(|| {
                symbols.push((name.into(), Signature { arguments: sorts, result: result.clone() }));
                symbols.len() - 1
            });
            (Term::Apply(place, arguments), result)
        }
    }
}
