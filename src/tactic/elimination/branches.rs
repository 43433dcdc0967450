//! Entering the cases of `destruct` and `induction`: Coq's names, in Coq's places.

use crate::elab::{Error, Result};
use crate::kernel::Name;
use crate::syntax::ast::{IntroPattern, IntroPatternKind};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::engine::naming::stem;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A field of the subject's own type.
    Recursive,
    InductionHypothesis,
    Other,
}

/// A goal that starts with one premise for each role, and goes on as the layout says.
pub struct Branch {
    pub goal: Goal,
    pub roles: Vec<Role>,
}

/// What all the cases have in common.
pub struct Layout<'l> {
    /// The name that recursive fields and induction hypotheses are named after.
    pub subject: Name,
    pub type_name: Name,
    pub plain_names: bool,
    /// The old hypotheses, and the position among them where the fields go.
    pub order: Vec<Name>,
    pub slot: usize,
    /// After the fields come these equations on indices, the `eqn:` equation and the dependents.
    pub refinements: usize,
    pub equation: Option<&'l IntroPattern>,
    pub dependents: Vec<Name>,
}

/// The patterns for each of `count` cases.
pub fn case_patterns(pattern: Option<&IntroPattern>, count: usize) -> Result<Vec<&[IntroPattern]>> {
    let Some(pattern) = pattern else {
        return Ok(vec![&[]; count]);
    };
    match &pattern.kind {
        IntroPatternKind::Cases(cases) if cases.len() == count => {
            Ok(cases.iter().map(Vec::as_slice).collect())
        }
        IntroPatternKind::Cases(cases) if matches!(&cases[..], [only] if only.is_empty()) => {
            Ok(vec![&[]; count])
        }
        _ => Err(Error::new(format!(
            "There are {count} cases, so this needs a pattern with {count} parts between | ."
        ))
        .at(pattern.span)),
    }
}

impl Layout<'_> {
    /// The names to start from for recursive fields and for their hypotheses, and names to pass
    /// over.
    fn recursive_names(&self, count: usize) -> (Name, Name, Vec<Name>) {
        let is_proof = stem(&self.subject) == "H";
        let hypothesis = format!("IH{}", if is_proof { &self.type_name } else { &self.subject });
        if count <= 1 {
            return (self.subject.clone(), hypothesis.into(), Vec::new());
        }
        // Several are numbered from 1: `t1`, `t2`, and for `t1` itself `t1_1`, `t1_2`.
        let base = |name: &str| {
            if stem(name) == name { name.to_owned() } else { format!("{name}_") }
        };
        let (field, hypothesis) = (base(&self.subject), base(&hypothesis));
        let numbered =
            [Some(&hypothesis), Some(&field).filter(|_| !is_proof)].into_iter().flatten();
        let skipped =
            numbered.flat_map(|base| [base.as_str().into(), format!("{base}0").into()]).collect();
        (field.into(), hypothesis.into(), skipped)
    }
}

impl Prover<'_> {
    pub fn enter_branches(
        &mut self,
        branches: Vec<Branch>,
        pattern: Option<&IntroPattern>,
        layout: &Layout,
    ) -> Result<Goals> {
        let pattern = pattern.map(|pattern| self.resolved(pattern));
        let mut goals = Vec::new();
        for (branch, patterns) in
            branches.iter().zip(case_patterns(pattern.as_ref(), branches.len())?)
        {
            let all: Vec<_> = patterns.iter().chain(layout.equation).cloned().collect();
            goals.extend(self.within_patterns(&branch.goal, &all, |prover| {
                prover.reserving(layout.dependents.iter().cloned(), |prover| {
                    prover.enter_branch(branch, patterns, layout)
                })
            })?);
        }
        Ok(goals)
    }

    fn enter_branch(
        &mut self,
        branch: &Branch,
        patterns: &[IntroPattern],
        layout: &Layout,
    ) -> Result<Goals> {
        let count = |wanted: Role| branch.roles.iter().filter(|role| **role == wanted).count();
        let recursive = if layout.plain_names { 0 } else { count(Role::Recursive) };
        let (field, hypothesis, skipped) = layout.recursive_names(recursive);
        // Where the patterns end with a recursive field, its hypothesis is named after it.
        let after_last = patterns.last().and_then(|pattern| match &pattern.kind {
            IntroPatternKind::Name(name) => Some(format!("IH{}", self.name(name)).into()),
            _ => None,
        });
        let mut goals = vec![branch.goal.clone()];
        let mut hypotheses = Vec::new();
        for (position, role) in branch.roles.iter().enumerate() {
            let hint = match role {
                _ if layout.plain_names => None,
                Role::InductionHypothesis
                    if position == patterns.len()
                        && position > 0
                        && branch.roles[position - 1] == Role::Recursive =>
                {
                    after_last.as_ref().or(Some(&hypothesis))
                }
                Role::Recursive => Some(&field),
                Role::InductionHypothesis => Some(&hypothesis),
                Role::Other => None,
            };
            goals = self.for_each(goals, |prover, goal| {
                let next = prover.reserving(skipped.iter().cloned(), |prover| {
                    prover.intro_pattern(goal, patterns.get(position), hint)
                })?;
                if *role == Role::InductionHypothesis {
                    hypotheses.extend(
                        next.iter().flat_map(Goal::names).filter(|name| goal.find(name).is_none()),
                    );
                }
                Ok(next)
            })?;
        }
        let goals = self.for_each(goals, |prover, goal| prover.intro_equations(goal, layout))?;
        let order = [&layout.order[..], &hypotheses].concat();
        self.for_each(goals, |prover, goal| {
            let mut names: Vec<Name> = Vec::new();
            for name in &layout.dependents {
                let is_taken = goal.find(name).is_some();
                names.push(if is_taken {
                    prover.reserving(names.clone(), |prover| prover.fresh(goal, name))
                } else {
                    name.clone()
                });
            }
            let (next, _) = prover.intro_named(goal, &names)?;
            Ok(vec![prover.arrange_as(&next, &order, layout.slot)])
        })
    }

    /// Introduces the equations of a case, and closes the case if they contradict each other.
    fn intro_equations(&mut self, goal: &Goal, layout: &Layout) -> Result<Goals> {
        let mut goal = goal.clone();
        for _ in 0..layout.refinements {
            goal = self.intro(&goal, None)?.0;
        }
        if layout.refinements > 0 && self.elab.is_contradictory(&goal.context)? {
            return self.explode(&goal, self.zero_is_not_one()?);
        }
        match layout.equation {
            Some(pattern) => self.intro_pattern(
                &goal,
                Some(pattern),
                Some(&format!("Heq{}", layout.subject).into()),
            ),
            None => Ok(vec![goal]),
        }
    }
}
