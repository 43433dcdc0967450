//! From links to the proof of an equation.
//!
//! Where the type moves, each term is packed with the parts of its type that do. The last step
//! unpacks them, which takes no axiom if those parts are numbers, or have a decidable equality.

use super::terms::{
    Link, Variable, any_type, arrow, equation, free_variables, instantiate, lambda, mentions, pi,
    reflexivity, replace,
};
use super::typing::{Translator, is_data};
use super::{Reason, Result};
use crate::elab::{has_var, terms_of, variable};
use crate::kernel::{Kind, Term};

/// Some types, as the instances of one.
struct View {
    variables: Vec<Variable>,
    /// For each variable, its value in each of the types.
    values: Vec<Vec<Term>>,
}

/// The arguments of one `pack`: the type of an index, a family, an index and a term.
type Layer = [Term; 4];

impl Translator<'_, '_, '_> {
    /// The proof of `left = right`, as the links lead from one to the other.
    pub fn prove(&mut self, ty: &Term, left: &Term, right: &Term, links: &[Link]) -> Result<Term> {
        match links {
            [] => return Ok(reflexivity(ty, left)),
            [only] if !only.is_backward && crate::elab::same(&only.term, &only.path.point()) => {
                return Ok(only.path.proof.clone());
            }
            _ => {}
        }
        let support = self.exporter.support;
        let mut types =
            Vec::from_iter([ty].into_iter().chain(links.iter().map(|it| &it.ty)).cloned());
        // A family of types has many types itself, one for each sort that is large enough.
        if let Some(sort) = self.final_sort(ty)? {
            for other in &mut types[1..] {
                *other = self.ending_in(other, &sort)?;
            }
        }
        let mut view = View { variables: Vec::new(), values: Vec::new() };
        let body = match self.generalise(&types, &mut view)? {
            Some(body) => body,
            None => {
                view = View { variables: vec![variable("T", any_type())], values: vec![types] };
                (&view.variables[0]).into()
            }
        };
        let mut families = Vec::new();
        let whole = view.variables.iter().rfold(body, |inner, local| {
            families.insert(0, lambda(std::slice::from_ref(local), &inner));
            support.call("packed", [&local.binder.ty, &families[0]])
        });
        // The layers around a term of the type at this place, the innermost first, and the result.
        let pack = |place: usize, term: &Term| {
            let values = Vec::from_iter(view.values.iter().map(|it| it[place].clone()));
            let (mut layers, mut term) = (Vec::<Layer>::new(), term.clone());
            for (at, local) in view.variables.iter().enumerate().rev() {
                let family = replace(&families[at], &view.variables, &values);
                let layer = [local.binder.ty.clone(), family, values[at].clone(), term];
                term = support.call("pack", layer.each_ref());
                layers.push(layer);
            }
            (layers, term)
        };
        let (mine, start) = pack(0, left);
        let mut proof = reflexivity(&whole, &start);
        for (place, Link { path, term, is_backward, .. }) in links.iter().enumerate() {
            let moving = pack(place + 1, term).1;
            proof = if *is_backward {
                let (reached, next) = (path.at_end(&moving), path.at_start(&moving));
                let back =
                    path.cast(&equation(&whole, &moving, &next), &reflexivity(&whole, &next));
                match place {
                    0 => back,
                    _ => support.call("trans", [&whole, &start, &reached, &next, &proof, &back]),
                }
            } else {
                path.cast(&equation(&whole, &start, &moving), &proof)
            };
        }
        for ([of, family, index, x], [.., y]) in mine.iter().zip(&pack(0, right).0).rev() {
            proof = match self.decider(of)? {
                Some(it) => support.call("unpack_dec", [of, &it, family, index, x, y, &proof]),
                None => support.call("unpack", [of, family, index, x, y, &proof]),
            };
        }
        self.as_lemma(&equation(ty, left, right), proof)
    }

    /// One type of which all are instances, if they differ only in data that nothing depends on.
    fn generalise(&mut self, types: &[Term], view: &mut View) -> Result<Option<Term>> {
        if self.all_compute(types)? {
            return Ok(Some(types[0].clone()));
        }
        let types = types.iter().map(|it| self.whnf(it)).collect::<Result<Vec<_>>>()?;
        let arrows = types.iter().map(|it| match it.kind() {
            Kind::Pi(binder, body) if !has_var(body, 0) => Some((binder.ty.clone(), body.clone())),
            _ => None,
        });
        if let Some((domains, codomains)) = arrows.collect::<Option<(Vec<_>, Vec<_>)>>() {
            let parts = self.generalise(&domains, view)?.zip(self.generalise(&codomains, view)?);
            return Ok(parts.map(|(domain, codomain)| arrow(&domain, &codomain)));
        }
        let (head, first) = types[0].spine();
        let heads = Vec::from_iter(types.iter().map(|it| it.spine().0.clone()));
        if types.iter().any(|it| it.spine().1.len() != first.len()) || !self.all_compute(&heads)? {
            return Ok(None);
        }
        let (mut ty, mut args) = (self.type_of(head)?, Vec::new());
        for place in 0..first.len() {
            let Some((domain, rest)) = self.product(&ty)? else { return Ok(None) };
            let column = Vec::from_iter(types.iter().map(|it| it.spine().1[place].clone()));
            let normal = self.whnf(&domain.ty)?;
            let arg = if mentions(&domain.ty, &view.variables) {
                None
            } else if self.all_compute(&column)? || matches!(normal.kind(), Kind::Sort(_)) {
                self.generalise(&column, view)?
            } else if is_data(&normal) {
                view.variables.push(variable("i", domain.ty));
                view.values.push(column);
                view.variables.last().map(Term::from)
            } else {
                None
            };
            let Some(arg) = arg else { return Ok(None) };
            ty = instantiate(&rest, &arg);
            args.push(arg);
        }
        Ok(Some(head.clone().app(args)))
    }

    fn all_compute(&mut self, terms: &[Term]) -> Result<bool> {
        let (first, rest) = terms.split_first().ok_or_else(Reason::lost)?;
        rest.iter().try_fold(true, |all, it| Ok(all && self.computes(first, it)?))
    }

    /// Moves a proof into a lemma, so that the casts that repeat it stay short.
    fn as_lemma(&mut self, statement: &Term, proof: Term) -> Result<Term> {
        let mut variables = free_variables(&[statement, &proof]);
        if variables.iter().any(|it| self.recursive.iter().any(|other| other.id() == it.id())) {
            return Ok(proof);
        }
        let (ty, body) = (pi(&variables, statement), lambda(&variables, &proof));
        let lemma = self.exporter.lemma(self.home, ty, super::exporter::Proof::Term(body))?;
        variables.retain(|it| it.value.is_none());
        Ok(Term::from(lemma).app(terms_of(&variables)))
    }
}
