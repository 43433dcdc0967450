//! Each way in which a solver can fail, with a mock in its place.

use super::*;
use std::process::Command;
use std::thread;

fn impatient(mock: &Mock) -> Arc<Solver> {
    let mut options = mock.options();
    options.bounds.timeout = Duration::from_millis(300);
    start(&options)
}

#[track_caller]
pub fn assert_fault(mock: &Mock, words: &str) -> String {
    assert_undecided(&start(&mock.options()), &true_goal(), words)
}

pub fn kept_query(message: &str) -> PathBuf {
    message.split_once("The query is in ").unwrap().1.into()
}

/// Waits for the process to be gone, or to be a zombie that nobody has reaped yet.
#[track_caller]
fn assert_ends(pid: &str) {
    let ended = (0..2000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        let state = Command::new("ps").args(["-o", "stat=", "-p", pid]).output();
        matches!(state.unwrap().stdout.trim_ascii(), [] | [b'Z', ..])
    });
    assert!(ended, "process {pid} still runs");
}

#[test]
fn a_missing_solver_says_how_to_get_one() {
    let solver =
        start(&Options { solver_path: Some("/nonexistent/z3".into()), ..options(Choice::Z3) });
    let message = assert_undecided(&solver, &true_goal(), "`/nonexistent/z3` was not found");
    assert!(message.contains("apt install z3") && message.contains("--solver builtin"));
}

#[test]
fn a_file_that_is_no_program() {
    let solver = start(&Options {
        solver_path: Some(Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.toml")),
        ..options(Choice::Z3)
    });
    assert_undecided(&solver, &true_goal(), "Permission denied");
}

#[test]
fn a_solver_that_hangs() {
    for mock in [
        Mock::new("sleep 1000"),
        Mock::new("trap '' TERM INT HUP; while :; do sleep 1; done"),
        Mock::answering("echo unsat", "echo '(assume a0'; sleep 1000"),
        Mock::new("while :; do printf s; sleep 0.05; done"),
        Mock::new("yes warning >&2"),
    ] {
        assert_undecided(&impatient(&mock), &true_goal(), "timed out after 0.3 s");
    }
}

#[test]
fn a_solver_that_does_not_read_a_query_larger_than_a_pipe() {
    let mut goal = true_goal();
    goal.hypotheses = (0..5000).map(|it| shifted(it, it).conclusion).collect();
    let mock = Mock::new("sleep 1000");
    assert_undecided(&impatient(&mock), &goal, "timed out");
}

/// A market split problem: few equations over many bits, which no solver settles in hours.
pub fn hard_goal() -> Goal {
    const BITS: usize = 70;
    let variable = |index| Term::Apply(index, vec![]);
    let equation = |summands, total: usize| Equation {
        left: Term::Sum(summands),
        right: Term::Numeral(total.into()),
    };
    let mut goal = false_goal();
    goal.symbols = vec![goal.symbols[0].clone(); 2 * BITS];
    for bit in 0..BITS {
        let complements = vec![variable(bit), variable(BITS + bit)];
        goal.hypotheses.push(equation(complements, 1));
    }
    let mut random = crate::reconstruct::generate::Random(1);
    for _ in 0..8 {
        let weights: Vec<_> = (0..BITS).map(|_| 2 + random.below(100)).collect();
        let weighted = |bit: usize| Term::Scale(weights[bit].into(), variable(bit).into());
        let half = weights.iter().sum::<usize>() / 2;
        goal.hypotheses.push(equation((0..BITS).map(weighted).collect(), half));
    }
    goal
}

#[track_caller]
fn assert_recovers_from_a_hard_goal(solver: Choice, words: &str) {
    let mut options = options(solver);
    options.bounds.timeout = Duration::from_secs(2);
    let solver = start(&options);
    assert_undecided(&solver, &hard_goal(), words);
    assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
}

#[test]
fn real_solvers_are_stopped_at_the_deadline() {
    assert_recovers_from_a_hard_goal(Choice::Cvc5, "timed out");
    assert_recovers_from_a_hard_goal(Choice::Z3, "timed out");
    assert_recovers_from_a_hard_goal(Choice::Builtin, "gave up");
}

#[cfg(feature = "z3-lib")]
#[test]
fn z3_lib_is_stopped_at_the_deadline() {
    assert_recovers_from_a_hard_goal(Choice::Z3Lib, "timed out");
}

#[test]
fn a_solver_that_dies() {
    let complains = Mock::new("echo 'out of memory' >&2; exit 7");
    assert_fault(&complains, "(exit status: 7): out of memory");
    assert_fault(&Mock::answering("kill -SEGV $$", ":"), "SIGSEGV");
    assert_fault(&Mock::answering("echo unsat", "echo '(assume'; exit 1"), "died");
    assert_fault(&Mock::new("exec >&-; sleep 1000"), "closed its output");
}

#[test]
fn a_solver_that_floods() {
    for mock in [
        Mock::new("yes ''"),
        Mock::new("cat /dev/zero"),
        Mock::answering("echo unsat", "yes '(step t1 (cl) :rule hole)'"),
    ] {
        let mut options = mock.options();
        options.bounds.max_proof_size = 1;
        assert_undecided(&start(&options), &true_goal(), "printed too much output");
    }
}

#[test]
fn a_solver_that_prints_garbage() {
    for garbage in ["banana", "unsatisfied", "sat sat", "uns", r"\377\376é", r"\033[2J"] {
        let mock = Mock::answering(&format!("printf '{garbage}\\n'"), ":");
        let message = assert_fault(&mock, "not `sat` or `unsat`");
        assert!(!message.contains(char::is_control), "{message:?}");
    }
    assert_fault(&Mock::answering("echo unsat", "echo ')))'"), "proof failed the check");
}

#[test]
fn a_solver_that_says_unknown() {
    assert_fault(&Mock::answering("echo unknown", ":"), "answered `unknown`");
}

#[test]
fn a_solver_that_reports_an_error() {
    let mock = Mock::answering(r#"echo '(error "no licence")'"#, ":");
    assert_fault(&mock, r#"refused the query: (error "no licence")"#);
}

#[test]
fn a_solver_without_proofs_is_pointed_to_unsafe_mode() {
    for get_proof in ["echo unsupported", r#"echo '(error "no proofs")'"#, ":"] {
        let message = assert_fault(&Mock::answering("echo unsat", get_proof), "no proof");
        assert!(message.contains("--unsafe"), "{message}");
    }
}

#[test]
fn a_false_sat_is_no_refutation() {
    let mock = Mock::answering("echo sat", ":");
    for unsafe_mode in [false, true] {
        let solver = start(&Options { unsafe_mode, ..mock.options() });
        assert_undecided(&solver, &true_goal(), "answered `sat`, which is wrong");
        assert_eq!(ask(&solver, &false_goal()), Verdict::Refuted);
    }
}

#[test]
fn a_false_unsat_names_the_step_and_keeps_the_query() {
    let mock = Mock::answering("echo unsat", "echo '(step t9 (cl) :rule hole)'");
    let goal = shifted(41, 42);
    let message = assert_undecided(&start(&mock.options()), &goal, "proof failed the check");
    assert!(message.contains("t9") && message.contains("hole"), "{message}");

    let query = kept_query(&message);
    let answer = Command::new("z3").arg(&query).output().unwrap();
    assert!(answer.stdout.starts_with(b"sat\n"));
    let proof = fs::read_to_string(query.with_extension("proof")).unwrap();
    assert_eq!(proof.trim(), "(step t9 (cl) :rule hole)");
}

#[test]
fn a_bad_proof_of_a_true_goal_is_not_replaced_by_a_good_one() {
    let mock = Mock::answering("echo unsat", "echo '(step t1 (cl) :rule hole)'");
    assert_fault(&mock, "proof failed the check");
}

#[test]
fn only_unsafe_mode_believes_a_bare_unsat() {
    let mock = Mock::answering("echo unsat", "exit 1");
    let solver = start(&Options { unsafe_mode: true, ..mock.options() });
    assert_eq!(ask(&solver, &false_goal()), Verdict::Trusted);
}

#[test]
fn the_goal_after_a_fault_gets_a_fresh_process() {
    let bad_proof = dialogue("echo unsat", "echo '(step t1 (cl) :rule hole)'");
    let [unknown, lie] = ["echo unknown", "echo sat"].map(|it| dialogue(it, ":"));
    for fault in ["exit 1", "echo banana; sleep 1000", &unknown, &lie, &bad_proof] {
        let mock = Mock::new(&format!("[ $START = 1 ] || exec {REAL_CVC5}\n{fault}"));
        let solver = start(&mock.options());
        assert_undecided(&solver, &true_goal(), "");
        assert_eq!(ask(&solver, &shifted(1, 1)), Verdict::Certified);
        assert_eq!(ask(&solver, &shifted(2, 2)), Verdict::Certified);
        assert_eq!(mock.starts(), 2, "{fault}");
    }
}

#[test]
fn a_solver_that_ended_between_goals_is_started_again() {
    let mock = Mock::answering("echo sat; exit", ":");
    let solver = start(&mock.options());
    assert_eq!(ask(&solver, &false_goal()), Verdict::Refuted);
    assert_ends(&mock.lines("starts")[0]);
    assert_eq!(ask(&solver, &shifted(2, 3)), Verdict::Refuted);
}

#[test]
fn a_solver_without_push_gets_one_script_for_each_goal() {
    let mock = Mock::new(&format!(
        r#"while read -r line; do
             case $line in '(push'*) echo unsupported; exit;; esac
             echo "$line" >>"$HERE/script$START"
           done
           {REAL_CVC5} --produce-proofs "$HERE/script$START""#
    ));
    let solver = start(&mock.options());
    assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
    assert_eq!(ask(&solver, &false_goal()), Verdict::Refuted);
    assert_eq!(mock.starts(), 3);
}

#[test]
fn the_children_of_a_wrapper_end_with_it() {
    let script = dialogue("echo sat", ":");
    let mock = Mock::new(&format!("sleep 1000 & echo $! >\"$HERE/child\"\n{script}"));
    let solver = start(&mock.options());
    assert_eq!(ask(&solver, &false_goal()), Verdict::Refuted);
    drop(solver);
    assert_ends(&mock.lines("starts")[0]);
    assert_ends(&mock.lines("child")[0]);
}
