//! Patterns.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::Result;
use crate::syntax::lexer::TokenKind;
use crate::syntax::notation::level;

impl Parser<'_> {
    /// Only a pattern at the top level may have alternatives.
    pub fn pattern(&mut self, max: u8) -> Result<Pattern> {
        self.nested(|p| {
            let start = p.token.start;
            let mut pattern = p.pattern_operand(max)?;
            while let Some(longer) = p.pattern_continuation(start, &pattern, max)? {
                pattern = longer;
                p.deepen()?;
            }
            Ok(pattern)
        })
    }

    fn pattern_continuation(
        &mut self,
        start: usize,
        left: &Pattern,
        max: u8,
    ) -> Result<Option<Pattern>> {
        let rules = self.infix_rules(max);
        if !rules.is_empty() {
            return self.notation(start, Some(left), rules).map(Some);
        }
        let left = left.clone();
        let kind = match self.token.text {
            "%" if max >= level::POSTFIX => PatternKind::Scoped(left, self.scope_key()?),
            "as" if max >= level::APPLICATION => {
                self.advance();
                PatternKind::As(left, self.binder_name()?)
            }
            ":" if max >= level::CAST => {
                self.advance();
                PatternKind::Cast(left, self.top_term()?)
            }
            "|" if max == level::TOP => {
                self.advance();
                let mut choices = self.separated("|", |p| p.pattern(level::CAST))?;
                choices.insert(0, left);
                PatternKind::Or(choices)
            }
            _ => return Ok(None),
        };
        Ok(Some(Pattern::new(self.since(start), kind)))
    }

    fn pattern_operand(&mut self, max: u8) -> Result<Pattern> {
        let start = self.token.start;
        let rules = self.prefix_rules();
        if !rules.is_empty() {
            return self.notation(start, None, rules);
        }
        let kind = match (self.token.kind, self.token.text) {
            (TokenKind::Word, _) | (_, "@") => self.constructor_pattern(max)?,
            (TokenKind::Number, _) => PatternKind::Numeral(self.numeral()?.into()),
            (TokenKind::Text, _) => PatternKind::Text(self.text_literal()?),
            (_, "_") => {
                self.advance();
                PatternKind::Wildcard
            }
            (_, "{|") => PatternKind::Record(self.record_fields("|}", |p| {
                p.expect(":=")?;
                p.pattern(level::CAST)
            })?),
            _ => return Err(self.expected_term("a pattern")),
        };
        Ok(Pattern::new(self.since(start), kind))
    }

    fn constructor_pattern(&mut self, max: u8) -> Result<PatternKind> {
        let explicit = self.eat("@");
        let head = PatternHead::Name(self.qualified_name()?);
        let starts = |p: &Self| max >= level::APPLICATION && p.starts_argument();
        Ok(PatternKind::App {
            head,
            explicit,
            args: self.many(starts, |p| p.pattern(level::ARGUMENT))?,
        })
    }
}
