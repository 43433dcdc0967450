//! Runs the commands of a file, one sentence at a time.

mod contents;
mod declarations;
mod execute;
mod library;
mod modules;
mod queries;
mod recovery;
mod settings;
mod state;
#[cfg(test)]
mod tests;

pub use contents::Contents;
pub use state::headers::Headers;
pub use state::outcome::{Message, Notes, Outcome, Severity, Symbol, SymbolKind, Tally};
pub use state::promise::with_proof;
pub use state::scope::Module;

use crate::elab::Context;
use crate::kernel::{self, Checker, Env, Name, Receipt, Reference, Ticket};
use crate::names::{self, Globals, Map};
use crate::syntax::Notations;
use crate::syntax::ast::{Command, Implicitness, Sentence, Span};
use declarations::proof::Pending;
use modules::blocks::{Block, BlockKind};
use modules::functors::is_template;
use state::run::Run;
use state::scope::{Item, Scope};
use std::sync::Arc;

/// What a sentence needs from outside the file.
#[derive(Clone, Copy)]
pub struct Host<'a> {
    pub checker: &'a Checker,
    pub loader: &'a dyn Loader,
    /// Hand the proofs ended by `Qed` back as obligations, unchecked.
    pub postpone: bool,
    /// Collect the elaborator's notes for an editor, and say why a `Fail` succeeded.
    pub notes: bool,
}

/// Finds the files that `Require` names.
pub trait Loader {
    /// The checked file for `From from Require name`. `None` leaves it to the embedded library.
    fn load(&self, from: Option<&str>, name: &str) -> Option<Result<Module, LoadError>>;

    /// What the files that are checked together share.
    fn headers(&self) -> Option<&Headers> {
        None
    }
}

/// A required file that could not be checked.
pub struct LoadError {
    pub text: String,
    pub undecided: bool,
}

/// Whether the embedded library answers `From from Require name`.
pub fn is_library(from: Option<&str>, name: &str) -> bool {
    names::library::find(from, name).is_some()
}

/// All that is known between two sentences. Cheap to clone.
#[derive(Clone)]
pub struct State {
    env: Env,
    scope: Scope,
    /// The variables of the open sections.
    context: Context,
    /// Those of them that `Context` declared implicit, by id.
    variable_marks: Map<u64, Implicitness>,
    /// The open sections and modules, outermost first.
    blocks: Vec<Arc<Block>>,
    /// What the innermost of them, or the file, has done so far.
    items: imbl::Vector<Item>,
    /// The full name of the innermost module, or of the file.
    path: Name,
    file: Arc<str>,
    /// The length of the file's own part of `path`.
    root: usize,
    pending: Pending,
    in_force: settings::laws::InForce,
    /// Whether this is the embedded library, whose constants are checked on first use.
    is_library: bool,
    /// For the next constant of the library, if its name is already bound to a key.
    ticket: Option<Arc<Ticket>>,
    /// Whether it has loaded a module of the library that declares an axiom.
    may_use_library_axioms: bool,
    /// The theory's symbols, while the prelude is giving them their names.
    unnamed: &'static [Reference],
    /// The keys of the statements assumed after an error, and of all that rests on them.
    unproved: Map<u64, ()>,
    has_errors: bool,
    /// Whether an error is expected, and nobody will read why.
    is_muted: bool,
    /// A `Require` has failed.
    lacks_module: bool,
    tally: Tally,
    history: Option<modules::reset::History>,
}

impl State {
    /// The start of a file, with the prelude imported. `file` is recorded as the place of each
    /// declaration, and `path` is the file's name for `Require`, such as `Project.Sorting`.
    pub fn new(file: Arc<str>, path: &str) -> State {
        let prelude = library::load::prelude();
        State::on_top_of(prelude.env.clone(), prelude.scope.clone(), file, path)
    }

    fn on_top_of(env: Env, scope: Scope, file: Arc<str>, path: &str) -> State {
        State {
            env,
            scope,
            context: Context::default(),
            variable_marks: Map::default(),
            blocks: Vec::new(),
            items: imbl::Vector::new(),
            path: path.into(),
            file,
            root: path.len(),
            pending: Pending::Nothing,
            in_force: settings::laws::InForce::default(),
            is_library: false,
            ticket: None,
            may_use_library_axioms: false,
            unnamed: &[],
            unproved: Map::default(),
            has_errors: false,
            is_muted: false,
            lacks_module: false,
            tally: Tally::default(),
            history: None,
        }
    }

    /// Runs one sentence. After an error the state has recovered.
    pub fn run(&mut self, sentence: &Sentence, host: Host) -> Outcome {
        let was_sound = !self.has_recovered();
        let checker = self.in_force.laws.is_in_force().then(|| self.guided(host.checker));
        let host = Host { checker: checker.as_ref().unwrap_or(host.checker), ..host };
        let before = (self.history.is_some() || host.notes).then(|| self.clone());
        let mut run = Run::new(self, host, sentence);
        for prefix in &sentence.ignored {
            run.say(prefix.span, Severity::Warning, format!("`ccic` ignores `{}`.", prefix.name));
        }
        if let Err(failure) = run.execute(&sentence.command) {
            run.recover(&sentence.command, failure);
        }
        // Recovery assumes what was not proved, so it must never begin in silence.
        let has_said_so = run.outcome.messages.iter().any(|it| it.severity.is_error());
        if was_sound && run.state.has_recovered() && !has_said_so {
            let text = "A part of this command was not accepted.".to_owned();
            run.say(sentence.span, Severity::Rejected, text);
        }
        if let Some(before) = before.filter(|_| !run.outcome.symbols.is_empty()) {
            run.state.remember(before, &run.outcome.symbols);
        }
        run.state.update_laws();
        run.outcome
    }

    pub fn globals(&self) -> &Globals {
        &self.scope.globals
    }

    /// The grammar of the next sentence.
    pub fn notations(&self) -> &Notations {
        self.globals().notations()
    }

    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// Whether a command starts or ends work on a copy of the environment. The universe constraints
    /// of each proof before it must by then be in the right one.
    pub fn needs_settled_proofs(&self, command: &Command) -> bool {
        match (command, self.blocks.last().map(|block| &block.kind)) {
            (Command::Check(_) | Command::Eval(..) | Command::Fail(_) | Command::Abort, _) => true,
            (Command::Module(header), _) => is_template(header),
            (Command::End(_), Some(BlockKind::Module(opening))) => is_template(&opening.header),
            _ => false,
        }
    }

    /// Records that a postponed proof has been checked.
    pub fn settle(&mut self, receipt: &Receipt) -> Result<(), kernel::Error> {
        self.env.settle(receipt)
    }

    /// Ends the file, with an error for each proof, section or module left open.
    pub fn finish(self) -> (Module, Vec<Message>) {
        let mut messages: Vec<_> =
            self.blocks.iter().filter_map(|block| block.left_open()).collect();
        messages.extend(self.pending.left_open());
        if !self.env.is_settled() {
            let text = "Some proofs of this file have not been checked.".to_owned();
            messages.push(Message { span: Span::default(), severity: Severity::Undecided, text });
        }
        // What an open section or module declared is not exported.
        let items = self.blocks.first().map_or(&self.items, |block| &block.items).clone();
        let has_library_axioms =
            self.may_use_library_axioms || (self.is_library && !self.tally.axioms.is_empty());
        (Module::new(self.path[..self.root].into(), items, self.env, has_library_axioms), messages)
    }
}
