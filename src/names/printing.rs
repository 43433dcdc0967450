//! Printing terms with the names, notations and flags in force.

use super::Globals;
use crate::kernel::{Constructor, Local, MetaId, Name, Reference, Term};
use crate::print::{Environment, Options, print};
use crate::syntax::Notations;
use crate::syntax::ast::Implicitness;
use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// How the variables and the holes of one message are shown.
#[derive(Default)]
pub struct Vocabulary {
    /// By id: the name, and which arguments are implicit.
    pub locals: FxHashMap<u64, (Name, Vec<bool>)>,
    pub holes: FxHashMap<MetaId, Name>,
}

impl Globals {
    pub fn with_vocabulary(&self, vocabulary: Vocabulary) -> Globals {
        Globals { vocabulary: Arc::new(vocabulary), ..self.clone() }
    }

    /// The options that `Set Printing ...` has chosen.
    pub fn print_options(&self) -> Options {
        Options {
            explicit: self.flags.printing_all || self.flags.printing_implicit,
            notations: self.flags.printing_notations && !self.flags.printing_all,
            ..Options::default()
        }
    }

    /// A term as text that starts at this column.
    pub fn show(&self, term: &Term, indent: usize) -> String {
        print(term, self, &Options { indent, ..self.print_options() })
    }
}

impl Environment for Globals {
    fn name(&self, reference: &Reference) -> String {
        self.name_of(reference).to_owned()
    }

    fn implicits(&self, reference: &Reference) -> Vec<bool> {
        let Some(info) = self.info(reference.key()) else {
            return Vec::new();
        };
        let own = info.implicits.iter().map(|p| p.implicitness != Implicitness::Explicit);
        info.section_arguments.iter().map(|_| false).chain(own).collect()
    }

    fn section_arguments(&self, reference: &Reference) -> usize {
        self.info(reference.key()).map_or(0, |info| info.section_arguments.len())
    }

    fn notations(&self) -> &Notations {
        &self.notations
    }

    fn numeral(&self, term: &Term) -> Option<(BigInt, &str)> {
        self.as_numeral(term).map(|(value, notation)| (value, &*notation.scope))
    }

    fn is_global_name(&self, name: &str) -> bool {
        self.names.get(name).is_some()
    }

    fn is_inserted(&self, reference: &Reference, position: usize) -> bool {
        self.info(reference.key()).is_some_and(|info| {
            let next = info.implicits.get(position.saturating_sub(info.section_arguments.len()));
            next.is_some_and(|parameter| parameter.implicitness == Implicitness::Maximal)
        })
    }

    fn is_library(&self, reference: &Reference) -> bool {
        self.info(reference.key()).is_some_and(|info| super::library::holds(&info.path))
    }

    fn local_name(&self, local: &Local) -> Name {
        self.vocabulary.locals.get(&local.id()).map_or(&local.binder.name, |(name, _)| name).clone()
    }

    fn local_implicits(&self, local: &Local) -> Vec<bool> {
        self.vocabulary.locals.get(&local.id()).map(|(_, marks)| marks.clone()).unwrap_or_default()
    }

    fn meta_name(&self, meta: MetaId) -> String {
        self.vocabulary
            .holes
            .get(&meta)
            .map_or_else(|| format!("?x{}", meta.0), |name| format!("?{name}"))
    }

    fn asymmetric_patterns(&self) -> bool {
        self.flags.asymmetric_patterns
    }

    fn record_fields(&self, constructor: &Constructor) -> Option<Vec<String>> {
        let inductive = constructor.inductive();
        (inductive.constructors().len() == 1).then_some(())?;
        let owner = Reference::Constructor(constructor.clone()).key();
        let name = |position| {
            let field = self.info(*self.projections.get(&(owner, position))?)?;
            Some(self.name(&field.reference))
        };
        (0..constructor.fields()).map(name).collect()
    }

    fn is_coercion(&self, reference: &Reference) -> Option<usize> {
        self.coerced_positions.get(&reference.key()).copied()
    }
}
