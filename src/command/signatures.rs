//! Whether a module fits a module type.
//!
//! The sentences of the type are run again. Each constant that they declare is compared with the
//! module's field of that name, for which its name then stands.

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
        header
            .signatures
            .iter()
            .try_for_each(|signature| self.check_signature(signature, module).map(drop))
    }

    /// Gives the module as the signature shows it. Declares nothing, but keeps what the fit needs
    /// of the universes.
    pub(super) fn check_signature(
        &mut self,
        signature: &ModuleExpr,
        module: &Arc<Namespace>,
    ) -> Result<Namespace> {
        let outer = self.state.candidate.replace(module.clone());
        let result = self.expand(signature, module.path.clone());
        self.state.candidate = outer;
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
            (_, name) if &**name == "_" => Ok(wanted),
            (Body::Transparent(_), name) => self.field_equal_to(name, &wanted),
            (_, name) => self.field_of_type(name, &wanted.ty()),
        }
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
                self.field_equal_to(&name.into(), &wanted)?;
            }
        }
        Ok(())
    }

    fn field_of_type(&mut self, name: &Name, ty: &Term) -> Result<Reference> {
        let key = self.state.candidate.as_ref().and_then(|module| {
            module.fields().find(|(field, _)| *field == &**name).map(|(_, key)| key)
        });
        let Some(field) = key.and_then(|key| self.state.globals().info(key)) else {
            return reject(self.span, format!("It has no field `{name}`."));
        };
        let field = field.reference.clone();
        self.check_fit(name, ty, field.clone().into())?;
        Ok(field)
    }

    /// The two are convertible if every predicate that holds of one holds of the other.
    fn field_equal_to(&mut self, name: &Name, wanted: &Reference) -> Result<Reference> {
        let (ty, field) = (wanted.ty(), self.field_of_type(name, &wanted.ty())?);
        let (claim, proof) = self.elaborate(|elab, _| {
            let predicate = variable("P", elab.pi(&[variable("_", ty)], &Sort::Prop.into()));
            let at = |global: &Reference| Term::from(&predicate).app([global.clone().into()]);
            let given = [predicate.clone(), variable("h", at(wanted))];
            Ok((elab.pi(&given, &at(&field)), elab.lambda(&given, &(&given[1]).into())))
        })?;
        match self.check_fit(name, &claim, proof) {
            Err(failure) if !failure.undecided => {
                reject(self.span, format!("Its `{name}` has another definition."))
            }
            checked => checked.map(|()| field),
        }
    }

    fn check_fit(&mut self, name: &Name, claim: &Term, proof: Term) -> Result<()> {
        let checked = self.check_constant(&"_".into(), claim, &Body::Transparent(proof), &[])?;
        if checked.reference.is_itself_unchecked() && !self.state.tally.unchecked.contains(name) {
            self.state.tally.unchecked.push_back(name.clone());
        }
        Ok(())
    }
}
