//! What a conversion may take for granted: [Eq].

use super::builtins::key;
use super::machine::Machine;
use super::value::{Form, Scope, Value};
use super::{Guide, Limit, Name};

/// A valuation satisfies this if each variable is a member of its type, and each hypothesis is true.
#[derive(Clone, Default)]
pub struct Given<'a> {
    /// The variables that an instance of a law, or a reduct that is typed again, may mention.
    pub variables: Scope<'a>,
    /// For each hypothesis a variable of that type, which stands for the list up to it.
    pub hypotheses: Scope<'a>,
    pub lacks_laws: bool,
    /// Whether this is for the aliens of a goal's assumptions, or for the type of an instance.
    pub is_nested: bool,
    /// Whether some of the variables are functions that are being defined.
    pub is_in_fix: bool,
}

impl<'a> Given<'a> {
    pub(super) fn with(&self, variable: &Value<'a>) -> Given<'a> {
        Given { variables: self.variables.extended(variable.clone()), ..self.clone() }
    }

    /// For typing an instance. Its terms may need laws in turn, but only once.
    pub(super) fn for_instances(&self) -> Given<'a> {
        Given { lacks_laws: self.is_nested, is_nested: true, ..self.clone() }
    }

    pub(super) fn without_laws(&self) -> Given<'a> {
        Given { lacks_laws: true, ..self.clone() }
    }
}

impl<'a> Machine<'a> {
    pub(super) fn guide(&self, given: &Given) -> Option<&'a dyn Guide> {
        self.checker.guide.as_deref().filter(|_| !given.lacks_laws)
    }

    /// Brings a fresh variable into scope, with its hypothesis if it is restricted.
    pub fn introduce(&mut self, given: &Given<'a>, fresh: &Value<'a>) -> Result<Given<'a>, Limit> {
        let mut given = given.with(fresh);
        if let Some(variable) = fresh.variable().filter(|it| it.restricted) {
            self.restrict(&mut given, variable.name, &variable.ty)?;
        }
        Ok(given)
    }

    /// [Eq]: the type of a restricted variable is a hypothesis if it is an equation between data,
    /// or if any formula may be one.
    pub fn restrict(
        &mut self,
        given: &mut Given<'a>,
        name: &'a Name,
        ty: &Value<'a>,
    ) -> Result<(), Limit> {
        if self.checker.guide.as_ref().is_some_and(|it| it.reads_formulas())
            || self.equation(ty)?.is_some_and(|[ty, ..]| ty.is_type_of_data())
        {
            self.assume(given, name, ty);
        }
        Ok(())
    }

    /// Adds a hypothesis. The caller knows that the type is inhabited.
    pub fn assume(&mut self, given: &mut Given<'a>, name: &'a Name, ty: &Value<'a>) {
        given.hypotheses = given.hypotheses.extended(self.named_variable(name, ty.clone()));
    }

    /// The weak head normal type and the two sides of the equation that `ty` reduces to.
    pub fn equation(&mut self, ty: &Value<'a>) -> Result<Option<[Value<'a>; 3]>, Limit> {
        Ok(match self.whnf(ty)?.global() {
            Some((head, [ty, left, right])) if head.key() == key::EQ => {
                Some([self.whnf(ty)?, left.clone(), right.clone()])
            }
            _ => None,
        })
    }
}

impl Value<'_> {
    /// For a weak head normal type: whether its members are neither types nor functions.
    pub fn is_type_of_data(&self) -> bool {
        !matches!(self.form(), Form::Pi(_) | Form::Sort(_))
    }
}
