//! The state of one check, and the making of values.

use super::budget::{Budget, Patience};
use super::compute::Memo;
use super::env::Draft;
use super::instances::Charges;
use super::value::{Application, Closure, Form, Head, Heap, Scope, Value, Variable};
use super::{Binder, Checker, Kind, Limit, Local, Name, Reference, Sort, Term};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;
use typed_arena::Arena;

/// What a hole stands for. In a declaration none stands for anything.
pub type Holes<'a> = &'a dyn Fn(&Term) -> Option<Term>;

pub struct Machine<'a> {
    pub checker: &'a Checker,
    /// `None` if nothing is being declared.
    pub(super) draft: Option<Draft>,
    pub(super) holes: Holes<'a>,
    pub budget: Budget<'a>,
    /// The arguments that evaluation has yet to consume, the next one last.
    pub(super) pending: Vec<Value<'a>>,
    pub(super) memo: Memo<'a>,
    /// How often the universes or an instance of a law have been relied on.
    pub(super) demands: u64,
    /// The instances that the checks in progress have used.
    pub(super) uncharged: Vec<Term>,
    /// All that was ever there.
    pub(super) owed: Vec<Term>,
    pub(super) charges: Charges<'a>,
    /// The value of each local, by its id.
    pub(super) locals: FxHashMap<u64, Value<'a>>,
    globals: FxHashMap<u64, Value<'a>>,
    global_types: FxHashMap<u64, Value<'a>>,
    serial: u64,
    heap: Rc<Heap<'a>>,
    arena: &'a Arena<Term>,
}

impl<'a> Machine<'a> {
    pub fn new(
        checker: &'a Checker,
        arena: &'a Arena<Term>,
        holes: Holes<'a>,
        patience: Patience,
    ) -> Machine<'a> {
        Machine {
            checker,
            draft: None,
            holes,
            budget: Budget::new(&checker.limits, patience),
            pending: Vec::new(),
            memo: Memo::default(),
            demands: 0,
            uncharged: Vec::new(),
            owed: Vec::new(),
            charges: Charges::default(),
            locals: FxHashMap::default(),
            globals: FxHashMap::default(),
            global_types: FxHashMap::default(),
            serial: 0,
            heap: Rc::default(),
            arena,
        }
    }

    pub fn spend(&mut self, steps: u64) -> Result<(), Limit> {
        if self.budget.spend(steps) {
            self.budget.poll(self.heap.live_values())?;
        }
        Ok(())
    }

    /// Every recursive function starts with this.
    pub fn descend(&mut self) -> Result<(), Limit> {
        self.budget.check_stack()?;
        self.spend(1)
    }

    /// Keeps a term alive for values to borrow.
    pub fn keep(&self, term: Term) -> &'a Term {
        self.arena.alloc(term)
    }

    pub(super) fn hole(&self, term: &Term) -> Option<&'a Term> {
        Some(self.keep((self.holes)(term)?))
    }

    /// The type at which types are compared. Which sort it is makes no difference.
    pub fn some_sort(&self) -> Value<'a> {
        self.value(Form::Sort(Sort::Prop))
    }

    pub fn value(&self, form: Form<'a>) -> Value<'a> {
        self.heap.value(form)
    }

    /// An application as it stands, with no reduction.
    pub fn application(&self, head: Head<'a>, args: Box<[Value<'a>]>) -> Value<'a> {
        let normal = OnceCell::new();
        self.value(Form::App(Application { head, args, normal }))
    }

    /// A global with no arguments. Its occurrences share one value, and so one evaluation.
    pub fn global(&mut self, reference: &'a Reference) -> Value<'a> {
        if let Some(value) = self.globals.get(&reference.key()) {
            return value.clone();
        }
        let value = self.application(Head::Global(reference), Box::new([]));
        self.globals.insert(reference.key(), value.clone());
        value
    }

    pub fn global_type(&mut self, reference: &Reference) -> Value<'a> {
        if let Some(ty) = self.global_types.get(&reference.key()) {
            return ty.clone();
        }
        let ty = self.adopt(reference.ty());
        self.global_types.insert(reference.key(), ty.clone());
        ty
    }

    /// The value of a term with no bound variable outside it.
    pub fn adopt(&mut self, term: Term) -> Value<'a> {
        self.delay(self.keep(term), &Scope::default())
    }

    pub fn local(&mut self, local: &'a Arc<Local>) -> Value<'a> {
        if let Some(value) = self.locals.get(&local.id()) {
            return value.clone();
        }
        let value = match &local.value {
            Some(value) => self.delay(value, &Scope::default()),
            None => {
                let ty = self.delay(&local.binder.ty, &Scope::default());
                let term = OnceCell::from(Term::new(Kind::Local(local.clone())));
                self.variable_for(&local.binder.name, local.binder.restricted, ty, term)
            }
        };
        self.locals.insert(local.id(), value.clone());
        value
    }

    /// A fresh variable with the name and annotation of a binder.
    pub fn variable(&mut self, binder: &'a Binder, ty: Value<'a>) -> Value<'a> {
        self.variable_for(&binder.name, binder.restricted, ty, OnceCell::new())
    }

    /// A fresh unrestricted variable.
    pub fn named_variable(&mut self, name: &'a Name, ty: Value<'a>) -> Value<'a> {
        self.variable_for(name, false, ty, OnceCell::new())
    }

    fn variable_for(
        &mut self,
        name: &'a Name,
        restricted: bool,
        ty: Value<'a>,
        local: OnceCell<Term>,
    ) -> Value<'a> {
        self.serial += 1;
        let variable = Variable { id: self.serial, name, restricted, ty, local };
        self.application(Head::Variable(Rc::new(variable)), Box::new([]))
    }

    pub fn domain(&mut self, closure: &Closure<'a>) -> Value<'a> {
        self.delay(&closure.binder.ty, &closure.scope)
    }

    pub fn instantiate(&mut self, closure: &Closure<'a>, argument: Value<'a>) -> Value<'a> {
        self.delay(closure.body, &closure.scope.clone().with(argument))
    }

    /// A fresh variable for the binder of a closure, and the body at that variable.
    pub fn open(&mut self, closure: &Closure<'a>) -> (Value<'a>, Value<'a>) {
        let domain = self.domain(closure);
        let variable = self.variable(closure.binder, domain);
        (variable.clone(), self.delay(closure.body, &closure.scope.extended(variable)))
    }

    /// Opens all the products of a type: their variables, and the weak head normal form of the
    /// rest.
    pub fn telescope(&mut self, ty: &Value<'a>) -> Result<(Vec<Value<'a>>, Value<'a>), Limit> {
        let (mut variables, mut ty) = (Vec::new(), self.whnf(ty)?);
        while let Form::Pi(product) = ty.form() {
            let (variable, codomain) = self.open(product);
            variables.push(variable);
            ty = self.whnf(&codomain)?;
        }
        Ok((variables, ty))
    }

    /// The weak head normal form of a type that must be a product.
    pub fn product_of(&mut self, ty: &Value<'a>) -> Result<Closure<'a>, Limit> {
        match self.whnf(ty)?.form() {
            Form::Pi(product) => Ok(product.clone()),
            _ => Err(Limit::IllShaped),
        }
    }

    /// The type of a function of type `ty` applied to `args`.
    pub fn codomain(&mut self, mut ty: Value<'a>, args: &[Value<'a>]) -> Result<Value<'a>, Limit> {
        for arg in args {
            let product = self.product_of(&ty)?;
            ty = self.instantiate(&product, arg.clone());
        }
        Ok(ty)
    }
}
