//! Z3 in process.

use super::backend::Backend;
use super::fault::Fault;
use super::process::Allowance;
use super::session::{Reply, Session};
use crate::reconstruct::{Header, Query};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use z3::{Config, Params, SatResult, Solver};

/// Z3 recurses on the depth of a term.
const STACK_BYTES: usize = 256 << 20;

/// How long after the deadline Z3 may take to notice it.
const GRACE: Duration = Duration::from_millis(500);

/// A Z3 context. It is bound to one thread, which is abandoned if Z3 overruns a deadline.
pub struct Library {
    queries: Option<Sender<(String, Instant)>>,
    replies: Receiver<Result<Reply, Fault>>,
    thread: Option<JoinHandle<()>>,
}

impl Library {
    pub fn start(backend: &Backend) -> Result<Library, Fault> {
        let proofs = backend.proofs.is_some();
        let (queries, inbox) = mpsc::channel::<(String, Instant)>();
        let (outbox, replies) = mpsc::channel();
        let serve = move || {
            let mut config = Config::new();
            config.set_proof_generation(proofs);
            // The callback must be `Sync`, which a receiver is not.
            let inbox = std::sync::Mutex::new(inbox);
            z3::with_z3_config(&config, || {
                for (text, deadline) in inbox.into_inner().into_iter().flatten() {
                    let _ = outbox.send(solve(text, proofs, deadline));
                }
            });
        };
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(serve);
        Ok(Library {
            queries: Some(queries),
            replies,
            thread: Some(thread.map_err(Fault::CannotStart)?),
        })
    }
}

pub fn version() -> &'static str {
    z3::full_version().trim_start_matches("Z3 ")
}

fn solve(text: String, proofs: bool, deadline: Instant) -> Result<Reply, Fault> {
    let solver = Solver::new();
    let left = deadline.saturating_duration_since(Instant::now());
    let mut params = Params::new();
    params.set_u32("timeout", (left.as_millis() + 1).try_into().unwrap_or(u32::MAX));
    // Z3 would otherwise take over Ctrl-C while it solves.
    params.set_bool("ctrl_c", false);
    solver.set_params(&params);
    // A scope selects the incremental core, which starts faster than the tactics.
    solver.push();
    solver.from_string(text);
    match solver.check() {
        SatResult::Sat => Ok(Reply::Sat),
        SatResult::Unsat if !proofs => Ok(Reply::Unsat(None)),
        SatResult::Unsat => match solver.get_proof() {
            Some(proof) => Ok(Reply::Unsat(Some(format!("((proof {proof:?}))")))),
            None => Err(Fault::NoProof(String::new())),
        },
        SatResult::Unknown if Instant::now() >= deadline => Err(Fault::Timeout),
        SatResult::Unknown => Err(Fault::Unknown),
    }
}

impl Session for Library {
    fn ask(&mut self, query: &Query, allowance: Allowance) -> Result<Reply, Fault> {
        let text = query.text(Header::Datatypes);
        let left = allowance.deadline.left().ok_or(Fault::Timeout)?;
        if let Some(queries) = &self.queries {
            let _ = queries.send((text, Instant::now() + left));
        }
        match self.replies.recv_timeout(left + GRACE) {
            Ok(Ok(Reply::Unsat(Some(proof)))) if proof.len() > allowance.bytes => Err(Fault::Flood),
            Ok(reply) => reply,
            Err(RecvTimeoutError::Disconnected) => Err(Fault::Died(None, String::new())),
            Err(RecvTimeoutError::Timeout) => {
                self.thread = None;
                Err(Fault::Timeout)
            }
        }
    }

    fn is_usable(&self) -> bool {
        self.thread.as_ref().is_some_and(|it| !it.is_finished())
    }

    fn version(&self) -> Option<&str> {
        Some(version())
    }
}

impl Drop for Library {
    /// Waits, so that the context is not freed while the process tears Z3 down.
    fn drop(&mut self) {
        self.queries = None;
        if let Some(thread) = self.thread.take() {
            let _ = thread.join();
        }
    }
}
