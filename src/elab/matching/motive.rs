//! The return type of one kernel match.

use super::CASE;
use super::equality::{equals, reflexivity};
use super::split::{Column, Compiler};
use super::strategy::Inversion;
use crate::elab::{Context, Error, Family, Result, as_constructor, as_local, terms_of, variable};
use crate::kernel::{Binder, Kind, Local, Match, Sort, Strength, Term};
use std::sync::Arc;

/// Names the variable of each match that inverts an index, which tells it from the user's matches.
pub(super) const INVERTED: &str = "inverted index";

/// `fun variables => equations -> generalized -> type`, and what the match is then applied to.
pub(super) struct Motive {
    pub variables: Vec<Arc<Local>>,
    pub body: Term,
    /// A proof by reflexivity of each equation.
    pub proofs: Vec<Term>,
    /// How many of the equations are about indices. One about the scrutinee may follow.
    pub index_equations: usize,
    /// The variables that each branch binds again, at a refined type.
    pub generalized: Vec<Arc<Local>>,
    /// The variables that the motive abstracts, each with what stands for it.
    abstracted: Vec<(Arc<Local>, Term)>,
    pub is_dependent: bool,
    /// Abstracting only some of the indices can make the type ill typed.
    is_partial: bool,
}

/// A variable of the motive, with what it is for the scrutinee and for each constructor.
struct Index {
    variable: Arc<Local>,
    actual: Term,
    /// Empty unless inversion needs to know.
    cases: Vec<Term>,
}

/// What stays the same while one motive is built.
struct Setting<'s> {
    context: &'s Context,
    /// The context with the motive's variables and equations.
    inner: Context,
    family: &'s Family,
    scrutinee: &'s Term,
    later: &'s [Column],
    ty: &'s Term,
    inverts: bool,
}

impl Compiler<'_, '_> {
    pub(super) fn motive(
        &mut self,
        context: &Context,
        column: &Column,
        family: &Family,
        later: &[Column],
        ty: &Term,
    ) -> Result<Motive> {
        let ty = &self.elab.fill(ty);
        let is_given = column.stand_ins.len() == family.indices.len() + 1;
        let variables =
            if is_given { column.stand_ins.clone() } else { self.elab.motive_variables(family)? };
        let actuals: Vec<Term> =
            family.indices.iter().cloned().chain([self.elab.fill(&column.term)]).collect();
        self.met.indices |= !family.indices.is_empty();
        self.met.hole |= ty.has_meta();
        self.met.variable |= as_local(&column.term).is_some();
        self.met.test |= as_local(&column.term).is_none();

        let mut motive = Motive {
            variables,
            body: ty.clone(),
            proofs: Vec::new(),
            index_equations: 0,
            generalized: Vec::new(),
            abstracted: Vec::new(),
            is_dependent: false,
            is_partial: false,
        };
        let mut inner = context.extend_hidden(&motive.variables);
        let equations = self.equations(&mut inner, &mut motive, &actuals)?;
        let body = if is_given {
            motive.is_dependent = self.elab.mentions(ty, &motive.variables);
            ty.clone()
        } else if self.strategy.abstracts {
            let indices = self.indices(family, &motive.variables, actuals)?;
            let mut setting = Setting {
                context,
                inner,
                family,
                scrutinee: &column.term,
                later,
                ty,
                inverts: false,
            };
            let body = self.abstract_indices(&mut setting, &mut motive, indices)?;
            self.met.dependency |= motive.is_dependent;
            body
        } else {
            ty.clone()
        };
        motive.body = self.elab.pi(&equations, &body);
        Ok(motive)
    }

    /// The restricted equations between the motive's variables and what they stand for.
    fn equations(
        &mut self,
        inner: &mut Context,
        motive: &mut Motive,
        actuals: &[Term],
    ) -> Result<Vec<Arc<Local>>> {
        let mut equations = Vec::new();
        let pairs = motive.variables.iter().zip(actuals).filter(|_| self.strategy.equations);
        for (position, (variable, actual)) in pairs.enumerate() {
            let mut ty = self.elab.type_of(actual)?;
            let restricted = self.elab.is_first_order(&ty)?;
            if matches!(variable.binder.ty.kind(), Kind::Sort(_)) {
                ty = variable.binder.ty.clone();
            }
            if !restricted && !self.strategy.unifies
                || self.elab.sort_of(&ty)? == Sort::Prop
                || !self.elab.convertible(inner, &variable.binder.ty, &ty, Strength::Hypotheses)?
            {
                continue;
            }
            let statement = equals(&ty, actual, &variable.into());
            let equation =
                Local::new(Binder { name: CASE.into(), restricted, ty: statement }, None);
            *inner = inner.push_hidden(&equation);
            equations.push(equation);
            motive.proofs.push(reflexivity(&ty, actual));
            motive.index_equations += usize::from(position + 1 < actuals.len());
        }
        Ok(equations)
    }

    fn indices(
        &self,
        family: &Family,
        variables: &[Arc<Local>],
        actuals: Vec<Term>,
    ) -> Result<Vec<Index>> {
        let index = |(variable, actual): (&Arc<Local>, Term)| Index {
            variable: variable.clone(),
            actual,
            cases: Vec::new(),
        };
        let mut indices: Vec<Index> = variables.iter().zip(actuals).map(index).collect();
        for constructor in family
            .inductive
            .constructors()
            .filter(|_| self.strategy.inversion == Inversion::Decided)
        {
            for (index, case) in
                indices.iter_mut().zip(self.elab.open_case(family, &constructor)?.indices)
            {
                index.cases.push(case);
            }
        }
        Ok(indices)
    }

    /// The expected type as a function of the indices, the last of which is the scrutinee.
    fn abstract_indices(
        &mut self,
        setting: &mut Setting,
        motive: &mut Motive,
        mut indices: Vec<Index>,
    ) -> Result<Term> {
        while !indices.is_empty() {
            let index = indices.remove(0);
            if let Some(old) = self.abstractable(setting, motive, &index)? {
                motive.abstracted.push((old, (&index.variable).into()));
            } else if !indices.is_empty() {
                motive.is_partial = true;
                if let Some(inversion) = self.invert(setting, motive, &index, &mut indices)? {
                    return Ok(inversion);
                }
            } else if let Some(old) = as_local(&index.actual) {
                motive.is_partial |= self.elab.mentions(setting.ty, std::slice::from_ref(old));
            }
        }
        self.generalize(setting, motive)
    }

    /// The variable that an index is, if the motive's variable can take its place.
    fn abstractable(
        &self,
        setting: &Setting,
        motive: &Motive,
        index: &Index,
    ) -> Result<Option<Arc<Local>>> {
        let Some(old) = as_local(&index.actual) else {
            return Ok(None);
        };
        let this = std::slice::from_ref(old);
        if motive.abstracted.iter().any(|(other, _)| other.id() == old.id())
            || setting.family.params.iter().any(|param| self.elab.mentions(param, this))
        {
            return Ok(None);
        }
        let strength =
            if self.strategy.equations { Strength::Hypotheses } else { Strength::Computation };
        let ty = self.substitute(&old.binder.ty, &motive.abstracted);
        Ok(self
            .elab
            .convertible(&setting.inner, &ty, &index.variable.binder.ty, strength)?
            .then(|| old.clone()))
    }

    fn substitute(&self, term: &Term, pairs: &[(Arc<Local>, Term)]) -> Term {
        let (old, new): (Vec<_>, Vec<_>) = pairs.iter().cloned().unzip();
        match self.strategy.infers {
            true => self.elab.replace(term, &old, &new),
            false => self.elab.replace_outside_holes(term, &old, &new),
        }
    }

    /// Matches on an index that is a constructor, so that it has no other case to consider.
    fn invert(
        &mut self,
        setting: &mut Setting,
        motive: &mut Motive,
        index: &Index,
        rest: &mut Vec<Index>,
    ) -> Result<Option<Term>> {
        if self.strategy.inversion == Inversion::None {
            return Ok(None);
        }
        let Some((found, arguments)) = as_constructor(&self.elab.whnf(&index.actual)?) else {
            return Ok(None);
        };
        let Some(family) = self.elab.as_family(&index.variable.binder.ty)? else {
            return Ok(None);
        };
        if !family.indices.is_empty() || !family.inductive.eliminates_into(&Sort::fresh_type()) {
            return Ok(None);
        }
        let mut field_cases = vec![Vec::new(); arguments.len()];
        for case in &index.cases {
            let Some((constructor, fields)) = as_constructor(&self.elab.whnf(case)?) else {
                return Ok(None);
            };
            if constructor.index() == found.index() {
                field_cases.iter_mut().zip(fields).for_each(|(cases, field)| cases.push(field));
            }
        }
        setting.inverts = true;
        motive.is_dependent = true;
        let later: Vec<_> = rest.iter().map(|index| index.variable.clone()).collect();
        let mut branches = Vec::new();
        for constructor in family.inductive.constructors() {
            let case = self.elab.open_case(&family, &constructor)?;
            let mut renamed = vec![(index.variable.clone(), case.value)];
            let rebound = self.copy(&later, &mut renamed);
            let body = if constructor.index() == found.index() {
                let fields =
                    case.fields.iter().zip(&arguments).zip(std::mem::take(&mut field_cases));
                let fields = fields.map(|((variable, actual), cases)| Index {
                    variable: variable.clone(),
                    actual: actual.clone(),
                    cases,
                });
                let rest = rest
                    .drain(..)
                    .zip(&rebound)
                    .map(|(index, variable)| Index { variable: variable.clone(), ..index });
                self.abstract_indices(setting, motive, fields.chain(rest).collect())?
            } else {
                self.elab.known("IDProp")?
            };
            branches.push(self.elab.lambda(&[case.fields, rebound].concat(), &body));
        }
        let inverted = variable(INVERTED, index.variable.binder.ty.clone());
        let arity = self.copy(&later, &mut vec![(index.variable.clone(), (&inverted).into())]);
        let sort = match self.elab.sort_of(setting.ty)? {
            Sort::Type(_) => Sort::fresh_type(),
            small => small,
        };
        let sorts = self.elab.lambda(&[inverted], &self.elab.pi(&arity, &sort.into()));
        let case = Match {
            inductive: family.inductive,
            scrutinee: (&index.variable).into(),
            motive: sorts,
            branches,
        };
        Ok(Some(Term::new(Kind::Match(Box::new(case))).app(terms_of(&later))))
    }

    /// Fresh copies of variables, with their types renamed. Each copy joins the renaming.
    fn copy(
        &self,
        locals: &[Arc<Local>],
        renamed: &mut Vec<(Arc<Local>, Term)>,
    ) -> Vec<Arc<Local>> {
        let copy = |local: &Arc<Local>| {
            let copy = Local::new(
                local.binder.with_type(self.substitute(&local.binder.ty, renamed)),
                None,
            );
            renamed.push((local.clone(), (&copy).into()));
            copy
        };
        locals.iter().map(copy).collect()
    }

    /// The expected type over the motive's variables, under copies of the variables that depend on
    /// them.
    fn generalize(&mut self, setting: &Setting, motive: &mut Motive) -> Result<Term> {
        let old: Vec<_> = motive.abstracted.iter().map(|(old, _)| old.clone()).collect();
        // Behind an inversion that may be stuck, a branch could not bind the copies.
        if !(setting.inverts && self.strategy.inversion == Inversion::Everywhere) {
            motive.generalized = self.dependents(setting, &old);
        }
        motive.is_dependent |=
            !motive.generalized.is_empty() || self.elab.mentions(setting.ty, &old);
        motive.is_partial |= old.iter().any(|old| old.value.is_some());
        let mut renamed = motive.abstracted.clone();
        let copies = self.copy(&motive.generalized, &mut renamed);
        Ok(self.elab.pi(&copies, &self.substitute(setting.ty, &renamed)))
    }

    /// The variables whose types mention `old` and that must be, or are asked to be, generalized.
    fn dependents(&self, setting: &Setting, old: &[Arc<Local>]) -> Vec<Arc<Local>> {
        let Some(oldest) = old.iter().map(|local| local.id()).min() else {
            return Vec::new();
        };
        let mut reached = old.to_vec();
        for local in setting.context.locals() {
            let is_candidate =
                local.value.is_none() && (local.id() > oldest || local.binder.ty.has_meta());
            if is_candidate
                && old.iter().all(|old| old.id() != local.id())
                && self.elab.depends_on(&local, &reached)
            {
                reached.push(local);
            }
        }
        let mut needed: Vec<Arc<Local>> = Vec::new();
        for local in reached.drain(old.len()..).rev() {
            let this = std::slice::from_ref(&local);
            let is = |term: &Term| as_local(term).is_some_and(|other| other.id() == local.id());
            if self.strategy.generalizes && !is(setting.scrutinee)
                || setting
                    .later
                    .iter()
                    .any(|column| column.stand_ins.is_empty() && is(&column.term))
                || self.elab.mentions(setting.ty, this)
                || needed.iter().any(|later| self.elab.depends_on(later, this))
            {
                needed.push(local);
            }
        }
        needed.reverse();
        needed
    }

    /// Checks what can go wrong with an inferred motive, so that another strategy can be tried.
    pub(super) fn check_motive(
        &mut self,
        context: &Context,
        family: &Family,
        motive: &Motive,
        function: &Term,
        ty: &Term,
    ) -> Result<()> {
        if motive.is_dependent
            && motive.is_partial
            && self.elab.attempt(|elab| elab.check_typing(context, function))?.is_none()
        {
            return Err(Error::new(
                "Cannot infer the return type of this match. Add a `return` clause.",
            ));
        }
        let inductive = &family.inductive;
        if !inductive.eliminates_into(&Sort::fresh_type()) && !self.elab.fill(ty).has_meta() {
            let sort = self.elab.sort_of(ty)?;
            if !inductive.eliminates_into(&sort) {
                return Err(crate::kernel::Error::Elimination {
                    inductive: inductive.clone(),
                    sort,
                }
                .into());
            }
        }
        Ok(())
    }
}
