//! The rules that use the theory: [Ded], which covers [Unsat].

use super::algebra::Algebra;
use super::convert::Relation;
use super::machine::Machine;
use super::oracle::Verdict;
use super::value::Value;
use super::{Error, Limit, Name, Question, Term, Triage};
use crate::theory::{self, Equation, Formula, Goal};

/// A goal, with the first alien that each of its symbols stood for.
pub type Posed<'a> = (Goal, Vec<Value<'a>>);

impl<'a> Machine<'a> {
    /// [Ded]: two objects are convertible if the hypotheses entail their algebraised equation, or
    /// else if they do together with instances of laws. `written` reduces to `sides`.
    ///
    /// Invariant: as for `converts`.
    pub(super) fn deduce(
        &mut self,
        sides: &[Value<'a>; 2],
        written: &[Value<'a>; 2],
        ty: &Value<'a>,
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        let plain = Relation { given: relation.given.without_laws(), ..relation.clone() };
        let folded = self.guide(&relation.given).map_or(&[][..], |guide| guide.folded());
        let Some((goal, _)) = self.pose(sides, ty, &plain, folded, &[])? else {
            return Ok(true);
        };
        let guide = self.guide(&relation.given).filter(|guide| guide.may_help(&goal));
        if self.holds(goal, relation)? {
            return Ok(true);
        }
        let Some(guide) = guide else {
            return Ok(false);
        };
        let variables = relation.given.variables.iter().map(|it| self.quote(it));
        let question = Question {
            variables: variables.collect::<Result<_, Limit>>()?,
            hypotheses: self.quote_hypotheses(relation)?,
            sides: [self.quote(&written[0])?, self.quote(&written[1])?],
            ty: self.quote(ty)?,
        };
        let proposed = guide.instances(&question, self.checker, self.holes);
        self.attempt(|this| {
            let (proofs, facts) = this.statements(proposed, &relation.given)?;
            if facts.is_empty() && !guide.has_laws() {
                return Ok(false);
            }
            let posed = this.pose(written, ty, relation, folded, &facts)?;
            let holds = posed.map_or(Ok(true), |(goal, _)| this.holds(goal, relation))?;
            if holds {
                this.draft.iter_mut().for_each(|it| it.basis.instances.extend_from_slice(&proofs));
                this.rely_on(proofs);
            }
            Ok(holds)
        })
    }

    /// The goal for two objects, under the hypotheses and some inhabited types. `None` if they are
    /// convertible aliens, in which the theory has no part.
    pub fn pose(
        &mut self,
        [left, right]: &[Value<'a>; 2],
        ty: &Value<'a>,
        relation: &Relation<'a>,
        folded: &[u64],
        inhabited: &[Value<'a>],
    ) -> Result<Option<Posed<'a>>, Error> {
        let mut algebra = Algebra::new(self, relation, folded);
        let conclusion = algebra.equation([left, right], ty)?;
        if conclusion.left == conclusion.right && matches!(conclusion.left, theory::Term::Apply(..))
        {
            return Ok(None);
        }
        // Comparing the aliens of an assumption may need the assumptions again, but only once.
        let given = &mut algebra.symbols.comparison.given;
        if std::mem::replace(&mut given.is_nested, true) {
            (given.hypotheses, given.lacks_laws) = (Default::default(), true);
        }
        let stated: Vec<_> = relation.hypotheses().filter_map(Value::variable).collect();
        let (mut hypotheses, mut facts) = (Vec::new(), Vec::new());
        for ty in stated.iter().rev().map(|it| &it.ty).chain(inhabited) {
            match algebra.formula(ty)? {
                Formula::Equal(Equation { left, right }) if left == right => {}
                Formula::Equal(equation) => hypotheses.push(equation),
                fact => facts.push(fact),
            }
        }
        let (symbols, aliens) = algebra.symbols.finish();
        Ok(Some((Goal { symbols, hypotheses, facts, conclusion }, aliens)))
    }

    /// Whether a goal is valid, by a checked proof or, in unsafe mode, by the oracle's word.
    fn holds(&mut self, mut goal: Goal, relation: &Relation<'a>) -> Result<bool, Error> {
        match self.checker.guide.as_ref().map_or(Triage::Ask, |guide| guide.triage(&goal)) {
            Triage::Ask => {}
            Triage::Refuse => return Ok(false),
            Triage::AskForContradiction => {
                let [left, right] = [0u32, 1].map(|it| theory::Term::Numeral(it.into()));
                goal.conclusion = Equation { left, right };
            }
        }
        match self.checker.decide(&goal)? {
            Verdict::Certified => Ok(true),
            Verdict::Believed => {
                self.draft.iter_mut().for_each(|draft| draft.basis.believed = true);
                Ok(true)
            }
            Verdict::Refuted => Ok(false),
            Verdict::Undecided(reason) => {
                Err(Error::Undecided { hypotheses: self.quote_hypotheses(relation)?, reason })
            }
        }
    }

    /// The name and the statement of each, outermost first.
    pub fn quote_hypotheses(
        &mut self,
        relation: &Relation<'a>,
    ) -> Result<Vec<(Name, Term)>, Limit> {
        let stated: Vec<_> = relation.hypotheses().filter_map(Value::variable).collect();
        stated.iter().rev().map(|it| Ok((it.name.clone(), self.quote(&it.ty)?))).collect()
    }
}
