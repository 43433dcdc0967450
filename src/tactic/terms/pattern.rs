//! First-order matching, which unfolds nothing: how `rewrite`, `auto` and `match goal` compare.

use super::occurrences::candidates;
use crate::elab::{Context, Elab, Result, as_constructor, beta, find_subterm, has_var, same};
use crate::kernel::{Body, Kind, MetaId, Reference, Strength, Term, builtins};
use crate::tactic::Prover;

/// How differently from a pattern its instance may be written.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Precision {
    Written,
    /// Parts of the pattern that have no variable are compared by conversion.
    ClosedParts,
    /// Also, so are the parts whose variables have all been met further left.
    KnownParts,
    /// Also, the arguments that types depend on are unified, after all the others.
    Indices,
    /// Also, so are numbers and lists.
    Theory,
}

#[derive(Clone, Copy)]
pub struct Matcher {
    pub precision: Precision,
    /// Whether the match may solve the holes of the term.
    pub solves_evars: bool,
}

/// What is left to unify when the shapes agree.
#[derive(Default)]
struct Residue {
    first: Vec<(Term, Term)>,
    last: Vec<(Term, Term)>,
}

impl Residue {
    /// Whether each hole of the pattern already stands against a term.
    fn determines(&self, pattern: &Term) -> bool {
        !find_subterm(pattern, &mut |part| match part.kind() {
            Kind::Meta(..) => Some(!self.first.iter().any(|(hole, _)| same(hole, part))),
            _ => (!part.has_meta()).then_some(false),
        })
    }
}

pub fn is_constant(term: &Term) -> bool {
    matches!(term.kind(), Kind::Global(Reference::Constant(_)))
}

pub fn is_flexible(term: &Term) -> bool {
    matches!(term.spine().0.kind(), Kind::Meta(..))
}

/// The global that a definition is only another name for, or else the term itself.
pub fn unaliased(mut head: &Term) -> &Term {
    while let Kind::Global(Reference::Constant(constant)) = head.kind()
        && let Body::Transparent(body) = constant.body()
        && let Some(other) = eta_head(body, 0)
    {
        head = other;
    }
    head
}

/// The global `f` of a term `fun x y => f x y`, under this many binders.
fn eta_head(term: &Term, binders: u32) -> Option<&Term> {
    if let Kind::Lam(_, body) = term.kind() {
        return eta_head(body, binders + 1);
    }
    let (head, args) = term.spine();
    let indices =
        args.iter().map(|arg| if let Kind::Var(index) = arg.kind() { Some(*index) } else { None });
    (matches!(head.kind(), Kind::Global(_)) && indices.eq((0..binders).rev().map(Some)))
        .then_some(head)
}

/// Whether a symbol of the theory stands at the head.
pub fn is_theory_term(term: &Term) -> bool {
    let symbols = builtins();
    match term.spine().0.kind() {
        Kind::Nat(_) => true,
        Kind::Global(head) => {
            [&symbols.succ, &symbols.add, &symbols.mul, &symbols.nil, &symbols.cons, &symbols.app]
                .contains(&head)
        }
        _ => false,
    }
}

/// For each of the first arguments of a function, whether the rest of its type depends on it.
pub fn dependent_arguments(function: &Term, count: usize) -> Vec<bool> {
    let mut ty = match function.kind() {
        Kind::Global(reference) => Some(reference.ty()),
        Kind::Local(local) => Some(local.binder.ty.clone()),
        _ => None,
    };
    let next = |_| match ty.take().map(unabbreviated).as_ref().map(Term::kind) {
        Some(Kind::Pi(_, body)) => has_var(ty.insert(body.clone()), 0),
        _ => true,
    };
    (0..count).map(next).collect()
}

/// A type without the plain definitions that stand at its head.
fn unabbreviated(mut ty: Term) -> Term {
    while let (head, args) = ty.spine()
        && let Kind::Global(Reference::Constant(constant)) = head.kind()
        && let Body::Transparent(body) = constant.body()
    {
        ty = beta(body, args);
    }
    ty
}

/// The head and the arguments, with a positive numeral read as a successor.
pub fn application_view(term: &Term) -> (Term, Vec<Term>) {
    match (term.kind(), as_constructor(term)) {
        (Kind::Nat(_), Some((_, fields))) if !fields.is_empty() => {
            (builtins().succ.clone().into(), fields)
        }
        _ => (term.spine().0.clone(), term.spine().1.to_vec()),
    }
}

impl Matcher {
    pub fn closed(precision: Precision) -> Matcher {
        Matcher { precision, solves_evars: false }
    }

    /// Whether `term` is `pattern`, which has no variables, up to this precision.
    pub fn is_instance(
        self,
        elab: &Elab,
        context: &Context,
        pattern: &Term,
        term: &Term,
    ) -> Result<bool> {
        let mut residue = Residue::default();
        if !self.align_heads(pattern, term, &mut residue) || !residue.first.is_empty() {
            return Ok(false);
        }
        for (left, right) in &residue.last {
            if !elab.convertible(context, left, right, Strength::Hypotheses)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn align(self, pattern: &Term, term: &Term, residue: &mut Residue) -> bool {
        if same(pattern, term) {
            return true;
        }
        let (first, last) = (residue.first.len(), residue.last.len());
        let by_conversion =
            self.precision >= Precision::ClosedParts && !pattern.has_meta() && !term.has_meta();
        // A function that has been met further left is not chosen again to fit this term.
        let is_settled = self.precision >= Precision::KnownParts
            && matches!(pattern.kind(), Kind::App(..))
            && is_flexible(pattern)
            && !term.has_meta()
            && residue.determines(pattern);
        if (!by_conversion || self.precision >= Precision::Indices)
            && !is_settled
            && self.align_heads(pattern, term, residue)
            && (!by_conversion || residue.first.len() == first)
        {
            return true;
        }
        residue.first.truncate(first);
        residue.last.truncate(last);
        let pair = (pattern.clone(), term.clone());
        let is_known = self.precision >= Precision::KnownParts
            && !term.has_meta()
            && term.loose() == 0
            && residue.determines(pattern);
        if by_conversion || is_known || self.solves_evars && is_flexible(term) {
            residue.first.push(pair);
        } else if self.precision == Precision::Theory
            && is_theory_term(pattern)
            && is_theory_term(term)
        {
            residue.last.push(pair);
        } else {
            return self.align_by_prefix(pattern, term, residue);
        }
        true
    }

    /// `S ?n` matches `1 + k`, because `S` is convertible with `plus 1`.
    fn align_by_prefix(self, pattern: &Term, term: &Term, residue: &mut Residue) -> bool {
        let ((function, patterns), (head, args)) = (pattern.spine(), term.spine());
        let Some(extra) = args.len().checked_sub(patterns.len()).filter(|_| !patterns.is_empty())
        else {
            return false;
        };
        let prefix = head.clone().app(args[..extra].iter().cloned());
        let is_worth_trying =
            matches!(self.precision, Precision::ClosedParts | Precision::KnownParts)
                && !same(function, head)
                && (is_constant(function) || is_constant(head))
                && !prefix.has_meta()
                && prefix.loose() == 0;
        residue.first.push((function.clone(), prefix));
        is_worth_trying && self.align_arguments(function, patterns, &args[extra..], residue)
    }

    fn align_heads(self, pattern: &Term, term: &Term, residue: &mut Residue) -> bool {
        // Where either term has an existential variable, the two are not unfolded to agree.
        if self.precision == Precision::ClosedParts
            && matches!(pattern.kind(), Kind::Meta(..))
            && let Some((_, earlier)) = residue.first.iter().find(|(hole, _)| same(hole, pattern))
            && (earlier.has_meta() || term.has_meta())
            && !is_flexible(earlier)
            && !is_flexible(term)
        {
            let reduced = |term: &Term| beta(term.spine().0, term.spine().1);
            return self.align(&reduced(earlier), &reduced(term), residue);
        }
        let mut defer = |pattern: &Term, term: &Term| {
            residue.first.push((pattern.clone(), term.clone()));
            true
        };
        match (pattern.kind(), term.kind()) {
            (Kind::Meta(..), _) => defer(pattern, term),
            (Kind::Pi(a, s), Kind::Pi(b, t)) if s.loose() == 0 && t.loose() == 0 => {
                self.align(&a.ty, &b.ty, residue) && self.align(s, t, residue)
            }
            (Kind::Pi(..), Kind::Pi(..))
            | (Kind::Lam(..), Kind::Lam(..))
            | (Kind::Match(_), Kind::Match(_))
                if pattern.has_meta() =>
            {
                defer(pattern, term)
            }
            (Kind::App(function, patterns), Kind::App(..) | Kind::Nat(_)) => {
                let (head, args) = application_view(term);
                let Some(extra) = args.len().checked_sub(patterns.len()) else {
                    return false;
                };
                if is_flexible(function) {
                    defer(function, &head.app(args[..extra].iter().cloned()));
                } else if extra > 0 || !self.heads_agree(function, &head) {
                    return false;
                }
                self.align_arguments(function, patterns, &args[extra..], residue)
            }
            _ => same(pattern, term),
        }
    }

    fn heads_agree(self, left: &Term, right: &Term) -> bool {
        same(left, right)
            || self.precision >= Precision::ClosedParts && same(unaliased(left), unaliased(right))
    }

    fn align_arguments(
        self,
        function: &Term,
        patterns: &[Term],
        args: &[Term],
        residue: &mut Residue,
    ) -> bool {
        let by_unification = self.precision >= Precision::Indices && !is_flexible(function);
        let indices =
            if by_unification { dependent_arguments(function, args.len()) } else { Vec::new() };
        patterns.iter().zip(args).enumerate().all(|(position, (pattern, arg))| {
            match indices.get(position) {
                Some(true) => {
                    residue.last.push((pattern.clone(), arg.clone()));
                    true
                }
                _ => self.align(pattern, arg, residue),
            }
        })
    }
}

impl Prover<'_> {
    /// Solves the holes of a pattern so that it is the term. On failure nothing is solved.
    pub fn matches(
        &mut self,
        context: &Context,
        matcher: Matcher,
        pattern: &Term,
        term: &Term,
    ) -> Result<bool> {
        self.elab.tick()?;
        let mut residue = Residue::default();
        if !matcher.align_heads(pattern, term, &mut residue) {
            let is_closed_sum = !pattern.has_meta()
                && is_theory_term(pattern)
                && same(pattern.spine().0, term.spine().0);
            return Ok(matcher.precision == Precision::Theory
                && is_closed_sum
                && self.elab.convertible(context, pattern, term, Strength::Hypotheses)?);
        }
        let frozen = if matcher.solves_evars || !term.has_meta() {
            Vec::new()
        } else {
            self.elab.unsolved(term)
        };
        let (patterns, terms): (Vec<_>, Vec<_>) =
            residue.first.into_iter().chain(residue.last).unzip();
        self.succeeds(|prover| {
            let is_open = |prover: &Self, hole: &MetaId| !prover.elab.metas.is_solved(*hole);
            Ok(prover.elab.unify_all(context, &patterns, &terms, Strength::Hypotheses)?
                && frozen.iter().all(|hole| is_open(prover, hole)))
        })
    }

    /// The precisions at which to look for a pattern, the one that Coq uses first.
    pub fn precisions(&self, pattern: &Term) -> Vec<Precision> {
        let coq = if pattern.has_meta() { Precision::KnownParts } else { Precision::Written };
        if self.uses_theory() {
            vec![coq, Precision::Indices, Precision::Theory]
        } else {
            vec![coq]
        }
    }

    /// Matches a pattern against the first subterm that fits it, and gives that subterm.
    pub fn find_instance(
        &mut self,
        context: &Context,
        pattern: &Term,
        term: &Term,
        solves_evars: bool,
    ) -> Result<Option<Term>> {
        let (pattern, term) = (self.elab.fill(pattern), self.elab.fill(term));
        let subterms = candidates(&self.elab, &term, &pattern)?;
        for precision in self.precisions(&pattern) {
            let checker = if precision < Precision::Indices { self.plain } else { self.full };
            let matcher = Matcher { precision, solves_evars };
            for subterm in &subterms {
                if self.with_checker(checker, |prover| {
                    prover.matches(context, matcher, &pattern, subterm)
                })? {
                    return Ok(Some(self.elab.fill(subterm)));
                }
            }
        }
        match self.find_under_other_head(context, &pattern, &term)? {
            None => self.find_modulo_laws(context, &pattern, &term),
            found => Ok(found),
        }
    }

    /// For a pattern with no holes that laws speak of, the first call that they equate with it.
    fn find_modulo_laws(
        &self,
        context: &Context,
        pattern: &Term,
        term: &Term,
    ) -> Result<Option<Term>> {
        let has_laws = self.elab.checker.guide.as_ref().is_some_and(|guide| guide.has_laws());
        if !has_laws || pattern.has_meta() || !self.is_interpreted(pattern) {
            return Ok(None);
        }
        let mut calls: Vec<Term> = Vec::new();
        find_subterm(term, &mut |part| {
            let is_call = part.loose() == 0 && !part.has_meta() && !part.spine().1.is_empty();
            if is_call && self.is_interpreted(part) && calls.iter().all(|it| !same(it, part)) {
                calls.push(part.clone());
            }
            (part.newest_local() == 0).then_some(false)
        });
        for call in calls {
            if self.elab.convertible(context, pattern, &call, Strength::Hypotheses)? {
                return Ok(Some(call));
            }
        }
        Ok(None)
    }

    /// Finds `f ?x` in `g a b`, where `f` is convertible with `g a`.
    fn find_under_other_head(
        &mut self,
        context: &Context,
        pattern: &Term,
        term: &Term,
    ) -> Result<Option<Term>> {
        let (function, args) = pattern.spine();
        let known = args.iter().take_while(|arg| !arg.has_meta()).count();
        if known == args.len() || !matches!(function.kind(), Kind::Global(_)) {
            return Ok(None);
        }
        let unfolds_to = |from: &Term, to: &Term| {
            let body = super::normalize::definition_of(&self.elab, from);
            let inner = std::iter::successors(body, |body| match body.kind() {
                Kind::Lam(_, inner) => Some(inner),
                _ => None,
            });
            inner.last().is_some_and(|body| same(body.spine().0, to))
        };
        let mut subterms = Vec::new();
        find_subterm(term, &mut |part| {
            let (head, given) = part.spine();
            if part.loose() == 0
                && given.len() >= args.len() - known
                && (unfolds_to(function, head) || unfolds_to(head, function))
            {
                subterms.push(part.clone());
            }
            None
        });
        let prefix = function.clone().app(args[..known].iter().cloned());
        for subterm in subterms {
            let (head, given) = subterm.spine();
            let (leading, rest) = given.split_at(given.len() - (args.len() - known));
            let (own, folded) = (
                head.clone().app(leading.iter().cloned()),
                prefix.clone().app(rest.iter().cloned()),
            );
            if self.with_checker(self.plain, |prover| {
                prover.succeeds(|prover| {
                    Ok(prover.elab.convertible(context, &prefix, &own, Strength::Computation)?
                        && prover.matches(
                            context,
                            Matcher::closed(Precision::KnownParts),
                            pattern,
                            &folded,
                        )?)
                })
            })? {
                return Ok(Some(subterm));
            }
        }
        Ok(None)
    }
}
