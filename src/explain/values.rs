//! Closed values of a type, drawn in a fixed order that starts with the small ones.

use crate::elab::{Elab, arguments_of, as_constructor, as_local, numeral, same, variable};
use crate::kernel::{Body, Kind, Local, Reference, Sort, Term, builtins};
use crate::reconstruct::Value;
use num_bigint::BigUint;
use std::sync::Arc;

/// How deep constructors nest.
const DEPTH: u64 = 6;

/// How many values stand for those of a type that nothing is known of.
const TOKENS: usize = 6;

pub struct Values<'a> {
    elab: &'a Elab<'a>,
    /// Most numbers drawn are below this.
    pub size: u64,
    /// Numbers that the question mentions. Others are drawn near them.
    pub landmarks: Vec<BigUint>,
    /// The variables `#1`, `#2`, ..., which stand for distinct values.
    tokens: Vec<Arc<Local>>,
    state: u64,
}

impl<'a> Values<'a> {
    pub fn new(elab: &'a Elab<'a>) -> Self {
        Values { elab, size: 1, landmarks: Vec::new(), tokens: Vec::new(), state: 1 }
    }

    fn below(&mut self, bound: u64) -> u64 {
        self.state = self.state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        (self.state >> 33) % bound.max(1)
    }

    fn number(&mut self) -> BigUint {
        match self.below(4) {
            0 if self.size > 4 && !self.landmarks.is_empty() => {
                let place = self.below(self.landmarks.len() as u64) as usize;
                let near = &self.landmarks[place].clone() * (1 + self.below(5) / 3) + self.below(3);
                near.max(1u32.into()) - 1u32
            }
            1 => self.below(self.size.min(3)).into(),
            _ => self.below(self.size).into(),
        }
    }

    /// `None` for proofs, types and indexed families.
    pub fn draw(&mut self, ty: &Term) -> Option<Term> {
        self.draw_within(ty, self.size.min(DEPTH))
    }

    fn draw_within(&mut self, ty: &Term, depth: u64) -> Option<Term> {
        if arguments_of(ty, &builtins().nat).is_some() {
            return Some(numeral(self.number()));
        }
        let (elab, ty) = (self.elab, self.elab.whnf(ty).ok()?);
        if elab.is_proposition(&ty) {
            return None;
        }
        match ty.spine().0.kind() {
            Kind::Global(head) if *head == builtins().nat => Some(numeral(self.number())),
            Kind::Global(Reference::Inductive(_)) => self.construct(&ty, depth),
            Kind::Pi(binder, result) if result.loose() == 0 => {
                let argument = variable("x", binder.ty.clone());
                let (bound, own) = ([argument.clone()], Term::from(&argument));
                let body = match (same(&binder.ty, result), self.below(3)) {
                    (true, 1) if arguments_of(result, &builtins().nat).is_some() => {
                        Term::from(builtins().succ.clone()).app([own])
                    }
                    (true, 0 | 1) => own,
                    _ => self.draw_within(result, depth)?,
                };
                (!binder.restricted).then(|| elab.lambda(&bound, &body))
            }
            _ if is_abstract(&ty) => {
                let number = self.below(self.size.min(TOKENS as u64));
                Some(self.token(&ty, number as usize))
            }
            _ => None,
        }
    }

    fn construct(&mut self, ty: &Term, depth: u64) -> Option<Term> {
        let family = self.elab.as_family(ty).ok()?.filter(|it| it.indices.is_empty())?;
        let constructors: Vec<_> = family.inductive.constructors().collect();
        let mut draw = || constructors.get(self.below(constructors.len() as u64) as usize);
        let constructor = match depth {
            0 => draw()
                .filter(|it| it.fields() == 0)
                .or(constructors.iter().min_by_key(|it| it.fields()))?,
            _ => draw().filter(|it| it.fields() > 0).or_else(draw)?,
        };
        let fields = self.elab.open_case(&family, constructor).ok()?.fields;
        let mut values = Vec::new();
        for field in &fields {
            let own = self.elab.replace(&field.binder.ty, &fields[..values.len()], &values);
            // A type may have no finite value.
            (depth > 0 || self.below(16) > 0).then_some(())?;
            values.push(self.draw_within(&own, depth.saturating_sub(1))?);
        }
        Some(family.construct(constructor, &values))
    }

    fn token(&mut self, ty: &Term, number: usize) -> Term {
        let name = format!("#{}", number + 1);
        let is_it = |it: &&Arc<Local>| *it.binder.name == *name && same(&it.binder.ty, ty);
        if let Some(token) = self.tokens.iter().find(is_it) {
            return token.into();
        }
        self.tokens.push(variable(name, ty.clone()));
        (&self.tokens[self.tokens.len() - 1]).into()
    }

    /// A value of the prover's as a term. `named` has the constants that it has given objects to.
    pub fn read(&mut self, value: &Value, ty: &Term, named: &[(Value, Term)]) -> Option<Term> {
        let (ty, known) = (self.elab.whnf(ty).ok()?, builtins());
        match value {
            Value::Nat(number) => Some(numeral(number.clone())),
            Value::List(items) => {
                let element = arguments_of(&ty, &known.list)?.first()?;
                let at = |it: &Reference| Term::from(it.clone()).app([element.clone()]);
                items.iter().try_rfold(at(&known.nil), |tail, head| {
                    Some(at(&known.cons).app([self.read(head, element, named)?, tail]))
                })
            }
            Value::Object(number) if is_abstract(&ty) => Some(self.token(&ty, *number)),
            Value::Object(_) => {
                let fits = |it: &Term| self.elab.type_of(it).is_ok_and(|own| same(&own, &ty));
                let constant = named.iter().find(|(own, it)| own == value && fits(it));
                constant.map(|(_, it)| it.clone()).or_else(|| self.draw(&ty))
            }
        }
    }

    fn as_token(&self, term: &Term) -> Option<u64> {
        as_local(term).map(|it| it.id()).filter(|id| self.tokens.iter().any(|it| it.id() == *id))
    }

    /// Whether two normal forms differ in a constructor, so that nothing could make them equal.
    pub fn clash(&self, left: &Term, right: &Term) -> bool {
        if let (Kind::Nat(a), Kind::Nat(b)) = (left.kind(), right.kind()) {
            return a != b;
        } else if let Some((a, b)) = self.as_token(left).zip(self.as_token(right)) {
            return a != b;
        }
        as_constructor(left).zip(as_constructor(right)).is_some_and(|((c, xs), (d, ys))| {
            c.inductive().eliminates_into(&Sort::Set)
                && (c.index() != d.index() || xs.iter().zip(&ys).any(|(x, y)| self.clash(x, y)))
        })
    }
}

/// Whether a type in head normal form is a variable or an axiom.
fn is_abstract(ty: &Term) -> bool {
    matches!(ty.kind(), Kind::Local(_)) || is_axiom(ty)
}

pub fn is_axiom(term: &Term) -> bool {
    matches!(term.kind(), Kind::Global(Reference::Constant(it)) if matches!(it.body(), Body::Axiom))
}
