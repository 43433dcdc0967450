//! Uses of notations. All the rules that start alike are followed at once, and drop out as the
//! text departs from them, so nothing is read twice.

use std::cmp::Reverse;

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::{Result, SyntaxError};
use crate::syntax::lexer::TokenKind;
use crate::syntax::notation::{BRACES, PARENTHESES, Rule, Symbol};

/// What notations are made of: terms, or patterns.
pub trait Operand: Clone {
    fn parse(parser: &mut Parser, level: u8) -> Result<Self>;
    fn build(span: Span, notation: NotationUse<Self>) -> Self;
    fn as_notation(&self) -> Option<&NotationUse<Self>>;

    /// The operand with a variable that is in scope as a restricted fact.
    fn under_fact(&self, _variable: &Self) -> Option<Self> {
        None
    }
}

impl Operand for Expr {
    fn parse(parser: &mut Parser, level: u8) -> Result<Expr> {
        parser.term(level)
    }

    fn build(span: Span, notation: NotationUse<Expr>) -> Expr {
        Expr::new(span, ExprKind::Notation(notation))
    }

    fn as_notation(&self) -> Option<&NotationUse<Expr>> {
        match &*self.kind {
            ExprKind::Notation(notation) => Some(notation),
            _ => None,
        }
    }

    fn under_fact(&self, variable: &Expr) -> Option<Expr> {
        let ExprKind::Name { name, .. } = &*variable.kind else { return None };
        let (name, binders) = (Ident::new(name.span, name.text.clone()), Vec::new());
        let (ty, value, body) = (None, variable.clone(), self.clone());
        Some(Expr::new(
            self.span,
            ExprKind::Let { name, binders, restricted: true, ty, value, body },
        ))
    }
}

impl Operand for Pattern {
    fn parse(parser: &mut Parser, level: u8) -> Result<Pattern> {
        parser.pattern(level)
    }

    fn build(span: Span, notation: NotationUse<Pattern>) -> Pattern {
        Pattern::new(span, PatternKind::Notation(notation))
    }

    fn as_notation(&self) -> Option<&NotationUse<Pattern>> {
        match &*self.kind {
            PatternKind::Notation(notation) => Some(notation),
            _ => None,
        }
    }
}

/// A rule that fits the text so far.
struct Candidate<'a, T> {
    rule: &'a Rule,
    position: usize,
    /// After an element of a list, how many tokens of the separator have been read.
    separator_read: Option<usize>,
    args: Vec<NotationArg<T>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Need<'a> {
    Token(&'a str),
    Operand(u8),
    Binders { open: bool },
    Nothing,
}

impl<'a, T> Candidate<'a, T> {
    fn need(&self) -> Need<'a> {
        match self.rule.symbols.get(self.position) {
            None => Need::Nothing,
            Some(Symbol::Token(token)) => Need::Token(token),
            Some(Symbol::Term(level)) => Need::Operand(*level),
            Some(Symbol::Binders { open }) => Need::Binders { open: *open },
            Some(Symbol::Terms { level, separator }) => {
                match self.separator_read.and_then(|read| separator.get(read)) {
                    Some(token) => Need::Token(token),
                    None => Need::Operand(*level),
                }
            }
        }
    }

    /// Leaves a list that the next token does not continue.
    fn settle(&mut self, parser: &Parser) {
        if self.separator_read == Some(0) {
            let continues = match self.need() {
                Need::Token(separator) => parser.at(separator),
                _ => parser.starts_argument(),
            };
            if !continues {
                (self.position, self.separator_read) = (self.position + 1, None);
            }
        }
    }

    fn take_token(&mut self) {
        match &mut self.separator_read {
            Some(read) => *read += 1,
            None => self.position += 1,
        }
    }

    fn take_operand(&mut self, operand: T) {
        if let Some(Symbol::Term(_)) = self.rule.symbols.get(self.position) {
            return self.take(NotationArg::Term(operand));
        }
        match (self.separator_read.replace(0), self.args.last_mut()) {
            (Some(_), Some(NotationArg::Terms(elements))) => elements.push(operand),
            _ => self.args.push(NotationArg::Terms(vec![operand])),
        }
    }

    fn take(&mut self, arg: NotationArg<T>) {
        self.args.push(arg);
        self.position += 1;
    }
}

impl<'a> Parser<'a> {
    fn may_be_notation(&self) -> bool {
        use TokenKind::{Keyword, Number, Symbol};
        matches!(self.token.kind, Symbol | Keyword | Number)
    }

    fn at_leading_tokens(&self, rule: &Rule) -> bool {
        let mut token = self.token;
        rule.leading_tokens().skip(1).all(|expected| {
            token = self.after(token);
            token.text == &**expected
        })
    }

    pub fn starts_notation(&self, max: u8) -> bool {
        let fits = |rule: &Rule| rule.level <= max && self.at_leading_tokens(rule);
        self.may_be_notation()
            && (self.grammar.prefix_rules(self.token.text).iter()).any(|r| fits(r))
    }

    /// The notations that start here. One that starts like a built-in form must differ from it in
    /// its second token.
    pub fn prefix_rules(&self) -> Vec<&'a Rule> {
        if !self.may_be_notation() {
            return Vec::new();
        }
        let text = self.token.text;
        let is_built_in = matches!(text, "_" | "forall" | "fun" | "if" | "let" | "match" | "fix");
        let rules = self.grammar.prefix_rules(text).iter().map(|rule| &**rule);
        rules
            .filter(|rule| !is_built_in || rule.leading_tokens().count() > 1)
            .filter(|rule| self.at_leading_tokens(rule))
            .collect()
    }

    /// The notations that continue an operand here, all of one level.
    pub fn infix_rules(&self, max: u8) -> Vec<&'a Rule> {
        if !self.may_be_notation() {
            return Vec::new();
        }
        let rules = self.grammar.infix_rules(self.token.text).iter();
        let fits = |rule: &&Rule| rule.level <= max && self.at_leading_tokens(rule);
        let mut rules: Vec<&Rule> = rules.map(|rule| &**rule).filter(fits).collect();
        let rank = |rule: &&&Rule| (Reverse(rule.leading_tokens().count()), rule.level);
        let level = rules.iter().min_by_key(rank).map(|rule| rule.level);
        rules.retain(|rule| Some(rule.level) == level);
        rules
    }

    /// Reads a use of one of `rules`. For infix rules, `left` has been read already.
    pub fn notation<T: Operand>(
        &mut self,
        start: usize,
        left: Option<&T>,
        rules: Vec<&'a Rule>,
    ) -> Result<T> {
        let candidate = |rule| Candidate {
            rule,
            position: usize::from(left.is_some()),
            separator_read: None,
            args: Vec::from_iter(left.cloned().map(NotationArg::Term)),
        };
        let mut candidates: Vec<_> = rules.into_iter().map(candidate).collect();
        // The variable of `{h :^r P | Q}`, and whether its type has been read.
        let mut fact: Option<(T, bool)> = None;
        loop {
            if self.at(":^r")
                && let Some(typed) = candidates.iter().find(|it| it.need() == Need::Token(":"))
                && let (None, [NotationArg::Term(variable)]) = (left, &typed.args[..])
                && variable.under_fact(variable).is_some()
            {
                fact = Some((variable.clone(), false));
                candidates.retain(|it| it.need() == Need::Token(":"));
                self.advance();
                candidates.iter_mut().for_each(Candidate::take_token);
            }
            match self.choose(&mut candidates) {
                Need::Token(_) => {
                    self.advance();
                    candidates.iter_mut().for_each(Candidate::take_token);
                }
                Need::Operand(level) => {
                    let entry = candidates.first().and_then(|c| c.rule.entry_at(c.position));
                    let mut operand: T = self.operand_in(entry, level)?;
                    if let Some((variable, has_type)) = &mut fact
                        && std::mem::replace(has_type, true)
                    {
                        operand = operand.under_fact(variable).unwrap_or(operand);
                    }
                    if candidates.iter().any(|c| c.separator_read.is_some()) {
                        self.deepen()?;
                    }
                    (candidates.iter_mut()).for_each(|c| c.take_operand(operand.clone()));
                }
                Need::Binders { open } => self.notation_binders(&mut candidates, open)?,
                Need::Nothing => return self.finish(start, candidates),
            }
        }
    }

    fn notation_binders<T>(&mut self, candidates: &mut [Candidate<T>], open: bool) -> Result<()> {
        let binders = match open {
            true => self.open_binders()?,
            false => self.binders()?,
        };
        for candidate in candidates {
            candidate.take(NotationArg::Binders(binders.clone()));
        }
        Ok(())
    }

    /// Decides what to read next, and drops the candidates that need something else.
    fn choose<T>(&self, candidates: &mut Vec<Candidate<'a, T>>) -> Need<'a> {
        candidates.iter_mut().for_each(|c| c.settle(self));
        let needs = || candidates.iter().map(Candidate::need);
        let token = Need::Token(self.token.text);
        let operand = needs().find(|need| matches!(need, Need::Operand(_) | Need::Binders { .. }));
        let may_stop = needs().any(|need| need == Need::Nothing);
        let choice = match operand {
            _ if needs().any(|need| need == token) => token,
            Some(_) if may_stop && !self.starts_argument() => return Need::Nothing,
            Some(Need::Operand(_)) => {
                let level = |c: &Candidate<T>| match c.need() {
                    Need::Operand(level) => Some(level),
                    _ => None,
                };
                candidates.retain(|c| level(c).is_some());
                return Need::Operand(candidates.iter().filter_map(level).fold(0, u8::max));
            }
            Some(binders) => binders,
            None => return Need::Nothing,
        };
        candidates.retain(|candidate| candidate.need() == choice);
        choice
    }

    fn finish<T: Operand>(&self, start: usize, mut candidates: Vec<Candidate<T>>) -> Result<T> {
        let complete = candidates.iter().enumerate();
        let complete = complete.filter(|(_, candidate)| candidate.need() == Need::Nothing);
        let Some((best, _)) = complete.min_by_key(|(_, c)| &*c.rule.key != PARENTHESES) else {
            return Err(self.unfinished(&candidates));
        };
        let Candidate { rule, args, .. } = candidates.swap_remove(best);
        if let (PARENTHESES, [NotationArg::Term(inner)]) = (&*rule.key, &args[..]) {
            return Ok(inner.clone());
        }
        let key = rule.key.clone();
        let notation = NotationUse { key, args };
        let notation = self.with_braces(&notation).unwrap_or(notation);
        Ok(T::build(self.since(start), notation))
    }

    fn unfinished<T>(&self, candidates: &[Candidate<T>]) -> SyntaxError {
        let mut tokens: Vec<String> = Vec::new();
        for candidate in candidates.iter().rev() {
            if let Need::Token(token) = candidate.need()
                && !tokens.contains(&format!("`{token}`"))
            {
                tokens.push(format!("`{token}`"));
            }
        }
        self.expected(&tokens.join(" or "))
    }

    /// `_ + _` applied to `{ A }` and `{ B }` is a use of `{ _ } + { _ }`, if that exists.
    fn with_braces<T: Operand>(&self, notation: &NotationUse<T>) -> Option<NotationUse<T>> {
        fn inside<T: Operand>(arg: &NotationArg<T>) -> Option<&NotationArg<T>> {
            let NotationArg::Term(term) = arg else {
                return None;
            };
            let braces = term.as_notation().filter(|used| &*used.key == BRACES)?;
            braces.args.first()
        }
        notation.args.iter().find_map(inside)?;
        let mut args = notation.args.iter();
        let words = notation.key.split(' ').map(|word| match word {
            "_" if args.next().and_then(inside).is_some() => BRACES,
            _ => word,
        });
        let rule = self.grammar.rule(&words.collect::<Vec<_>>().join(" "))?;
        let args = notation.args.iter().map(|arg| inside(arg).unwrap_or(arg));
        Some(NotationUse { key: rule.key.clone(), args: args.cloned().collect() })
    }
}
