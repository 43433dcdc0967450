//! Counterexamples that are real: each has been checked by running the functions of the goal and of
//! its hypotheses. The prover's model gives arbitrary values to aliens, so it is only a candidate.

use super::experiment::{Experiment, Hypotheses};
use super::text::{Show, enumerate};
use super::values::{Values, is_axiom};
use crate::elab::{
    CASE, Context, Elab, Formula, arguments_of, as_constructor, as_local, fact, find_subterm,
    numeral, same, variable,
};
use crate::kernel::{Kind, Local, Term, builtins};
use crate::reconstruct;
use std::sync::Arc;

/// For each bound on the numbers drawn, how many assignments are tried.
const QUICK: [(u64, usize); 5] = [(1, 1), (2, 16), (3, 24), (5, 32), (12, 32)];
const THOROUGH: [(u64, usize); 4] = [(4, 200), (8, 400), (20, 400), (100, 200)];

/// How often the variables that a model leaves open are drawn.
const COMPLETIONS: usize = 4;

const MOST_LISTED: usize = 24;
const MOST_IGNORED: usize = 3;

pub struct Counterexample {
    values: Vec<Term>,
    sides: [Term; 2],
    /// The ordinary hypotheses that are not seen to hold.
    ignored: Vec<Arc<Local>>,
}

pub struct Search<'a> {
    experiment: Experiment<'a>,
    values: Values<'a>,
    sides: [Term; 2],
    /// The hypotheses, each with its statement in terms of the variables.
    restricted: Vec<(Arc<Local>, Term)>,
    ordinary: Vec<(Arc<Local>, Term)>,
    variables: Vec<Arc<Local>>,
    /// For each variable, what a restricted equation says it is.
    definitions: Vec<Option<Term>>,
    /// The axioms that are given values, and the variables that stand for them.
    parameters: Vec<(Term, Arc<Local>)>,
    best: Option<Counterexample>,
}

fn free_variables<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Vec<Arc<Local>> {
    let mut variables = Vec::new();
    for term in terms {
        find_subterm(term, &mut |subterm| {
            variables.extend(as_local(subterm).cloned());
            (subterm.newest_local() == 0).then_some(false)
        });
    }
    variables.sort_by_key(|local| local.id());
    variables.dedup_by_key(|local| local.id());
    variables
}

impl<'a> Search<'a> {
    /// With `varies_axioms`, an axiom is given values as a variable is.
    pub fn new(
        experiment: &Experiment<'a>,
        (context, hypotheses): (&Context, &Hypotheses),
        sides: [&Term; 2],
        varies_axioms: bool,
    ) -> Search<'a> {
        let elab = experiment.elab;
        let mut search = Search {
            experiment: experiment.renewed(),
            values: Values::new(elab),
            sides: sides.map(Term::clone),
            restricted: Vec::new(),
            ordinary: Vec::new(),
            variables: Vec::new(),
            definitions: Vec::new(),
            parameters: Vec::new(),
            best: None,
        };
        let mut opened = |term: &Term| search.opened(&elab.fill(term), varies_axioms);
        let sides = sides.map(&mut opened);
        let mut stated = |local: &Arc<Local>| (local.clone(), opened(&local.binder.ty));
        let restricted: Vec<_> = hypotheses.iter().map(&mut stated).collect();
        let near = free_variables(sides.iter().chain(restricted.iter().map(|(_, it)| it)));
        let data = Vec::from_iter(near.into_iter().filter(|it| elab.sort_of(&it.into()).is_err()));
        let is_ordinary = |local: &&Arc<Local>| {
            !local.binder.restricted
                && &*local.binder.name != CASE
                && elab.is_proposition(&local.binder.ty)
        };
        let mut ordinary = Vec::from_iter(context.locals().iter().filter(is_ordinary).map(stated));
        ordinary.retain(|(_, statement)| elab.mentions(statement, &data));
        (search.sides, search.restricted, search.ordinary) = (sides, restricted, ordinary);
        search.choose_variables();
        search
    }

    /// The term with local definitions unfolded, and variables for its axioms.
    fn opened(&mut self, term: &Term, varies_axioms: bool) -> Term {
        match term.kind() {
            Kind::Local(local) if let Some(value) = &local.value => {
                self.opened(&self.experiment.elab.fill(value), varies_axioms)
            }
            Kind::Nat(number) => {
                self.values.landmarks.push(number.clone());
                term.clone()
            }
            Kind::Global(axiom) if varies_axioms && is_axiom(term) => {
                if self.parameters.iter().all(|(known, _)| !same(known, term))
                    && self.values.draw(&axiom.ty()).is_some()
                {
                    let name = self.experiment.elab.inline(term);
                    self.parameters.push((term.clone(), variable(name, axiom.ty())));
                }
                let known = self.parameters.iter().find(|(known, _)| same(known, term));
                known.map_or(term.clone(), |(_, variable)| variable.into())
            }
            _ if self.experiment.elab.spend(1).is_err() => term.clone(),
            _ => term.map_children(|child, _| self.opened(child, varies_axioms)),
        }
    }

    fn choose_variables(&mut self) {
        let elab = self.experiment.elab;
        let statements = self.restricted.iter().chain(&self.ordinary).map(|(_, it)| it);
        let (plain, opaque): (Vec<_>, Vec<_>) =
            statements.partition(|it| elab.is_informative(it).is_ok_and(|it| it));
        // No value drawn for a function would obey what a quantified hypothesis says of it.
        let mut frozen = free_variables(opaque);
        frozen.retain(|local| !matches!(elab.as_family(&local.binder.ty), Ok(Some(_))));
        self.variables = free_variables(self.sides.iter().chain(plain));
        self.variables.retain(|local| {
            frozen.iter().all(|it| it.id() != local.id())
                && (0..COMPLETIONS).any(|_| self.values.draw(&local.binder.ty).is_some())
        });
        self.definitions = vec![None; self.variables.len()];
        for (_, statement) in &self.restricted {
            let Ok(Some([_, left, right])) = elab.as_equation(statement) else { continue };
            let [left, right] = [left, right].map(|side| self.defined(&side));
            for (side, value) in [(&left, &right), (&right, &left)] {
                let place = self.variables.iter().position(|it| same(&it.into(), side));
                let Some(place) = place else { continue };
                let this = &self.variables[place..=place];
                if !elab.mentions(value, this) {
                    for other in self.definitions.iter_mut().flatten() {
                        *other = elab.replace(other, this, std::slice::from_ref(value));
                    }
                    self.definitions[place] = Some(value.clone());
                    break;
                }
            }
        }
    }

    fn defined(&self, term: &Term) -> Term {
        let pairs = self.variables.iter().zip(&self.definitions);
        let values = Vec::from_iter(pairs.map(|(local, it)| it.clone().unwrap_or(local.into())));
        self.experiment.elab.replace(term, &self.variables, &values)
    }

    fn value(&self, term: &Term, values: &[Term]) -> Option<Term> {
        self.experiment.evaluate(&self.experiment.elab.replace(term, &self.variables, values))
    }

    /// `None` if evaluation does not tell.
    fn truth(&self, statement: &Term, values: &[Term]) -> Option<bool> {
        let truth = |part: &Term| self.truth(part, values);
        let either = |p: Option<bool>, q: Option<bool>| match (p, q) {
            (Some(true), _) | (_, Some(true)) => Some(true),
            _ => p.and(q),
        };
        let not = |p: Option<bool>| p.map(|it| !it);
        let elab = self.experiment.elab;
        match elab.as_formula(statement).ok()? {
            Formula::True => Some(true),
            Formula::False => Some(false),
            Formula::Equal([_, a, b]) => {
                let (a, b) = (self.value(&a, values)?, self.value(&b, values)?);
                if same(&a, &b) { Some(true) } else { self.values.clash(&a, &b).then_some(false) }
            }
            Formula::AtMost(a, b) => {
                match (self.value(&a, values)?.kind(), self.value(&b, values)?.kind()) {
                    (Kind::Nat(a), Kind::Nat(b)) => Some(a <= b),
                    _ => None,
                }
            }
            Formula::And(p, q) => not(either(not(truth(&p)), not(truth(&q)))),
            Formula::Or(p, q) => either(truth(&p), truth(&q)),
            Formula::Implies(p, q) => either(not(truth(&p)), truth(&q)),
            Formula::Opaque if elab.mentions(statement, &self.variables) => {
                truth(&self.value(statement, values)?)
            }
            Formula::Opaque => None,
        }
    }

    /// Whether a restricted hypothesis that evaluation leaves open puts no bound on the values.
    fn is_harmless(&self, hypothesis: &Local, statement: &Term) -> bool {
        let elab = self.experiment.elab;
        match elab.as_formula(statement) {
            Ok(Formula::Equal([ty, left, right])) => {
                let is_pattern = &*hypothesis.binder.name == CASE
                    && as_constructor(&right).is_some_and(|(_, fields)| !fields.is_empty())
                    && arguments_of(&ty, &builtins().nat).is_none();
                is_pattern || [left, right].iter().all(|it| !elab.mentions(it, &self.variables))
            }
            _ => {
                !elab.mentions(statement, &self.variables)
                    || elab.is_informative(statement).is_ok_and(|it| !it)
            }
        }
    }

    fn check(&self, mut values: Vec<Term>) -> Option<Counterexample> {
        for (place, definition) in self.definitions.iter().enumerate() {
            if let Some(definition) = definition {
                values[place] = self.value(definition, &values)?;
            }
        }
        let sides = [self.value(&self.sides[0], &values)?, self.value(&self.sides[1], &values)?];
        let holds = |(local, statement): &(Arc<Local>, Term)| {
            self.truth(statement, &values).unwrap_or_else(|| self.is_harmless(local, statement))
        };
        if !self.values.clash(&sides[0], &sides[1]) || !self.restricted.iter().all(holds) {
            return None;
        }
        let ignored = self.ordinary.iter().filter(|(_, it)| self.truth(it, &values) != Some(true));
        let ignored = ignored.map(|(local, _)| local.clone()).collect();
        Some(Counterexample { values, sides, ignored })
    }

    /// Keeps an assignment if it is a counterexample that ignores fewer hypotheses than the last.
    fn offer(&mut self, values: Option<Vec<Term>>) {
        if let Some(found) = values.and_then(|values| self.check(values))
            && self.best.as_ref().is_none_or(|best| found.ignored.len() < best.ignored.len())
        {
            self.best = Some(found);
        }
    }

    fn is_done(&self) -> bool {
        self.best.as_ref().is_some_and(|best| best.ignored.is_empty())
    }

    /// Whether the goal is false for certain, whatever else is assumed.
    pub fn is_conclusive(&self) -> bool {
        self.is_done() && self.parameters.is_empty()
    }

    fn sample(&mut self, rounds: &[(u64, usize)]) {
        for &(size, count) in rounds {
            self.values.size = size;
            for _ in 0..if self.variables.is_empty() { 1 } else { count } {
                if self.is_done() || self.experiment.is_over() {
                    return;
                }
                let drawn =
                    self.variables.iter().map(|it| self.values.draw(&it.binder.ty)).collect();
                self.offer(drawn);
            }
        }
    }

    /// Tries the values that the prover finds, with the laws of this experiment.
    fn try_models(&mut self, experiment: &Experiment) {
        for ordinary in [self.ordinary.len(), 0].into_iter().take(1 + self.ordinary.len()) {
            let stated = self.restricted.iter().chain(&self.ordinary[..ordinary]);
            let facts = Vec::from_iter(stated.map(|(it, ty)| fact("_", ty.clone(), it.into())));
            if self.is_done() {
                return;
            }
            let Some(posed) = experiment.pose(&facts, self.sides.each_ref()) else { continue };
            let Some(model) = reconstruct::counterexample(&posed.goal, experiment.deadline) else {
                continue;
            };
            let symbols = posed.symbols.iter().zip(&model.tables);
            let named =
                Vec::from_iter(symbols.map(|(term, it)| (it.default.clone(), term.clone())));
            let mut constants = named.clone();
            constants.retain(|(_, it)| as_constructor(it).is_some_and(|(_, it)| it.is_empty()));
            for _ in 0..COMPLETIONS {
                let values = self.variables.iter().map(|local| {
                    match named.iter().find(|(_, it)| same(it, &local.into())) {
                        Some((value, _)) => self.values.read(value, &local.binder.ty, &constants),
                        None => self.values.draw(&local.binder.ty),
                    }
                });
                let values = values.collect();
                self.offer(values);
            }
        }
    }

    pub fn look_quickly(&mut self) {
        self.sample(&QUICK);
        self.try_models(&self.experiment.renewed());
    }

    pub fn look_thoroughly(&mut self, with_library: Option<&Experiment>) {
        with_library.into_iter().for_each(|experiment| self.try_models(&experiment.renewed()));
        self.experiment = self.experiment.renewed();
        self.sample(&THOROUGH);
    }

    /// Makes each number as small as it can be on its own.
    fn shrunk(&self, mut best: Counterexample) -> Counterexample {
        for place in (0..best.values.len()).filter(|place| self.definitions[*place].is_none()) {
            while let Kind::Nat(number) = best.values[place].kind() {
                let nearer = (1..=number.bits().min(16)).map(|shift| number - (number >> shift));
                let smaller = (0..3u32).map(Into::into).chain(nearer);
                let mut smaller = smaller.filter(|it| it < number).filter_map(|it| {
                    let mut values = best.values.clone();
                    values[place] = numeral(it);
                    self.check(values).filter(|it| it.ignored.len() <= best.ignored.len())
                });
                let Some(found) = smaller.next() else { break };
                drop(smaller);
                best = found;
            }
        }
        best
    }

    /// New lines about the counterexample, if there is one, and whether it gives any value.
    pub fn describe(mut self, has_sides: bool) -> Option<(String, bool)> {
        self.experiment = self.experiment.renewed();
        let (elab, best) = (self.experiment.elab, self.best.take()?);
        let Counterexample { values, sides, ignored } = self.shrunk(best);
        let named = self.variables.iter().zip(&values).filter(|(it, _)| &*it.binder.name != "_");
        let named = named
            .map(|(it, value)| format!("{} = {}", elab.inline(&it.into()), spell(elab, value)));
        let named: Vec<_> = named.take(MOST_LISTED).collect();
        let is_plain = !has_sides || self.sides.iter().zip(&sides).all(|(a, b)| same(a, b));
        let [left, right] = sides.map(|side| spell(elab, &side));
        let mut text = match (named.join(", "), is_plain) {
            (named, true) if named.is_empty() => named,
            (named, false) if named.is_empty() => {
                format!("\nOne side is {left}, and the other is {right}.")
            }
            (named, true) => format!("\nCounterexample: {named}."),
            (named, false) => format!(
                "\nCounterexample: {named}. Then one side is {left}, and the other is {right}."
            ),
        };
        if text.contains('#') {
            text += "\nHere #1, #2, ... stand for distinct values.";
        }
        let parameters = Vec::from_iter(self.parameters.iter().map(|(it, _)| elab.quoted(it)));
        if !parameters.is_empty() {
            let parameters = enumerate(&parameters);
            text += &format!("\nThis takes no axiom about {parameters} into account.");
        }
        Some((text + &ignoring(elab, &ignored), !named.is_empty()))
    }
}

fn ignoring(elab: &Elab, ignored: &[Arc<Local>]) -> String {
    let mut shown =
        Vec::from_iter(ignored.iter().take(MOST_IGNORED).map(|local| match &*local.binder.name {
            "_" => format!("the premise {}", elab.quoted(&local.binder.ty)),
            name => format!("`{name} : {}`", elab.inline(&local.binder.ty)),
        }));
    if ignored.is_empty() {
        return String::new();
    } else if ignored.len() > MOST_IGNORED {
        shown.push(format!("{} more", ignored.len() - MOST_IGNORED));
    }
    format!(
        "\nThe counterexample ignores {}: conversion uses only restricted hypotheses.",
        enumerate(&shown)
    )
}

/// A list is in brackets, whatever notations are in force.
fn spell(elab: &Elab, value: &Term) -> String {
    let (mut items, mut rest) = (Vec::new(), value);
    while let Some([_, head, tail]) = arguments_of(rest, &builtins().cons) {
        match items.len() {
            ..MOST_LISTED => items.push(spell(elab, head)),
            MOST_LISTED => items.push("…".into()),
            _ => {}
        }
        rest = tail;
    }
    match arguments_of(rest, &builtins().nil) {
        Some(_) => format!("[{}]", items.join("; ")),
        None => elab.inline(value),
    }
}
