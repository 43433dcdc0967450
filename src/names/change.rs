//! The changes that commands make to the globals. Importing a module makes its changes again.

use super::info::Entry;
use super::{
    ArgumentScopes, Coercion, Deferred, Globals, Implicits, Info, Instance, LongerForm, Meaning,
    Qualifiers, Simplification, class_of_type,
};
use crate::kernel::{Kind, Name, Reference, Term, fresh_id};
use crate::syntax::Extension;
use crate::syntax::ScopeClass;
use crate::syntax::ast::{Expr, Tactic};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum Change {
    /// A new global, which has no name until one is bound.
    Declare(Arc<Info>),
    /// Likewise, for one that will have this key.
    Defer(u64, Arc<Deferred>),
    /// This and the next three give a global by its key.
    Implicits(u64, Implicits, Option<LongerForm>),
    Simplification(u64, Simplification),
    Opaque(u64, bool),
    Scopes(u64, ArgumentScopes),
    /// By the id of its local.
    SectionVariable(u64),
    /// More names that a backquote may bind, or with none, no name any more. `_` stands for all.
    Generalizable(Vec<Name>),
    Notation(Extension),
    Flag(Flag, bool),
    ImplicitType(Name, Term),
    /// `function` coerces its argument at `position`, section arguments included.
    Coercion {
        class: ScopeClass,
        function: u64,
        position: usize,
    },
    /// Makes a global a class, and adds an instance to it.
    Instance {
        class: u64,
        instance: Option<Instance>,
    },
    /// Adds a hint to a database, which is created if need be.
    Hint(Name, Option<Arc<Hint>>),
    /// Puts a lemma in force in conversion.
    Law(Arc<Hint>),
}

/// Laws, each as a `Hint::Resolve`, or as a `Hint::Named` if it is the library's.
pub type Lemmas = imbl::Vector<Arc<Hint>>;

#[derive(Debug)]
pub enum Hint {
    /// A closed term, but for section variables. `Hint Constructors` gives one for each.
    Resolve(Term),
    Immediate(Term),
    /// Either of those for a global, by its key, so that a lemma of the library need not be read.
    Named {
        key: u64,
        immediate: bool,
    },
    /// A hint with the cost that was written for it.
    Costing(usize, Arc<Hint>),
    Unfold(Reference),
    Rewrite {
        reversed: bool,
        lemma: Term,
        /// For its side conditions.
        using: Option<Tactic>,
    },
    /// Takes back the earlier hints for the global with this key.
    Removed(u64),
    Extern {
        cost: usize,
        pattern: Option<Expr>,
        /// The key of the global at the head of the pattern.
        head: Option<u64>,
        tactic: Tactic,
    },
}

/// The options that `Set` and `Unset` change.
#[derive(Clone, Copy, Debug)]
pub struct Flags {
    pub implicit_arguments: bool,
    pub strict_implicit: bool,
    pub contextual_implicit: bool,
    pub maximal_implicit_insertion: bool,
    pub asymmetric_patterns: bool,
    pub elimination_schemes: bool,
    pub nonrecursive_elimination_schemes: bool,
    pub printing_all: bool,
    pub printing_implicit: bool,
    pub printing_notations: bool,
}

/// Picks one of the flags.
pub type Flag = fn(&mut Flags) -> &mut bool;

impl Default for Flags {
    fn default() -> Flags {
        Flags {
            implicit_arguments: false,
            strict_implicit: true,
            contextual_implicit: false,
            maximal_implicit_insertion: false,
            asymmetric_patterns: false,
            elimination_schemes: true,
            nonrecursive_elimination_schemes: false,
            printing_all: false,
            printing_implicit: false,
            printing_notations: true,
        }
    }
}

impl Flags {
    /// The flag that `Set name` sets.
    pub fn named(name: &str) -> Option<Flag> {
        Some(match name {
            "Implicit Arguments" => |flags| &mut flags.implicit_arguments,
            "Strict Implicit" => |flags| &mut flags.strict_implicit,
            "Contextual Implicit" => |flags| &mut flags.contextual_implicit,
            "Maximal Implicit Insertion" => |flags| &mut flags.maximal_implicit_insertion,
            "Asymmetric Patterns" => |flags| &mut flags.asymmetric_patterns,
            "Elimination Schemes" => |flags| &mut flags.elimination_schemes,
            "Nonrecursive Elimination Schemes" => {
                |flags| &mut flags.nonrecursive_elimination_schemes
            }
            "Printing All" => |flags| &mut flags.printing_all,
            "Printing Implicit" => |flags| &mut flags.printing_implicit,
            "Printing Notations" => |flags| &mut flags.printing_notations,
            _ => return None,
        })
    }
}

impl Globals {
    /// Lets some suffixes of `path` stand for something.
    pub fn bind(&mut self, path: &Name, qualifiers: Qualifiers, meaning: Meaning) {
        self.names.bind(path, qualifiers, meaning);
    }

    pub fn set_flags(&mut self, flags: Flags) {
        self.flags = flags;
    }

    pub fn apply(&mut self, change: &Change) {
        match change {
            Change::Declare(info) => {
                if let Some((constructor, position)) = &info.projection {
                    let owner = Reference::Constructor(constructor.clone()).key();
                    self.projections.insert((owner, *position), info.reference.key());
                }
                self.infos.insert(info.reference.key(), Entry::Ready(info.clone()));
            }
            Change::Defer(key, info) => {
                drop(self.infos.insert(*key, Entry::Deferred(info.clone())))
            }
            Change::Implicits(key, implicits, longer_form) => self.update(*key, |info| {
                info.implicits = implicits.clone();
                info.longer_form = longer_form.clone();
            }),
            Change::Simplification(key, rule) => {
                self.update(*key, |info| info.simplification = rule.clone());
            }
            Change::Opaque(key, opaque) => self.update(*key, |info| info.opaque = *opaque),
            Change::Scopes(key, scopes) => {
                self.update(*key, |info| info.scopes = Some(scopes.clone()))
            }
            Change::SectionVariable(id) => drop(self.section_variables.insert(*id, ())),
            Change::Generalizable(names) if names.is_empty() => self.generalizable.clear(),
            Change::Generalizable(names) => {
                self.generalizable.extend(names.iter().map(|name| (name.clone(), ())))
            }
            Change::Notation(extension) => self.notations.apply(extension),
            Change::Flag(flag, value) => *flag(&mut self.flags) = *value,
            Change::ImplicitType(name, ty) => {
                self.implicit_types.insert(name.clone(), ty.clone());
            }
            Change::Coercion { class, function, position } => {
                self.add_coercion(*class, *function, *position);
            }
            Change::Instance { class, instance } => {
                let instances = self.instances.entry(*class).or_default();
                let new = instance.filter(|new| instances.iter().all(|(old, _)| old != new));
                instances.extend(new.map(|new| (new, fresh_id())));
            }
            Change::Law(law) if self.laws.iter().any(|old| Arc::ptr_eq(old, law)) => {}
            Change::Law(law) => self.laws.push_back(law.clone()),
            Change::Hint(database, hint) => {
                let hints = self.hints.entry(database.clone()).or_default();
                let is_new = |hint: &&Arc<Hint>| !hints.iter().any(|old| Arc::ptr_eq(old, hint));
                hints.extend(hint.as_ref().filter(is_new).cloned());
            }
        }
    }

    fn update(&mut self, key: u64, change: impl FnOnce(&mut Info)) {
        if let Some(mut info) = self.info(key).cloned() {
            change(&mut info);
            self.infos.insert(key, Entry::Ready(Arc::new(info)));
        }
    }

    fn add_coercion(&mut self, class: ScopeClass, function: u64, position: usize) {
        let Some(info) = self.info(function) else {
            return;
        };
        let Some(params) = position.checked_sub(info.section_arguments.len()) else {
            return;
        };
        let ty = info.reference.ty();
        let mut results = std::iter::successors(Some(&ty), |ty| match ty.kind() {
            Kind::Pi(_, result) => Some(result),
            _ => None,
        });
        let (target, rank) =
            (results.nth(position + 1).and_then(class_of_type), self.coerced_positions.len());
        let coercion = Coercion { function: info.term(), params, target, rank };
        let mut target = &ty;
        while let Kind::Pi(_, result) = target.kind() {
            target = result;
        }
        if let Kind::Global(target) = target.spine().0.kind() {
            self.coercion_targets.insert(target.key(), ());
        }
        if self.coerced_positions.insert(function, position).is_none() {
            self.coercions.entry(class).or_default().push(coercion);
        }
    }
}
