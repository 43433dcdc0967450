//! Replacing globals by others, in terms and in the record of what a module did.

use super::scope::{Item, Namespace, Template};
use crate::kernel::{Constructor, Inductive, Kind, Match, Name, Reference, Term, fresh_id};
use crate::names::{Change, Hint, Info, Lemmas, Map, Meaning};
use crate::syntax::ast::LtacDefinition;
use crate::syntax::notation::NumberNotation;
use crate::syntax::notation::{rename_tactic, rename_term};
use crate::syntax::{Extension, Interpretation, ScopeClass};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// What some globals become, by their keys. Cheap to clone.
#[derive(Clone, Default)]
pub struct Renaming(Map<u64, Reference>);

/// Replaces the globals for which `new` has a term. A match follows its inductive type.
pub fn replace_globals(term: &Term, new: &dyn Fn(&Reference) -> Option<Term>) -> Term {
    // Terms share their parts, and a walk that ignored this could take exponential time.
    type Done = FxHashMap<*const Kind, Term>;
    fn walk(term: &Term, new: &dyn Fn(&Reference) -> Option<Term>, done: &mut Done) -> Term {
        if let Some(result) = done.get(&std::ptr::from_ref(term.kind())) {
            return result.clone();
        }
        let mapped = term.map_children(|child, _| walk(child, new, done));
        let result = match mapped.kind() {
            Kind::Global(global) => new(global).unwrap_or(mapped),
            Kind::Match(case)
                if let Some(ty) = new(&Reference::Inductive(case.inductive.clone()))
                    && let Kind::Global(Reference::Inductive(inductive)) = ty.kind() =>
            {
                let case = Match { inductive: inductive.clone(), ..Match::clone(case) };
                Term::new(Kind::Match(Box::new(case)))
            }
            _ => mapped,
        };
        done.insert(term.kind(), result.clone());
        result
    }
    walk(term, new, &mut Done::default())
}

/// The types of a block, each followed by its constructors.
pub fn members(inductive: &Inductive) -> Vec<Reference> {
    let of = |ty: Inductive| -> Vec<_> {
        let constructors = ty.constructors().map(Reference::Constructor);
        [Reference::Inductive(ty.clone())].into_iter().chain(constructors).collect()
    };
    inductive.block().flat_map(of).collect()
}

impl Renaming {
    pub fn get(&self, key: u64) -> Option<&Reference> {
        self.0.get(&key)
    }

    /// An inductive type takes its whole block along.
    pub fn add(&mut self, old: &Reference, new: &Reference) {
        match (old, new) {
            (Reference::Inductive(old), Reference::Inductive(new)) => {
                self.0.extend(members(old).iter().map(Reference::key).zip(members(new)));
            }
            _ => drop(self.0.insert(old.key(), new.clone())),
        }
    }

    /// This one, and then another.
    pub fn then(&self, other: &Renaming) -> Renaming {
        let mut both = other.clone();
        both.0.extend(self.0.iter().map(|(key, new)| (*key, other.reference(new))));
        both
    }

    pub fn term(&self, term: &Term) -> Term {
        replace_globals(term, &|old| self.get(old.key()).map(|new| new.clone().into()))
    }

    fn reference(&self, old: &Reference) -> Reference {
        self.get(old.key()).unwrap_or(old).clone()
    }

    fn key(&self, old: u64) -> u64 {
        self.get(old).map_or(old, Reference::key)
    }

    fn constructor(&self, old: &Constructor) -> Constructor {
        match self.get(Reference::Constructor(old.clone()).key()) {
            Some(Reference::Constructor(new)) => new.clone(),
            _ => old.clone(),
        }
    }

    pub fn laws(&self, laws: &Lemmas) -> Lemmas {
        laws.iter().map(|law| self.hint(law, &|key| key)).collect()
    }

    /// `key` also renames tactics.
    fn hint(&self, hint: &Arc<Hint>, key: &dyn Fn(u64) -> u64) -> Arc<Hint> {
        Arc::new(match &**hint {
            Hint::Resolve(lemma) => Hint::Resolve(self.term(lemma)),
            Hint::Immediate(lemma) => Hint::Immediate(self.term(lemma)),
            Hint::Costing(cost, inner) => Hint::Costing(*cost, self.hint(inner, key)),
            Hint::Unfold(constant) => Hint::Unfold(self.reference(constant)),
            Hint::Rewrite { reversed, lemma, using } => Hint::Rewrite {
                reversed: *reversed,
                lemma: self.term(lemma),
                using: using.as_ref().map(|it| rename_tactic(it, key)),
            },
            Hint::Removed(old) => Hint::Removed(key(*old)),
            Hint::Extern { cost, pattern, head, tactic } => Hint::Extern {
                cost: *cost,
                head: head.map(key),
                pattern: pattern.as_ref().map(|it| rename_term(it, key)),
                tactic: rename_tactic(tactic, key),
            },
            Hint::Named { .. } => return hint.clone(),
        })
    }
}

/// Copies what one module did for another, under a renaming.
pub struct Copier<'a> {
    renaming: &'a Renaming,
    /// The least key that is renamed.
    oldest: u64,
    /// The full names of the two modules.
    from: &'a str,
    to: &'a str,
    /// The copies so far, by address: what was one thing stays one.
    meanings: FxHashMap<*const Interpretation, Arc<Interpretation>>,
    modules: FxHashMap<*const Namespace, Arc<Namespace>>,
    /// The new key of each tactic that the module defines.
    tactics: FxHashMap<u64, u64>,
}

impl<'a> Copier<'a> {
    pub fn new(renaming: &'a Renaming, from: &'a str, to: &'a str) -> Copier<'a> {
        let oldest = renaming.0.keys().copied().min().unwrap_or(u64::MAX);
        Copier {
            renaming,
            oldest,
            from,
            to,
            meanings: Default::default(),
            modules: Default::default(),
            tactics: Default::default(),
        }
    }

    /// A module from elsewhere is copied too, unless it is too old to mention what is renamed.
    pub fn namespace(&mut self, old: &Arc<Namespace>) -> Arc<Namespace> {
        if old.stamp < self.oldest && self.inside(&old.path).is_none() {
            return old.clone();
        }
        if let Some(new) = self.modules.get(&Arc::as_ptr(old)) {
            return new.clone();
        }
        let template = old.template.as_ref().map(|template| {
            Arc::new(Template { given: template.given.then(self.renaming), ..(**template).clone() })
        });

        for item in &old.items {
            if let Item::Ltac { key, is_new: true, .. } = item
                && self.inside(&old.path).is_some()
            {
                self.tactics.entry(*key).or_insert_with(fresh_id);
            }
        }
        let items = old.items.iter().map(|item| self.item(item)).collect();
        let new = Arc::new(Namespace::new(self.path(&old.path), items, template));
        self.modules.insert(Arc::as_ptr(old), new.clone());
        new
    }

    fn inside(&self, path: &str) -> Option<Name> {
        let rest =
            path.strip_prefix(self.from).filter(|it| it.is_empty() || it.starts_with('.'))?;
        Some([self.to, rest].concat().into())
    }

    /// For a global or a tactic.
    fn key(&self, old: u64) -> u64 {
        self.tactics.get(&old).copied().unwrap_or_else(|| self.renaming.key(old))
    }

    fn path(&self, path: &Name) -> Name {
        self.inside(path).unwrap_or_else(|| path.clone())
    }

    fn item(&mut self, item: &Item) -> Item {
        match item {
            Item::Name { path, meaning, imported } => {
                let meaning = match meaning {
                    Meaning::Global(key) => Meaning::Global(self.renaming.key(*key)),
                    Meaning::Abbreviation(old) => Meaning::Abbreviation(self.meaning(old)),
                    Meaning::Refused => Meaning::Refused,
                };
                Item::Name { path: self.path(path), meaning, imported: *imported }
            }
            Item::Change(change, reach) => Item::Change(self.change(change), *reach),
            Item::Module(inner) => Item::Module(self.namespace(inner)),
            Item::Export(inner) => Item::Export(self.namespace(inner)),
            Item::TacticName { path, key, is_local } => {
                Item::TacticName { path: self.path(path), key: self.key(*key), is_local: *is_local }
            }
            Item::Ltac { key, definition, is_new } => {
                let body = rename_tactic(&definition.body, &|key| self.key(key));
                let definition = Arc::new(LtacDefinition { body, ..(**definition).clone() });
                Item::Ltac { key: self.key(*key), definition, is_new: *is_new }
            }
            Item::InSection(_) | Item::Require(_) => item.clone(),
        }
    }

    fn change(&mut self, change: &Change) -> Change {
        let (renaming, mut change) = (self.renaming, change.clone());
        let rename = |key: &mut u64| *key = renaming.key(*key);
        match &mut change {
            Change::Declare(info) => *info = Arc::new(self.info(info)),
            Change::Implicits(key, ..)
            | Change::Simplification(key, _)
            | Change::Opaque(key, _)
            | Change::Scopes(key, _)
            | Change::Notation(Extension::BindScope { class: ScopeClass::Global(key), .. }) => {
                rename(key);
            }
            Change::Notation(Extension::Notation(meaning) | Extension::Abbreviation(meaning)) => {
                *meaning = self.meaning(meaning);
            }
            Change::Notation(Extension::Numbers(notation)) => {
                let NumberNotation { ty, parser, printer, .. } = Arc::make_mut(notation);
                [ty, parser, printer].into_iter().for_each(rename);
            }
            Change::ImplicitType(_, ty) => *ty = renaming.term(ty),
            Change::Coercion { class: ScopeClass::Global(class), function, .. } => {
                [class, function].into_iter().for_each(rename)
            }
            Change::Coercion { function, .. } => rename(function),
            Change::Instance { class, instance } => {
                instance.iter_mut().map(|it| &mut it.key).chain([class]).for_each(rename)
            }
            Change::Hint(_, Some(hint)) | Change::Law(hint) => {
                *hint = renaming.hint(hint, &|key| self.key(key))
            }
            Change::Defer(..)
            | Change::SectionVariable(_)
            | Change::Generalizable(_)
            | Change::Notation(_)
            | Change::Flag(..)
            | Change::Hint(_, None) => {}
        }
        change
    }

    fn info(&self, old: &Info) -> Info {
        let renaming = self.renaming;
        let projection = old.projection.as_ref();
        Info {
            reference: renaming.reference(&old.reference),
            path: self.path(&old.path),
            mutual: old.mutual.iter().map(|it| renaming.reference(it)).collect(),
            projection: projection.map(|(owner, place)| (renaming.constructor(owner), *place)),
            bound_scopes: (old.bound_scopes.iter())
                .map(|(class, scope)| match class {
                    ScopeClass::Global(key) => {
                        (ScopeClass::Global(renaming.key(*key)), scope.clone())
                    }
                    _ => (*class, scope.clone()),
                })
                .collect(),
            laws: renaming.laws(&old.laws),
            ..old.clone()
        }
    }

    fn meaning(&mut self, old: &Arc<Interpretation>) -> Arc<Interpretation> {
        if let Some(new) = self.meanings.get(&Arc::as_ptr(old)) {
            return new.clone();
        }
        let new = Arc::new(old.with_globals(&|key| self.key(key)));
        self.meanings.insert(Arc::as_ptr(old), new.clone());
        new
    }
}
