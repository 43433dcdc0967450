//! Finds the instances of type classes, depth first and in Coq's order.

use super::{Context, Elab, ErrorKind, Origin, Result, has_var, meta_term, same};
use crate::kernel::{Kind, MetaId, Reference, Strength, Term};
use crate::names::Info;
use std::cmp::Reverse;

/// The longest chains of instances, each needed by the one before. The first bound lets a search
/// get past an instance that needs itself.
const DEPTHS: [usize; 2] = [12, 500];

impl Elab<'_> {
    /// The class in which a type ends, as it is written.
    pub fn class_of(&self, ty: &Term) -> Option<Reference> {
        match ty.spine().0.kind() {
            Kind::Pi(_, result) => self.class_of(result),
            Kind::Global(head) => self.globals.instances(head).map(|_| head.clone()),
            _ => None,
        }
    }

    /// Fills the holes that stand for instances. Those whose types still have holes wait, unless
    /// this is the `last` chance.
    pub(super) fn resolve_instances(&mut self, last: bool) -> Result<()> {
        for id in self.instance_holes.clone() {
            if self.metas.is_solved(id) {
                continue;
            }
            let ty = self.fill(&self.metas.get(id).ty);
            if !last && ty.has_meta() {
                continue;
            }
            for depth in DEPTHS {
                let mut was_cut = false;
                match self.search(&[(id, depth)], &mut was_cut)? {
                    true if was_cut => self.doubt_instance(id),
                    true => {}
                    false if !was_cut || !last => {}
                    false if depth == DEPTHS[0] => continue,
                    false => return Err(ErrorKind::BottomlessSearch(ty).into()),
                }
                break;
            }
        }
        Ok(())
    }

    /// Looks for an instance to fill one hole with.
    pub fn find_instance(&mut self, hole: MetaId) -> Result<bool> {
        self.search(&[(hole, DEPTHS[0])], &mut false)
    }

    /// Fills the holes in order, each with a chain no longer than its number. If one cannot be
    /// filled, an earlier one that chose a type for it chooses again.
    fn search(&mut self, holes: &[(MetaId, usize)], was_cut: &mut bool) -> Result<bool> {
        self.tick()?;
        let [(hole, depth), later @ ..] = holes else { return Ok(true) };
        let meta = self.metas.get(*hole);
        let (context, goal) = (meta.context.clone(), self.fill(&meta.ty));
        if self.metas.is_solved(*hole) {
            return self.search(later, was_cut);
        }
        *was_cut |= *depth == 0;
        let Some(class) = self.class_of(&goal).filter(|_| *depth > 0) else { return Ok(false) };
        let (together, afterwards) =
            if goal.has_meta() { (later, &[][..]) } else { (&[][..], later) };
        for candidate in self.instances(&context, &class)? {
            let snapshot = self.metas.snapshot();
            if let Some((term, premises)) = self.instantiate(&context, candidate, &goal)? {
                self.metas.assign(*hole, term);
                let premises = premises.into_iter().map(|premise| (premise, depth - 1));
                let holes: Vec<_> = premises.chain(together.iter().copied()).collect();
                if self.search(&holes, was_cut)? {
                    let is_found = self.search(afterwards, was_cut)?;
                    if !is_found {
                        self.metas.rollback(snapshot);
                    }
                    return Ok(is_found);
                }
            }
            self.metas.rollback(snapshot);
        }
        Ok(false)
    }

    /// In Coq's order: by priority, and then variables before globals and the newest first. A
    /// section variable counts as a global.
    fn instances(&self, context: &Context, class: &Reference) -> Result<Vec<Term>> {
        let mut found = Vec::new();
        for local in context.entries().filter_map(|entry| entry.local.as_ref()) {
            let ty = self.fill(&local.binder.ty);
            if self.class_of(&ty).as_ref() == Some(class) {
                let is_global = self.globals.is_section_variable(local.id());
                let age = if is_global { local.id() } else { u64::MAX };
                found.push((default_priority(&ty), Reverse(age), local.into()));
            }
        }
        for (instance, age) in self.globals.instances(class).into_iter().flatten() {
            let Some(term) = self.globals.info(instance.key).map(Info::term) else { continue };
            let priority = match instance.priority {
                Some(priority) => priority,
                None => default_priority(&self.type_of(&term)?),
            };
            found.push((priority, Reverse(*age), term));
        }
        found.sort_by_key(|(priority, age, _)| (*priority, *age));
        Ok(found.into_iter().map(|(_, _, term)| term).collect())
    }

    /// The instance applied to holes, if it fits the goal, and those of them that are instances.
    fn instantiate(
        &mut self,
        context: &Context,
        instance: Term,
        goal: &Term,
    ) -> Result<Option<(Term, Vec<MetaId>)>> {
        let (mut ty, mut holes) = (self.fill(&self.type_of(&instance)?), Vec::new());
        while let Kind::Pi(binder, body) = ty.kind() {
            let hole = self.metas.create(context, binder.ty.clone(), Origin::Internal);
            holes.push((has_var(body, 0), hole));
            ty = body.instantiate(&[meta_term(hole)]);
        }
        // A class that is a definition must not unfold, or its instances would all fit.
        let fits = match same(ty.spine().0, goal.spine().0) {
            true => self.unify_all(context, ty.spine().1, goal.spine().1, Strength::Hypotheses)?,
            false => self.unify(context, &ty, goal)?,
        };
        if !fits {
            return Ok(None);
        }
        let term = instance.app(holes.iter().map(|(_, hole)| meta_term(*hole)));
        // A premise that others mention waits, as those may settle it.
        holes.sort_by_key(|(is_mentioned, _)| *is_mentioned);
        let is_instance =
            |hole: &MetaId| self.class_of(&self.fill(&self.metas.get(*hole).ty)).is_some();
        Ok(Some((term, holes.into_iter().map(|(_, hole)| hole).filter(is_instance).collect())))
    }
}

/// The number of premises that the conclusion does not settle.
fn default_priority(ty: &Term) -> usize {
    let (mut domains, mut conclusion) = (Vec::new(), ty);
    while let Kind::Pi(binder, body) = conclusion.kind() {
        domains.push(&binder.ty);
        conclusion = body;
    }
    // The conclusion and the types of the premises that it settles, each with its depth.
    let mut settling = vec![(domains.len(), conclusion)];
    for (position, domain) in domains.iter().enumerate().rev() {
        if settling.iter().any(|(depth, ty)| has_var(ty, (depth - position - 1) as u32)) {
            settling.push((position, domain));
        }
    }
    domains.len() + 1 - settling.len()
}
