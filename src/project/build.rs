//! Checks the files of a graph, each as soon as those it requires are done.

use super::imports::Imports;
use super::pool::Pool;
use super::postponed::Postponed;
use super::session::Session;
use super::watchdog::{Alarm, Halt, TICK, Watchdog, Worker};
use super::{Diagnostic, Graph, Report, Settings, Status, lock};
use crate::command::{Contents, Headers, Host, Message, Module, State, Tally};
use crate::kernel::{Checker, Name};
use crate::syntax;
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Instant;

/// A file with more errors is given up.
const MOST_ERRORS: usize = 1000;

/// How far a check has come.
pub struct Progress<'a> {
    build: &'a Build,
    watchdog: &'a Watchdog,
}

/// What the workers share.
struct Build {
    graph: Arc<Graph>,
    checker: Checker,
    limits: syntax::Limits,
    postpone: bool,
    keeps_contents: bool,
    pool: Arc<Pool>,
    files: Vec<FileState>,
    headers: Arc<Headers>,
    finished: Sender<usize>,
    abandoned: AtomicBool,
}

#[derive(Default)]
struct FileState {
    offset: AtomicUsize,
    findings: Mutex<Findings>,
    module: OnceLock<Module>,
}

#[derive(Default)]
struct Findings {
    diagnostics: Vec<Diagnostic>,
    errors: usize,
    tally: Tally,
    contents: Option<Contents>,
}

/// The calling thread only keeps watch, so it can report even if a worker never comes back.
pub fn check(
    graph: &Arc<Graph>,
    settings: &Settings,
    checker: &Checker,
    show: &mut dyn FnMut(Progress),
) -> Report {
    check_and_keep(graph, settings, checker, false, show).0
}

/// Likewise, and if `keeps_contents`, gives those of each file that was run to its end.
pub fn check_and_keep(
    graph: &Arc<Graph>,
    settings: &Settings,
    checker: &Checker,
    keeps_contents: bool,
    show: &mut dyn FnMut(Progress),
) -> (Report, Vec<Option<Contents>>) {
    let watchdog = Watchdog::new(settings);
    let pool = Pool::new(watchdog.clone());
    let (finished, arrivals) = channel();
    let build = Arc::new(Build {
        graph: graph.clone(),
        checker: checker.clone(),
        limits: settings.limits.syntax(),
        postpone: watchdog.resources.jobs > 1,
        keeps_contents,
        pool: pool.clone(),
        files: graph.files.iter().map(|_| FileState::default()).collect(),
        headers: Arc::default(),
        finished,
        abandoned: AtomicBool::new(false),
    });

    let mut order = Order::new(graph);
    let mut inspected = Instant::now();
    let failure = loop {
        if let Err(diagnostic) = order.ready.drain(..).try_for_each(|place| build.start(place)) {
            break Some(diagnostic);
        } else if order.left == 0 {
            break None;
        } else if let Ok(place) = arrivals.recv_timeout(TICK) {
            order.finish(place);
        }
        if inspected.elapsed() >= TICK {
            inspected = Instant::now();
            if let Some(Alarm::Memory(overrun) | Alarm::Runaway(overrun)) = watchdog.inspect() {
                break Some(overrun);
            }
            show(Progress { build: &build, watchdog: &watchdog });
        }
    };
    let report = build.report(failure);
    let contents = build.files.iter().map(|file| lock(&file.findings).contents.take()).collect();
    build.abandoned.store(true, Ordering::Relaxed);
    watchdog.cancel(|_, _| true);
    // Freeing deep terms takes a deep stack, and nobody need wait for it.
    let _ = pool.submit(move |_| drop(build));
    pool.close();
    (report, contents)
}

/// Which files may start.
struct Order {
    ready: Vec<usize>,
    left: usize,
    waits_for: Vec<usize>,
    dependents: Vec<Vec<usize>>,
}

impl Order {
    fn new(graph: &Graph) -> Order {
        let left = graph.files.len();
        let mut dependents = vec![Vec::new(); left];
        let mut waits_for = Vec::new();
        for (place, file) in graph.files.iter().enumerate() {
            let dependencies = file.dependencies();
            dependencies.iter().for_each(|&d| dependents[d].push(place));
            waits_for.push(dependencies.len());
        }
        let ready = (0..left).filter(|&place| waits_for[place] == 0).collect();
        Order { ready, left, waits_for, dependents }
    }

    fn finish(&mut self, place: usize) {
        self.left -= 1;
        for &dependent in &self.dependents[place] {
            self.waits_for[dependent] -= 1;
            if self.waits_for[dependent] == 0 {
                self.ready.push(dependent);
            }
        }
    }
}

impl Build {
    fn start(self: &Arc<Self>, place: usize) -> Result<(), Diagnostic> {
        let build = self.clone();
        let submitted = self.pool.submit(move |worker| {
            if let Err(Halt::Overrun(diagnostic)) = build.check_file(place, worker, build.postpone)
            {
                lock(&build.files[place].findings).diagnostics.push(diagnostic);
            }
            let _ = build.finished.send(place);
        });
        submitted.map_err(|error| {
            let name = &self.graph.files[place].source.name;
            let message = format!("cannot start a thread: {error}");
            Diagnostic::about_file(name, Status::Undecided, message)
        })
    }

    fn check_file(&self, place: usize, worker: &Worker, postpone: bool) -> Result<(), Halt> {
        let (file, own) = (&self.graph.files[place], &self.files[place]);
        let imports =
            Imports::new(&self.graph, file, &self.headers, |d| self.files[d].module.get().cloned());
        let host = Host {
            checker: &worker.adopt(&self.checker),
            loader: &imports,
            postpone,
            notes: false,
        };
        let session = Session { source: &file.source, worker, host, limits: self.limits };
        *lock(&own.findings) = Findings::default();

        let mut state = session.start(file)?;
        let mut postponed = Postponed::new(&session);
        let ending = self.run_sentences(place, &session, &mut state, &mut postponed);
        // With one job, a proof would have failed or halted before anything that follows it.
        let holds = match ending {
            Err(Halt::Overrun(halt)) => {
                postponed.settle(&session, &mut state).and_then(|holds| match holds {
                    true => Err(Halt::Overrun(halt)),
                    false => Ok(false),
                })
            }
            ending => ending,
        };
        if let Some(proof) = postponed.halted {
            lock(&own.findings).diagnostics.retain(|it| it.span.start < proof.start);
        }
        if !holds? {
            // In order, the bad proof gets the same message and consequences as with one job.
            return self.check_file(place, worker, false);
        }
        lock(&own.findings).tally = state.tally().clone();
        lock(&own.findings).contents = self.keeps_contents.then(|| state.contents());
        let (module, messages) = session.finish(state)?;
        self.record(place, &messages);
        own.module.get_or_init(|| module);
        Ok(())
    }

    /// Runs a file to its end, or to a postponed proof that is refused. Says whether all hold.
    fn run_sentences(
        &self,
        place: usize,
        session: &Session,
        state: &mut State,
        postponed: &mut Postponed,
    ) -> Result<bool, Halt> {
        let mut offset = 0;
        loop {
            let next = session.parse(state, offset)?;
            let settles = next.as_ref().is_none_or(|parsed| {
                parsed.result.as_ref().is_ok_and(|it| state.needs_settled_proofs(&it.command))
            });
            if (settles || postponed.has_failed()) && !postponed.settle(session, state)? {
                return Ok(false);
            }
            let Some(parsed) = next else { return Ok(true) };
            let step = session.run(state, parsed)?;
            offset = step.span.end;
            self.files[place].offset.store(offset, Ordering::Relaxed);
            for obligation in step.outcome.obligations {
                postponed.add(&self.pool, step.span, obligation);
            }
            let errors = self.record(place, &step.outcome.messages);
            if self.abandoned.load(Ordering::Relaxed) {
                return Err(Halt::Cancelled);
            } else if errors >= MOST_ERRORS {
                let message = "Too many errors: the rest of the file is not checked.".into();
                return Err(Halt::Overrun(Diagnostic::undecided(
                    session.source,
                    step.span,
                    message,
                )));
            }
        }
    }

    /// Returns the number of errors in the file so far.
    fn record(&self, place: usize, messages: &[Message]) -> usize {
        let source = &self.graph.files[place].source;
        let mut findings = lock(&self.files[place].findings);
        for message in messages {
            findings.errors += usize::from(message.severity.is_error());
            findings.diagnostics.push(Diagnostic::of_message(source, message));
        }
        findings.errors
    }

    fn report(&self, failure: Option<Diagnostic>) -> Report {
        let counts = self.checker.counts();
        let mut report = Report {
            files: self.files.len(),
            goals: counts.asked,
            certified: counts.certified,
            trusted: counts.trusted,
            ..Report::default()
        };
        let mut library_axioms = BTreeSet::new();
        for (file, state) in self.graph.files.iter().zip(&self.files) {
            let findings = lock(&state.findings);
            let tally = &findings.tally;
            let spell = |name: &Name| match self.files.len() {
                1 => name.to_string(),
                _ => format!("{}.{name}", file.module_name),
            };
            report.diagnostics.extend_from_slice(&findings.diagnostics);
            report.declarations += tally.declarations;
            report.unchecked.extend(tally.unchecked.iter().map(spell));
            let assumptions = tally.admitted.iter().chain(&tally.axioms);
            report.assumptions.extend(assumptions.map(spell));
            library_axioms.extend(tally.library_axioms.iter().map(Name::to_string));
        }
        report.assumptions.extend(library_axioms);
        if let Some(failure) = failure {
            // The interrupted worker may have said the same already.
            report.diagnostics.retain(|other| other.message != failure.message);
            report.diagnostics.push(failure);
        }
        report
    }
}

impl std::fmt::Display for Progress<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Build { graph, files, checker, .. } = self.build;
        let total: usize = graph.files.iter().map(|file| file.source.text.len()).sum();
        let done: usize = files.iter().map(|f| f.offset.load(Ordering::Relaxed)).sum();
        let percent = done as u64 * 100 / total.max(1) as u64;
        let position = self.watchdog.position().unwrap_or_default();
        write!(f, "{percent:3}%  goals: {}  {position}", checker.counts().asked)
    }
}
