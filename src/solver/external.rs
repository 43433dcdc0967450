//! Decides goals with an SMT solver, and believes nothing that it can check.

use super::backend::{Backend, Command, Host};
use super::fault::{Fault, excerpt};
use super::files::write_atomically;
use super::lock;
use super::name::GoalName;
use super::options::Bounds;
use super::process::Allowance;
use super::remedy::Remedy;
use super::script;
use super::session::{Reply, Session, Subprocess};
use crate::kernel::Answer;
use crate::reconstruct::{self, Outcome, Query};
use crate::theory::Goal;
use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

struct Running {
    session: Box<dyn Session>,
    /// Whether it was started with [`Command::for_small_terms`].
    small_terms_only: bool,
}

/// A backend and its running sessions, one for each caller that has asked at the same time.
pub struct External {
    pub backend: Backend,
    bounds: Bounds,
    idle: Mutex<Vec<Running>>,
    version: OnceLock<String>,
    /// The command of a lasting remedy, once one has worked.
    adapted: OnceLock<Command>,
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
        External {
            backend,
            bounds,
            idle: Mutex::default(),
            version: OnceLock::new(),
            adapted: OnceLock::new(),
        }
    }

    /// Known once the solver has answered.
    pub fn version(&self) -> Option<&str> {
        self.version.get().map(String::as_str)
    }

    pub fn decide(&self, goal: &Goal, effort: &mut Effort) -> Answer {
        let query = Query::new(goal);
        let start = Instant::now();
        let deadline = self.bounds.deadline();
        let reply = self.ask(&query, has_small_terms(goal, &query), deadline);
        effort.solving = start.elapsed();
        let (session, reply) = match reply {
            Ok(answered) => answered,
            Err(fault) => return self.undecided(goal, &fault, None),
        };
        effort.claim = Some(matches!(reply, Reply::Unsat(_)));
        let answer = self.interpret(goal, &query, &reply, deadline, effort);
        effort.reconstruction = start.elapsed() - effort.solving;
        match (answer, reply) {
            (Ok(answer), _) => {
                lock(&self.idle).extend(session);
                answer
            }
            (Err(fault), Reply::Unsat(proof)) => self.undecided(goal, &fault, proof.as_deref()),
            (Err(fault), Reply::Sat) => self.undecided(goal, &fault, None),
        }
    }

    /// The reply, and the session that gave it if that is to serve more goals.
    fn ask(
        &self,
        query: &Query,
        is_small: bool,
        deadline: Instant,
    ) -> Result<(Option<Running>, Reply), Fault> {
        let ask = |mut running: Running| {
            let bytes = self.bounds.proof_bytes();
            let reply = running.session.ask(query, Allowance { deadline, bytes });
            if let Some(version) = running.session.version() {
                self.version.get_or_init(|| excerpt(version));
            }
            Ok((Some(running), reply?))
        };
        let fault = match ask(self.session(is_small)?) {
            Ok(answered) => return Ok(answered),
            Err(fault) => fault,
        };
        let command = self.adapted.get().or(self.backend.command());
        let remedy = command.and_then(|command| Remedy::find(command, &fault));
        let Remedy { command, lasting } = remedy.ok_or(fault)?;
        let (session, reply) = ask(self.start(&command, is_small)?)?;
        if lasting {
            self.adapted.get_or_init(|| command);
        }
        Ok((session.filter(|_| lasting), reply))
    }

    /// An idle session, or else a new one.
    fn session(&self, is_small: bool) -> Result<Running, Fault> {
        let idle = {
            let mut idle = lock(&self.idle);
            let fitting = idle.iter().rposition(|it| is_small || !it.small_terms_only);
            fitting.map(|place| idle.remove(place))
        };
        match (idle, &self.backend.host) {
            (Some(running), _) if running.session.is_usable() => Ok(running),
            (_, Host::Process(command)) => {
                self.start(self.adapted.get().unwrap_or(command), is_small)
            }
            #[cfg(feature = "z3-lib")]
            (_, Host::Z3Library) => {
                let session = Box::new(super::z3_lib::Library::start(&self.backend)?);
                Ok(Running { session, small_terms_only: false })
            }
        }
    }

    fn start(&self, command: &Command, is_small: bool) -> Result<Running, Fault> {
        let faster = command.for_small_terms(self.backend.proofs).filter(|_| is_small);
        let session =
            Box::new(Subprocess::start(&self.backend, faster.as_ref().unwrap_or(command))?);
        Ok(Running { session, small_terms_only: faster.is_some() })
    }

    fn interpret(
        &self,
        goal: &Goal,
        query: &Query,
        reply: &Reply,
        deadline: Instant,
        effort: &mut Effort,
    ) -> Result<Answer, Fault> {
        match (reply, self.backend.proofs) {
            // A refusal is always sound, but one that rests on a lie would blame the user's file.
            (Reply::Sat, _) => match reconstruct::prove(goal, deadline) {
                Outcome::Refuted => Ok(Answer::Refuted),
                Outcome::Proved(_) => Err(Fault::Lied),
                Outcome::GaveUp => Err(Fault::Unconfirmed),
            },
            (Reply::Unsat(_), None) => Ok(Answer::Unchecked),
            (Reply::Unsat(None), Some(_)) => Err(Fault::NoProof(String::new())),
            (Reply::Unsat(Some(text)), Some(dialect)) => {
                effort.proof_bytes = text.len();
                let translation = reconstruct::translate(query, dialect, text, deadline);
                let translation = translation.map_err(Fault::BadProof)?;
                effort.steps = translation.steps;
                effort.reconstructed = translation.reconstructed;
                Ok(Answer::Proof(translation.proof))
            }
        }
    }

    fn undecided(&self, goal: &Goal, fault: &Fault, proof: Option<&str>) -> Answer {
        let name = match self.backend.is_custom() {
            true => format!("the solver `{}`", excerpt(&self.backend.name)),
            false => self.backend.titled(self.version()),
        };
        let message = format!("{name} {}", fault.explain(&self.backend, self.bounds));
        let kept = match fault {
            Fault::CannotStart(_) => None,
            _ => keep_query(&self.backend, goal, &message, proof),
        };
        Answer::Undecided(match kept {
            Some(path) => format!("{message}. The query is in {}", path.display()),
            None => message,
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
        let line = format!("{} {}", command.program.display(), command.arguments.join(" "));
        text += &format!("; run as: {}\n", excerpt(&line));
    }
    text += &script::standalone(backend, &Query::new(goal));
    write_atomically(&path, &text).ok()?;
    if let Some(proof) = proof {
        let _ = write_atomically(&path.with_extension("proof"), proof);
    }
    Some(path)
}
