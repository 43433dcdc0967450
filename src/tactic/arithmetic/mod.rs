//! Decision procedures for numbers.

pub mod lia;
