//! Conversion by computation alone: β, ι, ζ, δ and η. It consults no type.

use super::convert::Key;
use super::machine::Machine;
use super::value::{Closure, Form, Head, Node, Scope, Value};
use super::{Fix, Limit, Sort};
use rustc_hash::FxHashMap;
use std::rc::Weak;

/// Results of costly comparisons, by the two addresses and the relation.
pub(super) type Memo<'a> = FxHashMap<(usize, usize, bool, Option<Key>), Remembered<'a>>;

pub(super) struct Remembered<'a> {
    holds: bool,
    /// The type at which the two were compared.
    ty: Option<Value<'a>>,
    _addresses: [Weak<Node<'a>>; 2],
}

const STEPS_WORTH_REMEMBERING: u64 = 64;
const MEMO_CAPACITY: usize = 1 << 18;
/// Past this many rounds on one pair, numbers are computed to the end, to keep their chains of `S`
/// out of memory.
const LAZY_ROUNDS: u64 = 100;

impl<'a> Machine<'a> {
    /// Whether two values have a common reduct, up to η. If `cumulative`, the left may end in a
    /// smaller sort.
    ///
    /// Invariant: if so, every type of which both are members relates them.
    pub fn computes(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        cumulative: bool,
    ) -> Result<bool, Limit> {
        self.remembered([left, right], cumulative, None, |this, mut left, mut right| {
            for round in 0.. {
                this.spend(1)?;
                if left.is(&right) {
                    return Ok(true);
                }
                // Equal arguments spare the unfolding.
                if let Some((mine, theirs)) = left.arguments_beside(&right) {
                    if this.attempt(|this| this.all_compute(mine.iter().zip(theirs)))? {
                        return Ok(true);
                    } else if !this.either_unfolds(&left, &right)?
                        || this.are_distinct_multiples(&left, &right)?
                    {
                        return Ok(false);
                    }
                }
                match this.advance(&left, &right, round)? {
                    Some(next) => (left, right) = next,
                    None => break,
                }
            }
            this.normal_forms_compute(&left, &right, cumulative)
        })
    }

    /// [Refl], or else what `compare` says of the forced values, which may be remembered.
    pub(super) fn remembered<E: From<Limit>>(
        &mut self,
        [left, right]: [&Value<'a>; 2],
        cumulative: bool,
        typed: Option<(Key, &Value<'a>)>,
        compare: impl FnOnce(&mut Self, Value<'a>, Value<'a>) -> Result<bool, E>,
    ) -> Result<bool, E> {
        self.descend()?;
        if left.is(right) || left.waits_for_the_same_as(right) {
            return Ok(true);
        }
        let (left, right) = (self.force(left)?, self.force(right)?);
        let ((relation, ty), addresses) = (typed.unzip(), (left.address(), right.address()));
        let key = (addresses.0, addresses.1, cumulative, relation);
        if let Some((holds, then)) = self.memo.get(&key).map(|it| (it.holds, it.ty.clone()))
            && self.attempt(|this| this.all_compute(then.iter().zip(ty)))?
        {
            return Ok(holds);
        }
        let _addresses = [left.reserve_address(), right.reserve_address()];
        let (steps, demands) = (self.budget.steps(), self.demands);
        let holds = self.attempt(|this| compare(this, left, right))?;
        // A success that rests on a universe constraint or an instance would outlive it.
        if self.budget.steps() - steps >= STEPS_WORTH_REMEMBERING
            && (!holds || demands == self.demands)
        {
            if self.memo.len() == MEMO_CAPACITY {
                self.memo.clear();
            }
            self.memo.insert(key, Remembered { holds, ty: ty.cloned(), _addresses });
        }
        Ok(holds)
    }

    /// Runs a test, and takes back its universe constraints if it fails.
    pub(super) fn attempt<E>(
        &mut self,
        test: impl FnOnce(&mut Self) -> Result<bool, E>,
    ) -> Result<bool, E> {
        let mark = self.draft.as_ref().map_or(0, |draft| draft.mark());
        let holds = test(self)?;
        if let (false, Some(draft)) = (holds, &mut self.draft) {
            draft.roll_back(mark);
        }
        Ok(holds)
    }

    fn all_compute<'v>(
        &mut self,
        pairs: impl IntoIterator<Item = (&'v Value<'a>, &'v Value<'a>)>,
    ) -> Result<bool, Limit>
    where
        'a: 'v,
    {
        all(pairs, |(left, right)| self.computes(left, right, false))
    }

    pub(super) fn either_unfolds(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
    ) -> Result<bool, Limit> {
        Ok(self.unfolds(left)? || self.unfolds(right)?)
    }

    /// [βι-Left] and [βι-Right]: a pair that is convertible just if this one is, and nearer to
    /// normal form. It unfolds as little as it can.
    pub(super) fn advance(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        round: u64,
    ) -> Result<Option<(Value<'a>, Value<'a>)>, Limit> {
        let id = |value: &Value| value.folded().map(|constant| constant.id);
        let (new_left, new_right) = match (id(left), id(right)) {
            (None, None) => return self.cancel_successors(left, right, round > LAZY_ROUNDS),
            (Some(_), None) => (self.unfolds(left)?.then(|| self.whnf(left)).transpose()?, None),
            (None, Some(_)) => (None, self.unfolds(right)?.then(|| self.whnf(right)).transpose()?),
            (Some(l), Some(r)) if l == r => (self.unfold(left)?, self.unfold(right)?),
            // The later constant may be defined by the earlier one.
            (Some(l), Some(r))
                if l > r
                    && let Some(new) = self.unfold(left)? =>
            {
                (Some(new), None)
            }
            _ if let Some(new) = self.unfold(right)? => (None, Some(new)),
            _ => (self.unfold(left)?, None),
        };
        let or_old = |new: Option<Value<'a>>, old: &Value<'a>| new.unwrap_or_else(|| old.clone());
        let moved = new_left.is_some() || new_right.is_some();
        Ok(moved.then(|| (or_old(new_left, left), or_old(new_right, right))))
    }

    fn normal_forms_compute(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        cumulative: bool,
    ) -> Result<bool, Limit> {
        match (left.form(), right.form()) {
            (Form::Nat(m), Form::Nat(n)) => Ok(m == n),
            (Form::Sort(a), Form::Sort(b)) => {
                Ok(self.includes(a, b) && (cumulative || self.includes(b, a)))
            }
            (Form::Pi(a), Form::Pi(b)) => self.closures_compute(a, b, cumulative),
            (Form::Lam(a), Form::Lam(b)) => self.closures_compute(a, b, false),
            (Form::Lam(function), Form::App(_)) | (Form::App(_), Form::Lam(function)) => {
                let variable = [self.open(function).0];
                let left = self.apply(left.clone(), &variable)?;
                let right = self.apply(right.clone(), &variable)?;
                self.computes(&left, &right, false)
            }
            (Form::App(l), Form::App(r)) if l.has_outline_of(r) => {
                if !self.all_compute(l.operands().zip(r.operands()))? {
                    return Ok(false);
                }
                let functions = self.functions_of(&l.head);
                let mine = self.head_parts(&l.head, &functions);
                let theirs = self.head_parts(&r.head, &functions);
                self.all_compute(mine.iter().zip(&theirs))
            }
            _ => match self.as_fixes(left, right)? {
                Some([left, right]) => self.computes(&left, &right, false),
                None => Ok(false),
            },
        }
    }

    /// Makes `lower <= upper` hold, if it can. With no draft, all levels of `Type` are one.
    pub(super) fn includes(&mut self, lower: &Sort, upper: &Sort) -> bool {
        match (lower, upper, &mut self.draft) {
            _ if lower == upper => true,
            (Sort::Type(_), Sort::Type(_), Some(draft)) => {
                self.demands += 1;
                draft.require(lower, upper)
            }
            (Sort::Prop, _, _) | (_, Sort::Type(_), _) => true,
            _ => false,
        }
    }

    fn closures_compute(
        &mut self,
        left: &Closure<'a>,
        right: &Closure<'a>,
        cumulative: bool,
    ) -> Result<bool, Limit> {
        let domains = (self.domain(left), self.domain(right));
        if left.binder.restricted != right.binder.restricted
            || !self.computes(&domains.0, &domains.1, false)?
        {
            return Ok(false);
        }
        let variable = self.variable(left.binder, domains.0);
        let left = self.instantiate(left, variable.clone());
        let right = self.instantiate(right, variable);
        self.computes(&left, &right, cumulative)
    }

    /// Two stuck recursive functions without their names, if either has one: they may be one `fix`.
    pub(super) fn as_fixes(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
    ) -> Result<Option<[Value<'a>; 2]>, Limit> {
        let recurses = |it: &Value| it.application().and_then(|it| it.head.decreasing()).is_some();
        match recurses(left) && recurses(right) && left.folded().or(right.folded()).is_some() {
            true => Ok(Some([self.expose_fix(left)?, self.expose_fix(right)?])),
            false => Ok(None),
        }
    }

    /// The motive and branches of a `match`, or the types and bodies of a `fix` at `functions`.
    pub(super) fn head_parts(
        &mut self,
        head: &Head<'a>,
        functions: &[Value<'a>],
    ) -> Vec<Value<'a>> {
        match head {
            Head::Match(case, _, scope) => {
                let parts = std::iter::once(&case.motive).chain(&case.branches);
                parts.map(|part| self.delay(part, scope)).collect()
            }
            Head::Fix(fix, _, scope) => {
                let inner = functions.iter().cloned().fold(scope.clone(), Scope::with);
                let types = fix.functions.iter().map(|function| (&function.ty, scope));
                let bodies = fix.functions.iter().map(|function| (&function.body, &inner));
                types.chain(bodies).map(|(part, scope)| self.delay(part, scope)).collect()
            }
            _ => Vec::new(),
        }
    }

    pub(super) fn functions_of(&mut self, head: &Head<'a>) -> Vec<Value<'a>> {
        match head {
            Head::Fix(fix, _, scope) => self.fix_variables(fix, scope),
            _ => Vec::new(),
        }
    }

    /// A fresh variable for each function of a group.
    pub(super) fn fix_variables(&mut self, fix: &'a Fix, scope: &Scope<'a>) -> Vec<Value<'a>> {
        let variables = fix.functions.iter().map(|function| {
            let ty = self.delay(&function.ty, scope);
            self.named_variable(&function.name, ty)
        });
        variables.collect()
    }
}

pub(super) fn all<T, E>(
    items: impl IntoIterator<Item = T>,
    mut holds: impl FnMut(T) -> Result<bool, E>,
) -> Result<bool, E> {
    for item in items {
        if !holds(item)? {
            return Ok(false);
        }
    }
    Ok(true)
}
