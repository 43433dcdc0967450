//! The SMT problem of a goal.

use super::names::{Vocabulary, sort_name};
use super::print::{Printer, repeated, size_in_full};
use super::{instances, subterms};
use crate::theory::{self, Base, Goal, Id, Op, SmtSort, Terms};
use std::collections::BTreeSet;
use std::fmt::Write;

/// A query of more words than this has its repeated terms named. Names slow a solver's proofs down.
const WORDS_IN_FULL: usize = 20_000;
/// The fewest words that get a name then.
const NAMED_WORDS: usize = 24;
/// What a name starts with. The term's place follows.
pub(super) const NAME_PREFIX: &str = "s";

/// How lists are declared. The verdict is the same either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Header {
    /// With `declare-datatypes`.
    Datatypes,
    /// As uninterpreted sorts and functions.
    DeclaredSorts,
}

/// A goal's hypotheses, its negated conclusion and a finite set of axiom instances. These are
/// unsatisfiable only if the goal holds.
#[derive(Clone)]
pub struct Query {
    pub(super) vocabulary: Vocabulary,
    pub(super) terms: Terms,
    pub(super) assertions: Vec<Id>,
    /// The terms that its text abbreviates, in order.
    pub(super) named: Vec<Id>,
}

impl Query {
    pub fn new(goal: &Goal) -> Self {
        let mut terms = Terms::default();
        let mut assertions = theory::assertions(goal, &mut terms);
        assertions.extend(instances::for_goal(&mut terms, &assertions));
        let named = match size_in_full(&terms, &assertions) > WORDS_IN_FULL {
            true => repeated(&terms, assertions.iter().copied(), NAMED_WORDS),
            false => Vec::new(),
        };
        Query { vocabulary: Vocabulary::of(goal), terms, assertions, named }
    }

    pub fn terms(&self) -> &Terms {
        &self.terms
    }

    /// One `assert` command on each line.
    pub fn assertions(&self) -> String {
        let mut printer = Printer::new(&self.terms, &self.named, NAME_PREFIX);
        printer.assertions(&self.assertions);
        printer.out
    }

    pub fn has_lists(&self) -> bool {
        (0..self.terms.count()).any(|term| self.terms.sort(Id(term)).is_some_and(|it| it.lists > 0))
    }

    /// The commands that declare the sorts and functions, one on each line.
    pub fn declarations(&self, header: Header) -> String {
        declarations(&self.vocabulary, &self.terms, &self.assertions, header)
    }

    /// The declarations and the assertions.
    pub fn text(&self, header: Header) -> String {
        self.declarations(header) + &self.assertions()
    }
}

/// Declares the symbols of a goal, and every sort that they or the `formulas` use.
pub(super) fn declarations(
    vocabulary: &Vocabulary,
    terms: &Terms,
    formulas: &[Id],
    header: Header,
) -> String {
    let used = subterms(terms, formulas.iter().copied());
    let mut sorts: BTreeSet<SmtSort> = used.into_iter().filter_map(|it| terms.sort(it)).collect();
    let mut symbols = String::new();
    if let Vocabulary::Goal(declarations) = vocabulary {
        for (arguments, op) in declarations {
            if let Op::Symbol(index, result) = op {
                sorts.extend(arguments.iter().chain([result]));
                let arguments: Vec<String> = arguments.iter().map(|&it| sort_name(it)).collect();
                let (arguments, result) = (arguments.join(" "), sort_name(*result));
                let _ = writeln!(symbols, "(declare-fun x{index} ({arguments}) {result})");
            }
        }
    }
    let mut text = String::new();
    for base in [Base::Declared(0), Base::Int] {
        let deepest = sorts.iter().rfind(|sort| sort.base == base);
        if deepest.is_some() && base != Base::Int {
            text.push_str("(declare-sort Object 0)\n");
        }
        for lists in 0..deepest.map_or(0, |sort| sort.lists) {
            declare_lists(SmtSort { base, lists }, header, &mut text);
        }
    }
    text + &symbols
}

fn declare_lists(element: SmtSort, header: Header, text: &mut String) {
    let constructors = match header {
        Header::Datatypes => include_str!("../../smtlib/list-datatype.smt2"),
        Header::DeclaredSorts => include_str!("../../smtlib/list-sort.smt2"),
    };
    let functions = include_str!("../../smtlib/list-functions.smt2");
    let element = sort_name(element);
    for line in constructors.lines().chain(functions.lines()).filter(|it| it.starts_with('(')) {
        text.push_str(&line.replace("{Element}", &element));
        text.push('\n');
    }
}
