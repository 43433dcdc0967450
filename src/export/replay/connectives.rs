//! The rules of the connectives. Only a negation among their operands needs a decision.

use super::{Replay, opposite, unsupported};
use crate::alethe::{Rule, Step};
use crate::export::Result;
use crate::export::problem::Type;
use crate::theory::{Id, Op};

fn absurd(proof: &str) -> String {
    format!("match {proof} return R with end")
}

fn cases(scrutinee: &str, [left, right]: [&str; 2], [first, second]: [&str; 2]) -> String {
    format!(
        "match {scrutinee} return R with @Logic.or_introl _ _ {left} => {first} \
         | @Logic.or_intror _ _ {right} => {second} end"
    )
}

impl Replay<'_> {
    pub(super) fn connective(&mut self, step: &Step) -> Result<String> {
        let whole = self.literal(step.clause[0]);
        let (given, last) = (opposite(whole), step.clause[step.clause.len() - 1]);
        let operands = self.terms.arguments(whole.atom).to_vec();
        Ok(match (step.rule, &operands[..]) {
            (Rule::False, _) => absurd(&given),
            (Rule::AndPos, &[p, _]) => {
                let rest = self.refute(last, if last == p { "u" } else { "v" })?;
                format!("match {given} return R with @Logic.conj _ _ u v => {rest} end")
            }
            (Rule::AndNeg, &[p, q]) => {
                let inner = self.obtain(q, "v", &format!("{given} (Logic.conj u v)"))?;
                self.obtain(p, "u", &inner)?
            }
            (Rule::OrPos, &[p, q]) => {
                cases(&given, ["u", "v"], [&self.refute(p, "u")?, &self.refute(q, "v")?])
            }
            (Rule::OrNeg, &[p, q]) => {
                let (operand, side) =
                    if self.literal(last) == !self.literal(p) { (p, 'l') } else { (q, 'r') };
                self.obtain(operand, "u", &format!("{given} (Logic.or_intro{side} u)"))?
            }
            (Rule::ImpliesPos, &[p, q]) => {
                let rest = self.refute(q, &format!("({given} u)"))?;
                self.obtain(p, "u", &rest)?
            }
            (Rule::ImpliesNeg1, &[p, _]) => {
                let vacuous = format!("{given} (fun u => Logic.False_ind _ (v u))");
                cases(&self.decision(p)?, ["u", "v"], [&self.refute(p, "u")?, &vacuous])
            }
            (Rule::ImpliesNeg2, &[_, q]) => {
                self.obtain(q, "v", &format!("{given} (fun _ => v)"))?
            }
            (rule, _) => return Err(unsupported(&format!("uses the rule `{}`", rule.name()))),
        })
    }

    /// The goal, from a proof of a formula that is a literal of the clause.
    pub(super) fn refute(&mut self, formula: Id, proof: &str) -> Result<String> {
        match *self.terms.arguments(formula) {
            [inner] if *self.terms.op(formula) == Op::Not => {
                let name = format!("w{}", inner.0);
                self.obtain(inner, &name, &absurd(&format!("{proof} {name}")))
            }
            _ => Ok(format!("{} {proof}", opposite(self.literal(formula)))),
        }
    }

    /// The goal, from `rest`, where `name` proves a formula whose negation is a literal.
    fn obtain(&mut self, formula: Id, name: &str, rest: &str) -> Result<String> {
        match *self.terms.arguments(formula) {
            [inner] if *self.terms.op(formula) == Op::Not => {
                let holds = format!("w{}", inner.0);
                Ok(cases(
                    &self.decision(inner)?,
                    [&holds, name],
                    [&self.refute(inner, &holds)?, rest],
                ))
            }
            _ => Ok(format!("(let {name} := {} in {rest})", opposite(!self.literal(formula)))),
        }
    }

    /// A proof that a formula holds or does not.
    fn decision(&mut self, formula: Id) -> Result<String> {
        let (op, operands) =
            (self.terms.op(formula).clone(), self.terms.arguments(formula).to_vec());
        let mut both = |lemma: &str| {
            Ok(format!(
                "(Ccic.{lemma} {} {})",
                self.decision(operands[0])?,
                self.decision(operands[1])?
            ))
        };
        match op {
            Op::And => both("and_dec"),
            Op::Or => both("or_dec"),
            Op::Implies => both("implies_dec"),
            Op::False => Ok("Ccic.false_dec".into()),
            Op::Not => {
                Ok(format!("(Ccic.implies_dec {} Ccic.false_dec)", self.decision(operands[0])?))
            }
            _ if self.proposition(formula).is_some() => Err(classical()),
            Op::Equal => {
                let [left, right] = self.sides(formula)?;
                if let Op::Nil(_) = self.terms.op(operands[1]) {
                    return Ok(format!("(Ccic.nil_dec {left})"));
                }
                let ty = self.type_of(&operands)?;
                Ok(format!("(Ccic.equal_dec {} {left} {right})", self.decider(&ty)?))
            }
            _ => self.sides(formula).map(|[left, right]| format!("(Ccic.le_dec {left} {right})")),
        }
    }

    fn decider(&mut self, ty: &Type) -> Result<String> {
        match ty {
            Type::Nat => Ok("Ccic.nat_dec".into()),
            Type::List(element) => Ok(format!("(Ccic.list_dec _ {})", self.decider(element)?)),
            Type::Object(it) if self.problem.objects[*it] => {
                self.decided.insert(*it);
                Ok(format!("d{it}"))
            }
            _ => Err(classical()),
        }
    }
}

fn classical() -> crate::export::Reason {
    unsupported("needs excluded middle")
}
