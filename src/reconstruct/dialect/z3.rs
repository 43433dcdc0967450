//! Z3's proofs: terms `(rule premise.. conclusion)`, shared with `let`.
//!
//! A `hypothesis` is discharged by a later `lemma`, and one step may serve several lemmas. So the
//! steps that rest on a hypothesis are put aside, and each lemma replays them in a subproof.

use super::{Label, Translator};
use crate::alethe::Rule;
use crate::reconstruct::builder::StepId;
use crate::reconstruct::reader::{Reader, parts_of_let};
use crate::reconstruct::sexp::{Document, Sexp};
use crate::reconstruct::{Error, Translation};
use crate::theory::{Id, Op};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

struct Node<'a> {
    label: Label<'a>,
    premises: Vec<usize>,
    conclusion: Id,
    /// The translation, unless the step rests on a hypothesis.
    step: Option<StepId>,
}

struct Follower<'a, 'r> {
    translator: Translator,
    reader: &'r mut Reader<'a>,
    nodes: Vec<Node<'a>>,
    named: FxHashMap<&'a str, usize>,
    /// The asserted equations, once a `rewrite` has needed them.
    equations: Option<Vec<StepId>>,
}

pub fn translate<'a>(
    translator: Translator,
    reader: &mut Reader<'a>,
    document: &'a Document,
) -> Result<Translation, Error> {
    let mut follower = Follower {
        translator,
        reader,
        nodes: Vec::new(),
        named: FxHashMap::default(),
        equations: None,
    };
    let text = body(document).ok_or_else(|| Error::Malformed("there is no proof".into()))?;
    let root = follower.read("last", text)?;
    let Node { label, conclusion, step, .. } = follower.nodes[root];
    // Z3 5.5 may leave a hypothesis open that is valid, such as `(not (= n (+ 1 n)))`.
    let step = step.map_or_else(|| follower.lemma(label, root, conclusion), Ok)?;
    follower.translator.finish(label, &[conclusion], step)
}

/// The executable wraps the proof in `(.. (proof ..))`, and the library does not.
fn body<'a>(document: &'a Document) -> Option<Sexp<'a>> {
    let outer = document.roots().find(|it| it.list().is_some())?;
    let wrapped = outer.list()?.chain([outer]).find_map(|item| match item.application()? {
        ("proof", mut inside) => inside.next(),
        _ => None,
    });
    wrapped.or(Some(outer))
}

impl<'a> Follower<'a, '_> {
    fn read(&mut self, name: &'a str, mut text: Sexp<'a>) -> Result<usize, Error> {
        self.reader.enter()?;
        // Z3 gives no name twice, so a binding may outlive its `let`.
        while let Some(("let", _)) = text.application() {
            let (bindings, body) = parts_of_let(text)?;
            for (name, value) in bindings {
                self.bind(name, value)?;
            }
            text = body;
        }
        let node = match text.atom() {
            Some(name) => self.named.get(name).copied().ok_or_else(|| text.malformed("a proof"))?,
            None => self.inference(name, text)?,
        };
        self.reader.leave();
        Ok(node)
    }

    fn bind(&mut self, name: &'a str, value: Sexp<'a>) -> Result<(), Error> {
        if name.starts_with('@') || (name.starts_with("a!") && self.is_proof(value)) {
            let node = self.read(name, value)?;
            self.named.insert(name, node);
        } else {
            let term = self.reader.term(self.translator.terms(), value)?;
            self.named.remove(name);
            self.reader.scope.set_local(name, Some(term));
        }
        Ok(())
    }

    /// The library names terms and proofs alike. A proof starts from a rule with no premises.
    fn is_proof(&self, mut text: Sexp) -> bool {
        while let Some(mut items) = text.list() {
            let rule = items.next().and_then(rule_name).unwrap_or_default();
            const LEAVES: [&str; 8] = [
                "asserted",
                "hypothesis",
                "rewrite",
                "th-lemma",
                "def-axiom",
                "refl",
                "commutativity",
                "true-axiom",
            ];
            match items.next() {
                _ if LEAVES.contains(&rule) => return true,
                Some(first) => text = first,
                None => return false,
            }
        }
        text.atom().is_some_and(|name| self.named.contains_key(name))
    }

    fn inference(&mut self, step: &'a str, text: Sexp<'a>) -> Result<usize, Error> {
        let mut items: Vec<Sexp> = text.list().into_iter().flatten().collect();
        let (Some(conclusion), Some(rule)) =
            (items.pop(), items.first().copied().and_then(rule_name))
        else {
            return Err(text.malformed("a rule and its conclusion"));
        };
        let premises =
            items[1..].iter().map(|&it| self.read(step, it)).collect::<Result<Vec<_>, _>>()?;
        let conclusion = self.reader.formula(self.translator.terms(), conclusion)?;
        let label = Label { step, rule };
        let closed: Option<Vec<StepId>> = premises.iter().map(|&it| self.nodes[it].step).collect();
        let step = match (rule, closed, &premises[..]) {
            ("asserted", ..) => Some(self.translator.asserted(label, conclusion)?),
            ("hypothesis", ..) => None,
            ("lemma", None, &[contradiction]) => {
                Some(self.lemma(label, contradiction, conclusion)?)
            }
            // Outside a scope, Z3 solves equations and cites none. Our own queries are in a scope.
            ("rewrite", _, []) if !self.reader.scope.vocabulary.has_lists() => {
                Some(self.rewrite(label, conclusion)?)
            }
            (_, Some(premises), _) => {
                Some(infer(&mut self.translator, label, conclusion, premises)?)
            }
            (_, None, _) => None,
        };
        self.nodes.push(Node { label, premises, conclusion, step });
        Ok(self.nodes.len() - 1)
    }

    fn rewrite(&mut self, label: Label, conclusion: Id) -> Result<StepId, Error> {
        let step = self.translator.unit(label, None, conclusion, Vec::new());
        if !matches!(step, Err(Error::Rejected { .. })) {
            return step;
        }
        let equations = match &mut self.equations {
            Some(known) => known,
            none => none.insert(self.translator.asserted_equations()?),
        };
        self.translator.prove(&[conclusion], equations)?.map_or(step, Ok)
    }

    /// Refutes the hypotheses that a contradiction rests on, and concludes the lemma from that.
    fn lemma(
        &mut self,
        label: Label,
        contradiction: usize,
        conclusion: Id,
    ) -> Result<StepId, Error> {
        let mut open = BTreeSet::new();
        let mut pending = vec![contradiction];
        while let Some(node) = pending.pop() {
            if self.nodes[node].step.is_none() && open.insert(node) {
                pending.extend(&self.nodes[node].premises);
            }
        }
        let anchor = self.translator.builder.open();
        let mut local: FxHashMap<usize, StepId> = FxHashMap::default();
        let mut assumptions = Vec::new();
        for &node in open.iter().filter(|&&it| self.nodes[it].label.rule == "hypothesis") {
            let step = self.translator.builder.suppose(self.nodes[node].conclusion);
            assumptions.push(step);
            local.insert(node, step);
        }
        for &node in open.iter().filter(|&&it| self.nodes[it].label.rule != "hypothesis") {
            let Node { label, ref premises, conclusion, .. } = self.nodes[node];
            let premises = premises
                .iter()
                .map(|it| self.nodes[*it].step.unwrap_or_else(|| local[it]))
                .collect();
            local.insert(node, infer(&mut self.translator, label, conclusion, premises)?);
        }
        let closed = self.translator.builder.close(anchor, &assumptions, local[&contradiction]);
        self.translator.hole(label, &[conclusion], &[closed])
    }
}

/// `rule`, or `(_ rule hint..)`.
fn rule_name(head: Sexp<'_>) -> Option<&str> {
    head.atom().or_else(|| head.list()?.nth(1)?.atom())
}

fn infer(
    translator: &mut Translator,
    label: Label,
    conclusion: Id,
    premises: Vec<StepId>,
) -> Result<StepId, Error> {
    let rule = match (label.rule, &premises[..]) {
        ("mp" | "mp~", &[fact, equivalence]) => {
            return translator.transport(label, fact, equivalence, conclusion);
        }
        ("monotonicity", _) => Some(Rule::Cong),
        ("trans" | "trans*", _) => Some(Rule::Trans),
        ("symm", _) => Some(Rule::Symm),
        ("and-elim", _) => Some(Rule::And),
        ("not-or-elim", _) => Some(Rule::NotOr),
        ("unit-resolution", _) if *translator.terms().op(conclusion) == Op::False => {
            return translator.hole(label, &[], &premises);
        }
        _ => None,
    };
    translator.unit(label, rule, conclusion, premises)
}
