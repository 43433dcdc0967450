//! The commands that set options, steer elaboration and tactics, or ask questions.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::Result;
use crate::syntax::lexer::TokenKind;

impl Parser<'_> {
    /// The rest of the command that starts with `word`, if that is a directive.
    pub fn directive(&mut self, word: &str) -> Result<Option<Command>> {
        Ok(Some(match word {
            "Set" => self.option(OptionValue::On)?,
            "Unset" => self.option(OptionValue::Off)?,
            "Arguments" => Command::Arguments(self.arguments()?),
            "Implicit" if self.eat("Type") || self.eat("Types") => {
                Command::ImplicitTypes(self.typed_groups()?)
            }
            "Implicit" if self.eat("Arguments") => self.implicit_arguments()?,
            "Opaque" => Command::Opaque(self.qualified_names()?),
            "Transparent" => Command::Transparent(self.qualified_names()?),
            "Hint" => Command::Hint { hint: self.hint()?, databases: self.hint_databases()? },
            "Remove" if self.eat("Hints") => Command::Hint {
                hint: Hint::Remove(self.qualified_names()?),
                databases: self.hint_databases()?,
            },
            "Reset" if self.at("Initial") || self.peek().kind != TokenKind::Stop => {
                return Err(self.unsupported_form(word));
            }
            "Reset" => Command::Reset(self.ident()?),
            "Create" if self.eat("HintDb") => {
                let name = self.ident()?;
                self.eat("discriminated");
                Command::CreateHintDb(name)
            }
            "Ltac" => Command::Ltac(self.separated("with", Self::ltac_definition)?),
            "Extract" | "Recursive" | "Separate" | "Typeclasses" => {
                return Err(self.unsupported_form(word));
            }
            "Add" | "Remove" | "Implicit" | "Create" => return Err(self.unsupported_form(word)),
            _ => return Ok(None),
        }))
    }

    /// Words up to the next symbol or reserved word, joined by spaces.
    pub fn phrase(&mut self) -> Result<Name> {
        if !self.at_word() {
            return Err(self.expected("a name"));
        }
        let words = self.many(Self::at_word, |p| Ok(p.advance().text))?;
        Ok(words.join(" ").into())
    }

    fn argument_flag(&mut self) -> Result<Name> {
        const FLAGS: [&str; 11] = [
            "assert",
            "clear bidirectionality hint",
            "clear implicits and scopes",
            "clear implicits",
            "clear scopes and implicits",
            "clear scopes",
            "default implicits",
            "extra scopes",
            "rename",
            "simpl never",
            "simpl nomatch",
        ];
        let mut flags = FLAGS.into_iter();
        let found = flags.find(|flag| {
            self.attempt(|p| flag.split(' ').try_for_each(|word| p.expect(word))).is_ok()
        });
        found.map(Name::from).ok_or_else(|| self.expected("a flag such as `simpl never`"))
    }

    fn option(&mut self, default: OptionValue) -> Result<Command> {
        let name = self.phrase()?;
        let value = match self.token.kind {
            TokenKind::Number => OptionValue::Number(self.small_number()?),
            TokenKind::Text => OptionValue::Text(self.string()?),
            _ => default,
        };
        Ok(Command::SetOption { name, value })
    }

    fn arguments(&mut self) -> Result<Arguments> {
        let mut arguments = Arguments {
            name: self.qualified_name()?,
            specs: Vec::new(),
            alternatives: Vec::new(),
            unfold_after: None,
            flags: Vec::new(),
        };
        self.argument_list(&mut arguments)?;

        while self.eat(",") {
            let first = std::mem::take(&mut arguments.specs);
            self.argument_list(&mut arguments)?;
            arguments.alternatives.push(std::mem::replace(&mut arguments.specs, first));
        }
        if self.eat(":") {
            arguments.flags = self.separated(",", Self::argument_flag)?;
        }
        Ok(arguments)
    }

    fn implicit_arguments(&mut self) -> Result<Command> {
        let name = self.qualified_name()?;
        if !self.eat_raw("[") {
            return Ok(Command::ImplicitArguments(name, None));
        }
        let specs = self.many(
            |p| p.at_word() || p.rest().starts_with('['),
            |p| {
                let is_maximal = p.eat_raw("[");
                let spec = p.argument_spec()?;
                if is_maximal {
                    p.expect_raw("]")?;
                }
                let implicitness =
                    if is_maximal { Implicitness::Maximal } else { Implicitness::NonMaximal };
                Ok(ArgumentSpec { implicitness, ..spec })
            },
        )?;
        self.expect_raw("]")?;
        Ok(Command::ImplicitArguments(name, Some(specs)))
    }

    fn argument_list(&mut self, arguments: &mut Arguments) -> Result<()> {
        let starts = |p: &Self| p.at_binder_name() || p.rest().starts_with('!');
        loop {
            self.deepen()?;
            let (implicitness, close) = match self.token.text {
                "(" => (Implicitness::Explicit, ")"),
                "{" => (Implicitness::Maximal, "}"),
                "[" => (Implicitness::NonMaximal, "]"),
                _ => {
                    if starts(self) {
                        arguments.specs.push(self.argument_spec()?);
                    } else if self.eat_raw("/") {
                        arguments.unfold_after = Some(arguments.specs.len());
                    } else if !self.eat("&") {
                        return Ok(());
                    }
                    continue;
                }
            };
            self.advance();
            let group = self.some(starts, Self::argument_spec)?;
            self.expect_raw(close)?;
            let scope = self.after_word("%", Self::ident)?;
            arguments.specs.extend(group.into_iter().map(|spec| ArgumentSpec {
                implicitness,
                scope: spec.scope.or(scope.clone()),
                ..spec
            }));
        }
    }

    fn argument_spec(&mut self) -> Result<ArgumentSpec> {
        Ok(ArgumentSpec {
            must_be_constructor: self.eat_raw("!"),
            name: self.binder_name()?,
            implicitness: Implicitness::Explicit,
            scope: self.after_word("%", Self::ident)?,
        })
    }

    fn hint_databases(&mut self) -> Result<Vec<Ident>> {
        Ok(self.after_word(":", |p| p.some(Self::at_word, Self::ident))?.unwrap_or_default())
    }

    fn hint(&mut self) -> Result<Hint> {
        Ok(if self.at("Resolve") && matches!(self.peek().text, "->" | "<-") {
            self.advance();
            let (reversed, lemmas) =
                (self.orientation(), self.some(Self::at_word, Self::small_term)?);
            self.eat("|");
            Hint::Half { reversed, lemmas, priority: self.optional_number()? }
        } else if self.eat("Resolve") {
            let lemmas = self.small_terms()?;
            Hint::Resolve(lemmas, self.after_word("|", Self::small_number)?)
        } else if self.eat("Immediate") {
            Hint::Immediate(self.small_terms()?)
        } else if self.eat("Conversion") {
            Hint::Conversion(self.small_terms()?)
        } else if self.eat("Constructors") {
            Hint::Constructors(self.qualified_names()?)
        } else if self.eat("Unfold") {
            Hint::Unfold(self.qualified_names()?)
        } else if self.eat("Rewrite") {
            let (reversed, lemmas) = (self.orientation(), self.small_terms()?);
            Hint::Rewrite { reversed, lemmas, using: self.after_word("using", Self::tactic)? }
        } else if self.eat("Extern") {
            let cost = self.small_number()?;
            let pattern = (!self.at("=>")).then(|| self.top_term()).transpose()?;
            self.expect("=>")?;
            Hint::Extern { cost, pattern, tactic: self.tactic()? }
        } else {
            return Err(self.unsupported_form("Hint"));
        })
    }

    pub fn small_terms(&mut self) -> Result<Vec<Expr>> {
        self.some(Self::starts_small_term, Self::small_term)
    }

    fn ltac_definition(&mut self) -> Result<LtacDefinition> {
        let QualifiedName { span, text } = self.qualified_name()?;
        let name = Ident::new(span, text);
        let mut parameters = self.many(Self::at_binder_name, Self::binder_name)?;
        let redefines = self.eat_raw("::=");
        if !redefines && name.name.contains('.') {
            return Err(self.expected("`::=` after a name with dots"));
        } else if !redefines {
            self.expect(":=")?;
        }
        while self.eat("fun") {
            parameters.extend(self.some(Self::at_binder_name, Self::binder_name)?);
            self.expect("=>")?;
        }
        Ok(LtacDefinition { name, redefines, parameters, body: self.tactic()? })
    }

    /// The rest of the command that starts with `word`, if that is a query.
    pub fn query(&mut self, word: &str) -> Result<Option<Command>> {
        Ok(Some(match word {
            "Check" => Command::Check(self.top_term()?),
            "Eval" => Command::Eval(self.reduction_before_in()?, self.top_term()?),
            "Compute" => Command::Eval(Reduction::Compute(ReductionFlags::ALL), self.top_term()?),
            "Print" if self.eat("Assumptions") => Command::PrintAssumptions(self.qualified_name()?),
            "Print" | "About" if self.at_kind(TokenKind::Text) => {
                let text = self.string()?;
                self.after_word("%", Self::ident)?;
                Command::LocateNotation(text)
            }
            "Print" => Command::Print(self.queried_name()?),
            "About" => Command::About(self.qualified_name()?),
            "Locate" if self.at_kind(TokenKind::Text) => Command::LocateNotation(self.string()?),
            "Locate" => Command::Locate(self.queried_name()?),
            "Search" | "SearchAbout" | "SearchPattern" | "SearchRewrite" => {
                let starts = |p: &Self| p.starts_small_term() || p.at("-") || p.at("in");
                let items = self.some(starts, Self::search_item)?;
                Command::Search(items)
            }
            _ => return Ok(None),
        }))
    }

    fn queried_name(&mut self) -> Result<QualifiedName> {
        let has_kind = matches!(self.token.text, "Term" | "Module" | "Implicit");
        if !self.eat_pair("Module", "Type") && has_kind && self.peek().kind == TokenKind::Word {
            self.advance();
        }
        self.qualified_name()
    }

    fn search_item(&mut self) -> Result<SearchItem> {
        let limits_modules = matches!(self.token.text, "inside" | "in" | "outside");
        let negated = self.at("outside") || self.eat("-");
        let item = match self.token.kind {
            TokenKind::Text => SearchItem::Text(self.string()?),
            _ if limits_modules => {
                self.advance();
                SearchItem::Inside(self.qualified_names()?)
            }
            _ => SearchItem::Term(self.small_term()?),
        };
        Ok(match negated {
            true => SearchItem::Not(Box::new(item)),
            false => item,
        })
    }
}
