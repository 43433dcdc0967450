//! `ccic export`, and what `ccic check --confirm` shares with it.

use super::check::{Files, read};
use super::progress::ProgressLine;
use super::render;
use crate::elab::counted;
use crate::export::Development;
use crate::kernel::Checker;
use crate::project::{self, Report, Settings, Status, identity};
use crate::solver::{self, Solver};
use anyhow::{Context, ensure};
use clap::{Args, ValueHint};
use std::fs;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Example:
  ccic export examples/ --output coq/
  cd coq && coq_makefile -f _CoqProject -o Makefile && make";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,

    /// The folder to write to
    #[arg(long, short, value_name = "DIR", value_hint = ValueHint::DirPath)]
    output: PathBuf,

    /// Also write all that the files load of ccic's library, with its own proofs
    #[arg(long)]
    library: bool,

    #[command(flatten)]
    solver: solver::Options,

    #[command(flatten)]
    settings: Settings,
}

pub fn run(mut arguments: Arguments) -> anyhow::Result<Status> {
    arguments.settings.limits.allow_for(arguments.solver.bounds.timeout);
    let Arguments { paths, output, library, solver: options, settings } = &arguments;
    let (files, solver) = (read(paths, settings), Solver::new(options)?);
    let checker = settings.checker(solver.oracle(), options.unsafe_mode);
    let (report, development) = export(&files, settings, &checker, *library);
    let (Some(development), Ok(graph)) = (development, &files) else {
        render::report(&report, &solver.description(), &[]);
        return Ok(report.status());
    };
    for (path, _) in &development.files {
        let path = output.join(path);
        let is_source = graph.files.iter().any(|it| it.path == identity(&path));
        ensure!(!is_source, "{} is a source file: choose another --output", path.display());
    }
    write(&development, output)?;
    report.errors().for_each(render::diagnostic);
    let (declarations, left_out) =
        (counted(development.declarations, "declaration"), development.omissions.len());
    let rest = if left_out == 0 { String::new() } else { format!(", {left_out} left out") };
    render::line(format!("exported: {declarations}{rest} (in {})", output.display()));
    Ok(report.status())
}

/// Checks and exports what `read` found, showing progress on a terminal.
pub fn export(
    files: &Files,
    settings: &Settings,
    checker: &Checker,
    library: bool,
) -> (Report, Option<Development>) {
    let mut line = ProgressLine::new();
    let mut show = |progress: project::Progress| line.show(|| progress.to_string());
    match files {
        Ok(graph) => project::export(graph, settings, checker, library, &mut show),
        Err(diagnostic) => (Report::failure(diagnostic.clone()), None),
    }
}

pub fn write(development: &Development, folder: &Path) -> anyhow::Result<()> {
    let project = ("_CoqProject".into(), development.project());
    for (path, text) in development.files.iter().chain([&project]) {
        let path = folder.join(path);
        let written =
            path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, text));
        written.with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}
