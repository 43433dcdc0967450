//! Loads the embedded library: each module once in a process, when it is first needed.

use super::script::Script;
use crate::command::settings::laws::InForce;
use crate::command::state::headers::{Header, Headers};
use crate::command::state::scope::{Item, Scope};
use crate::command::{Host, LoadError, Loader, Module, State};
use crate::kernel::{Checker, Env, Limits, Reference, builtins};
use crate::laws::Laws;
use crate::names::library::{MODULES, PRELUDE, Source, find};
use crate::names::{Globals, Reserve};
use crate::solver::{Bounds, builtin_oracle};
use std::sync::{LazyLock, OnceLock};
use std::time::Duration;

/// The one module of the prelude whose names stay qualified.
const QUALIFIED: &str = "Coq.Init.Nat";

pub struct Prelude {
    pub env: Env,
    pub scope: Scope,
    modules: Vec<Module>,
}

/// Leaves every `Require` to the library.
pub struct NoFiles;

impl Loader for NoFiles {
    fn load(&self, _from: Option<&str>, _name: &str) -> Option<Result<Module, LoadError>> {
        None
    }

    fn headers(&self) -> Option<&Headers> {
        static HEADERS: LazyLock<Headers> = LazyLock::new(Headers::default);
        Some(&HEADERS)
    }
}

pub fn host(checker: &Checker) -> Host<'_> {
    Host { checker, loader: &NoFiles, postpone: false, notes: false }
}

pub fn prelude() -> &'static Prelude {
    static PRELUDE: LazyLock<Prelude> = LazyLock::new(check_prelude);
    &PRELUDE
}

/// The kernel declares these itself. The prelude repeats their definitions only to give them
/// names, implicit arguments and schemes.
fn theory_symbols() -> &'static [Reference] {
    static SYMBOLS: LazyLock<[Reference; 10]> = LazyLock::new(|| {
        let all = builtins();
        [
            &all.eq,
            &all.nat,
            &all.list,
            &all.app,
            &all.add,
            &all.mul,
            &all.falsity,
            &all.and,
            &all.or,
            &all.le,
        ]
        .map(Reference::clone)
    });
    &*SYMBOLS
}

/// The user's settings must not decide whether the library holds. Its text needs little stack, but
/// may be read from any depth.
fn limits() -> Limits {
    Limits { stack: usize::MAX, ..Limits::default() }
}

fn check_prelude() -> Prelude {
    let checker = Checker::new(None, false, false, limits());
    let mut prelude = Prelude { env: Env::new(), scope: Scope::default(), modules: Vec::new() };
    for source in PRELUDE {
        let state =
            State::on_top_of(prelude.env, prelude.scope.clone(), source.path.into(), source.path);
        let state = State { unnamed: theory_symbols(), ..state };
        // The text is fixed and depends on no setting, so no input can make this fail.
        let module = check(state, Script::halves(source).0, &checker)
            .unwrap_or_else(|fault| panic!("{fault}"));
        prelude.env = module.env.clone();
        prelude.scope.apply(&Item::Require(module.clone()));
        if source.path != QUALIFIED {
            prelude.scope.import(&module.namespace);
        }
        prelude.modules.push(module);
    }
    static RESERVE: Reserve = Reserve::new(read_reserve);
    prelude.scope.globals.set_reserve(Some(&RESERVE));
    prelude.scope.header = Some(Header::default());
    prelude
}

fn read_reserve() -> Globals {
    let checker = Checker::new(None, false, false, limits());
    let mut scope = prelude().scope.clone();
    scope.globals.set_reserve(None);
    for source in PRELUDE {
        let state = State::on_top_of(prelude().env.clone(), scope, source.path.into(), source.path);
        let mut state = State { is_library: true, ..state };
        let reserved = Script::halves(source).1;
        reserved.skim(&mut state, &checker).unwrap_or_else(|fault| panic!("{fault}"));
        scope = state.scope;
    }
    scope.globals
}

/// The library module that `From from Require name` means, if there is one.
pub fn load(from: Option<&str>, name: &str) -> Option<Result<Module, LoadError>> {
    static CHECKED: [OnceLock<Result<Module, String>>; MODULES.len()] =
        [const { OnceLock::new() }; MODULES.len()];
    let source = find(from, name)?;
    let position = |sources: &[Source]| sources.iter().position(|other| other.path == source.path);
    if let Some(position) = position(PRELUDE) {
        return prelude().modules.get(position).cloned().map(Ok);
    }
    let checked = CHECKED.get(position(MODULES)?)?.get_or_init(|| {
        // A solver of its own keeps the library's goals out of the user's count.
        let bounds = Bounds { timeout: Duration::MAX, ..Bounds::default() };
        let checker = crate::laws::checker(Some(builtin_oracle(bounds)), false, false, limits());
        check(State::new(source.path.into(), source.path), Script::whole(source), &checker)
    });
    Some(checked.clone().map_err(|text| LoadError { text, undecided: true }))
}

impl State {
    /// The laws that would be in force here after `Require Import Laws`.
    pub(in crate::command) fn with_library_laws(&self) -> Option<Laws> {
        let module = load(None, "Coq.Laws.Laws")?.ok()?;
        let mut scope = prelude().scope.clone();
        if self.globals().known("ZifyLaws.known_by_parts").is_some() {
            scope.require(&load(None, "Coq.micromega.ZifyLaws")?.ok()?, None);
        }
        scope.require(&module, None);
        scope.import(&module.namespace);
        let hints = scope.globals.laws().iter().chain(&self.in_force.hints).cloned().collect();
        Some(InForce::new(hints, &scope.globals).laws)
    }
}

fn check(mut state: State, script: Script, checker: &Checker) -> Result<Module, String> {
    state.is_library = true;
    script.skim(&mut state, checker)?;
    match state.finish() {
        (_, messages) if !messages.is_empty() => Err(script.fault(script.end, &messages[0].text)),
        (module, _) => Ok(module),
    }
}
