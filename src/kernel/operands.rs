//! The types that the head of an application gives to its operands.

use super::machine::Machine;
use super::value::{Form, Head, Scope, Value};
use super::{Kind, Limit, Match, Reference, Term};

pub struct Operand<'a> {
    pub value: Value<'a>,
    pub ty: Value<'a>,
    /// Whether a later type depends on it, the result's included.
    pub is_needed: bool,
    /// Whether an elimination waits on it.
    pub is_scrutinee: bool,
}

/// An application, taken apart as the typing rules would if it is well typed.
pub struct Typed<'a> {
    pub head: Head<'a>,
    /// For a match, the parameters and indices of its scrutinee's type come first, then that.
    pub operands: Vec<Operand<'a>>,
    pub result: Value<'a>,
}

impl<'a> Machine<'a> {
    /// `None` if the value is no application, or if the types are past recovery.
    pub fn typed(&mut self, value: &Value<'a>) -> Result<Option<Typed<'a>>, Limit> {
        self.descend()?;
        let Some(application) = value.application() else {
            return Ok(None);
        };
        let (head, mut operands) = (application.head.clone(), Vec::new());
        let ty = match &head {
            Head::Variable(variable) => Some(variable.ty.clone()),
            Head::Global(reference) => Some(self.global_type(reference)),
            Head::Fix(fix, index, scope) => {
                fix.functions.get(*index).map(|function| self.delay(&function.ty, scope))
            }
            Head::Match(case, scrutinee, scope) => {
                self.type_of_match(case, scrutinee, scope, &mut operands)?
            }
        };
        let result = ty.map(|ty| self.pass(ty, &application.args, &mut operands)).transpose()?;
        if let Some(waiting) = head.decreasing().and_then(|place| operands.get_mut(place)) {
            waiting.is_scrutinee = true;
        }
        Ok(result.flatten().map(|result| Typed { head, operands, result }))
    }

    /// Applies a function of type `ty` to some arguments, and gives the type of the result.
    fn pass(
        &mut self,
        mut ty: Value<'a>,
        args: &[Value<'a>],
        operands: &mut Vec<Operand<'a>>,
    ) -> Result<Option<Value<'a>>, Limit> {
        for value in args.iter().cloned() {
            let function = self.whnf(&ty)?;
            let Form::Pi(product) = function.form() else {
                return Ok(None);
            };
            ty = self.instantiate(product, value.clone());
            let (domain, is_needed) = (self.domain(product), self.mentions(product.body, 0)?);
            operands.push(Operand { value, ty: domain, is_needed, is_scrutinee: false });
        }
        Ok(Some(ty))
    }

    fn type_of_match(
        &mut self,
        case: &'a Match,
        scrutinee: &Value<'a>,
        scope: &Scope<'a>,
        operands: &mut Vec<Operand<'a>>,
    ) -> Result<Option<Value<'a>>, Limit> {
        let Some(ty) = self.typed(scrutinee)?.map(|it| it.result) else {
            return Ok(None);
        };
        let Some((params, mut indices)) = self.family(&case.inductive, &ty)? else {
            return Ok(None);
        };
        let arity = self.global_type(&Reference::Inductive(case.inductive.clone()));
        self.pass(arity, &[&params[..], &indices].concat(), operands)?.ok_or(Limit::IllShaped)?;
        operands.iter_mut().for_each(|it| it.is_needed = true);
        let result = (0..=indices.len()).try_fold(&case.motive, |motive, _| match motive.kind() {
            Kind::Lam(_, body) => Some(body),
            _ => None,
        });
        let is_needed = result.map_or(Ok(true), |result| self.mentions(result, 0))?;
        operands.push(Operand { value: scrutinee.clone(), ty, is_needed, is_scrutinee: true });
        indices.push(scrutinee.clone());
        let motive = self.delay(&case.motive, scope);
        self.apply(motive, &indices).map(Some)
    }

    /// Whether the bound variable with this index occurs in a term.
    pub fn mentions(&mut self, term: &Term, index: u32) -> Result<bool, Limit> {
        self.descend()?;
        if term.loose() <= index + 1 {
            return Ok(term.loose() > index);
        }
        let mut found = Ok(false);
        term.kind().for_each_child(|child, binders| {
            if found == Ok(false) {
                found = self.mentions(child, index + binders);
            }
        });
        found
    }

    /// Whether the members of a type are types, or families of types.
    pub fn is_arity(&mut self, ty: &Value<'a>) -> Result<bool, Limit> {
        Ok(matches!(self.telescope(ty)?.1.form(), Form::Sort(_)))
    }
}
