//! Conversion above computation. It is directed by the type that the position of the two sides
//! gives them.

use super::compute::all;
use super::given::Given;
use super::machine::Machine;
use super::operands::Operand;
use super::reach::Reach;
use super::value::{Form, Head, Value};
use super::{Error, Strength};

/// Which conversions are allowed.
#[derive(Clone)]
pub struct Relation<'a> {
    pub strength: Strength,
    /// Whether the left side may end in a smaller sort than the right.
    pub cumulative: bool,
    /// Whether two types must also have one shape: products for products and inductive types for
    /// inductive types, in their parts too. Two types can be equal without that.
    pub rigid: bool,
    /// Whether it ignores weakness, to see that two positions have one type.
    pub reaches_all: bool,
    pub given: Given<'a>,
}

/// What tells relations apart, besides `cumulative`.
pub(super) type Key = (Strength, [bool; 4], u64);

impl<'a> Relation<'a> {
    /// All of conversion.
    pub fn full(given: &Given<'a>, cumulative: bool) -> Relation<'a> {
        let (strength, given) = (Strength::Hypotheses, given.clone());
        Relation { strength, cumulative, rigid: false, reaches_all: false, given }
    }

    /// For the parts of the two sides, with at most this strength.
    pub fn within(&self, strength: Strength) -> Relation<'a> {
        Relation { strength: strength.min(self.strength), cumulative: false, ..self.clone() }
    }

    /// For the types of two positions.
    pub(super) fn of_positions(&self) -> Relation<'a> {
        Relation { rigid: false, reaches_all: true, ..self.within(self.strength) }
    }

    /// With neither hypotheses nor laws.
    pub(super) fn bare(&self) -> Relation<'a> {
        Relation { given: self.given.without_laws(), ..self.within(Strength::Theory) }
    }

    /// The hypotheses that this relation may use, innermost first.
    pub(super) fn hypotheses(&self) -> impl Iterator<Item = &Value<'a>> {
        self.given.hypotheses.iter().take_while(|_| self.strength == Strength::Hypotheses)
    }

    fn key(&self) -> Key {
        // At any strength, a term is typed again with all the hypotheses.
        let innermost = self.given.hypotheses.iter().next().and_then(Value::variable);
        let innermost = innermost.map_or(0, |it| it.id);
        (
            self.strength,
            [self.rigid, self.reaches_all, self.given.is_nested, self.given.lacks_laws],
            innermost,
        )
    }
}

impl<'a> Machine<'a> {
    /// Whether two types are convertible.
    pub fn types_convert(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        self.converts(left, right, &self.some_sort(), relation)
    }

    /// Whether two values are convertible at a type. If not, no universe constraint is left behind.
    ///
    /// Invariant: if they are, then under every valuation that satisfies `relation.given`, and at
    /// which both are members of `ty`, that type relates them.
    pub fn converts(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        ty: &Value<'a>,
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        if self.computes(left, right, relation.cumulative)? {
            return Ok(true);
        } else if relation.strength == Strength::Computation || !self.checker.has_oracle() {
            return Ok(false);
        }
        let typed = Some((relation.key(), ty));
        self.remembered([left, right], relation.cumulative, typed, |this, left, right| {
            let ty = this.whnf(ty)?;
            let Form::Pi(product) = ty.form() else {
                return this.converts_by_head(left, right, &ty, relation);
            };
            // [Lam] and η. The variable and its hypothesis are the type's, not a `fun`'s.
            let (variable, codomain) = this.open(product);
            let given = this.introduce(&relation.given, &variable)?;
            let variable = [variable];
            let (left, right) = (this.apply(left, &variable)?, this.apply(right, &variable)?);
            this.converts(&left, &right, &codomain, &Relation { given, ..relation.clone() })
        })
    }

    /// As `converts`, at a weak head normal type that is not a product.
    fn converts_by_head(
        &mut self,
        mut left: Value<'a>,
        mut right: Value<'a>,
        ty: &Value<'a>,
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        let is_type = matches!(ty.form(), Form::Sort(_));
        let written = [left.clone(), right.clone()];
        // A law may speak of any object, and of a constant that would unfold.
        let mut asked = !is_type && self.guide(&relation.given).is_some_and(|it| it.has_laws());
        if asked && self.deduce(&written, &written, ty, relation)? {
            return Ok(true);
        }
        for round in 0.. {
            self.spend(1)?;
            if !is_type && (left.has_theory_head() || right.has_theory_head()) {
                return Ok(!asked && self.deduce(&[left, right], &written, ty, relation)?);
            }
            if left.arguments_beside(&right).is_some() && self.either_unfolds(&left, &right)? {
                let reach = self.reach_before_unfolding(is_type, relation);
                if self.attempt(|this| this.parts_convert([&left, &right], ty, reach, relation))? {
                    return Ok(true);
                }
            }
            match self.advance(&left, &right, round)? {
                Some(next) => (left, right) = next,
                None => break,
            }
        }
        if !is_type && !asked && relation.hypotheses().next().is_some() {
            asked = true;
            if self.deduce(&[left.clone(), right.clone()], &written, ty, relation)? {
                return Ok(true);
            }
        }
        // What converts with no assumption still does with one.
        let relation = &if asked { relation.bare() } else { relation.clone() };
        match (left.form(), right.form()) {
            // [Prod]
            (Form::Pi(a), Form::Pi(b)) if is_type && a.binder.restricted == b.binder.restricted => {
                let domains = (self.domain(a), self.domain(b));
                if !self.converts(
                    &domains.0,
                    &domains.1,
                    ty,
                    &relation.within(relation.strength),
                )? {
                    return Ok(false);
                }
                let variable = self.variable(a.binder, domains.0);
                let given = self.introduce(&relation.given, &variable)?;
                let left = self.instantiate(a, variable.clone());
                let right = self.instantiate(b, variable);
                self.converts(&left, &right, ty, &Relation { given, ..relation.clone() })
            }
            (Form::App(l), Form::App(r)) if l.has_outline_of(r) => {
                let reach = self
                    .reach(&left, is_type, relation)?
                    .min(self.reach(&right, is_type, relation)?);
                self.parts_convert([&left, &right], ty, reach, relation)
            }
            _ => match self.as_fixes(&left, &right)? {
                Some([left, right]) => self.converts(&left, &right, ty, relation),
                None => Ok(false),
            },
        }
    }

    /// [AppW], [AppS] and [W], for two applications with one outline.
    ///
    /// Invariant: as for `converts`.
    fn parts_convert(
        &mut self,
        [left, right]: [&Value<'a>; 2],
        ty: &Value<'a>,
        reach: Reach,
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        if reach.elsewhere == Strength::Computation {
            return Ok(false);
        }
        let given = &relation.given;
        let (Some(mine), Some(theirs)) =
            (self.take_apart(left, ty, given)?, self.take_apart(right, ty, given)?)
        else {
            return Ok(false);
        };
        let operands_convert = all(mine.operands.iter().zip(&theirs.operands), |(a, b)| {
            self.converts(&a.value, &b.value, &a.ty, &relation.within(reach.at(a)))
        })?;
        let of_heads = relation.within(reach.elsewhere);
        Ok(operands_convert
            && self.domains_convert(&mine.operands, &theirs.operands, relation)?
            && self.heads_convert(&mine.head, &theirs.head, &mine.operands, &of_heads)?)
    }

    /// Whether each two operands have one type. Equal products need not have equal domains, so it
    /// is not enough that the operands before them are related.
    pub(super) fn domains_convert(
        &mut self,
        left: &[Operand<'a>],
        right: &[Operand<'a>],
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        let of_types = relation.of_positions();
        all(left.iter().zip(right), |(a, b)| self.types_convert(&a.ty, &b.ty, &of_types))
    }

    /// Compares the motives and branches of two matches, or the types and bodies of two groups of
    /// functions. The heads have one key, and `operands` are those of the left.
    ///
    /// Invariant: if both are well typed, at related parameters, they are related.
    pub(super) fn heads_convert(
        &mut self,
        left: &Head<'a>,
        right: &Head<'a>,
        operands: &[Operand<'a>],
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        let functions = self.functions_of(left);
        let (mine, theirs) =
            (self.head_parts(left, &functions), self.head_parts(right, &functions));
        let types: Vec<_> = match left {
            Head::Match(case, ..) => {
                let params = operands.iter().take(case.inductive.params());
                let params: Vec<_> = params.map(|it| it.value.clone()).collect();
                let motive = self.motive_type(&case.inductive, &params);
                let branches = (0..case.branches.len())
                    .map(|index| self.branch_type(&case.inductive, index, &params, &mine[0]));
                std::iter::once(Ok(motive)).chain(branches).collect::<Result<_, _>>()?
            }
            _ => {
                let sorts = functions.iter().map(|_| self.some_sort());
                sorts.chain(mine[..functions.len()].iter().cloned()).collect()
            }
        };
        let given = functions.iter().fold(relation.given.clone(), |given, it| given.with(it));
        let relation = &Relation { given, ..relation.clone() };
        all(mine.iter().zip(&theirs).zip(&types), |((a, b), ty)| self.converts(a, b, ty, relation))
    }
}
