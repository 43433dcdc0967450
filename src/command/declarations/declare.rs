//! The way of a declaration through the kernel and into the table of names.

use super::sections::Closure;
use crate::command::state::promise;
use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::{InSection, Item, Reach};
use crate::command::{State, SymbolKind};
use crate::elab::{Elab, find_subterm, same};
use crate::kernel::{self, Body, Declaration, Env, Kind, Name, Reference, Term};
use crate::names::{Change, Info, Meaning, Parameter, Place, Role};
use crate::syntax::ast::{Ident, Locality};
use std::sync::Arc;

/// A constant, whose terms may mention section variables.
pub struct Constant<'a> {
    pub name: &'a Ident,
    pub role: Role,
    pub ty: Term,
    pub body: Body,
    /// The arguments as the user marked them.
    pub marked: Vec<Parameter>,
    /// The section variables that it takes even if it does not use them.
    pub using: Vec<Term>,
}

/// What the kernel has accepted, and the section variables that it was closed over.
pub struct Checked {
    pub reference: Reference,
    pub closure: Closure,
    /// Whether it uses a statement that was assumed after an error.
    pub is_unproved: bool,
}

/// Makes a declaration that is closed over the given variables.
pub type Build<'a> = &'a dyn Fn(&Elab, &Closure) -> Declaration;

fn closed_constant(
    elab: &Elab,
    closure: &Closure,
    name: &Name,
    ty: &Term,
    body: &Body,
) -> Declaration {
    let ty = closure.pi(elab, ty);
    let body = map_body(body, |body| with_domains_of(&ty, &closure.lambda(elab, body)));
    Declaration::Constant { name: name.clone(), ty, body }
}

pub fn map_body(body: &Body, map: impl FnOnce(&Term) -> Term) -> Body {
    match body {
        Body::Axiom | Body::Promised => body.clone(),
        Body::Transparent(body) => Body::Transparent(map(body)),
        Body::Opaque(body) => Body::Opaque(map(body)),
    }
}

/// Shares the domains that a function repeats from its type, so that the kernel sees at once that
/// they agree.
fn with_domains_of(mut ty: &Term, mut function: &Term) -> Term {
    let mut binders = Vec::new();
    while let (Kind::Pi(declared, codomain), Kind::Lam(written, body)) =
        (ty.kind(), function.kind())
        && same(&declared.ty, &written.ty)
    {
        binders.push(written.with_type(declared.ty.clone()));
        (ty, function) = (codomain, body);
    }
    binders.into_iter().rfold(function.clone(), |body, binder| Term::new(Kind::Lam(binder, body)))
}

fn terms<'t>(ty: &'t Term, body: &'t Body) -> Vec<&'t Term> {
    match body {
        Body::Axiom | Body::Promised => vec![ty],
        Body::Transparent(body) | Body::Opaque(body) => vec![ty, body],
    }
}

fn parts(declaration: &Declaration) -> Vec<&Term> {
    match declaration {
        Declaration::Constant { ty, body, .. } => terms(ty, body),
        Declaration::Inductive { types, .. } => {
            let constructors = types.iter().flat_map(|it| &it.constructors).map(|(_, ty)| ty);
            constructors.chain(types.iter().map(|it| &it.arity)).collect()
        }
        Declaration::Proof { body, .. } => vec![body],
    }
}

fn is_rejection(error: &kernel::Error) -> bool {
    !matches!(error, kernel::Error::Undecided { .. } | kernel::Error::Limit(_))
}

impl State {
    fn rests_on_unproved(&self, terms: &[&Term]) -> bool {
        let mut is_unproved = |term: &Term| match term.kind() {
            Kind::Global(reference) => Some(self.unproved.contains_key(&reference.key())),
            _ => None,
        };
        !self.unproved.is_empty() && terms.iter().any(|term| find_subterm(term, &mut is_unproved))
    }
}

impl Run<'_> {
    /// Refuses a name that this module has already declared.
    pub fn check_unused(&self, name: &Ident) -> Result<()> {
        if name.is_anonymous() {
            return reject(name.span, "This declaration needs a name.");
        }
        self.check_new_variable(name)?;
        match self.state.globals().names().at(&self.state.full_name(&name.name)) {
            None | Some(Meaning::Refused) => Ok(()),
            Some(_) => reject(name.span, format!("`{}` already exists.", name.name)),
        }
    }

    /// As `check_unused`, for names that are declared together.
    pub fn check_distinct<'n>(&self, names: impl Iterator<Item = &'n Ident>) -> Result<()> {
        let mut seen = rustc_hash::FxHashSet::default();
        for name in names {
            self.check_unused(name)?;
            if !seen.insert(&name.name) {
                return reject(name.span, format!("`{}` is declared twice.", name.name));
            }
        }
        Ok(())
    }

    /// Checks a constant and gives it its name.
    pub fn define(&mut self, constant: Constant) -> Result<Arc<Info>> {
        self.check_unused(constant.name)?;
        let checked = self.check_constant(
            &constant.name.name,
            &constant.ty,
            &constant.body,
            &constant.using,
        )?;
        let info = self.describe(&checked, checked.reference.clone(), constant.name, constant.role);
        self.name(&checked, info, constant.name, constant.marked)
    }

    /// Has the kernel check a constant, closed also over the section variables in `also`.
    pub fn check_constant(
        &mut self,
        name: &Name,
        ty: &Term,
        body: &Body,
        also: &[Term],
    ) -> Result<Checked> {
        let used: Vec<_> = terms(ty, body).into_iter().chain(also).collect();
        self.check_declaration(&used, &|elab, closure| {
            closed_constant(elab, closure, name, ty, body)
        })
    }

    /// Has the kernel check a term that no name will refer to.
    pub fn check_only(&mut self, ty: &Term, body: &Body) -> Result<()> {
        self.check_constant(&"_".into(), ty, body, &[]).map(drop)
    }

    /// Has the kernel check the declaration that `build` makes of the terms in `used`.
    pub fn check_declaration(&mut self, used: &[&Term], build: Build) -> Result<Checked> {
        let closure = Closure::of(&self.state.context, used.iter().copied());
        let declared = match self.declare(build, &closure) {
            Err(error) if is_rejection(&error) => {
                self.declare_with_hypotheses(used, build, &closure, error)
            }
            declared => declared.map(|reference| (reference, closure)),
        };
        let (reference, closure) = declared.map_err(|error| self.refusal(error))?;
        Ok(Checked { reference, closure, is_unproved: self.state.rests_on_unproved(used) })
    }

    fn declare(&mut self, build: Build, closure: &Closure) -> KernelResult<Reference> {
        let (state, checker) = (&mut *self.state, self.host.checker);
        let declaration = build(&Elab::new(&state.scope.globals, checker), closure);
        let name = match &declaration {
            Declaration::Constant { name, .. } => Some(name),
            Declaration::Inductive { types, .. } => types.first().map(|first| &first.name),
            Declaration::Proof { .. } => None,
        };
        if let Some(symbol) = state.unnamed.iter().find(|symbol| Some(symbol.name()) == name) {
            return Ok(symbol.clone());
        }
        // Under restricted hypotheses or laws it is the check of the body that tells which it needs.
        let can_wait = !state.context.has_hypotheses() && !state.in_force.laws.is_in_force();
        let is_promise = |body: &Body| match body {
            Body::Promised => true,
            Body::Transparent(_) => can_wait && (state.is_library || self.checks_on_first_use),
            Body::Axiom | Body::Opaque(_) => false,
        };
        let declaration = match declaration {
            Declaration::Constant { name, ty, body } if is_promise(&body) => {
                return Ok(promise::make(state, checker, name, ty, body));
            }
            other => other,
        };
        promise::keep(&mut state.env, &parts(&declaration), checker)?;
        match declaration {
            Declaration::Constant { name, ty, body: Body::Opaque(body) }
                if self.host.postpone && can_wait =>
            {
                let (reference, obligation) = state.env.postpone(checker, name, ty, body)?;
                self.outcome.obligations.push(obligation);
                Ok(reference)
            }
            declaration => state.in_force.declare(&mut state.env, checker, declaration),
        }
    }

    /// Conversion may need restricted hypotheses and laws that no term names. Starts from all of
    /// them and drops each that can be spared, so that the result is the same with any solver.
    fn declare_with_hypotheses(
        &mut self,
        used: &[&Term],
        build: Build,
        named: &Closure,
        error: kernel::Error,
    ) -> KernelResult<(Reference, Closure)> {
        let (state, checker) = (&*self.state, self.host.checker);
        let attempt = |hypotheses: &[Term]| -> KernelResult<(Env, Reference, Closure)> {
            let closure = Closure::of(&state.context, used.iter().copied().chain(hypotheses));
            let mut env = state.env.clone();
            let declaration = build(&Elab::new(state.globals(), checker), &closure);
            promise::keep(&mut env, &parts(&declaration), checker)?;
            let reference = state.in_force.declare(&mut env, checker, declaration)?;
            Ok((env, reference, closure))
        };
        let hypotheses = state.context.hypotheses();
        let mut kept: Vec<Term> =
            hypotheses.iter().filter(|local| !named.contains(local)).map(Term::from).collect();
        kept.extend(state.in_force.laws.open_lemmas());
        if kept.is_empty() {
            return Err(error);
        }
        let mut best = attempt(&kept)?;
        for position in (0..kept.len()).rev() {
            let fewer = [&kept[..position], &kept[position + 1..]].concat();
            match (!fewer.is_empty()).then(|| attempt(&fewer)) {
                Some(Ok(smaller)) => (best, kept) = (smaller, fewer),
                Some(Err(error)) if !is_rejection(&error) => return Err(error),
                _ => {}
            }
        }
        self.state.env = best.0;
        Ok((best.1, best.2))
    }

    /// The entry for `reference`, which is what was checked or a part of it.
    pub fn describe(
        &self,
        checked: &Checked,
        reference: Reference,
        name: &Ident,
        role: Role,
    ) -> Info {
        let place = Place { file: self.state.file.clone(), span: name.span };
        let info = Info::new(reference, self.state.full_name(&name.name), place, role);
        let bound_scopes = self.state.notations().bound_scopes().clone();
        let laws = self.state.in_force.hints.clone();
        Info { section_arguments: checked.closure.arguments(), bound_scopes, laws, ..info }
    }

    /// Enters a global under its name, and counts it.
    pub fn name(
        &mut self,
        checked: &Checked,
        info: Info,
        name: &Ident,
        marked: Vec<Parameter>,
    ) -> Result<Arc<Info>> {
        let info = self.register(info, marked)?;
        let key = info.reference.key();
        let imported = self.locality != Locality::Local;
        let path = info.path.clone();
        self.state.record(Item::Name { path, meaning: Meaning::Global(key), imported });
        if checked.is_unproved || info.role == Role::Unproved {
            self.state.unproved.insert(key, ());
        } else {
            self.count(&info);
        }
        if let Some(kind) = symbol_kind(info.role) {
            self.symbol(name, kind);
        }
        Ok(info)
    }

    /// Finds the implicit arguments of a global, and enters it.
    pub fn register(&mut self, mut info: Info, marked: Vec<Parameter>) -> Result<Arc<Info>> {
        let flags = self.state.globals().flags();
        if flags.implicit_arguments || !marked.is_empty() {
            info.implicits = self.elaborate(|elab, _| {
                let ty = elab.apply_type(&info.reference.ty(), &info.section_arguments)?;
                elab.implicits(&ty, marked.clone())
            })?;
        }
        let info = Arc::new(info);
        self.state.record(match self.state.in_section() {
            true => Item::InSection(Arc::new(InSection { info: info.clone(), marked, flags })),
            false => Item::Change(Change::Declare(info.clone()), Reach::Everywhere),
        });
        Ok(info)
    }

    pub fn count(&mut self, info: &Info) {
        self.state.count_library_axioms(&info.reference);
        let name = || Name::from(&info.path[self.state.root + 1..]);
        let tally = &mut self.state.tally;
        match info.role {
            Role::Constructor => return,
            Role::Field | Role::Scheme => {}
            _ => tally.declarations += 1,
        }
        match info.role {
            Role::Axiom => tally.axioms.push_back(name()),
            Role::Admitted => tally.admitted.push_back(name()),
            _ => {}
        }
        if info.reference.is_itself_unchecked() {
            tally.unchecked.push_back(name());
        }
    }
}

type KernelResult<T> = std::result::Result<T, kernel::Error>;

fn symbol_kind(role: Role) -> Option<SymbolKind> {
    Some(match role {
        Role::Definition => SymbolKind::Definition,
        Role::Theorem | Role::Admitted | Role::Unproved => SymbolKind::Theorem,
        Role::Axiom => SymbolKind::Axiom,
        Role::Inductive | Role::Record => SymbolKind::Inductive,
        Role::Constructor => SymbolKind::Constructor,
        Role::Field => SymbolKind::Field,
        Role::Scheme => return None,
    })
}
