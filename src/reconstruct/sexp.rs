//! Reads S-expressions into one flat table, without recursion and without copying the text.

use super::Error;

/// The longest text whose places fit a [`Token`]. Callers set a lower limit of their own.
pub const SIZE_LIMIT: usize = 1 << 30;
/// The most lists that may be open at once. Z3 opens one for each shared term.
const NESTING_LIMIT: usize = 1_000_000;

/// An atom's extent in the text, or a list's.
#[derive(Clone, Copy)]
struct Token {
    start: u32,
    end: u32,
    /// The place of the token that follows this expression.
    next: u32,
    is_list: bool,
}

/// A sequence of S-expressions.
pub struct Document<'a> {
    text: &'a str,
    tokens: Vec<Token>,
}

/// An atom or a list.
#[derive(Clone, Copy)]
pub struct Sexp<'a> {
    document: &'a Document<'a>,
    place: usize,
}

/// An iterator over expressions that follow each other.
#[derive(Clone, Copy)]
pub struct List<'a> {
    document: &'a Document<'a>,
    place: usize,
    end: usize,
}

impl<'a> Document<'a> {
    /// Reads a text whose parentheses balance.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        Self::read(text, false)
    }

    /// Reads a text, and ignores closing parentheses that match nothing.
    pub(super) fn parse_loosely(text: &'a str) -> Result<Self, Error> {
        Self::read(text, true)
    }

    fn read(text: &'a str, loosely: bool) -> Result<Self, Error> {
        if text.len() > SIZE_LIMIT {
            return Err(Error::Limit(format!("the text is longer than {} MB", SIZE_LIMIT >> 20)));
        }
        let bytes = text.as_bytes();
        let find = |from: usize, stop: fn(u8) -> bool| {
            bytes[from..].iter().position(|&it| stop(it)).map(|it| from + it)
        };
        let mut tokens: Vec<Token> = Vec::with_capacity(text.len().min(1 << 16) / 3);
        let mut open: Vec<usize> = Vec::new();
        let mut at = if text.starts_with('\u{feff}') { 3 } else { 0 };
        while let Some(&byte) = bytes.get(at) {
            let (start, is_list) = (at, byte == b'(');
            at += 1;
            let unclosed = || Error::Malformed(format!("a `{}` is never closed", char::from(byte)));
            match byte {
                b' ' | b'\n' | b'\t' | b'\r' => continue,
                b';' => {
                    at = find(at, |it| it == b'\n').unwrap_or(bytes.len());
                    continue;
                }
                b')' => {
                    match open.pop() {
                        Some(list) => {
                            (tokens[list].end, tokens[list].next) = (at as u32, tokens.len() as u32)
                        }
                        None if loosely => {}
                        None => return Err(Error::Malformed("a `)` closes nothing".into())),
                    }
                    continue;
                }
                b'(' if open.len() == NESTING_LIMIT => {
                    return Err(Error::Limit(format!(
                        "more than {NESTING_LIMIT} parentheses are open at once"
                    )));
                }
                b'(' => open.push(tokens.len()),
                b'|' => {
                    at = 1 + find(at, |it| it == b'|').ok_or_else(unclosed)?;
                    // SMT-LIB forbids this, and to Z3 the symbol goes on.
                    if bytes[at - 2] == b'\\' {
                        return Err(Error::Malformed("a quoted symbol ends in `\\`".into()));
                    }
                }
                b'"' => at = 1 + find(at, |it| it == b'"').ok_or_else(unclosed)?,
                _ => at = find(at, ends_atom).unwrap_or(bytes.len()),
            }
            let next = tokens.len() as u32 + 1;
            tokens.push(Token { start: start as u32, end: at as u32, next, is_list });
        }
        match open.is_empty() {
            true => Ok(Document { text, tokens }),
            false => Err(Error::Malformed("a `(` is never closed".into())),
        }
    }

    /// The expressions at the top level.
    pub fn roots(&'a self) -> List<'a> {
        List { document: self, place: 0, end: self.tokens.len() }
    }
}

fn ends_atom(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\t' | b'\r' | b'(' | b')' | b';' | b'|' | b'"')
}

/// Whether an atom is a symbol, and so no literal, keyword or reserved word.
pub fn is_symbol(atom: &str) -> bool {
    !matches!(atom.as_bytes(), [] | [b'0'..=b'9' | b'#' | b':' | b'"', ..])
        && !matches!(atom, "!" | "_" | "as" | "let" | "exists" | "forall" | "match" | "par")
}

impl<'a> Sexp<'a> {
    fn token(self) -> Token {
        self.document.tokens[self.place]
    }

    /// The expression as it is written.
    pub fn text(self) -> &'a str {
        let Token { start, end, .. } = self.token();
        &self.document.text[start as usize..end as usize]
    }

    /// The atom, spelled so that two are the same exactly if SMT-LIB says so: `|a|` loses its bars,
    /// and `|5|` and `|let|` keep them.
    pub fn atom(self) -> Option<&'a str> {
        let text = (!self.token().is_list).then(|| self.text())?;
        let quoted = text.strip_prefix('|').and_then(|it| it.strip_suffix('|'));
        Some(quoted.filter(|it| is_symbol(it)).unwrap_or(text))
    }

    pub fn list(self) -> Option<List<'a>> {
        let Token { next, is_list, .. } = self.token();
        is_list.then_some(List {
            document: self.document,
            place: self.place + 1,
            end: next as usize,
        })
    }

    /// The head and the rest of a list that starts with an atom.
    pub fn application(self) -> Option<(&'a str, List<'a>)> {
        let mut items = self.list()?;
        Some((items.next()?.atom()?, items))
    }

    /// An error that quotes the start of this expression.
    pub(super) fn malformed(self, expected: &str) -> Error {
        Error::Malformed(format!("expected {expected}, found {}", self.quoted()))
    }

    /// The start of this expression, for a message.
    pub(super) fn quoted(self) -> String {
        let text = self.text();
        let quoted: String =
            text.chars().take(80).map(|it| if it.is_control() { ' ' } else { it }).collect();
        let more = if quoted.len() < text.len() { "..." } else { "" };
        format!("`{quoted}{more}`")
    }
}

impl<'a> List<'a> {
    /// The remaining items, if there are exactly `N`.
    pub fn exactly<const N: usize>(mut self) -> Option<[Sexp<'a>; N]> {
        let mut items = [self.next()?; N];
        for item in &mut items[1..] {
            *item = self.next()?;
        }
        self.next().is_none().then_some(items)
    }
}

impl<'a> Iterator for List<'a> {
    type Item = Sexp<'a>;

    fn next(&mut self) -> Option<Sexp<'a>> {
        let item = (self.place < self.end)
            .then_some(Sexp { document: self.document, place: self.place })?;
        self.place = item.token().next as usize;
        Some(item)
    }
}
