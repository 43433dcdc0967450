//! What terms mean. Casts and proofs are erased. Nothing here is shared with `ccic`.

use super::terms::{Form, Term};
use super::types::{Base, Index, Name, Type};
use num_bigint::BigUint;
use std::rc::Rc;

#[derive(Clone)]
pub enum Value {
    /// Any proof. Applying it gives a proof again.
    Proof,
    Number(BigUint),
    Boolean(bool),
    /// A list or a pair.
    Items(Vec<Value>),
    Function(Rc<(Environment, Name, Term)>),
}

#[derive(Clone, Default)]
pub struct Environment(Option<Rc<(Name, Value, Environment)>>);

impl Value {
    pub fn number(self) -> BigUint {
        let Value::Number(number) = self else { panic!("no number") };
        number
    }

    fn items(self) -> Vec<Value> {
        let Value::Items(items) = self else { panic!("no list or pair") };
        items
    }

    pub fn apply(&self, argument: Value) -> Value {
        match self {
            Value::Proof => Value::Proof,
            Value::Function(it) => it.0.with(it.1, argument).evaluate(&it.2),
            _ => panic!("no function"),
        }
    }

    /// What a `match` on this value gives, from what each branch gives.
    fn select(self, first: impl Fn() -> Value, second: impl Fn() -> Value) -> Value {
        match self {
            Value::Boolean(true) => second(),
            Value::Number(n) if n != BigUint::ZERO => second().apply(Value::Number(n - 1u8)),
            Value::Items(mut items) if !items.is_empty() => {
                second().apply(items.remove(0)).apply(Value::Items(items))
            }
            Value::Function(_) => panic!("a match on a function"),
            _ => first(),
        }
    }
}

impl Environment {
    pub fn with(&self, name: Name, value: Value) -> Environment {
        Environment(Some(Rc::new((name, value, self.clone()))))
    }

    fn get(&self, name: Name) -> Value {
        let (first, value, rest) =
            &**self.0.as_ref().unwrap_or_else(|| panic!("{name} is unbound"));
        if *first == name { value.clone() } else { rest.get(name) }
    }

    /// The value of an index, unless a type binds it.
    fn index(&self, index: Index) -> Option<BigUint> {
        match index.base {
            Base::Zero => Some(index.offset.into()),
            Base::Bound => None,
            Base::Free(name) => Some(self.get(name).number() + index.offset),
        }
    }

    pub fn evaluate(&self, term: &Term) -> Value {
        if term.ty.is_proposition() {
            return Value::Proof;
        }
        let operand = |place: usize| self.evaluate(&term.operands[place]);
        let index = |index: &Index| Value::Number(self.index(*index).unwrap());
        match &term.form {
            Form::Variable(name) => self.get(*name),
            Form::Index(it) => index(it),
            Form::Successor => Value::Number(operand(0).number() + 1u8),
            Form::Add => Value::Number(operand(0).number() + operand(1).number()),
            Form::Multiply => Value::Number(operand(0).number() * operand(1).number()),
            Form::Boolean(value) => Value::Boolean(*value),
            Form::Even => Value::Boolean(!operand(0).number().bit(0)),
            Form::Trivial => Value::Proof,
            Form::Nil => Value::Items(Vec::new()),
            Form::Cons => Value::Items([vec![operand(0)], operand(1).items()].concat()),
            Form::Append => Value::Items([operand(0).items(), operand(1).items()].concat()),
            Form::Fold => {
                let (items, step) = (operand(0).items().into_iter(), operand(2));
                items.rfold(operand(1), |rest, item| step.apply(item).apply(rest))
            }
            Form::Pair => Value::Items(vec![operand(0), operand(1)]),
            Form::First => operand(0).items().remove(0),
            Form::Second => operand(0).items().remove(1),
            Form::Lambda(name, _) => {
                Value::Function(Rc::new((self.clone(), *name, term.operands[0].clone())))
            }
            Form::Apply => operand(0).apply(operand(1)),
            Form::Instance(it) => operand(0).apply(index(it)),
            Form::Discharge(_) => operand(0).apply(Value::Proof),
            Form::Let => operand(1).apply(operand(0)),
            Form::Match => operand(0).select(|| operand(1), || operand(2)),
            Form::Split(it, _) => index(it).select(|| operand(0), || operand(1)),
            Form::Cast | Form::Move(..) => operand(0),
        }
    }

    /// Whether two members of a type are surely equal, given extensionality. Functions on an
    /// infinite domain may be equal though this says no.
    pub fn equates(&self, ty: &Type, left: &Value, right: &Value) -> bool {
        let at = |ty: &Type, it: Value| self.equates(ty, &left.apply(it.clone()), &right.apply(it));
        match (ty, left, right) {
            _ if self.has_one_member(ty) => true,
            (_, Value::Function(f), Value::Function(g)) if Rc::ptr_eq(f, g) => true,
            (Type::Nat, Value::Number(m), Value::Number(n)) => m == n,
            (Type::Bool, Value::Boolean(a), Value::Boolean(b)) => a == b,
            (Type::List(ty), Value::Items(l), Value::Items(r)) => {
                l.len() == r.len() && l.iter().zip(r).all(|(l, r)| self.equates(ty, l, r))
            }
            (Type::Pair(a, b), Value::Items(l), Value::Items(r)) => {
                self.equates(a, &l[0], &r[0]) && self.equates(b, &l[1], &r[1])
            }
            (Type::Guarded(_, _, body), ..) => at(body, Value::Proof),
            (Type::Arrow(domain, result), ..) if domain.is_proposition() => {
                at(result, Value::Proof)
            }
            (Type::Arrow(domain, result), ..) if **domain == Type::Bool => {
                [false, true].into_iter().all(|it| at(result, Value::Boolean(it)))
            }
            (Type::Arrow(..) | Type::Forall(_), ..) => false,
            (Type::Choice(index, zero, successor), ..) => {
                let is_zero = self.index(*index) == Some(BigUint::ZERO);
                self.equates(if is_zero { zero } else { successor }, left, right)
            }
            _ => panic!("a value is not of type {ty}"),
        }
    }

    fn has_one_member(&self, ty: &Type) -> bool {
        match ty {
            Type::True => true,
            Type::Guarded(a, b, _)
                if self.index(*a).zip(self.index(*b)).is_some_and(|(a, b)| a != b) =>
            {
                true
            }
            _ => ty.codomain().is_some_and(|it| self.has_one_member(it)),
        }
    }
}
