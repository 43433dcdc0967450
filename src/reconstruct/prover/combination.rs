//! Combines arithmetic with congruence.
//!
//! The two exchange the equations that are cheap to find. What that misses shows in the solution,
//! as a function with two values at one point, and goes to the search as a new constraint.

use super::congruence::{Congruence, congruence_lemma};
use super::connectives::{excluded_middle, is_connective};
use super::form::Form;
use super::integers::{Integers, Values};
use super::{Lemmas, Role, Stop};
use crate::alethe::{Literal, Rule};
use crate::reconstruct::subterms;
use crate::theory::{Id, Op, SmtSort, Terms};
use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// An interpretation in which some literals hold.
pub struct Solution {
    values: Values,
    closure: Congruence,
    /// Those in the literals, in order.
    applications: Vec<Id>,
}

impl Solution {
    /// The value of an integer term.
    pub fn number(&self, terms: &Terms, term: Id) -> BigInt {
        Form::of(terms, term).evaluate(|variable| self.values.get(&variable))
    }

    /// Whether an application occurs in the literals.
    pub fn constrains(&self, application: Id) -> bool {
        self.applications.binary_search(&application).is_ok()
    }

    /// For a term of another sort, a term that it shares with exactly those equal to it.
    pub fn class(&self, term: Id) -> Id {
        self.closure.class(term)
    }
}

/// Literals, sorted by who takes them.
#[derive(Default)]
struct Kinds {
    equations: Vec<Literal>,
    apart: Vec<(Id, Id)>,
    comparisons: Vec<Literal>,
    other_equations: Vec<Id>,
    others_apart: Vec<(Id, Id)>,
    /// All but the connectives.
    atoms: Vec<Id>,
}

impl Kinds {
    fn of(terms: &Terms, literals: &[Literal]) -> Kinds {
        let mut kinds = Kinds::default();
        for &literal in literals {
            if is_connective(terms, literal.atom) {
                continue;
            }
            kinds.atoms.push(literal.atom);
            match terms.view(literal.atom) {
                (Op::Equal, &[left, right]) => match (is_integer(terms, left), literal.positive) {
                    (true, true) => kinds.equations.push(literal),
                    (true, false) => kinds.apart.push((left, right)),
                    (false, true) => kinds.other_equations.push(literal.atom),
                    (false, false) => kinds.others_apart.push((left, right)),
                },
                (Op::Less | Op::LessEq | Op::Greater | Op::GreaterEq, _) => {
                    kinds.comparisons.push(literal)
                }
                _ => {}
            }
        }
        kinds
    }
}

pub fn is_integer(terms: &Terms, term: Id) -> bool {
    terms.sort(term) == Some(SmtSort::INT)
}

/// Whether a term applies a function of which this prover knows only that it is one.
fn is_application(terms: &Terms, term: Id) -> bool {
    use Op::*;
    matches!(
        terms.view(term),
        (Symbol(..) | Cons | Head | Tail | Append | Length | Take | Drop, [_, ..])
    )
}

/// The applications in these formulas, each after its arguments.
pub fn applications_in(terms: &Terms, formulas: impl Iterator<Item = Id>) -> Vec<Id> {
    let mut applications = subterms(terms, formulas);
    applications.retain(|&it| is_application(terms, it));
    applications
}

/// Finds a solution of the literals, or lemmas that they violate.
pub(super) fn check(lemmas: &mut Lemmas, literals: &[Literal]) -> Result<Solution, Stop> {
    let kinds = Kinds::of(lemmas.builder.terms(), literals);
    let mut integers = Integers::default();
    integers.equate(lemmas, &kinds.equations)?;
    for &(left, right) in &kinds.apart {
        integers.separate(lemmas, left, right)?;
    }
    let terms = lemmas.builder.terms();
    let applications = applications_in(terms, kinds.atoms.iter().copied());
    let mut closure = Congruence::new(terms, &applications);
    kinds.other_equations.iter().for_each(|&atom| closure.equate(terms, atom));
    if !applications.is_empty() {
        exchange(lemmas, &mut integers, &mut closure, &applications)?;
    }
    if let Some(&(left, right)) =
        kinds.others_apart.iter().find(|it| closure.class(it.0) == closure.class(it.1))
    {
        closure.explain(lemmas, left, right);
        return Err(Stop::Refuted);
    }
    let values = integers.solve(lemmas, &kinds.comparisons)?;
    lemmas.found.clear();
    let solution = Solution { values, closure, applications };
    require_functions(lemmas, &solution, literals);
    if lemmas.found.is_empty() { Ok(solution) } else { Err(Stop::Refuted) }
}

/// Passes equations back and forth until there are no new ones. Arguments come before the terms
/// that hold them, so one round goes through any depth of nesting.
fn exchange(
    lemmas: &mut Lemmas,
    integers: &mut Integers,
    closure: &mut Congruence,
    applications: &[Id],
) -> Result<(), Stop> {
    let terms = lemmas.builder.terms();
    let mut shared: Vec<Id> =
        applications.iter().flat_map(|&it| terms.arguments(it)).copied().collect();
    shared.retain(|&it| is_integer(terms, it));
    shared.sort_unstable();
    shared.dedup();
    loop {
        integers.prepare(lemmas)?;
        let mut changed = pass_congruences(lemmas, integers, closure)?;
        let mut by_form: FxHashMap<Form, Id> = FxHashMap::default();
        for &term in &shared {
            lemmas.in_time()?;
            let twin = *by_form.entry(integers.normal_form(lemmas, term)).or_insert(term);
            if closure.class(twin) != closure.class(term)
                && let Some(atom) = integers.prove_equal(lemmas, twin, term)
            {
                closure.equate(lemmas.builder.terms(), atom);
                changed |= pass_congruences(lemmas, integers, closure)?;
            }
        }
        if !changed {
            return Ok(());
        }
    }
}

/// Tells arithmetic of the integer applications that became congruent, if there are any.
fn pass_congruences(
    lemmas: &mut Lemmas,
    integers: &mut Integers,
    closure: &mut Congruence,
) -> Result<bool, Stop> {
    let mut equations = Vec::new();
    for (left, right) in std::mem::take(&mut closure.congruent) {
        if is_integer(lemmas.builder.terms(), left) {
            closure.explain(lemmas, left, right);
            equations.push(Literal { atom: lemmas.builder.equal(left, right), positive: true });
        }
    }
    integers.equate(lemmas, &equations)?;
    Ok(!equations.is_empty())
}

#[derive(PartialEq, Eq, Hash)]
enum Meaning {
    Number(BigInt),
    Truth(Option<bool>),
    Class(Id),
}

/// States a congruence for each application that has an earlier one's arguments and not its value.
fn require_functions(lemmas: &mut Lemmas, solution: &Solution, literals: &[Literal]) {
    if solution.applications.is_empty() {
        return;
    }
    let truths: FxHashMap<Id, bool> = literals.iter().map(|it| (it.atom, it.positive)).collect();
    let truth = |terms: &Terms, formula| {
        let Literal { atom, positive } = Literal::of(terms, formula);
        truths.get(&atom).map(|&value| value == positive)
    };
    // A formula that is an argument has one of two values, and the search must choose.
    let terms = lemmas.builder.terms();
    let arguments = solution.applications.iter().flat_map(|&it| terms.arguments(it));
    let open = arguments
        .filter(|&&it| terms.sort(it) == Some(SmtSort::BOOL) && truth(terms, it).is_none());
    let open: BTreeSet<Id> = open.map(|&it| Literal::of(terms, it).atom).collect();
    if !open.is_empty() {
        let cases =
            open.into_iter().map(|atom| (excluded_middle(lemmas.builder, atom), Role::Constraint));
        return lemmas.found.extend(cases);
    }
    let mut points = FxHashMap::default();
    for &application in &solution.applications {
        let terms = lemmas.builder.terms();
        let meaning = |term| match terms.sort(term) {
            Some(SmtSort::INT) => Meaning::Number(solution.number(terms, term)),
            Some(SmtSort::BOOL) => Meaning::Truth(truth(terms, term)),
            _ => Meaning::Class(solution.class(term)),
        };
        let (op, arguments) = terms.view(application);
        let point: Vec<Meaning> = arguments.iter().map(|&it| meaning(it)).collect();
        let first = *points.entry((op.clone(), point)).or_insert(application);
        if first != application && meaning(first) != meaning(application) {
            for (left, right) in congruence_lemma(lemmas, first, application, Role::Constraint) {
                if left == right {
                    let atom = lemmas.builder.equal(left, left);
                    lemmas.add(Rule::EqReflexive, vec![atom], Role::Lemma);
                }
            }
        }
    }
}
