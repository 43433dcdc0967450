//! The work on one declaration, and what it asks of plain CIC.

use super::chain::Remembered;
use super::exporter::Exporter;
use super::naming::Home;
use super::terms::{Variable, any_type, arguments_of, instantiate, was_restricted};
use super::{Reason, Result};
use crate::elab::{same, variable};
use crate::kernel::{
    Binder, Context, Given, Inductive, Kind, Machine, Name, Reference, Sort, Term, Value, builtins,
};
use crate::laws::Laws;
use rustc_hash::FxHashMap;

/// The comparisons of two terms that one conversion may take.
const COMPARISONS: u32 = 5_000;

/// Apart from the arguments of `infer` and `check`, all terms here are well typed in plain CIC.
pub struct Translator<'t, 'c, 'a> {
    pub exporter: &'t mut Exporter<'c>,
    pub machine: Machine<'a>,
    pub home: Home,
    pub laws: Laws,
    /// What each bound variable of the source stands for, and its type. The innermost is last.
    pub bound: Vec<(Term, Term)>,
    /// The variables in scope, the innermost last.
    pub scope: Vec<Variable>,
    /// The inductive types that are being declared, by the keys of their sources.
    pub declaring: FxHashMap<u64, Variable>,
    /// Those, and the functions of the fixpoints met. No lemma may take one as an argument.
    pub recursive: Vec<Variable>,
    /// For each variable that the laws have seen, by the id of either, the one that they saw or the
    /// one that it stands for.
    pub twins: FxHashMap<u64, Variable>,
    /// The proofs in the casts that the comparisons in progress have taken off.
    pub known: Vec<Term>,
    /// How many comparisons of assumptions enclose this one. Laws end at one, hypotheses at two.
    pub nesting: u32,
    pub chains: Vec<Remembered>,
    comparisons: u32,
}

impl<'t, 'c, 'a> Translator<'t, 'c, 'a> {
    pub fn new(
        exporter: &'t mut Exporter<'c>,
        machine: Machine<'a>,
        home: Home,
        laws: Laws,
    ) -> Self {
        Translator {
            exporter,
            machine,
            home,
            laws,
            bound: Vec::new(),
            scope: Vec::new(),
            declaring: FxHashMap::default(),
            recursive: Vec::new(),
            twins: FxHashMap::default(),
            known: Vec::new(),
            nesting: 0,
            chains: Vec::new(),
            comparisons: 0,
        }
    }

    /// An instance of a law counts as a part of the conversion that it serves.
    pub fn start_conversion(&mut self) {
        if self.nesting == 0 {
            self.comparisons = 0;
            self.chains.clear();
        }
    }

    pub fn spend(&mut self) -> Result<()> {
        self.machine.descend()?;
        self.comparisons += 1;
        match self.comparisons < COMPARISONS {
            true => Ok(()),
            false => Err(Reason::new("placing its casts takes too many steps")),
        }
    }

    /// Runs some work with more variables in scope.
    pub fn under<T>(&mut self, variables: &[Variable], work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        self.scope.extend_from_slice(variables);
        let result = work(self);
        self.scope.truncate(outer);
        result
    }

    /// Runs the comparison of assumptions.
    pub fn nested<T>(&mut self, by: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        self.nesting += by;
        let result = work(self);
        self.nesting -= by;
        result
    }

    pub fn hypotheses(&self) -> Vec<Variable> {
        let usable = |it: &&Variable| self.nesting < 2 && was_restricted(&it.binder.name);
        self.scope.iter().filter(usable).cloned().collect()
    }

    pub fn value(&mut self, term: &Term) -> Value<'a> {
        self.machine.adopt(term.clone())
    }

    pub fn computes(&mut self, left: &Term, right: &Term) -> Result<bool> {
        self.compare(left, right, false)
    }

    pub fn is_subtype(&mut self, left: &Term, right: &Term) -> Result<bool> {
        self.compare(left, right, true)
    }

    fn compare(&mut self, left: &Term, right: &Term, cumulative: bool) -> Result<bool> {
        if same(left, right) {
            return Ok(true);
        }
        let (left, right) = (self.value(left), self.value(right));
        Ok(self.machine.computes(&left, &right, cumulative)?)
    }

    /// The term without redexes. Constants stay folded.
    pub fn tidy(&mut self, term: &Term) -> Result<Term> {
        let value = self.value(term);
        Ok(self.machine.quote(&value)?)
    }

    pub fn whnf(&mut self, term: &Term) -> Result<Term> {
        match term.spine().0.kind() {
            Kind::Pi(..) | Kind::Sort(_) | Kind::Global(Reference::Inductive(_)) => {
                Ok(term.clone())
            }
            _ => {
                let value = self.value(term);
                let value = self.machine.whnf(&value)?;
                Ok(self.machine.quote(&value)?)
            }
        }
    }

    /// Unfolds the constant at the head once, unless there is none or it is stuck.
    pub fn unfold(&mut self, term: &Term) -> Result<Option<Term>> {
        let value = self.value(term);
        let value = self.machine.force(&value)?;
        Ok(self.machine.unfold(&value)?.map(|it| self.machine.quote(&it)).transpose()?)
    }

    pub fn type_of(&mut self, term: &Term) -> Result<Term> {
        match term.kind() {
            Kind::Local(local) => return Ok(local.binder.ty.clone()),
            Kind::Global(global) => return Ok(global.ty()),
            _ => {}
        }
        let context = Context::under(Given::default(), false);
        let ty = self.machine.infer(self.machine.keep(term.clone()), &context)?;
        Ok(at_fresh_level(&self.machine.quote(&ty)?))
    }

    pub fn sort_of(&mut self, ty: &Term) -> Result<Sort> {
        let sort = self.type_of(ty)?;
        self.final_sort(&sort)?.ok_or_else(Reason::lost)
    }

    /// The least sort of two types, as a term.
    pub fn common_sort(&mut self, one: &Term, other: &Term) -> Result<Term> {
        Ok(at_fresh_level(&self.sort_of(one)?.join(&self.sort_of(other)?).into()))
    }

    /// The sort in which a type ends, if it is an arity.
    pub fn final_sort(&mut self, ty: &Term) -> Result<Option<Sort>> {
        let ty = self.value(ty);
        Ok(match self.machine.telescope(&ty)?.1.form() {
            crate::kernel::Form::Sort(sort) => Some(sort.clone()),
            _ => None,
        })
    }

    /// An arity with this sort at its end. Any other type stays as it is.
    pub fn ending_in(&mut self, ty: &Term, sort: &Sort) -> Result<Term> {
        let normal = self.whnf(ty)?;
        Ok(match normal.kind() {
            Kind::Sort(_) => at_fresh_level(&sort.clone().into()),
            Kind::Pi(..) => {
                let (variables, rest) = self.open(&normal, 1)?;
                super::terms::pi(&variables, &self.ending_in(&rest, sort)?)
            }
            _ => ty.clone(),
        })
    }

    pub fn product(&mut self, ty: &Term) -> Result<Option<(Binder, Term)>> {
        Ok(match self.whnf(ty)?.kind() {
            Kind::Pi(binder, body) => Some((binder.clone(), body.clone())),
            _ => None,
        })
    }

    /// Variables for the first products of a type, and the rest of it.
    pub fn open(&mut self, ty: &Term, count: usize) -> Result<(Vec<Variable>, Term)> {
        let (mut variables, mut rest) = (Vec::new(), ty.clone());
        for _ in 0..count {
            let (binder, body) = self.product(&rest)?.ok_or_else(Reason::lost)?;
            let fresh = variable(binder.name, binder.ty);
            rest = instantiate(&body, &(&fresh).into());
            variables.push(fresh);
        }
        Ok((variables, rest))
    }

    /// The type of a function of type `ty`, applied to `args`.
    pub fn codomain(&mut self, ty: &Term, args: &[Term]) -> Result<Term> {
        args.iter().try_fold(ty.clone(), |ty, arg| {
            Ok(instantiate(&self.product(&ty)?.ok_or_else(Reason::lost)?.1, arg))
        })
    }

    /// The parameters and the indices of an instance of this inductive type.
    pub fn family(&mut self, of: &Inductive, ty: &Term) -> Result<Option<(Vec<Term>, Vec<Term>)>> {
        let ty = self.whnf(ty)?;
        let args = arguments_of(&ty, &Reference::Inductive(of.clone()));
        let halves = args.and_then(|args| args.split_at_checked(of.params()));
        Ok(halves.map(|(params, indices)| (params.to_vec(), indices.to_vec())))
    }

    /// Variables for the indices of a type and for a member of it.
    pub fn motive_variables(&mut self, of: &Inductive, params: &[Term]) -> Result<Vec<Variable>> {
        let family = Reference::Inductive(of.clone());
        let arity = self.codomain(&family.ty(), params)?;
        let mut variables = self.open(&arity, of.indices())?.0;
        let args = params.iter().cloned().chain(variables.iter().map(Term::from));
        variables.push(variable(Name::from("x"), Term::from(family).app(args)));
        Ok(variables)
    }

    /// The type of each branch of a match.
    pub fn branch_types(
        &mut self,
        of: &Inductive,
        params: &[Term],
        motive: &Term,
    ) -> Result<Vec<Term>> {
        let types = of.constructors().map(|constructor| {
            let (count, constructor) = (constructor.fields(), Reference::Constructor(constructor));
            let ty = self.codomain(&constructor.ty(), params)?;
            let (fields, result) = self.open(&ty, count)?;
            let mut args = self.family(of, &result)?.ok_or_else(Reason::lost)?.1;
            let applied = params.iter().cloned().chain(fields.iter().map(Term::from));
            args.push(Term::from(constructor).app(applied));
            Ok(super::terms::pi(&fields, &crate::elab::beta(motive, &args)))
        });
        types.collect()
    }
}

/// For a weak head normal type: whether its members are neither types nor functions.
pub fn is_data(ty: &Term) -> bool {
    !matches!(ty.kind(), Kind::Pi(..) | Kind::Sort(_))
}

/// For a weak head normal type: whether the theory knows it.
pub fn is_of_theory(ty: &Term) -> bool {
    [&builtins().nat, &builtins().list].iter().any(|it| arguments_of(ty, it).is_some())
}

/// An inferred level may be a maximum, which cannot bound another.
fn at_fresh_level(ty: &Term) -> Term {
    match ty.kind() {
        Kind::Sort(Sort::Type(_)) => any_type(),
        Kind::Pi(binder, body) => Term::new(Kind::Pi(binder.clone(), at_fresh_level(body))),
        _ => ty.clone(),
    }
}
