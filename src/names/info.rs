//! What is known about one global beside its type.

use crate::kernel::{Constructor, Kind, Name, Reference, Term};
use crate::syntax::ScopeClass;
use crate::syntax::ast::{Implicitness, Span};
use crate::syntax::notation::BoundScopes;
use std::sync::{Arc, LazyLock};

/// One argument of a function.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: Name,
    pub implicitness: Implicitness,
}

/// The leading arguments of a function. All later ones are explicit.
pub type Implicits = Arc<[Parameter]>;

#[derive(Clone, Debug)]
pub struct Info {
    pub reference: Reference,
    /// The full name, such as `Coq.Init.Logic.eq`.
    pub path: Name,
    pub place: Place,
    pub role: Role,
    /// The variables of the open sections, to which the name stands applied.
    pub section_arguments: Vec<Term>,
    /// For the arguments after those.
    pub implicits: Implicits,
    /// Takes over when more arguments are written than `implicits` leaves explicit.
    pub longer_form: Option<LongerForm>,
    /// All the functions of its `Fixpoint ... with ...`, in order; empty for anything else.
    pub mutual: Vec<Reference>,
    /// For a record's field, the constructor and the field's position.
    pub projection: Option<(Constructor, usize)>,
    /// Set by `Opaque`: tactics do not unfold it, though conversion does.
    pub opaque: bool,
    pub simplification: Simplification,
    /// What `Bind Scope` said where it was declared, which its arguments keep.
    pub bound_scopes: BoundScopes,
    /// What `Arguments` says instead.
    pub scopes: Option<ArgumentScopes>,
    /// The laws that it was checked with.
    pub laws: super::Lemmas,
}

/// The scopes of the arguments from the position `first` on, section arguments included.
#[derive(Clone, Debug)]
pub struct ArgumentScopes {
    pub first: usize,
    pub scopes: Arc<[Option<Name>]>,
}

/// The class of a type as it is written, for scopes and coercions.
pub fn class_of_type(ty: &Term) -> Option<ScopeClass> {
    match ty.spine().0.kind() {
        Kind::Sort(_) => Some(ScopeClass::Sort),
        Kind::Pi(..) => Some(ScopeClass::Function),
        Kind::Global(reference) => Some(ScopeClass::Global(reference.key())),
        _ => None,
    }
}

/// An [`Info`] that is worked out when it is first looked up.
#[derive(Debug)]
pub struct Deferred {
    pub info: LazyLock<Arc<Info>, Box<dyn FnOnce() -> Arc<Info> + Send>>,
    /// Set if it is known already to have no implicit argument.
    pub is_all_explicit: bool,
}

#[derive(Clone)]
pub(super) enum Entry {
    Ready(Arc<Info>),
    Deferred(Arc<Deferred>),
}

impl Entry {
    pub fn info(&self) -> &Arc<Info> {
        match self {
            Entry::Ready(info) => info,
            Entry::Deferred(deferred) => &deferred.info,
        }
    }
}

/// The implicit arguments of a use with at least `written` arguments, as in `eq_refl x`.
#[derive(Clone, Debug)]
pub struct LongerForm {
    pub written: usize,
    pub implicits: Implicits,
}

/// Where a name is declared.
#[derive(Clone, Debug)]
pub struct Place {
    pub file: Arc<str>,
    pub span: Span,
}

/// How a global came to be declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Definition,
    Theorem,
    Axiom,
    Admitted,
    /// A statement whose proof was refused. It is assumed so that the rest can be looked at.
    Unproved,
    Inductive,
    Record,
    Constructor,
    Field,
    /// A generated induction principle.
    Scheme,
}

/// What `Arguments` says to `simpl`. Positions count from after the section arguments.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Simplification {
    /// `simpl never`
    pub never: bool,
    /// `simpl nomatch`
    pub no_match: bool,
    /// The number of arguments before `/`.
    pub unfold_after: Option<usize>,
    /// The arguments marked `!`.
    pub constructors: Vec<usize>,
}

impl Info {
    pub fn new(reference: Reference, path: Name, place: Place, role: Role) -> Info {
        Info {
            reference,
            path,
            place,
            role,
            section_arguments: Vec::new(),
            implicits: Implicits::default(),
            longer_form: None,
            mutual: Vec::new(),
            projection: None,
            opaque: false,
            simplification: Simplification::default(),
            bound_scopes: BoundScopes::default(),
            scopes: None,
            laws: Default::default(),
        }
    }

    /// What the name stands for.
    pub fn term(&self) -> Term {
        let head = Term::from(self.reference.clone());
        if self.section_arguments.is_empty() {
            return head;
        }
        head.app(self.section_arguments.iter().cloned())
    }

    /// The implicit arguments of a use with this many written ones: `eq_refl` and `eq_refl x`.
    pub fn implicits_for(&self, written: usize) -> &Implicits {
        match &self.longer_form {
            Some(form) if written >= form.written => &form.implicits,
            _ => &self.implicits,
        }
    }
}
