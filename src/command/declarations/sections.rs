//! Sections, which the kernel does not have.
//!
//! A declaration is closed over the section variables that it uses, and checked, at once. Until the
//! section ends its name stands for the global applied to those variables.

use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::{InSection, Item, Reach};
use crate::elab::{Context, Elab, as_local, find_subterm, terms_of};
use crate::kernel::{Kind, Local, Term};
use crate::names::{Change, Info, LongerForm, Meaning, Parameter};
use crate::syntax::ast::{Ident, Implicitness};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// Some section variables, with all that their types and values need, outermost first.
#[derive(Clone, Default)]
pub struct Closure {
    locals: Vec<Arc<Local>>,
}

impl Closure {
    /// The variables of `context` that `terms` use.
    pub fn of<'t>(context: &Context, terms: impl IntoIterator<Item = &'t Term>) -> Closure {
        let mut used = FxHashSet::default();
        terms.into_iter().for_each(|term| collect_locals(term, &mut used));
        let mut locals = Vec::new();
        for local in context.entries().filter_map(|entry| entry.local.as_ref()) {
            if used.contains(&local.id()) {
                collect_locals(&local.binder.ty, &mut used);
                local.value.iter().for_each(|value| collect_locals(value, &mut used));
                locals.push(local.clone());
            }
        }
        locals.reverse();
        Closure { locals }
    }

    pub fn contains(&self, local: &Local) -> bool {
        self.locals.iter().any(|own| own.id() == local.id())
    }

    /// The variables that become arguments. A `Let` is replaced by its value.
    pub fn variables(&self) -> Vec<Arc<Local>> {
        self.locals.iter().filter(|local| local.value.is_none()).cloned().collect()
    }

    pub fn arguments(&self) -> Vec<Term> {
        terms_of(&self.variables())
    }

    pub fn pi(&self, elab: &Elab, ty: &Term) -> Term {
        let ty = elab.pi(&self.locals, ty);
        let bare = expand_lets(&ty, self.locals.len());
        let mut trial = Elab::new(elab.globals, elab.checker);
        let stands = !self.locals.iter().any(|it| it.binder.restricted && it.value.is_some())
            || trial.is_well_typed(&Context::default(), &bare, None).is_ok_and(|it| it);
        if stands { bare } else { expand(&ty, self.locals.len(), true) }
    }

    pub fn lambda(&self, elab: &Elab, body: &Term) -> Term {
        expand(&elab.lambda(&self.locals, body), self.locals.len(), true)
    }
}

fn collect_locals(term: &Term, found: &mut FxHashSet<u64>) {
    find_subterm(term, &mut |subterm| {
        found.extend(as_local(subterm).map(|local| local.id()));
        (subterm.newest_local() == 0).then_some(false)
    });
}

/// Substitutes the `let`s among the first `count` binders of a term.
pub fn expand_lets(term: &Term, count: usize) -> Term {
    expand(term, count, false)
}

fn expand(term: &Term, count: usize, keeps_facts: bool) -> Term {
    let Some(rest) = count.checked_sub(1) else {
        return term.clone();
    };
    match term.kind() {
        Kind::Let(binder, value, body) if binder.restricted && keeps_facts => {
            Term::new(Kind::Let(binder.clone(), value.clone(), expand(body, rest, true)))
        }
        Kind::Let(_, value, body) => {
            expand(body, rest, keeps_facts).instantiate(std::slice::from_ref(value))
        }
        Kind::Pi(binder, body) => {
            Term::new(Kind::Pi(binder.clone(), expand(body, rest, keeps_facts)))
        }
        Kind::Lam(binder, body) => {
            Term::new(Kind::Lam(binder.clone(), expand(body, rest, keeps_facts)))
        }
        _ => term.clone(),
    }
}

impl Run<'_> {
    /// Refuses the name of a section variable.
    pub fn check_new_variable(&self, name: &Ident) -> Result<()> {
        match self.state.context.lookup(&name.name) {
            Some(_) => reject(name.span, format!("`{}` already exists.", name.name)),
            None => Ok(()),
        }
    }

    /// Repeats, outside a section whose context was `inside`, the items that outlast it.
    pub fn discharge(&mut self, inside: &Context, items: imbl::Vector<Item>) -> Result<()> {
        let outer: FxHashSet<u64> = self.state.context.locals().iter().map(|l| l.id()).collect();
        let locals = inside.locals();
        let ended =
            locals.iter().map(|local| local.id()).filter(|id| !outer.contains(id)).collect();
        // For each global, the implicitness of the arguments that it has gained.
        let mut gained = FxHashMap::default();
        for item in items {
            match item {
                Item::InSection(global) => {
                    let key = global.info.reference.key();
                    gained.insert(key, self.generalize(&global, &ended)?);
                }
                Item::Change(Change::Implicits(key, implicits, longer), Reach::Everywhere)
                    if gained.contains_key(&key) =>
                {
                    let gained: &Vec<Parameter> = &gained[&key];
                    let prefixed = |own: &[Parameter]| gained.iter().chain(own).cloned().collect();
                    let explicit = gained
                        .iter()
                        .filter(|it| it.implicitness == Implicitness::Explicit)
                        .count();
                    let longer = longer.map(|form| LongerForm {
                        written: form.written + explicit,
                        implicits: prefixed(&form.implicits),
                    });
                    self.state.change(
                        Change::Implicits(key, prefixed(&implicits), longer),
                        Reach::Everywhere,
                    );
                }
                Item::Name { meaning: Meaning::Abbreviation(_), .. }
                | Item::Change(_, Reach::Section)
                | Item::TacticName { .. }
                | Item::Ltac { .. }
                | Item::Export(_) => {}
                lasting => self.state.record(lasting),
            }
        }
        self.state.variable_marks.retain(|id, _| outer.contains(id));
        Ok(())
    }

    /// Declares a global again, with the variables that have ended as its first arguments.
    fn generalize(&mut self, global: &InSection, ended: &FxHashSet<u64>) -> Result<Vec<Parameter>> {
        let mut info = Info::clone(&global.info);
        let has_ended = |term: &Term| as_local(term).is_some_and(|l| ended.contains(&l.id()));
        let kept = info.section_arguments.iter().take_while(|term| !has_ended(term)).count();
        let parameter = |local: &Arc<Local>| Parameter {
            name: local.binder.name.clone(),
            implicitness: self.state.variable_marks.get(&local.id()).copied().unwrap_or_default(),
        };
        let variables = info.section_arguments.split_off(kept);
        let mut gained: Vec<_> = variables.iter().filter_map(as_local).map(parameter).collect();
        let marked = [&gained[..], &global.marked].concat();

        let current = self.state.globals().flags();
        self.state.scope.globals.set_flags(global.flags);
        let declared = self.register(info, marked);
        self.state.scope.globals.set_flags(current);

        for (position, parameter) in gained.iter_mut().enumerate() {
            let found = declared.as_ref().ok().and_then(|info| info.implicits.get(position));
            parameter.implicitness = found.map_or(Implicitness::Explicit, |p| p.implicitness);
        }
        declared.map(|_| gained)
    }
}
