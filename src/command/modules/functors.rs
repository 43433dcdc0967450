//! Module types and functors, which the kernel does not have.
//!
//! Each is checked where it stands, with axioms for its parameters. At each use its declarations are
//! copied, with the fields of the arguments for those axioms, and the kernel checks the copies.

use super::blocks::BlockKind;
use crate::command::declarations::declare::map_body;
use crate::command::settings::laws::InForce;
use crate::command::state::outcome::{Severity, Tally};
use crate::command::state::renaming::{Copier, Renaming, replace_globals};
use crate::command::state::run::{Failure, Result, Run, reject};
use crate::command::state::scope::{Item, Namespace, Template};
use crate::elab::{Elab, counted, variable};
use crate::kernel::{Declaration, Env, Inductive, InductiveEntry, Name, Reference, Term};
use crate::names::{Info, Role};
use crate::syntax::ast::{ModuleExpr, ModuleHeader, QualifiedName};
use std::sync::Arc;

/// Stands between the name of a functor and that of a parameter.
const PARAMETERS: &str = "(parameters)";

/// A module or a template that is being defined.
pub struct Opening {
    pub header: ModuleHeader,
    parameters: Vec<(Name, Arc<Namespace>)>,
    /// As they were meant at the start, each with its name.
    pub signatures: Vec<(QualifiedName, Template)>,
    /// A module type leaves this as it was, and a functor adds only what it assumes.
    tally: Tally,
    /// A template leaves this as it was, so the kernel would refuse any use of its parameters.
    env: Env,
}

pub fn is_template(header: &ModuleHeader) -> bool {
    header.is_type || !header.parameters.is_empty()
}

impl Run<'_> {
    pub fn module(&mut self, header: &ModuleHeader) -> Result<()> {
        if header.is_sealed {
            let text = "`ccic` checks the signature, but hides nothing: this `:` is read as `<:`.";
            self.say(header.name.span, Severity::Warning, text.to_owned());
        }
        let before = self.state.clone();
        self.start_module(header).inspect_err(|_| *self.state = before)
    }

    fn start_module(&mut self, header: &ModuleHeader) -> Result<()> {
        self.open_module(&header.name, BlockKind::Refused)?;
        let (tally, env) = (self.state.tally.clone(), self.state.env.clone());
        let mut parameters = Vec::new();
        for (name, signature) in &header.parameters {
            // A field may have the same name.
            let path = self.state.full_name(&format!("{PARAMETERS}.{}", name.name));
            let template = self.applied(signature)?;
            let parameter = self.instantiate(&template, &path)?;
            self.state.record(Item::Module(parameter.moved_to(path)));
            parameters.push((signature.head.text.clone(), parameter));
        }
        self.state.items.clear();
        // The parameters are not assumptions of the file.
        self.state.tally = tally.clone();
        let named = |it: &ModuleExpr| Ok((it.head.clone(), self.applied(it)?));
        let signatures = header.signatures.iter().map(named).collect::<Result<_>>()?;
        let opening = Opening { header: header.clone(), parameters, signatures, tally, env };
        self.state.set_block_kind(BlockKind::Module(Arc::new(opening)));
        let Some(value) = &header.value else { return Ok(()) };
        if let Some(template) = &self.module_named(&value.head)?.template {
            if template.is_type && !header.is_type {
                let text = format!("`{}` is a module type, not a module.", value.head);
                return reject(value.head.span, text);
            } else if value.arguments.len() < template.parameters.len() {
                return lacks_arguments(value, template.parameters.len() - value.arguments.len());
            }
        }
        self.include(value)?;
        self.end(&header.name)
    }

    pub fn end_module(&mut self, opening: &Opening, body: Namespace) {
        let (path, body) = (body.path.clone(), Arc::new(body));
        if !is_template(&opening.header) {
            self.state.record(Item::Module(body.clone()));
            return self.state.import(&body, opening.header.import);
        }
        let template = Some(Arc::new(Template {
            is_type: opening.header.is_type,
            parameters: opening.parameters.clone(),
            body,
            given: Renaming::default(),
        }));
        self.state.env = opening.env.clone();
        match opening.header.is_type {
            true => self.state.tally = opening.tally.clone(),
            false => self.state.tally.declarations = opening.tally.declarations,
        }
        let namespace = Namespace::new(path, imbl::Vector::new(), template);
        self.state.record(Item::Module(Arc::new(namespace)));
    }

    /// What `Include` brings: a module, or a new one made from a template. As in Coq, the module
    /// so far stands for each argument that is left out.
    pub fn contents(&mut self, source: &ModuleExpr) -> Result<Arc<Namespace>> {
        let namespace = self.module_named(&source.head)?;
        if namespace.template.is_none() && source.arguments.is_empty() {
            if namespace.path.contains(PARAMETERS)
                && namespace.items.iter().any(|it| matches!(it, Item::Name { .. }))
            {
                let text = "Where the functor is applied, these names will have the implicit \
                arguments of its argument. In Coq they keep those of the signature.";
                self.say(source.head.span, Severity::Warning, text.to_owned());
            }
            return Ok(namespace);
        }
        let mut template = self.partly_applied(source)?;
        while !template.parameters.is_empty() {
            self.apply(&mut template, &self.state.module_so_far(), source)?;
        }
        self.instantiate(&template, &self.state.path.clone())
    }

    /// A template with all its arguments.
    fn applied(&mut self, source: &ModuleExpr) -> Result<Template> {
        let template = self.partly_applied(source)?;
        match template.parameters.len() {
            0 => Ok(template),
            missing => lacks_arguments(source, missing),
        }
    }

    fn partly_applied(&mut self, source: &ModuleExpr) -> Result<Template> {
        let (head, count) = (&source.head, source.arguments.len());
        let template = self.module_named(head)?.template.clone();
        let Some(template) = template.filter(|it| it.parameters.len() >= count) else {
            let parameters = counted(count, "parameter");
            let text = format!("`{head}` is no functor or module type of {parameters}.");
            return reject(head.span, text);
        };
        let mut template = Arc::unwrap_or_clone(template);
        for argument in &source.arguments {
            self.apply(&mut template, &*self.plain_module_named(argument)?, source)?;
        }
        Ok(template)
    }

    fn apply(
        &mut self,
        template: &mut Template,
        argument: &Namespace,
        at: &ModuleExpr,
    ) -> Result<()> {
        let (name, signature) = template.parameters.remove(0);
        self.fit(argument, &signature, &name, &mut template.given, at.head.span)
    }

    /// Declares again all that a template declared, for the module `target`. The new globals are
    /// known from now on, whatever names they are given.
    fn instantiate(&mut self, template: &Template, target: &str) -> Result<Arc<Namespace>> {
        let (body, mut renaming) = (&template.body, template.given.clone());
        self.merge_required(body)?;
        for info in body.declared() {
            if renaming.get(info.reference.key()).is_none() {
                let laws = InForce::new(renaming.laws(&info.laws), self.state.globals());
                let outer = std::mem::replace(&mut self.state.in_force, laws);
                let copy = self.declare_copy(&info, &renaming);
                self.state.in_force = outer;
                let copy = copy.map_err(|failure| Failure {
                    text: format!("The copy of `{}` is refused.\n{}", info.path, failure.text),
                    ..failure
                })?;
                renaming.add(&info.reference, &copy);
            }
        }
        let copy = Copier::new(&renaming, &body.path, target).namespace(body);
        copy.lasting().into_iter().for_each(|item| self.state.record(item));
        copy.declared().iter().for_each(|info| self.count(info));
        Ok(copy)
    }

    /// Lets the kernel know the files that were required inside a template.
    pub fn merge_required(&mut self, body: &Namespace) -> Result<()> {
        for item in body.lasting() {
            if let Item::Require(module) = item {
                self.state.env.merge(&module.env).map_err(|error| self.refusal(error))?;
            }
        }
        Ok(())
    }

    fn declare_copy(&mut self, info: &Info, renaming: &Renaming) -> Result<Reference> {
        let inductive = match &info.reference {
            Reference::Inductive(inductive) => inductive,
            Reference::Constructor(constructor) => constructor.inductive(),
            Reference::Constant(constant) => {
                let body = map_body(constant.body(), |body| renaming.term(body));
                let (name, ty) = (info.reference.name(), renaming.term(&info.reference.ty()));
                let checked = self.check_constant(name, &ty, &body, &[])?;
                if checked.is_unproved || info.role == Role::Unproved {
                    self.state.unproved.insert(checked.reference.key(), ());
                }
                return Ok(checked.reference);
            }
        };
        let build = |elab: &Elab, _: &_| copied_block(elab, inductive, renaming);
        Ok(self.check_declaration(&[], &build)?.reference)
    }
}

fn lacks_arguments<T>(source: &ModuleExpr, count: usize) -> Result<T> {
    let (head, missing) = (&source.head, counted(count, "argument"));
    let text = format!("`{head}` lacks {missing}. `ccic` does not support partial application.");
    reject(head.span, text)
}

fn copied_block(elab: &Elab, inductive: &Inductive, renaming: &Renaming) -> Declaration {
    let types: Vec<_> = inductive.block().map(Reference::Inductive).collect();
    let locals: Vec<_> =
        types.iter().map(|ty| variable(ty.name().clone(), renaming.term(&ty.ty()))).collect();
    let local =
        |global: &Reference| Some(Term::from(&locals[types.iter().position(|it| it == global)?]));
    let constructor = |old: Reference| {
        let ty = replace_globals(&renaming.term(&old.ty()), &local);
        (old.name().clone(), elab.close(&locals, &ty))
    };
    let entries = inductive.block().zip(&locals).map(|(ty, local)| InductiveEntry {
        name: local.binder.name.clone(),
        arity: local.binder.ty.clone(),
        constructors: ty.constructors().map(Reference::Constructor).map(constructor).collect(),
    });
    Declaration::Inductive { params: inductive.params(), types: entries.collect() }
}
