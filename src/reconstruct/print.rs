//! Writes terms in SMT-LIB.

use super::names::{is_list_function, sort_name};
use crate::theory::{Id, Op, Terms};
use easy_smt::{Context, ContextBuilder, SExpr};
use num_traits::Signed;
use std::fmt::Write;

/// The name of a term's head. A function on lists has one name for each sort of elements.
fn head(terms: &Terms, term: Id) -> String {
    let mut out = String::new();
    let (op, arguments) = terms.view(term);
    // Writing to a string cannot fail.
    let _ = match op {
        Op::Numeral(value) if value.is_negative() => write!(out, "(- {})", value.magnitude()),
        Op::Numeral(value) => write!(out, "{value}"),
        Op::Symbol(index, _) => write!(out, "x{index}"),
        Op::Nil(element) => write!(out, "nil_{}", sort_name(*element)),
        _ => {
            out.extend(Op::NAMES.iter().find(|it| it.1 == *op).map(|it| it.0));
            let list = arguments.last().filter(|_| is_list_function(op));
            match list.and_then(|&it| terms.sort(it)?.element()) {
                Some(element) => write!(out, "_{}", sort_name(element)),
                None => Ok(()),
            }
        }
    };
    out
}

/// The terms that `roots` use twice and that take at least `size` words, in order.
pub fn repeated(terms: &Terms, roots: impl Iterator<Item = Id>, size: usize) -> Vec<Id> {
    let mut uses = vec![0usize; terms.count()];
    roots.for_each(|root| uses[root.0] += 1);
    for term in (0..terms.count()).rev() {
        if uses[term] > 0 {
            terms.arguments(Id(term)).iter().for_each(|it| uses[it.0] += 1);
        }
    }
    let mut found = Vec::new();
    let mut sizes = vec![1usize; terms.count()];
    for term in (0..terms.count()).filter(|&term| uses[term] > 0) {
        let written = 1 + terms.arguments(Id(term)).iter().map(|it| sizes[it.0]).sum::<usize>();
        match uses[term] > 1 && written >= size {
            true => found.push(Id(term)),
            false => sizes[term] = written,
        }
    }
    found
}

/// How many words the roots take when they are written out in full.
pub fn size_in_full(terms: &Terms, roots: &[Id]) -> usize {
    let mut sizes: Vec<usize> = Vec::with_capacity(terms.count());
    let total = |sizes: &[usize], terms: &[Id]| {
        terms.iter().fold(1, |total: usize, it| total.saturating_add(sizes[it.0]))
    };
    for term in 0..terms.count() {
        sizes.push(total(&sizes, terms.arguments(Id(term))));
    }
    total(&sizes, roots)
}

/// Writes terms, and abbreviates chosen ones with `:named`.
pub struct Printer<'a> {
    terms: &'a Terms,
    smt: Context,
    /// The terms to abbreviate, in order.
    named: &'a [Id],
    prefix: &'static str,
    /// How a term is written from now on, once that no longer defines a name.
    settled: Vec<Option<SExpr>>,
    definitions: usize,
    pub out: String,
}

impl<'a> Printer<'a> {
    pub fn new(terms: &'a Terms, named: &'a [Id], prefix: &'static str) -> Self {
        let smt = ContextBuilder::new().build().expect("a context without a solver does no I/O");
        let settled = vec![None; terms.count()];
        Printer { terms, smt, named, prefix, settled, definitions: 0, out: String::new() }
    }

    pub fn term(&mut self, term: Id) {
        let expression = self.expression(term);
        let _ = write!(self.out, "{}", self.smt.display(expression));
    }

    fn expression(&mut self, term: Id) -> SExpr {
        if let Some(known) = self.settled[term.0] {
            return known;
        }
        let (terms, before) = (self.terms, self.definitions);
        let mut expression = self.smt.atom(head(terms, term));
        if let arguments @ [_, ..] = terms.arguments(term) {
            let arguments = arguments.iter().map(|&it| self.expression(it));
            let items = [expression].into_iter().chain(arguments).collect();
            expression = self.smt.list(items);
        }
        if self.named.binary_search(&term).is_err() {
            self.settled[term.0] = (self.definitions == before).then_some(expression);
            return expression;
        }
        let name = self.smt.atom(format!("{}{}", self.prefix, term.0));
        (self.settled[term.0], self.definitions) = (Some(name), self.definitions + 1);
        self.smt.list(vec![self.smt.atom("!"), expression, self.smt.atom(":named"), name])
    }

    /// Writes `(assert formula)` for each formula.
    pub fn assertions(&mut self, formulas: &[Id]) {
        for &formula in formulas {
            self.out.push_str("(assert ");
            self.term(formula);
            self.out.push_str(")\n");
        }
    }
}
