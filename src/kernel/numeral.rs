//! Natural numbers in binary. Each shortcut here gives what the unary definitions give.

use super::builtins::key;
use super::eval::Run;
use super::machine::Machine;
use super::value::{Form, Head, Value};
use super::{Limit, Reference};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};
use std::cell::RefCell;

impl<'a> Machine<'a> {
    pub fn numeral(&mut self, n: BigUint) -> Result<Value<'a>, Limit> {
        self.pay_for(&n)?;
        Ok(self.value(Form::Nat(n)))
    }

    /// `S` applied `count` times.
    pub fn successors(&mut self, count: BigUint, rest: Value<'a>) -> Result<Value<'a>, Limit> {
        if count.is_zero() {
            return Ok(rest);
        }
        if let Form::Nat(n) = rest.form() {
            return self.numeral(count + n);
        }
        self.pay_for(&count)?;
        Ok(self.value(Form::Succ(RefCell::new((count, rest)))))
    }

    /// The `n` of a value `S n`.
    pub fn predecessor(&mut self, value: &Value<'a>) -> Result<Option<Value<'a>>, Limit> {
        if let Form::Nat(n) = value.form()
            && let Some(small) = n.to_u64()
        {
            return Ok(small.checked_sub(1).map(|less| self.value(Form::Nat(less.into()))));
        }
        let positive = !leading_successors(value).is_zero();
        positive.then(|| self.subtract(value, &1u32.into())).transpose()
    }

    /// Evaluates a number to the end of its `S`s: how many there are, and what they are applied
    /// to unless that is `O`.
    pub fn count(&mut self, value: &Value<'a>) -> Result<(BigUint, Option<Value<'a>>), Limit> {
        let value = self.whnf(value)?;
        let chain = match value.form() {
            Form::Nat(n) => return Ok((n.clone(), None)),
            Form::Succ(chain) => chain,
            _ => return Ok((BigUint::ZERO, Some(value))),
        };
        loop {
            self.spend(1)?;
            let (count, rest) = chain.borrow().clone();
            match self.whnf(&rest)?.form() {
                Form::Nat(n) => return Ok((count + n, None)),
                Form::Succ(inner) => {
                    let (more, rest) = inner.borrow().clone();
                    chain.replace((count + more, rest));
                }
                _ => return Ok((count, Some(rest))),
            }
        }
    }

    /// The number that a closed value is.
    pub fn closed_number(&mut self, value: &Value<'a>) -> Result<Option<BigUint>, Limit> {
        let (count, rest) = self.count(value)?;
        Ok(rest.is_none().then_some(count))
    }

    /// Does many ι steps of `+` or `*` at once, and then takes the pending arguments.
    pub fn arithmetic(
        &mut self,
        function: &'a Reference,
        run: Run,
    ) -> Result<Option<Value<'a>>, Limit> {
        let (key::ADD | key::MUL, [right, left]) = (function.key(), self.arguments(run)) else {
            return Ok(None);
        };
        let (left, right) = (left.clone(), right.clone());
        let (count, rest) = self.count(&left)?;
        let result = match rest {
            None if function.key() == key::ADD => self.successors(count, right)?,
            Some(rest) if function.key() == key::ADD => {
                let sum = self.application(Head::Global(function), Box::new([rest, right]));
                self.successors(count, sum)?
            }
            None if !count.is_zero()
                && let Some(factor) = self.closed_number(&right)? =>
            {
                let product = self.product(count, factor)?;
                self.numeral(product)?
            }
            _ => return Ok(None),
        };
        self.take_arguments(run);
        Ok(Some(result))
    }

    /// Removes the `S`s that two numbers both start with, unless both are numerals.
    pub fn cancel_successors(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        eagerly: bool,
    ) -> Result<Option<(Value<'a>, Value<'a>)>, Limit> {
        let common = || leading_successors(left).min(leading_successors(right));
        if common().is_zero() || matches!((left.form(), right.form()), (Form::Nat(_), Form::Nat(_)))
        {
            return Ok(None);
        }
        if eagerly {
            self.count(left)?;
            self.count(right)?;
        }
        let common = common();
        let (left, right) = (self.subtract(left, &common)?, self.subtract(right, &common)?);
        Ok(Some((self.force(&left)?, self.force(&right)?)))
    }

    /// Removes some of the `S`s that a value is known to start with.
    fn subtract(&mut self, value: &Value<'a>, amount: &BigUint) -> Result<Value<'a>, Limit> {
        let count = leading_successors(value) - amount;
        let Form::Succ(chain) = value.form() else {
            return self.numeral(count);
        };
        let rest = chain.borrow().1.clone();
        self.successors(count, rest)
    }

    /// Whether these are `j * x` and `k * y` for different positive numbers and an open `x`. They
    /// differ, but unfolding would take `j` rounds to show it.
    pub fn are_distinct_multiples(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
    ) -> Result<bool, Limit> {
        let (Some((function, [j, x])), Some((_, [k, _]))) = (left.global(), right.global()) else {
            return Ok(false);
        };
        Ok(function.key() == key::MUL
            && (self.closed_number(j)?.zip(self.closed_number(k)?))
                .is_some_and(|(j, k)| j != k && !j.is_zero() && !k.is_zero())
            && self.closed_number(x)?.is_none())
    }

    pub fn product(&mut self, m: BigUint, n: BigUint) -> Result<BigUint, Limit> {
        self.spend(words(&m).saturating_mul(words(&n)))?;
        Ok(m * n)
    }

    /// A long number costs enough steps that their limit also bounds its memory.
    fn pay_for(&mut self, n: &BigUint) -> Result<(), Limit> {
        self.spend(2 * words(n))
    }
}

/// How many `S`s a value is known to start with.
fn leading_successors(value: &Value) -> BigUint {
    match value.form() {
        Form::Nat(n) => n.clone(),
        Form::Succ(chain) => chain.borrow().0.clone(),
        _ => BigUint::ZERO,
    }
}

fn words(n: &BigUint) -> u64 {
    n.bits() / 64
}
