//! How to check, apart from the choice of a solver. These are flags of the command line too.

use super::load_path::Mapping;
use super::resources::Resources;
use crate::kernel::{Checker, Oracle};
use crate::{kernel, solver, syntax};
use clap::Args;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::time::Duration;

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Checking")]
pub struct Settings {
    /// Use the paper's conversion relation, which leaves non-weak terms to computation
    #[arg(long)]
    pub strict: bool,

    /// How many files and proofs to check at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,

    #[command(flatten)]
    pub folders: Folders,

    #[command(flatten)]
    pub limits: Limits,
}

/// Where `Require` looks, besides what `_CoqProject` says.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Finding files")]
pub struct Folders {
    /// Know DIR/A.v as NAME.A
    #[arg(short = 'Q', num_args = 2, value_names = ["DIR", "NAME"])]
    qualified: Vec<String>,

    /// As -Q, and also as plain A
    #[arg(short = 'R', num_args = 2, value_names = ["DIR", "NAME"])]
    recursive: Vec<String>,
}

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Limits")]
pub struct Limits {
    /// The size of a source file
    #[arg(long, value_name = "MB", default_value_t = Limits::default().max_file_size)]
    pub max_file_size: u64,

    /// How deep a term or a tactic may be nested
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_nesting)]
    pub max_nesting: usize,

    /// The digits of a numeral
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_digits)]
    pub max_digits: usize,

    /// The reduction steps of one command
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_steps)]
    pub max_steps: u64,

    /// The memory of the process; half of it may be the stack of one command
    #[arg(long, value_name = "MB", default_value_t = Limits::default().max_memory)]
    pub max_memory: u64,

    /// The time of one command [default: 20, or twice --timeout if that is more]
    #[arg(long, value_name = "SECONDS", value_parser = solver::seconds)]
    pub max_time: Option<Duration>,
}

const DEFAULT_TIME: Duration = Duration::from_secs(20);

impl Settings {
    pub fn jobs(&self) -> usize {
        Resources::new(self).jobs
    }

    pub fn checker(&self, oracle: Option<Arc<dyn Oracle>>, believe_unchecked: bool) -> Checker {
        let limits = kernel::Limits {
            steps: self.limits.max_steps,
            memory: usize::try_from(Resources::new(self).memory / 2).unwrap_or(usize::MAX),
            ..kernel::Limits::default()
        };
        crate::laws::checker(oracle, believe_unchecked, self.strict, limits)
    }
}

impl Default for Limits {
    fn default() -> Limits {
        let syntax = syntax::Limits::default();
        Limits {
            max_file_size: 64,
            max_nesting: syntax.nesting,
            max_digits: syntax.numeral_digits,
            max_steps: kernel::Limits::default().steps,
            max_memory: 2048,
            max_time: None,
        }
    }
}

impl Limits {
    pub fn syntax(&self) -> syntax::Limits {
        syntax::Limits { nesting: self.max_nesting, numeral_digits: self.max_digits }
    }

    pub fn time(&self) -> Duration {
        self.max_time.unwrap_or(DEFAULT_TIME)
    }

    /// Leaves a command time enough to hear that its solver timed out.
    pub fn allow_for(&mut self, timeout: Duration) {
        self.max_time.get_or_insert(DEFAULT_TIME.max(2 * timeout));
    }
}

impl Folders {
    pub fn mappings(&self) -> Vec<Mapping> {
        let qualified = self.qualified.chunks_exact(2).map(|pair| (pair, false));
        let recursive = self.recursive.chunks_exact(2).map(|pair| (pair, true));
        qualified
            .chain(recursive)
            .map(|(pair, short_names)| Mapping::new(pair[0].as_ref(), &pair[1], short_names))
            .collect()
    }
}
