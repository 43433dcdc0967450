//! Tactics: scripts that build kernel terms. Nothing here is trusted.
//!
//! A goal is a hole of the elaborator. A tactic solves it with a term over new holes, which are
//! the goals it leaves.

mod arithmetic;
mod automation;
mod elimination;
mod embedded;
mod engine;
mod logic;
mod ltac;
mod proof;
mod rewriting;
mod terms;

pub use embedded::Embedded;
pub use logic::reduction::simplify;
pub use ltac::calls::{BUILT_IN, Definitions};
pub use ltac::primitive::is_primitive;
pub use proof::{Failure, Proof, plain_checker};

use crate::elab::{Elab, Pattern, Result};
use crate::kernel::{Checker, Kind, MetaId, Name, Term};
use crate::syntax::ast::Expr;
use engine::goal::Goal;
use engine::variables::{Scope, Value};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Runs the tactics of one sentence.
struct Prover<'a> {
    /// Its checker is `plain` or `full`, and decides how much is convertible.
    elab: Elab<'a>,
    /// Plain CIC, in which tactics behave as Coq's do.
    plain: &'a Checker,
    /// The calculus with its theory.
    full: &'a Checker,
    definitions: &'a Definitions,
    /// The variables of the `Ltac` that is running.
    scope: Scope,
    /// Whether an equation between indexed terms is always one between dependent pairs.
    packs_indices: bool,
    /// Whether the `Ltac` runs for its value, which it leaves in `returned`.
    wants_value: bool,
    returned: Option<Value>,
    /// Locals with an id up to this one are section variables.
    last_section_variable: u64,
    /// Names that a generated name must not take.
    reserved: Vec<Name>,
    /// The goal on which a tactic last failed.
    stuck: Option<Goal>,
    /// How many more of `try`, `||`, `first`, `repeat` and `match` a `fail n` has to pass.
    fail_level: usize,
    admitted: Vec<MetaId>,
    /// What `idtac` printed.
    output: Vec<String>,
    /// The patterns read so far, by the address of the text that each is kept with.
    patterns: FxHashMap<usize, (Expr, Rc<Pattern>)>,
    /// The rules of `auto` or `eauto` for each list of databases that has been used.
    rules: FxHashMap<(Vec<Name>, bool), Rc<Vec<automation::hints::Rule>>>,
}

impl<'a> Prover<'a> {
    /// Runs an attempt. When it fails, undoes it and gives `None`.
    fn attempt<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        Ok(self.catch(run)?.ok())
    }

    /// As `attempt`, but keeps the reason. The outer error is one that nothing may catch.
    fn catch<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<Result<T>> {
        let (snapshot, admitted) = (self.elab.metas.snapshot(), self.admitted.len());
        match run(self) {
            Err(error) if error.is_undecided() || self.fail_level > 0 => Err(error),
            Err(error) => {
                self.elab.metas.rollback(snapshot);
                self.admitted.truncate(admitted);
                Ok(Err(error))
            }
            success => Ok(success),
        }
    }

    /// `attempt` for the tacticals that count as a level for `fail n`.
    fn backtrack<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        self.attempt(run).inspect_err(|_| self.fail_level = self.fail_level.saturating_sub(1))
    }

    /// Runs a test, and undoes what it solved unless it says yes.
    fn succeeds(&mut self, run: impl FnOnce(&mut Self) -> Result<bool>) -> Result<bool> {
        let snapshot = self.elab.metas.snapshot();
        let holds = self.attempt(run)? == Some(true);
        if !holds {
            self.elab.metas.rollback(snapshot);
        }
        Ok(holds)
    }

    fn with_checker<T>(&mut self, checker: &'a Checker, run: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.elab.checker, checker);
        let result = run(self);
        self.elab.checker = outer;
        result
    }

    fn uses_theory(&self) -> bool {
        !std::ptr::eq(self.elab.checker, self.plain)
    }

    /// Whether the library's `Laws` is in force, be it in use at the moment or not.
    fn has_laws(&self) -> bool {
        self.full.guide.as_ref().is_some_and(|guide| guide.reads_formulas())
    }

    /// Whether a symbol of the theory, or one that laws speak of, stands at the head.
    fn is_interpreted(&self, term: &Term) -> bool {
        let folded = self.full.guide.as_ref().map_or(&[][..], |guide| guide.folded());
        terms::pattern::is_theory_term(term)
            || matches!(term.spine().0.kind(), Kind::Global(head) if folded.contains(&head.key()))
    }

    /// Makes Coq's choice if there is one, and only then looks modulo the theory.
    fn plain_first<T>(&mut self, mut run: impl FnMut(&mut Self) -> Result<T>) -> Result<T> {
        if self.uses_theory()
            && let Some(result) =
                self.with_checker(self.plain, |prover| prover.attempt(&mut run))?
        {
            return Ok(result);
        }
        run(self)
    }

    /// A lemma of the prelude or the library, applied.
    fn known(&self, name: &str, args: &[&Term]) -> Result<Term> {
        Ok(self.elab.known(name)?.app(args.iter().map(|&arg| arg.clone())))
    }

    /// The arguments of a term whose head is this global of the prelude.
    fn as_known<'t>(&self, name: &str, term: &'t Term) -> Option<&'t [Term]> {
        crate::elab::arguments_of(term, self.elab.globals.known(name)?)
    }
}
