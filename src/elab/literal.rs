//! Numerals, and string and character literals.

use super::{Context, Elab, Error, Result, Typed, arguments_of, numeral};
use crate::kernel::{Kind, Name, Term, builtins};
use crate::print::{CHARACTER_SCOPE, STRING_SCOPE};
use crate::syntax::ast::{Numeral, Span};
use crate::syntax::notation::NAT_SCOPE;

/// A binary numeral is nested once for each of its bits.
const MOST_BITS: u64 = 1 << 14;

impl<'a> Elab<'a> {
    fn local_scopes(&self) -> Vec<Name> {
        self.scopes.iter().chain(&self.place).cloned().collect()
    }

    /// The numeral that a use of a notation is, as `-5` is.
    pub(super) fn negative(
        &self,
        key: &str,
        operand: Option<(&Numeral, Span)>,
        span: Span,
    ) -> Option<Numeral> {
        self.globals.notations().negative_numeral(key, operand, span, &self.local_scopes())
    }

    /// The meaning that Coq gives to a numeral here, or else the one that has the type expected.
    pub(super) fn numeral(
        &mut self,
        context: &Context,
        numeral: &Numeral,
        expected: Option<&Term>,
        span: Span,
    ) -> Result<Typed> {
        let (first, second) = self.numeral_scopes(numeral, expected)?;
        let read = |elab: &mut Self, scope: &str| {
            let typed = elab.numeral_in(numeral, scope)?;
            elab.conform(context, typed, expected, span)
        };
        match second {
            Some(second) => match self.attempt(|elab| read(elab, &first))? {
                Some(typed) => Ok(typed),
                None => read(self, second),
            },
            None => read(self, &first),
        }
    }

    /// The scope of a numeral here, and that of the type expected if it is another.
    pub(super) fn numeral_scopes(
        &self,
        numeral: &Numeral,
        expected: Option<&Term>,
    ) -> Result<(Name, Option<&'a str>)> {
        let notations = self.globals.notations();
        let first = Name::from(notations.numeral_scope(&numeral.scope, &self.local_scopes()));
        let expected = expected.filter(|_| notations.number_notations().next().is_some());
        let second = match expected.map(|ty| self.whnf(ty)).transpose()?.as_ref().map(Term::kind) {
            Some(Kind::Global(ty)) if *ty == builtins().nat => Some(NAT_SCOPE),
            Some(Kind::Global(ty))
                if notations.number_notation(&first).is_none_or(|it| it.ty != ty.key()) =>
            {
                notations.number_notations().rfind(|it| it.ty == ty.key()).map(|it| &*it.scope)
            }
            _ => None,
        };
        let second = second.filter(|second| **second != *first);
        Ok((first, second))
    }

    pub(super) fn numeral_in(&self, Numeral { value, .. }: &Numeral, scope: &str) -> Result<Typed> {
        let (term, ty) = match self.globals.notations().number_notation(scope) {
            None => (value.to_biguint().map(numeral), &builtins().nat),
            Some(_) if value.bits() > MOST_BITS => {
                return Err(Error::new(format!(
                    "A numeral outside nat has at most {MOST_BITS} bits."
                )));
            }
            Some(notation) => {
                (self.globals.read_numeral(notation, value), &self.info(notation.ty)?.reference)
            }
        };
        let ty = Term::from(ty.clone());
        match term {
            Some(term) => Ok(Typed { term, ty }),
            None => Err(Error::new(format!("The numeral {value} stands for no value of type "))
                .term(&ty)
                .text(".")),
        }
    }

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
