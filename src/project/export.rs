//! Checks a development, and has it written as plain Coq.

use super::build::{Progress, check_and_keep};
use super::resources::Resources;
use super::{Diagnostic, Graph, Report, Settings, Status};
use crate::export::{self, Development, Input};
use crate::kernel::{Checker, Limits};
use std::sync::{Arc, mpsc};

/// There is a development if the files are accepted. What it leaves out makes the report undecided.
pub fn export(
    graph: &Arc<Graph>,
    settings: &Settings,
    checker: &Checker,
    whole_library: bool,
    show: &mut dyn FnMut(Progress),
) -> (Report, Option<Development>) {
    let (mut report, contents) = check_and_keep(graph, settings, checker, true, show);
    let inputs = graph.files.iter().zip(contents).map(|(file, contents)| {
        Some(Input {
            name: file.module_name.clone(),
            contents: contents?,
            requires: file.dependencies(),
        })
    });
    let inputs = inputs.collect::<Option<Vec<_>>>();
    let (is_accepted, limits) = (report.status() == Status::Accepted, checker.limits.clone());
    let (sender, receiver) = mpsc::channel();
    // Even to free its terms takes a deep stack.
    let _ = Resources::new(settings).spawn(move |stack| {
        let limits = Limits { stack: stack / 2, ..limits };
        if let Some(inputs) = inputs.filter(|_| is_accepted) {
            let _ = sender.send(export::export(&inputs, &limits, whole_library));
        }
    });
    let development = is_accepted.then(|| receiver.recv().ok()).flatten();
    if is_accepted && development.is_none() {
        let message = "internal error in the export; this is a bug in ccic".into();
        report.diagnostics.push(Diagnostic::about_file("", Status::Undecided, message));
    }
    for omission in development.iter().flat_map(|it| &it.omissions) {
        let message = format!("`{}` cannot be exported: {}.", omission.name, omission.reason);
        let source = &graph.files[omission.file].source;
        report.diagnostics.push(match omission.span.end {
            0 => Diagnostic::about_file(&source.name, Status::Undecided, message),
            _ => Diagnostic::undecided(source, omission.span, message),
        });
    }
    (report, development)
}
