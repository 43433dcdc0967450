//! Numerals that are too large to be taken apart one successor at a time.

use crate::elab::{Context, Result, arguments_of};
use crate::kernel::{Kind, Term, builtins};
use crate::tactic::Prover;
use crate::tactic::logic::equality::Equation;

/// A number of more bits than this is the theory's business.
const UNARY_BITS: u64 = 10;
/// One of more bits than this could never be taken apart.
const HOPELESS_BITS: u64 = 20;

/// What the theory makes of an equation whose sides start with a great many successors.
pub enum Large {
    /// A proof of `False`.
    Absurd(Term),
    /// It may hold, and cannot be taken apart.
    Hopeless,
    /// It is left to be taken apart.
    Open,
}

impl Prover<'_> {
    /// The bits of the numeral that a number is, or that its sum starts with.
    fn leading_bits(&self, mut number: &Term) -> Result<u64> {
        loop {
            number = match (
                arguments_of(number, &builtins().add),
                arguments_of(number, &builtins().succ),
            ) {
                (Some([first, _]), _) | (_, Some([first])) => first,
                _ => break,
            };
        }
        Ok(match self.elab.whnf(number)?.kind() {
            Kind::Nat(value) => value.bits(),
            _ => 0,
        })
    }

    /// Asks the theory, if both sides start with a large numeral.
    pub fn between_large(
        &mut self,
        context: &Context,
        equation: &Equation,
    ) -> Result<Option<Large>> {
        let bits = self.leading_bits(&equation.left)?.min(self.leading_bits(&equation.right)?);
        if bits <= UNARY_BITS || !self.full.has_oracle() {
            return Ok(None);
        }
        let refute = |prover: &mut Self| prover.refute_by_theory(context, equation);
        Ok(Some(match self.with_checker(self.full, refute) {
            Ok(Some(absurdity)) => Large::Absurd(absurdity),
            Ok(None) if bits > HOPELESS_BITS => Large::Hopeless,
            Err(error) if bits > HOPELESS_BITS => return Err(error),
            // A replay may have no certificate for this goal, and the slow way needs none.
            Ok(None) | Err(_) => Large::Open,
        }))
    }
}
