//! Choosing the meaning of a notation, an abbreviation or a record literal.

use super::{Context, Elab, Error, Origin, Result, Typed, as_constructor, counted};
use crate::kernel::{Constructor, Kind, Reference, Term};
use crate::syntax::ast::{
    Argument, Expr, ExprKind, Ident, NotationArg, NotationUse, QualifiedName, Span,
};
use crate::syntax::{Interpretation, ScopeClass, SyntaxError};

impl From<SyntaxError> for Error {
    fn from(error: SyntaxError) -> Error {
        Error::new(error.message).at(error.span)
    }
}

impl<'a> Elab<'a> {
    /// Runs with the scope of `%key` open.
    pub(super) fn in_scope<T>(
        &mut self,
        key: &Ident,
        run: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let Some(scope) = self.globals.notations().delimited_scope(&key.name) else {
            let note = crate::names::missing_numbers(&key.name).unwrap_or_default();
            return Err(
                Error::new(format!("No scope has the key %{}.{note}", key.name)).at(key.span)
            );
        };
        self.scopes.push(scope.clone());
        let result = self.with_type_scope(false, run);
        self.scopes.pop();
        result
    }

    /// Runs with the expected type choosing the scope first, or only as a last resort. In Coq an
    /// argument has a scope when its declared type does, and not when inference finds that type.
    pub(super) fn with_type_scope<T>(
        &mut self,
        comes_first: bool,
        run: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.type_scope_comes_first, comes_first);
        let result = run(self);
        self.type_scope_comes_first = outer;
        result
    }

    /// The meaning of a notation where a term of type `expected` is needed.
    pub(super) fn interpretation(
        &self,
        key: &str,
        expected: Option<&Term>,
    ) -> Result<&'a Interpretation> {
        let notations = self.globals.notations();
        let all = notations.hidden_interpretations(key);
        let visible = notations.interpretations(key, &self.scopes).first().copied();
        if let (Some(only), 1) = (visible, all.len()) {
            return Ok(only);
        }
        let scope = expected
            .map(|ty| self.scope_class(ty))
            .transpose()?
            .flatten()
            .and_then(|class| notations.bound_scope(class));
        let by_type =
            all.iter().copied().find(|meaning| scope.is_some() && meaning.scope() == scope);
        let chosen =
            if self.type_scope_comes_first { by_type.or(visible) } else { visible.or(by_type) };
        chosen.map(|meaning| &**meaning).ok_or_else(|| {
            match all.first().and_then(|meaning| meaning.scope()) {
                Some(scope) => Error::new(format!(
                    "The notation \"{key}\" belongs to {scope}, which is not open. Add `Open \
                     Scope {scope}.`"
                )),
                None => Error::new(format!(
                    "The notation \"{key}\" is reserved, but has no meaning yet."
                )),
            }
        })
    }

    fn scope_class(&self, ty: &Term) -> Result<Option<ScopeClass>> {
        Ok(match self.whnf_core(ty)?.spine().0.kind() {
            Kind::Sort(_) => Some(ScopeClass::Sort),
            Kind::Pi(..) => Some(ScopeClass::Function),
            Kind::Global(reference) => Some(ScopeClass::Global(reference.key())),
            _ => None,
        })
    }

    pub(super) fn expand_term(
        &self,
        notation: &NotationUse<Expr>,
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Expr> {
        let meaning =
            self.interpretation(&notation.key, expected).map_err(|error| error.at(span))?;
        Ok(meaning.expand(&notation.args, span)?)
    }

    /// The expansion of an abbreviation, and the arguments that it does not take.
    pub(super) fn expand_abbreviation<'e>(
        &self,
        name: &QualifiedName,
        explicit: bool,
        args: &'e [Argument],
    ) -> Result<Option<(Expr, &'e [Argument])>> {
        let Some(meaning) = self.globals.abbreviation(&name.text) else {
            return Ok(None);
        };
        let Some((taken, rest)) = args.split_at_checked(meaning.arity()) else {
            return Err(Error::new(format!(
                "The abbreviation {name} needs {}.",
                counted(meaning.arity(), "argument")
            ))
            .at(name.span));
        };
        let taken: Vec<_> = taken.iter().map(|arg| NotationArg::Term(arg.value.clone())).collect();
        let expansion = meaning.expand(&taken, name.span)?;
        Ok(Some(match *expansion.kind {
            ExprKind::Global(key, _) if explicit => {
                (Expr::new(name.span, ExprKind::Global(key, true)), rest)
            }
            _ => (expansion, rest),
        }))
    }

    /// The constructor of a record, and the value given for each of its fields.
    pub(super) fn record_fields<'e, T>(
        &self,
        fields: &'e [(QualifiedName, T)],
    ) -> Result<(Constructor, Vec<Option<&'e T>>)> {
        let mut record: Option<(Constructor, Vec<Option<&T>>)> = None;
        for (name, value) in fields {
            let fail = |reason: &str| Err(Error::new(format!("{name} {reason}.")).at(name.span));
            let Some((constructor, position)) =
                &self.resolve(&Default::default(), name)?.projection
            else {
                return fail("is not a field of a record");
            };
            let (first, values) = record
                .get_or_insert_with(|| (constructor.clone(), vec![None; constructor.fields()]));
            match values.get_mut(*position).filter(|_| first.inductive() == constructor.inductive())
            {
                None => return fail("belongs to another record"),
                Some(Some(_)) => return fail("is given twice"),
                Some(slot) => *slot = Some(value),
            }
        }
        record.ok_or_else(|| {
            Error::new("A record needs at least one field, to tell which record it is.")
        })
    }

    /// `{| .. |}` as its constructor, with holes for what is not given.
    pub(super) fn record(
        &mut self,
        context: &Context,
        fields: &[(QualifiedName, Expr)],
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        if let ([(_, only)], Some(class)) = (fields, expected)
            && let Some(Reference::Constant(_)) = self.class_of(class)
        {
            return self.elaborate(context, only, expected);
        }
        let family = expected
            .filter(|_| fields.is_empty())
            .map(|ty| self.as_family(ty))
            .transpose()?
            .flatten();
        let only = family
            .filter(|it| it.inductive.constructors().len() == 1)
            .and_then(|it| it.inductive.constructors().next());
        let (constructor, values) = match only {
            Some(only) => (only.clone(), vec![None; only.fields()]),
            None => self.record_fields(fields)?,
        };
        let key = Reference::Constructor(constructor.clone()).key();
        let params = constructor
            .inductive()
            .params()
            .saturating_sub(self.info(key)?.section_arguments.len());
        let values = std::iter::repeat_n(None, params).chain(values);
        let args = values
            .map(|value| value.cloned().unwrap_or_else(|| Expr::new(span, ExprKind::Hole)).into());
        let head = Expr::new(span, ExprKind::Global(key, true));
        let typed = self.application(context, &head, &args.collect::<Vec<_>>(), expected, span)?;
        if let Some((built, values)) = as_constructor(&typed.term).filter(|_| typed.term.has_meta())
        {
            let fields = self.open_case(&self.family_of(&typed.term)?, &built)?.fields;
            for (field, value) in fields.iter().zip(values) {
                if let Kind::Meta(id, _) = value.kind()
                    && matches!(self.metas.get(*id).origin, Origin::Hole(at) if at == span)
                {
                    self.metas.set_origin(*id, Origin::Field(span, field.binder.name.clone()));
                }
            }
        }
        Ok(typed)
    }
}
