//! Reports as JSON. Later versions may add fields, and change none.

use crate::project::{Diagnostic, Report};
use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Serialize)]
struct JsonReport<'a> {
    status: String,
    solver: &'a str,
    files: usize,
    declarations: usize,
    goals: usize,
    certified: usize,
    certified_by: BTreeMap<&'a str, usize>,
    trusted: usize,
    unchecked: &'a [String],
    assumptions: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    confirmed: Option<usize>,
    diagnostics: Vec<JsonDiagnostic<'a>>,
}

#[derive(Serialize)]
struct JsonDiagnostic<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    severity: String,
    message: &'a str,
}

pub fn report(
    report: &Report,
    solver: &str,
    shares: &[(String, usize)],
    confirmed: Option<usize>,
) -> String {
    let json = JsonReport {
        status: report.status().to_string(),
        solver,
        files: report.files,
        declarations: report.declarations,
        goals: report.goals,
        certified: report.certified,
        certified_by: shares.iter().map(|(name, count)| (name.as_str(), *count)).collect(),
        trusted: report.trusted,
        unchecked: &report.unchecked,
        assumptions: &report.assumptions,
        confirmed,
        diagnostics: report.diagnostics.iter().map(diagnostic).collect(),
    };
    serde_json::to_string(&json).expect("strings and numbers always serialise")
}

fn diagnostic(diagnostic: &Diagnostic) -> JsonDiagnostic<'_> {
    let (end_line, end_column) = diagnostic.source.position(diagnostic.span.end);
    JsonDiagnostic {
        file: diagnostic.file(),
        line: diagnostic.line(),
        column: diagnostic.column(),
        end_line,
        end_column,
        severity: diagnostic.severity().to_string(),
        message: diagnostic.message(),
    }
}
