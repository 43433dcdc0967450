//! The proof engine: goals, their names and their focus, and lemmas applied to holes.

pub mod focus;
pub mod goal;
pub mod lemma;
pub mod naming;
pub mod repetition;
pub mod show;
pub mod variables;
