//! All that a declaration rests on and that the kernel has not checked: `Print Assumptions`, and
//! the library's part of the summary.

use super::printing::{type_of, typed_line};
use crate::command::State;
use crate::command::state::promise;
use crate::command::state::renaming::members;
use crate::command::state::run::{Result, Run};
use crate::elab::{self, Elab, as_local, globals_in};
use crate::kernel::{Body, Reference};
use crate::names::{Info, Role, library};
use crate::syntax::ast::QualifiedName;
use std::collections::BTreeMap;

/// A global and all that it uses, however indirectly, oldest first.
fn dependencies(root: &Reference) -> Vec<Reference> {
    let (mut found, mut waiting) = (BTreeMap::new(), vec![root.clone()]);
    while let Some(reference) = waiting.pop() {
        if found.insert(reference.key(), reference.clone()).is_some() {
            continue;
        }
        waiting.extend(used_by(&reference));
    }
    found.into_values().collect()
}

fn used_by(reference: &Reference) -> Vec<Reference> {
    let mut used = globals_in(&[&reference.ty()]);
    let reference = &promise::with_proof(reference);
    used.extend(globals_in(&Vec::from_iter(reference.instances())));
    match reference {
        Reference::Constant(constant) => {
            if let Body::Transparent(body) | Body::Opaque(body) = constant.body() {
                used.extend(globals_in(&[body]));
            }
        }
        Reference::Inductive(inductive) => used.extend(members(inductive)),
        Reference::Constructor(_) => {}
    }
    used
}

impl State {
    /// Adds to the tally the library's axioms that a new global uses. Those that it uses through
    /// the user's own globals were added with them.
    pub(in crate::command) fn count_library_axioms(&mut self, reference: &Reference) {
        if self.is_library || !self.may_use_library_axioms {
            return;
        }
        let mut waiting = used_by(reference);
        while let Some(reference) = waiting.pop() {
            if let Some(info) = self.scope.globals.info(reference.key())
                && library::holds(&info.path)
                && self.tally.searched.insert(reference.key(), ()).is_none()
            {
                self.tally
                    .library_axioms
                    .extend((info.role == Role::Axiom).then(|| info.path.clone()));
                waiting.extend(used_by(&reference));
            }
        }
    }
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
    pub fn print_assumptions(&mut self, name: &QualifiedName) -> Result<()> {
        let info = self.global(name)?;
        let text = self.elaborate(|elab, _| report(elab, &info))?;
        self.answer(text);
        Ok(())
    }
}
