//! Goals with a known verdict. The last equation of each is its conclusion.

use super::{checked_proof, goal, in_time};
use crate::reconstruct::{Outcome, Value, counterexample, prove};
use std::time::Instant;

pub const ARITHMETIC: &[&str] = &[
    "(= n n)",
    "(= (+ n m) (+ m n))",
    "(= (* 3 (+ n 2)) (+ n 6 (* 2 n)))",
    "(= (* 18446744073709551616 (+ n 1)) (+ 18446744073709551616 (* 18446744073709551616 n)))",
    "(= c (+ 1 d)) (= d 2) (= c 3)",
    "(= (+ n m) 0) (= n 0)",
    "(= (+ (* 3 n) (* 5 m)) 8) (= n m)",
    "(= (+ (* 3 n) (* 5 m)) 7) (= 0 1)",
    "(= (+ n n) (+ 1 m m)) (= 0 1)",
    "(= (+ (* 3 a) (* 2 b)) (+ (* 6 c) 1)) (= (+ (* 5 a) (* 4 b)) (* 2 d)) (= 0 1)",
    // 1 <= 3x - 3y <= 2 is unbounded, and holds no integer point.
    "(= (* 3 x) (+ (* 3 y) 1 s)) (= (+ (* 3 x) t) (+ (* 3 y) 2)) (= 0 1)",
    // The largest sum that these two coins cannot pay.
    "(= (+ (* 1000003 a) (* 999983 b)) 999983999963) (= 0 1)",
    "(= (+ (* 31 a) (* 37 b) (* 41 c)) 60) (= 0 1)",
    // Uniqueness of division, as `lia` states it.
    "(= (+ (* 7 p) u) (+ (* 7 q) v)) (= (+ u s) 6) (= (+ v t) 6) (= p q)",
];

pub const ALIENS: &[&str] = &[
    "(= (+ (f (+ n m)) 2) (+ 2 (f (+ m n))))",
    "(= (+ 1 n) (+ 1 m)) (= (f (+ (f n) 1)) (f (+ 1 (f m))))",
    "(= (+ (f o) n) 0) (= n 0)",
    "(= (+ n m) 0) (= (f n) (f m))",
    "(= o1 o2) (= o3 o2) (= (g o3 n) (g o1 (+ n 0)))",
    "(= (o n) o1) (= (+ n 1) (+ m 1)) (= o1 (o m))",
    // `n` is 0 or 1, and neither equation follows alone.
    "(= (+ n m) 1) (= (f 0) c) (= (f 1) c) (= (f n) c)",
];

pub const LISTS: &[&str] = &[
    "(= (++ l nil) l)",
    "(= (++ (++ la lb) lc) (++ la (++ lb lc)))",
    "(= (++ (++ la (:: x nil)) lb) (++ la (:: x lb)))",
    "(= (:: (+ n m) (++ l nil)) (:: (+ m n) l))",
    "(= (:: (:: (+ n 0) (++ l nil)) (++ r nils)) (:: (:: n l) r))",
    "(= (f (++ nil (l (+ n m)))) (f (++ (l (+ m n)) nil)))",
    "(= (:: x la) (:: y lb)) (= x y)",
    "(= (:: x la) (:: y lb)) (= la lb)",
    "(= (:: (+ n 1) la) (:: (+ 1 m) lb)) (= (+ n n) (+ m m))",
    "(= (:: (:: x la) ra) (:: (:: y lb) rb)) (= x y)",
    "(= nil (:: x l)) (= 0 1)",
    "(= l (:: x (:: y l))) (= 0 1)",
    "(= la (:: x lb)) (= lb (:: y lc)) (= lc (:: z la)) (= 0 1)",
    "(= la (++ lb lc)) (= (++ la ld) (++ lb (++ lc ld)))",
    "(= (l n) (++ lb lc)) (= n m) (= (++ (l m) ld) (++ lb (++ lc ld)))",
    "(= (++ la lb) (++ la lc)) (= lb lc)",
    "(= (++ la (++ lb lc)) (++ ld lc)) (= (++ la lb) ld)",
    "(= (++ la (:: x nil)) (++ lb (:: y nil))) (= (:: x la) (:: y lb))",
    "(= (++ la lb) nil) (= la nil)",
    "(= (++ la la) (++ lb lb)) (= la lb)",
    "(= (++ la lb) lb) (= (++ lc la) lc)",
    "(= (++ la (:: x lb)) la) (= 0 1)",
    "(= (++ la lb) (++ lb la)) (= (++ la (++ lb lc)) (++ lb (++ la lc)))",
    "(= (:: (++ la lb) ra) (:: lc rb)) (= (++ lc ld) (++ la (++ lb ld)))",
];

pub const FACTS: &[&str] = &[
    "false (= 0 1)",
    "(not (not false)) (= 0 1)",
    "(=> (not false) (= n 1)) (= n 1)",
    "(<= n m) (<= m n) (= (f n) (f m))",
    "(not (<= 1 n)) (= n 0)",
    "(not (not (= n m))) (= m n)",
    "(and (and (= a b) (= b c)) (and (= c d) (not false))) (= a d)",
    "(or (or (= n 1) (= n 2)) (or false (= n 3))) (not (<= n 2)) (= n 3)",
    "(=> (<= 0 a) (=> (<= 0 b) (= a b))) (= b a)",
    "(or (and (<= a b) (= m b)) (and (<= (+ b 1) a) (= m a))) (<= b a) (= m a)",
    "(and (= (* 8 n) (+ (* 8 q) s)) (<= (+ s 1) 8)) (= q n)",
    "(or (= o ot) (= o of)) (= (f ot) 1) (= (f of) 1) (= (f o) 1)",
    "(or (= (:: x la) (:: y lb)) (= nil (:: x la))) (= x y)",
    "(not (=> (= (:: x la) (:: y lb)) (= n 0))) (= la lb)",
    "(or (= l nil) (= l (:: x la))) (not (= l nil)) (= (++ l lb) (:: x (++ la lb)))",
    "(or (= la nil) (= la lc)) (or (= lb nil) (= lb lc)) (= (++ la lb) (++ lb la))",
    "(=> (<= n 0) (= la (++ lb lc))) (= (++ (++ la la) ld) (++ la (++ la ld)))",
];

const FALSE: &[&str] = &[
    "(not false) (= 0 1)",
    "(<= n m) (= n m)",
    "(=> (<= 1 n) (= n m)) (= n m)",
    "(or (= o ot) (= o of)) (= (f ot) 1) (= (f o) 1)",
    "(or (= (og n) ot) (= n m)) (not (= (og m) ot)) (= 0 1)",
    "(or (= l nil) (= l (:: x la))) (= (++ l lb) (:: x (++ la lb)))",
    "(= 0 1)",
    "(= (+ n 1) n)",
    "(= (* 18446744073709551616 n) 0)",
    "(= (+ n n) (+ m m)) (= 0 1)",
    "(= (+ (* 3 n) (* 5 m)) 15) (= n 5)",
    "(= (+ (* 1000003 a) (* 999983 b)) 999983999964) (= 0 1)",
    "(= (+ (f n) 1) (+ 1 (g n)))",
    "(= (f n) (f m)) (= n m)",
    "(= (+ n m) 2) (= (f 0) c) (= (f 1) c) (= (f n) c)",
    "(= o1 o2)",
    "(= (++ la lb) (++ lb la))",
    "(= (++ la lb) (++ lc ld)) (= la lc)",
    "(= (:: x la) (:: y lb)) (= la nil)",
    "(= (:: nil r) r)",
];

fn assert_proved(goals: &[&str]) {
    for text in goals {
        assert!(checked_proof(&goal(text)).is_some(), "{text}");
    }
}

#[test]
fn arithmetic_is_over_the_naturals() {
    assert_proved(ARITHMETIC);
}

#[test]
fn digits_in_a_large_base_are_unique() {
    for [high, low] in [[60u64, 60], [256, 256], [65_536, 65_536], [1_000_003, 999_983]] {
        let number = |x| format!("(+ (* {} a{x}) (* {low} b{x}) c{x})", high * low);
        let bounds =
            |x, extra| format!("(= (+ b{x} s{x} 1) {high}) (= (+ c{x} t{x} 1) {})", low + extra);
        for digit in ["a", "b", "c"] {
            for extra in [0, 1] {
                let (numbers, same) =
                    ([number(1), number(2)].join(" "), format!("(= {digit}1 {digit}2)"));
                let text = format!("(= {numbers}) {} {} {same}", bounds(1, 0), bounds(2, extra));
                assert_eq!(checked_proof(&goal(&text)).is_some(), extra == 0, "{text}");
            }
        }
    }
}

#[test]
fn a_number_is_the_sum_of_its_digits_modulo_nine() {
    let digit = |place: u32| {
        let unit = 10u32.pow(place);
        format!(
            "(= n (+ (* {unit} q{place}) s{place})) (<= (+ s{place} 1) {unit})
             (= q{place} (+ (* 10 p{place}) d{place})) (<= d{place} 9)"
        )
    };
    let digits: String = (0..4).map(digit).collect();
    let sums = "(= (+ d0 d1 d2 d3) (+ (* 9 u) a)) (= n (+ (* 9 v) b)) (<= a 8) (<= b 8) (= a b)";
    assert!(checked_proof(&goal(&format!("{digits} (<= n 9999) {sums}"))).is_some());
    assert!(checked_proof(&goal(&format!("{digits} (<= n 10000) {sums}"))).is_none());
}

#[test]
fn cases_are_searched_with_numbers_of_any_size() {
    for factor in ["3", "4611686018427387903", "36893488147419103232"] {
        let link = |i| {
            let (x, y) = (format!("(* {factor} n{i})"), format!("n{}", i + 1));
            format!("(or (= {y} {x}) (and (<= {x} {y}) (<= (* 5 {y}) (* 7 {x}))))")
        };
        let links: String = (0..4).map(link).collect();
        assert!(checked_proof(&goal(&format!("{links} (<= n4 2) (= n0 0)"))).is_some());
        assert!(checked_proof(&goal(&format!("{links} (= n0 0)"))).is_none());
    }
}

#[test]
fn three_large_coins_are_decided() {
    let coins = |sum| goal(&format!("(= (+ (* 12223 a) (* 12224 b) (* 36674 c)) {sum}) (= 0 1)"));
    // The first is the largest sum that they cannot pay.
    assert!(checked_proof(&coins(89_643_481)).is_some());
    assert!(checked_proof(&coins(89_643_482)).is_none());
}

#[test]
fn aliens_are_congruent() {
    assert_proved(ALIENS);
}

#[test]
fn lists_obey_their_laws() {
    assert_proved(LISTS);
}

#[test]
fn facts_have_any_shape() {
    assert_proved(FACTS);
}

#[test]
fn false_goals_have_counterexamples() {
    for text in FALSE {
        let goal = goal(text);
        assert!(checked_proof(&goal).is_none(), "{text}");
        assert!(counterexample(&goal, in_time()).is_some_and(|it| it.refutes(&goal)), "{text}");
    }
}

#[test]
fn a_true_goal_that_needs_induction_is_neither_proved_nor_shown_false() {
    let goal = goal("(= (:: x l) (++ l (:: y nil))) (= x y)");
    assert!(checked_proof(&goal).is_none());
    assert_eq!(counterexample(&goal, in_time()), None);
}

#[test]
fn counterexamples_are_small() {
    let model = counterexample(&goal("(= (+ n m) 1) (= m 0)"), in_time()).unwrap();
    let values: Vec<Value> = model.tables.into_iter().map(|table| table.default).collect();
    assert_eq!(values, [Value::Nat(0u8.into()), Value::Nat(1u8.into())]);
}

#[test]
fn a_model_refutes_only_where_the_hypotheses_hold() {
    let model = counterexample(&goal("(= n 2) (= n 1)"), in_time()).unwrap();
    assert!(model.refutes(&goal("(= (+ n n) 4) (= n 0)")));
    assert!(!model.refutes(&goal("(= n 3) (= n 0)")));
    assert!(!model.refutes(&goal("(= n 2) (= (* 2 n) 4)")));
}

#[test]
fn the_prover_gives_up_at_its_deadline() {
    let outcome = prove(&goal("(= (+ n n) (+ 1 m m)) (= 0 1)"), Instant::now());
    assert!(matches!(outcome, Outcome::GaveUp));
}
