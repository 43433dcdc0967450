//! The term that `destruct`, `inversion` and their like take apart.

use crate::elab::{Result, Typed};
use crate::kernel::{MetaId, Term};
use crate::syntax::ast::{Bindings, Expr, WithBindings};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::engine::lemma::Lemma;

impl Prover<'_> {
    /// What a tactic takes apart, and the goals for its premises.
    pub fn subject(&mut self, goal: &Goal, expr: &Expr) -> Result<(Goal, Typed, Goals)> {
        self.subject_with(
            goal,
            &WithBindings { term: expr.clone(), bindings: Bindings::None },
            false,
        )
    }

    pub fn subject_with(
        &mut self,
        goal: &Goal,
        subject: &WithBindings,
        evars: bool,
    ) -> Result<(Goal, Typed, Goals)> {
        let first = self.elab.metas.next_id();
        let (goal, typed) = match self.intro_subject(goal, &subject.term)? {
            Some((goal, local)) => {
                (goal, Typed { term: (&local).into(), ty: self.statement(&local) })
            }
            None => (goal.clone(), self.infer_lemma(goal, subject)?),
        };
        let first = first.max(MetaId(goal.id.0 + 1));
        let lemma = self.open_until(&goal.context, typed, |_, _| false)?;
        self.bind(&goal, &lemma, &subject.bindings, false)?;
        self.instantiate_from_goal(&goal, &lemma)?;
        let conditions = self.remaining(&goal, &lemma, Some(&lemma.conclusion), first, evars)?;
        Ok((
            goal,
            Typed { term: self.elab.fill(&lemma.proof), ty: self.elab.fill(&lemma.conclusion) },
            conditions,
        ))
    }

    /// Fills the holes of `destruct (f _)` from a subterm of the goal that is the term or its
    /// index.
    fn instantiate_from_goal(&mut self, goal: &Goal, lemma: &Lemma) -> Result<()> {
        if !self.elab.fill(&lemma.proof).has_meta() {
            return Ok(());
        }
        let indices = self
            .elab
            .as_family(&lemma.conclusion)?
            .map(|family| family.indices)
            .unwrap_or_default();
        for pattern in [&lemma.proof].into_iter().chain(&indices) {
            let pattern = self.elab.fill(pattern);
            if pattern.has_meta() && !crate::tactic::terms::pattern::is_flexible(&pattern) {
                self.find_anywhere(goal, &pattern)?;
            }
        }
        Ok(())
    }

    /// Matches a pattern in a hypothesis, oldest first, or else in the conclusion.
    pub fn find_anywhere(&mut self, goal: &Goal, pattern: &Term) -> Result<Option<Term>> {
        let locals = goal.context.locals();
        for term in locals.iter().map(|local| &local.binder.ty).chain([&goal.target]) {
            if let Some(found) = self.find_instance(&goal.context, pattern, term, false)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}
