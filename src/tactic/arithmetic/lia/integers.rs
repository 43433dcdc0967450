//! An integer is the difference of two natural numbers, its parts. `positive` and `N` are read as
//! integers, by rules that push their injections inwards.

use super::Lia;
use super::atoms::Role;
use super::counterexample::Quantity;
use super::formula::call;
use crate::elab::{Result, as_local, find_subterm, numeral, same};
use crate::kernel::{Kind, Term, builtins};
use crate::probe::Probe;
use crate::tactic::logic::equality::Equation;
use num_bigint::{BigInt, BigUint, Sign};

/// A higher power of an unknown is another unknown. The parts of a product double with each factor.
const MOST_DEGREE: u8 = 10;
/// How many powers with an unknown exponent another is compared with.
const MOST_POWERS: usize = 4;

/// A proof of `Parts z above below`, which says that `z` is `above - below`.
struct Parts {
    proof: Term,
    above: Term,
    below: Term,
}

fn sum(a: &Term, b: &Term) -> Term {
    call(&builtins().add, a, b)
}

fn product(a: &Term, b: &Term) -> Term {
    call(&builtins().mul, a, b)
}

impl Lia<'_, '_> {
    /// The equivalence of a comparison of integers, by `eq`, `le` or `lt`, with one of their parts.
    pub(super) fn compare_integers(&mut self, relation: &str, [a, b]: [&Term; 2]) -> Result<Term> {
        let (left, right) = (self.parts(a)?, self.parts(b)?);
        self.on_both(&format!("{relation}_parts"), [a, b], [&left, &right])
    }

    fn on_both(&self, lemma: &str, [a, b]: [&Term; 2], [x, y]: [&Parts; 2]) -> Result<Term> {
        self.lemma(lemma, &[a, b, &x.above, &x.below, &y.above, &y.below, &x.proof, &y.proof])
    }

    fn parts(&mut self, term: &Term) -> Result<Parts> {
        let term = &self.exposed(term)?;
        if let Some(value) = self.integer_value(term)? {
            let (size, zero) = (numeral(value.magnitude().clone()), numeral(0u32));
            let (above, below) =
                if value.sign() == Sign::Minus { (zero, size) } else { (size, zero) };
            return Ok(Parts { proof: self.lemma("own_parts", &[term])?, above, below });
        }
        Ok(match (self.head_name(term).as_deref(), term.spine().1) {
            (Some(name @ ("Z_add" | "Z_sub")), [a, b]) => {
                let (x, y) = (self.parts(a)?, self.parts(b)?);
                let (lemma, more, less) = match name {
                    "Z_add" => ("sum_parts", &y.above, &y.below),
                    _ => ("difference_parts", &y.below, &y.above),
                };
                let (above, below) = (sum(&x.above, more), sum(&x.below, less));
                Parts { proof: self.on_both(lemma, [a, b], [&x, &y])?, above, below }
            }
            (Some("Z_opp"), [a]) => {
                let Parts { proof, above, below } = self.parts(a)?;
                let proof = self.lemma("opposite_parts", &[a, &above, &below, &proof])?;
                Parts { proof, above: below, below: above }
            }
            (Some("Z_mul"), [a, b]) => {
                let (x, y) = (self.parts(a)?, self.parts(b)?);
                self.product_parts([a, b], [&x, &y])?
            }
            (Some("Z_of_nat"), [n]) => Parts {
                proof: self.lemma("natural_parts", &[n])?,
                above: n.clone(),
                below: numeral(0u32),
            },
            _ => match self.restatement(term)? {
                Some((equation, other)) => {
                    let Parts { proof, above, below } = self.parts(&other)?;
                    let args = [term, &other, &above, &below, &equation, &proof];
                    Parts { proof: self.lemma("equal_parts", &args)?, above, below }
                }
                None => self.leaf(term)?,
            },
        })
    }

    /// A factor that has one part only is not multiplied by the other.
    fn product_parts(&self, [a, b]: [&Term; 2], [x, y]: [&Parts; 2]) -> Result<Parts> {
        let is_zero = |part: &Term| self.constant(part).map(|it| it == Some(BigUint::ZERO));
        let times = |k: &Term, first: &Term, second: &Term| (product(k, first), product(k, second));
        let (proof, (above, below)) = if is_zero(&x.below)? && is_zero(&y.below)? {
            let args = [a, b, &x.above, &y.above, &x.proof, &y.proof];
            (
                self.lemma("natural_product_parts", &args)?,
                (product(&x.above, &y.above), numeral(0u32)),
            )
        } else if is_zero(&x.below)? {
            let args = [a, b, &x.above, &y.above, &y.below, &x.proof, &y.proof];
            (self.lemma("multiple_parts", &args)?, times(&x.above, &y.above, &y.below))
        } else if is_zero(&x.above)? {
            let args = [a, b, &x.below, &y.above, &y.below, &x.proof, &y.proof];
            (self.lemma("negative_multiple_parts", &args)?, times(&x.below, &y.below, &y.above))
        } else if is_zero(&y.below)? || is_zero(&y.above)? {
            let Parts { proof, above, below } = self.product_parts([b, a], [y, x])?;
            (self.lemma("swapped_parts", &[a, b, &above, &below, &proof])?, (above, below))
        } else {
            let (like, unlike) = times(&x.above, &y.above, &y.below);
            let (also_like, also_unlike) = times(&x.below, &y.below, &y.above);
            let parts = (sum(&like, &also_like), sum(&unlike, &also_unlike));
            (self.on_both("product_parts", [a, b], [x, y])?, parts)
        };
        Ok(Parts { proof, above, below })
    }

    /// The value of a term that is made of the library's binary numbers and functions on them.
    pub(super) fn integer_value(&self, term: &Term) -> Result<Option<BigInt>> {
        let elab = &self.prover.elab;
        if term.newest_local() > 0 {
            return Ok(None);
        } else if let Some(value) = elab.globals.binary_value(term) {
            return Ok(Some(value));
        }
        let is_binary = |name: String| {
            ["Z_", "N_", "Pos_", "BinNums_"].iter().any(|it| name.starts_with(it))
                && !name.ends_with("nat")
        };
        let mut is_foreign = |part: &Term| match part.kind() {
            Kind::App(..) => None,
            _ => Some(!self.head_name(part).is_some_and(is_binary)),
        };
        if find_subterm(term, &mut is_foreign) {
            return Ok(None);
        }
        let probe = Probe { checker: self.prover.plain, hypotheses: &[], holes: &elab.metas };
        Ok(elab.globals.binary_value(&probe.normalize(term)?))
    }

    /// What `Z.of_N` or `Zpos` is applied to.
    fn injected(&self, term: &Term) -> Result<Option<(String, Term)>> {
        Ok(match (self.head_name(term), term.spine().1) {
            (Some(name), [inner]) if name == "Z_of_N" || name == "BinNums_Zpos" => {
                Some((name, self.exposed(inner)?))
            }
            _ => None,
        })
    }

    /// A proof that an integer equals another that is nearer to sums and products, and that other.
    fn restatement(&self, term: &Term) -> Result<Option<(Term, Term)>> {
        let (head, injected) = (term.spine().0, self.injected(term)?);
        let inner = injected.as_ref().map_or(term, |(_, inner)| inner);
        if let Some(value) = as_local(inner).and_then(|local| local.value.clone()) {
            let other = if injected.is_some() { head.clone().app([value]) } else { value };
            return Ok(Some((Equation::reflexive(&self.lemma("Z", &[])?, term).proof, other)));
        }
        if let (Some("Z_pow"), [base, exponent]) = (self.head_name(term).as_deref(), term.spine().1)
            && let Some(degree) = self.integer_value(&self.exposed(exponent)?)?
            && let Ok(degree @ 0..=MOST_DEGREE) = u8::try_from(degree)
        {
            let agreement = Equation::reflexive(&self.lemma("Z", &[])?, exponent).proof;
            let proof =
                self.lemma("unrolled_power", &[base, exponent, &numeral(degree), &agreement])?;
            let times = self.prover.elab.known("BinIntDef.Z.mul")?;
            let one = self.prover.elab.globals.binary_numeral("Z", &1.into());
            let power =
                |one| (0..degree).fold(one, |rest, _| times.clone().app([base.clone(), rest]));
            return Ok(one.map(|one| (proof, power(one))));
        }
        let rule = match &injected {
            Some((injection, inner)) => self.rule(inner, &format!("under_{injection}")),
            None => self.rule(term, "is"),
        };
        rule.map(|rule| self.sides_of(&rule).map(|[_, other]| (rule, other))).transpose()
    }

    /// An integer whose parts are atoms. What is known of it joins the facts.
    fn leaf(&mut self, term: &Term) -> Result<Parts> {
        let injected = self.injected(term)?;
        let above = self.lemma("above", &[term])?;
        let (proof, below) = match &injected {
            Some((injection, inner)) => {
                (self.lemma(&format!("{injection}_parts"), &[inner])?, None)
            }
            None => (self.lemma("own_parts", &[term])?, Some(self.lemma("below", &[term])?)),
        };
        if !self.atoms.iter().any(|atom| same(&atom.term, &above)) {
            self.relate_powers(term)?;
            let parts = [Some(&above), below.as_ref()].into_iter().flatten();
            let parts: Vec<_> = parts.map(|part| self.add_atom(part, Role::Part)).collect();
            self.integers.extend(<[usize; 2]>::try_from(&parts[..]));
            match self.rule(term, "cases") {
                Some(cases) => self.pending.push(cases),
                None => {
                    self.pending.extend(self.rule(term, "bounds"));
                    let term = injected.map_or(term.clone(), |(_, inner)| inner);
                    self.quantities.push(Quantity { term, parts });
                }
            }
        }
        Ok(Parts { proof, above, below: below.unwrap_or_else(|| numeral(0u32)) })
    }

    /// One power may be written in two ways, once the injections in it have moved inwards.
    fn relate_powers(&mut self, new: &Term) -> Result<()> {
        let operands = |term: &Term| match (self.head_name(term).as_deref(), term.spine().1) {
            (Some("Z_pow"), [base, exponent]) => Some([base.clone(), exponent.clone()]),
            _ => None,
        };
        let Some([a, e]) = operands(new) else { return Ok(()) };
        let earlier = self.quantities.iter().filter_map(|it| operands(&it.term)).take(MOST_POWERS);
        let facts = earlier.map(|[b, f]| self.lemma("equal_powers", &[&a, &e, &b, &f]));
        let facts = facts.collect::<Result<Vec<_>>>()?;
        self.pending.extend(facts);
        Ok(())
    }

    /// Makes a quantity of a variable, if it is a number.
    pub(super) fn note_variable(&mut self, variable: &Term, ty: &Term) -> Result<()> {
        let injection = match self.head_name(ty).as_deref() {
            Some("Datatypes_nat") => return self.atom(variable).map(drop),
            Some("BinNums_Z") if self.has_integers() => return self.leaf(variable).map(drop),
            Some("BinNums_N") if self.has_integers() => "BinIntDef.Z.of_N",
            Some("BinNums_positive") if self.has_integers() => "BinNums.Zpos",
            _ => return Ok(()),
        };
        self.leaf(&self.prover.known(injection, &[variable])?).map(drop)
    }
}
