//! Turns a false claim that was accepted into a short file that proves `False`.

use super::checker::{Verdict, check, verdicts};
use super::terms::{Claim, PRELUDE, Term, mentions};
use super::valuations::{Counterexample, Truth, truth};

/// What proves the hypotheses at closed values. `Print Assumptions` tells which axioms it took.
const TOOLS: &str = "\
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Axiom irrelevance : forall (P : Prop) (p q : P), p = q.
Definition assume A (a b : A) (e : a = b) : (a = b ->^r False) -> False :=
  match e in _ = c return (a = c ->^r False) -> False with eq_refl => fun k => k eq_refl end.
Ltac equivalent := apply (f_equal (fun P : Prop => quote P)), propext; split; repeat intro; exact I.
Ltac same := first [ reflexivity | apply irrelevance
  | apply (f_equal2 cons); same | apply (f_equal2 pair); same ].
";

pub fn report(claim: &Claim) -> String {
    let claim = shrink(claim.clone());
    let Truth::Refuted(counterexample) = truth(&claim) else { panic!("the claim is not false") };
    let file = proof_of_false(&claim, &counterexample);
    let outcome = match check(&file).code {
        0 => "This file is accepted.",
        _ => "The hypotheses hold by evaluation, but this script does not complete the proof.",
    };
    let [left, right] = &counterexample.observed;
    format!("(* The sides of `claim` are observed as {left} and {right}. {outcome} *)\n{file}")
}

fn proof_of_false(
    claim: &Claim,
    Counterexample { values, observer, .. }: &Counterexample,
) -> String {
    let mut file = format!("{PRELUDE}\n{}\n", claim.declaration("claim"));
    let mut instance = String::from("claim");
    for ((name, ty), value) in claim.variables.iter().zip(values) {
        file += &format!("Definition {name} : {ty} := {value}.\n");
        instance += &format!(" {name}");
    }
    file += &format!("\n{TOOLS}Theorem boom : False.\nProof.\n");
    for (place, [ty, left, right]) in claim.premises().iter().enumerate() {
        let tactic = if place < claim.equivalences.len() { "equivalent" } else { "same" };
        file += &format!("  apply (assume {ty} {left} {right}); [ {tactic} | intro h{place} ].\n");
        instance += &format!(" h{place}");
    }
    file + &format!(
        "  discriminate (f_equal {observer} ({instance})).\nQed.\nPrint Assumptions boom.\n"
    )
}

/// The checker refuses those candidates that have lost a variable or a hypothesis they need.
fn shrink(claim: Claim) -> Claim {
    let mut candidates = smaller_claims(&claim);
    candidates.sort_by_cached_key(|it| it.declaration("").len());
    let mut judged = verdicts(&candidates).into_iter().zip(candidates);
    let found = judged.find(|(verdict, claim)| {
        *verdict == Verdict::Accepted && matches!(truth(claim), Truth::Refuted(_))
    });
    found.map_or(claim, |(_, smaller)| shrink(smaller))
}

fn smaller_claims(claim: &Claim) -> Vec<Claim> {
    let mut claims = Vec::new();
    let mut add = |change: &dyn Fn(&mut Claim)| {
        let mut smaller = claim.clone();
        change(&mut smaller);
        claims.push(smaller);
    };
    add(&|it| {
        let text = it.declaration("");
        it.variables
            .retain(|(name, _)| mentions(&text.replacen(&format!("({name} : "), "", 1), *name));
    });
    for place in 0..claim.equivalences.len() {
        add(&|it| drop(it.equivalences.remove(place)));
    }
    let [left, right] = &claim.conclusion;
    for (left, right) in left.operands.iter().zip(&right.operands).filter(|(l, r)| l.ty == r.ty) {
        add(&|it| it.conclusion = [left.clone(), right.clone()]);
    }
    for side in 0..2 {
        for term in smaller_terms(&claim.conclusion[side]) {
            add(&|it| it.conclusion[side] = term.clone());
        }
    }
    for (place, hypothesis) in claim.hypotheses.iter().enumerate() {
        add(&|it| drop(it.hypotheses.remove(place)));
        for (side, whole) in hypothesis.iter().enumerate() {
            for term in smaller_terms(whole) {
                add(&|it| it.hypotheses[place][side] = term.clone());
            }
        }
    }
    let size = claim.declaration("").len();
    claims.retain(|it| it.declaration("").len() < size);
    claims
}

/// Each has one subterm replaced by a part of it.
fn smaller_terms(term: &Term) -> Vec<Term> {
    fn parts(term: &Term) -> Vec<Term> {
        term.operands.iter().flat_map(|it| [vec![it.clone()], parts(it)].concat()).collect()
    }
    fn within(term: &Term, fields: usize) -> Vec<Term> {
        let mut terms = if fields == 0 { parts(term) } else { Vec::new() };
        terms.retain(|it| it.ty == term.ty);
        for (place, operand) in term.operands.iter().enumerate() {
            for smaller in within(operand, fields.saturating_sub(1) + term.fields(place)) {
                let mut term = term.clone();
                term.operands[place] = smaller;
                terms.push(term);
            }
        }
        terms
    }
    within(term, 0)
}
