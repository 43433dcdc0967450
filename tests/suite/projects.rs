//! Developments of several files.

use crate::harness::{Run, Sandbox, check_with};

const BASE: &str = "Definition one := 1.";

fn user(require: &str) -> String {
    format!("{require}\nDefinition two : one + one = 2 := eq_refl.")
}

fn check(sandbox: &Sandbox, arguments: &[&str]) -> Run {
    sandbox.run(&[&["check", "--json", "--solver", "builtin"], arguments].concat())
}

#[test]
fn a_folder_is_checked_in_dependency_order_and_each_file_once() {
    let sandbox = Sandbox::new();
    sandbox
        .write("src/A.v", "Require Import B C.\nCheck (eq_refl : b = c).")
        .write("src/B.v", "Require Import Z. Definition b := z.")
        .write("src/C.v", "Require Z. Definition c := Z.z.")
        .write("src/Z.v", "Parameter z : nat.\n\nCheck z.");
    let run = check(&sandbox, &["src", "src/B.v"]);
    let lines: Vec<_> = run.assert_accepted().diagnostics("info").iter().map(|d| d.0).collect();
    assert_eq!(lines, [3, 2]);
    assert_eq!(run.json()["files"], 4);
}

#[test]
fn q_needs_the_prefix_and_r_does_not() {
    for (flag, require, code) in [
        ("-Q", "Require Import Lib.Deep.Base.", 0),
        ("-Q", "From Lib Require Import Deep.Base.", 0),
        ("-Q", "From Lib Require Import Base.", 0),
        ("-Q", "Require Import Base.", 1),
        ("-R", "Require Import Base.", 0),
        ("-R", "Require Import Deep.Base.", 0),
        ("-R", "From Other Require Import Base.", 1),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("lib/Deep/Base.v", BASE).write("Main.v", user(require));
        check(&sandbox, &[flag, "lib", "Lib", "Main.v"]).assert_code(code);
    }
}

#[test]
fn the_nearest_project_file_applies() {
    let sandbox = Sandbox::new();
    sandbox
        .write("p/_CoqProject", "# -Q gone Lib\r\n-arg -w -Q \"my theories\" Lib # ours\r\n")
        .write("p/my theories/Base.v", BASE)
        .write("p/tests/Main.v", user("From Lib Require Import Base."));
    check(&sandbox, &["p/tests/Main.v"]).assert_accepted();
}

#[test]
fn a_file_named_like_a_library_module_can_require_it() {
    let sandbox = Sandbox::new();
    sandbox.write("List.v", "Require Import List. Check rev.");
    check(&sandbox, &["List.v"]).assert_accepted();
}

#[test]
fn cycles_missing_files_and_ambiguous_names_are_explained() {
    let sandbox = Sandbox::new();
    sandbox
        .write("A.v", "Require B.")
        .write("B.v", "Require A.")
        .write("Lost.v", "(* Require A. *)\nRequire Nowhere.")
        .write("Vague.v", "Require Base.")
        .write("lib/x/Base.v", BASE)
        .write("lib/y/Base.v", BASE);
    check(&sandbox, &["A.v"]).assert_rejected("cycle: B.v requires A.v, which requires B.v");
    check(&sandbox, &["Lost.v"]).assert_rejected("Cannot find the module `Nowhere`");
    check(&sandbox, &["-R", "lib", "L", "Vague.v"]).assert_rejected("lib/x/Base.v or lib/y/Base.v");
    sandbox.run(&["dep", "A.v"]).assert_code(1);
}

#[test]
fn an_error_in_a_required_file_is_an_error_of_the_whole() {
    let sandbox = Sandbox::new();
    sandbox.write("Bad.v", "Lemma no : False. Proof. exact I. Qed.");
    sandbox.write("Main.v", "Require Import Bad. Definition f : False := no.");
    let run = check(&sandbox, &["Main.v"]);
    assert_eq!(run.assert_code(1).json()["diagnostics"][0]["file"], "Bad.v");
}

#[test]
fn universes_of_two_files_must_agree() {
    let sandbox = Sandbox::new();
    sandbox
        .write("U.v", "Definition S := Type. Definition T := Type.")
        .write("A.v", "Require Import U. Lemma a : T. Proof. exact S. Qed.")
        .write("B.v", "Require Import U. Lemma b : S. Proof. exact T. Qed.")
        .write("Both.v", "Require A B.");
    for jobs in ["1", "3"] {
        check(&sandbox, &["--jobs", jobs, "A.v", "B.v"]).assert_accepted();
        check(&sandbox, &["--jobs", jobs, "Both.v"]).assert_rejected("niverse");
    }
}

#[test]
fn the_report_does_not_depend_on_the_number_of_jobs() {
    let sandbox = Sandbox::new();
    for file in 0..6 {
        let lemma = |n| format!("Lemma l{n} x : x + {n} = {n} + x. Proof. reflexivity. Qed.\n");
        let lemmas: String = (file..file + 10).map(lemma).collect();
        sandbox.write(&format!("F{file}.v"), lemmas + "Check 0.\nCheck 0 : bool.");
    }
    let [one, many] = ["1", "4"].map(|jobs| check(&sandbox, &["--jobs", jobs, "."]));
    assert_eq!(one.assert_code(1).json(), many.json());
}

#[test]
fn a_proof_that_only_the_kernel_refuses_is_reported_alike_in_parallel() {
    let source = "Definition T := Type.\nLemma bad : T. Proof. exact T. Qed.\nCheck 0.";
    let [one, many] = ["1", "4"].map(|jobs| check_with(&["--jobs", jobs], source));
    assert_eq!(one.assert_rejected("niverse").json(), many.json());
}

#[test]
fn dep_prints_rules_for_make() {
    let sandbox = Sandbox::new();
    sandbox.write("my src/Base.v", BASE);
    sandbox.write("my src/Main.v", user("Require Import Arith Base."));
    let rules =
        "my\\ src/Base.ok: my\\ src/Base.v\nmy\\ src/Main.ok: my\\ src/Main.v my\\ src/Base.ok\n";
    assert_eq!(sandbox.run(&["dep", "my src"]).assert_code(0).stdout, rules);
}

#[test]
fn pipes_and_links_in_a_folder_do_not_hold_up_the_check() {
    let sandbox = Sandbox::new();
    sandbox.write("A.v", "Definition a := 1.");
    Run::of(sandbox.program("sh").args(["-c", "mkfifo pipe.v && ln -s . loop"]), "").assert_code(0);
    assert_eq!(check(&sandbox, &["."]).assert_accepted().json()["files"], 1);
}

#[test]
fn files_that_start_alike_share_nothing_else() {
    let sandbox = Sandbox::new();
    sandbox.write("A.v", "Definition x := 1. Definition f (n : nat) := n.");
    sandbox.write("B.v", "Definition x := 2.");
    sandbox.write("Chain.v", "Require Import A. Require B. Definition y := x.");
    sandbox.write("Marks.v", "Require A. Arguments A.f {n}. Require B.");
    let headers = [
        ("Require Import A. Require B.", "Check eq_refl : x = 1."),
        ("Require Import A B.", "Check eq_refl : x = 2."),
        ("Require Import B A.", "Check eq_refl : x = 1."),
        ("Require A B.", "Fail Check x. Check A.f 0."),
        ("Require A. Definition z := 0. Require B.", "Check z."),
        ("Require A B.", "Fail Check z."),
        ("Require A. Import A. Require B.", "Check eq_refl : x = 1. Fail Check Chain.y."),
        ("Require Chain.", "Fail Check x. Check eq_refl : Chain.y = A.x. Check B.x."),
        ("Require Marks.", "Check A.f (n := 0). Check B.x."),
    ];
    for (number, (header, rest)) in headers.iter().cycle().take(2 * headers.len()).enumerate() {
        sandbox.write(&format!("User{number}.v"), format!("{header} {rest}"));
    }
    for jobs in ["1", "2"] {
        check(&sandbox, &["--jobs", jobs, "."]).assert_accepted();
    }
}

#[test]
fn a_query_sees_the_universes_of_the_proofs_before_it() {
    let sandbox = Sandbox::new();
    let proof = "Definition U := Type. Definition V := Type.
        Lemma l : True. Proof. exact (let x : V := U in I). Qed.";
    let inner = "Lemma m : True. Proof. exact (let x : V := W in I). Qed.";
    for (query, code) in [
        ("Check V : U.", 1),
        ("Fail Definition d : U := V.", 0),
        ("Module Type T. Check l. End T. Fail Check V : U.", 0),
        (&format!("Definition W := Type. Module Type T. {inner} End T. Fail Check V : W."), 1),
    ] {
        sandbox.write("A.v", format!("{proof} {query}"));
        for jobs in ["1", "2"] {
            check(&sandbox, &["--jobs", jobs, "A.v"]).assert_code(code);
        }
    }
}

#[test]
fn a_signature_keeps_the_files_that_it_required() {
    let sandbox = Sandbox::new();
    sandbox.write("Spec.v", "Definition claim := True.");
    sandbox.write("Sig.v", "Module Type T. Require Spec. Axiom a : Spec.claim. End T.");
    sandbox.write("Use.v", "Require Sig. Module M <: Sig.T. Definition a := I. End M.");
    check(&sandbox, &["Use.v"]).assert_accepted();
}
