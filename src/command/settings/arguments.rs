//! What steers the elaborator: `Arguments`, `Implicit Types`, options, coercions and `Opaque`.

use crate::command::Severity;
use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::Reach;
use crate::elab::Error;
use crate::elab::counted;
use crate::kernel::{Body, Local, Name, Reference};
use crate::names::class_of_type;
use crate::names::{
    ArgumentScopes, Change, Flags, Implicits, Info, LongerForm, Parameter, Role, Simplification,
    library,
};
use crate::syntax::ScopeClass;
use crate::syntax::ast::{
    ArgumentSpec, Arguments, BinderGroup, Ident, Implicitness, Locality, OptionValue, QualifiedName,
};
use std::sync::Arc;

/// Options that switch off a check of Coq's kernel, which ccic always makes.
const CHECKS: [&str; 3] = ["Guard Checking", "Positivity Checking", "Universe Checking"];

fn implicits(specs: &[ArgumentSpec], arguments: &[Arc<Local>]) -> Implicits {
    let parameter = |(spec, argument): (&ArgumentSpec, &Arc<Local>)| Parameter {
        name: if spec.name.is_anonymous() { &argument.binder.name } else { &spec.name.name }
            .clone(),
        implicitness: spec.implicitness,
    };
    let needed = specs.iter().rposition(is_implicit).map_or(0, |last| last + 1);
    specs.iter().zip(arguments).take(needed).map(parameter).collect()
}

fn is_implicit(spec: &ArgumentSpec) -> bool {
    spec.implicitness != Implicitness::Explicit
}

/// The second list of `Arguments f {A B} _, [A] B _` serves uses with more written arguments.
fn longer_form(source: &Arguments, arguments: &[Arc<Local>]) -> Option<LongerForm> {
    let specs = source.alternatives.first()?;
    let hidden = source.specs.iter().filter(|spec| is_implicit(spec)).count();
    let written = arguments.len().saturating_sub(hidden) + 1;
    Some(LongerForm { written, implicits: implicits(specs, arguments) })
}

impl Run<'_> {
    /// The global that a name stands for.
    pub fn global(&mut self, name: &QualifiedName) -> Result<Info> {
        self.elaborate(|elab, state| match state.context.lookup(&name.text) {
            Some(_) => {
                let text = format!("`{name}` is a section variable, but a global name is needed.");
                Err(Error::new(text).at(name.span))
            }
            None => elab.resolve(&state.context, name).cloned(),
        })
    }

    /// A variable for each argument that the name of a global takes.
    fn arguments_of(&mut self, info: &Info) -> Result<Vec<Arc<Local>>> {
        self.elaborate(|elab, _| {
            Ok(elab.open_products(&elab.type_of(&info.term())?, usize::MAX)?.0)
        })
    }

    pub fn arguments(&mut self, source: &Arguments) -> Result<()> {
        let has = |flag: &str| source.flags.iter().any(|given| &**given == flag);
        let info = self.global(&source.name)?;
        let arguments = self.arguments_of(&info)?;
        if let Some(extra) = source.specs.get(arguments.len()).filter(|_| !has("extra scopes")) {
            let text =
                format!("`{}` takes only {}.", source.name, counted(arguments.len(), "argument"));
            return reject(extra.name.span, text);
        }
        if !has("rename") {
            check_names(&info, &source.specs, &arguments)?;
        }
        let reach = match self.locality {
            Locality::Global => Reach::Everywhere,
            _ => self.reach(Reach::Everywhere),
        };
        let key = info.reference.key();
        let clears_both = has("clear implicits and scopes") || has("clear scopes and implicits");
        if clears_both
            || has("clear scopes")
            || source.specs.iter().any(|spec| spec.scope.is_some())
        {
            // As in Coq, what follows the `%` is a key, or else the name of a scope.
            let notations = self.state.notations();
            let scope =
                |key: &Ident| notations.delimited_scope(&key.name).unwrap_or(&key.name).clone();
            let scopes = source.specs.iter().map(|spec| spec.scope.as_ref().map(scope)).collect();
            let scopes = ArgumentScopes { first: info.section_arguments.len(), scopes };
            self.state.change(Change::Scopes(key, scopes), reach);
        }
        if has("default implicits") {
            let implicits = self.automatic_implicits(&info)?;
            self.state.change(Change::Implicits(key, implicits, None), reach);
        } else if has("clear implicits") || clears_both || source.specs.iter().any(is_implicit) {
            let (first, second) =
                (implicits(&source.specs, &arguments), longer_form(source, &arguments));
            self.state.change(Change::Implicits(key, first, second), reach);
        }
        let marked = source.specs.iter().enumerate().filter(|(_, spec)| spec.must_be_constructor);
        let rule = Simplification {
            never: has("simpl never"),
            no_match: has("simpl nomatch"),
            unfold_after: source.unfold_after,
            constructors: marked.map(|(position, _)| position).collect(),
        };
        if rule != Simplification::default() {
            self.state.change(Change::Simplification(key, rule), reach);
        }
        Ok(())
    }

    pub fn implicit_arguments(
        &mut self,
        name: &QualifiedName,
        specs: Option<&[ArgumentSpec]>,
    ) -> Result<()> {
        let info = self.global(name)?;
        let implicits = match specs {
            None => self.automatic_implicits(&info)?,
            Some(specs) => {
                let explicit = |local: &Arc<Local>| Parameter {
                    name: local.binder.name.clone(),
                    implicitness: Implicitness::Explicit,
                };
                let mut parameters: Vec<_> =
                    self.arguments_of(&info)?.iter().map(explicit).collect();
                for ArgumentSpec { name: ident, implicitness, .. } in specs {
                    match parameters.iter_mut().find(|parameter| parameter.name == ident.name) {
                        Some(parameter) => parameter.implicitness = *implicitness,
                        None => {
                            return reject(
                                ident.span,
                                format!("`{name}` has no argument `{}`.", ident.name),
                            );
                        }
                    }
                }
                let last = parameters
                    .iter_mut()
                    .rev()
                    .take_while(|it| it.implicitness != Implicitness::Explicit);
                last.for_each(|parameter| parameter.implicitness = Implicitness::Maximal);
                parameters.into()
            }
        };
        let reach = self.reach(Reach::Everywhere);
        self.state.change(Change::Implicits(info.reference.key(), implicits, None), reach);
        Ok(())
    }

    fn automatic_implicits(&mut self, info: &Info) -> Result<Implicits> {
        let flags = self.state.globals().flags();
        self.state.scope.globals.set_flags(Flags { implicit_arguments: true, ..flags });
        let implicits =
            self.elaborate(|elab, _| elab.implicits(&elab.type_of(&info.term())?, Vec::new()));
        self.state.scope.globals.set_flags(flags);
        implicits
    }

    pub fn implicit_types(&mut self, groups: &[BinderGroup]) -> Result<()> {
        for group in groups {
            let Some(ty) = &group.ty else { continue };
            let ty = self.elaborate(|elab, state| {
                let ty = elab.check_type(&state.context, ty)?;
                elab.finish(&ty)
            })?;
            for name in &group.names {
                self.state
                    .change(Change::ImplicitType(name.name.clone(), ty.clone()), Reach::Section);
            }
        }
        Ok(())
    }

    pub fn set_option(&mut self, name: &Name, value: &OptionValue) -> Result<()> {
        let is_on = *value == OptionValue::On;
        let reach = match self.locality {
            Locality::Local => Reach::Section,
            Locality::Default => Reach::Module,
            Locality::Export => Reach::Importers,
            Locality::Global => Reach::Everywhere,
        };
        match Flags::named(name) {
            Some(flag) => self.state.change(Change::Flag(flag, is_on), reach),
            None if CHECKS.contains(&&**name) && !is_on => {
                return reject(self.span, format!("`ccic` does not support `Unset {name}`."));
            }
            None if CHECKS.contains(&&**name) || &**name == "Warnings" => {}
            None => self.say(
                self.span,
                Severity::Warning,
                format!("`ccic` ignores the option `{name}`."),
            ),
        }
        Ok(())
    }

    pub fn coercion(
        &mut self,
        function: &QualifiedName,
        source: &QualifiedName,
        target: &QualifiedName,
    ) -> Result<()> {
        let (info, source) = (self.global(function)?, self.class_named(source)?);
        if self.state.context.lookup(&target.text).is_none() {
            let (class, arguments) = (self.class_named(target)?, self.arguments_of(&info)?);
            let taken =
                arguments.iter().position(|it| class_of_type(&it.binder.ty) == Some(source));
            let result = self.elaborate(|elab, _| {
                let count = taken.map_or(0, |position| position + 1);
                Ok(elab.open_products(&elab.type_of(&info.term())?, count)?.1)
            })?;
            if taken.is_some() && class_of_type(&result).is_some_and(|found| found != class) {
                return reject(
                    target.span,
                    format!("The result of `{function}` is not in the class `{target}`."),
                );
            }
        }
        self.declare_coercion(&info, Some(source))
    }

    /// The class of types that a name stands for in `Coercion` and `Bind Scope`.
    pub fn class_named(&mut self, name: &QualifiedName) -> Result<ScopeClass> {
        Ok(match &*name.text {
            "Sortclass" => ScopeClass::Sort,
            "Funclass" => ScopeClass::Function,
            _ => ScopeClass::Global(self.global(name)?.reference.key()),
        })
    }

    /// Makes a function coerce its first argument in the class `source`, or its last in any class.
    pub fn declare_coercion(&mut self, info: &Info, source: Option<ScopeClass>) -> Result<()> {
        let arguments = self.arguments_of(info)?;
        let class = |(position, argument): (usize, &Arc<Local>)| {
            let class = class_of_type(&argument.binder.ty)?;
            source.is_none_or(|source| source == class).then_some((position, class))
        };
        let mut classes = arguments.iter().enumerate().filter_map(class);
        let found = if source.is_some() { classes.next() } else { classes.next_back() };
        let Some((position, class)) = found else {
            let name = info.reference.name();
            return reject(
                self.span,
                format!("`{name}` has no argument of a type to coerce from."),
            );
        };
        let position = position + info.section_arguments.len();
        let reach =
            if self.locality == Locality::Local { Reach::Section } else { Reach::Importers };
        self.state
            .change(Change::Coercion { class, function: info.reference.key(), position }, reach);
        Ok(())
    }

    pub fn set_opacity(&mut self, names: &[QualifiedName], opaque: bool) -> Result<()> {
        for name in names {
            let reference = self.global(name)?.reference;
            match &reference {
                Reference::Constant(constant)
                    if opaque || matches!(constant.body(), Body::Transparent(_)) => {}
                _ => {
                    return reject(
                        name.span,
                        format!("`{name}` has no body that could be unfolded."),
                    );
                }
            }
            let reach =
                if self.locality == Locality::Global { Reach::Everywhere } else { Reach::Section };
            self.state.change(Change::Opaque(reference.key(), opaque), reach);
        }
        Ok(())
    }
}

/// A wrong name is most often an argument left out. The names in the library and in schemes are
/// not all Coq's, so any is accepted there.
fn check_names(info: &Info, specs: &[ArgumentSpec], arguments: &[Arc<Local>]) -> Result<()> {
    if matches!(info.role, Role::Scheme | Role::Field) || library::holds(&info.path) {
        return Ok(());
    }
    for (position, (spec, argument)) in specs.iter().zip(arguments).enumerate() {
        let actual = info.implicits.get(position).map_or(&argument.binder.name, |p| &p.name);
        if !spec.name.is_anonymous() && &**actual != "_" && *actual != spec.name.name {
            let text = format!("This argument is named `{actual}`. To rename it, add `: rename`.");
            return reject(spec.name.span, text);
        }
    }
    Ok(())
}
