//! `Z`, `N` and `positive`, where the library has them. An integer is known by two natural numbers,
//! its parts above and below zero, and the other two types by their injections.

use super::graph::{Id, Result};
use super::search::{Rule, Search};
use super::terms::call;
use crate::kernel::{Reference, Term, builtins};

/// The functions that stay folded, so that the lemmas about them apply.
pub const FUNCTIONS: [(&str, &str); 4] = [
    ("ZifyCore", "above below from_parts as_N as_positive"),
    (
        "BinIntDef.Z",
        "add sub opp mul succ pred double succ_double square pow compare eqb leb ltb geb gtb min max \
         abs sgn div modulo quot rem div2 even odd of_nat of_N to_nat to_N to_pos abs_nat abs_N",
    ),
    (
        "BinNatDef.N",
        "add sub mul succ pred double succ_double compare eqb leb ltb min max div modulo of_nat to_nat",
    ),
    (
        "BinPosDef.Pos",
        "add sub mul succ pred compare eqb leb ltb min max to_nat of_nat of_succ_nat",
    ),
];

/// A proof of `Parts z above below`, with those two.
type Parts = (Term, [Id; 2]);

impl Search<'_, '_> {
    fn name_of(&self, global: Option<&Reference>) -> String {
        global.and_then(|it| self.laws.source()?.rule_name(it)).unwrap_or_default()
    }

    /// Whether its parts tell it from any other of its type.
    pub fn is_binary(&self, node: Id) -> bool {
        self.laws.has_integers()
            && self.name_of(self.graph[node].ty.global().map(|it| it.0)).starts_with("BinNums_")
    }

    fn integer_lemma(&self, name: &str) -> Option<Reference> {
        self.laws.source()?.integer_lemma(name)
    }

    fn applied(&mut self, name: &'static str, nodes: &[Id], proofs: &[&Term]) -> Result<Term> {
        let lemma = self.library(name)?;
        self.laws.note_use(&lemma.clone().into());
        let nodes = nodes.iter().map(|&it| self.graph[it].term.clone());
        Ok(call(&lemma, nodes.chain(proofs.iter().map(|&it| it.clone()))))
    }

    /// Says what a function of the library gives, and ties the arguments of any other to their parts.
    pub fn relate_integers(&mut self, node: Id) -> Result<()> {
        if !self.laws.has_integers() {
            return Ok(());
        }
        let (name, args) =
            (self.name_of(self.graph[node].head()), self.graph[node].children().to_vec());
        let lemma = ["law", "cases", "true"]
            .iter()
            .find_map(|kind| self.integer_lemma(&format!("{name}_{kind}")));
        if let Some(lemma) = lemma
            && self.graph[node].ty.is_type_of_data()
            && self.is_new(Rule::Named("integers"), &[node])
        {
            self.instantiate(Rule::Global(lemma.key()), &lemma.into(), &args)?;
        }
        let is_folded = self.graph[node].head().is_some_and(|it| self.graph.is_folded(it.key()));
        let is_binary = ["Z_", "N_", "Pos_", "ZifyCore_"].iter().any(|it| name.starts_with(it));
        let is_known = is_binary && is_folded && name != "Z_pow" || name.starts_with("BinNums_");
        // A quotient is a function of its arguments, which its formula shows only by products.
        match is_known
            && !["_compare", "_div", "_modulo", "_quot", "_rem"].iter().any(|it| name.ends_with(it))
        {
            true => Ok(()),
            false => args.into_iter().try_for_each(|arg| self.tie_to_parts(arg)),
        }
    }

    /// Proposes that a binary number is a function of its parts, and what those are.
    pub fn tie_to_parts(&mut self, node: Id) -> Result<()> {
        if !self.laws.has_integers() || !self.is_new(Rule::Named("parts"), &[node]) {
            return Ok(());
        }
        let (lemma, injection) = match &*self.name_of(self.graph[node].ty.global().map(|it| it.0)) {
            "BinNums_Z" => {
                let (proof, [above, below]) = self.parts(node)?;
                self.polynomial(above)?;
                self.polynomial(below)?;
                let proof = self.applied("known_by_parts", &[node, above, below], &[&proof])?;
                return self.push(proof);
            }
            "BinNums_N" => ("N_by_injection", "BinIntDef.Z.of_N"),
            "BinNums_positive" => ("positive_by_injection", "BinNums.Zpos"),
            _ => return Ok(()),
        };
        let proof = self.applied(lemma, &[node], &[])?;
        self.push(proof)?;
        let injected = self.graph.call(&self.library(injection)?, &[node])?;
        self.tie_to_parts(injected)
    }

    fn parts(&mut self, node: Id) -> Result<Parts> {
        if let Some(known) = self.normals.parts.get(&node) {
            return Ok(known.clone());
        }
        self.graph.machine.descend()?;
        let parts = self.new_parts(node)?;
        self.normals.parts.insert(node, parts.clone());
        Ok(parts)
    }

    fn new_parts(&mut self, node: Id) -> Result<Parts> {
        let (name, args) =
            (self.name_of(self.graph[node].head()), self.graph[node].children().to_vec());
        let value = self.laws.source().and_then(|it| it.binary_value(&self.graph[node].term));
        Ok(match (&*name, &args[..]) {
            _ if let Some(value) = value => {
                let mut parts =
                    [self.graph.numeral(value.magnitude().clone())?, self.graph.numeral(0u32)?];
                parts.rotate_left(usize::from(value.sign() == num_bigint::Sign::Minus));
                (self.applied("own_parts", &[node], &[])?, parts)
            }
            ("Z_add" | "Z_sub" | "Z_mul", &[a, b]) => {
                let ((x, [p, n]), (y, [q, m])) = (self.parts(a)?, self.parts(b)?);
                let mut times = |a, b| self.graph.call(&builtins().mul, &[a, b]);
                let (lemma, [above, below]) = match &*name {
                    "Z_add" => ("sum_parts", [[p, q], [n, m]]),
                    "Z_sub" => ("difference_parts", [[p, m], [n, q]]),
                    _ => (
                        "product_parts",
                        [[times(p, q)?, times(n, m)?], [times(p, m)?, times(n, q)?]],
                    ),
                };
                let parts =
                    [self.graph.sum(above[0], above[1])?, self.graph.sum(below[0], below[1])?];
                (self.applied(lemma, &[a, b, p, n, q, m], &[&x, &y])?, parts)
            }
            ("Z_opp", &[a]) => {
                let (proof, [p, n]) = self.parts(a)?;
                (self.applied("opposite_parts", &[a, p, n], &[&proof])?, [n, p])
            }
            ("Z_of_nat", &[n]) => {
                (self.applied("natural_parts", &[n], &[])?, [n, self.graph.numeral(0u32)?])
            }
            _ if let Some((equation, other)) = self.restatement(&name, &args)? => {
                let (proof, [p, n]) = self.parts(other)?;
                (self.applied("equal_parts", &[node, other, p, n], &[&equation, &proof])?, [p, n])
            }
            ("Z_of_N" | "BinNums_Zpos", &[inner]) => {
                let lemma = if name == "Z_of_N" { "Z_of_N_parts" } else { "BinNums_Zpos_parts" };
                if name != "Z_of_N" {
                    let bound = self.applied("positive_part", &[inner], &[])?;
                    self.push(bound)?;
                }
                let above = self.graph.call(&self.library("above")?, &[node])?;
                (self.applied(lemma, &[inner], &[])?, [above, self.graph.numeral(0u32)?])
            }
            _ => {
                let [above, below] = ["above", "below"].map(|it| self.library(it));
                let parts =
                    [self.graph.call(&above?, &[node])?, self.graph.call(&below?, &[node])?];
                let sign = self.applied("one_part", &[node], &[])?;
                self.push(sign)?;
                (self.applied("own_parts", &[node], &[])?, parts)
            }
        })
    }

    /// A proof that a call equals an integer that is nearer to sums and products, and that integer.
    fn restatement(&mut self, name: &str, args: &[Id]) -> Result<Option<(Term, Id)>> {
        let (rule, args) = match (name, args) {
            ("Z_pow", &[base, exponent]) => return self.unrolled(base, exponent),
            ("Z_of_N" | "BinNums_Zpos", &[inner]) => {
                let function = self.name_of(self.graph[inner].head());
                (format!("{function}_under_{name}"), self.graph[inner].children())
            }
            _ => (format!("{name}_is"), args),
        };
        let Some(lemma) = self.integer_lemma(&rule) else { return Ok(None) };
        self.laws.note_use(&lemma.clone().into());
        let proof = call(&lemma, args.iter().map(|&it| self.graph[it].term.clone()));
        let statement = super::graph::type_of(self.graph.machine, &proof)?;
        let statement = self.graph.machine.whnf(&statement)?;
        let Some((_, [ty, _, other])) = statement.global() else { return Ok(None) };
        Ok(Some((proof, self.graph.load(other, ty)?)))
    }

    fn unrolled(&mut self, base: Id, exponent: Id) -> Result<Option<(Term, Id)>> {
        const MOST_DEGREE: u8 = 8;
        let value = self.laws.source().and_then(|it| it.binary_value(&self.graph[exponent].term));
        let Some(Ok(degree @ 0..=MOST_DEGREE)) = value.map(u8::try_from) else { return Ok(None) };
        let (ty, count) = (self.graph.type_term(exponent)?, self.graph.numeral(degree)?);
        let agreement = super::terms::reflexivity(&ty, &self.graph[exponent].term);
        let proof = self.applied("unrolled_power", &[base, exponent, count], &[&agreement])?;
        let one = self.graph.call(&self.library("BinNums.xH")?, &[])?;
        let (one, times) = (
            self.graph.call(&self.library("BinNums.Zpos")?, &[one])?,
            self.library("BinIntDef.Z.mul")?,
        );
        let power = (0..degree).try_fold(one, |rest, _| self.graph.call(&times, &[base, rest]))?;
        Ok(Some((proof, power)))
    }
}
