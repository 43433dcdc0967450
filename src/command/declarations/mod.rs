//! Commands that declare constants and types, and the proofs that they open.

pub mod classes;
pub mod declare;
pub mod definition;
pub mod eliminators;
pub mod inductive;
pub mod proof;
pub mod record;
pub mod scheme;
pub mod sections;
pub mod using;
