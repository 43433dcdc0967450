//! Solving a linear equation for a hole. The kernel then checks the equation itself.

use super::assign::flexible;
use super::inverse::{joined, operands, without};
use super::{Doubt, Problem};
use crate::elab::{Elab, Result, arguments_of, numeral, same};
use crate::kernel::{Kind, Strength, Term, builtins};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// How many hypotheses may be combined to cancel what stands in the way of a solution.
const HYPOTHESIS_DEPTH: usize = 3;

pub(super) fn is_arithmetic(term: &Term) -> bool {
    let builtins = builtins();
    match (term.spine().0.kind(), term.spine().1.len()) {
        (Kind::Nat(_), _) => true,
        (Kind::Global(head), 1) => *head == builtins.succ,
        (Kind::Global(head), 2) => *head == builtins.add || *head == builtins.mul,
        _ => false,
    }
}

/// A constant plus multiples of terms outside arithmetic.
#[derive(Clone, Default)]
struct Linear {
    constant: BigInt,
    atoms: Vec<(Term, BigInt)>,
}

impl Linear {
    fn add_atom(&mut self, atom: &Term, factor: BigInt) {
        match self.atoms.iter_mut().find(|(known, _)| same(known, atom)) {
            Some((_, coefficient)) => *coefficient += factor,
            None => self.atoms.push((atom.clone(), factor)),
        }
        self.atoms.retain(|(_, coefficient)| !coefficient.is_zero());
    }

    fn add(&mut self, other: &Linear, factor: &BigInt) {
        self.constant += &other.constant * factor;
        for (atom, coefficient) in &other.atoms {
            self.add_atom(atom, coefficient * factor);
        }
    }

    /// This divided by a positive number, as a term, if that is a natural number throughout.
    fn quotient(&self, divisor: &BigInt) -> Option<Term> {
        let divide = |value: &BigInt| {
            value.is_multiple_of(divisor).then(|| (value / divisor).to_biguint())?
        };
        let binary = |symbol: &crate::kernel::Reference, left, right| {
            Term::from(symbol.clone()).app([left, right])
        };
        let mut summands = Vec::new();
        for (atom, coefficient) in &self.atoms {
            let factor = divide(coefficient)?;
            summands.push(if factor.is_one() {
                atom.clone()
            } else {
                binary(&builtins().mul, numeral(factor), atom.clone())
            });
        }
        let constant = divide(&self.constant)?;
        let sum = summands.into_iter().reduce(|left, right| binary(&builtins().add, left, right));
        Some(match (sum, u8::try_from(&constant)) {
            (None, _) => numeral(constant),
            // Successors let a function that recurses on the solution compute.
            (Some(sum), Ok(few @ 0..=4)) => {
                (0..few).fold(sum, |sum, _| Term::from(builtins().succ.clone()).app([sum]))
            }
            (Some(sum), _) => binary(&builtins().add, numeral(constant), sum),
        })
    }

    /// The summands with this sign, made positive.
    fn part(&self, sign: Sign) -> Linear {
        let atoms = self.atoms.iter().filter(|(_, it)| it.sign() == sign);
        Linear {
            constant: if self.constant.sign() == sign { self.constant.abs() } else { BigInt::ZERO },
            atoms: atoms.map(|(atom, it)| (atom.clone(), it.abs())).collect(),
        }
    }

    /// As `quotient`, after adding multiples of equations that are zero.
    fn quotient_using(&self, divisor: &BigInt, zeros: &[Linear], depth: usize) -> Option<Term> {
        if depth == 0 {
            return self.quotient(divisor);
        }
        zeros.iter().find_map(|zero| {
            self.atoms.iter().find_map(|(atom, coefficient)| {
                let (_, pivot) = zero.atoms.iter().find(|(other, _)| same(other, atom))?;
                let mut rewritten = self.clone();
                rewritten
                    .add(zero, &coefficient.is_multiple_of(pivot).then(|| -coefficient / pivot)?);
                rewritten.quotient_using(divisor, zeros, depth - 1)
            })
        })
    }
}

impl Elab<'_> {
    pub(super) fn solve_numbers(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let difference = self.difference(&problem.left, &problem.right)?;
        let (unknown, known): (Vec<_>, Vec<_>) =
            difference.atoms.iter().cloned().partition(|(atom, _)| atom.has_meta());
        if let Some((pattern, sign)) = unknown.iter().find(|(atom, _)| flexible(atom).is_none()) {
            // A hole inside an alien: pair the alien with one on the other side.
            for (atom, _) in
                difference.atoms.iter().filter(|(_, other)| other.sign() != sign.sign())
            {
                let pair = problem.part(pattern, atom);
                if self.speculate(|elab| {
                    let solved = elab.metas.solved_count();
                    Ok(elab.solve_alien(&pair)?
                        && elab.metas.solved_count() > solved
                        && elab.solve(problem, doubt)?)
                })? {
                    return Ok(true);
                }
            }
            if unknown.len() > 1 || self.operation(pattern).is_none() || doubt == Doubt::Postpone {
                return Ok(false);
            }
        }
        match &unknown[..] {
            [] => self.converts(problem),
            [(hole, coefficient)] => {
                let mut rest = Linear::default();
                rest.add(
                    &Linear { constant: difference.constant, atoms: known },
                    &-coefficient.signum(),
                );
                match self.isolate(problem, &rest, &coefficient.abs())? {
                    Some(value) => {
                        let isolated = problem.part(hole, &value);
                        let is_solved = match flexible(hole) {
                            Some(_) => self.solve(&isolated, doubt)?,
                            None => self.solve_by_inverse(&isolated, doubt)?,
                        };
                        Ok(is_solved && self.converts(problem)?)
                    }
                    None => Ok(false),
                }
            }
            _ if doubt == Doubt::Postpone => Ok(false),
            // One hole against others: it is their sum.
            several => {
                for (hole, coefficient) in
                    several.iter().filter(|(_, coefficient)| coefficient.abs().is_one())
                {
                    let mut rest = Linear::default();
                    rest.add(&difference, &-coefficient);
                    rest.add_atom(hole, BigInt::one());
                    if let Some(value) = rest.quotient(&BigInt::one()) {
                        return Ok(self.solve(&problem.part(hole, &value), doubt)?
                            && self.converts(problem)?);
                    }
                }
                Ok(false)
            }
        }
    }

    /// Unifies two aliens by their arguments; a product of unknowns would come back here.
    fn solve_alien(&mut self, pair: &Problem) -> Result<bool> {
        let ((f, xs), (g, ys)) = (pair.left.spine(), pair.right.spine());
        let is_number = |it| is_arithmetic(it) || self.operation(it).is_some();
        match is_number(&pair.left) || is_number(&pair.right) {
            true => Ok(same(f, g) && self.solve_pairs(pair, xs, ys, Doubt::Guess)?),
            false => self.solve(pair, Doubt::Guess),
        }
    }

    /// `rest / divisor` as a term, with the help of the hypotheses if need be.
    fn isolate(&self, problem: &Problem, rest: &Linear, divisor: &BigInt) -> Result<Option<Term>> {
        let direct = rest.quotient(divisor);
        if direct.is_some() {
            return Ok(direct);
        } else if problem.strength < Strength::Hypotheses {
            return self.rounded_quotient(rest, divisor);
        }
        let mut zeros = Vec::new();
        for [ty, left, right] in self.equations(&problem.context)? {
            if arguments_of(&self.whnf(&ty)?, &builtins().nat).is_some() {
                zeros.push(self.difference(&left, &right)?);
            }
        }
        self.spend((zeros.len() as u64).saturating_pow(2))?;
        match (1..=HYPOTHESIS_DEPTH).find_map(|depth| rest.quotient_using(divisor, &zeros, depth)) {
            None => self.rounded_quotient(rest, divisor),
            exact => Ok(exact),
        }
    }

    /// With `Laws`, `rest / divisor` as a term that subtracts and divides.
    fn rounded_quotient(&self, rest: &Linear, divisor: &BigInt) -> Result<Option<Term>> {
        if !self.reads_formulas() || rest.atoms.is_empty() {
            return Ok(None);
        }
        let parts = |divisor: &BigInt| {
            rest.part(Sign::Plus).quotient(divisor).zip(rest.part(Sign::Minus).quotient(divisor))
        };
        let exact = parts(divisor);
        let Some((gain, loss)) = exact.clone().or_else(|| parts(&BigInt::one())) else {
            return Ok(None);
        };
        let difference =
            if same(&loss, &numeral(0u32)) { gain } else { self.arithmetic("sub", &gain, &loss)? };
        Ok(Some(match exact {
            Some(_) => difference,
            None => self.arithmetic("div", &difference, &numeral(divisor.magnitude().clone()))?,
        }))
    }

    /// `dividend / divisor` with no division, if each summand has the factors of the divisor.
    pub(super) fn exact_quotient(&self, dividend: &Term, divisor: &Term) -> Result<Option<Term>> {
        let times = Term::from(builtins().mul.clone());
        let factors = operands(&times, divisor);
        if let Some(rest) = without(operands(&times, dividend), &factors) {
            return Ok(Some(joined(&times, rest).unwrap_or(numeral(1u32))));
        }
        let (dividend, mut quotient) = (self.linear(dividend)?, Linear::default());
        for (atom, coefficient) in &dividend.atoms {
            match without(operands(&times, atom), &factors).map(|rest| joined(&times, rest)) {
                Some(Some(rest)) => quotient.add_atom(&rest, coefficient.clone()),
                Some(None) => quotient.constant += coefficient,
                None => return Ok(None),
            }
        }
        Ok(quotient.quotient(&BigInt::one()).filter(|_| dividend.constant.is_zero()))
    }

    fn difference(&self, left: &Term, right: &Term) -> Result<Linear> {
        let mut difference = self.linear(left)?;
        difference.add(&self.linear(right)?, &BigInt::from(-1));
        Ok(difference)
    }

    fn linear(&self, term: &Term) -> Result<Linear> {
        let term = self.fill(&self.whnf_core(term)?);
        let mut sum = Linear::default();
        let builtins = builtins();
        if let Kind::Nat(value) = term.kind() {
            sum.constant = BigUint::clone(value).into();
        } else if let Some([inner]) = arguments_of(&term, &builtins.succ) {
            sum = self.linear(inner)?;
            sum.constant += 1;
        } else if let Some([left, right]) = arguments_of(&term, &builtins.add) {
            sum = self.linear(left)?;
            sum.add(&self.linear(right)?, &BigInt::one());
        } else if let Some(scaled) = self.scaled(&term)? {
            sum = scaled;
        } else if !self.stays_folded(&term)?
            && let Some(unfolded) = self.unfold_head(&term)?
        {
            return self.linear(&unfolded);
        } else {
            sum.add_atom(&term, BigInt::one());
        }
        Ok(sum)
    }

    /// A call that laws speak of is of more use than the stuck term to which it unfolds.
    fn stays_folded(&self, term: &Term) -> Result<bool> {
        let folded = self.checker.guide.as_ref().map_or(&[][..], |guide| guide.folded());
        Ok(matches!(term.spine().0.kind(), Kind::Global(head) if folded.contains(&head.key()))
            && !is_arithmetic(&self.whnf(term)?))
    }

    /// A product with a constant on one side.
    fn scaled(&self, term: &Term) -> Result<Option<Linear>> {
        let Some([left, right]) = arguments_of(term, &builtins().mul) else {
            return Ok(None);
        };
        let (left, right) = (self.linear(left)?, self.linear(right)?);
        let (factor, other) = if left.atoms.is_empty() { (left, right) } else { (right, left) };
        let mut product = Linear::default();
        product.add(&other, &factor.constant);
        Ok(factor.atoms.is_empty().then_some(product))
    }
}
