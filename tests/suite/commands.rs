//! Declarations, sections, modules, queries, and going on after an error.

use crate::harness::{Run, Sandbox, check, check_with, coqc, sources};

/// The answers to the queries of an accepted source, each on one line.
#[track_caller]
fn answers(run: &Run) -> Vec<String> {
    let one_line = |(_, text): (u64, String)| text.split_whitespace().collect::<Vec<_>>().join(" ");
    run.assert_accepted().diagnostics("info").into_iter().map(one_line).collect()
}

#[track_caller]
fn error_lines(source: &str) -> Vec<u64> {
    let errors = check(source).assert_code(1).diagnostics("error");
    errors.into_iter().map(|(line, _)| line).collect()
}

#[test]
fn commands_mean_what_they_mean_to_coq() {
    for source in sources("tests/commands") {
        coqc(&source).assert_code(0);
        check_with(&["--solver", "none"], &source).assert_accepted();
        check(&source).assert_accepted();
    }
}

#[test]
fn only_the_restricted_hypotheses_that_are_needed_are_discharged() {
    let source = "Section S.
        Variables a b c d : nat.
        Hypotheses (first :^r a = b) (idle :^r d = 0) (second :^r b = c).
        Definition none : a + 0 = a := eq_refl.
        Definition one : a = b := eq_refl.
        Lemma two : a = c. Proof. reflexivity. Qed.
        Definition indirect := one.
        Inductive witnessed : a = b -> Prop := witness : witnessed eq_refl.
        Fail Definition wrong : a = d := eq_refl.
        End S.
        Check none : forall a, a + 0 = a.
        Check one : forall a b, a = b ->^r a = b.
        Check two : forall a b c, a = b ->^r b = c ->^r a = c.
        Check indirect : forall a b, a = b ->^r a = b.
        Check witnessed : forall a b, a = b ->^r a = b -> Prop.";
    for solver in ["builtin", "cvc5", "z3"] {
        check_with(&["--solver", solver], source).assert_accepted();
    }
}

#[test]
fn a_restricted_field_is_known_in_a_match() {
    check(
        "Inductive halved (n : nat) : Set := half (k : nat) (h :^r n = k + k).
         Check halved_ind.
         Record twin := { one : nat; other : nat; alike :^r one = other }.
         Check alike : forall t, one t = other t.",
    )
    .assert_accepted();
}

#[test]
fn an_axiom_cannot_be_restricted() {
    check("Hypothesis h :^r 0 = 1.").assert_rejected("hypothesis of a section");
}

#[test]
fn the_checks_of_the_kernel_cannot_be_switched_off() {
    check("Unset Guard Checking.").assert_rejected("does not support");
}

#[test]
fn what_is_left_open_is_an_error() {
    check("Lemma l : False. Proof.").assert_rejected("`l` is not finished");
    check("Section S. Variable h : False.").assert_rejected("`S` is never closed");
    check("Module M.").assert_rejected("`M` is never closed");
    assert_eq!(error_lines("Lemma l : False.\nLemma m : True. exact I. Qed."), [1]);
}

#[test]
fn one_mistake_gives_one_error() {
    let uses = "\nLemma user : f = f. Proof. - reflexivity. Qed.\nCheck user.";
    for mistake in [
        "Definition f : nat := true.",
        "Definition f := ).",
        "Inductive f := c : nat.",
        "Lemma f : missing. Proof. intros. Fail idtac. Check x. { auto. } Qed.",
        "Lemma f : False. Proof. exact I. apply x. Qed.",
        "Lemma f : False. Proof. exact ). apply x. Qed.",
        "Definition f : nat. Proof. exact I. Defined.",
        "Definition f := 1. Canonical i : nat. Proof. exact 1. Qed.",
        "Definition f := 1. Module Type T (X : Missing). Parameter x : nat. End T.",
        "Definition f := 1. Definition f := true. Check f : nat.",
        "Require Import Missing Bool. Definition f := eqb true true. Check from_missing.",
        "CoInductive s := f : s.",
    ] {
        let lines = error_lines(&format!("{mistake}{uses}"));
        assert!(lines.iter().all(|line| *line == 1), "{mistake}");
        assert!(lines.len() == 1 || mistake.contains("Check x"), "{mistake}");
    }
}

#[test]
fn later_mistakes_are_still_found() {
    let source = "Lemma a : 0 = 1. Proof. reflexivity. Qed.
        Lemma b : 1 = 0. Proof. symmetry. exact a. Qed.
        Lemma c : 2 = 0. Proof. exact a. Qed.";
    assert_eq!(error_lines(source), [1, 3]);
}

#[test]
fn fail_does_not_succeed_on_a_limit() {
    let source = "Fail Check eq_refl : Nat.even (Nat.pow 2 40) = true.";
    check_with(&["--solver", "none", "--max-steps", "10000"], source).assert_code(3);
}

#[test]
fn assumptions_are_found_through_every_dependency() {
    let run = check(
        "Axiom hidden : nat. Axiom unused : False.
         Lemma postponed : hidden = 0. Admitted.
         Inductive holder := hold : postponed = postponed -> holder.
         Lemma user : holder -> True. Proof. trivial. Qed.
         Print Assumptions user. Print Assumptions plus_n_O.",
    );
    let axioms = "Axioms: hidden : nat postponed : hidden = 0 (* admitted *)";
    assert_eq!(answers(&run), [axioms, "Closed under the global context"]);
    assert!(run.diagnostics("warning")[0].1.contains("`postponed` is admitted"));
}

#[test]
fn trust_in_the_solver_is_shown_across_files() {
    let sandbox = Sandbox::new();
    sandbox.write("A.v", "Lemma swap n : n + 1 = 1 + n. Proof. exact eq_refl. Qed.");
    sandbox.write("B.v", "Require A. Definition user := A.swap 2. Print Assumptions user.");
    let run = |flags: &[&str]| {
        sandbox.run(&[&["check", "--json", "--solver", "z3", "."], flags].concat())
    };
    assert!(answers(&run(&["--unsafe"]))[0].ends_with("(--unsafe): A.swap"));
    assert_eq!(answers(&run(&[])), ["Closed under the global context"]);
}

#[test]
fn queries_answer_in_the_user_s_notation() {
    let run = check(
        "Definition twice {A} (f : A -> A) x := f (f x).
         Check twice S. Compute twice S 1. Print twice. About twice. Locate twice. Print option.
         Goal forall k, k <= k. intros k. Check S k. Show. Abort.",
    );
    let expected = [
        "twice S : nat -> nat",
        "= 3 : nat",
        "twice = fun (A : Type) (f : A -> A) (x : A) => f (f x) \
         : forall A : Type, (A -> A) -> A -> A Arguments twice {A}",
        "twice : forall A : Type, (A -> A) -> A -> A Arguments twice {A} \
         twice is transparent Expands to: Constant input.twice",
        "Constant input.twice",
        "Inductive option (A : Type) : Type := | Some : A -> option A | None : option A.",
        "S k : nat",
        "1 goal k : nat ============================ k <= k",
    ];
    assert_eq!(answers(&run), expected);
}

#[test]
fn search_takes_names_patterns_and_words() {
    let run = check(
        "Parameter f : nat -> nat -> nat.
         Axiom f_same : forall n, f n n = n.
         Axiom f_zero : forall n, f n 0 = 0.
         Search f. Search (f ?a ?a). Search f \"zero\". Search f -(f _ 0). Search f \"+\".",
    );
    let (same, zero) = ("f_same : forall n : nat, f n n = n", "f_zero : forall n : nat, f n 0 = 0");
    assert_eq!(answers(&run), [&format!("{same} {zero}"), same, zero, same, "Nothing was found."]);
}

#[test]
fn an_unknown_name_comes_with_advice() {
    check("Check lenght.").assert_rejected("Did you mean `length`?");
    check("Module M. Definition x := 1. End M. Check x.").assert_rejected("`Import M.`");
    check("Check Forall.").assert_rejected("`Require Import List.`");
}

#[test]
fn a_module_type_assumes_nothing() {
    let source = "Module Type T. Axiom bad : False. End T.
                  Module F (X : T). Definition worse := X.bad. End F.";
    assert_eq!(check(source).assert_accepted().json()["assumptions"], serde_json::json!([]));
    for escape in
        ["Module M := F T.", "Module M. End M. Module N := F M.", "Import F.", "Check F.X.bad."]
    {
        check(&format!("{source} {escape}")).assert_code(1);
    }
    let included = check(&format!("{source} Include T. Print Assumptions bad."));
    assert_eq!(included.json()["assumptions"].as_array().unwrap().len(), 1);
}

#[test]
fn a_command_that_changes_no_meaning_is_skipped_with_a_warning() {
    let run = check("Extraction Language OCaml. Recursive Extraction plus. Print Ltac t. Check 1.");
    assert_eq!(run.assert_accepted().diagnostics("warning").len(), 3);
}

#[test]
fn a_missing_full_stop_spares_the_next_command() {
    assert_eq!(error_lines("Definition a := 1\nDefinition b := 2.\nCheck b."), [2]);
    check("Lemma l : forall P : Prop, P -> id P\nProof. auto. Qed.").assert_rejected("full stop");
}

#[test]
fn a_proof_that_is_cut_off_is_never_assumed_in_silence() {
    let templates = "Module Type Sectioned. Section S. End S. End Sectioned.
        Module Type Proving. Lemma t : True. Proof. exact I. Qed. End Proving.
        Module Empty. End Empty.
        Module F (X : Sectioned). Goal True. exact I. Qed. End F.";
    for cut in ["Include Sectioned", "Include Proving", "Include F Empty", "Module M := F Empty"] {
        for statement in ["Theorem", "Definition"] {
            let rest = "Definition absurd : 0 = 1 := match bad with end.";
            let source = format!("{templates}\n{statement} bad : False.\n{cut}.\n{rest}");
            assert_eq!(error_lines(&source), [5], "{source}");
        }
    }
}

#[test]
fn the_axioms_of_the_library_are_listed_where_they_are_used() {
    let assumptions = |rest: &str| {
        let run = check(&format!("Require Import Classical FunctionalExtensionality. {rest}"));
        run.assert_accepted().json()["assumptions"].to_string()
    };
    assert_eq!(assumptions("Definition unrelated := 0. Check classic."), "[]");
    let classic = r#"["Coq.Logic.Classical.classic"]"#;
    assert_eq!(assumptions("Definition direct := classic True."), classic);
    assert_eq!(assumptions("Goal forall P, ~ ~ P -> P. exact NNPP. Qed."), classic);
    assert_eq!(assumptions("Section S. Let c := NNPP. Definition d := c. End S."), classic);
    assert_eq!(assumptions("Inductive t := c (h : classic True = classic True)."), classic);
}

#[test]
fn an_induction_principle_serves_in_any_file_and_mode() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "A.v",
        "Inductive t : nat -> Set := z : t 0 | s n m : t (n + m) -> t (S n).
         Inductive u : Set := c n m (v : t (n + m)) (P : t (m + n) -> Prop) : P v -> u.",
    );
    let user = "Require Import A. Definition one := t_ind. Definition other := u_rec.";
    sandbox.write("B.v", user).write("C.v", format!("{user} Require B. Check B.one = one."));
    sandbox.run(&["check", "."]).assert_code(0);
    sandbox.run(&["check", "--unsafe", "--solver", "z3", "."]).assert_code(0);
}

#[test]
fn no_command_is_swallowed_by_text_that_is_passed_over() {
    let bad = "Definition bad : False := I";
    for source in [
        format!("Test Printing All\n{bad}."),
        format!("#[ {bad} ] Check I."),
        format!("Goal True. Proof using {bad}. exact I. Qed."),
    ] {
        check(&source).assert_code(1);
    }
}

#[test]
fn a_fit_that_believes_the_solver_is_listed() {
    let source = "Parameter v : nat -> Set.
        Module Type T. Parameter f : forall n m, v (n + m) -> v (m + n). End T.
        Module M <: T. Definition f n m (x : v (n + m)) := x. End M.";
    let run = check_with(&["--unsafe", "--solver", "z3"], source);
    assert_eq!(run.assert_accepted().json()["unchecked"].to_string(), r#"["f"]"#);
}

#[test]
fn a_signature_means_what_it_meant_at_the_start_of_the_module() {
    let before = "Module Type S. Axiom bad : False. End S. Module Type E. End E.
        Module Lib. Module Type S. End S. End Lib.";
    for module in [
        "Module F (X : E) <: S. Import Lib. End F.",
        "Module Import M <: S. Module Type S. End S. End M.",
    ] {
        assert_eq!(error_lines(&format!("{before}\n{module}")), [3]);
    }
    let weaker = "Unset Elimination Schemes. Module Type T. Inductive t : Set := a | b. End T.
        Module M <: T. Inductive t : Prop := a | b. End M.";
    assert_eq!(error_lines(weaker), [2]);
}

#[test]
fn a_parameter_is_replaced_also_where_a_nested_functor_exports_it() {
    let run = check(
        "Module Type Empty. End Empty. Module Nothing. End Nothing.
         Module Type T. Axiom a : False. #[export] Hint Resolve a : given. End T.
         Module Outer (X : T). Module Inner (Y : Empty). Export X. End Inner. End Outer.
         Module Real. Axiom a : False. End Real.
         Module Halfway := Outer Real. Module Import Whole := Halfway.Inner Nothing.
         Definition hinted : False. Proof. auto with given. Defined.
         Check eq_refl : hinted = Real.a.",
    );
    assert_eq!(run.assert_accepted().json()["assumptions"].to_string(), r#"["Real.a"]"#);
}
