//! Finds the instances of type classes, depth first: variables, and then the newest global.

use super::{Context, Elab, ErrorKind, Origin, Result};
use crate::kernel::{Kind, Reference, Term};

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
            let hole = self.metas.get(id);
            let (context, ty) = (hole.context.clone(), self.fill(&hole.ty));
            if !last && ty.has_meta() {
                continue;
            }
            for depth in DEPTHS {
                let mut was_cut = false;
                match self.search(&context, &ty, depth, &mut was_cut)? {
                    Some(found) => self.metas.assign(id, found),
                    None if !was_cut || !last => {}
                    None if depth == DEPTHS[0] => continue,
                    None => return Err(ErrorKind::BottomlessSearch(ty).into()),
                }
                break;
            }
        }
        Ok(())
    }

    fn search(
        &mut self,
        context: &Context,
        goal: &Term,
        depth: usize,
        was_cut: &mut bool,
    ) -> Result<Option<Term>> {
        self.tick()?;
        *was_cut |= depth == 0;
        let Some(class) = self.class_of(goal).filter(|_| depth > 0) else {
            return Ok(None);
        };
        let is_instance = |term: &Term| {
            self.type_of(term)
                .is_ok_and(|ty| self.class_of(&self.fill(&ty)).as_ref() == Some(&class))
        };
        let locals = context.entries().filter_map(|entry| entry.local.as_ref().map(Term::from));
        let globals = self.globals.instances(&class).into_iter().flatten().rev();
        let globals = globals.filter_map(|key| Some(self.globals.info(*key)?.term()));
        for candidate in locals.filter(is_instance).chain(globals).collect::<Vec<_>>() {
            let snapshot = self.metas.snapshot();
            if let Some(found) = self.instantiate(context, candidate, goal, depth, was_cut)? {
                return Ok(Some(found));
            }
            self.metas.rollback(snapshot);
        }
        Ok(None)
    }

    fn instantiate(
        &mut self,
        context: &Context,
        instance: Term,
        goal: &Term,
        depth: usize,
        was_cut: &mut bool,
    ) -> Result<Option<Term>> {
        let (mut ty, mut holes) = (self.fill(&self.type_of(&instance)?), Vec::new());
        while let Kind::Pi(binder, body) = ty.kind() {
            let hole = self.metas.create(context, binder.ty.clone(), Origin::Internal);
            holes.push(hole);
            ty = body.instantiate(&[super::meta_term(hole)]);
        }
        if !self.unify(context, &ty, goal)? {
            return Ok(None);
        }
        for &hole in holes.iter().rev() {
            let premise = self.fill(&self.metas.get(hole).ty);
            if !self.metas.is_solved(hole) && self.class_of(&premise).is_some() {
                let Some(found) = self.search(context, &premise, depth - 1, was_cut)? else {
                    return Ok(None);
                };
                self.metas.assign(hole, found);
            }
        }
        Ok(Some(instance.app(holes.into_iter().map(super::meta_term))))
    }
}
