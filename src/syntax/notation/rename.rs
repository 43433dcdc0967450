//! A notation of a functor, for an instance in which its globals are others.

use super::rewrite::{Rewriter, rebuild, rebuild_pattern};
use super::{Interpretation, Recursion};
use crate::syntax::ast::{Expr, ExprKind, Pattern, PatternHead, PatternKind};
use crate::syntax::error::Result;

struct Renamer<'a>(&'a dyn Fn(u64) -> u64);

impl Rewriter for Renamer<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        match *expr.kind {
            ExprKind::Global(key, explicit) => {
                Ok(Expr::new(expr.span, ExprKind::Global(self.0(key), explicit)))
            }
            _ => rebuild(self, expr),
        }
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

impl Interpretation {
    /// The same, with the key of each global mapped.
    pub fn with_globals(&self, new: &dyn Fn(u64) -> u64) -> Interpretation {
        // Nothing in this pass fails.
        let rename = |expr: &Expr| Renamer(new).expr(expr).unwrap_or_else(|_| expr.clone());
        let recursion = |old: &Recursion| Recursion {
            step: rename(&old.step),
            base: rename(&old.base),
            ..old.clone()
        };
        let recursions = self.recursions.iter().map(recursion).collect();
        Interpretation { body: rename(&self.body), recursions, ..self.clone() }
    }
}
