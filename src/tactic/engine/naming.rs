//! The names that Coq generates.

use super::goal::Goal;
use crate::elab::Result;
use crate::kernel::{Binder, Kind, Name, Sort, Term};
use crate::names::last_component;
use crate::tactic::Prover;

/// A name without its final digits.
pub fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// The name of a variable after its type: `n` for `nat`, `l` for `list A`, `P` for `Prop`.
pub fn initial(ty: &Term) -> Name {
    let of = |name: &str| -> Name {
        let letter = last_component(name).chars().find(|c| c.is_alphabetic()).unwrap_or('x');
        letter.to_lowercase().collect::<String>().into()
    };
    match ty.kind() {
        Kind::App(inner, _) | Kind::Pi(_, inner) | Kind::Lam(_, inner) | Kind::Let(_, _, inner) => {
            initial(inner)
        }
        Kind::Global(reference) => of(reference.name()),
        Kind::Local(local) => of(&local.binder.name),
        Kind::Sort(Sort::Prop) => "P".into(),
        Kind::Sort(Sort::Set) => "S".into(),
        Kind::Sort(Sort::Type(_)) => "T".into(),
        Kind::Var(_) => "p".into(),
        _ => "y".into(),
    }
}

impl Prover<'_> {
    /// `wanted` if it is free, and else its stem with the first number that is.
    pub fn fresh(&self, goal: &Goal, wanted: &str) -> Name {
        let is_own_global = |name: &str| self.elab.globals.is_in_the_way(name);
        let is_free = |name: &str| {
            goal.context.lookup(name).is_none()
                && !self.reserved.iter().any(|reserved| &**reserved == name)
                && !is_own_global(name)
        };
        if is_free(wanted) {
            return wanted.into();
        }
        let stem = stem(wanted);
        let taken = goal
            .context
            .entries()
            .filter_map(|entry| entry.name.as_deref()?.strip_prefix(stem))
            .filter(|digits| *digits == "0" || !digits.starts_with('0'))
            .filter_map(|digits| digits.parse().ok());
        let taken: rustc_hash::FxHashSet<usize> = taken.collect();
        // A global in the way does not start the count again, as a hypothesis does.
        let is_local = goal.context.lookup(wanted).is_some() || !is_own_global(wanted);
        let start = if is_local { 0 } else { wanted[stem.len()..].parse().unwrap_or(0) };
        let mut numbered = (start..usize::MAX)
            .filter(|number| !taken.contains(number))
            .map(|number| format!("{stem}{number}"));
        numbered.find(|name| is_free(name)).unwrap_or_default().into()
    }

    /// The name that `intro` starts from.
    pub fn default_name(&self, binder: &Binder) -> Result<Name> {
        Ok(match &*binder.name {
            "_" if matches!(self.elab.sort_of(&binder.ty)?, Sort::Type(_)) => "X".into(),
            "_" => "H".into(),
            _ => binder.name.clone(),
        })
    }

    /// Runs a tactic whose generated names must leave these free.
    pub fn reserving<T>(
        &mut self,
        names: impl IntoIterator<Item = Name>,
        run: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.reserved.len();
        self.reserved.extend(names);
        let result = run(self);
        self.reserved.truncate(outer);
        result
    }
}
