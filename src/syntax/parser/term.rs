//! Terms, by precedence climbing.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::characters::starts_word;
use crate::syntax::error::Result;
use crate::syntax::lexer::TokenKind;
use crate::syntax::notation::level;

impl Parser<'_> {
    /// A term whose outermost operator is at level `max` or below.
    pub fn term(&mut self, max: u8) -> Result<Expr> {
        self.nested(|p| {
            let start = p.token.start;
            let mut term = p.operand()?;
            while let Some(longer) = p.continuation(start, &term, max)? {
                term = longer;
                p.deepen()?;
            }
            Ok(term)
        })
    }

    pub fn top_term(&mut self) -> Result<Expr> {
        self.term(level::TOP)
    }

    /// A term that needs no parentheses as the argument of a tactic or a command.
    pub fn small_term(&mut self) -> Result<Expr> {
        self.term(level::TACTIC_ARGUMENT)
    }

    pub fn node(&self, start: usize, kind: ExprKind) -> Expr {
        Expr::new(self.since(start), kind)
    }

    fn continuation(&mut self, start: usize, left: &Expr, max: u8) -> Result<Option<Expr>> {
        let applies = max >= level::APPLICATION && self.starts_argument();
        let rules = self.infix_rules(if applies { level::ARGUMENT } else { max });
        if !rules.is_empty() {
            return self.notation(start, Some(left), rules).map(Some);
        }
        let term = match self.token.text {
            _ if applies => {
                let args = self.many(Self::starts_argument, Self::argument)?;
                left.clone().apply(args, self.since(start))
            }
            "%" if max >= level::POSTFIX => {
                let key = self.scope_key()?;
                self.node(start, ExprKind::Scoped(left.clone(), key))
            }
            ".(" if max >= level::POSTFIX => self.projection(start, left)?,
            "->" | "->^u" | "->^r" if max >= level::ARROW => self.arrow(start, left)?,
            ":" | "<:" if max >= level::CAST => {
                self.advance();
                let ty = self.top_term()?;
                self.node(start, ExprKind::Cast(left.clone(), ty))
            }
            _ => return Ok(None),
        };
        Ok(Some(term))
    }

    pub fn scope_key(&mut self) -> Result<Ident> {
        self.expect("%")?;
        self.ident()
    }

    pub fn starts_argument(&self) -> bool {
        match (self.token.kind, self.token.text) {
            (TokenKind::Word | TokenKind::Number | TokenKind::Text, _) => true,
            (_, "(" | "_" | "match" | "Prop" | "Set" | "Type" | "SProp" | "{|") => true,
            (_, "..") => self.in_notation_body,
            (_, "?") if self.at_pattern_variable() => true,
            _ => self.starts_notation(level::ARGUMENT),
        }
    }

    pub fn starts_small_term(&self) -> bool {
        self.starts_argument() || self.at("@")
    }

    fn at_pattern_variable(&self) -> bool {
        let name = self.rest().strip_prefix('?');
        name.is_some_and(|name| name.starts_with(starts_word))
    }

    /// Whether `( name` and then `symbol` come next.
    pub fn at_named(&self, symbol: &str) -> bool {
        self.at("(") && {
            let name = self.peek();
            matches!(name.kind, TokenKind::Word | TokenKind::Number)
                && self.after(name).text == symbol
        }
    }

    /// `(name := value)`
    pub fn named_value(&mut self) -> Result<(Ident, Expr)> {
        self.expect("(")?;
        let name = self.take_ident();
        self.expect(":=")?;
        let value = self.top_term()?;
        self.expect(")")?;
        Ok((name, value))
    }

    fn argument(&mut self) -> Result<Argument> {
        if !self.at_named(":=") {
            return self.term(level::ARGUMENT).map(Argument::from);
        }
        let (name, value) = self.named_value()?;
        let name = Some(name);
        Ok(Argument { name, value })
    }

    /// `record.(field arguments)`
    fn projection(&mut self, start: usize, record: &Expr) -> Result<Expr> {
        self.advance();
        let field = self.term(level::APPLICATION)?;
        self.expect(")")?;
        Ok(field.apply(vec![record.clone().into()], self.since(start)))
    }

    fn arrow(&mut self, start: usize, domain: &Expr) -> Result<Expr> {
        let binder = Binder::Group(BinderGroup {
            span: domain.span,
            names: vec![Ident::new(domain.span, "_")],
            ty: Some(domain.clone()),
            implicitness: Implicitness::Explicit,
            restricted: self.advance().text == "->^r",
            generalizes: false,
        });
        let codomain = self.top_term()?;
        Ok(self.node(start, ExprKind::Forall(vec![binder], codomain)))
    }

    /// As in Coq, a prefix form may stand as an operand whatever its level: `A /\ forall x, B`.
    fn operand(&mut self) -> Result<Expr> {
        let start = self.token.start;
        let rules = self.prefix_rules();
        if !rules.is_empty() {
            return self.notation(start, None, rules);
        }
        let kind = match self.token.text {
            "forall" | "fun" => self.abstraction(),
            "let" => self.let_in(),
            "if" => self.conditional(),
            "match" => self.match_with(),
            "fix" => self.fix(),
            "{|" => self.record("|}"),
            ".." if self.in_notation_body => self.ellipsis(),
            _ => self.atom(),
        }?;
        Ok(self.node(start, kind))
    }

    fn atom(&mut self) -> Result<ExprKind> {
        let kind = match (self.token.kind, self.token.text) {
            (TokenKind::Word, "ltac") if self.rest().starts_with("ltac:(") => {
                self.move_to(self.token.start + "ltac:(".len());
                let tactic = self.tactic()?;
                return self.expect(")").map(|()| ExprKind::Tactic(tactic));
            }
            (_, "@") if self.rest().starts_with("@?") => {
                self.eat_raw("@?");
                return Ok(ExprKind::PatternVariable(format!("@{}", self.ident()?.name).into()));
            }
            (TokenKind::Word, _) | (_, "@") => {
                let explicit = self.eat("@");
                let name = self.qualified_name()?;
                self.refuse_universes()?;
                return Ok(ExprKind::Name { name, explicit });
            }
            (TokenKind::Number, _) => return Ok(ExprKind::Numeral(self.numeral()?.into())),
            (TokenKind::Text, _) => return self.text_literal().map(ExprKind::Text),
            (_, "?") if self.at_pattern_variable() => {
                self.advance();
                return Ok(ExprKind::PatternVariable(self.ident()?.name));
            }
            (_, "_") => ExprKind::Hole,
            (_, "Prop") => ExprKind::Sort(SortName::Prop),
            (_, "Set") => ExprKind::Sort(SortName::Set),
            (_, "Type") => ExprKind::Sort(SortName::Type),
            (_, "SProp") => return Err(self.unsupported("`SProp`")),
            (_, "cofix") => return Err(self.unsupported("coinduction (`cofix`)")),
            _ => return Err(self.expected_term("a term")),
        };
        self.advance();
        self.refuse_universes()?;
        Ok(kind)
    }

    pub fn refuse_universes(&self) -> Result<()> {
        match self.rest().starts_with("@{") {
            true => Err(self.unsupported("named universes (`@{..}`)")),
            false => Ok(()),
        }
    }

    fn ellipsis(&mut self) -> Result<ExprKind> {
        self.advance();
        let inside = self.term(level::ATOM)?;
        self.expect("..")?;
        Ok(ExprKind::Ellipsis(inside))
    }

    fn abstraction(&mut self) -> Result<ExprKind> {
        let is_fun = self.advance().text == "fun";
        let binders = self.open_binders()?;
        self.expect(if is_fun { "=>" } else { "," })?;
        let build = if is_fun { ExprKind::Fun } else { ExprKind::Forall };
        Ok(build(binders, self.top_term()?))
    }

    fn let_in(&mut self) -> Result<ExprKind> {
        self.advance();
        let mut restricted = false;
        let (name, binders, ty, value) = match self.token.text {
            "(" => return self.let_tuple(),
            "'" => return self.let_pattern(),
            "cofix" => return Err(self.unsupported("coinduction (`cofix`)")),
            "fix" => {
                let start = self.advance().start;
                let function = self.fix_function(true)?;
                let (name, functions, selected) = (function.name.clone(), vec![function], 0);
                let fix = ExprKind::Fix { functions, selected };
                (name, Vec::new(), None, self.node(start, fix))
            }
            _ => {
                let name = self.binder_name()?;
                restricted = self.eat(":^r");
                let (binders, ty) = match restricted {
                    true => (Vec::new(), Some(self.top_term()?)),
                    false => (self.binders()?, self.type_annotation()?),
                };
                self.expect(":=")?;
                (name, binders, ty, self.top_term()?)
            }
        };
        self.expect("in")?;
        Ok(ExprKind::Let { name, binders, restricted, ty, value, body: self.top_term()? })
    }

    pub fn type_annotation(&mut self) -> Result<Option<Expr>> {
        self.after_word(":", Self::top_term)
    }

    fn fix(&mut self) -> Result<ExprKind> {
        self.advance();
        let mut functions = vec![self.fix_function(true)?];
        // In `match fix .. with | ..` the `with` is not ours.
        while self.at("with") && self.peek().kind == TokenKind::Word {
            self.advance();
            self.deepen()?;
            functions.push(self.fix_function(true)?);
        }
        let mut selected = 0;
        if self.eat("for") {
            let position = functions.iter().position(|f| self.at(&f.name.name));
            selected =
                position.ok_or_else(|| self.expected("one of the functions of the `fix`"))?;
            self.advance();
        }
        Ok(ExprKind::Fix { functions, selected })
    }

    pub fn fix_function(&mut self, needs_body: bool) -> Result<FixFunction> {
        let name = self.ident()?;
        self.refuse_universes()?;
        let binders = self.binders()?;
        let decreasing = self.after_word("{", |p| {
            if !p.eat("struct") {
                return Err(p.unsupported("`measure` and `wf`; recurse on a proof of `Acc`"));
            }
            let name = p.ident()?;
            p.expect("}").map(|()| name)
        })?;
        let ty = self.type_annotation()?;
        let body = if needs_body || !self.at_stop() {
            self.expect(":=")?;
            self.top_term()?
        } else {
            Expr::new(name.span, ExprKind::Hole)
        };
        Ok(FixFunction { span: self.since(name.span.start), name, binders, decreasing, ty, body })
    }

    pub fn record(&mut self, close: &str) -> Result<ExprKind> {
        let fields = self.record_fields(close, |p| {
            let (start, binders) = (p.token.start, p.binders()?);
            p.expect(":=")?;
            let value = p.top_term()?;
            Ok(match binders.is_empty() {
                true => value,
                false => p.node(start, ExprKind::Fun(binders, value)),
            })
        });
        fields.map(ExprKind::Record)
    }

    /// `{| name value; .. |}`
    pub fn record_fields<T>(
        &mut self,
        close: &str,
        value: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<Vec<(QualifiedName, T)>> {
        self.advance();
        let fields = self.many(Self::at_word, |p| {
            let field = (p.qualified_name()?, value(p)?);
            if !p.at(close) && !p.eat(";") {
                return Err(p.expected(&format!("`;` or `{close}`")));
            }
            Ok(field)
        })?;
        self.expect(close)?;
        Ok(fields)
    }
}
