//! The ordinary hypotheses that a counterexample may contradict, since conversion does not see
//! them.

use super::difference::is_in_theory;
use super::instance::free_variables;
use super::text::{Show, enumerate};
use crate::elab::{CASE, Context, Elab, arguments_of};
use crate::kernel::{Kind, Local, Sort};
use crate::probe::Posed;

pub const AS_EQUATION: &str = "State `a <= b` as `a + k = b`";

const MOST_SHOWN: usize = 3;

/// New lines about those that mention a variable of the question.
pub fn ignored_hypotheses(elab: &Elab, context: &Context, question: &Posed) -> String {
    let mut variables = free_variables(question.symbols.iter().map(|symbol| &symbol.term));
    variables.retain(|local| is_in_theory(elab, &local.into()));
    let mut ignored = context.locals();
    ignored.retain(|local| {
        !local.binder.restricted
            && &*local.binder.name != CASE
            && elab.mentions(&local.binder.ty, &variables)
            && is_proof(elab, local)
    });
    ignored.sort_by_cached_key(|local| !is_inequality(elab, local));
    let Some(first) = ignored.first() else {
        return String::new();
    };
    let spell = |local: &Local| match &*local.binder.name {
        "_" => format!("the premise {}", elab.quoted(&local.binder.ty)),
        name => format!("`{name} : {}`", elab.inline(&local.binder.ty)),
    };
    let mut shown: Vec<_> = ignored.iter().take(MOST_SHOWN).map(|local| spell(local)).collect();
    if ignored.len() > MOST_SHOWN {
        shown.push(format!("{} more", ignored.len() - MOST_SHOWN));
    }
    let advice = match is_inequality(elab, first) {
        true => format!(
            "\n{AS_EQUATION}, restricted with `:^r`, and write `k` for `b - a`; or, in a proof, \
             `rewrite` with an equation that `lia` proves."
        ),
        false => String::new(),
    };
    format!(
        "\nThe counterexample ignores {}: conversion uses only restricted equations.{advice}",
        enumerate(&shown)
    )
}

fn is_proof(elab: &Elab, local: &Local) -> bool {
    let sort = elab.type_of(&local.binder.ty).and_then(|sort| elab.whnf(&sort));
    sort.is_ok_and(|sort| matches!(sort.kind(), Kind::Sort(Sort::Prop)))
}

/// `<`, `>` and `>=` unfold to `<=`.
fn is_inequality(elab: &Elab, local: &Local) -> bool {
    let both = elab.whnf(&local.binder.ty).ok().zip(elab.globals.known("Peano.le"));
    both.is_some_and(|(ty, le)| arguments_of(&ty, le).is_some())
}
