//! Numbers, booleans and formulas over a few variables, with their meaning.

use std::fmt;

pub const VARIABLES: usize = 3;

#[derive(Clone, PartialEq)]
pub enum Expression {
    Number(usize),
    Flag(usize),
    Numeral(u64),
    Truth(bool),
    Call(&'static str, Vec<Expression>),
}

use Expression::*;

pub fn call<const N: usize>(function: &'static str, args: [&Expression; N]) -> Expression {
    Call(function, args.into_iter().cloned().collect())
}

/// A value for each variable.
#[derive(Clone, Copy, Default)]
pub struct Valuation {
    pub numbers: [u64; VARIABLES],
    pub flags: [bool; VARIABLES],
}

impl Expression {
    /// A boolean or a formula is 1 if it is true, and else 0.
    pub fn value(&self, at: &Valuation) -> u128 {
        let (function, args) = match self {
            Number(index) => return at.numbers[*index].into(),
            Flag(index) => return at.flags[*index].into(),
            Numeral(n) => return (*n).into(),
            Truth(truth) => return (*truth).into(),
            Call(function, args) => (*function, Vec::from_iter(args.iter().map(|it| it.value(at)))),
        };
        match (function, &args[..]) {
            ("+", [a, b]) => a + b,
            ("*", [a, b]) => a * b,
            ("-", [a, b]) => a.saturating_sub(*b),
            ("/", [a, b]) => a / b,
            ("mod", [a, b]) => a % b,
            ("^", [a, b]) => a.pow(*b as u32),
            ("S", [a]) => a + 1,
            ("pred", [a]) => a.saturating_sub(1),
            ("min" | "andb" | "/\\", [a, b]) => *a.min(b),
            ("max" | "orb" | "\\/", [a, b]) => *a.max(b),
            ("<=?" | "<=" | "implb" | "->", [a, b]) => (a <= b).into(),
            ("<?" | "<", [a, b]) => (a < b).into(),
            ("=?" | "=", [a, b]) => (a == b).into(),
            ("xorb" | "<>", [a, b]) => (a != b).into(),
            ("negb" | "~", [a]) => 1 - a,
            ("if", [test, a, b]) => *if *test == 1 { a } else { b },
            _ => panic!("{function} has no meaning"),
        }
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Number(index) => write!(f, "n{index}"),
            Flag(index) => write!(f, "b{index}"),
            Numeral(n) => write!(f, "{n}"),
            Truth(truth) => write!(f, "{truth}"),
            Call(function, args) => match (*function, &args[..]) {
                ("if", [test, a, b]) => write!(f, "(if {test} then {a} else {b})"),
                (name, [a]) => write!(f, "({name} {a})"),
                (name, [a, b]) if name != "mod" && name.starts_with(char::is_alphabetic) => {
                    write!(f, "({name} {a} {b})")
                }
                (name, args) => write!(f, "({} {name} {})", args[0], args[1]),
            },
        }
    }
}
