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

    /// As `count`, by the linear form: `n + 1` has an `S`, and `n * 0` is `O`. Under `--strict`,
    /// and with no solver, numbers reduce only as in plain CIC.
    ///
    /// Invariant: those `S`s, applied to that rest, are the value or are more defined than it.
    fn linear_count(&mut self, value: &Value<'a>) -> Result<(BigUint, Option<Value<'a>>), Limit> {
        self.descend()?;
        let (count, rest) = self.count(value)?;
        let Some(stuck) = rest.as_ref().filter(|_| self.checker.reduces_modulo_theory()) else {
            return Ok((count, rest));
        };
        // The left operand has no `S` and is not `O`, or the operation would have reduced.
        let stuck = self.whnf(stuck)?;
        let Some((function, [a, b])) = stuck.global().filter(|it| is_arithmetic(it.0)) else {
            return Ok((count, rest));
        };
        Ok(match (function.key(), self.linear_operand(b)?) {
            (key::ADD, (more, None)) => (count + more, Some(a.clone())),
            (key::ADD, (more, Some(b))) if !more.is_zero() => {
                let sum = self.application(Head::Global(function), Box::new([a.clone(), b]));
                (count + more, Some(sum))
            }
            (key::MUL, (factor, None)) if factor.is_zero() => (count, None),
            _ => (count, rest),
        })
    }

    /// Likewise, but a multiple is not unfolded, which would take as many steps as its factor.
    fn linear_operand(&mut self, value: &Value<'a>) -> Result<(BigUint, Option<Value<'a>>), Limit> {
        self.descend()?;
        let value = self.force(value)?;
        if let Some((function, [k, x])) = value.global().filter(|it| it.0.key() == key::MUL)
            && let Some(factor) = self.closed_number(k)?.filter(|it| !it.is_zero())
        {
            let (count, rest) = self.linear_operand(x)?;
            let multiple = |x| self.application(Head::Global(function), Box::new([k.clone(), x]));
            let rest = rest.map(multiple);
            return Ok((self.product(factor, count)?, rest));
        }
        self.linear_count(&value)
    }

    /// A stuck number as `O` or as `S k`, if its linear form is one of those.
    pub(super) fn constructor_by_theory(
        &mut self,
        stuck: &Value<'a>,
    ) -> Result<Option<Value<'a>>, Limit> {
        if !stuck.global().is_some_and(|(head, _)| is_arithmetic(head)) {
            return Ok(None);
        }
        match self.linear_count(stuck)? {
            (count, None) => self.numeral(count).map(Some),
            (count, Some(rest)) if !count.is_zero() => self.successors(count, rest).map(Some),
            _ => Ok(None),
        }
    }

    /// The numeral that the linear form of a value is.
    pub fn closed_number(&mut self, value: &Value<'a>) -> Result<Option<BigUint>, Limit> {
        let (count, rest) = self.linear_count(value)?;
        Ok(rest.is_none().then_some(count))
    }

    /// Does many ι steps of `+` or `*` at once, and then takes the pending arguments.
    pub(super) fn arithmetic(
        &mut self,
        function: &'a Reference,
        run: Run,
    ) -> Result<Option<Value<'a>>, Limit> {
        let (key::ADD | key::MUL, [right, left]) = (function.key(), self.arguments(run)) else {
            return Ok(None);
        };
        let (left, right) = (left.clone(), right.clone());
        let (count, rest) = self.linear_count(&left)?;
        let result = match rest {
            None if function.key() == key::ADD => self.successors(count, right)?,
            Some(rest) if function.key() == key::ADD => {
                let sum = self.application(Head::Global(function), Box::new([rest, right]));
                self.successors(count, sum)?
            }
            rest if !count.is_zero()
                && let Some(factor) = self.closed_number(&right)? =>
            {
                let product = self.product(count, factor)?;
                match rest {
                    None => self.numeral(product)?,
                    Some(rest) => {
                        let rest =
                            self.application(Head::Global(function), Box::new([rest, right]));
                        self.successors(product, rest)?
                    }
                }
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

fn is_arithmetic(global: &Reference) -> bool {
    matches!(global.key(), key::ADD | key::MUL)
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
