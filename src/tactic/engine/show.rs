//! Goals as text, laid out as Coq does.

use super::focus::Focus;
use crate::elab::{Context, Elab, same};
use crate::kernel::{Local, MetaId, Term};
use std::sync::Arc;

pub fn term(elab: &Elab, context: &Context, term: &Term, indent: usize) -> String {
    elab.vocabulary(context, &[term]).show(&elab.fill(term), indent)
}

pub fn goal(elab: &Elab, id: MetaId) -> String {
    let meta = elab.metas.get(id);
    sequent(elab, &meta.context, &meta.ty)
}

/// The hypotheses, a rule and the conclusion.
pub fn sequent(elab: &Elab, context: &Context, target: &Term) -> String {
    let locals = context.locals();
    let terms: Vec<_> = locals.iter().map(|local| &local.binder.ty).chain([target]).collect();
    let globals = elab.vocabulary(context, &terms);
    let show = |term: &Term, indent: usize| globals.show(&elab.fill(term), indent);
    let alike = |a: &Arc<Local>, b: &Arc<Local>| {
        a.value.is_none()
            && b.value.is_none()
            && a.binder.restricted == b.binder.restricted
            && same(&elab.fill(&a.binder.ty), &elab.fill(&b.binder.ty))
    };
    let mut text = String::new();
    for group in locals.chunk_by(alike) {
        let names: Vec<&str> = group.iter().map(|local| &*local.binder.name).collect();
        let Local { binder, value, .. } = &*group[0];
        let value = value.as_ref().filter(|_| !binder.restricted);
        let value = value.map(|value| format!(" := {}", show(value, 6)));
        let colon = if binder.restricted { ":^r" } else { ":" };
        let start = format!("  {}{} {colon} ", names.join(", "), value.unwrap_or_default());
        text += &format!("{start}{}\n", show(&binder.ty, start.chars().count().min(12)));
    }
    format!("{text}  ============================\n  {}", show(target, 2))
}

/// The first goal in full and the conclusions of the others, or only the goal with this number.
pub fn goals(elab: &Elab, focus: &Focus, number: Option<usize>) -> String {
    if let Some(number) = number {
        return match number.checked_sub(1).and_then(|index| focus.goals.get(index)) {
            Some(id) => format!("goal {number} is:\n\n{}", goal(elab, *id)),
            None => format!("There is no goal {number}."),
        };
    }
    let Some((first, others)) = focus.goals.split_first() else {
        return focus.advice();
    };
    let plural = if others.is_empty() { "" } else { "s" };
    let mut text = format!("{} goal{plural}\n\n{}", focus.goals.len(), goal(elab, *first));
    for (id, number) in others.iter().zip(2..) {
        let meta = elab.metas.get(*id);
        text += &format!("\n\ngoal {number} is:\n {}", term(elab, &meta.context, &meta.ty, 1));
    }
    text
}
