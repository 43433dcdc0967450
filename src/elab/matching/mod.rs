//! Pattern matching.
//!
//! A `match` is compiled to nested kernel matches. Its return type can depend on what is matched
//! in several ways; they are tried in turn, Coq's first. The last ones refine: each branch gets
//! the equations on the scrutinee and its indices as restricted hypotheses.

mod equality;
mod impossible;
mod motive;
mod pattern;
mod sort;
mod split;
mod strategy;
mod transport;
mod unifying;

pub(super) use strategy::Retries;

use super::{Context, Elab, Error, Origin, Result, Typed, as_local, counted, variable};
use crate::kernel::{Binder, Inductive, Kind, Local, Reference, Sort, Term};
use crate::syntax::ast::{self, Expr, ExprKind, Ident, Scrutinee, Span};
use pattern::Pattern;
use split::{Clause, Column};
use std::sync::Arc;

/// The name of each equation that a branch is given.
pub const CASE: &str = "case";

/// A `match` whose scrutinees and patterns are elaborated.
struct Source<'e> {
    scrutinees: &'e [Scrutinee],
    values: Vec<Typed>,
    return_type: Option<&'e Expr>,
    clauses: Vec<Clause<'e>>,
    span: Span,
}

impl Elab<'_> {
    pub(super) fn match_with(
        &mut self,
        context: &Context,
        source: &ast::Match,
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        self.has_matched = true;
        let values = source
            .scrutinees
            .iter()
            .map(|scrutinee| self.infer(context, &scrutinee.value))
            .collect::<Result<Vec<_>>>()?;
        let mut clauses = Vec::new();
        for branch in &source.branches {
            for row in &branch.alternatives {
                let span =
                    row.iter().map(|pattern| pattern.span).reduce(Span::to).unwrap_or(branch.span);
                if row.len() != values.len() {
                    return Err(Error::new(format!(
                        "This match needs {} in each branch.",
                        counted(values.len(), "pattern")
                    ))
                    .at(span));
                }
                clauses.push(Clause {
                    patterns: self.patterns(row, &values)?,
                    body: &branch.body,
                    span,
                });
            }
            let rows = clauses.iter().rev().take(branch.alternatives.len());
            pattern::check_same_names(rows.map(|clause| &clause.patterns[..]))
                .map_err(|error| error.at(branch.span))?;
        }
        let return_type = source.return_type.as_ref();
        self.compile_match(
            context,
            Source { scrutinees: &source.scrutinees, values, return_type, clauses, span },
            expected,
        )
    }

    pub(super) fn if_then_else(
        &mut self,
        context: &Context,
        condition: &Scrutinee,
        return_type: Option<&Expr>,
        branches: [&Expr; 2],
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        self.has_matched = true;
        let (value, inductive) = self.positional_scrutinee(context, &condition.value, "bool", 2)?;
        let clauses = inductive.constructors().zip(branches).map(|(constructor, body)| {
            let fields = vec![Pattern::Any; constructor.fields()];
            Clause { patterns: vec![Pattern::Constructor(constructor, fields, span)], body, span }
        });
        let scrutinees = std::slice::from_ref(condition);
        self.compile_match(
            context,
            Source {
                scrutinees,
                values: vec![value],
                return_type,
                clauses: clauses.collect(),
                span,
            },
            expected,
        )
    }

    pub(super) fn let_tuple(
        &mut self,
        context: &Context,
        source: LetTuple,
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        self.has_matched = true;
        let LetTuple { names, value: scrutinee, return_type, body } = source;
        let (value, inductive) = self.positional_scrutinee(context, &scrutinee.value, "prod", 1)?;
        let mut clauses = Vec::new();
        for constructor in inductive.constructors() {
            if constructor.fields() != names.len() {
                return Err(Error::new(format!(
                    "This `let` needs {}, one for each field.",
                    counted(constructor.fields(), "name")
                )));
            }
            let fields = names.iter().map(|ident| Pattern::Any.named(ident)).collect();
            clauses.push(Clause {
                patterns: vec![Pattern::Constructor(constructor, fields, span)],
                body,
                span,
            });
        }
        let scrutinees = std::slice::from_ref(scrutinee);
        self.compile_match(
            context,
            Source { scrutinees, values: vec![value], return_type, clauses, span },
            expected,
        )
    }

    /// The scrutinee of `if` or `let (..)`, whose type has `count` constructors, and is `default`
    /// when nothing else says what it is.
    fn positional_scrutinee(
        &mut self,
        context: &Context,
        expr: &Expr,
        default: &str,
        count: usize,
    ) -> Result<(Typed, Inductive)> {
        let value = self.in_place(None, |elab| elab.infer(context, expr))?;
        if let (Kind::Meta(..), Some(Reference::Inductive(default))) =
            (self.whnf(&value.ty)?.kind(), self.globals.known(default))
        {
            self.require_family(context, &value.ty, default)?;
        }
        let family = self
            .as_family(&value.ty)?
            .ok_or_else(|| self.not_inductive(&value.term, &value.ty).at(expr.span))?;
        if family.inductive.constructors().len() != count {
            let error = Error::new("This term has type ").term(&self.fill(&value.ty));
            return Err(error
                .text(format!(
                    ", but here its type must have exactly {}.",
                    counted(count, "constructor")
                ))
                .at(expr.span));
        }
        Ok((value, family.inductive))
    }

    /// Unifies a type that is still unknown with an inductive type at unknown arguments.
    fn require_family(
        &mut self,
        context: &Context,
        ty: &Term,
        inductive: &Inductive,
    ) -> Result<()> {
        let mut family = Term::from(Reference::Inductive(inductive.clone()));
        let mut arity = self.whnf(&self.type_of(&family)?)?;
        while let Kind::Pi(binder, body) = arity.kind() {
            let argument = self.new_meta(context, binder.ty.clone(), Origin::Internal);
            arity = self.whnf(&body.instantiate(std::slice::from_ref(&argument)))?;
            family = family.app([argument]);
        }
        self.unify(context, ty, &family).map(drop)
    }

    fn compile_match(
        &mut self,
        context: &Context,
        source: Source,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let mut columns: Vec<Column> = source.values.iter().map(Column::scrutinee).collect();
        for (position, column) in columns.iter().enumerate() {
            let first =
                source.clauses.iter().find_map(|clause| clause.patterns[position].inductive());
            if let (Some(inductive), Kind::Meta(..)) =
                (first, self.whnf(&column.ty)?.spine().0.kind())
            {
                self.require_family(context, &column.ty, &inductive)?;
            }
        }
        let Some(return_type) = source.return_type else {
            for (scrutinee, column) in source.scrutinees.iter().zip(&columns) {
                if scrutinee.in_pattern.is_some()
                    && let Some(family) = self.as_family(&column.ty)?
                {
                    self.index_patterns(scrutinee.in_pattern.as_ref(), &family)?;
                }
            }
            return self.infer_match(context, &columns, &source, expected);
        };
        let general = self.return_clause(context, source.scrutinees, &mut columns, return_type)?;
        let ty = self.at_scrutinees(&general, &columns);
        // What is expected may say what the holes of the return clause are.
        if let (Some(expected), true) = (expected, ty.has_meta()) {
            self.unify_types(context, &ty, expected)?;
        }
        let term =
            self.try_strategies(context, &columns, &source.clauses, &general, source.span)?;
        self.conform(context, Typed { term, ty }, expected, source.span)
    }

    /// A match with no return clause.
    fn infer_match(
        &mut self,
        context: &Context,
        columns: &[Column],
        source: &Source,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let ty = self.expected_or_hole(context, expected, source.span);
        let compile = |elab: &mut Self| {
            elab.try_strategies(context, columns, &source.clauses, &ty, source.span)
        };
        let term = match compile(self) {
            Err(error)
                if sort::is_sort_mismatch(&error)
                    && matches!(self.fill(&ty).kind(), Kind::Meta(..)) =>
            {
                self.unify(context, &ty, &Sort::fresh_type().into())?;
                compile(self)?
            }
            result => result?,
        };
        if matches!(self.whnf_core(&ty)?.kind(), Kind::Sort(Sort::Type(_)))
            && let Some((term, sort)) = self.at_least_sort(&term)?
        {
            return Ok(Typed { term, ty: sort.into() });
        }
        Ok(Typed { term, ty })
    }

    /// Elaborates a return clause, over variables that stand for each scrutinee and its indices.
    fn return_clause(
        &mut self,
        context: &Context,
        scrutinees: &[Scrutinee],
        columns: &mut [Column],
        return_type: &Expr,
    ) -> Result<Term> {
        let (mut inner, mut return_type) = (context.clone(), return_type.clone());
        for (scrutinee, column) in scrutinees.iter().zip(columns) {
            let own_name = match &*scrutinee.value.kind {
                ExprKind::Name { name, .. } if as_local(&column.term).is_some() => {
                    Some(name.text.clone())
                }
                _ => None,
            };
            let name = scrutinee
                .as_name
                .as_ref()
                .map(|ident| ident.name.clone())
                .or(own_name)
                .unwrap_or_else(|| "_".into());
            let mut variables: Vec<Arc<Local>> = Vec::new();
            let mut ty = column.ty.clone();
            if let Some(family) = self.as_family(&column.ty)? {
                let patterns = self.index_patterns(scrutinee.in_pattern.as_ref(), &family)?;
                let mut arity = self.apply_type(
                    &Reference::Inductive(family.inductive.clone()).ty(),
                    &family.params,
                )?;
                for pattern in patterns {
                    let name = self.name_index(pattern, &mut return_type)?;
                    let (index, _) = self.open_products(&arity, 1)?;
                    variables.extend(index.iter().map(|index| {
                        Local::new(Binder { name: name.clone(), ..index.binder.clone() }, None)
                    }));
                    arity = self.apply_type(
                        &arity,
                        &super::terms_of(&variables[variables.len() - index.len()..]),
                    )?;
                }
                ty = family.at(&super::terms_of(&variables));
                column.stand_for = family.indices;
            }
            variables.push(variable(name, ty));
            column.stand_for.push(column.term.clone());
            inner = inner.extend(&variables);
            column.stand_ins = variables;
        }
        self.check_type(&inner, &return_type)
    }

    /// The name under which a return clause knows an index. An index that is given as a deeper
    /// pattern is matched by the clause, and where it does not fit the branch may be left out.
    fn name_index(
        &mut self,
        pattern: Option<ast::Pattern>,
        return_type: &mut Expr,
    ) -> Result<crate::kernel::Name> {
        let Some(pattern) = pattern else {
            return Ok("_".into());
        };
        let is_refutable = match self.pattern(&pattern, None)? {
            Pattern::Any => return Ok("_".into()),
            Pattern::Named(ident, inner) if matches!(*inner, Pattern::Any) => return Ok(ident.name),
            deeper => !deeper.is_irrefutable(),
        };
        let span = pattern.span;
        let name = Ident::new(span, format!("index{}", span.start));
        let value = Expr::new(span, ExprKind::Name { name: name.clone().into(), explicit: false });
        let branch = |pattern, body| ast::Branch { span, alternatives: vec![vec![pattern]], body };
        let mut branches = vec![branch(pattern, return_type.clone())];
        if let (true, Some(trivial)) = (is_refutable, self.globals.known("IDProp")) {
            branches.push(branch(
                ast::Pattern::new(span, ast::PatternKind::Wildcard),
                Expr::new(span, ExprKind::Global(trivial.key(), false)),
            ));
        }
        let scrutinees = vec![Scrutinee { value, as_name: None, in_pattern: None }];
        *return_type = Expr::new(
            return_type.span,
            ExprKind::Match(ast::Match { scrutinees, return_type: None, branches }),
        );
        Ok(name.name)
    }
}

/// `let (names) as x return T := value in body`.
pub(super) struct LetTuple<'e> {
    pub names: &'e [Ident],
    pub value: &'e Scrutinee,
    pub return_type: Option<&'e Expr>,
    pub body: &'e Expr,
}
