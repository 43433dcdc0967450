//! Which globals of the embedded library are Coq's own.
//!
//! An inductive type or an axiom is, with the exceptions here. A definition or a lemma is only if
//! `coq/agreed.txt` lists it: `scripts/agreed.py` has Coq compare the two. The others are copied.

use super::naming::library_file;
use crate::kernel::{Body, Name, Reference};
use crate::names::{Info, library};
use rustc_hash::FxHashSet;
use std::sync::LazyLock;

/// The folders of the library that Coq does not have.
const OWN_FOLDERS: [&str; 3] = ["Coq.Theory.", "Coq.Laws.", "Coq.micromega."];

/// What Coq has under another name.
const MOVED: [(&str, &str); 2] = [
    ("Coq.Logic.Classical.classic", "Coq.Logic.Classical_Prop.classic"),
    ("Coq.Logic.Eqdep.eq_rect_eq", "Coq.Logic.Eqdep.Eq_rect_eq.eq_rect_eq"),
];

/// The one module of the library that is several in Coq, and those.
const RELATIONS: &str = "Coq.Relations.Relations";
const DEFINITIONS: &str = "Coq.Relations.Relation_Definitions";
const OPERATORS: &str = "Coq.Relations.Relation_Operators";
const PROPERTIES: &str = "Coq.Relations.Operators_Properties";

/// Each line is a module, and names in it.
static AGREED: LazyLock<FxHashSet<(&str, &str)>> = LazyLock::new(|| {
    let lines = include_str!("coq/agreed.txt").lines().filter_map(|line| line.split_once(": "));
    lines.flat_map(|(module, names)| names.split(' ').map(move |name| (module, name))).collect()
});

/// A file of the user's may be called `Coq.Something` too, but its place is a path.
pub fn is_embedded(info: &Info) -> bool {
    library::holds(&info.path) && library::holds(&info.place.file)
}

/// The full name in Coq. With `copies`, no definition and no lemma has one.
pub fn name_in_coq(path: &str, global: &Reference, copies: bool) -> Option<Name> {
    let (module, name) = path.rsplit_once('.')?;
    let module = match global {
        Reference::Constant(it) if !matches!(it.body(), Body::Axiom) => {
            let parts = [DEFINITIONS, OPERATORS, PROPERTIES].into_iter();
            let mut modules = parts.filter(|_| module == RELATIONS).chain([module]);
            modules.find(|it| !copies && AGREED.contains(&(*it, name)))?
        }
        _ if OWN_FOLDERS.iter().any(|folder| path.starts_with(folder)) => return None,
        _ if module != RELATIONS => module,
        _ => match name.trim_start_matches("Build_") {
            "preorder" | "order" | "equivalence" | "PER" => DEFINITIONS,
            _ => OPERATORS,
        },
    };
    let moved = MOVED.iter().find(|it| it.0 == path);
    Some(moved.map_or_else(|| format!("{module}.{name}").into(), |it| it.1.into()))
}

/// The name of a copy: `Vector_append`.
pub fn name_of_copy(path: &str) -> Name {
    let folder = library_file(path).rfind('.').map_or(0, |at| at + 1);
    path[folder..].replace('.', "_").into()
}
