//! The terms of a question, each stored once, as the kernel's algebraisation will see them.

use crate::kernel::{
    Context, Error, Form, Given, Head, Kind, Limit, Machine, Reference, Term, Value, builtins,
};
use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

pub type Result<T> = std::result::Result<T, Error>;
pub type Id = usize;

const MOST_NODES: usize = 20_000;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Shape {
    Numeral(BigUint),
    /// A global or a variable, by its key. `S n` is `1 + n`.
    Apply(u64, Vec<Id>),
    /// A stuck match on this scrutinee, and a number that tells it from the others.
    Match(Id, usize),
    /// A function, a sort or a product.
    Other(usize),
}

pub struct Node<'a> {
    pub term: Term,
    pub value: Value<'a>,
    /// In weak head normal form.
    pub ty: Value<'a>,
    pub shape: Shape,
    pub size: usize,
    /// How many instances lie between the question and it, not counting those that made it smaller.
    pub generation: u8,
    /// Whether the question itself holds it.
    pub is_given: bool,
}

/// What the terms being loaded come from.
#[derive(Clone, Copy, Default)]
pub struct Source {
    pub generation: u8,
    /// A term of this size or more is one generation further.
    pub size: Option<usize>,
}

pub struct Graph<'m, 'a> {
    pub machine: &'m mut Machine<'a>,
    pub nodes: Vec<Node<'a>>,
    pub source: Source,
    /// The nodes that are new, or that have come nearer to the question.
    pub fresh: VecDeque<Id>,
    /// The calls of constants that were unfolded: the key of each, and its arguments.
    pub unfolded: Vec<(u64, Value<'a>)>,
    /// Proofs that closed factors are the numerals that stand for them here. The goal computes only
    /// one factor of a product.
    pub factor_values: Vec<Term>,
    folded: &'m [u64],
    by_shape: FxHashMap<Shape, Id>,
    by_address: FxHashMap<usize, (Id, Value<'a>)>,
    /// The nodes that only conversion tells apart.
    opaque: Vec<Id>,
}

impl<'a> std::ops::Index<Id> for Graph<'_, 'a> {
    type Output = Node<'a>;

    fn index(&self, id: Id) -> &Node<'a> {
        &self.nodes[id]
    }
}

impl Node<'_> {
    pub fn arguments_of(&self, head: &Reference) -> Option<&[Id]> {
        match &self.shape {
            Shape::Apply(key, args) if *key == head.key() => Some(args),
            _ => None,
        }
    }

    /// The last two arguments of a call of this function.
    pub fn operands_of(&self, head: &Reference) -> Option<[Id; 2]> {
        self.arguments_of(head).filter(|_| self.ty.is_type_of_data())?.last_chunk().copied()
    }

    pub fn head(&self) -> Option<&Reference> {
        match self.term.spine().0.kind() {
            Kind::Global(head) => Some(head),
            _ => None,
        }
    }

    pub fn is_number(&self) -> bool {
        self.ty.global().is_some_and(|(head, _)| *head == builtins().nat)
    }

    pub fn is_list(&self) -> bool {
        self.ty.global().is_some_and(|(head, _)| *head == builtins().list)
    }

    pub fn numeral(&self) -> Option<&BigUint> {
        match &self.shape {
            Shape::Numeral(n) => Some(n),
            _ => None,
        }
    }

    pub fn children(&self) -> &[Id] {
        match &self.shape {
            Shape::Apply(_, args) => args,
            Shape::Match(scrutinee, _) => std::slice::from_ref(scrutinee),
            _ => &[],
        }
    }
}

/// The key of a global, or the id of a variable. The two never clash.
pub fn key_of(head: &Term) -> Option<u64> {
    match head.kind() {
        Kind::Global(global) => Some(global.key()),
        Kind::Local(local) => Some(local.id()),
        _ => None,
    }
}

/// The type of a term that is taken to be well typed.
pub fn type_of<'a>(machine: &mut Machine<'a>, term: &Term) -> Result<Value<'a>> {
    machine.infer(machine.keep(term.clone()), &Context::under(Given::default(), false))
}

impl<'m, 'a> Graph<'m, 'a> {
    pub fn new(machine: &'m mut Machine<'a>, folded: &'m [u64]) -> Self {
        Graph {
            machine,
            nodes: Vec::new(),
            source: Source::default(),
            fresh: VecDeque::new(),
            unfolded: Vec::new(),
            factor_values: Vec::new(),
            folded,
            by_shape: FxHashMap::default(),
            by_address: FxHashMap::default(),
            opaque: Vec::new(),
        }
    }

    pub fn is_folded(&self, key: u64) -> bool {
        self.folded.contains(&key)
    }

    pub fn load(&mut self, value: &Value<'a>, ty: &Value<'a>) -> Result<Id> {
        self.machine.descend()?;
        let written = self.machine.force(value)?;
        if let Some(&(id, _)) = self.by_address.get(&written.address()) {
            self.bring_nearer(id);
            return Ok(id);
        }
        let ty = self.machine.whnf(ty)?;
        let value = self.reduce(written.clone(), &ty)?;
        let id = self.load_reduced(value, ty)?;
        self.by_address.insert(written.address(), (id, written));
        Ok(id)
    }

    fn reduce(&mut self, mut value: Value<'a>, ty: &Value<'a>) -> Result<Value<'a>> {
        if let Form::Sort(_) = ty.form() {
            return Ok(self.machine.whnf(&value)?);
        }
        while let Some((head, _)) = value.global().filter(|_| ty.is_type_of_data())
            && !self.is_folded(head.key())
            && (!value.has_theory_head() || *head == builtins().mul && !self.is_linear(&value)?)
            && let Some(reduct) = self.machine.unfold(&value)?
        {
            self.unfolded.push((head.key(), std::mem::replace(&mut value, reduct)));
        }
        Ok(value)
    }

    fn note_factor(&mut self, factor: &Value<'a>, numeral: Id) -> Result<()> {
        let written = self.machine.quote(factor)?;
        if !matches!(written.kind(), Kind::Nat(_)) {
            let nat = builtins().nat.clone().into();
            self.factor_values.push(super::terms::by_computation(
                &nat,
                &written,
                &self[numeral].term,
            ));
        }
        Ok(())
    }

    fn is_linear(&mut self, product: &Value<'a>) -> Result<bool> {
        let (_, factors) = product.global().ok_or(Limit::IllShaped)?;
        for factor in factors {
            if self.machine.closed_number(factor)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn load_reduced(&mut self, value: Value<'a>, ty: Value<'a>) -> Result<Id> {
        match value.form() {
            Form::Nat(n) => return self.numeral(n.clone()),
            Form::Succ(chain) => {
                let (count, rest) = chain.borrow().clone();
                let (count, rest) = (self.numeral(count)?, self.load(&rest, &ty)?);
                return self.sum(count, rest);
            }
            _ => {}
        }
        let Some(typed) = self.machine.typed(&value)? else {
            return self.load_opaque(value, ty, None);
        };
        let is_product = value.global().is_some_and(|(head, _)| *head == builtins().mul);
        let mut args = Vec::new();
        for operand in &typed.operands {
            args.push(match is_product.then(|| self.machine.closed_number(&operand.value)) {
                Some(Ok(Some(factor))) => {
                    let numeral = self.numeral(factor)?;
                    if args
                        .iter()
                        .any(|&first: &Id| matches!(self[first].term.kind(), Kind::Nat(_)))
                    {
                        self.note_factor(&operand.value, numeral)?;
                    }
                    numeral
                }
                Some(Err(limit)) => return Err(limit.into()),
                _ => self.load(&operand.value, &operand.ty)?,
            });
        }
        let head = match typed.head {
            Head::Global(global) => global.clone().into(),
            Head::Variable(_) => {
                let variable = self.machine.application(typed.head, Box::new([]));
                self.machine.quote(&variable)?
            }
            Head::Match(..) => {
                let scrutinee = typed.operands.iter().position(|it| it.is_scrutinee);
                return self.load_opaque(value, ty, scrutinee.map(|place| args[place]));
            }
            Head::Fix(..) => return self.load_opaque(value, ty, None),
        };
        let shape = Shape::Apply(key_of(&head).ok_or(Limit::IllShaped)?, args.clone());
        self.intern(shape, |graph| {
            Ok((head.app(args.iter().map(|&arg| graph[arg].term.clone())), value, ty))
        })
    }

    fn load_opaque(&mut self, value: Value<'a>, ty: Value<'a>, on: Option<Id>) -> Result<Id> {
        for place in 0..self.opaque.len() {
            let Node { shape, value: old, .. } = &self.nodes[self.opaque[place]];
            let old_scrutinee = if let Shape::Match(on, _) = shape { Some(*on) } else { None };
            if old_scrutinee == on && self.machine.computes(old, &value, false)? {
                self.bring_nearer(self.opaque[place]);
                return Ok(self.opaque[place]);
            }
        }
        let serial = self.opaque.len();
        let shape = on.map_or(Shape::Other(serial), |scrutinee| Shape::Match(scrutinee, serial));
        let id = self.intern(shape, |graph| Ok((graph.machine.quote(&value)?, value, ty)))?;
        self.opaque.push(id);
        Ok(id)
    }

    fn intern(
        &mut self,
        shape: Shape,
        make: impl FnOnce(&mut Self) -> Result<(Term, Value<'a>, Value<'a>)>,
    ) -> Result<Id> {
        if let Some(&id) = self.by_shape.get(&shape) {
            self.bring_nearer(id);
            return Ok(id);
        } else if self.nodes.len() == MOST_NODES {
            return Err(Limit::Memory.into());
        }
        let ((term, value, ty), id) = (make(self)?, self.nodes.len());
        self.by_shape.insert(shape.clone(), id);
        self.by_address.insert(value.address(), (id, value.clone()));
        let mut node =
            Node { term, value, ty, shape, size: 1, generation: u8::MAX, is_given: false };
        node.size = node.children().iter().fold(1, |size, &it| self[it].size.saturating_add(size));
        self.nodes.push(node);
        self.bring_nearer(id);
        Ok(id)
    }

    /// Gives a node and its parts the generation of the source, unless they have an earlier one.
    pub fn bring_nearer(&mut self, id: Id) {
        let grows = self.source.size.is_some_and(|size| self[id].size >= size);
        let generation = self.source.generation.saturating_add(grows.into());
        if generation < self[id].generation {
            self.nodes[id].generation = generation;
            self[id].children().to_vec().into_iter().for_each(|it| self.bring_nearer(it));
            self.fresh.push_back(id);
        }
    }

    pub fn numeral(&mut self, n: impl Into<BigUint>) -> Result<Id> {
        let n = n.into();
        self.intern(Shape::Numeral(n.clone()), |graph| {
            let (value, nat) = (graph.machine.numeral(n.clone())?, &builtins().nat);
            Ok((Term::new(Kind::Nat(n)), value, graph.machine.global(nat)))
        })
    }

    /// A global or a variable, applied to some nodes.
    pub fn apply(&mut self, head: &Term, args: &[Id]) -> Result<Id> {
        if let Some(key) = key_of(head)
            && let Some(&id) = self.by_shape.get(&Shape::Apply(key, args.to_vec()))
        {
            self.bring_nearer(id);
            return Ok(id);
        }
        let values: Vec<_> = args.iter().map(|&arg| self[arg].value.clone()).collect();
        let (function, ty) = (self.machine.adopt(head.clone()), type_of(self.machine, head)?);
        let value = self.machine.apply(function, &values)?;
        let ty = self.machine.codomain(ty, &values)?;
        self.load(&value, &ty)
    }

    pub fn call(&mut self, head: &Reference, args: &[Id]) -> Result<Id> {
        self.apply(&head.clone().into(), args)
    }

    /// A call like this one, with other arguments.
    pub fn with_arguments(&mut self, call: Id, args: &[Id]) -> Result<Id> {
        self.apply(&self[call].term.spine().0.clone(), args)
    }

    /// A call like this one, with two other arguments at its end.
    pub fn with_operands(&mut self, call: Id, operands: [Id; 2]) -> Result<Id> {
        let args = self[call].children();
        self.with_arguments(call, &[&args[..args.len() - 2], &operands].concat())
    }

    pub fn sum(&mut self, a: Id, b: Id) -> Result<Id> {
        match (self[a].numeral(), self[b].numeral()) {
            (Some(m), Some(n)) => self.numeral(m + n),
            _ => self.call(&builtins().add, &[a, b]),
        }
    }

    /// `constant + k1 * t1 + ...`, with no needless part.
    pub fn linear(&mut self, constant: BigUint, terms: &[(Id, BigUint)]) -> Result<Id> {
        let mut sum = None;
        for (term, factor) in terms.iter().rev() {
            let (factor, one) = (self.numeral(factor.clone())?, self.numeral(1u32)?);
            let term =
                if factor == one { *term } else { self.call(&builtins().mul, &[factor, *term])? };
            sum = Some(sum.map_or(Ok(term), |rest| self.sum(term, rest))?);
        }
        let is_zero = constant == BigUint::ZERO;
        match (self.numeral(constant)?, sum) {
            (_, Some(sum)) if is_zero => Ok(sum),
            (constant, Some(sum)) => self.sum(constant, sum),
            (constant, None) => Ok(constant),
        }
    }

    /// The constant of a number, and the multiples of its other summands, as they are written.
    pub fn summands(&self, id: Id) -> (BigUint, Vec<(Id, BigUint)>) {
        let (mut constant, mut terms) = (BigUint::ZERO, Vec::<(Id, BigUint)>::new());
        let mut pending = std::collections::BTreeMap::from([(id, BigUint::from(1u32))]);
        // A part is older than the whole, so each is visited once.
        while let Some((id, factor)) = pending.pop_last() {
            let mut add = |id, factor| *pending.entry(id).or_default() += factor;
            let product = self[id].operands_of(&builtins().mul);
            if let Some(n) = self[id].numeral() {
                constant += n * factor;
            } else if let Some([a, b]) = self[id].operands_of(&builtins().add) {
                add(a, factor.clone());
                add(b, factor);
            } else if let Some((k, other)) = product.and_then(|[a, b]| {
                self[a].numeral().map(|k| (k, b)).or(self[b].numeral().map(|k| (k, a)))
            }) {
                add(other, k * factor);
            } else if factor != BigUint::ZERO {
                terms.push((id, factor));
            }
        }
        terms.reverse();
        (constant, terms)
    }

    /// Whether a `match` on it would reduce.
    pub fn is_constructed(&self, id: Id) -> bool {
        let node = &self[id];
        if node.is_number() {
            let (constant, terms) = self.summands(id);
            return terms.is_empty() || constant != BigUint::ZERO;
        }
        node.ty.is_type_of_data() && matches!(node.head(), Some(Reference::Constructor(_)))
    }

    pub fn same_type(&mut self, a: Id, b: Id) -> Result<bool> {
        Ok(self.machine.computes(&self.nodes[a].ty, &self.nodes[b].ty, false)?)
    }

    pub fn type_term(&mut self, id: Id) -> Result<Term> {
        Ok(self.machine.quote(&self.nodes[id].ty)?)
    }
}
