//! The embedded library, which is read as late as possible.

pub mod deferred;
pub mod load;
pub mod script;
