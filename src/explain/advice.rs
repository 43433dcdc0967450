//! The changes that would mend a failed conversion. Each is tried before it is advised.

use super::conversion::Case;
use super::experiment::{Experiment, Hypotheses};
use super::lemmas::instances;
use super::text::{Show, enumerate};
use crate::elab::fact;
use crate::kernel::{Binder, Local, Term};
use std::sync::Arc;

const IMPORT: &str = "Add `Require Import Laws.`";

impl Case<'_> {
    /// Lines about what is in scope, or in the library's laws, that shows the goals.
    pub(super) fn advice(&self) -> Option<String> {
        if let Some(helpful) = self.helpful_hypotheses(&self.experiment, &self.hypotheses) {
            return self.advise_restricting(&helpful, false);
        }
        match (self.advise_laws(), self.helpful_lemmas()) {
            (Some(laws), Some(facts)) => Some(format!("{laws}\nOr put {}", self.casts(&facts))),
            (Some(laws), None) => Some(laws),
            (None, facts) => {
                let facts = facts?;
                let proofs = facts.iter().flat_map(|it| &it.value).map(|it| self.elab.quoted(it));
                Some(format!(
                    "{}, which follows from {}.\nPut {}",
                    self.condition(),
                    enumerate(&Vec::from_iter(proofs)),
                    self.casts(&facts)
                ))
            }
        }
    }

    /// Few of the ordinary hypotheses that would do, if they were restricted.
    fn helpful_hypotheses(&self, by: &Experiment, given: &Hypotheses) -> Option<Vec<Arc<Local>>> {
        let fields = self.context.proof_fields();
        let is_candidate = |local: &Arc<Local>| {
            !local.binder.restricted
                && local.value.is_none()
                && fields.iter().all(|field| field.id() != local.id())
                && self.elab.is_informative(&local.binder.ty).is_ok_and(|it| it)
        };
        let promoted = self.context.locals().into_iter().filter(is_candidate);
        let promoted =
            promoted.map(|it| Local::new(Binder { restricted: true, ..it.binder.clone() }, None));
        by.needed(given, &Vec::from_iter(promoted), self.terms())
            .filter(|helpful| !helpful.is_empty() && (self.claim.is_none() || by.reads_formulas()))
    }

    fn advise_restricting(&self, helpful: &Hypotheses, needs_laws: bool) -> Option<String> {
        let spell = |colon: &str| {
            let binders = helpful.iter().map(|local| {
                match (&*local.binder.name, self.elab.whole(&local.binder.ty)) {
                    ("_", ty) if colon == ":" => format!("the premise `{ty}`"),
                    ("_", ty) => format!("`{ty} ->^r ...`"),
                    (name, ty) => format!("`({name} {colon} {ty})`"),
                }
            });
            enumerate(&binders.collect::<Vec<_>>())
        };
        let names = self.fresh_names();
        let steps = helpful.iter().zip(names).map(|(local, name)| {
            format!("assert ({name} :^r {}) by assumption.", self.elab.whole(&local.binder.ty))
        });
        let (laws, write) = match needs_laws {
            true => (" by the library's laws", format!("{IMPORT} and write")),
            false => ("", "Write".into()),
        };
        Some(format!(
            "{}, which follows from {}{laws}.\nBut {} unrestricted, and conversion uses only \
             restricted hypotheses.\n{write} {}; or, in a proof, first `{}`",
            self.condition(),
            spell(":"),
            if helpful.len() == 1 { "that hypothesis is" } else { "those hypotheses are" },
            spell(":^r"),
            Vec::from_iter(steps).join(" "),
        ))
    }

    fn advise_laws(&self) -> Option<String> {
        let library = self.with_library()?;
        let learnt = self.context.proof_fields().into_iter();
        let learnt = learnt.map(|field| fact("_", field.binder.ty.clone(), (&field).into()));
        let given = Vec::from_iter(self.hypotheses.iter().cloned().chain(learnt));
        if !library.holds(&given, self.terms()) {
            return self.advise_restricting(&self.helpful_hypotheses(library, &given)?, true);
        }
        let source = match library.holds(&self.hypotheses, self.terms()) {
            true => "the library's laws show",
            false => {
                "follows from what this branch has matched.\nA branch learns that only with the \
                      library's laws"
            }
        };
        Some(format!("{}, which {source}.\n{IMPORT}", self.condition()))
    }

    fn helpful_lemmas(&self) -> Option<Vec<Arc<Local>>> {
        let differences = self.comparison.differences.iter().flat_map(|it| it.terms());
        let goal = Vec::from_iter(differences.chain(&self.claim).filter(|it| !it.has_meta()));
        if goal.is_empty() || self.claim.is_some() && !self.elab.reads_formulas() {
            return None;
        }
        let mut candidates = instances(self.elab, self.context, &goal);
        let fields = self.context.proof_fields().into_iter().filter(|it| &*it.binder.name != "_");
        candidates.splice(0..0, fields.map(|it| fact("h", it.binder.ty.clone(), (&it).into())));
        let helpful =
            self.experiment.renewed().needed(&self.hypotheses, &candidates, self.terms())?;
        (!helpful.is_empty()).then_some(helpful)
    }

    /// A new line on how to use a proof of a goal that may be true.
    pub(super) fn advise_proving(&self, goal: Term) -> String {
        let proof = crate::elab::variable("proof", goal.clone());
        let facts = [fact("h", goal, (&proof).into())];
        if self.claim.is_some() {
            return "\nIf it is true, prove it, and give the proof as the argument.".into();
        } else if !self
            .experiment
            .renewed()
            .holds(&[&self.hypotheses[..], &facts].concat(), self.terms())
        {
            return String::new();
        }
        format!(
            "\nNo counterexample was found. If the goal is true, prove it, and put {}",
            self.casts(&facts)
        )
    }

    fn casts(&self, facts: &Hypotheses) -> String {
        let (mut lets, mut steps) = (Vec::new(), Vec::new());
        for (fact, name) in facts.iter().zip(self.fresh_names()) {
            let statement = self.elab.whole(&fact.binder.ty);
            let proof = fact.value.as_ref().map_or(String::new(), |it| self.elab.whole(it));
            lets.push(format!("let {name} :^r {statement} := {proof} in"));
            steps.push(format!("assert ({name} :^r {statement}) by exact ({proof})."));
        }
        format!(
            "`{}` before {}; or, in a proof, first `{}`",
            lets.join(" "),
            self.subject,
            steps.join(" ")
        )
    }

    fn fresh_names(&self) -> impl Iterator<Item = String> {
        let names = std::iter::once("h".into()).chain((0..).map(|number| format!("h{number}")));
        names.filter(|name: &String| self.context.lookup(name).is_none())
    }
}
