//! What to say about a name that does not resolve.

use super::table::{has_suffix, last_component};
use super::{Globals, Meaning, library};

/// Ends the message for a use of a declaration that was refused.
pub const NOT_ACCEPTED: &str = ", whose own declaration was not accepted.";

/// Follows a name that nothing declares.
pub const NOT_DEFINED: &str = " is not defined here.";

const LONGEST_SHOWN: usize = 200;

impl Globals {
    /// The message for a name that does not resolve: a near name, or the module to require.
    pub fn explain_unknown<'n>(&self, name: &str, locals: impl Iterator<Item = &'n str>) -> String {
        if let Some(Meaning::Refused) = self.names.get(name) {
            return format!("This uses `{name}`{NOT_ACCEPTED}");
        }
        let numbers = || missing_numbers(name).map(str::to_owned);
        let stop = crate::syntax::starts_command(name)
            .then(|| " Is a full stop missing before it?".to_owned());
        let advice = stop.or_else(|| self.hidden_name(name)).or_else(numbers).or_else(|| {
            let module = library::module_declaring(name)?;
            Some(format!(" The library has it: add `Require Import {module}.`"))
        });
        let advice = advice.unwrap_or_else(|| {
            let locals: Vec<_> = locals.collect();
            let near = nearest(name, locals.into_iter().chain(self.names.iter().map(|n| n.0)));
            let near = near.map(|near| format!(" Did you mean `{near}`?"));
            near.unwrap_or_default() + self.smaller_library(name).unwrap_or_default()
        });
        let cut =
            name.char_indices().nth(LONGEST_SHOWN).map(|(at, _)| format!("{}...", &name[..at]));
        format!("The name `{}`{NOT_DEFINED}{}", cut.as_deref().unwrap_or(name), advice)
    }

    /// For a name qualified by a module of the library, unless the user has one of that name.
    fn smaller_library(&self, name: &str) -> Option<&'static str> {
        let (module, _) = name.rsplit_once('.')?;
        library::find(None, last_component(module))?;
        let mut own = self.ready_infos().filter(|info| !library::holds(&info.path));
        let is_own = own.any(|info| {
            info.path.rsplit_once('.').is_some_and(|(parent, _)| has_suffix(parent, module))
        });
        (!is_own).then_some(" Coq may have it: ccic's library is smaller than Coq's.")
    }

    fn hidden_name(&self, name: &str) -> Option<String> {
        let (path, _) = self.names.all(name).next()?;
        let written = self.shortest_name(path);
        let module = written.strip_suffix(last_component(name))?.strip_suffix('.')?;
        Some(format!(" Write `{written}`, or add `Import {module}.`"))
    }
}

/// A note for a name or a scope key that belongs to Coq's other numbers.
pub fn missing_numbers(name: &str) -> Option<&'static str> {
    match name.split('.').next()? {
        "Z" if name == "Z" => Some(" Add `Require Import ZArith.`"),
        "N" | "positive" if !name.contains('.') => Some(" Add `Require Import NArith.`"),
        "Q" | "R" => Some(" The library has no rational or real numbers."),
        _ => None,
    }
}

pub fn nearest<'n>(name: &str, candidates: impl Iterator<Item = &'n str>) -> Option<&'n str> {
    let wanted: Vec<char> = name.chars().take(64).collect();
    let allowed = (wanted.len() / 3).min(2);
    let plausible = candidates.filter(|other| other.len().abs_diff(name.len()) <= allowed);
    let scored = plausible.map(|other| (edit_distance(&wanted, other), other));
    let (distance, best) = scored.filter(|(distance, _)| *distance > 0).min()?;
    (distance <= allowed).then_some(best)
}

fn edit_distance(wanted: &[char], other: &str) -> usize {
    let mut row: Vec<usize> = (0..=wanted.len()).collect();
    for letter in other.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (column, expected) in wanted.iter().enumerate() {
            let replaced = diagonal + usize::from(*expected != letter);
            diagonal = row[column + 1];
            row[column + 1] = replaced.min(diagonal + 1).min(row[column] + 1);
        }
    }
    row[wanted.len()]
}
