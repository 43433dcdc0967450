//! Back to the source, by taking the casts off: that is what the laws and the user know.

use super::Result;
use super::terms::{Variable, as_cast, as_inductive, was_restricted, written_name};
use super::translate::Typed;
use super::typing::Translator;
use crate::kernel::{Binder, Guide, Kind, Local, Match, Question, Reference, Term};

impl Translator<'_, '_, '_> {
    pub fn folded(&self) -> Vec<u64> {
        self.laws.folded().to_vec()
    }

    /// The instances that the kernel would be offered for two objects, with their casts.
    pub fn instances(&mut self, [left, right]: [&Term; 2], ty: &Term) -> Result<Vec<Typed>> {
        let (scope, hypotheses) = (self.scope.clone(), self.hypotheses());
        let twins =
            |this: &mut Self, of: &[Variable]| Vec::from_iter(of.iter().map(|it| this.twin(it)));
        let question = Question {
            variables: twins(self, &scope).iter().rev().map(Term::from).collect(),
            hypotheses: (twins(self, &hypotheses).iter())
                .map(|it| (it.binder.name.clone(), it.binder.ty.clone()))
                .collect(),
            sides: [self.erase(left), self.erase(right)],
            ty: self.erase(ty),
        };
        let proposed = self.laws.instances(&question, self.exporter.theory, &|_| None);
        let mut typed = Vec::new();
        for proof in proposed {
            match self.nested(1, |this| this.infer(&proof)) {
                Ok(instance) => typed.push(instance),
                Err(reason) if reason.is_limit => return Err(reason),
                // As in the kernel, one that fails is dropped.
                Err(_) => {}
            }
        }
        Ok(typed)
    }

    /// A term as the user would see it.
    pub fn show(&mut self, term: &Term) -> Result<String> {
        let term = self.tidy(term)?;
        let source = self.erase(&term);
        Ok(self.exporter.contents.globals.show(&source, 2))
    }

    fn twin(&mut self, local: &Variable) -> Variable {
        if let Some(twin) = self.twins.get(&local.id()) {
            return twin.clone();
        }
        let binder = source_binder(&local.binder.with_type(self.erase(&local.binder.ty)));
        let twin = Local::new(binder, local.value.as_ref().map(|it| self.erase(it)));
        self.twins.extend([(local.id(), twin.clone()), (twin.id(), local.clone())]);
        twin
    }

    fn erase(&mut self, term: &Term) -> Term {
        let source = |this: &Self, it: &Reference| this.exporter.source(it).unwrap_or(it).clone();
        match term.kind() {
            _ if let Some(cast) = as_cast(term) => return self.erase(&cast.branches[0]),
            Kind::Local(local) => return (&self.twin(local)).into(),
            Kind::Global(global) => return source(self, global).into(),
            _ => {}
        }
        let term = term.map_children(|child, _| self.erase(child));
        Term::new(match term.kind() {
            Kind::Pi(binder, body) => Kind::Pi(source_binder(binder), body.clone()),
            Kind::Lam(binder, body) => Kind::Lam(source_binder(binder), body.clone()),
            Kind::Let(binder, value, body) => {
                Kind::Let(source_binder(binder), value.clone(), body.clone())
            }
            Kind::Match(case) => {
                let family = source(self, &Reference::Inductive(case.inductive.clone()));
                let inductive = as_inductive(&family).unwrap_or(&case.inductive).clone();
                Kind::Match(Box::new(Match { inductive, ..(**case).clone() }))
            }
            _ => return term,
        })
    }
}

fn source_binder(binder: &Binder) -> Binder {
    let (name, restricted) = (written_name(&binder.name).into(), was_restricted(&binder.name));
    Binder { name, restricted, ty: binder.ty.clone() }
}
