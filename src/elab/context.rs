//! The variables in scope.

use crate::kernel::{Local, Name, Term};
use crate::names::Implicits;
use crate::syntax::notation::OUTERMOST;
use std::sync::Arc;

/// A persistent list of variables and aliases. Cloning and extending take constant time.
///
/// A local never changes: to rename or retype one, make a new local in a new context.
#[derive(Clone, Debug, Default)]
pub struct Context(Option<Arc<Node>>);

#[derive(Debug)]
struct Node {
    parent: Context,
    /// The nearest earlier entry that is a restricted variable.
    earlier_hypothesis: Context,
    entry: Entry,
}

/// What a name in scope stands for.
#[derive(Clone, Debug)]
pub struct Entry {
    /// `None` for a variable that the user cannot name.
    pub name: Option<Name>,
    pub term: Term,
    pub implicits: Implicits,
    /// The variable that this entry declares; `None` for an alias.
    pub local: Option<Arc<Local>>,
}

impl Context {
    pub fn with_entry(&self, entry: Entry) -> Context {
        let node = Node {
            parent: self.clone(),
            earlier_hypothesis: self.last_hypothesis().clone(),
            entry,
        };
        Context(Some(Arc::new(node)))
    }

    /// Adds a variable under its own name.
    pub fn push(&self, local: &Arc<Local>) -> Context {
        self.push_with_implicits(local, Implicits::default())
    }

    pub fn push_with_implicits(&self, local: &Arc<Local>, implicits: Implicits) -> Context {
        let name = Some(local.binder.name.clone()).filter(|name| &**name != "_");
        self.with_entry(Entry { name, term: local.into(), implicits, local: Some(local.clone()) })
    }

    /// Adds a variable that no name refers to.
    pub fn push_hidden(&self, local: &Arc<Local>) -> Context {
        let implicits = Implicits::default();
        self.with_entry(Entry {
            name: None,
            term: local.into(),
            implicits,
            local: Some(local.clone()),
        })
    }

    pub fn extend(&self, locals: &[Arc<Local>]) -> Context {
        locals.iter().fold(self.clone(), |context, local| context.push(local))
    }

    pub fn extend_hidden(&self, locals: &[Arc<Local>]) -> Context {
        locals.iter().fold(self.clone(), |context, local| context.push_hidden(local))
    }

    /// Makes a name stand for a term.
    pub fn alias(&self, name: Name, term: Term) -> Context {
        self.with_entry(Entry {
            name: Some(name),
            term,
            implicits: Implicits::default(),
            local: None,
        })
    }

    /// Notes that a pattern binds this proof.
    pub fn with_proof_field(&self, field: &Arc<Local>) -> Context {
        let implicits = Implicits::default();
        self.with_entry(Entry { name: None, term: field.into(), implicits, local: None })
    }

    pub fn proof_fields(&self) -> Vec<Arc<Local>> {
        let notes = self.entries().filter(|entry| entry.name.is_none() && entry.local.is_none());
        notes.filter_map(|entry| super::as_local(&entry.term).cloned()).collect()
    }

    /// The entries, innermost first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.nodes().map(|node| &node.entry)
    }

    /// The entries that a name reaches, innermost first.
    pub fn visible(&self) -> impl Iterator<Item = &Entry> {
        let mut seen = rustc_hash::FxHashSet::default();
        self.entries()
            .filter(move |entry| entry.name.as_ref().is_some_and(|name| seen.insert(name)))
    }

    pub fn lookup(&self, name: &str) -> Option<&Entry> {
        match name.strip_prefix(OUTERMOST) {
            Some(name) => self.entries().filter(|entry| entry.name.as_deref() == Some(name)).last(),
            None => self.entries().find(|entry| entry.name.as_deref() == Some(name)),
        }
    }

    /// The variables, outermost first.
    pub fn locals(&self) -> Vec<Arc<Local>> {
        let mut locals: Vec<_> = self.entries().filter_map(|entry| entry.local.clone()).collect();
        locals.reverse();
        locals
    }

    /// The restricted variables, outermost first.
    pub fn hypotheses(&self) -> Vec<Arc<Local>> {
        let first = self.last_hypothesis().0.as_deref();
        let nodes = std::iter::successors(first, |node| node.earlier_hypothesis.0.as_deref());
        let mut locals: Vec<_> = nodes.filter_map(|node| node.entry.local.clone()).collect();
        locals.reverse();
        locals
    }

    pub fn has_hypotheses(&self) -> bool {
        self.last_hypothesis().0.is_some()
    }

    /// Whether this context was built by adding to `prefix`.
    pub fn extends(&self, prefix: &Context) -> bool {
        match prefix.0.as_deref() {
            None => true,
            Some(last) => self.nodes().any(|node| std::ptr::eq(node, last)),
        }
    }

    fn nodes(&self) -> impl Iterator<Item = &Node> {
        std::iter::successors(self.0.as_deref(), |node| node.parent.0.as_deref())
    }

    fn last_hypothesis(&self) -> &Context {
        match self.0.as_deref() {
            Some(node)
                if !node.entry.local.as_ref().is_some_and(|local| local.binder.restricted) =>
            {
                &node.earlier_hypothesis
            }
            _ => self,
        }
    }
}
