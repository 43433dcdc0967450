//! `Class`, `Instance`, and the binders with a backquote.

use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::Reach;
use crate::elab::{self, Elab};
use crate::kernel::{Name, Reference, fresh_id};
use crate::names::{Change, Info, Instance, Role};
use crate::syntax::ast::{
    Argument, Binder, BinderGroup, Command, Definition, DefinitionKind, Expr, ExprKind, Ident,
    Implicitness, Locality, Record, Span,
};

fn implicit(name: Ident, ty: Option<Expr>) -> Binder {
    let (span, implicitness) = (name.span, Implicitness::Maximal);
    Binder::Group(BinderGroup {
        span,
        names: vec![name],
        ty,
        implicitness,
        restricted: false,
        generalizes: false,
    })
}

fn named(ident: &Ident, explicit: bool) -> Expr {
    Expr::new(ident.span, ExprKind::Name { name: ident.clone().into(), explicit })
}

fn groups(binders: &[Binder]) -> impl Iterator<Item = &BinderGroup> {
    binders.iter().filter_map(|binder| match binder {
        Binder::Group(group) => Some(group),
        _ => None,
    })
}

/// Writes out the binders that a backquote leaves unsaid.
struct Generalizer<'e, 'a> {
    elab: &'e Elab<'a>,
    context: &'e elab::Context,
    binders: Vec<Binder>,
    /// The names that were bound though no `Generalizable` names them.
    undeclared: Vec<Ident>,
}

impl Generalizer<'_, '_> {
    fn is_known(&self, name: &str) -> bool {
        groups(&self.binders).flat_map(|group| &group.names).any(|ident| &*ident.name == name)
            || self.context.lookup(name).is_some()
            || self.elab.globals.names().get(name).is_some()
    }

    fn fresh(&self, span: Span, stem: &str) -> Ident {
        let mut names = std::iter::once(stem.to_owned()).chain((0..).map(|n| format!("{stem}{n}")));
        Ident::new(span, names.find(|name| !self.is_known(name)).map_or(stem.into(), Name::from))
    }

    fn bind_unknown(&mut self, expr: &Expr) {
        match &*expr.kind {
            ExprKind::Name { name, .. } if !name.is_qualified() && !self.is_known(&name.text) => {
                let name = Ident::new(name.span, name.text.clone());
                if !self.elab.globals.is_generalizable(&name.name) {
                    self.undeclared.push(name.clone());
                }
                self.binders.push(implicit(name, None));
            }
            ExprKind::App(_, args) => args.iter().for_each(|arg| self.bind_unknown(&arg.value)),
            _ => {}
        }
    }

    /// A class with all its arguments: those that are instances, and those left out, are bound.
    fn complete(&mut self, ty: &Expr) -> elab::Result<Expr> {
        let (head, written) = match &*ty.kind {
            ExprKind::App(head, args) => (head, &args[..]),
            _ => (ty, &[][..]),
        };
        let ExprKind::Name { name, explicit: false } = &*head.kind else {
            return Ok(ty.clone());
        };
        let info = self.elab.globals.resolve(&name.text);
        let Some(info) = info.filter(|info| self.elab.globals.instances(&info.reference).is_some())
        else {
            return Ok(ty.clone());
        };
        let (mut written, mut args) = (written.iter().cloned(), Vec::<Argument>::new());
        for parameter in self.elab.open_products(&self.elab.type_of(&info.term())?, usize::MAX)?.0 {
            let is_instance = self.elab.class_of(&parameter.binder.ty).is_some();
            let given = if is_instance { None } else { written.next() };
            args.push(given.unwrap_or_else(|| {
                let ident =
                    self.fresh(ty.span, if is_instance { "H" } else { &parameter.binder.name });
                self.binders.push(implicit(ident.clone(), None));
                named(&ident, false).into()
            }));
        }
        args.extend(written);
        Ok(Expr::new(head.span, ExprKind::Global(info.reference.key(), true)).apply(args, ty.span))
    }

    fn add(&mut self, binder: &Binder) -> elab::Result<()> {
        let mut binder = binder.clone();
        if let Binder::Group(BinderGroup {
            names, ty: Some(ty), generalizes: marked @ true, ..
        }) = &mut binder
        {
            self.bind_unknown(ty);
            (*ty, *marked) = (self.complete(ty)?, false);
            for name in names.iter_mut().filter(|name| name.is_anonymous()) {
                *name = self.fresh(name.span, "H");
            }
        }
        self.binders.push(binder);
        Ok(())
    }
}

fn headers(command: &mut Command) -> Vec<&mut Vec<Binder>> {
    match command {
        Command::Definition(definition) => vec![&mut definition.binders],
        Command::Fixpoint { functions, .. } => {
            functions.iter_mut().map(|it| &mut it.binders).collect()
        }
        Command::Inductive { types, .. } => types.iter_mut().map(|it| &mut it.parameters).collect(),
        Command::Record(record) => vec![&mut record.parameters],
        Command::Assumption { binders, .. } => vec![binders],
        _ => Vec::new(),
    }
}

fn has_backquote(command: &Command) -> bool {
    let has = |binders: &[Binder]| groups(binders).any(|group| group.generalizes);
    match command {
        Command::Definition(definition) => has(&definition.binders),
        Command::Fixpoint { functions, .. } => functions.iter().any(|it| has(&it.binders)),
        Command::Inductive { types, .. } => types.iter().any(|it| has(&it.parameters)),
        Command::Record(record) => has(&record.parameters),
        Command::Assumption { binders, .. } => has(binders),
        _ => false,
    }
}

impl Run<'_> {
    /// The command with its binders written out, if one has a backquote.
    pub fn generalized(&mut self, command: &Command) -> Result<Option<Command>> {
        if !has_backquote(command) {
            return Ok(None);
        }
        let mut command = command.clone();
        for header in headers(&mut command) {
            let undeclared;
            (*header, undeclared) = self.elaborate(|elab, state| {
                let mut generalizer = Generalizer {
                    elab,
                    context: &state.context,
                    binders: Vec::new(),
                    undeclared: Vec::new(),
                };
                header.iter().try_for_each(|binder| generalizer.add(binder))?;
                Ok((generalizer.binders, generalizer.undeclared))
            })?;
            for Ident { span, name } in undeclared {
                let text = format!(
                    "`{name}` is not defined, so the backquote binds it. If that is meant, add \
         `Generalizable Variables {name}.`, as Coq requires."
                );
                self.say(span, crate::command::Severity::Warning, text);
            }
        }
        Ok(Some(command))
    }

    pub fn generalizable(&mut self, names: Option<&[Ident]>) -> Result<()> {
        let names = match names {
            Some(names) => names.iter().map(|it| it.name.clone()).collect(),
            None => vec!["_".into()],
        };
        let reach =
            if self.locality == Locality::Global { Reach::Everywhere } else { Reach::Section };
        self.state.change(Change::Generalizable(names), reach);
        Ok(())
    }

    pub fn declare_class(&mut self, class: &Reference) {
        self.state
            .change(Change::Instance { class: class.key(), instance: None }, Reach::Everywhere);
    }

    pub fn declare_instance(&mut self, info: &Info, priority: Option<usize>) -> Result<()> {
        let Some(class) = self.elaborate(|elab, _| Ok(elab.class_of(&info.reference.ty())))? else {
            let name = info.reference.name();
            return reject(self.span, format!("The type of `{name}` does not end in a class."));
        };
        let reach = match self.locality {
            Locality::Local => Reach::Section,
            // A superclass is found wherever its class is.
            Locality::Default if self.state.in_section() && info.role != Role::Field => {
                Reach::Section
            }
            Locality::Export => Reach::Importers,
            Locality::Default | Locality::Global => Reach::Everywhere,
        };
        let instance = Some(Instance { key: info.reference.key(), priority, id: fresh_id() });
        self.state.change(Change::Instance { class: class.key(), instance }, reach);
        Ok(())
    }

    /// `Class C a := m : T.` defines `C a` as `T`, and `m` as the instance itself.
    pub fn definitional_class(&mut self, source: &Record) -> Result<()> {
        let definition = |name: &Ident, binders, ty, body| Definition {
            kind: DefinitionKind::Definition,
            name: name.clone(),
            binders,
            ty,
            reduction: None,
            body: Some(body),
        };
        for field in &source.fields {
            self.definition(&definition(
                &source.name,
                source.parameters.clone(),
                source.sort.clone(),
                field.ty.clone(),
            ))?;
            let class = self.global(&source.name.clone().into())?.reference;
            self.declare_class(&class);
            let hidden = |group: &BinderGroup| {
                Binder::Group(BinderGroup { implicitness: Implicitness::Maximal, ..group.clone() })
            };
            let mut binders: Vec<_> = groups(&source.parameters).map(hidden).collect();
            let args = groups(&binders)
                .flat_map(|group| &group.names)
                .map(|name| named(name, false).into());
            let ty = named(&source.name, true).apply(args.collect(), source.name.span);
            binders.push(implicit(source.name.clone(), Some(ty)));
            self.definition(&definition(
                &field.name,
                binders,
                Some(field.ty.clone()),
                named(&source.name, false),
            ))?;
            if field.coercion {
                let info = self.global(&field.name.clone().into())?;
                self.declare_instance(&Info { role: Role::Field, ..info }, field.priority)?;
            }
        }
        Ok(())
    }
}
