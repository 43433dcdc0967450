//! Proofs from real solvers, and proofs that must be refused.

use super::decisions::{ALIENS, ARITHMETIC, FACTS, LISTS};
use super::{goal, in_time, run};
use crate::alethe;
use crate::reconstruct::{
    Certificate, Dialect, Error, Header, Query, Translation, translate, verify,
};

const CURRENT_CVC5: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/.venv/bin/cvc5");

/// What a solver prints for each query, after the line `unsat`.
pub fn solver_proofs(dialect: Dialect, queries: &[Query]) -> Vec<String> {
    // With coarser steps, cvc5 1.0.3 aborts on a few goals.
    let cvc5 = |format| vec!["cvc5", "--incremental", "--proof-granularity=theory-rewrite", format];
    let (command, header) = match dialect {
        Dialect::Z3 => (vec!["z3", "-in"], Header::Datatypes),
        Dialect::Alethe => (cvc5("--proof-format-mode=alethe"), Header::DeclaredSorts),
        Dialect::Lfsc => (cvc5("--proof-format-mode=lfsc"), Header::Datatypes),
        Dialect::Cpc => {
            (vec![CURRENT_CVC5, "--incremental", "--proof-print-conclusion"], Header::DeclaredSorts)
        }
    };
    let ask = |query: &Query| {
        format!("(push 1)\n{}(check-sat)\n(get-proof)\n(pop 1)\n", query.text(header))
    };
    let script: String = queries.iter().map(ask).collect();
    let output =
        run(&command, &format!("(set-option :produce-proofs true)\n(set-logic ALL)\n{script}"));
    let proofs: Vec<String> = output.split("unsat\n").skip(1).map(String::from).collect();
    assert_eq!(proofs.len(), queries.len(), "{output}");
    proofs
}

fn follows_real_proofs(dialect: Dialect) {
    // The solvers take minutes over the coins with seven digits.
    let texts = [ARITHMETIC, ALIENS, LISTS, FACTS].concat();
    let goals: Vec<_> =
        texts.iter().filter(|it| !it.contains("1000003")).map(|it| goal(it)).collect();
    let queries: Vec<Query> = goals.iter().map(Query::new).collect();
    for ((goal, query), text) in goals.iter().zip(&queries).zip(solver_proofs(dialect, &queries)) {
        let translation = translate(query, dialect, &text, in_time())
            .unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(alethe::check(goal, &translation.proof), Ok(()), "{text}");
        let Certificate { problem, proof } = Certificate::new(goal, &translation.proof);
        assert_eq!(verify(&problem, &proof, false, in_time()).err(), None, "{proof}");
    }
}

#[test]
fn follows_z3() {
    follows_real_proofs(Dialect::Z3);
}

#[test]
fn follows_alethe_from_cvc5() {
    follows_real_proofs(Dialect::Alethe);
}

#[test]
fn follows_lfsc_from_cvc5() {
    follows_real_proofs(Dialect::Lfsc);
}

#[test]
fn follows_cpc_from_cvc5() {
    follows_real_proofs(Dialect::Cpc);
}

#[test]
fn a_large_query_names_what_it_repeats_and_its_proofs_are_followed() {
    let long = format!("(f {})", (0..300).map(|i| format!("n{i} ")).collect::<String>());
    let chain: String = (0..80).map(|i| format!("(= (o {long} m{i}) o{})", i / 2)).collect();
    let goal = goal(&format!("{chain} (= (o {long} m0) (o {long} m1))"));
    let query = Query::new(&goal);
    assert!(query.assertions().len() < 15_000);
    for dialect in [Dialect::Alethe, Dialect::Lfsc, Dialect::Z3, Dialect::Cpc] {
        let text = solver_proofs(dialect, std::slice::from_ref(&query)).remove(0);
        let translation = translate(&query, dialect, &text, in_time());
        assert_eq!(alethe::check(&goal, &translation.unwrap().proof), Ok(()));
    }
}

#[test]
fn verify_reads_each_solver_on_problems_that_are_not_ours() {
    let declared =
        "(set-logic QF_UFLIA) (declare-const a Int) (declare-const b Int) (declare-const p Bool)
        (declare-const q Bool) (declare-fun f (Bool) Int)";
    let solvers: [&[&str]; 4] = [
        &["z3", "-in"],
        &["cvc5", "--lang=smt2", "--proof-format-mode=lfsc", "--proof-granularity=theory-rewrite"],
        &[CURRENT_CVC5, "--proof-format-mode=alethe"],
        &[CURRENT_CVC5, "--proof-print-conclusion"],
    ];
    for (commands, weakened, by) in [
        ("(assert (= p q)) (assert (< (f p) (f q))) (check-sat)", "(= p q)", 0..4),
        ("(assert (< (ite p a b) a)) (assert (= a b)) (check-sat)", "(= a b)", 0..4),
        ("(assert (distinct a b 0)) (assert (= (+ a b) a)) (check-sat)", "(= (+ a b) a)", 2..4),
        ("(assert (xor p q)) (assert q) (check-sat-assuming (p))", "(xor p q)", 1..4),
        (
            "(define-fun g ((x Int)) Int (+ x x)) (assert (= (g a) 1)) (check-sat)",
            "(= (g a) 1)",
            2..3,
        ),
        ("(assert (= (mod a 3) (+ 3 (abs b)))) (check-sat)", "(= (mod a 3) (+ 3 (abs b)))", 2..3),
    ] {
        let problem = format!("{declared} {commands}");
        for solver in &solvers[by] {
            let proof =
                run(solver, &format!("(set-option :produce-proofs true) {problem} (get-proof)\n"));
            let verdict = |problem: &str| verify(problem, &proof, true, in_time()).map(drop);
            assert_eq!(verdict(&problem), Ok(()), "{commands}\n{proof}");
            assert!(verdict(&problem.replace(weakened, "true")).is_err(), "{commands}\n{proof}");
        }
    }
}

/// Translates a proof of `x0 = x1 |- x0 + 1 = 1 + x1`, where `H` and `G` stand for those two.
fn translated(dialect: Dialect, text: &str) -> Result<Translation, Error> {
    let goal = goal("(= n m) (= (+ n 1) (+ 1 m))");
    let text = match dialect {
        Dialect::Lfsc => format!(
            "(check (@ H (= cvc.x0 cvc.x1)
               (@ G (= (a.+ cvc.x0 (a.+ (int 1) (int 0))) (a.+ (int 1) (a.+ cvc.x1 (int 0))))
               (# h (holds H) (# g (holds (not G)) (# lie (holds false) (: (holds false) {text})))))))"
        ),
        _ => text.replace('H', "(= x0 x1)").replace('G', "(= (+ x0 1) (+ 1 x1))"),
    };
    let translation = translate(&Query::new(&goal), dialect, &text, in_time())?;
    assert_eq!(alethe::check(&goal, &translation.proof), Ok(()));
    Ok(translation)
}

fn assert_rejected(dialect: Dialect, text: &str, expected: &str) {
    let message = translated(dialect, text).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

const ASSUMED: &str = "(assume h H) (assume g (not G))";

#[test]
fn fills_a_hole_and_counts_it() {
    let text = format!(
        "{ASSUMED} (step t (cl G) :rule hole :premises (h)) (step end (cl) :rule resolution :premises (t g))"
    );
    let Translation { steps, reconstructed, .. } = translated(Dialect::Alethe, &text).unwrap();
    assert_eq!((steps, reconstructed), (2, 1));
    assert!(
        translated(
            Dialect::Z3,
            "(unit-resolution (th-lemma (asserted H) G) (asserted (not G)) false)"
        )
        .is_ok()
    );
    assert!(translated(Dialect::Lfsc, "(contra _ (eq_resolve _ _ h (trust (= H G))) g)").is_ok());
}

#[test]
fn a_step_has_only_its_own_premises_though_the_goal_is_true() {
    let text = format!(
        "{ASSUMED} (step t (cl G) :rule hole) (step end (cl) :rule resolution :premises (t g))"
    );
    assert_rejected(Dialect::Alethe, &text, "step t (rule `hole`): it does not follow");
    assert_rejected(
        Dialect::Alethe,
        &format!("{ASSUMED} (step t (cl) :rule resolution :premises (h))"),
        "step t",
    );
    assert_rejected(
        Dialect::Z3,
        "(unit-resolution (rewrite G) (asserted (not G)) false)",
        "does not follow",
    );
    assert_rejected(Dialect::Lfsc, "(trust false)", "does not follow");
    assert_rejected(
        Dialect::Cpc,
        "(assume h H) (step t false :rule trust :premises (h))",
        "does not follow",
    );
    assert_rejected(Dialect::Lfsc, "(contra _ h h)", "does not follow");
}

#[test]
fn an_assumption_must_be_asserted() {
    let expected = "does not assert";
    assert_rejected(
        Dialect::Alethe,
        "(assume a false) (step t (cl) :rule hole :premises (a))",
        expected,
    );
    assert_rejected(Dialect::Alethe, "(assume a (= x0 (+ x1 1)))", expected);
    assert_rejected(Dialect::Z3, "(asserted false)", expected);
    assert_rejected(Dialect::Lfsc, "lie", expected);
}

#[test]
fn an_assumption_may_be_respelled() {
    let text = "(th-lemma (asserted (= x1 x0)) (asserted (not (= (+ 1 x0) (+ 1 x1)))) false)";
    assert!(translated(Dialect::Z3, text).is_ok());
}

#[test]
fn a_proof_must_reach_the_empty_clause() {
    let expected = "does not end in the empty clause";
    assert_rejected(Dialect::Alethe, ASSUMED, expected);
    assert_rejected(Dialect::Z3, "(asserted H)", expected);
    assert_rejected(Dialect::Lfsc, "g", expected);
    assert_rejected(Dialect::Alethe, "", "no last step");
}

#[test]
fn a_hypothesis_holds_only_in_its_scope() {
    let subproof = "(anchor :step s) (assume s.a false) (step s.t (cl) :rule hole :premises (s.a))";
    let closed =
        format!("{subproof} (step s (cl (not false) false) :rule subproof :discharge (s.a))");
    assert_rejected(Dialect::Alethe, subproof, "no last step");
    assert_rejected(
        Dialect::Alethe,
        &format!("{closed} (step t (cl) :rule hole :premises (s.t))"),
        "in scope",
    );
    assert_rejected(
        Dialect::Alethe,
        &format!("{subproof} (step s (cl) :rule subproof)"),
        "does not follow",
    );
    assert_rejected(
        Dialect::Z3,
        "(unit-resolution (hypothesis G) (asserted (not G)) false)",
        "does not follow",
    );
    assert_rejected(Dialect::Cpc, "(assume-push a false)", "no last step");
    assert_rejected(Dialect::Z3, "(lemma (hypothesis false) false)", "does not follow");
    assert_rejected(
        Dialect::Lfsc,
        r"(plet _ _ (scope _ false (\ a a)) (\ p a))",
        "expected a proof",
    );
}

#[test]
fn rational_coefficients_are_multiplied_out() {
    let text = format!(
        "{ASSUMED} (step t (cl (= (* 1/2 (to_real x0)) (+ (* 0.25 x1) (/ x1 4)))) :rule hole :premises (h))
         (step end (cl) :rule hole :premises (t g))"
    );
    assert!(translated(Dialect::Alethe, &text).is_ok());
    assert_rejected(Dialect::Alethe, &text.replace("0.25", "0.5"), "step t");
}

#[test]
fn the_swapped_premises_of_a_trichotomy_are_mended() {
    let text = format!(
        "{ASSUMED} (step eq (cl (not (< x0 x1))) :rule hole :premises (h))
         (step t (cl (or H (not (<= x0 x1)) (not (<= x1 x0)))) :rule la_disequality)
         (step u (cl (<= x1 x0)) :rule resolution :premises (t t))
         (step end (cl) :rule hole :premises (h g))"
    );
    assert!(translated(Dialect::Alethe, &text).is_ok());
    assert_rejected(Dialect::Alethe, &text.replace("la_disequality", "hole"), "step u");
}
