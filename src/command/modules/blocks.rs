//! Opening and closing sections and modules, `Require` and `Import`.

use super::functors::Opening;
use crate::command::library::load;
use crate::command::state::run::{Failure, Result, Run, reject};
use crate::command::state::scope::{Item, Namespace, Reach, Scope};
use crate::command::{LoadError, Message, Module, Severity, State, SymbolKind};
use crate::elab::Context;
use crate::kernel::Name;
use crate::names::{Change, last_component};
use crate::syntax::ast::{Ident, ImportKind, Locality, ModuleExpr, QualifiedName};
use std::sync::Arc;

/// How deep sections and modules may be nested. Each `End` repeats all that was done inside.
const DEEPEST_NESTING: usize = 256;

/// The most items that `Include` may leave in a module: it can double them at each use.
const LARGEST_INCLUSION: usize = 1 << 20;

/// An open section or module, with the state as it was outside.
#[derive(Clone)]
pub struct Block {
    name: Ident,
    pub kind: BlockKind,
    scope: Scope,
    context: Context,
    path: Name,
    pub items: imbl::Vector<Item>,
}

#[derive(Clone)]
pub enum BlockKind {
    Section,
    /// Also a module type or a functor.
    Module(Arc<Opening>),
    /// A module whose header was refused, or has yet to be accepted.
    Refused,
}

impl Block {
    fn is_section(&self) -> bool {
        matches!(self.kind, BlockKind::Section)
    }

    fn description(&self) -> String {
        let kind = if self.is_section() { "section" } else { "module" };
        format!("{kind} `{}`", self.name.name)
    }

    pub fn left_open(&self) -> Option<Message> {
        let text =
            format!("The {} is never closed. Add `End {}.`", self.description(), self.name.name);
        let message = Message { span: self.name.span, severity: Severity::Rejected, text };
        (!matches!(self.kind, BlockKind::Refused)).then_some(message)
    }
}

impl State {
    /// Gives an item its effect, and remembers it for the end of the section or module.
    pub(in crate::command) fn record(&mut self, item: Item) {
        self.scope.apply(&item);
        self.items.push_back(item);
    }

    pub(in crate::command) fn change(&mut self, change: Change, reach: Reach) {
        self.record(Item::Change(change, reach));
    }

    pub(in crate::command) fn in_section(&self) -> bool {
        self.blocks.last().is_some_and(|block| block.is_section())
    }

    pub(in crate::command) fn can_nest(&self) -> bool {
        self.blocks.len() < DEEPEST_NESTING
    }

    pub(in crate::command) fn full_name(&self, name: &str) -> Name {
        [&self.path, ".", name].concat().into()
    }

    pub(in crate::command) fn module_so_far(&self) -> Namespace {
        Namespace::new(self.path.clone(), self.items.clone(), None)
    }

    pub(in crate::command) fn set_block_kind(&mut self, kind: BlockKind) {
        if let Some(block) = self.blocks.last_mut() {
            Arc::make_mut(block).kind = kind;
        }
    }

    pub(in crate::command) fn open(&mut self, name: &Ident, kind: BlockKind) {
        let is_section = matches!(kind, BlockKind::Section);
        self.blocks.push(Arc::new(Block {
            name: name.clone(),
            kind,
            scope: self.scope.clone(),
            context: self.context.clone(),
            path: self.path.clone(),
            items: std::mem::take(&mut self.items),
        }));
        if !is_section {
            self.path = self.full_name(&name.name);
        }
    }

    /// Goes back to the state outside a block, and gives what was done inside it.
    fn leave(&mut self, block: &Block) -> Namespace {
        self.blocks.pop();
        self.scope = block.scope.clone();
        self.context = block.context.clone();
        Namespace::new(
            std::mem::replace(&mut self.path, block.path.clone()),
            std::mem::replace(&mut self.items, block.items.clone()),
            None,
        )
    }

    pub(in crate::command) fn import(
        &mut self,
        namespace: &Arc<Namespace>,
        kind: Option<ImportKind>,
    ) {
        match kind {
            Some(ImportKind::Import) => self.scope.import(namespace),
            Some(ImportKind::Export) => self.record(Item::Export(namespace.clone())),
            None => {}
        }
    }
}

impl Run<'_> {
    /// The reach of a command that ends with its section, and otherwise goes as far as `default`.
    pub fn reach(&self, default: Reach) -> Reach {
        match self.locality {
            _ if self.state.in_section() => Reach::Section,
            Locality::Local => Reach::Section,
            Locality::Export => Reach::Importers,
            Locality::Default | Locality::Global => default,
        }
    }

    pub fn open_section(&mut self, name: &Ident) -> Result<()> {
        self.check_nesting()?;
        self.symbol(name, SymbolKind::Section);
        self.state.open(name, BlockKind::Section);
        Ok(())
    }

    pub fn open_module(&mut self, name: &Ident, kind: BlockKind) -> Result<()> {
        self.check_nesting()?;
        if self.state.in_section() {
            return reject(name.span, "A module cannot be opened inside a section.");
        }
        self.check_new_module(name)?;
        self.symbol(name, SymbolKind::Module);
        self.state.open(name, kind);
        Ok(())
    }

    fn check_new_module(&self, name: &Ident) -> Result<()> {
        match self.state.scope.modules.at(&self.state.full_name(&name.name)) {
            Some(_) => reject(name.span, format!("The module `{}` already exists.", name.name)),
            None => Ok(()),
        }
    }

    fn check_nesting(&self) -> Result<()> {
        if self.state.can_nest() {
            return Ok(());
        }
        let text = format!("Sections and modules are nested more than {DEEPEST_NESTING} deep.");
        Err(Failure { span: None, text, undecided: true })
    }

    pub fn end(&mut self, name: &Ident) -> Result<()> {
        let Some(block) = self.state.blocks.last().cloned() else {
            return reject(name.span, "There is no section or module to end.");
        };
        if block.name.name != name.name {
            return reject(name.span, format!("The {} must be ended first.", block.description()));
        }
        let context = self.state.context.clone();
        match &block.kind {
            BlockKind::Section => {
                let inside = self.state.leave(&block);
                self.discharge(&context, inside.items)
            }
            BlockKind::Module(opening) => {
                // The signatures may name the parameters, which end with the module.
                let fits = self.check_signatures(&opening.signatures, &self.state.module_so_far());
                let inside = self.state.leave(&block);
                self.end_module(opening, inside);
                fits
            }
            BlockKind::Refused => {
                self.state.leave(&block);
                Ok(())
            }
        }
    }

    pub fn require(
        &mut self,
        from: Option<&QualifiedName>,
        name: &QualifiedName,
        import: Option<ImportKind>,
    ) -> Result<()> {
        let module = self.load(from.map(|from| &*from.text), name)?;
        if !self.state.scope.has_loaded(&module) {
            self.state.env.merge(&module.env).map_err(|error| self.refusal(error))?;
            let known = self.host.loader.headers();
            self.state.scope.require(&module, known);
            known.inspect(|known| known.remember(&self.state.scope));
        }
        self.state.may_use_library_axioms |= module.has_library_axioms;
        self.state.items.push_back(Item::Require(module.clone()));
        self.state.import(&module.namespace, import);
        Ok(())
    }

    fn load(&self, from: Option<&str>, name: &QualifiedName) -> Result<Module> {
        let own = self.host.loader.load(from, &name.text);
        match own.or_else(|| load::load(from, &name.text)) {
            Some(Ok(module)) => Ok(module),
            Some(Err(LoadError { text, undecided })) => {
                Err(Failure { span: Some(name.span), text, undecided })
            }
            None => reject(name.span, format!("No file and no library module is named `{name}`.")),
        }
    }

    pub fn import(&mut self, name: &QualifiedName, kind: ImportKind) -> Result<()> {
        let namespace = self.plain_module_named(name)?;
        self.state.import(&namespace, Some(kind));
        Ok(())
    }

    pub fn include(&mut self, source: &ModuleExpr) -> Result<()> {
        if self.state.in_section() {
            return reject(source.head.span, "`Include` cannot be used inside a section.");
        }
        let namespace = self.contents(source)?;
        self.include_namespace(&namespace, &source.head)
    }

    fn include_namespace(&mut self, namespace: &Namespace, name: &QualifiedName) -> Result<()> {
        if size(&self.state.items) + size(&namespace.items) > LARGEST_INCLUSION {
            let text = format!("With `{name}` included, this module is too large.");
            return Err(Failure { span: Some(name.span), text, undecided: true });
        }
        for item in &namespace.items {
            let short = |path| Ident::new(name.span, last_component(path));
            match item {
                Item::Name { path, .. } => self.check_unused(&short(path))?,
                Item::Module(inner) => self.check_new_module(&short(&inner.path))?,
                _ => {}
            }
            if let Some(item) = item.included_in(&self.state.path) {
                self.state.record(item);
            }
        }
        Ok(())
    }

    pub fn plain_module_named(&self, name: &QualifiedName) -> Result<Arc<Namespace>> {
        let namespace = self.module_named(name)?;
        if namespace.template.is_some() {
            let text = format!("`{name}` is a module type or a functor, not a module.");
            return reject(name.span, text);
        }
        Ok(namespace)
    }

    pub fn module_named(&self, name: &QualifiedName) -> Result<Arc<Namespace>> {
        match self.state.scope.modules.get(&name.text) {
            Some(namespace) => Ok(namespace.clone()),
            None if crate::command::is_library(None, &name.text) => {
                reject(name.span, format!("`{name}` is not loaded. Write `Require Import {name}.`"))
            }
            None => reject(name.span, format!("There is no module `{name}` here.")),
        }
    }
}

fn size(items: &imbl::Vector<Item>) -> usize {
    let of = |item: &Item| match item {
        Item::Module(inner) => 1 + size(&inner.items),
        _ => 1,
    };
    items.iter().map(of).sum()
}
