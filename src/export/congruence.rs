//! Links between two terms of one outline. Each is read as a call, and its arguments move one at a
//! time. The later ones are carried along by casts, which come off when it is their turn.

use super::chain::Links;
use super::terms::{
    Link, any_type, apply, arrow, as_cast, case, instantiate, lambda, mentions, pi, was_restricted,
};
use super::typing::Translator;
use super::{Reason, Result};
use crate::elab::{beta, has_var, terms_of, variable};
use crate::kernel::{Binder, Kind, Match, Reference, Term};

impl Translator<'_, '_, '_> {
    pub fn congruence(&mut self, left: &Term, right: &Term) -> Result<Links> {
        let ((mine, my_args), (theirs, their_args)) = (left.spine(), right.spine());
        let is_alike = match (mine.kind(), theirs.kind()) {
            (Kind::Pi(a, s), Kind::Pi(b, t)) => return self.products([(a, s), (b, t)]),
            (Kind::Local(a), Kind::Local(b)) => a.id() == b.id(),
            (Kind::Global(a), Kind::Global(b)) => a == b,
            (Kind::Match(a), Kind::Match(b)) => a.inductive == b.inductive,
            (Kind::Fix(_), Kind::Fix(_)) => !my_args.is_empty(),
            _ => false,
        };
        if is_alike && my_args.len() == their_args.len() {
            self.parts(left, right)
        } else {
            Ok(None)
        }
    }

    /// For two matches on one type, or two applications.
    pub fn parts(&mut self, left: &Term, right: &Term) -> Result<Links> {
        self.spend()?;
        if let (Kind::Match(mine), Kind::Match(theirs)) = (left.kind(), right.kind()) {
            let eliminator = self.eliminator(mine)?;
            let (mine, theirs) = (self.operands(mine)?, self.operands(theirs)?);
            return self.arguments(&eliminator, mine, &theirs);
        }
        let ((mine, my_args), (theirs, their_args)) = (left.spine(), right.spine());
        if !matches!(mine.kind(), Kind::Match(_))
            && as_cast(theirs).is_none()
            && my_args.len() == their_args.len()
            && self.computes(mine, theirs)?
        {
            let ty = self.type_of(mine)?;
            let ty = self.value(&ty);
            if self.machine.telescope(&ty)?.0.len() >= my_args.len() {
                return self.arguments(mine, my_args.to_vec(), their_args);
            }
        }
        self.applications([left, right])
    }

    /// For heads that differ, or whose types are products only at some arguments.
    fn applications(&mut self, sides: [&Term; 2]) -> Result<Links> {
        let mut parts = Vec::new();
        for (head, args) in sides.map(Term::spine) {
            let Some((last, first)) = args.split_last() else { return Ok(None) };
            let function = head.clone().app(first.iter().cloned());
            let ty = self.type_of(&function)?;
            let (binder, body) = self.product(&ty)?.ok_or_else(Reason::lost)?;
            parts.push((binder, body, function, last.clone()));
        }
        let is_dependent = parts.iter().any(|it| has_var(&it.1, 0) || was_restricted(&it.0.name));
        let sorts = [any_type(), any_type()];
        let (mut locals, product) = product_former(&parts[0].0, is_dependent, sorts);
        let (function, argument) = (variable("f", product), variable("a", (&locals[0]).into()));
        let applied = Term::from(&function).app([(&argument).into()]);
        locals.extend([function, argument]);
        let mut operands = parts.into_iter().map(|(binder, body, function, last)| {
            vec![binder.ty.clone(), codomain(&binder, &body, is_dependent), function, last]
        });
        let (mine, theirs) = operands.next().zip(operands.next()).ok_or_else(Reason::lost)?;
        self.arguments(&lambda(&locals, &applied), mine, &theirs)
    }

    fn products(&mut self, sides: [(&Binder, &Term); 2]) -> Result<Links> {
        let bodies =
            sides.map(|(it, body)| instantiate(body, &(&variable("x", it.ty.clone())).into()));
        let needs_variable = sides.iter().any(|(_, body)| has_var(body, 0));
        for is_dependent in [false, true] {
            if is_dependent != needs_variable && !(is_dependent && was_restricted(&sides[0].0.name))
            {
                continue;
            }
            let domains = self.common_sort(&sides[0].0.ty, &sides[1].0.ty)?;
            let sorts = [domains, self.common_sort(&bodies[0], &bodies[1])?];
            let (locals, product) = product_former(sides[0].0, is_dependent, sorts);
            let [mine, theirs] =
                sides.map(|(it, body)| vec![it.ty.clone(), codomain(it, body, is_dependent)]);
            if let Some(links) = self.arguments(&lambda(&locals, &product), mine, &theirs)? {
                return Ok(Some(links));
            }
        }
        Ok(None)
    }

    /// A match as a function of its `operands`.
    pub fn eliminator(&mut self, of: &Match) -> Result<Term> {
        let family = &of.inductive;
        let sort = self.type_of(&of.motive)?;
        let sort = self.final_sort(&sort)?.ok_or_else(Reason::lost)?;
        let mut locals = self.open(&Reference::Inductive(family.clone()).ty(), family.params())?.0;
        let params = terms_of(&locals);
        let matched = self.motive_variables(family, &params)?;
        let motive = variable("P", pi(&matched, &sort.into()));
        let expanded = lambda(&matched, &Term::from(&motive).app(terms_of(&matched)));
        let types = self.branch_types(family, &params, &expanded)?;
        let branches: Vec<_> = types.into_iter().map(|ty| variable("b", ty)).collect();
        let body =
            case(family, &(&matched[family.indices()]).into(), expanded, terms_of(&branches));
        locals.extend([motive].into_iter().chain(matched).chain(branches));
        Ok(lambda(&locals, &body))
    }

    /// The parameters, the motive, the indices, the scrutinee and the branches.
    pub fn operands(&mut self, of: &Match) -> Result<Vec<Term>> {
        let ty = self.type_of(&of.scrutinee)?;
        let (params, indices) = self.family(&of.inductive, &ty)?.ok_or_else(Reason::lost)?;
        let (motive, scrutinee) = (vec![of.motive.clone()], vec![of.scrutinee.clone()]);
        Ok([params, motive, indices, scrutinee, of.branches.clone()].concat())
    }

    fn arguments(&mut self, function: &Term, mut args: Vec<Term>, goals: &[Term]) -> Result<Links> {
        let (mut ty, mut links) = (self.type_of(function)?, Vec::new());
        for (place, goal) in goals.iter().enumerate() {
            let (domain, rest) = self.product(&ty)?.ok_or_else(Reason::lost)?;
            let Some(steps) = self.path(&args[place], goal, &domain.ty)? else {
                return Ok(None);
            };
            for Link { path, term, .. } in steps {
                let mut ty = instantiate(&rest, &term);
                args[place] = term;
                for later in &mut args[place + 1..] {
                    let (domain, rest) = self.product(&ty)?.ok_or_else(Reason::lost)?;
                    if mentions(&domain.ty, &path.moving) {
                        let domain = self.tidy(&domain.ty)?;
                        if mentions(&domain, &path.moving) {
                            *later = path.carry(&domain, later);
                        }
                    }
                    ty = instantiate(&rest, later);
                }
                let term = beta(function, &args);
                args[place..].iter_mut().for_each(|arg| *arg = path.at_end(arg));
                links.push(Link::forward(path, term, self.tidy(&ty)?));
            }
            args[place] = goal.clone();
            ty = instantiate(&rest, goal);
        }
        Ok(Some(links))
    }
}

/// Variables for a domain and a codomain in these sorts, and their product.
fn product_former(
    like: &Binder,
    is_dependent: bool,
    [outer, inner]: [Term; 2],
) -> (Vec<super::terms::Variable>, Term) {
    let domain = variable("A", outer);
    let bound = [variable(like.name.clone(), (&domain).into())];
    let codomain = variable("B", if is_dependent { pi(&bound, &inner) } else { inner });
    let product = match is_dependent {
        true => pi(&bound, &apply(&(&codomain).into(), &(&bound[0]).into())),
        false => arrow(&(&domain).into(), &(&codomain).into()),
    };
    (vec![domain, codomain], product)
}

fn codomain(binder: &Binder, body: &Term, is_dependent: bool) -> Term {
    if is_dependent { Term::new(Kind::Lam(binder.clone(), body.clone())) } else { body.clone() }
}
