//! Names and applications, with their implicit arguments.

use super::{Context, Elab, Error, NoteKind, Origin, Result, Typed, as_local, has_var, variable};
use crate::kernel::{Kind, Name, Reference, Sort, Term};
use crate::names::{Implicits, Info};
use crate::syntax::ast::{self, Argument, Expr, ExprKind, Implicitness, QualifiedName, Span};

/// Where one argument comes from.
enum Slot<'e> {
    Given(&'e Expr),
    Implicit,
}

impl<'a> Elab<'a> {
    /// Elaborates `head` applied to `args`, of which there may be none.
    pub(super) fn application(
        &mut self,
        context: &Context,
        head: &Expr,
        args: &[Argument],
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        self.tick()?;
        let positional = args.iter().filter(|arg| arg.name.is_none()).count();
        let (term, implicits) = match &*head.kind {
            ExprKind::App(inner, first) if args.is_empty() => {
                return self.application(context, inner, first, expected, span);
            }
            ExprKind::App(inner, first) => {
                return self.application(context, inner, &[first, args].concat(), expected, span);
            }
            ExprKind::Notation(notation) => {
                return self.notation(context, (notation, head.span), args, expected, span);
            }
            ExprKind::Name { name, explicit } => match context.lookup(&name.text) {
                Some(entry) => {
                    self.pattern.iter_mut().for_each(|parts| parts.uses_context = true);
                    (entry.term.clone(), (!explicit).then(|| entry.implicits.clone()))
                }
                None => match self.expand_abbreviation(name, *explicit, args)? {
                    Some((expansion, rest)) => {
                        return self.in_place(None, |elab| {
                            elab.application(context, &expansion, rest, expected, span)
                        });
                    }
                    None => global_head(self.resolve(context, name)?, *explicit, positional),
                },
            },
            ExprKind::Global(key, explicit) => global_head(self.info(*key)?, *explicit, positional),
            _ if args.is_empty() => return self.elaborate(context, head, expected),
            _ => {
                let function = self.applied_head(context, head, args, expected)?;
                return self.settling(|elab| {
                    elab.apply(context, function, &Implicits::default(), args, expected, span)
                });
            }
        };
        let function = Typed { ty: self.type_of(&term)?, term };
        if matches!(*head.kind, ExprKind::Name { .. }) {
            self.note(head.span, context, || NoteKind::Name(function.clone()));
        }
        self.settling(|elab| {
            elab.apply(context, function, &implicits.unwrap_or_default(), args, expected, span)
        })
    }

    /// In `match .. end v`, the type of `v` and the expected type say what the match returns.
    fn applied_head(
        &mut self,
        context: &Context,
        head: &Expr,
        args: &[Argument],
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let variable = |arg: &Argument| match &*arg.value.kind {
            ExprKind::Name { name, .. } => as_local(&context.lookup(&name.text)?.term)
                .filter(|local| local.value.is_none())
                .cloned(),
            _ => None,
        };
        let lacks_type = matches!(
            &*head.kind,
            ExprKind::Match(ast::Match { return_type: None, .. })
                | ExprKind::If { return_type: None, .. }
        );
        if let (true, Some(expected), Some(locals)) =
            (lacks_type, expected, args.iter().map(variable).collect::<Option<Vec<_>>>())
            && !self.fill(expected).has_meta()
        {
            let ty = self.pi(&locals, expected);
            let snapshot = self.metas.snapshot();
            return match self.check(context, head, &ty) {
                Ok(term) => Ok(Typed { term, ty }),
                Err(error) if error.is_undecided() || !self.retries.take_second_chance() => {
                    Err(error)
                }
                Err(error) => {
                    self.metas.rollback(snapshot);
                    self.attempt(|elab| elab.infer(context, head))?.ok_or(error)
                }
            };
        }
        self.infer(context, head)
    }

    /// The global that a name stands for.
    pub fn resolve(&self, context: &Context, name: &QualifiedName) -> Result<&'a Info> {
        self.globals.resolve(&name.text).ok_or_else(|| {
            let locals = context.entries().filter_map(|entry| entry.name.as_deref());
            let text = match name.text.split_once('.') {
                Some((record, field)) if context.lookup(record).is_some() => format!(
                    "`{record}` is a variable, not a module. For a field, write \
                     `{record}.({field})`."
                ),
                _ => self.globals.explain_unknown(&name.text, locals),
            };
            Error::new(text).at(name.span)
        })
    }

    pub(super) fn info(&self, key: u64) -> Result<&'a Info> {
        self.globals
            .info(key)
            .ok_or_else(|| Error::new("This notation names something that is no longer in scope."))
    }

    fn apply(
        &mut self,
        context: &Context,
        function: Typed,
        implicits: &Implicits,
        args: &[Argument],
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        let slots = arrange(implicits, args)?;
        let hints = match expected {
            Some(expected) if self.pattern.is_none() && slots.iter().any(Slot::is_inferred) => {
                self.hints(&function.ty, slots.len(), expected)?
            }
            _ => Vec::new(),
        };
        // `ty` lies under one binder for each of `values`, which are substituted only where needed.
        let (Typed { term: mut head, mut ty }, mut values) = (function, Vec::new());
        let scoped = slots.iter().rposition(Slot::may_use_scope).map_or(0, |last| last + 1);
        let scopes = self.argument_scopes(&head, scoped);
        let mut deferred = Vec::new();
        for (position, slot) in slots.iter().enumerate() {
            if !matches!(ty.kind(), Kind::Pi(..)) {
                let partial = Typed {
                    ty: ty.instantiate(&values),
                    term: head.app(std::mem::take(&mut values)),
                };
                Typed { term: head, ty } = self.as_function(context, partial, slot)?;
            }
            let Kind::Pi(binder, body) = ty.kind() else {
                break;
            };
            let scope = scopes.get(position).copied().flatten().cloned();
            let binder = binder.with_type(binder.ty.instantiate(&values));
            let hint = hints.get(position).and_then(Option::as_ref).filter(|_| slot.is_inferred());
            let value = match (hint, slot) {
                (Some(hint), _) if self.hint_fits(context, hint, &binder.ty)? => hint.clone(),
                (_, Slot::Given(expr))
                    if needs_its_type(expr)
                        && !binder.restricted
                        && !has_var(body, 0)
                        && self.fill(&binder.ty).has_meta() =>
                {
                    let hole = self.new_meta(context, binder.ty.clone(), Origin::Hole(expr.span));
                    deferred.push((hole.clone(), *expr, scope));
                    hole
                }
                (_, Slot::Given(expr)) => {
                    self.in_place(scope, |elab| elab.check(context, expr, &binder.ty))?
                }
                (_, Slot::Implicit) => {
                    let origin = Origin::Implicit {
                        span,
                        name: binder.name.clone(),
                        function: head.clone(),
                    };
                    self.new_meta(context, binder.ty.clone(), origin)
                }
            };
            match value.kind() {
                _ if self.pattern.is_some() => {}
                Kind::Meta(id, _) if binder.restricted => self.restrict_hole(*id),
                Kind::Meta(id, _) if slot.is_inferred() && self.class_of(&binder.ty).is_some() => {
                    self.instance_holes.push(*id)
                }
                _ => {}
            }
            values.push(value);
            self.check_restriction(context, &binder)
                .map_err(|error| error.at(slot.span().unwrap_or(span)))?;
            ty = body.clone();
        }
        for value in &mut values {
            *value = self.metas.solution_of(value).unwrap_or_else(|| value.clone());
        }
        let (ty, term) = (ty.instantiate(&values), head.app(values));
        if as_local(term.spine().0).is_some_and(|local| self.is_recursive(local)) {
            self.recursive_calls.push((span, term.clone()));
        }
        let ty = match (term.spine(), ty.kind()) {
            ((head, [_, ..]), Kind::Sort(Sort::Type(_)))
                if matches!(head.kind(), Kind::Global(Reference::Inductive(_))) =>
            {
                self.type_of(&term)?
            }
            _ => ty,
        };
        let typed = Typed { term, ty };
        if deferred.is_empty() {
            return self.conform(context, typed, expected, span);
        }
        if let Some(expected) = expected {
            self.fits(context, &typed.term, &typed.ty, expected, span)?;
        }
        self.retry()?;
        for (hole, expr, scope) in deferred {
            let ty = self.type_of(&hole)?;
            let value = self.in_place(scope, |elab| elab.check(context, expr, &ty))?;
            if let Kind::Meta(id, _) = hole.kind() {
                self.metas.assign(*id, value);
            }
        }
        self.conform(context, Typed { term: self.fill(&typed.term), ty: typed.ty }, expected, span)
    }

    /// The scopes of the first arguments. As in Coq, a variable bound in a term gives none.
    pub(super) fn argument_scopes(&self, function: &Term, count: usize) -> Vec<Option<&'a Name>> {
        let (globals, (head, given)) = (self.globals, function.spine());
        let (info, ty) = match head.kind() {
            _ if count == 0 => return Vec::new(),
            Kind::Global(global) => (globals.info(global.key()), global.ty()),
            Kind::Local(local)
                if self.is_recursive(local)
                    || self.declared.contains(&local.id())
                    || globals.is_section_variable(local.id()) =>
            {
                (None, self.fill(&local.binder.ty))
            }
            _ => return Vec::new(),
        };
        let (mut scopes, mut rest) = (Vec::new(), &ty);
        for position in 0..given.len() + count {
            let Kind::Pi(binder, body) = rest.kind() else { break };
            if position >= given.len() {
                scopes.push(globals.argument_scope(info, position, &binder.ty));
            }
            rest = body;
        }
        scopes
    }

    /// Brings the type of a term that is about to be applied into the form of a product.
    fn as_function(
        &mut self,
        context: &Context,
        function: Typed,
        argument: &Slot,
    ) -> Result<Typed> {
        let ty = self.whnf(&function.ty)?;
        match ty.spine().0.kind() {
            Kind::Pi(..) => return Ok(Typed { ty, ..function }),
            Kind::Meta(..) => {
                let domain = self.new_type_meta(context, Origin::Internal);
                let argument = variable("x", domain);
                let result = self.new_type_meta(&context.push_hidden(&argument), Origin::Internal);
                let arrow = self.pi(&[argument], &result);
                if self.unify(context, &ty, &arrow)? {
                    return Ok(Typed { ty: arrow, ..function });
                }
            }
            _ => {}
        }
        if let Some(coerced) = self.coerce_to_function(context, &function)? {
            return Ok(Typed { ty: self.whnf(&coerced.ty)?, ..coerced });
        }
        if let Slot::Given(expr) = argument
            && let ExprKind::Name { name, .. } = &*expr.kind
            && crate::syntax::starts_command(&name.text)
            && context.lookup(&name.text).is_none()
        {
            self.resolve(context, name)?;
        }
        let error = Error::new("The term ").term(&self.fill(&function.term)).text(" has type ");
        let error = error
            .term(&self.fill(&function.ty))
            .text(", which is not a function type, so it cannot take this argument.");
        let info = match function.term.spine().0.kind() {
            Kind::Global(head) => self.globals.info(head.key()),
            _ => None,
        };
        let implicit = info.iter().flat_map(|info| info.implicits.iter());
        let implicit =
            implicit.filter(|parameter| parameter.implicitness != Implicitness::Explicit);
        let names: Vec<_> = implicit.map(|parameter| format!("`{}`", parameter.name)).collect();
        let error = match names.is_empty() {
            true => error,
            false => error.text(format!(
                "\nThese arguments are implicit, and are not written: {}.",
                names.join(", ")
            )),
        };
        Err(Error { span: argument.span(), ..error })
    }
}

impl Slot<'_> {
    fn is_inferred(&self) -> bool {
        match self {
            Slot::Given(expr) => matches!(*expr.kind, ExprKind::Hole),
            Slot::Implicit => true,
        }
    }

    /// A name or an application gives scopes of its own to all that is in it.
    fn may_use_scope(&self) -> bool {
        use ExprKind::{App, Global, Hole, Name};
        let Slot::Given(expr) = self else { return false };
        match &*expr.kind {
            App(head, _) => !matches!(*head.kind, Name { .. } | Global(..)),
            kind => !matches!(kind, Name { .. } | Global(..) | Hole),
        }
    }

    fn span(&self) -> Option<Span> {
        match self {
            Slot::Given(expr) => Some(expr.span),
            Slot::Implicit => None,
        }
    }
}

/// A match would give the type of its first branch to all, so it waits for the other arguments.
fn needs_its_type(expr: &Expr) -> bool {
    match &*expr.kind {
        ExprKind::Match(_) | ExprKind::If { .. } | ExprKind::LetTuple { .. } => true,
        ExprKind::Fun(binders, body) => {
            binders.iter().any(|binder| matches!(binder, ast::Binder::Pattern(_)))
                || needs_its_type(body)
        }
        _ => false,
    }
}

fn global_head(info: &Info, explicit: bool, positional: usize) -> (Term, Option<Implicits>) {
    (info.term(), (!explicit).then(|| info.implicits_for(positional).clone()))
}

/// Interleaves the arguments given with the implicit ones.
fn arrange<'e>(implicits: &Implicits, args: &'e [Argument]) -> Result<Vec<Slot<'e>>> {
    let (mut named, positional): (Vec<_>, Vec<_>) = args.iter().partition(|arg| arg.name.is_some());
    let mut positional = positional.into_iter().map(|arg| Slot::Given(&arg.value)).peekable();
    let mut slots = Vec::with_capacity(implicits.len().max(args.len()));
    for parameter in implicits.iter() {
        let by_name = named
            .iter()
            .position(|arg| arg.name.as_ref().is_some_and(|ident| ident.name == parameter.name));
        let more_follow = positional.peek().is_some() || !named.is_empty();
        slots.push(match (by_name, parameter.implicitness) {
            (Some(position), _) => Slot::Given(&named.remove(position).value),
            (None, Implicitness::Explicit) => match positional.next() {
                Some(slot) => slot,
                None => break,
            },
            (None, Implicitness::NonMaximal) if !more_follow => break,
            (None, _) => Slot::Implicit,
        });
    }
    if let Some(ident) = named.first().and_then(|arg| arg.name.as_ref()) {
        let message = format!("There is no implicit argument named {} at this point.", ident.name);
        return Err(Error::new(message).at(ident.span));
    }
    slots.extend(positional);
    Ok(slots)
}
