//! Rewriting with relations other than `=` and `<->`.

use super::rewrite::{Place, Usage};
use crate::elab::{Error, Family, Result, Typed, same, terms_of};
use crate::kernel::{Kind, Match, MetaId, Term};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::pattern::{Matcher, Precision};

/// The transitive relations of the library, with their lemmas for transitivity and symmetry.
const TRANSITIVE: [(&str, &str, Option<&str>); 2] =
    [("le", "Nat.le_trans", None), ("Permutation", "perm_trans", Some("Permutation_sym"))];

/// `::` or `++`, and its other argument, around a part of a list.
struct Around {
    function: Term,
    other: Term,
    is_first: bool,
}

impl Prover<'_> {
    /// Rewrites in one side of a statement of the lemma's own transitive relation.
    pub fn rewrite_by_transitivity(
        &mut self,
        goal: &Goal,
        place: Place,
        (lemma, first): (&Lemma, MetaId),
        usage: Usage,
    ) -> Result<Option<(Goal, Goals)>> {
        let is_used = |(name, ..): &(&str, _, _)| self.as_known(name, &lemma.conclusion).is_some();
        let Some((name, transitivity, symmetry)) = TRANSITIVE.into_iter().find(is_used) else {
            return Ok(None);
        };
        let subject = place.map_or_else(|| goal.target.clone(), |local| self.statement(local));
        let is_order =
            ["lt", "ge", "gt"].iter().any(|name| self.as_known(name, &subject).is_some());
        let subject =
            if is_order && !self.uses_theory() { subject } else { self.elab.whnf(&subject)? };
        let conclusion = self.elab.fill(&lemma.conclusion);
        let unusable = || {
            Error::new("Found nothing in a statement of the same relation to rewrite with ")
                .term(&conclusion)
                .text(".")
        };
        let (Some([params @ .., a, b]), [.., x, y]) =
            (self.as_known(name, &subject), conclusion.spine().1)
        else {
            return Err(unusable());
        };
        let (from, to) = if usage.reversed { (y, x) } else { (x, y) };
        let known = |prover: &Self, lemma: &str, args: &[&Term]| {
            prover.known(lemma, &params.iter().chain(args.iter().copied()).collect::<Vec<_>>())
        };
        for (side, is_left) in [(a, true), (b, false)] {
            // A goal follows from one with a greater left side or a smaller right side.
            let is_direct = (is_left == place.is_none()) != usage.reversed;
            let matcher = Matcher { precision: Precision::KnownParts, solves_evars: usage.evars };
            if !is_direct && symmetry.is_none() {
                continue;
            }
            let Some(outer) = self.find_part(goal, matcher, from, side, symmetry.is_some())? else {
                continue;
            };
            let conditions = self.remaining(goal, lemma, Some(to), first, usage.evars)?;
            let (mut x, mut y, mut step) = (x.clone(), y.clone(), lemma.proof.clone());
            for Around { function, other, is_first } in &outer {
                let (lemma, args) = match (self.as_known("cons", function), is_first) {
                    (Some(_), _) => ("perm_skip", [other, &x, &y, &step]),
                    (None, true) => ("Permutation_app_tail", [&x, &y, other, &step]),
                    (None, false) => ("Permutation_app_head", [other, &x, &y, &step]),
                };
                step = known(self, lemma, &args)?;
                [x, y] = [x, y].map(|part| {
                    function.clone().app(if *is_first {
                        [part, other.clone()]
                    } else {
                        [other.clone(), part]
                    })
                });
            }
            if let Some(symmetry) = symmetry.filter(|_| !is_direct) {
                step = known(self, symmetry, &[&x, &y, &step])?;
            }
            let to = if usage.reversed { &x } else { &y };
            let result =
                self.elab.fill(&known(self, name, &if is_left { [to, b] } else { [a, to] })?);
            let next = match place {
                None => self.reduce_to(goal, result, |prover, rest| {
                    let (first, second) = if is_left { (&step, &rest) } else { (&rest, &step) };
                    known(prover, transitivity, &[a, to, b, first, second])
                })?,
                Some(local) => {
                    let given = Term::from(local);
                    let args =
                        if is_left { [to, a, b, &step, &given] } else { [a, b, to, &given, &step] };
                    self.replace_hypothesis(
                        goal,
                        local,
                        &result,
                        known(self, transitivity, &args)?,
                    )?
                }
            };
            return Ok(Some((next, conditions)));
        }
        Err(unusable())
    }

    /// Matches a pattern against a side, or with `descend` against a part of it under `::` and
    /// `++`. Gives what stands around the part, innermost first.
    fn find_part(
        &mut self,
        goal: &Goal,
        matcher: Matcher,
        pattern: &Term,
        side: &Term,
        descend: bool,
    ) -> Result<Option<Vec<Around>>> {
        if self.matches(&goal.context, matcher, pattern, side)? {
            return Ok(Some(Vec::new()));
        }
        let appends = self.as_known("app", side);
        let Some([ty, first, second]) = appends.or(self.as_known("cons", side)).filter(|_| descend)
        else {
            return Ok(None);
        };
        for (part, other, is_first) in [(first, second, true), (second, first, false)] {
            if (appends.is_some() || !is_first)
                && let Some(mut outer) = self.find_part(goal, matcher, pattern, part, true)?
            {
                let function = side.spine().0.clone().app([ty.clone()]);
                outer.push(Around { function, other: other.clone(), is_first });
                return Ok(Some(outer));
            }
        }
        Ok(None)
    }

    /// The equation that follows from `JMeq`, or from a relation whose only rule is reflexivity.
    pub fn as_own_equality(&self, proof: &Term, statement: &Term) -> Result<Option<Typed>> {
        if let Some([ty, left, _, right]) = self.as_known("JMeq", statement) {
            let term = self.known("JMeq_eq", &[ty, left, right, proof])?;
            let fits = same(ty, &statement.spine().1[2]);
            return Ok(fits.then(|| Typed { term, ty: Equation::statement(ty, left, right) }));
        }
        let is_usual = ["eq", "iff"].iter().any(|name| self.as_known(name, statement).is_some());
        let Some(family) = self.elab.as_family(statement)?.filter(|_| !is_usual) else {
            return Ok(None);
        };
        let constructors: Vec<_> = family.inductive.constructors().collect();
        if let ([constructor], []) = (&constructors[..], &family.indices[..])
            && constructor.fields() == 0
        {
            return self.uniqueness(&family, proof, &family.construct(constructor, &[])).map(Some);
        }
        let ([constructor], [right]) = (&constructors[..], &family.indices[..]) else {
            return Ok(None);
        };
        let (case, variables) =
            (self.elab.open_case(&family, constructor)?, self.elab.motive_variables(&family)?);
        let ty = self.elab.type_of(right)?;
        let equation = |indices: &[Term]| match family.at(indices).spine().1 {
            [.., left, right] => Some(Equation::statement(&ty, left, right)),
            _ => None,
        };
        let (Some(general), Some(own), Some(base)) = (
            equation(&terms_of(&variables[..family.indices.len()])),
            equation(&family.indices),
            equation(&case.indices),
        ) else {
            return Ok(None);
        };
        let [_, left, right] = base.spine().1 else { return Ok(None) };
        let case = Match {
            inductive: family.inductive.clone(),
            scrutinee: proof.clone(),
            motive: self.elab.lambda(&variables, &general),
            branches: vec![self.elab.lambda(&case.fields, &Equation::reflexive(&ty, left).proof)],
        };
        Ok(same(left, right)
            .then(|| Typed { term: Term::new(Kind::Match(Box::new(case))), ty: own }))
    }

    /// A term of a type such as `True` or `unit` equals its only value.
    fn uniqueness(&self, family: &Family, term: &Term, value: &Term) -> Result<Typed> {
        let (ty, variables) = (family.at(&[]), self.elab.motive_variables(family)?);
        let case = Match {
            inductive: family.inductive.clone(),
            scrutinee: term.clone(),
            motive: self
                .elab
                .lambda(&variables, &Equation::statement(&ty, &(&variables[0]).into(), value)),
            branches: vec![Equation::reflexive(&ty, value).proof],
        };
        Ok(Typed {
            term: Term::new(Kind::Match(Box::new(case))),
            ty: Equation::statement(&ty, term, value),
        })
    }
}
