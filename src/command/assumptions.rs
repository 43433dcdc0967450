//! `Print Assumptions`: all that a declaration rests on and that the kernel has not checked.

use super::execute::{Result, Run};
use super::printing::{type_of, typed_line};
use super::promise;
use crate::elab::{self, Elab, as_local, globals_in};
use crate::kernel::{Body, Reference};
use crate::names::{Info, Role};
use crate::syntax::ast::QualifiedName;
use std::collections::BTreeMap;

/// A global and all that it uses, however indirectly, oldest first.
fn dependencies(root: &Reference) -> Vec<Reference> {
    let (mut found, mut waiting) = (BTreeMap::new(), vec![root.clone()]);
    while let Some(reference) = waiting.pop() {
        if found.insert(reference.key(), reference.clone()).is_some() {
            continue;
        }
        waiting.extend(globals_in(&[&reference.ty()]));
        match &promise::with_proof(&reference) {
            Reference::Constant(constant) => {
                if let Body::Transparent(body) | Body::Opaque(body) = constant.body() {
                    waiting.extend(globals_in(&[body]));
                }
            }
            Reference::Inductive(inductive) => {
                waiting.extend(inductive.block().map(Reference::Inductive));
                waiting.extend(inductive.constructors().map(Reference::Constructor));
            }
            Reference::Constructor(_) => {}
        }
    }
    found.into_values().collect()
}

fn report(elab: &Elab, root: &Info) -> elab::Result<String> {
    let globals = elab.globals;
    let variables = root.section_arguments.iter().filter_map(as_local);
    let variables =
        variables.map(|local| typed_line(globals, &local.binder.name, &local.binder.ty));
    let (mut axioms, mut trusted) = (Vec::new(), Vec::new());
    for reference in dependencies(&root.reference) {
        let (name, info) = (globals.name_of(&reference), globals.info(reference.key()));
        if matches!(&reference, Reference::Constant(c) if matches!(c.body(), Body::Axiom)) {
            let ty = info.map_or_else(|| Ok(reference.ty()), |info| type_of(elab, info))?;
            let remark = match info.map(|info| info.role) {
                Some(Role::Admitted) => " (* admitted *)",
                Some(Role::Unproved) => " (* its proof was refused *)",
                _ => "",
            };
            axioms.push(typed_line(globals, name, &ty) + remark);
        }
        if reference.is_itself_unchecked() && !matches!(reference, Reference::Constructor(_)) {
            trusted.push(name.to_owned());
        }
    }
    let parts = [
        ("Section Variables:", variables.collect()),
        ("Axioms:", axioms),
        ("Trusted to the solver, with no proof (--unsafe):", trusted),
    ];
    let parts = parts.iter().filter(|(_, lines)| !lines.is_empty());
    let parts: Vec<_> =
        parts.map(|(title, lines)| format!("{title}\n{}", lines.join("\n"))).collect();
    Ok(if parts.is_empty() {
        "Closed under the global context".to_owned()
    } else {
        parts.join("\n")
    })
}

impl Run<'_> {
    pub(super) fn print_assumptions(&mut self, name: &QualifiedName) -> Result<()> {
        let info = self.global(name)?;
        let text = self.elaborate(|elab, _| report(elab, &info))?;
        self.answer(text);
        Ok(())
    }
}
