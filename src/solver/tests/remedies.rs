//! Faults that go away when the solver is asked in another way.

use super::faults::{assert_fault, hard_goal, kept_query};
use super::*;
use crate::reconstruct::Query;

const FINE: &str = "--proof-granularity=theory-rewrite";

#[test]
fn known_faults_of_cvc5_are_retried_with_another_flag() {
    let aborts = "echo 'cyclic proof!' >&2; kill -ABRT $$";
    let refuses = r#"echo '(error "try --proof-alethe-experimental")'; sleep 1000"#;
    for (fault, flag, starts) in [
        (aborts, "--proof-granularity=theory-rewrite", 4),
        (refuses, "--proof-alethe-experimental", 2),
    ] {
        let mock = Mock::new(&format!("[ \"$1\" = {flag} ] && exec {REAL_CVC5}\n{fault}"));
        let solver = start(&mock.options());
        assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
        assert_eq!(ask(&solver, &shifted(1, 1)), Verdict::Certified);
        assert_eq!(mock.starts(), starts);
    }
    let mock = Mock::new(aborts);
    assert_fault(&mock, "cyclic proof!");
    assert_eq!(mock.starts(), 2);
}

/// A true goal, and a mock whose proof of it has one step that no prover finishes.
fn with_endless_step(when_finer: &str) -> (Goal, Mock) {
    let goal = Goal { conclusion: true_goal().conclusion, ..hard_goal() };
    let assertions = Query::new(&goal).assertions();
    let assumed = assertions.lines().filter(|it| !it.contains("(not ")).enumerate();
    let (proof, names): (String, String) = assumed
        .map(|(i, it)| (it.replace("assert", &format!("assume a{i}")), format!(" a{i}")))
        .unzip();
    let coarse = dialogue("echo unsat", r#"cat "$HERE/proof""#);
    let mock = Mock::new(&format!("case $* in *{FINE}*) {when_finer};; esac\n{coarse}"));
    let proof = format!("{proof} (step t (cl) :rule hole :premises ({names}))\n");
    fs::write(mock.folder.path().join("proof"), proof).unwrap();
    (goal, mock)
}

#[test]
fn a_step_that_is_too_large_is_asked_for_in_smaller_ones() {
    let (goal, mock) = with_endless_step(r#"exec cvc5 "$@""#);
    assert_eq!(ask(&start(&mock.as_cvc5()), &goal), Verdict::Certified);
    assert_eq!(mock.starts(), 2);
}

#[test]
fn without_smaller_steps_the_large_one_gets_the_time_and_is_not_called_wrong() {
    let (goal, mock) = with_endless_step("exit 1");
    let mut options = mock.as_cvc5();
    options.bounds.timeout = Duration::from_secs(3);
    let message = assert_undecided(&start(&options), &goal, "time ran out");
    assert!(!message.contains("failed"), "{message}");
}

#[test]
fn a_version_with_broken_alethe_is_asked_for_lfsc_unless_the_user_chose() {
    let refuses = r#"echo '(error "try --proof-alethe-experimental")'; exit"#;
    let mock = Mock::new(&format!("case $* in *=alethe*) {refuses};; esac\nexec cvc5 \"$@\""));
    let solver = start(&mock.as_cvc5());
    for goal in [true_goal(), shifted(1, 1)] {
        assert_eq!(ask(&solver, &goal), Verdict::Certified);
    }
    assert_eq!(mock.starts(), 2);
    let chosen = Options { proof_format: Some(ProofFormat::Alethe), ..mock.as_cvc5() };
    assert_undecided(&start(&chosen), &true_goal(), "refused");
}

#[test]
fn a_proof_that_is_slow_to_come_in_alethe_is_asked_for_in_lfsc_and_then_awaited() {
    let greeting = r#"echo '(:version "1.0.3")'"#;
    let never = format!("{greeting}; {}", dialogue("echo unsat", "sleep 1000"));
    for (script, starts) in [
        (format!("case $* in *=alethe*) {never};; esac"), 2),
        (format!("case $START in 1) {never};; 2) exit 1;; esac"), 3),
    ] {
        let mock = Mock::new(&format!("{script}\nexec cvc5 \"$@\""));
        assert_eq!(ask(&start(&mock.as_cvc5()), &true_goal()), Verdict::Certified);
        assert_eq!(mock.starts(), starts);
    }
}

#[test]
fn the_script_for_a_bug_report_has_the_flags_last_used() {
    let mock = Mock::new("echo \"$0 $*\" >>\"$HERE/calls\"; echo 'cyclic proof!' >&2; exit 1");
    let message = assert_undecided(&start(&mock.as_cvc5()), &shifted(7, 7), "died");
    let script = fs::read_to_string(kept_query(&message)).unwrap();
    let call = mock.lines("calls").pop().unwrap();
    assert_eq!(mock.starts(), 3);
    assert!(call.contains(FINE) && call.contains("--dag-thresh=0"), "{call}");
    assert!(script.contains(&format!("; run as: {call}\n")), "{script}");
}
