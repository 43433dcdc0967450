//! A counterexample to a goal, in the user's names.

use super::experiment::Experiment;
use super::instance::computed_counterexample;
use super::text::{Show, enumerate};
use crate::elab::{Elab, as_local, find_subterm, numeral};
use crate::kernel::{Kind, Match, Reference, Sort, Term, builtins};
use crate::probe::{Posed, Symbol};
use crate::reconstruct::{self, Value};
use crate::theory;

/// The most values listed.
const LISTED: usize = 24;

/// New lines that give values for which the hypotheses hold and the two sides differ; and whether
/// they refute the goal for certain, which they do not if they give a value to an alien.
pub fn counterexample(
    experiment: &Experiment,
    question: &Posed,
    sides: [&Term; 2],
) -> Option<(String, bool)> {
    let (elab, goal) = (experiment.elab, &question.goal);
    let has_aliens = question.symbols.iter().any(|symbol| as_local(&symbol.term).is_none());
    if has_aliens
        && let Some((values, sides)) = computed_counterexample(experiment, question, sides)
    {
        return Some((sentence(&values, sides), true));
    }
    let model = reconstruct::counterexample(goal, experiment.deadline)?;
    let written = sides.into_iter().chain(question.hypotheses.iter().map(|(_, ty)| ty));
    let folded = folded_matches(elab, written);
    let mut decoder = Decoder { experiment, folded, symbols: &question.symbols, atoms: Vec::new() };
    for equation in [&goal.conclusion].into_iter().chain(&goal.hypotheses) {
        decoder.decode(&equation.left)?;
        decoder.decode(&equation.right)?;
    }
    // Variables come first, in the order of their declarations.
    let mut atoms = decoder.atoms;
    atoms.sort_by_key(|(_, term)| as_local(term).map_or(u64::MAX, |local| local.id()));
    atoms.truncate(LISTED);

    let assign = |(atom, term): &(&theory::Term, Term)| {
        format!("{} = {}", elab.inline(term), spell(&model.value(atom)))
    };
    let values: Vec<_> = atoms.iter().map(assign).collect();
    let sides = [&goal.conclusion.left, &goal.conclusion.right];
    let mut text = sentence(&values, sides.map(|side| spell(&model.value(side))));
    if question.symbols.is_empty()
        && sides.iter().all(|side| matches!(side, theory::Term::Numeral(_)))
    {
        text.clear();
    }
    if text.contains('#') {
        text += "\nHere #1, #2, ... stand for distinct values.";
    }
    let aliens = atoms.iter().filter(|(_, term)| as_local(term).is_none());
    let aliens: Vec<_> = aliens.map(|(_, term)| elab.quoted(term)).collect();
    if !aliens.is_empty() {
        let unknowns = if aliens.len() == 1 { "an unknown" } else { "unknowns" };
        text = format!(
            "\nThe solver treats {} as {unknowns}: to it, a term outside the theory (an alien) may \
             have any value.{text}\n\
             This depends on a value for an alien, so the goal may still be true. If it is, prove \
             it as a lemma, and `rewrite` with it or pass it as a restricted hypothesis.",
            enumerate(&aliens)
        );
    }
    Some((text, aliens.is_empty()))
}

fn sentence(values: &[String], [left, right]: [String; 2]) -> String {
    match values.join(", ") {
        values if values.is_empty() => format!("\nOne side is {left}, and the other is {right}."),
        values => format!(
            "\nCounterexample: {values}. Then one side is {left}, and the other is {right}."
        ),
    }
}

/// The calls in these terms that unfold to a stuck `match`, as `pred n` does.
fn folded_matches<'t>(elab: &Elab, terms: impl Iterator<Item = &'t Term>) -> Vec<Term> {
    let is_match = |term: Term| matches!(term.spine().0.kind(), Kind::Match(_));
    let mut calls = Vec::new();
    for term in terms {
        find_subterm(term, &mut |subterm| {
            if matches!(subterm.spine().0.kind(), Kind::Global(_))
                && subterm.loose() == 0
                && elab.whnf(subterm).is_ok_and(is_match)
            {
                calls.push(subterm.clone());
            }
            (subterm.newest_local() == 0 || calls.len() >= LISTED).then_some(false)
        });
    }
    calls
}

/// Reads first-order terms back, for printing only: the type of a list's elements is a dummy.
struct Decoder<'a> {
    experiment: &'a Experiment<'a>,
    folded: Vec<Term>,
    symbols: &'a [Symbol],
    /// The distinct applications of symbols that were met.
    atoms: Vec<(&'a theory::Term, Term)>,
}

impl<'a> Decoder<'a> {
    fn decode(&mut self, term: &'a theory::Term) -> Option<Term> {
        use theory::Term::*;
        let (known, element) = (builtins(), Term::from(Sort::Set));
        let call = |function: &Reference, arguments: Vec<Term>| {
            Term::from(function.clone()).app(arguments)
        };
        Some(match term {
            Numeral(number) => numeral(number.clone()),
            Sum(terms) => {
                (self.decode_all(terms)?.into_iter()).reduce(|a, b| call(&known.add, vec![a, b]))?
            }
            Scale(factor, term) => {
                call(&known.mul, vec![numeral(factor.clone()), self.decode(term)?])
            }
            Nil(_) => call(&known.nil, vec![element]),
            Cons(a, b) => call(&known.cons, vec![element, self.decode(a)?, self.decode(b)?]),
            Append(a, b) => call(&known.app, vec![element, self.decode(a)?, self.decode(b)?]),
            Apply(symbol, arguments) => {
                let arguments = self.decode_all(arguments)?;
                let decoded = self.fold(with_arguments(self.symbols.get(*symbol)?, arguments));
                if self.atoms.len() < 4 * LISTED
                    && self.atoms.iter().all(|(other, _)| *other != term)
                {
                    self.atoms.push((term, decoded.clone()));
                }
                decoded
            }
        })
    }

    /// A `match` as the call that the user wrote for it.
    fn fold(&self, term: Term) -> Term {
        let is_match = matches!(term.spine().0.kind(), Kind::Match(_));
        let mut calls = self.folded.iter();
        calls
            .find(|call| is_match && self.experiment.holds(&[], [call, &term]))
            .cloned()
            .unwrap_or(term)
    }

    fn decode_all(&mut self, terms: &'a [theory::Term]) -> Option<Vec<Term>> {
        terms.iter().map(|term| self.decode(term)).collect()
    }
}

/// The first term that a symbol stood for, with other first-order operands.
fn with_arguments(symbol: &Symbol, mut arguments: Vec<Term>) -> Term {
    let (head, operands) = symbol.term.spine();
    let mut operands = operands.to_vec();
    let places = operands.iter_mut().rev().zip(symbol.places.iter().rev());
    for (operand, _) in places.filter(|(_, is_argument)| **is_argument) {
        *operand = arguments.pop().unwrap_or(operand.clone());
    }
    let head = match (head.kind(), arguments.pop()) {
        (Kind::Match(case), Some(scrutinee)) => {
            Term::new(Kind::Match(Box::new(Match { scrutinee, ..(**case).clone() })))
        }
        _ => head.clone(),
    };
    head.app(operands)
}

fn spell(value: &Value) -> String {
    match value {
        Value::Nat(number) => number.to_string(),
        Value::Object(index) => format!("#{}", index + 1),
        Value::List(values) => {
            let mut values: Vec<_> = values.iter().take(LISTED + 1).map(spell).collect();
            if let Some(last) = values.get_mut(LISTED) {
                *last = "…".into();
            }
            format!("[{}]", values.join("; "))
        }
    }
}
