//! `lia`: ordinary hypotheses become restricted equations, and conversion does the arithmetic.
//!
//! The proof is a tree of case splits. At each leaf is an `eq_refl`, which the kernel accepts
//! only on a checked certificate.

mod cases;
mod formula;
mod products;

use crate::elab::{Context, Error, Result, Typed, arguments_of, as_constructor, same, variable};
use crate::kernel::{Binder, Checker, Kind, Local, Term, builtins};
use crate::solver;
use crate::syntax::ast::ConstructorChoice;
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::logic::equality::Equation;
use cases::Case;
use formula::Formula;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

/// A question of the search that takes the builtin prover longer goes to the user's solver, under
/// the user's time limit.
const SCOUTING: Duration = Duration::from_millis(200);

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    /// An equation, without the hypotheses.
    Ring,
    Linear,
    /// Also multiplies each linear fact by the factors of the products in the goal.
    Products,
}

/// One branch of the case analysis.
#[derive(Clone, Default)]
struct Branch {
    /// With the restricted hypotheses that hold in every branch.
    context: Context,
    is_split: bool,
    /// The other restricted hypotheses, outermost first.
    cases: Vec<Rc<Case>>,
    /// Facts not yet looked at.
    pending: Vec<Typed>,
    /// Disjunctions to split if the equations so far are not enough.
    splits: VecDeque<Typed>,
    /// The terms outside linear arithmetic that facts already describe.
    described: Vec<Term>,
    /// The factors met so far, in the order that products are sorted by.
    factors: Vec<Term>,
}

struct Lia<'p, 'a> {
    prover: &'p Prover<'a>,
    /// What every branch proves: `False`, or the equation between the `sides`.
    target: Term,
    sides: Option<(Term, Term)>,
    /// What `nia` multiplies linear facts by.
    multipliers: Vec<Term>,
    /// Asks the builtin prover, unless the theory is off.
    scout: Option<Checker>,
}

fn nat() -> Term {
    builtins().nat.clone().into()
}

impl Prover<'_> {
    pub fn lia(&mut self, goal: &Goal, method: Method) -> Result<Goals> {
        let use_hypotheses = method != Method::Ring;
        if self.elab.globals.known("LiaFacts.assume_eq").is_none() {
            return Err(Error::new(
                "This tactic needs `Require Import Lia.` or `Require Import Arith.`",
            ));
        }
        let goal = self.intros(goal)?;
        let mut branch = Branch { context: goal.context.clone(), ..Branch::default() };
        let hypotheses = goal
            .context
            .locals()
            .into_iter()
            .filter(|local| use_hypotheses && !local.binder.restricted);
        branch.pending.extend(
            hypotheses.map(|local| Typed { term: (&local).into(), ty: self.statement(&local) }),
        );
        let statements = branch.pending.iter().map(|fact| &fact.ty).chain([&goal.target]);
        let multipliers =
            products::unknown_factors(statements.filter(|_| method == Method::Products));
        let scout = self.full.has_oracle().then(|| {
            crate::laws::checker(
                Some(solver::builtin_oracle(solver::Bounds {
                    timeout: SCOUTING,
                    ..Default::default()
                })),
                false,
                self.full.strict,
                self.full.limits.clone(),
            )
        });
        let proof = self.with_checker(self.full, |prover| {
            let lia = Lia {
                prover,
                target: prover.elab.known("False")?,
                sides: None,
                multipliers,
                scout,
            };
            lia.prove(branch, &goal.target, use_hypotheses)
        })?;
        if proof.is_none() && use_hypotheses && self.as_known("or", &goal.target).is_some() {
            for side in [ConstructorChoice::Left, ConstructorChoice::Right] {
                if self.solves(&goal, |prover, goal| {
                    let goals = prover.construct(goal, side)?;
                    prover.for_each(goals, |prover, goal| prover.lia(goal, method))
                })? {
                    return Ok(Vec::new());
                }
            }
        }
        match proof {
            Some(proof) => self.close(&goal, proof),
            None if !self.full.has_oracle() => {
                Err(Error::new("This tactic needs a solver, and `--solver none` turns it off."))
            }
            None if method == Method::Products => {
                Err(Error::new("`nia` found no proof of the goal."))
            }
            None if use_hypotheses => Err(Error::new(
                "The goal does not follow from the hypotheses by linear arithmetic over nat.",
            )),
            None => {
                Err(Error::new("The goal is not an equation between equal polynomials over nat."))
            }
        }
    }
}

impl Lia<'_, '_> {
    fn lemma(&self, name: &str, args: &[&Term]) -> Result<Term> {
        self.prover.known(&format!("LiaFacts.{name}"), args)
    }

    fn fact(&self, proof: Term) -> Result<Typed> {
        Ok(Typed { ty: self.prover.elab.type_of(&proof)?, term: proof })
    }

    fn prove(
        mut self,
        mut branch: Branch,
        statement: &Term,
        any_shape: bool,
    ) -> Result<Option<Term>> {
        for factor in &self.multipliers {
            let one = crate::elab::numeral(1u32);
            branch.splits.push_back(self.fact(self.lemma("le_cases", &[&one, factor])?)?);
        }
        if let Formula::Equal(left, right) = self.formula(statement)?
            && self.multipliers.is_empty()
        {
            self.describe(&mut branch, &left)?;
            self.describe(&mut branch, &right)?;
            (self.target, self.sides) = (statement.clone(), Some((left, right)));
            return self.search(branch);
        }
        match self.decision(statement)? {
            _ if !any_shape => Ok(None),
            Some(decision) => {
                let denial = variable("denied", self.prover.known("not", &[statement])?);
                let refutation = self.search_with(branch, &denial)?;
                refutation
                    .map(|absurdity| {
                        let refutation = self.prover.elab.lambda(&[denial], &absurdity);
                        self.lemma("by_contradiction", &[statement, &decision, &refutation])
                    })
                    .transpose()
            }
            None => self
                .search(branch)?
                .map(|absurdity| self.prover.eliminate_empty(absurdity, statement))
                .transpose(),
        }
    }

    fn search_with(&self, mut branch: Branch, hypothesis: &Hypothesis) -> Result<Option<Term>> {
        branch.pending.push(Typed { term: hypothesis.into(), ty: hypothesis.binder.ty.clone() });
        self.search(branch)
    }

    fn search(&self, mut branch: Branch) -> Result<Option<Term>> {
        let elab = &self.prover.elab;
        // Each is a lemma that awaits a function of some new variables.
        let mut assumptions = Vec::new();
        while let Some(fact) = branch.pending.pop() {
            elab.tick()?;
            match self.formula(&fact.ty)? {
                Formula::Equal(left, right) => assumptions.push(self.assume(
                    &mut branch,
                    &fact.term,
                    [&left, &right],
                    false,
                )?),
                Formula::Below(left, right) => {
                    assumptions.push(self.assume(&mut branch, &fact.term, [&left, &right], true)?)
                }
                Formula::Or(..) => branch.splits.push_back(fact),
                Formula::False => {
                    return self.prover.eliminate_empty(fact.term, &self.target).map(Some);
                }
                other => branch.pending.extend(self.simpler(&fact.term, other)?),
            }
        }
        let locals = assumptions.iter().flat_map(|(_, locals)| locals.clone()).collect();
        let case = Rc::new(Case { locals, is_needed: (!branch.is_split).into() });
        match branch.is_split {
            true => branch.cases.push(case.clone()),
            false => branch.context = branch.context.extend(&case.locals),
        }
        let proof = self.conclude(branch)?;
        if !case.is_needed.get() {
            return Ok(proof);
        }
        Ok(proof.map(|proof| {
            assumptions
                .into_iter()
                .rfold(proof, |proof, (lemma, locals)| lemma.app([elab.lambda(&locals, &proof)]))
        }))
    }

    /// The lemma and the variables that make a restricted hypothesis of `left = right`, or with
    /// `has_gap` of `right = left + gap`.
    fn assume(
        &self,
        branch: &mut Branch,
        proof: &Term,
        [left, right]: [&Term; 2],
        has_gap: bool,
    ) -> Result<(Term, Vec<Hypothesis>)> {
        let mut locals: Vec<_> = has_gap.then(|| variable("gap", nat())).into_iter().collect();
        let ty = match locals.first() {
            Some(gap) => Equation::statement(
                &nat(),
                right,
                &Term::from(builtins().add.clone()).app([left.clone(), gap.into()]),
            ),
            None => Equation::statement(&nat(), left, right),
        };
        self.multiply(branch, &ty)?;
        locals.push(Local::new(Binder { name: "_".into(), restricted: true, ty }, None));
        self.describe(branch, left)?;
        self.describe(branch, right)?;
        Ok((
            self.lemma(
                if has_gap { "assume_le" } else { "assume_eq" },
                &[left, right, &self.target, proof],
            )?,
            locals,
        ))
    }

    /// Adds the facts that define the subtractions, extrema, quotients and products in a number.
    fn describe(&self, branch: &mut Branch, term: &Term) -> Result<()> {
        self.prover.elab.tick()?;
        let (symbols, args) = (builtins(), term.spine().1);
        let is_product = matches!(arguments_of(term, &symbols.mul), Some([_, _]));
        let is_linear = is_product && args.iter().any(|arg| matches!(arg.kind(), Kind::Nat(_)))
            || [&symbols.succ, &symbols.add]
                .iter()
                .any(|symbol| arguments_of(term, symbol).is_some());
        if !is_linear {
            if args.is_empty() || branch.described.iter().any(|old| same(old, term)) {
                return Ok(());
            }
            branch.described.push(term.clone());
            if is_product {
                return self.describe_product(branch, term);
            }
            let is_head =
                |name: &&str| self.prover.as_known(&format!("Init.Nat.{name}"), term).is_some();
            if let [number, constant] = args
                && let Kind::Nat(value) = constant.kind()
            {
                if is_head(&"pow") && u8::try_from(value).is_ok() {
                    let power = match self.prover.as_numeral(term)? {
                        Some(value) => value,
                        None => crate::tactic::terms::normalize::simpl(&self.prover.elab, term)?,
                    };
                    let ty = Equation::statement(&nat(), term, &power);
                    branch
                        .pending
                        .push(Typed { term: Equation::reflexive(&nat(), term).proof, ty });
                } else if (is_head(&"div") || is_head(&"modulo"))
                    && let Some((_, smaller)) = as_constructor(constant)
                    && let [smaller] = &smaller[..]
                {
                    branch.pending.push(self.fact(self.lemma("div_cases", &[number, smaller])?)?);
                }
            }
            let Some(function) = ["sub", "pred", "min", "max"].into_iter().find(is_head) else {
                return Ok(());
            };
            branch.pending.push(self.fact(
                self.lemma(&format!("{function}_cases"), &args.iter().collect::<Vec<_>>())?,
            )?);
        }
        args.iter().try_for_each(|arg| self.describe(branch, arg))
    }
}
