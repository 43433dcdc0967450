//! Whether a module fits a module type.
//!
//! The kernel compares each global of the type with the module's field of that name, which then
//! replaces it in the later ones.

use crate::command::state::renaming::{Renaming, members};
use crate::command::state::run::{Failure, Result, Run, reject};
use crate::command::state::scope::{Item, Namespace, Template};
use crate::elab::variable;
use crate::kernel::{Body, Inductive, Name, Reference, Sort, Term};
use crate::names::{Info, Meaning, last_component};
use crate::syntax::ast::{QualifiedName, Span};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// One comparison of a module with a signature.
struct Fit<'r, 'a> {
    run: &'r mut Run<'a>,
    /// What the signature itself declares, by key.
    own: FxHashMap<u64, Arc<Info>>,
    renaming: &'r mut Renaming,
    span: Span,
}

impl Run<'_> {
    pub fn check_signatures(
        &mut self,
        signatures: &[(QualifiedName, Template)],
        module: &Namespace,
    ) -> Result<()> {
        signatures.iter().try_for_each(|(name, template)| {
            self.fit(module, &template.body, &name.text, &mut template.given.clone(), name.span)
        })
    }

    /// Adds to the renaming the field that meets each global of the signature.
    pub fn fit(
        &mut self,
        module: &Namespace,
        signature: &Namespace,
        signature_name: &str,
        renaming: &mut Renaming,
        span: Span,
    ) -> Result<()> {
        self.merge_required(signature)?;
        let own = signature.declared().into_iter().map(|it| (it.reference.key(), it)).collect();
        Fit { run: self, own, renaming, span }.module(module, signature).map_err(|failure| {
            let name = last_component(&module.path);
            let text =
                format!("The module `{name}` does not fit `{signature_name}`.\n{}", failure.text);
            Failure { span: Some(span), text, ..failure }
        })
    }
}

impl Fit<'_, '_> {
    fn module(&mut self, module: &Namespace, signature: &Namespace) -> Result<()> {
        let (mut fields, mut inner) = (FxHashMap::default(), FxHashMap::default());
        for item in &module.items {
            match item {
                Item::Name { path, meaning: Meaning::Global(key), .. } => {
                    fields.insert(last_component(path), *key);
                }
                Item::Module(it) => drop(inner.insert(last_component(&it.path), it)),
                _ => {}
            }
        }
        signature.items.iter().try_for_each(|item| match item {
            Item::Name { path, meaning: Meaning::Global(key), .. } => {
                let name = last_component(path);
                match fields.get(name).and_then(|key| self.known(*key)) {
                    Some(field) => self.field(&name.into(), &field, *key),
                    None => reject(self.span, format!("It has no field `{name}`.")),
                }
            }
            Item::Module(wanted) if wanted.template.is_some() => {
                let text = "`ccic` does not support a functor or a module type in a signature.";
                reject(self.span, text)
            }
            Item::Module(wanted) => {
                let name = last_component(&wanted.path);
                match inner.get(name).filter(|it| it.template.is_none()) {
                    Some(field) => self.module(field, wanted),
                    None => reject(self.span, format!("It has no module `{name}`.")),
                }
            }
            _ => Ok(()),
        })
    }

    fn known(&self, key: u64) -> Option<Reference> {
        self.run.state.globals().info(key).map(|info| info.reference.clone())
    }

    fn field(&mut self, name: &Name, field: &Reference, key: u64) -> Result<()> {
        let met = self.renaming.get(key).cloned();
        let Some(wanted) = self.own.get(&key).filter(|_| met.is_none()) else {
            // The signature only gives a name to something that is fixed already.
            return match met.or_else(|| self.known(key)) {
                Some(fixed) => self.has_value(name, field, &fixed.ty(), fixed.into()),
                None => self.differs(name),
            };
        };
        let wanted = wanted.reference.clone();
        let ty = self.renaming.term(&wanted.ty());
        match (&wanted, field) {
            (Reference::Constant(constant), _) => match constant.body() {
                Body::Transparent(body) => {
                    self.has_value(name, field, &ty, self.renaming.term(body))?
                }
                _ => self.check(name, &ty, field.clone().into())?,
            },
            (Reference::Inductive(old), Reference::Inductive(new)) if have_one_shape(old, new) => {
                self.renaming.add(&wanted, field);
                for (old, new) in members(old).iter().zip(members(new)) {
                    self.check(name, &self.renaming.term(&old.ty()), new.into())?;
                }
            }
            _ => return self.differs(name),
        }
        self.renaming.add(&wanted, field);
        Ok(())
    }

    /// Two terms are convertible if every predicate that holds of one holds of the other.
    fn has_value(&mut self, name: &Name, field: &Reference, ty: &Term, value: Term) -> Result<()> {
        self.check(name, ty, field.clone().into())?;
        let (claim, proof) = self.run.elaborate(|elab, _| {
            let predicate =
                variable("P", elab.pi(&[variable("_", ty.clone())], &Sort::Prop.into()));
            let at = |term: Term| Term::from(&predicate).app([term]);
            let given = [predicate.clone(), variable("h", at(value))];
            let claim = elab.pi(&given, &at(field.clone().into()));
            Ok((claim, elab.lambda(&given, &(&given[1]).into())))
        })?;
        match self.check(name, &claim, proof) {
            Err(failure) if !failure.undecided => self.differs(name),
            checked => checked,
        }
    }

    fn differs(&self, name: &str) -> Result<()> {
        reject(self.span, format!("Its `{name}` has another definition."))
    }

    fn check(&mut self, name: &Name, claim: &Term, proof: Term) -> Result<()> {
        let checked = self.run.check_constant(name, claim, &Body::Transparent(proof), &[])?;
        let unchecked = &mut self.run.state.tally.unchecked;
        if checked.reference.is_itself_unchecked() && !unchecked.contains(name) {
            unchecked.push_back(name.clone());
        }
        Ok(())
    }
}

/// Whether two types have the same place in blocks with the same names, number of parameters and
/// eliminations.
fn have_one_shape(one: &Inductive, other: &Inductive) -> bool {
    let shape = |ty: &Inductive| {
        let own = Reference::Inductive(ty.clone());
        let members = members(ty)
            .into_iter()
            .map(|it| (it.name().clone(), it == own, matches!(it, Reference::Constructor(_))));
        let eliminations = [Sort::Set, Sort::fresh_type()].map(|sort| ty.eliminates_into(&sort));
        (ty.params(), eliminations, members.collect::<Vec<_>>())
    };
    shape(one) == shape(other)
}
