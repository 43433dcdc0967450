//! Each piece of advice is taken from the text of a message and applied, and the file must then
//! check. Each counterexample is evaluated.

use crate::harness::check;

const START: &str = "Require Import Arith Bool.
Inductive bv : nat -> Set := N : bv 0 | C {n} : bool -> bv n -> bv (S n).
Parameter join : forall {a b}, bv a -> bv b -> bv (a + b).
Parameter head : forall {k}, bv (k + 1) -> bool.
Parameter extend : forall {n} m {h :^r n <= m}, bv n -> bv m.
Parameter turn : forall {a b} (e :^r a * b = b * a), bv (a * b) -> bv (b * a).
Fixpoint double n := match n with 0 => 0 | S k => S (S (double k)) end.
Axiom double_is : forall n, double n = n + n.
";

fn message(source: &str) -> String {
    check(&format!("{START}{source}")).assert_code(1).diagnostics("error").remove(0).1
}

/// The quoted texts of a line that start with `start`.
fn quoted<'m>(line: &'m str, start: &str) -> Vec<&'m str> {
    line.split('`').skip(1).step_by(2).filter(|it| it.starts_with(start)).collect()
}

/// A definition for each way in which the message says to mend this one.
fn mended(imports: &str, header: &str, body: &str) -> Vec<String> {
    let text = message(&format!("{imports} Definition f {header} := {body}."));
    let mut ways = Vec::new();
    for line in text.lines().filter(|line| !line.starts_with([' ', 'T', 'I', 'B'])) {
        let start = format!("{imports} {} Definition f", quoted(line, "Require").concat());
        let (binders, lets) = (quoted(line, "("), quoted(line, "let ").concat());
        if !binders.is_empty() || !lets.is_empty() || line.contains("`Require") {
            let restrict = |it: String, new: &&str| it.replace(&new.replace(":^r", ":"), new);
            let header = binders.iter().fold(header.to_owned(), restrict);
            ways.push(format!("{start} {header} := {lets} {body}."));
        }
        for steps in quoted(line, "assert ") {
            ways.push(format!("{start} {header}. Proof. {steps} exact ({body}). Defined."));
        }
    }
    ways
}

fn assert_mended(imports: &str, cases: &[(&str, &str, usize)]) {
    let mut file = String::from(START);
    for (number, (header, body, count)) in cases.iter().enumerate() {
        let ways = mended(imports, header, body);
        assert_eq!(ways.len(), *count, "{header}: {ways:?}");
        // An import ends with its module.
        for (way, text) in ways.iter().enumerate() {
            file += &format!("Module M{number}_{way}. {text} End M{number}_{way}.\n");
        }
    }
    let run = check(&file);
    assert_eq!(run.code, 0, "{file}\n{run}");
}

#[test]
fn importing_the_laws_mends_where_it_is_advised() {
    assert_mended(
        "",
        &[
            ("n m (v : bv (min n m + (n - m))) : bv n", "v", 1),
            ("n m (h :^r n <= m) (v : bv (m - n + n)) : bv m", "v", 1),
            ("n m (h : n <= m) (v : bv (m - n + n)) : bv m", "v", 2),
            ("n (h : 1 <= n) (v : bv n) : bool", "head v", 2),
            ("n (v : bv n) : bv (n + n)", "extend (n + n) v", 1),
            ("n m (v : bv n) : option (bv m)", "if Nat.eq_dec n m then Some v else None", 1),
            ("n m (v : bv n) : option (bv m)", "if n =? m then Some v else None", 1),
        ],
    );
}

#[test]
fn restricting_a_hypothesis_mends_where_it_is_advised() {
    let splits = "exists a b (u : bv a) (v : bv b) (e : a + b = n), w = join u v";
    let advice = message(&format!("Definition f n (w : bv n) := {splits}."));
    let splits = splits.replace("(e : a + b = n)", quoted(&advice, "(e :^r")[0]);
    check(&format!("{START}Definition f n (w : bv n) := {splits}.")).assert_accepted();
    assert_mended("", &[("n m k (p : n = k) (q : k = m) (v : bv n) : bv m", "v", 2)]);
    assert_mended(
        "Require Import Laws.",
        &[
            ("n m (idle : 2 < n) (p : n < m) (v : bv n) : bv m", "extend m v", 2),
            ("n m (p : n <= m /\\ n >= m) (v : bv n) : bv m", "v", 2),
        ],
    );
}

#[test]
fn a_restricted_let_of_a_lemma_mends_where_it_is_advised() {
    assert_mended(
        "",
        &[
            ("n (v : bv (double n + 1)) : bv (S (2 * n))", "v", 2),
            ("(g : nat -> nat) (L : forall k, g k = k) n (v : bv (g n)) : bv n", "v", 2),
            ("a b (v : bv (a * b)) : bv (b * a)", "turn (Nat.mul_comm a b) v", 3),
        ],
    );
}

#[test]
fn a_goal_that_may_be_true_gets_no_counterexample() {
    let text =
        message("Definition f n (v : bv (Nat.sqrt (n * n) / 1 * 1 + double 0)) : bv n := v.");
    assert!(!text.contains("Counterexample:") && !text.contains("divmod"), "{text}");
    let source = "Definition f n (v : bv (Nat.gcd (double n) n)) : bv n :=";
    let text = message(&format!("{source} v."));
    let cast = quoted(&text, "let ")[0].replace("proof", "lemma n");
    let lemma = "Axiom lemma : forall n, Nat.gcd (double n) n = n.";
    check(&format!("{START}{lemma} {source} {cast} v.")).assert_accepted();
}

#[test]
fn a_counterexample_satisfies_the_hypotheses_and_falsifies_the_goal() {
    let cases = [
        ("n m : nat", "n <= m", "m - n", "m"),
        ("n : nat", "True", "n / 2 * 2", "n"),
        ("n : nat", "True", "min n 1000", "n"),
        ("n m : nat", "n + m = 501 /\\ 170 < n", "min n (m - 100)", "n"),
        ("n m k : nat", "0 < k", "(n + m) * (n + k)", "n * n + m * k + n * k + m * m"),
        ("a b c : bool", "a <> b", "a && (b || c)", "a && b || c"),
        ("n m : nat", "n < m", "(n + 2 <=? m)", "true"),
        ("l r : list nat", "length l = 2", "length (l ++ r)", "2"),
        ("x : option bool", "x <> None", "(if x then x else None)", "Some true"),
    ];
    for imports in ["", "Require Import Laws."] {
        let ask = |(binder, given, left, right): &(&str, &str, &str, &str)| {
            format!("Check fun ({binder}) (h :^r {given}) => eq_refl : {left} = {right}.\n")
        };
        let run = check(&format!("{START}{imports} {}", String::from_iter(cases.iter().map(ask))));
        let errors = run.assert_code(1).diagnostics("error");
        assert_eq!(errors.len(), cases.len(), "{run}");
        let mut proofs = format!("{START}Require Import List Lia. Import ListNotations.\n");
        for ((_, text), (_, given, left, right)) in errors.iter().zip(cases) {
            let (_, values) =
                text.split_once("Counterexample: ").unwrap_or_else(|| panic!("{text}"));
            let values = values.split(". ").next().unwrap().trim_end_matches('.').split(", ");
            let lets = values.map(|it| format!("let {} in ", it.replace(" = ", " := ")));
            let lets = String::from_iter(lets).replace("[]", "@nil nat");
            proofs += &format!(
                "Goal {lets}({given}) /\\ {left} <> {right}.
                 cbv zeta. split; [simpl; easy || lia | vm_compute; discriminate]. Qed.\n"
            );
        }
        let run = check(&proofs);
        assert_eq!(run.code, 0, "{proofs}\n{run}");
    }
}

#[test]
fn a_message_says_when_the_bound_on_instances_was_reached() {
    let laws = "Parameter g : nat -> nat. Axiom step : forall n, g n = g (S n).
        Hint Conversion step.";
    let far = "Check fun n => eq_refl : g n = g (n + 100).";
    let message = |source: &str| check(source).assert_code(1).diagnostics("error").remove(0).1;
    let text = message(&format!("{laws} {far}"));
    assert!(text.contains("The bound on the instances of laws was reached"), "{text}");
    let laws = laws.replace("g (S n)", "g n + 0");
    let text = message(&format!("{laws} {far}"));
    assert!(!text.contains("The bound"), "{text}");
}
