//! The tactic language: the ways to combine tactics, to call them, and to match on goals.

use super::Parser;
use super::diagnose::unsupported_tactic;
use crate::syntax::ast::*;
use crate::syntax::error::{ErrorKind, Result, SyntaxError};
use crate::syntax::lexer::TokenKind;

/// Nested tactic notations that start alike could otherwise take exponential time.
const MAX_RETRIES: usize = 1000;

/// The tactics whose `in` may follow at once. It is theirs, and not that of a `let`.
const WITH_CLAUSE: [&str; 9] =
    ["cbn", "cbv", "compute", "hnf", "lazy", "red", "simpl", "symmetry", "vm_compute"];

impl Parser<'_> {
    pub fn starts_tactic(&self) -> bool {
        let ends_one = ["with", "end", "in", "then", "else", "using", "_"];
        (self.at_any_word() && !ends_one.contains(&self.token.text))
            || self.at("(")
            || self.rest().starts_with("[>")
            || !self.grammar.tactic_notations(self.token.text).is_empty()
    }

    pub fn tactic_node(&self, start: usize, kind: TacticKind) -> Tactic {
        Tactic::new(self.since(start), kind)
    }

    pub fn idtac(&self) -> Tactic {
        self.tactic_node(self.token.start, TacticKind::Idtac(Vec::new()))
    }

    /// Tactics joined by `;`
    pub fn tactic(&mut self) -> Result<Tactic> {
        self.nested(|p| {
            let start = p.token.start;
            let mut first = p.prefixed_tactic()?;
            while p.eat(";") {
                let kind = if p.rest().starts_with('[') && !p.rest().starts_with("[>") {
                    let (branches, repeated) = p.branches()?;
                    TacticKind::Dispatch { first, branches, repeated }
                } else {
                    TacticKind::Then(first, p.prefixed_tactic()?)
                };
                first = p.tactic_node(start, kind);
                p.deepen()?;
            }
            Ok(first)
        })
    }

    /// `[ a | b .. | c ]`
    fn branches(&mut self) -> Result<(Vec<Tactic>, Option<usize>)> {
        self.expect_raw("[")?;
        self.eat_raw(">");
        let (mut branches, mut repeated) = (Vec::new(), None);
        loop {
            self.deepen()?;
            let branch = self.starts_tactic().then(|| self.tactic()).transpose()?;
            if repeated.is_none() && self.eat("..") {
                repeated = Some(branches.len());
            }
            branches.push(branch.unwrap_or_else(|| self.idtac()));
            if self.eat_raw("]") {
                return Ok((branches, repeated));
            } else if !self.eat_raw("|") {
                return Err(self.expected("`|` or `]`"));
            }
        }
    }

    /// A tactic that a `;` ends, as after `try` or `by`.
    pub fn prefixed_tactic(&mut self) -> Result<Tactic> {
        self.nested(|p| {
            let start = p.token.start;
            let kind = if p.eat("try") {
                TacticKind::Try(p.prefixed_tactic()?)
            } else if p.eat("repeat") {
                TacticKind::Repeat(p.prefixed_tactic()?)
            } else if p.eat("progress") {
                TacticKind::Progress(p.prefixed_tactic()?)
            } else if p.eat("unshelve") {
                TacticKind::Unshelve(p.choice()?)
            } else if p.eat("do") {
                TacticKind::Do(p.small_term()?, p.prefixed_tactic()?)
            } else if p.eat("only") {
                let selector = p.goal_selector()?.ok_or_else(|| p.expected("a goal selector"))?;
                TacticKind::Only(selector, p.prefixed_tactic()?)
            } else if p.eat("assert_fails") {
                let fail = p.tactic_node(
                    start,
                    TacticKind::Fail { level: 0, always: true, message: Vec::new() },
                );
                TacticKind::TryIf(p.prefixed_tactic()?, fail, p.idtac())
            } else if p.eat("timeout") {
                p.small_number()?;
                return p.prefixed_tactic();
            } else if p.eat("abstract") {
                let inner = p.choice()?;
                p.after_word("using", Self::ident)?;
                TacticKind::Solve(vec![inner])
            } else if p.eat("once") || p.eat("exactly_once") {
                TacticKind::Once(p.prefixed_tactic()?)
            } else if p.eat("time") {
                p.at_kind(TokenKind::Text).then(|| p.advance());
                return p.prefixed_tactic();
            } else {
                return p.choice();
            };
            Ok(p.tactic_node(start, kind))
        })
    }

    fn choice(&mut self) -> Result<Tactic> {
        let start = self.token.start;
        let first = self.single_tactic()?;
        let kind = if self.eat("||") {
            TacticKind::OrElse(first, self.prefixed_tactic()?)
        } else if self.eat("+") {
            TacticKind::Either([first, self.prefixed_tactic()?])
        } else {
            return Ok(first);
        };
        Ok(self.tactic_node(start, kind))
    }

    fn single_tactic(&mut self) -> Result<Tactic> {
        let start = self.token.start;
        if self.eat("(") {
            let tactic = self.tactic()?;
            return self.expect_raw(")").map(|()| tactic);
        }
        let kind = if let Some(kind) = self.tactic_notation_use()? {
            kind
        } else if self.rest().starts_with("[>") {
            let (branches, repeated) = self.branches()?;
            TacticKind::Spread { branches, repeated }
        } else if self.starts_value() {
            TacticKind::Value(self.ltac_value("")?)
        } else if let Some(kind) = self.control()? {
            kind
        } else if let Some(tactic) = self.primitive()? {
            return Ok(tactic);
        } else {
            self.call()?
        };
        Ok(self.tactic_node(start, kind))
    }

    fn control(&mut self) -> Result<Option<TacticKind>> {
        let parse: fn(&mut Self) -> Result<TacticKind> = match self.token.text {
            "now" => |p| p.tactic().map(TacticKind::Now),
            "first" | "solve" if !self.peek().text.starts_with('[') => return Ok(None),
            "first" => |p| Ok(TacticKind::First(p.branches()?.0)),
            "solve" => |p| Ok(TacticKind::Solve(p.branches()?.0)),
            "tryif" => Self::try_if,
            "idtac" => |p| p.message().map(TacticKind::Idtac),
            "fail" => |p| p.fail(false),
            "gfail" => |p| p.fail(true),
            "let" => Self::ltac_let,
            "fun" => |p| p.ltac_function(None, "=>"),
            "match" | "multimatch" => |p| p.ltac_match(false),
            "lazymatch" => |p| p.ltac_match(true),
            _ => return Ok(None),
        };
        self.advance();
        parse(self).map(Some)
    }

    fn fail(&mut self, always: bool) -> Result<TacticKind> {
        Ok(TacticKind::Fail {
            level: self.optional_number()?.unwrap_or(0),
            always,
            message: self.message()?,
        })
    }

    fn try_if(&mut self) -> Result<TacticKind> {
        let condition = self.tactic()?;
        self.expect("then")?;
        let then = self.tactic()?;
        self.expect("else")?;
        Ok(TacticKind::TryIf(condition, then, self.prefixed_tactic()?))
    }

    fn message(&mut self) -> Result<Vec<MessagePart>> {
        let starts = |p: &Self| p.at_word() || p.at_number() || p.at_kind(TokenKind::Text);
        self.many(starts, |p| match p.token.kind {
            TokenKind::Word => Ok(MessagePart::Variable(p.take_ident())),
            TokenKind::Number => Ok(MessagePart::Text(p.advance().text.into())),
            _ => p.string().map(MessagePart::Text),
        })
    }

    fn call(&mut self) -> Result<TacticKind> {
        if let Some(feature) = unsupported_tactic(self.token.text) {
            return Err(self.unsupported(feature));
        } else if !self.at_word() && !self.at("cofix") {
            return Err(self.expected("a tactic"));
        }
        let mut name = QualifiedName::from(self.take_ident());
        if let ("decide", "equality")
        | ("simple", "refine")
        | ("dependent", "destruction" | "induction" | "inversion") =
            (&*name.text, self.token.text)
        {
            let second = self.advance();
            let text = format!("{name} {}", second.text);
            name = QualifiedName::new(name.span.to(second.span()), text);
        }
        let args = self.many(Self::starts_small_term, Self::tactic_argument)?;
        Ok(TacticKind::Call(name, args))
    }

    fn tactic_argument(&mut self) -> Result<TacticArg> {
        let quoted =
            matches!(self.token.text, "ltac" | "constr" | "uconstr" | "open_constr" | "integer");
        if !quoted || self.peek().text != ":" {
            return self.small_term().map(TacticArg::Term);
        }
        let quotation = self.advance().text;
        self.advance();
        self.expect("(")?;
        let argument = match quotation {
            "ltac" => TacticArg::Tactic(self.tactic()?),
            "uconstr" => TacticArg::Untyped(self.top_term()?),
            "constr" => TacticArg::Constr(self.top_term()?),
            _ => TacticArg::Term(self.top_term()?),
        };
        self.expect(")").map(|()| argument)
    }

    fn starts_value(&self) -> bool {
        matches!(
            (self.token.text, self.peek().text),
            ("constr" | "uconstr" | "open_constr" | "ltac", ":")
                | ("fresh" | "eval" | "context", _)
                | ("type", "of")
        )
    }

    fn ltac_function(&mut self, itself: Option<Ident>, arrow: &str) -> Result<TacticKind> {
        let parameters = self.many(Self::at_binder_name, Self::binder_name)?;
        self.expect(arrow)?;
        Ok(TacticKind::Function { itself, parameters, body: self.tactic()? })
    }

    /// What `let` binds and `match` inspects. The word `closing` follows it.
    fn ltac_value(&mut self, closing: &str) -> Result<TacticArg> {
        if self.eat("fresh") {
            return self.message().map(TacticArg::Fresh);
        } else if self.eat_pair("type", "of") {
            return self.small_term().map(TacticArg::TypeOf);
        } else if self.eat("eval") {
            let reduction = self.reduction_before_in()?;
            return Ok(TacticArg::Eval(reduction, self.small_term()?));
        } else if self.eat("context") {
            let name = self.ident()?;
            self.expect_raw("[")?;
            let term = self.top_term()?;
            return self.expect_raw("]").map(|()| TacticArg::Fill(name, term));
        } else if self.at("(") && self.retries < MAX_RETRIES {
            // In Coq this is always a tactic. Here `(a + b)` and `(a, b)` are terms.
            let enclosed = self.attempt(|p| match p.tactic()? {
                tactic if !matches!(*tactic.kind, TacticKind::Either(_)) => Ok(tactic),
                _ => Err(p.expected("a value")),
            });
            self.retries += usize::from(enclosed.is_err());
            return enclosed.map(TacticArg::Tactic).or_else(|_| self.tactic_argument());
        }
        let next = self.peek().text;
        let has_clause = next == "in" && WITH_CLAUSE.contains(&self.token.text);
        match next == closing && !has_clause || next == ":" || !self.at_any_word() {
            true => self.tactic_argument(),
            false => self.tactic().map(TacticArg::Tactic),
        }
    }

    fn ltac_let(&mut self) -> Result<TacticKind> {
        let (start, is_recursive) = (self.token.start, self.eat("rec"));
        let name = self.binder_name()?;
        let value = if is_recursive || self.at_binder_name() {
            let function = self.ltac_function(is_recursive.then(|| name.clone()), ":=")?;
            TacticArg::Tactic(self.tactic_node(start, function))
        } else {
            self.expect(":=")?;
            self.ltac_value("in")?
        };
        if is_recursive || !self.eat("with") {
            self.expect("in")?;
            return Ok(TacticKind::Let { name, value, body: self.tactic()? });
        }
        // The values after `with` do not see this name, so it is bound last.
        let hidden = Ident::new(name.span, format!("{} with", name.name));
        let alias = ExprKind::Name { name: hidden.clone().into(), explicit: false };
        let alias = TacticArg::Term(Expr::new(name.span, alias));
        let mut rest = self.nested(Self::ltac_let)?;
        if let TacticKind::Let { body, .. } = &mut rest {
            *body =
                self.tactic_node(start, TacticKind::Let { name, value: alias, body: body.clone() });
        }
        Ok(TacticKind::Let { name: hidden, value, body: self.tactic_node(start, rest) })
    }

    fn ltac_match(&mut self, lazy: bool) -> Result<TacticKind> {
        let reverse = self.eat_pair("reverse", "goal");
        if reverse || self.eat("goal") {
            let rules = self.ltac_rules(Self::goal_rule)?;
            return Ok(TacticKind::MatchGoal { lazy, reverse, rules });
        }
        let value = self.ltac_value("with")?;
        let rules = self.ltac_rules(|p| {
            let pattern = p.term_pattern()?;
            p.expect("=>")?;
            Ok((pattern, p.tactic()?))
        })?;
        Ok(TacticKind::MatchTerm { lazy, value, rules })
    }

    fn ltac_rules<T>(&mut self, rule: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect("with")?;
        self.eat("|");
        let rules = self.separated("|", rule)?;
        self.expect("end").map(|()| rules)
    }

    fn goal_rule(&mut self) -> Result<GoalRule> {
        let bracketed = self.eat_raw("[");
        let mut hypotheses = Vec::new();
        if !self.at_pair("_", "=>") {
            if self.at_binder_name() {
                hypotheses = self.separated(",", Self::hypothesis_pattern)?;
            }
            self.expect_raw("|-")?;
        }
        let conclusion = self.term_pattern()?;
        if bracketed {
            self.expect_raw("]")?;
        }
        self.expect("=>")?;
        Ok(GoalRule { hypotheses, conclusion, body: self.tactic()? })
    }

    fn hypothesis_pattern(&mut self) -> Result<HypothesisPattern> {
        let name = self.binder_name()?;
        if !self.eat(":=") {
            self.expect(":")?;
            return Ok(HypothesisPattern { name, value: None, ty: self.term_pattern()? });
        }
        let mut value = self.term_pattern()?;
        let plain = |term| TermPattern { term, anywhere: false, surroundings: None };
        let ty = match ExprKind::clone(&value.term.kind) {
            ExprKind::Cast(term, ty) if !value.anywhere => {
                value.term = term;
                plain(ty)
            }
            _ if self.eat(":") => self.term_pattern()?,
            _ => plain(Expr::new(name.span, ExprKind::Hole)),
        };
        Ok(HypothesisPattern { name, value: Some(value), ty })
    }

    fn term_pattern(&mut self) -> Result<TermPattern> {
        let anywhere = self.eat("context");
        let surroundings = (anywhere && self.at_word()).then(|| self.take_ident());
        if anywhere {
            self.expect_raw("[")?;
        }
        let term = self.top_term()?;
        if anywhere {
            self.expect_raw("]")?;
        }
        Ok(TermPattern { term, anywhere, surroundings })
    }

    fn tactic_notation_use(&mut self) -> Result<Option<TacticKind>> {
        for syntax in self.grammar.tactic_notations(self.token.text) {
            match self.attempt(|p| p.tactic_notation_arguments(syntax)) {
                Ok(kind) => return Ok(Some(kind)),
                Err(error) if error.kind != ErrorKind::Invalid => return Err(error),
                Err(_) if self.retries < MAX_RETRIES => self.retries += 1,
                Err(_) => {
                    let message = "too many tactic notations had to be tried for this sentence";
                    return Err(SyntaxError::limit(self.token.span(), message.into()));
                }
            }
        }
        Ok(None)
    }

    fn tactic_notation_arguments(&mut self, syntax: &TacticSyntax) -> Result<TacticKind> {
        let name = QualifiedName::new(self.token.span(), syntax.name.clone());
        let mut args = Vec::new();
        for item in &syntax.items {
            match item {
                TacticSyntaxItem::Word(word) => self.expect(word)?,
                TacticSyntaxItem::Tactic => args.push(TacticArg::Tactic(self.tactic()?)),
                TacticSyntaxItem::ShortTactic => {
                    args.push(TacticArg::Tactic(self.prefixed_tactic()?))
                }
                TacticSyntaxItem::Untyped => args.push(TacticArg::Untyped(self.small_term()?)),
                &TacticSyntaxItem::List { patterns, may_be_empty } => {
                    let items = match patterns {
                        true => self
                            .intro_patterns()?
                            .into_iter()
                            .map(TacticArg::IntroPattern)
                            .collect(),
                        false => self.many(Self::starts_small_term, |p| {
                            p.small_term().map(TacticArg::Term)
                        })?,
                    };
                    if items.is_empty() && !may_be_empty {
                        return Err(self.expected("an argument"));
                    }
                    args.push(TacticArg::List(items));
                }
                TacticSyntaxItem::IntroPattern if !self.at_word() => {
                    args.push(TacticArg::IntroPattern(self.intro_pattern()?));
                }
                _ => args.push(TacticArg::Term(self.small_term()?)),
            }
        }
        Ok(TacticKind::Call(name, args))
    }
}
