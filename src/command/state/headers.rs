//! Spares a file the `Require`s that another file has done after the same first lines.
//!
//! Loading a module repeats what it, and all that it requires, declared. Without this, a project
//! whose files build on each other would take time quadratic in their number.

use super::scope::{Namespace, Scope};
use crate::solver::lock;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

/// Unrelated scopes share no memory, so only the most recently used are kept.
const MOST_SCOPES: usize = 32;

/// Each step copies the header.
const MOST_STEPS: usize = 256;

/// The `Require`s and `Import`s that made a scope from the prelude's.
#[derive(Clone, Default, PartialEq)]
pub struct Header(Arc<[Step]>);

#[derive(Clone)]
pub enum Step {
    /// By the module's id.
    Require(u64),
    Import(Arc<Namespace>),
}

/// The scopes that some headers lead to, the last used first.
#[derive(Default)]
pub struct Headers(Mutex<VecDeque<Scope>>);

impl PartialEq for Step {
    fn eq(&self, other: &Step) -> bool {
        match (self, other) {
            (Step::Require(one), Step::Require(other)) => one == other,
            (Step::Import(one), Step::Import(other)) => Arc::ptr_eq(one, other),
            _ => false,
        }
    }
}

impl Header {
    pub fn then(&self, step: Step) -> Option<Header> {
        (self.0.len() < MOST_STEPS).then(|| Header(self.0.iter().cloned().chain([step]).collect()))
    }
}

impl Headers {
    pub(in crate::command) fn scope_after(&self, header: &Header) -> Option<Scope> {
        let mut scopes = lock(&self.0);
        let place = scopes.iter().position(|scope| scope.header.as_ref() == Some(header))?;
        let scope = scopes.remove(place)?;
        scopes.push_front(scope.clone());
        Some(scope)
    }

    pub(in crate::command) fn remember(&self, scope: &Scope) {
        if scope.header.as_ref().is_some_and(|header| self.scope_after(header).is_none()) {
            let mut scopes = lock(&self.0);
            scopes.push_front(scope.clone());
            scopes.truncate(MOST_SCOPES);
        }
    }
}
