//! Taking terms apart: cases, induction, injection and inversion.

pub mod branches;
pub mod dependent;
pub mod eliminate;
pub mod equations;
pub mod injection;
pub mod inversion;
pub mod motive;
pub mod numerals;
pub mod pairs;
pub mod principle;
pub mod subject;
