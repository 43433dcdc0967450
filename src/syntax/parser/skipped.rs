//! The commands that have no effect here. Each is still read by its own grammar, so that it cannot
//! swallow the next sentence when its full stop is missing.

use super::Parser;
use super::diagnose::unsupported_command;
use crate::syntax::ast::{Command, QualifiedName};
use crate::syntax::error::Result;
use crate::syntax::lexer::TokenKind;
use crate::syntax::starts_command;

/// The first words of each command, and what follows them. The first that fits is taken.
///
/// `g` is a global or a module, `w` any word, `s` a string, `t` a word or a string, and `x` a word,
/// a number or a bracket. `m` is a mode of `Hint Mode`. Anything else stands for itself. A suffix
/// `?`, `*` or `+` repeats, and a `|` stands before a part that may be left out.
const FORMS: &[(&str, &str)] = &[
    ("Extraction Language", "w"),
    ("Extraction Library", "w"),
    ("Extraction Blacklist", "w+"),
    ("Extraction Inline", "g+"),
    ("Extraction NoInline", "g+"),
    ("Extraction TestCompile", "g+"),
    ("Extraction Implicit", "g x+"),
    ("Extraction", "s? g+"),
    ("Recursive Extraction Library", "w"),
    ("Recursive Extraction", "g+"),
    ("Separate Extraction", "g+"),
    ("Extract Constant", "g s* => t"),
    ("Extract Inlined Constant", "g => t"),
    ("Extract Inductive", "g => t [ t* ] s?"),
    ("Typeclasses eauto", ":= x*"),
    ("Typeclasses Opaque", "g+"),
    ("Typeclasses Transparent", "g+"),
    ("Strategy", "x+"),
    ("Register Inline", "g"),
    ("Register", "g as w"),
    ("Guarded", ""),
    ("Hint Mode", "g m* | : w+"),
    ("Hint Opaque", "g+ | : w+"),
    ("Hint Transparent", "g+ | : w+"),
    ("Add Printing Let", "g+"),
    ("Add Printing Coercion", "g+"),
    ("Add Printing", "w g+"),
    ("Remove Printing Let", "g+"),
    ("Remove Printing Coercion", "g+"),
    ("Remove Printing", "w g+"),
    ("Locate File", "s"),
    ("Locate Library", "w"),
    ("Locate Ltac", "w"),
    ("Print All Dependencies", "g"),
    ("Print All", ""),
    ("Print Canonical Projections", "g*"),
    ("Print Classes", ""),
    ("Print Coercion Paths", "w w"),
    ("Print Coercions", ""),
    ("Print Custom Grammar", "w"),
    ("Print Debug GC", ""),
    ("Print Extraction Blacklist", ""),
    ("Print Extraction Inline", ""),
    ("Print Firstorder Solver", ""),
    ("Print Grammar", "w"),
    ("Print Graph", ""),
    ("Print Hint *", ""),
    ("Print Hint", "g?"),
    ("Print HintDb", "w"),
    ("Print Instances", "g"),
    ("Print Libraries", ""),
    ("Print LoadPath", "w?"),
    ("Print Ltac Signatures", ""),
    ("Print Ltac", "w"),
    ("Print ML Modules", ""),
    ("Print ML Path", ""),
    ("Print Namespace", "w"),
    ("Print Notation", "s | in custom w"),
    ("Print Opaque Dependencies", "g"),
    ("Print Options", ""),
    ("Print Registered", ""),
    ("Print Rewrite HintDb", "w"),
    ("Print Rings", ""),
    ("Print Scope", "w"),
    ("Print Scopes", ""),
    ("Print Section", "w"),
    ("Print Sorted Universes", "s?"),
    ("Print Strategies", ""),
    ("Print Strategy", "g"),
    ("Print Table", "w+"),
    ("Print Tables", ""),
    ("Print Transparent Dependencies", "g"),
    ("Print TypeClasses", ""),
    ("Print Typing Flags", ""),
    ("Print Universes", "s?"),
    ("Print Visibility", "w?"),
];

/// With those that the parser refuses by name and the commonest, the words that start a sentence.
const OTHER_COMMANDS: &str = "Abort About Arguments Class Close Coercion Conjecture Context \
    Corollary Eval Export Fact Fail From Global Goal Hint Hypotheses Import Include Infix Instance \
    Let Local Ltac Module Notation Open Parameters Print Proposition Remark Require Scheme Search \
    Section Set Structure Time Unset Variables Variant";

impl Parser<'_> {
    /// The rest of the command that starts with `word`, if that is one to skip.
    pub fn skipped(&mut self, word: &str) -> Result<Option<Command>> {
        if word == "Test" {
            self.phrase()?;
            self.after_word("for", Self::qualified_name)?;
            return Ok(Some(Command::Skipped { feature: "`Test`".into(), names: Vec::new() }));
        }
        for (start, form) in FORMS.iter().filter(|(start, _)| start.starts_with(word)) {
            let mut words = start.split(' ');
            let (mut token, rest) = (self.token, words.clone().skip(1));
            let mut comes = |word: &str| {
                let next = self.after(token);
                std::mem::replace(&mut token, next).text == word
            };
            if words.next() != Some(word) || !words.all(&mut comes) {
                continue;
            } else if !form.is_empty() && word == "Print" && self.is_plain_print(rest.count(), form)
            {
                break;
            }
            self.move_to(token.start);
            let feature = match start.contains("Extract") {
                true => "extraction".into(),
                false => format!("`{start}`").into(),
            };
            return Ok(Some(Command::Skipped { feature, names: self.form(form)? }));
        }
        Ok(None)
    }

    /// `Print Table.` is about a global of that name.
    fn is_plain_print(&self, words: usize, form: &str) -> bool {
        words == 1 && self.peek().kind == TokenKind::Stop && !form.ends_with('?')
    }

    /// Reads the parts of a form, and gives the globals among them.
    fn form(&mut self, form: &str) -> Result<Vec<QualifiedName>> {
        let mut names = Vec::new();
        for part in form.split_whitespace() {
            let (kind, least, most) = match part.split_at(part.len() - 1) {
                ("", "|") if self.at_stop() => break,
                ("", "|") => continue,
                (kind, "?") => (kind, 0, 1),
                (kind, "*") => (kind, 0, usize::MAX),
                (kind, "+") => (kind, 1, usize::MAX),
                _ => (part, 1, 1),
            };
            let mut count = 0;
            while count < most && self.eat_part(kind, &mut names) {
                count += 1;
            }
            if count < least {
                return Err(self.expected("the rest of this command"));
            }
        }
        Ok(names)
    }

    fn eat_part(&mut self, kind: &str, names: &mut Vec<QualifiedName>) -> bool {
        let (text, is_string) = (self.token.text, self.at_kind(TokenKind::Text));
        let starts_sentence = starts_command(text)
            || OTHER_COMMANDS.split_whitespace().any(|word| word == text)
            || unsupported_command(text).is_some() && self.starts_line();
        let is_word = self.at_word() && !starts_sentence;
        let fits = match kind {
            "g" if self.at_word() => {
                names.push(QualifiedName::new(self.token.span(), text));
                true
            }
            "g" => false,
            "w" => {
                is_word
                    || self.at_word()
                        && !self.starts_line()
                        && self.peek().kind == TokenKind::Stop
                        && !starts_command(text)
            }
            "s" => is_string,
            "t" => is_word || is_string,
            "x" if is_word || self.at_number() => true,
            "x" => return ["[", "]", "(", ")", "-"].iter().any(|mark| self.eat_raw(mark)),
            "m" => return ["+", "!", "-"].iter().any(|mark| self.eat_raw(mark)),
            _ => return self.eat_raw(kind),
        };
        fits && self.eat(text)
    }

    fn starts_line(&self) -> bool {
        self.source[..self.token.start].trim_end_matches([' ', '\t']).ends_with('\n')
    }
}
