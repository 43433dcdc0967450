//! What the variables and arguments that the guard meets stand for.

use super::convert::Relation;
use super::given::Given;
use super::machine::Machine;
use super::typing::Context;
use super::value::{Closure, Form, Value};
use super::{Binder, Error, Kind, Reference, Term};
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::sync::atomic::Ordering;

/// What is known of a term *at a type*, as that type is written. It holds of a function when it
/// holds of the result for all arguments that fit.
#[derive(Clone)]
pub(super) enum Size<'a> {
    Unknown,
    /// The decreasing argument or one of its subterms, with the index of its shape.
    Subterm {
        strict: bool,
        shape: usize,
    },
    /// The constructor with this index, fully applied to these arguments.
    Built(usize, Rc<[Meaning<'a>]>),
    /// No valuation leads here, as none does past a match with no branch.
    Absent,
}

impl Size<'_> {
    /// What holds of both.
    pub fn meet(self, other: Self) -> Self {
        match (self, other) {
            (Size::Absent, size) | (size, Size::Absent) => size,
            (Size::Subterm { strict: a, shape }, Size::Subterm { strict: b, shape: same })
                if shape == same =>
            {
                Size::Subterm { strict: a && b, shape }
            }
            _ => Size::Unknown,
        }
    }
}

/// Invariant: unless it leads to a fault, the value is a member of the type. The faults inside a term
/// that has passed are not looked for again.
#[derive(Clone)]
pub(super) struct Meaning<'a> {
    pub value: Value<'a>,
    pub ty: Value<'a>,
    pub origin: Origin<'a>,
}

#[derive(Clone)]
pub(super) enum Origin<'a> {
    Sized(Size<'a>),
    /// The function with this index in the group being checked.
    Recursive(usize),
    Term(Rc<Suspended<'a>>),
}

pub(super) struct Suspended<'a> {
    pub term: &'a Term,
    pub bindings: Bindings<'a>,
    /// What is wrong with the term on its own. It may still be fine wherever it is applied.
    pub fault: Option<Rc<Fault<'a>>>,
    pub applied: Cell<bool>,
    pub size: OnceCell<Size<'a>>,
}

/// A recursive function without its decreasing argument, or with one that is not smaller.
pub(super) struct Fault<'a>(pub Option<Meaning<'a>>);

impl<'a> Meaning<'a> {
    pub fn fault(&self) -> Option<&Rc<Fault<'a>>> {
        match &self.origin {
            Origin::Term(suspended) => suspended.fault.as_ref(),
            _ => None,
        }
    }
}

/// Where a term is used: applied to some arguments, for a result of some type.
#[derive(Clone)]
pub(super) struct Use<'a> {
    pub args: Vec<Meaning<'a>>,
    pub ty: Value<'a>,
}

impl<'a> Use<'a> {
    pub fn at(ty: Value<'a>) -> Self {
        Use { args: Vec::new(), ty }
    }
}

#[derive(Clone)]
pub(super) struct Bindings<'a> {
    /// The meanings of the variables bound inside the `fix`, innermost first.
    innermost: Option<Rc<Binding<'a>>>,
    /// Its `given` holds none of the functions being defined.
    pub context: Context<'a>,
    /// Whether conversion took every part of what is here for a member. Then none may be faulty,
    /// and none may owe its passing to the arguments that it happens to get.
    pub is_trusted: bool,
}

struct Binding<'a> {
    meaning: Meaning<'a>,
    harmless: u32,
    outer: Option<Rc<Binding<'a>>>,
}

impl<'a> Bindings<'a> {
    pub fn within(mut context: Context<'a>) -> Self {
        context.checks = false;
        Bindings { innermost: None, context, is_trusted: false }
    }

    /// For the body of a constant that is used here.
    pub fn inside(&self, constant: &Reference) -> Self {
        let is_trusted = constant.basis().trusts_arguments.load(Ordering::SeqCst);
        Bindings {
            is_trusted,
            ..Bindings::within(Context::under(self.context.given.clone(), false))
        }
    }

    /// For a term that conversion relied on.
    pub fn trusted(&self) -> Self {
        Bindings { is_trusted: true, ..self.clone() }
    }

    /// For a use where more may be given.
    pub fn used_in(&self, other: &Self) -> Self {
        let mut bindings = self.clone();
        bindings.context.given = other.context.given.clone();
        bindings
    }

    /// With a variable that is declared at `ty`.
    pub fn with(&self, meaning: Meaning<'a>, ty: Value<'a>, given: Given<'a>) -> Self {
        let dangerous = matches!(meaning.origin, Origin::Recursive(_)) || meaning.fault().is_some();
        let harmless = if dangerous { 0 } else { self.harmless().saturating_add(1) };
        let context = self.context.with(meaning.value.clone(), ty, given);
        let binding = Binding { meaning, harmless, outer: self.innermost.clone() };
        Bindings { innermost: Some(Rc::new(binding)), context, ..*self }
    }

    /// With the functions of a group.
    pub fn with_functions(
        &self,
        functions: &[Value<'a>],
        origin: impl Fn(usize) -> Origin<'a>,
    ) -> Self {
        let typed = functions.iter().filter_map(|it| Some((it.clone(), it.variable()?.ty.clone())));
        typed.enumerate().fold(self.clone(), |bindings, (index, (value, ty))| {
            let meaning = Meaning { value, ty: ty.clone(), origin: origin(index) };
            bindings.with(meaning, ty, self.context.given.clone())
        })
    }

    /// How many of the innermost variables cannot lead to a recursive call.
    pub fn harmless(&self) -> u32 {
        self.innermost.as_ref().map_or(u32::MAX, |it| it.harmless)
    }

    /// `None` for a variable that is bound outside the `fix`.
    pub fn get(&self, index: u32) -> Option<&Meaning<'a>> {
        let mut all = std::iter::successors(self.innermost.as_deref(), |it| it.outer.as_deref());
        all.nth(index as usize).map(|it| &it.meaning)
    }
}

impl<'a> Machine<'a> {
    /// A term that the typing rules have checked at `ty`.
    pub(super) fn suspend(
        &mut self,
        term: &'a Term,
        ty: Value<'a>,
        bindings: &Bindings<'a>,
        fault: Option<Rc<Fault<'a>>>,
    ) -> Meaning<'a> {
        let value = self.delay(term, &bindings.context.values);
        let (bindings, applied, size) = (bindings.clone(), Cell::new(false), OnceCell::new());
        let origin = Origin::Term(Rc::new(Suspended { term, bindings, fault, applied, size }));
        Meaning { value, ty, origin }
    }

    /// Any argument of a product that has this size, and the codomain at it. It is named as in
    /// `function`, which moves on to its body.
    pub(super) fn any_argument(
        &mut self,
        product: &Closure<'a>,
        function: &mut &'a Term,
        size: Size<'a>,
        bindings: &mut Bindings<'a>,
    ) -> (Meaning<'a>, Value<'a>) {
        let (mut name, ty) = (&product.binder.name, self.domain(product));
        if let Kind::Lam(binder, body) = function.kind() {
            (name, *function) = (&binder.name, body);
        }
        let value = self.named_variable(name, ty.clone());
        bindings.context.given = bindings.context.given.with(&value);
        let codomain = self.delay(product.body, &product.scope.extended(value.clone()));
        (Meaning { value, ty, origin: Origin::Sized(size) }, codomain)
    }

    /// Binds the variable of a `fun` or a product to an argument, unless that does not fit.
    pub(super) fn pass_to(
        &mut self,
        binder: &'a Binder,
        argument: &Meaning<'a>,
        bindings: &Bindings<'a>,
    ) -> Result<Option<Bindings<'a>>, Error> {
        let ty = self.delay(&binder.ty, &bindings.context.values);
        if argument.fault().is_some()
            && (binder.restricted || bindings.is_trusted || !self.may_be_faulty(&ty)?)
            || !self.types_convert(
                &argument.ty,
                &ty,
                &Relation::full(&bindings.context.given, true),
            )?
        {
            return Ok(None);
        }
        let mut given = bindings.context.given.clone();
        if binder.restricted {
            self.restrict(&mut given, &binder.name, &ty)?;
        }
        Ok(Some(bindings.with(argument.clone(), ty, given)))
    }

    /// Whether a variable of this type may be bound to a faulty term. Any other is always a member.
    pub(super) fn may_be_faulty(&mut self, ty: &Value<'a>) -> Result<bool, Error> {
        let ty = self.whnf(ty)?;
        Ok(!matches!(ty.form(), Form::Sort(_))
            && !matches!(ty.global(), Some((Reference::Inductive(_), _))))
    }

    /// Binds the variable of a `let` to its value.
    pub(super) fn name(
        &mut self,
        binder: &'a Binder,
        value: Meaning<'a>,
        bindings: &Bindings<'a>,
    ) -> Bindings<'a> {
        let (ty, mut given) = (value.ty.clone(), bindings.context.given.clone());
        if binder.restricted {
            self.assume(&mut given, &binder.name, &ty);
        }
        bindings.with(value, ty, given)
    }

    /// Whether a term whose own type is `ty` is used at that type: each argument fits, and the
    /// result is the one expected. A silent cast can break either.
    pub(super) fn suits(
        &mut self,
        mut ty: Value<'a>,
        usage: &Use<'a>,
        bindings: &Bindings<'a>,
    ) -> Result<bool, Error> {
        for arg in &usage.args {
            let function = self.whnf(&ty)?;
            let Form::Pi(product) = function.form() else {
                return Ok(false);
            };
            let domain = self.domain(product);
            if !self.is_alike(&arg.ty, &domain, bindings)? {
                return Ok(false);
            }
            ty = self.instantiate(product, arg.value.clone());
        }
        self.is_alike(&ty, &usage.ty, bindings)
    }

    /// Whether two types are convertible, and have one shape.
    fn is_alike(
        &mut self,
        own: &Value<'a>,
        expected: &Value<'a>,
        bindings: &Bindings<'a>,
    ) -> Result<bool, Error> {
        let relation = Relation { rigid: true, ..Relation::full(&bindings.context.given, true) };
        self.budget.start_computation();
        self.types_convert(own, expected, &relation)
    }
}
