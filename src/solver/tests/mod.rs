mod agreement;
mod cache;
mod certificates;
mod faults;
mod remedies;
mod selection;
mod store;

use super::options::ProofFormat;
use super::survey::commutativity;
use super::{Bounds, Choice, Options, Solver};
use crate::alethe;
use crate::kernel::{Answer, Oracle};
use crate::theory::{Equation, Goal, Term};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;
use tempfile::TempDir;

/// Options with no cache, and time enough for a loaded machine.
fn options(solver: Choice) -> Options {
    Options {
        solver,
        no_cache: true,
        bounds: Bounds { timeout: Duration::from_secs(120), ..Bounds::default() },
        ..Options::default()
    }
}

/// A current solver from PyPI.
fn wheel(executable: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(".venv/bin");
    let path = path.join(executable);
    assert!(path.is_file(), "run `make tools` to install {path:?}");
    Some(path)
}

fn start(options: &Options) -> Arc<Solver> {
    Solver::new(options).unwrap()
}

/// `n + m = m + n`
fn true_goal() -> Goal {
    commutativity()
}

/// `n + m = m + n + 1`
fn false_goal() -> Goal {
    shifted(0, 1)
}

/// `n + m + left = m + n + right`
fn shifted(left: u32, right: u32) -> Goal {
    let plus = |term, number: u32| Term::Sum(vec![term, Term::Numeral(number.into())]);
    let goal = commutativity();
    let conclusion = Equation {
        left: plus(goal.conclusion.left, left),
        right: plus(goal.conclusion.right, right),
    };
    Goal { conclusion, ..goal }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Verdict {
    Certified,
    Trusted,
    Refuted,
    Undecided(String),
}

/// Asks as the kernel does, and so checks any proof.
#[track_caller]
fn ask(solver: &Solver, goal: &Goal) -> Verdict {
    match solver.decide(goal) {
        Answer::Proof(proof) => {
            alethe::check(goal, &proof).unwrap_or_else(|error| panic!("{error}: {goal:?}"));
            Verdict::Certified
        }
        Answer::Unchecked => Verdict::Trusted,
        Answer::Refuted => Verdict::Refuted,
        Answer::Undecided(why) => Verdict::Undecided(why),
    }
}

/// The message for a goal that must be undecided, and must say `words`.
#[track_caller]
fn assert_undecided(solver: &Solver, goal: &Goal, words: &str) -> String {
    match ask(solver, goal) {
        Verdict::Undecided(why) if why.contains(words) => why,
        other => panic!("expected undecided with {words:?}, got {other:?}"),
    }
}

/// A shell script in the place of a solver. It notes each of its starts.
struct Mock {
    folder: TempDir,
}

impl Mock {
    /// The script may use `$HERE`, a folder, and `$START`, which counts its starts from 1.
    fn new(script: &str) -> Mock {
        let folder = TempDir::new().unwrap();
        let header = "#!/bin/sh\nHERE=$(dirname \"$0\"); echo $$ >>\"$HERE/starts\"; \
                      START=$(wc -l <\"$HERE/starts\")";
        fs::write(folder.path().join("mock"), format!("{header}\n{script}")).unwrap();
        Mock { folder }
    }

    /// Runs these commands on `check-sat` and on `get-proof`.
    fn answering(check_sat: &str, get_proof: &str) -> Mock {
        Mock::new(&dialogue(check_sat, get_proof))
    }

    fn options(&self) -> Options {
        let script = self.folder.path().join("mock");
        Options { solver_cmd: Some(format!("sh '{}'", script.display())), ..options(Choice::Auto) }
    }

    /// The script as an executable of cvc5, of which more is expected than of a command.
    fn as_cvc5(&self) -> Options {
        let path = self.folder.path().join("mock");
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        Options { solver_path: Some(path), ..options(Choice::Cvc5) }
    }

    /// The lines that the script wrote to this file in its folder.
    fn lines(&self, file: &str) -> Vec<String> {
        let text = fs::read_to_string(self.folder.path().join(file)).unwrap_or_default();
        text.lines().map(String::from).collect()
    }

    fn starts(&self) -> usize {
        self.lines("starts").len()
    }
}

const REAL_CVC5: &str = "cvc5 --lang=smt2 --incremental --proof-format-mode=alethe --dag-thresh=0";

fn dialogue(check_sat: &str, get_proof: &str) -> String {
    format!(
        r#"while read -r line; do case $line in
            '(check-sat)') {check_sat};;
            '(get-proof)') {get_proof};;
            '(echo '*) line=${{line#'(echo '}}; echo "${{line%')'}}";;
        esac; done"#
    )
}
