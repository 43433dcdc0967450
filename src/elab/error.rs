//! Why elaboration fails. Errors hold terms, not text: most are caught and never shown.

use super::{Context, Elab};
use crate::kernel::{self, Term};
use crate::syntax::ast::Span;
use std::fmt;
use std::sync::Arc;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug)]
pub struct Error {
    pub span: Option<Span>,
    pub kind: Box<ErrorKind>,
}

#[derive(Clone, Debug)]
pub enum ErrorKind {
    Message(Vec<Part>),
    /// `actual` does not fit `expected`. With a `term`, they are its type and the type asked of it.
    Mismatch {
        context: Context,
        term: Option<Term>,
        actual: Term,
        expected: Term,
    },
    /// A restricted argument whose equation does not hold by conversion.
    Restricted {
        context: Context,
        left: Term,
        right: Term,
    },
    /// A restricted argument that is left out, and whose formula the theory does not show.
    Unshown {
        context: Context,
        statement: Term,
    },
    /// A match has no branch for these patterns.
    MissingCase(Vec<Term>),
    /// A tactic repeats for ever. As at a limit, there is no verdict.
    Endless,
    /// The search for an instance of this was cut off, so there is no verdict either.
    BottomlessSearch(Term),
    Kernel(kernel::Error),
}

#[derive(Clone, Debug)]
pub enum Part {
    Text(String),
    Term(Term),
    Remark(Arc<dyn Remark>),
}

/// Text that takes work, which is done only if the message is shown.
pub trait Remark: Send + Sync {
    fn text(&self, elab: &Elab) -> String;
}

impl fmt::Debug for dyn Remark {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Remark")
    }
}

impl Part {
    pub fn as_term(&self) -> Option<&Term> {
        match self {
            Part::Term(term) => Some(term),
            Part::Text(_) | Part::Remark(_) => None,
        }
    }
}

impl Error {
    pub fn new(text: impl Into<String>) -> Error {
        ErrorKind::Message(vec![Part::Text(text.into())]).into()
    }

    /// Continues a message with text.
    pub fn text(self, text: impl Into<String>) -> Error {
        self.with_part(Part::Text(text.into()))
    }

    /// Continues a message with a term, whose holes should be filled already.
    pub fn term(self, term: &Term) -> Error {
        self.with_part(Part::Term(term.clone()))
    }

    pub fn remark(self, remark: impl Remark + 'static) -> Error {
        self.with_part(Part::Remark(Arc::new(remark)))
    }

    fn with_part(mut self, part: Part) -> Error {
        if let ErrorKind::Message(parts) = &mut *self.kind {
            parts.push(part);
        }
        self
    }

    /// Places the error, unless it has a place already.
    pub fn at(mut self, span: Span) -> Error {
        self.span.get_or_insert(span);
        self
    }

    /// A solver failed or a limit was reached. Nothing may catch this and try something else.
    pub fn is_undecided(&self) -> bool {
        matches!(
            *self.kind,
            ErrorKind::Endless
                | ErrorKind::BottomlessSearch(_)
                | ErrorKind::Kernel(kernel::Error::Undecided { .. } | kernel::Error::Limit(_))
        )
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error { span: None, kind: Box::new(kind) }
    }
}

impl From<kernel::Error> for Error {
    fn from(error: kernel::Error) -> Error {
        ErrorKind::Kernel(error).into()
    }
}

/// `1 argument`, `2 arguments`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
