//! The files of a development, in the order of their `Require`s.

use super::load_path::{LoadPath, Request, files_below, identity, name_by_folders, shorten};
use super::{Diagnostic, Settings, Severity, Source, Status};
use crate::command;
use crate::syntax::ast::{Command, Sentence, Span};
use crate::syntax::{self, Notations, parse_sentence};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What to check.
#[derive(Clone)]
pub enum Input {
    /// A file, or the files below a folder.
    Path(PathBuf),
    /// A text that stands for the file at this path, which need not exist.
    Text(PathBuf, Arc<Source>),
}

/// Each file comes after those it requires.
pub struct Graph {
    pub files: Vec<File>,
}

#[derive(PartialEq)]
pub struct File {
    /// See [`identity`].
    pub path: PathBuf,
    pub module_name: String,
    pub source: Arc<Source>,
    pub requirements: Vec<Requirement>,
}

#[derive(PartialEq)]
pub struct Requirement {
    pub request: Request,
    pub span: Span,
    pub target: Target,
}

#[derive(PartialEq)]
pub enum Target {
    /// By its place in the graph.
    File(usize),
    Library,
    /// With the reason.
    Broken(String),
}

/// A file whose requirements are being followed.
struct Visit {
    file: File,
    pending: std::vec::IntoIter<(Request, Span)>,
}

struct Builder<'a> {
    settings: &'a Settings,
    unsaved: &'a FxHashMap<PathBuf, Arc<Source>>,
    load_path: LoadPath,
    /// The place of each file met; `None` while it is being visited.
    places: FxHashMap<PathBuf, Option<usize>>,
    visits: Vec<Visit>,
    files: Vec<File>,
}

impl Graph {
    /// Reads the inputs and all they require. An editor's `unsaved` texts replace their files.
    pub fn new(
        inputs: &[Input],
        settings: &Settings,
        unsaved: &FxHashMap<PathBuf, Arc<Source>>,
    ) -> Result<Graph, Diagnostic> {
        let roots = inputs.iter().filter_map(|input| match input {
            Input::Path(path) if path.is_dir() => Some(path.clone()),
            _ => None,
        });
        let mut builder = Builder {
            settings,
            unsaved,
            load_path: LoadPath::new(settings.folders.mappings(), roots.collect()),
            places: FxHashMap::default(),
            visits: Vec::new(),
            files: Vec::new(),
        };
        // The first error decides the verdict, so the order must not be the caller's.
        let mut inputs: Vec<_> = inputs
            .iter()
            .map(|input| match input {
                Input::Path(path) => (path, None),
                Input::Text(path, source) => (path, Some(source)),
            })
            .collect();
        inputs.sort_by_cached_key(|&(path, _)| (identity(path), path));
        for (path, text) in inputs {
            match text {
                None => expand(path)?.iter().try_for_each(|file| builder.add(file, None))?,
                Some(source) => builder.add(path, Some(source.clone()))?,
            }
        }
        builder.name_unmapped();
        Ok(Graph { files: builder.files })
    }

    /// An error for each `Require` that cannot be met.
    pub fn broken_requirements(&self) -> impl Iterator<Item = Diagnostic> {
        self.files.iter().flat_map(|file| {
            (file.requirements.iter()).filter_map(|Requirement { span, target, .. }| match target {
                Target::Broken(why) => {
                    Some(Diagnostic::new(&file.source, *span, Severity::Error, why))
                }
                _ => None,
            })
        })
    }
}

impl File {
    /// The places of the files that this one requires, each once.
    pub fn dependencies(&self) -> Vec<usize> {
        let places = self.requirements.iter().filter_map(|r| match r.target {
            Target::File(place) => Some(place),
            _ => None,
        });
        let mut places: Vec<_> = places.collect();
        places.sort_unstable();
        places.dedup();
        places
    }
}

fn expand(path: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let name = path.to_string_lossy();
    let message = match files_below(path) {
        Ok(files) if !files.is_empty() => return Ok(files),
        Ok(_) => format!("There is no .v file in {name}."),
        Err(error) => format!("Cannot read {name}: {error}."),
    };
    Err(Diagnostic::about_file(&name, Status::Error, message))
}

impl Builder<'_> {
    /// A depth-first search with its own stack, as a chain of files may be long.
    fn add(&mut self, path: &Path, source: Option<Arc<Source>>) -> Result<(), Diagnostic> {
        if !self.places.contains_key(&identity(path)) {
            self.enter(path, source)?;
        }
        while let Some(mut visit) = self.visits.pop() {
            let Some((request, span)) = visit.pending.as_slice().first().cloned() else {
                let place = Some(self.files.len());
                self.places.insert(visit.file.path.clone(), place);
                self.files.push(visit.file);
                continue;
            };
            match self.target(&visit.file, &request) {
                Ok(target) => {
                    visit.pending.next();
                    let requirement = Requirement { request, span, target };
                    visit.file.requirements.push(requirement);
                    self.visits.push(visit);
                }
                Err(unread) => {
                    self.visits.push(visit);
                    self.enter(&shorten(&unread), None)?;
                }
            }
        }
        Ok(())
    }

    fn enter(&mut self, written: &Path, source: Option<Arc<Source>>) -> Result<(), Diagnostic> {
        let (path, limits) = (identity(written), &self.settings.limits);
        let source = match source.or_else(|| self.unsaved.get(&path).cloned()) {
            Some(source) => source,
            None => Source::open(written, limits.max_file_size)?,
        };
        self.places.insert(path.clone(), None);
        self.visits.push(Visit {
            pending: requests(&source.text, limits.syntax()).into_iter(),
            file: File {
                module_name: self.load_path.module_name(&path).unwrap_or_default(),
                path,
                source,
                requirements: Vec::new(),
            },
        });
        Ok(())
    }

    /// A file that no mapping names takes the longest name that requires it, and more of its
    /// folders if another required file would have the same.
    fn name_unmapped(&mut self) {
        let mut lengths = vec![0; self.files.len()];
        for Requirement { request, target, .. } in self.files.iter().flat_map(|it| &it.requirements)
        {
            if let Target::File(place) = *target {
                let parts = request.from.iter().chain([&request.name]).flat_map(|it| it.split('.'));
                lengths[place] = lengths[place].max(parts.count());
            }
        }
        let mut required: FxHashMap<String, Vec<usize>> = FxHashMap::default();
        for (place, file) in
            self.files.iter_mut().enumerate().filter(|(_, it)| it.module_name.is_empty())
        {
            file.module_name = name_by_folders(&file.path, lengths[place].max(1));
            if lengths[place] > 0 {
                required.entry(file.module_name.clone()).or_default().push(place);
            }
        }
        for namesakes in required.values().filter(|places| places.len() > 1) {
            let longest =
                namesakes.iter().map(|&it| self.files[it].path.components().count()).max();
            for length in lengths[namesakes[0]] + 1..=longest.unwrap_or(0) {
                let mut names = rustc_hash::FxHashSet::default();
                for &place in namesakes {
                    let file = &mut self.files[place];
                    file.module_name = name_by_folders(&file.path, length);
                    names.insert(file.module_name.clone());
                }
                if names.len() == namesakes.len() {
                    break;
                }
            }
        }
    }

    /// What a request means, or the path of a file that must be visited first.
    fn target(&mut self, file: &File, request: &Request) -> Result<Target, PathBuf> {
        let in_library = command::is_library(request.from.as_deref(), &request.name);
        let found = self.load_path.resolve(&file.path, request, in_library);
        Ok(match &found[..] {
            [] if in_library => Target::Library,
            [] => Target::Broken(missing(request)),
            [path] => match self.places.get(path) {
                None => return Err(path.clone()),
                Some(Some(place)) => Target::File(*place),
                Some(None) => Target::Broken(self.cycle(file, path)),
            },
            several => Target::Broken(ambiguous(request, several)),
        })
    }

    fn cycle(&self, file: &File, required: &Path) -> String {
        let chain = self.visits.iter().map(|visit| &visit.file).chain([file]);
        let chain = chain.skip_while(|file| file.path != required);
        let names: Vec<_> = chain.map(|file| file.source.name.as_str()).collect();
        let names = names.join(", which requires ");
        format!("The files form a cycle: {} requires {names}.", file.source.name)
    }
}

fn missing(Request { from, name }: &Request) -> String {
    let full = from.as_ref().map_or(name.clone(), |from| format!("{from}.{name}"));
    if let Some(absence) = crate::names::library::absence(&full) {
        return absence;
    }
    format!(
        "Cannot find the module `{full}`.\n\
         It is not in ccic's library, and there is no file {}.v nearby.\n\
         To know DIR/A.v as NAME.A, pass `-Q DIR NAME` or write that in _CoqProject.",
        full.replace('.', "/")
    )
}

fn ambiguous(request: &Request, paths: &[PathBuf]) -> String {
    let paths = paths.iter().map(|path| shorten(path).display().to_string());
    let paths = paths.collect::<Vec<_>>().join(" or ");
    format!("`{}` may mean {paths}: write more of its name.", request.name)
}

/// What a text requires. Sentences that need its notations do not parse here, and do not matter.
fn requests(text: &str, limits: syntax::Limits) -> Vec<(Request, Span)> {
    let notations = Notations::default();
    let end = text.rfind("Require").map_or(0, |last| last + 1);
    // A `Require` is flat, and this must be safe on any thread.
    let limits = syntax::Limits { nesting: 16, ..limits };
    let (mut offset, mut requests) = (0, Vec::new());
    while offset < end
        && let Some(parsed) = parse_sentence(text, offset, &notations, limits)
    {
        offset = parsed.span.end;
        requests.extend(parsed.result.iter().flat_map(requests_of));
    }
    requests
}

fn requests_of(sentence: &Sentence) -> Vec<(Request, Span)> {
    match &sentence.command {
        Command::Require { from, modules, .. } => (modules.iter())
            .map(|module| {
                let from = from.as_ref().map(ToString::to_string);
                let name = module.to_string();
                (Request { from, name }, module.span)
            })
            .collect(),
        Command::Fail(inner) => requests_of(inner),
        _ => Vec::new(),
    }
}
