//! Numbers as linear terms, with a variable for each part that is not linear.

use super::counterexample::Quantity;
use super::formula::call;
use super::{Lia, Method, nat};
use crate::elab::{Result, Typed, arguments_of, as_local, find_subterm, numeral, same, variable};
use crate::kernel::{Kind, Sort, Term, builtins};
use crate::tactic::engine::goal::Hypothesis;
use crate::tactic::logic::equality::Equation;
use num_bigint::BigUint;
use num_traits::Zero;

/// A closed power of more bits is an unknown.
const MOST_BITS: u64 = 1 << 16;
/// The kernel computes `-`, `/` and the like in unary, so they are left to their formulas above this.
const UNARY_BITS: u64 = 12;

pub struct Atom {
    pub term: Term,
    /// The term itself, if that is a variable.
    pub variable: Hypothesis,
    pub role: Role,
}

#[derive(Clone, PartialEq)]
pub enum Role {
    Variable,
    Unknown,
    /// The facts fix its value.
    Defined,
    /// The product of these atoms.
    Monomial(Vec<usize>),
    /// The part of an integer above or below zero.
    Part,
    Proposition,
}

impl Atom {
    pub fn is_abstracted(&self) -> bool {
        self.role != Role::Variable
    }
}

/// The outermost operation of a number.
pub enum Shape {
    Constant(BigUint),
    Successor(Term),
    Sum(Term, Term),
    Product(Term, Term),
    Power(Term, BigUint),
    Other(Term),
}

impl Lia<'_, '_> {
    pub(super) fn shape(&self, term: &Term) -> Result<Shape> {
        let (term, known) = (self.exposed(term)?, builtins());
        let is = |head| arguments_of(&term, head).is_some();
        Ok(match term.spine().1 {
            _ if let Some(value) = self.constant(&term)? => Shape::Constant(value),
            [a] if is(&known.succ) => Shape::Successor(a.clone()),
            [a, b] if is(&known.add) => Shape::Sum(a.clone(), b.clone()),
            [a, b] if is(&known.mul) => Shape::Product(a.clone(), b.clone()),
            [a, b]
                if self.prover.as_known("Init.Nat.pow", &term).is_some()
                    && let Some(exponent) = self.constant(b)?.filter(|it| it.bits() <= 8) =>
            {
                Shape::Power(a.clone(), exponent)
            }
            _ => Shape::Other(term),
        })
    }

    /// The value of a term made of numerals, if the kernel too computes it quickly.
    pub(super) fn constant(&self, term: &Term) -> Result<Option<BigUint>> {
        self.prover.elab.tick()?;
        let name = match term.kind() {
            Kind::Nat(value) => return Ok(Some(value.clone())),
            _ if term.newest_local() > 0 => return Ok(None),
            _ => self.head_name(term).unwrap_or_default(),
        };
        let args = term.spine().1.iter().map(|arg| self.constant(arg));
        let Some(args) = args.collect::<Result<Option<Vec<_>>>>()? else { return Ok(None) };
        Ok(Some(match (&*name, &args[..]) {
            ("Datatypes_O", []) => BigUint::ZERO,
            ("Datatypes_S", [a]) => a + 1u32,
            ("Nat_add", [a, b]) => a + b,
            ("Nat_mul", [a, b]) => a * b,
            ("Nat_pow", [a, b]) => match u32::try_from(b) {
                Ok(exponent) if a.bits().max(1) * u64::from(exponent) <= MOST_BITS => {
                    a.pow(exponent)
                }
                _ => return Ok(None),
            },
            _ if args.iter().any(|it| it.bits() > UNARY_BITS) => return Ok(None),
            ("Nat_sub", [a, b]) => a - a.min(b),
            ("Nat_div", [a, b]) if !b.is_zero() => a / b,
            ("Nat_modulo", [a, b]) if !b.is_zero() => a % b,
            _ => return Ok(None),
        }))
    }

    /// A linear term that computes to this one when each variable is replaced by its atom.
    pub(super) fn linear(&mut self, term: &Term) -> Result<Term> {
        let known = builtins();
        let atom = match self.shape(term)? {
            Shape::Constant(value) => return Ok(numeral(value)),
            Shape::Successor(a) => {
                return Ok(Term::from(known.succ.clone()).app([self.linear(&a)?]));
            }
            Shape::Sum(a, b) => return Ok(call(&known.add, &self.linear(&a)?, &self.linear(&b)?)),
            Shape::Product(a, b) if self.constant(&a)?.or(self.constant(&b)?).is_some() => {
                return Ok(call(&known.mul, &self.linear(&a)?, &self.linear(&b)?));
            }
            Shape::Product(..) | Shape::Power(..) => self.product(term)?,
            Shape::Other(term) => self.atom(&term)?,
        };
        Ok(self.variable(atom))
    }

    pub(super) fn variable(&self, atom: usize) -> Term {
        (&self.atoms[atom].variable).into()
    }

    pub(super) fn find_atom(&self, term: &Term) -> Option<usize> {
        self.atoms.iter().position(|atom| same(&atom.term, term))
    }

    pub(super) fn add_atom(&mut self, term: &Term, role: Role) -> usize {
        let variable = match role {
            Role::Variable if let Some(local) = as_local(term) => local.clone(),
            Role::Proposition => variable("P", Sort::Prop.into()),
            _ => variable("x", nat()),
        };
        self.atoms.push(Atom { term: term.clone(), variable, role });
        self.atoms.len() - 1
    }

    /// As in Coq, nothing is known of a proposition outside arithmetic, not even that it is itself.
    pub(super) fn proposition(&mut self, statement: &Term) -> Term {
        let atom = self.add_atom(statement, Role::Proposition);
        self.variable(atom)
    }

    /// The atom for a number that is no sum and no product. What is known of it joins the facts.
    pub(super) fn atom(&mut self, term: &Term) -> Result<usize> {
        if let Some(atom) = self.find_atom(term) {
            return Ok(atom);
        }
        let (role, fact) = match as_local(term).map(|local| &local.value) {
            Some(None) => (Role::Variable, None),
            Some(Some(value)) => (Role::Defined, Some(self.by_computation(term, value)?)),
            None => match self.definition(term)? {
                Some(cases) => (Role::Defined, Some(cases)),
                None => (Role::Unknown, self.rule(term, "bounds")),
            },
        };
        self.pending.extend(fact);
        let atom = self.add_atom(term, role.clone());
        if role != Role::Defined {
            self.quantities.push(Quantity { term: term.clone(), parts: vec![atom] });
        }
        Ok(atom)
    }

    fn by_computation(&self, term: &Term, value: &Term) -> Result<Term> {
        let ty = self.prover.elab.type_of(term)?;
        self.lemma("stated", &[&ty, term, value, &Equation::reflexive(&ty, term).proof])
    }

    fn definition(&self, term: &Term) -> Result<Option<Term>> {
        let is_division = matches!(self.head_name(term).as_deref(), Some("Nat_div" | "Nat_modulo"));
        Ok(match term.spine().1 {
            [_, divisor] if is_division && self.method != Method::Products => {
                self.constant(divisor)?.and_then(|_| self.rule(term, "cases"))
            }
            _ => self.rule(term, "cases"),
        })
    }

    /// Equations that tie variables to their atoms, so that conversion can unfold an unknown, and
    /// see that it is a function of its arguments.
    pub(super) fn links(&self) -> Vec<Typed> {
        let unknowns = || self.atoms.iter().filter(|atom| atom.role == Role::Unknown);
        let is_in_unknown = |term: &Term| {
            unknowns()
                .any(|it| find_subterm(&it.term, &mut |part| same(part, term).then_some(true)))
        };
        let link = |atom: &Atom| {
            let value = match &atom.role {
                Role::Unknown => atom.term.clone(),
                Role::Defined | Role::Monomial(_) if is_in_unknown(&atom.term) => atom.term.clone(),
                Role::Monomial(factors) => self.monomial(factors, |it| self.variable(it)),
                _ => return None,
            };
            let ty = Equation::statement(&nat(), &(&atom.variable).into(), &value);
            Some(Typed { term: Equation::reflexive(&nat(), &atom.term).proof, ty })
        };
        self.atoms.iter().filter_map(link).collect()
    }
}
