//! The laws in force, indexed by what sets them off.

use super::law::{Law, Pattern};
use crate::kernel::builtins;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Default)]
pub struct Table {
    pub laws: Vec<Arc<Law>>,
    /// For the key of a function, the triggers that are one call of it: a law, and which of its own.
    pub by_head: FxHashMap<u64, Vec<(usize, usize)>>,
    /// The laws that need several terms, or a variable that is found by its type.
    pub others: Vec<usize>,
    pub operations: FxHashMap<u64, Operation>,
    pub folded: Vec<u64>,
}

/// A function that a law makes associative. Its terms are put in a normal form, and other laws
/// match them modulo that.
pub struct Operation {
    /// The law, and its side `(a * b) * c`.
    pub associativity: (usize, Pattern),
    /// The law, and one of its sides.
    pub commutativity: Option<(usize, Pattern)>,
}

impl Table {
    pub fn new(laws: Vec<Arc<Law>>, also_folded: impl IntoIterator<Item = u64>) -> Table {
        let mut table = Table { folded: also_folded.into_iter().collect(), ..Table::default() };
        let equations =
            || laws.iter().enumerate().filter_map(|(at, it)| Some((at, it.equation.as_ref()?)));
        let mut built_in = Vec::new();
        for (index, [a, b]) in equations() {
            if let Some((key, side)) =
                associates(a, b).map(|key| (key, a)).or(associates(b, a).map(|key| (key, b)))
            {
                let commutes = equations().find(|(_, [a, b])| commutes(a, b) == Some(key));
                let commutativity = commutes.map(|(index, [side, _])| (index, side.clone()));
                built_in.extend(commutes.map(|it| it.0).into_iter().chain([index]));
                let operation = Operation { associativity: (index, side.clone()), commutativity };
                table.operations.entry(key).or_insert(operation);
            }
        }
        for (index, law) in laws.iter().enumerate() {
            table.folded.extend(&law.heads);
            for (place, trigger) in law.triggers.iter().enumerate() {
                match &trigger[..] {
                    _ if built_in.contains(&index) => {}
                    [Pattern::Apply(key, _)] if law.is_found_by(trigger) => {
                        table.by_head.entry(*key).or_default().push((index, place));
                    }
                    _ => table.others.push(index),
                }
            }
        }
        table.folded.sort_unstable();
        table.folded.dedup();
        Table { laws, ..table }
    }
}

/// The key of `*`, if these are `(a * b) * c` and `a * (b * c)`. The theory knows `+` and `++`.
fn associates(left: &Pattern, right: &Pattern) -> Option<u64> {
    let key =
        left.key().filter(|key| ![builtins().add.key(), builtins().app.key()].contains(key))?;
    let ([first, c], [a2, last]) = (left.operands_of(key)?, right.operands_of(key)?);
    let ([a, b], [b2, c2]) = (first.operands_of(key)?, last.operands_of(key)?);
    ([a, b, c] == [a2, b2, c2] && are_distinct_variables(&[a, b, c])).then_some(key)
}

fn commutes(left: &Pattern, right: &Pattern) -> Option<u64> {
    let key = left.key()?;
    let ([a, b], [c, d]) = (left.operands_of(key)?, right.operands_of(key)?);
    ([a, b] == [d, c] && are_distinct_variables(&[a, b])).then_some(key)
}

fn are_distinct_variables(patterns: &[&Pattern]) -> bool {
    let is_first = |(place, it): (usize, &&Pattern)| !patterns[..place].contains(it);
    patterns.iter().all(|it| matches!(it, Pattern::Variable(_)))
        && patterns.iter().enumerate().all(is_first)
}
