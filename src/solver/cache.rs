//! Earlier answers of a solver, checked again each time they are used.

use super::backend::Backend;
use super::builtin;
use super::certificates::read_checked;
use super::fault::excerpt;
use super::name::GoalName;
use super::options::Bounds;
use super::store::Store;
use crate::kernel::Answer;
use crate::reconstruct::Certificate;
use crate::theory::Goal;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

/// Stands where a true goal has its proof.
const REFUTED: &str = "refuted";

/// What one backend has answered. Every failure to read or write is only a miss.
pub struct Cache {
    store: Store,
    /// Keeps backends apart, so that the solver in a summary is the one that proved the goals.
    backend: String,
    /// Changes when the executable does.
    version_key: Option<String>,
}

/// Where the cache lives, if the environment names a place.
pub fn default_folder() -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|it| !it.is_empty());
    let path = |name| variable(name).map(PathBuf::from);
    path("CCIC_CACHE_DIR").or_else(|| {
        let xdg = path("XDG_CACHE_HOME").filter(|it| it.is_absolute());
        Some(xdg.or_else(|| Some(path("HOME")?.join(".cache")))?.join("ccic"))
    })
}

impl Cache {
    /// With no backend, this is the builtin prover's.
    pub fn open(folder: &Path, backend: Option<&Backend>) -> Option<Cache> {
        let version_key = backend.and_then(Backend::command).and_then(|command| {
            let file = command.program.metadata().ok()?;
            let identity = (file.ino(), file.len(), file.mtime(), file.mtime_nsec());
            Some(format!("version {:?} {identity:?}", command.program))
        });
        Some(Cache {
            store: Store::open(&folder.join("goals-1")).ok()?,
            backend: backend.map_or("builtin".into(), |it| format!("{} {:?}", it.name, it.proofs)),
            version_key,
        })
    }

    fn key(&self, goal: &Goal) -> String {
        format!("goal {} {}", GoalName::of(goal), self.backend)
    }

    pub fn recall(&self, goal: &Goal, bounds: Bounds) -> Option<Answer> {
        match self.store.get(&self.key(goal))?.as_str() {
            REFUTED => builtin::refutes(goal, bounds).then_some(Answer::Refuted),
            proof => read_checked(goal, proof).ok().map(Answer::Proof),
        }
    }

    pub fn remember(&self, goal: &Goal, answer: &Answer) {
        let entry = match answer {
            Answer::Proof(proof) => Certificate::proof_text(proof),
            Answer::Refuted => REFUTED.into(),
            Answer::Unchecked | Answer::Undecided(_) => return,
        };
        let _ = self.store.put(&self.key(goal), &entry);
    }

    /// The version of the solver, which spares a run that starts none from asking it.
    pub fn recall_version(&self) -> Option<String> {
        let version = self.store.get(self.version_key.as_ref()?)?;
        let plausible = |c: char| c.is_ascii_alphanumeric() || ".-+".contains(c);
        let plausible = version.starts_with(char::is_numeric) && version.chars().all(plausible);
        plausible.then(|| excerpt(&version))
    }

    pub fn remember_version(&self, version: &str) {
        if let Some(key) = &self.version_key {
            let _ = self.store.put(key, version);
        }
    }
}
