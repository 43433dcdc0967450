//! A notation or a tactic of a functor, for an instance in which its globals are others.

use super::rewrite::{Rewriter, rebuild, rebuild_pattern};
use super::tactic::rebuild_tactic;
use super::{Interpretation, Recursion};
use crate::syntax::ast::{
    Expr, ExprKind, Pattern, PatternHead, PatternKind, QualifiedName, Tactic,
};
use crate::syntax::error::Result;

struct Renamer<'a>(&'a dyn Fn(u64) -> u64);

impl Rewriter for Renamer<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        match *expr.kind {
            ExprKind::Global(key, explicit) => {
                Ok(Expr::new(expr.span, ExprKind::Global(self.0(key), explicit)))
            }
            ExprKind::Name { ref name, explicit } => {
                Ok(Expr::new(expr.span, ExprKind::Name { name: self.reference(name), explicit }))
            }
            _ => rebuild(self, expr),
        }
    }

    fn reference(&mut self, name: &QualifiedName) -> QualifiedName {
        name.pin().map_or_else(|| name.clone(), |key| name.pinned(self.0(key)))
    }

    fn callee(&mut self, name: &QualifiedName) -> QualifiedName {
        self.reference(name)
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Pattern> {
        let pattern = rebuild_pattern(self, pattern)?;
        let mut kind = PatternKind::clone(&pattern.kind);
        if let PatternKind::App { head: PatternHead::Global(key), .. } = &mut kind {
            *key = self.0(*key);
        }
        Ok(Pattern::new(pattern.span, kind))
    }
}

/// The same, with the key of each global and tactic mapped. Nothing in this pass fails.
pub fn rename_tactic(tactic: &Tactic, new: &dyn Fn(u64) -> u64) -> Tactic {
    rebuild_tactic(&mut Renamer(new), tactic).unwrap_or_else(|_| tactic.clone())
}

/// Likewise for a term.
pub fn rename_term(term: &Expr, new: &dyn Fn(u64) -> u64) -> Expr {
    Renamer(new).expr(term).unwrap_or_else(|_| term.clone())
}

impl Interpretation {
    /// The same, with the key of each global mapped.
    pub fn with_globals(&self, new: &dyn Fn(u64) -> u64) -> Interpretation {
        let rename = |expr: &Expr| rename_term(expr, new);
        let recursion = |old: &Recursion| Recursion {
            step: rename(&old.step),
            base: rename(&old.base),
            ..old.clone()
        };
        let recursions = self.recursions.iter().map(recursion).collect();
        Interpretation { body: rename(&self.body), recursions, ..self.clone() }
    }
}
