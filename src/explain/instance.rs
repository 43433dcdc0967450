//! Looks for a true counterexample by running the user's functions on small values. The prover's
//! own gives arbitrary values to aliens, and so leaves open whether the goal is false.

use super::experiment::Experiment;
use super::text::Show;
use crate::elab::{Elab, arguments_of, as_constructor, as_local, find_subterm, numeral, same};
use crate::kernel::{Kind, Local, Reference, Term, builtins};
use crate::probe::Posed;
use std::sync::Arc;

/// The most assignments tried.
const TRIALS: usize = 256;

/// The assignments, and the values of the two sides under them.
pub fn computed_counterexample(
    experiment: &Experiment,
    question: &Posed,
    sides: [&Term; 2],
) -> Option<(Vec<String>, [String; 2])> {
    let elab = experiment.elab;
    let hypotheses = question.hypotheses.iter().map(|(_, ty)| elab.as_equation(ty).ok()?);
    let hypotheses: Vec<_> = hypotheses.collect::<Option<_>>()?;
    let terms = sides.into_iter().chain(hypotheses.iter().flatten());
    let (variables, domains): (Vec<_>, Vec<_>) = (free_variables(terms).into_iter())
        .filter_map(|local| Some((local.clone(), small_values(elab, &local.binder.ty)?)))
        .unzip();

    let count = domains.iter().fold(1, |count, domain| TRIALS.min(count * domain.len()));
    (0..count).find_map(|trial| {
        let values = assignment(&domains, trial);
        let value = |term: &Term| experiment.evaluate(&elab.replace(term, &variables, &values));
        for [_, left, right] in &hypotheses {
            same(&value(left)?, &value(right)?).then_some(())?;
        }
        let (left, right) = (value(sides[0])?, value(sides[1])?);
        let assigned = variables.iter().zip(&values);
        let assigned = assigned.map(|(local, value)| {
            format!("{} = {}", elab.inline(&local.into()), elab.inline(value))
        });
        clash(&left, &right)
            .then(|| (assigned.collect(), [&left, &right].map(|side| elab.inline(side))))
    })
}

pub fn free_variables<'t>(terms: impl Iterator<Item = &'t Term>) -> Vec<Arc<Local>> {
    let mut variables = Vec::new();
    for term in terms {
        find_subterm(term, &mut |subterm| {
            variables.extend(as_local(subterm).filter(|local| local.value.is_none()).cloned());
            (subterm.newest_local() == 0).then_some(false)
        });
    }
    variables.sort_by_key(|local| local.id());
    variables.dedup_by_key(|local| local.id());
    variables
}

/// For numbers and lists of them.
fn small_values(elab: &Elab, ty: &Term) -> Option<Vec<Term>> {
    let (ty, known) = (elab.whnf(ty).ok()?, builtins());
    if arguments_of(&ty, &known.nat).is_some() {
        return Some((0..4u32).map(numeral).collect());
    }
    let element = arguments_of(&ty, &known.list)?.first()?;
    let items = small_values(elab, element)?;
    let at_element =
        |constructor: &Reference| Term::from(constructor.clone()).app([element.clone()]);
    let list = |items: &[Term]| {
        (items.iter()).rfold(at_element(&known.nil), |tail, head| {
            at_element(&known.cons).app([head.clone(), tail])
        })
    };
    Some([0..0, 0..1, 1..2, 0..2].map(|range| list(&items[range])).into())
}

/// The digits of `trial` choose a value from each domain.
fn assignment(domains: &[Vec<Term>], mut trial: usize) -> Vec<Term> {
    let choose = |domain: &Vec<Term>| {
        let digit = trial % domain.len();
        trial /= domain.len();
        domain[digit].clone()
    };
    domains.iter().map(choose).collect()
}

/// Whether two normal forms differ in a constructor, so that nothing could make them equal.
fn clash(left: &Term, right: &Term) -> bool {
    if let (Kind::Nat(a), Kind::Nat(b)) = (left.kind(), right.kind()) {
        return a != b;
    }
    as_constructor(left).zip(as_constructor(right)).is_some_and(|((c, xs), (d, ys))| {
        c.index() != d.index() || xs.iter().zip(&ys).any(|(x, y)| clash(x, y))
    })
}
