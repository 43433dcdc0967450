//! The equations that refining matches put in scope, as far as they bear on a message.

use super::difference::{is_computed, is_in_theory};
use super::text::{Show, enumerate};
use crate::elab::{CASE, Context, Elab, as_constructor, as_local, same};
use crate::kernel::{Local, Term};
use std::sync::Arc;

/// With more hypotheses than this, none is sorted out.
const MOST_SORTED: usize = 64;

const MOST_SHOWN: usize = 8;

fn sides(elab: &Elab, hypothesis: &Local) -> Option<[Term; 2]> {
    let [_, left, right] = elab.as_equation(&hypothesis.binder.ty).ok()??;
    (&*hypothesis.binder.name == CASE).then_some([left, right])
}

fn occurs(elab: &Elab, variable: &Arc<Local>, terms: &[&Term]) -> bool {
    terms.iter().any(|term| elab.mentions(term, std::slice::from_ref(variable)))
}

/// The hypotheses, less the equations of a match that only define a variable used nowhere else.
pub fn relevant(elab: &Elab, context: &Context, terms: [&Term; 2]) -> Vec<Arc<Local>> {
    let mut kept = context.hypotheses();
    for position in (0..kept.len()).rev().cycle().take(2 * kept.len().min(MOST_SORTED)) {
        let Some([left, right]) = kept.get(position).and_then(|local| sides(elab, local)) else {
            continue;
        };
        let others = kept.iter().enumerate().filter(|(other, _)| *other != position);
        let others: Vec<_> = others.map(|(_, local)| &local.binder.ty).chain(terms).collect();
        let is_idle = |side| as_local(side).is_some_and(|local| !occurs(elab, local, &others));
        let is_repeated = others.iter().any(|other| same(other, &kept[position].binder.ty));
        let is_data = !is_in_theory(elab, &left)
            && as_local(&left).is_some_and(|local| !occurs(elab, local, &terms));
        if is_repeated || is_data || same(&left, &right) || is_idle(&left) || is_idle(&right) {
            kept.remove(position);
        }
    }
    kept
}

/// A new line with what the enclosing matches have learnt about numbers, lists and tests.
pub fn learnt(elab: &Elab, context: &Context, terms: [&Term; 2]) -> String {
    let is_shown = |side: &Term| {
        let is_named = || context.visible().any(|entry| same(&entry.term, side));
        as_local(side).is_none_or(|local| is_named() || occurs(elab, local, &terms))
    };
    let mut known = Vec::new();
    for hypothesis in context.hypotheses().iter().take(MOST_SORTED) {
        let is_told = match sides(elab, hypothesis) {
            Some([left, right]) => {
                let is_test = as_constructor(&right).is_some_and(|(_, fields)| fields.is_empty())
                    && is_computed(elab, &left);
                (is_in_theory(elab, &left) || is_test)
                    && is_shown(&left)
                    && is_shown(&right)
                    && !same(&left, &right)
            }
            None => &*hypothesis.binder.name == CASE,
        };
        if is_told {
            let text = elab.quoted(&hypothesis.binder.ty);
            if !known.contains(&text) && known.len() < MOST_SHOWN {
                known.push(text);
            }
        }
    }
    if known.is_empty() {
        String::new()
    } else {
        format!("\nIn this branch {}.", enumerate(&known))
    }
}
