//! Turns surface terms into fully explicit kernel terms.
//!
//! Terms here are locally nameless: a binder is opened with a fresh [`Local`](crate::kernel::Local)
//! and closed again with [`Elab::pi`] or [`Elab::lambda`]. Nothing here is trusted, and universe
//! levels are left for the kernel to place.

mod application;
mod binders;
mod bridge;
mod coercion;
mod context;
mod doubts;
mod embedded;
mod error;
mod facts;
mod fixpoint;
mod formula;
mod guard;
mod hints;
mod implicit;
mod instances;
mod literal;
mod locals;
mod matching;
mod metas;
mod notation;
mod pattern;
mod reduce;
mod restriction;
mod term;
mod typing;
mod unify;
mod vocabulary;

pub use binders::{Definition, Telescope};
pub use context::{Context, Entry};
pub use embedded::Tactics;
pub use error::{Error, ErrorKind, Part, Remark, Result, counted};
pub use facts::{fact, silent_cast, without_silent_cast};
pub use formula::Formula;
pub use implicit::declared_implicits;
pub use locals::{as_local, beta, find_subterm, globals_in, has_var, same, terms_of, variable};
pub use matching::CASE;
pub use metas::{Metas, Origin, meta_term};
pub use pattern::{Pattern, PatternPart};
pub use reduce::{Family, arguments_of, as_constructor, numeral};
pub use term::Typed;

use crate::kernel::{self, Checker, Limit, Name, Term};
use crate::names::Globals;
use crate::syntax::ast::Span;
use std::cell::Cell;
use std::collections::BTreeSet;
use std::sync::atomic::Ordering;

/// A step here rebuilds terms, and costs about this many of the kernel's steps.
const STEP_COST: u64 = 16;

/// The elaborator for one sentence.
pub struct Elab<'a> {
    pub globals: &'a Globals,
    pub checker: &'a Checker,
    /// A proof takes its holes along from one sentence to the next.
    pub metas: Metas,
    /// What an editor shows on hover; collected only when this is `Some`.
    pub notes: Option<Vec<Note>>,
    /// The holes made for `?x`, which is allowed only when this is `Some`.
    pub pattern_variables: Option<Vec<(Name, Typed)>>,
    /// When `Some`, a pattern of `Ltac` is being read, and nothing is typed.
    pattern: Option<pattern::Parts>,
    /// When `Some`, a costly check is presumed to pass and left to the kernel, and this is set.
    pub presumed: Option<&'a Cell<bool>>,
    /// Whether a `match` has been met. Its branches are read in several ways, until one has a type.
    has_matched: bool,
    /// The scopes opened by `%key` around the term at hand, innermost last.
    scopes: Vec<Name>,
    /// The scope that its place gives to the term at hand, as the argument of a function does.
    place: Option<Name>,
    /// The ids of the inductive types that are being declared.
    pub declared: Vec<u64>,
    /// The type written for each `(p : T)`, by the hidden name that `p` is given.
    pattern_casts: Vec<(Name, crate::syntax::ast::Expr)>,
    retries: matching::Retries,
    /// The ids of the functions that a `fix` has bound.
    recursive: Vec<u64>,
    /// The uses of those functions, with their arguments.
    recursive_calls: Vec<(Span, Term)>,
    /// What runs `ltac:(..)`, and the holes that wait for it.
    pub tactics: Option<&'a dyn Tactics>,
    tactic_holes: Vec<(kernel::MetaId, crate::syntax::ast::Tactic)>,
    /// The holes that stand for instances of type classes.
    instance_holes: Vec<kernel::MetaId>,
    /// The holes that stand for restricted arguments.
    restricted_holes: BTreeSet<kernel::MetaId>,
    /// Where the notations around the term at hand are given a restricted binder.
    notation_binders: Vec<Span>,
    facts: facts::Facts,
    /// How many applications the term at hand is an argument of.
    applications: usize,
    steps_left: Cell<u64>,
    stack_base: usize,
}

/// Something learnt about a piece of source text. Its terms may hold holes of `Elab::metas`.
#[derive(Clone, Debug)]
pub struct Note {
    pub span: Span,
    pub context: Context,
    pub kind: NoteKind,
}

#[derive(Clone, Debug)]
pub enum NoteKind {
    /// A name or a binder, with what it stands for.
    Name(Typed),
    /// A term of type `actual` was used at type `expected`, and the two are not written alike.
    Conversion { actual: Term, expected: Term },
}

impl<'a> Elab<'a> {
    pub fn new(globals: &'a Globals, checker: &'a Checker) -> Elab<'a> {
        Elab {
            globals,
            checker,
            metas: Metas::default(),
            notes: None,
            pattern_variables: None,
            pattern: None,
            presumed: None,
            has_matched: false,
            scopes: Vec::new(),
            place: None,
            declared: Vec::new(),
            pattern_casts: Vec::new(),
            retries: matching::Retries::default(),
            recursive: Vec::new(),
            recursive_calls: Vec::new(),
            tactics: None,
            tactic_holes: Vec::new(),
            instance_holes: Vec::new(),
            restricted_holes: BTreeSet::new(),
            notation_binders: Vec::new(),
            facts: facts::Facts::default(),
            applications: 0,
            steps_left: Cell::new(checker.limits.steps),
            stack_base: stack_position(),
        }
    }

    /// Counts one step against the limits. Every loop and recursion that input drives calls this.
    pub fn tick(&self) -> Result<()> {
        self.spend(STEP_COST)
    }

    /// Counts this many of the kernel's steps against the limits.
    pub fn spend(&self, steps: u64) -> Result<()> {
        let limits = &self.checker.limits;
        let limit = match self.steps_left.get().checked_sub(steps) {
            None => Limit::Steps,
            Some(_) if self.stack_base.abs_diff(stack_position()) > limits.stack / 2 => {
                Limit::Stack
            }
            Some(_) if limits.interrupt.load(Ordering::Relaxed) => Limit::Interrupted,
            Some(left) => {
                self.steps_left.set(left);
                return Ok(());
            }
        };
        Err(kernel::Error::Limit(limit).into())
    }

    /// Records a note if notes are being collected.
    pub fn note(&mut self, span: Span, context: &Context, kind: impl FnOnce() -> NoteKind) {
        if let Some(notes) = &mut self.notes {
            notes.push(Note { span, context: context.clone(), kind: kind() });
        }
    }

    /// A global of the prelude or the library, which no declaration of the user's can shadow.
    pub fn known(&self, name: &str) -> Result<Term> {
        match self.globals.known(name) {
            Some(reference) => Ok(reference.clone().into()),
            None => Err(Error::new(format!("This needs {name}, which is not loaded."))),
        }
    }
}

fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
}
