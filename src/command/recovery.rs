//! Going on after an error, without one error causing many.
//!
//! Nothing here lets a file pass: all of it happens only once an error has been reported.

use super::declarations::proof::Pending;
use super::modules::blocks::BlockKind;
use super::state::run::{Failure, Run};
use super::state::scope::Item;
use super::{Severity, State};
use crate::names::{Meaning, NOT_ACCEPTED, NOT_DEFINED, Role};
use crate::syntax::ast::{Binder, Command, Ident, Span};

/// What a command has to do with a proof in progress.
#[derive(PartialEq)]
enum Part {
    Step,
    End,
    /// It cannot stand inside a proof.
    Outside,
    Unrelated,
}

fn part(command: &Command) -> Part {
    match command {
        Command::Proof { .. }
        | Command::Tactic { .. }
        | Command::Bullet(_)
        | Command::OpenBrace(_)
        | Command::CloseBrace
        | Command::Unshelve
        | Command::Focus(_)
        | Command::Undo(_)
        | Command::Show(_)
        | Command::ShowProof => Part::Step,
        Command::ProofTerm(_)
        | Command::Qed
        | Command::Defined
        | Command::Admitted
        | Command::Abort => Part::End,
        Command::Definition(definition) if definition.body.is_none() => Part::Outside,
        Command::Fixpoint { functions, .. }
            if functions.iter().any(super::declarations::definition::lacks_body) =>
        {
            Part::Outside
        }
        Command::Section(_) | Command::Module(_) | Command::End(_) | Command::Include(_) => {
            Part::Outside
        }
        _ => Part::Unrelated,
    }
}

/// The global names that a command would have declared.
fn declared_names(command: &Command) -> Vec<&Ident> {
    match command {
        Command::Definition(definition) => vec![&definition.name],
        Command::Fixpoint { functions, .. } => functions.iter().map(|f| &f.name).collect(),
        Command::Inductive { types, .. } => {
            let constructors = types.iter().flat_map(|ty| &ty.constructors).map(|c| &c.name);
            types.iter().map(|ty| &ty.name).chain(constructors).collect()
        }
        Command::Record(record) => {
            let fields = record.fields.iter().map(|field| &field.name);
            fields.chain([&record.name]).chain(&record.constructor).collect()
        }
        Command::Assumption { binders, .. } => {
            let names = binders.iter().flat_map(|binder| match binder {
                Binder::Group(group) => &group.names[..],
                _ => &[],
            });
            names.collect()
        }
        Command::Abbreviation { name, .. } => vec![name],
        _ => Vec::new(),
    }
}

/// The words and the single other characters of a text.
fn words(text: &str) -> Vec<&str> {
    let continues = |c: char| c.is_alphanumeric() || c == '_' || c == '\'';
    let (mut words, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let length = rest.find(|c| !continues(c)).unwrap_or(rest.len()).max(first.len_utf8());
        words.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    words
}

/// The names that a sentence which did not parse seems to declare.
fn apparent_names<'t>(words: &[&'t str]) -> Vec<&'t str> {
    const PREFIXES: [&str; 11] = [
        "Local",
        "Global",
        "Program",
        "Polymorphic",
        "Canonical",
        "#",
        "[",
        "]",
        "local",
        "global",
        "export",
    ];
    let start = words.iter().take_while(|word| PREFIXES.contains(word)).count();
    let [keyword, name, ..] = words[start..] else {
        return Vec::new();
    };
    let introducers: &[&str] = match keyword {
        "Inductive" | "CoInductive" | "Variant" => &["|", ":=", "with"],
        "Record" | "Structure" | "Class" => &[":=", "{", ";"],
        "Definition" | "Fixpoint" | "CoFixpoint" | "Function" | "Equations" | "Instance"
        | "Let" | "Theorem" | "Lemma" | "Example" | "Corollary" | "Fact" | "Remark"
        | "Proposition" | "Axiom" | "Parameter" | "Variable" | "Hypothesis" => &[],
        _ => return Vec::new(),
    };
    let introduced = words
        .windows(3)
        .filter(|it| introducers.contains(&it[1]) || introducers.contains(&&*it[..2].concat()));
    introduced.map(|it| it[2]).chain([name]).collect()
}

impl State {
    /// Passes over the text of a sentence that did not parse.
    pub fn skip(&mut self, text: &str) {
        self.has_errors = true;
        let words = words(text);
        match &words[..] {
            ["Module", rest @ ..] if !text.contains(":=") && !self.in_section() => {
                if let Some(name) =
                    rest.iter().find(|word| !["Type", "Import", "Export"].contains(word))
                {
                    self.open_refused(&Ident::new(Span::default(), *name));
                }
            }
            _ => apparent_names(&words).into_iter().for_each(|name| self.refuse(name)),
        }
        self.spoil();
    }

    /// Whether anything has been passed over or assumed in order to go on.
    pub(super) fn has_recovered(&self) -> bool {
        self.has_errors || !self.unproved.is_empty() || matches!(self.pending, Pending::Spoiled(_))
    }

    fn open_refused(&mut self, name: &Ident) {
        if self.can_nest() {
            self.open(name, BlockKind::Refused);
        }
    }

    /// Passes over the proof in progress, or over one that may follow.
    fn spoil(&mut self) {
        self.pending = match std::mem::take(&mut self.pending) {
            Pending::Nothing => Pending::Spoiled(None),
            Pending::Open(proof) => Pending::Spoiled(Some(proof.statement)),
            spoiled => spoiled,
        };
    }

    /// Lets later uses of a name say that its declaration was refused.
    fn refuse(&mut self, name: &str) {
        let path = self.full_name(name);
        if self.globals().names().get(&path).is_none() && name.starts_with(char::is_alphabetic) {
            self.record(Item::Name { path, meaning: Meaning::Refused, imported: true });
        }
    }
}

impl Run<'_> {
    /// Whether a command belongs to a proof that an error has spoiled. A command that cannot stand
    /// inside a proof ends one, with an error unless there was one already.
    pub(super) fn is_skipped(&mut self, command: &Command) -> bool {
        if matches!(self.state.pending, Pending::Nothing) {
            return false;
        }
        let is_spoiled = matches!(self.state.pending, Pending::Spoiled(_));
        match (part(command), command) {
            (Part::Step, _) => is_spoiled,
            (Part::End, _) if is_spoiled => {
                if matches!(command, Command::Abort) {
                    self.state.pending = Pending::Nothing;
                }
                self.give_up_proof(command);
                true
            }
            (Part::Outside, _) => {
                if let Some(message) = self.state.pending.left_open() {
                    self.state.has_errors = true;
                    self.outcome.messages.push(message);
                }
                self.give_up_proof(command);
                false
            }
            (_, Command::Fail(inner)) => is_spoiled && part(&inner.command) != Part::Unrelated,
            // These may name the hypotheses of the proof.
            (_, Command::Check(_) | Command::Eval(..) | Command::Search(_)) => {
                matches!(self.state.pending, Pending::Spoiled(Some(_)))
            }
            _ => {
                if matches!(self.state.pending, Pending::Spoiled(None))
                    && !declared_names(command).is_empty()
                {
                    self.state.pending = Pending::Nothing;
                }
                false
            }
        }
    }

    /// Assumes the statement of a failed proof, so that its uses can still be checked.
    fn give_up_proof(&mut self, end: &Command) {
        self.state.spoil();
        if let Pending::Spoiled(Some(statement)) = std::mem::take(&mut self.state.pending) {
            // What is meant to compute is of little use without its body.
            let computes = !statement.is_theorem() || matches!(end, Command::Defined);
            if computes || self.assume_statement(&statement, Role::Unproved).is_err() {
                self.state.refuse(&statement.name.name);
            }
        }
    }

    /// Reports a failure, and puts the state in order for the next sentence.
    pub(super) fn recover(&mut self, command: &Command, mut failure: Failure) {
        if self.sentence.is_program {
            failure.text +=
                "\n`ccic` does not support the obligations and the subset coercions of `Program`.";
        }
        let span = failure.span.unwrap_or(self.span);
        match failure.text.split_once(NOT_ACCEPTED).filter(|_| self.state.has_errors) {
            Some((cause, _)) => {
                self.say(span, Severity::Warning, format!("Not checked. {cause}{NOT_ACCEPTED}"))
            }
            None if self.state.lacks_module
                && let Some((cause, _)) = failure.text.split_once(NOT_DEFINED) =>
            {
                self.say(
                    span,
                    Severity::Warning,
                    format!("Not checked. {cause} may be from the module that is missing."),
                )
            }
            None if failure.undecided => self.say(span, Severity::Undecided, failure.text),
            None => self.say(span, Severity::Rejected, failure.text),
        }
        self.state.has_errors = true;
        self.state.lacks_module |= matches!(command, Command::Require { .. });
        for name in declared_names(command) {
            self.state.refuse(&name.name);
        }
        match (part(command), command) {
            (_, Command::Module(header)) if header.value.is_none() => {
                self.state.open_refused(&header.name)
            }
            (Part::End, _) => self.give_up_proof(command),
            (Part::Step | Part::Outside, _) => self.state.spoil(),
            (Part::Unrelated, _) => {}
        }
    }
}
