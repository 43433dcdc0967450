//! `ccic export` and `ccic check --confirm`, judged by Coq.

mod command_line;
mod generated;
mod meaning;

use crate::harness::{Run, Sandbox, repository};
use std::fs;

/// Has Coq confirm every declaration of the files that these paths name.
#[track_caller]
fn assert_confirmed(sandbox: &Sandbox, paths: &[&str]) {
    let run =
        sandbox.run(&[&["check", "--confirm", "--json", "--solver", "builtin"], paths].concat());
    let report = run.assert_code(0).json();
    assert_eq!(report["confirmed"], report["declarations"]);
    assert_ne!(report["confirmed"], 0);
}

/// The `.v` files of some folders as the modules of one file, which spares Coq many starts.
fn as_modules(folders: &[&str]) -> String {
    let entries = folders.iter().flat_map(|folder| fs::read_dir(repository(folder)).unwrap());
    let modules = entries.map(|entry| entry.unwrap().path()).filter_map(|path| {
        let name = path.file_name()?.to_str()?.strip_suffix(".v")?;
        Some(format!("Module Of_{name}.\n{}\nEnd Of_{name}.\n", fs::read_to_string(&path).unwrap()))
    });
    modules.collect()
}

/// Builds the export in `coq`, as the manual says.
#[track_caller]
fn build(sandbox: &Sandbox) -> Run {
    let script = "cd coq && coq_makefile -f _CoqProject -o Makefile && make";
    let run = Run::of(sandbox.program("sh").args(["-c", script]), "");
    run.assert_code(0);
    run
}

#[test]
fn coq_confirms_the_examples_and_the_samples() {
    let sandbox = Sandbox::new();
    let folders =
        ["tests/acceptance/theory", "tests/acceptance/calculus", "tests/acceptance/stable"];
    sandbox.write("Samples.v", as_modules(&folders));
    sandbox.write("Shapes.v", include_str!("shapes.v"));
    assert_confirmed(
        &sandbox,
        &["Samples.v", "Shapes.v", repository("examples").to_str().unwrap()],
    );
}

#[test]
fn coq_confirms_the_samples_with_laws() {
    assert_confirmed(&Sandbox::new(), &[repository("tests/acceptance/laws").to_str().unwrap()]);
}

#[test]
fn coq_confirms_the_library_and_has_what_is_left_to_it() {
    let sandbox = Sandbox::new();
    let mut script = sandbox.program(repository("scripts/agreed.py").to_str().unwrap());
    let run = Run::of(script.args(["--check", env!("CARGO_BIN_EXE_ccic")]), "");
    assert!(!run.assert_code(0).stdout.contains("left out"), "{run}");
}
