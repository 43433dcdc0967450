//! `match`, and the forms of `let` and `if` that stand for one.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::{Result, SyntaxError};
use crate::syntax::notation::level;

impl Parser<'_> {
    pub fn match_with(&mut self) -> Result<ExprKind> {
        self.advance();
        let scrutinees = self.separated(",", Self::scrutinee)?;
        let return_type = self.return_type()?;
        self.expect("with")?;
        let mut branches = Vec::new();
        if self.eat("|") || !self.at("end") {
            branches = self.separated("|", |p| p.branch(scrutinees.len()))?;
        }
        if !self.eat("end") {
            return Err(self.expected("`|` or `end`"));
        }
        Ok(ExprKind::Match(Match { scrutinees, return_type, branches }))
    }

    fn scrutinee(&mut self) -> Result<Scrutinee> {
        Ok(Scrutinee {
            value: self.term(level::CAST)?,
            as_name: self.after_word("as", Self::binder_name)?,
            in_pattern: self.after_word("in", |p| p.pattern(level::TOP))?,
        })
    }

    fn return_type(&mut self) -> Result<Option<Expr>> {
        self.after_word("return", |p| p.term(level::CAST))
    }

    fn branch(&mut self, columns: usize) -> Result<Branch> {
        let start = self.token.start;
        let alternatives = self.separated("|", |p| p.row(columns))?;
        self.expect("=>")?;
        let body = self.top_term()?;
        Ok(Branch { span: self.since(start), alternatives, body })
    }

    fn row(&mut self, columns: usize) -> Result<Vec<Pattern>> {
        let start = self.token.start;
        let row = self.separated(",", |p| p.pattern(level::CAST))?;
        if row.len() != columns && (self.at("=>") || self.at("|")) {
            let message = format!(
                "a branch needs one pattern for each term that is matched: expected {columns}, \
                 found {}",
                row.len()
            );
            return Err(SyntaxError::invalid(self.since(start), message));
        }
        Ok(row)
    }

    pub fn conditional(&mut self) -> Result<ExprKind> {
        self.advance();
        let condition = Scrutinee {
            value: self.top_term()?,
            as_name: self.after_word("as", Self::binder_name)?,
            in_pattern: None,
        };
        let return_type = self.return_type()?;
        self.expect("then")?;
        let then_branch = self.top_term()?;
        self.expect("else")?;
        Ok(ExprKind::If { condition, return_type, then_branch, else_branch: self.top_term()? })
    }

    pub fn let_tuple(&mut self) -> Result<ExprKind> {
        self.advance();
        let mut names = Vec::new();
        if !self.at(")") {
            names = self.separated(",", Self::tuple_name)?;
        }
        self.expect(")")?;
        let as_name = self.after_word("as", Self::binder_name)?;
        let return_type = self.return_type()?;
        self.expect(":=")?;
        let value = Scrutinee { value: self.top_term()?, as_name, in_pattern: None };
        self.expect("in")?;
        Ok(ExprKind::LetTuple { names, value, return_type, body: self.top_term()? })
    }

    fn tuple_name(&mut self) -> Result<Ident> {
        match self.at("(") {
            true => Err(self.expected("a name (a nested pattern needs a quote: `let '(..)`)")),
            false => self.binder_name(),
        }
    }

    pub fn let_pattern(&mut self) -> Result<ExprKind> {
        let start = self.advance().start;
        let pattern = self.pattern(level::TOP)?;
        let in_pattern = self.after_word("in", |p| p.pattern(level::TOP))?;
        self.expect(":=")?;
        let value = self.top_term()?;
        let return_type = self.return_type()?;
        self.expect("in")?;
        let body = self.top_term()?;
        let as_name = match &*pattern.kind {
            PatternKind::As(_, name) if return_type.is_some() => Some(name.clone()),
            _ => None,
        };
        Ok(ExprKind::Match(Match {
            scrutinees: vec![Scrutinee { value, as_name, in_pattern }],
            return_type,
            branches: vec![Branch {
                span: self.since(start),
                alternatives: vec![vec![pattern]],
                body,
            }],
        }))
    }
}
