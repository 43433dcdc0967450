//! Kernel terms to text, as Coq would show them, in the user's own notation.

mod binders;
mod elimination;
mod inspect;
mod layout;
mod literal;
mod names;
mod notation;
mod recognise;
mod term;
#[cfg(test)]
mod tests;

use crate::kernel::{Constructor, Local, MetaId, Name, Reference, Term};
use crate::syntax::Notations;
use crate::syntax::notation::level;
use names::{Names, Place};
use term::Printer;

pub use binders::SILENT_CAST;
pub use literal::{CHARACTER_SCOPE, STRING_SCOPE};

/// What the printer needs to know of the declarations in force.
pub trait Environment {
    /// The shortest name that means this declaration.
    fn name(&self, reference: &Reference) -> String;

    /// Whether each argument is implicit, those of the section included. Missing ones are not.
    fn implicits(&self, reference: &Reference) -> Vec<bool>;

    /// How many leading arguments are the variables of sections that are still open.
    fn section_arguments(&self, _reference: &Reference) -> usize {
        0
    }

    fn notations(&self) -> &Notations;

    /// The numeral that stands for a term outside `nat`, and its scope.
    fn numeral(&self, _term: &Term) -> Option<(num_bigint::BigInt, &str)> {
        None
    }

    /// A name that the printer makes up avoids these.
    fn is_global_name(&self, _name: &str) -> bool {
        false
    }

    /// Whether an implicit argument would be inserted after this many, though none is written after
    /// it.
    fn is_inserted(&self, _reference: &Reference, _position: usize) -> bool {
        false
    }

    fn is_library(&self, _reference: &Reference) -> bool {
        false
    }

    fn local_name(&self, local: &Local) -> Name {
        local.binder.name.clone()
    }

    /// Whether each argument of a variable is implicit.
    fn local_implicits(&self, _local: &Local) -> Vec<bool> {
        Vec::new()
    }

    fn asymmetric_patterns(&self) -> bool {
        false
    }

    fn meta_name(&self, meta: MetaId) -> String {
        format!("?x{}", meta.0)
    }

    /// For the constructor of a record, the names of all its fields.
    fn record_fields(&self, _constructor: &Constructor) -> Option<Vec<String>> {
        None
    }

    /// For a coercion, the position of the argument that it converts.
    fn is_coercion(&self, _reference: &Reference) -> Option<usize> {
        None
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// Shows implicit arguments, coercions and return types, and no notation that hides any.
    pub explicit: bool,
    pub notations: bool,
    pub width: usize,
    /// The column at which the text starts, and to which further lines are indented.
    pub indent: usize,
    /// After this many subterms the rest is shown as `...`
    pub max_size: usize,
}

impl Default for Options {
    fn default() -> Options {
        Options { explicit: false, notations: true, width: 80, indent: 0, max_size: 12_000 }
    }
}

pub fn print(term: &Term, environment: &dyn Environment, options: &Options) -> String {
    print_under(term, &[], environment, options)
}

/// Prints a term whose loose variables have the names `bound`, innermost last.
pub fn print_under(
    term: &Term,
    bound: &[Name],
    environment: &dyn Environment,
    options: &Options,
) -> String {
    let names = Names::new(term, bound, environment);
    let place = Place::new(term, &names);
    let doc = Printer::new(environment, options).at(&place, level::TOP);
    layout::render(doc, options)
}
