//! Which meaning a notation has where.

use std::cmp::Reverse;
use std::sync::Arc;

use super::{Form, Interpretation, Map, Notations};
use crate::syntax::ast::{Name, PIN, unpinned};

/// The types to which a scope can be bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ScopeClass {
    Sort,
    Function,
    Global(u64),
}

/// The scope that `Bind Scope` gives to each type. Cheap to clone.
pub type BoundScopes = Map<ScopeClass, Name>;

/// The outermost form of a term, by which the printer finds notations for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Head {
    Global(u64),
    Forall,
    Fun,
    /// A section variable.
    Local,
}

#[derive(Clone, Debug)]
struct Entry {
    meaning: Arc<Interpretation>,
    time: u64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Scopes {
    /// Orders the opening of scopes and the declaring of notations that have no scope.
    clock: u64,
    opened: Map<Name, u64>,
    by_key: Map<Name, Arc<[Entry]>>,
    /// Newest first.
    by_head: Map<Head, Arc<[Arc<Interpretation>]>>,
    scope_of_key: Map<Name, Name>,
    key_of_scope: Map<Name, Name>,
    bound: BoundScopes,
    /// As `scope_of_key` and `bound`, with those of the modules that are only loaded.
    loaded_keys: Map<Name, Name>,
    loaded_bound: BoundScopes,
}

impl Scopes {
    fn tick(&mut self) -> u64 {
        self.clock += 1;
        self.clock
    }

    pub fn add(&mut self, meaning: &Arc<Interpretation>) {
        if let Form::Notation(rule) = meaning.form()
            && meaning.parses
        {
            let entry = Entry { meaning: meaning.clone(), time: self.tick() };
            let entries = self.by_key.entry(rule.key.clone()).or_default();
            let others = (entries.iter()).filter(|old| old.meaning.scope() != meaning.scope());
            *entries = others.cloned().chain([entry]).collect();
        }
        if let Some(head) = meaning.head().filter(|_| meaning.prints) {
            let meanings = self.by_head.entry(head).or_default();
            let others = meanings.iter().filter(|old| !Arc::ptr_eq(old, meaning));
            *meanings = [meaning].into_iter().chain(others).cloned().collect();
        }
    }

    pub fn open(&mut self, scope: &Name) {
        let time = self.tick();
        self.opened.insert(scope.clone(), time);
    }

    pub fn close(&mut self, scope: &Name) {
        self.opened.remove(scope);
    }

    pub fn delimit(&mut self, scope: &Name, key: &Name, in_force: bool) {
        let keys = if in_force { &mut self.scope_of_key } else { &mut self.loaded_keys };
        keys.insert(key.clone(), scope.clone());
        self.key_of_scope.insert(scope.clone(), key.clone());
    }

    pub fn bind(&mut self, scope: &Name, class: ScopeClass, in_force: bool) {
        let bound = if in_force { &mut self.bound } else { &mut self.loaded_bound };
        bound.insert(class, scope.clone());
    }

    fn entries(&self, key: &str) -> &[Entry] {
        self.by_key.get(key).map_or(&[], |entries| entries)
    }

    /// The greatest wins; `None` for a meaning in a scope that is not open.
    fn priority(&self, entry: &Entry, local: &[Name]) -> Option<u64> {
        let Some(scope) = entry.meaning.scope() else {
            return Some(entry.time);
        };
        match local.iter().rposition(|other| other == scope) {
            Some(depth) => Some(self.clock + 1 + depth as u64),
            None => self.opened.get(scope).copied(),
        }
    }
}

impl Notations {
    /// The meanings of a notation that are in force, best first. The `local` scopes, innermost
    /// last, come before those that are open.
    pub fn interpretations(&self, key: &str, local: &[Name]) -> Vec<&Arc<Interpretation>> {
        let priority = |entry: &Entry| self.scopes.priority(entry, local);
        let mut entries: Vec<&Entry> = self.scopes.entries(key).iter().collect();
        entries.retain(|entry| priority(entry).is_some());
        entries.sort_by_key(|entry| Reverse(priority(entry)));
        entries.into_iter().map(|entry| &entry.meaning).collect()
    }

    /// The meaning that Coq takes. A pinned key says which scope was the open one.
    pub fn meaning(&self, key: &str, local: &[Name]) -> Option<&Arc<Interpretation>> {
        let best = self.interpretations(unpinned(key), local).first().copied();
        let is_local = best.and_then(|it| it.scope()).is_some_and(|scope| local.contains(scope));
        let pinned = key.split_once(PIN).filter(|_| !is_local).and_then(|(key, scope)| {
            let mut all = self.hidden_interpretations(key).into_iter();
            all.find(|meaning| meaning.scope().map_or("", |own| own) == scope)
        });
        pinned.or(best)
    }

    /// The meanings of a notation in all scopes, open or not, newest first.
    pub fn hidden_interpretations(&self, key: &str) -> Vec<&Arc<Interpretation>> {
        let entries = self.scopes.entries(unpinned(key)).iter().rev();
        entries.map(|entry| &entry.meaning).collect()
    }

    /// The meanings of the notation written as `x + y`, or of all those that have the token `+`.
    pub fn locate(&self, text: &str) -> Vec<&Arc<Interpretation>> {
        let exact = super::rule::Shape::read(text, Default::default()).map(|shape| shape.key());
        let token = text.trim().trim_matches('\'');
        let mut keys: Vec<&Name> = self.scopes.by_key.keys().collect();
        keys.retain(|key| {
            &***key == text
                || exact.as_ref().is_ok_and(|exact| exact == *key)
                || key.split(' ').any(|word| word == token)
        });
        keys.sort();
        let meanings = keys.into_iter().map(|key| self.hidden_interpretations(key));
        meanings.flatten().collect()
    }

    /// The notations and abbreviations that may print a term with this head, newest first.
    pub fn printing(&self, head: Head) -> &[Arc<Interpretation>] {
        self.scopes.by_head.get(&head).map_or(&[], |found| found)
    }

    /// Of these scopes the innermost of `local`, or else the one that was opened last.
    pub fn foremost<'s>(&self, scopes: [&'s str; 2], local: &[Name]) -> Option<&'s str> {
        let among = |name: &Name| scopes.into_iter().find(|scope| **scope == **name);
        local.iter().rev().find_map(among).or_else(|| self.last_opened(scopes.into_iter()))
    }

    pub(super) fn last_opened<'s>(&self, scopes: impl Iterator<Item = &'s str>) -> Option<&'s str> {
        Some(scopes.filter_map(|scope| Some((self.scopes.opened.get(scope)?, scope))).max()?.1)
    }

    /// The scope that `%key` opens.
    pub fn delimited_scope(&self, key: &str) -> Option<&Name> {
        self.scopes.scope_of_key.get(key).or_else(|| self.scopes.loaded_keys.get(key))
    }

    pub fn delimiter(&self, scope: &str) -> Option<&Name> {
        self.scopes.key_of_scope.get(scope)
    }

    pub fn bound_scope(&self, class: ScopeClass) -> Option<&Name> {
        self.scopes.bound.get(&class).or_else(|| self.scopes.loaded_bound.get(&class))
    }

    /// The bindings that are in force.
    pub fn bound_scopes(&self) -> &BoundScopes {
        &self.scopes.bound
    }
}
