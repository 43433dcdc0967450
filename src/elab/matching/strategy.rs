//! The ways to type a match, and the order in which they are tried.

use super::split::{Clause, Column, Compiler};
use crate::elab::{Context, Elab, Error, ErrorKind, Result};
use crate::kernel::Term;
use crate::syntax::ast::{ExprKind, Span};
use rustc_hash::FxHashMap;

/// Nested matches that each try every way would take exponential time to report a mistake.
const MOST_RETRIES: usize = 400;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Inversion {
    None,
    /// Where the index of every constructor is itself a constructor.
    Decided,
    /// Wherever the scrutinee's index is a constructor, matching on a field to decide if need be.
    Everywhere,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Strategy {
    /// The return type depends on the scrutinee and the indices that are variables.
    pub abstracts: bool,
    /// So do its holes, which the first branch then solves.
    pub infers: bool,
    /// The return type looks into indices that are constructors, so other branches are impossible.
    pub inversion: Inversion,
    /// Every variable whose type mentions those variables has its type refined too.
    pub generalizes: bool,
    /// Each branch gets restricted equations.
    pub equations: bool,
    /// The equations are solved, and the variables that they determine are replaced in all types.
    pub unifies: bool,
    /// The names of those variables then stand for their solutions.
    pub substitutes: bool,
}

const CONSTANT: Strategy = Strategy {
    abstracts: false,
    infers: false,
    inversion: Inversion::None,
    generalizes: false,
    equations: false,
    unifies: false,
    substitutes: false,
};
const DEPENDENT: Strategy = Strategy { abstracts: true, ..CONSTANT };

const INVERTING: Strategy = Strategy { inversion: Inversion::Decided, ..DEPENDENT };

const UNIFYING: Strategy = Strategy { equations: true, unifies: true, ..CONSTANT };

/// Equations come before generalisation, which can hide a subterm from the guard condition.
const STRATEGIES: [Strategy; 10] = [
    DEPENDENT,
    CONSTANT,
    INVERTING,
    Strategy { equations: true, ..INVERTING },
    Strategy { equations: true, ..CONSTANT },
    UNIFYING,
    Strategy { generalizes: true, ..INVERTING },
    Strategy { inversion: Inversion::Everywhere, generalizes: true, ..DEPENDENT },
    Strategy { substitutes: true, ..UNIFYING },
    Strategy { infers: true, ..DEPENDENT },
];

/// What the attempts so far have met, which tells whether another strategy could do better.
#[derive(Clone, Copy, Default)]
pub(super) struct Met {
    pub dependency: bool,
    pub indices: bool,
    pub variable: bool,
    pub hole: bool,
    /// A scrutinee that is computed, or that holds a proof.
    pub test: bool,
}

impl Strategy {
    fn could_help(self, met: Met) -> bool {
        if self.infers {
            met.hole && (met.indices || met.variable)
        } else if self.unifies {
            self.substitutes || met.indices || met.variable
        } else if !self.abstracts {
            met.dependency
        } else if self == INVERTING || self.inversion == Inversion::Everywhere {
            met.indices
        } else {
            !self.generalizes || met.indices || met.variable
        }
    }
}

#[derive(Default)]
pub struct Retries {
    depth: usize,
    spent: usize,
    /// An enclosing match may be tried again; its inner matches then start from what worked.
    winners: FxHashMap<Span, usize>,
}

impl Retries {
    /// Whether a term that failed may be elaborated in another way, and all that is in it.
    pub fn take_second_chance(&mut self) -> bool {
        self.spent += 1;
        self.depth == 0 || self.spent < MOST_RETRIES
    }
}

impl Elab<'_> {
    pub(super) fn try_strategies(
        &mut self,
        context: &Context,
        columns: &[Column],
        clauses: &[Clause],
        ty: &Term,
        span: Span,
    ) -> Result<Term> {
        if self.retries.depth == 0 {
            self.retries = Retries::default();
        }
        self.retries.depth += 1;
        let result = self.outside_arguments(|elab| {
            elab.first_strategy_that_works(context, columns, clauses, ty, span)
        });
        self.retries.depth -= 1;
        result
    }

    fn first_strategy_that_works(
        &mut self,
        context: &Context,
        columns: &[Column],
        clauses: &[Clause],
        ty: &Term,
        span: Span,
    ) -> Result<Term> {
        // A hole fits any type, so there the choice shows in the goals, and is Coq's.
        let has_goal = clauses.iter().any(|clause| matches!(*clause.body.kind, ExprKind::Hole));
        let usual = STRATEGIES.iter().position(|it| has_goal && *it == INVERTING).unwrap_or(0);
        let first = self.retries.winners.get(&span).copied().unwrap_or(usual);
        let order =
            std::iter::once(first).chain((0..STRATEGIES.len()).filter(|other| *other != first));
        let (mut met, mut best) = (Met::default(), None::<Error>);
        // One that worked but for a restricted argument, which equations might let the theory show.
        let (mut unfinished, mut is_informed) = (None, false);
        for number in order {
            let strategy = STRATEGIES[number];
            if best.is_some() {
                // In plain CIC a return clause is taken at its word.
                let overrules = strategy.unifies
                    && !self.checker.has_oracle()
                    && columns.iter().any(|column| !column.stand_ins.is_empty());
                let is_idle =
                    !strategy.could_help(met) || unfinished.is_some() && !strategy.equations;
                if overrules || self.retries.spent >= MOST_RETRIES || is_idle {
                    continue;
                }
                self.retries.spent += 1;
            }
            let (snapshot, notes) =
                (self.metas.snapshot(), self.notes.as_ref().map_or(0, Vec::len));
            let first_hole = self.metas.next_id();
            let compiled =
                Compiler::new(self, strategy, clauses, &mut met).run(context, columns, ty);
            let error = match compiled
                .and_then(|term| self.check_hopeless(first_hole, ty).map(|()| term))
            {
                Ok(_) if !strategy.equations && self.show_restricted(first_hole)?.is_some() => {
                    unfinished = Some(strategy);
                    Error::new("Cannot type this match.").at(span)
                }
                Ok(term) => {
                    if number != first {
                        self.retries.winners.insert(span, number);
                    }
                    return Ok(term);
                }
                Err(error) => error.at(span),
            };
            if error.is_undecided() {
                return Err(error);
            }

            self.metas.rollback(snapshot);
            self.restricted_holes.retain(|hole| *hole < first_hole);
            self.notes.iter_mut().for_each(|all| all.truncate(notes));
            // At the same place, an attempt that knew the equations tells what is really wrong.
            let knows_more = |best: &Error| {
                (strategy == UNIFYING && (met.indices || met.dependency)
                    || strategy.equations && met.test && !is_informed)
                    && progress(&error, span) == progress(best, span)
            };
            if best.as_ref().is_none_or(|best| {
                progress(&error, span) > progress(best, span) || knows_more(best)
            }) {
                (best, is_informed) = (Some(error), strategy.equations);
            }
        }
        if let Some(strategy) = unfinished {
            return Compiler::new(self, strategy, clauses, &mut met).run(context, columns, ty);
        }
        Err(best.unwrap_or_else(|| Error::new("Cannot type this match.")))
    }
}

/// How far an attempt got. A mistake inside a branch says more than a branch that is missing,
/// which a later strategy may well have filled in.
fn progress(error: &Error, whole: Span) -> (bool, usize) {
    let span = error.span.unwrap_or(whole);
    match *error.kind {
        ErrorKind::MissingCase(_) => (false, span.start + 1),
        _ if span == whole => (false, 0),
        _ => (true, span.start),
    }
}
