//! Functions that decide equality. With one, a cast computes and needs no axiom.

use super::terms::{
    Path, Variable, arguments_of, arrow, as_inductive, case, close, equation, global_of, lambda,
    mentions, pi, reflexivity,
};
use super::typing::Translator;
use super::{Reason, Result};
use crate::elab::{same, terms_of, variable};
use crate::kernel::{Fix, FixFunction, Inductive, Kind, Reference, Sort, Term, builtins};

/// The function grows as the cube of this.
const MOST_CONSTRUCTORS: usize = 16;

/// A closed instance of an inductive type with no indices.
struct Datatype<'t> {
    ty: &'t Term,
    family: &'t Inductive,
    /// Each constructor at the parameters, and a function that decides each of its fields.
    constructors: Vec<(Term, Vec<(Term, Term)>)>,
    support: &'t super::support::Support,
}

impl Translator<'_, '_, '_> {
    /// For numbers, lists, and closed datatypes that are built from such.
    pub fn decider(&mut self, ty: &Term) -> Result<Option<Term>> {
        let (support, ty) = (self.exporter.support, self.whnf(ty)?);
        if arguments_of(&ty, &builtins().nat).is_some() {
            return Ok(Some(support.call("nat_dec", [])));
        } else if let Some([element]) = arguments_of(&ty, &builtins().list) {
            return Ok(self.decider(element)?.map(|it| support.call("list_dec", [element, &it])));
        }
        let Some((Reference::Inductive(family), params)) = global_of(&ty) else {
            return Ok(None);
        };
        if ty.newest_local() > 0
            || family.indices() > 0
            || family.uniform_params() < params.len()
            || family.constructors().len() > MOST_CONSTRUCTORS
            || self.sort_of(&ty)? == Sort::Prop
            || !family.eliminates_into(&Sort::fresh_type())
        {
            return Ok(None);
        }
        let known = &mut self.exporter.deciders;
        if let Some((.., decider)) = known.iter().find(|it| it.0 == self.home && same(&it.1, &ty)) {
            return Ok(decider.clone());
        }
        // A type that meets itself inside another has none.
        let place = known.len();
        known.push((self.home, ty.clone(), None));
        let decider = self.derive(&ty, family, params)?;
        self.exporter.deciders[place].2 = decider.clone();
        Ok(decider)
    }

    fn derive(&mut self, ty: &Term, family: &Inductive, params: &[Term]) -> Result<Option<Term>> {
        let support = self.exporter.support;
        let mut datatype = Datatype { ty, family, constructors: Vec::new(), support };
        let (x, y) = (variable("x", ty.clone()), variable("y", ty.clone()));
        let verdict = datatype.verdict(ty, &(&x).into(), &(&y).into());
        let itself = variable("decide", pi(&[x.clone(), y.clone()], &verdict));
        for constructor in family.constructors() {
            let (count, constructor) = (constructor.fields(), Reference::Constructor(constructor));
            let fields = self.codomain(&constructor.ty(), params)?;
            let (fields, mut deciders) = (self.open(&fields, count)?.0, Vec::new());
            for field in fields.iter().map(|it| &it.binder.ty) {
                let decider = match mentions(field, &fields) {
                    true => None,
                    false if self.computes(field, ty)? => Some((&itself).into()),
                    false => self.decider(field)?,
                };
                let Some(decider) = decider else { return Ok(None) };
                deciders.push((field.clone(), decider));
            }
            datatype.constructors.push((Term::from(constructor).app(params.to_vec()), deciders));
        }
        let body = datatype.decision(&x, &y).ok_or_else(Reason::lost)?;
        let (name, declared) = (itself.binder.name.clone(), itself.binder.ty.clone());
        let body = close(&[itself], &lambda(&[x, y], &body));
        let functions = [FixFunction { name, ty: declared, decreasing: 0, body }].into();
        let body = Term::new(Kind::Fix(Fix { functions, index: 0 }));
        let decider = self.exporter.function(self.home, support.call("decidable", [ty]), body)?;
        Ok(Some(decider.into()))
    }
}

impl Datatype<'_> {
    fn claims(&self, ty: &Term, x: &Term, y: &Term) -> [Term; 2] {
        let claim = equation(ty, x, y);
        [claim.clone(), arrow(&claim, &builtins().falsity.clone().into())]
    }

    fn verdict(&self, ty: &Term, x: &Term, y: &Term) -> Term {
        self.support.call("sumbool", self.claims(ty, x, y).each_ref())
    }

    fn answer(&self, side: &str, x: &Term, y: &Term, proof: &Term) -> Term {
        let [yes, no] = self.claims(self.ty, x, y);
        self.support.call(side, [&yes, &no, proof])
    }

    /// A match on a variable, given each branch from the place of its constructor and its fields.
    fn split(
        &self,
        on: &Variable,
        result: &Term,
        mut branch: impl FnMut(usize, &[Term]) -> Term,
    ) -> Term {
        let branches = self.constructors.iter().enumerate().map(|(place, (_, fields))| {
            let fields = Vec::from_iter(fields.iter().map(|it| variable("a", it.0.clone())));
            lambda(&fields, &branch(place, &terms_of(&fields)))
        });
        let branches = branches.collect();
        case(self.family, &on.into(), lambda(std::slice::from_ref(on), result), branches)
    }

    fn built(&self, place: usize, fields: &[Term]) -> Term {
        self.constructors[place].0.clone().app(fields.to_vec())
    }

    fn decision(&self, x: &Variable, y: &Variable) -> Option<Term> {
        let sumbool = as_inductive(self.support.global("sumbool"))?;
        Some(self.split(x, &self.verdict(self.ty, &x.into(), &y.into()), |mine, fields| {
            let left = self.built(mine, fields);
            self.split(y, &self.verdict(self.ty, &left, &y.into()), |theirs, others| {
                if mine == theirs {
                    return self.compare(sumbool, mine, fields, others, 0);
                }
                let (right, truth) = (self.built(theirs, others), equation(self.ty, &left, &left));
                let test = self.observer(&Sort::Prop.into(), |place, _| match place == mine {
                    true => truth.clone(),
                    false => builtins().falsity.clone().into(),
                });
                let evidence = reflexivity(self.ty, &left);
                let proof = self.support.call("apart", [self.ty, &test, &left, &right, &evidence]);
                self.answer("right", &left, &right, &proof)
            })
        }))
    }

    fn observer(&self, result: &Term, branch: impl FnMut(usize, &[Term]) -> Term) -> Term {
        let local = variable("z", self.ty.clone());
        let body = self.split(&local, result, branch);
        lambda(&[local], &body)
    }

    /// The verdict on two values of one constructor, with the first `done` fields of `mine` in both.
    fn compare(
        &self,
        sumbool: &Inductive,
        place: usize,
        mine: &[Term],
        theirs: &[Term],
        done: usize,
    ) -> Term {
        let left = self.built(place, mine);
        let Some((ty, decider)) = self.constructors[place].1.get(done) else {
            return self.answer("left", &left, &left, &reflexivity(self.ty, &left));
        };
        let (a, b) = (&mine[done], &theirs[done]);
        let with = |field: &Term| {
            self.built(
                place,
                &[&mine[..done], std::slice::from_ref(field), &theirs[done + 1..]].concat(),
            )
        };
        let [yes, no] = self.claims(ty, a, b).map(|claim| variable("p", claim));
        let path = Path::new(ty, a, b, (&yes).into());
        let rest = self.compare(sumbool, place, mine, theirs, done + 1);
        let agreed = path.cast(&self.verdict(self.ty, &left, &with(&path.point())), &rest);

        let (right, field) = (
            with(b),
            self.observer(ty, |at, its| if at == place { &its[done] } else { a }.clone()),
        );
        let supposed = variable("e", equation(self.ty, &left, &right));
        let same =
            self.support.call("image", [self.ty, ty, &field, &left, &right, &(&supposed).into()]);
        let refuted =
            self.answer("right", &left, &right, &lambda(&[supposed], &Term::from(&no).app([same])));

        let motive =
            lambda(&[variable("_", self.verdict(ty, a, b))], &self.verdict(self.ty, &left, &right));
        let branches = vec![lambda(&[yes], &agreed), lambda(&[no], &refuted)];
        case(sumbool, &decider.clone().app([a.clone(), b.clone()]), motive, branches)
    }
}
