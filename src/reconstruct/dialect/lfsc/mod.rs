//! cvc5's LFSC: one proof term, inside the binders of shared terms and of the assertions.

mod conclusions;
mod terms;

use super::{Label, Translator};
use crate::alethe::Rule;
use crate::reconstruct::builder::StepId;
use crate::reconstruct::reader::Reader;
use crate::reconstruct::sexp::{Document, List, Sexp};
use crate::reconstruct::{Error, Translation};
use crate::theory::{Id, SmtSort};
use conclusions::Arguments;
use rustc_hash::FxHashMap;
use terms::{Curried, Term};

/// What a proof term proves.
#[derive(Clone)]
struct Fact {
    claim: Term,
    support: Support,
}

#[derive(Clone)]
enum Support {
    Step(StepId),
    /// The claim is an assertion, which is looked up if it is ever used.
    Asserted,
    /// The claim follows by congruence from these equations. Its sides may still lack arguments.
    Congruence(Vec<StepId>),
}

struct Follower<'a, 'r> {
    translator: Translator,
    reader: &'r mut Reader<'a>,
    curried: Curried<'a>,
    facts: FxHashMap<&'a str, Fact>,
    /// The names that `scope` and `plet` have bound, each with what it meant before.
    shadowed: Vec<(&'a str, Option<Fact>)>,
    /// The hypotheses of the enclosing scopes.
    hypotheses: Vec<StepId>,
}

pub fn translate<'a>(
    translator: Translator,
    reader: &mut Reader<'a>,
    document: &'a Document,
) -> Result<Translation, Error> {
    let mut follower = Follower {
        translator,
        reader,
        curried: Curried::default(),
        facts: FxHashMap::default(),
        shadowed: Vec::new(),
        hypotheses: Vec::new(),
    };
    // Later versions wrap the commands in parentheses.
    let commands =
        document.roots().flat_map(|it| [it].into_iter().chain(it.list().into_iter().flatten()));
    let check = commands.filter_map(Sexp::application).find(|it| it.0 == "check");
    let text = check
        .and_then(|mut it| it.1.next())
        .ok_or_else(|| Error::Malformed("there is no proof".into()))?;
    let body = follower.preamble(text)?;
    let fact = follower.proof(body)?;
    let label = Label { step: "last", rule: "check" };
    let (stated, step) = (follower.formula(label, fact.claim)?, follower.step(label, &fact)?);
    follower.translator.finish(label, &[stated], step)
}

/// The name and the body of `(\ name body)`.
fn lambda(text: Sexp<'_>) -> Result<(&str, Sexp<'_>), Error> {
    let parts = text.list().and_then(List::exactly).filter(|[binder, _, _]| binder.text() == "\\");
    parts
        .and_then(|[_, name, body]| Some((name.atom()?, body)))
        .ok_or_else(|| text.malformed("a binder"))
}

/// The argument before the binder of `(rule .. argument (\ name body))`, and that name and body.
fn binding<'a>(rule: &str, text: Sexp<'a>) -> Result<Option<(Sexp<'a>, &'a str, Sexp<'a>)>, Error> {
    let Some((_, items)) = text.application().filter(|it| it.0 == rule) else {
        return Ok(None);
    };
    match items.collect::<Vec<Sexp>>()[..] {
        [.., argument, binder] => lambda(binder).map(|(name, body)| Some((argument, name, body))),
        _ => Err(text.malformed("an argument and a binder")),
    }
}

impl<'a> Follower<'a, '_> {
    /// Takes in the shared terms and the assertions, and returns the proof that they enclose.
    fn preamble(&mut self, mut text: Sexp<'a>) -> Result<Sexp<'a>, Error> {
        loop {
            let malformed = move || text.malformed("a binder, or a proof of `false`");
            let (head, items) = text.application().ok_or_else(malformed)?;
            if head == ":" {
                return items.last().ok_or_else(malformed);
            }
            let [name, value, body] = items.exactly().ok_or_else(malformed)?;
            match (head, value.application()) {
                ("@", _) => {
                    let term = self.curried.read(self.reader, value)?;
                    self.curried.bound.insert(name.text(), term);
                }
                ("#" | "%", Some(("holds", mut formula))) => {
                    let claim =
                        self.curried.read(self.reader, formula.next().ok_or_else(malformed)?)?;
                    self.facts.insert(name.text(), Fact { claim, support: Support::Asserted });
                }
                _ => return Err(malformed()),
            }
            text = body;
        }
    }

    fn bind(&mut self, name: &'a str, fact: Fact) {
        self.shadowed.push((name, self.facts.insert(name, fact)));
    }

    fn proof(&mut self, mut text: Sexp<'a>) -> Result<Fact, Error> {
        self.reader.enter()?;
        let mark = self.shadowed.len();
        while let Some((proof, name, body)) = binding("plet", text)? {
            let fact = self.proof(proof)?;
            self.bind(name, fact);
            text = body;
        }
        let fact = match text.application() {
            None => {
                self.facts.get(text.text()).cloned().ok_or_else(|| text.malformed("a proof"))?
            }
            Some(("scope", _)) => self.scope(text)?,
            Some((rule, items)) => self.inference(Label { step: text.text(), rule }, items)?,
        };
        for (name, before) in self.shadowed.drain(mark..).rev() {
            match before {
                Some(fact) => self.facts.insert(name, fact),
                None => self.facts.remove(name),
            };
        }
        self.reader.leave();
        Ok(fact)
    }

    /// Directly nested scopes make one subproof.
    fn scope(&mut self, mut text: Sexp<'a>) -> Result<Fact, Error> {
        let label = Label { step: text.text(), rule: "scope" };
        let (anchor, outer) = (self.translator.builder.open(), self.hypotheses.len());
        let mut assumed = Vec::new();
        while let Some((formula, name, body)) = binding("scope", text)? {
            let claim = self.curried.read(self.reader, formula)?;
            let formula = self.formula(label, claim)?;
            let step = self.translator.builder.suppose(formula);
            self.hypotheses.push(step);
            self.bind(name, Fact { claim, support: Support::Step(step) });
            assumed.push(claim);
            text = body;
        }
        let result = self.proof(text)?;
        let step = self.step(label, &result)?;
        let closed = self.translator.builder.close(anchor, &self.hypotheses.split_off(outer), step);
        let claim = assumed.into_iter().rfold(result.claim, |rest, assumption| {
            let negation = self.curried.not(assumption);
            self.curried.make("or", &[negation, rest])
        });
        self.conclude(label, None, claim, vec![closed])
    }

    fn inference(&mut self, label: Label, items: List<'a>) -> Result<Fact, Error> {
        let (mut arguments, mut premises) = (Arguments::default(), Vec::new());
        for (place, item) in items.filter(|it| it.text() != "_").enumerate() {
            match item.text() {
                flag @ ("tt" | "ff") => arguments.polarity = flag == "tt",
                text if text.starts_with(|it: char| it.is_ascii_digit()) => {
                    arguments.index = text.parse().unwrap_or(usize::MAX);
                }
                _ if is_term(label.rule, place) => {
                    arguments.terms.push(self.curried.read(self.reader, item)?)
                }
                _ => premises.push(self.proof(item)?),
            }
        }
        if let ("trust", &[claim]) = (label.rule, &arguments.terms[..]) {
            return self.trusted(label, claim);
        }
        arguments.premises = premises.iter().map(|it| it.claim).collect();
        let claim = conclusions::conclusion(&mut self.curried, label.rule, &arguments);
        let claim = claim
            .ok_or_else(|| label.unread("the rule is unknown, or its premises do not fit it"))?;
        let rule = match (label.rule, &premises[..]) {
            ("refl" | "skolem_intro", _) => {
                return Ok(Fact { claim, support: Support::Congruence(Vec::new()) });
            }
            ("cong", [function, argument]) => {
                return self.congruence(label, claim, function, argument);
            }
            ("eq_resolve", [fact, equivalence]) => {
                let (fact, equivalence) = (self.step(label, fact)?, self.step(label, equivalence)?);
                let formula = self.formula(label, claim)?;
                let step = self.translator.transport(label, fact, equivalence, formula)?;
                return Ok(Fact { claim, support: Support::Step(step) });
            }
            ("symm", _) => Some(Rule::Symm),
            ("neg_symm", _) => Some(Rule::NotSymm),
            ("trans", _) => Some(Rule::Trans),
            ("and_elim", _) => Some(Rule::And),
            _ => None,
        };
        let premises = premises.iter().map(|it| self.step(label, it)).collect::<Result<_, _>>()?;
        self.conclude(label, rule, claim, premises)
    }

    /// Gathers the equations of a curried congruence, for one step when it is complete.
    fn congruence(
        &mut self,
        label: Label,
        claim: Term,
        function: &Fact,
        argument: &Fact,
    ) -> Result<Fact, Error> {
        let Support::Congruence(mut equations) = function.support.clone() else {
            return Err(label.unread("it equates two functions"));
        };
        let head =
            self.curried.sides("=", function.claim).and_then(|(left, _)| self.curried.unary(left));
        match &argument.support {
            Support::Congruence(rest)
                if rest.is_empty() || head.is_some_and(|it| Curried::takes_a_list(it.0)) =>
            {
                equations.extend(rest);
            }
            _ => equations.push(self.step(label, argument)?),
        }
        equations.dedup();
        Ok(Fact { claim, support: Support::Congruence(equations) })
    }

    /// LFSC prints a step that it has no rule for without its premises. Nearly all have none. The
    /// others rest on the hypotheses in scope, or solve the problem's equations for a variable.
    fn trusted(&mut self, label: Label, claim: Term) -> Result<Fact, Error> {
        let formula = self.formula(label, claim)?;
        let mut step = self.translator.hole(label, &[formula], &[]);
        if matches!(step, Err(Error::Rejected { .. })) {
            let mut premises = self.hypotheses.clone();
            if self.curried.sides("=", claim).is_some() {
                premises.extend(self.translator.asserted_equations()?);
            }
            step = self.translator.prove(&[formula], &premises)?.map_or(step, Ok);
        }
        Ok(Fact { claim, support: Support::Step(step?) })
    }

    fn conclude(
        &mut self,
        label: Label,
        rule: Option<Rule>,
        claim: Term,
        premises: Vec<StepId>,
    ) -> Result<Fact, Error> {
        let formula = self.formula(label, claim)?;
        let step = self.translator.unit(label, rule, formula, premises)?;
        Ok(Fact { claim, support: Support::Step(step) })
    }

    fn step(&mut self, label: Label, fact: &Fact) -> Result<StepId, Error> {
        let formula = self.formula(label, fact.claim)?;
        match &fact.support {
            Support::Step(step) => Ok(*step),
            Support::Asserted => self.translator.asserted(label, formula),
            Support::Congruence(equations) => {
                self.translator.unit(label, Some(Rule::Cong), formula, equations.clone())
            }
        }
    }

    fn formula(&mut self, label: Label, claim: Term) -> Result<Id, Error> {
        let terms = self.translator.terms();
        let lowered = self.curried.lower(self.reader, terms, claim)?.map(|it| it.term);
        let formula = lowered.filter(|&it| terms.sort(it) == Some(SmtSort::BOOL));
        formula.ok_or_else(|| label.unread("a formula is ill-sorted, or is outside the theory"))
    }
}

/// Whether a rule's argument, counted without those that are `_`, is a term and not a proof.
fn is_term(rule: &str, place: usize) -> bool {
    match rule {
        "trust" | "refl" | "skolem_intro" | "split" | "arith_mult_pos" | "arith_mult_neg" => true,
        "reordering" | "process_scope" | "int_tight_ub" | "int_tight_lb" => place == 0,
        "resolution" => place == 3,
        _ => rule.starts_with("cnf_"),
    }
}
