//! Which function handles which command.

use super::state::run::{Result, Run, reject};
use super::{Host, Severity};
use crate::syntax::ast::{Command, QualifiedName, Sentence};

impl Run<'_> {
    pub fn execute(&mut self, command: &Command) -> Result<()> {
        if self.is_skipped(command) {
            return Ok(());
        }
        if let Some(explicit) = self.generalized(command)? {
            return self.execute(&explicit);
        }
        match command {
            Command::Definition(definition) => match definition.body {
                Some(_) => self.presuming(|run| run.definition(definition)),
                None => self.definition(definition),
            },
            Command::Fixpoint { functions, notations, section_local } => {
                let declare = |run: &mut Self| run.fixpoint(functions, notations, *section_local);
                // Only then does a rejection leave the state as it was.
                match (&functions[..], &notations[..]) {
                    ([_], []) => self.presuming(declare),
                    _ => declare(self),
                }
            }
            Command::Inductive { types, notations, recursive } => {
                self.inductive(types, notations, *recursive)
            }
            Command::Record(record) if record.is_definitional => self.definitional_class(record),
            Command::Record(record) => self.record(record),
            Command::Generalizable(names) => self.generalizable(names.as_deref()),
            Command::ExistingInstances(names, priority) => names.iter().try_for_each(|name| {
                let info = self.global(name)?;
                self.declare_instance(&info, *priority)
            }),
            Command::Scheme(requests) => self.requested_schemes(requests),
            Command::Assumption { kind, binders } => self.assume(*kind, binders),

            Command::Proof { .. }
            | Command::Tactic { .. }
            | Command::Bullet(_)
            | Command::OpenBrace(_)
            | Command::CloseBrace
            | Command::Focus(_)
            | Command::Undo(_)
            | Command::Unshelve => self.proof_step(),
            Command::ProofTerm(term) => self.proof_term(term),
            Command::Qed => self.end_proof(true),
            Command::Defined => self.end_proof(false),
            Command::Admitted => self.admit(),
            Command::Abort => self.abort(),
            Command::Show(goal) => self.show_goals(*goal),
            Command::ShowProof => self.show_proof(),

            Command::Section(name) => self.open_section(name),
            Command::Module(header) => self.module(header),
            Command::End(name) => self.end(name),
            Command::Require { from, import, modules } => {
                // One missing module is no reason to go without the others.
                let loaded: Vec<_> =
                    modules.iter().map(|name| self.require(from.as_ref(), name, *import)).collect();
                loaded.into_iter().collect()
            }
            Command::Import(kind, names) => names.iter().try_for_each(|n| self.import(n, *kind)),
            Command::Include(names) => names.iter().try_for_each(|name| self.include(name)),

            Command::Notation(declaration) => self.notation(declaration),
            Command::ReservedNotation(syntax) => self.reserve(syntax),
            Command::Abbreviation { name, parameters, body, only_parsing } => {
                self.abbreviation(name, parameters, body, *only_parsing)
            }
            Command::OpenScope(scope) => self.toggle_scope(scope, true),
            Command::CloseScope(scope) => self.toggle_scope(scope, false),
            Command::Nothing => Ok(()),
            Command::Skipped { feature, names } => self.skip(feature, names),
            Command::DelimitScope { scope, key } => self.delimit_scope(scope, key),
            Command::NumberNotation { names, scope } => self.number_notation(names, scope),
            Command::BindScope { scope, types } => self.bind_scope(scope, types),

            Command::Arguments(arguments) => self.arguments(arguments),
            Command::ImplicitArguments(name, specs) => {
                self.implicit_arguments(name, specs.as_deref())
            }
            Command::ImplicitTypes(groups) => self.implicit_types(groups),
            Command::SetOption { name, value } => self.set_option(name, value),
            Command::Coercion { function, source, target } => {
                self.coercion(function, source, target)
            }
            Command::Opaque(names) => self.set_opacity(names, true),
            Command::Transparent(names) => self.set_opacity(names, false),
            Command::Hint { hint, databases } => self.hint(hint, databases),
            Command::Reset(name) => self.reset(name),
            Command::CreateHintDb(name) => self.create_hint_database(name),
            Command::Ltac(definitions) => self.ltac(definitions),
            Command::TacticNotation { syntax, definition } => {
                self.tactic_notation(syntax, definition)
            }

            Command::Check(term) => self.check(term),
            Command::Eval(reduction, term) => self.eval(reduction, term),
            Command::Print(name) => self.print(name),
            Command::PrintAssumptions(name) => self.print_assumptions(name),
            Command::About(name) => self.about(name),
            Command::Search(items) => self.search(items),
            Command::Locate(name) => self.locate(name),
            Command::LocateNotation(text) => self.locate_notation(text),
            Command::Fail(sentence) => self.fail(sentence),
        }
    }

    /// A qualified name may be from a part of Coq's library that is missing. Any other unknown word
    /// may be the start of the next sentence.
    fn skip(&mut self, feature: &str, names: &[QualifiedName]) -> Result<()> {
        for name in names.iter().filter(|name| !name.is_qualified()) {
            if self.state.context.lookup(&name.text).is_none() && self.module_named(name).is_err() {
                self.global(name)?;
            }
        }
        let text = format!("`ccic` does not support {feature}, and skips this command.");
        self.say(self.span, Severity::Warning, text);
        Ok(())
    }

    /// Succeeds on a rejection only, and keeps nothing of what the sentence did.
    fn fail(&mut self, sentence: &Sentence) -> Result<()> {
        let mut trial = self.state.clone();
        trial.is_muted = !self.host.notes;
        let host = Host { postpone: false, ..self.host };
        match Run::new(&mut trial, host, sentence).execute(&sentence.command) {
            Ok(()) if self.fails_as_in_coq(sentence) => Ok(()),
            Ok(()) => {
                reject(self.span, "This command is accepted, but `Fail` expects a rejection.")
            }
            Err(failure) if failure.undecided => Err(failure),
            Err(failure) => {
                let lacks_feature = ["does not support", "is not supported"]
                    .iter()
                    .any(|it| failure.text.contains(it));
                if lacks_feature || sentence.is_program || !sentence.ignored.is_empty() {
                    let text = format!(
                        "This may fail only for a feature that `ccic` lacks.\n{}",
                        failure.text
                    );
                    self.say(self.span, Severity::Warning, text);
                }
                if self.host.notes {
                    self.answer(format!("The command has failed, as expected:\n{}", failure.text));
                }
                Ok(())
            }
        }
    }
}
