//! A text has Coq's meaning or gets a warning, all of it is read, and the verdict depends on
//! nothing else.

use crate::harness::{Run, Sandbox, check, coqc, repository, sources};
use serde_json::json;

/// `ccic check` in a folder of `tests/acceptance/verdicts`.
fn check_in(folder: &str, arguments: &[&str]) -> Run {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["check", "--json", "--solver", "builtin"]);
    command.args(arguments).current_dir(repository("tests/acceptance/verdicts").join(folder));
    Run::of(&mut command, "")
}

#[track_caller]
fn assert_warns(run: &Run, words: &str) {
    let warnings = run.assert_accepted().diagnostics("warning");
    assert!(warnings.len() == 1 && warnings[0].1.contains(words), "{run}");
}

#[track_caller]
fn assert_silent(run: &Run) {
    assert!(run.assert_accepted().diagnostics("warning").is_empty(), "{run}");
}

#[test]
fn what_coq_rejects_is_rejected() {
    for (file, words) in [
        ("check_with_hole.v", "recursive"),
        ("dead_branch_unchecked.v", "The term `true`"),
        ("instance_choice.v", "eq_refl"),
        ("ltac_qualifier.v", "eq_refl"),
        ("missing_stop_swallows.v", "Expected `.`"),
        ("notation_pattern_capture.v", "eq_refl"),
    ] {
        check_in(".", &[file]).assert_rejected(words);
        let path = repository("tests/acceptance/verdicts").join(file);
        coqc(&std::fs::read_to_string(path).unwrap()).assert_code(1);
    }
}

#[test]
fn texts_mean_what_they_mean_in_coq() {
    for source in sources("tests/meaning") {
        coqc(&source).assert_code(0);
        assert_silent(&check(&source));
    }
}

#[test]
fn no_command_swallows_the_next() {
    let start =
        "Require Extraction. Class C (A : Type) := c : A. Definition f := 1. Ltac t := idtac.";
    let skipped = [
        "Print Scopes",
        "Print Scope nat_scope",
        "Print HintDb core",
        "Print Hint f",
        "Print Ltac t",
        "Print Instances C",
        "Print Visibility",
        "Print All",
        "Locate Ltac t",
        "Extraction f",
        "Recursive Extraction f C",
        "Extraction Inline f",
        "Extraction Language OCaml",
        "Extraction Blacklist List String",
        "Extract Constant f => \"1\"",
        "Extract Inductive bool => \"bool\" [ \"true\" \"false\" ]",
        "Typeclasses Opaque f",
        "Typeclasses eauto := 3",
        "Strategy opaque [f] 2 [c]",
        "Register f as a.b",
        "Hint Mode C + : typeclass_instances",
        "Hint Opaque f : core",
        "Add Printing Let prod",
        "Print f",
        "Print Term f",
        "Locate f",
        "Arguments f : simpl never",
        "Generalizable All Variables",
    ];
    let whole = format!("{start}\n{}.", skipped.join(".\n"));
    coqc(&whole).assert_code(0);
    check(&whole).assert_accepted();
    for next in ["Example bad : f = 2 := eq_refl", "Check nonesuch", "Fail Check f", "Qed"] {
        let lines: String = skipped.iter().map(|command| format!("\n{command} {next}.")).collect();
        let run = check(&format!("{start}{lines}"));
        assert_eq!(run.diagnostics("error").len(), skipped.len(), "{run}");
    }
    check("Goal True. Proof using\nfail. exact I. Qed.").assert_rejected("not a section variable");
    check("#[local Example bad : 1 = 2 := eq_refl ] Check 1.").assert_rejected("Expected `]`");
    check("Set Foo Axiom. Check 1.").assert_rejected("Expected `.`");
    check("Goal True. exact I. 2: Qed.").assert_rejected("goal selector");
}

#[test]
fn an_aborted_statement_is_checked() {
    let statement = "forall p : True \\/ True, let T := Type in (T : T) = T";
    check(&format!("Goal {statement}. Abort.")).assert_code(1);
}

#[test]
fn what_differs_from_coq_gets_a_warning() {
    for (source, words) in [
        ("Ltac t := nonesuch.", "Nothing is named `nonesuch`"),
        ("Ltac t := intro h; apply h, nonesuch.", "Nothing is named `nonesuch`"),
        ("Ltac t := simpl in H.", "Nothing is named `H`"),
        ("Hint Extern 1 (?x = _) => apply (nonesuch x) : core.", "Nothing is named `nonesuch`"),
        ("Goal True. try nonesuch. exact I. Qed.", "no tactic `nonesuch`"),
        ("Ltac t := fail. Ltac t := idtac.", "read as `::=`"),
        ("Ltac split := idtac.", "built-in"),
        ("Hint Resolve I : typeclass_instances.", "ignores this hint"),
        ("Definition f `(x : A) := x.", "Generalizable Variables A"),
        ("Polymorphic Definition f := 1.", "ignores `Polymorphic`"),
        ("Goal 0 = 1 -> False. intro e. simple inversion e. Qed.", "ignores `simple`"),
        ("#[nonesuch(a = \"b\")] Definition f := 1.", "ignores `nonesuch"),
        ("Fail Program Definition f : {n | n = 0} := 0.", "may fail only"),
        ("Section S. Variable h : True. Goal True. Proof using. exact h. Qed. End S.", "uses `h`"),
        (
            "Module Type T. Parameter n : nat. End T. Module F (X : T). Include X. End F.",
            "implicit arguments",
        ),
        (
            "Class C := c : nat. Instance last : C | 9 := 0. Instance loop `{C} : C := 1. Check c.",
            "long chain",
        ),
    ] {
        assert_warns(&check(source), words);
    }
    assert_silent(&check("Generalizable Variables A. Definition f `(x : A1) := x."));
}

#[test]
fn a_text_that_only_types_can_read_is_still_accepted() {
    assert_silent(&check(
        "Module M. Inductive t := z | p (a b : t). Declare Scope s. Delimit Scope s with s.
           Bind Scope s with t. Notation \"a + b\" := (p a b) : s. End M.
         Import M.
         Definition f : t -> t := fun x => match x with a + b => b + a | z => z end.
         Definition g : Set. Proof. exact (nat * nat). Defined.
         Check fun x : nat * bool => match x with (n : nat, _) => n end.",
    ));
}

#[test]
fn a_guessed_split_gets_a_warning() {
    assert_warns(&check_in(".", &["deleted_cast_changes_meaning.v"]), "is a guess");
    let with = |text: &str| {
        check(&format!(
            "Inductive vec (n : nat) : Set := . Inductive path (l : list nat) : Set := .
             Parameters (n m : nat) (x y : list nat).
             Parameter front : forall {{a b}}, vec (a + b) -> vec a.
             Parameter start : forall {{a b}}, path (a ++ b) -> path a.
             {text}"
        ))
    };
    for guessed in [
        "Definition f (v : vec (n + m)) (w : vec m) := front v = w.",
        "Definition f (p : path (x ++ y)) (q : path nil) := start p = q.",
        "Definition f k (e :^r k = n + m) (v : vec k) := front v.",
    ] {
        assert_warns(&with(guessed), "is a guess");
    }
    for settled in [
        "Definition f (v : vec (n + m)) := front v.",
        "Definition f (v : vec (n + m)) (w : vec n) := front v = w.",
        "Definition f (v : vec (n + m)) : vec m := front v.",
        "Definition f (v : vec (n + m)) (w : vec m) := front (a := m) v = w.",
        "Definition f (v : vec 5) (w : vec 2) := front v = w.",
        "Definition f (p : path (x ++ y)) := start p.",
    ] {
        assert_silent(&with(settled));
    }
}

#[test]
fn the_number_of_jobs_changes_nothing() {
    let [one, two] = ["-j1", "-j2"]
        .map(|jobs| check_in(".", &["jobs_change_verdict.v", "--max-time", "1", jobs]));
    assert_eq!(one.assert_code(1).json()["diagnostics"], two.assert_code(1).json()["diagnostics"]);
}

#[test]
fn the_order_of_arguments_changes_nothing() {
    for arguments in [["x", "y", "z"], ["y", "x", "z"]] {
        check_in("argument_order", &arguments).assert_rejected("may mean x/K.v or y/K.v");
    }
    let sandbox = Sandbox::new();
    sandbox.write("a.v", "Check nonesuch.").write("b.v", "Goal True. repeat pose 1. Qed.");
    let run = |files: [&str; 2]| {
        sandbox.run(&["check", "--json", "--max-steps", "99999", files[0], files[1]])
    };
    assert_eq!(
        run(["a.v", "b.v"]).assert_code(1).stdout,
        run(["b.v", "a.v"]).assert_code(1).stdout
    );
}

#[test]
fn the_last_mapping_wins() {
    check_in("two_mappings", &["U.v"]).assert_rejected("eq_refl");
    check_in("two_mappings", &["U.v", "-Q", "b", "P", "-Q", "a", "P"]).assert_accepted();
}

#[test]
fn a_file_is_known_by_the_name_that_requires_it() {
    for input in ["Main.v", "."] {
        check_in("same_stem", &[input]).assert_accepted();
    }
    let sandbox = Sandbox::new();
    for folder in ["a", "b"] {
        sandbox.write(&format!("{folder}/Util.v"), "Axiom k : nat.");
        sandbox.write(&format!("{folder}/User.v"), "Require Util. Check Util.k.");
    }
    let run = sandbox.run(&["check", "--json", "."]);
    assert_eq!(run.assert_accepted().json()["assumptions"], json!(["a.Util.k", "b.Util.k"]));
}

#[test]
fn the_assumptions_of_a_functor_are_listed() {
    let run = check_in(".", &["functor_assumptions_unlisted.v"]);
    assert_eq!(run.assert_accepted().json()["assumptions"], json!(["F.bad", "F.worse"]));
    let run = check(
        "Module Type T. Parameter n : nat. End T. Module X. Definition n := 0. End X.
         Module F (Y : T). Module Inner. Axiom a : Y.n = 1. End Inner. End F. Module M := F X.",
    );
    assert_eq!(run.assert_accepted().json()["assumptions"], json!(["F.Inner.a", "M.Inner.a"]));
}
