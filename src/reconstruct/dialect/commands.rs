//! The syntax of Alethe, and the strict reading of it that certificates get.

use super::Label;
use crate::alethe::{Proof, Rule, Step};
use crate::reconstruct::Error;
use crate::reconstruct::operators::common_denominator;
use crate::reconstruct::reader::Reader;
use crate::reconstruct::sexp::{Document, List, Sexp};
use crate::theory::{Id, Terms};
use rustc_hash::FxHashMap;

/// An `assume`, an `anchor` or a `step`. The first two have those words for their rule.
pub struct Command<'a> {
    pub label: Label<'a>,
    /// The rule, if the checker has it.
    pub rule: Option<Rule>,
    pub clause: Vec<Id>,
    premises: Option<List<'a>>,
    discharged: Option<List<'a>>,
    arguments: Option<List<'a>>,
}

/// The commands of a proof, which may follow `unsat` and may be wrapped in parentheses.
pub fn commands<'a>(document: &'a Document) -> List<'a> {
    let mut roots = document.roots();
    if { roots }.next().is_some_and(|first| first.text() == "unsat") {
        roots.next();
    }
    match roots.exactly() {
        Some([only]) if only.application().is_none() => only.list().unwrap_or(roots),
        _ => roots,
    }
}

impl<'a> Command<'a> {
    /// Reads a command. A definition only binds its name.
    pub fn read(
        reader: &mut Reader<'a>,
        terms: &mut Terms,
        text: Sexp<'a>,
    ) -> Result<Option<Self>, Error> {
        let malformed = || text.malformed("a command of Alethe");
        let (keyword, mut parts) = text.application().ok_or_else(malformed)?;
        if keyword == "define-fun" {
            return reader.define(terms, parts.exactly().ok_or_else(malformed)?).map(|()| None);
        }
        let (step, second) =
            parts.next().and_then(Sexp::atom).zip(parts.next()).ok_or_else(malformed)?;
        let mut command = Command {
            label: Label { step, rule: keyword },
            rule: None,
            clause: Vec::new(),
            premises: None,
            discharged: None,
            arguments: None,
        };
        match (keyword, step) {
            ("assume", _) => {
                (command.rule, command.clause) =
                    (Some(Rule::Assume), vec![reader.formula(terms, second)?])
            }
            ("anchor", ":step") if parts.next().is_none() => {
                (command.rule, command.label.step) =
                    (Some(Rule::Anchor), second.atom().ok_or_else(malformed)?);
            }
            ("anchor", ":step") => {
                return Err(Error::Unsupported(format!("ccic cannot read {}", text.quoted())));
            }
            ("step", _) => {
                command.clause = reader.with_lets(terms, second, clause)?;
                command.read_attributes(parts).ok_or_else(malformed)?;
            }
            _ => return Err(malformed()),
        }
        Ok(Some(command))
    }

    fn read_attributes(&mut self, mut parts: List<'a>) -> Option<()> {
        parts.next().filter(|keyword| keyword.text() == ":rule")?;
        self.label.rule = parts.next()?.atom()?;
        self.rule = match self.label.rule {
            "assume" | "anchor" => None,
            "th_resolution" => Some(Rule::Resolution),
            name => Rule::ALL.iter().find(|it| it.1 == name).map(|it| it.0),
        };
        while let Some(keyword) = parts.next() {
            let value = Some(parts.next()?.list()?);
            match keyword.text() {
                ":premises" => self.premises = value,
                ":discharge" => self.discharged = value,
                ":args" => self.arguments = value,
                _ => return None,
            }
        }
        Some(())
    }

    /// The premises, or for `subproof` the assumptions discharged.
    pub fn premises(&self, steps: &FxHashMap<&str, usize>) -> Result<Vec<usize>, Error> {
        let names = if self.rule == Some(Rule::Subproof) { self.discharged } else { self.premises };
        let places = names.into_iter().flatten().map(|name| steps.get(name.atom()?).copied());
        let places: Option<_> = places.collect();
        places.ok_or_else(|| self.label.rejected("a premise is not an earlier step in scope"))
    }

    /// The arguments. Coefficients are scaled to integers.
    pub fn arguments(&self, reader: &mut Reader<'a>, terms: &mut Terms) -> Result<Vec<Id>, Error> {
        let values = self.arguments.into_iter().flatten().map(|it| reader.term(terms, it));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        let scaled = common_denominator(terms, &values);
        Ok(scaled.ok_or_else(|| self.label.rejected("the coefficients are too large"))?.0)
    }

    /// Reads the arguments only for the names that they define.
    pub fn skim_arguments(&self, reader: &mut Reader<'a>, terms: &mut Terms) {
        for argument in self.arguments.into_iter().flatten() {
            if argument.text().contains(":named") {
                // An argument need not be a term, and a name that is lost is reported at its use.
                let _ = reader.term(terms, argument);
            }
        }
    }
}

fn clause<'a>(
    reader: &mut Reader<'a>,
    terms: &mut Terms,
    text: Sexp<'a>,
) -> Result<Vec<Id>, Error> {
    match text.application() {
        Some(("cl", literals)) => literals.map(|literal| reader.formula(terms, literal)).collect(),
        _ => Err(text.malformed("a clause")),
    }
}

/// Reads a proof with no holes as it stands, with the name of each step.
pub fn read_strictly<'a>(
    document: &'a Document,
    reader: &mut Reader<'a>,
    terms: Terms,
) -> Result<(Proof, Vec<&'a str>), Error> {
    let mut proof = Proof { terms, steps: Vec::new() };
    let (mut names, mut anchors) = (Vec::new(), Vec::new());
    let mut places = FxHashMap::default();
    for text in commands(document) {
        let Some(command) = Command::read(reader, &mut proof.terms, text)? else {
            continue;
        };
        let label = command.label;
        let rule = command
            .rule
            .ok_or_else(|| label.rejected("this is a hole: the checker has no such rule"))?;
        let premises = command.premises(&places)?;
        let arguments = command.arguments(reader, &mut proof.terms)?;
        if rule == Rule::Anchor {
            anchors.push(label.step);
        } else if rule == Rule::Subproof && anchors.pop() != Some(label.step) {
            return Err(label.rejected("the open subproof has another name"));
        } else if places.insert(label.step, names.len()).is_some() {
            return Err(label.rejected("an earlier step has the same name"));
        }
        names.push(label.step);
        proof.steps.push(Step { rule, clause: command.clause, premises, arguments });
    }
    Ok((proof, names))
}
