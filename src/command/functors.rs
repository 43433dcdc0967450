//! Module types and functors, which the kernel does not have.
//!
//! Each is kept as its sentences. They are run once where they stand, to report mistakes, and again
//! at each use, where the kernel checks all that they declare.

use super::execute::{Failure, Result, Run, reject};
use super::modules::BlockKind;
use super::outcome::{Severity, Tally};
use super::scope::{Item, Namespace, Scope};
use super::{Host, State};
use crate::elab::counted;
use crate::kernel::Name;
use crate::syntax::ast::{ModuleExpr, ModuleHeader, Sentence};
use std::sync::Arc;

/// A module type or a functor.
pub struct Template {
    header: ModuleHeader,
    sentences: imbl::Vector<Sentence>,
    /// What the names in the sentences mean.
    scope: Scope,
}

/// A template that is being defined.
pub struct Opening {
    header: ModuleHeader,
    /// The place of its first sentence among those recorded.
    start: usize,
    /// What it declares is not counted, and its parameters are not assumptions of the file.
    tally: Tally,
}

impl State {
    fn is_recording(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block.kind, BlockKind::Template(_)))
    }
}

impl Run<'_> {
    /// Executes the sentence, and records it for the templates that it belongs to.
    pub(super) fn perform(&mut self) -> Result<()> {
        let was_recording = self.state.is_recording();
        self.execute(&self.sentence.command)?;
        if self.state.is_recording() {
            self.state.recorded.push_back(self.sentence.clone());
        } else if was_recording {
            self.state.recorded.clear();
        }
        Ok(())
    }

    pub(super) fn module(&mut self, header: &ModuleHeader) -> Result<()> {
        if header.is_sealed {
            let text = "`ccic` checks the signature, but hides nothing: this `:` is read as `<:`.";
            self.say(header.name.span, Severity::Warning, text.to_owned());
        }
        let is_template = header.is_type || !header.parameters.is_empty();
        let (start, tally) = (self.state.recorded.len() + 1, self.state.tally.clone());
        let kind = match is_template {
            true => BlockKind::Template(Arc::new(Opening { header: header.clone(), start, tally })),
            false => BlockKind::Module(Arc::new(header.clone())),
        };
        let before = self.state.clone();
        let opened = self.open_module(&header.name, kind).and_then(|()| {
            for (name, signature) in &header.parameters {
                let parameter =
                    self.contents(signature)?.moved_to(self.state.full_name(&name.name));
                self.state.record(Item::Module(parameter));
            }
            let Some(value) = &header.value else { return Ok(()) };
            let namespace = self.module_named(&value.head)?;
            if namespace.template.as_ref().is_some_and(|it| it.header.is_type) && !header.is_type {
                return reject(
                    value.head.span,
                    format!("`{}` is a module type, not a module.", value.head),
                );
            }
            self.include(value)?;
            self.end(&header.name)
        });
        opened.inspect_err(|_| *self.state = before)
    }

    pub(super) fn end_template(&mut self, opening: &Opening, path: Name) {
        let recorded = &self.state.recorded;
        let sentences = recorded.skip(opening.start.min(recorded.len()));
        let (header, scope) = (opening.header.clone(), self.state.scope.clone());
        let template = Some(Arc::new(Template { header, sentences, scope }));
        self.state.tally = opening.tally.clone();
        self.state.record(Item::Module(Arc::new(Namespace {
            path,
            items: imbl::Vector::new(),
            template,
        })));
    }

    /// A module, or a new one made from a template.
    pub(super) fn contents(&mut self, source: &ModuleExpr) -> Result<Arc<Namespace>> {
        let namespace = self.module_named(&source.head)?;
        if namespace.template.is_none() && source.arguments.is_empty() {
            return Ok(namespace);
        }
        let inside = self.expand(source)?;
        // The new globals are known from now on, whatever names they are given.
        inside.lasting().into_iter().for_each(|item| self.state.record(item));
        Ok(Arc::new(inside))
    }

    /// Goes through the sentences of a template, in its own scope and with its parameters bound.
    pub(super) fn expand(&mut self, source: &ModuleExpr) -> Result<Namespace> {
        let (head, count) = (&source.head, source.arguments.len());
        let template = self.module_named(head)?.template.clone();
        let Some(template) = template.filter(|it| it.header.parameters.len() == count) else {
            return reject(
                head.span,
                format!(
                    "`{head}` is no functor or module type of {}.",
                    counted(count, "parameter")
                ),
            );
        };
        let arguments = source.arguments.iter().map(|name| self.module_named(name));
        let arguments = arguments.collect::<Result<Vec<_>>>()?;
        self.check_nesting()?;
        let (path, recorded) = (self.state.path.clone(), self.state.recorded.clone());
        self.state.open(&template.header.name, BlockKind::Refused);
        let (block, depth) = (self.state.blocks.last().cloned(), self.state.blocks.len());
        self.state.path = path;
        self.state.scope.read_as(&template.scope);
        let mut parameters = template.header.parameters.iter().zip(&arguments);
        let result = parameters
            .try_for_each(|((name, signature), argument)| {
                self.check_signature(signature, argument)?;
                let parameter = argument.moved_to(self.state.full_name(&name.name));
                self.state.scope.apply(&Item::Module(parameter));
                Ok(())
            })
            .and_then(|()| template.header.value.iter().try_for_each(|value| self.include(value)))
            .and_then(|()| {
                template.sentences.iter().try_for_each(|sentence| self.replay(sentence))
            });
        self.state.blocks.truncate(depth);
        self.state.recorded = recorded;
        let inside = block.map(|block| self.state.leave(&block));
        result.map_err(|failure| Failure { span: Some(head.span), ..failure })?;
        inside.map_or_else(|| reject(head.span, "There is no module to end."), Ok)
    }

    fn replay(&mut self, sentence: &Sentence) -> Result<()> {
        self.check_allowed_in_signature(&sentence.command)?;
        let host = Host { notes: false, postpone: false, ..self.host };
        let mut run = Run::new(self.state, host, sentence);
        run.perform()?;
        run.outcome.first_error().map_or(Ok(()), |error| reject(error.span, &error.text))
    }
}
