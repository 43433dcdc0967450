//! The library's constants, and the induction principles that come with a type, are checked when a
//! declaration first uses them.
//!
//! Until then each is a promise, and the kernel refuses any term that mentions it. The proof of a
//! lemma has not even been run.

use crate::command::State;
use crate::elab::globals_in;
use crate::kernel::{self, Body, Checker, Declaration, Env, Name, Reference, Term, Ticket};
use crate::solver::lock;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock};

struct Promise {
    evidence: Evidence,
    checker: Checker,
    kept: OnceLock<Kept>,
}

enum Evidence {
    /// A definition's body, and the environment before it.
    Body(Term, Env),
    Script(Script),
}

/// Runs a lemma's proof, and gives the state after it.
type Script = Box<dyn Fn(&Checker) -> Result<State, String> + Send + Sync>;

struct Kept {
    /// Holds the promised constant.
    env: Env,
    /// The same constant with its body in place.
    twin: Reference,
}

/// By the key of the constant. Like the library's modules, they last as long as the process.
static PROMISES: Mutex<BTreeMap<u64, Arc<Promise>>> = Mutex::new(BTreeMap::new());

/// A constant that is not checked yet. A definition of the library is checked at most once in a
/// process, and any other by each file that uses it.
pub fn make(state: &mut State, checker: &Checker, name: Name, ty: Term, body: Body) -> Reference {
    let ticket = state.ticket.take().unwrap_or_else(|| Ticket::draw().0.into());
    let constant = Reference::promise(&ticket, name, ty, body.clone());
    if let (Body::Transparent(body), true) = (body, state.is_library) {
        register(&constant, Evidence::Body(body, state.env.clone()), checker);
    }
    constant
}

pub fn by_script(lemma: &Reference, script: Script, checker: &Checker) {
    register(lemma, Evidence::Script(script), checker);
}

fn register(constant: &Reference, evidence: Evidence, checker: &Checker) {
    let promise = Promise { evidence, checker: checker.clone(), kept: OnceLock::new() };
    lock(&PROMISES).insert(constant.key(), Arc::new(promise));
}

/// Checks the promised constants that these terms mention, and adds them to the environment.
pub fn keep(env: &mut Env, terms: &[&Term], checker: &Checker) -> Result<(), kernel::Error> {
    for global in globals_in(terms) {
        if env.holds(&global) {
            continue;
        }
        if let Some(promise) = find(&global) {
            env.merge(&promise.kept(&global).env)?;
        } else if let Reference::Constant(constant) = &global
            && let Body::Transparent(body) = constant.body()
        {
            prove(env, &global, body.clone(), checker)?;
        }
    }
    Ok(())
}

fn prove(
    env: &mut Env,
    of: &Reference,
    body: Term,
    checker: &Checker,
) -> Result<(), kernel::Error> {
    keep(env, &[&of.ty(), &body], checker)?;
    env.declare(checker, Declaration::Proof { of: of.clone(), body }).map(drop)
}

/// The global with its proof in place, if that was only promised.
pub fn with_proof(global: &Reference) -> Reference {
    find(global).map_or(global.clone(), |promise| promise.kept(global).twin.clone())
}

fn find(global: &Reference) -> Option<Arc<Promise>> {
    lock(&PROMISES).get(&global.key()).cloned()
}

impl Promise {
    fn kept(&self, constant: &Reference) -> &Kept {
        // The text is fixed, depends on no setting, and is checked whole by a test.
        self.kept.get_or_init(|| self.check(constant).unwrap_or_else(|fault| panic!("{fault}")))
    }

    fn check(&self, constant: &Reference) -> Result<Kept, String> {
        let fault =
            || format!("The library's `{}` does not have its stated type.", constant.name());
        let (mut env, twin, body) = match &self.evidence {
            Evidence::Body(body, env) => (env.clone(), constant.clone(), body.clone()),
            Evidence::Script(run) => {
                let state = run(&self.checker)?;
                let twin = &state.globals().resolve(constant.name()).ok_or_else(fault)?.reference;
                (state.env.clone(), twin.clone(), twin.clone().into())
            }
        };
        prove(&mut env, constant, body, &self.checker).map_err(|_| fault())?;
        Ok(Kept { env, twin })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::command::library::load;
    use crate::names::library::MODULES;

    #[test]
    fn every_promise_is_kept() {
        let test = || {
            let checker = Checker::new(None, false, false, kernel::Limits::default());
            let mut kept = 0;
            for source in MODULES {
                let Some(Ok(module)) = load::load(None, source.path) else {
                    panic!("{} does not load", source.path);
                };
                let mut state = State::new("test".into(), "test");
                state.scope.apply(&crate::command::state::scope::Item::Require(module));
                for info in state.globals().infos().filter(|info| find(&info.reference).is_some()) {
                    let mut env = Env::new();
                    keep(&mut env, &[&info.reference.clone().into()], &checker).unwrap();
                    assert!(env.holds(&info.reference), "{}", info.path);
                    kept += 1;
                }
            }
            assert!(kept > 100);
        };
        std::thread::Builder::new().stack_size(1 << 27).spawn(test).unwrap().join().unwrap();
    }
}
