//! `verify` reads a problem as SMT-LIB has it, or not at all.

use super::{in_time, satisfiable};
use crate::reconstruct::builder::Builder;
use crate::reconstruct::names::Vocabulary;
use crate::reconstruct::reader::Reader;
use crate::reconstruct::sexp::Document;
use crate::reconstruct::{Error, defined, problem, refute, subterms, verify};

const DECLARED: &str =
    "(declare-const p Bool) (declare-const q Bool) (declare-const n Int) (declare-sort U 0)";

/// Whether any proof could refute the problem as we read it.
fn is_refutable(commands: &str) -> Result<bool, Error> {
    let text = format!("{DECLARED} {commands}");
    let document = Document::parse(&text)?;
    let mut query = problem::read(&document, &mut Reader::new(&Vocabulary::Problem))?;
    let present = subterms(&query.terms, query.assertions.iter().copied());
    query.assertions.extend(defined::definitions(&mut query.terms, present));
    Ok(refute(&mut Builder::new(query.terms), &query.assertions, &in_time().into()).is_ok())
}

#[test]
fn names_mean_what_they_mean_to_z3() {
    let problems = [
        ("(declare-const |5| Int) (assert (not (= |5| 5)))", false),
        ("(define-fun |5| () Int 6) (assert (= 5 5)) (assert (< 5 |5|))", false),
        ("(assert (let ((|5| 6)) (< 5 6)))", false),
        ("(declare-const |1.5| Int) (assert (= |1.5| 0)) (assert (< 1.0 1.5))", false),
        ("(declare-const |:named| Bool) (assert |:named|)", false),
        ("(declare-const || Bool) (assert ||) (assert (not ||))", true),
        ("(assert p) (assert (|not| |p|))", true),
        ("(assert (let ((a p)) (and (! q :named a) (not a))))", false),
        ("(assert (let ((a p)) (! q :named a))) (assert (not a))", true),
        ("(assert (let ((p q) (q p)) (and p (not q))))", false),
        ("(assert (let ((p q)) (let ((q p)) (and p (not q)))))", true),
        ("(assert (and (let ((p q)) p) (not p)))", false),
        (
            "(assert (not p)) (assert (let ((p q)) (or (not (not p)) false))) (assert (not p))",
            false,
        ),
        ("(define-fun f ((q Bool)) Bool (and p (not q))) (assert (let ((p q)) (f p)))", false),
        ("(define-fun f ((a Int) (b Int)) Bool (< a b)) (assert (f n 1)) (assert (f 0 n))", true),
        ("(define-fun f ((n Int)) Int (+ n 1)) (assert (= (f 0) 1)) (assert (= n 5))", false),
        ("(define-sort I () Int) (declare-const m I) (assert (< m m))", true),
        ("(assert (= (/ n 2) (/ 1 2)))", false),
        ("(assert (=> false false false))", false),
        ("(assert (xor true true true))", false),
        ("(assert (distinct n 1 n))", true),
        ("(assert (distinct n 1 2))", false),
        ("(declare-fun f (Bool) Int) (assert (distinct (f p) (f q) (f (not p))))", true),
        ("(declare-fun f (Bool) Int) (assert (distinct (f p) (f q)))", false),
        ("(assert (= (ite p 1 2) 2)) (assert p)", true),
        ("(assert (= (ite p 1 2) 2))", false),
        ("(assert (< (abs n) 0))", true),
        ("(assert (= (abs n) (- n))) (assert (< n 0))", false),
        ("(assert (= (div (- 7) (- 2)) 4)) (assert (= (mod (- 7) 2) 1))", false),
        ("(assert (= (div (- 7) 2) (- 3)))", true),
        ("(assert (= (to_int (/ (- 7) 2)) (- 4)))", false),
    ];
    let texts = problems.map(|(commands, _)| format!("{DECLARED} {commands}"));
    for ((commands, refutable), z3) in problems.into_iter().zip(satisfiable(&texts)) {
        assert_eq!((is_refutable(commands), z3), (Ok(refutable), Some(!refutable)), "{commands}");
    }
}

#[test]
fn only_what_the_one_check_asks_is_assumed() {
    for (commands, refutable) in [
        ("(assert p) (check-sat-assuming ((not p)))", true),
        ("(push 1) (assert false) (check-sat) (pop 1)", true),
        ("(check-sat) (assert false)", false),
        ("(exit) (assert false) (check-sat)", false),
        (
            "(set-info :source |(assert false)|) (echo \"\"\"(assert false)\") ; (assert false)",
            false,
        ),
        ("(declare-fun |let| (Bool) Bool) (assert (|let| false))", false),
        ("(declare-fun |!| (Bool) Bool) (assert (|!| false))", false),
        ("(declare-fun < (U U) Bool) (declare-const u U) (assert (< u u))", false),
    ] {
        assert_eq!(is_refutable(commands), Ok(refutable), "{commands}");
    }
}

#[test]
fn a_problem_that_breaks_the_rules_gets_no_verdict() {
    for commands in [
        // A name is bound again, or is not ours to bind.
        "(define-fun q () Bool p)",
        "(assert (! p :named q))",
        "(assert (! p :named a)) (assert (! q :named a))",
        "(assert (! p :named a)) (declare-const a Bool)",
        "(assert (! p :named a :named q))",
        "(declare-const |p| Int)",
        "(declare-sort U 0)",
        "(declare-sort Int 0)",
        "(declare-const 5 Int)",
        "(declare-const let Bool)",
        "(define-fun true () Bool false)",
        "(define-fun |-1| () Int 5)",
        "(define-fun ite ((a Bool) (b Bool) (c Bool)) Bool false)",
        "(assert (! false :named true))",
        "(assert (let ((true false)) true))",
        "(assert (let ((5 6)) p))",
        "(assert (let ((a true) (a false)) a))",
        "(assert (let ((|é| false)) p))",
        "(define-fun f ((a Bool) (a Bool)) Bool a)",
        "(define-fun f ((a Bool)) Bool (! a :named b))",
        "(declare-fun f (Bool) Bool) (assert (let ((f p)) (f q)))",
        "(assert r) (declare-const r Bool)",
        // Sorts are wrong.
        "(define-fun a () Int false)",
        "(define-fun a () Int (/ 1 2))",
        "(assert (as p Int))",
        "(assert (/ false 2))",
        "(assert (* false))",
        "(assert (to_real false))",
        "(assert (xor n n))",
        "(assert (= p n))",
        "(assert (p))",
        "(assert (= (ite n 1 2) 1))",
        "(assert (= (ite p 1 q) 1))",
        "(assert (= (div n 0) 1))",
        "(define-fun f ((a Bool)) Bool a) (assert f)",
        "(declare-const r Real)",
        // What is asked is not all that is asserted.
        "(push 1) (assert p) (pop 1)",
        "(reset-assertions)",
        "(reset)",
        "(check-sat) (assert false) (check-sat)",
        "(check-sat-assuming (false)) (check-sat)",
        "(|assert| p)",
        "(set-info :source |a\\| |)",
    ] {
        let problem = format!("{DECLARED} (assert false) {commands}");
        let proof = "(assume a false) (step t (cl) :rule hole :premises (a))";
        let outcome = verify(&problem, proof, true, in_time());
        assert!(matches!(outcome, Err(Error::Unsupported(_))), "{commands}: {outcome:?}");
    }
}

#[test]
fn a_proof_cannot_give_a_name_another_meaning() {
    let problem = format!("{DECLARED} (define-fun d () Bool p) (assert p) (assert (not p))");
    let verdict = |first: &str| {
        let rest = "(assume a p) (assume b (not p)) (step t (cl) :rule resolution :premises (a b))";
        verify(&problem, &format!("{first} {rest}"), false, in_time()).map(drop)
    };
    assert_eq!(verdict("(define-fun d () Bool p) (assume c (! p :named e))"), Ok(()));
    for first in
        ["(define-fun q () Bool p)", "(define-fun d () Bool q)", "(assume c (! p :named q))"]
    {
        assert!(matches!(verdict(first), Err(Error::Malformed(_))), "{first}");
    }
}

#[test]
fn definitions_that_double_are_a_limit() {
    let define = |i| format!("(define-fun f{} ((a Int)) Int (f{i} (f{i} a)))", i + 1);
    let doubling: String = (0..60).map(define).collect();
    let outcome = is_refutable(&format!("(define-fun f0 ((a Int)) Int (+ a 1)) {doubling}"));
    assert!(matches!(outcome, Err(Error::Limit(_))));
}
