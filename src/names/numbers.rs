//! The library's binary numbers, and the types of `Number Notation`, to and from their values.

use super::{Globals, library};
use crate::kernel::{Checker, Kind, Limits, Reference, Term};
use crate::probe::{NoHoles, Probe};
use crate::syntax::notation::NumberNotation;
use num_bigint::{BigInt, BigUint, Sign};

/// The reduction steps for reading or printing one numeral.
const STEPS: u64 = 10_000_000;

impl Globals {
    /// `M_f` for the library's `M.f`. Lemmas about it that are found by name start so.
    pub fn rule_name(&self, global: &Reference) -> Option<String> {
        let path = &self.info(global.key())?.path;
        let mut components = path.rsplit('.').filter(|_| library::holds(path));
        let (name, module) = (components.next()?, components.next()?);
        Some(format!("{module}_{name}"))
    }

    /// The name of a type or a constructor of `BinNums`.
    pub fn binary_name<'g>(&self, global: &'g Reference) -> Option<&'g str> {
        let path = &self.info(global.key())?.path;
        path.starts_with("Coq.Numbers.BinNums.").then_some(global.name())
    }

    /// The value of a `positive`, an `N` or a `Z` that is made of constructors.
    pub fn binary_value(&self, mut term: &Term) -> Option<BigInt> {
        let (mut sign, mut digits) = (Sign::Plus, Vec::new());
        loop {
            let (Kind::Global(head @ Reference::Constructor(_)), args) =
                (term.spine().0.kind(), term.spine().1)
            else {
                return None;
            };
            match (self.binary_name(head)?, args) {
                ("Z0" | "N0", []) => return Some(BigInt::ZERO),
                ("xH", []) => break digits.push(1),
                ("xO", [_]) => digits.push(0),
                ("xI", [_]) => digits.push(1),
                ("Zneg", [_]) => sign = Sign::Minus,
                ("Zpos" | "Npos", [_]) => {}
                _ => return None,
            }
            term = &args[0];
        }
        BigInt::from_radix_le(sign, &digits, 2)
    }

    /// The member of `positive`, `N` or `Z` with this value, if it has one.
    pub fn binary_numeral(&self, ty: &str, value: &BigInt) -> Option<Term> {
        let known = |name: &str| Some(Term::from(self.known(&format!("BinNums.{name}"))?.clone()));
        let positive = |value: &BigUint| {
            let (digits, lower) = ([known("xO")?, known("xI")?], (0..value.bits() - 1).rev());
            Some(lower.fold(known("xH")?, |rest, at| {
                digits[usize::from(value.bit(at))].clone().app([rest])
            }))
        };
        let constructor = match (ty, value.sign()) {
            ("positive", Sign::Plus) => return positive(value.magnitude()),
            ("N", Sign::NoSign) => return known("N0"),
            ("Z", Sign::NoSign) => return known("Z0"),
            ("N", Sign::Plus) => "Npos",
            ("Z", Sign::Plus) => "Zpos",
            ("Z", Sign::Minus) => "Zneg",
            _ => return None,
        };
        Some(known(constructor)?.app([positive(value.magnitude())?]))
    }

    /// What a numeral stands for, if anything.
    pub fn read_numeral(&self, notation: &NumberNotation, value: &BigInt) -> Option<Term> {
        match self.own_binary_type(notation) {
            Some(ty) => self.binary_numeral(ty, value),
            None => self.apply_and_unwrap(notation.parser, self.binary_numeral("Z", value)?),
        }
    }

    /// The numeral that stands for a term, and its scope.
    pub fn as_numeral(&self, term: &Term) -> Option<(BigInt, &NumberNotation)> {
        let Kind::Global(Reference::Constructor(head)) = term.spine().0.kind() else { return None };
        let ty = Reference::Inductive(head.inductive().clone()).key();
        let notation = self.notations().number_notations().rfind(|it| it.ty == ty)?;
        let value = match self.own_binary_type(notation) {
            Some(_) => self.binary_value(term)?,
            None if is_constructed(term) => {
                self.binary_value(&self.apply_and_unwrap(notation.printer, term.clone())?)?
            }
            None => return None,
        };
        Some((value, notation))
    }

    /// The library's own notations need no evaluation.
    fn own_binary_type(&self, notation: &NumberNotation) -> Option<&str> {
        let is_own = library::holds(&self.info(notation.parser)?.path);
        self.binary_name(&self.info(notation.ty)?.reference).filter(|_| is_own)
    }

    fn apply_and_unwrap(&self, function: u64, argument: Term) -> Option<Term> {
        let limits = Limits { steps: STEPS, ..Limits::default() };
        let checker = Checker::new(None, false, false, limits);
        let call = Term::from(self.info(function)?.reference.clone()).app([argument]);
        let probe = Probe { checker: &checker, hypotheses: &[], holes: &NoHoles };
        let result = probe.normalize(&call).ok().filter(is_constructed)?;
        let is = |name| matches!(result.spine().0.kind(), Kind::Global(it) if Some(it) == self.known(name));
        match result.spine().1 {
            [_, value] if is("Datatypes.Some") => Some(value.clone()),
            _ => (!is("Datatypes.None")).then(|| result.clone()),
        }
    }
}

/// Whether a term is made of constructors, and of types for their parameters.
fn is_constructed(term: &Term) -> bool {
    let mut pending = vec![term];
    while let Some(term) = pending.pop() {
        match term.spine().0.kind() {
            Kind::Global(Reference::Constructor(_) | Reference::Inductive(_)) | Kind::Nat(_) => {
                pending.extend(term.spine().1);
            }
            _ => return false,
        }
    }
    true
}
