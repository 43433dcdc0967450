//! Recursive functions, and the guess of their decreasing arguments.

use super::{
    Context, Definition, Elab, Error, Origin, Result, Telescope, Typed, as_local,
    declared_implicits, find_subterm, variable,
};
use crate::kernel::{self, Fix, FixFunction, Kind, Local, Term};
use crate::names::{Implicits, Parameter};
use crate::syntax::ast;
use std::sync::Arc;

/// How many choices of decreasing arguments are tried for one group of functions.
const MOST_GUESSES: usize = 256;

/// The positions that may be decreasing, each with whether the body matches on it.
type Candidates = [(usize, bool)];

/// A function of the group whose header is elaborated.
struct Header {
    function: Arc<Local>,
    telescope: Telescope,
    result: Term,
}

impl Elab<'_> {
    pub(super) fn fix(
        &mut self,
        context: &Context,
        functions: &[ast::FixFunction],
        selected: usize,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let expected = expected.filter(|_| functions.len() == 1);
        match self
            .recursive_group(
                context,
                functions,
                expected,
                |_, _, marked| Ok(marked.into()),
                |_, _| None,
            )?
            .into_iter()
            .nth(selected)
        {
            Some(Definition { ty, body: Some(term), .. }) => {
                // The kernel never sees a term that a tactic, or an impossible branch, drops.
                if let (Kind::Fix(fix), false) =
                    (self.fill(&term).kind(), self.fill(&term).has_meta())
                {
                    self.probe(context, |probe| probe.guarded(fix))?;
                }
                Ok(Typed { term, ty })
            }
            _ => Err(Error::new("This fix selects none of its functions.")),
        }
    }

    pub(super) fn is_recursive(&self, local: &Local) -> bool {
        self.recursive.contains(&local.id())
    }

    /// Elaborates mutually recursive functions. The body of each is a `fix`.
    pub fn fixpoints(
        &mut self,
        context: &Context,
        functions: &[ast::FixFunction],
    ) -> Result<Vec<Definition>> {
        let definitions =
            self.recursive_group(context, functions, None, Elab::implicits, Elab::scope_of)?;
        if let Some(presumed) = self.presumed {
            presumed.set(true);
            return Ok(definitions);
        }
        let fix = definitions.first().and_then(|definition| definition.body.as_ref());
        fix.and_then(|fix| self.unguarded_call(context, functions, fix))
            .map_or(Ok(definitions), Err)
    }

    /// `implicits` serves the recursive calls: as in Coq, only a command infers implicit arguments.
    /// Likewise, only there does the type of the result give a scope to the body.
    fn recursive_group(
        &mut self,
        context: &Context,
        sources: &[ast::FixFunction],
        expected: Option<&Term>,
        implicits: fn(&Self, &Term, Vec<Parameter>) -> Result<Implicits>,
        scope_of: fn(&Self, &Term) -> Option<kernel::Name>,
    ) -> Result<Vec<Definition>> {
        let parameters =
            |source: &ast::FixFunction| declared_implicits(&source.binders, source.ty.as_ref());
        let headers = sources
            .iter()
            .map(|source| self.header(context, source, expected))
            .collect::<Result<Vec<_>>>()?;
        let mut recursive = context.clone();
        for (source, Header { function, .. }) in sources.iter().zip(&headers) {
            self.recursive.push(function.id());
            recursive = recursive.push_with_implicits(
                function,
                implicits(self, &function.binder.ty, parameters(source))?,
            );
        }
        let mut bodies = Vec::new();
        for (source, header) in sources.iter().zip(&headers) {
            // The arguments come after the functions, whose names they may hide.
            let mut arguments: Vec<_> = header
                .telescope
                .context
                .entries()
                .take(header.telescope.locals.len())
                .cloned()
                .collect();
            arguments.reverse();
            let inner = arguments
                .into_iter()
                .fold(recursive.clone(), |inner, entry| inner.with_entry(entry));
            let scope = scope_of(self, &header.result);
            bodies.push(
                self.in_place(scope, |elab| elab.check(&inner, &source.body, &header.result))?,
            );
        }
        let locals: Vec<_> = headers.iter().map(|header| header.function.clone()).collect();
        let (mut functions, mut candidates) = (Vec::new(), Vec::new());
        for ((source, header), body) in sources.iter().zip(&headers).zip(&bodies) {
            candidates.push(self.candidates(source, header, body)?);
            let body = self.close(&locals, &self.lambda(&header.telescope.locals, body));
            functions.push(FixFunction {
                name: source.name.name.clone(),
                ty: self.fill(&header.function.binder.ty),
                decreasing: 0,
                body,
            });
        }
        let functions = self.guess_decreasing(context, functions, &candidates)?;
        let definition = |(index, source)| Definition {
            ty: FixFunction::clone(&functions[index]).ty,
            body: Some(Term::new(Kind::Fix(Fix { functions: functions.clone(), index }))),
            parameters: parameters(source),
        };
        Ok(sources.iter().enumerate().map(definition).collect())
    }

    fn header(
        &mut self,
        context: &Context,
        source: &ast::FixFunction,
        expected: Option<&Term>,
    ) -> Result<Header> {
        let mut expected = expected.cloned();
        let telescope = self.binders_against(context, &source.binders, &mut expected)?;
        let result = match (&source.ty, expected) {
            (Some(ty), _) => self.check_type(&telescope.context, ty)?,
            (None, Some(expected)) => expected,
            (None, None) => {
                let origin = Origin::TypeOf(
                    source.name.span,
                    format!("the result of {}", source.name.name).into(),
                );
                self.new_type_meta(&telescope.context, origin)
            }
        };
        Ok(Header {
            function: variable(source.name.name.clone(), self.pi(&telescope.locals, &result)),
            telescope,
            result,
        })
    }

    fn candidates(
        &self,
        source: &ast::FixFunction,
        header: &Header,
        body: &Term,
    ) -> Result<Vec<(usize, bool)>> {
        let arguments: Vec<_> =
            header.telescope.locals.iter().filter(|local| local.value.is_none()).collect();
        if let Some(ident) = &source.decreasing {
            return match arguments.iter().rposition(|local| local.binder.name == ident.name) {
                Some(position) => Ok(vec![(position, true)]),
                None => Err(Error::new(format!(
                    "{} has no argument named {}.",
                    source.name.name, ident.name
                ))
                .at(ident.span)),
            };
        }
        let mut candidates = Vec::new();
        for (position, local) in arguments.into_iter().enumerate() {
            if self.as_family(&local.binder.ty)?.is_some() {
                let is_matched = find_subterm(body, &mut |term| match term.kind() {
                    Kind::Match(case)
                        if as_local(&case.scrutinee)
                            .is_some_and(|found| found.id() == local.id()) =>
                    {
                        Some(true)
                    }
                    _ => None,
                });
                candidates.push((position, is_matched));
            }
        }
        if candidates.is_empty() {
            let message = format!(
                "{} needs an argument of an inductive type to recurse on.",
                source.name.name
            );
            return Err(Error::new(message).at(source.name.span));
        }
        Ok(candidates)
    }

    /// Takes the first choice that is guarded. If none is, takes the likeliest, for the kernel to
    /// say what is wrong with it.
    fn guess_decreasing(
        &self,
        context: &Context,
        functions: Vec<FixFunction>,
        candidates: &[Vec<(usize, bool)>],
    ) -> Result<Arc<[FixFunction]>> {
        let with = |choose: &mut dyn FnMut(&Candidates) -> usize| -> Arc<[FixFunction]> {
            let chosen = |(function, candidates): (&FixFunction, &Vec<_>)| FixFunction {
                decreasing: choose(candidates),
                ..function.clone()
            };
            functions.iter().zip(candidates).map(chosen).collect()
        };
        let choices = candidates
            .iter()
            .fold(1usize, |count, candidates| count.saturating_mul(candidates.len()));
        for mut number in (0..choices.min(MOST_GUESSES)).filter(|_| choices > 1) {
            let functions = with(&mut |candidates| {
                let (position, _) = candidates[number % candidates.len()];
                number /= candidates.len();
                position
            });
            let fix = Fix { functions, index: 0 };
            match self.probe(context, |probe| probe.guarded(&fix)) {
                Ok(()) => return Ok(fix.functions),
                Err(limit @ kernel::Error::Limit(_)) => return Err(limit.into()),
                Err(_) => {}
            }
        }
        Ok(with(&mut |candidates| {
            candidates.iter().find(|(_, is_matched)| *is_matched).unwrap_or(&candidates[0]).0
        }))
    }
}
