//! `Record`: a type with one constructor, and a projection for each field.

use super::inductive::{Draft, DraftConstructor, parameters};
use super::proof::open_binders;
use super::scheme::initial;
use super::sections::expand_lets;
use crate::command::Severity;
use crate::command::state::run::{Result, Run};
use crate::elab::{self, Context, Elab, as_local, declared_implicits, fact, terms_of, variable};
use crate::kernel::{Binder, Body, Inductive, Kind, Local, Match, Reference, Term};
use crate::names::{Parameter, Role};
use crate::syntax::ScopeClass;
use crate::syntax::ast::{Field, Ident, Implicitness, Record};
use std::sync::Arc;

/// The variables of a record's declaration, with no holes in their types.
struct Layout {
    params: Vec<Arc<Local>>,
    /// A field with a value is not stored.
    fields: Vec<Arc<Local>>,
}

fn elaborate_record(
    elab: &mut Elab,
    context: &Context,
    source: &Record,
    constructor: &Ident,
) -> elab::Result<(Draft, usize)> {
    let params = parameters(elab, context, &source.parameters)?;
    let mut draft =
        Draft::new(elab, &params, &source.name, &source.parameters, source.sort.as_ref())?;
    let (mut inner, mut fields) = (params.context.clone(), Vec::new());
    inner = inner
        .push_with_implicits(&draft.local, elab.implicits(&draft.arity, draft.marked.clone())?);
    for field in &source.fields {
        let definition = elab.definition(&inner, &[], Some(&field.ty), field.value.as_ref())?;
        if !source.recursive && elab.mentions(&definition.ty, std::slice::from_ref(&draft.local)) {
            return Err(elab::Error::new(
                "A `Record` cannot be recursive. Write `Inductive`, with the same fields.",
            )
            .at(field.ty.span));
        }
        let implicits = elab.implicits(&definition.ty, definition.parameters)?;
        let binder = Binder {
            name: field.name.name.clone(),
            restricted: field.restricted,
            ty: definition.ty,
        };
        let local = Local::new(binder, definition.body);
        inner = inner.push_with_implicits(&local, implicits);
        fields.push(local);
    }
    let result = Term::from(&draft.local).app(terms_of(&params.locals));
    let ty = elab.pi(&[&params.locals[..], &fields].concat(), &result);
    draft.constructors.push(DraftConstructor { name: constructor.clone(), ty, marked: Vec::new() });
    draft.finish(elab)?;
    Ok((draft, params.locals.len()))
}

/// Builds the projections one by one.
struct Projector<'a> {
    layout: &'a Layout,
    inductive: &'a Inductive,
    record: Arc<Local>,
    /// For each earlier field, its projection of `record`.
    projected: Vec<Term>,
}

impl Projector<'_> {
    fn stored(&self) -> impl Iterator<Item = &Arc<Local>> {
        self.layout.fields.iter().filter(|field| field.value.is_none())
    }

    /// The type and the body of the next field's projection.
    fn projection(&self, elab: &mut Elab, context: &Context) -> elab::Result<(Term, Term)> {
        let (earlier, rest) = self.layout.fields.split_at(self.projected.len());
        let field = &rest[0];
        let arguments = [&self.layout.params[..], std::slice::from_ref(&self.record)].concat();
        let (context, facts) = (context.extend(&arguments), self.facts(elab));
        let mut projected = |term: &Term, ty: Option<&Term>| -> elab::Result<Term> {
            let term = elab.replace(term, earlier, &self.projected);
            let stands = facts.is_empty() || elab.is_well_typed(&context, &term, ty)?;
            Ok(if stands { term } else { elab.lambda(&facts, &term) })
        };
        let ty = projected(&field.binder.ty, None)?;
        let body = match &field.value {
            Some(value) => projected(value, Some(&ty))?,
            None => Term::new(Kind::Match(Box::new(Match {
                inductive: self.inductive.clone(),
                scrutinee: (&self.record).into(),
                motive: elab.lambda(std::slice::from_ref(&self.record), &ty),
                branches: vec![self.selector(elab, field)],
            }))),
        };
        Ok((elab.pi(&arguments, &ty), elab.lambda(&arguments, &body)))
    }

    /// What the earlier restricted fields say of `record`, on which a later field may rest.
    fn facts(&self, elab: &Elab) -> Vec<Arc<Local>> {
        let earlier = &self.layout.fields[..self.projected.len()];
        let pairs =
            earlier.iter().zip(&self.projected).filter(|(field, _)| field.binder.restricted);
        let facts = pairs.filter(|(_, proof)| as_local(proof).is_none()).map(|(field, proof)| {
            let statement = elab.replace(&field.binder.ty, earlier, &self.projected);
            fact(field.binder.name.clone(), statement, proof.clone())
        });
        facts.collect()
    }

    /// `fun fields => field`
    fn selector(&self, elab: &Elab, field: &Arc<Local>) -> Term {
        let fields = &self.layout.fields;
        expand_lets(&elab.lambda(fields, &field.into()), fields.len())
    }
}

impl Run<'_> {
    pub fn record(&mut self, source: &Record) -> Result<()> {
        let default = || Ident::new(source.name.span, format!("Build_{}", source.name.name));
        let constructor = source.constructor.clone().unwrap_or_else(default);
        let fields =
            source.fields.iter().map(|field| &field.name).filter(|name| !name.is_anonymous());
        self.check_distinct([&source.name, &constructor].into_iter().chain(fields))?;
        let (draft, params) = self.elaborate(|elab, state| {
            elaborate_record(elab, &state.context, source, &constructor)
        })?;
        let drafts = [draft];
        let (checked, block) = self.declare_block(params, &drafts, Role::Record)?;
        for inductive in &block {
            if source.is_class {
                self.declare_class(&checked.reference);
            }
            let head = Term::from(Reference::Inductive(inductive.clone()));
            let head = head.app(checked.closure.arguments());
            let (own, ty) = (std::slice::from_ref(&drafts[0].local), &drafts[0].constructors[0].ty);
            let ty =
                self.elaborate(|elab, _| Ok(elab.replace(ty, own, std::slice::from_ref(&head))))?;
            let (mut variables, _) = open_binders(&ty, usize::MAX);
            let layout = Layout { fields: variables.split_off(params), params: variables };
            let ty = head.app(terms_of(&layout.params));
            let record = variable(initial(&ty), ty);
            self.projections(
                source,
                Projector { layout: &layout, inductive, record, projected: Vec::new() },
            )?;
            if source.recursive || self.state.globals().flags().nonrecursive_elimination_schemes {
                self.default_schemes(&checked, inductive, &drafts[0])?;
            }
        }
        Ok(())
    }

    /// A field that has no projection only gives a warning, as in Coq.
    fn projections(&mut self, source: &Record, mut projector: Projector) -> Result<()> {
        for (field, local) in source.fields.iter().zip(&projector.layout.fields) {
            let attempt =
                (!field.name.is_anonymous()).then(|| self.projection(source, field, &projector));
            let projected = match attempt {
                Some(Ok(function)) => function
                    .app(terms_of(&projector.layout.params))
                    .app([(&projector.record).into()]),
                Some(Err(failure)) if failure.undecided => return Err(failure),
                Some(Err(failure)) => {
                    let text = format!(
                        "The field `{}` has no projection. {}",
                        field.name.name, failure.text
                    );
                    self.say(field.name.span, Severity::Warning, text);
                    local.into()
                }
                None => local.into(),
            };
            projector.projected.push(projected);
        }
        Ok(())
    }

    fn projection(
        &mut self,
        source: &Record,
        field: &Field,
        projector: &Projector,
    ) -> Result<Term> {
        let own = &projector.layout.fields[projector.projected.len()];
        let (ty, body) = self.elaborate(|elab, state| {
            let (ty, body) = projector.projection(elab, &state.context)?;
            match elab.mentions(&body, &projector.layout.fields) {
                true => Err(elab::Error::new("It depends on a field that has none.")),
                false => Ok((ty, body)),
            }
        })?;
        let checked = self.check_constant(&field.name.name, &ty, &Body::Transparent(body), &[])?;
        let mut info = self.describe(&checked, checked.reference.clone(), &field.name, Role::Field);
        let position = projector.stored().position(|stored| stored.id() == own.id());
        info.projection = projector.inductive.constructors().next().zip(position);

        let mut marked = declared_implicits(&source.parameters, None);
        marked.push(Parameter {
            name: projector.record.binder.name.clone(),
            implicitness: Implicitness::Explicit,
        });
        if source.is_class {
            marked.iter_mut().for_each(|parameter| parameter.implicitness = Implicitness::Maximal);
        }
        marked.extend(declared_implicits(&[], Some(&field.ty)));
        let info = self.name(&checked, info, &field.name, marked)?;
        if field.coercion && source.is_class {
            self.declare_instance(&info, field.priority)?;
        } else if field.coercion {
            self.declare_coercion(
                &info,
                Some(ScopeClass::Global(Reference::Inductive(projector.inductive.clone()).key())),
            )
            .map(drop)?;
        }
        Ok(info.term())
    }
}
