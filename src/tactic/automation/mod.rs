//! Tactics that search.

pub mod auto;
pub mod congruence;
pub mod decide;
pub mod easy;
pub mod firstorder;
pub mod hints;
pub mod intuition;
pub mod propositional;
