//! Putting one side of an equation, or of a relation, in place of the other.

pub mod autorewrite;
pub mod dependent;
pub mod relation;
pub mod rewrite;
pub mod substitution;
