//! How sorts and functions are spelled in SMT-LIB.

use crate::theory::{Base, Goal, Op, SmtSort};

/// The sorts of a function's arguments, and the function.
pub type Declaration = (Vec<SmtSort>, Op);

/// The functions that a text may mention, besides those of SMT-LIB.
#[derive(Clone)]
pub enum Vocabulary {
    /// The symbols of a goal, and the functions on lists.
    Goal(Vec<Declaration>),
    /// None: a problem file declares its own.
    Problem,
}

impl Vocabulary {
    pub fn of(goal: &Goal) -> Self {
        let symbols = goal.symbols.iter().enumerate().map(|(index, symbol)| {
            let arguments = symbol.arguments.iter().map(SmtSort::from).collect();
            (arguments, Op::Symbol(index, (&symbol.result).into()))
        });
        Vocabulary::Goal(symbols.collect())
    }

    /// The uninterpreted function with this name.
    pub fn symbol(&self, name: &str) -> Option<&Declaration> {
        match self {
            Vocabulary::Goal(symbols) => {
                symbols.get(name.strip_prefix('x')?.parse::<usize>().ok()?)
            }
            Vocabulary::Problem => None,
        }
    }

    /// The function on lists with this name, and the sort of their elements.
    pub fn list_function(&self, name: &str) -> Option<(Op, SmtSort)> {
        let (function, element) = name.split_once('_').filter(|_| self.has_lists())?;
        let element = sort_named(element)?;
        match function {
            "nil" => Some((Op::Nil(element), element)),
            _ => Some((Op::named(function).filter(is_list_function)?, element)),
        }
    }

    /// Whether the axioms of lists may be assumed.
    pub fn has_lists(&self) -> bool {
        matches!(self, Vocabulary::Goal(_))
    }
}

pub fn is_list_function(op: &Op) -> bool {
    use Op::*;
    matches!(op, Nil(_) | Cons | Head | Tail | Append | Length | Take | Drop)
}

pub fn sort_name(sort: SmtSort) -> String {
    let base = match sort.base {
        Base::Bool => "Bool",
        Base::Int => "Int",
        Base::Declared(_) => "Object",
    };
    "List_".repeat(sort.lists as usize) + base
}

pub fn sort_named(name: &str) -> Option<SmtSort> {
    let base = name.trim_start_matches("List_");
    let lists = u16::try_from((name.len() - base.len()) / "List_".len()).ok()?.into();
    match base {
        "Int" => Some(SmtSort { base: Base::Int, lists }),
        "Object" => Some(SmtSort { base: Base::Declared(0), lists }),
        _ => None,
    }
}
