//! `tauto`, and the propositional steps of `firstorder`.

use crate::elab::{Error, Result, Typed, has_var, variable};
use crate::kernel::{Kind, Sort, Term};
use crate::syntax::ast::{AutoKind, ConstructorChoice, Ident, Tactic};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, arrow};
use crate::tactic::terms::normalize::beta_iota;

/// The main connective of a proposition.
pub enum Connective {
    Truth,
    Falsity,
    /// `/\`, `<->` and products.
    Both,
    Either,
    Implies(Term, Term),
    Atom,
}

/// What becomes of the goals that propositional reasoning cannot solve.
#[derive(Clone, Copy)]
pub enum Leaves<'t> {
    Fail,
    Auto,
    Run(&'t Tactic),
    /// Quantifiers are tried, for this many more rounds.
    Quantifiers(usize, Option<&'t Tactic>),
    /// The goal stays, once the witnesses of its hypotheses are named.
    Opened(Option<&'t Tactic>),
}

impl Prover<'_> {
    pub fn connective(&self, statement: &Term) -> Result<Connective> {
        let statement = self.elab.fill(&self.elab.whnf_core(statement)?);
        let is =
            |names: &[&str]| names.iter().any(|name| self.as_known(name, &statement).is_some());
        Ok(match (statement.kind(), statement.spine().1) {
            (Kind::Pi(binder, body), _) if !has_var(body, 0) => {
                Connective::Implies(binder.ty.clone(), body.clone())
            }
            (_, [denied]) if is(&["not"]) => {
                Connective::Implies(denied.clone(), self.elab.known("False")?)
            }
            (_, [_, _]) if is(&["iff", "and", "prod"]) => Connective::Both,
            (_, [_, _]) if is(&["or", "sum", "sumbool"]) => Connective::Either,
            (_, []) if is(&["True", "unit"]) => Connective::Truth,
            (_, []) if is(&["False", "Empty_set"]) => Connective::Falsity,
            _ => Connective::Atom,
        })
    }

    pub fn tauto(&mut self, goal: &Goal) -> Result<Goals> {
        let decide = |prover: &mut Self, goal: &Goal| {
            prover.plain_first(|prover| prover.decide(goal, Leaves::Fail))
        };
        let Ok(double_negation) = self.elab.known("Classical.NNPP") else {
            return decide(self, goal);
        };
        if let Some(solved) = self.attempt(|prover| decide(prover, goal))? {
            return Ok(solved);
        }
        let goal = self.intros(goal)?;
        let goals = self.apply_term(&goal, double_negation, &Default::default(), false)?;
        self.for_each(goals, decide)
    }

    /// Dyckhoff's contraction-free calculus: the invertible rules first, then the two choices.
    pub fn decide(&mut self, goal: &Goal, leaves: Leaves) -> Result<Goals> {
        self.charge(goal)?;
        if let Some(goals) = self.invertible_step(goal)? {
            return self.for_each(goals, |prover, goal| prover.decide(goal, leaves));
        }
        if matches!(leaves, Leaves::Opened(_) | Leaves::Quantifiers(..))
            && let Some(goals) = self.open_quantifier(goal)?
        {
            return self.for_each(goals, |prover, goal| prover.decide(goal, leaves));
        }
        for local in goal.context.locals() {
            if let Some(goals) = self
                .attempt(|prover| prover.use_nested_implication(goal, &local, leaves))?
                .flatten()
            {
                return Ok(goals);
            }
        }
        if let Connective::Either = self.connective(&goal.target)? {
            for side in [ConstructorChoice::Left, ConstructorChoice::Right] {
                if self.solves(goal, |prover, goal| {
                    prover.construct(goal, side).and_then(|goals| {
                        prover.for_each(goals, |prover, goal| prover.decide(goal, leaves))
                    })
                })? {
                    return Ok(Vec::new());
                }
            }
        }
        if matches!(goal.target.kind(), Kind::Pi(..)) {
            let (next, _) = self.intro(goal, None)?;
            return self.decide(&next, leaves);
        }
        match leaves {
            Leaves::Quantifiers(rounds, tactic) => {
                if self.solves(goal, |prover, goal| {
                    prover.decide(goal, tactic.map_or(Leaves::Auto, Leaves::Run))
                })? {
                    return Ok(Vec::new());
                }
                match rounds.checked_sub(1) {
                    Some(fewer) => self.use_quantifiers(goal, Leaves::Quantifiers(fewer, tactic)),
                    None => Err(Error::new("`firstorder` found no proof.")),
                }
            }
            Leaves::Opened(Some(tactic)) => Ok(self
                .attempt(|prover| prover.run(tactic, goal))?
                .unwrap_or_else(|| vec![goal.clone()])),
            Leaves::Run(tactic) => self.run(tactic, goal),
            Leaves::Auto | Leaves::Opened(None) => {
                self.auto(goal, AutoKind::Auto, None, &[], &[Ident::new(Default::default(), "*")])
            }
            Leaves::Fail => Err(Error::new("The goal is not a tautology of intuitionistic logic.")),
        }
    }

    fn invertible_step(&mut self, goal: &Goal) -> Result<Option<Goals>> {
        let target = self.connective(&goal.target)?;
        if let Connective::Implies(..) = target {
            return Ok(Some(vec![self.intro(goal, None)?.0]));
        }
        if let Some(proof) = self.evident(goal, &goal.target)? {
            return self.close(goal, proof).map(Some);
        }
        for local in goal.context.locals().iter().rev() {
            let step = match self.connective(&local.binder.ty)? {
                Connective::Falsity => Some(self.explode(goal, local.into())?),
                Connective::Both | Connective::Either if self.user_of(goal, local).is_none() => {
                    let rest = self.revert(goal, std::slice::from_ref(local));
                    let (rest, local) = self.intro(&rest, Some(&"H".into()))?;
                    let cases =
                        self.attempt(|prover| prover.destruct_hypothesis(&rest, &local, None))?;
                    Some(cases.unwrap_or_else(|| vec![self.clear_unused(&rest, &[local])]))
                }
                Connective::Implies(premise, conclusion) if self.user_of(goal, local).is_none() => {
                    self.simplify_implication(goal, local, &premise, &conclusion)?
                        .map(|goal| vec![goal])
                }
                _ => None,
            };
            if step.is_some() {
                return Ok(step);
            }
        }
        matches!(target, Connective::Both | Connective::Truth)
            .then(|| self.construct(goal, ConstructorChoice::Split))
            .transpose()
    }

    /// Trades `premise -> conclusion` for simpler facts that say as much.
    fn simplify_implication(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        premise: &Term,
        conclusion: &Term,
    ) -> Result<Option<Goal>> {
        let is_proposition = self.elab.sort_of(premise)? == Sort::Prop;
        let facts = match (self.evident(goal, premise)?, self.connective(premise)?) {
            (Some(proof), _) => {
                vec![Typed { term: Term::from(local).app([proof]), ty: conclusion.clone() }]
            }
            (_, Connective::Both | Connective::Either) if is_proposition => {
                self.curried(local, premise, conclusion)?
            }
            _ => return Ok(None),
        };
        self.trade(goal, local, facts).map(Some)
    }

    /// An implication from an inductive premise, as one function for each constructor.
    pub fn curried(
        &self,
        local: &Hypothesis,
        premise: &Term,
        conclusion: &Term,
    ) -> Result<Vec<Typed>> {
        let family = self.elab.family_of(&(&variable("_", premise.clone())).into())?;
        let curried = family.inductive.constructors().map(|constructor| {
            let case = self.elab.open_case(&family, &constructor)?;
            let term = self.elab.lambda(&case.fields, &Term::from(local).app([case.value]));
            Ok(Typed { term, ty: beta_iota(&self.elab, &self.elab.pi(&case.fields, conclusion))? })
        });
        curried.collect()
    }

    pub fn trade(&mut self, goal: &Goal, old: &Hypothesis, facts: Vec<Typed>) -> Result<Goal> {
        let mut next = goal.clone();
        for fact in facts {
            next = self.add_premise(&next, &fact.ty, fact.term);
            next = self.intro(&next, None)?.0;
        }
        Ok(self.clear_unused(&next, std::slice::from_ref(old)))
    }

    /// Uses `(a -> b) -> c`: proves `a -> b` with the help of `b -> c`, and goes on with `c`.
    fn use_nested_implication(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        leaves: Leaves,
    ) -> Result<Option<Goals>> {
        let Connective::Implies(premise, c) = self.connective(&local.binder.ty)? else {
            return Ok(None);
        };
        let Connective::Implies(a, b) = self.connective(&premise)? else {
            return Ok(None);
        };
        if self.user_of(goal, local).is_some() {
            return Ok(None);
        }
        let side = self.new_goal(&goal.context, premise);
        let given = variable("b", b.clone());
        let constant = self.elab.lambda(&[variable("_", a)], &(&given).into());
        let help = Typed {
            term: self.elab.lambda(&[given], &Term::from(local).app([constant])),
            ty: arrow(&b, &c),
        };
        let helped = self.trade(&side, local, vec![help])?;
        if !self.decide(&helped, leaves)?.is_empty() {
            return Ok(None);
        }
        let next = self.trade(
            goal,
            local,
            vec![Typed { term: Term::from(local).app([side.proof()]), ty: c }],
        )?;
        self.decide(&next, leaves).map(Some)
    }
}
