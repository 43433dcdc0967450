//! Lets checking run ahead of a solver, when a development has many goals.
//!
//! The kernel gets the builtin prover's answer at once, while other threads put the same goal to
//! the solver and check its proof. A report stands only if the solver has confirmed every such
//! answer.

use super::{STACK_BYTES, Solver, Source, builtin, lock};
use crate::alethe;
use crate::kernel::{Answer, Oracle};
use crate::theory::Goal;
use rustc_hash::FxHashMap;
use std::panic::AssertUnwindSafe;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, SyncSender, TrySendError, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// So many goals wait for the solver first. Fewer gain nothing, and a broken solver shows early.
const GOALS_IN_STEP: usize = 32;
/// With so many goals unconfirmed, another solver is started, or else checking waits.
const BACKLOG: usize = 128;
const PATIENCE: Duration = Duration::from_millis(5);

pub struct Ahead {
    jobs: usize,
    met: AtomicUsize,
    /// `None` once finished.
    queue: Mutex<Option<Queue>>,
    shared: Arc<Shared>,
}

struct Queue {
    sender: SyncSender<Goal>,
    receiver: Arc<Mutex<Receiver<Goal>>>,
    threads: Vec<JoinHandle<()>>,
    sent: usize,
}

struct Shared {
    solver: Arc<Solver>,
    /// What came of each goal: `None` if the solver decided it, or else why it did not.
    outcomes: Mutex<FxHashMap<Goal, Option<String>>>,
    has_failed: AtomicBool,
}

impl Ahead {
    /// `None` unless there is a solver to wait for, a proof to check and a second job.
    pub fn of(solver: &Arc<Solver>, jobs: usize) -> Option<Arc<Ahead>> {
        let has_proofs = matches!(&solver.source, Source::Smt(it) if it.asks_for_proofs());
        (has_proofs && jobs > 1).then(|| Arc::new(Ahead::new(solver.clone(), jobs)))
    }

    fn new(solver: Arc<Solver>, jobs: usize) -> Ahead {
        let (sender, receiver) = sync_channel(BACKLOG);
        let receiver = Arc::new(Mutex::new(receiver));
        Ahead {
            jobs,
            met: AtomicUsize::new(0),
            queue: Mutex::new(Some(Queue { sender, receiver, threads: Vec::new(), sent: 0 })),
            shared: Arc::new(Shared {
                solver,
                outcomes: Mutex::default(),
                has_failed: false.into(),
            }),
        }
    }

    /// Waits for the solver, and says whether it confirmed every answer. If not, the check must be
    /// repeated; goals then wait for the solver, and those that it failed on are undecided.
    pub fn finish(&self) -> bool {
        let Some(Queue { sender, threads, sent, .. }) = lock(&self.queue).take() else {
            return true;
        };
        drop(sender);
        threads.into_iter().for_each(|thread| drop(thread.join()));
        lock(&self.shared.outcomes).values().filter(|outcome| outcome.is_none()).count() == sent
    }

    /// Whether the goal is now on its way to the solver.
    fn send(&self, goal: &Goal) -> bool {
        let mut queue = lock(&self.queue);
        let Some(queue) = queue.as_mut() else {
            return false;
        };
        if queue.threads.is_empty() && !self.start_thread(queue) {
            return false;
        }
        if let Err(TrySendError::Full(goal)) = queue.sender.try_send(goal.clone()) {
            if queue.threads.len() < self.jobs {
                self.start_thread(queue);
            }
            // The receiver is ours, so this cannot fail.
            let _ = queue.sender.send(goal);
        }
        queue.sent += 1;
        true
    }

    fn start_thread(&self, queue: &mut Queue) -> bool {
        let (shared, receiver) = (self.shared.clone(), queue.receiver.clone());
        let serve = move || {
            let next = || lock(&receiver).recv().ok();
            while let Some(goal) = next() {
                // A goal that panics stays unconfirmed, and the queue keeps moving.
                let _ = std::panic::catch_unwind(AssertUnwindSafe(|| shared.confirm(goal)));
            }
        };
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(serve);
        thread.map(|thread| queue.threads.push(thread)).is_ok()
    }
}

impl Oracle for Ahead {
    fn decide(&self, goal: &Goal) -> Answer {
        let outcome = lock(&self.shared.outcomes).get(goal).cloned();
        let answer = match outcome {
            Some(Some(reason)) => Some(Answer::Undecided(reason)),
            Some(None) => quick_answer(goal),
            None if self.met.fetch_add(1, Relaxed) < GOALS_IN_STEP => None,
            None => quick_answer(goal).filter(|_| self.send(goal)),
        };
        answer.unwrap_or_else(|| {
            let answer = self.shared.solver.decide(goal);
            if let Answer::Undecided(reason) = &answer {
                lock(&self.shared.outcomes).insert(goal.clone(), Some(reason.clone()));
            }
            answer
        })
    }
}

impl Shared {
    fn confirm(&self, goal: Goal) {
        if self.has_failed.load(Relaxed) {
            return;
        }
        let trouble = match self.solver.decide(&goal) {
            Answer::Proof(proof) => alethe::check(&goal, &proof)
                .err()
                .map(|error| format!("its proof was refused: {error}")),
            Answer::Refuted => None,
            Answer::Unchecked => Some("the answer came without a proof".into()),
            Answer::Undecided(reason) => Some(reason),
        };
        self.has_failed.fetch_or(trouble.is_some(), Relaxed);
        lock(&self.outcomes).insert(goal, trouble);
    }
}

fn quick_answer(goal: &Goal) -> Option<Answer> {
    builtin::attempt(goal, Instant::now() + PATIENCE)
}
