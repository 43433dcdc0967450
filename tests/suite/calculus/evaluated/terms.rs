//! Terms that know their types, claims about them, and the source text of both.

use super::types::{Index, Name, Type};
use std::fmt;

/// What the text of a term refers to. Both casts compute to their argument.
pub const PRELUDE: &str = "\
Definition choice (n : nat) (A B : Set) : Set := match n with 0 => A | S _ => B end.
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote A => A end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b :=
  match (put a x : box b) with put _ y => y end.
Inductive slot (F : nat -> Set) (n : nat) : Set := fill : F n -> slot F n.
Definition move (F : nat -> Set) (a b : nat) (h :^r a = b) (x : F a) : F b :=
  match (fill F a x : slot F b) with fill _ _ y => y end.
Fixpoint fold (A B : Set) (l : list A) (z : B) (f : A -> B -> B) : B :=
  match l with nil => z | cons x r => f x (fold A B r z f) end.
";

/// Any operand may be replaced by a term of the same type: what types depend on is in the form.
#[derive(Clone)]
pub struct Term {
    pub form: Form,
    pub operands: Vec<Term>,
    pub ty: Type,
}

#[derive(Clone)]
pub enum Form {
    Variable(Name),
    Index(Index),
    Successor,
    Add,
    Multiply,
    Boolean(bool),
    Even,
    Trivial,
    Nil,
    Cons,
    Append,
    Fold,
    Pair,
    First,
    Second,
    Lambda(Name, Domain),
    Apply,
    /// Applies a `Forall` to an index.
    Instance(Index),
    /// Applies a `Guarded` to a hypothesis, or else to `eq_refl`.
    Discharge(Option<Name>),
    /// The value, and the body as a `Lambda`.
    Let,
    /// The scrutinee and the branches, whose fields are bound by `Lambda`.
    Match,
    /// A `match` on an index, with a family as its motive.
    Split(Index, Type),
    /// Between types that the hypotheses in scope make equal.
    Cast,
    /// Within a family, between indices that the hypotheses in scope make equal.
    Move(Type, Index, Index),
}

#[derive(Clone)]
pub enum Domain {
    Member(Type),
    Restricted(Index, Index),
}

pub type Equation = [Term; 2];

#[derive(Clone)]
pub struct Claim {
    pub variables: Vec<(Name, Type)>,
    /// True propositions, assumed equal as propositional extensionality allows.
    pub equivalences: Vec<[Type; 2]>,
    pub hypotheses: Vec<Equation>,
    pub conclusion: Equation,
}

impl Form {
    pub fn of(self, operands: impl Into<Vec<Term>>, ty: &Type) -> Term {
        Term { form: self, operands: operands.into(), ty: ty.clone() }
    }
}

impl Term {
    pub fn index(index: Index) -> Term {
        Form::Index(index).of([], &Type::Nat)
    }

    pub fn numeral(value: usize) -> Term {
        Term::index(Index::numeral(value))
    }

    pub fn plus(self, other: Term) -> Term {
        Form::Add.of([self, other], &Type::Nat)
    }

    pub fn times(self, other: Term) -> Term {
        Form::Multiply.of([self, other], &Type::Nat)
    }

    pub fn cons(self, tail: Term) -> Term {
        let ty = self.ty.list();
        Form::Cons.of([self, tail], &ty)
    }

    pub fn singleton(self) -> Term {
        let nil = Form::Nil.of([], &self.ty.list());
        self.cons(nil)
    }

    pub fn pair(self, second: Term) -> Term {
        let ty = Type::Pair(self.ty.clone().into(), second.ty.clone().into());
        Form::Pair.of([self, second], &ty)
    }

    pub fn components(self) -> [Term; 2] {
        let Type::Pair(a, b) = self.ty.clone() else { panic!("{self} is no pair") };
        [Form::First.of([self.clone()], &a), Form::Second.of([self], &b)]
    }

    pub fn apply(self, argument: Term) -> Term {
        let ty = self.result();
        Form::Apply.of([self, argument], &ty)
    }

    pub fn instance(self, index: Index) -> Term {
        let ty = self.result().at(index);
        Form::Instance(index).of([self], &ty)
    }

    pub fn discharge(self, proof: Option<Name>) -> Term {
        let ty = self.result();
        Form::Discharge(proof).of([self], &ty)
    }

    fn result(&self) -> Type {
        self.ty.codomain().unwrap_or_else(|| panic!("{self} is no function")).clone()
    }

    /// Puts a term for a variable that no type depends on. Names are unique, so none is captured.
    pub fn with(&self, name: Name, value: &Term) -> Term {
        match self.form {
            Form::Variable(it) if it == name => value.clone(),
            _ => {
                let operands = self.operands.iter().map(|it| it.with(name, value));
                self.form.clone().of(Vec::from_iter(operands), &self.ty)
            }
        }
    }

    /// The variable and the body of a `Lambda`.
    fn opened(&self) -> (Name, &Term) {
        let Form::Lambda(name, _) = self.form else { panic!("{self} binds nothing") };
        (name, &self.operands[0])
    }

    /// How many `Lambda`s at the top of an operand belong to the syntax of this form.
    pub fn fields(&self, place: usize) -> usize {
        match (&self.form, &self.operands[0].ty, place) {
            (Form::Let | Form::Split(..), _, 1) | (Form::Match, Type::Nat, 2) => 1,
            (Form::Match, Type::List(_), 2) => 2,
            _ => 0,
        }
    }
}

impl Claim {
    /// The type and the sides of each restricted hypothesis, in order.
    pub fn premises(&self) -> Vec<[String; 3]> {
        let quoted =
            |[p, q]: &[Type; 2]| ["code".into(), format!("(quote {p})"), format!("(quote {q})")];
        let stated = |[l, r]: &Equation| [l.ty.to_string(), l.to_string(), r.to_string()];
        self.equivalences.iter().map(quoted).chain(self.hypotheses.iter().map(stated)).collect()
    }

    /// Two lines: the statement, and its proof.
    pub fn declaration(&self, name: &str) -> String {
        let variables = self.variables.iter().map(|(name, ty)| format!(" ({name} : {ty})"));
        let premises = self.premises().into_iter();
        let premises = premises.map(|[ty, l, r]| format!(" (_ :^r {l} = {r} :> {ty})"));
        let (binders, [left, right]) =
            (String::from_iter(variables.chain(premises)), &self.conclusion);
        format!("Definition {name}{binders} : {left} = {right} :> {}\n  := eq_refl.\n", left.ty)
    }
}

/// Whether a name occurs in a source text.
pub fn mentions(text: &str, name: Name) -> bool {
    let name = name.to_string();
    text.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == name)
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let ty = &self.ty;
        let parameters = |ty: &Type| match ty {
            Type::List(element) => element.to_string(),
            Type::Pair(a, b) => format!("{a} {b}"),
            _ => panic!("{ty} has no parameters"),
        };
        match (&self.form, &self.operands[..]) {
            (Form::Variable(name), []) => write!(f, "{name}"),
            (Form::Index(index), []) => write!(f, "{index}"),
            (Form::Successor, [n]) => write!(f, "(S {n})"),
            (Form::Add, [a, b]) => write!(f, "({a} + {b})"),
            (Form::Multiply, [a, b]) => write!(f, "({a} * {b})"),
            (Form::Boolean(value), []) => write!(f, "{value}"),
            (Form::Even, [n]) => write!(f, "(Nat.even {n})"),
            (Form::Trivial, []) => write!(f, "I"),
            (Form::Nil, []) => write!(f, "(@nil {})", parameters(ty)),
            (Form::Cons, [x, l]) => write!(f, "(@cons {} {x} {l})", x.ty),
            (Form::Append, [a, b]) => write!(f, "(@app {} {a} {b})", parameters(ty)),
            (Form::Fold, [l, z, g]) => write!(f, "(fold {} {ty} {l} {z} {g})", parameters(&l.ty)),
            (Form::Pair, [a, b]) => write!(f, "(@pair {} {a} {b})", parameters(ty)),
            (Form::First, [p]) => write!(f, "(@fst {} {p})", parameters(&p.ty)),
            (Form::Second, [p]) => write!(f, "(@snd {} {p})", parameters(&p.ty)),
            (Form::Lambda(x, Domain::Member(ty)), [body]) => {
                write!(f, "(fun {x} : {ty} => {body})")
            }
            (Form::Lambda(h, Domain::Restricted(a, b)), [body]) => {
                write!(f, "(fun {h} :^r {a} = {b} => {body})")
            }
            (Form::Apply, [function, argument]) => write!(f, "({function} {argument})"),
            (Form::Instance(index), [function]) => write!(f, "({function} {index})"),
            (Form::Discharge(Some(proof)), [function]) => write!(f, "({function} {proof})"),
            (Form::Discharge(None), [function]) => write!(f, "({function} eq_refl)"),
            (Form::Let, [value, body]) => {
                let (x, body) = body.opened();
                write!(f, "(let {x} : {} := {value} in {body})", value.ty)
            }
            (Form::Match, [proof, only]) => {
                write!(f, "(match {proof} return {ty} with I => {only} end)")
            }
            (Form::Match, [scrutinee, first, second]) => {
                write!(f, "(match {scrutinee} return {ty} with ")?;
                if scrutinee.ty == Type::Bool {
                    return write!(f, "false => {first} | true => {second} end)");
                }
                let (x, second) = second.opened();
                if scrutinee.ty == Type::Nat {
                    return write!(f, "0 => {first} | S {x} => {second} end)");
                }
                let (l, second) = second.opened();
                write!(f, "nil => {first} | cons {x} {l} => {second} end)")
            }
            (Form::Split(index, family), [zero, successor]) => {
                let (k, body) = successor.opened();
                write!(
                    f,
                    "(match {index} as i return {family} with 0 => {zero} | S {k} => {body} end)"
                )
            }
            (Form::Cast, [x]) => write!(f, "(cast (quote {}) (quote {ty}) eq_refl {x})", x.ty),
            (Form::Move(family, a, b), [x]) => {
                write!(f, "(move (fun i : nat => {family}) {a} {b} eq_refl {x})")
            }
            _ => panic!("wrong number of operands"),
        }
    }
}
