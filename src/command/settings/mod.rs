//! Commands that change how later text is read, elaborated or proved.

pub mod arguments;
pub mod hints;
pub mod laws;
pub mod ltac;
pub mod notations;
