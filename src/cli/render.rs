//! Reports as text for people.

use super::excerpt::Excerpt;
use crate::project::{Diagnostic, Report, Severity, Status};
use codespan_reporting::diagnostic::{self, Label};
use codespan_reporting::term::termcolor::{Buffer, Color, ColorSpec, WriteColor};
use codespan_reporting::term::{self, Config};
use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;

/// How many names a line of the summary lists.
const LISTED: usize = 8;

/// The first write that failed.
static FAILURE: OnceLock<io::Error> = OnceLock::new();

/// Writes to a stream that may be closed, in colour if it is a terminal and `NO_COLOR` is unset.
fn write(mut stream: impl Write + IsTerminal, fill: impl FnOnce(&mut Buffer) -> io::Result<()>) {
    let plain = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || env::var_os("TERM").is_some_and(|name| name == "dumb");
    let mut buffer = match stream.is_terminal() && !plain {
        true => Buffer::ansi(),
        false => Buffer::no_color(),
    };
    let written = fill(&mut buffer).and_then(|()| stream.write_all(buffer.as_slice()));
    if let Err(error) = written.and_then(|()| stream.flush()) {
        FAILURE.get_or_init(|| error);
    }
}

/// Whether some output could not be written.
pub fn is_closed() -> bool {
    FAILURE.get().is_some()
}

/// Why output was lost, unless its reader had left.
pub fn loss() -> Option<&'static io::Error> {
    FAILURE.get().filter(|error| error.kind() != io::ErrorKind::BrokenPipe)
}

/// A line for a person at a terminal.
pub fn remark(text: &str) {
    if io::stderr().is_terminal() {
        write(io::stderr(), |out| writeln!(out, "{text}"));
    }
}

pub fn clear_screen() {
    if io::stdout().is_terminal() {
        write(io::stdout(), |out| write!(out, "\x1b[H\x1b[2J"));
    }
}

pub fn line(text: impl std::fmt::Display) {
    write(io::stdout(), |out| writeln!(out, "{text}"));
}

/// The output of commands goes to standard output, and the rest to standard error.
pub fn diagnostic(diagnostic: &Diagnostic) {
    let message = printable(diagnostic.message());
    let severity = match diagnostic.severity() {
        Severity::Info => return line(message),
        Severity::Warning => diagnostic::Severity::Warning,
        Severity::Error => diagnostic::Severity::Error,
    };
    let (headline, details) = message.split_once('\n').unwrap_or((&message, ""));
    let excerpt = Excerpt::new(diagnostic);
    let mut styled = diagnostic::Diagnostic::new(severity).with_message(headline);
    if !diagnostic.source.text.is_empty() {
        styled = styled.with_label(Label::primary((), excerpt.marked.clone()));
    }
    write(io::stderr(), |out| {
        let emitted = term::emit_to_write_style(out, &Config::default(), &excerpt, &styled);
        emitted.map_err(io::Error::other)?;
        (details.lines()).try_for_each(|line| writeln!(out, "  {line}"))?;
        match details {
            "" => Ok(()),
            _ => writeln!(out),
        }
    });
}

/// A file's text must not drive the terminal.
pub(super) fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{FFFD}")
}

pub fn report(report: &Report, solver: &str, shares: &[(String, usize)]) {
    report.diagnostics.iter().for_each(diagnostic);
    let status = report.status();
    let colour = match status {
        Status::Error => return,
        Status::Accepted if report.trusted == 0 => Color::Green,
        Status::Accepted | Status::Undecided => Color::Yellow,
        Status::Rejected => Color::Red,
    };
    write(io::stdout(), |out| {
        out.set_color(ColorSpec::new().set_fg(Some(colour)).set_bold(true))?;
        write!(out, "{status}")?;
        out.reset()?;
        writeln!(out, ": {} (solver: {solver})", counts(report))?;
        if shares.iter().any(|(name, _)| name != solver) {
            let shares: Vec<_> =
                shares.iter().map(|(name, count)| format!("{count} by {name}")).collect();
            list(out, "certified", &shares)?;
        }
        list(out, "resting on the solver's word (--unsafe)", &report.unchecked)?;
        list(out, "assumed without proof", &report.assumptions)
    });
}

fn counts(report: &Report) -> String {
    let count = |n: usize, noun| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
    let errors = report.errors().count();
    let parts = [
        (errors > 0, count(errors, "error")),
        (report.files > 1, count(report.files, "file")),
        (true, count(report.declarations, "declaration")),
        (true, count(report.goals, "goal")),
        (true, count(report.certified, "certificate")),
        (report.trusted > 0, format!("{} trusted without a proof", report.trusted)),
    ];
    let shown = parts.into_iter().filter_map(|(shown, part)| shown.then_some(part));
    shown.collect::<Vec<_>>().join(", ")
}

fn list(out: &mut Buffer, title: &str, names: &[String]) -> io::Result<()> {
    let (listed, others) = names.split_at(names.len().min(LISTED));
    match (listed.join(", "), others.len()) {
        _ if names.is_empty() => Ok(()),
        (listed, 0) => writeln!(out, "{title}: {listed}"),
        (listed, others) => writeln!(out, "{title}: {listed} and {others} more"),
    }
}
