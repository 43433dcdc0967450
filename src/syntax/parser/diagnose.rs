//! The wording of syntax errors.

use super::Parser;
use crate::syntax::ast::Span;
use crate::syntax::characters::look_alike_advice;
use crate::syntax::error::SyntaxError;
use crate::syntax::lexer::{Token, TokenKind};

const LONGEST_QUOTE: usize = 40;

impl Parser<'_> {
    pub fn unsupported(&self, feature: &str) -> SyntaxError {
        SyntaxError::unsupported(self.token.span(), feature)
    }

    /// The error for a current token that is not `what` the grammar needs.
    pub fn expected(&self, what: &str) -> SyntaxError {
        let (text, start) = (self.token.text, self.token.start);
        let opening =
            |length, message| SyntaxError::invalid(Span::new(start, start + length), message);
        let message = match self.token.kind {
            TokenKind::OpenComment if text.contains('"') => {
                let message = "this comment is never closed (as in Coq, a `\"` in a comment \
                               starts a string, which hides any `*)`)";
                return opening(2, message);
            }
            TokenKind::OpenComment => return opening(2, "this comment is never closed"),
            TokenKind::OpenText => return opening(1, "this string is never closed"),
            TokenKind::EndOfInput => {
                let end = self.since(0).end;
                let message = format!("expected {what}, but the text ends here");
                return SyntaxError::invalid(Span::new(end, end), message);
            }
            TokenKind::Keyword => format!("expected {what}, found the reserved word `{text}`"),
            TokenKind::Symbol | TokenKind::Unknown => match self.symbol_advice() {
                Some(advice) => advice,
                None => format!("expected {what}, found `{text}`"),
            },
            _ => format!("expected {what}, found `{}`", abridged(text)),
        };
        SyntaxError::invalid(self.token.span(), message)
    }

    fn symbol_advice(&self) -> Option<String> {
        let (text, rest) = (self.token.text, self.rest());
        let advice = match text {
            _ if rest.starts_with("*)") => "this `*)` closes no comment",
            _ if rest.starts_with(":^") && text == ":" => "an annotation is `:^r` or `:^u`",
            ":^r" | ":^u" => "an annotation belongs in a binder, as in `forall (h :^r a = b), T`",
            "[" if self.grammar.prefix_rules("[").is_empty() => {
                "no notation starts with `[`; lists need \
                 `Require Import List. Import ListNotations.` first"
            }
            "." | ".(" => "a full stop ends a sentence only before a space or a line break",
            _ if self.at_kind(TokenKind::Unknown) => {
                let advice = text.chars().next().and_then(look_alike_advice);
                return advice.or_else(|| Some(format!("no notation in force uses `{text}`")));
            }
            _ => return None,
        };
        Some(advice.to_string())
    }

    /// The error for a token at which no term starts. It may be the second half of an operator
    /// that has not been declared, such as `=?`.
    pub fn expected_term(&self, what: &str) -> SyntaxError {
        let is_operator = |c: char| "+-*/\\<>=?!&|^~#$@:".contains(c);
        let before = self.source[..self.token.start].trim_end_matches(is_operator);
        let after = self.rest().trim_start_matches(is_operator);
        let span = Span::new(before.len(), self.source.len() - after.len());
        let operator = &self.source[span.start..span.end];
        if span.start == self.token.start || span.end == self.token.start {
            return self.expected(what);
        }
        let message = match operator.starts_with("->^") {
            true => "an annotated arrow is `->^r` or `->^u`".to_string(),
            false => format!("no notation in force uses `{}`", abridged(operator)),
        };
        SyntaxError::invalid(span, message)
    }
}

fn abridged(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.to_string(),
    }
}

/// The feature of Coq that a command starting with this word belongs to.
pub fn unsupported_command(word: &str) -> Option<&'static str> {
    Some(match word {
        "CoInductive" | "CoFixpoint" => "coinduction (`CoInductive`, `CoFixpoint`)",
        "Next" | "Obligation" | "Obligations" | "Solve" | "Admit" | "Preterm" => {
            "the obligations of `Program`; it makes none, so delete this"
        }

        "Canonical" => "canonical structures (`Canonical`)",
        "Function" | "Functional" => "`Function` and functional induction",
        "Equations" | "Derive" => "`Equations` and `Derive`",
        "Combined" => "`Combined Scheme`",

        "Universe" | "Universes" | "Constraint" => "named universes",
        "Private" => "private inductive types",
        "Primitive" => "primitive types (`Primitive`)",

        "String" => "`String Notation`",
        "Ltac2" => "Ltac2",
        "Load" => "`Load`; use `Require`",
        "Identity" | "SubClass" => "identity coercions",
        "Unfocused" => "`Unfocused`",
        "Back" => "`Back`",
        "Save" => "`Save`; use `Qed`",
        "Grab" | "Existential" => "`Grab Existential Variables`; use `Unshelve`",

        "Succeed" => "`Succeed`",
        "Redirect" => "`Redirect`",
        "Undelimit" => "`Undelimit Scope`",
        "Prenex" => "ssreflect",
        _ => return None,
    })
}

/// The feature of Coq that a tactic starting with this word belongs to. These have a syntax of
/// their own, so they would not get as far as being looked up by name.
pub fn unsupported_tactic(word: &str) -> Option<&'static str> {
    Some(match word {
        "have" | "suff" | "suffices" | "wlog" | "by" => "ssreflect",
        "rewrite_strat" => "`rewrite_strat`",
        "field_simplify" => "`field_simplify`",
        "functional" => "functional induction",
        _ => return None,
    })
}

/// The error for a sentence that does not parse and starts as it would in Lean or Agda.
pub fn foreign_command(first: Token) -> Option<SyntaxError> {
    let own = match first.text {
        "def" | "definition" | "abbrev" => "`Definition`, or `Fixpoint` for recursion",
        "fixpoint" => "`Fixpoint`",
        "theorem" | "lemma" | "example" => "`Theorem`",
        "inductive" | "data" => "`Inductive`",
        "structure" | "record" => "`Record`",
        "import" | "open" | "require" => "`Require Import`",
        "namespace" | "module" => "`Module`",
        "variable" | "variables" => "`Variable`",
        "axiom" | "postulate" => "`Axiom`",
        "#" => "`Check` or `Compute`",
        _ => return None,
    };
    let message =
        format!("`{}` starts no command; the syntax is Coq's, so write {own}", first.text);
    Some(SyntaxError::invalid(first.span(), message))
}
