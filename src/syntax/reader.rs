//! Reads a whole text and obeys only its notation commands, for tests and fuzzing.

use super::ast::{Command, NotationDeclaration, QualifiedName};
use super::error::Result;
use super::{Extension, Limits, Notations, Parsed, Resolved, Resolver, parse_sentence};

#[derive(Clone, Default)]
pub struct Reader {
    pub notations: Notations,
    pub limits: Limits,
    /// The names that resolve, with their keys.
    pub globals: Vec<(String, u64)>,
}

impl Resolver for Reader {
    fn resolve(&self, name: &QualifiedName) -> Option<Resolved> {
        let found = self.globals.iter().rfind(|(text, _)| **text == *name.text);
        found.map(|(_, key)| Resolved::Global(*key))
    }
}

impl Reader {
    /// A notation that cannot be declared counts as an error of its sentence.
    pub fn read(&mut self, source: &str) -> Vec<Parsed> {
        let (mut all, mut offset) = (Vec::new(), 0);
        while let Some(mut parsed) = parse_sentence(source, offset, &self.notations, self.limits) {
            offset = parsed.span.end;
            parsed.result = (parsed.result).and_then(|s| self.obey(&s.command).map(|()| s));
            all.push(parsed);
        }
        all
    }

    fn obey(&mut self, command: &Command) -> Result<()> {
        let extension = match command {
            Command::Notation(declaration) => return self.declare(declaration),
            Command::Fixpoint { notations, .. } | Command::Inductive { notations, .. } => {
                return notations.iter().try_for_each(|d| self.declare(d));
            }
            Command::ReservedNotation(syntax) => self.notations.reserve(syntax)?,
            Command::Abbreviation { name, parameters, body, .. } => {
                Extension::Abbreviation(self.notations.abbreviate(name, parameters, body, self)?)
            }
            Command::OpenScope(scope) => Extension::OpenScope(scope.name.clone()),
            Command::CloseScope(scope) => Extension::CloseScope(scope.name.clone()),
            Command::DelimitScope { scope, key } => {
                let (scope, key) = (scope.name.clone(), key.name.clone());
                Extension::Delimit { scope, key, in_force: true }
            }
            Command::TacticNotation { syntax, .. } => Extension::Tactic(syntax.clone()),
            _ => return Ok(()),
        };
        self.notations.apply(&extension);
        Ok(())
    }

    fn declare(&mut self, declaration: &NotationDeclaration) -> Result<()> {
        let extension = self.notations.declare(declaration, self)?;
        self.notations.apply(&extension);
        Ok(())
    }
}
