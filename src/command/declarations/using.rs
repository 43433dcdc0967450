//! `Proof using`: the section variables that a lemma takes, whether or not its proof needs them.

use super::definition::Statement;
use super::sections::Closure;
use crate::command::Severity;
use crate::command::state::run::{Result, Run, reject};
use crate::elab::terms_of;
use crate::kernel::{Local, Term};
use crate::syntax::ast::SectionSubset;
use std::sync::Arc;

type Variables = Vec<Arc<Local>>;

fn holds(variables: &Variables, local: &Local) -> bool {
    variables.iter().any(|it| it.id() == local.id())
}

impl Run<'_> {
    /// The variables that a subset names, in the proof of a statement.
    pub fn section_subset(&self, subset: &SectionSubset, ty: &Term) -> Result<Variables> {
        let context = &self.state.context;
        let mut all = context.locals();
        match subset {
            SectionSubset::Named(name) if &*name.name == "All" => {}
            SectionSubset::Named(name) if &*name.name == "Type" => {
                let used = Closure::of(context, [ty]);
                all.retain(|local| used.contains(local));
            }
            SectionSubset::Named(name) => {
                all.retain(|local| local.binder.name == name.name);
                if all.is_empty() {
                    return reject(
                        name.span,
                        format!("`{}` is not a section variable.", name.name),
                    );
                }
            }
            SectionSubset::Union(parts) => {
                let parts = parts.iter().map(|part| self.section_subset(part, ty));
                all = parts.collect::<Result<Vec<_>>>()?.concat();
            }
            SectionSubset::Difference(parts) => {
                let removed = self.section_subset(&parts[1], ty)?;
                all = self.section_subset(&parts[0], ty)?;
                all.retain(|local| !holds(&removed, local));
            }
            SectionSubset::Dependents(roots) => {
                let roots = self.section_subset(roots, ty)?;
                all.retain(|local| {
                    let needed = Closure::of(context, [&Term::from(local)]);
                    roots.iter().any(|root| needed.contains(root))
                });
            }
        }
        Ok(all)
    }

    /// A tactic here may use other hypotheses than Coq's does, so this is no error.
    pub fn warn_of_undeclared(&mut self, statement: &Statement, proof: &Term) {
        let Some(declared) = &statement.using else { return };
        let (context, declared) = (&self.state.context, terms_of(declared));
        let allowed = Closure::of(context, declared.iter().chain([&statement.ty]));
        let used = Closure::of(context, [proof]).variables();
        if let Some(extra) = used.iter().find(|local| !allowed.contains(local)) {
            let text = format!(
                "This proof uses `{}`, which its `Proof using` does not name. Coq would refuse it; \
                 here `{}` takes that variable too.",
                extra.binder.name, statement.name.name
            );
            self.say(self.span, Severity::Warning, text);
        }
    }
}
