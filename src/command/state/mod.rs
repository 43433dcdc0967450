//! What every command works on: the scope, the record of a module, and the outcome.

pub mod headers;
pub mod outcome;
pub mod promise;
pub mod renaming;
pub mod run;
pub mod scope;
