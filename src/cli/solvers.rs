//! `ccic solvers`.

use super::{render, table};
use crate::project::Status;
use crate::solver::survey::{Installation, Survey};
use crate::solver::{Options, Solver};
use clap::Args;
use serde_json::{Value, json};

#[derive(Args)]
pub struct Arguments {
    /// Print one JSON object instead of text
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Status> {
    let defaults = Options::default();
    let survey = Survey::take(&[], &[], &[], defaults.bounds)?;
    let auto = Solver::new(&defaults)?;
    match arguments.json {
        true => render::line(as_json(&survey, &auto)),
        false => render::line(as_text(&survey, &auto)),
    }
    Ok(Status::Accepted)
}

fn as_text(survey: &Survey, auto: &Solver) -> String {
    let row = |cells: [&str; 4]| cells.map(String::from).to_vec();
    let mut rows = vec![row(["solver", "version", "checked proofs", "where"])];
    for found in &survey.found {
        let version = found.version.as_deref().unwrap_or("?");
        let path = location(found).unwrap_or("in ccic".into());
        rows.push(row([&found.name, version, &proof_support(found), &path]));
    }
    rows.push(row(["builtin", VERSION, "alethe", "in ccic"]));
    let mut text =
        format!("{}\n\n--solver auto uses {}.", table::layout(&rows, 4), auto.description());
    if let rivals @ [_, ..] = &auto.rivals()[..] {
        text += &format!(" Where that is slow or fails, it also asks {}.", rivals.join(" and "));
    }
    for trouble in survey.troubles() {
        text += &format!("\n\n{trouble}");
    }
    if !survey.absent.is_empty() {
        let absent = survey.absent.iter();
        let rows = absent.map(|it| vec![format!("  {}", it.name), it.install.into()]);
        text += &format!("\n\nNot found:\n{}", table::layout(&rows.collect::<Vec<_>>(), 2));
    }
    text
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

fn location(found: &Installation) -> Option<String> {
    found.path.as_ref().map(|path| path.display().to_string())
}

fn proof_support(found: &Installation) -> String {
    match found.proof_formats() {
        _ if found.trouble.is_some() => "does not work".into(),
        formats if formats.is_empty() => "none (needs --unsafe)".into(),
        formats => formats.join(", "),
    }
}

fn as_json(survey: &Survey, auto: &Solver) -> Value {
    let found = survey.found.iter().map(|found| {
        json!({
            "name": found.name,
            "version": found.version,
            "path": location(found),
            "proofs": found.proof_formats(),
            "error": found.trouble,
        })
    });
    let builtin = json!({
        "name": "builtin", "version": VERSION, "path": null, "proofs": ["alethe"], "error": null,
    });
    let absent = survey.absent.iter();
    let absent = absent.map(|it| json!({"name": it.name, "install": it.install}));
    json!({
        "auto": auto.description(),
        "auto_also": auto.rivals(),
        "found": found.chain([builtin]).collect::<Value>(),
        "absent": absent.collect::<Value>(),
    })
}
