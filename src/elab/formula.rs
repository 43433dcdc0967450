//! Proofs of the formulas that the theory shows.
//!
//! A proof names no hypothesis unless it must. So two that are filled in for one formula are
//! convertible, and a lemma about a call applies wherever the call occurs.

use super::facts::fact;
use super::{Context, Elab, Result, arguments_of, numeral, variable};
use crate::kernel::{Kind, Sort, Strength, Term, builtins};

/// A proposition, as the theory reads it.
pub enum Formula {
    True,
    False,
    /// A type of data, and two of its members.
    Equal([Term; 3]),
    AtMost(Term, Term),
    And(Term, Term),
    Or(Term, Term),
    Implies(Term, Term),
    Opaque,
}

impl Elab<'_> {
    /// Whether the library's `Laws` is in force.
    pub fn reads_formulas(&self) -> bool {
        self.checker.guide.as_ref().is_some_and(|guide| guide.reads_formulas())
    }

    pub fn as_formula(&self, statement: &Term) -> Result<Formula> {
        let (statement, known) = (self.fill(&self.whnf(statement)?), builtins());
        Ok(match (statement.spine().0.kind(), statement.spine().1) {
            (Kind::Global(head), []) if *head == known.falsity => Formula::False,
            (Kind::Global(head), []) if Some(head) == self.globals.known("True") => Formula::True,
            (Kind::Global(head), [ty, a, b]) if *head == known.eq && self.is_first_order(ty)? => {
                Formula::Equal([ty, a, b].map(Term::clone))
            }
            (Kind::Global(head), [a, b]) => match (a.clone(), b.clone()) {
                (a, b) if *head == known.le => Formula::AtMost(a, b),
                (a, b) if *head == known.and => Formula::And(a, b),
                (a, b) if *head == known.or => Formula::Or(a, b),
                _ => Formula::Opaque,
            },
            (Kind::Pi(premise, body), _)
                if body.loose() == 0 && !premise.restricted && self.is_proposition(&premise.ty) =>
            {
                Formula::Implies(premise.ty.clone(), body.clone())
            }
            _ => Formula::Opaque,
        })
    }

    pub fn is_proposition(&self, ty: &Term) -> bool {
        matches!(self.sort_of(ty), Ok(Sort::Prop))
    }

    /// Whether a type is a proposition in which the theory can see something.
    pub fn is_informative(&self, statement: &Term) -> Result<bool> {
        self.tick()?;
        Ok(match self.as_formula(statement)? {
            Formula::True | Formula::Opaque => false,
            Formula::False | Formula::Equal(_) | Formula::AtMost(..) => true,
            Formula::And(p, q) | Formula::Or(p, q) => {
                self.is_informative(&p)? || self.is_informative(&q)?
            }
            Formula::Implies(_, conclusion) => self.is_informative(&conclusion)?,
        })
    }

    /// A proof of a statement with no holes, if it follows from the restricted hypotheses.
    pub fn show(&self, context: &Context, statement: &Term) -> Result<Option<Term>> {
        self.tick()?;
        let (known, nat) = (builtins(), Term::from(builtins().nat.clone()));
        let reflexivity = |ty: Term, side: Term| Term::from(known.eq_refl.clone()).app([ty, side]);
        let converts = |a: &Term, b: &Term| self.convertible(context, a, b, Strength::Hypotheses);
        let proof = match self.as_formula(statement)? {
            Formula::True => Some(self.known("I")?),
            Formula::False if self.is_contradictory(context)? => Some(self.contradiction()?),
            Formula::False => return Ok(None),
            Formula::Equal([ty, a, b]) => return Ok(converts(&a, &b)?.then(|| reflexivity(ty, a))),
            Formula::AtMost(a, b) => {
                let (excess, zero) = (self.known("Init.Nat.sub")?, numeral(0u32));
                if !converts(&zero, &excess.app([a.clone(), b.clone()]))? {
                    return Ok(None);
                }
                Some(self.lemma("bounded", [a, b, reflexivity(nat, zero)])?)
            }
            Formula::And(p, q) => match self.show(context, &p)? {
                Some(first) => match self.show(context, &q)? {
                    Some(second) => Some(self.known("conj")?.app([p, q, first, second])),
                    None => None,
                },
                None => None,
            },
            Formula::Or(p, q) => self.show_either(context, p, q)?,
            Formula::Implies(p, q) => self.show_under(context, &p, &q)?,
            Formula::Opaque => None,
        };
        if proof.is_some() {
            return Ok(proof);
        }
        for hypothesis in context.hypotheses().iter().rev() {
            let found =
                self.part_of(context, hypothesis.into(), &hypothesis.binder.ty, statement)?;
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    fn lemma(&self, name: &str, args: impl IntoIterator<Item = Term>) -> Result<Term> {
        Ok(self.known(&format!("Formulas.{name}"))?.app(args))
    }

    fn show_under(&self, context: &Context, premise: &Term, goal: &Term) -> Result<Option<Term>> {
        let given = variable("h", premise.clone());
        let locals = [given.clone(), fact("h", premise.clone(), (&given).into())];
        let proof = self.show(&context.extend_hidden(&locals), goal)?;
        Ok(proof.map(|proof| self.lambda(&locals, &proof)))
    }

    fn show_either(&self, context: &Context, p: Term, q: Term) -> Result<Option<Term>> {
        for (lemma, one, other) in [("unless_left", &p, &q), ("unless_right", &q, &p)] {
            if let Some(decision) = self.decision(one)? {
                let rest = self.show_under(context, &self.negation(one)?, other)?;
                return rest
                    .map(|it| self.lemma(lemma, [p.clone(), q.clone(), decision, it]))
                    .transpose();
            }
        }
        for (constructor, side) in [("or_introl", &p), ("or_intror", &q)] {
            if let Some(proof) = self.show(context, side)? {
                return Ok(Some(self.known(constructor)?.app([p.clone(), q.clone(), proof])));
            }
        }
        Ok(None)
    }

    pub fn negation(&self, statement: &Term) -> Result<Term> {
        Ok(self.known("not")?.app([statement.clone()]))
    }

    /// A proof of `P \/ ~ P`.
    fn decision(&self, statement: &Term) -> Result<Option<Term>> {
        self.tick()?;
        let (lemma, p, q) = match self.as_formula(statement)? {
            Formula::False => return self.lemma("decided_false", []).map(Some),
            Formula::AtMost(a, b) => return self.lemma("decided_le", [a, b]).map(Some),
            Formula::Equal([ty, a, b]) => {
                let ty = self.whnf(&ty)?;
                let is_it = |name: &&str| {
                    self.globals.known(name).is_some_and(|it| arguments_of(&ty, it).is_some())
                };
                let name = ["nat", "bool"].into_iter().find(is_it);
                return name.map(|name| self.lemma(&format!("decided_{name}"), [a, b])).transpose();
            }
            Formula::And(p, q) => ("decided_and", p, q),
            Formula::Or(p, q) => ("decided_or", p, q),
            Formula::Implies(p, q) => ("decided_implies", p, q),
            Formula::True | Formula::Opaque => return Ok(None),
        };
        let both = self.decision(&p)?.zip(self.decision(&q)?);
        both.map(|(first, second)| self.lemma(lemma, [p, q, first, second])).transpose()
    }

    /// A proof of `goal` from one of `given`, which is the goal, or has it as a conjunct or as a
    /// consequence of an equation or a bound that holds.
    fn part_of(
        &self,
        context: &Context,
        proof: Term,
        given: &Term,
        goal: &Term,
    ) -> Result<Option<Term>> {
        if self.convertible(context, given, goal, Strength::Hypotheses)? {
            return Ok(Some(proof));
        }
        let parts = match self.as_formula(given)? {
            Formula::And(p, q) => {
                let args = [p.clone(), q.clone(), proof];
                vec![
                    (self.known("proj1")?.app(args.clone()), p),
                    (self.known("proj2")?.app(args), q),
                ]
            }
            Formula::Implies(p, q)
                if matches!(self.as_formula(&p)?, Formula::Equal(_) | Formula::AtMost(..))
                    && !self.is_informative(&q)? =>
            {
                Vec::from_iter(self.show(context, &p)?.map(|premise| (proof.app([premise]), q)))
            }
            _ => Vec::new(),
        };
        for (proof, part) in parts {
            if let Some(found) = self.part_of(context, proof, &part, goal)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}
