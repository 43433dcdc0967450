//! Decides goals with an SMT solver, and believes nothing that it can check.

use super::backend::{Backend, Host};
use super::fault::{Fault, excerpt};
use super::files::write_atomically;
use super::lock;
use super::name::GoalName;
use super::options::Bounds;
use super::process::Allowance;
use super::remedy::{self, Remedy};
use super::script;
use super::session::{Reply, Session, Subprocess};
use crate::kernel::Answer;
use crate::reconstruct::{self, Deadline, Error, Outcome, Query};
use crate::theory::Goal;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

/// How long one step of a proof may take us before the solver is asked for smaller ones.
const PATIENCE: Duration = Duration::from_millis(250);

struct Running {
    session: Box<dyn Session>,
    /// Exactly as it was started.
    backend: Arc<Backend>,
    /// Whether that was by [`Backend::for_small_terms`].
    small_terms_only: bool,
}

/// A backend and its running sessions, one for each caller that has asked at the same time.
pub struct External {
    pub backend: Backend,
    bounds: Bounds,
    idle: Mutex<Vec<Running>>,
    version: OnceLock<String>,
    /// The backend after all lasting remedies so far.
    adapted: Mutex<Arc<Backend>>,
}

/// Why a solver left a goal undecided.
pub struct Failure {
    fault: Fault,
    /// Exactly as it was started.
    backend: Arc<Backend>,
    proof: Option<String>,
}

/// A goal on its way to a solver.
struct Task<'a> {
    goal: &'a Goal,
    query: Query,
    deadline: &'a Deadline,
    effort: &'a mut Effort,
}

/// How an answer came about, and what it cost.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort {
    /// Whether the solver said that the goal holds, be it right or wrong.
    pub claim: Option<bool>,
    pub solving: Duration,
    /// Translating the proof, or confirming a `sat`.
    pub reconstruction: Duration,
    /// The size of the solver's own proof.
    pub proof_bytes: usize,
    pub steps: usize,
    /// How many of those steps had to be proved anew.
    pub reconstructed: usize,
}

impl External {
    pub fn new(backend: Backend, bounds: Bounds) -> External {
        let adapted = Mutex::new(Arc::new(backend.clone()));
        External { backend, bounds, idle: Mutex::default(), version: OnceLock::new(), adapted }
    }

    /// Known once the solver has answered.
    pub fn version(&self) -> Option<&str> {
        self.version.get().map(String::as_str)
    }

    /// Whether a process is kept that was too slow to start for the last goal.
    pub fn is_starting(&self) -> bool {
        lock(&self.idle).iter().any(|it| it.session.is_starting())
    }

    pub fn decide(&self, goal: &Goal, effort: &mut Effort) -> Answer {
        let outcome = self.attempt(goal, &self.bounds.deadline().into(), effort);
        outcome.unwrap_or_else(|failure| Answer::Undecided(self.explain(goal, &failure, "")))
    }

    /// Asks, and asks again for as long as a fault has a remedy.
    pub fn attempt(
        &self,
        goal: &Goal,
        deadline: &Deadline,
        effort: &mut Effort,
    ) -> Result<Answer, Failure> {
        let mut task = Task { goal, query: Query::new(goal), deadline, effort };
        let is_small = has_small_terms(goal, &task.query);
        let mut backend = lock(&self.adapted).clone();
        let mut running = self.idle_session(is_small);
        let (mut is_lasting, mut coarse, mut otherwise) = (true, None, None);
        let failure = loop {
            let session = running.take().map_or_else(|| start(&backend, is_small), Ok);
            let failure = match session.and_then(|it| self.ask(it, &mut task, is_lasting)) {
                Ok(answer) if is_lasting => {
                    *lock(&self.adapted) = backend;
                    return Ok(answer);
                }
                Ok(answer) => return Ok(answer),
                Err(failure) => failure,
            };
            let last_resort = |backend| Remedy { backend, lasting: false, otherwise: None };
            let remedy = Remedy::find(&backend, &failure.fault, self.version().is_some())
                .or_else(|| otherwise.take().map(last_resort));
            let Some(remedy) = remedy.filter(|_| !deadline.has_passed()) else {
                break failure;
            };
            (backend, is_lasting) = (Arc::new(remedy.backend), is_lasting && remedy.lasting);
            otherwise = remedy.otherwise.or(otherwise);
            // What a known solver says that it needs is no guess.
            if is_lasting && !backend.is_custom() {
                *lock(&self.adapted) = backend.clone();
            }
            if let Fault::BadProof(Error::TooCoarse) = failure.fault {
                coarse = Some(failure);
            }
        };
        // Smaller steps were not to be had, so the large one gets the time that is left.
        match coarse.filter(|_| !deadline.has_passed()) {
            Some(Failure { backend, proof, .. }) => {
                task.interpret(backend, Reply::Unsat(proof), None)
            }
            None => Err(failure),
        }
    }

    fn idle_session(&self, is_small: bool) -> Option<Running> {
        let mut idle = lock(&self.idle);
        let place = idle.iter().rposition(|it| is_small || !it.small_terms_only)?;
        Some(idle.remove(place)).filter(|it| it.session.is_usable())
    }

    fn ask(&self, mut running: Running, task: &mut Task, is_kept: bool) -> Result<Answer, Failure> {
        let start = Instant::now();
        let allowance = Allowance { deadline: task.deadline, bytes: self.bounds.proof_bytes() };
        let reply = running.session.ask(&task.query, allowance);
        task.effort.solving += start.elapsed();
        if let Some(version) = running.session.version() {
            self.version.get_or_init(|| excerpt(version));
        }
        // Killing a solver each time it has not yet started would keep it from ever serving.
        let is_late = matches!(reply, Err(Fault::Timeout))
            && task.deadline.is_cancelled()
            && running.session.is_starting();
        let backend = running.backend.clone();
        let outcome = match reply {
            Ok(reply) => {
                let patience =
                    remedy::finer(&backend).map(|_| PATIENCE.min(self.bounds.timeout / 4));
                task.interpret(backend, reply, patience)
            }
            Err(fault) => Err(Failure { fault, backend, proof: None }),
        };
        if is_kept && (outcome.is_ok() || is_late) {
            lock(&self.idle).push(running);
        }
        outcome
    }

    /// The message for a goal that stays undecided, which names a script that repeats the query.
    pub fn explain(
        &self,
        goal: &Goal,
        Failure { fault, backend, proof }: &Failure,
        remark: &str,
    ) -> String {
        let name = match self.backend.is_custom() {
            true => format!("the solver `{}`", excerpt(&self.backend.name)),
            false => self.backend.titled(self.version()),
        };
        let message = format!("{name} {}{remark}", fault.explain(backend, self.bounds));
        let kept = match fault {
            Fault::CannotStart(_) => None,
            _ => keep_query(backend, goal, &message, proof.as_deref()),
        };
        match kept {
            Some(path) => format!("{message}. The query is in {}", path.display()),
            None => message,
        }
    }
}

fn start(backend: &Arc<Backend>, is_small: bool) -> Result<Running, Failure> {
    let faster = backend.for_small_terms().filter(|_| is_small);
    let small_terms_only = faster.is_some();
    let backend = faster.map_or_else(|| backend.clone(), Arc::new);
    let session: Result<Box<dyn Session>, Fault> = match &backend.host {
        Host::Process(command) => Subprocess::start(&backend, command).map(|it| Box::new(it) as _),
        #[cfg(feature = "z3-lib")]
        Host::Z3Library => super::z3_lib::Library::start(&backend).map(|it| Box::new(it) as _),
    };
    match session {
        Ok(session) => Ok(Running { session, backend, small_terms_only }),
        Err(fault) => Err(Failure { fault, backend, proof: None }),
    }
}

impl Task<'_> {
    fn interpret(
        &mut self,
        backend: Arc<Backend>,
        reply: Reply,
        patience: Option<Duration>,
    ) -> Result<Answer, Failure> {
        let (start, deadline) = (Instant::now(), self.deadline.clone());
        self.effort.claim = Some(matches!(reply, Reply::Unsat(_)));
        let answer = match (&reply, backend.proofs) {
            // A refusal is always sound, but one that rests on a lie would blame the user's file.
            (Reply::Sat, _) => match reconstruct::prove(self.goal, deadline) {
                Outcome::Refuted => Ok(Answer::Refuted),
                Outcome::Proved(_) => Err(Fault::Lied),
                Outcome::GaveUp => Err(Fault::Unconfirmed),
            },
            (Reply::Unsat(_), None) => Ok(Answer::Unchecked),
            (Reply::Unsat(None), Some(_)) => Err(Fault::NoProof(String::new())),
            (Reply::Unsat(Some(text)), Some(dialect)) => {
                self.effort.proof_bytes = text.len();
                let translation =
                    reconstruct::translate_briskly(&self.query, dialect, text, deadline, patience);
                translation.map_err(Fault::BadProof).map(|translation| {
                    self.effort.steps = translation.steps;
                    self.effort.reconstructed = translation.reconstructed;
                    Answer::Proof(translation.proof)
                })
            }
        };
        self.effort.reconstruction += start.elapsed();
        answer.map_err(|fault| match reply {
            Reply::Unsat(proof) => Failure { fault, backend, proof },
            Reply::Sat => Failure { fault, backend, proof: None },
        })
    }
}

/// Whether a proof can be printed without sharing. A solver substitutes hypotheses into each other,
/// which collapses for linear terms and may double the size each time for others.
fn has_small_terms(goal: &Goal, query: &Query) -> bool {
    let is_linear = goal.symbols.iter().all(|it| it.arguments.is_empty()) && !query.has_lists();
    query.terms().count() <= 400 && (is_linear || goal.hypotheses.len() <= 3)
        // Each clause of a case split repeats the formula that it comes from.
        && goal.facts.is_empty()
}

/// Writes a script for a bug report to the temporary folder, with the solver's proof beside it.
pub fn keep_query(
    backend: &Backend,
    goal: &Goal,
    note: &str,
    proof: Option<&str>,
) -> Option<PathBuf> {
    let family = backend.command().and_then(|command| command.family);
    let solver = family.map_or("query", |family| family.name);
    let path = std::env::temp_dir().join(format!("ccic-{solver}-{}.smt2", GoalName::of(goal)));
    let mut text: String = note.lines().map(|line| format!("; {line}\n")).collect();
    if let Some(command) = backend.command() {
        text += &format!("; run as: {}\n", command.line().replace(char::is_control, " "));
    }
    text += &script::standalone(backend, &Query::new(goal));
    write_atomically(&path, &text).ok()?;
    if let Some(proof) = proof {
        let _ = write_atomically(&path.with_extension("proof"), proof);
    }
    Some(path)
}
