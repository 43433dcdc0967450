//! The propositions that `lia` reads, as formulas about `nat`.

use super::{Lia, nat};
use crate::elab::{Result, arguments_of};
use crate::kernel::{Kind, Reference, Term, builtins};
use crate::tactic::engine::goal::arrow;
use crate::tactic::logic::equality::Equation;

pub enum Formula {
    False,
    Equal(Term, Term),
    AtMost(Term, Term),
    And(Box<Formula>, Box<Formula>),
    Or(Box<Formula>, Box<Formula>),
    Implies(Box<Formula>, Box<Formula>),
    Opaque(Term),
}

type Connective = fn(Box<Formula>, Box<Formula>) -> Formula;

/// A proposition as a formula.
pub struct Reading {
    pub formula: Formula,
    pub statement: Term,
    /// That the proposition is equivalent to the statement, unless it computes to it.
    pub equivalence: Option<Term>,
}

pub fn call(function: &Reference, left: &Term, right: &Term) -> Term {
    Term::from(function.clone()).app([left.clone(), right.clone()])
}

impl Formula {
    fn statement(&self) -> Term {
        let known = builtins();
        match self {
            Formula::False => known.falsity.clone().into(),
            Formula::Equal(a, b) => Equation::statement(&nat(), a, b),
            Formula::AtMost(a, b) => call(&known.le, a, b),
            Formula::And(p, q) => call(&known.and, &p.statement(), &q.statement()),
            Formula::Or(p, q) => call(&known.or, &p.statement(), &q.statement()),
            Formula::Implies(p, q) => arrow(&p.statement(), &q.statement()),
            Formula::Opaque(statement) => statement.clone(),
        }
    }

    /// Whether one of its atoms passes a test.
    pub fn has(&self, test: &impl Fn(&Formula) -> bool) -> bool {
        match self {
            Formula::And(p, q) | Formula::Or(p, q) | Formula::Implies(p, q) => {
                p.has(test) || q.has(test)
            }
            atom => test(atom),
        }
    }

    /// Whether it can have a consequence, though nothing is known of its opaque parts.
    pub fn says_something(&self) -> bool {
        self.binds(true)
    }

    fn binds(&self, holds: bool) -> bool {
        match (self, holds) {
            (Formula::Opaque(_), _) | (Formula::False, false) => false,
            (Formula::And(p, q), true) | (Formula::Or(p, q), false) => {
                p.binds(holds) || q.binds(holds)
            }
            (Formula::And(p, q) | Formula::Or(p, q), _) => p.binds(holds) && q.binds(holds),
            (Formula::Implies(p, q), true) => p.binds(false) && q.binds(true),
            (Formula::Implies(p, q), false) => p.binds(true) || q.binds(false),
            _ => true,
        }
    }
}

impl From<Formula> for Reading {
    fn from(formula: Formula) -> Reading {
        Reading { statement: formula.statement(), formula, equivalence: None }
    }
}

impl Lia<'_, '_> {
    pub(super) fn read(&mut self, proposition: &Term) -> Result<Reading> {
        let (elab, known) = (&self.prover.elab, builtins());
        let exposed = elab.whnf_core(proposition)?;
        let is = |head: &Reference| arguments_of(&exposed, head).is_some();
        let is_defined = |name| self.prover.as_known(name, &exposed).is_some();
        let rule = match (exposed.kind(), exposed.spine().1) {
            (Kind::Pi(binder, body), _) if body.loose() == 0 && !binder.restricted => {
                if self.is_proposition(&binder.ty)? && self.is_proposition(body)? {
                    return self.read_both("iff_implies", Formula::Implies, [&binder.ty, body]);
                }
                None
            }
            (_, []) if is(&known.falsity) => return Ok(Formula::False.into()),
            (_, [a, b]) if is(&known.le) => return Ok(Formula::AtMost(a.clone(), b.clone()).into()),
            (_, [p, q]) if is(&known.and) => {
                return self.read_both("iff_and", Formula::And, [p, q]);
            }
            (_, [p, q]) if is(&known.or) => return self.read_both("iff_or", Formula::Or, [p, q]),
            (_, [ty, a, b]) if is(&known.eq) => {
                let ty = elab.whnf(ty)?;
                if arguments_of(&ty, &known.nat).is_some() {
                    return Ok(Formula::Equal(a.clone(), b.clone()).into());
                }
                match self.head_name(&ty).as_deref() {
                    Some("BinNums_Z") if self.has_integers() => {
                        Some(self.compare_integers("eq", [a, b])?)
                    }
                    _ => self.rule_for_equation(&ty, [a, b])?,
                }
            }
            (_, [a, b])
                if let Some(name @ ("Z_le" | "Z_lt")) = self.head_name(&exposed).as_deref()
                    && self.has_integers() =>
            {
                Some(self.compare_integers(&name[2..], [a, b])?)
            }
            _ if ["not", "iff", "Peano.lt", "Peano.gt", "Peano.ge"].into_iter().any(is_defined)
                && let Some(unfolded) = elab.unfold_head(&exposed)? =>
            {
                return self.read(&unfolded);
            }
            _ => self.rule(&exposed, "iff"),
        };
        let Some(rule) = rule else {
            return Ok(Formula::Opaque(proposition.clone()).into());
        };
        let [_, restated] = self.sides_of(&rule)?;
        let mut reading = self.read(&restated)?;
        reading.equivalence = Some(match &reading.equivalence {
            Some(rest) => {
                self.lemma("iff_chain", &[&exposed, &restated, &reading.statement, &rule, rest])?
            }
            None => rule,
        });
        Ok(reading)
    }

    fn rule_for_equation(&self, ty: &Term, [a, b]: [&Term; 2]) -> Result<Option<Term>> {
        if self.prover.as_known("Datatypes.bool", ty).is_some() {
            let [left, right] = [a, b].map(|side| self.exposed(side).map(|it| self.truth(&it)));
            match (left?, right?) {
                (rule, _) if self.prover.as_known("Datatypes.true", b).is_some() => {
                    return Ok(rule);
                }
                (Some(_), Some(_)) => {}
                _ => return Ok(None),
            }
        }
        Ok(self.lemma_for(ty, "eq").map(|lemma| lemma.app([a.clone(), b.clone()])))
    }

    /// The rule that says when a boolean is true.
    fn truth(&self, boolean: &Term) -> Option<Term> {
        self.rule(boolean, "true")
    }

    fn read_both(&mut self, lemma: &str, join: Connective, [p, q]: [&Term; 2]) -> Result<Reading> {
        let (first, second) = (self.read(p)?, self.read(q)?);
        let equivalence = match (&first.equivalence, &second.equivalence) {
            (None, None) => None,
            _ => {
                let [left, right] = [&first, &second].map(|it| match &it.equivalence {
                    Some(iff) => Ok(iff.clone()),
                    None => self.lemma("iff_same", &[&it.statement]),
                });
                let args = [p, q, &first.statement, &second.statement, &left?, &right?];
                Some(self.lemma(lemma, &args)?)
            }
        };
        let parts = [first.statement, second.statement].map(|it| Box::new(Formula::Opaque(it)));
        let [left, right] = parts;
        let statement = join(left, right).statement();
        Ok(Reading {
            formula: join(first.formula.into(), second.formula.into()),
            statement,
            equivalence,
        })
    }

    /// A proof of `formula \/ ~ formula`, if it is arithmetic throughout.
    pub(super) fn decision(&self, formula: &Formula) -> Result<Option<Term>> {
        let (lemma, p, q) = match formula {
            Formula::Equal(a, b) => return self.lemma("decide_eq", &[a, b]).map(Some),
            Formula::AtMost(a, b) => return self.lemma("decide_le", &[a, b]).map(Some),
            Formula::False => return self.lemma("decide_false", &[]).map(Some),
            Formula::Opaque(_) => return Ok(None),
            Formula::And(p, q) => ("decide_and", p, q),
            Formula::Or(p, q) => ("decide_or", p, q),
            Formula::Implies(p, q) => ("decide_implies", p, q),
        };
        let (Some(first), Some(second)) = (self.decision(p)?, self.decision(q)?) else {
            return Ok(None);
        };
        self.lemma(lemma, &[&p.statement(), &q.statement(), &first, &second]).map(Some)
    }

    /// The statement of a formula over the variables of its atoms. `holds` is false where a fact
    /// denies it.
    pub(super) fn abstracted(&mut self, formula: &Formula, holds: bool) -> Result<Term> {
        self.prover.elab.tick()?;
        let known = builtins();
        Ok(match formula {
            Formula::False => formula.statement(),
            Formula::Equal(a, b) => {
                self.note_comparison([a, b], true, holds);
                Equation::statement(&nat(), &self.linear(a)?, &self.linear(b)?)
            }
            Formula::AtMost(a, b) => {
                self.note_comparison([a, b], false, holds);
                call(&known.le, &self.linear(a)?, &self.linear(b)?)
            }
            Formula::And(p, q) => {
                call(&known.and, &self.abstracted(p, holds)?, &self.abstracted(q, holds)?)
            }
            Formula::Or(p, q) => {
                call(&known.or, &self.abstracted(p, holds)?, &self.abstracted(q, holds)?)
            }
            Formula::Implies(p, q) => {
                arrow(&self.abstracted(p, !holds)?, &self.abstracted(q, holds)?)
            }
            Formula::Opaque(statement) => self.proposition(statement),
        })
    }
}
