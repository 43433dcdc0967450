//! From the names in a `Require` to files, by `-Q`, `-R` and `_CoqProject`.

use crate::syntax::decode;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;
use std::{fs, io};

pub const PROJECT_FILE: &str = "_CoqProject";

/// `-Q folder prefix`, or `-R` if it allows short names.
pub struct Mapping {
    folder: PathBuf,
    prefix: Vec<String>,
    short_names: bool,
    /// The files below the folder by their last name, listed on first need.
    files: OnceCell<FxHashMap<String, Vec<PathBuf>>>,
}

/// `From from Require name`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Request {
    pub from: Option<String>,
    pub name: String,
}

pub struct LoadPath {
    flags: Vec<Rc<Mapping>>,
    /// The folders being checked, in which a file needs no mapping to be found.
    roots: Vec<PathBuf>,
    by_folder: FxHashMap<PathBuf, Vec<Rc<Mapping>>>,
}

/// One spelling for all the paths to a file, also if it is not saved yet.
pub fn identity(path: &Path) -> PathBuf {
    let path = Path::new(".").join(path);
    let unsaved = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(unsaved).unwrap_or(path)
}

/// The `.v` files below a folder, sorted. Hidden entries and `_build` are left out.
pub fn files_below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let (mut files, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = vec![folder.to_owned()];
    while let Some(folder) = pending.pop() {
        if !seen.insert(identity(&folder)) {
            continue;
        }
        for entry in fs::read_dir(Path::new(".").join(&folder))? {
            let name = entry?.file_name();
            let path = folder.join(&name);
            if name.as_encoded_bytes().starts_with(b".") || name == "_build" {
                continue;
            } else if path.is_dir() {
                pending.push(path);
            } else if path.exists() && !path.is_file() {
                // Reading a pipe or a device may never end.
                continue;
            } else if path.extension().is_some_and(|extension| extension == "v") {
                files.push(path.strip_prefix(".").unwrap_or(&path).to_owned());
            }
        }
    }
    files.sort();
    Ok(files)
}

fn words(name: &str) -> Vec<String> {
    let words = name.split('.').filter(|word| !word.is_empty());
    words.map(String::from).collect()
}

/// The name of a file by its stem and the folders above it, in `length` parts at most.
pub fn name_by_folders(file: &Path, length: usize) -> String {
    let folders = file.ancestors().skip(1).filter_map(Path::file_name).take(length - 1);
    folders.fold(stem(file), |name, folder| format!("{}.{name}", folder.to_string_lossy()))
}

fn stem(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}

impl Mapping {
    pub fn new(folder: &Path, prefix: &str, short_names: bool) -> Mapping {
        Mapping {
            folder: identity(folder),
            prefix: words(prefix),
            short_names,
            files: OnceCell::new(),
        }
    }

    fn name_of(&self, file: &Path) -> Option<Vec<String>> {
        let folders = file.strip_prefix(&self.folder).ok()?.parent()?.iter();
        let folders = folders.map(|folder| folder.to_string_lossy().into_owned());
        let prefix = self.prefix.iter().cloned();
        Some(prefix.chain(folders).chain([stem(file)]).collect())
    }

    fn exact(&self, name: &[String]) -> Option<PathBuf> {
        let mut path = self.folder.clone();
        path.extend(name.strip_prefix(&self.prefix[..]).filter(|rest| !rest.is_empty())?);
        Some(path.with_extension("v")).filter(|path| path.is_file())
    }

    /// The files whose name starts with `from` and ends with `name`.
    fn partial(&self, from: &[String], name: &[String]) -> Vec<PathBuf> {
        if from.is_empty() && !self.short_names {
            return Vec::new();
        }
        let files = self.files.get_or_init(|| {
            let mut files = FxHashMap::<_, Vec<_>>::default();
            for file in files_below(&self.folder).unwrap_or_default() {
                files.entry(stem(&file)).or_default().push(file);
            }
            files
        });
        let fits = |full: Vec<String>| full.strip_prefix(from).is_some_and(|r| r.ends_with(name));
        let candidates = name.last().and_then(|last| files.get(last));
        (candidates.into_iter().flatten())
            .filter(|file| self.name_of(file).is_some_and(fits))
            .cloned()
            .collect()
    }
}

impl LoadPath {
    pub fn new(flags: Vec<Mapping>, roots: Vec<PathBuf>) -> LoadPath {
        LoadPath {
            flags: flags.into_iter().map(Rc::new).collect(),
            roots,
            by_folder: FxHashMap::default(),
        }
    }

    /// The mappings of the nearest `_CoqProject` at or above the folder, then those of the flags.
    /// As in Coq, a later one hides an earlier one.
    fn mappings(&mut self, folder: Option<&Path>) -> Vec<Rc<Mapping>> {
        let Some(folder) = folder else {
            return self.flags.clone();
        };
        if let Some(known) = self.by_folder.get(folder) {
            return known.clone();
        }
        let mappings = match fs::read(folder.join(PROJECT_FILE)) {
            Ok(bytes) => {
                let own = project_mappings(folder, &decode(&bytes)).into_iter();
                own.map(Rc::new).chain(self.flags.iter().cloned()).collect()
            }
            Err(_) => self.mappings(folder.parent()),
        };
        self.by_folder.insert(folder.to_owned(), mappings.clone());
        mappings
    }

    /// The module name that a mapping gives to a file, which is given by its `identity`.
    pub fn module_name(&mut self, file: &Path) -> Option<String> {
        let mappings = self.mappings(file.parent());
        let holding = mappings.iter().filter(|m| file.starts_with(&m.folder));
        let closest = holding.max_by_key(|mapping| mapping.folder.components().count());
        Some(closest?.name_of(file)?.join("."))
    }

    /// The files that a request in `file` may mean; more than one if it is ambiguous.
    ///
    /// If the library has a module of that name, it wins over the file itself, and over a
    /// neighbour that has a longer name by some mapping.
    pub fn resolve(&mut self, file: &Path, request: &Request, in_library: bool) -> Vec<PathBuf> {
        let mappings = self.mappings(file.parent());
        let from = words(request.from.as_deref().unwrap_or(""));
        let name = words(&request.name);
        let full = [&from[..], &name[..]].concat();
        let allowed = |path: &PathBuf| !(in_library && path == file);

        let exact = mappings.iter().rev().filter_map(|mapping| mapping.exact(&full));
        if let Some(path) = exact.map(|path| identity(&path)).find(allowed) {
            return vec![path];
        }
        let partial = mappings.iter().flat_map(|m| m.partial(&from, &name));
        let mut found: Vec<_> = partial.map(|p| identity(&p)).filter(allowed).collect();
        found.sort();
        found.dedup();
        let is_mapped = mappings.iter().any(|m| file.starts_with(&m.folder));
        if !found.is_empty() || (in_library && is_mapped) {
            return found;
        }
        let within = |folders: Vec<&Path>| {
            let paths =
                folders.into_iter().filter_map(|it| Mapping::new(it, "", false).exact(&full));
            paths.map(|path| identity(&path)).filter(allowed).collect::<BTreeSet<_>>()
        };
        let roots = self.roots.iter().map(PathBuf::as_path).collect();
        let mut nearby =
            [Vec::from_iter(file.parent()), roots, vec![Path::new(".")]].into_iter().map(within);
        nearby.find(|found| !found.is_empty()).into_iter().flatten().collect()
    }
}

/// The `-Q` and `-R` lines of a `_CoqProject`. Its other options are for Coq's build.
fn project_mappings(folder: &Path, text: &str) -> Vec<Mapping> {
    let mut words = text.lines().flat_map(project_words);
    let mut mappings = Vec::new();
    while let Some(word) = words.next() {
        if let "-Q" | "-R" = word
            && let (Some(path), Some(prefix)) = (words.next(), words.next())
        {
            mappings.push(Mapping::new(&folder.join(path), prefix, word == "-R"));
        }
    }
    mappings
}

fn project_words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (index, piece) in line.split('"').enumerate() {
        if index % 2 == 1 {
            words.push(piece);
        } else if let Some((before, _comment)) = piece.split_once('#') {
            words.extend(before.split_whitespace());
            break;
        } else {
            words.extend(piece.split_whitespace());
        }
    }
    words
}

/// A path as short as it can be written from the current folder.
pub fn shorten(path: &Path) -> PathBuf {
    let here = identity(Path::new("."));
    let shared = here.components().zip(path.components());
    let shared = shared.take_while(|(a, b)| a == b).count();
    let up = here.components().skip(shared).map(|_| Component::ParentDir);
    let relative: PathBuf = up.chain(path.components().skip(shared)).collect();
    match shared > 0 && relative.as_os_str().len() < path.as_os_str().len() {
        true => relative,
        false => path.to_owned(),
    }
}
