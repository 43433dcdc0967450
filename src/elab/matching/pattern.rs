//! Patterns, with their constructors resolved and their implicit arguments filled in.

use crate::elab::{Elab, Error, Family, Result, Typed, as_constructor, counted};
use crate::kernel::{Constructor, Inductive, Kind, Name, Reference, Term, builtins};
use crate::names::{Info, Meaning};
use crate::syntax::ast::{self, Ident, Implicitness, NotationArg, PatternHead, PatternKind, Span};
use num_bigint::BigUint;
use std::collections::BTreeSet;

/// A numeral is matched one successor at a time, so its match is as deep as it is large.
const LARGEST_NUMERAL: u32 = 5000;

/// Starts the hidden name of a pattern that has a cast.
const CAST: &str = "(cast)";

#[derive(Clone)]
pub(super) enum Pattern {
    Any,
    Named(Ident, Box<Pattern>),
    /// A constructor and its fields.
    Constructor(Constructor, Vec<Pattern>, Span),
    Numeral(u32, Span),
    Or(Vec<Pattern>),
}

impl Pattern {
    /// The pattern that matches exactly a term made of constructors.
    fn of_value(value: &Term, span: Span) -> Pattern {
        as_constructor(value).map_or(Pattern::Any, |(constructor, fields)| {
            let fields = fields.iter().map(|field| Pattern::of_value(field, span));
            Pattern::Constructor(constructor, fields.collect(), span)
        })
    }

    pub fn named(self, ident: &Ident) -> Pattern {
        if ident.is_anonymous() { self } else { Pattern::Named(ident.clone(), Box::new(self)) }
    }

    pub fn name(&self) -> Option<Name> {
        match self {
            Pattern::Named(ident, inner) if ident.name.starts_with(CAST) => inner.name(),
            Pattern::Named(ident, _) => Some(ident.name.clone()),
            _ => None,
        }
    }

    pub fn span(&self) -> Option<Span> {
        match self {
            Pattern::Constructor(_, _, span) | Pattern::Numeral(_, span) => Some(*span),
            _ => None,
        }
    }

    /// The type of the constructor that the pattern starts with.
    pub fn inductive(&self) -> Option<Inductive> {
        match (self, &builtins().nat) {
            (Pattern::Named(_, inner), _) => inner.inductive(),
            (Pattern::Constructor(constructor, ..), _) => Some(constructor.inductive().clone()),
            (Pattern::Numeral(..), Reference::Inductive(nat)) => Some(nat.clone()),
            (Pattern::Or(alternatives), _) => alternatives.iter().find_map(Pattern::inductive),
            _ => None,
        }
    }

    pub fn is_irrefutable(&self) -> bool {
        match self {
            Pattern::Any => true,
            Pattern::Named(_, inner) => inner.is_irrefutable(),
            Pattern::Constructor(constructor, fields, _) => {
                constructor.inductive().constructors().len() == 1
                    && fields.iter().all(Pattern::is_irrefutable)
            }
            Pattern::Numeral(..) | Pattern::Or(_) => false,
        }
    }

    /// The choices that the pattern offers, each with the names that it gives to the whole.
    pub fn alternatives(&self) -> Vec<(Vec<&Ident>, &Pattern)> {
        match self {
            Pattern::Named(ident, inner) => {
                let mut alternatives = inner.alternatives();
                alternatives.iter_mut().for_each(|(names, _)| names.push(ident));
                alternatives
            }
            Pattern::Or(choices) => choices.iter().flat_map(Pattern::alternatives).collect(),
            _ => vec![(Vec::new(), self)],
        }
    }

    /// The patterns for the fields, if one of [`Self::alternatives`] accepts this constructor.
    pub fn fields_under(&self, constructor: &Constructor) -> Option<Vec<Pattern>> {
        match self {
            Pattern::Constructor(own, fields, _) => {
                (own.index() == constructor.index()).then(|| fields.clone())
            }
            Pattern::Numeral(0, _) => (constructor.index() == 0).then(Vec::new),
            Pattern::Numeral(n, span) => {
                (constructor.index() == 1).then(|| vec![Pattern::Numeral(n - 1, *span)])
            }
            _ => Some(vec![Pattern::Any; constructor.fields()]),
        }
    }

    /// Adds the names that the pattern binds, each of which may occur once.
    fn bind(&self, bound: &mut BTreeSet<Name>) -> Result<()> {
        match self {
            Pattern::Named(ident, inner) if ident.name.starts_with(CAST) => inner.bind(bound),
            Pattern::Named(ident, _) if !bound.insert(ident.name.clone()) => Err(Error::new(
                format!("The variable {} is bound twice in this pattern.", ident.name),
            )
            .at(ident.span)),
            Pattern::Named(_, inner) => inner.bind(bound),
            Pattern::Constructor(_, fields, _) => {
                fields.iter().try_for_each(|field| field.bind(bound))
            }
            Pattern::Or(choices) => {
                let rows = choices.iter().map(std::slice::from_ref);
                check_same_names(rows)?;
                choices.iter().take(1).try_for_each(|choice| choice.bind(bound))
            }
            Pattern::Any | Pattern::Numeral(..) => Ok(()),
        }
    }
}

/// Alternatives share a body, in which a name must not be bound for one and free for another.
pub(super) fn check_same_names<'p>(rows: impl Iterator<Item = &'p [Pattern]>) -> Result<()> {
    let mut first = None;
    for row in rows {
        let mut bound = BTreeSet::new();
        row.iter().try_for_each(|pattern| pattern.bind(&mut bound))?;
        let first: &BTreeSet<_> = first.get_or_insert_with(|| bound.clone());
        if let Some(name) = first.symmetric_difference(&bound).next() {
            return Err(Error::new(format!("Only some of these alternatives bind `{name}`.")));
        }
    }
    Ok(())
}

/// A pattern's head, resolved, with the arguments written after it.
struct Application<'a> {
    info: Option<&'a Info>,
    explicit: bool,
    args: Vec<ast::Pattern>,
}

impl<'a> Elab<'a> {
    /// One row of patterns.
    pub(super) fn patterns(
        &mut self,
        row: &[ast::Pattern],
        values: &[Typed],
    ) -> Result<Vec<Pattern>> {
        row.iter()
            .zip(values)
            .map(|(pattern, value)| {
                self.in_place(None, |elab| elab.pattern(pattern, Some(&value.ty)))
            })
            .collect()
    }

    /// `ty` only serves to choose among the meanings of a notation.
    pub(super) fn pattern(&mut self, source: &ast::Pattern, ty: Option<&Term>) -> Result<Pattern> {
        self.tick()?;
        let span = source.span;
        if let Some(expansion) = self.expand_pattern(source, ty).map_err(|error| error.at(span))? {
            return self.pattern(&expansion, ty);
        }
        match &*source.kind {
            PatternKind::Wildcard | PatternKind::Notation(_) => Ok(Pattern::Any),
            PatternKind::Numeral(numeral) => {
                let (first, second) = self.numeral_scopes(numeral, ty)?;
                let literal = self.numeral_in(numeral, second.unwrap_or(&first));
                let literal = literal.map_err(|error| error.at(span))?.term;
                match literal.kind() {
                    Kind::Nat(value) => numeral_pattern(value, span),
                    _ => Ok(Pattern::of_value(&literal, span)),
                }
            }
            PatternKind::Text(text) => {
                let literal = self.text_literal(text, ty).map_err(|error| error.at(span))?;
                Ok(Pattern::of_value(&literal.term, span))
            }
            PatternKind::Or(choices) => Ok(Pattern::Or(
                choices.iter().map(|choice| self.pattern(choice, ty)).collect::<Result<_>>()?,
            )),
            PatternKind::As(inner, ident) => Ok(self.pattern(inner, ty)?.named(ident)),
            PatternKind::Cast(inner, written) => {
                let name = Ident::new(span, format!("{CAST}{}", self.pattern_casts.len()));
                self.pattern_casts.push((name.name.clone(), written.clone()));
                Ok(self.pattern(inner, ty)?.named(&name))
            }
            PatternKind::Scoped(inner, key) => self.in_scope(key, |elab| elab.pattern(inner, ty)),
            PatternKind::Record(fields) => {
                let (constructor, fields) = self.record_fields(fields)?;
                let fields = fields
                    .into_iter()
                    .map(|field| field.map_or(Ok(Pattern::Any), |field| self.pattern(field, None)));
                Ok(Pattern::Constructor(constructor, fields.collect::<Result<_>>()?, span))
            }
            PatternKind::App { head, explicit, args } => {
                let application = self.pattern_application(head, *explicit, args)?;
                let was_refused = |name: &str| {
                    name.starts_with(char::is_uppercase)
                        && matches!(self.globals.names().get(name), Some(Meaning::Refused))
                };
                match (application.info.map(|info| &info.reference), head) {
                    (Some(Reference::Constructor(constructor)), _) => {
                        self.constructor_pattern(constructor, &application, ty, span)
                    }
                    (None, PatternHead::Name(name))
                        if !args.is_empty() || was_refused(&name.text) =>
                    {
                        let text = self.globals.explain_unknown(&name.text, std::iter::empty());
                        Err(Error::new(text).at(name.span))
                    }
                    (_, PatternHead::Name(name))
                        if args.is_empty() && !name.is_qualified() && !explicit =>
                    {
                        Ok(Pattern::Any.named(&Ident::new(name.span, name.text.clone())))
                    }
                    (_, PatternHead::Name(name)) => {
                        Err(Error::new(format!("`{name}` is not a constructor.")).at(name.span))
                    }
                    (_, PatternHead::Global(_)) => Err(Error::new(
                        "This notation is not made of constructors, so it is not a pattern. For \
                         `k + 1`, write `S k`.",
                    )
                    .at(span)),
                }
            }
        }
    }

    /// Expands the notation or the abbreviation at the head of a pattern.
    fn expand_pattern(
        &self,
        source: &ast::Pattern,
        ty: Option<&Term>,
    ) -> Result<Option<ast::Pattern>> {
        let (name, explicit, args) = match &*source.kind {
            PatternKind::Notation(notation) => {
                if let Some(it) =
                    self.negative(&notation.key, notation.numeral_operand(), source.span)
                {
                    return Ok(Some(ast::Pattern::new(source.span, PatternKind::Numeral(it))));
                }
                let (first, second) = self.interpretations(&notation.key, ty)?;
                let expansion = first.expand_pattern(&notation.args, source.span);
                return Ok(Some(match (second, ty) {
                    (Some(second), Some(ty))
                        if !expansion.as_ref().is_ok_and(|it| self.may_match(it, ty)) =>
                    {
                        second.expand_pattern(&notation.args, source.span)?
                    }
                    _ => expansion?,
                }));
            }
            PatternKind::App { head: PatternHead::Name(name), explicit, args } => {
                (name, *explicit, args)
            }
            _ => return Ok(None),
        };
        let Some(meaning) = self.globals.abbreviation(&name.text) else {
            return Ok(None);
        };
        let Some((taken, rest)) = args.split_at_checked(meaning.arity()) else {
            return Ok(None);
        };
        let taken: Vec<_> = taken.iter().cloned().map(NotationArg::Term).collect();
        let Ok(expansion) = meaning.expand_pattern(&taken, source.span) else {
            return Ok(None);
        };
        Ok(match &*expansion.kind {
            // An abbreviation of something else does not stop its name from being a variable.
            PatternKind::App { head: PatternHead::Global(key), .. }
                if matches!(self.info(*key)?.reference, Reference::Constant(_)) =>
            {
                None
            }
            PatternKind::App { head, explicit: own, args } => {
                let kind = PatternKind::App {
                    head: head.clone(),
                    explicit: explicit || *own,
                    args: [args, rest].concat(),
                };
                Some(ast::Pattern::new(source.span, kind))
            }
            _ => rest.is_empty().then_some(expansion),
        })
    }

    /// Whether an expansion starts with a constructor of this type.
    fn may_match(&self, expansion: &ast::Pattern, ty: &Term) -> bool {
        let Ok(Some(family)) = self.as_family(ty) else { return false };
        match &*expansion.kind {
            PatternKind::Scoped(inner, _) => self.may_match(inner, ty),
            PatternKind::Numeral(_) => Reference::Inductive(family.inductive) == builtins().nat,
            PatternKind::App { head: PatternHead::Global(key), .. } => {
                family.inductive.constructors().any(|it| Reference::Constructor(it).key() == *key)
            }
            _ => false,
        }
    }

    fn pattern_application(
        &self,
        head: &PatternHead,
        explicit: bool,
        args: &[ast::Pattern],
    ) -> Result<Application<'a>> {
        let info = match head {
            PatternHead::Name(name) => self.globals.resolve(&name.text),
            PatternHead::Global(key) => Some(self.info(*key)?),
        };
        Ok(Application { info, explicit, args: args.to_vec() })
    }

    fn constructor_pattern(
        &mut self,
        constructor: &Constructor,
        application: &Application,
        ty: Option<&Term>,
        span: Span,
    ) -> Result<Pattern> {
        let name = Reference::Constructor(constructor.clone()).name().clone();
        let omits_params = self.globals.flags().asymmetric_patterns && !application.explicit;
        let fields = if omits_params && application.args.len() == constructor.fields() {
            application.args.iter().map(Some).collect()
        } else {
            let arguments =
                application.after_params(constructor.inductive().params(), constructor.fields());
            arguments.map_err(|wanted| match wanted {
                Misfit::Count(count) => {
                    let count = if omits_params { constructor.fields() } else { count };
                    Error::new(format!(
                        "In a pattern, `{name}` takes {}, not {}.{}",
                        counted(count, "argument"),
                        application.args.len(),
                        application.advice(&name, count)
                    ))
                    .at(span)
                }
                Misfit::Parameter(at) => {
                    Error::new(format!("This is a parameter of {name}, so its pattern must be _."))
                        .at(at)
                }
            })?
        };
        let family = ty
            .map(|ty| self.as_family(ty))
            .transpose()?
            .flatten()
            .filter(|family| family.inductive == *constructor.inductive());
        let has_notation = |field: &&ast::Pattern| {
            !matches!(&*field.kind, PatternKind::App { args, .. } if args.is_empty())
                && !matches!(*field.kind, PatternKind::Wildcard)
        };
        let types = match family {
            Some(family) if fields.iter().flatten().any(has_notation) => {
                self.open_case(&family, constructor)?.fields
            }
            _ => Vec::new(),
        };
        let params = constructor.inductive().params();
        let head = Reference::Constructor(constructor.clone()).into();
        let scoped =
            if fields.iter().flatten().any(has_notation) { params + fields.len() } else { 0 };
        let scopes = self.argument_scopes(&head, scoped);
        let fields = fields.into_iter().enumerate().map(|(position, field)| match field {
            Some(field) => self
                .in_place(scopes.get(params + position).copied().flatten().cloned(), |elab| {
                    elab.pattern(field, types.get(position).map(|local| &local.binder.ty))
                }),
            None => Ok(Pattern::Any),
        });
        Ok(Pattern::Constructor(constructor.clone(), fields.collect::<Result<_>>()?, span))
    }

    /// What an `in` clause says of each index.
    pub(super) fn index_patterns(
        &self,
        clause: Option<&ast::Pattern>,
        family: &Family,
    ) -> Result<Vec<Option<ast::Pattern>>> {
        let Some(clause) = clause else {
            return Ok(vec![None; family.indices.len()]);
        };
        self.tick()?;
        if let Some(expansion) =
            self.expand_pattern(clause, Some(&crate::kernel::Sort::Prop.into()))?
        {
            return self.index_patterns(Some(&expansion), family);
        }
        let own = Reference::Inductive(family.inductive.clone());
        let wrong = |reason: &str| {
            Error::new("This `in` clause must be ")
                .term(&own.clone().into())
                .text(reason)
                .at(clause.span)
        };
        let application = match &*clause.kind {
            PatternKind::App { head, explicit, args } => {
                self.pattern_application(head, *explicit, args)?
            }
            PatternKind::Scoped(inner, _) => return self.index_patterns(Some(inner), family),
            _ => return Err(wrong(" applied to patterns.")),
        };
        if application.info.is_none_or(|info| info.reference != own) {
            return Err(wrong(", the type of what is matched."));
        }
        match application.after_params(family.params.len(), family.indices.len()) {
            Ok(indices) => Ok(indices.into_iter().map(Option::<&_>::cloned).collect()),
            Err(Misfit::Count(count)) => {
                Err(wrong(&format!(" with {}.", counted(count, "argument"))))
            }
            Err(Misfit::Parameter(_)) => Err(wrong(" with _ for each parameter.")),
        }
    }
}

enum Misfit {
    /// How many arguments should have been written.
    Count(usize),
    Parameter(Span),
}

impl Application<'_> {
    fn advice(&self, name: &str, wanted: usize) -> String {
        let has_implicits =
            !self.explicit && self.info.is_some_and(|info| !info.implicits.is_empty());
        let has_params = matches!(
            self.info.map(|info| &info.reference),
            Some(Reference::Constructor(it)) if it.inductive().params() > 0
        );
        match (self.args.len() < wanted, has_implicits) {
            (true, false) if has_params => "\nParameters count too, each as `_`.".into(),
            (false, true) => format!(
                "\nIts implicit arguments are left out. To name them, write `@{name}` with all."
            ),
            _ => String::new(),
        }
    }

    /// The `count` arguments that follow the parameters; `None` for one that is implicit.
    fn after_params(
        &self,
        params: usize,
        count: usize,
    ) -> std::result::Result<Vec<Option<&ast::Pattern>>, Misfit> {
        let params =
            params.saturating_sub(self.info.map_or(0, |info| info.section_arguments.len()));
        let implicits =
            self.info.filter(|_| !self.explicit).map(|info| info.implicits_for(self.args.len()));
        let is_implicit = |position: &usize| {
            implicits
                .and_then(|all| all.get(*position))
                .is_some_and(|parameter| parameter.implicitness != Implicitness::Explicit)
        };
        let wanted = (0..params + count).filter(|position| !is_implicit(position)).count();
        if wanted != self.args.len() {
            return Err(Misfit::Count(wanted));
        }
        let mut written = self.args.iter();
        let mut all: Vec<_> = (0..params + count)
            .map(|position| if is_implicit(&position) { None } else { written.next() })
            .collect();
        let rest = all.split_off(params);
        match all.into_iter().flatten().find(|param| !matches!(*param.kind, PatternKind::Wildcard))
        {
            Some(param) => Err(Misfit::Parameter(param.span)),
            None => Ok(rest),
        }
    }
}

fn numeral_pattern(value: &BigUint, span: Span) -> Result<Pattern> {
    match u32::try_from(value) {
        Ok(small) if small <= LARGEST_NUMERAL => Ok(Pattern::Numeral(small, span)),
        _ => Err(Error::new(format!(
            "A numeral in a pattern can be at most {LARGEST_NUMERAL}. Compare with Nat.eqb \
             instead."
        ))
        .at(span)),
    }
}
