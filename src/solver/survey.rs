//! Finds the solvers on this machine, and what each can really do.

use super::backend::{Backend, CVC5, FAMILIES, Family, INSTALL_Z3_LIB};
use super::external::{Effort, External};
use super::options::{Bounds, UsageError};
use crate::alethe;
use crate::kernel::Answer;
use crate::reconstruct::Dialect;
use crate::theory::{Equation, Goal, Signature, Sort, Term};
use std::path::{Path, PathBuf};

/// One executable or library.
pub struct Installation {
    pub name: String,
    pub path: Option<PathBuf>,
    pub version: Option<String>,
    /// The ways to use it that answered a trial goal, running and ready for more.
    pub(super) working: Vec<External>,
    /// What went wrong with the trial goal even when no proof was asked for.
    pub trouble: Option<String>,
}

/// A solver that was not found, and how to get it.
pub struct Absent {
    pub name: &'static str,
    pub install: &'static str,
}

pub struct Survey {
    pub found: Vec<Installation>,
    pub absent: Vec<Absent>,
}

impl Survey {
    /// Tries every solver in `PATH`, and also these executables and commands. If `only` names
    /// solvers, the others are left out.
    pub fn take(
        only: &[String],
        executables: &[PathBuf],
        commands: &[String],
        bounds: Bounds,
    ) -> Result<Survey, UsageError> {
        let mut survey = Survey { found: Vec::new(), absent: Vec::new() };
        let is_named = |name: &str| only.iter().any(|it| it == name);
        let is_wanted = |name: &str| only.is_empty() || is_named(name);
        for family in FAMILIES.into_iter().filter(|family| is_wanted(family.name)) {
            let given = executables.iter().cloned();
            let given = given.filter(|path| Family::of_executable(path).name == family.name);
            let paths = distinct_files(family.installed().chain(given));
            let tried = paths.iter().map(|it| try_executable(family, it, bounds));
            survey.add(family.name, family.install, tried.collect());
        }
        let [checked, unchecked] = [Some(Dialect::Z3), None].map(Backend::z3_library);
        let modes = checked.zip(unchecked).filter(|_| is_wanted("z3-lib"));
        let library = modes.map(|(one, other)| Installation::try_out(vec![one], other, bounds));
        survey.add("z3-lib", INSTALL_Z3_LIB, library.into_iter().collect());
        for command in commands {
            let checked = vec![Backend::custom(command, Some(Dialect::Alethe))?];
            let unchecked = Backend::custom(command, None)?;
            survey.found.push(Installation::try_out(checked, unchecked, bounds));
        }
        match survey.absent.iter().find(|absent| is_named(absent.name)) {
            Some(Absent { name, install }) => {
                Err(UsageError(format!("{name} was not found; to get it: {install}")))
            }
            None => Ok(survey),
        }
    }

    pub fn troubles(&self) -> impl Iterator<Item = &str> {
        self.found.iter().filter_map(|it| it.trouble.as_deref())
    }

    fn add(&mut self, name: &'static str, install: &'static str, found: Vec<Installation>) {
        if found.is_empty() {
            self.absent.push(Absent { name, install });
        }
        self.found.extend(found);
    }
}

/// Drops all but the first path to each file.
fn distinct_files(paths: impl Iterator<Item = PathBuf>) -> Vec<PathBuf> {
    let mut seen = std::collections::HashSet::new();
    let is_new = |path: &PathBuf| seen.insert(path.canonicalize().unwrap_or(path.clone()));
    paths.filter(is_new).collect()
}

fn try_executable(family: &'static Family, path: &Path, bounds: Bounds) -> Installation {
    let dialects = family.dialects.iter();
    let checked = dialects.map(|&it| family.backend(path, Some(it))).collect();
    let mut installation = Installation::try_out(checked, family.backend(path, None), bounds);
    // As in a check, this format is the last resort.
    if family.name == CVC5.name && installation.working.len() == 1 {
        let external = External::new(family.backend(path, Some(Dialect::Cpc)), bounds);
        if trial(&external).1.is_none() {
            installation.working.insert(0, external);
        }
    }
    Installation { path: Some(path.into()), ..installation }
}

/// Whether the solver said anything about a trial goal, and what was wrong with its answer.
fn trial(external: &External) -> (bool, Option<String>) {
    let (goal, mut effort) = (commutativity(), Effort::default());
    let trouble = match external.decide(&goal, &mut effort) {
        Answer::Proof(proof) => alethe::check(&goal, &proof).err().map(|it| it.to_string()),
        Answer::Unchecked | Answer::Refuted => None,
        Answer::Undecided(why) => Some(why),
    };
    (effort.claim.is_some(), trouble)
}

impl Installation {
    fn try_out(checked: Vec<Backend>, unchecked: Backend, bounds: Bounds) -> Installation {
        let unchecked = External::new(unchecked, bounds);
        let (answered, trouble) = trial(&unchecked);
        let mut installation = Installation {
            name: unchecked.backend.name.clone(),
            path: None,
            version: unchecked.version().map(String::from),
            working: Vec::new(),
            trouble: trouble.map(|why| format!("On a trial goal, {why}")),
        };
        // A solver that answers wrongly stays in, so that a comparison exposes it.
        if answered {
            let checked = checked.into_iter().map(|it| External::new(it, bounds));
            let proving = checked.filter(|external| trial(external).1.is_none());
            installation.working = proving.chain([unchecked]).collect();
        }
        installation
    }

    /// The names of the proof formats that it printed and we checked.
    pub fn proof_formats(&self) -> Vec<&'static str> {
        let dialects = self.working.iter().filter_map(|it| it.backend.proofs);
        dialects.map(format_name).collect()
    }
}

pub(super) fn format_name(dialect: Dialect) -> &'static str {
    match dialect {
        Dialect::Alethe => "alethe",
        Dialect::Lfsc => "lfsc",
        Dialect::Z3 => "z3",
        Dialect::Cpc => "cpc",
    }
}

/// `n + m = m + n`
pub(super) fn commutativity() -> Goal {
    let sum = |symbols: [usize; 2]| Term::Sum(symbols.map(|it| Term::Apply(it, vec![])).into());
    let number = Signature { arguments: vec![], result: Sort::Nat };
    Goal {
        symbols: vec![number; 2],
        hypotheses: vec![],
        facts: vec![],
        conclusion: Equation { left: sum([0, 1]), right: sum([1, 0]) },
    }
}
