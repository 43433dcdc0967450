//! Hints.

use crate::command::state::run::{Result, Run, reject};
use crate::command::state::scope::Reach;
use crate::elab::Error;
use crate::kernel::{Kind, Name, Reference, Term};
use crate::names::{Change, Hint, Meaning};
use crate::syntax::ast::{self, Expr, ExprKind, Ident, QualifiedName};
use std::sync::Arc;

impl Run<'_> {
    pub fn hint(&mut self, source: &ast::Hint, databases: &[Ident]) -> Result<()> {
        if let (ast::Hint::Conversion(_), [first, ..]) = (source, databases) {
            return reject(first.span, "A law is in no database: leave out the `:` and its name.");
        }
        let mut databases: Vec<Name> = databases.iter().map(|name| name.name.clone()).collect();
        if databases.is_empty() {
            databases.push("core".into());
        }
        if databases.iter().any(|name| &**name == "typeclass_instances") {
            let text = "The search for instances ignores this hint. Use `Existing Instance`.";
            self.say(self.span, crate::command::Severity::Warning, text.to_owned());
        }
        let reach = self.reach(Reach::Everywhere);
        for hint in self.hints(source)?.into_iter().map(Arc::new) {
            for database in &databases {
                self.state.change(Change::Hint(database.clone(), Some(hint.clone())), reach);
            }
        }
        Ok(())
    }

    fn hints(&mut self, source: &ast::Hint) -> Result<Vec<Hint>> {
        match source {
            ast::Hint::Resolve(lemmas, priority) => {
                let costing = |hint| match priority {
                    Some(cost) => Hint::Costing(*cost, Arc::new(hint)),
                    None => hint,
                };
                lemmas.iter().map(|l| self.lemma_hint(l, false).map(costing)).collect()
            }
            ast::Hint::Conversion(lemmas) => self.hint_conversion(lemmas).map(|()| Vec::new()),
            ast::Hint::Immediate(lemmas) => {
                lemmas.iter().map(|l| self.lemma_hint(l, true)).collect()
            }
            ast::Hint::Half { reversed, lemmas, priority } => {
                let hint = |half| match priority {
                    Some(cost) => Hint::Costing(*cost, Arc::new(Hint::Resolve(half))),
                    None => Hint::Resolve(half),
                };
                lemmas.iter().map(|lemma| self.half(lemma, *reversed).map(hint)).collect()
            }
            ast::Hint::Remove(names) => names
                .iter()
                .map(|name| Ok(Hint::Removed(self.global(name)?.reference.key())))
                .collect(),
            ast::Hint::Rewrite { reversed, lemmas, using } => {
                let using = using.as_ref().map(|tactic| self.pinned(tactic, &[])).transpose()?;
                let hint =
                    |lemma| Hint::Rewrite { reversed: *reversed, lemma, using: using.clone() };
                lemmas.iter().map(|lemma| self.lemma(lemma).map(hint)).collect()
            }
            ast::Hint::Unfold(names) => {
                names.iter().map(|name| Ok(Hint::Unfold(self.global(name)?.reference))).collect()
            }
            ast::Hint::Constructors(names) => {
                let groups = names.iter().map(|name| self.constructors(name));
                Ok(groups
                    .collect::<Result<Vec<_>>>()?
                    .concat()
                    .into_iter()
                    .map(Hint::Resolve)
                    .collect())
            }
            ast::Hint::Extern { cost, pattern, tactic } => {
                let (pattern, tactic) = match pattern {
                    Some(pattern) => {
                        self.pinned_rule(pattern, tactic).map(|(it, tactic)| (Some(it), tactic))?
                    }
                    None => (None, self.pinned(tactic, &[])?),
                };
                let head = self.elaborate(|elab, state| {
                    let Some(pattern) = &pattern else { return Ok(None) };
                    let pattern =
                        elab.attempt(|elab| elab.ltac_pattern(&state.context, pattern))?;
                    Ok(pattern.and_then(|pattern| match pattern.term.spine().0.kind() {
                        Kind::Global(head) => Some(head.key()),
                        _ => None,
                    }))
                })?;
                Ok(vec![Hint::Extern { cost: *cost, pattern, head, tactic }])
            }
        }
    }

    pub fn lemma_hint(&mut self, source: &Expr, immediate: bool) -> Result<Hint> {
        if let (ExprKind::Name { name, .. }, false) = (&*source.kind, self.state.in_section())
            && let Some(&Meaning::Global(key)) = self.state.globals().names().get(&name.text)
            && self.state.is_library
        {
            return Ok(Hint::Named { key, immediate });
        }
        self.lemma(source).map(if immediate { Hint::Immediate } else { Hint::Resolve })
    }

    /// A bare name stands for the lemma itself, with no implicit argument inserted.
    fn lemma(&mut self, source: &Expr) -> Result<Term> {
        let source = match &*source.kind {
            ExprKind::Name { name, .. } => {
                Expr::new(source.span, ExprKind::Name { name: name.clone(), explicit: true })
            }
            _ => source.clone(),
        };
        self.elaborate(|elab, state| {
            let lemma = elab.infer(&state.context, &source)?.term;
            elab.finish(&lemma)
        })
    }

    /// One direction of the equivalence that a lemma concludes.
    fn half(&mut self, source: &Expr, reversed: bool) -> Result<Term> {
        let lemma = self.lemma(source)?;
        self.elaborate(|elab, _| {
            let (locals, conclusion) = elab.open_products(&elab.type_of(&lemma)?, usize::MAX)?;
            let (and, conclusion) = (elab.known("and")?, elab.whnf(&conclusion)?);
            let (head, halves) = conclusion.spine();
            if !crate::elab::same(head, &and) {
                return Err(Error::new("An arrow after `Hint Resolve` needs an equivalence.")
                    .at(source.span));
            }
            let proof = lemma.clone().app(locals.iter().map(Term::from));
            let projection = elab.known(if reversed { "proj2" } else { "proj1" })?;
            Ok(elab.lambda(&locals, &projection.app(halves.iter().cloned().chain([proof]))))
        })
    }

    fn constructors(&mut self, name: &QualifiedName) -> Result<Vec<Term>> {
        let info = self.global(name)?;
        let Reference::Inductive(inductive) = &info.reference else {
            return reject(name.span, format!("`{name}` is not an inductive type."));
        };
        let term = |c| Term::from(Reference::Constructor(c)).app(info.section_arguments.clone());
        Ok(inductive.constructors().map(term).collect())
    }

    pub fn create_hint_database(&mut self, name: &Ident) -> Result<()> {
        self.state.change(Change::Hint(name.name.clone(), None), Reach::Everywhere);
        Ok(())
    }
}
