//! `Inductive` and `Variant`.

use super::declare::Checked;
use super::sections::Closure;
use crate::command::state::run::{Result, Run};
use crate::elab::{
    self, Context, Elab, Error, Telescope, as_local, declared_implicits, find_subterm, meta_term,
    terms_of, variable,
};
use crate::kernel::{Declaration, Inductive, InductiveEntry, Kind, Local, Reference, Sort, Term};
use crate::names::{Parameter, Role};
use crate::syntax::ast::{self, Binder, Expr, Ident, InductiveType, NotationDeclaration};
use std::sync::Arc;

/// An elaborated type of a block, with no holes.
pub struct Draft {
    pub name: Ident,
    /// Stands for the type in the constructors.
    pub local: Arc<Local>,
    pub arity: Term,
    pub marked: Vec<Parameter>,
    /// Whether `Prop` was written, as opposed to inferred.
    pub is_proposition: bool,
    pub constructors: Vec<DraftConstructor>,
}

pub struct DraftConstructor {
    pub name: Ident,
    pub ty: Term,
    pub marked: Vec<Parameter>,
}

/// Elaborates the parameters of a block or a record.
pub fn parameters(
    elab: &mut Elab,
    context: &Context,
    binders: &[Binder],
) -> elab::Result<Telescope> {
    if let Some(binder) = binders.iter().find(|binder| matches!(binder, Binder::Let { .. })) {
        let text = "`ccic` does not support a parameter with a value.";
        return Err(Error::new(text).at(binder.span()));
    }
    elab.binders(context, binders)
}

impl Draft {
    /// A type with no constructors yet. Its arity may still hold holes.
    pub fn new(
        elab: &mut Elab,
        params: &Telescope,
        name: &Ident,
        binders: &[Binder],
        written: Option<&Expr>,
    ) -> elab::Result<Draft> {
        let own = match written {
            Some(arity) => elab.check_type(&params.context, arity)?,
            None => Sort::fresh_type().into(),
        };
        let (_, sort) = elab.open_products(&own, usize::MAX)?;
        let sort = elab.whnf(&sort)?;
        if let Kind::Meta(..) = sort.kind() {
            elab.unify(&params.context, &sort, &Sort::fresh_type().into())?;
        }
        let arity = elab.pi(&params.locals, &own);
        let local = variable(name.name.clone(), arity.clone());
        elab.declared.push(local.id());
        Ok(Draft {
            name: name.clone(),
            local,
            arity,
            marked: declared_implicits(binders, written),
            is_proposition: matches!(sort.kind(), Kind::Sort(Sort::Prop)),
            constructors: Vec::new(),
        })
    }

    pub fn finish(&mut self, elab: &mut Elab) -> elab::Result<()> {
        for constructor in &mut self.constructors {
            constructor.ty = elab.finish(&constructor.ty)?;
        }
        self.arity = elab.finish(&self.arity)?;
        Ok(())
    }
}

fn elaborate_block(
    elab: &mut Elab,
    context: &Context,
    types: &[InductiveType],
) -> elab::Result<(usize, Vec<Draft>)> {
    let binders = &types[0].parameters;
    let params = parameters(elab, context, binders)?;
    let (mut drafts, mut inner) = (Vec::new(), params.context.clone());
    for source in types {
        if !drafts.is_empty() {
            check_same_parameters(elab, context, &params, source)?;
        }
        let draft = Draft::new(elab, &params, &source.name, binders, source.arity.as_ref())?;
        let implicits = elab.implicits(&draft.arity, draft.marked.clone())?;
        inner = inner.push_with_implicits(&draft.local, implicits);
        drafts.push(draft);
    }
    let locals: Vec<_> = drafts.iter().map(|draft| draft.local.clone()).collect();
    for (source, draft) in types.iter().zip(&mut drafts) {
        for constructor in &source.constructors {
            let ty = constructor_type(elab, &inner, &params, &draft.local, constructor)?;
            default_parameters(elab, &ty, &locals, &params)?;
            let mut marked = declared_implicits(binders, None);
            marked.extend(declared_implicits(&constructor.binders, constructor.ty.as_ref()));
            let (name, ty) = (constructor.name.clone(), elab.pi(&params.locals, &ty));
            draft.constructors.push(DraftConstructor { name, ty, marked });
        }
    }
    drafts.iter_mut().try_for_each(|draft| draft.finish(elab))?;
    Ok((params.locals.len(), drafts))
}

fn check_same_parameters(
    elab: &mut Elab,
    context: &Context,
    first: &Telescope,
    source: &InductiveType,
) -> elab::Result<()> {
    let own = parameters(elab, context, &source.parameters)?;
    let names = |params: &Telescope| -> Vec<_> {
        params.locals.iter().map(|local| local.binder.name.clone()).collect()
    };
    let [left, right] = [first, &own].map(|params| elab.pi(&params.locals, &Sort::Prop.into()));
    if names(first) == names(&own) && elab.unify(context, &left, &right)? {
        return Ok(());
    }
    Err(Error::new("Mutually inductive types must have the same parameters.").at(source.name.span))
}

fn constructor_type(
    elab: &mut Elab,
    context: &Context,
    params: &Telescope,
    own: &Arc<Local>,
    source: &ast::Constructor,
) -> elab::Result<Term> {
    let fields = elab.binders(context, &source.binders)?;
    let result = match &source.ty {
        Some(ty) => elab.check_type(&fields.context, ty)?,
        None => Term::from(own).app(terms_of(&params.locals)),
    };
    Ok(elab.pi(&fields.locals, &result))
}

/// A parameter that is left to be inferred, in a use of one of the block's types, is passed on.
fn default_parameters(
    elab: &mut Elab,
    ty: &Term,
    types: &[Arc<Local>],
    params: &Telescope,
) -> elab::Result<()> {
    let mut holes = Vec::new();
    find_subterm(&elab.fill(ty), &mut |term| {
        let (head, args) = term.spine();
        if as_local(head).is_some_and(|head| types.iter().any(|ty| ty.id() == head.id())) {
            for (arg, param) in args.iter().zip(&params.locals) {
                if let Kind::Meta(id, _) = arg.kind() {
                    holes.push((*id, Term::from(param)));
                }
            }
        }
        (!term.has_meta()).then_some(false)
    });
    for (id, param) in holes {
        let context = elab.metas.get(id).context.clone();
        elab.unify(&context, &meta_term(id), &param)?;
    }
    Ok(())
}

/// The block, with the section variables as its first parameters.
fn closed_block(elab: &Elab, closure: &Closure, params: usize, drafts: &[Draft]) -> Declaration {
    let locals: Vec<_> = drafts.iter().map(|draft| draft.local.clone()).collect();
    let arguments = closure.arguments();
    let applied: Vec<_> = locals.iter().map(|ty| Term::from(ty).app(arguments.clone())).collect();
    let closed = |constructor: &DraftConstructor| {
        let ty = match arguments.is_empty() {
            true => constructor.ty.clone(),
            false => elab.replace(&constructor.ty, &locals, &applied),
        };
        (constructor.name.name.clone(), elab.close(&locals, &closure.pi(elab, &ty)))
    };
    let entry = |draft: &Draft| InductiveEntry {
        name: draft.name.name.clone(),
        arity: closure.pi(elab, &draft.arity),
        constructors: draft.constructors.iter().map(closed).collect(),
    };
    Declaration::Inductive {
        params: arguments.len() + params,
        types: drafts.iter().map(entry).collect(),
    }
}

impl Run<'_> {
    pub fn inductive(
        &mut self,
        types: &[InductiveType],
        notations: &[NotationDeclaration],
        recursive: bool,
    ) -> Result<()> {
        let names: Vec<_> = types.iter().map(|ty| &ty.name).collect();
        let constructors = || types.iter().flat_map(|ty| &ty.constructors);
        self.check_distinct(names.iter().copied().chain(constructors().map(|c| &c.name)))?;
        let (params, drafts) = self.with_notations(notations, &names, |run| {
            run.elaborate(|elab, state| {
                let block = elaborate_block(elab, &state.context, types)?;
                if !recursive {
                    check_not_recursive(elab, &block.1)?;
                }
                Ok(block)
            })
        })?;
        let (checked, block) = self.declare_block(params, &drafts, Role::Inductive)?;
        let flags = self.state.globals().flags();
        if flags.elimination_schemes && (recursive || flags.nonrecursive_elimination_schemes) {
            for (inductive, draft) in block.iter().zip(&drafts) {
                self.default_schemes(&checked, inductive, draft)?;
            }
        }
        for constructor in constructors().filter(|constructor| constructor.coercion) {
            let info = self.global(&constructor.name.clone().into())?;
            self.declare_coercion(&info, None)?;
        }
        notations.iter().try_for_each(|notation| self.notation(notation))
    }

    /// Checks a block, and names its types and constructors.
    pub fn declare_block(
        &mut self,
        params: usize,
        drafts: &[Draft],
        role: Role,
    ) -> Result<(Checked, Vec<Inductive>)> {
        let constructors = drafts.iter().flat_map(|draft| &draft.constructors);
        let used: Vec<_> =
            drafts.iter().map(|d| &d.arity).chain(constructors.map(|c| &c.ty)).collect();
        let checked = self.check_declaration(&used, &|elab, closure| {
            closed_block(elab, closure, params, drafts)
        })?;
        let block: Vec<_> = match &checked.reference {
            Reference::Inductive(first) => first.block().collect(),
            _ => Vec::new(),
        };
        for (inductive, draft) in block.iter().zip(drafts) {
            let info =
                self.describe(&checked, Reference::Inductive(inductive.clone()), &draft.name, role);
            self.name(&checked, info, &draft.name, draft.marked.clone())?;
            for (constructor, DraftConstructor { name, marked, .. }) in
                inductive.constructors().zip(&draft.constructors)
            {
                let info = self.describe(
                    &checked,
                    Reference::Constructor(constructor),
                    name,
                    Role::Constructor,
                );
                self.name(&checked, info, name, marked.clone())?;
            }
        }
        Ok((checked, block))
    }
}

fn check_not_recursive(elab: &Elab, drafts: &[Draft]) -> elab::Result<()> {
    let types: Vec<_> = drafts.iter().map(|draft| draft.local.clone()).collect();
    for constructor in drafts.iter().flat_map(|draft| &draft.constructors) {
        let (fields, _) = elab.open_products(&constructor.ty, usize::MAX)?;
        if fields.iter().any(|field| elab.depends_on(field, &types)) {
            let text = "A `Variant` cannot be recursive. Write `Inductive`.";
            return Err(Error::new(text).at(constructor.name.span));
        }
    }
    Ok(())
}
