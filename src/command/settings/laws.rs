//! `Hint Conversion`, and the laws that a sentence is checked with.

use crate::command::State;
use crate::command::state::promise;
use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::Reach;
use crate::kernel::{self, Checker, Declaration, Env, Reference, Term};
use crate::laws::{self, Laws, Refusal};
use crate::names::{Change, Globals, Hint, Lemmas};
use crate::syntax::ast::Expr;
use std::sync::Arc;

/// Some laws, with the hints that they were made from.
#[derive(Clone, Default)]
pub struct InForce {
    pub laws: Laws,
    pub hints: Lemmas,
}

struct Hinted {
    hints: Lemmas,
    globals: Globals,
    has_integers: bool,
}

impl laws::Source for Hinted {
    fn own_lemmas(&self) -> Vec<Term> {
        let own = |hint: &Arc<Hint>| {
            if let Hint::Resolve(it) = &**hint { Some(it.clone()) } else { None }
        };
        self.hints.iter().filter_map(own).collect()
    }

    fn library_lemmas(&self) -> Vec<Reference> {
        let named = |hint: &Arc<Hint>| match **hint {
            Hint::Named { key, .. } => Some(self.globals.info(key)?.reference.clone()),
            _ => None,
        };
        self.hints.iter().filter_map(named).collect()
    }

    fn has_library(&self) -> bool {
        has_library(&self.hints)
    }

    fn library(&self, name: &str) -> Option<Reference> {
        let mut modules = ["LawFacts", "Init.Nat"].iter();
        let own = modules.find_map(|module| self.globals.known(&format!("{module}.{name}")));
        let qualified = || self.globals.known(name).filter(|_| name.contains('.'));
        own.or_else(qualified).cloned().or_else(|| self.integer_lemma(name))
    }

    fn has_integers(&self) -> bool {
        self.has_integers
    }

    fn integer_lemma(&self, name: &str) -> Option<Reference> {
        let mut modules = ["ZifyCore", "ZifyFacts", "ZifyLaws"].iter();
        modules.find_map(|module| self.globals.known(&format!("{module}.{name}"))).cloned()
    }

    fn rule_name(&self, global: &Reference) -> Option<String> {
        self.globals.rule_name(global)
    }

    fn binary_value(&self, numeral: &Term) -> Option<num_bigint::BigInt> {
        self.globals.binary_value(numeral)
    }
}

fn has_library(hints: &Lemmas) -> bool {
    hints.iter().any(|hint| matches!(**hint, Hint::Named { .. }))
}

/// The laws of the binary numbers are in force where both they and `Laws` are loaded.
fn has_integers(hints: &Lemmas, globals: &Globals) -> bool {
    has_library(hints) && globals.known("ZifyLaws.known_by_parts").is_some()
}

impl InForce {
    pub fn new(hints: Lemmas, globals: &Globals) -> InForce {
        let laws = match hints.is_empty() {
            true => Laws::default(),
            false => Laws::new(Hinted {
                hints: hints.clone(),
                globals: globals.clone(),
                has_integers: has_integers(&hints, globals),
            }),
        };
        InForce { laws, hints }
    }

    /// Has the kernel check a declaration. It drops an instance of a lemma that is only promised, so
    /// those are checked first, as they become known.
    pub fn declare(
        &self,
        env: &mut Env,
        checker: &Checker,
        declaration: Declaration,
    ) -> std::result::Result<Reference, kernel::Error> {
        let guided = self.laws.closed().guiding(checker);
        loop {
            let used = self.laws.used();
            promise::keep(env, &Vec::from_iter(&used), checker)?;
            match env.declare(&guided, declaration.clone()) {
                Err(_) if self.laws.used().len() > used.len() => {}
                declared => return declared,
            }
        }
    }
}

impl State {
    /// The checker with the laws that are in force here.
    pub fn guided(&self, checker: &Checker) -> Checker {
        self.in_force.laws.guiding(checker)
    }

    pub(in crate::command) fn update_laws(&mut self) {
        let (hints, known) = (self.globals().laws(), &self.in_force.hints);
        if has_integers(hints, self.globals()) != self.in_force.laws.has_integers()
            || hints.len() != known.len()
            || !hints.iter().zip(known).all(|(a, b)| Arc::ptr_eq(a, b))
        {
            self.in_force = InForce::new(hints.clone(), self.globals());
        }
    }
}

impl Run<'_> {
    pub fn hint_conversion(&mut self, lemmas: &[Expr]) -> Result<()> {
        let hints = lemmas.iter().map(|lemma| self.law(lemma)).collect::<Result<Vec<_>>>()?;
        let reach = self.reach(Reach::Everywhere);
        hints.into_iter().for_each(|hint| self.state.change(Change::Law(Arc::new(hint)), reach));
        Ok(())
    }

    fn law(&mut self, source: &Expr) -> Result<Hint> {
        let hint = self.lemma_hint(source, false)?;
        let Hint::Resolve(lemma) = &hint else {
            return Ok(hint);
        };
        let why = match laws::examine(lemma) {
            Ok(()) => return Ok(hint),
            Err(Refusal::Kernel(error)) => return Err(self.refusal(error)),
            Err(Refusal::EquatesTypes) => {
                "it equates types, and conversion takes only equations between objects".into()
            }
            Err(Refusal::EquatesFunctions) => {
                "it equates functions. State it of their results, as `forall x, f x = g x`".into()
            }
            Err(Refusal::SaysNothing) => "it states no equation between objects and no comparison \
                                          of numbers, or only under a quantifier that is not in front"
                .into(),
            Err(Refusal::Unfindable(name)) => format!(
                "matching cannot find a value for its variable `{name}`, which is in none of its \
                 terms"
            ),
        };
        let name = self.state.globals().show(lemma, 0);
        reject(source.span, format!("`{name}` cannot be a law: {why}."))
    }
}
