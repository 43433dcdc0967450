//! Which backend the options select, and when it starts.

use super::*;
use std::sync::Barrier;
use std::thread;

#[track_caller]
fn assert_refused(options: Options, words: &str) {
    let error = Solver::new(&options).err().expect("a usage error");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn solvers_without_proofs_need_the_unsafe_flag() {
    assert_refused(options(Choice::Cvc4), "--unsafe");
    assert_refused(options(Choice::Yices), "--unsafe");
}

#[test]
fn flags_that_would_be_ignored_are_refused() {
    let with = |solver, change: fn(&mut Options)| {
        let mut options = options(solver);
        change(&mut options);
        options
    };
    let lfsc = with(Choice::Z3, |it| it.proof_format = Some(ProofFormat::Lfsc));
    assert_refused(lfsc, "needs --solver cvc5");
    let path = with(Choice::Builtin, |it| it.solver_path = Some("z3".into()));
    assert_refused(path, "--solver-path needs");
    let command = with(Choice::Z3, |it| it.solver_cmd = Some("z3".into()));
    assert_refused(command, "--solver-cmd cannot be used with --solver");
    let open_quote = with(Choice::Auto, |it| it.solver_cmd = Some("'z3".into()));
    assert_refused(open_quote, "quotes closed");
    let replay = with(Choice::Auto, |it| it.replay = Some("/nonexistent".into()));
    assert_refused(replay, "cannot read certificates");
}

#[cfg(not(feature = "z3-lib"))]
#[test]
fn z3_lib_names_its_feature() {
    assert_refused(options(Choice::Z3Lib), "--features z3-lib");
}

#[test]
fn none_is_no_oracle() {
    assert!(start(&options(Choice::None)).oracle().is_none());
    assert!(start(&options(Choice::Builtin)).oracle().is_some());
}

#[test]
fn the_version_is_learnt_with_the_first_goal() {
    let solver = start(&Options { solver_path: wheel("z3"), ..options(Choice::Auto) });
    assert_eq!(solver.description(), "z3");
    assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
    assert_eq!(solver.description(), "z3 5.5.0");
}

#[test]
fn a_cvc5_without_lfsc_says_so() {
    let solver = start(&Options {
        solver_path: wheel("cvc5"),
        proof_format: Some(ProofFormat::Lfsc),
        ..options(Choice::Cvc5)
    });
    assert_undecided(&solver, &true_goal(), "this version has no LFSC");
}

#[test]
fn one_process_starts_with_the_first_goal_and_serves_the_rest() {
    let mock = Mock::new(&format!("exec {REAL_CVC5}"));
    let solver = start(&mock.options());
    solver.description();
    assert_eq!(mock.starts(), 0);
    for number in 0..5 {
        assert_eq!(ask(&solver, &shifted(number, number)), Verdict::Certified);
        assert_eq!(ask(&solver, &shifted(number, 9)), Verdict::Refuted);
    }
    assert_eq!(mock.starts(), 1);
}

#[test]
fn callers_do_not_wait_for_each_other() {
    // Each process answers only once both are running.
    let rendezvous = r#"until [ "$(wc -l <"$HERE/starts")" -ge 2 ]; do sleep 0.01; done"#;
    let mock = Mock::new(&format!("{rendezvous}\nexec {REAL_CVC5}"));
    let (solver, barrier) = (start(&mock.options()), Barrier::new(2));
    let caller = || {
        barrier.wait();
        assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
    };
    thread::scope(|scope| {
        scope.spawn(caller);
        scope.spawn(caller);
    });
    assert_eq!(mock.starts(), 2);
}
