//! The patterns of `Ltac` and of `Hint Extern`. As in Coq they are not typed, so an implicit
//! argument stands for anything.

use super::{Context, Elab, Origin, Result, Typed, meta_term};
use crate::kernel::{Inductive, MetaId, Name, Reference, Term};
use crate::syntax::ast::{Expr, ExprKind, Match, PatternHead, PatternKind};
use rustc_hash::FxHashMap;

/// A term whose own holes stand for anything, unless they have a part.
pub struct Pattern {
    pub term: Term,
    /// Earlier holes are existential variables, which only match themselves.
    pub first_hole: MetaId,
    pub parts: Parts,
}

#[derive(Default)]
pub struct Parts {
    pub by_hole: FxHashMap<MetaId, PatternPart>,
    /// Whether some name was no global, so that the pattern is of use in this context only.
    pub uses_context: bool,
}

pub enum PatternPart {
    /// `?x`, or with an `@` before its name `@?x`.
    Variable(Name),
    /// A match, with as much as is written of it.
    Case {
        scrutinee: Term,
        inductive: Option<Inductive>,
        cases: Option<usize>,
        branches: Vec<Term>,
    },
}

impl Elab<'_> {
    pub fn ltac_pattern(&mut self, context: &Context, expr: &Expr) -> Result<Pattern> {
        let (first_hole, notes) = (self.metas.next_id(), self.notes.take());
        let outer = self.pattern.replace(Parts::default());
        let typed = self.infer(context, expr);
        let parts = std::mem::replace(&mut self.pattern, outer).unwrap_or_default();
        self.notes = notes;
        Ok(Pattern { term: self.fill(&typed?.term), first_hole, parts })
    }

    /// The forms that a pattern reads otherwise than a term does.
    pub(super) fn pattern_form(&mut self, context: &Context, expr: &Expr) -> Result<Option<Typed>> {
        let mut case = |scrutinee: &Expr, inductive, cases, branches: &[&Expr]| {
            let mut term = |expr| Ok(self.infer(context, expr)?.term);
            Result::Ok(PatternPart::Case {
                scrutinee: term(scrutinee)?,
                inductive,
                cases,
                branches: branches.iter().map(|branch| term(branch)).collect::<Result<_>>()?,
            })
        };
        let part = match &*expr.kind {
            ExprKind::PatternVariable(name) => PatternPart::Variable(name.clone()),
            ExprKind::If { condition, then_branch, else_branch, .. } => {
                case(&condition.value, None, Some(2), &[then_branch, else_branch])?
            }
            ExprKind::LetTuple { value, .. } => case(&value.value, None, Some(1), &[])?,
            ExprKind::Match(source) if let [only] = &source.scrutinees[..] => {
                let (inductive, cases) = self.matched_type(source);
                let scrutinee = self.infer(context, &only.value)?.term;
                PatternPart::Case { scrutinee, inductive, cases, branches: Vec::new() }
            }
            ExprKind::Cast(inner, _) => return self.infer(context, inner).map(Some),
            ExprKind::Fun(binders, body) => {
                let function =
                    |elab: &mut Self| elab.function(context, binders, body, None, expr.span);
                return self.in_place(None, function).map(Some);
            }
            _ => return Ok(None),
        };
        let ty = self.new_type_meta(context, Origin::Internal);
        let hole = self.metas.create(context, ty.clone(), Origin::Internal);
        self.pattern.get_or_insert_default().by_hole.insert(hole, part);
        Ok(Some(Typed { term: meta_term(hole), ty }))
    }

    /// The type whose constructor a branch names, and the number of cases unless one is `_`.
    fn matched_type(&self, source: &Match) -> (Option<Inductive>, Option<usize>) {
        let patterns = || source.branches.iter().flat_map(|it| it.alternatives.iter().flatten());
        let inductive = patterns().find_map(|pattern| {
            let PatternKind::App { head, .. } = &*pattern.kind else { return None };
            let info = match head {
                PatternHead::Name(name) => self.globals.resolve(&name.text),
                PatternHead::Global(key) => self.globals.info(*key),
            };
            match &info?.reference {
                Reference::Constructor(constructor) => Some(constructor.inductive().clone()),
                _ => None,
            }
        });
        let is_open = patterns().any(|pattern| matches!(*pattern.kind, PatternKind::Wildcard));
        (inductive, Some(patterns().count()).filter(|count| !is_open && *count > 0))
    }
}
