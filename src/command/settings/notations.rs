//! `Notation`, abbreviations and scopes.

use crate::command::State;
use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::{Item, Reach};
use crate::elab::arguments_of;
use crate::kernel::{Kind, Name, Reference, Term};
use crate::names::{Change, Meaning, Role, class_of_type};
use crate::syntax::ast::{
    Command, Expr, Ident, Implicitness, Locality, NotationDeclaration, NotationSyntax,
    QualifiedName,
};
use crate::syntax::notation::NumberNotation;
use crate::syntax::parse_sentence;
use crate::syntax::{Extension, Resolved, Resolver};
use crate::tactic::{BUILT_IN, is_primitive};

/// The arrow is built in, and becomes a notation only when it is given a second meaning.
const ARROW: &str = "Notation \"A -> B\" := (forall (_ : A), B) \
                     (at level 99, right associativity, B at level 200, only parsing) : type_scope.";

/// Resolves the globals in a notation. Section variables, and the names `being_defined`, are left
/// to be looked up at each use.
pub struct Names<'a> {
    pub state: &'a State,
    pub being_defined: &'a [&'a Ident],
}

impl Names<'_> {
    fn is_local(&self, name: &str) -> bool {
        self.state.context.lookup(name).is_some()
            || self.being_defined.iter().any(|ident| &*ident.name == name)
    }

    fn check_known(&self, unresolved: &[QualifiedName]) -> Result<()> {
        let Some(name) = unresolved.iter().find(|name| !self.is_local(&name.text)) else {
            return Ok(());
        };
        reject(name.span, self.state.globals().explain_unknown(&name.text, std::iter::empty()))
    }

    fn extension(&self, declaration: &NotationDeclaration) -> Result<Extension> {
        let extension = self.state.notations().declare(declaration, self)?;
        self.check_known(extension.unresolved())?;
        Ok(extension)
    }
}

impl Resolver for Names<'_> {
    fn resolve(&self, name: &QualifiedName) -> Option<Resolved> {
        match self.state.globals().names().get(&name.text).filter(|_| !self.is_local(&name.text))? {
            Meaning::Global(key) => Some(Resolved::Global(*key)),
            Meaning::Abbreviation(meaning) => Some(Resolved::Abbreviation(meaning.clone())),
            Meaning::Refused => None,
        }
    }

    fn tactic(&self, name: &QualifiedName) -> Option<u64> {
        let is_built_in = || is_primitive(name.base()) || super::ltac::has_own_syntax(name.base());
        let defined = self.state.scope.tactics.names.get(&name.text).copied();
        defined.or_else(|| is_built_in().then_some(BUILT_IN))
    }

    fn is_section_variable(&self, name: &str) -> bool {
        self.state.context.lookup(name).is_some()
    }

    fn is_constructor(&self, key: u64) -> bool {
        self.state.globals().info(key).is_some_and(|info| info.role == Role::Constructor)
    }

    fn is_all_explicit(&self, function: u64) -> bool {
        self.state.globals().is_all_explicit(function)
    }

    fn argument_scope(&self, function: u64, explicit: bool, position: usize) -> Option<Name> {
        let info = self.state.globals().info(function)?;
        let is_written = |index: &usize| {
            explicit
                || info
                    .implicits
                    .get(*index)
                    .is_none_or(|p| p.implicitness == Implicitness::Explicit)
        };
        let index = (0..).filter(is_written).nth(position)? + info.section_arguments.len();
        let ty = info.reference.ty();
        let products = std::iter::successors(Some(&ty), |ty| match ty.kind() {
            Kind::Pi(_, body) => Some(body),
            _ => None,
        });
        let Kind::Pi(binder, _) = products.into_iter().nth(index)?.kind() else {
            return None;
        };
        let loaded = || {
            self.state
                .notations()
                .bound_scope(class_of_type(&binder.ty)?)
                .filter(|_| info.scopes.is_none())
        };
        self.state.globals().argument_scope(Some(info), index, &binder.ty).or_else(loaded).cloned()
    }
}

impl Run<'_> {
    pub fn extend_syntax(&mut self, extension: Extension) -> Result<()> {
        let reach = self.reach(Reach::Importers);
        self.state.change(Change::Notation(extension), reach);
        Ok(())
    }

    pub fn notation(&mut self, declaration: &NotationDeclaration) -> Result<()> {
        let words: Vec<_> = declaration.syntax.text.split_whitespace().collect();
        if matches!(words[..], [_, "->", _])
            && declaration.syntax.entry.is_none()
            && self.state.notations().hidden_interpretations("_ -> _").is_empty()
            && let Some(parsed) =
                parse_sentence(ARROW, 0, self.state.notations(), Default::default())
            && let Command::Notation(arrow) = parsed.result?.command
        {
            let extension = Names { state: self.state, being_defined: &[] }.extension(&arrow)?;
            self.extend_syntax(extension)?;
        }
        let extension = Names { state: self.state, being_defined: &[] }.extension(declaration)?;
        self.extend_syntax(extension)
    }

    pub fn reserve(&mut self, syntax: &NotationSyntax) -> Result<()> {
        self.extend_syntax(self.state.notations().reserve(syntax)?)
    }

    /// Works with the notations of a `where` clause, while what they name is being defined.
    pub fn with_notations<T>(
        &mut self,
        declarations: &[NotationDeclaration],
        being_defined: &[&Ident],
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if declarations.is_empty() {
            return work(self);
        }
        let mut globals = self.state.globals().clone();
        for declaration in declarations {
            let extension = Names { state: self.state, being_defined }.extension(declaration)?;
            globals.apply(&Change::Notation(extension));
        }
        let outer = std::mem::replace(&mut self.state.scope.globals, globals);
        let result = work(self);
        self.state.scope.globals = outer;
        result
    }

    pub fn abbreviation(
        &mut self,
        name: &Ident,
        parameters: &[Ident],
        body: &Expr,
        only_parsing: bool,
    ) -> Result<()> {
        if !self.state.in_section() {
            self.check_unused(name)?;
        }
        let names = Names { state: self.state, being_defined: &[] };
        let meaning = self.state.notations().abbreviate(name, parameters, body, &names)?;
        names.check_known(meaning.unresolved())?;
        self.state.record(Item::Name {
            path: self.state.full_name(&name.name),
            meaning: Meaning::Abbreviation(meaning.clone()),
            imported: self.locality != Locality::Local,
        });
        if only_parsing { Ok(()) } else { self.extend_syntax(Extension::Abbreviation(meaning)) }
    }

    pub fn toggle_scope(&mut self, scope: &Ident, open: bool) -> Result<()> {
        let toggle = if open { Extension::OpenScope } else { Extension::CloseScope };
        self.extend_syntax(toggle(scope.name.clone()))
    }

    pub fn delimit_scope(&mut self, scope: &Ident, key: &Ident) -> Result<()> {
        let (scope, key) = (&scope.name, &key.name);
        self.describe_scope(|in_force| Extension::Delimit {
            scope: scope.clone(),
            key: key.clone(),
            in_force,
        })
    }

    fn describe_scope(&mut self, extension: impl Fn(bool) -> Extension) -> Result<()> {
        self.state.change(Change::Notation(extension(false)), Reach::Everywhere);
        self.extend_syntax(extension(true))
    }

    pub fn number_notation(&mut self, names: &[QualifiedName; 3], scope: &Ident) -> Result<()> {
        let globals = names.iter().map(|name| Ok(self.global(name)?.reference.clone()));
        let globals = globals.collect::<Result<Vec<_>>>()?;
        let (known, ty) = (self.state.globals(), Some(&globals[0]));
        let (integers, option) = (known.known("BinNums.Z"), known.known("Datatypes.option"));
        let is = |ty: &Term, head: Option<&Reference>| {
            head.and_then(|head| arguments_of(ty, head)).is_some_and(<[Term]>::is_empty)
        };
        for (place, from, to) in [(1, integers, ty), (2, ty, integers)] {
            let fits = matches!(globals[place].ty().kind(), Kind::Pi(binder, result)
                if is(&binder.ty, from) && (is(result, to) || matches!(
                    option.and_then(|it| arguments_of(result, it)), Some([it]) if is(it, to))));
            if !fits || !matches!(globals[0], Reference::Inductive(_)) {
                let text = "`Number Notation` is supported for an inductive type `T` with a \
                            function `Z -> T` and a function `T -> Z`. Either may return an `option`.";
                return reject(names[place].span, text);
            }
        }
        let [ty, parser, printer] = [0, 1, 2].map(|place| globals[place].key());
        let notation = NumberNotation { scope: scope.name.clone(), ty, parser, printer };
        let reach = self.reach(Reach::Everywhere);
        self.state.change(Change::Notation(Extension::Numbers(notation.into())), reach);
        Ok(())
    }

    pub fn bind_scope(&mut self, scope: &Ident, types: &[QualifiedName]) -> Result<()> {
        for name in types {
            let class = self.class_named(name)?;
            self.describe_scope(|in_force| Extension::BindScope {
                scope: scope.name.clone(),
                class,
                in_force,
            })?;
        }
        Ok(())
    }
}
