//! Reads the statement of a law: its variables, and the terms that set it off.

use super::graph::{key_of, type_of};
use super::terms::abstraction;
use crate::kernel::{
    Error, Form, Head, Limit, Machine, Name, Reference, Sort, Term, Value, builtins,
};
use num_bigint::BigUint;

#[derive(Clone, PartialEq)]
pub enum Pattern {
    Variable(usize),
    Numeral(BigUint),
    Apply(u64, Vec<Pattern>),
    /// Matching neither looks into it nor learns from it.
    Other,
}

pub struct Law {
    /// Takes the variables first, and then the premises.
    pub proof: Term,
    /// The type of each variable.
    pub types: Vec<Pattern>,
    /// Each is some terms that must all be found. A variable that they lack is found by its type.
    pub triggers: Vec<Vec<Pattern>>,
    /// How many of them come first. The others are the right side of an equation whose left side
    /// is a trigger too, and apply only to the question's own terms.
    pub forward: usize,
    /// The keys of the definitions that head its terms.
    pub heads: Vec<u64>,
    /// Its two sides, if it is one equation with no premise.
    pub equation: Option<[Pattern; 2]>,
}

/// Why a lemma cannot be a law.
pub enum Refusal {
    EquatesTypes,
    EquatesFunctions,
    SaysNothing,
    Unfindable(Name),
    Kernel(Error),
}

impl<E: Into<Error>> From<E> for Refusal {
    fn from(error: E) -> Refusal {
        Refusal::Kernel(error.into())
    }
}

type Result<T> = std::result::Result<T, Refusal>;

impl Pattern {
    pub fn variables(&self, found: &mut Vec<usize>) {
        match self {
            Pattern::Variable(index) if !found.contains(index) => found.push(*index),
            Pattern::Apply(_, args) => args.iter().for_each(|arg| arg.variables(found)),
            _ => {}
        }
    }

    pub fn key(&self) -> Option<u64> {
        if let Pattern::Apply(key, _) = self { Some(*key) } else { None }
    }

    /// The last two arguments of a call of the function with this key.
    pub fn operands_of(&self, head: u64) -> Option<&[Pattern; 2]> {
        match self {
            Pattern::Apply(key, args) if *key == head => args.last_chunk(),
            _ => None,
        }
    }

    fn holds(&self, part: &Pattern) -> bool {
        self == part
            || matches!(self, Pattern::Apply(_, args) if args.iter().any(|it| it.holds(part)))
    }

    fn size(&self) -> usize {
        if let Pattern::Apply(_, args) = self {
            1 + args.iter().map(Self::size).sum::<usize>()
        } else {
            1
        }
    }

    /// Whether this matches a part of a larger pattern, so that its instances would feed it.
    fn feeds_on(&self, other: &Pattern) -> bool {
        let Pattern::Apply(_, args) = other else { return false };
        self.size() < other.size() && self.matches(other, &mut Vec::new())
            || args.iter().any(|arg| self.feeds_on(arg))
    }

    fn matches<'p>(&self, other: &'p Pattern, bound: &mut Vec<(usize, &'p Pattern)>) -> bool {
        match (self, other) {
            (Pattern::Variable(index), _) => {
                bound.push((*index, other));
                bound.iter().all(|(known, value)| known != index || *value == other)
            }
            (Pattern::Apply(f, mine), Pattern::Apply(g, theirs)) => {
                f == g && mine.iter().zip(theirs).all(|(a, b)| a.matches(b, bound))
            }
            _ => self == other,
        }
    }
}

struct Reader<'m, 'a> {
    machine: &'m mut Machine<'a>,
    variables: Vec<Value<'a>>,
    heads: Vec<u64>,
    /// The outermost calls of the formula at hand: first of functions outside the theory, then of
    /// constructors, products and concatenations.
    calls: [Vec<Pattern>; 2],
    /// The variables that stand as objects outside any such function.
    bare: Vec<usize>,
    has_atom: bool,
}

impl Law {
    /// The library's equations are written in the direction in which they simplify.
    pub fn forward_only(mut self) -> Law {
        self.triggers.truncate(self.forward);
        self
    }

    pub fn is_found_by(&self, patterns: &[Pattern]) -> bool {
        missing(&self.types, patterns, &[]).is_empty()
    }

    pub fn read(machine: &mut Machine, lemma: &Term) -> Result<Law> {
        let (mut ty, mut binders) = (type_of(machine, lemma)?, Vec::new());
        while let Form::Pi(product) = machine.whnf(&ty)?.form() {
            let domain = machine.domain(product);
            let is_premise =
                !machine.mentions(product.body, 0)? && is_proposition(machine, &domain)?;
            let (variable, rest) = machine.open(product);
            binders.push((variable, domain, is_premise));
            ty = rest;
        }
        let (premises, variables): (Vec<_>, Vec<_>) = binders.iter().partition(|it| it.2);
        let mut reader = Reader {
            machine,
            variables: variables.iter().map(|it| it.0.clone()).collect(),
            heads: Vec::new(),
            calls: Default::default(),
            bare: Vec::new(),
            has_atom: false,
        };
        let sides = reader.formula(&ty)?;
        let concluded = std::mem::take(&mut reader.calls);
        premises.iter().try_for_each(|premise| reader.formula(&premise.1).map(drop))?;
        let sort = reader.machine.some_sort();
        let assumed = std::mem::take(&mut reader.calls);
        let types = variables.iter().map(|it| reader.pattern(&it.1, &sort, false));
        let types = types.collect::<Result<Vec<_>>>()?;
        let Reader { machine, variables, heads, bare, has_atom, .. } = reader;
        if !has_atom {
            return Err(Refusal::SaysNothing);
        }
        let [[a, b], [c, d]] = [concluded, assumed];
        let mut triggers = triggers(&[a, c, b, d], &types, &bare).map_err(|index| {
            Refusal::Unfindable(
                variables[index].variable().map_or("_".into(), |it| it.name.clone()),
            )
        })?;
        let is_backward = |trigger: &Vec<Pattern>| {
            sides.as_ref().is_some_and(|[left, _]| !trigger.iter().all(|it| left.holds(it)))
        };
        triggers.sort_by_key(is_backward);
        let forward = match triggers.partition_point(|it| !is_backward(it)) {
            0 => triggers.len(),
            forward => forward,
        };
        let proof = match binders.is_sorted_by_key(|it| it.2) {
            true => lemma.clone(),
            false => {
                let (function, all) = (machine.adopt(lemma.clone()), binders.iter());
                let body = machine.apply(function, &Vec::from_iter(all.map(|it| it.0.clone())))?;
                let premises = premises.iter().map(|it| it.0.clone());
                abstraction(machine, &Vec::from_iter(variables.into_iter().chain(premises)), &body)?
            }
        };
        Ok(Law {
            proof,
            types,
            triggers,
            forward,
            heads,
            equation: sides.filter(|_| premises.is_empty()),
        })
    }
}

pub fn is_proposition<'a>(machine: &mut Machine<'a>, ty: &Value<'a>) -> super::graph::Result<bool> {
    let ty = machine.quote(ty)?;
    let sort = type_of(machine, &ty)?;
    Ok(matches!(machine.whnf(&sort)?.form(), Form::Sort(Sort::Prop)))
}

/// The variables that are neither in these patterns, nor `by_type`, nor in the types of those.
fn missing(types: &[Pattern], patterns: &[Pattern], by_type: &[usize]) -> Vec<usize> {
    let mut found = by_type.to_vec();
    patterns.iter().for_each(|pattern| pattern.variables(&mut found));
    for index in (0..types.len()).rev() {
        if found.contains(&index) {
            types[index].variables(&mut found);
        }
    }
    (0..types.len()).filter(|index| !found.contains(index)).collect()
}

/// The triggers, from the best tier of calls that has any; or a variable that none can find.
fn triggers(
    tiers: &[Vec<Pattern>],
    types: &[Pattern],
    bare: &[usize],
) -> std::result::Result<Vec<Vec<Pattern>>, usize> {
    let missing = |patterns: &[Pattern], by_type: &[usize]| missing(types, patterns, by_type);
    for tier in tiers {
        let is_tame = |call: &&Pattern| !tiers.iter().flatten().any(|other| call.feeds_on(other));
        let whole = tier.iter().filter(|call| missing(&[(*call).clone()], &[]).is_empty());
        let tame: Vec<_> = whole.clone().filter(is_tame).collect();
        let chosen = if tame.is_empty() { whole.collect() } else { tame };
        if !chosen.is_empty() {
            return Ok(chosen.into_iter().map(|call| vec![call.clone()]).collect());
        }
    }
    let mut several: Vec<Pattern> = Vec::new();
    for call in tiers.iter().flatten() {
        let more = [&several[..], std::slice::from_ref(call)].concat();
        if missing(&more, &[]).len() < missing(&several, &[]).len() {
            several = more;
        }
    }
    missing(&several, bare).last().map_or(Ok(vec![several]), |index| Err(*index))
}

impl<'a> Reader<'_, 'a> {
    /// Collects the calls of a formula. Gives its sides if it is an equation.
    fn formula(&mut self, ty: &Value<'a>) -> Result<Option<[Pattern; 2]>> {
        self.machine.descend()?;
        let (ty, known) = (self.machine.whnf(ty)?, builtins());
        let parts = match (ty.form(), ty.global()) {
            (_, Some((head, [ty, left, right]))) if *head == known.eq => {
                if self.machine.is_arity(ty)? {
                    return Err(Refusal::EquatesTypes);
                } else if !self.machine.whnf(ty)?.is_type_of_data() {
                    return Err(Refusal::EquatesFunctions);
                }
                self.has_atom = true;
                return Ok(Some([self.pattern(left, ty, true)?, self.pattern(right, ty, true)?]));
            }
            (_, Some((head, sides @ [_, _]))) if *head == known.le => {
                let nat = self.machine.global(&known.nat);
                self.has_atom = true;
                sides.iter().try_for_each(|side| self.pattern(side, &nat, true).map(drop))?;
                Vec::new()
            }
            (_, Some((head, parts))) if [&known.and, &known.or].contains(&head) => parts.to_vec(),
            (Form::Pi(product), _) if !self.machine.mentions(product.body, 0)? => {
                vec![self.machine.domain(product), self.machine.open(product).1]
            }
            _ => Vec::new(),
        };
        parts.iter().try_for_each(|part| self.formula(part).map(drop))?;
        Ok(None)
    }

    /// `is_outermost` if no function outside the theory encloses it.
    fn pattern(
        &mut self,
        value: &Value<'a>,
        ty: &Value<'a>,
        is_outermost: bool,
    ) -> Result<Pattern> {
        self.machine.descend()?;
        let (ty, known) = (self.machine.whnf(ty)?, builtins());
        let value = match ty.form() {
            Form::Sort(_) => self.machine.whnf(value)?,
            _ => self.machine.force(value)?,
        };
        match value.form() {
            Form::Nat(n) => return Ok(Pattern::Numeral(n.clone())),
            Form::Succ(chain) => {
                let (count, rest) = chain.borrow().clone();
                let args = vec![Pattern::Numeral(count), self.pattern(&rest, &ty, is_outermost)?];
                return Ok(Pattern::Apply(known.add.key(), args));
            }
            _ => {}
        }
        let Some(typed) = self.machine.typed(&value)? else {
            return Ok(Pattern::Other);
        };
        let own = self.variables.iter().position(|it| it.same_variable(&value));
        let key = match (&typed.head, own) {
            (_, Some(index)) if typed.operands.is_empty() => {
                self.bare.extend(Some(index).filter(|_| is_outermost && ty.is_type_of_data()));
                return Ok(Pattern::Variable(index));
            }
            (Head::Global(global), _) => Some(global.key()),
            (Head::Variable(_), None) => {
                let variable = self.machine.application(typed.head.clone(), Box::new([]));
                Some(key_of(&self.machine.quote(&variable)?).ok_or(Limit::IllShaped)?)
            }
            _ => None,
        };
        let global = value.global().map(|(head, _)| head);
        let is_passed = key.is_none()
            || value.has_theory_head()
            || matches!(global, Some(Reference::Constructor(_)));
        let args = typed.operands.iter();
        let args = args.map(|it| self.pattern(&it.value, &it.ty, is_outermost && is_passed));
        let args = args.collect::<Result<Vec<_>>>()?;
        let Some(key) = key else {
            return Ok(Pattern::Other);
        };
        let is_linear = key == known.add.key()
            || key == known.mul.key() && args.iter().any(|it| matches!(it, Pattern::Numeral(_)));
        let pattern = Pattern::Apply(key, args);
        if ty.is_type_of_data() && !is_linear {
            let is_definition = global.is_some_and(|it| it.transparent_body().is_some());
            self.heads.extend(Some(key).filter(|_| is_definition && key != known.app.key()));
            let calls = &mut self.calls[usize::from(is_passed)];
            if is_outermost && !calls.contains(&pattern) {
                calls.push(pattern.clone());
            }
        }
        Ok(pattern)
    }
}
