//! The global names, and what is known about each beside its type.

mod absent;
mod change;
mod info;
pub mod library;
mod numbers;
mod printing;
mod reserve;
mod table;
#[cfg(test)]
mod tests;
mod unknown;

pub use change::{Change, Flags, Hint, Lemmas};
pub use info::{
    ArgumentScopes, Deferred, Implicits, Info, LongerForm, Parameter, Place, Role, Simplification,
    class_of_type,
};
pub use printing::Vocabulary;
pub use reserve::Reserve;
pub use table::{Qualifiers, Table, last_component};
pub use unknown::{NOT_ACCEPTED, NOT_DEFINED, missing_numbers, nearest};

use crate::kernel::{Inductive, Name, Reference, Sort, Term};
use crate::syntax::ast::{ExprKind, pin_of};
use crate::syntax::{Interpretation, Notations, ScopeClass};
use info::Entry;
use std::sync::Arc;

/// A persistent hash map.
pub type Map<K, V> =
    imbl::GenericHashMap<K, V, rustc_hash::FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// What a global name stands for.
#[derive(Clone, Debug)]
pub enum Meaning {
    /// By `Reference::key`.
    Global(u64),
    Abbreviation(Arc<Interpretation>),
    /// A declaration that was not accepted.
    Refused,
}

/// `function`, applied to `params` arguments and then to the term, coerces it.
#[derive(Clone, Debug)]
pub struct Coercion {
    pub function: Term,
    pub params: usize,
    pub target: Option<ScopeClass>,
    /// How many coercions were declared before it.
    pub rank: usize,
}

/// One declaration of an instance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Instance {
    pub key: u64,
    /// As it was written. The least comes first.
    pub priority: Option<usize>,
    /// Tells a new declaration from one that an import repeats.
    pub id: u64,
}

/// Everything global that the elaborator and the tactics read. Cheap to clone.
#[derive(Clone, Default)]
pub struct Globals {
    names: Table<Meaning>,
    infos: Map<u64, Entry>,
    reserve: Option<&'static Reserve>,
    notations: Notations,
    flags: Flags,
    implicit_types: Map<Name, Term>,
    coercions: Map<ScopeClass, Vec<Coercion>>,
    /// The keys of the types that some coercion leads to.
    coercion_targets: Map<u64, ()>,
    coerced_positions: Map<u64, usize>,
    /// The key of each field of a record, by that of the constructor and its position.
    projections: Map<(u64, usize), u64>,
    instances: Map<u64, imbl::Vector<(Instance, u64)>>,
    /// By the ids of their locals.
    section_variables: Map<u64, ()>,
    /// The stems that a backquote may bind. `_` stands for all.
    generalizable: Map<Name, ()>,
    /// The full names of the files that have been loaded.
    files: Map<Name, ()>,
    vocabulary: Arc<Vocabulary>,
    hints: Map<Name, imbl::Vector<Arc<Hint>>>,
    laws: Lemmas,
}

impl Globals {
    pub fn names(&self) -> &Table<Meaning> {
        &self.names
    }

    /// The global that a name stands for, directly or as a plain abbreviation such as `plus`.
    pub fn resolve(&self, name: &str) -> Option<&Info> {
        match self.names.get(name) {
            Some(meaning) => self.global(meaning),
            None => self.info(pin_of(name)?),
        }
    }

    pub fn add_file(&mut self, path: &Name) {
        self.files.insert(path.clone(), ());
    }

    /// Whether a generated name must avoid this one. As in Coq, it need not if the global stands in
    /// another file and outside all of its modules.
    pub fn is_in_the_way(&self, name: &str) -> bool {
        let Some(meaning @ Meaning::Global(_)) = self.names.get(name) else { return false };
        self.names.all(name).find(|(_, other)| std::ptr::eq(*other, meaning)).is_some_and(
            |(path, _)| {
                path.rsplit_once('.').is_none_or(|(module, _)| !self.files.contains_key(module))
            },
        )
    }

    /// The abbreviation that a name stands for, unless a later global hides it.
    pub fn abbreviation(&self, name: &str) -> Option<&Arc<Interpretation>> {
        match self.names.get(name)? {
            Meaning::Abbreviation(interpretation) => Some(interpretation),
            _ => None,
        }
    }

    /// By `Reference::key`.
    pub fn info(&self, key: u64) -> Option<&Info> {
        self.entry(key).map(|entry| &**entry.info())
    }

    fn entry(&self, key: u64) -> Option<&Entry> {
        self.infos.get(&key).or_else(|| self.reserve?.once_read()?.infos.get(&key))
    }

    pub fn set_reserve(&mut self, reserve: Option<&'static Reserve>) {
        self.reserve = reserve;
        self.names.fallback = reserve.map(|it| it as _);
    }

    pub fn is_all_explicit(&self, key: u64) -> bool {
        match self.entry(key) {
            Some(Entry::Deferred(deferred)) if deferred.is_all_explicit => true,
            entry => entry.is_some_and(|entry| entry.info().implicits.is_empty()),
        }
    }

    /// Every global, in no order.
    pub fn infos(&self) -> impl Iterator<Item = &Info> {
        let reserved = self.reserve.into_iter().flat_map(|it| &it.globals().infos);
        let unchanged = reserved.filter(|(key, _)| !self.infos.contains_key(*key));
        self.infos.iter().chain(unchanged).map(|(_, entry)| &**entry.info())
    }

    /// Likewise, but without the constants of the library that are read on first use.
    pub fn ready_infos(&self) -> impl Iterator<Item = &Info> {
        self.infos.values().filter_map(|entry| match entry {
            Entry::Ready(info) => Some(&**info),
            Entry::Deferred(_) => None,
        })
    }

    /// A global of the prelude or of a loaded library module, whatever the user has declared since.
    /// The name may be qualified; of several that it fits, the first loaded is meant.
    pub fn known(&self, name: &str) -> Option<&Reference> {
        let (_, meaning) = self.names.all(name).filter(|(path, _)| library::holds(path)).last()?;
        Some(&self.global(meaning)?.reference)
    }

    /// The induction principle for goals in `sort`: `I_ind`, `I_rec` or `I_rect`.
    pub fn scheme(&self, inductive: &Inductive, sort: &Sort) -> Option<&Info> {
        let info = self.info(Reference::Inductive(inductive.clone()).key())?;
        self.resolve(&format!("{}{}", info.path, scheme_suffix(sort)))
    }

    /// The shortest name that stands for a global here.
    pub fn name_of<'g>(&'g self, reference: &'g Reference) -> &'g str {
        let Some(info) = self.info(reference.key()) else {
            return reference.name();
        };
        let reaches = |name: &&str| self.resolve(name).is_some_and(|i| i.reference == *reference);
        table::suffixes(&info.path).find(reaches).unwrap_or(&info.path)
    }

    /// The shortest suffix of a full name that means the same here.
    pub fn shortest_name<'p>(&self, path: &'p str) -> &'p str {
        let agrees = |name: &&str| match (self.names.get(name), self.names.get(path)) {
            (Some(Meaning::Global(found)), Some(Meaning::Global(wanted))) => found == wanted,
            (Some(Meaning::Abbreviation(a)), Some(Meaning::Abbreviation(b))) => Arc::ptr_eq(a, b),
            _ => false,
        };
        table::suffixes(path).find(agrees).unwrap_or(path)
    }

    pub fn notations(&self) -> &Notations {
        &self.notations
    }

    pub fn flags(&self) -> Flags {
        self.flags
    }

    /// The type that `Implicit Type` gives to a variable of this name, or of this stem: `n1`, `n'`.
    pub fn implicit_type(&self, name: &str) -> Option<&Term> {
        self.implicit_types.get(name).or_else(|| self.implicit_types.get(stem(name)))
    }

    /// Whether `Generalizable` has named this name, or its stem.
    pub fn is_generalizable(&self, name: &str) -> bool {
        ["_", name, stem(name)].iter().any(|it| self.generalizable.contains_key(*it))
    }

    pub fn is_section_variable(&self, id: u64) -> bool {
        self.section_variables.contains_key(&id)
    }

    /// The scope of an argument that is declared with this type. `position` counts the section
    /// arguments of the function, if that is a global.
    pub fn argument_scope<'g>(
        &'g self,
        function: Option<&'g Info>,
        position: usize,
        ty: &Term,
    ) -> Option<&'g Name> {
        if let Some(given) = function.and_then(|info| info.scopes.as_ref())
            && let Some(place) = position.checked_sub(given.first)
        {
            return given.scopes.get(place)?.as_ref();
        }
        let class = class_of_type(ty)?;
        self.notations.bound_scopes().get(&class).or_else(|| function?.bound_scopes.get(&class))
    }

    /// The chain of coercions between two classes that was complete first, which Coq takes.
    pub fn coercion_path(&self, source: ScopeClass, target: ScopeClass) -> Option<Vec<&Coercion>> {
        let mut paths = Map::default().update(source, imbl::Vector::new());
        let mut frontier = std::collections::BTreeMap::new();
        let mut reached = source;
        loop {
            frontier.extend(self.coercions_from(reached).iter().map(|it| (it.rank, (reached, it))));
            let (from, step, to) =
                std::iter::from_fn(|| frontier.pop_first()).find_map(|(_, (from, step))| {
                    Some((from, step, step.target.filter(|to| !paths.contains_key(to))?))
                })?;
            let mut path: imbl::Vector<&Coercion> = paths[&from].clone();
            path.push_back(step);
            if to == target {
                return Some(path.into_iter().collect());
            }
            paths.insert(to, path);
            reached = to;
        }
    }

    pub fn coercions_from(&self, class: ScopeClass) -> &[Coercion] {
        self.coercions.get(&class).map_or(&[], Vec::as_slice)
    }

    pub fn has_coercions(&self) -> bool {
        !self.coercions.is_empty()
    }

    pub fn has_coercion_to(&self, class: &Reference) -> bool {
        self.coercion_targets.contains_key(&class.key())
    }

    /// The instances of a class, each with an id drawn as it came into scope; `None` for what is no
    /// class.
    pub fn instances(&self, class: &Reference) -> Option<&imbl::Vector<(Instance, u64)>> {
        self.instances.get(&class.key())
    }

    /// The hints of a database, oldest first; `None` if there is no such database.
    pub fn hints(&self, database: &str) -> Option<&imbl::Vector<Arc<Hint>>> {
        self.hints.get(database)
    }

    /// The lemmas that are in force in conversion, oldest first.
    pub fn laws(&self) -> &Lemmas {
        &self.laws
    }

    /// The names of all hint databases, in no order.
    pub fn hint_databases(&self) -> impl Iterator<Item = &Name> {
        self.hints.keys()
    }

    fn global(&self, meaning: &Meaning) -> Option<&Info> {
        match meaning {
            Meaning::Global(key) => self.info(*key),
            Meaning::Abbreviation(short) => match *short.body().kind {
                ExprKind::Global(key, _) => self.info(key),
                _ => None,
            },
            Meaning::Refused => None,
        }
    }
}

fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'' || c == '_')
}

/// What follows the name of a type in the name of its induction principle.
pub fn scheme_suffix(sort: &Sort) -> &'static str {
    match sort {
        Sort::Prop => "_ind",
        Sort::Set => "_rec",
        Sort::Type(_) => "_rect",
    }
}
