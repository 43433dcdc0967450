//! Values: terms evaluated at the head, whose other parts wait until they are needed.
//!
//! A value borrows the terms it came from, for the lifetime `'a` of one check.

use super::{Binder, Constant, Fix, Match, Name, Reference, Sort, Term};
use num_bigint::BigUint;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

#[derive(Clone)]
pub struct Value<'a>(Rc<Node<'a>>);

pub struct Node<'a> {
    form: Form<'a>,
    heap: Rc<Heap<'a>>,
}

pub enum Form<'a> {
    Thunk(RefCell<Thunk<'a>>),
    Sort(Sort),
    Nat(BigUint),
    /// `S`, applied one or more times. Longer chains are merged into it as they are found.
    Succ(RefCell<(BigUint, Value<'a>)>),
    Pi(Closure<'a>),
    Lam(Closure<'a>),
    App(Application<'a>),
}

pub enum Thunk<'a> {
    Waiting(&'a Term, Scope<'a>),
    Running,
    Done(Value<'a>),
}

#[derive(Clone)]
pub struct Closure<'a> {
    pub binder: &'a Binder,
    pub body: &'a Term,
    pub scope: Scope<'a>,
}

/// A head with zero or more arguments. It is *folded* when the head is a transparent constant.
pub struct Application<'a> {
    pub head: Head<'a>,
    pub args: Box<[Value<'a>]>,
    /// The weak head normal form of a folded application, once known; `None` if it is its own.
    pub normal: OnceCell<Option<Value<'a>>>,
}

#[derive(Clone)]
pub enum Head<'a> {
    Variable(Rc<Variable<'a>>),
    Global(&'a Reference),
    /// A match that is stuck on this scrutinee.
    Match(&'a Match, Value<'a>, Scope<'a>),
    /// The function with this index in a group.
    Fix(&'a Fix, usize, Scope<'a>),
}

/// What two heads must share in order to be convertible.
#[derive(PartialEq, Eq, Hash)]
pub enum HeadKey {
    Variable(u64),
    Global(u64),
    /// The inductive type, and the number of branches.
    Match(u64, usize),
    /// The index, and the decreasing argument of each function.
    Fix(usize, Vec<usize>),
}

pub struct Variable<'a> {
    pub id: u64,
    pub name: &'a Name,
    pub restricted: bool,
    pub ty: Value<'a>,
    /// The local that stands for it in terms, made on first need.
    pub local: OnceCell<Term>,
}

impl<'a> Value<'a> {
    pub fn form(&self) -> &Form<'a> {
        &self.0.form
    }

    /// Whether the two are one node in memory.
    pub fn is(&self, other: &Value<'a>) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Whether the two are thunks of one term, whose few variables have the same values in both.
    pub fn waits_for_the_same_as(&self, other: &Value<'a>) -> bool {
        const FEW: u32 = 16;
        let (Form::Thunk(one), Form::Thunk(other)) = (self.form(), other.form()) else {
            return false;
        };
        let (Thunk::Waiting(s, left), Thunk::Waiting(t, right)) =
            (&*one.borrow(), &*other.borrow())
        else {
            return false;
        };
        let agree = |index| left.get(index).zip(right.get(index)).is_some_and(|(a, b)| a.is(b));
        s.is(t) && s.loose() <= FEW && (0..s.loose()).all(agree)
    }

    pub fn is_shared(&self) -> bool {
        Rc::strong_count(&self.0) > 1
    }

    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    /// Keeps the address from being used again, without keeping the value alive.
    pub fn reserve_address(&self) -> Weak<Node<'a>> {
        Rc::downgrade(&self.0)
    }

    pub fn application(&self) -> Option<&Application<'a>> {
        match self.form() {
            Form::App(application) => Some(application),
            _ => None,
        }
    }

    /// The head and arguments of an applied global.
    pub fn global(&self) -> Option<(&'a Reference, &[Value<'a>])> {
        let application = self.application()?;
        match application.head {
            Head::Global(reference) => Some((reference, &application.args)),
            _ => None,
        }
    }

    pub fn variable(&self) -> Option<&Variable<'a>> {
        match &self.application()?.head {
            Head::Variable(variable) => Some(variable),
            _ => None,
        }
    }

    /// The transparent constant at the head, if any.
    pub fn folded(&self) -> Option<&'a Constant> {
        Some(self.application()?.head.definition()?.0)
    }

    /// The arguments of both, if they apply one transparent constant to as many.
    pub fn arguments_beside<'v>(&'v self, other: &'v Self) -> Option<(&'v [Self], &'v [Self])> {
        let ((f, mine), (g, theirs)) = self.folded().and(self.global().zip(other.global()))?;
        (f == g && mine.len() == theirs.len()).then_some((mine, theirs))
    }

    /// Whether the two have one variable at the head.
    pub fn same_variable(&self, other: &Self) -> bool {
        self.variable().zip(other.variable()).is_some_and(|(a, b)| a.id == b.id)
    }
}

impl<'a> Head<'a> {
    pub fn key(&self) -> HeadKey {
        match self {
            Head::Variable(variable) => HeadKey::Variable(variable.id),
            Head::Global(reference) => HeadKey::Global(reference.key()),
            Head::Match(case, ..) => HeadKey::Match(case.inductive.key(), case.branches.len()),
            Head::Fix(fix, index, _) => {
                HeadKey::Fix(*index, fix.functions.iter().map(|it| it.decreasing).collect())
            }
        }
    }

    /// A transparent constant, with its body.
    pub fn definition(&self) -> Option<(&'a Constant, &'a Term)> {
        let Head::Global(reference @ Reference::Constant(constant)) = self else {
            return None;
        };
        Some((constant, reference.transparent_body()?))
    }

    /// The place of the argument on which a recursive function waits.
    pub fn decreasing(&self) -> Option<usize> {
        match self {
            Head::Fix(fix, index, _) => Some(fix.functions.get(*index)?.decreasing),
            _ => Some(self.definition()?.0.recursion()?.1),
        }
    }
}

impl<'a> Application<'a> {
    pub fn has_outline_of(&self, other: &Self) -> bool {
        self.args.len() == other.args.len() && self.head.key() == other.head.key()
    }

    /// The scrutinee, if there is one, and then the arguments.
    pub fn operands(&self) -> impl Iterator<Item = &Value<'a>> {
        let scrutinee = match &self.head {
            Head::Match(_, scrutinee, _) => Some(scrutinee),
            _ => None,
        };
        scrutinee.into_iter().chain(&self.args)
    }
}

/// The values of the bound variables.
#[derive(Clone, Default)]
pub struct Scope<'a>(Option<Rc<Frame<'a>>>);

/// The innermost few, so that a call allocates once and not for each argument.
#[derive(Clone)]
struct Frame<'a> {
    length: usize,
    values: [Option<Value<'a>>; 5],
    outer: Scope<'a>,
}

impl<'a> Scope<'a> {
    pub fn with(mut self, value: Value<'a>) -> Scope<'a> {
        self.push(value);
        self
    }

    /// For a scope that stays in use. Its last frame is copied, so that frames stay full and
    /// lookups short.
    pub fn extended(&self, value: Value<'a>) -> Scope<'a> {
        match self.0.as_deref() {
            Some(frame) if frame.length < frame.values.len() => Scope(Some(frame.clone().into())),
            _ => self.clone(),
        }
        .with(value)
    }

    #[inline(always)]
    pub fn push(&mut self, value: Value<'a>) {
        match self.0.as_mut().and_then(Rc::get_mut) {
            Some(frame) if frame.length < frame.values.len() => {
                frame.values[frame.length] = Some(value);
                frame.length += 1;
            }
            _ => {
                let (values, outer) = ([Some(value), None, None, None, None], Scope(self.0.take()));
                self.0 = Some(Rc::new(Frame { length: 1, values, outer }));
            }
        }
    }

    /// Innermost first.
    pub fn iter(&self) -> impl Iterator<Item = &Value<'a>> {
        let frames = std::iter::successors(self.0.as_deref(), |frame| frame.outer.0.as_deref());
        frames.flat_map(|frame| frame.values.iter().rev().flatten())
    }

    pub fn get(&self, index: u32) -> Option<&Value<'a>> {
        let (mut frame, mut index) = (self.0.as_ref()?, index as usize);
        while index >= frame.length {
            index -= frame.length;
            frame = frame.outer.0.as_ref()?;
        }
        frame.values[frame.length - 1 - index].as_ref()
    }
}

/// Counts the live values, and frees a deep one without deep recursion.
#[derive(Default)]
pub struct Heap<'a> {
    depth: Cell<u32>,
    postponed: RefCell<Vec<Form<'a>>>,
}

impl<'a> Heap<'a> {
    pub fn value(self: &Rc<Self>, form: Form<'a>) -> Value<'a> {
        let heap = self.clone();
        Value(Rc::new(Node { form, heap }))
    }

    pub fn live_values(self: &Rc<Self>) -> usize {
        Rc::strong_count(self)
    }
}

impl Drop for Node<'_> {
    fn drop(&mut self) {
        const DEEP: u32 = 64;
        if let Form::Nat(_) | Form::Sort(_) = self.form {
            return;
        }
        let form = std::mem::replace(&mut self.form, Form::Sort(Sort::Prop));
        let Heap { depth, postponed } = &*self.heap;
        let outer = depth.get();
        if outer == DEEP {
            return postponed.borrow_mut().push(form);
        }
        depth.set(outer + 1);
        drop(form);
        let next = || postponed.borrow_mut().pop();
        if outer == 0 {
            std::iter::from_fn(next).for_each(drop);
        }
        depth.set(outer);
    }
}
