//! `match`, and the `if` and `let` that stand for one.

use super::inspect::occurs;
use super::layout::{Doc, block, filled, spaced, text};
use super::names::{ANONYMOUS, Names, Place};
use super::term::{Printer, Shown, written_positions};
use crate::kernel::{Binder, Constructor, Kind, Local, Match, Name, Reference, Sort, Term};
use crate::syntax::notation::level;

/// Bounds the rows that one branch is merged into, and the variables around them.
const MAX_MERGED: usize = 64;

/// A function with names for its first arguments.
struct Opened {
    names: Vec<Name>,
    body: Place,
}

impl Opened {
    fn uses_arguments(&self) -> bool {
        self.names.iter().any(|name| &**name != ANONYMOUS)
    }
}

impl Printer<'_> {
    pub fn match_with(&mut self, place: &Place, case: &Match) -> Shown {
        let scrutinee = place.child(&case.scrutinee);
        let motive = self.open_function(place.child(&case.motive), case.inductive.indices() + 1);
        let branches = case.inductive.constructors().zip(&case.branches);
        let branches: Vec<(Constructor, Opened)> = branches
            .map(|(constructor, branch)| {
                let opened = self.open_function(place.child(branch), constructor.fields());
                (constructor, opened)
            })
            .collect();
        let shows_motive = self.options.explicit || motive.uses_arguments() || branches.is_empty();
        if !shows_motive && let Some(shown) = self.shorthand(&scrutinee, &branches) {
            return shown;
        }
        let mut header = vec![self.at(&scrutinee, level::CAST)];
        if shows_motive {
            header.extend(self.return_clause(case, &motive));
        }
        header.push(text("with"));
        let mut lines = vec![filled(text("match"), header)];
        for (constructor, branch) in &branches {
            let (head, params) =
                (Reference::Constructor(constructor.clone()), case.inductive.params());
            let mut rows = Vec::new();
            if let Some(pattern) = self.plain_pattern(constructor, branch) {
                self.merge(pattern, &branch.body, &mut rows);
            }
            let rows = match rows.len() {
                0 | 1 => vec![(self.pattern(head, params, &branch.names), branch.body.clone())],
                _ => rows
                    .into_iter()
                    .map(|(pattern, body)| (self.at(&body.child(&pattern), level::TOP), body))
                    .collect(),
            };
            for (pattern, body) in rows {
                let body = spaced(self.at(&body, level::TOP));
                lines.push(block(4, text("| ").append(pattern).append(" =>").append(body)));
            }
        }
        lines.push(text("end"));
        let separator = if lines.len() > 3 { Doc::hardline() } else { Doc::line() };
        (block(0, Doc::intersperse(lines, separator)), level::ATOM)
    }

    /// The pattern of a branch as a term, if it is written just as that term would be.
    fn plain_pattern(&self, constructor: &Constructor, branch: &Opened) -> Option<Term> {
        let (head, params) =
            (Reference::Constructor(constructor.clone()), constructor.inductive().params());
        let is_asymmetric = self.environment.asymmetric_patterns()
            && params + constructor.inductive().indices() > 0;
        let is_plain = !(self.options.explicit
            || is_asymmetric
            || self.hides_a_name(&head, params, &branch.names));
        let fields = (0..branch.names.len() as u32).rev().map(variable);
        is_plain
            .then(|| Term::from(head).app(std::iter::repeat_n(wildcard(), params).chain(fields)))
    }

    /// Adds the rows for a pattern, into which a match on one of its variables is merged.
    fn merge(&self, pattern: Term, body: &Place, rows: &mut Vec<(Term, Place)>) {
        if let Kind::Match(case) = body.term.kind()
            && let Kind::Var(index) = *case.scrutinee.kind()
            && case.inductive.indices() == 0
            && case.branches.len() > 1
            && body.names.depth() < MAX_MERGED
            && rows.len() < MAX_MERGED
            && occurs(&pattern, index)
            && !case.branches.iter().any(|branch| occurs(branch, index))
            && !self.open_function(body.child(&case.motive), 1).uses_arguments()
        {
            let inner =
                case.inductive.constructors().zip(&case.branches).map(|(constructor, branch)| {
                    let opened = self.open_function(body.child(branch), constructor.fields());
                    Some((self.plain_pattern(&constructor, &opened)?, opened))
                });
            if let Some(inner) = inner.collect::<Option<Vec<_>>>() {
                for (part, opened) in inner {
                    self.merge(
                        with_part(&pattern, index, &part, opened.names.len() as u32),
                        &opened.body,
                        rows,
                    );
                }
                return;
            }
        }
        rows.push((pattern, body.clone()));
    }

    /// A function that is not written as `fun` is applied to the new variables.
    fn open_function(&self, function: Place, count: usize) -> Opened {
        let (mut hints, mut term) = (Vec::new(), function.term);
        for _ in 0..count {
            let (hint, inner) = match term.kind() {
                Kind::Lam(binder, inner) => (binder.name.clone(), inner.clone()),
                _ => (ANONYMOUS.into(), term.lift(0, 1).app([variable(0)])),
            };
            hints.push(hint);
            term = inner;
        }
        // The types of the binders are not shown, so only uses in the body count.
        let (mut names, mut scope) = (Vec::new(), function.names);
        for (hint, index) in hints.iter().zip((0..count as u32).rev()) {
            let name = match occurs(&term, index) {
                true => scope.fresh(hint, self.environment),
                false => ANONYMOUS.into(),
            };
            scope = scope.with(&name);
            names.push(name);
        }
        let body = Place::new(&term, &scope);
        Opened { names, body }
    }

    /// Coq has these forms for booleans and pairs. They are read back right for any type.
    fn shorthand(
        &mut self,
        scrutinee: &Place,
        branches: &[(Constructor, Opened)],
    ) -> Option<Shown> {
        let name =
            |constructor: &Constructor| Reference::Constructor(constructor.clone()).name().clone();
        match branches {
            [(first, yes), (_, no)] if matches!(&*name(first), "true" | "left") => {
                if yes.uses_arguments() || no.uses_arguments() {
                    return None;
                }
                let parts = [("if ", scrutinee), ("then ", &yes.body), ("else ", &no.body)];
                let parts = parts.map(|(word, part)| text(word).append(self.at(part, level::TOP)));
                Some((block(0, Doc::intersperse(parts, Doc::line())), level::TOP))
            }
            [(only, branch)] if &*name(only) == "pair" => {
                let header = text(format!("let ({})", branch.names.join(", ")));
                Some(self.definition(header, scrutinee, &branch.body))
            }
            _ => None,
        }
    }

    fn return_clause(&mut self, case: &Match, motive: &Opened) -> Vec<Doc> {
        let mut parts = Vec::new();
        if let Some((itself, indices)) = motive.names.split_last() {
            if &**itself != ANONYMOUS {
                parts.push(text(format!("as {itself}")));
            }
            if indices.iter().any(|index| &**index != ANONYMOUS) {
                let family = Reference::Inductive(case.inductive.clone());
                parts.push(text("in ").append(self.pattern(
                    family,
                    case.inductive.params(),
                    indices,
                )));
            }
        }
        parts.push(text("return ").append(self.at(&motive.body, level::ARGUMENT)));
        parts
    }

    fn pattern(&mut self, head: Reference, params: usize, names: &[Name]) -> Doc {
        if !self.hides_a_name(&head, params, names) {
            let args = std::iter::repeat_n(wildcard(), params);
            let args = args.chain((0..names.len() as u32).rev().map(variable));
            let term = Term::from(head.clone()).app(args);
            let place = Place::new(&term, &Names::new(&term, names, self.environment));
            if let Kind::Nat(_) = term.kind() {
                return self.at(&place, level::TOP);
            } else if let Some((doc, _)) = self.numeral(&term) {
                return doc;
            } else if let Some((doc, _)) = self.notation(&place).or_else(|| self.record(&place)) {
                return doc;
            }
        }
        text(self.pattern_text(&head, params, names))
    }

    /// Whether an implicit argument after the parameters has a name that is used.
    fn hides_a_name(&self, head: &Reference, params: usize, names: &[Name]) -> bool {
        let implicits = self.environment.implicits(head).into_iter().skip(params);
        (implicits.zip(names)).any(|(implicit, name)| implicit && &**name != ANONYMOUS)
    }

    /// `head _ _ a b`, with one `_` for each parameter that has to be written.
    fn pattern_text(&self, head: &Reference, params: usize, names: &[Name]) -> String {
        let count = params + names.len();
        let asymmetric =
            self.environment.asymmetric_patterns() && matches!(head, Reference::Constructor(_));
        let explicit = !asymmetric && self.hides_a_name(head, params, names);
        let positions = match asymmetric {
            true => (params..count).collect(),
            false => written_positions(self.environment, head, explicit, count),
        };
        let mark = if explicit { "@" } else { "" };
        let mut pattern = format!("{mark}{}", self.environment.name(head));
        for position in positions {
            pattern.push(' ');
            pattern.push_str(position.checked_sub(params).map_or(ANONYMOUS, |i| &names[i]));
        }
        pattern
    }
}

/// The pattern under `added` more variables, with `part` in place of the variable `index`.
fn with_part(pattern: &Term, index: u32, part: &Term, added: u32) -> Term {
    match pattern.kind() {
        Kind::Var(found) if *found == index => part.clone(),
        Kind::Var(other) => variable(other + added),
        _ => pattern.map_children(|child, _| with_part(child, index, part, added)),
    }
}

fn variable(index: u32) -> Term {
    Term::new(Kind::Var(index))
}

/// A term that prints as `_`.
fn wildcard() -> Term {
    let binder = Binder { name: ANONYMOUS.into(), restricted: false, ty: Sort::Set.into() };
    Term::from(&Local::new(binder, None))
}
