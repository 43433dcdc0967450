//! Choosing a notation for a term, and laying it out.

use std::cmp::Reverse;
use std::sync::Arc;

use num_traits::Signed;

use super::layout::{Doc, block, filled, parenthesised, spaced, text};
use super::names::{ANONYMOUS, Place};
use super::recognise::{Capture, Recognised, recognise};
use super::term::{ELISION, Printer, Shown};
use crate::kernel::{Kind, Name};
use crate::syntax::Interpretation;
use crate::syntax::notation::{Form, Head, MINUS, Rule, Symbol, level};

/// Types are read in this scope wherever they stand, so it needs no delimiter.
const TYPE_SCOPE: &str = "type_scope";

impl<'a> Printer<'a> {
    /// Of the notations that fit, takes the one that covers the most, and then the newest.
    pub fn notation(&mut self, place: &Place) -> Option<Shown> {
        let meanings = self.environment.notations().printing(self.head(place)?);
        let fitting = meanings.iter().filter_map(|meaning| {
            let delimiter = self.delimiter(meaning)?;
            let found = recognise(meaning, place, self.environment, self.budget)?;
            Some((meaning, delimiter, found))
        });
        let (meaning, delimiter, found) =
            fitting.min_by_key(|(.., found)| Reverse(found.weight))?;
        let outer = self.scopes.len();
        self.scopes.extend(meaning.scope().cloned());
        let mut shown = match meaning.form() {
            Form::Notation(rule) => (self.lay_out(rule, &found), rule.level),
            Form::Abbreviation(name) => self.abbreviation(name, &found),
        };
        self.scopes.truncate(outer);
        if let Some(key) = delimiter {
            let is_atom = shown.1 == level::ATOM;
            let doc = if is_atom { shown.0 } else { parenthesised(shown.0) };
            shown = (doc.append(text(format!("%{key}"))), level::POSTFIX);
        }
        Some(self.applied(shown, place, &found.extra))
    }

    /// `None` where no notation is to be used.
    fn head(&self, place: &Place) -> Option<Head> {
        let head = match place.term.spine().0.kind() {
            Kind::Global(global) => {
                let hides =
                    self.options.explicit && self.environment.implicits(global).contains(&true);
                (!hides).then(|| Head::Global(global.key()))?
            }
            Kind::Pi(..) => Head::Forall,
            Kind::Lam(..) => Head::Fun,
            Kind::Local(_) => Head::Local,
            _ => return None,
        };
        self.options.notations.then_some(head)
    }

    /// The key with which the notation is read back with this meaning, if it needs one. `None` if
    /// it cannot be.
    fn delimiter(&self, meaning: &Arc<Interpretation>) -> Option<Option<&'a Name>> {
        let notations = self.environment.notations();
        let Form::Notation(rule) = meaning.form() else {
            return Some(None);
        };
        let is_it = |other: &&Arc<Interpretation>| Arc::ptr_eq(other, meaning);
        let is_type =
            |meaning: &Interpretation| meaning.scope().is_some_and(|s| &**s == TYPE_SCOPE);
        let mut visible = notations.interpretations(&rule.key, &self.scopes);
        visible.retain(|other| is_type(other) == is_type(meaning));
        if meaning.is_only_printing() || visible.first().is_some_and(is_it) {
            return Some(None);
        }
        let mut all = notations.hidden_interpretations(&rule.key).into_iter();
        all.find(is_it)?;
        match is_type(meaning) {
            true => Some(None),
            false => notations.delimiter(meaning.scope()?).map(Some),
        }
    }

    fn abbreviation(&mut self, name: &Name, found: &Recognised) -> Shown {
        if found.captures.is_empty() {
            return (text(name), level::ATOM);
        }
        let captures = found.captures.iter();
        let args = captures.map(|capture| self.single(capture.as_ref(), level::ARGUMENT));
        (filled(text(name), args), level::APPLICATION)
    }

    fn single(&mut self, capture: Option<&Capture>, max: u8) -> Doc {
        match capture {
            Some(Capture::Term(place)) => self.at(place, max),
            Some(Capture::Binders(bound)) if bound.len() == 1 => text(&bound[0].name),
            _ => text(ANONYMOUS),
        }
    }

    fn lay_out(&mut self, rule: &Rule, found: &Recognised) -> Doc {
        let mut line = Line::new(rule);
        let mut captures = found.captures.iter().map(Option::as_ref);
        for symbol in &rule.symbols {
            let capture = if symbol.token().is_some() { None } else { captures.next().flatten() };
            match (symbol, capture) {
                (Symbol::Token(token), _) => line.token(token),
                (Symbol::Terms { level, separator }, capture) => {
                    self.list(&mut line, capture, *level, separator);
                }
                (Symbol::Binders { open }, Some(Capture::Binders(bound))) => {
                    line.operand(self.binders(bound, *open));
                    line.skip_list_end();
                }
                (Symbol::Binders { .. }, _) => line.operand(text(ANONYMOUS)),
                // Without the parentheses it would be read back as one numeral.
                (Symbol::Term(_), Some(Capture::Term(operand)))
                    if &*rule.key == MINUS
                        && self
                            .environment
                            .numeral(&operand.term)
                            .is_some_and(|it| it.0.is_positive()) =>
                {
                    line.operand(parenthesised(self.at(operand, level::TOP)));
                }
                (Symbol::Term(level), capture) => line.operand(self.single(capture, *level)),
            }
        }
        let indent = match rule.symbols.first().and_then(Symbol::token) {
            Some(token) if opens(token) => 1,
            Some(_) => 2,
            None => 0,
        };
        block(indent, line.doc)
    }

    fn list(&mut self, line: &mut Line, capture: Option<&Capture>, max: u8, separator: &[Name]) {
        let elements: Vec<Doc> = match capture {
            Some(Capture::Terms(terms)) => {
                let shown = terms.iter().map_while(|t| (self.budget > 0).then(|| self.at(t, max)));
                let mut shown: Vec<Doc> = shown.collect();
                shown.extend((shown.len() < terms.len()).then(|| text(ELISION)));
                shown
            }
            Some(Capture::Binders(bound)) => bound.iter().map(|b| text(&b.name)).collect(),
            _ => vec![self.single(capture, max)],
        };
        let first = line.position;
        for (index, element) in elements.into_iter().enumerate() {
            if index > 0 {
                line.position = first + 1;
                separator.iter().for_each(|token| line.token(token));
            }
            line.operand(element);
        }
        line.position = first + 2 * separator.len() + 3;
    }
}

/// A notation that is being written out, word by word of its key.
struct Line<'a> {
    doc: Doc,
    words: Vec<&'a str>,
    /// Whether a space stands before each word.
    spaces: Vec<bool>,
    position: usize,
}

impl<'a> Line<'a> {
    fn new(rule: &'a Rule) -> Line<'a> {
        let words: Vec<&str> = rule.key.split(' ').collect();
        let spaces = rule.format.as_ref().and_then(|f| formatted_spaces(&words, f));
        Line {
            doc: Doc::nil(),
            spaces: spaces.unwrap_or_else(|| default_spaces(&words)),
            words,
            position: 0,
        }
    }

    fn push(&mut self, doc: Doc, space: fn(Doc) -> Doc) {
        let has_space = self.spaces.get(self.position) == Some(&true);
        let doc = if has_space { space(doc) } else { doc };
        self.doc = self.doc.clone().append(doc);
        self.position += 1;
    }

    fn token(&mut self, token: &str) {
        self.push(text(token), |doc| text(" ").append(doc));
    }

    /// Lines break only before operands.
    fn operand(&mut self, doc: Doc) {
        self.push(doc, spaced);
    }

    /// Passes the `.. _` of `_ .. _`.
    fn skip_list_end(&mut self) {
        if self.words.get(self.position) == Some(&"..") {
            self.position += 2;
        }
    }
}

fn opens(token: &str) -> bool {
    token.starts_with(['(', '[', '{'])
}

/// A space between any two words, except inside brackets and before commas.
fn default_spaces(words: &[&str]) -> Vec<bool> {
    let hugs = |word: &str| word.ends_with([')', ']', '}']) || word.starts_with([',', ';']);
    let between = words.windows(2).map(|pair| !opens(pair[0]) && !hugs(pair[1]));
    std::iter::once(false).chain(between).collect()
}

/// `None` if the format does not spell the notation.
fn formatted_spaces(words: &[&str], mut format: &str) -> Option<Vec<bool>> {
    let space_before = |word: &&str| {
        let has_space = format.starts_with(' ');
        format = format.trim_start().strip_prefix(*word)?;
        Some(has_space)
    };
    words.iter().map(space_before).collect()
}
