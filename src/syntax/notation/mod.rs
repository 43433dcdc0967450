//! Notations: their syntax, their meanings in each scope, and their expansion.

mod declare;
mod expand;
mod grammar;
mod interpretation;
mod numerals;
mod pattern;
mod pin;
mod recursion;
mod rename;
mod rewrite;
mod rule;
mod scopes;
mod tactic;

use std::sync::Arc;

pub use declare::{Resolved, Resolver};
pub use grammar::{BRACES, Grammar, PARENTHESES};
pub use interpretation::{Form, Interpretation, OUTERMOST};
pub use numerals::{MINUS, NAT_SCOPE, NumberNotation};
pub use pin::Pinned;
pub use recursion::{REST, Recursion};
pub use rename::{rename_tactic, rename_term};
pub use rule::{Rule, Symbol, level};
pub use scopes::{BoundScopes, Head, ScopeClass};

use super::ast::{Name, QualifiedName, TacticSyntax};
use scopes::Scopes;

type Map<K, V> =
    imbl::GenericHashMap<K, V, rustc_hash::FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// All the notations in force. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub struct Notations {
    grammar: Grammar,
    scopes: Scopes,
    numbers: Arc<[Arc<NumberNotation>]>,
}

/// What one command adds to the notations. Importing a module applies its extensions again.
#[derive(Clone, Debug)]
pub enum Extension {
    Reserved(Arc<Rule>),
    Notation(Arc<Interpretation>),
    /// Only makes the abbreviation print: its name is looked up like any other.
    Abbreviation(Arc<Interpretation>),
    OpenScope(Name),
    CloseScope(Name),
    /// This and the next are `in_force` where Coq has them. Wherever else their module is loaded,
    /// they serve a text that would have no meaning without them.
    Delimit {
        scope: Name,
        key: Name,
        in_force: bool,
    },
    BindScope {
        scope: Name,
        class: ScopeClass,
        in_force: bool,
    },
    Numbers(Arc<NumberNotation>),
    Tactic(TacticSyntax),
}

impl Extension {
    /// As [`Interpretation::unresolved`].
    pub fn unresolved(&self) -> &[QualifiedName] {
        match self {
            Extension::Notation(meaning) | Extension::Abbreviation(meaning) => meaning.unresolved(),
            _ => &[],
        }
    }
}

impl Notations {
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    pub fn apply(&mut self, extension: &Extension) {
        match extension {
            Extension::Reserved(rule) => self.grammar.add_rule(rule),
            Extension::Notation(meaning) | Extension::Abbreviation(meaning) => {
                if let Form::Notation(rule) = meaning.form()
                    && meaning.parses
                {
                    self.grammar.add_rule(rule);
                    self.keep_numeral(rule);
                }
                self.scopes.add(meaning);
            }
            Extension::OpenScope(scope) => self.scopes.open(scope),
            Extension::CloseScope(scope) => self.scopes.close(scope),
            Extension::Delimit { scope, key, in_force } => {
                self.scopes.delimit(scope, key, *in_force)
            }
            Extension::BindScope { scope, class, in_force } => {
                self.scopes.bind(scope, *class, *in_force)
            }
            Extension::Numbers(notation) => {
                let others = self.numbers.iter().filter(|it| !Arc::ptr_eq(it, notation));
                self.numbers = others.chain([notation]).cloned().collect();
            }
            Extension::Tactic(syntax) => self.grammar.add_tactic_notation(syntax),
        }
    }

    /// After `Notation "0" := ..` the token `0` is a notation, which is still a number in
    /// `nat_scope`.
    fn keep_numeral(&mut self, rule: &Arc<Rule>) {
        if rule.key.starts_with(|c: char| c.is_ascii_digit())
            && let Ok(value) = rule.key.parse()
        {
            self.scopes.add(&Interpretation::numeral(rule, value));
        }
    }
}
