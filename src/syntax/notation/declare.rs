//! Declaring a notation. Its body is closed then and there: globals are resolved, the notations
//! in it are expanded, and its own binders are set apart from any name a user can write.

use std::sync::Arc;

use super::interpretation::{Form, Interpretation, OUTERMOST, OWN};
use super::recursion;
use super::rewrite::{Rewriter, each, rebuild, rebuild_pattern};
use super::rule::{Parameter, Rule, Shape};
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
    size: usize,
}

impl Closing<'_> {
    fn is_parameter(&self, name: &Name) -> bool {
        let mut parameters = self.parameters.iter();
        parameters.any(|p| p.name == *name || p.last.as_ref() == Some(name))
    }

    fn resolve(&self, name: &QualifiedName) -> Option<Resolved> {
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
        let mut meanings = self.notations.interpretations(key, &local);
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
        } else if !self.is_parameter(&name.text) {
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
            None if is_bare && !name.is_qualified() => {
                let variable = Ident::new(name.span, name.text.clone());
                PatternHead::Name(self.bind(&variable)?.into())
            }
            _ => PatternHead::Name(name.clone()),
        })
    }
}

fn own(name: &str) -> Name {
    format!("{OWN}{name}").into()
}

impl Rewriter for Closing<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        self.grow(expr.span)?;
        let scope = self.expected_scope.take();
        match &*expr.kind {
            ExprKind::Name { .. } => self.application(expr.span, expr, &[]),
            ExprKind::App(head, args) => self.application(expr.span, head, args),
            ExprKind::Notation(notation) => {
                let meaning = self.meaning(&notation.key, scope, expr.span)?;
                self.expr(&meaning.expand(&notation.args, expr.span)?)
            }
            ExprKind::Scoped(_, key) => {
                let message = || format!("no scope has the key `%{}`", key.name);
                let scope = self.notations.delimited_scope(&key.name);
                let scope = scope.ok_or_else(|| SyntaxError::invalid(key.span, message()))?;
                self.delimited.push(scope.clone());
                let closed = rebuild(self, expr);
                self.delimited.pop();
                closed
            }
            _ => rebuild(self, expr),
        }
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
        match &*pattern.kind {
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
