//! Decides goals for the kernel: with an SMT solver, the builtin prover, or stored certificates.
//!
//! Nothing here is trusted. Outside unsafe mode, the kernel checks every proof that it is handed.

mod ahead;
mod backend;
mod builtin;
mod cache;
mod certificates;
pub mod compare;
mod external;
mod fault;
mod files;
mod name;
mod options;
mod portfolio;
mod process;
mod remedy;
mod script;
mod session;
mod store;
pub mod survey;
#[cfg(test)]
mod tests;
#[cfg(feature = "z3-lib")]
mod z3_lib;

pub use ahead::Ahead;
pub use certificates::read_at_most;
pub use files::write_atomically;
pub use options::{Bounds, Choice, Options, UsageError, address_space, seconds};

use crate::kernel::{Answer, Oracle};
use crate::theory::Goal;
use backend::Backend;
use certificates::Folder;
use portfolio::Portfolio;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Of the threads that we start. Reading a proof recurses on its nesting.
const STACK_BYTES: usize = 256 << 20;

/// A panic becomes a diagnostic, so a poisoned lock must not cause another.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The decision procedure that the options describe. Dropping it ends its processes.
pub struct Solver {
    source: Source,
    bounds: Bounds,
    certificates: Option<Folder>,
}

/// Where answers come from.
enum Source {
    Nowhere,
    Builtin,
    Replay(Folder),
    Smt(Box<Portfolio>),
}

impl Solver {
    /// Starts no process and reads no cache until a goal needs it.
    pub fn new(options: &Options) -> Result<Arc<Solver>, UsageError> {
        Solver::with_cache(options, cache::default_folder())
    }

    fn with_cache(options: &Options, cache: Option<PathBuf>) -> Result<Arc<Solver>, UsageError> {
        options.check_consistent()?;
        let bounds = options.bounds;
        let source = if let Some(path) = &options.replay {
            Source::Replay(Folder::for_reading(path)?)
        } else if let Some(backend) = Backend::select(options)? {
            let cache = cache.filter(|_| !options.no_cache && !options.unsafe_mode);
            Source::Smt(Box::new(Portfolio::new(
                backend,
                Backend::runners_up(options)?,
                bounds,
                cache,
            )))
        } else if options.solver == Choice::None {
            Source::Nowhere
        } else {
            Source::Builtin
        };
        let certificates = options.certificates.as_deref();
        Ok(Arc::new(Solver {
            source,
            bounds,
            certificates: certificates.map(Folder::for_writing).transpose()?,
        }))
    }

    /// What the kernel is to ask, or nothing for plain CIC.
    pub fn oracle(self: &Arc<Self>) -> Option<Arc<dyn Oracle>> {
        match self.source {
            Source::Nowhere => None,
            _ => Some(self.clone()),
        }
    }

    /// Such as "cvc5 1.0.3" or "builtin". Ask after checking: the version is learnt on the way.
    pub fn description(&self) -> String {
        match &self.source {
            Source::Nowhere => "none".into(),
            Source::Builtin => "builtin".into(),
            Source::Replay(_) => "replay".into(),
            Source::Smt(portfolio) => portfolio.description(),
        }
    }

    /// Who proved how many of the goals that the kernel has certified, if any.
    pub fn shares(&self, certified: usize) -> Vec<(String, usize)> {
        let mut shares = match &self.source {
            Source::Smt(portfolio) => portfolio.certified_by_rivals(),
            _ => Vec::new(),
        };
        let rest = certified.saturating_sub(shares.iter().map(|it| it.1).sum());
        shares.insert(0, (self.description(), rest));
        shares.retain(|it| it.1 > 0);
        shares
    }

    /// Who joins in when the solver that is described is slow or fails.
    pub fn rivals(&self) -> Vec<String> {
        match &self.source {
            Source::Smt(portfolio) => {
                portfolio.certified_by_rivals().into_iter().map(|it| it.0).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// The builtin prover, whatever the user has chosen, with no cache and no certificates.
pub fn builtin_oracle(bounds: Bounds) -> Arc<dyn Oracle> {
    Arc::new(Solver { source: Source::Builtin, bounds, certificates: None })
}

impl Oracle for Solver {
    fn decide(&self, goal: &Goal) -> Answer {
        let answer = match &self.source {
            Source::Nowhere => Answer::Undecided("--solver none decides no goal".into()),
            Source::Builtin => builtin::decide(goal, self.bounds),
            Source::Replay(folder) => folder.replay(goal, self.bounds),
            Source::Smt(portfolio) => portfolio.decide(goal),
        };
        if let (Answer::Proof(proof), Some(folder)) = (&answer, &self.certificates)
            && let Err(message) = folder.write(goal, proof)
        {
            return Answer::Undecided(message);
        }
        answer
    }
}
