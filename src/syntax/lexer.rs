//! Tokens. The lexer has no state: it reads the token at an offset, under a grammar.

use super::ast::Span;
use super::characters::{continues_word, is_space, starts_word};
use super::notation::Grammar;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A name, possibly with dots, that is not reserved.
    Word,
    Keyword,
    Number,
    /// A string, quotes included.
    Text,
    Symbol,
    /// A character with which no token starts.
    Unknown,
    /// The `.` or `...` that ends a sentence.
    Stop,
    OpenComment,
    OpenText,
    EndOfInput,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn span(&self) -> Span {
        Span::new(self.start, self.end())
    }
}

/// The first token at or after `offset`.
pub fn token_at<'a>(source: &'a str, offset: usize, grammar: &Grammar) -> Token<'a> {
    let rest = skip_blanks(source.get(offset..).unwrap_or(""));
    let (kind, length) = classify(rest, grammar);
    Token { kind, text: &rest[..length], start: source.len() - rest.len() }
}

/// Skips spaces and comments, and stops before a comment that is never closed.
fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_space);
        match text.starts_with("(*").then(|| comment_length(text)) {
            Some(Some(length)) => text = &text[length..],
            _ => return text,
        }
    }
}

/// Comments nest, and a `*)` inside a string does not close one.
fn comment_length(text: &str) -> Option<usize> {
    let (bytes, mut depth, mut at) = (text.as_bytes(), 1usize, 2);
    while depth > 0 {
        at += match &bytes[at..] {
            [] => return None,
            [b'(', b'*', ..] => {
                depth += 1;
                2
            }
            [b'*', b')', ..] => {
                depth -= 1;
                2
            }
            [b'"', ..] => string_length(&text[at..])?,
            _ => 1,
        };
    }
    Some(at)
}

/// Inside a string, `""` stands for a quote.
fn string_length(text: &str) -> Option<usize> {
    let mut length = 0;
    while text[length..].starts_with('"') {
        length += text[length + 1..].find('"')? + 2;
    }
    Some(length)
}

fn classify(text: &str, grammar: &Grammar) -> (TokenKind, usize) {
    let Some(first) = text.chars().next() else {
        return (TokenKind::EndOfInput, 0);
    };
    let plain = match first {
        '(' if text.starts_with("(*") => return (TokenKind::OpenComment, text.len()),
        '"' => {
            return match string_length(text) {
                Some(length) => (TokenKind::Text, length),
                None => (TokenKind::OpenText, text.len()),
            };
        }
        '.' if is_blank(&text[1..]) => return (TokenKind::Stop, 1),
        '.' if text.strip_prefix("...").is_some_and(is_blank) => return (TokenKind::Stop, 3),
        '0'..='9' => (TokenKind::Number, number_length(text)),
        _ if starts_word(first) => word(text, grammar),
        _ => (TokenKind::Unknown, 0),
    };
    match grammar.longest_symbol(first, text) {
        Some(length) if length > plain.1 => (TokenKind::Symbol, length),
        _ => (plain.0, plain.1.max(first.len_utf8())),
    }
}

fn is_blank(text: &str) -> bool {
    text.is_empty() || text.starts_with(is_space) || text.starts_with("(*")
}

fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

fn word(text: &str, grammar: &Grammar) -> (TokenKind, usize) {
    let mut length = length_while(text, continues_word);
    if grammar.is_keyword(&text[..length]) {
        return (TokenKind::Keyword, length);
    }
    while let Some(next) = text[length..].strip_prefix('.')
        && next.starts_with(starts_word)
    {
        let field = 1 + length_while(next, continues_word);
        if grammar.longest_symbol('.', &text[length..]) == Some(field) {
            break;
        }
        length += field;
    }
    (TokenKind::Word, length)
}

/// A fraction is part of the token, so that the parser can name it.
fn number_length(text: &str) -> usize {
    if let Some(digits) = text.strip_prefix("0x")
        && digits.starts_with(|c: char| c.is_ascii_hexdigit())
    {
        return 2 + length_while(digits, |c| c.is_ascii_hexdigit() || c == '_');
    }
    let whole = length_while(text, |c| c.is_ascii_digit() || c == '_');
    let fraction = text[whole..].strip_prefix('.');
    match fraction.map_or(0, |digits| length_while(digits, |c| c.is_ascii_digit())) {
        0 => whole,
        digits => whole + 1 + digits,
    }
}
