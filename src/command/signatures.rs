//! Whether a module fits a module type.
//!
//! The sentences of the type are run again. Each constant that they declare is compared with the
//! module's field of that name, and what the type leaves abstract stands for that field from then on.

use super::execute::{Failure, Result, Run, reject};
use super::scope::{Item, Namespace};
use crate::elab::variable;
use crate::kernel::{Body, Name, Reference, Sort, Term};
use crate::names::{Meaning, last_component};
use crate::syntax::ast::{Command, ModuleExpr, ModuleHeader};
use std::sync::Arc;

impl Namespace {
    /// The globals that a module holds, by their last names and keys.
    fn fields(&self) -> impl Iterator<Item = (&str, u64)> {
        self.items.iter().filter_map(|item| match item {
            Item::Name { path, meaning: Meaning::Global(key), .. } => {
                Some((last_component(path), *key))
            }
            _ => None,
        })
    }
}

impl Run<'_> {
    pub(super) fn check_signatures(
        &mut self,
        header: &ModuleHeader,
        module: &Arc<Namespace>,
    ) -> Result<()> {
        header.signatures.iter().try_for_each(|signature| self.check_signature(signature, module))
    }

    /// Leaves the state as it was.
    pub(super) fn check_signature(
        &mut self,
        signature: &ModuleExpr,
        module: &Arc<Namespace>,
    ) -> Result<()> {
        let before = self.state.clone();
        self.state.candidate = Some(module.clone());
        let result = self.expand(signature).map(drop);
        *self.state = before;
        let (name, wanted) = (last_component(&module.path), &signature.head);
        result.map_err(|failure| Failure {
            text: format!("The module `{name}` does not fit `{wanted}`.\n{}", failure.text),
            ..failure
        })
    }

    pub(super) fn check_allowed_in_signature(&self, command: &Command) -> Result<()> {
        match (command, &self.state.candidate) {
            (Command::Inductive { .. } | Command::Record(_) | Command::Module(_), Some(_)) => {
                self.unsupported_in_signature()
            }
            _ => Ok(()),
        }
    }

    fn unsupported_in_signature(&self) -> Result<()> {
        reject(self.span, "`ccic` does not support inductive types or modules in a signature.")
    }

    /// What stands for a constant that has just been checked: in a signature, the module's field.
    pub(super) fn supplied(&mut self, wanted: Reference) -> Result<Reference> {
        let (Reference::Constant(constant), Some(_)) = (&wanted, &self.state.candidate) else {
            return Ok(wanted);
        };
        match (constant.body(), wanted.name()) {
            (_, name) if &**name == "_" => {}
            (Body::Transparent(_), name) => self.check_same_as_field(name, &wanted)?,
            (_, name) => return self.field_at(name, &wanted.ty()),
        }
        Ok(wanted)
    }

    /// In a signature, what an `Include` brings must be in the module too.
    pub(super) fn check_included_fields(&mut self, included: &Namespace) -> Result<()> {
        if self.state.candidate.is_none() {
            return Ok(());
        }
        if included.items.iter().any(|item| matches!(item, Item::Module(_))) {
            return self.unsupported_in_signature();
        }
        for (name, key) in included.fields() {
            if let Some(wanted) = self.state.globals().info(key).map(|info| info.reference.clone())
            {
                self.check_same_as_field(&name.into(), &wanted)?;
            }
        }
        Ok(())
    }

    /// A constant of type `ty` that unfolds to the module's field.
    fn field_at(&mut self, name: &Name, ty: &Term) -> Result<Reference> {
        let mut fields = self.state.candidate.iter().flat_map(|module| module.fields());
        let key = fields.find(|(field, _)| *field == &**name).map(|(_, key)| key);
        drop(fields);
        let Some(field) = key.and_then(|key| self.state.globals().info(key)) else {
            return reject(self.span, format!("It has no field `{name}`."));
        };
        let body = Body::Transparent(field.reference.clone().into());
        let candidate = self.state.candidate.take();
        let checked = self.check_constant(name, ty, &body, &[]);
        self.state.candidate = candidate;
        Ok(checked?.reference)
    }

    /// The two are convertible if every predicate that holds of one holds of the other.
    fn check_same_as_field(&mut self, name: &Name, wanted: &Reference) -> Result<()> {
        let (ty, field) = (wanted.ty(), self.field_at(name, &wanted.ty())?);
        let (claim, proof) = self.elaborate(|elab, _| {
            let predicate = variable("P", elab.pi(&[variable("_", ty)], &Sort::Prop.into()));
            let at = |global: Reference| Term::from(&predicate).app([global.into()]);
            let given = [predicate.clone(), variable("h", at(wanted.clone()))];
            Ok((elab.pi(&given, &at(field)), elab.lambda(&given, &(&given[1]).into())))
        })?;
        self.check_only(&claim, &Body::Transparent(proof)).map_err(|failure| {
            match failure.undecided {
                true => failure,
                false => {
                    Failure { text: format!("Its `{name}` has another definition."), ..failure }
                }
            }
        })
    }
}
