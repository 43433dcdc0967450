//! The tactics that add, move and remove hypotheses.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::Result;

impl Parser<'_> {
    pub fn context_primitive(&mut self, word: &str, evars: bool) -> Result<Option<TacticKind>> {
        Ok(Some(match word {
            "assert" | "enough" | "pose" if self.at_named(":^r") => self.fact(word == "enough")?,
            "assert" | "enough" => self.assert(word == "enough", evars)?,
            "pose" if self.eat("proof") => self.pose_proof(evars)?,
            "pose" => {
                let (name, value) = self.local_definition()?;
                TacticKind::Pose { evars, name, value }
            }
            "set" => {
                let (name, value) = self.local_definition()?;
                let location = self.location()?;
                TacticKind::Set { name, value, location }
            }
            "remember" => TacticKind::Remember {
                value: self.small_term()?,
                name: self.after_word("as", Self::ident)?,
                equation: self.equation_name()?.and_then(named),
                location: self.optional_location()?,
            },
            "specialize" => {
                TacticKind::Specialize { term: self.with_bindings()?, pattern: self.as_pattern()? }
            }
            "generalize" | "revert" if self.eat("dependent") => {
                TacticKind::GeneralizeDependent(self.small_term()?)
            }
            "generalize" => TacticKind::Generalize(self.generalizations()?),
            "clear" if self.eat("dependent") => TacticKind::ClearDependent(self.ident()?),
            "clear" => TacticKind::Clear {
                except: self.eat("-") || !self.at_word(),
                names: self.many(Self::at_word, Self::ident)?,
            },
            "evar" => {
                self.expect("(")?;
                let name = self.ident()?;
                self.expect(":")?;
                let ty = self.top_term()?;
                self.expect(")").map(|()| TacticKind::Evar(name, ty))?
            }
            "instantiate" => {
                let (name, value) = self.named_value()?;
                TacticKind::Instantiate(name, value)
            }
            "move" => self.move_hypothesis()?,
            "decompose" => {
                let types = if self.eat("record") {
                    Compounds::Records
                } else if self.eat("sum") {
                    Compounds::Sums
                } else {
                    self.expect_raw("[")?;
                    let names = self.qualified_names()?;
                    self.expect_raw("]").map(|()| Compounds::Listed(names))?
                };
                TacticKind::Decompose { types, subject: self.small_term()? }
            }
            "rename" => TacticKind::Rename(self.separated(",", |p| {
                let old = p.ident()?;
                p.expect("into")?;
                Ok((old, p.ident()?))
            })?),
            _ => return Ok(None),
        }))
    }

    fn move_hypothesis(&mut self) -> Result<TacticKind> {
        if !self.at_word() {
            return Err(self.unsupported("ssreflect"));
        }
        Ok(TacticKind::Move(self.ident()?, self.destination()?))
    }

    pub fn destination(&mut self) -> Result<Destination> {
        Ok(if self.eat_pair("at", "top") {
            Destination::Top
        } else if self.eat_pair("at", "bottom") {
            Destination::Bottom
        } else if self.eat("before") {
            Destination::Before(self.ident()?)
        } else {
            self.expect("after")?;
            Destination::After(self.ident()?)
        })
    }

    fn assert(&mut self, enough: bool, evars: bool) -> Result<TacticKind> {
        if self.at_named(":=") && !enough {
            return self.pose_proof(evars);
        }
        let (pattern, statement) = if self.at_named(":") {
            self.advance();
            let name = self.intro_pattern()?;
            self.advance();
            let statement = self.top_term()?;
            self.expect(")")?;
            (Some(name), statement)
        } else {
            let statement = self.small_term()?;
            (self.as_pattern()?, statement)
        };
        Ok(TacticKind::Assert { evars, pattern, statement, by: self.by()?, enough })
    }

    fn fact(&mut self, enough: bool) -> Result<TacticKind> {
        self.advance();
        let name = self.ident()?;
        self.advance();
        let statement = self.top_term()?;
        let proof = (!enough && self.eat(":=")).then(|| self.top_term()).transpose()?;
        self.expect(")")?;
        let by = if proof.is_none() { self.by()? } else { None };
        Ok(TacticKind::AssertFact { name, statement, proof, by, enough })
    }

    fn pose_proof(&mut self, evars: bool) -> Result<TacticKind> {
        if self.at_named(":^r") {
            return self.fact(false);
        }
        let (term, pattern) = if self.at_named(":=") {
            let (Ident { span, name }, term) = self.named_value()?;
            let kind = IntroPatternKind::Name(name);
            (term, Some(IntroPattern { span, kind }))
        } else {
            (self.top_term()?, self.as_pattern()?)
        };
        Ok(TacticKind::PoseProof { evars, term, pattern })
    }

    /// `(name binders := value)`, or `value as name`.
    fn local_definition(&mut self) -> Result<(Option<Ident>, Expr)> {
        let header = self.attempt(|p| {
            p.expect("(")?;
            let header = (p.ident()?, p.binders()?);
            p.expect(":=").map(|()| header)
        });
        let Ok((name, binders)) = header else {
            let value = self.small_term()?;
            return Ok((self.after_word("as", Self::ident)?, value));
        };
        let mut value = self.top_term()?;
        if !binders.is_empty() {
            value = self.node(name.span.end, ExprKind::Fun(binders, value));
        }
        self.expect(")").map(|()| (Some(name), value))
    }

    fn generalizations(&mut self) -> Result<Vec<Generalization>> {
        let one = |p: &mut Self| {
            Ok(Generalization {
                term: p.small_term()?,
                occurrences: p.occurrences()?,
                name: p.after_word("as", Self::ident)?,
            })
        };
        let mut all = self.separated(",", one)?;
        all.extend(self.many(Self::starts_small_term, one)?);
        Ok(all)
    }
}

fn named(pattern: IntroPattern) -> Option<Ident> {
    match pattern.kind {
        IntroPatternKind::Name(name) => Some(Ident::new(pattern.span, name)),
        _ => None,
    }
}
