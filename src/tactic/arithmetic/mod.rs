//! Decision procedures for numbers.

pub mod lia;
mod simplify;
