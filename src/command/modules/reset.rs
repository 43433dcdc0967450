//! `Reset`: forgetting a declaration and all that came after it.

use crate::command::state::run::{Result, Run, reject};
use crate::command::{Severity, State, Symbol};
use crate::kernel::Name;
use crate::syntax::ast::Ident;
use std::sync::Arc;

/// Each name that was declared, with the state before it.
pub type History = imbl::Vector<(Name, Arc<State>)>;

impl State {
    /// Lets `Reset` work from here on, at the cost of keeping a state for each declaration.
    pub fn keep_history(&mut self) {
        self.history.get_or_insert_default();
    }

    pub(in crate::command) fn remember(&mut self, before: State, declared: &[Symbol]) {
        let before = Arc::new(State { history: None, ..before });
        let entries = declared.iter().map(|symbol| (symbol.name.clone(), before.clone()));
        self.history.get_or_insert_default().extend(entries);
    }
}

impl Run<'_> {
    /// Only names are forgotten. What was assumed or refused in between still counts for the file.
    pub fn reset(&mut self, name: &Ident) -> Result<()> {
        let Some(history) = &mut self.state.history else {
            return reject(self.span, "`ccic` does not support `Reset` here.");
        };
        let Some(position) = history.iter().rposition(|(other, _)| *other == name.name) else {
            let text = format!("This file has not declared `{}`, so nothing is reset.", name.name);
            self.say(name.span, Severity::Warning, text);
            return Ok(());
        };
        let before = history[position].1.clone();
        if before.path != self.state.path {
            return reject(name.span, "`ccic` does not support `Reset` into or out of a module.");
        }
        history.truncate(history.iter().take_while(|(_, it)| !Arc::ptr_eq(it, &before)).count());
        let State { scope, context, variable_marks, blocks, items, .. } = State::clone(&before);
        let state = &mut *self.state;
        (state.scope, state.context, state.variable_marks) = (scope, context, variable_marks);
        (state.blocks, state.items, state.pending) =
            (blocks, items, crate::command::Pending::Nothing);
        Ok(())
    }
}
