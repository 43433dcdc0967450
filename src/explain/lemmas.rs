//! The instances of lemmas in scope that speak of the terms of a goal.

use crate::elab::{Context, Elab, fact, find_subterm, same};
use crate::kernel::{Kind, Local, Reference, Term, builtins};
use crate::names::library;
use std::sync::Arc;

const MOST_TERMS: usize = 200;
const MOST_INSTANCES: usize = 16;

/// Each as the variable of a restricted `let`, the likeliest first. Only a lemma with no premise,
/// which ends in an equation or a bound, is looked at.
pub fn instances(elab: &Elab, context: &Context, goal: &[&Term]) -> Vec<Arc<Local>> {
    let mut terms: Vec<Term> = Vec::new();
    for term in goal {
        find_subterm(term, &mut |part| {
            if part.loose() == 0
                && matches!(part.kind(), Kind::App(..) | Kind::Global(_))
                && terms.iter().all(|known| !same(known, part))
            {
                terms.push(part.clone());
            }
            (terms.len() >= MOST_TERMS).then_some(true)
        });
    }
    let quantified = context.visible().filter_map(|entry| entry.local.as_ref());
    let quantified = quantified.filter(|local| matches!(local.binder.ty.kind(), Kind::Pi(..)));
    // Reading the library's statements takes time, and helps only with its own functions.
    let is_of_library = |term: &Term| match term.spine().0.kind() {
        Kind::Global(head @ Reference::Constant(_)) if *head != builtins().add => {
            elab.globals.info(head.key()).is_some_and(|info| library::holds(&info.path))
        }
        _ => false,
    };
    let mut globals = match terms.iter().any(is_of_library) {
        true => Vec::from_iter(elab.globals.infos()),
        false => Vec::from_iter(elab.globals.ready_infos()),
    };
    globals.sort_by_key(|info| (library::holds(&info.path), &info.path));
    let lemmas = quantified.map(Term::from).chain(globals.iter().map(|info| info.term()));
    let mut found: Vec<(usize, Arc<Local>)> = Vec::new();
    for lemma in lemmas {
        let Ok(ty) = elab.type_of(&lemma) else { continue };
        let (ty, mut count) = (elab.fill(&ty), 0);
        let mut conclusion = &ty;
        while let Kind::Pi(_, body) = conclusion.kind() {
            (conclusion, count) = (body, count + 1);
        }
        let (head, [.., left, right]) = conclusion.spine() else { continue };
        let is_relation = |it| {
            [&builtins().eq, &builtins().le].contains(&it)
                || elab.globals.known("Peano.lt") == Some(it)
        };
        if !matches!(head.kind(), Kind::Global(it) if is_relation(it)) {
            continue;
        }
        let patterns = [left, right].into_iter().filter(|it| !matches!(it.kind(), Kind::Var(_)));
        for (pattern, term) in patterns.flat_map(|it| terms.iter().map(move |term| (it, term))) {
            let mut values = vec![None; count];
            if matches(pattern, term, &mut values)
                && let Some(values) = values.into_iter().collect::<Option<Vec<_>>>()
            {
                let statement = conclusion.instantiate(&values);
                let is_new = |side: &&Term| {
                    !goal
                        .iter()
                        .any(|it| find_subterm(it, &mut |part| same(part, side).then_some(true)))
                };
                let novelty = statement.spine().1.iter().rev().take(2).filter(is_new).count();
                if found.iter().all(|(_, known)| !same(&known.binder.ty, &statement)) {
                    found.push((novelty, fact("h", statement, lemma.clone().app(values))));
                }
            }
        }
    }
    found.sort_by_key(|(novelty, _)| *novelty);
    found.into_iter().map(|(_, fact)| fact).take(MOST_INSTANCES).collect()
}

/// `values` has a place for each bound variable of the pattern, outermost first.
fn matches(pattern: &Term, term: &Term, values: &mut [Option<Term>]) -> bool {
    match (pattern.kind(), term.kind()) {
        _ if pattern.loose() == 0 => same(pattern, term),
        (Kind::Var(index), _) => (values.iter_mut().rev().nth(*index as usize))
            .is_some_and(|value| same(value.get_or_insert_with(|| term.clone()), term)),
        (Kind::App(f, xs), Kind::App(g, ys)) => {
            xs.len() == ys.len()
                && matches(f, g, values)
                && xs.iter().zip(ys).all(|(x, y)| matches(x, y, values))
        }
        _ => false,
    }
}
