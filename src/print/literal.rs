//! Numerals, and string and character literals.

use super::layout::text;
use super::term::{Printer, Shown};
use crate::kernel::{Kind, Reference, Term};
use crate::syntax::ast::NumeralScope;
use crate::syntax::notation::level;
use num_bigint::{BigInt, Sign};

pub const STRING_SCOPE: &str = "string_scope";
pub const CHARACTER_SCOPE: &str = "char_scope";

const MINUS_LEVEL: u8 = 35;

impl Printer<'_> {
    /// For a term outside `nat`.
    pub fn numeral(&self, term: &Term) -> Option<Shown> {
        let (value, scope) = self.environment.numeral(term).filter(|_| self.options.notations)?;
        Some(self.in_numeral_scope(&value, scope))
    }

    pub fn in_numeral_scope(&self, value: &BigInt, scope: &str) -> Shown {
        let (notations, is_negative) = (self.environment.notations(), value.sign() == Sign::Minus);
        let is_foremost = notations.numeral_scope(&NumeralScope::Free, &self.scopes) == scope;
        match (notations.delimiter(scope).filter(|_| !is_foremost), is_negative) {
            (None, false) => (text(value), level::ATOM),
            (None, true) => (text(value), MINUS_LEVEL),
            (Some(key), false) => (text(format!("{value}%{key}")), level::POSTFIX),
            (Some(key), true) => (text(format!("({value})%{key}")), level::POSTFIX),
        }
    }

    pub fn literal(&self, term: &Term) -> Option<Shown> {
        let (contents, scope) = match self.character(term) {
            Some(byte @ b' '..=b'~') => (char::from(byte).to_string(), CHARACTER_SCOPE),
            Some(byte) => (format!("{byte:03}"), CHARACTER_SCOPE),
            None => (self.string(term)?, STRING_SCOPE),
        };
        let (notations, quoted) = (self.environment.notations(), contents.replace('"', "\"\""));
        if notations.foremost([STRING_SCOPE, CHARACTER_SCOPE], &self.scopes) == Some(scope) {
            return Some((text(format!("\"{quoted}\"")), level::ATOM));
        }
        Some((text(format!("\"{quoted}\"%{}", notations.delimiter(scope)?)), level::POSTFIX))
    }

    fn string(&self, mut term: &Term) -> Option<String> {
        let mut bytes = Vec::new();
        while let Some([first, rest]) = self.fields(term, "String") {
            bytes.push(self.character(first)?);
            term = rest;
        }
        self.fields(term, "EmptyString")?;
        String::from_utf8(bytes).ok()
    }

    fn character(&self, term: &Term) -> Option<u8> {
        let bits = self.fields(term, "Ascii").filter(|bits| bits.len() == 8)?;
        bits.iter().rev().try_fold(0, |byte, bit| match self.fields(bit, "true") {
            Some(_) => Some(byte << 1 | 1),
            None => self.fields(bit, "false").map(|_| byte << 1),
        })
    }

    /// The arguments of the library's constructor of this name.
    fn fields<'t>(&self, term: &'t Term, name: &str) -> Option<&'t [Term]> {
        let (head, args) = term.spine();
        let Kind::Global(found @ Reference::Constructor(_)) = head.kind() else {
            return None;
        };
        (self.options.notations && &**found.name() == name && self.environment.is_library(found))
            .then_some(args)
    }
}
