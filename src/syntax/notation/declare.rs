//! Declaring a notation. Its body is closed then and there: globals are resolved, the notations
//! in it are expanded, and its own binders are set apart from any name a user can write.

use std::sync::Arc;

use super::interpretation::{Form, Interpretation, OUTERMOST, OWN};
use super::recursion;
use super::rewrite::{Rewriter, each, rebuild, rebuild_pattern};
use super::rule::{Parameter, Rule, Shape};
use super::tactic::rebuild_tactic;
use super::{Extension, Notations, ScopeClass};
use crate::syntax::ast::*;
use crate::syntax::error::{Result, SyntaxError};

/// Each of a chain of notations may double the size of the last.
const MAX_BODY_SIZE: usize = 25_000;

pub enum Resolved {
    Global(u64),
    Abbreviation(Arc<Interpretation>),
}

/// What the names in the body of a notation mean.
pub trait Resolver {
    /// `None` leaves the name to be looked up at each use.
    fn resolve(&self, name: &QualifiedName) -> Option<Resolved>;

    /// The key of the tactic with this name.
    fn tactic(&self, _name: &QualifiedName) -> Option<u64> {
        None
    }

    fn is_section_variable(&self, _name: &str) -> bool {
        false
    }

    fn is_constructor(&self, _key: u64) -> bool {
        false
    }

    fn is_all_explicit(&self, _function: u64) -> bool {
        false
    }

    /// The scope of an argument, counted among those that are written.
    fn argument_scope(&self, _function: u64, _explicit: bool, _position: usize) -> Option<Name> {
        None
    }
}

impl Notations {
    pub fn reserve(&self, syntax: &NotationSyntax) -> Result<Extension> {
        let shape = Shape::in_entry(&syntax.text, syntax.span, syntax.entry.clone())?;
        Ok(Extension::Reserved(self.rule(&shape, syntax)?))
    }

    pub fn declare(
        &self,
        declaration: &NotationDeclaration,
        resolver: &dyn Resolver,
    ) -> Result<Extension> {
        let syntax = &declaration.syntax;
        let shape = Shape::in_entry(&syntax.text, syntax.span, syntax.entry.clone())?;
        let form = Form::Notation(self.rule(&shape, syntax)?);
        let meaning = Interpretation {
            scope: declaration.scope.as_ref().map(|scope| scope.name.clone()),
            parses: !syntax.only_printing,
            prints: !syntax.only_parsing && syntax.entry.is_none(),
            ..self.close(form, shape.parameters(), &declaration.body, resolver)?
        };
        Ok(Extension::Notation(Arc::new(meaning)))
    }

    pub fn abbreviate(
        &self,
        name: &Ident,
        parameters: &[Ident],
        body: &Expr,
        resolver: &dyn Resolver,
    ) -> Result<Arc<Interpretation>> {
        let parameters = parameters
            .iter()
            .map(|parameter| Parameter { name: parameter.name.clone(), last: None });
        let form = Form::Abbreviation(name.name.clone());
        let meaning = self.close(form, parameters.collect(), body, resolver)?;
        Ok(Arc::new(meaning))
    }

    fn rule(&self, shape: &Shape, syntax: &NotationSyntax) -> Result<Arc<Rule>> {
        let known = self.grammar.rule(&shape.key());
        Ok(Arc::new(shape.rule(syntax, known.map(|rule| &**rule))?))
    }

    fn close(
        &self,
        form: Form,
        parameters: Vec<Parameter>,
        body: &Expr,
        resolver: &dyn Resolver,
    ) -> Result<Interpretation> {
        let mut closing = Closing {
            notations: self,
            resolver,
            parameters: &parameters,
            bound: Vec::new(),
            own_names: Vec::new(),
            unresolved: Vec::new(),
            delimited: Vec::new(),
            expected_scope: None,
            heirs: Vec::new(),
            in_tactic: false,
            size: 0,
        };
        let body = closing.expr(body)?;
        let (own_names, unresolved) = (closing.own_names, closing.unresolved);
        let (body, recursions) = recursion::extract(&body, &parameters)?;
        Ok(Interpretation {
            parameters,
            recursions,
            own_names,
            unresolved,
            ..Interpretation::constant(form, body)
        })
    }
}

struct Closing<'a> {
    notations: &'a Notations,
    resolver: &'a dyn Resolver,
    parameters: &'a [Parameter],
    /// The binders of the body that are in scope.
    bound: Vec<Name>,
    own_names: Vec<Name>,
    unresolved: Vec<QualifiedName>,
    /// The scopes opened by `%`, innermost last.
    delimited: Vec<Name>,
    /// The scope that the place of the next term gives it.
    expected_scope: Option<Name>,
    /// The parts still to come that take the scope of the term around them.
    heirs: Vec<(Expr, Name)>,
    /// Inside `ltac:(..)` an unknown name may be a hypothesis.
    in_tactic: bool,
    size: usize,
}

impl Closing<'_> {
    fn is_parameter(&self, name: &Name) -> bool {
        let mut parameters = self.parameters.iter();
        parameters.any(|p| p.name == *name || p.last.as_ref() == Some(name))
    }

    fn resolve(&self, name: &QualifiedName) -> Option<Resolved> {
        if let Some(key) = name.pin() {
            return Some(Resolved::Global(key));
        }
        let is_local = self.is_parameter(&name.text) || self.bound.contains(&name.text);
        (!is_local).then(|| self.resolver.resolve(name))?
    }

    fn grow(&mut self, span: Span) -> Result<()> {
        self.size += 1;
        if self.size > MAX_BODY_SIZE {
            let message = format!("the body of a notation may have at most {MAX_BODY_SIZE} nodes");
            return Err(SyntaxError::limit(span, message));
        }
        Ok(())
    }

    fn meaning(&self, key: &str, scope: Option<Name>, span: Span) -> Result<Arc<Interpretation>> {
        let local: Vec<Name> = self.delimited.iter().cloned().chain(scope).collect();
        let mut meanings = Vec::from_iter(self.notations.meaning(key, &local));
        meanings.extend(self.notations.hidden_interpretations(key));
        let message = || format!("the notation `{key}` has no meaning yet");
        let best = meanings.first().map(|&meaning| meaning.clone());
        best.ok_or_else(|| SyntaxError::invalid(span, message()))
    }

    fn in_scope(&mut self, expr: &Expr, scope: Option<Name>) -> Result<Expr> {
        self.expected_scope = scope;
        self.expr(expr)
    }

    fn application(&mut self, span: Span, head: &Expr, args: &[Argument]) -> Result<Expr> {
        let head = match &*head.kind {
            ExprKind::Name { name, explicit } if self.in_tactic => self.variable(name, *explicit),
            ExprKind::Name { name, explicit } => match self.resolve(name) {
                Some(Resolved::Global(key)) => {
                    // A later `Arguments` must not move the arguments that the body has written.
                    let is_fixed = !args.is_empty() && self.resolver.is_all_explicit(key);
                    Expr::new(span, ExprKind::Global(key, *explicit || is_fixed))
                }
                Some(Resolved::Abbreviation(meaning)) => {
                    return self.expr(&meaning.expand_applied(args, *explicit, span)?);
                }
                None => self.variable(name, *explicit),
            },
            _ => self.expr(head)?,
        };
        let mut closed = Vec::with_capacity(args.len());
        for (position, Argument { name, value }) in args.iter().enumerate() {
            let scope = match *head.kind {
                _ if matches!(*value.kind, ExprKind::Name { .. }) => None,
                ExprKind::Global(key, explicit) => {
                    self.resolver.argument_scope(key, explicit, position)
                }
                _ => None,
            };
            let (name, value) = (name.clone(), self.in_scope(value, scope)?);
            closed.push(Argument { name, value });
        }
        Ok(head.apply(closed, span))
    }

    fn variable(&mut self, name: &QualifiedName, explicit: bool) -> Expr {
        let mut name = name.clone();
        if self.bound.contains(&name.text) {
            name.text = own(&name.text);
        } else if !self.is_parameter(&name.text) && !self.in_tactic {
            if self.resolver.is_section_variable(&name.text) && !name.text.starts_with(OUTERMOST) {
                name.text = format!("{OUTERMOST}{}", name.text).into();
            }
            self.unresolved.push(name.clone());
        }
        Expr::new(name.span, ExprKind::Name { name, explicit })
    }

    fn pattern_head(&mut self, name: &QualifiedName, is_bare: bool) -> Result<PatternHead> {
        Ok(match self.resolve(name) {
            Some(Resolved::Global(key)) if !is_bare || self.resolver.is_constructor(key) => {
                PatternHead::Global(key)
            }
            _ if is_bare && !name.is_qualified() => {
                let variable = Ident::new(name.span, name.text.clone());
                PatternHead::Name(self.bind(&variable)?.into())
            }
            resolved => {
                if resolved.is_none() && !self.is_parameter(&name.text) {
                    self.unresolved.push(name.clone());
                }
                PatternHead::Name(name.clone())
            }
        })
    }

    /// The expansion of a pattern that starts with an abbreviation of a pattern.
    fn abbreviated(&self, pattern: &Pattern) -> Option<Pattern> {
        let PatternKind::App { head: PatternHead::Name(name), explicit, args } = &*pattern.kind
        else {
            return None;
        };
        let Resolved::Abbreviation(meaning) = self.resolve(name)? else { return None };
        let (own, rest) = args.split_at_checked(meaning.arity())?;
        let own: Vec<_> = own.iter().cloned().map(NotationArg::Term).collect();
        let expansion = meaning.expand_pattern(&own, pattern.span).ok()?;
        let mut kind = PatternKind::clone(&expansion.kind);
        if let PatternKind::App { head: PatternHead::Global(key), explicit: own, .. } = &mut kind {
            (!args.is_empty() || self.resolver.is_constructor(*key)).then_some(())?;
            *own |= explicit;
        }
        super::pattern::apply(Pattern::new(pattern.span, kind), rest.to_vec(), pattern.span).ok()
    }

    fn delimited<T>(
        &mut self,
        key: &Ident,
        close: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let message = || format!("no scope has the key `%{}`", key.name);
        let scope = self.notations.delimited_scope(&key.name);
        self.delimited
            .push(scope.ok_or_else(|| SyntaxError::invalid(key.span, message()))?.clone());
        let closed = close(self);
        self.delimited.pop();
        closed
    }

    /// As in Coq, the globals in `ltac:(..)` are looked up at each use, and the tactics now.
    fn tactic(&mut self, tactic: &Tactic) -> Result<Tactic> {
        struct OnlyTactics<'r>(&'r dyn Resolver);
        impl Resolver for OnlyTactics<'_> {
            fn resolve(&self, _: &QualifiedName) -> Option<Resolved> {
                None
            }

            fn tactic(&self, name: &QualifiedName) -> Option<u64> {
                self.0.tactic(name)
            }
        }
        let parameters = self.parameters.iter().map(|parameter| &parameter.name);
        let variables = parameters.chain(&self.bound).cloned();
        let pinned = self.notations.pin(tactic, variables, &OnlyTactics(self.resolver))?.tactic;
        let outer = std::mem::replace(&mut self.in_tactic, true);
        let closed = rebuild_tactic(self, &pinned);
        self.in_tactic = outer;
        closed
    }
}

fn heirs(expr: &Expr) -> Vec<&Expr> {
    match &*expr.kind {
        ExprKind::Let { body, .. } | ExprKind::LetTuple { body, .. } | ExprKind::Cast(body, _) => {
            vec![body]
        }
        ExprKind::If { then_branch, else_branch, .. } => vec![then_branch, else_branch],
        ExprKind::Match(case) => {
            let values = case.scrutinees.iter().map(|it| &it.value);
            values.chain(case.branches.iter().map(|it| &it.body)).collect()
        }
        _ => Vec::new(),
    }
}

fn own(name: &str) -> Name {
    format!("{OWN}{name}").into()
}

impl Rewriter for Closing<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        self.grow(expr.span)?;
        let heir = self.heirs.iter().rposition(|(heir, _)| Arc::ptr_eq(&heir.kind, &expr.kind));
        let scope = self.expected_scope.take().or(heir.map(|place| self.heirs.remove(place).1));
        if let Some(scope) = &scope {
            self.heirs.extend(heirs(expr).into_iter().map(|heir| (heir.clone(), scope.clone())));
        }
        match &*expr.kind {
            ExprKind::Name { .. } => self.application(expr.span, expr, &[]),
            ExprKind::App(head, args) => self.application(expr.span, head, args),
            ExprKind::Numeral(numeral) if !self.in_tactic => {
                let local: Vec<Name> = self.delimited.iter().cloned().chain(scope).collect();
                let scope = self.notations.numeral_scope(&numeral.scope, &local).into();
                let numeral = Numeral { scope: NumeralScope::Fixed(scope), ..numeral.clone() };
                Ok(Expr::new(expr.span, ExprKind::Numeral(numeral)))
            }
            ExprKind::Notation(notation) if !self.in_tactic => {
                let local: Vec<Name> = self.delimited.iter().chain(&scope).cloned().collect();
                let (key, operand) = (&notation.key, notation.numeral_operand());
                if let Some(it) = self.notations.negative_numeral(key, operand, expr.span, &local) {
                    return Ok(Expr::new(expr.span, ExprKind::Numeral(it)));
                }
                let meaning = self.meaning(&notation.key, scope, expr.span)?;
                self.expr(&meaning.expand(&notation.args, expr.span)?)
            }
            ExprKind::Scoped(_, key) => self.delimited(key, |closing| rebuild(closing, expr)),
            ExprKind::Tactic(tactic) => {
                Ok(Expr::new(expr.span, ExprKind::Tactic(self.tactic(tactic)?)))
            }
            _ => rebuild(self, expr),
        }
    }

    fn reference(&mut self, name: &QualifiedName) -> QualifiedName {
        match name.pin().map(Resolved::Global).or_else(|| self.resolver.resolve(name)) {
            _ if self.in_tactic => {}
            Some(Resolved::Global(key)) => return name.pinned(key),
            Some(Resolved::Abbreviation(meaning))
                if let ExprKind::Global(key, _) = *meaning.body().kind =>
            {
                return name.pinned(key);
            }
            _ => self.unresolved.push(name.clone()),
        }
        name.clone()
    }

    fn ty(&mut self, ty: &Expr) -> Result<Expr> {
        let scope = self.notations.bound_scope(ScopeClass::Sort);
        self.in_scope(ty, Some(scope.cloned().unwrap_or("type_scope".into())))
    }

    fn bind(&mut self, name: &Ident) -> Result<Ident> {
        if name.is_anonymous() || self.is_parameter(&name.name) {
            return Ok(name.clone());
        }
        self.grow(name.span)?;
        self.bound.push(name.name.clone());
        if !self.own_names.contains(&name.name) {
            self.own_names.push(name.name.clone());
        }
        Ok(Ident::new(name.span, own(&name.name)))
    }

    fn enter(&self) -> usize {
        self.bound.len()
    }

    fn leave(&mut self, mark: usize) {
        self.bound.truncate(mark);
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Pattern> {
        self.grow(pattern.span)?;
        if let Some(expansion) = self.abbreviated(pattern) {
            return self.pattern(&expansion);
        }
        match &*pattern.kind {
            PatternKind::Scoped(_, key) => {
                self.delimited(key, |closing| rebuild_pattern(closing, pattern))
            }
            PatternKind::App { head: PatternHead::Name(name), explicit, args } => {
                let kind = PatternKind::App {
                    head: self.pattern_head(name, args.is_empty())?,
                    explicit: *explicit,
                    args: each(args, |arg| self.pattern(arg))?,
                };
                Ok(Pattern::new(pattern.span, kind))
            }
            PatternKind::Notation(notation) => {
                let meaning = self.meaning(&notation.key, None, pattern.span)?;
                self.pattern(&meaning.expand_pattern(&notation.args, pattern.span)?)
            }
            _ => rebuild_pattern(self, pattern),
        }
    }
}
