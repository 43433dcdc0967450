//! Matching an untyped pattern against a term as it is written. Nothing is solved or unfolded.

use super::occurrences::predecessor;
use super::pattern::application_view;
use crate::elab::{Elab, Pattern, PatternPart, Result, as_local, same};
use crate::kernel::{Binder, Kind, Local, Match, Name, Term};
use std::sync::Arc;

/// The values of a pattern's variables.
pub type Captures = Vec<(Name, Term)>;

struct Matching<'m> {
    elab: &'m Elab<'m>,
    pattern: &'m Pattern,
    /// The variables of the binders crossed that the pattern leaves without a name.
    anonymous: Vec<Arc<Local>>,
    captures: Captures,
}

pub fn capture(elab: &Elab, pattern: &Pattern, term: &Term) -> Option<Captures> {
    let mut matching = Matching { elab, pattern, anonymous: Vec::new(), captures: Vec::new() };
    matching.fits(&pattern.term, term).then_some(matching.captures)
}

/// The subterms that match, in Coq's order: an application comes before its function, and that
/// before its last argument.
pub fn capture_anywhere(
    elab: &Elab,
    pattern: &Pattern,
    term: &Term,
) -> Result<Vec<(Term, Captures)>> {
    let (mut found, mut pending) = (Vec::new(), vec![term.clone()]);
    let (wanted, arity) = (pattern.term.spine().0, pattern.term.spine().1.len());
    let is_flexible = matches!(wanted.kind(), Kind::Meta(..));
    while let Some(term) = pending.pop() {
        elab.tick()?;
        found.extend(capture(elab, pattern, &term).map(|captures| (term.clone(), captures)));
        let siblings = pending.len();
        match term.kind() {
            Kind::App(head, args) => {
                for count in (1..args.len()).rev().filter(|count| is_flexible || *count == arity) {
                    let part = head.clone().app(args[..count].iter().cloned());
                    found.extend(capture(elab, pattern, &part).map(|captures| (part, captures)));
                }
                pending.extend([head].into_iter().chain(args).cloned());
            }
            Kind::Match(case) => pending
                .extend([&case.scrutinee, &case.motive].into_iter().chain(&case.branches).cloned()),
            Kind::Nat(_) if !is_flexible => pending.extend(predecessor(&term)),
            Kind::Meta(..) => {}
            kind => kind.for_each_child(|child, _| pending.push(child.clone())),
        }
        pending[siblings..].reverse();
    }
    Ok(found)
}

impl<'m> Matching<'m> {
    fn is_hole(&self, term: &Term) -> bool {
        matches!(term.kind(), Kind::Meta(id, _) if *id >= self.pattern.first_hole)
    }

    fn part(&self, term: &Term) -> Option<&'m PatternPart> {
        let Kind::Meta(id, _) = term.kind() else { return None };
        self.pattern.parts.by_hole.get(id)
    }

    fn fits(&mut self, pattern: &Term, term: &Term) -> bool {
        if !pattern.has_meta() {
            return same(pattern, term);
        }
        match (pattern.kind(), term.kind()) {
            _ if self.is_hole(pattern) => match self.part(pattern) {
                None => true,
                Some(PatternPart::Variable(name)) => self.bind(name, term.clone()),
                Some(case) => {
                    matches!(term.kind(), Kind::Match(found) if self.fits_case(case, found))
                }
            },
            (Kind::App(head, args), _)
                if let Some(PatternPart::Variable(name)) = self.part(head)
                    && name.starts_with('@') =>
            {
                let variables: Option<Vec<_>> =
                    args.iter().map(|it| as_local(it).cloned()).collect();
                variables.is_some_and(|it| self.bind(name, self.elab.lambda(&it, term)))
            }
            (Kind::App(function, patterns), Kind::App(..) | Kind::Nat(_)) => {
                let (head, args) = application_view(term);
                let Some(extra) = args.len().checked_sub(patterns.len()) else { return false };
                (extra == 0 || self.is_hole(function))
                    && self.fits(function, &head.app(args[..extra].iter().cloned()))
                    && patterns.iter().zip(&args[extra..]).all(|(part, arg)| self.fits(part, arg))
            }
            (Kind::Pi(a, s), Kind::Pi(b, t)) | (Kind::Lam(a, s), Kind::Lam(b, t)) => {
                self.fits(&a.ty, &b.ty) && self.fits_under((a, s), (b, t))
            }
            (Kind::Let(a, v, s), Kind::Let(b, w, t)) => {
                self.fits(v, w) && self.fits_under((a, s), (b, t))
            }
            _ => same(pattern, term),
        }
    }

    fn fits_under(
        &mut self,
        (written, pattern): (&Binder, &Term),
        (binder, body): (&Binder, &Term),
    ) -> bool {
        if self.is_hole(pattern) && self.part(pattern).is_none() {
            return true;
        }
        let local = Local::new(Binder { name: written.name.clone(), ..binder.clone() }, None);
        let value = [Term::from(&local)];
        self.anonymous.extend((&*written.name == "_").then_some(local));
        self.fits(&pattern.instantiate(&value), &body.instantiate(&value))
    }

    fn fits_case(&mut self, pattern: &PatternPart, found: &Match) -> bool {
        let PatternPart::Case { scrutinee, inductive, cases, branches } = pattern else {
            return false;
        };
        let bodies = found.branches.iter().zip(found.inductive.constructors()).map(
            |(branch, constructor)| {
                (0..constructor.fields()).fold(branch, |body, _| match body.kind() {
                    Kind::Lam(_, inner) => inner,
                    _ => body,
                })
            },
        );
        inductive.as_ref().is_none_or(|inductive| *inductive == found.inductive)
            && cases.is_none_or(|count| count == found.branches.len())
            && self.fits(scrutinee, &found.scrutinee)
            && branches.iter().zip(bodies).all(|(pattern, body)| self.fits(pattern, body))
    }

    fn bind(&mut self, name: &str, value: Term) -> bool {
        let name = name.trim_start_matches('@');
        if value.loose() > 0
            || !self.anonymous.is_empty() && self.elab.mentions(&value, &self.anonymous)
        {
            return false;
        }
        match self.captures.iter().find(|(other, _)| &**other == name) {
            Some((_, earlier)) => same(earlier, &value),
            None => {
                self.captures.push((name.into(), value));
                true
            }
        }
    }
}
