//! Folders of certificates: `NAME.smt2` and `NAME.alethe` for each goal proved.

use super::builtin;
use super::files::write_atomically;
use super::name::GoalName;
use super::options::{Bounds, UsageError};
use crate::alethe::{self, Proof};
use crate::kernel::Answer;
use crate::reconstruct::{self, Certificate};
use crate::theory::Goal;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The first line of both files is this comment and then [`FORMAT`].
const MARKER: &str = "; ccic certificate, format ";
const FORMAT: &str = "1";

/// The second line. The first release wrote none, and split some conversions into other goals.
const TYPED: &str = "; goals of typed conversion";

pub struct Folder {
    path: PathBuf,
    /// Whether it holds a certificate of the first release.
    is_untyped: OnceLock<bool>,
}

impl Folder {
    pub fn for_writing(path: &Path) -> Result<Folder, UsageError> {
        match fs::create_dir_all(path).and_then(|()| tempfile::tempfile_in(path)) {
            Ok(_) => Ok(Folder { path: path.into(), is_untyped: OnceLock::new() }),
            Err(error) => Err(unusable("write certificates to", path, error)),
        }
    }

    pub fn for_reading(path: &Path) -> Result<Folder, UsageError> {
        match fs::read_dir(path) {
            Ok(_) => Ok(Folder { path: path.into(), is_untyped: OnceLock::new() }),
            Err(error) => Err(unusable("read certificates from", path, error)),
        }
    }

    /// The proof goes last, so whoever finds it also finds its problem.
    pub fn write(&self, goal: &Goal, proof: &Proof) -> Result<(), String> {
        let certificate = Certificate::new(goal, proof);
        let stem = self.path.join(GoalName::of(goal).to_string());
        for (extension, text) in [("smt2", certificate.problem), ("alethe", certificate.proof)] {
            let path = stem.with_extension(extension);
            write_atomically(&path, &format!("{MARKER}{FORMAT}\n{TYPED}\n{text}")).map_err(
                |error| format!("cannot write the certificate {}: {error}", path.display()),
            )?;
        }
        Ok(())
    }

    fn is_untyped(&self) -> bool {
        let is_untyped = |file: fs::DirEntry| {
            let mut start = String::new();
            let _ = File::open(file.path()).map(|it| it.take(80).read_to_string(&mut start));
            start.starts_with(MARKER) && start.lines().nth(1) != Some(TYPED)
        };
        let files = || fs::read_dir(&self.path).into_iter().flatten().flatten();
        *self.is_untyped.get_or_init(|| files().any(is_untyped))
    }

    /// Answers from this folder alone, but for the goals that the release which wrote it did not
    /// ask. A false goal has no certificate, and needs none.
    pub fn replay(&self, goal: &Goal, bounds: Bounds) -> Answer {
        let path = self.path.join(format!("{}.alethe", GoalName::of(goal)));
        let trouble = match read_at_most(&path, bounds.proof_bytes()) {
            Ok(text) => match read_marked(goal, &String::from_utf8_lossy(&text)) {
                Ok(proof) => return Answer::Proof(proof),
                Err(why) => format!("is not valid: {why}"),
            },
            Err(error) if error.kind() == io::ErrorKind::NotFound && self.is_untyped() => {
                return builtin::decide(goal, bounds);
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                "is missing; check once with --certificates to write it".into()
            }
            Err(error) => format!("cannot be read: {error}"),
        };
        match builtin::refutes(goal, bounds) {
            true => Answer::Refuted,
            false => Answer::Undecided(format!("the certificate {} {trouble}", path.display())),
        }
    }
}

fn unusable(purpose: &str, path: &Path, error: io::Error) -> UsageError {
    UsageError(format!("cannot {purpose} {}: {error}", path.display()))
}

/// Reads a proof or a problem from a file that anybody may have written.
pub fn read_at_most(path: &Path, bytes: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let length = usize::try_from(file.metadata()?.len()).unwrap_or(bytes);
    let mut text = Vec::with_capacity(length.min(bytes) + 1);
    file.take(bytes as u64 + 1).read_to_end(&mut text)?;
    if text.len() > bytes {
        let message = format!("it is over {} MB (--max-proof-size allows more)", bytes >> 20);
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
    }
    Ok(text)
}

fn read_marked(goal: &Goal, text: &str) -> Result<Proof, String> {
    let format = text.lines().next().and_then(|it| it.strip_prefix(MARKER));
    if format.is_some_and(|format| format != FORMAT) {
        return Err("its format is that of a later version of ccic".into());
    }
    read_checked(goal, text)
}

/// The proof in this text, if it proves this goal.
pub fn read_checked(goal: &Goal, text: &str) -> Result<Proof, String> {
    let proof = reconstruct::read_certificate(goal, text).map_err(|error| error.to_string())?;
    alethe::check(goal, &proof).map_err(|error| error.to_string())?;
    Ok(proof)
}
