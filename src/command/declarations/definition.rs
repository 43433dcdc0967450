//! `Definition`, `Fixpoint`, `Let`, `Axiom` and `Variable`.

use super::declare::Constant;
use crate::command::SymbolKind;
use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::Reach;
use crate::elab::{self, Elab, declared_implicits};
use crate::kernel::{self, Body, Local, Term};
use crate::names::{Change, NOT_DEFINED, Parameter, Role};
use crate::syntax::ast::{
    AssumptionKind, Binder, Definition, DefinitionKind, ExprKind, FixFunction, Ident, Implicitness,
    Locality, NotationDeclaration,
};
use crate::tactic;
use std::sync::Arc;

/// So many `Goal`s are named as in Coq, by a search from the first number.
const NUMBERED_GOALS: usize = 32;

/// A name and a type without holes, which may mention section variables.
#[derive(Clone)]
pub struct Statement {
    pub kind: DefinitionKind,
    pub name: Ident,
    pub ty: Term,
    /// The arguments as the user marked them.
    pub marked: Vec<Parameter>,
    /// What `Proof using` names.
    pub using: Option<Vec<Arc<Local>>>,
}

/// Whether a `Fixpoint` is to be given by tactics.
pub fn lacks_body(function: &FixFunction) -> bool {
    matches!(*function.body.kind, ExprKind::Hole)
}

impl Statement {
    pub fn is_theorem(&self) -> bool {
        matches!(
            self.kind,
            DefinitionKind::Theorem | DefinitionKind::Example | DefinitionKind::Goal
        )
    }

    pub fn constant(&self, role: Role, body: Body) -> Constant<'_> {
        let using = self.using.iter().flatten().map(Term::from).collect();
        Constant {
            name: &self.name,
            role,
            ty: self.ty.clone(),
            body,
            marked: self.marked.clone(),
            using,
        }
    }
}

/// Takes the holes out of a definition, and gives its statement and its body.
fn finish(
    elab: &mut Elab,
    kind: DefinitionKind,
    name: &Ident,
    definition: elab::Definition,
) -> elab::Result<(Statement, Option<Term>)> {
    let body = definition.body.map(|body| elab.finish(&body)).transpose()?;
    let ty = elab.finish(&definition.ty)?;
    Ok((
        Statement { kind, name: name.clone(), ty, marked: definition.parameters, using: None },
        body,
    ))
}

impl Run<'_> {
    pub fn definition(&mut self, source: &Definition) -> Result<()> {
        let name = self.name_for(source)?;
        let (statement, body) = self
            .elaborate(|elab, state| {
                let (ty, body) = (source.ty.as_ref(), source.body.as_ref());
                let definition = elab.definition(&state.context, &source.binders, ty, body)?;
                finish(elab, source.kind, &name, definition)
            })
            .map_err(|mut failure| {
                if failure.text.contains(&format!("`{}`{NOT_DEFINED}", name.name)) {
                    failure.text = format!(
                        "`{}` uses itself. A recursive function is a `Fixpoint`.",
                        name.name
                    );
                }
                failure
            })?;
        let Some(mut body) = body else {
            return self.start_proof(statement, &source.binders, None);
        };
        if let Some(reduction) = &source.reduction {
            self.check_only(&statement.ty, &Body::Transparent(body.clone()))?;
            body = self.elaborate(|elab, state| {
                tactic::simplify(elab, &state.context, reduction, &body)
            })?;
        }
        self.conclude(&statement, body, false)
    }

    fn name_for(&self, source: &Definition) -> Result<Ident> {
        let name = &source.name;
        match source.kind {
            DefinitionKind::Let | DefinitionKind::Fact if self.state.in_section() => {
                self.check_new_variable(name)?
            }
            DefinitionKind::Fact => {
                return reject(name.span, "A restricted `Let` belongs in a section.");
            }
            DefinitionKind::Goal if self.check_unused(name).is_err() => {
                let numbered =
                    (0..).map(|number| Ident::new(name.span, format!("{}{number}", name.name)));
                let late = || Ident::new(name.span, format!("{}_{}", name.name, self.span.start));
                return Ok(numbered
                    .take(NUMBERED_GOALS)
                    .find(|it| self.check_unused(it).is_ok())
                    .unwrap_or_else(late));
            }
            _ => self.check_unused(name)?,
        }
        Ok(name.clone())
    }

    /// Declares a statement, now that it has a body.
    pub fn conclude(&mut self, statement: &Statement, body: Term, opaque: bool) -> Result<()> {
        let role = match statement.kind {
            DefinitionKind::Let | DefinitionKind::Fact if self.state.in_section() => {
                let restricted = statement.kind == DefinitionKind::Fact;
                self.check_only(&statement.ty, &Body::Transparent(body.clone()))?;
                return self.add_variable(statement, restricted, Some(body)).map(drop);
            }
            DefinitionKind::Let => {
                self.locality = Locality::Local;
                Role::Definition
            }
            _ if statement.is_theorem() => Role::Theorem,
            _ => Role::Definition,
        };
        let body = if opaque { Body::Opaque(body) } else { Body::Transparent(body) };
        let info = self.define(statement.constant(role, body))?;
        match statement.kind {
            DefinitionKind::Coercion => self.declare_coercion(&info, None),
            DefinitionKind::Instance(priority) => self.declare_instance(&info, priority),
            _ => Ok(()),
        }
    }

    pub fn fixpoint(
        &mut self,
        functions: &[FixFunction],
        notations: &[NotationDeclaration],
        section_local: bool,
    ) -> Result<()> {
        let kind = if section_local { DefinitionKind::Let } else { DefinitionKind::Definition };
        let names: Vec<_> = functions.iter().map(|function| &function.name).collect();
        self.check_distinct(names.iter().copied())?;
        if functions.iter().any(lacks_body) {
            return self.fixpoint_by_tactics(kind, functions);
        }
        let group = self.with_notations(notations, &names, |run| {
            run.elaborate(|elab, state| {
                let definitions = elab.fixpoints(&state.context, functions)?;
                let finished = |(name, definition)| finish(elab, kind, name, definition);
                names
                    .iter()
                    .copied()
                    .zip(definitions)
                    .map(finished)
                    .collect::<elab::Result<Vec<_>>>()
            })
        })?;
        let group: Vec<_> =
            group.into_iter().filter_map(|(statement, body)| Some((statement, body?))).collect();
        if group.len() == 1 || section_local {
            for (statement, body) in group {
                self.conclude(&statement, body, false)?;
            }
        } else {
            self.define_mutual(group)?;
        }
        notations.iter().try_for_each(|notation| self.notation(notation))
    }

    fn define_mutual(&mut self, group: Vec<(Statement, Term)>) -> Result<()> {
        let mut members = Vec::new();
        for (statement, body) in &group {
            let body = Body::Transparent(body.clone());
            members.push(self.check_constant(&statement.name.name, &statement.ty, &body, &[])?);
        }
        for ((statement, _), checked) in group.into_iter().zip(&members) {
            let name = &statement.name;
            let mut info =
                self.describe(checked, checked.reference.clone(), name, Role::Definition);
            info.mutual = members.iter().map(|member| member.reference.clone()).collect();
            self.name(checked, info, name, statement.marked)?;
        }
        Ok(())
    }

    fn fixpoint_by_tactics(&mut self, kind: DefinitionKind, group: &[FixFunction]) -> Result<()> {
        let [function] = group else {
            return reject(
                self.span,
                "`ccic` does not support mutual fixpoints defined by tactics.",
            );
        };
        let (statement, _) = self.elaborate(|elab, state| {
            let ty = function.ty.as_ref();
            let definition = elab.definition(&state.context, &function.binders, ty, None)?;
            finish(elab, kind, &function.name, definition)
        })?;
        self.start_proof(statement, &function.binders, Some(function))
    }

    pub fn assume(&mut self, kind: AssumptionKind, binders: &[Binder]) -> Result<()> {
        let is_variable = kind == AssumptionKind::Variable && self.state.in_section();
        if kind == AssumptionKind::Variable {
            self.locality = Locality::Local;
        }
        for binder in binders {
            let Binder::Group(group) = binder else {
                return reject(binder.span(), "Only names and their types can be assumed.");
            };
            if group.restricted && !is_variable {
                let text = "Only a hypothesis of a section can be restricted. Write `:` for `:^r`.";
                return reject(group.span, text);
            }
        }
        // Each group sees the implicit arguments that those before it have been given.
        let is_typed =
            |binder: &Binder| matches!(binder, Binder::Group(group) if group.ty.is_some());
        if self.state.globals().flags().implicit_arguments
            && binders.len() > 1
            && binders.iter().all(is_typed)
        {
            return binders.chunks(1).try_for_each(|group| self.assume(kind, group));
        }
        let names = binders.iter().flat_map(|binder| match binder {
            Binder::Group(group) => group.names.iter().map(|name| (name, group)).collect(),
            _ => Vec::new(),
        });
        // In `Context {A} (x : A)` a later binder settles the type of an earlier one.
        let (types, locals) = self.elaborate(|elab, state| {
            let locals = elab.binders(&state.context, binders)?.locals;
            let types = locals.iter().map(|local| elab.finish(&local.binder.ty));
            Ok((types.collect::<elab::Result<Vec<_>>>()?, locals))
        })?;
        let mut declared = Vec::new();
        for ((name, group), ty) in names.zip(types) {
            let earlier = &locals[..declared.len()];
            let ty = self.elaborate(|elab, _| Ok(elab.replace(&ty, earlier, &declared)))?;
            let marked = declared_implicits(&[], group.ty.as_ref());
            let statement = Statement {
                kind: DefinitionKind::Let,
                name: name.clone(),
                ty,
                marked,
                using: None,
            };
            declared.push(if is_variable {
                self.assume_variable(&statement, group.restricted, group.implicitness)?
            } else {
                self.define(statement.constant(Role::Axiom, Body::Axiom))?.term()
            });
        }
        Ok(())
    }

    fn assume_variable(
        &mut self,
        statement: &Statement,
        restricted: bool,
        mark: Implicitness,
    ) -> Result<Term> {
        self.check_only(&statement.ty, &Body::Axiom)?;
        let local = self.add_variable(statement, restricted, None)?;
        self.state.variable_marks.insert(local.id(), mark);
        Ok((&local).into())
    }

    fn add_variable(
        &mut self,
        statement: &Statement,
        restricted: bool,
        value: Option<Term>,
    ) -> Result<Arc<Local>> {
        let Statement { name, ty, marked, .. } = statement;
        self.check_new_variable(name)?;
        let implicits = self.elaborate(|elab, _| elab.implicits(ty, marked.clone()))?;
        let binder = kernel::Binder { name: name.name.clone(), restricted, ty: ty.clone() };
        let local = Local::new(binder, value);
        self.state.context = self.state.context.push_with_implicits(&local, implicits);
        self.state.change(Change::SectionVariable(local.id()), Reach::Section);
        self.symbol(name, SymbolKind::Variable);
        Ok(local)
    }
}
