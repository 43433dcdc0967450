//! Choices that may give a text another meaning than its author's, and the warnings about them.

use super::{Context, Elab, Origin, meta_term, same};
use crate::kernel::{MetaId, Strength, Term};
use crate::syntax::ast::Span;

#[derive(Clone, Debug)]
pub enum Doubt {
    /// The holes of a sum or a concatenation could be filled in several ways to make it `whole`.
    Split {
        span: Span,
        context: Context,
        pattern: Term,
        whole: Term,
        /// What Coq would take for each hole, if it found anything.
        as_written: Option<Vec<(MetaId, Term)>>,
    },
    /// The search gave up an instance that comes before the one it took for this hole.
    Instance(MetaId),
}

impl Elab<'_> {
    pub(super) fn doubt_instance(&mut self, hole: MetaId) {
        self.metas.doubts.push(Doubt::Instance(hole));
    }

    /// The warnings about all that has been elaborated.
    pub fn warnings(&mut self) -> Vec<(Option<Span>, String)> {
        let doubts = std::mem::take(&mut self.metas.doubts);
        let mut warnings: Vec<_> = doubts.iter().filter_map(|doubt| self.warning(doubt)).collect();
        warnings.dedup();
        warnings
    }

    fn warning(&self, doubt: &Doubt) -> Option<(Option<Span>, String)> {
        match doubt {
            Doubt::Split { span, context, pattern, whole, as_written } => {
                let is_kept = |(hole, written): &(MetaId, Term)| {
                    let (taken, written) = (self.fill(&meta_term(*hole)), self.fill(written));
                    same(&taken, &written)
                        || self
                            .convertible(context, &taken, &written, Strength::Theory)
                            .unwrap_or(false)
                };
                let (taken, whole) = (self.fill(pattern), self.fill(whole));
                if taken.has_meta()
                    || as_written.as_ref().is_some_and(|all| all.iter().all(is_kept))
                {
                    return None;
                }
                let [.., first, second] = taken.spine().1 else { return None };
                let globals = self.vocabulary(context, &[&taken, &whole]);
                let [whole, first, second] = [&whole, first, second].map(|it| globals.show(it, 0));
                let text = format!(
                    "`{whole}` is split into `{first}` and `{second}` here, which is a guess among \
     several ways.\nGive the implicit arguments, or the type of the result, to say \
     which is meant."
                );
                Some((Some(*span), text))
            }
            Doubt::Instance(hole) => {
                let meta = self.metas.get(*hole);
                let span = match meta.origin {
                    Origin::Hole(span) | Origin::Implicit { span, .. } => Some(span),
                    _ => None,
                };
                let ty = self.fill(&meta.ty);
                let text = format!(
                    "The search for an instance of `{}` gave up a long chain of instances for a \
                     later choice. Coq would follow the chain.",
                    self.vocabulary(&meta.context, &[&ty]).show(&ty, 0)
                );
                Some((span, text))
            }
        }
    }
}
