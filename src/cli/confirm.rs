//! `ccic check --confirm`: has Coq check the export.

use crate::export::Development;
use crate::project::{Diagnostic, Report, Status};
use anyhow::Context;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// What Coq said of a development that `ccic` accepted.
pub struct Confirmation {
    pub version: String,
    /// How many declarations it accepted. None count if it refused one.
    pub declarations: usize,
}

/// The version of `coqc`. It is asked first, so that a missing one costs no check.
pub fn find_coq() -> anyhow::Result<String> {
    let output = Command::new("coqc").arg("-print-version").stdin(Stdio::null()).output();
    let output = output.context("--confirm needs `coqc` on the PATH")?;
    Ok(String::from_utf8_lossy(&output.stdout)
        .split_whitespace()
        .next()
        .unwrap_or_default()
        .to_owned())
}

/// A refusal becomes an error in the report, and the files are kept.
pub fn confirm(
    development: &Development,
    version: String,
    report: &mut Report,
) -> anyhow::Result<Confirmation> {
    let folder = tempfile::Builder::new().prefix("ccic-confirm-").tempdir();
    let folder = folder.context("cannot make a temporary folder")?;
    super::export::write(development, folder.path())?;
    for (path, _) in &development.files {
        let mut coq = Command::new("coqc");
        coq.current_dir(folder.path())
            .args(["-q", "-noglob", "-w", "none"])
            .args(development.flags());
        let output = coq.arg(Path::new(".").join(path)).stdin(Stdio::null()).output();
        let output = output.context("cannot run `coqc`")?;
        if !output.status.success() {
            let message = refusal(path, folder.keep(), &String::from_utf8_lossy(&output.stderr));
            report.diagnostics.push(Diagnostic::about_file("", Status::Undecided, message));
            return Ok(Confirmation { version, declarations: 0 });
        }
    }
    Ok(Confirmation { version, declarations: development.declarations })
}

fn refusal(file: &Path, kept: PathBuf, complaint: &str) -> String {
    const LINES: usize = 30;
    let complaint = Vec::from_iter(complaint.trim().lines().take(LINES)).join("\n");
    format!(
        "COQ REFUSES WHAT CCIC ACCEPTED, in {}.\nThis is a bug in ccic's export or in its kernel. \
         Do not rely on these files until it is known which.\nThe export is kept in {}.\n\n{complaint}",
        file.display(),
        kept.display()
    )
}
