//! Commands that only answer.

pub mod assumptions;
pub mod printing;
pub mod query;
pub mod search;
