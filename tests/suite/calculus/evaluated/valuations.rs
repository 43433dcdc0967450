//! Looks for closed values that satisfy the hypotheses of a claim and tell its sides apart.

use super::evaluation::Environment;
use super::scope::Generator;
use super::terms::{Claim, Form, Term, mentions};
use super::types::{Index, Name, Type};
use num_bigint::BigUint;

const ATTEMPTS: usize = 48;
/// Above the names in any claim.
const FIRST_NAME: Name = Name(10_000);

pub enum Truth {
    /// No valuation was found that satisfies the hypotheses.
    Untested,
    Unrefuted,
    Refuted(Box<Counterexample>),
}

pub struct Counterexample {
    /// A term for each variable. Its type may depend on the earlier ones.
    pub values: Vec<Term>,
    /// A function from the type of the conclusion to numbers.
    pub observer: Term,
    pub observed: [BigUint; 2],
}

pub fn truth(claim: &Claim) -> Truth {
    let mut generator = Generator::beyond(0, FIRST_NAME);
    let variables = &claim.variables;
    let occurrences = claim.hypotheses.iter().map(|[left, right]| {
        let text = format!("{left} {right} {}", left.ty);
        Vec::from_iter((0..variables.len()).filter(|&it| mentions(&text, variables[it].0)))
    });
    let occurrences: Vec<_> = occurrences.collect();
    let (mut values, mut truth) = (Vec::new(), Truth::Untested);
    for _ in 0..ATTEMPTS {
        if values.is_empty() {
            values.extend(variables.iter().map(|(_, ty)| generator.sample(ty)));
        }
        let named = variables.iter().zip(&values);
        let environment = named.fold(Environment::default(), |environment, ((name, _), value)| {
            environment.with(*name, environment.evaluate(value))
        });
        let failed = claim.hypotheses.iter().position(|[l, r]| {
            !environment.equates(&l.ty, &environment.evaluate(l), &environment.evaluate(r))
        });
        if let Some(failed) = failed {
            // Change one variable of that hypothesis, perhaps to an earlier one of its type.
            let Some(&place) = generator.pick(&occurrences[failed]) else { break };
            let ty = &variables[place].1;
            values[place] = match generator.pick(variables[..place].iter().filter(|it| it.1 == *ty))
            {
                Some((earlier, _)) if generator.chance(50) => Form::Variable(*earlier).of([], ty),
                _ => generator.sample(ty),
            };
            continue;
        }
        let observer = generator.lambda(&claim.conclusion[0].ty, |this, it| this.observe(it, 3));
        let observe = |side| environment.evaluate(&observer).apply(environment.evaluate(side));
        let observed = claim.conclusion.each_ref().map(|side| observe(side).number());
        if observed[0] != observed[1] {
            return Truth::Refuted(Counterexample { values, observer, observed }.into());
        }
        (values, truth) = (Vec::new(), Truth::Unrefuted);
    }
    truth
}

impl Generator {
    fn sample(&mut self, ty: &Type) -> Term {
        self.build(ty, None)
    }

    /// A member of a type that depends on `input`, a number, and on any arguments it takes.
    fn build(&mut self, ty: &Type, input: Option<Term>) -> Term {
        let more = |this: &mut Self, number: Term| match input.clone() {
            input if this.chance(15) => input,
            Some(input) => Some(input.plus(number)),
            None => Some(number),
        };
        match ty {
            Type::Nat => {
                let constant = Term::numeral(self.below(7) / 2);
                input.map_or(constant.clone(), |it| it.plus(constant))
            }
            Type::Bool if input.is_some() => Form::Even.of([self.build(&Type::Nat, input)], ty),
            Type::Bool => Form::Boolean(self.chance(50)).of([], ty),
            Type::True => Form::Trivial.of([], ty),
            Type::List(element) => (0..self.below(4).div_ceil(2))
                .fold(Form::Nil.of([], ty), |tail, _| {
                    self.build(element, input.clone()).cons(tail)
                }),
            Type::Pair(a, b) => self.build(a, input.clone()).pair(self.build(b, input)),
            Type::Arrow(domain, result) => self.lambda(domain, |this, argument| {
                let observed = this.observe(argument, 2);
                let input = more(this, observed);
                this.build(result, input)
            }),
            Type::Guarded(a, b, body) => self.assuming(*a, *b, |this| this.build(body, input)),
            Type::Forall(family) => self.for_all(family, |this, i| {
                let input = more(this, Term::index(i));
                this.build(&family.at(i), input)
            }),
            Type::Choice(index, ..) => {
                self.split(*index, ty, |this, ty| this.build(ty, input.clone()))
            }
        }
    }

    /// A number that says much about a term, with at most so many nested cases on indices.
    fn observe(&mut self, term: Term, splits: usize) -> Term {
        let mix = |a: Term, b: Term| a.plus(Term::numeral(3).times(b));
        match term.ty.clone() {
            ty if ty.is_proposition() => Term::numeral(0),
            Type::Nat => term,
            Type::Bool => Form::Match.of([term, Term::numeral(0), Term::numeral(1)], &Type::Nat),
            Type::List(element) => {
                let step = self.lambda(&element, |this, head| {
                    this.lambda(&Type::Nat, |this, rest| mix(this.observe(head, splits), rest))
                });
                Form::Fold.of([term, Term::numeral(1), step], &Type::Nat)
            }
            Type::Pair(..) => {
                let [first, second] = term.components().map(|it| self.observe(it, splits));
                mix(first, second)
            }
            Type::Arrow(domain, _) => {
                let argument = self.sample(&domain);
                self.observe(term.apply(argument), splits)
            }
            Type::Forall(_) => {
                let index = Index::numeral(self.below(5) / 2);
                self.observe(term.instance(index), splits)
            }
            _ if let Some(applied) = self.try_discharge(&term) => self.observe(applied, splits),
            Type::Guarded(a, b, _) if a.is_apart_from(b) => Term::numeral(0),
            _ if splits == 0 => Term::numeral(0),
            _ => {
                let cases =
                    self.convoy(&term, &Type::Nat, |this, it, _| this.observe(it, splits - 1));
                cases.expect("a stuck type has a variable")
            }
        }
    }
}
