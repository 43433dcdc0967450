//! Checks the opaque proofs of a file on other threads while the file goes on.

use super::pool::Pool;
use super::session::Session;
use super::watchdog::{Halt, Worker};
use super::{Source, lock};
use crate::command::State;
use crate::kernel::{Checker, Obligation, Receipt};
use crate::syntax::ast::Span;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};

/// `None` if the kernel refused the proof.
type Verdict = Result<Option<Receipt>, Halt>;

pub struct Postponed {
    shared: Arc<Shared>,
    verdicts: Receiver<(Span, Verdict)>,
    count: usize,
    /// The sentence of the proof whose check was cut short.
    pub halted: Option<Span>,
}

struct Shared {
    source: Arc<Source>,
    checker: Checker,
    waiting: Mutex<VecDeque<(Span, Obligation)>>,
    verdicts: Sender<(Span, Verdict)>,
    has_failed: AtomicBool,
}

impl Postponed {
    pub fn new(session: &Session) -> Postponed {
        let (sender, verdicts) = channel();
        let shared = Arc::new(Shared {
            source: session.source.clone(),
            checker: session.host.checker.clone(),
            waiting: Mutex::default(),
            verdicts: sender,
            has_failed: AtomicBool::new(false),
        });
        Postponed { shared, verdicts, count: 0, halted: None }
    }

    /// Whether a proof is already known to be refused, or cut short.
    pub fn has_failed(&self) -> bool {
        self.shared.has_failed.load(Ordering::Relaxed)
    }

    pub fn add(&mut self, pool: &Arc<Pool>, span: Span, obligation: Obligation) {
        self.count += 1;
        lock(&self.shared.waiting).push_back((span, obligation));
        let shared = self.shared.clone();
        // If no other thread gets to it, `settle` does the work.
        let _ = pool.submit(move |worker| shared.check_waiting(worker));
    }

    /// Waits for every proof so far and records it in the state. Says whether all of them hold.
    pub fn settle(&mut self, session: &Session, state: &mut State) -> Result<bool, Halt> {
        self.shared.check_waiting(session.worker);
        let mut verdicts: Vec<_> =
            self.verdicts.iter().take(std::mem::take(&mut self.count)).collect();
        verdicts.sort_by_key(|(span, _)| span.start);
        for (span, verdict) in verdicts {
            match verdict.inspect_err(|_| self.halted = Some(span))? {
                Some(receipt) if session.guard(span, || state.settle(&receipt))?.is_ok() => {}
                _ => return Ok(false),
            }
        }
        Ok(true)
    }
}

impl Shared {
    fn check_waiting(&self, worker: &Worker) {
        let checker = worker.adopt(&self.checker);
        let next = || lock(&self.waiting).pop_front();
        while let Some((span, obligation)) = next() {
            let verdict = worker.guard(&self.source, span, || obligation.check(&checker).ok());
            self.has_failed.fetch_or(!matches!(verdict, Ok(Some(_))), Ordering::Relaxed);
            // Nobody listens if the file has halted.
            let _ = self.verdicts.send((span, verdict));
        }
    }
}
