//! Fixing what the names in a tactic mean, where the tactic is defined.

use super::numerals::MINUS;
use super::rewrite::{Rewriter, each, rebuild, rebuild_pattern};
use super::tactic::rebuild_tactic;
use super::{Notations, Resolved, Resolver};
use crate::syntax::ast::*;
use crate::syntax::error::Result;
use rustc_hash::FxHashSet;

/// A tactic whose globals, tactics and notations keep their meaning wherever it runs.
pub struct Pinned {
    pub tactic: Tactic,
    /// The names that mean nothing yet. They are looked up when it runs.
    pub unknown_tactics: Vec<QualifiedName>,
    pub unknown_terms: Vec<QualifiedName>,
}

impl Notations {
    /// `variables` are bound around the tactic.
    pub fn pin(
        &self,
        tactic: &Tactic,
        variables: impl IntoIterator<Item = Name>,
        resolver: &dyn Resolver,
    ) -> Result<Pinned> {
        let mut pinning = Pinning {
            notations: self,
            resolver,
            variables: variables.into_iter().collect(),
            unknown_tactics: Vec::new(),
            unknown_terms: Vec::new(),
            bound: Vec::new(),
        };
        // A name may be used before the place that introduces it, as in a `repeat`.
        rebuild_tactic(&mut pinning, tactic)?;
        (pinning.unknown_tactics, pinning.unknown_terms) = (Vec::new(), Vec::new());
        let tactic = rebuild_tactic(&mut pinning, tactic)?;
        let Pinning { unknown_tactics, unknown_terms, .. } = pinning;
        Ok(Pinned { tactic, unknown_tactics, unknown_terms })
    }
}

struct Pinning<'a> {
    notations: &'a Notations,
    resolver: &'a dyn Resolver,
    /// The variables of the tactic, and the hypotheses that it names.
    variables: FxHashSet<Name>,
    /// The binders around the term or the tactic at hand.
    bound: Vec<Name>,
    unknown_tactics: Vec<QualifiedName>,
    unknown_terms: Vec<QualifiedName>,
}

impl Pinning<'_> {
    /// Whether the name is not one to look up among the globals.
    fn is_settled(&self, name: &QualifiedName) -> bool {
        name.pin().is_some()
            || name.text.starts_with('"')
            || self.variables.contains(&name.text)
            || self.bound.contains(&name.text)
            || self.resolver.is_section_variable(&name.text)
    }

    fn resolve(&self, name: &QualifiedName) -> Option<Resolved> {
        (!self.is_settled(name)).then(|| self.resolver.resolve(name))?
    }

    /// The global that a name stands for, directly or as a plain abbreviation.
    fn global(&self, name: &QualifiedName) -> Option<u64> {
        match self.resolve(name)? {
            Resolved::Global(key) => Some(key),
            Resolved::Abbreviation(meaning) => match *meaning.body().kind {
                ExprKind::Global(key, false) if meaning.arity() == 0 => Some(key),
                _ => None,
            },
        }
    }

    fn application(&mut self, whole: &Expr, head: &Expr, args: &[Argument]) -> Result<Expr> {
        match &*head.kind {
            ExprKind::Name { name, explicit }
                if self.global(name).is_none()
                    && let Some(Resolved::Abbreviation(meaning)) = self.resolve(name)
                    && let Ok(expansion) = meaning.expand_applied(args, *explicit, whole.span) =>
            {
                self.expr(&expansion)
            }
            ExprKind::Name { name, explicit } if args.is_empty() => {
                let (name, explicit) = (self.reference(name), *explicit);
                Ok(Expr::new(whole.span, ExprKind::Name { name, explicit }))
            }
            _ => rebuild(self, whole),
        }
    }

    /// A notation with several meanings waits for types, and only remembers the open scope.
    fn notation(&mut self, whole: &Expr, notation: &NotationUse<Expr>) -> Result<Expr> {
        if let [only] = self.notations.hidden_interpretations(&notation.key)[..]
            && (&*notation.key != MINUS || notation.numeral_operand().is_none())
            && let Ok(expansion) = only.expand(&notation.args, whole.span)
        {
            return self.expr(&expansion);
        }
        let mut kind = ExprKind::clone(&rebuild(self, whole)?.kind);
        if let ExprKind::Notation(NotationUse { key, .. }) = &mut kind
            && !key.contains(PIN)
            && let Some(open) = self.notations.interpretations(key, &[]).first()
        {
            *key = format!("{key}{PIN}{}", open.scope().map_or("", |scope| scope)).into();
        }
        Ok(Expr::new(whole.span, kind))
    }
}

impl Rewriter for Pinning<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        match &*expr.kind {
            ExprKind::Name { .. } => self.application(expr, expr, &[]),
            ExprKind::App(head, args) => self.application(expr, head, args),
            ExprKind::Notation(notation) => self.notation(expr, notation),
            ExprKind::Numeral(numeral @ Numeral { scope: NumeralScope::Free, .. }) => {
                let scope = self.notations.numeral_scope(&numeral.scope, &[]).into();
                let numeral = Numeral { scope: NumeralScope::Open(scope), ..numeral.clone() };
                Ok(Expr::new(expr.span, ExprKind::Numeral(numeral)))
            }
            ExprKind::PatternVariable(name) => {
                self.introduce(&name.trim_start_matches('@').into());
                Ok(expr.clone())
            }
            _ => rebuild(self, expr),
        }
    }

    fn bind(&mut self, name: &Ident) -> Result<Ident> {
        self.bound.push(name.name.clone());
        Ok(name.clone())
    }

    fn enter(&self) -> usize {
        self.bound.len()
    }

    fn leave(&mut self, mark: usize) {
        self.bound.truncate(mark);
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Pattern> {
        let PatternKind::App { head: PatternHead::Name(name), explicit, args } = &*pattern.kind
        else {
            return rebuild_pattern(self, pattern);
        };
        let head = match self.global(name).filter(|key| self.resolver.is_constructor(*key)) {
            Some(key) => PatternHead::Global(key),
            None => {
                self.bound.push(name.text.clone());
                PatternHead::Name(name.clone())
            }
        };
        let (explicit, args) = (*explicit, each(args, |arg| self.pattern(arg))?);
        Ok(Pattern::new(pattern.span, PatternKind::App { head, explicit, args }))
    }

    fn reference(&mut self, name: &QualifiedName) -> QualifiedName {
        if !self.is_settled(name) && self.resolver.resolve(name).is_none() {
            self.unknown_terms.push(name.clone());
        }
        self.global(name).map_or_else(|| name.clone(), |key| name.pinned(key))
    }

    fn callee(&mut self, name: &QualifiedName) -> QualifiedName {
        if name.pin().is_some()
            || self.variables.contains(&name.text)
            || self.bound.contains(&name.text)
        {
            return name.clone();
        }
        let key = self.resolver.tactic(name).or_else(|| self.global(name));
        if key.is_none() && !self.is_settled(name) {
            self.unknown_tactics.push(name.clone());
        }
        key.map_or_else(|| name.clone(), |key| name.pinned(key))
    }

    fn tactic_argument(&mut self, argument: &Expr) -> Result<Expr> {
        match &*argument.kind {
            ExprKind::Name { name, explicit: false }
                if !self.is_settled(name)
                    && self.resolve(name).is_none()
                    && let Some(key) = self.resolver.tactic(name) =>
            {
                let name = name.pinned(key);
                Ok(Expr::new(argument.span, ExprKind::Name { name, explicit: false }))
            }
            _ => self.expr(argument),
        }
    }

    fn ltac_variable(&mut self, name: &Name) {
        self.bound.push(name.clone());
    }

    fn introduce(&mut self, name: &Name) {
        self.variables.insert(name.clone());
    }

    fn may_introduce(&mut self, name: &Name) {
        let name = QualifiedName::new(Span::default(), name.clone());
        if self.resolver.resolve(&name).is_none() && self.resolver.tactic(&name).is_none() {
            self.variables.insert(name.text);
        }
    }

    fn hypothesis(&mut self, name: &Ident) {
        let name = QualifiedName::from(name.clone());
        if !self.is_settled(&name) {
            self.unknown_terms.push(name);
        }
    }
}
