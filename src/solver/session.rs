//! The dialogue with one solver process.

use super::backend::{Backend, Command};
use super::fault::Fault;
use super::process::{Allowance, Process};
use super::script;
use crate::reconstruct::Query;
use rsmt2::parse::SmtParser;
use std::time::{Duration, Instant};

/// A running solver, which serves one caller at a time. After a fault it is only dropped,
/// unless it was just slow to start.
pub trait Session: Send {
    fn ask(&mut self, query: &Query, allowance: Allowance) -> Result<Reply, Fault>;

    /// Whether it can take another query.
    fn is_usable(&self) -> bool;

    /// Whether it has had no time for a query yet, and can take another all the same.
    fn is_starting(&self) -> bool {
        false
    }

    /// Known once a query has been answered, if at all.
    fn version(&self) -> Option<&str>;
}

pub enum Reply {
    Sat,
    /// With the text of the proof, if one was asked for.
    Unsat(Option<String>),
}

/// Echoed after a proof, because not every solver marks where one ends.
const END_OF_PROOF: &str = "ccic-end-of-proof";

/// What a solver may print up to and including its verdict.
const VERDICT_BYTES: usize = 1 << 20;

/// How much longer than its verdict the proof of a slow printer may take.
const PRINTING: Duration = Duration::from_millis(250);

/// How long after its first word a solver is still setting itself up.
const WARMING_UP: Duration = Duration::from_millis(30);

/// A solver that has not started after so many queries never will.
const MOST_UNANSWERED: usize = 32;

pub struct Subprocess {
    process: Process,
    backend: Backend,
    /// The declarations in force, in a scope of their own. Goals often share them, and declaring
    /// takes a fifth of cvc5's time for a small goal.
    declared: Option<String>,
    one_shot: bool,
    /// The queries sent whose verdicts have not been read.
    unanswered: usize,
    /// The version, and when it was told.
    greeting: Option<(String, Instant)>,
}

impl Subprocess {
    pub fn start(backend: &Backend, command: &Command) -> Result<Self, Fault> {
        Ok(Subprocess {
            process: Process::start(command).map_err(Fault::CannotStart)?,
            backend: backend.clone(),
            declared: None,
            one_shot: command.one_shot,
            unanswered: 0,
            greeting: None,
        })
    }

    /// The commands that bring these declarations into force, and open a scope for assertions.
    fn declare(&mut self, declarations: String) -> String {
        let commands = match &self.declared {
            Some(declared) if declared.starts_with(&declarations) => return "(push 1)\n".into(),
            Some(declared) => match declarations.strip_prefix(declared) {
                Some(missing) => missing.into(),
                None => format!("(pop 1)\n(push 1)\n{declarations}"),
            },
            None => {
                let greeting = match self.backend.is_custom() {
                    true => "",
                    false => "(get-info :version)\n",
                };
                let preamble = script::preamble(&self.backend);
                format!("{greeting}{preamble}(push 1)\n{declarations}")
            }
        };
        self.declared = Some(declarations);
        commands + "(push 1)\n"
    }

    /// Whether the query is satisfiable.
    fn read_verdict(&mut self, allowance: &Allowance) -> Result<bool, Fault> {
        let mut allowance = Allowance { bytes: VERDICT_BYTES, ..*allowance };
        while let Some(line) = self.process.read_line(&mut allowance)? {
            let line = String::from_utf8_lossy(line);
            match line.trim() {
                "" | "success" => {}
                // After an ignored `push` or `pop`, old assertions would decide new goals.
                "unsupported" if self.one_shot => {}
                comment if comment.starts_with(';') => {}
                line if is_refusal(line) => return Err(Fault::Refused(line.into())),
                line => match line.strip_prefix("(:version") {
                    Some(rest) => {
                        self.greeting = rest.split('"').nth(1).map(|it| (it.into(), Instant::now()))
                    }
                    None => return verdict(line),
                },
            }
        }
        let (status, complaints) = self.process.post_mortem();
        Err(Fault::Died(status, complaints))
    }

    fn read_proof(&mut self, mut allowance: Allowance) -> Result<String, Fault> {
        let mut text = String::new();
        loop {
            let Some(line) = self.process.read_line(&mut allowance)? else {
                match self.process.post_mortem() {
                    (Some(status), _) if status.success() => break,
                    (status, complaints) => return Err(Fault::Died(status, complaints)),
                }
            };
            let line = String::from_utf8_lossy(line);
            match line.trim() {
                "success" => {}
                word if word.trim_matches('"') == END_OF_PROOF => break,
                word if is_refusal(word) => return Err(Fault::NoProof(word.into())),
                _ => text.push_str(&line),
            }
        }
        match text.trim().is_empty() {
            true => Err(Fault::NoProof(text)),
            false => Ok(text),
        }
    }

    fn follow_up(&mut self, commands: &str) {
        if !self.one_shot {
            self.process.send(commands);
        }
    }
}

impl Session for Subprocess {
    fn ask(&mut self, query: &Query, allowance: Allowance) -> Result<Reply, Fault> {
        if self.one_shot {
            let script = script::standalone(&self.backend, query);
            self.process.send_last(&script);
        } else {
            let declarations = self.declare(query.declarations(self.backend.header));
            let (pop, assertions) =
                (if self.unanswered > 0 { "(pop 1)\n" } else { "" }, query.assertions());
            self.process.send(&format!("{pop}{declarations}{assertions}(check-sat)\n"));
        }
        self.unanswered += 1;
        let start = Instant::now();
        let mut satisfiable = false;
        while self.unanswered > 0 {
            satisfiable = self.read_verdict(&allowance)?;
            self.unanswered -= 1;
        }
        // The solver pops while we look at its answer.
        if satisfiable || self.backend.proofs.is_none() {
            self.follow_up("(pop 1)\n");
            return Ok(if satisfiable { Reply::Sat } else { Reply::Unsat(None) });
        }
        self.follow_up(&format!("(get-proof)\n(echo \"{END_OF_PROOF}\")\n(pop 1)\n"));
        let is_slow_printer = self.version().is_some_and(|it| self.backend.is_slow_printer(it));
        let sooner = is_slow_printer.then(|| allowance.deadline.within(PRINTING + start.elapsed()));
        match self.read_proof(Allowance {
            deadline: sooner.as_ref().unwrap_or(allowance.deadline),
            ..allowance
        }) {
            Err(Fault::Timeout) if !allowance.deadline.has_passed() => Err(Fault::SlowProof),
            proof => Ok(Reply::Unsat(Some(proof?))),
        }
    }

    fn is_usable(&self) -> bool {
        !self.one_shot && self.process.is_running()
    }

    fn version(&self) -> Option<&str> {
        self.greeting.as_ref().map(|it| it.0.as_str())
    }

    fn is_starting(&self) -> bool {
        (1..MOST_UNANSWERED).contains(&self.unanswered)
            && self.greeting.as_ref().is_none_or(|it| it.1.elapsed() < WARMING_UP)
    }
}

fn is_refusal(line: &str) -> bool {
    line == "unsupported" || line.starts_with("(error")
}

/// Reads the answer to `check-sat`.
fn verdict(line: &str) -> Result<bool, Fault> {
    let garbage = || Fault::Garbage(line.into());
    // rsmt2 slices text at byte offsets, and matches a prefix of a word.
    if !line.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return Err(garbage());
    }
    let mut parser = SmtParser::of_str(line);
    match parser.check_sat() {
        Ok(answer) if parser.buff_rest().is_empty() => answer.ok_or(Fault::Unknown),
        _ => Err(garbage()),
    }
}
