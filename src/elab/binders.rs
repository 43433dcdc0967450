//! Binders: products, functions, `let` and the headers of definitions.

use super::{Context, Elab, Error, NoteKind, Origin, Result, Typed, declared_implicits, fact};
use crate::kernel::{self, Kind, Local, Sort, Term};
use crate::names::{Implicits, Parameter};
use crate::syntax::ast::{
    Binder, BinderGroup, Branch, Expr, ExprKind, Ident, Match, QualifiedName, Scrutinee, Span,
};
use std::borrow::Cow;
use std::sync::Arc;

/// Elaborated binders.
pub struct Telescope {
    /// The outer context, with the binders added.
    pub context: Context,
    pub locals: Vec<Arc<Local>>,
}

/// A definition or a statement, closed over its own binders. It may still hold holes.
pub struct Definition {
    pub ty: Term,
    pub body: Option<Term>,
    /// The arguments as the user marked them; see [`Elab::implicits`].
    pub parameters: Vec<Parameter>,
}

impl Telescope {
    fn new(context: &Context) -> Telescope {
        Telescope { context: context.clone(), locals: Vec::new() }
    }
}

impl Elab<'_> {
    /// Elaborates binders, none of which may be a pattern.
    pub fn binders(&mut self, context: &Context, binders: &[Binder]) -> Result<Telescope> {
        self.binders_against(context, binders, &mut None)
    }

    /// Elaborates binders while taking products off the expected type, as long as it has them.
    pub(super) fn binders_against(
        &mut self,
        context: &Context,
        binders: &[Binder],
        expected: &mut Option<Term>,
    ) -> Result<Telescope> {
        let mut telescope = Telescope::new(context);
        for binder in binders {
            match binder {
                Binder::Group(group) => self.binder_group(&mut telescope, group, expected)?,
                Binder::Let { name, ty, value } => {
                    let definition =
                        self.local_definition(&telescope.context, &[], ty.as_ref(), value)?;
                    self.bind_definition(&mut telescope, name, false, definition)?;
                }
                Binder::Pattern(pattern) => {
                    return Err(
                        Error::new("A pattern is not allowed as a binder here.").at(pattern.span)
                    );
                }
            }
        }
        Ok(telescope)
    }

    fn binder_group(
        &mut self,
        telescope: &mut Telescope,
        group: &BinderGroup,
        expected: &mut Option<Term>,
    ) -> Result<()> {
        let outer = telescope.context.clone();
        let parameters = declared_implicits(&[], group.ty.as_ref());
        let is_marked =
            parameters.iter().any(|parameter| parameter.implicitness != Default::default());
        let implicits: Implicits = if is_marked { parameters.into() } else { Implicits::default() };
        for ident in &group.names {
            let context = &telescope.context;
            // Each name gets its own holes and its own levels, as in Coq.
            let written = group.ty.as_ref().map(|ty| self.check_type(&outer, ty)).transpose()?;
            let product = expected.take().map(|expected| self.whnf(&expected)).transpose()?;
            let mut binder = kernel::Binder {
                name: ident.name.clone(),
                restricted: group.restricted,
                ty: Sort::Prop.into(),
            };
            // `exists (e :^r P), Q` binds an ordinary proof, and brings it in as a fact.
            let is_fact = self.notation_binders.contains(&ident.span)
                && matches!(product.as_ref().map(Term::kind), Some(Kind::Pi(it, _)) if !it.restricted);
            binder.restricted &= !is_fact;
            let mut codomain = None;
            binder.ty = match (product.as_ref().map(Term::kind), written) {
                (Some(Kind::Pi(domain, body)), None) => {
                    binder.restricted |= domain.restricted;
                    codomain = Some(body).filter(|_| binder.restricted == domain.restricted);
                    domain.ty.clone()
                }
                (Some(Kind::Pi(domain, body)), Some(ty)) => {
                    if binder.restricted == domain.restricted
                        && self.unify(context, &ty, &domain.ty)?
                    {
                        codomain = Some(body);
                    }
                    ty
                }
                (_, Some(ty)) => ty,
                (_, None) => match self.globals.implicit_type(&ident.name) {
                    Some(ty) => ty.clone(),
                    None => {
                        self.new_type_meta(context, Origin::TypeOf(ident.span, ident.name.clone()))
                    }
                },
            };
            let local = Local::new(binder, None);
            *expected = codomain.map(|body| body.instantiate(&[(&local).into()]));
            self.bind_local(telescope, ident, local.clone(), implicits.clone());
            if is_fact {
                let fact = fact(ident.name.clone(), local.binder.ty.clone(), (&local).into());
                telescope.context = telescope.context.push_hidden(&fact);
                telescope.locals.push(fact);
            }
        }
        Ok(())
    }

    fn bind_local(
        &mut self,
        telescope: &mut Telescope,
        ident: &Ident,
        local: Arc<Local>,
        implicits: Implicits,
    ) {
        telescope.context = telescope.context.push_with_implicits(&local, implicits);
        self.note(ident.span, &telescope.context, || {
            NoteKind::Name(Typed { term: (&local).into(), ty: local.binder.ty.clone() })
        });
        telescope.locals.push(local);
    }

    fn bind_definition(
        &mut self,
        telescope: &mut Telescope,
        ident: &Ident,
        restricted: bool,
        definition: Definition,
    ) -> Result<()> {
        let binder =
            kernel::Binder { name: ident.name.clone(), restricted, ty: self.fill(&definition.ty) };
        let local = Local::new(binder, definition.body.map(|value| self.fill(&value)));
        self.bind_local(telescope, ident, local, definition.parameters.into());
        Ok(())
    }

    pub(super) fn product(
        &mut self,
        context: &Context,
        binders: &[Binder],
        body: &Expr,
    ) -> Result<Typed> {
        let (binders, body) = first_pattern_as_match(binders, body, ExprKind::Forall);
        let telescope = self.binders(context, &binders)?;
        let body = self.infer_type(&telescope.context, &body)?;
        let sort = match self.whnf(&body.ty)?.kind() {
            Kind::Sort(impredicative @ (Sort::Prop | Sort::Set)) => impredicative.clone().into(),
            _ => Sort::fresh_type().into(),
        };
        Ok(Typed { term: self.pi(&telescope.locals, &body.term), ty: sort })
    }

    pub(super) fn function(
        &mut self,
        context: &Context,
        binders: &[Binder],
        body: &Expr,
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        let (binders, body) = first_pattern_as_match(binders, body, ExprKind::Fun);
        let mut codomain = expected.cloned();
        let Telescope { context: inner, locals } =
            self.binders_against(context, &binders, &mut codomain)?;
        let body = self.elaborate(&inner, &body, codomain.as_ref())?;
        let term = self.lambda(&locals, &body.term);
        match (expected, codomain) {
            (Some(expected), Some(_)) => Ok(Typed { term, ty: expected.clone() }),
            _ => self.conform(
                context,
                Typed { term, ty: self.pi(&locals, &body.ty) },
                expected,
                span,
            ),
        }
    }

    pub(super) fn let_in(
        &mut self,
        context: &Context,
        (name, restricted): (&Ident, bool),
        definition: Definition,
        body: &Expr,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let value: Vec<Term> = definition.body.iter().cloned().collect();
        let mut telescope = Telescope::new(context);
        self.bind_definition(&mut telescope, name, restricted, definition)?;
        let body = self.elaborate(&telescope.context, body, expected)?;
        if restricted {
            return self.under_fact(context, &telescope.locals[0], body, expected);
        }
        let ty = self.replace(&body.ty, &telescope.locals, &value);
        Ok(Typed { term: self.lambda(&telescope.locals, &body.term), ty })
    }

    /// Elaborates `binders : ty := body`, in which the type or the body may be missing.
    pub fn definition(
        &mut self,
        context: &Context,
        binders: &[Binder],
        ty: Option<&Expr>,
        body: Option<&Expr>,
    ) -> Result<Definition> {
        // As in Coq, a cast around the whole body is the type of the definition.
        let (ty, body) = match (ty, body.map(|body| &*body.kind)) {
            (None, Some(ExprKind::Cast(value, ty))) => (Some(ty), Some(value)),
            _ => (ty, body),
        };
        self.scoped_definition(context, binders, ty, body, Self::scope_of)
    }

    /// As in Coq, the type of a `let` gives no scope to its value.
    pub(super) fn local_definition(
        &mut self,
        context: &Context,
        binders: &[Binder],
        ty: Option<&Expr>,
        value: &Expr,
    ) -> Result<Definition> {
        self.scoped_definition(context, binders, ty, Some(value), |_, _| None)
    }

    fn scoped_definition(
        &mut self,
        context: &Context,
        binders: &[Binder],
        ty: Option<&Expr>,
        body: Option<&Expr>,
        scope_of: fn(&Self, &Term) -> Option<kernel::Name>,
    ) -> Result<Definition> {
        let mut parameters = match ty {
            Some(_) => declared_implicits(binders, ty),
            None => super::implicit::implicits_of_value(binders, body),
        };
        parameters.truncate(
            parameters
                .iter()
                .rposition(|parameter| parameter.implicitness != Default::default())
                .map_or(0, |last| last + 1),
        );
        // As in Coq, the type after a pattern is that of the branch, so no match shows in it.
        if let (Some(ty), Some(body)) = (ty, body)
            && binders.iter().any(|binder| matches!(binder, Binder::Pattern(_)))
        {
            let cast = Expr::new(body.span, ExprKind::Cast(body.clone(), ty.clone()));
            let inferred = self.attempt(|elab| {
                let found =
                    elab.scoped_definition(context, binders, None, Some(&cast), scope_of)?;
                Ok(Definition {
                    ty: elab.finish(&found.ty)?,
                    parameters: parameters.clone(),
                    ..found
                })
            });
            if let Some(definition) = inferred? {
                return Ok(definition);
            }
        }
        let ty = ty.map(|ty| first_pattern_as_match(binders, ty, ExprKind::Forall));
        let body = body.map(|body| first_pattern_as_match(binders, body, ExprKind::Fun));
        let binders = ty.as_ref().or(body.as_ref()).map_or(binders, |(binders, _)| binders);
        let Telescope { context, locals } = self.binders(context, binders)?;
        let ty = ty.as_ref().map(|(_, ty)| self.check_type(&context, ty)).transpose()?;
        let scope = ty.as_ref().and_then(|ty| scope_of(self, ty));
        let body = body
            .as_ref()
            .map(|(_, body)| {
                self.in_place(scope, |elab| elab.elaborate(&context, body, ty.as_ref()))
            })
            .transpose()?;
        let ty = match (ty, &body) {
            (Some(ty), _) => ty,
            (None, Some(body)) => self.inferred_type(body)?,
            (None, None) => self.new_type_meta(&context, Origin::Internal),
        };
        Ok(Definition {
            ty: self.pi(&locals, &ty),
            body: body.map(|body| self.lambda(&locals, &body.term)),
            parameters,
        })
    }

    /// The sort of a type may have been given before its parameters were known.
    fn inferred_type(&self, typed: &Typed) -> Result<Term> {
        match typed.ty.kind() {
            Kind::Sort(_) => self.type_of(&self.fill(&typed.term)),
            _ => Ok(typed.ty.clone()),
        }
    }
}

/// Reads `x 'p y, body` as `x v, match v with p => y, body end`.
fn first_pattern_as_match<'e>(
    binders: &'e [Binder],
    body: &Expr,
    rebind: fn(Vec<Binder>, Expr) -> ExprKind,
) -> (Cow<'e, [Binder]>, Expr) {
    let found = binders.iter().enumerate().find_map(|(position, binder)| match binder {
        Binder::Pattern(pattern) => Some((position, pattern)),
        _ => None,
    });
    let Some((position, pattern)) = found else {
        return (Cow::Borrowed(binders), body.clone());
    };
    let span = pattern.span;
    let body = match &binders[position + 1..] {
        [] => body.clone(),
        rest => Expr::new(body.span, rebind(rest.to_vec(), body.clone())),
    };
    let name = Ident::new(span, "pat");
    let value = Expr::new(
        span,
        ExprKind::Name { name: QualifiedName::from(name.clone()), explicit: false },
    );
    let (pattern, ty) = match &*pattern.kind {
        crate::syntax::ast::PatternKind::Cast(inner, ty) => (inner, Some(ty.clone())),
        _ => (pattern, None),
    };
    let source = Match {
        scrutinees: vec![Scrutinee { value, as_name: None, in_pattern: None }],
        return_type: None,
        branches: vec![Branch { span, alternatives: vec![vec![pattern.clone()]], body }],
    };
    let binders = binders[..position].iter().cloned().chain([Binder::simple(name, ty)]).collect();
    (Cow::Owned(binders), Expr::new(span, ExprKind::Match(source)))
}
