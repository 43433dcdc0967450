//! Why `lia` failed: values at which the hypotheses hold and the conclusion does not.
//!
//! The facts fix every function that `lia` knows. Products, and those unknowns that compute, are
//! given their true values and the problem is solved again, so what is shown is real.

use super::atoms::Role;
use super::{Lia, Method, Question};
use crate::elab::{Context, Elab, Error, Remark, Result, as_local, numeral};
use crate::kernel::{Checker, Kind, Limits, Term};
use crate::probe::{Posed, Probe};
use crate::reconstruct::{self, Model, Value};
use crate::tactic::engine::goal::Hypothesis;
use crate::theory;
use num_bigint::{BigInt, BigUint};
use std::slice::from_ref;
use std::time::{Duration, Instant};

const PATIENCE: Duration = Duration::from_secs(2);
/// The reduction steps for the value of one unknown.
const STEPS: u64 = 200_000;
/// The most small assignments tried, and the values that a variable takes in them.
const TRIALS: usize = 1024;
const SMALL: usize = 4;
/// The most hypotheses named as ignored.
const LISTED: usize = 6;

/// A number that the user wrote, and of which the facts do not say what it is.
#[derive(Clone)]
pub struct Quantity {
    pub term: Term,
    /// It is the first of these atoms, less the second.
    pub parts: Vec<usize>,
}

struct Failure {
    context: Context,
    question: Question,
    atoms: Vec<(Term, Hypothesis, Role)>,
    quantities: Vec<Quantity>,
    ignored: Vec<Term>,
    /// The conclusion, if it is not arithmetic throughout.
    unread: Option<Term>,
    method: Method,
}

impl Lia<'_, '_> {
    pub(super) fn failure(mut self, question: Question, unread: Option<&Term>) -> Result<Error> {
        // An unknown may compute once the variables in it have values.
        for local in self.context.locals() {
            let is_in = |it: &Quantity| self.prover.elab.mentions(&it.term, from_ref(&local));
            if local.value.is_none() && self.quantities.iter().any(is_in) {
                self.note_variable(&(&local).into(), &self.prover.statement(&local))?;
            }
        }
        let headline = match self.method {
            Method::Ring => "The goal is not an equation between equal polynomials.",
            Method::Linear => "The goal does not follow from the hypotheses by linear arithmetic.",
            Method::Products => "`nia` found no proof of the goal.",
        };
        let Lia { context, quantities, ignored, method, atoms, .. } = self;
        let atoms = atoms.into_iter().map(|it| (it.term, it.variable, it.role)).collect();
        let (context, unread) = (context.clone(), unread.cloned());
        let failure = Failure { context, question, atoms, quantities, ignored, unread, method };
        Ok(Error::new(headline).remark(failure))
    }
}

impl Remark for Failure {
    fn text(&self, elab: &Elab) -> String {
        let show = |term: &Term| elab.globals.show(&elab.fill(term), 0);
        if let Some(conclusion) = &self.unread {
            return format!(
                "\n`{}` is not a statement of arithmetic, and the hypotheses do not contradict \
                 each other.",
                show(conclusion)
            );
        }
        let limits = Limits { steps: STEPS, ..elab.checker.limits.clone() };
        let checker = Checker::new(None, false, false, limits);
        let hypotheses = self.question.context(&self.context).hypotheses();
        let probe = Probe { checker: &checker, hypotheses: &hypotheses, holes: &elab.metas };
        let [left, right] = self.question.sides();
        let Ok(Some(posed)) = probe.pose(&left, &right) else { return String::new() };
        let search =
            Search { failure: self, elab, probe, posed, deadline: Instant::now() + PATIENCE };
        let Some((model, unknowns)) = search.run() else {
            let has_products = self.atoms.iter().any(|it| matches!(it.2, Role::Monomial(_)));
            return match has_products && self.method == Method::Linear {
                true => "\nIt takes a product of unknowns for another unknown. Try `nia`.".into(),
                false => String::new(),
            };
        };
        let mut quantities: Vec<_> = self.quantities.iter().collect();
        quantities.sort_by_key(|it| as_local(&it.term).map_or(u64::MAX, |local| local.id()));
        quantities
            .retain(|it| as_local(&it.term).is_some() || unknowns.iter().any(|u| u.is(&it.term)));
        let values = quantities
            .iter()
            .map(|it| format!("{} = {}", show(&it.term), search.value_of(it, &model)));
        let mut text = match Vec::from_iter(values).join(", ") {
            values if values.is_empty() => return String::new(),
            values => format!("\nCounterexample: {values}."),
        };
        let list = |terms: &[Term]| {
            let names = terms.iter().take(LISTED).map(|it| format!("`{}`", show(it)));
            Vec::from_iter(names.chain((terms.len() > LISTED).then(|| "…".into()))).join(", ")
        };
        if !unknowns.is_empty() {
            let unknowns = list(&unknowns);
            text += &format!("\nThis takes any value to be possible for {unknowns}.");
        }
        if !self.ignored.is_empty() {
            text += &format!("\nWhat is not arithmetic in {} was ignored.", list(&self.ignored));
        }
        text
    }
}

struct Search<'s> {
    failure: &'s Failure,
    elab: &'s Elab<'s>,
    probe: Probe<'s>,
    posed: Posed,
    deadline: Instant,
}

/// An atom, and the value that it must have.
type Pin = (usize, BigUint);

impl Search<'_> {
    /// A model, and the unknowns whose values in it are made up.
    fn run(&self) -> Option<(Model, Vec<Term>)> {
        let quantities = self.failure.quantities.iter();
        let variables: Vec<_> = quantities.filter(|it| as_local(&it.term).is_some()).collect();
        let first = self.solve(&[])?;
        let found = variables.iter().map(|it| self.value_of(it, &first)).collect();
        let count = variables.iter().fold(1, |count, _| TRIALS.min(count * SMALL));
        let small = (0..count).map(|mut trial| {
            let digit = |variable: &&Quantity| {
                let digit = trial % SMALL;
                trial /= SMALL;
                BigInt::from(if variable.parts.len() == 2 {
                    [0, 1, -1, 2][digit]
                } else {
                    digit as i8
                })
            };
            variables.iter().map(digit).collect()
        });
        let mut trials =
            [found].into_iter().chain(small).take_while(|_| Instant::now() < self.deadline);
        trials.find_map(|values: Vec<BigInt>| self.with_values(&variables, &values))
    }

    fn with_values(
        &self,
        variables: &[&Quantity],
        values: &[BigInt],
    ) -> Option<(Model, Vec<Term>)> {
        let (mut locals, mut numerals) = (Vec::new(), Vec::new());
        for (variable, value) in variables.iter().zip(values) {
            let local = as_local(&variable.term)?;
            numerals.push(match self.elab.whnf(&local.binder.ty).ok()?.kind() {
                Kind::Global(ty) if let Some(ty) = self.elab.globals.binary_name(ty) => {
                    self.elab.globals.binary_numeral(ty, value)?
                }
                _ => numeral(value.to_biguint()?),
            });
            locals.push(local.clone());
        }
        let evaluate = |atom: usize| {
            let term = self.elab.replace(&self.failure.atoms[atom].0, &locals, &numerals);
            match self.probe.normalize(&term).ok()?.kind() {
                Kind::Nat(value) => Some((atom, value.clone())),
                _ => None,
            }
        };
        let (mut pins, mut unknowns) = (Vec::new(), Vec::new());
        for quantity in &self.failure.quantities {
            match quantity.parts.iter().map(|&atom| evaluate(atom)).collect::<Option<Vec<_>>>() {
                Some(parts) => pins.extend(parts),
                None => unknowns.push(quantity.term.clone()),
            }
        }
        let mut model = self.solve(&pins)?;
        // A factor may be defined by an earlier product, and atoms come after those they rest on.
        for (atom, (_, _, role)) in self.failure.atoms.iter().enumerate() {
            if let Role::Monomial(factors) = role {
                let factors =
                    Vec::from_iter(factors.iter().map(|&it| (it, self.value(it, &model))));
                let product: BigUint = factors.iter().map(|(_, value)| value).product();
                let is_right = self.value(atom, &model) == product;
                pins.extend(factors.into_iter().chain([(atom, product)]));
                if !is_right {
                    model = self.solve(&pins)?;
                }
            }
        }
        Some((model, unknowns))
    }

    fn symbol(&self, atom: usize) -> Option<theory::Term> {
        let id = self.failure.atoms[atom].1.id();
        let mut symbols = self.posed.symbols.iter();
        let symbol = symbols.position(|it| as_local(it).is_some_and(|local| local.id() == id))?;
        Some(theory::Term::Apply(symbol, Vec::new()))
    }

    fn solve(&self, pins: &[Pin]) -> Option<Model> {
        let mut goal = self.posed.goal.clone();
        goal.hypotheses.extend(pins.iter().filter_map(|(atom, value)| {
            let right = theory::Term::Numeral(value.clone());
            Some(theory::Equation { left: self.symbol(*atom)?, right })
        }));
        reconstruct::counterexample(&goal, self.deadline)
    }

    fn value(&self, atom: usize, model: &Model) -> BigUint {
        match self.symbol(atom).map(|symbol| model.value(&symbol)) {
            Some(Value::Nat(value)) => value,
            _ => BigUint::ZERO,
        }
    }

    fn value_of(&self, quantity: &Quantity, model: &Model) -> BigInt {
        let parts = quantity.parts.iter().map(|&atom| BigInt::from(self.value(atom, model)));
        parts.reduce(|positive, negative| positive - negative).unwrap_or_default()
    }
}
