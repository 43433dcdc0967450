//! What each name in a text stands for. A declared or defined name has one meaning for good, and
//! only a `let` hides it.

use super::names::{Declaration, Vocabulary, is_list_function, sort_named};
use super::operators::Scaled;
use super::sexp::is_symbol;
use crate::theory::{Base, Id, Op, SmtSort};
use rustc_hash::FxHashMap;

/// The functions of SMT-LIB's core and integers that have no [`Op`].
const DERIVED: [&str; 10] =
    ["ite", "distinct", "xor", "div", "mod", "abs", "/", "to_real", "to_int", "is_int"];

/// The meaning of a name that is declared or defined.
#[derive(PartialEq)]
pub enum Global {
    Function(Declaration),
    /// Placeholders for the parameters, and the body.
    Definition(Vec<Id>, Scaled),
}

pub struct Scope<'a> {
    pub vocabulary: &'a Vocabulary,
    sorts: FxHashMap<&'a str, SmtSort>,
    globals: FxHashMap<&'a str, Global>,
    locals: FxHashMap<&'a str, Scaled>,
}

impl<'a> Scope<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        let (sorts, globals, locals) = Default::default();
        Scope { vocabulary, sorts, globals, locals }
    }

    pub fn sort(&self, name: &str) -> Option<SmtSort> {
        match name {
            "Bool" => Some(SmtSort::BOOL),
            "Int" => Some(SmtSort::INT),
            _ if self.vocabulary.has_lists() => sort_named(name),
            _ => self.sorts.get(name).copied(),
        }
    }

    /// Names a sort, by default a new one, unless the name is taken.
    pub fn name_sort(&mut self, name: &'a str, sort: Option<SmtSort>) -> Option<()> {
        let new = SmtSort::of(Base::Declared(self.sorts.len().try_into().ok()?));
        let is_free = is_symbol(name) && name != "Real" && self.sort(name).is_none();
        is_free.then(|| _ = self.sorts.insert(name, sort.unwrap_or(new)))
    }

    /// Declares a function, unless the name is taken. A logic without numbers lets a problem
    /// declare `+`, and nothing is then assumed about it.
    pub fn declare(&mut self, name: &'a str, sorts: Vec<SmtSort>, result: SmtSort) -> Option<()> {
        let function = Global::Function((sorts, Op::Symbol(self.globals.len(), result)));
        let is_free = is_symbol(name) && !self.globals.contains_key(name);
        is_free.then(|| _ = self.globals.insert(name, function))
    }

    /// Defines a name, unless it has another meaning.
    pub fn define(&mut self, name: &'a str, parameters: Vec<Id>, body: Scaled) -> Option<()> {
        let definition = Global::Definition(parameters, body);
        if let Some(known) = self.globals.get(name) {
            return (*known == definition).then_some(());
        }
        let is_free = is_ours(name)
            && self.vocabulary.symbol(name).is_none()
            && self.vocabulary.list_function(name).is_none();
        is_free.then(|| _ = self.globals.insert(name, definition))
    }

    pub fn global(&self, name: &str) -> Option<&Global> {
        self.globals.get(name)
    }

    /// The uninterpreted function with this name.
    pub fn function(&self, name: &str) -> Option<&Declaration> {
        match self.globals.get(name) {
            Some(Global::Function(declaration)) => Some(declaration),
            _ => self.vocabulary.symbol(name),
        }
    }

    pub fn local(&self, name: &str) -> Option<&Scaled> {
        self.locals.get(name)
    }

    pub fn has_locals(&self) -> bool {
        !self.locals.is_empty()
    }

    /// Binds or unbinds a local name, and returns what it meant before.
    pub fn set_local(&mut self, name: &'a str, value: Option<Scaled>) -> Option<Scaled> {
        match value {
            Some(value) => self.locals.insert(name, value),
            None => self.locals.remove(name),
        }
    }
}

/// Whether a binder may take this name. Outside printable ASCII, what is the same name depends on
/// the encoding.
pub fn is_bindable(name: &str) -> bool {
    is_ours(name) && name.bytes().all(|it| matches!(it, b' '..=b'~'))
}

/// Whether no solver has a meaning of its own for this name. To some, `-1` is a numeral.
fn is_ours(name: &str) -> bool {
    is_symbol(name)
        && !matches!(name.as_bytes(), [b'-', b'0'..=b'9', ..])
        && !DERIVED.contains(&name)
        && Op::named(name).is_none_or(|op| is_list_function(&op))
}

/// Whether a name that we do not know may still be SMT-LIB's, or a solver's invention.
pub fn is_foreign(name: &str) -> bool {
    !is_symbol(name)
        || DERIVED.contains(&name)
        || matches!(name, "choice" | "lambda" | "witness" | "rem" | "select" | "store")
        || name.contains(['@', '!', '.', '_'])
}
