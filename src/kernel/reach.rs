//! Weak terms, and how far the theory and the hypotheses reach into a term.
//!
//! The guard follows a field with no regard to types, so two types that convert must have one
//! *shape*, whatever is later put for their variables. Equal numbers give one shape. Other equal
//! objects need not: they can hold types that only an axiom equates.

use super::classify::Class;
use super::convert::Relation;
use super::machine::Machine;
use super::value::{Application, Form, Head, Value};
use super::{Limit, Strength};
use crate::theory::Sort;

/// The strengths at which the parts of an application are compared.
pub(super) struct Reach {
    /// The operand that an elimination waits on, and the strength for it.
    scrutinee: Option<(usize, Strength)>,
    pub elsewhere: Strength,
    /// The operands that the head takes as types or families.
    types: Vec<usize>,
    /// Whether the head is an elimination that may turn any of its parts into a type.
    lifts_any_part: bool,
}

impl Reach {
    pub fn uniform(strength: Strength) -> Reach {
        Reach { scrutinee: None, elsewhere: strength, types: Vec::new(), lifts_any_part: false }
    }
}

impl<'a> Machine<'a> {
    /// How much of a relation reaches the parts of an application that does not reduce.
    ///
    /// Hypotheses stop where an equation between objects would become one between types of
    /// different shapes. In strict mode, [AppS] gives a non-weak term computation only, as [W] does
    /// a scrutinee.
    pub fn reach(&mut self, value: &Value<'a>, relation: Relation) -> Result<Reach, Limit> {
        let Relation { of_types, strength, .. } = relation;
        let mut reach = Reach::uniform(strength);
        let (Some(application), true) = (value.application(), strength > Strength::Computation)
        else {
            return Ok(reach);
        };
        let (lifts, scrutinee) = (self.lifts(value, of_types)?, scrutinee_place(application));
        let strict = self.checker.strict;
        let at_scrutinee = match strict {
            true if lifts || !self.is_weak(value)? => {
                return Ok(Reach::uniform(Strength::Computation));
            }
            true => Strength::Computation,
            false if !lifts => strength,
            false if scrutinee.is_none() => return Ok(Reach::uniform(Strength::Theory)),
            false => Strength::Theory,
        };
        reach.scrutinee = scrutinee.map(|place| (place, at_scrutinee));
        if strength == Strength::Hypotheses && (of_types || lifts) {
            reach.types = self.type_operands(&application.head)?;
            reach.lifts_any_part = lifts && !self.has_one_shape_by_cases(&application.head)?;
        }
        Ok(reach)
    }

    /// How much of a relation reaches the arguments of a constant that may do anything with them.
    pub fn reach_before_unfolding(
        &mut self,
        value: &Value<'a>,
        relation: Relation,
    ) -> Result<Reach, Limit> {
        Ok(Reach::uniform(match relation.strength {
            _ if self.checker.strict => Strength::Computation,
            Strength::Hypotheses if relation.of_types || !self.is_object(value)? => {
                Strength::Theory
            }
            strength => strength,
        }))
    }

    /// The relation for the operand at `place`, or for a part of the head.
    pub fn relation_at(
        &mut self,
        reach: &Reach,
        place: Option<usize>,
        part: &Value<'a>,
    ) -> Result<Relation, Limit> {
        Ok(match (place, reach.scrutinee) {
            (Some(place), Some((scrutinee, strength))) if place == scrutinee => strength.equality(),
            _ if reach.lifts_any_part => match self.class(part)? {
                Class::Type => reach.elsewhere.equality_of_types(),
                Class::Data(sort) if is_numeric(&sort) => reach.elsewhere.equality(),
                _ => Strength::Theory.equality(),
            },
            (Some(place), _) if reach.types.contains(&place) => reach.elsewhere.equality_of_types(),
            _ => reach.elsewhere.equality(),
        })
    }

    fn is_object(&mut self, value: &Value<'a>) -> Result<bool, Limit> {
        Ok(matches!(self.class(value)?, Class::Function | Class::Data(_)))
    }

    /// Whether this is an applied type-level variable or a stuck type-level elimination.
    fn lifts(&mut self, value: &Value<'a>, is_type: bool) -> Result<bool, Limit> {
        let suspect = value.application().is_some_and(|application| match application.head {
            Head::Variable(_) | Head::Meta(..) => !application.args.is_empty(),
            _ => scrutinee_place(application).is_some(),
        });
        Ok(suspect && (is_type || !self.is_object(value)?))
    }

    /// Whether no part of the normal form lifts objects to types.
    fn is_weak(&mut self, value: &Value<'a>) -> Result<bool, Limit> {
        self.descend()?;
        let mut value = self.force(value)?;
        if !value.has_theory_head() {
            value = self.whnf(&value)?;
        }
        let parts = match value.form() {
            Form::Succ(chain) => vec![chain.borrow().1.clone()],
            Form::Pi(closure) | Form::Lam(closure) => {
                vec![self.domain(closure), self.open(closure).1]
            }
            Form::App(_) if self.lifts(&value, false)? => return Ok(false),
            Form::App(it) => {
                it.operands().cloned().chain(self.head_parts(&it.head, None)).collect()
            }
            _ => Vec::new(),
        };
        all(&parts, |part| self.is_weak(part))
    }

    /// The places at which a global or a variable is declared to take a type or a family.
    pub fn type_operands(&mut self, head: &Head<'a>) -> Result<Vec<usize>, Limit> {
        let ty = match head {
            Head::Global(global) => self.global_type(global),
            Head::Variable(variable) => variable.ty.clone(),
            _ => return Ok(Vec::new()),
        };
        let mut places = Vec::new();
        for (place, variable) in self.telescope(&ty)?.0.iter().enumerate() {
            places.extend((self.class(variable)? == Class::Type).then_some(place));
        }
        Ok(places)
    }

    /// Whether a recursive definition is one match on its decreasing argument, and no other object
    /// bears on the shape of a branch. `In` is an example.
    fn has_one_shape_by_cases(&mut self, head: &Head<'a>) -> Result<bool, Limit> {
        let &Head::Global(constant) = head else {
            return Ok(false);
        };
        let ty = self.global_type(constant);
        let (variables, end) = self.telescope(&ty)?;
        // Otherwise a cast could give it more arguments, which `type_operands` knows nothing of.
        if !matches!(end.form(), Form::Sort(_)) {
            return Ok(false);
        }
        let generic = self.expose_fix(&self.application(head.clone(), variables.into()))?;
        if let Some(Application { head: Head::Fix(fix, _, scope), args, .. }) =
            generic.application()
            && let ([function], [itself]) =
                (&fix.functions[..], &self.fix_variables(fix, scope)[..])
            && let body = self.delay(&function.body, &scope.clone().with(itself.clone()))
            && let Some(case) = self.apply(body, args)?.application()
            && let (Head::Match(_, scrutinee, _), []) = (&case.head, &*case.args)
            && args.get(function.decreasing).is_some_and(|it| it.is(scrutinee))
        {
            let parts = self.head_parts(&case.head, None);
            return all(&parts, |part| self.has_one_shape(part, itself, function.decreasing));
        }
        Ok(false)
    }

    /// Whether no object bears on the shape of a type, if none does on a call of `function` whose
    /// decreasing argument is a plain field.
    fn has_one_shape(
        &mut self,
        ty: &Value<'a>,
        function: &Value<'a>,
        decreasing: usize,
    ) -> Result<bool, Limit> {
        self.descend()?;
        let ty = self.whnf(ty)?;
        let is_plain = |it: &Value| it.application().is_some_and(|it| it.operands().count() == 0);
        let parts = match ty.form() {
            Form::Pi(closure) | Form::Lam(closure) => {
                vec![self.domain(closure), self.open(closure).1]
            }
            Form::App(it) => {
                let steady = match it.args.get(decreasing) {
                    Some(field) if function.same_variable(&ty) => is_plain(&self.whnf(field)?),
                    _ => !self.lifts(&ty, true)? && self.class(&ty)? == Class::Type,
                };
                if !steady {
                    return Ok(false);
                }
                let places = self.type_operands(&it.head)?;
                places.into_iter().filter_map(|place| it.args.get(place).cloned()).collect()
            }
            _ => Vec::new(),
        };
        all(&parts, |part| self.has_one_shape(part, function, decreasing))
    }
}

pub(super) fn all<T>(
    items: &[T],
    mut holds: impl FnMut(&T) -> Result<bool, Limit>,
) -> Result<bool, Limit> {
    items.iter().try_fold(true, |so_far, item| Ok(so_far && holds(item)?))
}

fn scrutinee_place(application: &Application) -> Option<usize> {
    match application.head {
        Head::Match(..) => Some(0),
        _ => application.head.decreasing(),
    }
}

fn is_numeric(sort: &Sort) -> bool {
    match sort {
        Sort::List(element) => is_numeric(element),
        _ => *sort == Sort::Nat,
    }
}
