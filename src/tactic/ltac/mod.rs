//! The tactic language, and the table from its primitives to the folders before this one.

pub mod calls;
pub mod goal_match;
pub mod interpret;
pub mod primitive;
