//! Follows a solver's proof step by step. A step that the checker knows is copied, and any other
//! is proved from that step's own premises.

pub mod alethe;
pub mod commands;
pub mod cpc;
pub mod lfsc;
mod rewrites;
pub mod z3;

use super::builder::{Builder, StepId};
use super::prover::{self, Failure, Form};
use super::{Deadline, Error, Query, Translation, defined, instances, subterms};
use crate::alethe::{Inference, Literal, Rule, Step, WORK_LIMIT};
use crate::theory::{Id, Op, SmtSort, Terms};
use num_bigint::BigInt;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::Cell;
use std::collections::BTreeSet;
use std::time::Duration;

/// How many steps may be written, besides twenty for each of the solver's.
const STEP_LIMIT: usize = 2_000_000;

/// How a solver calls one of its steps, for messages.
#[derive(Clone, Copy)]
pub struct Label<'a> {
    pub step: &'a str,
    pub rule: &'a str,
}

impl Label<'_> {
    pub fn rejected(self, reason: &str) -> Error {
        let short = |text: &str| text.chars().filter(|it| !it.is_control()).take(60).collect();
        Error::Rejected {
            step: short(self.step),
            rule: short(self.rule),
            reason: reason.to_owned(),
        }
    }

    /// The step may be right for all we know.
    pub fn unread(self, reason: &str) -> Error {
        Error::Unsupported(self.rejected(reason).to_string())
    }
}

/// The proof that is being written in place of a solver's.
///
/// The step that stands for one of the solver's may have fewer literals than that one.
pub struct Translator {
    pub builder: Builder,
    assertions: FxHashSet<Id>,
    /// The assertions by their [`outline`], once one has been misquoted.
    outlines: Option<FxHashMap<Outline, Vec<Id>>>,
    has_lists: bool,
    deadline: Deadline,
    /// How long one step may take, if the solver could be asked for smaller ones.
    patience: Option<Duration>,
    work: Cell<u64>,
    steps: usize,
    reconstructed: usize,
}

impl Translator {
    pub fn new(query: &Query, deadline: Deadline, patience: Option<Duration>) -> Self {
        Translator {
            builder: Builder::new(query.terms.clone()),
            assertions: query.assertions.iter().copied().collect(),
            outlines: None,
            has_lists: query.has_lists(),
            deadline,
            patience,
            work: Cell::new(WORK_LIMIT),
            steps: 0,
            reconstructed: 0,
        }
    }

    pub fn terms(&mut self) -> &mut Terms {
        &mut self.builder.proof.terms
    }

    /// A formula that the solver says was asserted. Solvers quote with sums flattened and the like.
    pub fn asserted(&mut self, label: Label, formula: Id) -> Result<StepId, Error> {
        if self.assertions.contains(&formula) {
            return Ok(self.builder.given(formula));
        }
        let terms = self.builder.terms();
        // The definition of a name is assumed too, and says nothing once the name is read.
        if matches!(terms.view(formula), (Op::Equal, [t, u]) if t == u) {
            return Ok(self.builder.tautology(Rule::Refl, vec![formula]));
        }
        let outlines = self.outlines.get_or_insert_with(|| {
            let mut outlines: FxHashMap<Outline, Vec<Id>> = FxHashMap::default();
            for &assertion in &self.assertions {
                outlines.entry(outline(terms, assertion)).or_default().push(assertion);
            }
            outlines
        });
        let candidates = outlines.get(&outline(terms, formula)).cloned().unwrap_or_default();
        for premise in candidates.into_iter().map(Some).chain([None]) {
            let premise = premise.map(|it| self.builder.given(it));
            if let Some(step) = self.derive(premise.as_slice(), &[formula])? {
                return Ok(step);
            }
        }
        Err(label.rejected("the problem does not assert this formula"))
    }

    /// The equations and the truth values of constants that the assertions state outright, in a
    /// fixed order. A solver may put those in without saying so.
    pub fn asserted_equations(&mut self) -> Result<Vec<StepId>, Error> {
        let mut assertions: Vec<Id> = self.assertions.iter().copied().collect();
        assertions.sort_unstable();
        let mut steps = Vec::new();
        for assertion in assertions {
            for literal in outright(self.builder.terms(), assertion) {
                let (premise, formula) =
                    (self.builder.given(assertion), self.builder.formula(literal));
                steps.extend(self.derive(&[premise], &[formula])?);
            }
        }
        Ok(steps)
    }

    /// A step that is copied if the checker accepts it, and is proved otherwise.
    pub fn known(&mut self, label: Label, step: Step) -> Result<StepId, Error> {
        if Inference::new(&self.builder.proof, &step, &self.work).check().is_err() {
            return self.hole(label, &step.clause, &step.premises);
        }
        self.count()?;
        Ok(self.builder.push(step))
    }

    /// A step with one formula, which may be an instance of `rule`.
    pub fn unit(
        &mut self,
        label: Label,
        rule: Option<Rule>,
        formula: Id,
        premises: Vec<StepId>,
    ) -> Result<StepId, Error> {
        let reflexive = matches!(self.builder.terms().view(formula), (Op::Equal, [t, u]) if t == u);
        let (rule, premises) =
            if reflexive { (Some(Rule::Refl), Vec::new()) } else { (rule, premises) };
        match rule {
            Some(rule) => self.known(
                label,
                Step { rule, clause: vec![formula], premises, arguments: Vec::new() },
            ),
            None => self.hole(label, &[formula], &premises),
        }
    }

    /// From `p` and `(= p q)`, `q`: the commonest step of all, so it does without the prover.
    pub fn transport(
        &mut self,
        label: Label,
        fact: StepId,
        equivalence: StepId,
        q: Id,
    ) -> Result<StepId, Error> {
        let builder = &mut self.builder;
        if let (&[p], &[equation]) = (builder.clause(fact), builder.clause(equivalence))
            && builder.terms().view(equation) == (&Op::Equal, &[p, q])
            && Literal::of(builder.terms(), p).atom != Literal::of(builder.terms(), q).atom
        {
            let clause = vec![builder.not(equation), builder.not(p), q];
            let cases = builder.tautology(Rule::EquivPos2, clause);
            let step = builder.infer(Rule::Resolution, vec![q], vec![cases, equivalence, fact]);
            return self.count().map(|()| step);
        }
        self.hole(label, &[q], &[fact, equivalence])
    }

    /// A step that the checker has no rule for.
    pub fn hole(
        &mut self,
        label: Label,
        clause: &[Id],
        premises: &[StepId],
    ) -> Result<StepId, Error> {
        self.count()?;
        if let Some(&same) = premises.iter().find(|&&it| self.builder.clause(it) == clause) {
            return Ok(same);
        }
        self.reconstructed += 1;
        if let (&[formula], []) = (clause, premises)
            && let Some(step) = rewrites::prove(&mut self.builder, formula)
        {
            return Ok(step);
        }
        let step = self.prove(clause, premises)?;
        step.ok_or_else(|| label.rejected("it does not follow from its premises"))
    }

    /// Proves a clause from premises, if it follows in the theory.
    pub fn prove(&mut self, clause: &[Id], premises: &[StepId]) -> Result<Option<StepId>, Error> {
        let mut step = self.derive(premises, clause)?;
        if step.is_some() {
            return Ok(step);
        }
        let formulas = premises.iter().flat_map(|&it| self.builder.clause(it)).chain(clause);
        let formulas: Vec<Id> = formulas.copied().collect();
        let present = subterms(self.builder.terms(), formulas.iter().copied());
        let definitions = defined::definitions(self.terms(), present);
        if !definitions.is_empty() {
            return self.derive_with(premises, definitions, clause);
        }
        // A solver with datatypes mostly takes apart the outermost `cons`, and lists may be long.
        for depth in [2, usize::MAX] {
            if step.is_some() || !self.has_lists {
                break;
            }
            let axioms = instances::for_datatypes(self.terms(), &formulas, depth);
            step = self.derive_with(premises, axioms, clause)?;
        }
        Ok(step)
    }

    fn derive_with(
        &mut self,
        premises: &[StepId],
        axioms: Vec<Id>,
        clause: &[Id],
    ) -> Result<Option<StepId>, Error> {
        let axioms = axioms.into_iter().map(|axiom| self.builder.given(axiom));
        let premises: Vec<StepId> = premises.iter().copied().chain(axioms).collect();
        self.derive(&premises, clause)
    }

    fn derive(&mut self, premises: &[StepId], clause: &[Id]) -> Result<Option<StepId>, Error> {
        let sooner = self.patience.map(|it| self.deadline.within(it));
        match prover::derive(
            &mut self.builder,
            premises,
            clause,
            sooner.as_ref().unwrap_or(&self.deadline),
        ) {
            Ok(step) => Ok(Some(step)),
            Err(Failure::Satisfiable(_)) => Ok(None),
            Err(Failure::GaveUp) if self.deadline.has_passed() => Err(out_of_time()),
            Err(Failure::GaveUp) => Err(Error::TooCoarse),
        }
    }

    fn count(&mut self) -> Result<(), Error> {
        self.steps += 1;
        if self.builder.proof.steps.len() > STEP_LIMIT + 20 * self.steps {
            Err(Error::Limit("the proof grows too large as its holes are filled".into()))
        } else if self.deadline.has_passed() {
            Err(out_of_time())
        } else {
            Ok(())
        }
    }

    pub fn is_false(&self, clause: &[Id]) -> bool {
        clause.iter().all(|&formula| *self.builder.terms().op(formula) == Op::False)
    }

    /// Ends the proof with a step that the solver gave as the empty clause or as `false`.
    pub fn finish(
        mut self,
        label: Label,
        stated: &[Id],
        step: StepId,
    ) -> Result<Translation, Error> {
        let root = if self.is_false(stated) { self.derive(&[step], &[])? } else { None };
        let root =
            root.ok_or_else(|| label.rejected("the proof does not end in the empty clause"))?;
        let Translator { builder, steps, reconstructed, .. } = self;
        Ok(Translation { proof: builder.finish(root), steps, reconstructed })
    }
}

fn out_of_time() -> Error {
    Error::Limit("time ran out while the proof was being reconstructed".into())
}

/// The equations, and the constants with their signs, of which a formula is in part a conjunction.
fn outright(terms: &Terms, formula: Id) -> Vec<Literal> {
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = vec![Literal::of(terms, formula)];
    while let Some(literal) = pending.pop() {
        let of = |&operand| Literal::of(terms, operand);
        match (terms.view(literal.atom), literal.positive) {
            _ if !seen.insert(literal) => {}
            ((Op::Equal, _), true) | ((Op::Symbol(..), []), _) => found.push(literal),
            ((Op::And, operands), true) => pending.extend(operands.iter().map(of)),
            ((Op::Or, operands), false) => pending.extend(operands.iter().map(|it| !of(it))),
            ((Op::Implies, [p, q]), false) => pending.extend([of(p), !of(q)]),
            _ => {}
        }
    }
    found
}

/// The symbols that a formula mentions, and the constant and the coefficients of each number that
/// it compares.
type Outline = (BTreeSet<usize>, BTreeSet<(BigInt, Vec<BigInt>)>);

/// What no harmless respelling of a formula changes.
fn outline(terms: &Terms, formula: Id) -> Outline {
    let (mut symbols, mut numbers) = (BTreeSet::new(), BTreeSet::new());
    for term in subterms(terms, [formula]) {
        if let Op::Symbol(index, _) = terms.op(term) {
            symbols.insert(*index);
        }
        for &side in terms.arguments(term) {
            if (terms.sort(term), terms.sort(side)) == (Some(SmtSort::BOOL), Some(SmtSort::INT)) {
                let Form { summands, constant } = Form::of(terms, side);
                let mut coefficients: Vec<BigInt> = summands.into_iter().map(|it| it.1).collect();
                coefficients.sort_unstable();
                numbers.insert((constant, coefficients));
            }
        }
    }
    (symbols, numbers)
}
