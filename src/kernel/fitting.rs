//! When the types that a head declares may be believed of its operands.
//!
//! Equal types need not have equal parts, so after a silent cast a reduct can be a member of its
//! type while its operands are not members of theirs.

use super::compute::all;
use super::convert::Relation;
use super::given::Given;
use super::machine::Machine;
use super::operands::Typed;
use super::value::{Form, Head, Value};
use super::{Error, Reference, Sort, builtins};

impl<'a> Machine<'a> {
    /// Takes apart a member of a weak head normal type.
    ///
    /// Invariant: the operands are members of their types, and a result that the head gives on
    /// related operands is related to this one at `ty`.
    pub(super) fn take_apart(
        &mut self,
        value: &Value<'a>,
        ty: &Value<'a>,
        given: &Given<'a>,
    ) -> Result<Option<Typed<'a>>, Error> {
        let Some(application) = value.application() else {
            return Ok(None);
        };
        let is_justified = match &application.head {
            // A type is one only if its arguments are well formed.
            Head::Global(Reference::Inductive(_)) if matches!(ty.form(), Form::Sort(_)) => true,
            // The fields of a member are members, at the parameters of its position.
            Head::Global(Reference::Constructor(it))
                if it.inductive.eliminates_into(&Sort::Set.successor())
                    && application.args.len() == it.inductive.params() + it.fields()
                    && let Some((mut args, _)) = self.family(&it.inductive, ty)? =>
            {
                args.extend_from_slice(&application.args[it.inductive.params()..]);
                return Ok(self.typed(&self.application(application.head.clone(), args.into()))?);
            }
            Head::Global(_) | Head::Variable(_) if application.args.is_empty() => true,
            _ => self.is_well_typed(value, ty, given)?,
        };
        Ok(if is_justified { self.typed(value)? } else { None })
    }

    /// Whether a value passes the typing rules as it stands. With no draft, nothing rests on that.
    fn is_well_typed(
        &mut self,
        value: &Value<'a>,
        ty: &Value<'a>,
        given: &Given<'a>,
    ) -> Result<bool, Error> {
        if self.draft.is_none() {
            return Ok(true);
        }
        let term = given.is_in_fix.then(|| self.quote(value)).transpose()?;
        let mut trusts_functions = false;
        let is_typed =
            self.attempt(|this| match this.own_type(value, given, &mut trusts_functions)? {
                // Every sort that holds two equal types relates them.
                Some(own) if matches!(ty.form(), Form::Sort(_)) => {
                    Ok(matches!(this.whnf(&own)?.form(), Form::Sort(_)))
                }
                own => this.is_within(own, ty, given),
            })?;
        if is_typed && trusts_functions {
            self.rely_on(Vec::from_iter(term));
        }
        Ok(is_typed)
    }

    /// [App] on values, which spares most of them being read back as terms.
    fn own_type(
        &mut self,
        value: &Value<'a>,
        given: &Given<'a>,
        trusts_functions: &mut bool,
    ) -> Result<Option<Value<'a>>, Error> {
        self.descend()?;
        let (value, nat) = (self.force(value)?, self.global(builtins::nat()));
        let (operands, own) = match (value.form(), value.application().map(|it| &it.head)) {
            (Form::Nat(_), _) => (Vec::new(), nat),
            (Form::Succ(chain), _) => (vec![(chain.borrow().1.clone(), nat.clone())], nat),
            (_, Some(Head::Variable(_) | Head::Global(_)))
                if !matches!(value.global(), Some((Reference::Inductive(_), [_, ..])))
                    && let Some(typed) = self.typed(&value)? =>
            {
                if let Some(variable) = value.variable() {
                    if !given.variables.iter().any(|it| it.same_variable(&value)) {
                        return Ok(None);
                    }
                    *trusts_functions |= self.may_be_faulty(&variable.ty)?;
                }
                (typed.operands.into_iter().map(|it| (it.value, it.ty)).collect(), typed.result)
            }
            _ => {
                let term = self.quote(&value)?;
                *trusts_functions |= term.newest_local() > 0;
                return self.infer_aside(term, given);
            }
        };
        let operands_suit = all(&operands, |(value, ty)| {
            let own = self.own_type(value, given, trusts_functions)?;
            self.is_within(own, ty, given)
        })?;
        Ok(operands_suit.then_some(own))
    }

    fn is_within(
        &mut self,
        own: Option<Value<'a>>,
        ty: &Value<'a>,
        given: &Given<'a>,
    ) -> Result<bool, Error> {
        own.map_or(Ok(false), |own| self.types_convert(&own, ty, &Relation::full(given, true)))
    }
}
