//! What the user can ask for, and which requests contradict each other.

use clap::{Args, ValueEnum};
use rustix::process::{Resource, getrlimit};
use std::fmt;
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// How goals are decided. These are the solver flags of the command line.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Solver")]
pub struct Options {
    /// Who decides goals
    #[arg(long, value_enum, value_name = "NAME", default_value_t)]
    pub solver: Choice,

    /// The executable of that solver
    #[arg(long, value_name = "FILE")]
    pub solver_path: Option<PathBuf>,

    /// Any other solver that reads SMT-LIB on standard input and prints Alethe
    #[arg(long, value_name = "COMMAND")]
    pub solver_cmd: Option<String>,

    /// The format in which cvc5 prints its proofs [default: alethe, if that version can]
    #[arg(long, value_enum, value_name = "FORMAT")]
    pub proof_format: Option<ProofFormat>,

    /// Believe the solver without asking for a proof
    #[arg(long = "unsafe")]
    pub unsafe_mode: bool,

    /// What one goal may cost.
    #[command(flatten)]
    pub bounds: Bounds,

    /// Write NAME.smt2 and NAME.alethe there for each goal proved
    #[arg(long, value_name = "DIR")]
    pub certificates: Option<PathBuf>,

    /// Use only the certificates there, and no solver
    #[arg(long, value_name = "DIR")]
    pub replay: Option<PathBuf>,

    /// Read and write no earlier results
    #[arg(long)]
    pub no_cache: bool,
}

/// Who decides goals.
#[derive(ValueEnum, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Choice {
    /// The first to answer of cvc5, z3 and builtin; the first one installed has a head start
    #[default]
    Auto,
    /// cvc5, as a subprocess
    Cvc5,
    /// Z3, as a subprocess
    Z3,
    /// Z3 in process, if built with the cargo feature `z3-lib`
    Z3Lib,
    /// CVC4; needs --unsafe
    Cvc4,
    /// Yices 2; needs --unsafe
    Yices,
    /// The prover that comes with ccic
    Builtin,
    /// Nobody: plain CIC
    None,
}

/// The format in which cvc5 prints its proofs.
#[derive(ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProofFormat {
    /// Alethe
    Alethe,
    /// LFSC, on the versions of cvc5 that have it
    Lfsc,
}

/// The options cannot be honoured. The message says what to change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UsageError(pub(super) String);

const DEFAULT_SECONDS: &str = "10";

const DEFAULT_PROOF_MB: u32 = 64;

/// What one goal may cost.
#[derive(Args, Clone, Copy, Debug)]
#[command(about = None, long_about = None)]
pub struct Bounds {
    /// The time allowed for each goal
    #[arg(long, value_name = "SECONDS", default_value = DEFAULT_SECONDS, value_parser = seconds)]
    pub timeout: Duration,

    /// The most that a solver may print for one proof
    #[arg(long, value_name = "MB", default_value_t = DEFAULT_PROOF_MB)]
    pub max_proof_size: u32,
}

impl Bounds {
    /// The deadline of work that starts now.
    pub fn deadline(&self) -> Instant {
        Instant::now() + self.timeout.min(LONGEST_TIMEOUT)
    }

    /// Less than was asked for, if reading that much could exhaust the address space.
    pub fn proof_bytes(&self) -> usize {
        let affordable = address_space().map_or(u64::MAX, |cap| cap / MEMORY_PER_PROOF_BYTE);
        let bytes = affordable.min(u64::from(self.max_proof_size) << 20);
        bytes.try_into().unwrap_or(usize::MAX)
    }
}

const MEMORY_PER_PROOF_BYTE: u64 = 128;

/// The cap that `ulimit` puts on this process, in bytes.
pub fn address_space() -> Option<u64> {
    let caps = [Resource::As, Resource::Data].into_iter();
    caps.filter_map(|cap| getrlimit(cap).current).min()
}

/// Keeps every deadline within the range of the clock.
const LONGEST_TIMEOUT: Duration = Duration::from_secs(365 * 24 * 3600);

impl Default for Bounds {
    fn default() -> Bounds {
        Bounds {
            timeout: seconds(DEFAULT_SECONDS).expect("the default is a number of seconds"),
            max_proof_size: DEFAULT_PROOF_MB,
        }
    }
}

impl Options {
    /// Refuses flags of which one would have to be ignored.
    pub(super) fn check_consistent(&self) -> Result<(), UsageError> {
        let solver = (self.solver != Choice::Auto, "--solver");
        let path = (self.solver_path.is_some(), "--solver-path");
        let command = (self.solver_cmd.is_some(), "--solver-cmd");
        let replay = (self.replay.is_some(), "--replay");
        let unsafe_mode = (self.unsafe_mode, "--unsafe");
        let certificates = (self.certificates.is_some(), "--certificates");
        let names_itself = "--solver-cmd is the whole command";
        let conflicts = [
            (command, solver, names_itself),
            (command, path, names_itself),
            (replay, unsafe_mode, "a replay checks every certificate"),
            (certificates, unsafe_mode, "unsafe mode asks for no proof"),
        ];
        for ((has_one, one), (has_other, other), why) in conflicts {
            if has_one && has_other {
                let message = format!("{one} cannot be used with {other}: {why}");
                return Err(UsageError(message));
            }
        }
        Ok(())
    }
}

/// Reads a positive number of seconds.
pub fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => {
            Ok(Duration::from_secs_f64(seconds.min(LONGEST_TIMEOUT.as_secs_f64())))
        }
        _ => Err("expected a positive number of seconds, such as 10 or 0.5".into()),
    }
}

impl fmt::Display for UsageError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for UsageError {}
