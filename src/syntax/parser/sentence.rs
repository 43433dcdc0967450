//! Sentences: their prefixes, their ends, and the choice of a command.

use super::Parser;
use super::diagnose::{foreign_command, unsupported_command};
use crate::syntax::ast::*;
use crate::syntax::error::{Result, SyntaxError};
use crate::syntax::lexer::TokenKind;

/// What stands before a command.
#[derive(Default)]
struct Prefixes {
    locality: Locality,
    is_program: bool,
    ignored: Vec<Ident>,
}

impl Parser<'_> {
    pub fn sentence(&mut self) -> Result<Sentence> {
        self.nested(|p| {
            let start = p.token.start;
            let Prefixes { locality, is_program, mut ignored } = p.prefixes()?;
            let command = match p.bullet_or_brace()? {
                Some(command) => command,
                None if p.eat("Fail") => Command::Fail(Box::new(p.sentence()?)),
                None => {
                    let first = p.token;
                    p.command_with_stop()
                        .map_err(|error| foreign_command(first).unwrap_or(error))?
                }
            };
            ignored.append(&mut p.ignored);
            ignored.dedup_by_key(|word| word.span);
            Ok(Sentence { span: p.since(start), locality, is_program, ignored, command })
        })
    }

    fn prefixes(&mut self) -> Result<Prefixes> {
        let mut prefixes = Prefixes::default();
        loop {
            let word = self.token.text;
            match word {
                "Local" => prefixes.locality = Locality::Local,
                "Global" => prefixes.locality = Locality::Global,
                "Export" if matches!(self.peek().text, "Set" | "Unset") => {
                    prefixes.locality = Locality::Export;
                }
                "Polymorphic" => prefixes.ignored.push(Ident::new(self.token.span(), word)),
                // What these add is never needed in a command that is accepted without them.
                "Time" | "Monomorphic" | "Cumulative" | "NonCumulative" => {}
                "Program" => prefixes.is_program = true,
                "Timeout" if self.peek().kind == TokenKind::Number => drop(self.advance()),
                _ if self.eat_raw("#[") => {
                    if !self.eat_raw("]") {
                        self.separated(",", |p| p.attribute(&mut prefixes))?;
                        self.expect_raw("]")?;
                    }
                    continue;
                }
                _ => return Ok(prefixes),
            }
            self.advance();
        }
    }

    fn attribute(&mut self, prefixes: &mut Prefixes) -> Result<()> {
        let name = self.token;
        if matches!(name.text, "canonical" | "bypass_check" | "refine") {
            return Err(self.unsupported(&format!("the attribute `{}`", name.text)));
        }
        self.attribute_with_value()?;
        let whole = self.since(name.start);
        let text = &self.source[whole.start..whole.end];
        match name.text {
            "local" => prefixes.locality = Locality::Local,
            "export" => prefixes.locality = Locality::Export,
            "global" => prefixes.locality = Locality::Global,
            "program" => prefixes.is_program = true,
            "deprecated" => {}
            "universes" if !text.contains("polymorphic") => {}
            _ => prefixes.ignored.push(Ident::new(whole, text)),
        }
        Ok(())
    }

    /// `name`, `name = value` or `name (attributes)`.
    fn attribute_with_value(&mut self) -> Result<()> {
        if !self.at_word() && !self.at("using") {
            return Err(self.expected("an attribute"));
        }
        self.advance();
        if self.eat_raw("=") {
            return if self.at_word() { self.ident().map(drop) } else { self.string().map(drop) };
        } else if self.eat_raw("(") {
            self.separated(",", |p| p.nested(Self::attribute_with_value))?;
            self.expect_raw(")")?;
        }
        Ok(())
    }

    fn bullet_or_brace(&mut self) -> Result<Option<Command>> {
        let rest = self.rest();
        Ok(Some(match rest.chars().next() {
            Some('*') if rest.starts_with("*)") => return Err(self.expected("a sentence")),
            Some(mark @ ('-' | '+' | '*')) => {
                let bullet = &rest[..rest.len() - rest.trim_start_matches(mark).len()];
                self.eat_raw(bullet);
                Command::Bullet(bullet.into())
            }
            _ if self.eat_raw("{") => Command::OpenBrace(None),
            _ if self.eat_raw("}") => Command::CloseBrace,
            _ => return Ok(None),
        }))
    }

    fn command_with_stop(&mut self) -> Result<Command> {
        let selector = self.goal_selector()?;
        if selector.is_some() && self.eat_raw("{") {
            return Ok(Command::OpenBrace(selector));
        }
        let first = self.token.span();
        let command = match self.command()? {
            Some(
                command @ (Command::Check(_)
                | Command::Eval(..)
                | Command::Search(_)
                | Command::About(_)),
            ) => command,
            Some(_) if selector.is_some() => {
                return Err(SyntaxError::invalid(first, "a goal selector needs a tactic after it"));
            }
            Some(command) => command,
            None if !self.starts_tactic() => return Err(self.expected("a command or a tactic")),
            None => {
                Command::Tactic { selector, tactic: self.tactic()?, use_default: self.at("...") }
            }
        };
        let is_tactic = matches!(command, Command::Tactic { .. });
        if self.at_stop() && (is_tactic || self.at(".")) {
            self.advance();
            Ok(command)
        } else if is_tactic && (self.at("=>") || self.at(":") || self.at("/")) {
            Err(self.unsupported(&format!("ssreflect's `{}` after a tactic", self.token.text)))
        } else {
            Err(self.expected("`.` to end the sentence"))
        }
    }

    pub fn goal_selector(&mut self) -> Result<Option<GoalSelector>> {
        if self.eat_pair("all", ":") || self.eat_pair("par", ":") {
            return Ok(Some(GoalSelector::All));
        } else if !self.at_number() {
            return Ok(None);
        }
        let ranges = self.separated(",", |p| {
            let first = p.small_number()?;
            Ok((first, p.after_word("-", Self::small_number)?.unwrap_or(first)))
        })?;
        self.expect_raw(":")?;
        Ok(Some(GoalSelector::Ranges(ranges)))
    }

    /// `None` if the sentence does not start with the name of a command.
    fn command(&mut self) -> Result<Option<Command>> {
        let word = self.token;
        if !word.text.starts_with(|c: char| c.is_ascii_uppercase()) {
            return Ok(None);
        } else if let Some(feature) = unsupported_command(word.text) {
            return Err(self.unsupported(feature));
        }
        let families = [
            Self::declaration,
            Self::proof_command,
            Self::module_command,
            Self::notation_command,
            Self::skipped,
            Self::directive,
            Self::query,
        ];
        self.advance();
        for family in families {
            if let Some(command) = family(self, word.text)? {
                return Ok(Some(command));
            }
        }
        self.move_to(word.start);
        Ok(None)
    }

    fn proof_command(&mut self, word: &str) -> Result<Option<Command>> {
        Ok(Some(match word {
            "Proof" => self.proof()?,
            "Qed" => Command::Qed,
            "Defined" => Command::Defined,
            "Admitted" => Command::Admitted,
            "Abort" => {
                self.eat("All");
                Command::Abort
            }
            "Unshelve" => Command::Unshelve,
            "Focus" => Command::Focus(self.optional_number()?.or(Some(1))),
            "Unfocus" => Command::Focus(None),
            "Undo" => Command::Undo(self.optional_number()?.or(Some(1))),
            "Restart" => Command::Undo(None),
            "Show" if self.eat("Proof") => Command::ShowProof,
            "Show" if self.at_word() => return Err(self.unsupported_form(word)),
            "Show" => Command::Show(self.optional_number()?),
            _ => return Ok(None),
        }))
    }

    fn proof(&mut self) -> Result<Command> {
        if !(self.at_stop() || self.at("using") || self.at("with")) {
            return self.top_term().map(Command::ProofTerm);
        }
        let using = self.after_word("using", Self::section_subset)?;
        let with = self.after_word("with", Self::tactic)?;
        let using = match using {
            None => self.after_word("using", Self::section_subset)?,
            given => given,
        };
        Ok(Command::Proof { with, using })
    }

    fn section_subset(&mut self) -> Result<SectionSubset> {
        let mut subset = match self.rest().starts_with('-') {
            true => SectionSubset::Named(Ident::new(self.token.span(), "All")),
            false => self.section_variables()?,
        };
        loop {
            self.deepen()?;
            subset = if self.eat_raw("+") {
                SectionSubset::Union(vec![subset, self.section_variables()?])
            } else if self.eat_raw("-") {
                SectionSubset::Difference(Box::new([subset, self.section_variables()?]))
            } else {
                return Ok(subset);
            };
        }
    }

    fn section_variables(&mut self) -> Result<SectionSubset> {
        let one = |p: &mut Self| {
            let subset = match p.eat("(") {
                true => {
                    p.nested(Self::section_subset).and_then(|it| p.expect_raw(")").map(|()| it))?
                }
                false => SectionSubset::Named(p.take_ident()),
            };
            Ok(if p.eat_raw("*") { SectionSubset::Dependents(Box::new(subset)) } else { subset })
        };
        self.many(|p| p.at_word() || p.at("Type") || p.at("("), one).map(SectionSubset::Union)
    }

    /// For a command of which the current word picks a form that is missing.
    pub fn unsupported_form(&self, command: &str) -> SyntaxError {
        match self.at_any_word() {
            true => self.unsupported(&format!("`{command} {}`", self.token.text)),
            false => self.expected(&format!("the rest of the command `{command}`")),
        }
    }

    fn module_command(&mut self, word: &str) -> Result<Option<Command>> {
        Ok(Some(match word {
            "Section" => Command::Section(self.ident()?),
            "End" => Command::End(self.ident()?),
            "Module" => self.module()?,
            "Require" => self.require(None)?,
            "From" => {
                let from = self.qualified_name()?;
                self.expect("Require")?;
                self.require(Some(from))?
            }
            "Import" => Command::Import(ImportKind::Import, self.module_names()?),
            "Export" => Command::Import(ImportKind::Export, self.module_names()?),
            "Include" => Command::Include(self.included()?),
            _ => return Ok(None),
        }))
    }

    fn import_kind(&mut self) -> Option<ImportKind> {
        let import = self.eat("Import").then_some(ImportKind::Import);
        import.or_else(|| self.eat("Export").then_some(ImportKind::Export))
    }

    fn require(&mut self, from: Option<QualifiedName>) -> Result<Command> {
        Ok(Command::Require { from, import: self.import_kind(), modules: self.module_names()? })
    }

    fn module_names(&mut self) -> Result<Vec<QualifiedName>> {
        // These are never nested, so their number does not count against the limit.
        let names =
            Vec::from_iter(std::iter::from_fn(|| self.at_word().then(|| self.take_ident().into())));
        if self.at("(") {
            return Err(self.unsupported("importing a part of a module"));
        } else if names.is_empty() {
            return Err(self.expected("the name of a module"));
        }
        Ok(names)
    }

    fn module(&mut self) -> Result<Command> {
        let is_type = self.eat("Type");
        let (import, name) = (self.import_kind(), self.ident()?);
        let parameters = self.many(|p| p.at("("), Self::module_parameters)?.concat();
        let is_sealed = self.at(":");
        let signatures = self.many(
            |p| p.at(":") || p.at("<:"),
            |p| {
                p.advance();
                p.module_expr()
            },
        )?;
        let value = self.after_word(":=", Self::module_expr)?;
        if self.rest().starts_with("<+") {
            return Err(self.unsupported("`<+` outside `Include`"));
        }
        Ok(Command::Module(ModuleHeader {
            name,
            import,
            is_type,
            parameters,
            signatures,
            is_sealed,
            value,
        }))
    }

    fn module_parameters(&mut self) -> Result<Vec<(Ident, ModuleExpr)>> {
        self.advance();
        if self.at("Import") || self.at("Export") {
            return Err(self.unsupported("`Import` on a parameter; import it in the body"));
        }
        let names = self.some(Self::at_word, Self::ident)?;
        self.expect(":")?;
        let signature = self.module_expr()?;
        self.expect(")")?;
        Ok(names.into_iter().map(|name| (name, signature.clone())).collect())
    }

    fn included(&mut self) -> Result<Vec<ModuleExpr>> {
        let mut modules = vec![self.module_expr()?];
        while self.eat_raw("<+") {
            modules.push(self.module_expr()?);
        }
        Ok(modules)
    }

    fn module_expr(&mut self) -> Result<ModuleExpr> {
        let head = self.qualified_name()?;
        let arguments = self.many(
            |p| p.at_word() || p.at("("),
            |p| {
                let is_enclosed = p.eat("(");
                let name = p.qualified_name()?;
                if is_enclosed && !p.eat(")") {
                    return Err(p.unsupported("a nested application of functors; name its result"));
                }
                Ok(name)
            },
        )?;
        if self.at("with") {
            return Err(self.unsupported("`with` on a module type"));
        }
        Ok(ModuleExpr { head, arguments })
    }
}
