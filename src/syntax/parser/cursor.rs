//! The parser's place in the text, and the reading of single tokens.

use num_bigint::BigUint;

use super::Limits;
use crate::syntax::ast::{Ident, Name, QualifiedName, Span};
use crate::syntax::error::{Result, SyntaxError};
use crate::syntax::lexer::{Token, TokenKind, token_at};
use crate::syntax::notation::Grammar;

pub struct Parser<'a> {
    pub source: &'a str,
    pub grammar: &'a Grammar,
    pub token: Token<'a>,
    /// Whether `.. term ..` may be read.
    pub in_notation_body: bool,
    /// How often a `Tactic Notation` was tried in vain.
    pub retries: usize,
    /// How many rules of custom entries were tried.
    pub custom_tries: usize,
    /// The words inside the sentence that change nothing here, though they do in Coq.
    pub ignored: Vec<Ident>,
    limits: Limits,
    previous_end: usize,
    /// The depth of the node being read.
    depth: usize,
    /// The depth of the deepest node below it so far.
    deepest: usize,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str, offset: usize, grammar: &'a Grammar, limits: Limits) -> Self {
        Parser {
            source,
            grammar,
            token: token_at(source, offset, grammar),
            in_notation_body: false,
            retries: 0,
            custom_tries: 0,
            ignored: Vec::new(),
            limits,
            previous_end: offset,
            depth: 0,
            deepest: 0,
        }
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.token;
        self.move_to(token.end());
        token
    }

    pub fn move_to(&mut self, offset: usize) {
        self.previous_end = offset;
        self.token = token_at(self.source, offset, self.grammar);
    }

    pub fn after(&self, token: Token<'a>) -> Token<'a> {
        token_at(self.source, token.end(), self.grammar)
    }

    pub fn peek(&self) -> Token<'a> {
        self.after(self.token)
    }

    /// The span from `start` to the end of the last token taken.
    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.previous_end.max(start))
    }

    /// The text from the current token on.
    pub fn rest(&self) -> &'a str {
        &self.source[self.token.start..]
    }

    /// Whether no blank stands before the current token.
    pub fn is_adjacent(&self) -> bool {
        self.token.start == self.previous_end
    }

    pub fn at(&self, text: &str) -> bool {
        self.token.text == text
    }

    pub fn at_kind(&self, kind: TokenKind) -> bool {
        self.token.kind == kind
    }

    pub fn at_pair(&self, first: &str, second: &str) -> bool {
        self.at(first) && self.peek().text == second
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        if found {
            self.advance();
        }
        found
    }

    pub fn eat_pair(&mut self, first: &str, second: &str) -> bool {
        self.at_pair(first, second) && self.eat(first) && self.eat(second)
    }

    /// Takes punctuation even if a notation has made it part of a longer token, as in `[||]`.
    pub fn eat_raw(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text) && !self.at_kind(TokenKind::OpenComment);
        if found {
            self.move_to(self.token.start + text.len());
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        match self.eat(text) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{text}`"))),
        }
    }

    pub fn expect_raw(&mut self, text: &str) -> Result<()> {
        match self.eat_raw(text) {
            true => Ok(()),
            false => self.expect(text),
        }
    }

    /// Reads a node one level further down.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer_deepest = std::mem::replace(&mut self.deepest, self.depth);
        self.depth += 1;
        let result = self.deepen().and_then(|()| parse(self));
        self.depth -= 1;
        self.deepest = self.deepest.max(outer_deepest);
        result
    }

    /// Records that all that was read of the current node has moved one level down.
    pub fn deepen(&mut self) -> Result<()> {
        self.deepest += 1;
        let limit = self.limits.nesting;
        if self.deepest > limit {
            let message = format!(
                "this is nested more than {limit} levels deep; `--max-nesting` raises the limit, \
 as far as `--max-memory` allows"
            );
            return Err(SyntaxError::limit(self.token.span(), message));
        }
        Ok(())
    }

    /// Goes back to where it started unless `parse` succeeds.
    pub fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let saved = (self.token, self.previous_end, self.deepest);
        let result = parse(self);
        if result.is_err() {
            (self.token, self.previous_end, self.deepest) = saved;
        }
        result
    }

    /// Reads `item` if `word` comes next.
    pub fn after_word<T>(
        &mut self,
        word: &str,
        item: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.eat(word).then(|| item(self)).transpose()
    }

    /// One or more items with `separator` between them.
    pub fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            self.deepen()?;
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Items for as long as one `starts`.
    pub fn many<T>(
        &mut self,
        starts: impl Fn(&Self) -> bool,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while starts(self) {
            self.deepen()?;
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// As `many`, with at least one item.
    pub fn some<T>(
        &mut self,
        starts: impl Fn(&Self) -> bool,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        match starts(self) {
            true => self.many(starts, item),
            false => Ok(vec![item(self)?]),
        }
    }

    pub fn at_word(&self) -> bool {
        self.at_kind(TokenKind::Word)
    }

    pub fn at_number(&self) -> bool {
        self.at_kind(TokenKind::Number)
    }

    pub fn at_stop(&self) -> bool {
        self.at_kind(TokenKind::Stop)
    }

    /// Whether a name or a reserved word comes next.
    pub fn at_any_word(&self) -> bool {
        self.at_word() || self.at_kind(TokenKind::Keyword)
    }

    pub fn at_binder_name(&self) -> bool {
        self.at_word() || self.at("_")
    }

    /// Takes the current token, whatever it is, as a name.
    pub fn take_ident(&mut self) -> Ident {
        let token = self.advance();
        Ident::new(token.span(), token.text)
    }

    pub fn ident(&mut self) -> Result<Ident> {
        match self.token.kind {
            TokenKind::Word if self.token.text.contains('.') => {
                Err(self.expected("a name without dots"))
            }
            TokenKind::Word => Ok(self.take_ident()),
            _ => Err(self.expected("a name")),
        }
    }

    /// A name or `_`.
    pub fn binder_name(&mut self) -> Result<Ident> {
        match self.at("_") {
            true => Ok(self.take_ident()),
            false => self.ident(),
        }
    }

    pub fn qualified_name(&mut self) -> Result<QualifiedName> {
        match self.token.kind {
            TokenKind::Word => Ok(self.take_ident().into()),
            TokenKind::Text => Err(self.unsupported("a notation in place of a name")),
            _ => Err(self.expected("a name")),
        }
    }

    pub fn qualified_names(&mut self) -> Result<Vec<QualifiedName>> {
        self.some(Self::at_word, Self::qualified_name)
    }

    pub fn numeral(&mut self) -> Result<BigUint> {
        let text = self.token.text;
        let limit = self.limits.numeral_digits;
        if !self.at_number() {
            return Err(self.expected("a number"));
        } else if text.contains('.') {
            return Err(self.unsupported("decimal fractions"));
        } else if text.len() > limit {
            let message = format!(
                "this numeral has more than {limit} digits; `--max-digits` raises the limit"
            );
            return Err(SyntaxError::limit(self.token.span(), message));
        }
        let (digits, radix) = text.strip_prefix("0x").map_or((text, 10), |hex| (hex, 16));
        let value = BigUint::parse_bytes(digits.as_bytes(), radix);
        let value = value.ok_or_else(|| self.expected("a number"))?;
        self.advance();
        Ok(value)
    }

    pub fn small_number(&mut self) -> Result<usize> {
        let span = self.token.span();
        let value = u32::try_from(self.numeral()?).map(|value| value as usize);
        value.map_err(|_| SyntaxError::invalid(span, "this number is too large here"))
    }

    pub fn optional_number(&mut self) -> Result<Option<usize>> {
        self.at_number().then(|| self.small_number()).transpose()
    }

    pub fn string(&mut self) -> Result<Name> {
        if !self.at_kind(TokenKind::Text) {
            return Err(self.expected("a text in double quotes"));
        }
        let quoted = self.advance().text;
        Ok(quoted[1..quoted.len() - 1].replace("\"\"", "\"").into())
    }

    /// A string in a term, which is as deep as it is long.
    pub fn text_literal(&mut self) -> Result<Name> {
        (0..self.token.text.len()).try_for_each(|_| self.deepen())?;
        self.string()
    }

    /// Whether a line starts here with a word that only starts a command.
    pub fn at_line_of_command(&self) -> bool {
        let before = self.source[..self.token.start].trim_end_matches([' ', '\t']);
        self.at_kind(TokenKind::Keyword)
            && before.ends_with('\n')
            && crate::syntax::starts_command(self.token.text)
    }

    /// Moves past the next full stop.
    pub fn skip_sentence(&mut self) {
        while !self.at_kind(TokenKind::EndOfInput) && self.advance().kind != TokenKind::Stop {}
    }
}
