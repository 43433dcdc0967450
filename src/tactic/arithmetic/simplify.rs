//! `ring_simplify`: writes numbers as Coq's normal form of polynomials, and has `ring` prove that.

use super::lia::Method;
use crate::elab::{Error, Result, numeral, same};
use crate::kernel::{Kind, Term};
use crate::syntax::ast::{Expr, Location};
use crate::tactic::Prover;
use crate::tactic::engine::goal::Goal;
use crate::tactic::logic::equality::Equation;
use crate::tactic::rewriting::rewrite::Usage;
use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// The exponent of each atom, up to the last that occurs.
type Monomial = Vec<u32>;
type Polynomial = BTreeMap<Monomial, BigInt>;

/// `nat`, `N` or `Z`, and the terms that are no sum or product in it.
struct Ring<'p, 'a> {
    prover: &'p Prover<'a>,
    /// The last name of the module of its operations.
    module: &'static str,
    atoms: Vec<Term>,
}

impl Prover<'_> {
    pub fn ring_simplify(
        &mut self,
        goal: &Goal,
        terms: &[Expr],
        location: &Location,
    ) -> Result<Goal> {
        let terms = terms.iter().map(|term| Ok(self.infer(goal, term)?.term));
        let (terms, mut goal) = (terms.collect::<Result<Vec<_>>>()?, goal.clone());
        let hypotheses = self.located(&goal, location)?;
        let names = hypotheses.iter().map(|local| Some(&*local.binder.name));
        for name in names.chain(location.goal.then_some(None)) {
            let statement = match name.and_then(|name| goal.find(name)) {
                Some(local) => self.statement(&local),
                None => self.elab.fill(&goal.target),
            };
            let subjects =
                if terms.is_empty() { self.sides_of_relation(&statement)? } else { terms.clone() };
            let ty = self.elab.whnf(&self.elab.type_of(&subjects[0])?)?;
            for (subject, normal) in subjects.iter().zip(self.normal_forms(&subjects, &ty)?) {
                if same(subject, &normal) {
                    continue;
                }
                let side = self.new_goal(&goal.context, Equation::statement(&ty, subject, &normal));
                self.lia(&side, Method::Ring)?;
                let (proof, left) = (side.proof(), subject.clone());
                let equation =
                    Equation { proof, ty: ty.clone(), left, right: normal, is_iff: false };
                let place = name.and_then(|name| goal.find(name));
                let rewrite = |prover: &mut Self| {
                    prover.rewrite_instance(
                        &goal,
                        place.as_ref(),
                        &equation,
                        subject,
                        Usage::default(),
                    )
                };
                // An earlier subject may have held this one.
                goal = self.attempt(rewrite)?.unwrap_or(goal);
            }
        }
        Ok(goal)
    }

    fn sides_of_relation(&self, statement: &Term) -> Result<Vec<Term>> {
        match (statement.spine().1, self.as_known("not", statement)) {
            (_, Some([denied])) => self.sides_of_relation(denied),
            ([.., left, right], _) => Ok(vec![left.clone(), right.clone()]),
            _ => Err(Error::new("`ring_simplify` needs terms, or a relation between two numbers.")),
        }
    }

    fn normal_forms(&self, terms: &[Term], ty: &Term) -> Result<Vec<Term>> {
        let module = match self.rule_name(ty).as_deref() {
            Some("Datatypes_nat") => "Nat",
            Some("BinNums_N") => "N",
            Some("BinNums_Z") => "Z",
            _ => {
                return Err(Error::new("`ring_simplify` works on nat, N and Z, and not on ")
                    .term(ty)
                    .text("."));
            }
        };
        let mut ring = Ring { prover: self, module, atoms: Vec::new() };
        let polynomials = terms.iter().map(|term| ring.read(&self.elab.fill(term)));
        let polynomials = polynomials.collect::<Result<Vec<_>>>()?;
        polynomials.iter().map(|polynomial| ring.write(polynomial)).collect()
    }

    /// `M_f`, if the head of the term is the library's `M.f`.
    pub(super) fn rule_name(&self, term: &Term) -> Option<String> {
        let Kind::Global(head) = term.spine().0.kind() else { return None };
        self.elab.globals.rule_name(head)
    }
}

fn constant(value: impl Into<BigInt>) -> Polynomial {
    add(Polynomial::new(), [(Vec::new(), value.into())])
}

fn add(mut sum: Polynomial, terms: impl IntoIterator<Item = (Monomial, BigInt)>) -> Polynomial {
    for (monomial, coefficient) in terms {
        *sum.entry(monomial).or_default() += coefficient;
    }
    sum.retain(|_, coefficient| !coefficient.is_zero());
    sum
}

impl Ring<'_, '_> {
    fn times(&self, p: &Polynomial, q: &Polynomial) -> Result<Polynomial> {
        let mut terms = Vec::new();
        for ((a, j), (b, k)) in p.iter().flat_map(|it| q.iter().map(move |other| (it, other))) {
            self.prover.elab.tick()?;
            let exponent = |at| {
                [a, b]
                    .iter()
                    .filter_map(|it| it.get(at))
                    .fold(0u32, |sum, it| sum.saturating_add(*it))
            };
            terms.push(((0..a.len().max(b.len())).map(exponent).collect(), j * k));
        }
        Ok(add(Polynomial::new(), terms))
    }

    fn value(&self, term: &Term) -> Option<BigInt> {
        match term.kind() {
            Kind::Nat(value) => Some(value.clone().into()),
            _ => self.prover.elab.globals.binary_value(term),
        }
    }

    fn read(&mut self, term: &Term) -> Result<Polynomial> {
        self.prover.elab.tick()?;
        let name = self.prover.rule_name(term).unwrap_or_default();
        let operation = name.strip_prefix(self.module).unwrap_or(&name);
        let negated = |p: Polynomial| p.into_iter().map(|(monomial, k)| (monomial, -k));
        Ok(match (operation, term.spine().1, self.module) {
            _ if let Some(value) = self.value(term) => constant(value),
            ("_add", [a, b], _) => add(self.read(a)?, self.read(b)?),
            ("_sub", [a, b], "Z") => add(self.read(a)?, negated(self.read(b)?)),
            ("_opp", [a], "Z") => negated(self.read(a)?).collect(),
            ("_succ" | "Datatypes_S", [a], _) => add(self.read(a)?, constant(1)),
            ("_pred", [a], "Z") => add(self.read(a)?, constant(-1)),
            ("_mul", [a, b], _) => {
                let (p, q) = (self.read(a)?, self.read(b)?);
                self.times(&p, &q)?
            }
            ("_pow", [a, b], "Z") if let Some(Ok(degree)) = self.value(b).map(u16::try_from) => {
                let base = self.read(a)?;
                (0..degree).try_fold(constant(1), |power, _| self.times(&power, &base))?
            }
            _ => {
                let place = self.atoms.iter().position(|it| same(it, term)).unwrap_or_else(|| {
                    self.atoms.push(term.clone());
                    self.atoms.len() - 1
                });
                [([vec![0; place], vec![1]].concat(), BigInt::one())].into()
            }
        })
    }

    fn call(&self, operation: &str, args: &[&Term]) -> Result<Term> {
        let home = match self.module {
            "Nat" => "Init",
            "N" => "BinNatDef",
            _ => "BinIntDef",
        };
        self.prover.known(&format!("{home}.{}.{operation}", self.module), args)
    }

    fn numeral(&self, value: BigInt) -> Result<Term> {
        match self.module {
            "Nat" => Ok(numeral(value.into_parts().1)),
            ty => (self.prover.elab.globals.binary_numeral(ty, &value))
                .ok_or_else(|| Error::new("This numeral has no meaning here.")),
        }
    }

    /// The higher powers of the earlier atoms come first. Only the first term has a sign of its own.
    fn write(&self, polynomial: &Polynomial) -> Result<Term> {
        let mut sum = None;
        for (monomial, coefficient) in polynomial.iter().rev() {
            let is_subtracted = sum.is_some() && coefficient.sign() == Sign::Minus;
            let coefficient = if is_subtracted { -coefficient } else { coefficient.clone() };
            let term = self.write_term(coefficient, monomial)?;
            sum = Some(match sum {
                Some(sum) => {
                    self.call(if is_subtracted { "sub" } else { "add" }, &[&sum, &term])?
                }
                None => term,
            });
        }
        sum.map_or_else(|| self.numeral(BigInt::ZERO), Ok)
    }

    fn write_term(&self, coefficient: BigInt, monomial: &Monomial) -> Result<Term> {
        let mut factors = Vec::new();
        for (atom, &exponent) in self.atoms.iter().zip(monomial) {
            match exponent > 1 && self.module == "Z" {
                true => factors.push(self.call("pow", &[atom, &self.numeral(exponent.into())?])?),
                false => factors.extend((0..exponent).map(|_| atom.clone())),
            }
        }
        let first = match () {
            _ if factors.is_empty() || !coefficient.magnitude().is_one() => {
                self.numeral(coefficient)?
            }
            _ if coefficient.is_one() => factors.remove(0),
            _ => self.call("opp", &[&factors.remove(0)])?,
        };
        factors.iter().try_fold(first, |product, factor| self.call("mul", &[&product, factor]))
    }
}
