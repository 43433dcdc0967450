//! Queries, certificates and the files in `smtlib/`.

use super::translation::solver_proofs;
use super::{checked_proof, goal, in_time, satisfiable};
use crate::alethe;
use crate::reconstruct::sexp::{Document, Sexp};
use crate::reconstruct::{
    Certificate, Dialect, Error, Header, Query, generate, read_certificate, verify,
};

/// The sample queries, with the goal that each is the query of.
const SAMPLES: [(&str, &str, Header); 4] = [
    ("commutativity", "(= (+ n m) (+ m n))", Header::DeclaredSorts),
    ("parity", "(= (+ n n) (+ 1 m m)) (= 0 1)", Header::DeclaredSorts),
    ("injectivity", "(= (:: (+ n 1) la) (:: (+ 1 m) lb)) (= n m)", Header::Datatypes),
    ("associativity", "(= (++ (++ la (:: x nil)) lb) (++ la (:: x lb)))", Header::DeclaredSorts),
];

#[test]
fn the_sample_queries_are_what_is_asked() {
    for (name, text, header) in SAMPLES {
        let path = format!("{}/smtlib/queries/{name}.smt2", env!("CARGO_MANIFEST_DIR"));
        let query = Query::new(&goal(text)).text(header);
        let sample = std::fs::read_to_string(path).unwrap_or_default();
        assert!(sample.ends_with(&format!("{query}(check-sat)\n")), "{name} should be\n{query}");
    }
}

/// The schemas are trusted, so Z3 proves each about its own sequences.
#[test]
fn each_axiom_schema_is_true_of_sequences() {
    const MEANINGS: &str = "
        (define-sort E () Int) (define-sort L () (Seq Int))
        (define-fun my.nil () L (as seq.empty L))
        (define-fun my.cons ((x E) (l L)) L (seq.++ (seq.unit x) l))
        (define-fun my.head ((l L)) E (seq.nth l 0))
        (define-fun my.append ((l L) (m L)) L (seq.++ l m))
        (define-fun my.length ((l L)) Int (seq.len l))
        (define-fun my.take ((n Int) (l L)) L (seq.extract l 0 n))
        (define-fun my.drop ((n Int) (l L)) L (seq.extract l n (- (seq.len l) n)))
        (define-fun my.tail ((l L)) L (my.drop 1 l))
        (declare-const x E) (declare-const k L) (declare-const l L) (declare-const m L)";
    let document = Document::parse(include_str!("../../../smtlib/axioms.smt2")).unwrap();
    let schemas = document.roots().filter_map(Sexp::application).filter(|it| it.0 == "define-fun");
    let problem = |(_, parts): (_, crate::reconstruct::sexp::List)| {
        let [name, _, _, body] = parts.exactly().unwrap();
        assert!(crate::theory::schema(name.text()).is_some());
        let functions = ["nil", "cons", "head", "tail", "append", "length", "take", "drop"];
        let body = functions
            .iter()
            .fold(body.text().to_owned(), |body, it| body.replace(it, &format!("my.{it}")));
        format!("{MEANINGS} (assert (not {body}))")
    };
    let problems: Vec<String> = schemas.map(problem).collect();
    assert_eq!(satisfiable(&problems), [Some(false); 14]);
}

#[test]
fn certificates_are_read_back_and_verified() {
    let mut problems = Vec::new();
    for goal in (0..200).map(generate::goal) {
        let Some(proof) = checked_proof(&goal) else {
            continue;
        };
        let Certificate { problem, proof } = Certificate::new(&goal, &proof);
        assert_eq!(alethe::check(&goal, &read_certificate(&goal, &proof).unwrap()), Ok(()));
        assert_eq!(verify(&problem, &proof, false, in_time()).err(), None);
        problems.push(problem.replace("(set-logic QF_UFLIA)", "").replace("(check-sat)", ""));
    }
    assert!(problems.len() > 100);
    assert!(satisfiable(&problems).iter().all(|&it| it == Some(false)));
}

#[test]
fn a_raw_proof_verifies_only_with_reconstruction() {
    let query = Query::new(&goal("(= (+ (f (+ n m)) 1) (+ 1 (f (+ m n))))"));
    let problem = query.text(Header::DeclaredSorts);
    let proof = format!("unsat\n{}", solver_proofs(Dialect::Alethe, &[query])[0]);
    assert!(verify(&problem, &proof, false, in_time()).unwrap_err().to_string().contains("hole"));
    assert!(verify(&problem, &proof, true, in_time()).unwrap().reconstructed > 0);
}

#[test]
fn reconstruction_knows_predicates_and_connectives() {
    let problem =
        "(declare-sort U 0) (declare-const a U) (declare-const |b c| U) (declare-const q Bool)
        (declare-fun p (U) Bool) (define-fun both () Bool (and (p a) (=> q (not (p |b c|)))))
        (assert both) (assert (ite q (= a |b c|) (xor q q)))";
    let proof = "(assume h both) (assume i (ite q (= a |b c|) (xor q q))) (step t (cl) :rule hole :premises (h i))";
    assert_eq!(verify(problem, proof, true, in_time()).err(), None);
    assert!(verify(problem, &proof.replace("(h i)", "(h)"), true, in_time()).is_err());
}

#[test]
fn a_problem_is_all_that_verify_may_assume() {
    let proof = "(assume a (>= x0 0)) (assume b (not (>= x0 0))) (step t (cl) :rule resolution :premises (a b))";
    let problem = |middle| format!("(declare-fun x0 () Int) (assert (not (>= x0 0))) {middle}");
    let verdict = |middle| verify(&problem(middle), proof, false, in_time()).err();
    assert_eq!(verdict("(assert (>= x0 0)) (check-sat)"), None);
    for middle in ["", "(check-sat) (assert (>= x0 0))", "(exit) (assert (>= x0 0))"] {
        assert!(matches!(verdict(middle), Some(Error::Rejected { .. })), "{middle}");
    }
}

#[test]
fn s_expressions_are_read_as_smtlib_has_them() {
    let document = Document::parse("\u{feff}a ; (comment\r\n(|b ) c| \"d ; (\" ())é").unwrap();
    let roots: Vec<Sexp> = document.roots().collect();
    assert_eq!(roots.iter().map(|it| it.atom()).collect::<Vec<_>>(), [Some("a"), None, Some("é")]);
    let [quoted, string, empty] = roots[1].list().unwrap().exactly().unwrap();
    assert_eq!((quoted.atom(), string.text(), empty.text()), (Some("b ) c"), "\"d ; (\"", "()"));
    for broken in ["(a", "a)", "|a", "\"a"] {
        assert!(matches!(Document::parse(broken), Err(Error::Malformed(_))), "{broken}");
    }
}
