//! Chooses the axiom instances that go with a goal. The checker accepts any, so the choice bears
//! on what is decided and never on soundness.

use super::{subterms, words};
use crate::theory::{self, Id, Op, Pattern, SmtSort, Terms};
use rustc_hash::FxHashSet;

/// Up to so many equations that hold in some cases only, lists are normalised under every subset.
const ALL_SUBSETS: usize = 4;
/// Past that, under none, under all, and under each of the first so many.
const SINGLES: usize = 14;
/// With so many instances, no further subset is tried.
const INSTANCE_LIMIT: usize = 2_000;

/// A growing set of instances, in the order they were first asked for.
pub struct Instances<'a> {
    pub terms: &'a mut Terms,
    formulas: Vec<Id>,
    seen: FxHashSet<Id>,
}

impl<'a> Instances<'a> {
    fn new(terms: &'a mut Terms) -> Self {
        Instances { terms, formulas: Vec::new(), seen: FxHashSet::default() }
    }

    /// Adds an instance of a schema of `smtlib/axioms.smt2`, at the sort of the list `like`.
    pub fn add(&mut self, schema: &str, like: Id, values: &[(char, Id)]) {
        let element = self.terms.sort(like).and_then(SmtSort::element);
        if let (Some(pattern), Some(element)) = (theory::schema(schema), element)
            && let Some(formula) = self.instantiate(pattern, element, values)
            && self.seen.insert(formula)
        {
            self.formulas.push(formula);
        }
    }

    fn instantiate(
        &mut self,
        pattern: &Pattern,
        element: SmtSort,
        values: &[(char, Id)],
    ) -> Option<Id> {
        match pattern {
            Pattern::Variable(letter) => values.iter().find(|it| it.0 == *letter).map(|it| it.1),
            Pattern::Nil => Some(self.terms.make(Op::Nil(element), &[])),
            Pattern::Apply(op, patterns) => {
                let arguments = patterns.iter().map(|it| self.instantiate(it, element, values));
                let arguments = arguments.collect::<Option<Vec<Id>>>()?;
                Some(self.terms.make(op.clone(), &arguments))
            }
        }
    }

    /// Says how a list is taken apart and how long it is.
    fn describe(&mut self, list: Id) {
        match self.terms.view(list) {
            (Op::Nil(_), _) => self.add("length_nil", list, &[]),
            (Op::Cons, &[x, l]) => {
                for schema in ["head_cons", "tail_cons", "length_cons"] {
                    self.add(schema, list, &[('x', x), ('l', l)]);
                }
            }
            _ => self.add("length_natural", list, &[('l', list)]),
        }
    }

    /// Says what `append` does to the length of a list and how it is undone.
    fn describe_parts(&mut self, list: Id) {
        match self.terms.view(list) {
            (Op::Nil(_) | Op::Cons, _) => {}
            (Op::Append, &[l, m]) => {
                for schema in ["length_append", "take_append", "drop_append"] {
                    self.add(schema, list, &[('l', l), ('m', m)]);
                }
            }
            _ => self.add("length_positive", list, &[('l', list)]),
        }
    }
}

pub fn is_list(terms: &Terms, term: Id) -> bool {
    terms.sort(term).is_some_and(|sort| sort.lists > 0)
}

/// The instances for a goal with these assertions.
pub fn for_goal(terms: &mut Terms, assertions: &[Id]) -> Vec<Id> {
    let present = subterms(terms, assertions.iter().copied());
    let mut formulas = Vec::new();
    for &term in &present {
        if let Op::Symbol(_, SmtSort::INT) = terms.op(term) {
            let zero = terms.make(Op::Numeral(0.into()), &[]);
            formulas.push(terms.make(Op::GreaterEq, &[term, zero]));
        }
    }
    let [certain, possible] = list_equations(terms, assertions);
    let appends = present.iter().any(|&it| *terms.op(it) == Op::Append);
    let mut instances = Instances::new(terms);
    if appends {
        for chosen in scenarios(&possible) {
            words::normalise(&mut instances, &present, &[&certain[..], &chosen].concat());
            if instances.formulas.len() > INSTANCE_LIMIT {
                break;
            }
        }
    }
    // With no equation between lists to start from, there is nothing to take apart.
    if !certain.is_empty() || !possible.is_empty() {
        let roots = assertions.iter().chain(&instances.formulas).copied();
        for term in subterms(instances.terms, roots) {
            if is_list(instances.terms, term) {
                instances.describe(term);
                if appends {
                    instances.describe_parts(term);
                }
            }
        }
    }
    formulas.extend(instances.formulas);
    formulas
}

/// The equations between lists that the assertions state outright, and those that they state in
/// some of their cases.
fn list_equations(terms: &Terms, assertions: &[Id]) -> [Vec<(Id, Id)>; 2] {
    let (mut certain, mut possible) = (Vec::new(), Vec::new());
    // A formula, whether it is affirmed, and whether that is so in every case.
    let mut pending: Vec<_> = assertions.iter().rev().map(|&it| (it, true, true)).collect();
    while let Some((formula, affirmed, outright)) = pending.pop() {
        match terms.view(formula) {
            (Op::Equal, &[left, right]) if affirmed && is_list(terms, left) => {
                (if outright { &mut certain } else { &mut possible }).push((left, right))
            }
            (Op::Not, &[p]) => pending.push((p, !affirmed, outright)),
            (op @ (Op::And | Op::Or | Op::Implies), &[p, q]) => {
                let outright = outright && affirmed == (*op == Op::And);
                let first = affirmed != (*op == Op::Implies);
                pending.extend([(q, affirmed, outright), (p, first, outright)]);
            }
            _ => {}
        }
    }
    let mut seen: FxHashSet<(Id, Id)> = certain.iter().copied().collect();
    possible.retain(|&it| seen.insert(it));
    [certain, possible]
}

/// The subsets of these equations under which lists are normalised.
fn scenarios(possible: &[(Id, Id)]) -> Vec<Vec<(Id, Id)>> {
    if possible.len() > ALL_SUBSETS {
        let singles = possible.iter().take(SINGLES).map(|&it| vec![it]);
        return [Vec::new(), possible.to_vec()].into_iter().chain(singles).collect();
    }
    let subset = |bits: usize| {
        (0..possible.len()).filter(|it| bits >> it & 1 == 1).map(|it| possible[it]).collect()
    };
    (0..1 << possible.len()).map(subset).collect()
}

/// What a solver with native datatypes knows of the lists in these formulas without being told,
/// down to this many tails from the start of each.
pub fn for_datatypes(terms: &mut Terms, formulas: &[Id], depth: usize) -> Vec<Id> {
    let present = subterms(terms, formulas.iter().copied());
    let mut instances = Instances::new(terms);
    for &term in &present {
        if let (Op::Head | Op::Tail, &[list]) = instances.terms.view(term) {
            instances.add("nil_or_cons", list, &[('l', list)]);
        }
    }
    let present = subterms(instances.terms, formulas.iter().chain(&instances.formulas).copied());
    let mut lists = outermost_lists(instances.terms, &present);
    let mut described = FxHashSet::default();
    for _ in 0..depth {
        lists.retain(|&list| described.insert(list));
        if lists.is_empty() {
            break;
        }
        lists.iter().for_each(|&list| instances.describe(list));
        let tail = |&list| match instances.terms.view(list) {
            (Op::Cons, &[_, tail]) => Some(tail),
            _ => None,
        };
        lists = lists.iter().filter_map(tail).collect();
    }
    instances.formulas
}

/// The lists that are arguments of these terms, other than as the tail of a `cons`.
pub fn outermost_lists<'a>(terms: &Terms, present: impl IntoIterator<Item = &'a Id>) -> Vec<Id> {
    let arguments = present.into_iter().flat_map(|&term| match terms.view(term) {
        (Op::Cons, arguments) => &arguments[..1],
        (_, arguments) => arguments,
    });
    arguments.copied().filter(|&it| is_list(terms, it)).collect()
}
