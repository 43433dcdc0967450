//! Reduction that keeps recursive functions folded: the engine of `simpl`, `cbn` and `cbv`.

use super::occurrences::try_map;
use crate::elab::{Elab, Result, as_constructor, beta, has_var};
use crate::kernel::{Body, Fix, Kind, Reference, Term, builtins};
use crate::names::Info;
use rustc_hash::FxHashMap;

/// When a definition unfolds.
#[derive(Clone, Copy, PartialEq)]
pub enum Unfolding {
    Never,
    /// `simpl`: if it is a match or a fixpoint on its own arguments, and that reduces.
    Elimination,
    /// `cbn`: if that leads to the reduction of a match or a fixpoint.
    Progress,
    Always,
}

pub struct Normalizer<'e> {
    elab: &'e Elab<'e>,
    unfolding: Unfolding,
    pub beta: bool,
    pub iota: bool,
    pub zeta: bool,
    /// The only definitions that unfold, or with `except` the only ones that do not.
    pub listed: Vec<Term>,
    pub except: bool,
    shapes: FxHashMap<u64, Shape>,
}

/// What a definition is, once its own head is unfolded.
#[derive(Clone)]
enum Shape {
    Other,
    Match,
    /// After `arity` arguments, a `fix` applied to those of them at the positions `passed`.
    Recursive {
        arity: usize,
        passed: Vec<usize>,
    },
}

/// Reduces the redexes that instantiating a statement leaves in it.
pub fn beta_iota(elab: &Elab, term: &Term) -> Result<Term> {
    Normalizer { zeta: false, ..Normalizer::new(elab, Unfolding::Never) }
        .normalize(&elab.fill(term))
}

pub fn simpl(elab: &Elab, term: &Term) -> Result<Term> {
    Normalizer::new(elab, Unfolding::Elimination).normalize(&elab.fill(term))
}

/// The body of a definition, global or local, that is not marked `Opaque`.
pub fn definition_of<'t>(elab: &Elab, head: &'t Term) -> Option<&'t Term> {
    match head.kind() {
        Kind::Local(local) => local.value.as_ref(),
        Kind::Global(reference @ Reference::Constant(constant)) => match constant.body() {
            Body::Transparent(body)
                if !elab.globals.info(reference.key()).is_some_and(|info| info.opaque) =>
            {
                Some(body)
            }
            _ => None,
        },
        _ => None,
    }
}

impl<'e> Normalizer<'e> {
    pub fn new(elab: &'e Elab<'e>, unfolding: Unfolding) -> Self {
        let shapes = FxHashMap::default();
        Normalizer {
            elab,
            unfolding,
            beta: true,
            iota: true,
            zeta: true,
            listed: Vec::new(),
            except: true,
            shapes,
        }
    }

    pub fn normalize(&mut self, term: &Term) -> Result<Term> {
        let term = self.reduce_head(term)?;
        match term.kind() {
            Kind::Meta(..) => Ok(term),
            // A proof of `False` from contradictory hypotheses would reduce to an ill-typed term.
            Kind::App(head, _) if is_false_elimination(head) => Ok(term),
            Kind::App(head, _) => try_map(&term, |child| match child.is(head) {
                true => try_map(child, |part| self.normalize(part)),
                false => self.normalize(child),
            }),
            _ => try_map(&term, |child| self.normalize(child)),
        }
    }

    pub fn reduce_head(&mut self, term: &Term) -> Result<Term> {
        let mut term = term.clone();
        loop {
            self.elab.tick()?;
            let next = match term.spine().0.kind() {
                Kind::Match(_) | Kind::Fix(_) => self.progress(&term)?,
                Kind::Global(_) | Kind::Local(_) => self.unfold_if_useful(&term)?,
                _ => self.substitute(&term),
            };
            match next {
                Some(next) => term = next,
                None => return Ok(term),
            }
        }
    }

    /// A β or ζ step at the head.
    fn substitute(&self, term: &Term) -> Option<Term> {
        let (head, args) = term.spine();
        match head.kind() {
            Kind::Lam(..) if self.beta && !args.is_empty() => Some(self.elab.beta(head, args)),
            Kind::Let(binder, value, body) if self.zeta => {
                self.elab.zeta((binder, value, body), args)
            }
            _ => None,
        }
    }

    fn info(&self, head: &Term) -> Option<&'e Info> {
        match head.kind() {
            Kind::Global(reference) => self.elab.globals.info(reference.key()),
            _ => None,
        }
    }

    fn is_listed(&self, head: &Term) -> bool {
        self.listed.iter().any(|listed| crate::elab::same(listed, head))
    }

    /// The body of a definition that may unfold.
    fn body<'t>(&self, head: &'t Term) -> Option<&'t Term> {
        if self.unfolding == Unfolding::Never || self.is_listed(head) == self.except {
            return None;
        }
        let body = definition_of(self.elab, head)?;
        let never = self.unfolding != Unfolding::Always
            && self.info(head).is_some_and(|info| info.simplification.never);
        (!never).then_some(body)
    }

    fn unfold_if_useful(&mut self, term: &Term) -> Result<Option<Term>> {
        let (head, args) = term.spine();
        let Some(body) = self.body(head) else {
            return Ok(None);
        };
        let shape = self.shape(head, body)?;
        let mut forced = self.unfolding == Unfolding::Always || !self.except;
        let rule = self.info(head).filter(|_| self.unfolding != Unfolding::Always);
        if let Some(Info { simplification, section_arguments, .. }) = rule {
            let own = args.get(section_arguments.len()..).unwrap_or_default();
            for position in &simplification.constructors {
                if own
                    .get(*position)
                    .map(|arg| self.as_constructed(arg))
                    .transpose()?
                    .flatten()
                    .is_none()
                {
                    return Ok(None);
                }
            }
            match simplification.unfold_after {
                Some(count) if own.len() < count => return Ok(None),
                count => forced |= count.is_some() || !simplification.constructors.is_empty(),
            }
        }
        let is_recursive = matches!(
            head.kind(),
            Kind::Global(Reference::Constant(constant)) if constant.recursion().is_some()
        );
        let unfolded = match shape {
            _ if forced && (!is_recursive || !self.iota) => {
                Some(body.clone().app(args.iter().cloned()))
            }
            Shape::Other if self.unfolding == Unfolding::Elimination => None,
            _ => self.progress(term)?,
        };
        match unfolded {
            Some(unfolded) if rule.is_some_and(|info| info.simplification.no_match) => {
                let reduced = self.reduce_head(&unfolded)?;
                Ok((!matches!(reduced.spine().0.kind(), Kind::Match(_))).then_some(reduced))
            }
            unfolded => Ok(unfolded),
        }
    }

    /// Reduces at the head up to and including the first ι step, if one is to be had.
    fn progress(&mut self, term: &Term) -> Result<Option<Term>> {
        self.elab.tick()?;
        let (head, args) = term.spine();
        match head.kind() {
            Kind::Match(_) | Kind::Fix(_) if !self.iota => Ok(None),
            Kind::Match(case) => {
                let constructor =
                    self.as_constructed(&case.scrutinee)?.and_then(|value| as_constructor(&value));
                Ok(constructor.and_then(|(constructor, fields)| {
                    Some(
                        self.elab
                            .beta(&beta(case.branches.get(constructor.index())?, &fields), args),
                    )
                }))
            }
            Kind::Fix(fix) => self.unroll(fix, args, |_| None),
            Kind::Global(_) | Kind::Local(_) => {
                let Some(body) = self.body(head) else {
                    return Ok(None);
                };
                match self.shape(head, body)? {
                    Shape::Recursive { arity, passed } => {
                        self.unroll_definition(term, body, arity, &passed)
                    }
                    _ => self.progress(&self.elab.beta(body, args)),
                }
            }
            _ => self.substitute(term).map_or(Ok(None), |next| self.progress(&next)),
        }
    }

    /// The term as a constructor application, unfolding whatever stands in the way.
    fn as_constructed(&mut self, term: &Term) -> Result<Option<Term>> {
        let mut term = term.clone();
        while as_constructor(&term).is_none() {
            self.elab.tick()?;
            let (head, args) = term.spine();
            let next = match self.body(head) {
                Some(body) if !matches!(self.shape(head, body)?, Shape::Recursive { .. }) => {
                    Some(self.elab.beta(body, args))
                }
                _ => match self.substitute(&term) {
                    None => self.progress(&term)?,
                    next => next,
                },
            };
            let Some(next) = next else { return Ok(None) };
            term = next;
        }
        Ok(Some(term))
    }

    /// Unrolls a `fix` whose decreasing argument is a constructor. `folded` names its functions.
    fn unroll(
        &mut self,
        fix: &Fix,
        args: &[Term],
        folded: impl Fn(usize) -> Option<Term>,
    ) -> Result<Option<Term>> {
        let function = &fix.functions[fix.index];
        let Some(decreasing) = args.get(function.decreasing) else {
            return Ok(None);
        };
        let Some(decreasing) = self.as_constructed(decreasing)? else {
            return Ok(None);
        };
        let mut args = args.to_vec();
        args[function.decreasing] = decreasing;
        let raw = |index| Term::new(Kind::Fix(Fix { functions: fix.functions.clone(), index }));
        let functions: Vec<_> = (0..fix.functions.len())
            .map(|index| folded(index).unwrap_or_else(|| raw(index)))
            .collect();
        Ok(Some(self.elab.beta(&function.body.instantiate(&functions), &args)))
    }

    /// Unrolls a recursive definition, and writes its recursive calls with its name.
    fn unroll_definition(
        &mut self,
        term: &Term,
        body: &Term,
        arity: usize,
        passed: &[usize],
    ) -> Result<Option<Term>> {
        let (head, args) = term.spine();
        let is_arithmetic =
            matches!(head.kind(), Kind::Global(f) if *f == builtins().add || *f == builtins().mul);
        if is_arithmetic
            && args.len() == 2
            && args.iter().all(|arg| matches!(arg.kind(), Kind::Nat(_)))
        {
            return self.elab.unfold_head(term);
        }
        let Some(leading) = args.get(..arity) else {
            return Ok(None);
        };
        // Most calls are stuck, which shows before the body is instantiated.
        if let Kind::Global(Reference::Constant(constant)) = head.kind()
            && let Some((_, decreasing)) = constant.recursion()
            && args
                .get(decreasing)
                .is_none_or(|arg| matches!(arg.kind(), Kind::Var(_)) || is_free_variable(arg))
        {
            return Ok(None);
        }
        let exposed = self.expose(beta(body, args))?;
        let (function, args) = exposed.spine();
        let Kind::Fix(fix) = function.kind() else {
            return Ok(None);
        };
        let mutual = self.info(head).map_or(&[][..], |info| &info.mutual);
        self.unroll(fix, args, |index| match index == fix.index {
            true => recursive_call(head, leading, passed, &fix.functions[index].ty),
            false => Some(Term::from(mutual.get(index)?.clone()).app(leading.iter().cloned())),
        })
    }

    /// Reduces at the head by β, δ and ζ alone.
    fn expose(&self, mut term: Term) -> Result<Term> {
        loop {
            self.elab.tick()?;
            let (head, args) = term.spine();
            match self.body(head).map(|body| beta(body, args)).or_else(|| self.substitute(&term)) {
                Some(next) => term = next,
                None => return Ok(term),
            }
        }
    }

    fn shape(&mut self, head: &Term, body: &Term) -> Result<Shape> {
        let key = match head.kind() {
            Kind::Global(Reference::Constant(constant))
                if let Some((arity, _)) = constant.recursion() =>
            {
                return Ok(Shape::Recursive { arity, passed: Vec::new() });
            }
            Kind::Global(reference) => reference.key(),
            _ => head.newest_local(),
        };
        if let Some(shape) = self.shapes.get(&key) {
            return Ok(shape.clone());
        }
        let shape = self.classify(body)?;
        self.shapes.insert(key, shape.clone());
        Ok(shape)
    }

    fn classify(&self, body: &Term) -> Result<Shape> {
        let (mut term, mut arity) = (self.expose(body.clone())?, 0);
        while let Kind::Lam(_, inner) = term.kind() {
            (term, arity) = (self.expose(inner.clone())?, arity + 1);
        }
        if let (function, args) = term.spine()
            && matches!(function.kind(), Kind::Fix(_))
        {
            let mut passed = Vec::new();
            for arg in args {
                match arg.kind() {
                    Kind::Var(index)
                        if !has_var(function, *index)
                            && !passed.contains(&(arity - 1 - *index as usize)) =>
                    {
                        passed.push(arity - 1 - *index as usize);
                    }
                    _ => return Ok(Shape::Other),
                }
            }
            return Ok(Shape::Recursive { arity, passed });
        }
        while let Kind::Match(case) = term.spine().0.kind() {
            if matches!(case.scrutinee.kind(), Kind::Var(_)) {
                return Ok(Shape::Match);
            }
            term = self.expose(case.scrutinee.clone())?;
        }
        Ok(Shape::Other)
    }
}

fn is_false_elimination(head: &Term) -> bool {
    matches!(head.kind(), Kind::Global(reference) if reference.name().ends_with("False_rect"))
}

fn is_free_variable(term: &Term) -> bool {
    crate::elab::as_local(term).is_some_and(|local| local.value.is_none())
}

/// `head leading` as a function of the arguments at `passed`, to stand for a `fix` of type `ty`.
fn recursive_call(head: &Term, leading: &[Term], passed: &[usize], mut ty: &Term) -> Option<Term> {
    let mut binders = Vec::new();
    let mut args: Vec<_> = leading.iter().map(|arg| arg.lift(0, passed.len() as u32)).collect();
    for (position, index) in passed.iter().zip((0..passed.len() as u32).rev()) {
        let Kind::Pi(binder, rest) = ty.kind() else {
            return None;
        };
        binders.push(binder.clone());
        args[*position] = Term::new(Kind::Var(index));
        ty = rest;
    }
    Some(
        binders
            .into_iter()
            .rfold(head.clone().app(args), |body, binder| Term::new(Kind::Lam(binder, body))),
    )
}
