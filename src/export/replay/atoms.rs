//! The terms and formulas of a certificate, as text, and the axioms that it assumes.

use super::{Replay, unsupported};
use crate::export::problem::Type;
use crate::export::{Reason, Result};
use crate::theory::{self, Base, Id, Op, SmtSort};

/// Those that have a lemma of the same name. `length_nil` needs none.
const SCHEMAS: [&str; 13] = [
    "head_cons",
    "tail_cons",
    "nil_or_cons",
    "length_cons",
    "length_append",
    "length_natural",
    "length_positive",
    "nil_append",
    "cons_append",
    "append_nil",
    "append_append",
    "take_append",
    "drop_append",
];

pub fn mixed_types() -> Reason {
    unsupported("equates terms of different types")
}

fn list_of(element: Type) -> Type {
    Type::List(element.into())
}

fn element_of(list: &Type) -> Option<Type> {
    match list {
        Type::List(element) => Some((**element).clone()),
        _ => None,
    }
}

fn type_text(ty: &Type) -> String {
    match ty {
        Type::Nat => "Datatypes.nat".into(),
        Type::List(element) => format!("(Datatypes.list {})", type_text(element)),
        Type::Object(it) => format!("T{it}"),
        Type::Prop => "Prop".into(),
    }
}

impl Replay<'_> {
    /// The prover has one sort for all objects, so an empty list of them says nothing of its type.
    fn stated_type(&self, term: Id) -> Option<Type> {
        match self.terms.view(term) {
            (Op::Symbol(symbol, _), _) => self.problem.symbols.get(*symbol)?.last().cloned(),
            (Op::Cons, &[x, l]) => self.stated_type(l).or_else(|| self.stated_type(x).map(list_of)),
            (Op::Head, &[l]) => element_of(&self.stated_type(l)?),
            (Op::Tail | Op::Append | Op::Take | Op::Drop, parts) => {
                let mut lists =
                    parts.iter().filter(|&&it| self.terms.sort(it) == self.terms.sort(term));
                lists.find_map(|&it| self.stated_type(it))
            }
            (Op::Nil(_), _) => None,
            _ => Some(Type::Nat),
        }
    }

    /// The type of some terms that must have one.
    pub(super) fn type_of(&self, terms: &[Id]) -> Result<Type> {
        let mut stated = terms.iter().filter_map(|&it| self.stated_type(it));
        let SmtSort { base, lists } = self.terms.sort(terms[0]).ok_or_else(Reason::lost)?;
        let innermost = if base == Base::Int { Type::Nat } else { Type::Object(0) };
        let ty = stated.next().unwrap_or_else(|| (0..lists).fold(innermost, |it, _| list_of(it)));
        match ty != Type::Prop && stated.all(|other| other == ty) {
            true => Ok(ty),
            false => Err(mixed_types()),
        }
    }

    /// The types of the arguments of a term of this type.
    fn argument_types(&self, term: Id, ty: &Type) -> Result<Vec<Type>> {
        Ok(match self.terms.view(term) {
            (Op::Symbol(symbol, _), args) => self.problem.symbols[*symbol][..args.len()].to_vec(),
            (Op::Cons, _) => vec![element_of(ty).ok_or_else(Reason::lost)?, ty.clone()],
            (Op::Head, _) => vec![list_of(ty.clone())],
            (Op::Length, list) => vec![self.type_of(list)?],
            (Op::Take | Op::Drop, _) => vec![Type::Nat, ty.clone()],
            (_, args) => vec![ty.clone(); args.len()],
        })
    }

    pub(super) fn term(&self, term: Id, ty: &Type) -> Result<String> {
        if self.stated_type(term).is_some_and(|stated| stated != *ty) {
            return Err(mixed_types());
        }
        let types = self.argument_types(term, ty)?;
        let args = self.terms.arguments(term).iter().zip(&types).map(|(&it, ty)| self.term(it, ty));
        self.applied(term, ty, &args.collect::<Result<Vec<_>>>()?)
    }

    /// The head of some terms as a function of all its arguments, and the types of those.
    pub(super) fn function(&self, terms: &[Id]) -> Result<(String, Vec<Type>)> {
        let (term, ty) = (terms[0], self.type_of(terms)?);
        let types =
            match self.terms.op(term) {
                Op::Length => vec![self.type_of(&Vec::from_iter(
                    terms.iter().map(|&it| self.terms.arguments(it)[0]),
                ))?],
                _ => self.argument_types(term, &ty)?,
            };
        let names = Vec::from_iter((0..types.len()).map(|it| format!("y{it}")));
        let binders =
            names.iter().zip(&types).map(|(it, ty)| format!("({it} : {}) ", type_text(ty)));
        let body = self.applied(term, &ty, &names)?;
        Ok((format!("(fun {}=> {body})", String::from_iter(binders)), types))
    }

    fn applied(&self, term: Id, ty: &Type, args: &[String]) -> Result<String> {
        let infix = |operator| Ok(format!("({})", args.join(operator)));
        let head = match self.terms.op(term) {
            Op::Numeral(n) => return super::numbers::numeral(n),
            Op::Symbol(symbol, _) if args.is_empty() => return Ok(format!("x{symbol}")),
            Op::Symbol(symbol, _) => format!("x{symbol}"),
            Op::Nil(_) => {
                format!("@Datatypes.nil {}", type_text(&element_of(ty).ok_or_else(Reason::lost)?))
            }
            Op::Cons => return infix(" :: "),
            Op::Append => return infix(" ++ "),
            Op::Add => return infix(" + "),
            Op::Multiply => return infix(" * "),
            Op::Head => format!("Ccic.head {}", self.inhabitant(ty)?),
            Op::Tail => "Ccic.tail".into(),
            Op::Length => "Datatypes.length".into(),
            Op::Take => "Ccic.take".into(),
            Op::Drop => "Ccic.drop".into(),
            _ => return Err(unsupported("applies a function to a negative number")),
        };
        Ok(format!("({})", [&[head], args].concat().join(" ")))
    }

    /// The head of an empty list.
    fn inhabitant(&self, ty: &Type) -> Result<String> {
        let is_one = |&it: &Id| {
            matches!(self.terms.op(it), Op::Symbol(..)) && self.stated_type(it).as_ref() == Some(ty)
        };
        match ty {
            Type::List(element) => Ok(format!("(@Datatypes.nil {})", type_text(element))),
            Type::Object(_) => match (0..self.terms.count()).map(Id).find(is_one) {
                Some(term) => self.term(term, ty),
                None => Err(unsupported("takes the head of a list whose type may have no element")),
            },
            _ => Ok("0".into()),
        }
    }

    /// The symbol of an atom that stands for an opaque proposition.
    pub(super) fn proposition(&self, atom: Id) -> Option<usize> {
        self.terms.arguments(atom).iter().find_map(|&side| match self.terms.op(side) {
            Op::Symbol(symbol, _) if self.stated_type(side) == Some(Type::Prop) => Some(*symbol),
            _ => None,
        })
    }

    pub(super) fn formula(&self, formula: Id) -> Result<String> {
        let (op, operands) = self.terms.view(formula);
        let joined = |connective| {
            let operands = operands.iter().map(|&it| self.formula(it));
            Ok(format!("({})", operands.collect::<Result<Vec<_>>>()?.join(connective)))
        };
        match op {
            Op::False => Ok("Logic.False".into()),
            Op::Not => Ok(format!("({} -> Logic.False)", self.formula(operands[0])?)),
            Op::And => joined(" /\\ "),
            Op::Or => joined(" \\/ "),
            Op::Implies => joined(" -> "),
            Op::Equal if let Some(symbol) = self.proposition(formula) => Ok(format!("x{symbol}")),
            _ => {
                let [left, right] = self.sides(formula)?;
                Ok(format!("({left} {} {right})", if *op == Op::Equal { "=" } else { "<=" }))
            }
        }
    }

    /// The two sides of an equation, or of a comparison as `<=` has them.
    pub(super) fn sides(&self, atom: Id) -> Result<[String; 2]> {
        let operands = self.terms.arguments(atom);
        match self.type_of(operands)? {
            Type::Nat => self
                .compared(atom)?
                .map(|it| self.number(&it))
                .into_iter()
                .collect::<Result<Vec<_>>>(),
            ty => operands.iter().map(|&it| self.term(it, &ty)).collect(),
        }?
        .try_into()
        .map_err(|_| Reason::lost())
    }

    /// The sides of an equation that is written with just those.
    pub(super) fn plain_sides(&self, atom: Id) -> Result<&[Id]> {
        let operands = self.terms.arguments(atom);
        let ty = self.type_of(operands)?;
        operands.iter().try_for_each(|&it| self.term(it, &ty).map(drop))?;
        Ok(operands)
    }

    pub(super) fn axiom(&self, formula: Id) -> Result<String> {
        let first = self.terms.arguments(formula)[0];
        for name in SCHEMAS {
            let mut bound = Vec::new();
            if !theory::schema(name).is_some_and(|it| it.matches(&self.terms, formula, &mut bound))
            {
                continue;
            }
            bound.sort_unstable();
            let element = bound.iter().find(|it| it.0 == 'x').and_then(|it| self.stated_type(it.1));
            let lists = Vec::from_iter(bound.iter().filter(|it| it.0 != 'x').map(|it| it.1));
            let list = element.map_or_else(|| self.type_of(&lists), |it| Ok(list_of(it)))?;
            let element = element_of(&list).ok_or_else(Reason::lost)?;
            let mut call = vec![format!("Ccic.{name}")];
            if let "head_cons" | "nil_or_cons" = name {
                call.push(self.inhabitant(&element)?);
            }
            for (letter, value) in bound {
                call.push(self.term(value, if letter == 'x' { &element } else { &list })?);
            }
            return Ok(format!("({})", call.join(" ")));
        }
        match self.terms.op(formula) {
            Op::Equal => Ok("(@Logic.eq_refl _ 0)".into()),
            _ => Ok(format!("(Ccic.natural {})", self.term(first, &Type::Nat)?)),
        }
    }
}
