//! Laws in conversion: the library's, the user's own, and what the kernel does with an instance.

mod expression;
pub mod identities;
mod own;

use crate::harness::{check_with, sources};

#[test]
fn the_samples_are_accepted_on_certificates() {
    let samples = ["laws", "identities"].map(|it| sources(&format!("tests/acceptance/{it}")));
    for (source, solver) in samples.concat().iter().flat_map(|it| [(it, "builtin"), (it, "z3")]) {
        let run = check_with(&["--solver", solver, "--timeout", "60"], source);
        let summary = run.assert_accepted().json();
        assert!(summary["certified"].as_u64() > Some(0) && summary["trusted"] == 0, "{run}");
    }
}
