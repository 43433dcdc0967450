//! cvc5's own format, with the conclusions printed. It is the only one that safe mode allows.

use super::{Label, Translator};
use crate::alethe::Rule;
use crate::reconstruct::builder::StepId;
use crate::reconstruct::reader::Reader;
use crate::reconstruct::sexp::{Document, List, Sexp};
use crate::reconstruct::{Error, Translation};
use crate::theory::{Id, Op};
use rustc_hash::FxHashMap;

/// What a command states, and the step that stands for it.
type Fact = (Id, StepId);

struct Follower<'a> {
    translator: Translator,
    facts: FxHashMap<&'a str, Fact>,
    /// The anchor and the assumption of each open scope.
    scopes: Vec<(StepId, Fact)>,
}

pub fn translate<'a>(
    translator: Translator,
    reader: &mut Reader<'a>,
    document: &'a Document,
) -> Result<Translation, Error> {
    let mut follower = Follower { translator, facts: FxHashMap::default(), scopes: Vec::new() };
    let mut last = None;
    for text in super::commands::commands(document) {
        let malformed = || text.malformed("a command of CPC");
        let (keyword, mut parts) = text.application().ok_or_else(malformed)?;
        let step = parts.next().and_then(Sexp::atom).ok_or_else(malformed)?;
        if keyword == "define" {
            // Not all that is defined is a term, and a name that is lost is reported at its use.
            let body = parts.last().ok_or_else(malformed)?;
            if let Ok(value) = reader.term(follower.translator.terms(), body) {
                reader.scope.define(step, Vec::new(), value);
            }
        } else if keyword.starts_with("assume") || keyword.starts_with("step") {
            let rule = attribute(parts, ":rule").map_or(keyword, Sexp::text);
            let fact = follower.follow(reader, keyword, Label { step, rule }, parts)?;
            follower.facts.insert(step, fact);
            last = Some((Label { step, rule }, fact));
        }
    }
    match last.filter(|_| follower.scopes.is_empty()) {
        Some((label, (stated, step))) => follower.translator.finish(label, &[stated], step),
        None => Err(Error::Malformed("the proof has no last step".into())),
    }
}

fn attribute<'a>(parts: List<'a>, keyword: &str) -> Option<Sexp<'a>> {
    parts.skip_while(|it| it.text() != keyword).nth(1)
}

impl<'a> Follower<'a> {
    fn follow(
        &mut self,
        reader: &mut Reader<'a>,
        keyword: &str,
        label: Label,
        parts: List<'a>,
    ) -> Result<Fact, Error> {
        let names = attribute(parts, ":premises").and_then(Sexp::list).into_iter().flatten();
        let premises: Option<Vec<Fact>> =
            names.map(|it| self.facts.get(it.atom()?).copied()).collect();
        let premises =
            premises.ok_or_else(|| label.rejected("a premise is not an earlier step"))?;
        if keyword == "step-pop" {
            return self.close(label, &premises);
        }
        let text = { parts }.next().filter(|it| !it.text().starts_with(':')).ok_or_else(|| {
            Error::Unsupported(
                "a step has no conclusion; run cvc5 with --proof-print-conclusion".into(),
            )
        })?;
        let translator = &mut self.translator;
        let formula = reader.formula(translator.terms(), text)?;
        let premises: Vec<StepId> = premises.into_iter().map(|it| it.1).collect();
        let step = match (label.rule, &premises[..]) {
            ("assume", _) => translator.asserted(label, formula)?,
            ("assume-push", _) => {
                let (anchor, step) =
                    (translator.builder.open(), translator.builder.suppose(formula));
                self.scopes.push((anchor, (formula, step)));
                step
            }
            ("eq_resolve", &[fact, equivalence]) => {
                translator.transport(label, fact, equivalence, formula)?
            }
            ("cong" | "nary_cong", _) => {
                translator.unit(label, Some(Rule::Cong), formula, premises)?
            }
            ("trans", _) => translator.unit(label, Some(Rule::Trans), formula, premises)?,
            ("symm", _) => translator.unit(label, Some(Rule::Symm), formula, premises)?,
            ("and_elim", _) => translator.unit(label, Some(Rule::And), formula, premises)?,
            _ => translator.unit(label, None, formula, premises)?,
        };
        Ok((formula, step))
    }

    /// Concludes that the innermost assumption implies the premise.
    fn close(&mut self, label: Label, premises: &[Fact]) -> Result<Fact, Error> {
        let (Some((anchor, (assumed, assumption))), &[(result, step)]) =
            (self.scopes.pop(), premises)
        else {
            return Err(label.rejected("there is no scope to close"));
        };
        let closed = self.translator.builder.close(anchor, &[assumption], step);
        let implication = self.translator.builder.make(Op::Implies, &[assumed, result]);
        Ok((implication, self.translator.hole(label, &[implication], &[closed])?))
    }
}
