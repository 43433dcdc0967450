//! Moves what is left of a match along one equation.

use super::CASE;
use super::equality::{eliminate, equals, reflexivity};
use super::split::{Compiler, Task, rebind};
use super::unifying::{Equation, System};
use crate::elab::unify::replace_subterms;
use crate::elab::{Result, as_local, find_subterm, same, variable};
use crate::kernel::{Binder, Kind, Local, Term};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// Where the right side of an equation gives way to its left side.
pub(super) enum Replaced<'a> {
    Nothing,
    /// In the goal.
    Occurrences,
    /// In every type. Its name follows only if it `renames`: as it stands, it may be a subterm for
    /// the guard condition.
    Variable {
        old: &'a Arc<Local>,
        dependents: Vec<Arc<Local>>,
        renames: bool,
    },
}

impl Compiler<'_, '_> {
    /// The variables that the branch can still use and that depend on `old`; and whether a type
    /// mentions `old` at all.
    pub(super) fn live_dependents(
        &self,
        task: &Task,
        system: &System,
        old: &Arc<Local>,
    ) -> (Vec<Arc<Local>>, bool) {
        let mut live = FxHashSet::default();
        let keep = |live: &mut FxHashSet<u64>, term: &Term| {
            find_subterm(&self.elab.fill(term), &mut |part| match part.kind() {
                Kind::Local(local) => {
                    live.insert(local.id());
                    Some(false)
                }
                Kind::Meta(..) => Some(false),
                _ => (part.newest_local() == 0).then_some(false),
            });
        };
        keep(&mut live, &task.ty);
        let in_goal = live.contains(&old.id());
        task.context.visible().for_each(|entry| keep(&mut live, &entry.term));
        task.terms().for_each(|term| keep(&mut live, term));
        let sides = system.equations.iter().flat_map(|it| [&it.ty, &it.left, &it.right]);
        sides.for_each(|term| keep(&mut live, term));
        let locals = task.context.locals();
        for local in locals.iter().rev() {
            if live.contains(&local.id()) {
                std::iter::once(&local.binder.ty)
                    .chain(&local.value)
                    .for_each(|term| keep(&mut live, term));
            }
        }
        let mut reached = vec![old.clone()];
        for local in locals {
            // A recursive function that is bound again escapes the guard condition.
            let may_move = live.contains(&local.id()) && !self.elab.is_recursive(&local);
            if may_move && self.elab.depends_on(&local, &reached) {
                reached.push(local);
            }
        }
        let dependents = reached.split_off(1);
        let is_needed = in_goal || !dependents.is_empty();
        (dependents, is_needed)
    }

    /// Goes on with the equation as a restricted hypothesis, and its left side in place of its
    /// right.
    pub(super) fn transport(
        &mut self,
        mut task: Task,
        mut system: System,
        equation: &Equation,
        replaced: Replaced,
    ) -> Result<Term> {
        let occurrences = matches!(replaced, Replaced::Occurrences);
        let (old, renames) = match replaced {
            Replaced::Variable { old, dependents, renames } => {
                ([vec![old.clone()], dependents].concat(), renames)
            }
            _ => (Vec::new(), false),
        };
        let mut arguments = vec![reflexivity(&equation.ty, &equation.right)];
        let moved = old.iter().skip(1).filter(|local| local.value.is_none());
        arguments.extend(moved.map(Term::from));
        let mut carried = Vec::new();
        for (position, pending) in system.equations.iter().enumerate() {
            let statement = equals(&pending.ty, &pending.left, &pending.right);
            if self.elab.mentions(&statement, &old) {
                arguments.push(pending.proof.clone());
                carried.push((position, statement));
            }
        }

        // What is bound again where `value` takes the variable's place, and the new terms.
        let copies = |value: &Term| {
            let ty = equals(&equation.ty, &equation.right, value);
            let restricted = self.elab.is_first_order(&equation.ty)?;
            let mut bound = vec![Local::new(Binder { name: CASE.into(), restricted, ty }, None)];
            let mut new: Vec<Term> = old.iter().take(1).map(|_| value.clone()).collect();
            let update = |term: &Term, new: &[Term]| {
                self.elab.replace_outside_holes(term, &old[..new.len()], new)
            };
            for local in old.iter().skip(1) {
                new.push(match &local.value {
                    Some(value) => update(value, &new),
                    None => {
                        let copy = Local::new(
                            local.binder.with_type(update(&local.binder.ty, &new)),
                            None,
                        );
                        bound.push(copy.clone());
                        (&copy).into()
                    }
                });
            }
            bound.extend(carried.iter().map(|(_, it)| variable(CASE, update(it, &new))));
            Result::Ok((bound, new))
        };
        let goal = |value: &Term, new: &[Term]| match occurrences {
            true => replace_subterms(
                &task.ty,
                std::slice::from_ref(&equation.right),
                std::slice::from_ref(value),
            ),
            false => self.elab.replace_outside_holes(&task.ty, &old, new),
        };
        let (bound, new) = copies(&equation.left)?;
        let motive = self.elab.equation_motive(equation, |value| {
            let (bound, new) = copies(value)?;
            Ok(self.elab.pi(&bound, &goal(value, &new)))
        })?;

        let update = |term: &Term| self.elab.replace_outside_holes(term, &old, &new);
        let is_kept =
            |term: &Term| !renames && old.first().is_some_and(|it| same(term, &it.into()));
        let rename = |term: &Term| if is_kept(term) { term.clone() } else { update(term) };
        for ((position, _), proof) in carried.iter().zip(&bound[bound.len() - carried.len()..]) {
            let pending = &mut system.equations[*position];
            let [ty, left, right] = [&pending.ty, &pending.left, &pending.right].map(update);
            *pending =
                Equation { proof: proof.into(), ty, left, right, is_assumed: false, ..*pending };
        }
        for field in &mut system.fields {
            if let Some(copy) =
                as_local(&update(&(&*field).into())).filter(|it| it.id() > field.id())
            {
                *field = copy.clone();
            }
        }
        task.context = rebind(&task.context.extend_hidden(&bound), rename);
        task.ty = goal(&equation.left, &new);
        task.update(rename, update);
        let body = self.solve(task, system)?;
        let branch = self.elab.lambda(&bound, &body);
        Ok(eliminate(equation, motive, branch).app(arguments))
    }
}
