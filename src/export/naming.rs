//! What each global is called in the files that are written. No file imports another, so a short
//! name means either one of the file's own or one of Coq's prelude.

use super::{LIBRARY, support};
use crate::kernel::{Kind, Name, Reference};
use crate::names::last_component;
use crate::names::library::{MODULES, PRELUDE};
use rustc_hash::{FxHashMap, FxHashSet};

/// The file in which a declaration is written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Home {
    /// For what Coq's library lacks, or has otherwise.
    Library,
    File(usize),
}

#[derive(Clone)]
pub enum Label {
    /// By its full name.
    Coq(Name),
    Support(Name),
    /// By its path within its file.
    Written {
        home: Home,
        path: Vec<Name>,
        has_implicits: bool,
    },
}

/// The names that a file declares.
#[derive(Default)]
pub struct Declared {
    /// Its name for `Require`.
    pub file: String,
    /// For each short name, the modules that declare it.
    pub names: FxHashMap<Name, Vec<Vec<Name>>>,
    /// The names that a pattern would read as constructors.
    pub constructors: FxHashSet<Name>,
    /// Its modules, and the files and folders of the development.
    pub modules: FxHashSet<Name>,
}

#[derive(Default)]
pub struct Naming {
    pub labels: FxHashMap<u64, Label>,
    pub declared: FxHashMap<Home, Declared>,
}

/// Where a text stands.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub home: Home,
    pub module: &'a [Name],
}

/// The file of the library that declares a full name.
pub fn library_file(path: &str) -> &str {
    let holds = |file: &&str| path.strip_prefix(file).is_some_and(|rest| rest.starts_with('.'));
    let file = PRELUDE.iter().chain(MODULES).map(|it| it.path).find(holds);
    file.unwrap_or_else(|| path.rsplit_once('.').map_or(path, |it| it.0))
}

impl Naming {
    /// The name for a label, and the file that must be loaded for it.
    pub fn name(&self, label: &Label, place: Place) -> (String, Option<String>) {
        let here = &self.declared[&place.home];
        // How deep the innermost open module is that declares a name.
        let depth = |name: &str| {
            let modules = here.names.get(name)?.iter();
            modules.filter(|it| place.module.starts_with(it)).map(Vec::len).max()
        };
        match label {
            Label::Support(name) => {
                (format!("{}.{name}", support::FILE), Some(support::FILE.into()))
            }
            Label::Coq(path) => {
                let file = library_file(path);
                let is_prelude = file.starts_with("Coq.Init.");
                let within = &path[file.len() + 1..];
                let name = if is_prelude && file != "Coq.Init.Nat" && depth(within).is_none() {
                    within.to_owned()
                } else if here.modules.contains(last_component(file)) {
                    path.to_string()
                } else {
                    format!("{}.{within}", last_component(file))
                };
                (name, (!is_prelude).then(|| file.to_owned()))
            }
            Label::Written { home, path, .. } => {
                let (module, short) = (&path[..path.len() - 1], &path[path.len() - 1]);
                let is_innermost = depth(short).is_none_or(|depth| depth <= module.len());
                if *home == place.home && place.module.starts_with(module) && is_innermost {
                    return (short.to_string(), None);
                }
                let file = if *home == Home::Library { LIBRARY } else { &self.declared[home].file };
                (
                    format!("{file}.{}", path.join(".")),
                    (*home != place.home).then(|| file.to_owned()),
                )
            }
        }
    }
}

impl Label {
    /// Whether it needs `@`. Coq makes implicit only an argument on which a later type depends.
    pub fn may_have_implicits(&self, global: &Reference) -> bool {
        match self {
            Label::Written { has_implicits, .. } => *has_implicits,
            Label::Support(_) => false,
            Label::Coq(_) => {
                let ty = global.ty();
                let mut rest = &ty;
                while let Kind::Pi(_, body) = rest.kind() {
                    if body.loose() > 0 {
                        return true;
                    }
                    rest = body;
                }
                matches!(rest.spine().0.kind(), Kind::Global(Reference::Constant(_)))
            }
        }
    }
}

const KEYWORDS: &str = "as at by cofix else end exists exists2 fix for forall fun if in let match \
    return then using where with IF SProp Prop Set Type Axiom CoFixpoint Definition Fixpoint \
    Hypothesis Parameter Theorem Variable";

/// The constructors of Coq's prelude, and its other names for them.
const CONSTRUCTORS: &str = "O S I tt true false nil cons pair Some None inl inr Eq Lt Gt left right \
    inleft inright exist exist2 existT existT2 conj or_introl or_intror ex_intro ex_intro2 eq_refl \
    refl_equal le_n le_S inhabits Acc_intro identity_refl refl_id value error CompEq CompLt CompGt \
    CompEqT CompLtT CompGtT BoolSpecT BoolSpecF ReflectT ReflectF is_eq_true";

pub fn is_identifier(name: &str) -> bool {
    name != "_"
        && name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '\'')
        && !KEYWORDS.split(' ').any(|word| word == name)
}

pub fn is_prelude_constructor(name: &str) -> bool {
    CONSTRUCTORS.split(' ').any(|word| word == name)
}
