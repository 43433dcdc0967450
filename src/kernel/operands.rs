//! The types that the head of an application gives to its operands.

use super::machine::Machine;
use super::value::{Form, Head, Scope, Value};
use super::{Kind, Limit, Match, Reference, Sort, Term};

pub struct Operand<'a> {
    pub value: Value<'a>,
    pub ty: Value<'a>,
    /// Whether a later type depends on it, the result's included.
    pub is_needed: bool,
    /// Whether an elimination waits on it.
    pub is_scrutinee: bool,
}

/// An application, taken apart.
///
/// Invariant: if the application fits a type that is not a proposition, then each operand fits its
/// type, and `result` is that type or is below it.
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

    /// A match stores its parameters in the last binder of its motive, which [Elim] has checked.
    fn type_of_match(
        &mut self,
        case: &'a Match,
        scrutinee: &Value<'a>,
        scope: &Scope<'a>,
        operands: &mut Vec<Operand<'a>>,
    ) -> Result<Option<Value<'a>>, Limit> {
        let (mut body, mut inner, mut stored) = (&case.motive, scope.clone(), self.some_sort());
        for _ in 0..=case.inductive.indices() {
            let Kind::Lam(binder, rest) = body.kind() else {
                return Ok(None);
            };
            stored = self.delay(&binder.ty, &inner);
            (body, inner) = (rest, inner.with(self.variable(binder, stored.clone())));
        }
        let Some((params, _)) = self.family(&case.inductive, &stored)? else {
            return Ok(None);
        };
        let Some(indices) = self.indices(case, &params, scrutinee)? else {
            return Ok(None);
        };
        let (family, args) = (Reference::Inductive(case.inductive.clone()), [params, indices]);
        let arity = self.global_type(&family);
        self.pass(arity, &args.concat(), operands)?.ok_or(Limit::IllShaped)?;
        operands.iter_mut().for_each(|it| it.is_needed = true);
        let family = self.adopt(family.into());
        let (ty, is_needed) = (self.apply(family, &args.concat())?, self.mentions(body, 0)?);
        operands.push(Operand { value: scrutinee.clone(), ty, is_needed, is_scrutinee: true });
        let motive = self.delay(&case.motive, scope);
        self.apply(motive, &[&args[1][..], std::slice::from_ref(scrutinee)].concat()).map(Some)
    }

    /// The indices of a stuck scrutinee's type. A proof can reduce to any term, so its head says
    /// nothing of them, but an equation has only one instance that is true.
    fn indices(
        &mut self,
        case: &'a Match,
        params: &[Value<'a>],
        scrutinee: &Value<'a>,
    ) -> Result<Option<Vec<Value<'a>>>, Limit> {
        let (inductive, mut constructors) = (&case.inductive, case.inductive.constructors());
        let may_be_proof = inductive.sort_at(|_| Some(Sort::Prop)) == Sort::Prop;
        let ty = match (constructors.next(), constructors.next()) {
            _ if inductive.indices() == 0 => return Ok(Some(Vec::new())),
            (Some(only), None) if only.fields() == 0 => {
                let ty = self.global_type(&Reference::Constructor(only));
                self.pass(ty, params, &mut Vec::new())?
            }
            _ if may_be_proof && inductive.eliminates_into(&Sort::Set) => None,
            // Either the scrutinee is no proof, or the match is one too.
            _ => self.typed(scrutinee)?.map(|it| it.result),
        };
        Ok(ty.map(|ty| self.family(inductive, &ty)).transpose()?.flatten().map(|it| it.1))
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
