//! Why two terms are not convertible, and what would have helped; or why they are.

use super::branch::{learnt, relevant};
use super::counterexample::counterexample;
use super::difference::{Comparison, Difference, compare, is_in_theory};
use super::experiment::Experiment;
use super::ignored::{AS_EQUATION, ignored_hypotheses};
use super::slip::{reversal, slip};
use super::text::{Show, enumerate, equation, row, rows};
use crate::elab::{CASE, Context, Elab, meta_term, same};
use crate::kernel::{Binder, Kind, Local, Term};
use std::sync::Arc;

/// A failed conversion under study.
struct Case<'a> {
    elab: &'a Elab<'a>,
    experiment: Experiment<'a>,
    context: &'a Context,
    hypotheses: Vec<Arc<Local>>,
    comparison: Comparison,
}

pub fn mismatch(
    elab: &Elab,
    context: &Context,
    term: Option<&Term>,
    actual: &Term,
    expected: &Term,
) -> String {
    let case = Case::new(elab, context, actual, expected);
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
    headline + &elab.contrast(labels, case.terms()) + &reason + &case.idle_hypothesis()
}

pub fn restricted(elab: &Elab, context: &Context, left: &Term, right: &Term) -> String {
    format!(
        "This argument is restricted (`:^r`), so its equation must hold by conversion, and it \
         does not.{}{}",
        row("equation:", &elab.inline(&equation(left, right))),
        Case::new(elab, context, left, right).reason()
    )
}

pub fn reasoning(elab: &Elab, context: &Context, actual: &Term, expected: &Term) -> Option<String> {
    let case = Case::new(elab, context, actual, expected);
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
    fn new(elab: &'a Elab<'a>, context: &'a Context, left: &Term, right: &Term) -> Case<'a> {
        let experiment = Experiment::new(elab, elab.checker.strict);
        Case {
            elab,
            context,
            hypotheses: relevant(elab, context, [left, right]),
            comparison: compare(&experiment, left, right),
            experiment,
        }
    }

    fn terms(&self) -> [&Term; 2] {
        self.comparison.terms.each_ref()
    }

    fn goal(&self, difference: &Difference) -> String {
        self.elab.inline(&equation(&difference.left, &difference.right))
    }

    /// Lines to append, or nothing if the terms speak for themselves.
    fn reason(&self) -> String {
        let reason = (self.lacks_solver())
            .or_else(|| self.is_too_strict())
            .or_else(|| self.has_unrestricted())
            .or_else(|| self.has_false_goal())
            .or_else(|| self.is_not_weak());
        reason.map_or(String::new(), |reason| format!("\n{reason}"))
    }

    /// A new line about a hypothesis that is restricted in vain.
    fn idle_hypothesis(&self) -> String {
        let is_idle =
            |local: &&Arc<Local>| matches!(self.elab.as_equation(&local.binder.ty), Ok(None));
        self.hypotheses.iter().find(is_idle).map_or(String::new(), |local| {
            format!(
                "\n`{}` is restricted, but conversion uses only equations. {AS_EQUATION}.",
                local.binder.name
            )
        })
    }

    fn goals(&self) -> String {
        let differences = self.comparison.differences.iter().take(3);
        enumerate(&Vec::from_iter(differences.map(|d| format!("`{}`", self.goal(d)))))
    }

    fn lacks_solver(&self) -> Option<String> {
        let helps = !self.elab.checker.has_oracle()
            && self.experiment.holds(&self.hypotheses, self.terms());
        helps.then(|| {
            format!(
                "They agree if {}, which computation alone does not show.\nA solver would decide \
                 it, but `--solver none` checks plain CIC.",
                self.goals()
            )
        })
    }

    fn is_too_strict(&self) -> Option<String> {
        let lenient = Experiment::new(self.elab, false);
        let helps = self.elab.checker.strict && lenient.holds(&self.hypotheses, self.terms());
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

    /// The context's unrestricted equations, as if they were restricted.
    fn promoted(&self) -> Vec<Arc<Local>> {
        let locals = self.context.locals().into_iter();
        locals
            .filter(|local| !local.binder.restricted && local.value.is_none())
            .filter(|local| matches!(self.elab.as_equation(&local.binder.ty), Ok(Some(_))))
            .map(|local| Local::new(Binder { restricted: true, ..local.binder.clone() }, None))
            .collect()
    }

    fn has_unrestricted(&self) -> Option<String> {
        let helpful = self.experiment.needed(&self.hypotheses, &self.promoted(), self.terms())?;
        let spell = |colon: &str| {
            let binders = helpful.iter().map(|local| {
                match (&*local.binder.name, self.elab.inline(&local.binder.ty)) {
                    ("_", ty) if colon == ":" => format!("the premise `{ty}`"),
                    ("_", ty) => format!("`{ty} ->^r ...`"),
                    (name, ty) => format!("`({name} {colon} {ty})`"),
                }
            });
            enumerate(&binders.collect::<Vec<_>>())
        };
        let (is, it) = match helpful.len() {
            0 => return None,
            1 => ("that hypothesis is", "it"),
            _ => ("those hypotheses are", "them"),
        };
        Some(format!(
            "They agree if {}, which follows from {}.\nBut {is} unrestricted, and conversion uses \
             only restricted equations.\nWrite {}; or, in a proof, use {it} with `rewrite` or \
             `lia`.",
            self.goals(),
            spell(":"),
            spell(":^r"),
        ))
    }

    fn has_false_goal(&self) -> Option<String> {
        let mut differences = self.comparison.differences.iter();
        let difference =
            differences.find(|d| !self.experiment.holds(&self.hypotheses, d.terms()))?;
        let Difference { left, right, .. } = difference;
        let question = self.experiment.pose(&self.hypotheses, [left, right]);
        let question =
            question.filter(|it| !it.hypotheses.is_empty() || is_in_theory(self.elab, left));
        let Some(question) = question.filter(|_| !left.has_meta() && !right.has_meta()) else {
            return self.plain_difference(difference);
        };
        let given = question.hypotheses.iter().filter(|(name, _)| &**name != CASE);
        let given = given.map(|(name, ty)| format!("{name} :^r {}", self.elab.inline(ty)));
        let (example, is_genuine) =
            counterexample(&self.experiment, &question, difference.terms()).unwrap_or_default();
        let verdict = match () {
            _ if !is_genuine => "the theory does not show it",
            _ if !question.hypotheses.is_empty() => "it does not follow",
            _ if question.symbols.is_empty() => "it is false",
            _ => "it is not true in general",
        };
        let goal = row("goal:", &self.goal(difference));
        let ignored = match example.is_empty() {
            true => String::new(),
            false => ignored_hypotheses(self.elab, self.context, &question),
        };
        Some(format!(
            "They agree only if this goal holds, and {verdict}.{goal}{}{example}{ignored}",
            rows("given:", given)
        ))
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
