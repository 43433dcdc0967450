//! `lia`, `nia` and `ring`: one goal for the solver, made of the hypotheses, the denial of the
//! conclusion, and the formulas that define the functions in them.
//!
//! The proof is `(fun atoms facts => let _ :^r fact := fact in ... eq_refl) terms proofs`, which the
//! kernel accepts only on a checked certificate. With a variable for each atom it unfolds nothing.

mod atoms;
mod counterexample;
mod formula;
mod integers;
mod multiples;
mod products;
mod rules;

use crate::elab::{Context, Error, ErrorKind, Result, Typed, find_subterm, numeral, variable};
use crate::kernel::{self, Binder, Kind, Local, Sort, Strength, Term, builtins};
use crate::syntax::ast::ConstructorChoice;
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::logic::equality::Equation;
use atoms::Atom;
use counterexample::Quantity;
use formula::{Formula, Reading};
use multiples::Comparison;

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    /// An equation, without the hypotheses.
    Ring,
    Linear,
    /// Also multiplies the facts by the factors of the products, and then by each other.
    Products,
}

/// A problem of linear arithmetic over `nat`, as it is put together.
struct Lia<'p, 'a> {
    prover: &'p Prover<'a>,
    context: &'p Context,
    method: Method,
    atoms: Vec<Atom>,
    /// Each proof is about the terms of the atoms, and its statement about their variables.
    facts: Vec<Typed>,
    /// Proofs that have yet to be read.
    pending: Vec<Term>,
    /// The comparisons that may hold in some case.
    comparisons: Vec<Comparison>,
    /// The atoms for the two parts of each integer that may be negative.
    integers: Vec<[usize; 2]>,
    /// What a counterexample gives values to.
    quantities: Vec<Quantity>,
    /// The hypotheses that are not arithmetic throughout.
    ignored: Vec<Term>,
}

/// The goal for the solver.
struct Question {
    /// The variables of the atoms and of the facts, and what each stands for.
    parameters: Vec<Hypothesis>,
    arguments: Vec<Term>,
    /// The facts again, restricted.
    hypotheses: Vec<Hypothesis>,
    /// `None` if the facts are to contradict each other.
    equation: Option<[Term; 2]>,
}

impl Question {
    fn sides(&self) -> [Term; 2] {
        self.equation.clone().unwrap_or_else(|| [0u32, 1].map(numeral))
    }

    fn context(&self, outer: &Context) -> Context {
        outer.extend(&self.parameters).extend(&self.hypotheses)
    }
}

fn nat() -> Term {
    builtins().nat.clone().into()
}

impl Prover<'_> {
    pub fn lia(&mut self, goal: &Goal, method: Method) -> Result<Goals> {
        if self.elab.globals.known("LiaFacts.by_contradiction").is_none() {
            return Err(Error::new(
                "This tactic needs `Require Import Lia.` or `Require Import Arith.`",
            ));
        } else if !self.full.has_oracle() && method != Method::Ring {
            return Err(without_solver());
        }
        let goal = self.intros(goal)?;
        let prove = |prover: &mut Self| Lia::new(prover, &goal.context, method).prove(&goal.target);
        let (failure, is_mixed) = match self.with_checker(self.full, prove)? {
            Ok(proof) => return self.close(&goal, proof),
            Err(failure) => failure,
        };
        // What is not arithmetic throughout may have no decision, but its parts may.
        let choices = match () {
            _ if !is_mixed || method == Method::Ring => Vec::new(),
            _ if self.as_known("and", &goal.target).is_some() => vec![ConstructorChoice::Split],
            _ if self.as_known("or", &goal.target).is_some() => {
                vec![ConstructorChoice::Left, ConstructorChoice::Right]
            }
            _ => Vec::new(),
        };
        for choice in choices {
            if self.solves(&goal, |prover, goal| {
                let goals = prover.construct(goal, choice)?;
                prover.for_each(goals, |prover, goal| prover.lia(goal, method))
            })? {
                return Ok(Vec::new());
            }
        }
        Err(if self.full.has_oracle() { failure } else { without_solver() })
    }
}

fn without_solver() -> Error {
    Error::new("This tactic needs a solver, and `--solver none` turns it off.")
}

/// A proof; or why there is none, and whether the conclusion has a part that is not arithmetic.
type Outcome = std::result::Result<Term, (Error, bool)>;

impl<'p, 'a> Lia<'p, 'a> {
    fn new(prover: &'p Prover<'a>, context: &'p Context, method: Method) -> Self {
        Lia {
            prover,
            context,
            method,
            atoms: Vec::new(),
            facts: Vec::new(),
            pending: Vec::new(),
            comparisons: Vec::new(),
            integers: Vec::new(),
            quantities: Vec::new(),
            ignored: Vec::new(),
        }
    }

    fn prove(mut self, target: &Term) -> Result<Outcome> {
        let elab = &self.prover.elab;
        let Reading { formula, statement, equivalence } = self.read(target)?;
        if self.method != Method::Ring {
            self.assume_hypotheses()?;
        }
        let decision = self.decision(&formula)?;
        let denial = variable("denied", self.prover.known("not", &[&statement])?);
        let equation = match &formula {
            Formula::Equal(left, right) if self.method != Method::Products => {
                Some([self.linear(left)?, self.linear(right)?])
            }
            _ if self.method == Method::Ring => {
                return Ok(Err((Error::new("The goal is not an equation between numbers."), true)));
            }
            _ => None,
        };
        let equation = equation.filter(|sides| !sides.iter().any(has_large_numeral));
        if equation.is_none() && decision.is_some() {
            let denied = Formula::Implies(formula.into(), Formula::False.into());
            self.add_fact((&denial).into(), &denied)?;
        }
        self.read_pending()?;
        let plain = self.question(&equation, true)?;
        let Some(proof) = self.solve(&equation)? else {
            let failure = self.failure(plain, decision.is_none().then_some(target))?;
            return Ok(Err((failure, decision.is_none())));
        };
        let proof = match decision {
            _ if equation.is_some() => proof,
            Some(decision) => {
                let refutation = elab.lambda(&[denial], &proof);
                self.lemma("by_contradiction", &[&statement, &decision, &refutation])?
            }
            None => return self.prover.eliminate_empty(proof, target).map(Ok),
        };
        Ok(Ok(match equivalence {
            Some(iff) => self.lemma("backward", &[target, &statement, &iff, &proof])?,
            None => proof,
        }))
    }

    fn assume_hypotheses(&mut self) -> Result<()> {
        for local in self.context.locals() {
            let statement = self.prover.statement(&local);
            let reading = self.read(&statement)?;
            let is_mixed = reading.formula.has(&|it| matches!(it, Formula::Opaque(_)));
            if is_mixed && self.is_proposition(&statement)? {
                self.ignored.push((&local).into());
            }
            if !is_mixed || reading.formula.says_something() {
                self.assume((&local).into(), &statement, reading)?;
            }
        }
        Ok(())
    }

    fn is_proposition(&self, ty: &Term) -> Result<bool> {
        Ok(matches!(self.prover.elab.sort_of(ty)?, Sort::Prop))
    }

    fn read_pending(&mut self) -> Result<()> {
        while let Some(proof) = self.pending.pop() {
            let statement = self.prover.elab.type_of(&proof)?;
            let reading = self.read(&statement)?;
            self.assume(proof, &statement, reading)?;
        }
        Ok(())
    }

    fn assume(&mut self, proof: Term, statement: &Term, reading: Reading) -> Result<()> {
        let proof = match &reading.equivalence {
            Some(iff) => self.lemma("forward", &[statement, &reading.statement, iff, &proof])?,
            None => proof,
        };
        self.add_fact(proof, &reading.formula)
    }

    fn add_fact(&mut self, proof: Term, formula: &Formula) -> Result<()> {
        let ty = self.abstracted(formula, true)?;
        self.facts.push(Typed { term: proof, ty });
        Ok(())
    }

    /// Asks with more and more facts, as long as there are more.
    fn solve(&mut self, equation: &Option<[Term; 2]>) -> Result<Option<Term>> {
        if let Some(proof) = self.ask_both_ways(equation)? {
            return Ok(Some(proof));
        } else if self.method != Method::Products {
            return Ok(None);
        }
        let comparisons = self.comparisons.clone();
        for multiply in [Self::multiply_by_factors, Self::multiply_in_pairs] {
            let before = self.facts.len();
            multiply(self, &comparisons)?;
            self.read_pending()?;
            if self.facts.len() > before
                && let Some(proof) = self.ask_both_ways(equation)?
            {
                return Ok(Some(proof));
            }
        }
        Ok(None)
    }

    /// First with the atoms as unknowns, and then with what conversion knows of them.
    fn ask_both_ways(&self, equation: &Option<[Term; 2]>) -> Result<Option<Term>> {
        let bare = self.question(equation, false)?;
        if let Some(proof) = self.ask(&bare)? {
            return Ok(Some(proof));
        }
        let linked = self.question(equation, true)?;
        if linked.hypotheses.len() > bare.hypotheses.len() { self.ask(&linked) } else { Ok(None) }
    }

    fn question(&self, equation: &Option<[Term; 2]>, is_linked: bool) -> Result<Question> {
        let abstracted = self.atoms.iter().filter(|atom| atom.is_abstracted());
        let (mut parameters, mut arguments): (Vec<_>, Vec<_>) =
            abstracted.map(|atom| (atom.variable.clone(), atom.term.clone())).unzip();
        let links = if is_linked { self.links() } else { Vec::new() };
        let mut hypotheses = Vec::new();
        for Typed { term, ty } in self.facts.iter().chain(&links) {
            let fact = variable("fact", ty.clone());
            let binder = Binder { name: "_".into(), restricted: true, ty: ty.clone() };
            hypotheses.push(Local::new(binder, Some((&fact).into())));
            parameters.push(fact);
            arguments.push(term.clone());
        }
        Ok(Question { parameters, arguments, hypotheses, equation: equation.clone() })
    }

    /// A proof of the question's equation, or of `False` if it has none.
    fn ask(&self, question: &Question) -> Result<Option<Term>> {
        let (elab, [left, right]) = (&self.prover.elab, question.sides());
        let context = question.context(self.context);
        let holds = elab.convertible(&context, &left, &right, Strength::Hypotheses);
        if !holds.map_err(without_hypotheses)? {
            return Ok(None);
        }
        let conclusion = match question.equation {
            Some(_) => {
                let ty = Equation::statement(&nat(), &left, &right);
                let binder = Binder { name: "cast".into(), restricted: false, ty };
                let proof = Equation::reflexive(&nat(), &left).proof;
                Term::new(Kind::Let(binder, proof, Term::new(Kind::Var(0))))
            }
            None => self.prover.zero_is_not_one()?,
        };
        let locals = [&question.parameters[..], &question.hypotheses].concat();
        Ok(Some(elab.lambda(&locals, &conclusion).app(question.arguments.iter().cloned())))
    }
}

/// The kernel first tries to compute the sides of an equation, which takes `k` steps for `k * x`.
fn has_large_numeral(term: &Term) -> bool {
    let is_large = |part: &Term| matches!(part.kind(), Kind::Nat(value) if value.bits() > 8);
    find_subterm(term, &mut |part| is_large(part).then_some(true))
}

/// The facts of a question are not the user's, so a message does not list them.
fn without_hypotheses(mut error: Error) -> Error {
    if let ErrorKind::Kernel(kernel::Error::Undecided { hypotheses, .. }) = &mut *error.kind {
        hypotheses.clear();
    }
    error
}
