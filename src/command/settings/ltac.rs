//! `Ltac` and `Tactic Notation`. The names in a body mean what they mean where it is written.

use super::notations::Names;
use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::Item;
use crate::command::{Severity, SymbolKind};
use crate::kernel::fresh_id;
use crate::syntax::ast::{
    Command, Expr, Ident, Locality, LtacDefinition, Span, Tactic, TacticArg, TacticKind,
    TacticSyntax,
};
use crate::syntax::notation::Pinned;
use crate::syntax::{self, Extension};
use std::sync::Arc;

impl Run<'_> {
    pub fn ltac(&mut self, definitions: &[LtacDefinition]) -> Result<()> {
        let keys = definitions.iter().map(|definition| self.tactic_key(definition));
        let keys = keys.collect::<Result<Vec<_>>>()?;
        for (definition, (key, is_new)) in definitions.iter().zip(keys) {
            let definition = self.pinned_definition(definition)?;
            self.state.record(Item::Ltac { key, definition, is_new });
        }
        Ok(())
    }

    /// The key of the tactic that a definition is for, and whether that is a new one.
    fn tactic_key(&mut self, definition: &LtacDefinition) -> Result<(u64, bool)> {
        let (name, known) = (&definition.name, &self.state.scope.tactics.names);
        if definition.redefines {
            return match known.get(&name.name) {
                Some(key) => Ok((*key, false)),
                None => reject(name.span, format!("There is no `Ltac` named `{}`.", name.name)),
            };
        } else if let Some(&key) = known.at(&self.state.full_name(&name.name))
            && !self.state.in_section()
        {
            let text = format!("`{}` already exists. This `:=` is read as `::=`.", name.name);
            self.say(name.span, Severity::Warning, text);
            return Ok((key, false));
        }
        if has_own_syntax(&name.name) {
            let text = format!("`{}` still means the built-in tactic, not this one.", name.name);
            self.say(name.span, Severity::Warning, text);
        }
        self.symbol(name, SymbolKind::Tactic);
        Ok((self.name_tactic(name), true))
    }

    fn name_tactic(&mut self, name: &Ident) -> u64 {
        let (path, key) = (self.state.full_name(&name.name), fresh_id());
        self.state.record(Item::TacticName {
            path,
            key,
            is_local: self.locality == Locality::Local,
        });
        key
    }

    pub fn tactic_notation(
        &mut self,
        syntax: &TacticSyntax,
        definition: &LtacDefinition,
    ) -> Result<()> {
        let definition = self.pinned_definition(definition)?;
        let key = self.name_tactic(&definition.name);
        self.state.record(Item::Ltac { key, definition, is_new: true });
        self.extend_syntax(Extension::Tactic(syntax.clone()))
    }

    fn pinned_definition(&mut self, definition: &LtacDefinition) -> Result<Arc<LtacDefinition>> {
        let body = self.pinned(&definition.body, &definition.parameters)?;
        Ok(Arc::new(LtacDefinition { body, ..definition.clone() }))
    }

    /// The pattern and the tactic of a `Hint Extern`, in which the one binds names for the other.
    pub fn pinned_rule(&mut self, pattern: &Expr, tactic: &Tactic) -> Result<(Expr, Tactic)> {
        let (name, value) = (Ident::new(Span::default(), "_"), TacticArg::TypeOf(pattern.clone()));
        let both = Tactic::new(tactic.span, TacticKind::Let { name, value, body: tactic.clone() });
        Ok(match &*self.pinned(&both, &[])?.kind {
            TacticKind::Let { value: TacticArg::TypeOf(pattern), body, .. } => {
                (pattern.clone(), body.clone())
            }
            _ => (pattern.clone(), tactic.clone()),
        })
    }

    /// Coq has tactics and lemmas that are missing here, so an unknown name is no error yet.
    pub fn pinned(&mut self, tactic: &Tactic, parameters: &[Ident]) -> Result<Tactic> {
        let Pinned { tactic, unknown_tactics, unknown_terms } = self.pin(tactic, parameters)?;
        for name in unknown_tactics.iter().chain(&unknown_terms) {
            if self.state.context().lookup(&name.text).is_none() {
                let text = format!(
                    "Nothing is named `{name}` here. Coq refuses an unknown name in a tactic; \
                     `ccic` looks for it when the tactic runs."
                );
                self.say(name.span, Severity::Warning, text);
            }
        }
        Ok(tactic)
    }

    /// For a step of a proof that passed though it names a tactic that does not exist.
    pub fn warn_of_unknown_tactics(&mut self, tactic: &Tactic) -> Result<()> {
        use TacticKind::{Apply, Call, Destruct, Induction, Intros, Reduce, Rewrite};
        let runs_whole = match &*tactic.kind {
            Call(_, args) => args.iter().all(|arg| matches!(arg, TacticArg::Term(_))),
            Apply { .. }
            | Destruct(_)
            | Induction(_)
            | Intros(_)
            | Reduce(..)
            | Rewrite { by: None, .. } => true,
            _ => false,
        };
        if runs_whole || self.state.is_library {
            return Ok(());
        }
        for name in self.pin(tactic, &[])?.unknown_tactics {
            if self.state.context().lookup(&name.text).is_none() {
                let text =
                    format!("There is no tactic `{name}`. Here it counts as one that fails.");
                self.say(name.span, Severity::Warning, text);
            }
        }
        Ok(())
    }

    fn pin(&self, tactic: &Tactic, parameters: &[Ident]) -> Result<Pinned> {
        let variables = parameters.iter().map(|parameter| parameter.name.clone());
        let names = Names { state: self.state, being_defined: &[] };
        Ok(self.state.notations().pin(tactic, variables, &names)?)
    }
}

/// Whether the name, as a sentence, is read as a tactic that is no call.
pub fn has_own_syntax(name: &str) -> bool {
    let (text, notations) = (format!("{name}."), syntax::Notations::default());
    let parsed = syntax::parse_sentence(&text, 0, &notations, syntax::Limits::default());
    match parsed.and_then(|parsed| parsed.result.ok()).map(|sentence| sentence.command) {
        Some(Command::Tactic { tactic, .. }) => !matches!(*tactic.kind, TacticKind::Call(..)),
        _ => false,
    }
}
