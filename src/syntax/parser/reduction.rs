//! Reductions, and the places where a tactic acts.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::Result;
use crate::syntax::lexer::TokenKind;

impl Parser<'_> {
    /// `compute in`, before a term.
    pub fn reduction_before_in(&mut self) -> Result<Reduction> {
        let Some(reduction) = self.reduction()? else {
            return Err(self.expected("a reduction such as `compute` or `simpl`"));
        };
        self.expect("in").map(|()| reduction)
    }

    pub fn reduction(&mut self) -> Result<Option<Reduction>> {
        let parse: fn(&mut Self) -> Result<Reduction> = match self.token.text {
            "simpl" => Self::simpl,
            "cbn" => |p| p.reduction_flags().map(Reduction::Cbn),
            "compute" | "cbv" | "lazy" | "vm_compute" | "native_compute" => {
                |p| p.reduction_flags().map(Reduction::Compute)
            }
            "unfold" => |p| {
                let name = |p: &mut Self| Ok((p.name_or_symbol()?, p.occurrences()?));
                p.separated(",", name).map(Reduction::Unfold)
            },
            "fold" => |p| p.small_terms().map(Reduction::Fold),
            "pattern" => |p| {
                let term = |p: &mut Self| Ok((p.small_term()?, p.occurrences()?));
                p.separated(",", term).map(Reduction::Pattern)
            },
            "red" => |_| Ok(Reduction::Red),
            "hnf" => |_| Ok(Reduction::Hnf),
            _ => return Ok(None),
        };
        self.advance();
        parse(self).map(Some)
    }

    /// A name, or the symbol of a notation, which keeps its opening quote.
    fn name_or_symbol(&mut self) -> Result<QualifiedName> {
        if !self.at_kind(TokenKind::Text) {
            return self.qualified_name();
        }
        let (span, symbol) = (self.token.span(), self.string()?);
        self.after_word("%", Self::ident)?;
        Ok(QualifiedName::new(span, format!("\"{symbol}")))
    }

    fn simpl(&mut self) -> Result<Reduction> {
        if self.at_delta_list() {
            return self.reduction_flags().map(Reduction::Cbn);
        }
        let focus = match self.at_kind(TokenKind::Text) {
            true => {
                let name = self.name_or_symbol()?;
                Expr::new(name.span, ExprKind::Name { name, explicit: true })
            }
            false if self.starts_small_term() => self.small_term()?,
            false => return Ok(Reduction::Simpl(None)),
        };
        Ok(Reduction::Simpl(Some((focus, self.occurrences()?))))
    }

    fn at_delta_list(&self) -> bool {
        self.at("[") || self.at_pair("-", "[")
    }

    fn reduction_flags(&mut self) -> Result<ReductionFlags> {
        let mut flags = ReductionFlags {
            beta: false,
            iota: false,
            zeta: false,
            delta: Delta::Only(Vec::new()),
        };
        let start = self.token.start;
        loop {
            match self.token.text {
                "beta" => flags.beta = true,
                "iota" | "match" | "fix" | "cofix" => flags.iota = true,
                "zeta" => flags.zeta = true,
                "delta" => {
                    self.advance();
                    flags.delta = self.delta()?;
                    continue;
                }
                _ if self.token.start > start => return Ok(flags),
                _ => {
                    let delta = self.delta()?;
                    return Ok(ReductionFlags { delta, ..ReductionFlags::ALL });
                }
            }
            self.advance();
        }
    }

    fn delta(&mut self) -> Result<Delta> {
        if !self.at_delta_list() {
            return Ok(Delta::Except(Vec::new()));
        }
        let build = if self.eat("-") { Delta::Except } else { Delta::Only };
        self.expect("[")?;
        let names =
            self.some(|p| p.at_word() || p.at_kind(TokenKind::Text), Self::name_or_symbol)?;
        self.expect_raw("]").map(|()| build(names))
    }

    /// `at 1 3`, or nothing.
    pub fn occurrences(&mut self) -> Result<Vec<usize>> {
        if self.at_pair("at", "-") {
            return Err(self.unsupported("negative occurrences"));
        }
        let numbers = self.after_word("at", |p| p.some(Self::at_number, Self::small_number))?;
        Ok(numbers.unwrap_or_default())
    }

    pub fn location(&mut self) -> Result<Location> {
        Ok(self.optional_location()?.unwrap_or_default())
    }

    pub fn optional_location(&mut self) -> Result<Option<Location>> {
        if !self.at("at") && !self.at("in") {
            return Ok(None);
        }
        let mut location = Location { occurrences: self.occurrences()?, ..Location::default() };
        if self.eat("in") {
            location.goal = self.eat_raw("*");
            location.hypotheses = match self.rest().starts_with("|-") {
                _ if location.goal => None,
                true => Some(Vec::new()),
                false => Some(self.separated(",", Self::ident)?),
            };
            location.occurrences.extend(self.occurrences()?);
            if self.eat_raw("|-") {
                location.goal = self.eat_raw("*");
                location.occurrences.extend(self.occurrences()?);
            }
        }
        Ok(Some(location))
    }
}
