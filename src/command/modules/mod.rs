//! Modules, their types and functors, `Require` and `Import`.

pub mod blocks;
pub mod functors;
pub mod reset;
pub mod signatures;
