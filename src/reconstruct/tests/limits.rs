//! Large goals are decided, and texts built to exhaust us end with an answer.

use super::{checked_proof, goal, in_time, on_large_stack};
use crate::reconstruct::sexp::{Document, SIZE_LIMIT};
use crate::reconstruct::{Certificate, Dialect, Error, Header, Query, translate, verify};
use std::time::Instant;

fn spaced(parts: impl Iterator<Item = String>) -> String {
    parts.collect::<Vec<_>>().join(" ")
}

#[test]
fn large_goals_have_proofs_of_linear_size() {
    on_large_stack(|| {
        const N: usize = 1_000;
        let chain = spaced((0..N).map(|i| format!("(= n{} (+ n{i} 1))", i + 1)));
        let aliens = |flip: usize| {
            spaced((0..N).map(|i| format!("(f (+ n{} n{}))", i + flip, i + 1 - flip)))
        };
        let list = |name: &str| {
            spaced((0..N).map(|i| format!("(:: {name}{i}"))) + " l" + name + &")".repeat(N)
        };
        for text in [
            format!("{chain} (= n{N} (+ n0 {N}))"),
            format!("(= (+ {}) (+ {}))", aliens(0), aliens(1)),
            format!("(= {} {}) (= lx ly)", list("x"), list("y")),
        ] {
            let goal = goal(&text);
            let proof = checked_proof(&goal).unwrap();
            assert!(proof.steps.len() < 20 * N);
            assert!(Certificate::new(&goal, &proof).proof.len() < 2_000 * N);
        }
    });
}

#[test]
fn definitions_that_double_a_list_are_not_followed_for_ever() {
    on_large_stack(|| {
        let doubling = spaced((0..60).map(|i| format!("(= l{} (++ l{i} l{i}))", i + 1)));
        let query = Query::new(&goal(&format!("{doubling} (= (++ l60 nil) l60)")));
        assert!(query.assertions.len() < 100_000);
        assert!(query.text(Header::DeclaredSorts).len() < 200 * query.assertions.len());
    });
}

/// `body`, where `t` is `base` with `wrap` applied to it many times over.
fn shared(base: &str, wrap: &str, times: usize, body: &str) -> String {
    let lets = format!("(let ((t {wrap})) ").repeat(times);
    format!("(let ((t {base})) {lets}{body}{}", ")".repeat(times + 1))
}

const FALSEHOOD: &str = "(declare-const n Int) (declare-const p Bool) (assert false)";

fn verdict(steps: &str, reconstruct: bool) -> Result<(), Error> {
    let proof = format!(
        "(assume no false) {steps} (step yes (cl (not false)) :rule false)
         (step end (cl) :rule resolution :premises (no yes))"
    );
    verify(FALSEHOOD, &proof, reconstruct, in_time()).map(drop)
}

#[test]
fn sharing_is_never_expanded() {
    let sum = |literal| shared("n", "(+ t t)", 200, &format!("(cl {literal})"));
    let conjunction = shared("p", "(and t t)", 200, "(cl (not t) p)");
    for reconstruct in [false, true] {
        assert_eq!(
            verdict(
                &format!("(step s {} :rule poly_simp)", sum("(= (+ t t) (* 2 t))")),
                reconstruct
            ),
            Ok(())
        );
        assert!(
            verdict(&format!("(step s {} :rule poly_simp)", sum("(= t n)")), reconstruct).is_err()
        );
    }
    assert_eq!(verdict(&format!("(step s {conjunction} :rule hole)"), true), Ok(()));
}

#[test]
fn coefficients_that_explode_are_refused() {
    let tower = shared("n", "(* big t)", 5_000, "(cl (= t 0))");
    let step = format!("(step s (let ((big {})) {tower}) :rule poly_simp)", "9".repeat(2_000));
    assert!(matches!(verdict(&step, false), Err(Error::Limit(_))));
    assert!(verdict(&step, true).is_err());
}

#[test]
fn deep_nesting_is_a_limit() {
    on_large_stack(|| {
        let nested = |open: &str, core: &str, close: &str| {
            open.repeat(100_000) + core + &close.repeat(100_000)
        };
        let query = Query::new(&goal("(= n n)"));
        for (dialect, text) in [
            (Dialect::Alethe, format!("(assume a {})", nested("(not ", "true", ")"))),
            (Dialect::Z3, nested("(symm ", "(refl true)", " true)")),
            (Dialect::Lfsc, format!("(check (: _ {}))", nested("(symm _ _ ", "(refl true)", ")"))),
            (Dialect::Lfsc, format!("(check (: _ (trust {})))", nested("(not ", "true", ")"))),
        ] {
            assert!(
                matches!(translate(&query, dialect, &text, in_time()), Err(Error::Limit(_))),
                "{dialect:?}"
            );
        }
    });
}

#[test]
fn a_long_or_deep_text_is_a_limit() {
    for text in [String::from_utf8(vec![0; SIZE_LIMIT + 1]).unwrap(), "(".repeat(2_000_000)] {
        assert!(matches!(Document::parse(&text), Err(Error::Limit(_))));
    }
}

#[test]
fn reconstruction_stops_at_its_deadline() {
    let problem = Query::new(&goal("(= n n)")).text(Header::DeclaredSorts);
    let proof = "(assume a (not (= x0 x0))) (step t (cl) :rule hole :premises (a))";
    assert!(verify(&problem, proof, true, in_time()).is_ok());
    assert!(matches!(verify(&problem, proof, true, Instant::now()), Err(Error::Limit(_))));
}
