//! A recursive-descent parser that reads one sentence under the current notations.

mod binder;
mod context_tactic;
mod cursor;
mod custom;
mod declaration;
mod diagnose;
mod directive;
mod intro_pattern;
mod matching;
mod notation_command;
mod notation_use;
mod pattern;
mod reduction;
mod sentence;
mod skipped;
mod tactic;
mod tactical;
mod term;

use super::ast::{Sentence, Span};
use super::error::Result;
use super::lexer::TokenKind;
use super::notation::Notations;
use cursor::Parser;

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The greatest height of a syntax tree. A list of arguments, binders or elements counts by
    /// its length, since later passes nest it.
    pub nesting: usize,
    pub numeral_digits: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { nesting: 20_000, numeral_digits: 10_000 }
    }
}

impl Limits {
    /// Lowers the nesting limit to what a stack of this many bytes can hold.
    pub fn within_stack(self, bytes: usize) -> Limits {
        const BYTES_PER_LEVEL: usize = if cfg!(debug_assertions) { 64 << 10 } else { 16 << 10 };
        Limits { nesting: self.nesting.min(bytes / BYTES_PER_LEVEL), ..self }
    }
}

#[derive(Clone, Debug)]
pub struct Parsed {
    /// The whole sentence, also if it has an error. The next one starts at its end.
    pub span: Span,
    pub result: Result<Sentence>,
}

/// The first sentence at or after `offset`, or `None` if only blanks and comments are left.
pub fn parse_sentence(
    source: &str,
    offset: usize,
    notations: &Notations,
    limits: Limits,
) -> Option<Parsed> {
    let mut parser = Parser::new(source, offset, notations.grammar(), limits);
    if parser.token.kind == TokenKind::EndOfInput {
        return None;
    }
    let start = parser.token.start;
    let result = parser.sentence();
    if result.is_err() && !(parser.token.start > start && parser.at_line_of_command()) {
        parser.skip_sentence();
    }
    let span = parser.since(start);
    Some(Parsed { span, result })
}

/// Reads a text that is one term.
#[cfg(test)]
pub fn parse_term(source: &str, notations: &Notations, limits: Limits) -> Result<super::ast::Expr> {
    let mut parser = Parser::new(source, 0, notations.grammar(), limits);
    let term = parser.term(super::notation::level::TOP)?;
    match parser.token.kind {
        TokenKind::EndOfInput => Ok(term),
        _ => Err(parser.expected("the end of the term")),
    }
}
