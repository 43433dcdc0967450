//! Choosing the meaning of a notation, an abbreviation or a record literal.

use super::{Context, Elab, Error, Origin, Result, Typed, as_constructor, counted};
use crate::kernel::{Constructor, Kind, Name, Reference, Term};
use crate::names::class_of_type;
use crate::syntax::ast::{
    Argument, Binder, Expr, ExprKind, Ident, NotationArg, NotationUse, QualifiedName, Span,
};
use crate::syntax::{Interpretation, SyntaxError};

impl From<SyntaxError> for Error {
    fn from(error: SyntaxError) -> Error {
        Error::new(error.message).at(error.span)
    }
}

fn restricted_binders(notation: &NotationUse<Expr>) -> impl Iterator<Item = Span> {
    let binders = notation.args.iter().flat_map(|arg| match arg {
        NotationArg::Binders(binders) => &binders[..],
        _ => &[],
    });
    let names = binders.flat_map(|binder| match binder {
        Binder::Group(group) if group.restricted => &group.names[..],
        _ => &[],
    });
    names.map(|name| name.span)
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
        let result = self.in_place(None, run);
        self.scopes.pop();
        result
    }

    /// Runs in a place that gives this scope, or none, to the outermost notation of a term.
    pub(super) fn in_place<T>(
        &mut self,
        scope: Option<Name>,
        run: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.place, scope);
        let result = run(self);
        self.place = outer;
        result
    }

    /// The scope that is in force for a type as it is written.
    pub(super) fn scope_of(&self, ty: &Term) -> Option<Name> {
        self.globals.argument_scope(None, 0, ty).cloned()
    }

    /// The meaning that Coq gives to a notation here, and then the one that belongs to the type
    /// `expected`, if that is another. The second serves where the first does not fit.
    pub(super) fn interpretations(
        &self,
        key: &str,
        expected: Option<&Term>,
    ) -> Result<(&'a Interpretation, Option<&'a Interpretation>)> {
        let notations = self.globals.notations();
        let all = notations.hidden_interpretations(key);
        let local: Vec<_> = self.scopes.iter().chain(&self.place).cloned().collect();
        let visible = notations.meaning(key, &local);
        if let (Some(only), 1) = (visible, all.len()) {
            return Ok((only, None));
        }
        let class =
            expected.map(|ty| self.whnf_core(ty)).transpose()?.as_ref().and_then(class_of_type);
        let scope = class.and_then(|class| notations.bound_scope(class));
        let by_type =
            all.iter().copied().find(|meaning| scope.is_some() && meaning.scope() == scope);
        let Some(first) = visible.or(by_type) else {
            let key = crate::syntax::ast::unpinned(key);
            return Err(Error::new(match all.first().and_then(|meaning| meaning.scope()) {
                Some(scope) => format!(
                    "The notation \"{key}\" belongs to {scope}, which is not open. Add `Open \
                     Scope {scope}.`"
                ),
                None => format!("The notation \"{key}\" is reserved, but has no meaning yet."),
            }));
        };
        Ok((first, by_type.filter(|second| second.scope() != first.scope()).map(|it| &**it)))
    }

    /// A use of a notation, at `head`, applied to `args`.
    pub(super) fn notation(
        &mut self,
        context: &Context,
        (notation, head): (&NotationUse<Expr>, Span),
        args: &[Argument],
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        if let Some(numeral) = self.negative(&notation.key, notation.numeral_operand(), head)
            && args.is_empty()
        {
            return self.numeral(context, &numeral, expected, span);
        }
        let meanings = self.interpretations(&notation.key, expected.filter(|_| args.is_empty()));
        let run = |elab: &mut Self, meaning: &Interpretation| {
            let expansion = meaning.expand(&notation.args, head)?;
            let outer = elab.notation_binders.len();
            elab.notation_binders.extend(restricted_binders(notation));
            let typed = elab
                .in_place(None, |elab| elab.application(context, &expansion, args, expected, span));
            elab.notation_binders.truncate(outer);
            typed
        };
        match meanings.map_err(|error| error.at(head))? {
            (only, None) => run(self, only),
            (first, Some(second)) => {
                let notes = self.notes.as_ref().map_or(0, Vec::len);
                if let Some(typed) = self.attempt(|elab| run(elab, first))? {
                    return Ok(typed);
                }
                self.notes.iter_mut().for_each(|all| all.truncate(notes));
                run(self, second)
            }
        }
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
        if let ([(name, only)], Some(ty)) = (fields, expected)
            && let Some(class @ Reference::Constant(_)) = self.class_of(ty)
        {
            let method = self.resolve(&Default::default(), name)?.reference.ty();
            if !super::globals_in(&[&method]).contains(&class) {
                return Err(
                    Error::new(format!("{name} is not the field of this class.")).at(name.span)
                );
            }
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
