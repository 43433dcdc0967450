//! The stable name of a goal.

use crate::theory::{Equation, Formula, Goal, Sort, Term};
use std::fmt::{self, Write};
use xxhash_rust::xxh3::xxh3_128;

/// A hash of a goal. It names files that later versions must find, so it never changes.
///
/// Whatever is stored under a name is checked against the goal, so a collision is harmless.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GoalName(u128);

impl GoalName {
    pub fn of(goal: &Goal) -> GoalName {
        let mut text = String::new();
        let _ = spell(goal, &mut text);
        GoalName(xxh3_128(text.as_bytes()))
    }
}

impl fmt::Display for GoalName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:032x}", self.0)
    }
}

/// Spells the goal itself, since the SMT-LIB for it may improve from one version to the next.
fn spell(goal: &Goal, out: &mut String) -> fmt::Result {
    for symbol in &goal.symbols {
        for sort in symbol.arguments.iter().chain([&symbol.result]) {
            spell_sort(sort, out);
        }
        out.push(';');
    }
    for Equation { left, right } in goal.hypotheses.iter().chain([&goal.conclusion]) {
        spell_application("=", [left, right], out)?;
    }
    goal.facts.iter().try_for_each(|fact| spell_formula(fact, out))
}

fn spell_formula(formula: &Formula, out: &mut String) -> fmt::Result {
    let (connective, p, q) = match formula {
        Formula::Equal(Equation { left, right }) => {
            return spell_application("~", [left, right], out);
        }
        Formula::AtMost(left, right) => return spell_application("<", [left, right], out),
        Formula::False => return out.write_char('F'),
        Formula::And(p, q) => ('&', p, q),
        Formula::Or(p, q) => ('|', p, q),
        Formula::Implies(p, q) => ('>', p, q),
    };
    out.push(connective);
    spell_formula(p, out)?;
    spell_formula(q, out)
}

fn spell_sort(sort: &Sort, out: &mut String) {
    match sort {
        Sort::Nat => out.push('N'),
        Sort::Object => out.push('O'),
        Sort::List(element) => {
            out.push('L');
            spell_sort(element, out);
        }
    }
}

fn spell_term(term: &Term, out: &mut String) -> fmt::Result {
    match term {
        Term::Numeral(number) => write!(out, "#{number:x},"),
        Term::Sum(terms) => spell_application("+", terms, out),
        Term::Scale(factor, term) => spell_application(format_args!("*{factor:x}"), [&**term], out),
        Term::Nil(element) => {
            out.push('[');
            spell_sort(element, out);
            Ok(())
        }
        Term::Cons(head, tail) => spell_application(":", [&**head, &**tail], out),
        Term::Append(front, back) => spell_application("@", [&**front, &**back], out),
        Term::Apply(symbol, arguments) => spell_application(symbol, arguments, out),
    }
}

fn spell_application<'a>(
    head: impl fmt::Display,
    arguments: impl IntoIterator<Item = &'a Term>,
    out: &mut String,
) -> fmt::Result {
    write!(out, "{head}(")?;
    for argument in arguments {
        spell_term(argument, out)?;
    }
    out.write_char(')')
}
