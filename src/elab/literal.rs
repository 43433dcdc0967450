//! String and character literals, as terms of the library's `string` and `ascii`.

use super::{Elab, Error, Result, Typed, arguments_of};
use crate::kernel::Term;
use crate::print::{CHARACTER_SCOPE, STRING_SCOPE};

impl Elab<'_> {
    pub(super) fn text_literal(&self, text: &str, expected: Option<&Term>) -> Result<Typed> {
        if self.is_character(expected)? {
            let [byte] = text.as_bytes() else {
                return self.character_code(text);
            };
            return self.character(*byte);
        }
        let Ok(ty) = self.known("Strings.String.string") else {
            return Err(Error::new("A string literal needs `Require Import String.`"));
        };
        let (mut term, cons) =
            (self.known("Strings.String.EmptyString")?, self.known("Strings.String.String")?);
        for byte in text.bytes().rev() {
            term = cons.clone().app([self.character(byte)?.term, term]);
        }
        Ok(Typed { term, ty })
    }

    /// The expected type decides, and then the scopes.
    fn is_character(&self, expected: Option<&Term>) -> Result<bool> {
        let expected = expected.map(|ty| self.whnf(ty)).transpose()?;
        let is = |name: &str| {
            let both = expected.as_ref().zip(self.globals.known(name));
            both.is_some_and(|(ty, known)| arguments_of(ty, known).is_some())
        };
        let scope =
            self.globals.notations().foremost([STRING_SCOPE, CHARACTER_SCOPE], &self.scopes);
        Ok(is("Strings.Ascii.ascii")
            || !is("Strings.String.string") && scope == Some(CHARACTER_SCOPE))
    }

    fn character_code(&self, text: &str) -> Result<Typed> {
        match text.parse() {
            Ok(code) if text.len() == 3 && !text.starts_with('+') => self.character(code),
            _ => Err(Error::new(
                "A character is one ASCII letter or three digits, as in \"a\" or \"010\".",
            )),
        }
    }

    fn character(&self, byte: u8) -> Result<Typed> {
        let bits = [self.known("false")?, self.known("true")?];
        let bits = (0..8).map(|position| bits[usize::from(byte >> position & 1)].clone());
        let term = self.known("Strings.Ascii.Ascii")?.app(bits);
        Ok(Typed { term, ty: self.known("Strings.Ascii.ascii")? })
    }
}
