//! What is in scope, and the record of what a module did, to be done again where it is used.

use super::headers::{Header, Headers, Step};
use super::renaming::Renaming;
use crate::kernel::{Env, Name, fresh_id};
use crate::names::{
    Change, Flags, Globals, Info, Map, Meaning, Parameter, Qualifiers, Table, last_component,
};
use crate::syntax::ast::LtacDefinition;
use crate::tactic;
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// What `End` takes back, before it repeats the items that last.
#[derive(Clone, Default)]
pub struct Scope {
    pub globals: Globals,
    pub tactics: tactic::Definitions,
    pub modules: Table<Arc<Namespace>>,
    /// The ids of the files required so far.
    loaded: Map<u64, ()>,
    /// How it came from the prelude's, while that was by `Require` and `Import` alone.
    pub(in crate::command) header: Option<Header>,
}

/// A closed module.
pub struct Namespace {
    pub path: Name,
    pub items: imbl::Vector<Item>,
    /// For a module type or a functor, which has no items.
    pub template: Option<Arc<Template>>,
    /// Greater than the key of every global that it mentions.
    pub stamp: u64,
}

/// A module type or a functor.
#[derive(Clone)]
pub struct Template {
    pub is_type: bool,
    /// Those that are still to be given, each with the name of its signature.
    pub parameters: Vec<(Name, Arc<Namespace>)>,
    pub body: Arc<Namespace>,
    /// For the other parameters, and for all that belongs to a template around it.
    pub given: Renaming,
}

/// A checked file. Cheap to clone.
#[derive(Clone)]
pub struct Module {
    id: u64,
    pub(in crate::command) namespace: Arc<Namespace>,
    pub(in crate::command) env: Env,
    /// Whether loading it loads an axiom of the library.
    pub(in crate::command) has_library_axioms: bool,
}

/// One effect of a command.
#[derive(Clone)]
pub enum Item {
    /// A global of an open section, whose implicit arguments are to be found again at its end.
    InSection(Arc<InSection>),
    /// `imported` is false for a `Local` name, which must always be qualified.
    Name {
        path: Name,
        meaning: Meaning,
        imported: bool,
    },
    Change(Change, Reach),
    /// A `Local` tactic has no name outside its module.
    TacticName {
        path: Name,
        key: u64,
        is_local: bool,
    },
    /// The body of a tactic. As in Coq, it is set when the module is loaded and at each import.
    Ltac {
        key: u64,
        definition: Arc<LtacDefinition>,
        is_new: bool,
    },
    Module(Arc<Namespace>),
    Export(Arc<Namespace>),
    Require(Module),
}

pub struct InSection {
    pub info: Arc<Info>,
    /// The arguments as the user marked them.
    pub marked: Vec<Parameter>,
    /// The flags under which it was declared.
    pub flags: Flags,
}

/// How far an effect lasts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// To the end of the section, or of the module if there is no section.
    Section,
    /// To the end of the module.
    Module,
    /// Wherever the module is imported.
    Importers,
    /// Wherever the module is loaded.
    Everywhere,
}

impl PartialEq for Module {
    fn eq(&self, other: &Module) -> bool {
        self.id == other.id
    }
}

impl Module {
    pub(in crate::command) fn new(
        path: Name,
        items: imbl::Vector<Item>,
        env: Env,
        has_library_axioms: bool,
    ) -> Module {
        Module {
            id: fresh_id(),
            namespace: Arc::new(Namespace::new(path, items, None)),
            env,
            has_library_axioms,
        }
    }
}

impl Scope {
    /// Gives an item its effect in the module that it belongs to.
    pub fn apply(&mut self, item: &Item) {
        if !matches!(item, Item::Require(_) | Item::Export(_)) {
            self.header = None;
        }
        match item {
            Item::InSection(global) => self.globals.apply(&Change::Declare(global.info.clone())),
            Item::Name { path, meaning, .. } => {
                self.globals.bind(path, Qualifiers::AtLeast(0), meaning.clone())
            }
            Item::Change(change, _) => self.globals.apply(change),
            Item::TacticName { path, key, .. } => {
                self.tactics.names.bind(path, Qualifiers::AtLeast(0), *key)
            }
            Item::Ltac { key, definition, .. } => {
                drop(self.tactics.bodies.insert(*key, definition.clone()))
            }
            Item::Module(namespace) => self.load(namespace, None),
            Item::Export(namespace) => self.import(namespace),
            Item::Require(module) => self.require(module, None),
        }
    }

    /// Makes the names of a module short, and brings in its notations, tactics and hints.
    pub fn import(&mut self, namespace: &Arc<Namespace>) {
        let header = self.header.take();
        for item in namespace.imported_last_first().into_iter().rev() {
            let short = Qualifiers::Exactly(0);
            match item {
                Item::Name { path, meaning, .. } => self.globals.bind(path, short, meaning.clone()),
                Item::TacticName { path, key, .. } => self.tactics.names.bind(path, short, *key),
                Item::Module(inner) => self.bind_qualified(inner, short),
                _ => self.apply(item),
            }
        }
        self.header = header.and_then(|it| it.then(Step::Import(namespace.clone())));
    }

    pub fn require(&mut self, module: &Module, known: Option<&Headers>) {
        if self.has_loaded(module) {
            return;
        }
        let header = self.header.as_ref().and_then(|it| it.then(Step::Require(module.id)));
        match header.as_ref().and_then(|header| known?.scope_after(header)) {
            Some(scope) => *self = scope,
            None => {
                self.load(&module.namespace, known);
                self.loaded.insert(module.id, ());
                self.globals.add_file(&module.namespace.path);
                self.header = header;
            }
        }
    }

    pub fn has_loaded(&self, module: &Module) -> bool {
        self.loaded.contains_key(&module.id)
    }

    fn load(&mut self, namespace: &Arc<Namespace>, known: Option<&Headers>) {
        self.apply_lasting(namespace, known);
        self.bind_qualified(namespace, Qualifiers::AtLeast(0));
    }

    fn apply_lasting(&mut self, namespace: &Namespace, known: Option<&Headers>) {
        for item in &namespace.items {
            match item {
                Item::Change(_, Reach::Everywhere) | Item::Ltac { .. } => self.apply(item),
                Item::Require(module) => self.require(module, known),
                Item::Module(inner) => self.apply_lasting(inner, known),
                _ => {}
            }
        }
    }

    /// Binds a module under some qualifiers, and its contents under one more.
    fn bind_qualified(&mut self, namespace: &Arc<Namespace>, qualifiers: Qualifiers) {
        self.modules.bind(&namespace.path, qualifiers, namespace.clone());
        for item in &namespace.items {
            match item {
                Item::Name { path, meaning, .. } => {
                    self.globals.bind(path, qualifiers.and_one(), meaning.clone());
                }
                Item::TacticName { path, key, is_local: false } => {
                    self.tactics.names.bind(path, qualifiers.and_one(), *key)
                }
                Item::Module(inner) => self.bind_qualified(inner, qualifiers.and_one()),
                _ => {}
            }
        }
    }
}

impl Namespace {
    pub fn new(
        path: Name,
        items: imbl::Vector<Item>,
        template: Option<Arc<Template>>,
    ) -> Namespace {
        Namespace { path, items, template, stamp: fresh_id() }
    }

    /// What an import repeats. A module that is exported more than once counts in its last place.
    fn imported_last_first(&self) -> Vec<&Item> {
        let (mut imported, mut seen) = (Vec::new(), FxHashSet::default());
        let mut waiting: Vec<_> = self.items.iter().collect();
        while let Some(item) = waiting.pop() {
            match item {
                Item::Name { imported: true, .. }
                | Item::Change(_, Reach::Importers)
                | Item::TacticName { is_local: false, .. }
                | Item::Ltac { .. }
                | Item::Module(_) => imported.push(item),
                Item::Export(inner) if seen.insert(Arc::as_ptr(inner)) => {
                    waiting.extend(&inner.items)
                }
                _ => {}
            }
        }
        imported
    }

    /// The effects that hold wherever the module is loaded.
    pub fn lasting(&self) -> Vec<Item> {
        let of = |item: &Item| match item {
            Item::Change(_, Reach::Everywhere) | Item::Ltac { .. } | Item::Require(_) => {
                vec![item.clone()]
            }
            Item::Module(inner) => inner.lasting(),
            _ => Vec::new(),
        };
        self.items.iter().flat_map(of).collect()
    }

    /// The globals that it declares, oldest first.
    pub fn declared(&self) -> Vec<Arc<Info>> {
        let info = |item| match item {
            Item::Change(Change::Declare(info), _) => Some(info),
            _ => None,
        };
        self.lasting().into_iter().filter_map(info).collect()
    }

    pub fn moved_to(&self, path: Name) -> Arc<Namespace> {
        let items = self.items.iter().filter_map(|item| item.included_in(&path)).collect();
        Arc::new(Namespace::new(path, items, self.template.clone()))
    }
}

impl Item {
    /// The item as a member of the module `target` that includes it, if it is passed on at all.
    pub fn included_in(&self, target: &str) -> Option<Item> {
        let moved = |path: &str| Name::from(format!("{target}.{}", last_component(path)));
        Some(match self {
            Item::Name { path, meaning, imported } => {
                Item::Name { path: moved(path), meaning: meaning.clone(), imported: *imported }
            }
            Item::Module(inner) => Item::Module(inner.moved_to(moved(&inner.path))),
            Item::TacticName { path, key, is_local: false } => {
                Item::TacticName { path: moved(path), key: *key, is_local: false }
            }
            Item::Change(_, Reach::Importers) | Item::Export(_) => self.clone(),
            _ => return None,
        })
    }
}
