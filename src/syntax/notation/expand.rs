//! Expanding a notation in a term.

use rustc_hash::FxHashSet;

use super::interpretation::{Interpretation, OWN};
use super::pattern::pattern_of_term;
use super::rewrite::{Rewriter, rebuild, rebuild_binder, rebuild_pattern};
use super::{REST, Recursion};
use crate::syntax::ast::*;
use crate::syntax::error::{Result, SyntaxError};

impl Interpretation {
    /// The body with `args` in place of the variables. Its own nodes take the span of the use.
    pub fn expand(&self, args: &[NotationArg<Expr>], span: Span) -> Result<Expr> {
        self.check_arity(args.len(), span)?;
        let mut expansion = Expansion {
            meaning: self,
            args,
            span,
            own_names: self.fresh_names(args)?,
            steps: Vec::new(),
        };
        expansion.expr(&self.body)
    }

    /// Expands an abbreviation, and applies it to the arguments that it does not take itself.
    /// With `explicit`, an abbreviation of `f` stands for `@f`.
    pub fn expand_applied(&self, args: &[Argument], explicit: bool, span: Span) -> Result<Expr> {
        let (own, extra) = args.split_at(self.arity().min(args.len()));
        let own = own.iter().map(|arg| NotationArg::Term(arg.value.clone()));
        let mut head = self.expand(&own.collect::<Vec<_>>(), span)?;
        if let (ExprKind::Global(key, _), true) = (&*head.kind, explicit) {
            head = Expr::new(span, ExprKind::Global(*key, true));
        }
        Ok(head.apply(extra.to_vec(), span))
    }

    pub(super) fn check_arity(&self, given: usize, span: Span) -> Result<()> {
        let arity = self.arity();
        if given == arity {
            return Ok(());
        }
        let plural = if arity == 1 { "" } else { "s" };
        let message = format!("this notation takes {arity} argument{plural}, but has {given}");
        Err(SyntaxError::invalid(span, message))
    }

    /// For each name that the body binds, a name that captures nothing in the arguments.
    fn fresh_names(&self, args: &[NotationArg<Expr>]) -> Result<Vec<Name>> {
        if self.own_names.is_empty() {
            return Ok(Vec::new());
        }
        let mut taken = Mentions(self.unresolved.iter().map(|n| n.text.clone()).collect());
        let (key, args) = (Name::default(), args.to_vec());
        let all = ExprKind::Notation(NotationUse { key, args });
        taken.expr(&Expr::new(Span::default(), all))?;
        let fresh = self.own_names.iter().map(|base| {
            let (mut name, mut suffix) = (base.clone(), 0usize);
            while !taken.0.insert(name.clone()) {
                name = format!("{base}{suffix}").into();
                suffix += 1;
            }
            name
        });
        Ok(fresh.collect())
    }
}

/// Collects every name in a term, bound or free.
struct Mentions(FxHashSet<Name>);

impl Rewriter for Mentions {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        if let ExprKind::Name { name, .. } = &*expr.kind {
            self.0.insert(name.text.clone());
        }
        rebuild(self, expr).map(|_| expr.clone())
    }

    fn bind(&mut self, name: &Ident) -> Result<Ident> {
        self.0.insert(name.name.clone());
        Ok(name.clone())
    }
}

/// What a variable of the body stands for.
#[derive(Clone, Copy)]
enum Value<'a> {
    Term(&'a Expr),
    Binders(&'a [Binder]),
}

/// One step of a repetition that is being built.
#[derive(Clone)]
struct Step<'a> {
    element: &'a Name,
    value: Value<'a>,
    rest: Expr,
}

struct Expansion<'a> {
    meaning: &'a Interpretation,
    args: &'a [NotationArg<Expr>],
    span: Span,
    own_names: Vec<Name>,
    steps: Vec<Step<'a>>,
}

impl<'a> Expansion<'a> {
    fn value(&self, name: &Name) -> Option<Value<'a>> {
        if let Some(step) = self.steps.iter().rfind(|step| step.element == name) {
            return Some(step.value);
        }
        match &self.args[self.meaning.parameter(name)?] {
            NotationArg::Term(term) => Some(Value::Term(term)),
            NotationArg::Binders(binders) => Some(Value::Binders(binders)),
            NotationArg::Terms(_) => None,
        }
    }

    fn renamed(&self, name: &Name) -> Name {
        let written = name.strip_prefix(OWN);
        let mut pairs = self.meaning.own_names.iter().zip(&self.own_names);
        let found = pairs.find(|(own, _)| Some(&***own) == written);
        found.map_or(name, |(_, fresh)| fresh).clone()
    }

    fn name(&mut self, name: &Name, explicit: bool) -> Result<Expr> {
        if let Some(step) = self.steps.last().filter(|_| &**name == REST) {
            return Ok(step.rest.clone());
        }
        if let Some(recursion) = self.meaning.recursion(name) {
            return self.repeat(recursion);
        }
        let name = match self.value(name) {
            Some(Value::Term(term)) => match &*term.kind {
                ExprKind::Name { name, .. } if explicit => name.clone(),
                _ => return Ok(term.clone()),
            },
            Some(value) => self.single_name(value)?.into(),
            None => QualifiedName::new(self.span, self.renamed(name)),
        };
        Ok(Expr::new(name.span, ExprKind::Name { name, explicit }))
    }

    fn repeat(&mut self, recursion: &'a Recursion) -> Result<Expr> {
        let single_binders;
        let mut values: Vec<Value> = match &self.args[recursion.parameter] {
            NotationArg::Term(term) => vec![Value::Term(term)],
            NotationArg::Terms(terms) => terms.iter().map(Value::Term).collect(),
            NotationArg::Binders(binders) => {
                single_binders = binders.iter().flat_map(split).collect::<Vec<_>>();
                single_binders.chunks(1).map(Value::Binders).collect()
            }
        };
        if !recursion.reversed {
            values.reverse();
        }
        let base = self.expr(&recursion.base)?;
        // The split binders live only here, so the steps run in an expansion of their own.
        let mut inner =
            Expansion { own_names: self.own_names.clone(), steps: self.steps.clone(), ..*self };
        values.into_iter().try_fold(base, |rest, value| {
            let element = &recursion.element;
            inner.steps.push(Step { element, value, rest });
            let step = inner.expr(&recursion.step);
            inner.steps.pop();
            step
        })
    }

    fn single_name(&self, value: Value) -> Result<Ident> {
        let (name, span) = match value {
            Value::Term(term) => (term_as_name(term), term.span),
            Value::Binders([Binder::Group(group)]) if group.names.len() == 1 => {
                (group.names.first().cloned(), group.span)
            }
            Value::Binders(_) => (None, self.span),
        };
        name.ok_or_else(|| SyntaxError::invalid(span, "this notation needs a name here"))
    }
}

fn term_as_name(term: &Expr) -> Option<Ident> {
    match &*term.kind {
        ExprKind::Hole => Some(Ident::new(term.span, "_")),
        ExprKind::Name { name, .. } if !name.is_qualified() => {
            Some(Ident::new(name.span, name.text.clone()))
        }
        _ => None,
    }
}

/// `(x y : A)` as `(x : A) (y : A)`.
fn split(binder: &Binder) -> Vec<Binder> {
    let Binder::Group(group) = binder else {
        return vec![binder.clone()];
    };
    let single =
        |name: &Ident| BinderGroup { names: vec![name.clone()], ty: group.ty.clone(), ..*group };
    group.names.iter().map(single).map(Binder::Group).collect()
}

impl Rewriter for Expansion<'_> {
    fn expr(&mut self, expr: &Expr) -> Result<Expr> {
        match &*expr.kind {
            ExprKind::Name { name, explicit } => self.name(&name.text, *explicit),
            _ => rebuild(self, expr),
        }
    }

    fn span(&self, _: Span) -> Span {
        self.span
    }

    fn bind(&mut self, name: &Ident) -> Result<Ident> {
        match self.value(&name.name) {
            Some(value) => self.single_name(value),
            None => Ok(Ident::new(self.span, self.renamed(&name.name))),
        }
    }

    fn binder(&mut self, binder: &Binder, out: &mut Vec<Binder>) -> Result<()> {
        if let Binder::Group(BinderGroup { names, ty, .. }) = binder
            && let [name] = &names[..]
        {
            match self.value(&name.name) {
                Some(Value::Binders(binders)) if ty.is_none() => {
                    out.extend_from_slice(binders);
                    return Ok(());
                }
                Some(Value::Term(term)) if term_as_name(term).is_none() => {
                    let mut pattern = pattern_of_term(term)?;
                    if let Some(ty) = ty {
                        pattern = Pattern::new(term.span, PatternKind::Cast(pattern, self.ty(ty)?));
                    }
                    out.push(Binder::Pattern(pattern));
                    return Ok(());
                }
                _ => {}
            }
        }
        out.push(rebuild_binder(self, binder)?);
        Ok(())
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Pattern> {
        let PatternKind::App { head: PatternHead::Name(name), args, .. } = &*pattern.kind else {
            return rebuild_pattern(self, pattern);
        };
        // A variable of the body stays one, even if a constructor has since taken its name.
        if name.text.starts_with(OWN) && args.is_empty() {
            let variable = Ident::new(self.span, self.renamed(&name.text));
            let any = Pattern::new(self.span, PatternKind::Wildcard);
            return Ok(Pattern::new(self.span, PatternKind::As(any, variable)));
        }
        let head = self.name(&name.text, false)?;
        let args = args.iter().map(|arg| self.pattern(arg));
        let args = args.collect::<Result<_>>()?;
        super::pattern::apply(pattern_of_term(&head)?, args, self.span)
    }
}
