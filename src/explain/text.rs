//! Terms as parts of a message.

use crate::elab::Elab;
use crate::kernel::{Term, builtins};
use crate::print::{Options, print};

/// The most characters of a term within a sentence.
const INLINE: usize = 120;

/// The column at which the terms of a table start.
const COLUMN: usize = 12;

const MOST_ROWS: usize = 12;

pub trait Show {
    fn show_with(&self, term: &Term, options: &Options) -> String;

    /// What `Set Printing` asks for.
    fn options(&self) -> Options;

    /// On one line.
    fn whole(&self, term: &Term) -> String {
        self.show_with(term, &self.options()).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// On one line, cut short if it is long.
    fn inline(&self, term: &Term) -> String {
        let text = self.whole(term);
        match text.char_indices().nth(INLINE) {
            Some((cut, _)) => format!("{} …", &text[..cut]),
            None => text,
        }
    }

    fn quoted(&self, term: &Term) -> String {
        format!("`{}`", self.inline(term))
    }

    /// Two labelled lines, with as much detail as it takes to tell the terms apart.
    fn contrast(&self, labels: [&str; 2], terms: [&Term; 2]) -> String {
        let show = |(explicit, notations)| {
            let usual = self.options();
            let options = Options {
                explicit: explicit || usual.explicit,
                notations: notations && usual.notations,
                indent: COLUMN,
                ..usual
            };
            terms.map(|term| self.show_with(term, &options))
        };
        let mut details = [(false, true), (true, true), (true, false)].into_iter().map(show);
        let (texts, remark) = match details.find(|[one, other]| one != other) {
            Some(texts) => (texts, ""),
            None => (
                show((false, true)),
                "\nThey look alike, but a name means two different things in them.",
            ),
        };
        row(labels[0], &texts[0]) + &row(labels[1], &texts[1]) + remark
    }
}

impl Show for Elab<'_> {
    fn show_with(&self, term: &Term, options: &Options) -> String {
        print(&self.fill(term), self.globals, options)
    }

    fn options(&self) -> Options {
        self.globals.print_options()
    }
}

/// A new line of a table.
pub fn row(label: &str, text: &str) -> String {
    format!("\n  {label:width$}{text}", width = COLUMN - 2)
}

/// Rows with one label, of which only the first few are shown.
pub fn rows(label: &str, mut texts: impl Iterator<Item = String>) -> String {
    let shown: String = texts.by_ref().take(MOST_ROWS).map(|text| row(label, &text)).collect();
    match texts.count() {
        0 => shown,
        more => shown + &row("", &format!("and {more} more")),
    }
}

/// `left = right`, for printing only: its type argument is a dummy.
pub fn equation(left: &Term, right: &Term) -> Term {
    let (eq, nat) = (builtins().eq.clone(), builtins().nat.clone());
    Term::from(eq).app([nat.into(), left.clone(), right.clone()])
}

/// `a`, `a and b`, `a, b and c`.
pub fn enumerate(items: &[String]) -> String {
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}
