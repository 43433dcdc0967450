//! Looking things up by a suffix of their full name.

use super::Map;
use crate::kernel::Name;
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A persistent table in which a later binding hides an earlier one.
#[derive(Clone)]
pub struct Table<T: 'static> {
    by_last_component: Map<Name, Arc<Binding<T>>>,
    /// By full name, the latest bindings that were followed by one of another full name.
    passed: Map<Name, Arc<Binding<T>>>,
    pub(super) fallback: Option<&'static dyn Fallback<T>>,
}

/// Bindings that are older than all of a table's own, and that `at` and `iter` do not see.
pub(super) trait Fallback<T>: Sync {
    /// A table that binds names with this last component, if there are any.
    fn table_with(&self, last: &str) -> Option<&Table<T>>;
}

struct Binding<T> {
    path: Name,
    /// The lengths in bytes of the suffixes that reach it.
    lengths: RangeInclusive<usize>,
    value: T,
    earlier: Option<Arc<Binding<T>>>,
}

/// Which suffixes of a full name are bound.
#[derive(Clone, Copy)]
pub enum Qualifiers {
    AtLeast(usize),
    Exactly(usize),
}

impl Qualifiers {
    pub fn and_one(self) -> Qualifiers {
        match self {
            Qualifiers::AtLeast(count) => Qualifiers::AtLeast(count + 1),
            Qualifiers::Exactly(count) => Qualifiers::Exactly(count + 1),
        }
    }

    fn lengths(self, path: &str) -> RangeInclusive<usize> {
        let length = |count| suffixes(path).nth(count).unwrap_or(path).len();
        match self {
            Qualifiers::AtLeast(count) => length(count)..=path.len(),
            Qualifiers::Exactly(count) => length(count)..=length(count),
        }
    }
}

/// The part after the last dot.
pub fn last_component(path: &str) -> &str {
    path.rsplit('.').next().unwrap_or(path)
}

/// Whether `suffix` is `path`, or what follows one of its dots.
pub fn has_suffix(path: &str, suffix: &str) -> bool {
    path.strip_suffix(suffix).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

/// The suffixes of a full name, shortest first.
pub fn suffixes(path: &str) -> impl Iterator<Item = &str> {
    path.rmatch_indices('.').map(|(dot, _)| &path[dot + 1..]).chain([path])
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Table { by_last_component: Map::default(), passed: Map::default(), fallback: None }
    }
}

impl<T> Table<T> {
    pub fn bind(&mut self, path: &Name, qualifiers: Qualifiers, value: T) {
        let lengths = qualifiers.lengths(path);
        let binding = |earlier| Arc::new(Binding { path: path.clone(), lengths, value, earlier });
        let last = last_component(path);
        match self.by_last_component.get_mut(last) {
            Some(latest) => {
                if latest.path != *path {
                    self.passed.insert(latest.path.clone(), latest.clone());
                }
                *latest = binding(Some(latest.clone()));
            }
            None => drop(self.by_last_component.insert(last.into(), binding(None))),
        }
    }

    /// As in Coq, nothing hides a full name.
    pub fn get(&self, name: &str) -> Option<&T> {
        if let Some(value) = name.contains('.').then(|| self.at(name)).flatten() {
            return Some(value);
        }
        let reaches =
            |b: &&Binding<T>| b.lengths.contains(&name.len()) && has_suffix(&b.path, name);
        self.bindings(last_component(name)).find(reaches).map(|binding| &binding.value)
    }

    /// The latest binding of a full name, in a time that its namesakes do not add to.
    pub fn at(&self, path: &str) -> Option<&T> {
        let latest = self.by_last_component.get(last_component(path))?;
        let binding = if *latest.path == *path { latest } else { self.passed.get(path)? };
        Some(&binding.value)
    }

    /// Each full name that ends in `name`, hidden or not, latest first.
    pub fn all<'t>(&'t self, name: &str) -> impl Iterator<Item = (&'t Name, &'t T)> {
        let bindings = self.bindings(last_component(name));
        let matching = bindings.filter(move |binding| has_suffix(&binding.path, name));
        matching.map(|binding| (&binding.path, &binding.value))
    }

    /// Every binding, under the shortest name that it was given, in no order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &T)> {
        let bindings = self.by_last_component.keys().flat_map(|last| self.own_bindings(last));
        bindings.map(|b| (&b.path[b.path.len() - b.lengths.start()..], &b.value))
    }

    fn bindings<'t>(&'t self, last: &str) -> impl Iterator<Item = &'t Binding<T>> {
        let older = self.fallback.iter().filter_map(move |fallback| fallback.table_with(last));
        self.own_bindings(last).chain(older.flat_map(move |table| table.own_bindings(last)))
    }

    fn own_bindings<'t>(&'t self, last: &str) -> impl Iterator<Item = &'t Binding<T>> + use<'t, T> {
        let latest = self.by_last_component.get(last).map(|binding| &**binding);
        std::iter::successors(latest, |binding| binding.earlier.as_deref())
    }
}
