//! Recognising the body of a notation in a term.

use super::Environment;
use super::binders::Bound;
use super::inspect::{occurs, same};
use super::names::{ANONYMOUS, Place};
use super::term::{MAX_DEPTH, has_implicit_from, written_positions};
use crate::kernel::{Binder, Kind, Name, Sort, Term};
use crate::syntax::Interpretation;
use crate::syntax::ast::{self, Argument, Expr, ExprKind, SortName};
use crate::syntax::notation::{NAT_SCOPE, OUTERMOST, REST, Recursion};

/// What a variable of the notation stands for.
#[derive(Clone)]
pub enum Capture {
    Term(Place),
    Terms(Vec<Place>),
    Binders(Vec<Bound>),
}

pub struct Recognised {
    /// One for each parameter; `None` for one that the body does not mention.
    pub captures: Vec<Option<Capture>>,
    /// The arguments to which the notation is applied.
    pub extra: Vec<Term>,
    /// How much of the term the notation accounts for.
    pub weight: usize,
}

/// A list with more than `max_length` elements is cut off there.
pub fn recognise(
    meaning: &Interpretation,
    place: &Place,
    environment: &dyn Environment,
    max_length: usize,
) -> Option<Recognised> {
    let mut matcher = Matcher {
        meaning,
        environment,
        max_length,
        captures: vec![None; meaning.arity()],
        step: None,
        weight: 0,
    };
    let mut extra = Vec::new();
    matcher.expr(meaning.body(), place, Some(&mut extra))?;
    Some(Recognised { captures: matcher.captures, extra, weight: matcher.weight })
}

/// The step of a repetition that is being matched.
struct Step<'a> {
    name: &'a str,
    element: Option<Capture>,
    rest: Option<Place>,
}

struct Matcher<'a> {
    meaning: &'a Interpretation,
    environment: &'a dyn Environment,
    max_length: usize,
    captures: Vec<Option<Capture>>,
    step: Option<Step<'a>>,
    weight: usize,
}

impl<'a> Matcher<'a> {
    /// If there is room for `extra` arguments, the term may have more than the body.
    fn expr(&mut self, body: &'a Expr, place: &Place, extra: Option<&mut Vec<Term>>) -> Option<()> {
        let fits = match (&*body.kind, place.term.kind()) {
            (ExprKind::Scoped(inner, _) | ExprKind::Cast(inner, _), _) => {
                return self.expr(inner, place, extra);
            }
            (ExprKind::Name { name, .. }, _) => return self.name(&name.text, place),
            (ExprKind::Global(..), _) => return self.application(body, &[], place, extra),
            (ExprKind::App(head, args), _) => return self.application(head, args, place, extra),
            (ExprKind::Forall(binders, inner), _) | (ExprKind::Fun(binders, inner), _) => {
                let is_forall = matches!(*body.kind, ExprKind::Forall(..));
                let place = self.binders(binders, is_forall, place)?;
                return self.expr(inner, &place, None);
            }
            (ExprKind::Hole, _) => return Some(()),
            (ExprKind::Numeral(expected), kind) => {
                let found = match kind {
                    Kind::Nat(value) => Some((value.clone().into(), NAT_SCOPE)),
                    _ => self.environment.numeral(&place.term),
                };
                let scope = self.environment.notations().numeral_scope(&expected.scope, &[]);
                found.is_some_and(|found| found.0 == expected.value && found.1 == scope)
            }
            (ExprKind::Sort(expected), Kind::Sort(found)) => matches!(
                (expected, found),
                (SortName::Prop, Sort::Prop)
                    | (SortName::Set, Sort::Set)
                    | (SortName::Type, Sort::Type(_))
            ),
            _ => false,
        };
        self.weight += 1;
        fits.then_some(())
    }

    fn name(&mut self, name: &Name, place: &Place) -> Option<()> {
        if let Some(step) = self.step.as_mut().filter(|_| &**name == REST) {
            step.rest = Some(place.clone());
            return Some(());
        } else if let Some(recursion) = self.meaning.recursion(name) {
            return self.repetition(recursion, place);
        }
        let Some(slot) = self.slot(name) else {
            return match place.term.kind() {
                Kind::Local(local) => {
                    (&*local.binder.name == name.trim_start_matches(OUTERMOST)).then_some(())
                }
                _ => None,
            };
        };
        let fits = match (&*slot, place.term.kind()) {
            (None, _) => slot.replace(Capture::Term(place.clone())).is_none(),
            (Some(Capture::Term(first)), _) => {
                let shift = place.names.depth().checked_sub(first.names.depth())?;
                same(&first.term, &place.term, shift as u32)
            }
            (Some(Capture::Binders(bound)), Kind::Var(index)) => {
                bound.first().map(|bound| &bound.name) == place.names.get(*index)
            }
            _ => false,
        };
        fits.then_some(())
    }

    fn slot(&mut self, name: &str) -> Option<&mut Option<Capture>> {
        match &mut self.step {
            Some(step) if step.name == name => Some(&mut step.element),
            _ => self.captures.get_mut(self.meaning.parameter(name)?),
        }
    }

    fn application(
        &mut self,
        head: &'a Expr,
        args: &'a [Argument],
        place: &Place,
        extra: Option<&mut Vec<Term>>,
    ) -> Option<()> {
        let (function, actual) = place.term.spine();
        let written: Vec<&Term> = match (&*head.kind, function.kind()) {
            (ExprKind::Global(key, explicit), Kind::Global(global)) if *key == global.key() => {
                if !explicit && has_implicit_from(self.environment, global, actual.len()) {
                    return None;
                }
                let positions =
                    written_positions(self.environment, global, *explicit, actual.len());
                positions.into_iter().map(|at| &actual[at]).collect()
            }
            (ExprKind::Global(..), _) => return None,
            _ => {
                let (own, last) = actual.split_at(actual.len().checked_sub(args.len())?);
                let function = function.clone().app(own.iter().cloned());
                self.expr(head, &place.child(&function), None)?;
                last.iter().collect()
            }
        };
        let args = args.iter().filter(|arg| arg.name.is_none());
        let (own, more) = written.split_at_checked(args.clone().count())?;
        if !more.is_empty() {
            extra?.extend(more.iter().copied().cloned());
        }
        self.weight += 1;
        (args.zip(own)).try_for_each(|(arg, term)| self.expr(&arg.value, &place.child(term), None))
    }

    /// Returns the body under the binders.
    fn binders(
        &mut self,
        binders: &'a [ast::Binder],
        is_forall: bool,
        place: &Place,
    ) -> Option<Place> {
        let mut place = place.clone();
        for binder in binders {
            let ast::Binder::Group(group) = binder else {
                return None;
            };
            for name in &group.names {
                let ((Kind::Pi(found, body), true) | (Kind::Lam(found, body), false)) =
                    (place.term.kind(), is_forall)
                else {
                    return None;
                };
                (found.restricted == group.restricted).then_some(())?;
                let opened = as_restricted(found, body).filter(|_| !is_forall);
                let (found, body) = opened.as_ref().map_or((found, body), |(it, body)| (it, body));
                if let Some(ty) = &group.ty {
                    self.expr(ty, &place.child(&found.ty), None)?;
                }
                // A product whose variable is not used is left to the arrow.
                let is_used = occurs(body, 0);
                let name = match name.is_anonymous() {
                    true => (!is_used).then(|| ANONYMOUS.into())?,
                    false if is_forall && !is_used => return None,
                    false => self.bind(&name.name, found, body, &place)?,
                };
                place = place.under(&name, body);
            }
        }
        Some(place)
    }

    fn bind(
        &mut self,
        variable: &str,
        binder: &Binder,
        body: &Term,
        place: &Place,
    ) -> Option<Name> {
        let fresh = place.names.for_binder(&binder.name, body, self.environment);
        let slot = self.slot(variable)?;
        let bound = || Capture::Binders(vec![Bound::new(&fresh, binder, place)]);
        match slot.get_or_insert_with(bound) {
            // A variable that is bound twice, as in `exists2`, has one name.
            Capture::Binders(bound) => {
                let name = &bound.first()?.name;
                (&**name != ANONYMOUS || &*fresh == ANONYMOUS).then(|| name.clone())
            }
            _ => None,
        }
    }

    fn repetition(&mut self, recursion: &'a Recursion, place: &Place) -> Option<()> {
        let (mut terms, mut binders, mut place) = (Vec::new(), Vec::new(), place.clone());
        while terms.len() <= self.max_length
            && binders.len() < MAX_DEPTH
            && let Some((element, rest)) = self.next_step(recursion, &place)
        {
            match element {
                Capture::Term(term) => terms.push(term),
                Capture::Binders(bound) => binders.extend(bound),
                Capture::Terms(_) => return None,
            }
            place = rest;
        }
        if terms.len() <= self.max_length {
            self.expr(&recursion.base, &place, None)?;
        }
        if recursion.reversed {
            terms.reverse();
        }
        self.captures[recursion.parameter] = Some(match (terms.is_empty(), binders.is_empty()) {
            (false, true) => Capture::Terms(terms),
            (true, false) => Capture::Binders(binders),
            _ => return None,
        });
        Some(())
    }

    /// The element and the rest, if the term is one more step. Nothing changes if it is not.
    fn next_step(&mut self, recursion: &'a Recursion, place: &Place) -> Option<(Capture, Place)> {
        let saved = (self.captures.clone(), self.weight);
        let outer = self.step.replace(Step { name: &recursion.element, element: None, rest: None });
        let fits = self.expr(&recursion.step, place, None);
        let step = std::mem::replace(&mut self.step, outer);
        let found = fits.and(step).and_then(|step| step.element.zip(step.rest));
        if found.is_none() {
            (self.captures, self.weight) = saved;
        }
        found
    }
}

/// `fun e : P => let e :^r P := e in t`, as the binder `(e :^r P)` of a notation gives it.
fn as_restricted(binder: &Binder, body: &Term) -> Option<(Binder, Term)> {
    let Kind::Let(fact, proof, rest) = body.kind() else { return None };
    (fact.restricted && matches!(proof.kind(), Kind::Var(0))).then(|| {
        let rest = rest.instantiate(std::slice::from_ref(proof));
        (Binder { restricted: true, ..binder.clone() }, rest)
    })
}
