//! Guides the kernel's conversion: which goals to ask, and with which instances of laws.
//!
//! Nothing here is trusted. The kernel types every instance, and checks the proof of every goal.
//! `search` chooses the instances for a question, whose terms are in a `graph`: those of the laws
//! in the `table`, by `matching`, and those of `computing`, `datatypes`, `integers` and `products`.

mod associative;
mod computing;
mod datatypes;
mod graph;
mod integers;
mod law;
mod matching;
mod normal;
mod polynomial;
mod products;
mod search;
mod table;
mod terms;
mod triage;

pub use law::Refusal;
pub use polynomial::Polynomial;

use crate::kernel::{
    Checker, Guide, Holes, Kind, Limits, Machine, Oracle, Patience, Question, Reference, Term,
    Triage, builtins,
};
use crate::solver::lock;
use crate::theory::Goal;
use law::Law;
use rustc_hash::FxHashMap;
use search::Search;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use table::Table;
use typed_arena::Arena;

/// The reduction steps for one choice of instances.
const STEPS: u64 = 5_000_000;

/// Where the laws in force come from. A lemma of the library is read only when it is asked for.
pub trait Source: Send + Sync {
    /// Each is a proof, and closed but for section variables.
    fn own_lemmas(&self) -> Vec<Term>;

    fn library_lemmas(&self) -> Vec<Reference>;

    /// Whether the library's `Laws` is imported.
    fn has_library(&self) -> bool;

    /// A global of that module by its name, or else one of the prelude's `Nat`.
    fn library(&self, name: &str) -> Option<Reference>;

    /// Whether the library's binary numbers are loaded too.
    fn has_integers(&self) -> bool;

    /// A lemma about those, by its name.
    fn integer_lemma(&self, name: &str) -> Option<Reference>;

    /// How the names of such lemmas about a global start.
    fn rule_name(&self, global: &Reference) -> Option<String>;

    fn binary_value(&self, numeral: &Term) -> Option<num_bigint::BigInt>;
}

/// The laws in force. Cheap to clone.
#[derive(Clone, Default)]
pub struct Laws {
    shared: Option<Arc<Shared>>,
    /// Whether the kernel has its own variables for those of the open sections.
    is_closed: bool,
    was_cut: Arc<AtomicBool>,
}

struct Shared {
    source: Box<dyn Source>,
    table: OnceLock<Table>,
    library: Mutex<FxHashMap<&'static str, Option<Reference>>>,
    used: Mutex<BTreeMap<u64, Reference>>,
}

/// A checker with no laws in force.
pub fn checker(
    oracle: Option<Arc<dyn Oracle>>,
    believe_unchecked: bool,
    strict: bool,
    limits: Limits,
) -> Checker {
    Laws::default().guiding(&Checker::new(oracle, believe_unchecked, strict, limits))
}

/// Whether a lemma can be a law.
pub fn examine(lemma: &Term) -> Result<(), Refusal> {
    read(lemma, &|_| None).map(drop)
}

fn read(lemma: &Term, holes: Holes) -> Result<Law, Refusal> {
    let limits = Limits { steps: STEPS, stack: usize::MAX, ..Limits::default() };
    let (checker, arena) = (Checker::new(None, false, false, limits), Arena::new());
    Law::read(&mut Machine::new(&checker, &arena, holes, Patience::Usual), lemma)
}

impl Laws {
    pub fn new(source: impl Source + 'static) -> Laws {
        let (source, table, library, used) =
            (Box::new(source), OnceLock::new(), Mutex::default(), Mutex::default());
        Laws { shared: Some(Arc::new(Shared { source, table, library, used })), ..Laws::default() }
    }

    /// The same checker, with these laws.
    pub fn guiding(&self, checker: &Checker) -> Checker {
        let mut guided = checker.clone();
        guided.guide = Some(Arc::new(self.clone()));
        guided
    }

    /// For a declaration that is closed over the section variables, which keep their names.
    pub fn closed(&self) -> Laws {
        Laws { is_closed: true, ..self.clone() }
    }

    pub fn is_in_force(&self) -> bool {
        self.shared.is_some()
    }

    pub fn has_own(&self) -> bool {
        self.shared.as_ref().is_some_and(|it| !it.source.own_lemmas().is_empty())
    }

    /// The same laws, for which `was_cut` starts afresh.
    pub fn watched(&self) -> Laws {
        Laws { was_cut: Arc::default(), ..self.clone() }
    }

    /// Whether a bound has kept an instance out of some question.
    pub fn was_cut(&self) -> bool {
        self.was_cut.load(Ordering::Relaxed)
    }

    pub fn has_library(&self) -> bool {
        self.shared.as_ref().is_some_and(|it| it.source.has_library())
    }

    pub fn has_integers(&self) -> bool {
        self.source().is_some_and(Source::has_integers)
    }

    fn source(&self) -> Option<&dyn Source> {
        self.shared.as_ref().map(|it| &*it.source)
    }

    /// The lemmas that mention a section variable.
    pub fn open_lemmas(&self) -> Vec<Term> {
        let lemmas = self.shared.iter().flat_map(|shared| shared.source.own_lemmas());
        lemmas.filter(|proof| proof.newest_local() > 0).collect()
    }

    /// The globals that have been proposed. The kernel drops an instance of one that it lacks.
    pub fn used(&self) -> Vec<Term> {
        let used =
            self.shared.iter().flat_map(|it| Vec::from_iter(lock(&it.used).values().cloned()));
        used.map(Term::from).collect()
    }

    fn note_use(&self, lemma: &Term) {
        match (lemma.kind(), &self.shared) {
            (Kind::Global(global), Some(shared)) => {
                lock(&shared.used).entry(global.key()).or_insert_with(|| global.clone());
            }
            (kind, _) => kind.for_each_child(|child, _| self.note_use(child)),
        }
    }

    fn library(&self, name: &'static str) -> Option<Reference> {
        let shared = self.shared.as_ref().filter(|it| it.source.has_library())?;
        lock(&shared.library).entry(name).or_insert_with(|| shared.source.library(name)).clone()
    }

    fn table(&self) -> &Table {
        static EMPTY: OnceLock<Table> = OnceLock::new();
        static LIBRARY: Mutex<BTreeMap<u64, Option<Arc<Law>>>> = Mutex::new(BTreeMap::new());
        let Some(shared) = &self.shared else {
            return EMPTY.get_or_init(Table::default);
        };
        shared.table.get_or_init(|| {
            let read = |lemma: &Term| read(lemma, &|_| None).ok();
            let library = shared.source.library_lemmas().into_iter().filter_map(|lemma| {
                let key = lemma.key();
                let law = || read(&lemma.into()).map(|law| Arc::new(law.forward_only()));
                lock(&LIBRARY).entry(key).or_insert_with(law).clone()
            });
            let own = shared.source.own_lemmas();
            self.table_of(library.chain(own.iter().filter_map(read).map(Arc::new)).collect())
        })
    }

    fn table_of(&self, laws: Vec<Arc<Law>>) -> Table {
        let modules = integers::FUNCTIONS.iter().filter(|_| self.has_integers());
        let names = modules
            .flat_map(|(module, names)| names.split(' ').map(move |it| format!("{module}.{it}")));
        let functions = names.filter_map(|name| Some(self.source()?.library(&name)?.key()));
        Table::new(laws, functions.chain(self.has_library().then(|| builtins().mul.key())))
    }

    /// The table with the question's variables for those of the sections, if that is another one.
    fn table_for(&self, question: &Question, holes: Holes) -> Option<Table> {
        let laws = &self.table().laws;
        if !self.is_closed || laws.iter().all(|law| law.proof.newest_local() == 0) {
            return None;
        }
        let laws = laws.iter().filter_map(|law| match law.proof.newest_local() {
            0 => Some(law.clone()),
            _ => read(&rebound(&law.proof, &question.variables)?, holes).ok().map(Arc::new),
        });
        Some(Table { folded: self.table().folded.clone(), ..self.table_of(laws.collect()) })
    }
}

/// A term with the outermost of `variables` that has its name for each local.
fn rebound(term: &Term, variables: &[Term]) -> Option<Term> {
    match term.kind() {
        _ if term.newest_local() == 0 => Some(term.clone()),
        Kind::Local(local) if let Some(value) = &local.value => rebound(value, variables),
        Kind::Local(local) => {
            let is_named = |it: &&Term| matches!(it.kind(), Kind::Local(it) if it.binder.name == local.binder.name);
            variables.iter().rfind(is_named).cloned()
        }
        _ => {
            let mut is_whole = true;
            let rebound = term.map_children(|child, _| {
                rebound(child, variables).unwrap_or_else(|| {
                    is_whole = false;
                    child.clone()
                })
            });
            is_whole.then_some(rebound)
        }
    }
}

impl Guide for Laws {
    fn has_laws(&self) -> bool {
        self.is_in_force()
    }

    fn folded(&self) -> &[u64] {
        &self.table().folded
    }

    fn reads_formulas(&self) -> bool {
        self.has_library()
    }

    fn triage(&self, goal: &Goal) -> Triage {
        triage::triage(goal, self.is_in_force())
    }

    /// With no laws, a hypothesis may still equate the argument of a stuck call with a constructor.
    fn may_help(&self, goal: &Goal) -> bool {
        match self.is_in_force() {
            true => !goal.symbols.is_empty(),
            false => {
                !goal.hypotheses.is_empty()
                    && goal.symbols.iter().any(|it| !it.arguments.is_empty())
            }
        }
    }

    fn instances(&self, question: &Question, checker: &Checker, holes: Holes) -> Vec<Term> {
        if checker.strict && !self.is_in_force() {
            return Vec::new();
        }
        let mut plain = Laws::default().guiding(checker);
        plain.limits.steps = plain.limits.steps.min(STEPS);
        let (arena, table) = (Arena::new(), self.table_for(question, holes));
        let mut machine = Machine::new(&plain, &arena, holes, Patience::Usual);
        let mut search = Search::new(&mut machine, self, table.as_ref().unwrap_or(self.table()));
        // What was found before a limit is still worth proposing.
        let is_cut = search.run(question).is_err() || search.is_cut;
        self.was_cut.fetch_or(is_cut, Ordering::Relaxed);
        [search.instances, search.graph.factor_values].concat()
    }
}
