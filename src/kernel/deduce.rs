//! The rules that use the theory: [Eq], [Ded] and [Unsat].

use super::algebra::Algebra;
use super::builtins::key;
use super::classify::Class;
use super::convert::{Conflict, Failure, Outcome, differ};
use super::machine::{Machine, Mode};
use super::oracle::Verdict;
use super::value::Value;
use super::{Error, Limit, Question, Strength};
use crate::theory::{self, Equation, Goal};
use std::rc::Rc;

/// An equation extracted from a restricted variable.
#[derive(Clone)]
pub(super) struct Hypothesis<'a> {
    /// Stands for this hypothesis together with those before it.
    pub id: u64,
    variable: Value<'a>,
    left: Value<'a>,
    right: Value<'a>,
    sort: theory::Sort,
}

/// A goal, with the values behind it.
pub(super) struct Deduction<'a> {
    goal: Goal,
    symbols: Vec<Value<'a>>,
    hypotheses: Vec<Value<'a>>,
}

impl<'a> Machine<'a> {
    /// The type and the two sides of the equation that `ty` reduces to, if it does.
    pub fn equation(&mut self, ty: &Value<'a>) -> Result<Option<[Value<'a>; 3]>, Limit> {
        Ok(match self.whnf(ty)?.global() {
            Some((head, [ty, left, right])) if head.key() == key::EQ => {
                Some([ty, left, right].map(Value::clone))
            }
            _ => None,
        })
    }

    /// [Eq]: a restricted variable gives a hypothesis, if it states an equation between objects
    /// that are not functions. The caller takes it out of scope.
    pub fn assume(&mut self, variable: &Value<'a>) -> Result<(), Limit> {
        if let Some(declared) = variable.variable().filter(|it| it.restricted)
            && let Some([ty, left, right]) = self.equation(&declared.ty)?
            && let Class::Data(sort) = self.class_of_members(&ty)?
        {
            let (id, variable) = (self.serial(), variable.clone());
            self.hypotheses.push(Hypothesis { id, variable, left, right, sort });
        }
        Ok(())
    }

    /// [Ded], where a side starts with a symbol of the theory.
    pub fn deduce_at_theory_head(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        strength: Strength,
    ) -> Outcome<'a> {
        let probing = matches!(self.mode, Mode::Probing(_));
        match (self.class(left)?, self.class(right)?) {
            (Class::Data(sort), Class::Data(other)) if sort == other => {
                self.deduce(left, right, &sort, strength)
            }
            (Class::Data(sort), Class::Unknown) | (Class::Unknown, Class::Data(sort))
                if probing =>
            {
                self.deduce(left, right, &sort, strength)
            }
            _ => differ(left, right),
        }
    }

    /// [Ded]: two objects are convertible if the hypotheses entail their algebraised equation.
    pub fn deduce(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        sort: &theory::Sort,
        strength: Strength,
    ) -> Outcome<'a> {
        let mut algebra = Algebra::new(self, strength);
        let conclusion = algebra.equation(left, right, sort)?;
        if conclusion.left == conclusion.right && matches!(conclusion.left, theory::Term::Apply(..))
        {
            // Convertible aliens: the theory has no part in it.
            return Ok(());
        }
        let deduction = complete(algebra, conclusion)?;
        let Some(refuted) = self.settle(deduction)? else {
            return Ok(());
        };
        Err(Failure::Differ(Rc::new(Conflict {
            left: left.clone(),
            right: right.clone(),
            refuted: Some(Rc::new(refuted)),
            blocked_by: None,
        })))
    }

    /// The premise of [Unsat]. For objects that are not functions, [Ded] covers that rule.
    pub fn is_inconsistent(&mut self) -> Result<bool, Failure<'a>> {
        let deduction = complete(Algebra::new(self, Strength::Hypotheses), absurdity())?;
        Ok(self.settle(deduction)?.is_none())
    }

    /// Has a goal decided, and gives it back if it is false.
    fn settle(&mut self, deduction: Deduction<'a>) -> Result<Option<Deduction<'a>>, Failure<'a>> {
        if is_hopeless(&deduction.goal) {
            return Ok(Some(deduction));
        }
        match self.checker.decide(&deduction.goal)? {
            Verdict::Refuted => return Ok(Some(deduction)),
            Verdict::Undecided(reason) => {
                let question = Box::new(self.question(&deduction)?);
                return Err(Failure::Error(Box::new(Error::Undecided { question, reason })));
            }
            Verdict::Believed => {
                if let Mode::Declaring(draft) = &mut self.mode {
                    draft.trust.believed = true;
                }
            }
            Verdict::Certified => {}
        }
        Ok(None)
    }

    pub fn question(&mut self, deduction: &Deduction<'a>) -> Result<Question, Limit> {
        let symbols = deduction.symbols.iter().map(|value| self.quote(value));
        let symbols = symbols.collect::<Result<_, Limit>>()?;
        let hypotheses = deduction.hypotheses.iter().filter_map(Value::variable);
        let hypotheses = hypotheses.map(|it| Ok((it.name.clone(), self.quote(&it.ty)?)));
        Ok(Question {
            goal: deduction.goal.clone(),
            symbols,
            hypotheses: hypotheses.collect::<Result<_, Limit>>()?,
        })
    }
}

/// Adds Eq(Γ), as far as the strength allows, to a conclusion.
fn complete<'a>(
    mut algebra: Algebra<'_, 'a>,
    mut conclusion: Equation,
) -> Result<Deduction<'a>, Failure<'a>> {
    let in_scope = match algebra.strength {
        Strength::Hypotheses => algebra.machine.hypotheses.clone(),
        _ => Vec::new(),
    };
    let conclusion_symbols = algebra.uses();
    // Comparing the aliens of a hypothesis may need the hypotheses again, but only once.
    let nested = std::mem::replace(&mut algebra.machine.in_hypothesis, true);
    if nested {
        algebra.comparison = algebra.comparison.min(Strength::Theory);
    }
    let equations = in_scope.iter().map(|it| algebra.equation(&it.left, &it.right, &it.sort));
    let mut hypotheses = equations.collect::<Result<Vec<_>, _>>()?;
    hypotheses.extend(algebra.computed_equations()?);
    algebra.machine.in_hypothesis = nested;
    hypotheses.retain(|equation| equation.left != equation.right);

    // An object that no hypothesis speaks of equals another only by [Unsat], which is one goal for
    // all.
    if let (theory::Term::Apply(f, _), theory::Term::Apply(g, _)) =
        (&conclusion.left, &conclusion.right)
        && f != g
        && [*f, *g].iter().any(|&it| algebra.is_isolated_object(it, conclusion_symbols[it]))
    {
        conclusion = absurdity();
    }
    let (symbols, signatures) = algebra.into_symbols();
    Ok(Deduction {
        goal: Goal { symbols: signatures, hypotheses, facts: Vec::new(), conclusion },
        symbols,
        hypotheses: in_scope.into_iter().map(|it| it.variable).collect(),
    })
}

/// `0 = 1`.
fn absurdity() -> Equation {
    Equation { left: theory::Term::Numeral(0u32.into()), right: theory::Term::Numeral(1u32.into()) }
}

/// Whether a goal is false at a glance.
fn is_hopeless(goal: &Goal) -> bool {
    goal.hypotheses.is_empty()
        && clash(&goal.conclusion.left, &goal.conclusion.right, goal.symbols.is_empty())
}

/// Whether two terms differ in their numerals or constructors. Open lists are the solver's to look
/// into.
fn clash(left: &theory::Term, right: &theory::Term, ground: bool) -> bool {
    use theory::Term::{Cons, Nil, Numeral, Sum};
    match (left, right) {
        (Numeral(m), Numeral(n)) => m != n,
        (Numeral(m), Sum(summands)) | (Sum(summands), Numeral(m)) => {
            matches!(summands.first(), Some(Numeral(n)) if m < n)
        }
        (Nil(_), Cons(..)) | (Cons(..), Nil(_)) => true,
        (Cons(x, l), Cons(y, r)) => ground && (clash(x, y, true) || clash(l, r, true)),
        _ => false,
    }
}
