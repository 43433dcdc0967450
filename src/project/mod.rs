//! Checks developments: finds their files, runs them on worker threads, and reports.

mod api;
mod build;
mod document;
mod export;
mod graph;
mod imports;
mod load_path;
mod oracle;
mod pool;
mod postponed;
mod report;
mod resources;
mod session;
mod settings;
mod source;
#[cfg(test)]
mod tests;
mod watchdog;
mod workspace;

pub use api::Checker;
pub use build::{Progress, check};
pub use document::Document;
pub use export::export;
pub use graph::{Graph, Input};
pub use load_path::identity;
pub use oracle::{Answer, Oracle, Query};
pub use report::{Diagnostic, Report, Severity, Status};
pub use session::Step;
pub use settings::{Folders, Settings};
pub use source::Source;
pub use watchdog::{Alarm, Halt, TICK, Watchdog, Worker};
pub use workspace::{Entry, Workspace};

pub use crate::solver::lock;
