//! Files, refusals and exit statuses.

use super::build;
use crate::harness::{Run, Sandbox};
use std::os::unix::fs::PermissionsExt;
use std::{env, fs};

/// It takes an induction to show that the two recursive functions are one.
const BEYOND: &str = "\
Definition fine := 1.
Definition beyond (n : nat) :
  (fix f k := match k with 0 => n | S j => f j + j end) = (fix f k := match k with 0 => n | S j => j + f j end)
  := eq_refl.
Definition user := beyond 0.
Module Type T. End T.
Module Functor (X : T). Definition inside := 2. End Functor.
Module Empty. End Empty.
Module Instance := Functor Empty.
";

#[test]
fn what_cannot_be_exported_is_reported_and_the_rest_is_written() {
    let sandbox = Sandbox::new();
    sandbox.write("Input.v", BEYOND);
    let run = sandbox.run(&["export", "Input.v", "--output", "coq"]);
    run.assert_code(3);
    for reason in
        ["`beyond` cannot be exported: no cast", "it uses `beyond`", "`Functor` cannot be exported"]
    {
        assert!(run.stderr.contains(reason), "{run}");
    }
    let text = fs::read_to_string(sandbox.path("coq/Input.v")).unwrap();
    assert!(text.contains("fine") && text.contains("inside") && !text.contains("beyond"), "{text}");
    let run = sandbox.run(&["check", "--confirm", "Input.v"]);
    assert!(run.assert_code(3).stdout.contains(": 2 of 4 declarations"), "{run}");
}

#[test]
fn a_goal_that_was_believed_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("Input.v", "Definition swap n m : n + m = m + n := eq_refl.");
    let run = sandbox.run(&["export", "--unsafe", "--solver", "z3", "Input.v", "--output", "coq"]);
    assert!(run.assert_code(3).stderr.contains("believed under --unsafe"), "{run}");
}

#[test]
fn a_rejected_file_writes_nothing_and_a_source_is_never_overwritten() {
    let sandbox = Sandbox::new();
    sandbox
        .write("Bad.v", "Definition wrong : 0 = 1 := eq_refl.")
        .write("Good.v", "Definition one := 1.");
    sandbox.run(&["export", "Bad.v", "--output", "coq"]).assert_code(1);
    assert!(!sandbox.path("coq").exists());
    assert!(
        sandbox
            .run(&["export", "Good.v", "--output", "."])
            .assert_code(2)
            .stderr
            .contains("is a source")
    );
    assert_eq!(fs::read_to_string(sandbox.path("Good.v")).unwrap(), "Definition one := 1.");
}

#[test]
fn a_project_keeps_its_names_and_folders() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "theories/Base/Logic.v",
        "Parameter W : nat -> Set. Definition turn n (w : W (n + 1)) : W (S n) := w.",
    );
    let main = "From Project Require Import Base.Logic.
        Definition zero n (h :^r n + n = 0) (w : W (n + 1)) : W 1 := turn n w.";
    sandbox.write("theories/Main.v", main);
    sandbox
        .run(&["export", "-Q", "theories", "Project", "theories", "--output", "coq"])
        .assert_code(0);
    build(&sandbox);
    sandbox.write(
        "Use.v",
        "From Project Require Main. Check Project.Main.zero. Check Project.Base.Logic.turn.",
    );
    Run::of(sandbox.program("coqc").args(["-R", "coq", "Project", "Use.v"]), "").assert_code(0);
}

#[test]
fn a_refusal_by_coq_is_loud_and_keeps_the_files() {
    let sandbox = Sandbox::new();
    sandbox.write("Input.v", "Definition one := 1.");
    let confirm = |path: String| {
        let mut command =
            sandbox.command(&["check", "--confirm", "--solver", "builtin", "Input.v"]);
        Run::of(command.env("PATH", path).env("TMPDIR", sandbox.path("")), "")
    };
    let folder = sandbox.path("bin").display().to_string();
    assert!(confirm(folder.clone()).assert_code(2).stderr.contains("needs `coqc`"));

    sandbox.write(
        "bin/coqc",
        "#!/bin/sh\n[ $1 = -print-version ] && exit\necho 'Error: no.' >&2\nexit 1\n",
    );
    fs::set_permissions(sandbox.path("bin/coqc"), fs::Permissions::from_mode(0o755)).unwrap();
    let run = confirm(format!("{folder}:{}", env::var("PATH").unwrap()));
    assert!(
        run.assert_code(3).stderr.contains("COQ REFUSES") && run.stderr.contains("Error: no."),
        "{run}"
    );
    let kept =
        run.stderr.split("kept in ").nth(1).and_then(|it| it.lines().next()?.strip_suffix('.'));
    assert!(fs::exists(format!("{}/Input.v", kept.unwrap())).unwrap());
}
