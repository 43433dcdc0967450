//! `Print` and `About`.

use super::query::kind_of;
use crate::command::declarations::proof::open_binders;
use crate::command::state::run::{Result, Run};
use crate::command::state::scope::{Item, Namespace};
use crate::elab::{self, Elab, beta, terms_of};
use crate::kernel::{Body, Inductive, Local, Reference, Term};
use crate::names::{Globals, Info, Role, last_component};
use crate::syntax::ast::{Expr, ExprKind, Implicitness, QualifiedName};

/// `name : type`, with the type on a line of its own if it is long.
pub fn typed_line(globals: &Globals, name: &str, ty: &Term) -> String {
    let text = globals.show(ty, 2);
    let fits = !text.contains('\n') && name.len() + text.len() < globals.print_options().width;
    format!("{name} :{}{text}", if fits { " " } else { "\n  " })
}

/// The type of what the name of a global stands for.
pub fn type_of(elab: &Elab, info: &Info) -> elab::Result<Term> {
    elab.apply_type(&info.reference.ty(), &info.section_arguments)
}

/// The applications in a notation's body, with `...` for anything else.
pub fn outline(globals: &Globals, body: &Expr) -> String {
    match &*body.kind {
        ExprKind::Global(key, _) => {
            globals.info(*key).map_or("_", |info| globals.name_of(&info.reference)).to_owned()
        }
        ExprKind::Name { name, .. } => name.to_string(),
        ExprKind::Numeral(numeral) => numeral.value.to_string(),
        ExprKind::Hole => "_".to_owned(),
        ExprKind::App(head, args) => args.iter().fold(outline(globals, head), |text, arg| {
            match outline(globals, &arg.value) {
                inner if inner.contains(' ') => format!("{text} ({inner})"),
                atom => format!("{text} {atom}"),
            }
        }),
        ExprKind::Scoped(inner, _) | ExprKind::Cast(inner, _) => outline(globals, inner),
        _ => "...".to_owned(),
    }
}

fn variable(globals: &Globals, local: &Local) -> String {
    let line = typed_line(globals, &local.binder.name, &local.binder.ty);
    match &local.value {
        Some(value) => format!("*** [ {line} := {} ]", globals.show(value, 2)),
        None => format!("*** [ {line} ]"),
    }
}

fn definition(elab: &Elab, info: &Info) -> elab::Result<String> {
    let (globals, ty) = (elab.globals, type_of(elab, info)?);
    let name = globals.name_of(&info.reference);
    let reference = crate::command::state::promise::with_proof(&info.reference);
    let body = match &reference {
        Reference::Constant(constant) => constant.body(),
        Reference::Inductive(inductive) => return block(elab, inductive, info),
        Reference::Constructor(constructor) => return block(elab, constructor.inductive(), info),
    };
    let (Body::Transparent(body) | Body::Opaque(body)) = body else {
        return Ok(format!("*** [ {} ]", typed_line(globals, name, &ty)));
    };
    let body = globals.show(&beta(body, &info.section_arguments), 0);
    let gap = if body.contains('\n') { '\n' } else { ' ' };
    Ok(format!("{name} ={gap}{body}\n     : {}", globals.show(&ty, 7)))
}

fn block(elab: &Elab, inductive: &Inductive, info: &Info) -> elab::Result<String> {
    let first = elab.globals.info(Reference::Inductive(inductive.clone()).key());
    let keyword =
        if first.is_some_and(|first| first.role == Role::Record) { "Record" } else { "Inductive" };
    let types =
        inductive.block().map(|member| inductive_type(elab, &member, &info.section_arguments));
    let types = types.collect::<elab::Result<Vec<_>>>()?;
    Ok(format!("{keyword} {}.", types.join("\nwith ")))
}

fn inductive_type(elab: &Elab, inductive: &Inductive, section: &[Term]) -> elab::Result<String> {
    let (globals, reference) = (elab.globals, Reference::Inductive(inductive.clone()));
    let arity = elab.apply_type(&reference.ty(), section)?;
    let (params, arity) = open_binders(&arity, inductive.params() - section.len());
    let mut text = reference.name().to_string();
    for param in &params {
        text += &format!(" ({} : {})", param.binder.name, globals.show(&param.binder.ty, 4));
    }
    text += &format!(" : {} :=", globals.show(&arity, 4));
    let arguments = [section, &terms_of(&params)].concat();
    if let Some(constructor) = inductive.constructors().next()
        && globals.info(reference.key()).is_some_and(|info| info.role == Role::Record)
    {
        let constructor = Reference::Constructor(constructor);
        let (fields, _) =
            open_binders(&elab.apply_type(&constructor.ty(), &arguments)?, usize::MAX);
        let field = |field: &std::sync::Arc<Local>| {
            let colon = if field.binder.restricted { ":^r" } else { ":" };
            format!("{} {colon} {}", field.binder.name, globals.show(&field.binder.ty, 6))
        };
        let fields: Vec<_> = fields.iter().map(field).collect();
        return Ok(format!("{text} {}\n  {{ {} }}", constructor.name(), fields.join(";\n    ")));
    }
    for constructor in inductive.constructors().map(Reference::Constructor) {
        let (name, ty) = (constructor.name(), elab.apply_type(&constructor.ty(), &arguments)?);
        text += &format!("\n  | {name} : {}", globals.show(&ty, name.chars().count() + 7));
    }
    Ok(text)
}

/// The `Arguments` command that says which arguments are implicit, if any is.
fn arguments(globals: &Globals, info: &Info) -> Option<String> {
    let specs = info.implicits.iter().map(|parameter| match parameter.implicitness {
        Implicitness::Explicit => format!(" {}", parameter.name),
        Implicitness::Maximal => format!(" {{{}}}", parameter.name),
        Implicitness::NonMaximal => format!(" [{}]", parameter.name),
    });
    let specs: String = specs.collect();
    (!specs.is_empty()).then(|| format!("Arguments {}{specs}", globals.name_of(&info.reference)))
}

fn standing(info: &Info) -> Option<&'static str> {
    let Reference::Constant(constant) = &info.reference else {
        return None;
    };
    Some(match (info.role, constant.body()) {
        (Role::Admitted, _) => "admitted",
        (Role::Unproved, _) => "not proved",
        (_, Body::Axiom) => "an axiom",
        (_, Body::Transparent(_)) if !info.opaque => "transparent",
        _ => "opaque",
    })
}

fn contents(namespace: &Namespace) -> String {
    let body = namespace.template.as_ref().map_or(namespace, |template| &template.body);
    let names = body.items.iter().filter_map(|item| match item {
        Item::Name { path, .. } => Some(last_component(path)),
        Item::Module(inner) => Some(last_component(&inner.path)),
        _ => None,
    });
    names.fold(format!("Module {} holds:", namespace.path), |text, name| text + "\n  " + name)
}

impl Run<'_> {
    pub fn print(&mut self, name: &QualifiedName) -> Result<()> {
        self.describe_name(name, |elab, info| {
            let lines = [Some(definition(elab, info)?), arguments(elab.globals, info)];
            Ok(lines.into_iter().flatten().collect())
        })
    }

    pub fn about(&mut self, name: &QualifiedName) -> Result<()> {
        self.describe_name(name, |elab, info| {
            let name = elab.globals.name_of(&info.reference);
            let lines = [
                Some(typed_line(elab.globals, name, &type_of(elab, info)?)),
                arguments(elab.globals, info),
                standing(info).map(|standing| format!("{name} is {standing}")),
                Some(format!("Expands to: {} {}", kind_of(&info.reference), info.path)),
            ];
            Ok(lines.into_iter().flatten().collect())
        })
    }

    /// Answers for a variable, an abbreviation or a module, and leaves a global to `global`.
    fn describe_name(
        &mut self,
        name: &QualifiedName,
        global: impl FnOnce(&Elab, &Info) -> elab::Result<Vec<String>>,
    ) -> Result<()> {
        let module = self.state.scope.modules.get(&name.text).cloned();
        let is_tactic = self.state.scope.tactics.names.get(&name.text).is_some()
            || crate::tactic::is_primitive(&name.text);
        let text = self.query(|elab, _, context| {
            let globals = elab.globals;
            if let Some(local) = context.lookup(&name.text).and_then(|entry| entry.local.as_ref()) {
                return Ok(variable(globals, local));
            }
            match (elab.resolve(context, name), globals.abbreviation(&name.text), module) {
                (Ok(info), ..) => Ok(global(elab, info)?.join("\n")),
                (_, Some(short), _) => {
                    Ok(format!("Notation {name} := {}", outline(globals, short.body())))
                }
                (_, _, Some(namespace)) => Ok(contents(&namespace)),
                _ if is_tactic => Ok(format!("Ltac {name}")),
                (Err(error), ..) => Err(error),
            }
        })?;
        self.answer(text);
        Ok(())
    }
}
