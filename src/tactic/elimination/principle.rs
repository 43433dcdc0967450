//! The match or the induction principle that takes a term apart, and its branches.

use super::branches::{Branch, Role};
use super::eliminate::Options;
use crate::elab::{Context, Error, Family, Result, Typed, arguments_of, meta_term, same};
use crate::kernel::{Kind, Match, MetaId, Reference, Sort, Term};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::lemma::{Lemma, Premise};
use crate::tactic::engine::naming::initial;
use crate::tactic::terms::normalize::beta_iota;

/// How a subject is taken apart, and over which terms the motive abstracts.
pub struct Principle {
    /// `None` for a match.
    pub scheme: Option<(Lemma, MetaId)>,
    pub targets: Vec<Term>,
    /// One for each target.
    pub variables: Vec<Hypothesis>,
}

/// What each of the first `count` premises of a branch is, before its parameters have values.
fn roles(
    mut branch: &Term,
    count: usize,
    subject_type: &Term,
    predicate: Option<&Term>,
) -> Vec<Role> {
    let mut roles = Vec::new();
    while let (Kind::Pi(binder, body), true) = (branch.kind(), roles.len() < count) {
        let head = binder.ty.spine().0;
        roles.push(match subject_type.spine().0.kind() {
            _ if predicate.is_some_and(|predicate| same(predicate, head)) => {
                Role::InductionHypothesis
            }
            Kind::Global(inductive @ Reference::Inductive(_))
                if arguments_of(head, inductive).is_some() =>
            {
                Role::Recursive
            }
            _ => Role::Other,
        });
        branch = body;
    }
    roles
}

impl Prover<'_> {
    pub fn principle(
        &mut self,
        goal: &Goal,
        subject: &Typed,
        options: Options,
    ) -> Result<Principle> {
        let scheme = match options.using {
            Some(using) => self.infer_lemma(goal, using)?,
            None => {
                let family = self.elab.family_of(&subject.term)?;
                let sort = self.elab.sort_of(&goal.target)?;
                if !family.inductive.eliminates_into(&sort) {
                    let error = Error::new("Cannot take apart ")
                        .term(&subject.term)
                        .text(" : ")
                        .term(&subject.ty);
                    return Err(error.text(
                        " for this goal: the elimination restrictions do not let it build a value \
                         of the goal's sort.",
                    ));
                }
                let Some(info) = self
                    .elab
                    .globals
                    .scheme(&family.inductive, &sort)
                    .filter(|_| options.inductive)
                else {
                    let targets =
                        [&family.indices[..], std::slice::from_ref(&subject.term)].concat();
                    return Ok(Principle {
                        scheme: None,
                        targets,
                        variables: self.elab.motive_variables(&family)?,
                    });
                };
                Typed { ty: self.elab.type_of(&info.term())?, term: info.term() }
            }
        };
        let mut lemma = Lemma::from(scheme);
        self.open_lemma(&goal.context, &mut lemma, usize::MAX);
        if let Some(using) = options.using {
            self.bind(goal, &lemma, &using.bindings, true)?;
        }
        self.scheme_principle(goal, subject, lemma)
    }

    /// Reads a lemma of the form `forall P, branches -> forall indices x, P indices x`.
    fn scheme_principle(
        &mut self,
        goal: &Goal,
        subject: &Typed,
        lemma: Lemma,
    ) -> Result<Principle> {
        let unusable =
            || Error::new("This is not an induction principle for ").term(&subject.ty).text(".");
        let (head, targets) = lemma.conclusion.spine();
        // The subject is the premise that the conclusion ends with, or else the last one.
        let is_target = |premise: &&Premise| {
            targets.last().is_some_and(|last| same(last, &meta_term(premise.hole)))
                && same(premise.binder.ty.spine().0, subject.ty.spine().0)
        };
        let major = lemma.premises.iter().find(is_target).or(lemma.premises.last());
        let (Kind::Meta(predicate, _), Some(major)) = (head.kind(), major) else {
            return Err(unusable());
        };
        if !self.elab.unify_types(&goal.context, &subject.ty, &major.binder.ty)? {
            return Err(unusable());
        }
        self.elab.metas.assign(major.hole, subject.term.clone());
        let targets: Vec<_> = targets.iter().map(|target| self.elab.fill(target)).collect();
        let (variables, _) =
            self.elab.open_products(&self.elab.fill(&self.elab.type_of(head)?), targets.len())?;
        let predicate = *predicate;
        Ok(Principle { scheme: Some((lemma, predicate)), targets, variables })
    }

    /// A match with a goal for each branch. With `named`, fields get names after their types.
    pub fn match_on(
        &mut self,
        context: &Context,
        family: &Family,
        scrutinee: &Term,
        (variables, motive): (&[Hypothesis], &Term),
        named: bool,
    ) -> Result<(Term, Goals)> {
        let mut goals = Vec::new();
        for constructor in family.inductive.constructors() {
            let mut case = self.elab.open_case(family, &constructor)?;
            if named {
                let name = |field: &Hypothesis| {
                    Some(initial(&field.binder.ty)).filter(|_| &*field.binder.name == "_")
                };
                let names: Vec<_> = case.fields.iter().map(name).collect();
                case = self
                    .elab
                    .open_named_case(family, &constructor, |position| names[position].clone())?;
            }
            case.indices.push(case.value);
            let statement =
                self.elab.pi(&case.fields, &self.elab.replace(motive, variables, &case.indices));
            goals.push(self.new_goal(context, beta_iota(&self.elab, &statement)?));
        }
        let case = Match {
            inductive: family.inductive.clone(),
            scrutinee: scrutinee.clone(),
            motive: self.elab.lambda(variables, motive),
            branches: goals.iter().map(Goal::proof).collect(),
        };
        Ok((Term::new(Kind::Match(Box::new(case))), goals))
    }

    pub fn cases(
        &mut self,
        context: &Context,
        subject: &Typed,
        (variables, motive): (&[Hypothesis], &Term),
    ) -> Result<(Term, Vec<Branch>)> {
        let family = self.elab.family_of(&subject.term)?;
        let named = self.elab.sort_of(&subject.ty)? != Sort::Prop
            || self.elab.mentions(motive, &variables[family.indices.len()..]);
        let (term, goals) =
            self.match_on(context, &family, &subject.term, (variables, motive), named)?;
        let branches =
            goals.into_iter().zip(family.inductive.constructors()).map(|(goal, constructor)| {
                let count = family.params.len() + constructor.fields();
                let declared = Reference::Constructor(constructor).ty();
                let mut roles = roles(&declared, count, &subject.ty, None);
                roles.drain(..family.params.len().min(roles.len()));
                roles.resize(count - family.params.len(), Role::Other);
                Branch { roles, goal }
            });
        Ok((term, branches.collect()))
    }

    pub fn apply_scheme(
        &mut self,
        context: &Context,
        subject: &Typed,
        lemma: &Lemma,
        predicate: MetaId,
        (variables, motive): (&[Hypothesis], &Term),
    ) -> Result<(Term, Vec<Branch>)> {
        let open: Vec<_> = lemma
            .premises
            .iter()
            .filter(|premise| premise.hole != predicate && !self.elab.metas.is_solved(premise.hole))
            .collect();
        if let Some(premise) = open.iter().find(|premise| premise.is_dependent) {
            let name = &premise.binder.name;
            return Err(Error::new(format!(
                "Cannot find the principle's {name}. Give it by `with ({name} := ...)`."
            )));
        }
        let predicate_term = meta_term(predicate);
        let shapes: Vec<_> = open
            .iter()
            .map(|premise| {
                let ty = &premise.binder.ty;
                roles(
                    ty,
                    crate::tactic::engine::lemma::product_count(ty),
                    &subject.ty,
                    Some(&predicate_term),
                )
            })
            .collect();
        self.elab.metas.assign(predicate, self.elab.lambda(variables, motive));
        let mut branches = Vec::new();
        for (premise, roles) in open.into_iter().zip(shapes) {
            let goal = self.new_goal(context, beta_iota(&self.elab, &premise.binder.ty)?);
            self.elab.metas.assign(premise.hole, goal.proof());
            branches.push(Branch { goal, roles });
        }
        Ok((self.elab.fill(&lemma.proof), branches))
    }
}
