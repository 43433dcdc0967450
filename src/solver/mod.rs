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
use cache::Cache;
use certificates::Folder;
use external::{Effort, External};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, Once, OnceLock, PoisonError};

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
    Smt(Box<Cached>),
}

/// An SMT solver behind the cache.
struct Cached {
    external: External,
    folder: Option<PathBuf>,
    cache: OnceLock<Option<Cache>>,
    version_stored: Once,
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
            Source::Smt(Box::new(Cached {
                external: External::new(backend, bounds),
                folder: cache.filter(|_| !options.no_cache && !options.unsafe_mode),
                cache: OnceLock::new(),
                version_stored: Once::new(),
            }))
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
            Source::Smt(cached) => cached.description(),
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
            Source::Smt(cached) => cached.decide(goal, self.bounds),
        };
        if let (Answer::Proof(proof), Some(folder)) = (&answer, &self.certificates)
            && let Err(message) = folder.write(goal, proof)
        {
            return Answer::Undecided(message);
        }
        answer
    }
}

impl Cached {
    fn decide(&self, goal: &Goal, bounds: Bounds) -> Answer {
        let open = || Cache::open(self.folder.as_ref()?, &self.external.backend);
        let cache = self.cache.get_or_init(open).as_ref();
        if let Some(answer) = cache.and_then(|cache| cache.recall(goal, bounds)) {
            return answer;
        }
        let answer = self.external.decide(goal, &mut Effort::default());
        if let Some(cache) = cache {
            cache.remember(goal, &answer);
            if let Some(version) = self.external.version() {
                self.version_stored.call_once(|| cache.remember_version(version));
            }
        }
        answer
    }

    fn description(&self) -> String {
        let recalled = || self.cache.get()?.as_ref()?.recall_version();
        let version = self.external.version().map(String::from).or_else(recalled);
        self.external.backend.titled(version.as_deref())
    }
}
