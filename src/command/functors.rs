//! Module types and functors, which the kernel does not have.
//!
//! Each is kept as its sentences. They are run once where they stand, to report mistakes, and again
//! at each use, where the kernel checks all that they declare.

use super::execute::{Failure, Result, Run, reject};
use super::modules::BlockKind;
use super::outcome::{Severity, Tally};
use super::scope::{Item, Namespace, Scope};
use super::{Host, Module, State};
use crate::elab::counted;
use crate::kernel::{self, Limit, Name};
use crate::names::{Change, Map};
use crate::syntax::ast::{Command, ModuleExpr, ModuleHeader, Sentence};
use std::sync::Arc;
use std::sync::atomic::Ordering;

/// A module type or a functor.
pub struct Template {
    header: ModuleHeader,
    sentences: imbl::Vector<Sentence>,
    /// The full name, the scope and the required modules that give the sentences their meaning.
    path: Name,
    scope: Scope,
    required: Map<(Option<Name>, Name), Module>,
}

/// A template that is being defined.
pub struct Opening {
    pub header: ModuleHeader,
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
                let path = self.state.full_name(&name.name);
                let parameter = self.contents(signature, path.clone())?.moved_to(path);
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
        let template = Some(Arc::new(Template {
            header,
            sentences,
            path: path.clone(),
            scope,
            required: self.state.required.clone(),
        }));
        self.state.tally = opening.tally.clone();
        self.state.record(Item::Module(Arc::new(Namespace {
            path,
            items: imbl::Vector::new(),
            template,
        })));
    }

    /// A module, or a new one made from a template for the module `target`.
    pub(super) fn contents(&mut self, source: &ModuleExpr, target: Name) -> Result<Arc<Namespace>> {
        let namespace = self.module_named(&source.head)?;
        if namespace.template.is_none() && source.arguments.is_empty() {
            return Ok(namespace);
        }
        let inside = self.expand(source, self.state.relocated(target))?;
        // The new globals are known from now on, whatever names they are given.
        let mut lasting = inside.lasting();
        if self.state.relocation.is_none() {
            lasting.retain(|item| !matches!(item, Item::Change(Change::FullName(..), _)));
        }
        lasting.into_iter().for_each(|item| self.state.record(item));
        Ok(Arc::new(inside))
    }

    /// Runs the sentences of a template as if where it stands, with its parameters bound. The
    /// globals that they declare belong to the module `target`.
    pub(super) fn expand(&mut self, source: &ModuleExpr, target: Name) -> Result<Namespace> {
        let (head, count) = (&source.head, source.arguments.len());
        let template = self.module_named(head)?.template.clone();
        let Some(template) = template.filter(|it| it.header.parameters.len() == count) else {
            let parameters = counted(count, "parameter");
            let text = format!("`{head}` is no functor or module type of {parameters}.");
            return reject(head.span, text);
        };
        let arguments = source.arguments.iter().map(|name| self.plain_module_named(name));
        let arguments = arguments.collect::<Result<Vec<_>>>()?;
        self.check_nesting()?;
        // Templates can multiply work without ever calling the kernel.
        if self.host.checker.limits.interrupt.load(Ordering::Relaxed) {
            return Err(self.refusal(kernel::Error::Limit(Limit::Interrupted)));
        }
        let state = &mut *self.state;
        let (recorded, pending) = (state.recorded.clone(), std::mem::take(&mut state.pending));
        let required = std::mem::replace(&mut state.required, template.required.clone());
        let relocation = state.relocation.replace((template.path.clone(), target));
        state.open(&template.header.name, BlockKind::Refused);
        let (block, depth) = (state.blocks.last().cloned(), state.blocks.len());
        state.path = template.path.clone();
        state.scope.read_as(&template.scope);

        let result = self.run_template(&template, &arguments);

        let state = &mut *self.state;
        state.blocks.truncate(depth);
        state.pending = pending;
        (state.recorded, state.required, state.relocation) = (recorded, required, relocation);
        let inside = block.map(|block| state.leave(&block));
        result.map_err(|failure| Failure { span: Some(head.span), ..failure })?;
        inside.map_or_else(|| reject(head.span, "There is no module to end."), Ok)
    }

    fn run_template(&mut self, template: &Template, arguments: &[Arc<Namespace>]) -> Result<()> {
        for ((name, signature), argument) in template.header.parameters.iter().zip(arguments) {
            let seen = self.check_signature(signature, argument)?;
            seen.lasting().iter().for_each(|item| self.state.scope.apply(item));
            let parameter = seen.moved_to(self.state.full_name(&name.name));
            self.state.scope.apply(&Item::Module(parameter));
        }
        template.header.value.iter().try_for_each(|value| self.include(value))?;
        let sentences = template.sentences.iter();
        sentences.filter(|it| has_effect(&it.command)).try_for_each(|it| self.replay(it))
    }

    fn replay(&mut self, sentence: &Sentence) -> Result<()> {
        self.check_allowed_in_signature(&sentence.command)?;
        let host = Host { notes: false, postpone: false, ..self.host };
        let mut run = Run::new(self.state, host, sentence);
        run.perform()?;
        run.outcome.first_error().map_or(Ok(()), |error| reject(error.span, &error.text))
    }
}

/// What a query or a `Fail` says was said of the template, and need not hold of its instances.
fn has_effect(command: &Command) -> bool {
    use Command::{About, Check, Eval, Fail, Locate, Print, PrintAssumptions, Search};
    !matches!(
        command,
        Fail(_)
            | Check(_)
            | Eval(..)
            | Print(_)
            | PrintAssumptions(_)
            | About(_)
            | Search(_)
            | Locate(_)
    )
}
