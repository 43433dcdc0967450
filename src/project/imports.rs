//! Answers the `Require`s of one file with modules that are already checked.

use super::graph::{File, Graph, Target};
use super::load_path::Request;
use crate::command::{Headers, LoadError, Loader, Module};
use crate::syntax::ast::Span;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Default)]
pub struct Imports {
    by_request: FxHashMap<Request, Import>,
    headers: Arc<Headers>,
}

#[derive(PartialEq)]
enum Import {
    Checked(Module),
    /// The check of the named file was cut short.
    Unfinished(String),
    Broken(String),
}

impl Imports {
    /// `module` gives the outcome of a file by its place in the graph.
    pub fn new(
        graph: &Graph,
        file: &File,
        headers: &Arc<Headers>,
        module: impl Fn(usize) -> Option<Module>,
    ) -> Imports {
        let imports = file.requirements.iter().filter_map(|requirement| {
            let import = match &requirement.target {
                Target::Library => return None,
                Target::Broken(why) => Import::Broken(why.clone()),
                Target::File(place) => match module(*place) {
                    Some(module) => Import::Checked(module),
                    None => Import::Unfinished(graph.files[*place].source.name.clone()),
                },
            };
            Some((requirement.request.clone(), import))
        });
        Imports { by_request: imports.collect(), headers: headers.clone() }
    }

    /// The first `Require` in the file that means something else than it did.
    pub fn first_change(&self, old: &Imports, file: &File) -> Option<Span> {
        let mut requirements = file.requirements.iter();
        let changed = requirements
            .find(|r| self.by_request.get(&r.request) != old.by_request.get(&r.request));
        changed.map(|requirement| requirement.span)
    }
}

impl Loader for Imports {
    fn load(&self, from: Option<&str>, name: &str) -> Option<Result<Module, LoadError>> {
        let request = Request { from: from.map(String::from), name: name.into() };
        let (text, undecided) = match self.by_request.get(&request)? {
            Import::Checked(module) => return Some(Ok(module.clone())),
            Import::Unfinished(file) => (format!("{file} was not checked to its end."), true),
            Import::Broken(why) => (why.clone(), false),
        };
        Some(Err(LoadError { text, undecided }))
    }

    fn headers(&self) -> Option<&Headers> {
        Some(&self.headers)
    }
}
