//! The types of generated terms, always in normal form.

use std::fmt;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub struct Name(pub usize);

/// A number that a type may depend on: some successors of a base.
#[derive(Clone, Copy, PartialEq)]
pub struct Index {
    pub base: Base,
    pub offset: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Base {
    Zero,
    /// The variable of the innermost `Forall`, or of a family.
    Bound,
    Free(Name),
}

/// Each of these has a closed member, whatever its indices are.
#[derive(Clone, PartialEq)]
pub enum Type {
    Nat,
    Bool,
    True,
    List(Rc<Type>),
    Pair(Rc<Type>, Rc<Type>),
    Arrow(Rc<Type>, Rc<Type>),
    /// `a = b ->^r T`.
    Guarded(Index, Index, Rc<Type>),
    /// `forall i : nat, T`.
    Forall(Rc<Type>),
    /// A stuck large elimination: the first type if the variable is 0, or else the second.
    Choice(Index, Rc<Type>, Rc<Type>),
}

impl Index {
    pub const BOUND: Index = Index { base: Base::Bound, offset: 0 };

    pub fn numeral(offset: usize) -> Index {
        Index { base: Base::Zero, offset }
    }

    pub fn variable(name: Name) -> Index {
        Index { base: Base::Free(name), offset: 0 }
    }

    pub fn plus(self, more: usize) -> Index {
        Index { offset: self.offset + more, ..self }
    }

    /// Whether the two differ under every valuation.
    pub fn is_apart_from(self, other: Index) -> bool {
        let below =
            |a: Index, b: Index| a.offset < b.offset && (a.base == b.base || a.base == Base::Zero);
        below(self, other) || below(other, self)
    }
}

impl Type {
    pub fn list(&self) -> Type {
        Type::List(self.clone().into())
    }

    pub fn to(&self, result: &Type) -> Type {
        Type::Arrow(self.clone().into(), result.clone().into())
    }

    pub fn choice(index: Index, zero: Type, successor: Type) -> Type {
        match index {
            Index { offset: 1.., .. } => successor,
            Index { base: Base::Zero, .. } => zero,
            _ => Type::Choice(index, zero.into(), successor.into()),
        }
    }

    /// What a function returns, if this is a type of functions.
    pub fn codomain(&self) -> Option<&Type> {
        match self {
            Type::Arrow(_, it) | Type::Guarded(_, _, it) | Type::Forall(it) => Some(it),
            _ => None,
        }
    }

    pub fn is_proposition(&self) -> bool {
        *self == Type::True || self.codomain().is_some_and(Type::is_proposition)
    }

    /// The indices that are not bound here.
    pub fn indices(&self) -> Vec<Index> {
        match self {
            Type::Nat | Type::Bool | Type::True => Vec::new(),
            Type::List(it) => it.indices(),
            Type::Pair(a, b) | Type::Arrow(a, b) => [a.indices(), b.indices()].concat(),
            Type::Guarded(a, b, it) => [vec![*b, *a], it.indices()].concat(),
            Type::Forall(it) => {
                it.indices().into_iter().filter(|it| it.base != Base::Bound).collect()
            }
            Type::Choice(index, a, b) => [vec![*index], a.indices(), b.indices()].concat(),
        }
    }

    /// The member of this family at an index.
    pub fn at(&self, index: Index) -> Type {
        let put = |it: Index| if it.base == Base::Bound { index.plus(it.offset) } else { it };
        self.map(&put, &put)
    }

    /// A family that has this type at the index. The left of a guard keeps its numerals, so that
    /// `0 = 0 ->^r T` and `0 = 1 ->^r T` fall into one family.
    pub fn family(&self, index: Index) -> Type {
        let take = |it: Index| match it.base {
            _ if it == index => Index::BOUND,
            Base::Free(_) if it.base == index.base && it.offset > index.offset => {
                Index::BOUND.plus(it.offset - index.offset)
            }
            _ => it,
        };
        self.map(&|it| if it.base == Base::Zero { it } else { take(it) }, &take)
    }

    /// Changes the indices outside any `Forall`: those left of a guard, and the others.
    fn map(&self, left: &dyn Fn(Index) -> Index, other: &dyn Fn(Index) -> Index) -> Type {
        let inside = |ty: &Type| ty.map(left, other);
        match self {
            Type::Nat | Type::Bool | Type::True | Type::Forall(_) => self.clone(),
            Type::List(it) => inside(it).list(),
            Type::Pair(a, b) => Type::Pair(inside(a).into(), inside(b).into()),
            Type::Arrow(a, b) => inside(a).to(&inside(b)),
            Type::Guarded(a, b, it) => Type::Guarded(left(*a), other(*b), inside(it).into()),
            Type::Choice(index, a, b) => Type::choice(other(*index), inside(a), inside(b)),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "x{}", self.0)
    }
}

impl fmt::Display for Index {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.base, self.offset) {
            (Base::Zero, offset) => write!(f, "{offset}"),
            (Base::Bound, 0) => write!(f, "i"),
            (Base::Free(name), 0) => write!(f, "{name}"),
            (base, offset) => write!(f, "(S {})", Index { base, offset: offset - 1 }),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Type::Nat => write!(f, "nat"),
            Type::Bool => write!(f, "bool"),
            Type::True => write!(f, "True"),
            Type::List(it) => write!(f, "(list {it})"),
            Type::Pair(a, b) => write!(f, "(prod {a} {b})"),
            Type::Arrow(a, b) => write!(f, "({a} -> {b})"),
            Type::Guarded(a, b, it) => write!(f, "({a} = {b} ->^r {it})"),
            Type::Forall(it) => write!(f, "(forall i : nat, {it})"),
            Type::Choice(index, a, b) => write!(f, "(choice {index} {a} {b})"),
        }
    }
}
