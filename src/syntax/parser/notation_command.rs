//! The commands that declare notations and manage scopes.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::characters::is_word;
use crate::syntax::error::{Result, SyntaxError};
use crate::syntax::lexer::TokenKind;
use crate::syntax::notation::level;

/// The variables of the notation that an `Infix` stands for.
const OPERANDS: [&str; 2] = ["_left", "_right"];

impl Parser<'_> {
    /// The rest of the command that starts with `word`, if that is about notations.
    pub fn notation_command(&mut self, word: &str) -> Result<Option<Command>> {
        Ok(Some(match word {
            "Notation" if self.at_word() => self.abbreviation()?,
            "Notation" => Command::Notation(self.notation_declaration()?),
            "Infix" => Command::Notation(self.infix()?),
            "Reserved" => Command::ReservedNotation(self.reserved()?),
            "Tactic" => self.tactic_notation()?,
            "Open" => Command::OpenScope(self.scope(word)?),
            "Close" => Command::CloseScope(self.scope(word)?),
            "Declare" if self.eat_pair("Custom", "Entry") => {
                self.ident().map(|_| Command::Nothing)?
            }
            "Declare" => self.scope(word).map(|_| Command::Nothing)?,
            "Delimit" => {
                let scope = self.scope(word)?;
                self.expect("with")?;
                let key = self.ident()?;
                Command::DelimitScope { scope, key }
            }
            "Number" | "Numeral" if self.eat("Notation") => {
                let names =
                    [self.qualified_name()?, self.qualified_name()?, self.qualified_name()?];
                if self.at("(") {
                    return Err(self.unsupported("the options of `Number Notation`"));
                }
                self.expect(":")?;
                Command::NumberNotation { names, scope: self.ident()? }
            }
            "Bind" => {
                let scope = self.scope(word)?;
                self.expect("with")?;
                let types = self.qualified_names()?;
                Command::BindScope { scope, types }
            }
            _ => return Ok(None),
        }))
    }

    fn scope(&mut self, command: &str) -> Result<Ident> {
        match self.token.text {
            "Scope" => self.expect("Scope").and_then(|()| self.ident()),
            _ => Err(self.unsupported_form(command)),
        }
    }

    fn notation_text(&mut self) -> Result<NotationSyntax> {
        Ok(NotationSyntax {
            span: self.token.span(),
            text: self.string()?,
            ..NotationSyntax::default()
        })
    }

    fn notation_body(&mut self) -> Result<Expr> {
        self.expect(":=")?;
        self.in_notation_body = true;
        let body = self.small_term();
        self.in_notation_body = false;
        if body.is_ok() && !self.at("(") && !self.at("and") && self.starts_argument() {
            return Err(self.expected("`.` (the body of a notation goes in parentheses)"));
        }
        body
    }

    /// `"text" := body (modifiers) : scope`
    pub fn notation_declaration(&mut self) -> Result<NotationDeclaration> {
        let mut syntax = self.notation_text()?;
        let body = self.notation_body()?;
        self.modifiers(&mut syntax)?;
        Ok(NotationDeclaration { syntax, body, scope: self.after_word(":", Self::ident)? })
    }

    fn infix(&mut self) -> Result<NotationDeclaration> {
        let mut declaration = self.notation_declaration()?;
        add_operands(&mut declaration.syntax);
        let span = declaration.body.span;
        let operands = OPERANDS.map(|text| {
            let (name, explicit) = (QualifiedName::new(span, text), false);
            Argument::from(Expr::new(span, ExprKind::Name { name, explicit }))
        });
        declaration.body = declaration.body.apply(operands.into(), span);
        Ok(declaration)
    }

    fn reserved(&mut self) -> Result<NotationSyntax> {
        let is_infix = self.eat("Infix");
        if !is_infix {
            self.expect("Notation")?;
        }
        let mut syntax = self.notation_text()?;
        self.modifiers(&mut syntax)?;
        if is_infix {
            add_operands(&mut syntax);
        }
        Ok(syntax)
    }

    fn abbreviation(&mut self) -> Result<Command> {
        let name = self.ident()?;
        let parameters = self.many(Self::at_word, Self::ident)?;
        let body = self.notation_body()?;
        let mut syntax = NotationSyntax::default();
        self.modifiers(&mut syntax)?;
        Ok(Command::Abbreviation { name, parameters, body, only_parsing: syntax.only_parsing })
    }

    fn modifiers(&mut self, syntax: &mut NotationSyntax) -> Result<()> {
        if self.eat("(") {
            self.separated(",", |p| p.modifier(syntax))?;
            self.expect(")")?;
        }
        Ok(())
    }

    fn modifier(&mut self, syntax: &mut NotationSyntax) -> Result<()> {
        if self.eat_pair("at", "level") {
            syntax.level = Some(self.level()?);
        } else if self.eat_pair("left", "associativity") {
            syntax.associativity = Some(Associativity::Left);
        } else if self.eat_pair("right", "associativity") {
            syntax.associativity = Some(Associativity::Right);
        } else if self.eat_pair("no", "associativity") {
            syntax.associativity = Some(Associativity::None);
        } else if self.eat_pair("only", "parsing") {
            syntax.only_parsing = true;
        } else if self.eat_pair("only", "printing") {
            syntax.only_printing = true;
        } else if self.eat("format") {
            syntax.format = Some(self.string()?);
        } else if self.eat_pair("in", "custom") {
            syntax.entry = Some(self.ident()?.name);
            if self.at("at") {
                self.modifier(syntax)?;
            }
        } else {
            let names = self.separated(",", Self::ident)?;
            if !self.at("at") {
                let entry = self.at("custom").then(|| self.peek().text.into());
                syntax
                    .variable_entries
                    .extend(names.iter().map(|name| (name.name.clone(), entry.clone())));
            }
            let kind = self.variable_syntax()?;
            let variables = names.into_iter().map(|name| (name.name, kind));
            syntax.variables.extend(variables);
        }
        Ok(())
    }

    fn level(&mut self) -> Result<u8> {
        let span = self.token.span();
        let value = u8::try_from(self.small_number()?).ok();
        let value = value.filter(|&value| value <= level::TOP);
        value.ok_or_else(|| SyntaxError::invalid(span, "a level is a number from 0 to 200"))
    }

    fn variable_syntax(&mut self) -> Result<VariableSyntax> {
        let word = self.token.text;
        let kind = match word {
            "in" => return Err(self.unsupported("`in scope` on a variable")),
            "custom" => self
                .expect("custom")
                .and_then(|()| self.ident())
                .map(|_| Some(VariableSyntax::Level(level::TOP)))?,
            "at" | "as" => None,
            "constr" => self.eat("constr").then_some(VariableSyntax::Level(level::TOP)),
            _ if self.eat("binder") => Some(VariableSyntax::Binder),
            _ if self.eat_pair("closed", "binder") => Some(VariableSyntax::ClosedBinder),
            _ if self.eat_atom_kind() => Some(VariableSyntax::Atom),
            _ => return Err(self.expected("a modifier such as `at level 50`")),
        };
        let level = if self.eat_pair("at", "level") {
            Some(VariableSyntax::Level(self.level()?))
        } else if self.eat_pair("at", "next") {
            self.expect("level")?;
            Some(VariableSyntax::NextLevel)
        } else {
            None
        };
        let binds = (self.eat("as") && self.eat_atom_kind()).then_some(VariableSyntax::Atom);
        let found = level.or(kind).or(binds);
        found.ok_or_else(|| self.expected("`at level` or `at next level`"))
    }

    fn eat_atom_kind(&mut self) -> bool {
        self.eat("strict");
        let kinds = ["ident", "name", "global", "pattern", "bigint"];
        kinds.iter().any(|kind| self.eat(kind))
    }

    fn tactic_notation(&mut self) -> Result<Command> {
        self.expect("Notation")?;
        self.modifiers(&mut NotationSyntax::default())?;
        let start = self.token.start;
        let mut items = vec![TacticSyntaxItem::Word(self.string()?)];
        let mut parameters = Vec::new();
        let starts = |p: &Self| p.at_word() || p.at_kind(TokenKind::Text);
        items.extend(self.many(starts, |p| p.tactic_syntax_item(&mut parameters))?);
        let words = items.iter().map(|item| match item {
            TacticSyntaxItem::Word(word) => format!("'{}'", word.replace('.', "·")),
            TacticSyntaxItem::Term | TacticSyntaxItem::Untyped => "term".into(),
            TacticSyntaxItem::List { .. } => "list".into(),
            TacticSyntaxItem::Tactic | TacticSyntaxItem::ShortTactic => "tactic".into(),
            TacticSyntaxItem::IntroPattern => "pattern".into(),
        });
        let name: Name = words.collect::<Vec<_>>().join(" ").into();
        let ident = Ident::new(self.since(start), name.clone());
        self.expect(":=")?;
        Ok(Command::TacticNotation {
            syntax: TacticSyntax { name, items },
            definition: LtacDefinition {
                name: ident,
                redefines: false,
                parameters,
                body: self.tactic()?,
            },
        })
    }

    fn tactic_syntax_item(&mut self, parameters: &mut Vec<Ident>) -> Result<TacticSyntaxItem> {
        let item = match self.token.text {
            _ if self.at_kind(TokenKind::Text) => return self.string().map(TacticSyntaxItem::Word),
            "uconstr" => TacticSyntaxItem::Untyped,
            kind if let Some(item) = kind.trim_start_matches("ne_").strip_suffix("_list")
                && matches!(
                    item,
                    "hyp" | "ident" | "constr" | "intropattern" | "simple_intropattern"
                ) =>
            {
                TacticSyntaxItem::List {
                    patterns: item.ends_with("pattern"),
                    may_be_empty: !kind.starts_with("ne_"),
                }
            }
            "constr" | "open_constr" | "ident" | "hyp" | "reference" | "integer" | "natural"
            | "int_or_var" | "nat_or_var" | "smart_global" => TacticSyntaxItem::Term,
            "simple_intropattern" | "intropattern" => TacticSyntaxItem::IntroPattern,
            "tactic" | "tactic4" | "tactic5" => TacticSyntaxItem::Tactic,
            "tactic0" | "tactic1" | "tactic2" | "tactic3" => TacticSyntaxItem::ShortTactic,
            kind => return Err(self.unsupported(&format!("`{kind}` in a `Tactic Notation`"))),
        };
        self.advance();
        self.expect("(")?;
        parameters.push(self.ident()?);
        self.expect(")").map(|()| item)
    }
}

fn add_operands(syntax: &mut NotationSyntax) {
    let ([left, right], operator) = (OPERANDS, syntax.text.trim());
    let quote = if is_word(operator) { "'" } else { "" };
    syntax.text = format!("{left} {quote}{operator}{quote} {right}").into();
    // A format would name operands that the user never saw.
    syntax.format = None;
}
