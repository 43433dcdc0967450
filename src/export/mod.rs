//! Writes checked files as plain Coq, with the casts put back. Nothing here is trusted.
//!
//! `translate` types each term again in plain CIC. Where two types differ, `chain` finds the steps
//! between them, with `congruence`, `stuck` and `deduce`, and `casts` follows those. `replay` turns
//! certificates into proofs, and `writer` and `text` make the files. See `docs/export.md`.

mod algebra;
mod aliens;
mod casts;
mod chain;
mod congruence;
mod deciders;
mod deduce;
mod erase;
mod exporter;
mod functions;
mod library;
mod naming;
mod problem;
mod proofs;
mod replay;
mod stuck;
mod support;
mod terms;
mod text;
mod translate;
mod typing;
mod writer;

use crate::command::Contents;
use crate::kernel::{self, Checker, Limit, Limits, Name, Reference};
use crate::names::{Info, Role};
use crate::solver::{Bounds, builtin_oracle};
use crate::syntax::ast::Span;
use exporter::Exporter;
use naming::{Declared, Home, Place, is_identifier};
use std::path::PathBuf;
use support::Support;
use writer::Writer;

/// The file for what Coq's library lacks, or has otherwise.
const LIBRARY: &str = "CcicLibrary";

/// A checked file.
pub struct Input {
    /// Its name for `Require`.
    pub name: String,
    pub contents: Contents,
    /// The places of the earlier inputs that it requires.
    pub requires: Vec<usize>,
}

#[derive(Default)]
pub struct Development {
    /// Each comes after those that it requires.
    pub files: Vec<(PathBuf, String)>,
    /// The arguments that `coqc` needs in their folder.
    pub root: String,
    pub is_impredicative: bool,
    /// How many of the user's declarations the files hold, as a report counts them.
    pub declarations: usize,
    pub omissions: Vec<Omission>,
}

/// A declaration that is not exported.
pub struct Omission {
    /// The place of its input.
    pub file: usize,
    pub span: Span,
    pub name: String,
    pub reason: String,
}

#[derive(Clone)]
struct Reason {
    text: String,
    /// Whether it leaves the machine unusable.
    is_limit: bool,
}

type Result<T> = std::result::Result<T, Reason>;

impl Reason {
    fn new(text: impl Into<String>) -> Reason {
        Reason { text: text.into(), is_limit: false }
    }

    fn lost() -> Reason {
        Reason::new("a term does not have the expected shape once its casts are in place")
    }

    /// As the reason of what uses the library's `name`.
    fn within(&self, name: &str) -> Reason {
        Reason::new(format!("it uses the library's `{name}`, where {}", self.text))
    }
}

impl From<Limit> for Reason {
    fn from(limit: Limit) -> Reason {
        let text = match limit {
            Limit::IllShaped => return Reason { is_limit: true, ..Reason::lost() },
            Limit::Stack => "its terms are too deep",
            Limit::Memory => "placing its casts takes too much memory",
            _ => "placing its casts takes too many steps",
        };
        Reason { text: text.into(), is_limit: true }
    }
}

impl From<kernel::Error> for Reason {
    fn from(error: kernel::Error) -> Reason {
        match error {
            kernel::Error::Limit(limit) => limit.into(),
            kernel::Error::Guard { .. } => {
                Reason::new("a cast hides that its recursion is structural")
            }
            kernel::Error::Universe => Reason::new("its casts need universes that do not agree"),
            _ => Reason::new("with its casts it is not well typed in plain CIC"),
        }
    }
}

/// With `whole_library`, all that the inputs load of the library is exported too, as copies.
pub fn export(inputs: &[Input], limits: &Limits, whole_library: bool) -> Development {
    let Some(first) = inputs.first() else {
        return Development::default();
    };
    let plain = Checker::new(None, false, false, limits.clone());
    let theory =
        crate::laws::checker(Some(builtin_oracle(Bounds::default())), false, false, limits.clone());
    let support = Support::new(&plain);
    let mut exporter = Exporter::new([&plain, &theory], &support, &first.contents);
    exporter.copies = whole_library;
    let names = Vec::from_iter(inputs.iter().map(|it| file_name(&it.name)));
    let files = Vec::from_iter(names.iter().flatten().cloned());
    exporter.naming.declared.insert(
        Home::Library,
        Declared { modules: files.iter().cloned().collect(), ..Declared::default() },
    );
    let (mut writer, mut development) =
        (Writer { exporter, drafts: Default::default() }, Development::default());
    for (place, input) in inputs.iter().enumerate() {
        let declared = declared(&input.contents, names[place].join("."), &files);
        writer.exporter.contents = &input.contents;
        writer.exporter.naming.declared.insert(Home::File(place), declared);
        let required = input.requires.iter().map(|&it| names[it].join("."));
        writer.drafts.entry(Home::File(place)).or_default().required.extend(required);
        development.add(&mut writer, place);
        if whole_library {
            development.add_library(&mut writer, place);
        }
    }
    development.is_impredicative = writer.exporter.is_impredicative;
    development.lay_out(writer, &names);
    development
}

/// The components of the name of a file, as Coq can have them.
fn file_name(name: &str) -> Vec<Name> {
    let component = |it: &str| {
        let name = it.replace(|c: char| !c.is_alphanumeric() && c != '\'', "_");
        let is_free =
            is_identifier(&name) && ![support::FILE, LIBRARY, "Coq"].contains(&name.as_str());
        Name::from(if is_free { name } else { format!("File_{name}") })
    };
    name.split('.').map(component).collect()
}

fn declared(contents: &Contents, file: String, files: &[Name]) -> Declared {
    let mut declared =
        Declared { file, modules: files.iter().cloned().collect(), ..Declared::default() };
    for (path, key) in &contents.names {
        let Some((name, module)) = path.split_last() else { continue };
        declared.names.entry(name.clone()).or_default().push(module.to_vec());
        declared.modules.extend(module.iter().cloned());
        if contents
            .globals
            .info(*key)
            .is_some_and(|it| matches!(it.reference, Reference::Constructor(_)))
        {
            declared.constructors.insert(name.clone());
        }
    }
    declared
}

impl Development {
    fn add(&mut self, writer: &mut Writer, file: usize) {
        let (contents, home) = (writer.exporter.contents, Home::File(file));
        for (path, key) in &contents.names {
            if contents.globals.info(*key).is_some_and(|it| !library::is_embedded(it)) {
                writer.exporter.paths.entry(*key).or_insert_with(|| (home, path.clone()));
            }
        }
        for (path, key) in &contents.names {
            let (Some(info), Some((name, module))) =
                (contents.globals.info(*key), path.split_last())
            else {
                continue;
            };
            if writer.exporter.paths.get(key).is_some_and(|it| it.0 == home && it.1 == *path) {
                let written = writer.declaration(&info.reference, module);
                self.count(written, info, file, path.join("."));
            } else if let Err(reason) = writer.alias(&info.reference, Place { home, module }, name)
            {
                self.omissions.push(Omission {
                    file,
                    span: Span::default(),
                    name: path.join("."),
                    reason: reason.text,
                });
            }
        }
        self.omissions.extend(contents.functors.iter().map(|path| Omission {
            file,
            span: Span::default(),
            name: path.join("."),
            reason: "it is a functor. The modules that are made from it are exported".into(),
        }));
    }

    fn add_library(&mut self, writer: &mut Writer, file: usize) {
        let all = writer.exporter.contents.globals.infos();
        let mut infos = Vec::from_iter(
            all.filter(|it| !writer.exporter.paths.contains_key(&it.reference.key())),
        );
        infos.sort_by_key(|it| &it.path);
        for info in infos.into_iter().filter(|it| library::is_embedded(it)) {
            let written = writer.declaration(&info.reference, &[]);
            let info = Info {
                place: crate::names::Place { span: Span::default(), ..info.place.clone() },
                ..info.clone()
            };
            self.count(written, &info, file, info.path.to_string());
        }
    }

    fn count(&mut self, written: Result<()>, info: &Info, file: usize, name: String) {
        match (written, info.role) {
            (_, Role::Constructor) | (Ok(()), Role::Field | Role::Scheme) => {}
            (Ok(()), _) => self.declarations += 1,
            (Err(reason), _) => self.omissions.push(Omission {
                file,
                span: info.place.span,
                name,
                reason: reason.text,
            }),
        }
    }

    /// The folders that all the names start with become the root.
    fn lay_out(&mut self, mut writer: Writer, names: &[Vec<Name>]) {
        let is_shared =
            |&at: &usize| names.iter().all(|it| at + 1 < it.len() && it[at] == names[0][at]);
        let shared = (0..).take_while(is_shared).count();
        self.root = names[0][..shared].join(".");
        if writer.drafts.values().any(|it| it.required.contains(support::FILE)) {
            self.files.push((format!("{}.v", support::FILE).into(), support::TEXT.into()));
        }
        let own =
            names.iter().enumerate().map(|(place, it)| (Home::File(place), it[shared..].join("/")));
        for (home, path) in [(Home::Library, LIBRARY.to_owned())].into_iter().chain(own) {
            self.files.extend(
                writer.drafts.remove(&home).map(|it| (format!("{path}.v").into(), it.finish())),
            );
        }
    }

    /// The arguments that `coqc` needs in the folder of the files.
    pub fn flags(&self) -> Vec<&str> {
        let impredicative = self.is_impredicative.then_some("-impredicative-set");
        ["-R", ".", &self.root].into_iter().chain(impredicative).collect()
    }

    /// The text of `_CoqProject`.
    pub fn project(&self) -> String {
        let root = if self.root.is_empty() { "\"\"" } else { &self.root };
        let flag = if self.is_impredicative { "-arg -impredicative-set\n" } else { "" };
        let files = self.files.iter().map(|(path, _)| format!("{}\n", path.display()));
        format!("-R . {root}\n{flag}{}", String::from_iter(files))
    }
}
