//! What a checked file holds, for those who write it out again.

use super::State;
use super::library::load;
use super::settings::laws::InForce;
use super::state::scope::Item;
use crate::kernel::{Checker, Env, Name};
use crate::laws::Laws;
use crate::names::{Globals, Info, Meaning, last_component};
use crate::syntax::{self, parse_sentence};

#[derive(Clone)]
pub struct Contents {
    pub env: Env,
    pub globals: Globals,
    /// In order, each path within the file, with the key of its global. `Include` repeats keys.
    pub names: Vec<(Vec<Name>, u64)>,
    /// The paths of the functors.
    pub functors: Vec<Vec<Name>>,
}

impl State {
    pub fn contents(&self) -> Contents {
        let mut scope = self.scope.clone();
        // `Laws` loads this late, and out of the file's sight.
        if self.globals().known("LawFacts.numbers").is_some()
            && let Some(Ok(module)) = load::load(None, "Coq.Laws.Groundwork")
        {
            scope.require(&module, None);
        }
        let (env, globals) = (self.env.clone(), scope.globals);
        let mut contents = Contents { env, globals, names: Vec::new(), functors: Vec::new() };
        contents.add(&self.items, &[]);
        contents
    }
}

impl Contents {
    /// For a fixed text that requires nothing. `None` if it is refused.
    pub fn of_text(text: &str, checker: &Checker) -> Option<Contents> {
        let (mut state, mut offset) = (State::new("".into(), "Top"), 0);
        let limits = syntax::Limits::default();
        while let Some(parsed) = parse_sentence(text, offset, state.notations(), limits) {
            let outcome = state.run(&parsed.result.ok()?, load::host(checker));
            outcome.messages.iter().all(|it| !it.severity.is_error()).then_some(())?;
            offset = parsed.span.end;
        }
        Some(state.contents())
    }

    /// The laws that a declaration was checked with.
    pub fn laws_of(&self, info: &Info) -> Laws {
        InForce::new(info.laws.clone(), &self.globals).laws.closed()
    }

    fn add(&mut self, items: &imbl::Vector<Item>, module: &[Name]) {
        let within = |path: &str| [module, &[last_component(path).into()]].concat();
        for item in items {
            match item {
                Item::Name { path, meaning: Meaning::Global(key), .. } => {
                    self.names.push((within(path), *key))
                }
                Item::Module(inner) => match &inner.template {
                    None => self.add(&inner.items, &within(&inner.path)),
                    Some(template) if template.is_type => {}
                    Some(_) => self.functors.push(within(&inner.path)),
                },
                _ => {}
            }
        }
    }
}
