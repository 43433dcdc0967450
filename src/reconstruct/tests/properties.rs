//! Generated goals, against two truths that share nothing with the query or the prover.

use super::{checked_proof, in_time, satisfiable};
use crate::reconstruct::model::refutes;
use crate::reconstruct::{Header, Query, Value, counterexample, generate};
use crate::theory::{Equation, Formula, Goal, Sort, Term};
use std::collections::BTreeMap;

const GOALS: u64 = 1_000;

/// The goal in Z3's theory of sequences. Its datatypes would not do: with those, Z3 4.8.12 finds
/// `x :: l = y :: x :: l` satisfiable.
struct Native {
    naturals: Vec<String>,
}

impl Native {
    fn problem(goal: &Goal) -> String {
        let mut native = Native { naturals: Vec::new() };
        let mut text = String::from("(declare-sort O 0)\n");
        for (index, symbol) in goal.symbols.iter().enumerate() {
            let arguments: Vec<String> =
                symbol.arguments.iter().map(|it| native.sort(it)).collect();
            text += &format!(
                "(declare-fun s{index} ({}) {})\n",
                arguments.join(" "),
                native.sort(&symbol.result)
            );
        }
        for hypothesis in &goal.hypotheses {
            text += &format!("(assert {})\n", native.equation(goal, hypothesis));
        }
        for fact in &goal.facts {
            text += &format!("(assert {})\n", native.formula(goal, fact));
        }
        text += &format!("(assert (not {}))\n", native.equation(goal, &goal.conclusion));
        native.naturals.iter().fold(text, |text, it| text + &format!("(assert (<= 0 {it}))\n"))
    }

    fn sort(&self, sort: &Sort) -> String {
        match sort {
            Sort::Nat => "Int".into(),
            Sort::Object => "O".into(),
            Sort::List(element) => format!("(Seq {})", self.sort(element)),
        }
    }

    fn formula(&mut self, goal: &Goal, formula: &Formula) -> String {
        let (connective, p, q) = match formula {
            Formula::Equal(equation) => return self.equation(goal, equation),
            Formula::AtMost(left, right) => {
                return format!("(<= {} {})", self.term(goal, left), self.term(goal, right));
            }
            Formula::False => return "false".into(),
            Formula::And(p, q) => ("and", p, q),
            Formula::Or(p, q) => ("or", p, q),
            Formula::Implies(p, q) => ("=>", p, q),
        };
        format!("({connective} {} {})", self.formula(goal, p), self.formula(goal, q))
    }

    fn equation(&mut self, goal: &Goal, Equation { left, right }: &Equation) -> String {
        format!("(= {} {})", self.term(goal, left), self.term(goal, right))
    }

    fn term(&mut self, goal: &Goal, term: &Term) -> String {
        let parts: Vec<String> = children(term).into_iter().map(|it| self.term(goal, it)).collect();
        let all = parts.join(" ");
        match term {
            Term::Numeral(number) => number.to_string(),
            Term::Sum(_) => format!("(+ {all})"),
            Term::Scale(factor, _) => format!("(* {factor} {all})"),
            Term::Nil(element) => format!("(as seq.empty (Seq {}))", self.sort(element)),
            Term::Cons(..) => format!("(seq.++ (seq.unit {}) {})", parts[0], parts[1]),
            Term::Append(..) => format!("(seq.++ {all})"),
            Term::Apply(symbol, _) => {
                let text = if parts.is_empty() {
                    format!("s{symbol}")
                } else {
                    format!("(s{symbol} {all})")
                };
                self.naturals
                    .extend((goal.symbols[*symbol].result == Sort::Nat).then(|| text.clone()));
                text
            }
        }
    }
}

fn children(term: &Term) -> Vec<&Term> {
    match term {
        Term::Numeral(_) | Term::Nil(_) => Vec::new(),
        Term::Sum(terms) | Term::Apply(_, terms) => terms.iter().collect(),
        Term::Scale(_, term) => vec![term],
        Term::Cons(left, right) | Term::Append(left, right) => vec![left, right],
    }
}

fn has_append(goal: &Goal) -> bool {
    fn within(term: &Term) -> bool {
        matches!(term, Term::Append(..)) || children(term).into_iter().any(within)
    }
    goal.hypotheses.iter().chain([&goal.conclusion]).any(|it| within(&it.left) || within(&it.right))
}

/// Whether the documented theory promises a verdict: it does unless `++` meets a list hypothesis.
fn is_decided(goal: &Goal) -> bool {
    let is_list = |term: &Term| match term {
        Term::Apply(symbol, _) => matches!(goal.symbols[*symbol].result, Sort::List(_)),
        _ => matches!(term, Term::Nil(_) | Term::Cons(..) | Term::Append(..)),
    };
    match goal.facts.is_empty() {
        true => !has_append(goal) || !goal.hypotheses.iter().any(|it| is_list(&it.left)),
        false => !Query::new(goal).text(Header::Datatypes).contains("(append_"),
    }
}

#[test]
fn verdicts_agree_with_z3_asked_directly() {
    let (proved, refuted) = agree_with_z3((0..GOALS).map(generate::goal).collect());
    assert!(proved > 500 && refuted > 250, "{proved} proved and {refuted} refuted");
}

#[test]
fn verdicts_on_facts_agree_with_z3_asked_directly() {
    let crowded = (0..24).map(|seed| generate::crowded_goal(seed, 100));
    let goals = (0..GOALS / 2).map(generate::goal_with_facts).chain(crowded);
    let (proved, refuted) = agree_with_z3(goals.collect());
    assert!(proved > 200 && refuted > 100, "{proved} proved and {refuted} refuted");
}

/// How many of the goals both prove, and how many both refute.
fn agree_with_z3(goals: Vec<Goal>) -> (usize, usize) {
    let truths = satisfiable(&goals.iter().map(Native::problem).collect::<Vec<_>>());
    let (mut proved, mut refuted) = (0, 0);
    for (seed, (goal, truth)) in goals.iter().zip(truths).enumerate() {
        if checked_proof(goal).is_some() {
            assert_ne!(truth, Some(true), "goal {seed} is false, and was proved");
            proved += usize::from(truth.is_some());
        } else if is_decided(goal) {
            assert_ne!(truth, Some(false), "goal {seed} is true, and was refuted");
            assert!(counterexample(goal, in_time()).is_some(), "goal {seed} has no counterexample");
            refuted += usize::from(truth.is_some());
        }
    }
    (proved, refuted)
}

#[test]
fn the_query_fixes_the_verdict_under_either_header() {
    let goals: Vec<Goal> = (0..GOALS / 2).map(generate::goal).collect();
    let expected: Vec<_> = goals.iter().map(|goal| Some(checked_proof(goal).is_none())).collect();
    for header in [Header::Datatypes, Header::DeclaredSorts] {
        let queries: Vec<String> = goals.iter().map(|goal| Query::new(goal).text(header)).collect();
        assert_eq!(satisfiable(&queries), expected, "{header:?}");
    }
}

/// The three smallest values of a sort.
fn small_value(sort: &Sort, which: usize) -> Value {
    match sort {
        Sort::Nat => Value::Nat(which.into()),
        Sort::Object => Value::Object(which),
        Sort::List(_) if which == 0 => Value::List(Vec::new()),
        Sort::List(element) => Value::List(vec![small_value(element, which - 1)]),
    }
}

/// Goes through the models with small values, up to a bound on their number. Each point at which
/// a symbol is evaluated is one digit of a counter, and a false hypothesis skips the later digits.
fn has_small_counterexample(goal: &Goal) -> bool {
    let mut digits: Vec<usize> = Vec::new();
    for _ in 0..500 {
        let mut points = BTreeMap::new();
        let mut apply = |symbol: usize, arguments| {
            let place = points.len();
            digits.resize(digits.len().max(place + 1), 0);
            let value = || small_value(&goal.symbols[symbol].result, digits[place]);
            points.entry((symbol, arguments)).or_insert_with(value).clone()
        };
        if refutes(goal, &mut apply) {
            return true;
        }
        digits.truncate(points.len());
        let Some(last) = digits.iter().rposition(|&digit| digit < 2) else {
            break;
        };
        digits.truncate(last + 1);
        digits[last] += 1;
    }
    false
}

#[test]
fn no_proved_goal_has_a_small_counterexample() {
    let mut found = 0;
    for seed in GOALS..2 * GOALS {
        let goal =
            if seed % 7 == 0 { generate::goal_with_facts(seed) } else { generate::goal(seed) };
        if has_small_counterexample(&goal) {
            assert!(checked_proof(&goal).is_none(), "goal {seed}");
            found += 1;
        }
    }
    assert!(found > 150, "only {found} goals were refuted by enumeration");
}
