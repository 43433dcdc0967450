//! The tactics that have a syntax of their own.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::Result;

/// The tactics that also have a form with a leading `e`, which may leave holes open.
const WITH_EVARS: [&str; 18] = [
    "apply",
    "assert",
    "case",
    "constructor",
    "destruct",
    "elim",
    "enough",
    "exists",
    "induction",
    "injection",
    "intros",
    "left",
    "pose",
    "remember",
    "rewrite",
    "right",
    "set",
    "split",
];

impl Parser<'_> {
    /// `None`, with nothing read, if the next word names no such tactic.
    pub fn primitive(&mut self) -> Result<Option<Tactic>> {
        let start = self.token.start;
        if let Some(reduction) = self.reduction()? {
            let kind = TacticKind::Reduce(reduction, self.location()?);
            return Ok(Some(self.tactic_node(start, kind)));
        }
        let (simple, first) = (self.at("simple"), self.token.span());
        let written =
            match (self.advance().text, self.token.text) {
                ("simple", "apply" | "eapply") | ("debug", "auto" | "eauto" | "trivial") => {
                    self.advance().text
                }
                ("simple", second @ ("induction" | "destruct")) => {
                    self.advance();
                    if second == "induction" { "elim" } else { "case" }
                }
                ("simple", "inversion") => {
                    self.ignored.push(Ident::new(first, "simple"));
                    self.advance().text
                }
                ("dependent", "rewrite") => {
                    self.advance();
                    let (reversed, lemma) = (self.orientation(), self.small_term()?);
                    let hypothesis = self.after_word("in", Self::ident)?;
                    return Ok(Some(self.tactic_node(
                        start,
                        TacticKind::RewritePair { reversed, lemma, hypothesis },
                    )));
                }
                ("setoid_rewrite", _) => "rewrite",
                ("setoid_replace", _) => "replace",
                (word, _) => word,
            };
        let plain = written.strip_prefix('e').filter(|w| WITH_EVARS.contains(w));
        let (word, evars) = (plain.unwrap_or(written), plain.is_some());
        let tactic = match word {
            "apply" => Some(self.apply(start, evars, simple)?),
            "exists" if self.starts_small_term() || self.at("fun") => {
                Some(self.comma_list(start, |p, _| p.exists(evars))?)
            }
            "destruct" | "induction" => Some(self.comma_list(start, |p, is_first| {
                let is_induction = is_first && word == "induction";
                let build = if is_induction { TacticKind::Induction } else { TacticKind::Destruct };
                p.elimination(evars).map(build)
            })?),
            "case" => Some(self.comma_list(start, |p, is_first| {
                let elimination = p.elimination(evars)?;
                let is_bare = is_first
                    && !p.at(",")
                    && elimination.pattern.is_none()
                    && elimination.equation.is_none();
                Ok(if is_bare {
                    TacticKind::Case(elimination)
                } else {
                    TacticKind::Destruct(elimination)
                })
            })?),
            _ => (self.simple_primitive(word, evars)?).map(|kind| self.tactic_node(start, kind)),
        };
        if tactic.is_none() {
            self.move_to(start);
        }
        Ok(tactic)
    }

    fn simple_primitive(&mut self, word: &str, evars: bool) -> Result<Option<TacticKind>> {
        Ok(Some(match word {
            "intro" => self.intro()?,
            "intros" if self.eat("until") => TacticKind::IntrosUntil(self.small_term()?),
            "intros" => TacticKind::Intros(self.intro_patterns()?),
            "exists" if !evars => self.constructor_tactic(ConstructorChoice::Split, evars)?,
            "split" => self.constructor_tactic(ConstructorChoice::Split, evars)?,
            "left" => self.constructor_tactic(ConstructorChoice::Left, evars)?,
            "right" => self.constructor_tactic(ConstructorChoice::Right, evars)?,
            "constructor" => {
                let number = self.optional_number()?;
                let choice = number.map_or(ConstructorChoice::Any, ConstructorChoice::Numbered);
                self.constructor_tactic(choice, evars)?
            }
            "rewrite" => TacticKind::Rewrite {
                evars,
                rules: self.separated(",", Self::rewrite_rule)?,
                location: self.location()?,
                by: self.by()?,
            },
            "autorewrite" => TacticKind::AutoRewrite {
                databases: self.databases()?,
                location: self.location()?,
                using: self.after_word("using", Self::tactic)?,
            },
            "replace" => self.replace()?,
            "ring_simplify" => {
                let terms = self.many(Self::starts_small_term, Self::small_term)?;
                TacticKind::RingSimplify(terms, self.location()?)
            }
            "symmetry" => TacticKind::Symmetry(self.location()?),
            "change" => self.change()?,
            "elim" => match self.elimination(evars)? {
                it @ Elimination { pattern: None, equation: None, location: None, .. } => {
                    TacticKind::Elim(it)
                }
                _ => {
                    return Err(
                        self.unsupported("`as`, `eqn:` or `in` after `elim`; use `induction`")
                    );
                }
            },
            "inversion" | "inversion_clear" => {
                let (target, pattern) = (self.small_term()?, self.as_pattern()?);
                if self.at("in") || self.at("using") {
                    return Err(self.unsupported("`inversion` with `in` or `using`"));
                }
                TacticKind::Inversion { target, pattern, clear: word == "inversion_clear" }
            }
            "autounfold" => {
                TacticKind::AutoUnfold { databases: self.databases()?, location: self.location()? }
            }
            "fix" => TacticKind::Fix(self.ident()?, self.small_number()?),
            "injection" => TacticKind::Injection {
                target: self.starts_small_term().then(|| self.small_term()).transpose()?,
                patterns: self.after_word("as", Self::intro_patterns)?,
            },
            "trivial" | "info_trivial" => self.auto(AutoKind::Trivial)?,
            "auto" | "info_auto" => self.auto(AutoKind::Auto)?,
            "eauto" | "info_eauto" => self.auto(AutoKind::Eauto)?,
            "intuition" => TacticKind::Intuition(self.leaf_tactic()?),
            "firstorder" => TacticKind::FirstOrder(self.leaf_tactic()?),
            _ => return self.context_primitive(word, evars),
        }))
    }

    /// `a, b` as `a; b`. `item` is told whether it reads the first.
    fn comma_list(
        &mut self,
        start: usize,
        item: impl Fn(&mut Self, bool) -> Result<TacticKind>,
    ) -> Result<Tactic> {
        let first = item(self, true)?;
        let mut tactic = self.tactic_node(start, first);
        while self.eat(",") {
            self.deepen()?;
            let (item_start, next) = (self.token.start, item(self, false)?);
            let next = self.tactic_node(item_start, next);
            tactic = self.tactic_node(start, TacticKind::Then(tactic, next));
        }
        Ok(tactic)
    }

    fn intro(&mut self) -> Result<TacticKind> {
        let (start, pattern) = (self.token.start, self.intro_name()?);
        let intro = TacticKind::Intros(vec![pattern.clone()]);
        match pattern.kind {
            IntroPatternKind::Name(name)
                if matches!(self.token.text, "at" | "before" | "after") =>
            {
                let moving = TacticKind::Move(Ident::new(pattern.span, name), self.destination()?);
                Ok(TacticKind::Then(
                    self.tactic_node(start, intro),
                    self.tactic_node(start, moving),
                ))
            }
            _ => Ok(intro),
        }
    }

    fn intro_name(&mut self) -> Result<IntroPattern> {
        if self.starts_intro_pattern() {
            return self.intro_pattern();
        }
        let (span, kind) = (self.since(self.token.start), IntroPatternKind::Fresh(None));
        Ok(IntroPattern { span, kind })
    }

    pub fn by(&mut self) -> Result<Option<Tactic>> {
        self.after_word("by", Self::prefixed_tactic)
    }

    /// An optional `->` or `<-`; `true` for the latter.
    pub fn orientation(&mut self) -> bool {
        !self.eat_raw("->") && self.eat_raw("<-")
    }

    pub fn with_bindings(&mut self) -> Result<WithBindings> {
        Ok(WithBindings { term: self.small_term()?, bindings: self.bindings()? })
    }

    fn bindings(&mut self) -> Result<Bindings> {
        if !self.eat("with") {
            return Ok(Bindings::None);
        } else if self.at_named(":=") {
            return (self.many(|p| p.at_named(":="), Self::named_value)).map(Bindings::Named);
        }
        let starts = |p: &Self| p.starts_small_term() && !p.at_pair("eqn", ":");
        self.some(starts, Self::small_term).map(Bindings::Positional)
    }

    fn apply(&mut self, start: usize, evars: bool, simple: bool) -> Result<Tactic> {
        let half = ["->", "<-"].into_iter().position(|arrow| self.eat_raw(arrow));
        let lemmas = self.separated(",", Self::with_bindings)?;
        let target = |p: &mut Self| Ok(Some((p.ident()?, p.as_pattern()?)));
        let targets = self.after_word("in", |p| p.separated(",", target))?;
        let mut steps = Vec::new();
        for target in targets.unwrap_or(vec![None]) {
            for (index, lemma) in lemmas.iter().enumerate() {
                self.deepen()?;
                let is_last = index + 1 == lemmas.len();
                let target = (target.clone()).map(|(name, p)| (name, p.filter(|_| is_last)));
                let lemma = lemma.clone();
                let apply = TacticKind::Apply { evars, simple, half, lemma, target };
                steps.push(self.tactic_node(start, apply));
            }
        }
        let chain = steps.into_iter().reduce(|first, next| self.on_main_goal(start, first, next));
        chain.ok_or_else(|| self.expected("a lemma"))
    }

    /// The main goal is the last that `apply` leaves, and the first that `apply in` does.
    fn on_main_goal(&self, start: usize, first: Tactic, next: Tactic) -> Tactic {
        let (branches, repeated) = match &*next.kind {
            TacticKind::Apply { target: None, .. } => (vec![self.idtac(), next], Some(0)),
            _ => (vec![next, self.idtac()], Some(1)),
        };
        let dispatch = TacticKind::Dispatch { first, branches, repeated };
        self.tactic_node(start, dispatch)
    }

    fn constructor_tactic(&mut self, choice: ConstructorChoice, evars: bool) -> Result<TacticKind> {
        Ok(TacticKind::Constructor { evars, choice, bindings: self.bindings()? })
    }

    fn exists(&mut self, evars: bool) -> Result<TacticKind> {
        Ok(TacticKind::Constructor {
            evars,
            choice: ConstructorChoice::Exists,
            bindings: Bindings::Positional(self.small_terms()?),
        })
    }

    fn rewrite_rule(&mut self) -> Result<RewriteRule> {
        let (reversed, count) = (self.orientation(), self.optional_number()?);
        if self.at("-") || self.rest().starts_with('/') {
            return Err(self.unsupported("ssreflect's form of `rewrite`"));
        }
        let repetition = if self.eat_raw("?") {
            count.map_or(Repetition::Any, Repetition::AtMost)
        } else if self.eat_raw("!") {
            count.map_or(Repetition::AtLeastOnce, Repetition::Exactly)
        } else {
            Repetition::Exactly(count.unwrap_or(1))
        };
        Ok(RewriteRule { reversed, repetition, lemma: self.with_bindings()? })
    }

    fn replace(&mut self) -> Result<TacticKind> {
        let reversed = (self.at("->") || self.at("<-")).then(|| self.orientation());
        let from = self.small_term()?;
        if reversed.is_some() || !self.eat("with") {
            return Ok(TacticKind::ReplaceByHypothesis {
                reversed,
                term: from,
                location: self.location()?,
            });
        }
        Ok(TacticKind::Replace {
            from,
            to: self.small_term()?,
            location: self.location()?,
            by: self.by()?,
        })
    }

    fn change(&mut self) -> Result<TacticKind> {
        let (first, occurrences) = (self.small_term()?, self.occurrences()?);
        let (from, to) = match self.after_word("with", Self::small_term)? {
            Some(to) => (Some(first), to),
            None => (None, first),
        };
        let mut location = self.location()?;
        location.occurrences.extend(occurrences);
        Ok(TacticKind::Change { from, to, location })
    }

    fn elimination(&mut self, evars: bool) -> Result<Elimination> {
        if self.at(":") {
            return Err(self.unsupported("ssreflect's `:` after a tactic"));
        }
        let mut elimination = Elimination {
            evars,
            parenthesized: self.at("("),
            target: self.with_bindings()?,
            pattern: None,
            equation: None,
            using: None,
            location: None,
        };
        loop {
            if let Some(pattern) = self.as_pattern()? {
                elimination.pattern = Some(pattern);
            } else if let Some(name) = self.equation_name()? {
                elimination.equation = Some(name);
            } else if let Some(principle) = self.after_word("using", Self::with_bindings)? {
                elimination.using = Some(principle);
            } else if let Some(location) = self.optional_location()? {
                elimination.location = Some(location);
            } else {
                return Ok(elimination);
            }
        }
    }

    /// `eqn:name`, or nothing.
    pub fn equation_name(&mut self) -> Result<Option<IntroPattern>> {
        self.after_word("eqn", |p| {
            p.expect_raw(":")?;
            p.intro_pattern()
        })
    }

    fn auto(&mut self, kind: AutoKind) -> Result<TacticKind> {
        let depth = (self.at_number() || self.at_word()).then(|| self.small_term()).transpose()?;
        let using = self.after_word("using", |p| p.separated(",", Self::small_term))?;
        Ok(TacticKind::Auto {
            kind,
            depth,
            using: using.unwrap_or_default(),
            databases: self.databases()?,
        })
    }

    /// What follows `intuition` or `firstorder`. Lemmas and databases go to `auto`.
    fn leaf_tactic(&mut self) -> Result<Option<Tactic>> {
        if !self.at("using") && !self.at("with") {
            return self.starts_tactic().then(|| self.tactic()).transpose();
        }
        let (start, auto) = (self.token.start, self.auto(AutoKind::Auto)?);
        Ok(Some(self.tactic_node(start, auto)))
    }

    /// `with a b`, `with *`, or nothing.
    fn databases(&mut self) -> Result<Vec<Ident>> {
        match self.eat("with") {
            true if self.at("*") => Ok(vec![self.take_ident()]),
            true => self.some(Self::at_word, Self::ident),
            false => Ok(Vec::new()),
        }
    }
}
