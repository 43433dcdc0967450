//! Texts being edited and the files they require, checked again only where they change.

use super::graph::{File, Target};
use super::imports::Imports;
use super::session::{Session, Step};
use super::watchdog::{Halt, Worker};
use super::{Diagnostic, Document, Graph, Input, Settings, Severity, Source};
use crate::command::{self, Headers, Host, Notes};
use crate::kernel::Checker;
use crate::syntax::ast::Span;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Lives on one worker thread. Paths are in the form that `identity` gives.
pub struct Workspace<'a> {
    pub worker: &'a Worker,
    pub checker: Checker,
    settings: Settings,
    open: FxHashMap<PathBuf, Arc<Source>>,
    entries: FxHashMap<PathBuf, Entry>,
    headers: Arc<Headers>,
}

type Pause<'a> = &'a mut dyn FnMut(&Document) -> bool;

pub struct Entry {
    pub document: Document,
    /// Each `Require` of a file of the user's, with its path.
    pub required: Vec<(Span, PathBuf)>,
    /// An error at each `Require` of a file that has errors.
    pub inherited: Vec<Diagnostic>,
    imports: Imports,
    module_name: String,
}

impl Entry {
    pub fn diagnostics(&self) -> impl Iterator<Item = Diagnostic> {
        self.inherited.iter().cloned().chain(self.document.diagnostics())
    }
}

impl<'a> Workspace<'a> {
    pub fn new(worker: &'a Worker, settings: Settings, checker: &Checker) -> Self {
        Workspace {
            worker,
            checker: worker.adopt(checker),
            settings,
            open: FxHashMap::default(),
            entries: FxHashMap::default(),
            headers: Arc::default(),
        }
    }

    /// From now on this text stands for the file.
    pub fn set_text(&mut self, path: &Path, source: Arc<Source>) {
        if let Some(entry) = self.entries.get_mut(path) {
            entry.document.edit(&source);
        }
        self.open.insert(path.to_owned(), source);
    }

    pub fn close(&mut self, path: &Path) {
        self.open.remove(path);
        self.entries.remove(path);
    }

    pub fn get(&self, path: &Path) -> Option<&Entry> {
        self.entries.get(path)
    }

    /// What the elaborator learns of the sentence at an offset. Notes are large and seldom wanted,
    /// so the sentence is run again for them, unless it ran into a limit.
    pub fn notes(&self, entry: &Entry, offset: usize) -> Option<Vec<Notes>> {
        let document = &entry.document;
        let index = document.steps_before(offset);
        let Step { span, outcome, .. } = &document.steps.get(index)?.0;
        if outcome.messages.iter().any(|message| message.severity == command::Severity::Undecided) {
            return None;
        }
        let session = Session {
            source: &document.source,
            worker: self.worker,
            host: Host {
                checker: &self.checker,
                loader: &entry.imports,
                postpone: false,
                notes: true,
            },
            limits: self.settings.limits.syntax(),
        };
        let mut state = (span.start <= offset).then(|| document.state_after(index).clone())?;
        Some(session.step(&mut state, span.start).ok()??.outcome.notes)
    }

    /// Brings a file and all it requires up to date. `pause` is asked between sentences, and a
    /// pause is reported as a cancellation; the work done so far is kept.
    pub fn update(&mut self, path: &Path, pause: Pause) -> Result<(), Halt> {
        let inputs = [Input::Path(path.to_owned())];
        let graph = Graph::new(&inputs, &self.settings, &self.open).map_err(Halt::Overrun)?;
        (graph.files.iter()).try_for_each(|file| self.update_file(&graph, file, pause))
    }

    fn update_file(&mut self, graph: &Graph, file: &File, pause: Pause) -> Result<(), Halt> {
        let imports = Imports::new(graph, file, &self.headers, |place| {
            self.get(&graph.files[place].path)?.document.module().cloned()
        });
        let host = Host { checker: &self.checker, loader: &imports, postpone: false, notes: false };
        let (worker, limits) = (self.worker, self.settings.limits.syntax());
        let session = Session { source: &file.source, worker, host, limits };
        let mut document = match self.entries.remove(&file.path) {
            Some(mut old) if old.module_name == file.module_name => {
                old.document.edit(&file.source);
                if let Some(span) = imports.first_change(&old.imports, file) {
                    old.document.forget_from(span.start);
                }
                old.document
            }
            _ => Document::new(&session, file)?,
        };
        let mut outcome = Ok(());
        while outcome.is_ok() && document.module().is_none() {
            outcome = match pause(&document) {
                true => Err(Halt::Cancelled),
                false => document.advance(&session),
            };
        }
        let required =
            file.requirements.iter().filter_map(|requirement| match requirement.target {
                Target::File(place) => Some((requirement.span, graph.files[place].path.clone())),
                _ => None,
            });
        let required: Vec<_> = required.collect();
        let inherited = required.iter().filter_map(|(span, path)| self.inherit(file, *span, path));
        let entry = Entry {
            inherited: inherited.collect(),
            module_name: file.module_name.clone(),
            document,
            required,
            imports,
        };
        self.entries.insert(file.path.clone(), entry);
        outcome
    }

    fn inherit(&self, file: &File, span: Span, required: &Path) -> Option<Diagnostic> {
        let error = self.get(required)?.diagnostics().find(|d| d.severity == Severity::Error)?;
        let headline = error.message.lines().next().unwrap_or("");
        let message = format!("{} has an error on line {}: {headline}", error.file(), error.line());
        Some(Diagnostic::new(&file.source, span, Severity::Error, message))
    }
}
