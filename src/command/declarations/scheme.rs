//! Induction principles, as terms. Their arguments come in Coq's order, under Coq's names.

use crate::elab::{Elab, Result, terms_of, variable};
use crate::kernel::{
    Binder, Constructor, Fix, FixFunction, Inductive, Kind, Local, Match, Name, Reference, Sort,
    Term,
};
use std::sync::Arc;

/// One of the types that a principle recurses over.
pub struct Member {
    pub inductive: Inductive,
    /// Whether the motive takes the value, after its indices.
    pub dependent: bool,
    pub sort: Sort,
}

/// A closed statement and its proof, up to section variables.
pub struct Principle {
    pub ty: Term,
    pub body: Term,
}

/// The variables that stand for one member.
struct Motive<'a> {
    member: &'a Member,
    /// The parameters that vary, the indices, and the value.
    arguments: Vec<Arc<Local>>,
    predicate: Arc<Local>,
    function: Arc<Local>,
}

struct Builder<'a> {
    elab: &'a Elab<'a>,
    /// The section variables and the uniform parameters.
    uniform: Vec<Term>,
    /// The other parameters.
    varying: Vec<Arc<Local>>,
}

/// The principle of each member. All belong to one block, whose first parameters are `section`.
pub fn principles(
    elab: &Elab,
    section: &[Arc<Local>],
    members: &[Member],
) -> Result<Vec<Principle>> {
    let first = &members[0].inductive;
    let mut uniform = terms_of(section);
    let arity = elab.apply_type(&Reference::Inductive(first.clone()).ty(), &uniform)?;
    let (mut shared, _) = open_named(elab, &arity, first.params() - section.len())?;
    let varying = shared.split_off(first.uniform_params().saturating_sub(section.len()));
    uniform.extend(terms_of(&shared));
    let builder = Builder { elab, uniform, varying };

    let motives = members.iter().enumerate().map(|(i, member)| builder.motive(member, i));
    let motives = motives.collect::<Result<Vec<_>>>()?;
    shared.extend(motives.iter().map(|motive| motive.predicate.clone()));
    let mut premises = Vec::new();
    let bodies = motives.iter().map(|motive| builder.function(motive, &motives, &mut premises));
    let bodies = bodies.collect::<Result<Vec<_>>>()?;
    shared.extend(premises);

    let bodies = tie(elab, &motives, bodies).into_iter().zip(&motives);
    let principle = |(body, motive): (Term, &Motive)| Principle {
        ty: elab.pi(&shared, &motive.function.binder.ty),
        body: elab.lambda(&shared, &body),
    };
    Ok(bodies.map(principle).collect())
}

/// The special case, for motives in `sort`, of a principle whose motive follows `params` arguments.
pub fn specialize(elab: &Elab, general: &Term, ty: &Term, params: usize, sort: &Sort) -> Principle {
    let ty = replace_motive_sort(ty, params, sort);
    let (mut locals, mut rest) = (Vec::new(), &ty);
    while let (Kind::Pi(binder, body), true) = (rest.kind(), locals.len() <= params) {
        let binder = binder.with_type(binder.ty.instantiate(&terms_of(&locals)));
        locals.push(Local::new(binder, None));
        rest = body;
    }
    let body = elab.lambda(&locals, &general.clone().app(terms_of(&locals)));
    Principle { ty, body }
}

fn replace_motive_sort(ty: &Term, params: usize, sort: &Sort) -> Term {
    let Kind::Pi(binder, body) = ty.kind() else {
        return ty.clone();
    };
    Term::new(match params {
        0 => Kind::Pi(binder.with_type(ending_in(&binder.ty, sort)), body.clone()),
        _ => Kind::Pi(binder.clone(), replace_motive_sort(body, params - 1, sort)),
    })
}

fn ending_in(arity: &Term, sort: &Sort) -> Term {
    match arity.kind() {
        Kind::Pi(binder, body) => Term::new(Kind::Pi(binder.clone(), ending_in(body, sort))),
        _ => sort.clone().into(),
    }
}

/// Makes the functions one recursive group, unless none calls another.
fn tie(elab: &Elab, motives: &[Motive], bodies: Vec<Term>) -> Vec<Term> {
    let locals: Vec<_> = motives.iter().map(|motive| motive.function.clone()).collect();
    if !bodies.iter().any(|body| elab.mentions(body, &locals)) {
        return bodies;
    }
    let functions = motives.iter().zip(&bodies).map(|(motive, body)| FixFunction {
        name: motive.function.binder.name.clone(),
        ty: motive.function.binder.ty.clone(),
        decreasing: motive.arguments.len() - 1,
        body: elab.close(&locals, body),
    });
    let functions: Arc<[FixFunction]> = functions.collect();
    let member = |index| Term::new(Kind::Fix(Fix { functions: functions.clone(), index }));
    (0..motives.len()).map(member).collect()
}

impl Member {
    /// What a motive or a recursive call takes, of arguments that end in the value.
    fn taken<'t, T>(&self, arguments: &'t [T]) -> &'t [T] {
        &arguments[..arguments.len() - usize::from(!self.dependent)]
    }
}

impl Motive<'_> {
    fn at(&self, arguments: &[Term]) -> Term {
        Term::from(&self.predicate).app(self.member.taken(arguments).iter().cloned())
    }
}

impl Builder<'_> {
    fn params(&self) -> Vec<Term> {
        self.uniform.iter().cloned().chain(terms_of(&self.varying)).collect()
    }

    fn motive<'m>(&self, member: &'m Member, position: usize) -> Result<Motive<'m>> {
        let reference = Reference::Inductive(member.inductive.clone());
        let arity = self.elab.apply_type(&reference.ty(), &self.params())?;
        let (indices, _) = open_named(self.elab, &arity, member.inductive.indices())?;
        let family = Term::from(reference).app(self.params()).app(terms_of(&indices));
        let value = variable(initial(&family), family);
        let arguments = [&self.varying[..], &indices, &[value]].concat();

        let taken = member.taken(&arguments);
        let predicate_type = self.elab.pi(taken, &member.sort.clone().into());
        let predicate = variable(numbered("P", position), predicate_type);
        let conclusion = Term::from(&predicate).app(terms_of(taken));
        let function = variable(numbered("F", position), self.elab.pi(&arguments, &conclusion));
        Ok(Motive { member, arguments, predicate, function })
    }

    /// The body of one member's function. Adds a premise for each of its constructors.
    fn function(
        &self,
        motive: &Motive,
        motives: &[Motive],
        premises: &mut Vec<Arc<Local>>,
    ) -> Result<Term> {
        let inductive = &motive.member.inductive;
        let branches = inductive.constructors().map(|c| self.branch(c, motive, motives, premises));
        let branches = branches.collect::<Result<Vec<_>>>()?;
        let arguments = terms_of(&motive.arguments);
        let matched = &motive.arguments[self.varying.len()..];
        let case = Match {
            inductive: inductive.clone(),
            scrutinee: arguments[arguments.len() - 1].clone(),
            motive: self.elab.lambda(matched, &motive.at(&arguments)),
            branches,
        };
        Ok(self.elab.lambda(&motive.arguments, &Term::new(Kind::Match(Box::new(case)))))
    }

    fn branch(
        &self,
        constructor: Constructor,
        motive: &Motive,
        motives: &[Motive],
        premises: &mut Vec<Arc<Local>>,
    ) -> Result<Term> {
        let count = constructor.fields();
        let reference = Reference::Constructor(constructor);
        let ty = self.elab.apply_type(&reference.ty(), &self.params())?;
        let (fields, result) = match motive.member.dependent {
            true => open_named(self.elab, &ty, count)?,
            false => self.elab.open_products(&ty, count)?,
        };
        let mut binders = self.varying.clone();
        let mut values = terms_of(&binders);
        for field in &fields {
            binders.push(field.clone());
            values.push(field.into());
            if let Some((hypothesis, call)) = self.hypothesis(field, motives)? {
                binders.push(variable("_", hypothesis));
                values.push(call);
            }
        }
        let value = Term::from(reference).app(self.params()).app(terms_of(&fields));
        let conclusion = motive.at(&self.arguments_at(&self.elab.whnf(&result)?, value));
        let premise = variable(numbered("f", premises.len()), self.elab.pi(&binders, &conclusion));
        let branch = self.elab.lambda(&fields, &Term::from(&premise).app(values));
        premises.push(premise);
        Ok(branch)
    }

    /// For a recursive field: its induction hypothesis, and the call that proves it.
    fn hypothesis(&self, field: &Arc<Local>, motives: &[Motive]) -> Result<Option<(Term, Term)>> {
        let (under, result) = open_named(self.elab, &field.binder.ty, usize::MAX)?;
        let result = self.elab.whnf(&result)?;
        let Kind::Global(Reference::Inductive(found)) = result.spine().0.kind() else {
            return Ok(None);
        };
        let motive = motives.iter().find(|motive| motive.member.inductive == *found);
        Ok(motive.map(|motive| {
            let arguments = self.arguments_at(&result, Term::from(field).app(terms_of(&under)));
            let hypothesis = self.elab.pi(&under, &motive.at(&arguments));
            (hypothesis, self.elab.lambda(&under, &Term::from(&motive.function).app(arguments)))
        }))
    }

    /// What a member's function takes, for a value of type `family`.
    fn arguments_at(&self, family: &Term, value: Term) -> Vec<Term> {
        family.spine().1.iter().skip(self.uniform.len()).cloned().chain([value]).collect()
    }
}

/// Opens up to `limit` products, naming each anonymous variable after its type.
fn open_named(elab: &Elab, ty: &Term, limit: usize) -> Result<(Vec<Arc<Local>>, Term)> {
    let (mut locals, mut ty) = (Vec::new(), ty.clone());
    while locals.len() < limit {
        let reduced = elab.whnf(&ty)?;
        let Kind::Pi(binder, body) = reduced.kind() else {
            break;
        };
        let name = if &*binder.name == "_" { initial(&binder.ty) } else { binder.name.clone() };
        let local = Local::new(Binder { name, ..binder.clone() }, None);
        ty = body.instantiate(&[(&local).into()]);
        locals.push(local);
    }
    Ok((locals, ty))
}

/// The name that Coq gives to a variable of this type.
pub fn initial(ty: &Term) -> Name {
    let name = match ty.spine().0.kind() {
        Kind::Pi(_, body) | Kind::Lam(_, body) | Kind::Let(_, _, body) => return initial(body),
        Kind::Sort(Sort::Prop) => return "P".into(),
        Kind::Sort(Sort::Set) => return "S".into(),
        Kind::Sort(Sort::Type(_)) => return "T".into(),
        Kind::Global(reference) => reference.name(),
        Kind::Local(local) => &local.binder.name,
        _ => "y",
    };
    let letter = name.chars().find(|letter| letter.is_alphabetic());
    letter.unwrap_or('y').to_lowercase().to_string().into()
}

/// `f`, `f0`, `f1`, ...
fn numbered(stem: &str, position: usize) -> Name {
    match position.checked_sub(1) {
        None => stem.into(),
        Some(suffix) => format!("{stem}{suffix}").into(),
    }
}
