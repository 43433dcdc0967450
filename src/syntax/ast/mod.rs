//! The surface syntax as the parser produces it. Notations are not yet expanded.

mod command;
mod tactic;
mod term;

pub use command::*;
pub use tactic::*;
pub use term::*;

use std::fmt;
use std::sync::Arc;

pub type Name = Arc<str>;

/// A range of byte offsets in the decoded source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span { start, end }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span::new(self.start.min(other.start), self.end.max(other.end))
    }
}

/// A name without dots. As a binder, `_` is the anonymous name.
#[derive(Clone, Debug)]
pub struct Ident {
    pub span: Span,
    pub name: Name,
}

impl Ident {
    pub fn new(span: Span, name: impl Into<Name>) -> Ident {
        let name = name.into();
        Ident { span, name }
    }

    pub fn is_anonymous(&self) -> bool {
        &*self.name == "_"
    }
}

/// Follows a name, or the key of a notation, whose meaning was fixed where a notation or a tactic
/// was declared. No source text gives a name with it.
pub const PIN: char = '\0';

/// The key that a name is pinned to.
pub fn pin_of(name: &str) -> Option<u64> {
    name.split_once(PIN)?.1.parse().ok()
}

/// A name as it was written.
pub fn unpinned(name: &str) -> &str {
    name.split_once(PIN).map_or(name, |(written, _)| written)
}

/// A name such as `x` or `Nat.add`.
#[derive(Clone, Debug)]
pub struct QualifiedName {
    pub span: Span,
    /// The whole name, dots included.
    pub text: Name,
}

impl QualifiedName {
    pub fn new(span: Span, text: impl Into<Name>) -> QualifiedName {
        let text = text.into();
        QualifiedName { span, text }
    }

    pub fn is_qualified(&self) -> bool {
        self.text.contains('.')
    }

    /// The part after the last dot.
    pub fn base(&self) -> &str {
        unpinned(self.text.rsplit('.').next().unwrap_or(&self.text))
    }

    /// The name, standing from now on for the global or the tactic with this key.
    pub fn pinned(&self, key: u64) -> QualifiedName {
        QualifiedName::new(self.span, format!("{}{PIN}{key}", unpinned(&self.text)))
    }

    pub fn pin(&self) -> Option<u64> {
        pin_of(&self.text)
    }
}

impl From<Ident> for QualifiedName {
    fn from(ident: Ident) -> QualifiedName {
        QualifiedName::new(ident.span, ident.name)
    }
}

impl fmt::Display for QualifiedName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(unpinned(&self.text))
    }
}
