//! The types of terms that are already elaborated.

use super::facts::has_facts;
use super::{Context, Elab, Error, Family, Result, beta, terms_of, variable};
use crate::kernel::{
    Binder, Constructor, Inductive, Kind, Local, Match, Name, Reference, Sort, Term, builtins,
};
use std::sync::Arc;

/// A constructor applied to fresh variables.
pub struct Case {
    pub fields: Vec<Arc<Local>>,
    pub value: Term,
    pub indices: Vec<Term>,
}

impl Elab<'_> {
    /// The type of a term that is taken to be well typed. Every `Type` in it has a level of its
    /// own, which the kernel will place.
    pub fn type_of(&self, term: &Term) -> Result<Term> {
        self.tick()?;
        Ok(match term.kind() {
            Kind::Var(_) => return Err(Error::new("This term depends on a bound variable.")),
            Kind::Sort(_) => Sort::fresh_type().into(),
            Kind::Global(reference) => reference.ty(),
            Kind::Nat(_) => builtins().nat.clone().into(),
            Kind::Local(local) => local.binder.ty.clone(),
            Kind::Meta(id, instance) => {
                self.metas.at_instance(*id, &self.metas.get(*id).ty, instance)
            }
            Kind::App(head, args) => match head.kind() {
                Kind::Global(Reference::Inductive(inductive))
                    if args.len() == inductive.params() + inductive.indices() =>
                {
                    self.sort_of_family(inductive, args).into()
                }
                _ => self.apply_type(&self.type_of(head)?, args)?,
            },
            Kind::Pi(..) => match self.sort_of(&self.open_binders(term).1)? {
                Sort::Type(_) => Sort::fresh_type().into(),
                impredicative => impredicative.into(),
            },
            Kind::Lam(..) => {
                let (locals, body) = self.open_binders(term);
                self.pi(&locals, &self.type_of(&body)?)
            }
            Kind::Let(cast, _, body) if matches!(body.kind(), Kind::Var(0)) => cast.ty.clone(),
            Kind::Let(_, value, body) => {
                self.type_of(&body.instantiate(std::slice::from_ref(value)))?
            }
            Kind::Match(case) => {
                let mut args = self.family_of(&case.scrutinee)?.indices;
                args.push(case.scrutinee.clone());
                beta(&case.motive, &args)
            }
            Kind::Fix(fix) => fix.functions[fix.index].ty.clone(),
        })
    }

    /// Opens the products, or the lambdas, that a term is written with.
    pub fn open_binders(&self, term: &Term) -> (Vec<Arc<Local>>, Term) {
        let (mut locals, mut values, mut body) = (Vec::new(), Vec::new(), term);
        while let (Kind::Pi(..), Kind::Pi(binder, inner))
        | (Kind::Lam(..), Kind::Lam(binder, inner)) = (term.kind(), body.kind())
        {
            let local = Local::new(binder.with_type(binder.ty.instantiate(&values)), None);
            values.push((&local).into());
            locals.push(local);
            body = inner;
        }
        (locals, body.instantiate(&values))
    }

    /// The sort of a type.
    pub fn sort_of(&self, ty: &Term) -> Result<Sort> {
        match self.whnf(&self.type_of(&self.whnf_core(ty)?)?)?.kind() {
            Kind::Sort(sort) => Ok(sort.clone()),
            Kind::Meta(..) => Ok(Sort::fresh_type()),
            _ => Err(Error::new("The term ").term(&self.fill(ty)).text(" is not a type.")),
        }
    }

    /// The sort in which a type ends, if its inhabitants are types or families of types.
    pub fn arity_sort(&self, ty: &Term) -> Result<Option<Sort>> {
        let (_, result) = self.open_products(ty, usize::MAX)?;
        Ok(match self.whnf(&result)?.kind() {
            Kind::Sort(sort) => Some(sort.clone()),
            _ => None,
        })
    }

    pub(super) fn sort_of_family(&self, inductive: &Inductive, args: &[Term]) -> Sort {
        let sort = inductive.sort_at(|position| {
            let param = self.whnf_core(args.get(position)?).ok()?;
            // An unknown parameter is taken to be small; the kernel has the last word.
            if matches!(param.kind(), Kind::Meta(..)) {
                return Some(Sort::Set);
            }
            self.arity_sort(&self.type_of(&param).ok()?).ok()?
        });
        if matches!(sort, Sort::Type(_)) { Sort::fresh_type() } else { sort }
    }

    /// The type of a function of type `ty`, applied to `args`.
    pub fn apply_type(&self, ty: &Term, args: &[Term]) -> Result<Term> {
        let (mut ty, mut substituted) = (ty.clone(), 0);
        for position in 0..args.len() {
            if !matches!(ty.kind(), Kind::Pi(..)) {
                ty = self.whnf(&ty.instantiate(&args[substituted..position]))?;
                substituted = position;
            }
            let Kind::Pi(_, body) = ty.kind() else {
                return Err(Error::new("A term of type ")
                    .term(&self.fill(&ty))
                    .text(" cannot be applied."));
            };
            ty = body.clone();
        }
        Ok(ty.instantiate(&args[substituted..]))
    }

    /// The inductive type of a term.
    pub fn family_of(&self, term: &Term) -> Result<Family> {
        let ty = self.type_of(term)?;
        self.as_family(&ty)?.ok_or_else(|| self.not_inductive(term, &ty))
    }

    pub(super) fn not_inductive(&self, term: &Term, ty: &Term) -> Error {
        let error = Error::new("The term ").term(&self.fill(term)).text(" has type ");
        let error = error.term(&self.fill(ty)).text(", which is not an inductive type.");
        match self.fill(ty).kind() {
            Kind::Sort(Sort::Prop) => error.text(
                "\nA proposition cannot be tested. Use a boolean such as `n =? m`, or a decision \
                 such as `Nat.eq_dec n m`.",
            ),
            Kind::Meta(..) => error.text(" Add a type annotation."),
            _ => error,
        }
    }

    /// Fresh variables for the indices of a family and, last, for one of its values.
    pub fn motive_variables(&self, family: &Family) -> Result<Vec<Arc<Local>>> {
        let arity = Reference::Inductive(family.inductive.clone()).ty();
        let (mut locals, _) =
            self.open_products(&self.apply_type(&arity, &family.params)?, usize::MAX)?;
        locals.push(variable("x", family.at(&terms_of(&locals))));
        Ok(locals)
    }

    /// Applies a constructor of a family to fresh variables.
    pub fn open_case(&self, family: &Family, constructor: &Constructor) -> Result<Case> {
        self.open_named_case(family, constructor, |_| None)
    }

    /// As `open_case`, with names for some of the fields.
    pub fn open_named_case(
        &self,
        family: &Family,
        constructor: &Constructor,
        name_of: impl Fn(usize) -> Option<Name>,
    ) -> Result<Case> {
        let mut ty =
            self.apply_type(&Reference::Constructor(constructor.clone()).ty(), &family.params)?;
        let mut fields = Vec::new();
        while let Kind::Pi(binder, body) = self.whnf(&ty)?.kind() {
            let name = name_of(fields.len()).unwrap_or_else(|| binder.name.clone());
            let field = Local::new(Binder { name, ..binder.clone() }, None);
            ty = body.instantiate(&[(&field).into()]);
            fields.push(field);
        }
        let indices = self.whnf(&ty)?.spine().1.iter().skip(family.params.len()).cloned().collect();
        Ok(Case { value: family.construct(constructor, &terms_of(&fields)), fields, indices })
    }

    /// Checks a term that a substitution may have left ill typed, and gives its type. Universes,
    /// guards and elimination sorts are left to the kernel.
    pub fn check_typing(&mut self, context: &Context, term: &Term) -> Result<Term> {
        self.tick()?;
        match term.kind() {
            Kind::App(head, args) => {
                let mut ty = self.check_typing(context, head)?;
                for arg in args {
                    let product = self.whnf(&ty)?;
                    if let Kind::Pi(binder, _) = product.kind() {
                        self.check_typing_against(context, arg, &binder.ty)?;
                        self.check_restriction(context, binder)?;
                    }
                    ty = self.apply_type(&product, std::slice::from_ref(arg))?;
                }
            }
            Kind::Pi(..) | Kind::Lam(..) => {
                let (locals, body) = self.open_binders(term);
                let mut context = context.clone();
                for local in &locals {
                    self.check_typing(&context, &local.binder.ty)?;
                    context = context.push(local);
                }
                self.check_typing(&context, &body)?;
            }
            Kind::Let(binder, value, body) => {
                self.check_typing_against(context, value, &binder.ty)?;
                let local = Local::new(binder.clone(), Some(value.clone()));
                self.check_typing(&context.push(&local), &body.instantiate(&[(&local).into()]))?;
            }
            Kind::Match(case) => self.check_match_typing(context, case)?,
            Kind::Fix(fix) => {
                let locals: Vec<_> =
                    fix.functions.iter().map(|f| variable(f.name.clone(), f.ty.clone())).collect();
                for function in fix.functions.iter() {
                    let body = function.body.instantiate(&terms_of(&locals));
                    self.check_typing_against(&context.extend(&locals), &body, &function.ty)?;
                }
            }
            _ => {}
        }
        self.type_of(term)
    }

    pub(super) fn check_typing_against(
        &mut self,
        context: &Context,
        term: &Term,
        expected: &Term,
    ) -> Result<()> {
        // As in the kernel, the types are compared where the facts are known.
        match term.kind() {
            Kind::Let(binder, value, body) if has_facts(term) => {
                self.check_typing_against(context, value, &binder.ty)?;
                let local = Local::new(binder.clone(), Some(value.clone()));
                let body = body.instantiate(&[(&local).into()]);
                return self.check_typing_against(&context.push(&local), &body, expected);
            }
            Kind::Lam(binder, body)
                if has_facts(body)
                    && let Kind::Pi(domain, codomain) = self.whnf(expected)?.kind()
                    && binder.restricted == domain.restricted
                    && self.unify(context, &binder.ty, &domain.ty)? =>
            {
                self.check_typing(context, &binder.ty)?;
                let local = Local::new(binder.clone(), None);
                let [body, ty] = [body, codomain].map(|it| it.instantiate(&[(&local).into()]));
                return self.check_typing_against(&context.push(&local), &body, &ty);
            }
            _ => {}
        }
        let actual = self.check_typing(context, term)?;
        if self.unify_types(context, &actual, expected)? {
            return Ok(());
        }
        Err(self.mismatch(context, Some(term), &actual, expected))
    }

    fn check_match_typing(&mut self, context: &Context, case: &Match) -> Result<()> {
        self.check_typing(context, &case.scrutinee)?;
        let family = self.family_of(&case.scrutinee)?;
        let motive_type = self.pi(&self.motive_variables(&family)?, &Sort::fresh_type().into());
        self.check_typing_against(context, &case.motive, &motive_type)?;
        for (constructor, branch) in family.inductive.constructors().zip(&case.branches) {
            let Case { fields, value, mut indices } = self.open_case(&family, &constructor)?;
            indices.push(value);
            let expected = self.pi(&fields, &beta(&case.motive, &indices));
            self.check_typing_against(context, branch, &expected)?;
        }
        Ok(())
    }
}
