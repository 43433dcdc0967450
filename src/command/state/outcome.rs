//! What running a sentence gives back.

use crate::elab::{Metas, Note};
use crate::kernel::{Name, Obligation};
use crate::names::{Globals, Map};
use crate::syntax::ast::Span;

#[derive(Default)]
pub struct Outcome {
    pub messages: Vec<Message>,
    /// The names that the sentence declared.
    pub symbols: Vec<Symbol>,
    /// The opaque proofs still to be checked, when the host postpones them.
    pub obligations: Vec<Obligation>,
    /// One for each elaboration, when the host asks for notes.
    pub notes: Vec<Notes>,
}

/// The elaborator's notes, with all that is needed to print their terms.
#[derive(Clone)]
pub struct Notes {
    pub globals: Globals,
    pub metas: Metas,
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug)]
pub struct Message {
    pub span: Span,
    pub severity: Severity,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The answer to a query.
    Info,
    Warning,
    Rejected,
    /// A solver failed or a limit was reached.
    Undecided,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: Name,
    /// Where the name is written.
    pub span: Span,
    pub kind: SymbolKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Definition,
    Theorem,
    Axiom,
    Variable,
    Inductive,
    Constructor,
    Field,
    Tactic,
    Section,
    Module,
}

/// What a file has declared so far. Names are qualified by the modules within the file.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    pub declarations: usize,
    pub admitted: imbl::Vector<Name>,
    pub axioms: imbl::Vector<Name>,
    /// The full names of the library's axioms that its declarations use.
    pub library_axioms: imbl::OrdSet<Name>,
    /// The keys of the library's globals that have been searched for those.
    pub(in crate::command) searched: Map<u64, ()>,
    /// The declarations whose own check believed a solver without a proof.
    pub unchecked: imbl::Vector<Name>,
}

impl Severity {
    pub fn is_error(self) -> bool {
        matches!(self, Severity::Rejected | Severity::Undecided)
    }
}
