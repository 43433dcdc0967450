//! Bidirectional elaboration of each form of term.

use super::{Context, Elab, Error, NoteKind, Origin, Result, same};
use crate::kernel::{Name, Sort, Term};
use crate::syntax::ast::{Expr, ExprKind, SortName, Span};

/// A term and its type.
#[derive(Clone, Debug)]
pub struct Typed {
    pub term: Term,
    pub ty: Term,
}

impl Elab<'_> {
    /// Elaborates a term and finds its type.
    pub fn infer(&mut self, context: &Context, expr: &Expr) -> Result<Typed> {
        self.outside_arguments(|elab| elab.elaborate(context, expr, None))
    }

    /// The hole for `?name`, the same at each of its occurrences.
    fn pattern_variable(&mut self, context: &Context, name: &Name) -> Result<Typed> {
        let Some(known) = &self.pattern_variables else {
            return Err(Error::new(format!("?{name} is allowed only in a pattern.")));
        };
        if let Some((_, hole)) = known.iter().find(|(other, _)| other == name) {
            return Ok(hole.clone());
        }
        let ty = self.new_type_meta(context, Origin::Internal);
        let hole = Typed { term: self.new_meta(context, ty.clone(), Origin::Internal), ty };
        self.pattern_variables.get_or_insert_default().push((name.clone(), hole.clone()));
        Ok(hole)
    }

    /// Elaborates a term of a given type.
    pub fn check(&mut self, context: &Context, expr: &Expr, expected: &Term) -> Result<Term> {
        Ok(self.elaborate(context, expr, Some(expected))?.term)
    }

    /// Elaborates a type.
    pub fn check_type(&mut self, context: &Context, expr: &Expr) -> Result<Term> {
        Ok(self.infer_type(context, expr)?.term)
    }

    /// Elaborates a type, and gives its sort with it.
    pub(super) fn infer_type(&mut self, context: &Context, expr: &Expr) -> Result<Typed> {
        let any_sort = Term::from(Sort::fresh_type());
        self.in_place(self.scope_of(&any_sort), |elab| {
            elab.elaborate(context, expr, Some(&any_sort))
        })
    }

    /// Elaborates a term, of the expected type if there is one. The type returned is the term's
    /// own, which may be a subtype of the expected one.
    pub(super) fn elaborate(
        &mut self,
        context: &Context,
        expr: &Expr,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        self.tick()
            .and_then(|()| self.elaborate_form(context, expr, expected))
            .map_err(|error| error.at(expr.span))
    }

    fn elaborate_form(
        &mut self,
        context: &Context,
        expr: &Expr,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        if self.pattern.is_some()
            && let Some(typed) = self.pattern_form(context, expr)?
        {
            return Ok(typed);
        }
        let span = expr.span;
        let typed = match &*expr.kind {
            ExprKind::Name { .. }
            | ExprKind::Global(..)
            | ExprKind::App(..)
            | ExprKind::Notation(_) => {
                return self.application(context, expr, &[], expected, span);
            }
            ExprKind::Hole => {
                let ty = self.expected_or_hole(context, expected, span);
                return Ok(Typed {
                    term: self.new_meta(context, ty.clone(), Origin::Hole(span)),
                    ty,
                });
            }
            ExprKind::PatternVariable(name) => {
                match context.lookup(name).filter(|entry| entry.local.is_none()) {
                    Some(entry) => {
                        Typed { term: entry.term.clone(), ty: self.type_of(&entry.term)? }
                    }
                    None => self.pattern_variable(context, name)?,
                }
            }
            ExprKind::Sort(name) => {
                let sort = match name {
                    SortName::Prop => Sort::Prop,
                    SortName::Set => Sort::Set,
                    SortName::Type => Sort::fresh_type(),
                };
                Typed { term: sort.into(), ty: Sort::fresh_type().into() }
            }
            ExprKind::Numeral(numeral) => return self.numeral(context, numeral, expected, span),
            ExprKind::Text(text) => self.text_literal(text, expected)?,
            ExprKind::Forall(binders, body) => self.product(context, binders, body)?,
            ExprKind::Fun(binders, body) => {
                return self
                    .in_place(None, |elab| elab.function(context, binders, body, expected, span));
            }
            ExprKind::Let { name, binders, restricted, ty, value, body } => {
                let definition = self.local_definition(context, binders, ty.as_ref(), value)?;
                return self.let_in(context, (name, *restricted), definition, body, expected);
            }
            ExprKind::LetTuple { names, value, return_type, body } => {
                let source = super::matching::LetTuple {
                    names,
                    value,
                    return_type: return_type.as_ref(),
                    body,
                };
                return self.let_tuple(context, source, expected, span);
            }
            ExprKind::If { condition, return_type, then_branch, else_branch } => {
                let branches = [then_branch, else_branch];
                return self.if_then_else(
                    context,
                    condition,
                    return_type.as_ref(),
                    branches,
                    expected,
                    span,
                );
            }
            ExprKind::Match(source) => return self.match_with(context, source, expected, span),
            ExprKind::Fix { functions, selected } => {
                self.fix(context, functions, *selected, expected)?
            }
            ExprKind::Cast(value, ty) => self.cast(context, value, ty)?,
            ExprKind::Scoped(inner, key) => {
                return self.in_scope(key, |elab| elab.elaborate(context, inner, expected));
            }
            ExprKind::Record(fields) => return self.record(context, fields, expected, span),
            ExprKind::Tactic(tactic) => return self.embedded(context, tactic, expected),
            ExprKind::Ellipsis(_) => {
                return Err(Error::new("`..` is allowed only in a recursive notation."));
            }
        };
        self.conform(context, typed, expected, span)
    }

    pub(super) fn expected_or_hole(
        &mut self,
        context: &Context,
        expected: Option<&Term>,
        span: Span,
    ) -> Term {
        match expected {
            Some(expected) => expected.clone(),
            None => self.new_type_meta(context, Origin::TypeOf(span, "this term".into())),
        }
    }

    /// A cast is kept, as a `let`, only where the term would lose the type without it.
    fn cast(&mut self, context: &Context, value: &Expr, ty: &Expr) -> Result<Typed> {
        let ty = self.check_type(context, ty)?;
        let value = self.elaborate(context, value, Some(&ty))?;
        if same(&self.fill(&value.ty), &self.fill(&ty)) {
            return Ok(Typed { term: value.term, ty });
        }
        Ok(Typed { term: super::bridge::cast(value.term, &ty), ty })
    }

    /// Makes a term fit the expected type, by unification or else by a coercion.
    pub(super) fn conform(
        &mut self,
        context: &Context,
        typed: Typed,
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        let Some(expected) = expected else {
            return Ok(typed);
        };
        if self.presumes_to_fit(&typed.ty, expected)
            || self.fits(context, &typed.term, &typed.ty, expected, span)?
        {
            if self.notes.is_some() && !same(&self.fill(&typed.ty), &self.fill(expected)) {
                self.note(span, context, || NoteKind::Conversion {
                    actual: typed.ty.clone(),
                    expected: expected.clone(),
                });
            }
            return Ok(typed);
        }
        if let Some(coerced) = self.coerce(context, &typed, expected)? {
            return Ok(coerced);
        }
        match self.bridge(context, &typed, expected)? {
            Some(joined) => Ok(joined),
            None => Err(self.mismatch(context, Some(&typed.term), &typed.ty, expected).at(span)),
        }
    }
}
