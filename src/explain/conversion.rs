//! Why two terms are not convertible, and what would have helped; or why they are.

use super::Theories;
use super::branch::{learnt, relevant};
use super::counterexample::Search;
use super::difference::{Comparison, Difference, aliens, compare, is_computed, is_in_theory};
use super::experiment::Experiment;
use super::slip::{reversal, slip};
use super::text::{Show, enumerate, equation, row, rows};
use crate::elab::{CASE, Context, Elab, fact, meta_term, numeral, same, variable};
use crate::kernel::{Kind, Local, Term, builtins};
use std::cell::OnceCell;
use std::sync::Arc;

/// A failed conversion under study.
pub struct Case<'a> {
    pub elab: &'a Elab<'a>,
    pub experiment: Experiment<'a>,
    pub context: &'a Context,
    pub hypotheses: Vec<Arc<Local>>,
    pub comparison: Comparison,
    /// A formula to be shown. The terms are then `0` and `1`, and the last hypothesis denies it.
    pub claim: Option<Term>,
    /// What a restricted `let` would have to enclose.
    pub subject: &'static str,
    theories: Option<Theories<'a>>,
    library: OnceCell<Option<Experiment<'a>>>,
}

pub fn mismatch(
    elab: &Elab,
    theories: Option<Theories>,
    context: &Context,
    term: Option<&Term>,
    actual: &Term,
    expected: &Term,
) -> String {
    let case = Case::new(elab, theories, context, [actual, expected]);
    let (headline, labels) = match term {
        Some(term) => (
            format!("The term {} does not have the expected type.", elab.quoted(term)),
            ["its type:", "expected:"],
        ),
        None => ("These two terms are not convertible.".into(), ["found:", "expected:"]),
    };
    if case.comparison.differences.is_empty()
        && let Some(hole) = [actual, expected].into_iter().flat_map(|it| elab.unsolved(it)).next()
    {
        let hole = elab.quoted(&meta_term(hole));
        return format!(
            "{headline}{}\nThe unknown {hole} cannot be chosen to make them agree: its value \
             would be of the wrong type, contain itself, or name a variable that is not in scope \
             where it stands.\nAdd a type annotation or a `return` clause.",
            elab.contrast(labels, [actual, expected])
        );
    }
    let slip = term.and_then(|_| {
        slip(elab, actual, expected).or_else(|| reversal(&case.experiment, actual, expected))
    });
    let reason = match slip {
        Some(slip) => format!("\n{slip}"),
        None => learnt(elab, context, case.terms()) + &case.reason(),
    };
    headline + &elab.contrast(labels, case.terms()) + &reason
}

pub fn restricted(
    elab: &Elab,
    theories: Option<Theories>,
    context: &Context,
    left: &Term,
    right: &Term,
) -> String {
    let case = Case::new(elab, theories, context, [left, right]);
    format!(
        "This argument is restricted (`:^r`), so its equation must hold by conversion, and it \
         does not.{}{}{}",
        row("equation:", &elab.inline(&equation(left, right))),
        learnt(elab, context, [left, right]),
        Case { subject: "the call", ..case }.reason()
    )
}

pub fn unshown(
    elab: &Elab,
    theories: Option<Theories>,
    context: &Context,
    statement: &Term,
) -> String {
    let mut case = Case::new(elab, theories, context, [&numeral(0u32), &numeral(1u32)]);
    case.hypotheses = relevant(elab, context, [statement; 2]);
    if let Ok(denial) = elab.negation(statement) {
        case.hypotheses.push(fact(CASE, denial.clone(), (&variable("_", denial)).into()));
    }
    format!(
        "Cannot infer this restricted argument: conversion does not show its formula.{}{}{}",
        row("formula:", &elab.inline(statement)),
        learnt(elab, context, [statement; 2]),
        Case { claim: Some(statement.clone()), subject: "the call", ..case }.reason()
    )
}

pub fn reasoning(elab: &Elab, context: &Context, actual: &Term, expected: &Term) -> Option<String> {
    let case = Case::new(elab, None, context, [actual, expected]);
    let differences = &case.comparison.differences;
    let used = case.experiment.needed(&[], &case.hypotheses, case.terms())?;
    let goals = rows("goal:", differences.iter().map(|difference| case.goal(difference)));
    let used =
        used.iter().map(|it| format!("{} :^r {}", it.binder.name, elab.inline(&it.binder.ty)));
    let rows = goals + &rows("using:", used);
    let types = elab.contrast(["its type:", "used at:"], case.terms());
    (!differences.is_empty()).then(|| format!("Converted by the solver.{types}{rows}"))
}

impl<'a> Case<'a> {
    fn new(
        elab: &'a Elab<'a>,
        theories: Option<Theories<'a>>,
        context: &'a Context,
        [left, right]: [&Term; 2],
    ) -> Case<'a> {
        let experiment = Experiment::new(elab, elab.checker.strict);
        Case {
            elab,
            context,
            hypotheses: relevant(elab, context, [left, right]),
            comparison: compare(&experiment, left, right),
            experiment,
            claim: None,
            subject: "the term",
            theories,
            library: OnceCell::new(),
        }
    }

    pub fn terms(&self) -> [&Term; 2] {
        self.comparison.terms.each_ref()
    }

    /// As if `Laws` were imported. `None` if it is, or if there is no solver to use it.
    pub fn with_library(&self) -> Option<&Experiment<'a>> {
        let theories = self.theories.filter(|it| !it.in_force.has_library())?;
        let load = || Some(self.experiment.with_laws(&(theories.with_library)()?));
        self.elab.checker.has_oracle().then(|| self.library.get_or_init(load).as_ref())?
    }

    fn goal(&self, difference: &Difference) -> String {
        self.elab.inline(&self.statement(difference))
    }

    fn statement(&self, Difference { left, right, .. }: &Difference) -> Term {
        match (&self.claim, self.elab.type_of(left)) {
            (Some(claim), _) => claim.clone(),
            (_, Ok(ty)) => Term::from(builtins().eq.clone()).app([ty, left.clone(), right.clone()]),
            _ => equation(left, right),
        }
    }

    /// Lines to append, or nothing if the terms speak for themselves.
    fn reason(&self) -> String {
        if self.theories.is_none() {
            return String::new();
        }
        let reason = (self.lacks_solver())
            .or_else(|| self.is_too_strict())
            .or_else(|| self.has_false_goal())
            .or_else(|| self.is_not_weak())
            .or_else(|| self.advice());
        reason.map_or(String::new(), |reason| format!("\n{reason}"))
    }

    fn goals(&self) -> String {
        let differences = self.comparison.differences.iter().take(3);
        enumerate(&Vec::from_iter(differences.map(|d| format!("`{}`", self.goal(d)))))
    }

    /// The start of a sentence about the goals.
    pub fn condition(&self) -> String {
        match self.claim {
            Some(_) => format!("It needs {}", self.goals()),
            None => format!("They agree if {}", self.goals()),
        }
    }

    fn lacks_solver(&self) -> Option<String> {
        let helps = !self.elab.checker.has_oracle()
            && self.experiment.holds(&self.hypotheses, self.terms());
        helps.then(|| {
            format!(
                "{}, which computation alone does not show.\nA solver would decide it, but \
                 `--solver none` checks plain CIC.",
                self.condition()
            )
        })
    }

    fn is_too_strict(&self) -> Option<String> {
        let lenient = Experiment::new(self.elab, false);
        let helps = self.elab.checker.strict
            && self.claim.is_none()
            && lenient.holds(&self.hypotheses, self.terms());
        helps.then(|| {
            format!(
                "They agree if {}, which is true. But it is needed in a non-weak position: under \
                 a type variable, or where a `match` or a recursive function takes it \
                 apart.\nThere `--strict` allows computation only. Drop `--strict`, or `rewrite` \
                 with the equation.",
                self.goals()
            )
        })
    }

    fn has_false_goal(&self) -> Option<String> {
        let mut differences = self.comparison.differences.iter();
        let difference =
            differences.find(|d| !self.experiment.holds(&self.hypotheses, d.terms()))?;
        let (elab, Difference { left, right, .. }) = (self.elab, difference);
        let is_data = elab.sort_of(left).is_err()
            && elab.type_of(left).and_then(|ty| elab.is_first_order(&ty)).is_ok_and(|it| it);
        let is_goal = !self.hypotheses.is_empty()
            || is_in_theory(elab, left)
            || [left, right].iter().any(|it| is_computed(elab, it));
        if !is_data || !is_goal || left.has_meta() || right.has_meta() {
            return self.advice().or_else(|| self.plain_difference(difference));
        }
        let has_own_laws = self.theories.is_some_and(|it| it.in_force.has_own());
        let scope = (self.context, &self.hypotheses[..]);
        let mut search = Search::new(&self.experiment, scope, difference.terms(), !has_own_laws);
        search.look_quickly();
        if !search.is_conclusive() {
            if let Some(advice) = self.advice() {
                return Some(advice);
            }
            search.look_thoroughly(self.with_library());
        }
        let given = self.hypotheses.iter().filter(|it| &*it.binder.name != CASE);
        let given =
            given.map(|it| format!("{} :^r {}", it.binder.name, elab.inline(&it.binder.ty)));
        let given = rows("given:", given);
        let (verdict, evidence) = match search.describe(self.claim.is_none()) {
            None => ("the theory does not show it", self.doubt(difference)),
            Some((example, false)) => ("it is false", example),
            Some((example, _)) if self.hypotheses.len() > self.claim.iter().len() => {
                ("it does not follow", example)
            }
            Some((example, _)) => ("it is not true in general", example),
        };
        Some(match self.claim {
            Some(_) => format!("Here {verdict}.{given}{evidence}"),
            None => format!(
                "They agree only if this goal holds, and {verdict}.{}{given}{evidence}",
                row("goal:", &self.goal(difference))
            ),
        })
    }

    /// New lines about a goal that is neither shown nor refuted.
    fn doubt(&self, difference: &Difference) -> String {
        let (mut unknown, mut text) = (Vec::new(), String::new());
        let sides = difference.terms().into_iter().filter(|_| self.claim.is_none());
        sides.for_each(|side| aliens(self.elab, side, &mut unknown));
        if !unknown.is_empty() {
            text = format!(
                "\nThe solver treats {} as {}: to it, a term outside the theory (an alien) may \
                 have any value.",
                enumerate(&Vec::from_iter(unknown.iter().map(|it| self.elab.quoted(it)))),
                if unknown.len() == 1 { "an unknown" } else { "unknowns" },
            );
        }
        if let Some(laws) = self.theories.map(|it| it.in_force.watched())
            && laws.is_in_force()
            && !self.experiment.with_laws(&laws).holds(&self.hypotheses, difference.terms())
            && laws.was_cut()
        {
            text += "\nThe bound on the instances of laws was reached, so the laws may imply the \
                     goal all the same.";
        }
        text + &self.advise_proving(self.statement(difference))
    }

    fn plain_difference(&self, Difference { left, right, .. }: &Difference) -> Option<String> {
        if let (Kind::Pi(a, _), Kind::Pi(b, _)) = (left.kind(), right.kind())
            && a.restricted != b.restricted
        {
            return Some(
                "One restricts an argument (`^r`) that the other does not. The annotation is part \
                 of the type."
                    .into(),
            );
        }
        let (one, other) = (self.elab.quoted(left), self.elab.quoted(right));
        let is_part = !same(left, self.terms()[0]) && one != other;
        if (left.has_meta() || right.has_meta()) && is_in_theory(self.elab, left) {
            let goal = self.elab.quoted(&equation(left, right));
            return Some(format!(
                "They agree only if {goal} for some value of the unknowns, and none was \
                 found.\nIf there is one, give it as an argument."
            ));
        }
        is_part.then(|| format!("They differ in {one} against {other}."))
    }

    /// Every difference holds by itself, so it is the position that keeps the hypotheses out.
    fn is_not_weak(&self) -> Option<String> {
        let mut differences = self.comparison.differences.iter().filter(|d| d.holder.is_some());
        let difference = differences.find(|d| !self.experiment.holds(&[], d.terms()))?;
        let holder = difference.holder.as_ref()?;
        let used = self.experiment.needed(&[], &self.hypotheses, difference.terms())?;
        let names: Vec<_> = used.iter().map(|local| format!("`{}`", local.binder.name)).collect();
        let why = match holder.spine().0.kind() {
            Kind::Local(family) => {
                format!("`{}` is a variable that stands for a type", family.binder.name)
            }
            _ => "it computes a type by cases".into(),
        };
        Some(format!(
            "They agree if `{}`, which follows from {}.\nBut hypotheses are not used in a \
             non-weak position, and {} is not weak: {why}.\nCast explicitly, with `eq_rect` or \
             `rewrite`; or make the family an `Inductive` or a global `Parameter`.",
            self.goal(difference),
            enumerate(&names),
            self.elab.quoted(holder),
        ))
    }
}
