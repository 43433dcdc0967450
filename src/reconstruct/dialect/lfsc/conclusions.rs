//! What each rule of cvc5's LFSC signature concludes, which a proof does not write down.
//!
//! Nothing is checked here: the conclusion is then proved from the premises like any hole.

use super::terms::{Curried, Term};
use rustc_hash::FxHashSet;

/// What a rule is applied to, without the arguments that are left as `_`.
#[derive(Default)]
pub struct Arguments {
    /// What its proofs conclude.
    pub premises: Vec<Term>,
    pub terms: Vec<Term>,
    pub index: usize,
    /// Whether the pivot of a resolution is positive in the first clause.
    pub polarity: bool,
}

pub fn conclusion(it: &mut Curried, rule: &str, arguments: &Arguments) -> Option<Term> {
    equality(it, rule, arguments)
        .or_else(|| propositional(it, rule, arguments))
        .or_else(|| clause(it, rule, arguments).map(|literals| it.join("or", &literals)))
        .or_else(|| arithmetic(it, rule, arguments))
}

fn equality(
    it: &mut Curried,
    rule: &str,
    Arguments { premises, terms, .. }: &Arguments,
) -> Option<Term> {
    let (left, right) = match (rule, &premises[..], &terms[..]) {
        ("refl" | "skolem_intro", [], &[t]) => (t, t),
        ("symm", &[p], _) => it.sides("=", p).map(|(t, u)| (u, t))?,
        ("neg_symm", &[p], _) => it.sides("=", it.negated(p)?).map(|(t, u)| (u, t))?,
        ("trans", &[p, q], _) => (it.sides("=", p)?.0, it.sides("=", q)?.1),
        ("cong", &[p, q], _) => {
            let ((f, g), (t, u)) = (it.sides("=", p)?, it.sides("=", q)?);
            (it.apply(f, t), it.apply(g, u))
        }
        ("true_intro", &[p], _) => (p, it.make("true", &[])),
        ("false_intro", &[p], _) => (it.negated(p)?, it.make("false", &[])),
        _ => return None,
    };
    let equation = it.make("=", &[left, right]);
    Some(if rule == "neg_symm" { it.not(equation) } else { equation })
}

fn propositional(
    it: &mut Curried,
    rule: &str,
    Arguments { premises, terms, index, .. }: &Arguments,
) -> Option<Term> {
    Some(match (rule, &premises[..], &terms[..]) {
        ("reordering", [_], &[clause]) => clause,
        ("true_elim", &[p], _) => it.sides("=", p)?.0,
        ("false_elim", &[p], _) => it.not(it.sides("=", p)?.0),
        ("eq_resolve", &[_, p], _) => it.sides("=", p)?.1,
        ("modus_ponens", &[_, p], _) => it.sides("=>", p)?.1,
        ("not_not_elim", &[p], _) => it.negated(it.negated(p)?)?,
        ("contra", [_, _], _) => it.make("false", &[]),
        ("and_elim", &[p], _) => *it.operands("and", p).get(*index)?,
        ("not_or_elim", &[p], _) => it.not(*it.operands("or", it.negated(p)?).get(*index)?),
        ("not_implies_elim1", &[p], _) => it.sides("=>", it.negated(p)?)?.0,
        ("not_implies_elim2", &[p], _) => it.not(it.sides("=>", it.negated(p)?)?.1),
        ("and_intro2", &[p, rest], _) => it.make("and", &[p, rest]),
        ("and_intro1", &[p], _) => {
            let rest = it.make("true", &[]);
            it.make("and", &[p, rest])
        }
        ("not_and_rev", &[p], _) => {
            let falsity = it.make("false", &[]);
            implication(it, p, falsity)?
        }
        ("process_scope", &[p], &[result]) => implication(it, p, result)?,
        _ => return None,
    })
}

/// From `(or (not p1) (or (not p2) .. result))`, that the `pi` together imply the result.
fn implication(it: &mut Curried, mut clause: Term, result: Term) -> Option<Term> {
    let mut assumptions = Vec::new();
    while clause != result {
        let (first, rest) = it.sides("or", clause)?;
        assumptions.push(it.negated(first)?);
        clause = rest;
    }
    let all = it.join("and", &assumptions);
    Some(if result == it.make("false", &[]) { it.not(all) } else { it.make("=>", &[all, result]) })
}

/// The literals, for the rules that conclude a clause.
fn clause(it: &mut Curried, rule: &str, arguments: &Arguments) -> Option<Vec<Term>> {
    let Arguments { premises, terms, index, polarity } = arguments;
    let negations =
        |it: &mut Curried, and| it.operands("and", and).into_iter().map(|p| it.not(p)).collect();
    Some(match (rule, &premises[..], &terms[..]) {
        ("resolution", &[left, right], &[atom]) => {
            let pivots = if *polarity { [atom, it.not(atom)] } else { [it.not(atom), atom] };
            [without(it, left, pivots[0]), without(it, right, pivots[1])].concat()
        }
        ("factoring", &[p], _) => {
            let mut seen = FxHashSet::default();
            it.operands("or", p).into_iter().filter(|&literal| seen.insert(literal)).collect()
        }
        ("not_and", &[p], _) => negations(it, it.negated(p)?),
        ("split", [], &[p]) => vec![p, it.not(p)],
        ("cnf_and_pos", [], &[and]) => vec![it.not(and), *it.operands("and", and).get(*index)?],
        ("cnf_and_neg", [], &[and]) => [vec![and], negations(it, and)].concat(),
        ("cnf_or_pos", [], &[or]) => [vec![it.not(or)], it.operands("or", or)].concat(),
        ("cnf_or_neg", [], &[or]) => vec![or, it.not(*it.operands("or", or).get(*index)?)],
        _ if rule.contains("ite_") => choice_clause(it, rule, arguments)?,
        _ => binary_clause(it, rule, arguments)?,
    })
}

/// A clause's literals, less the first occurrence of the pivot. A pivot may itself be an `or`.
fn without(it: &Curried, clause: Term, pivot: Term) -> Vec<Term> {
    let mut literals = if clause == pivot { vec![pivot] } else { it.operands("or", clause) };
    if let Some(place) = literals.iter().position(|&literal| literal == pivot) {
        literals.remove(place);
    }
    literals
}

/// The clauses about `(ite c p q)`.
fn choice_clause(
    it: &mut Curried,
    rule: &str,
    Arguments { premises, terms, .. }: &Arguments,
) -> Option<Vec<Term>> {
    let [c, p, q] = match (&premises[..], &terms[..]) {
        (&[premise], _) => it.choice(it.negated(premise).unwrap_or(premise))?,
        ([], &[whole]) => it.choice(whole)?,
        ([], &[c, p, q]) => [c, p, q],
        _ => return None,
    };
    let whole = it.make("ite", &[c, p, q]);
    let [not_whole, not_c, not_p, not_q] = [whole, c, p, q].map(|formula| it.not(formula));
    Some(match rule {
        "ite_elim1" => vec![not_c, p],
        "ite_elim2" => vec![c, q],
        "not_ite_elim1" => vec![not_c, not_p],
        "not_ite_elim2" => vec![c, not_q],
        "cnf_ite_pos1" => vec![not_whole, not_c, p],
        "cnf_ite_pos2" => vec![not_whole, c, q],
        "cnf_ite_pos3" => vec![not_whole, p, q],
        "cnf_ite_neg1" => vec![whole, not_c, not_p],
        "cnf_ite_neg2" => vec![whole, c, not_q],
        "cnf_ite_neg3" => vec![whole, not_p, not_q],
        _ => return None,
    })
}

/// The clauses about `(=> p q)`, `(= p q)` and `(xor p q)`.
fn binary_clause(
    it: &mut Curried,
    rule: &str,
    Arguments { premises, terms, .. }: &Arguments,
) -> Option<Vec<Term>> {
    let (p, q) = match (&premises[..], &terms[..]) {
        (&[premise], _) => {
            it.binary(it.negated(premise).unwrap_or(premise)).map(|it| (it.1, it.2))?
        }
        ([], &[p, q]) => (p, q),
        _ => return None,
    };
    let connectives = [("implies", "=>"), ("equiv", "="), ("xor", "xor")];
    let whole = it.make(connectives.iter().find(|it| rule.contains(it.0))?.1, &[p, q]);
    let [not_whole, not_p, not_q] = [whole, p, q].map(|formula| it.not(formula));
    Some(match rule {
        "implies_elim" | "equiv_elim1" | "not_xor_elim2" => vec![not_p, q],
        "equiv_elim2" | "not_xor_elim1" => vec![p, not_q],
        "not_equiv_elim1" | "xor_elim1" => vec![p, q],
        "not_equiv_elim2" | "xor_elim2" => vec![not_p, not_q],
        "cnf_implies_pos" | "cnf_equiv_pos1" => vec![not_whole, not_p, q],
        "cnf_implies_neg1" => vec![whole, p],
        "cnf_implies_neg2" => vec![whole, not_q],
        "cnf_equiv_pos2" => vec![not_whole, p, not_q],
        "cnf_equiv_neg1" => vec![whole, p, q],
        "cnf_equiv_neg2" => vec![whole, not_p, not_q],
        "cnf_xor_pos1" => vec![not_whole, p, q],
        "cnf_xor_pos2" => vec![not_whole, not_p, not_q],
        "cnf_xor_neg1" => vec![whole, not_p, q],
        "cnf_xor_neg2" => vec![whole, p, not_q],
        _ => return None,
    })
}

/// The relations, by the cases that each allows: 1 for less, 2 for equal and 4 for greater.
const RELATIONS: [(usize, &str); 5] = [(1, "<"), (2, "="), (3, "<="), (4, ">"), (6, ">=")];

/// The cases that a comparison or its negation allows, and its sides.
fn cases(it: &Curried, formula: Term) -> Option<(usize, Term, Term)> {
    let inner = it.negated(formula);
    let (name, left, right) = it.binary(inner.unwrap_or(formula))?;
    let (cases, _) = RELATIONS.iter().find(|it| it.1 == name)?;
    Some((if inner.is_some() { 7 - cases } else { *cases }, left, right))
}

fn relation(it: &mut Curried, cases: usize, left: Term, right: Term) -> Option<Term> {
    let (_, name) = RELATIONS.iter().find(|it| it.0 == cases)?;
    Some(it.make(name, &[left, right]))
}

fn arithmetic(
    it: &mut Curried,
    rule: &str,
    Arguments { premises, terms, .. }: &Arguments,
) -> Option<Term> {
    match (rule, &premises[..], &terms[..]) {
        ("int_tight_ub", &[p], &[bound]) => Some(it.make("<=", &[it.binary(p)?.1, bound])),
        ("int_tight_lb", &[p], &[bound]) => Some(it.make(">=", &[it.binary(p)?.1, bound])),
        ("arith_trichotomy", &[p, q], _) => {
            let ((first, left, right), (second, ..)) = (cases(it, p)?, cases(it, q)?);
            relation(it, first & second, left, right)
        }
        ("arith_sum_ub", &[p, q], _) => {
            let ((first, t, u), (second, ts, us)) = (it.binary(p)?, it.binary(q)?);
            let sides = [it.make("+", &[t, ts]), it.make("+", &[u, us])];
            Some(it.make(if first == "<" || second == "<" { "<" } else { "<=" }, &sides))
        }
        ("arith_mult_pos" | "arith_mult_neg", [], &[factor, formula, ..]) => {
            let (allowed, left, right) = cases(it, formula)?;
            let (sign, allowed) = match rule {
                "arith_mult_pos" => (">", allowed),
                _ => ("<", (allowed & 1) << 2 | allowed & 2 | allowed >> 2),
            };
            let (zero, one) = (it.number("0"), it.number("1"));
            let [left, right] = [left, right].map(|side| {
                let rest = it.make("*", &[side, one]);
                it.make("*", &[factor, rest])
            });
            let conditions = [it.make(sign, &[factor, zero]), formula];
            let parts = [it.join("and", &conditions), relation(it, allowed, left, right)?];
            Some(it.make("=>", &parts))
        }
        _ => None,
    }
}
