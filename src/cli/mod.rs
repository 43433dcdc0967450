//! The command line.

mod check;
mod compare;
mod confirm;
mod dep;
mod excerpt;
mod export;
mod json;
mod progress;
mod render;
mod repl;
mod solvers;
mod table;
mod verify;

use crate::kernel::Checker;
use crate::lsp;
use crate::project::{Diagnostic, Report, Settings, Status};
use crate::solver::{self, Solver};
use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand};
use std::process::ExitCode;
use std::{env, panic};

const EXAMPLES: &str = "\
Examples:
  ccic check examples/                  check every .v file in a folder
  ccic check --solver z3 Vectors.v      choose the solver
  ccic check --certificates proofs/ .   keep the certificates ...
  ccic check --replay proofs/ .         ... and check again with no solver
  ccic export examples/ --output coq/   write plain Coq
  ccic compare examples/                run the goals on every solver found

Exit status: 0 accepted, 1 rejected, 2 wrong call or unreadable file,
3 undecided (a solver failed, or a limit was reached).";

/// A proof checker for the Calculus of Congruent Inductive Constructions
#[derive(Parser)]
#[command(name = "ccic", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check files, or all the .v files in folders
    Check(check::Arguments),
    /// Write files as plain Coq, with the casts put back
    Export(export::Arguments),
    /// Run the goals of a development on every backend found
    Compare(compare::Arguments),
    /// Check one Alethe proof against its SMT-LIB problem
    Verify(verify::Arguments),
    /// List the solvers that are installed, and how to get the others
    Solvers(solvers::Arguments),
    /// Type commands and tactics one at a time
    #[command(after_help = repl::HELP)]
    Repl(Interactive),
    /// Serve an editor by the Language Server Protocol, on standard input and output
    Lsp {
        /// Has no effect; some editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
        #[command(flatten)]
        options: Interactive,
    },
    /// Print the dependencies between files, for make
    Dep(dep::Arguments),
    /// Print the completion script for a shell
    #[command(after_help = "Example:\n  source <(ccic completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
struct Interactive {
    #[command(flatten)]
    solver: solver::Options,

    #[command(flatten)]
    settings: Settings,
}

impl Interactive {
    fn prepare(mut self) -> anyhow::Result<(Settings, Checker)> {
        self.settings.limits.allow_for(self.solver.bounds.timeout);
        let oracle = Solver::new(&self.solver)?.oracle();
        let checker = self.settings.checker(oracle, self.solver.unsafe_mode);
        Ok((self.settings, checker))
    }
}

/// Runs the `ccic` program on the arguments of this process.
pub fn main() -> ExitCode {
    // A panic is caught and reported as a diagnostic.
    if env::var_os("RUST_BACKTRACE").is_none() {
        panic::set_hook(Box::new(|_| {}));
    }
    let status = match Cli::try_parse().map(|cli| panic::catch_unwind(|| run(cli.command))) {
        Ok(Ok(Ok(status))) => status,
        Ok(Ok(Err(error))) => fail(Status::Error, format!("{error:#}")),
        Ok(Err(_)) => fail(Status::Undecided, "internal error; this is a bug in ccic".into()),
        Err(error) => usage(&error),
    };
    let lost = render::loss().map(|error| format!("cannot write the output: {error}"));
    exit_code(lost.map_or(status, |message| fail(Status::Error, message))).into()
}

/// An `Err` is a wrong call.
fn run(command: Command) -> anyhow::Result<Status> {
    match command {
        Command::Check(arguments) => check::run(arguments),
        Command::Export(arguments) => export::run(arguments),
        Command::Compare(arguments) => compare::run(arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Solvers(arguments) => solvers::run(arguments),
        Command::Repl(options) => {
            let (settings, checker) = options.prepare()?;
            repl::run(settings, checker)
        }
        Command::Lsp { options, .. } => {
            let (settings, checker) = options.prepare()?;
            lsp::serve(settings, checker)
        }
        Command::Dep(arguments) => Ok(dep::run(arguments)),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "ccic", &mut script);
            render::line(String::from_utf8_lossy(&script));
            Ok(Status::Accepted)
        }
    }
}

fn exit_code(status: Status) -> u8 {
    match status {
        Status::Accepted => 0,
        Status::Rejected => 1,
        Status::Error => 2,
        Status::Undecided => 3,
    }
}

fn usage(error: &clap::Error) -> Status {
    let _ = error.print();
    if let ErrorKind::DisplayHelp | ErrorKind::DisplayVersion = error.kind() {
        return Status::Accepted;
    }
    let text = error.to_string();
    let headline = text.split("\n\n").next().unwrap_or("").trim_start_matches("error: ");
    report_in_json(Diagnostic::about_file("", Status::Error, headline.into()));
    Status::Error
}

fn fail(status: Status, message: String) -> Status {
    let diagnostic = Diagnostic::about_file("", status, message);
    render::diagnostic(&diagnostic);
    report_in_json(diagnostic);
    status
}

/// Who asks `check` for JSON gets it, even if the rest of the call makes no sense.
fn report_in_json(diagnostic: Diagnostic) {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    if arguments.first().is_some_and(|a| a == "check") && arguments.contains(&"--json".into()) {
        render::line(json::report(&Report::failure(diagnostic), "none", &[], None));
    }
}
