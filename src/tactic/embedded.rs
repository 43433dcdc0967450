//! Runs the tactic of `ltac:(..)` as a proof of its own.

use super::{Definitions, Proof};
use crate::elab::{Context, Elab, Result, Tactics};
use crate::kernel::Term;
use crate::syntax::ast::{Command, Locality, Sentence, Tactic};

pub struct Embedded<'a> {
    pub definitions: &'a Definitions,
}

impl Tactics for Embedded<'_> {
    fn prove(
        &self,
        elab: &mut Elab,
        context: &Context,
        goal: &Term,
        tactic: &Tactic,
    ) -> Result<Term> {
        let command =
            Command::Tactic { selector: None, tactic: tactic.clone(), use_default: false };
        let sentence = Sentence {
            span: tactic.span,
            locality: Locality::Default,
            is_program: false,
            ignored: Vec::new(),
            command,
        };
        let mut inner = Elab::new(elab.globals, elab.checker);
        inner.metas = elab.metas.clone();
        let mut proof = Proof::start(&mut inner, &Context::default(), context, goal)?;
        let result = proof
            .run(&mut inner, self.definitions, &sentence)
            .and_then(|_| proof.finish(&mut inner, self.definitions));
        // The holes of an error, or of the term, must be known to the elaborator that goes on.
        let is_richer = result.is_err() && inner.metas.next_id() > proof.metas().next_id();
        elab.metas = if is_richer { inner.metas } else { proof.metas().clone() };
        result.map_err(|failure| failure.error)
    }
}
