//! `ccic check`.

use super::progress::ProgressLine;
use super::{confirm, export, json, render};
use crate::kernel::{Checker, Oracle};
use crate::project::{self, Diagnostic, Graph, Input, Report, Settings, Source, Status};
use crate::solver::{self, Ahead, Solver};
use anyhow::ensure;
use clap::{Args, ValueHint};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread::sleep;
use std::time::Duration;

const EXAMPLES: &str = "\
Examples:
  ccic check Vectors.v
  ccic check -Q theories Project theories/
  ccic check --watch .
  echo 'Compute 2 + 2.' | ccic check -";

/// How often `--watch` looks at the files.
const POLL: Duration = Duration::from_millis(200);

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,

    /// Print one JSON object instead of text
    #[arg(long)]
    json: bool,

    /// Have Coq check the files too, as `ccic export` writes them
    #[arg(long)]
    confirm: bool,

    /// Check again whenever a file changes
    #[arg(long)]
    watch: bool,

    #[command(flatten)]
    solver: solver::Options,

    #[command(flatten)]
    settings: Settings,
}

pub fn run(mut arguments: Arguments) -> anyhow::Result<Status> {
    arguments.settings.limits.allow_for(arguments.solver.bounds.timeout);
    let Arguments { paths, settings, .. } = &arguments;
    ensure!(
        !(arguments.watch && paths.iter().any(|path| is_stdin(path))),
        "--watch needs files, not standard input"
    );
    let mut graph = read(paths, settings);
    loop {
        let status = check_once(&graph, &arguments)?;
        if !arguments.watch || render::is_closed() {
            return Ok(status);
        }
        render::remark("watching for changes; Ctrl-C ends");
        graph = loop {
            sleep(POLL);
            let newer = read(paths, settings);
            if !is_same(&graph, &newer) {
                break newer;
            }
        };
        render::clear_screen();
    }
}

pub type Files = Result<Arc<Graph>, Diagnostic>;

fn check_once(files: &Files, arguments: &Arguments) -> anyhow::Result<Status> {
    let Arguments { solver: options, settings, .. } = arguments;
    let solver = Solver::new(options)?;
    let ahead = Ahead::of(&solver, settings.jobs());
    let oracle = ahead.clone().map(|it| it as Arc<dyn Oracle>).or_else(|| solver.oracle());
    let coq = arguments.confirm.then(confirm::find_coq).transpose()?;
    let run = || {
        let checker = settings.checker(oracle.clone(), options.unsafe_mode);
        match arguments.confirm {
            true => export::export(files, settings, &checker, false),
            false => (check(files, settings, &checker), None),
        }
    };
    let (mut report, mut development) = run();
    if ahead.is_some_and(|ahead| !ahead.finish()) {
        (report, development) = run();
    }
    let confirm = |(development, coq)| confirm::confirm(&development, coq, &mut report);
    let confirmation = development.zip(coq).map(confirm).transpose()?;
    let confirmed = confirmation.as_ref().map(|it| it.declarations);
    let (name, shares) = (solver.description(), solver.shares(report.certified));
    match arguments.json {
        true => render::line(json::report(&report, &name, &shares, confirmed)),
        false => render::report(&report, &name, &shares),
    }
    if let Some(confirm::Confirmation { version, declarations }) =
        confirmation.filter(|_| !arguments.json)
    {
        render::line(format!(
            "confirmed by Coq {version}: {declarations} of {} declarations",
            report.declarations
        ));
    }
    Ok(report.status())
}

/// Checks what `read` found, showing progress on a terminal.
pub fn check(files: &Files, settings: &Settings, checker: &Checker) -> Report {
    let mut line = ProgressLine::new();
    let mut show = |progress: project::Progress| line.show(|| progress.to_string());
    match files {
        Ok(graph) => project::check(graph, settings, checker, &mut show),
        Err(diagnostic) => Report::failure(diagnostic.clone()),
    }
}

/// Reads the files that the paths name, and all they require.
pub fn read(paths: &[PathBuf], settings: &Settings) -> Files {
    let inputs = paths.iter().map(|path| match is_stdin(path) {
        true => Source::read("<stdin>", Ok(io::stdin()), settings.limits.max_file_size)
            .map(|source| Input::Text("Top".into(), source)),
        false => Ok(Input::Path(path.clone())),
    });
    let inputs = inputs.collect::<Result<Vec<_>, _>>()?;
    Graph::new(&inputs, settings, &Default::default()).map(Arc::new)
}

fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Texts are compared, not times: an edit within one tick of the clock is seen too.
fn is_same(old: &Files, new: &Files) -> bool {
    match (old, new) {
        (Ok(old), Ok(new)) => old.files == new.files,
        (Err(old), Err(new)) => old.message == new.message,
        _ => false,
    }
}
