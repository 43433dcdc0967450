//! Terms as cvc5's LFSC signature has them: curried, and with the operands of `or`, `and`, `+` and
//! `*` in a list that ends in the operator's unit.

use crate::reconstruct::Error;
use crate::reconstruct::operators::{self, Scaled};
use crate::reconstruct::reader::Reader;
use crate::reconstruct::sexp::Sexp;
use crate::theory::Terms;
use rustc_hash::FxHashMap;

/// A term's place in [`Curried`].
pub type Term = usize;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node<'a> {
    /// A function or a constant, by its name in SMT-LIB.
    Name(&'a str),
    /// The digits of a number, and whether it is negated.
    Number(&'a str, bool),
    /// The test for a constructor.
    Tester(&'a str),
    Apply(Term, Term),
}

/// A table of terms in which none occurs twice.
#[derive(Default)]
pub struct Curried<'a> {
    nodes: Vec<Node<'a>>,
    places: FxHashMap<Node<'a>, Term>,
    lowered: FxHashMap<Term, Scaled>,
    /// The names that `@` binds.
    pub bound: FxHashMap<&'a str, Term>,
}

/// The SMT-LIB name of what LFSC calls `f_a.+`, `a.+` or `cvc.x0`.
fn plain_name(name: &str) -> &str {
    let name = name.strip_prefix("f_").unwrap_or(name);
    match name.split_once('.').map_or(name, |(_, rest)| rest) {
        "u-" => "-",
        "/_total" => "/",
        other => other,
    }
}

impl<'a> Curried<'a> {
    fn intern(&mut self, node: Node<'a>) -> Term {
        *self.places.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    pub fn number(&mut self, digits: &'a str) -> Term {
        self.intern(Node::Number(digits, false))
    }

    pub fn apply(&mut self, function: Term, argument: Term) -> Term {
        self.intern(Node::Apply(function, argument))
    }

    pub fn make(&mut self, name: &'a str, arguments: &[Term]) -> Term {
        let head = self.intern(Node::Name(name));
        arguments.iter().fold(head, |function, &it| self.apply(function, it))
    }

    pub fn not(&mut self, formula: Term) -> Term {
        self.make("not", &[formula])
    }

    /// The name and the argument of `(name argument)`.
    pub fn unary(&self, term: Term) -> Option<(&'a str, Term)> {
        match self.nodes[term] {
            Node::Apply(function, argument) => match self.nodes[function] {
                Node::Name(name) => Some((name, argument)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The name and the arguments of `(name left right)`.
    pub fn binary(&self, term: Term) -> Option<(&'a str, Term, Term)> {
        match self.nodes[term] {
            Node::Apply(function, right) => {
                self.unary(function).map(|(name, left)| (name, left, right))
            }
            _ => None,
        }
    }

    /// The arguments of `(ite condition then otherwise)`.
    pub fn choice(&self, term: Term) -> Option<[Term; 3]> {
        let Node::Apply(function, otherwise) = self.nodes[term] else {
            return None;
        };
        self.sides("ite", function).map(|(condition, then)| [condition, then, otherwise])
    }

    /// The `p` in `(not p)`.
    pub fn negated(&self, term: Term) -> Option<Term> {
        self.unary(term).filter(|it| it.0 == "not").map(|it| it.1)
    }

    /// The arguments of a binary operator with this name.
    pub fn sides(&self, name: &str, term: Term) -> Option<(Term, Term)> {
        self.binary(term).filter(|it| it.0 == name).map(|it| (it.1, it.2))
    }

    fn is_unit(&self, name: &str, term: Term) -> bool {
        matches!(
            (name, self.nodes[term]),
            ("or", Node::Name("false"))
                | ("and", Node::Name("true"))
                | ("+", Node::Number("0" | "0/1", false))
                | ("*", Node::Number("1" | "1/1", false))
        )
    }

    pub fn takes_a_list(name: &str) -> bool {
        matches!(name, "or" | "and" | "+" | "*")
    }

    /// The operands in a list. A term that is no such list is its only operand.
    pub fn operands(&self, name: &str, mut list: Term) -> Vec<Term> {
        let mut operands = Vec::new();
        while let Some((first, rest)) = self.sides(name, list) {
            operands.push(first);
            list = rest;
        }
        operands.extend((!self.is_unit(name, list)).then_some(list));
        operands
    }

    /// The `or` or the `and` of some formulas. That of one formula is this formula.
    pub fn join(&mut self, name: &'a str, formulas: &[Term]) -> Term {
        let unit = self.make(if name == "or" { "false" } else { "true" }, &[]);
        match formulas {
            [only] => *only,
            _ => formulas.iter().rfold(unit, |rest, &first| self.make(name, &[first, rest])),
        }
    }

    pub fn read(&mut self, reader: &mut Reader, text: Sexp<'a>) -> Result<Term, Error> {
        if let Some(name) = text.atom() {
            return Ok(self
                .bound
                .get(name)
                .copied()
                .unwrap_or_else(|| self.make(plain_name(name), &[])));
        }
        let malformed = || text.malformed("a term");
        let (head, mut items) = text.application().ok_or_else(malformed)?;
        if matches!(head, "int" | "real" | "is") {
            let item = items.next().ok_or_else(malformed)?;
            let node = match (item.atom(), item.application()) {
                (Some(name), _) if head == "is" => Some(Node::Tester(plain_name(name))),
                (Some(digits), _) => Some(Node::Number(digits, false)),
                (_, Some(("~", mut inside))) => {
                    inside.next().and_then(Sexp::atom).map(|it| Node::Number(it, true))
                }
                _ => None,
            };
            return Ok(self.intern(node.ok_or_else(malformed)?));
        }
        reader.enter()?;
        let mut term = match head {
            // A skolem stands for the term that it names.
            "apply" | "skolem" => self.read(reader, items.next().ok_or_else(malformed)?)?,
            _ => self.make(plain_name(head), &[]),
        };
        for item in items {
            let argument = self.read(reader, item)?;
            term = self.apply(term, argument);
        }
        reader.leave();
        Ok(term)
    }

    /// The SMT term, unless a function lacks arguments or is unknown.
    pub fn lower(
        &mut self,
        reader: &mut Reader,
        terms: &mut Terms,
        term: Term,
    ) -> Result<Option<Scaled>, Error> {
        if let Some(known) = self.lowered.get(&term) {
            return Ok(Some(known.clone()));
        }
        let (head, operands) = self.spine(term);
        reader.enter()?;
        let lowered = operands.into_iter().map(|it| self.lower(reader, terms, it));
        let arguments = lowered.collect::<Result<Option<Vec<Scaled>>, Error>>()?;
        reader.leave();
        let value = match (head, arguments.as_deref()) {
            (Node::Number(digits, false), Some([])) => operators::number(terms, digits),
            (Node::Number(digits, true), Some([])) => {
                operators::number(terms, &format!("-{digits}"))
            }
            (Node::Name(name), Some([only])) if Self::takes_a_list(name) => {
                self.binary(term).map(|_| only.clone())
            }
            (Node::Name(name), Some(arguments)) => reader.apply(terms, name, arguments)?,
            (Node::Tester(name), Some(arguments)) => reader.tester(terms, name, arguments),
            _ => None,
        };
        self.lowered.extend(value.clone().map(|value| (term, value)));
        Ok(value)
    }

    fn spine(&self, term: Term) -> (Node<'a>, Vec<Term>) {
        if let Some((name, ..)) = self.binary(term).filter(|it| Self::takes_a_list(it.0)) {
            return (Node::Name(name), self.operands(name, term));
        }
        let (mut head, mut arguments) = (term, Vec::new());
        while let Node::Apply(function, argument) = self.nodes[head] {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (self.nodes[head], arguments)
    }
}
