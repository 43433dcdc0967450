//! An alien is an uninterpreted function of its first-order operands. All its other parts, and its
//! type, belong to the symbol.
//!
//! Invariant: any two aliens of one symbol that are members of their types are one function of their
//! arguments, at one type.

use super::algebra::{Algebra, Position};
use super::compute::all;
use super::convert::Relation;
use super::machine::Machine;
use super::operands::Typed;
use super::value::{HeadKey, Value};
use super::{Error, Strength};
use crate::theory::{Signature, Sort, Term};
use rustc_hash::FxHashMap;

struct Alien<'a> {
    value: Value<'a>,
    /// That of its position, unless the sort says it all.
    ty: Option<Value<'a>>,
    /// `None` if it is one indivisible part. The strength is that for the parts of its head.
    typed: Option<(Typed<'a>, Strength)>,
    /// What is not an argument, each with its type and the most strength that may reach it.
    parts: Vec<(Value<'a>, Value<'a>, Strength)>,
}

struct Symbol<'a> {
    /// An alien that is no member of its type may convert to two that differ, so a new one is
    /// compared with all.
    aliens: Vec<Alien<'a>>,
    signature: Signature,
}

/// What aliens must have in common to share a symbol: the head, which operands are arguments, the
/// sorts, and whether they are data.
type Outline = (Option<HeadKey>, Vec<bool>, Signature, bool);

pub(super) struct Symbols<'a> {
    /// How aliens are compared.
    pub comparison: Relation<'a>,
    all: Vec<Symbol<'a>>,
    outlines: FxHashMap<Outline, Vec<usize>>,
}

impl<'a> Algebra<'_, 'a> {
    pub fn alien(&mut self, value: &Value<'a>, at: &Position<'a>) -> Result<Term, Error> {
        // The functions of a mutual group call each other as `fix`, not by name.
        let value = match value.folded() {
            Some(constant) if constant.is_mutual() && !self.machine.unfolds(value)? => {
                self.machine.expose_fix(value)?
            }
            _ => value.clone(),
        };
        let (is_data, strength) = (at.ty.is_type_of_data(), self.relation.strength);
        let mut signature = Signature { arguments: Vec::new(), result: at.sort.clone() };
        let ty = (at.sort != Sort::Nat).then(|| at.ty.clone());
        let mut alien = Alien { value, ty, typed: None, parts: Vec::new() };
        let (mut arguments, mut places) = (Vec::new(), Vec::new());
        if is_data
            && let Some(typed) =
                self.machine.take_apart(&alien.value, &at.ty, &self.symbols.comparison.given)?
        {
            let reach = self.machine.reach(&alien.value, false, self.relation)?;
            for operand in &typed.operands {
                let (at, allowed) = (self.position(&operand.ty)?, reach.at(operand));
                let is_argument =
                    at.ty.is_type_of_data() && !operand.is_needed && allowed >= strength;
                places.push(is_argument);
                if is_argument {
                    arguments.push(self.term(&operand.value, &at)?);
                    signature.arguments.push(at.sort);
                } else {
                    alien.parts.push((operand.value.clone(), at.ty, allowed));
                }
            }
            alien.typed = Some((typed, reach.elsewhere));
        } else {
            let allowed = if is_data { Strength::Computation } else { strength };
            alien.parts.push((alien.value.clone(), at.ty.clone(), allowed));
        }
        let head = alien.typed.as_ref().map(|(typed, _)| typed.head.key());
        let symbol =
            self.symbols.intern(self.machine, alien, (head, places, signature, is_data))?;
        Ok(Term::Apply(symbol, arguments))
    }
}

impl<'a> Symbols<'a> {
    pub fn new(comparison: Relation<'a>) -> Self {
        Symbols { comparison, all: Vec::new(), outlines: FxHashMap::default() }
    }

    /// The signature of each symbol, and the first alien that it stood for.
    pub fn finish(self) -> (Vec<Signature>, Vec<Value<'a>>) {
        self.all.into_iter().map(|it| (it.signature, it.aliens[0].value.clone())).unzip()
    }

    /// The number of the symbol for an alien, which is added if there is none.
    fn intern(
        &mut self,
        machine: &mut Machine<'a>,
        new: Alien<'a>,
        outline: Outline,
    ) -> Result<usize, Error> {
        let (signature, computation) =
            (outline.2.clone(), self.comparison.within(Strength::Computation));
        let candidates = self.outlines.entry(outline).or_default();
        let mut agrees = |aliens: &[Alien<'a>], relation| {
            machine.attempt(|it| all(aliens, |old| old.agrees(&new, it, relation)))
        };
        // If its parts have the values of an old one's, it has been compared already.
        for &index in candidates.iter() {
            for old in self.all[index].aliens.chunks(1) {
                if agrees(old, &computation)? {
                    return Ok(index);
                }
            }
        }
        for &index in candidates.iter() {
            if agrees(&self.all[index].aliens, &self.comparison)? {
                self.all[index].aliens.push(new);
                return Ok(index);
            }
        }
        candidates.push(self.all.len());
        self.all.push(Symbol { aliens: vec![new], signature });
        Ok(self.all.len() - 1)
    }
}

impl<'a> Alien<'a> {
    /// Whether two aliens with one outline are convertible, apart from their arguments.
    fn agrees(
        &self,
        other: &Alien<'a>,
        machine: &mut Machine<'a>,
        relation: &Relation<'a>,
    ) -> Result<bool, Error> {
        let parts_convert = all(self.parts.iter().zip(&other.parts), |((a, ty, m), (b, _, n))| {
            machine.converts(a, b, ty, &relation.within(*m.min(n)))
        })?;
        let of_types = relation.of_positions();
        let parts_convert = parts_convert
            && all(self.ty.iter().zip(&other.ty), |(a, b)| machine.types_convert(a, b, &of_types))?;
        match (&self.typed, &other.typed) {
            (Some((a, m)), Some((b, n))) if parts_convert => {
                let of_heads = relation.within(*m.min(n));
                Ok(machine.domains_convert(&a.operands, &b.operands, relation)?
                    && machine.heads_convert(&a.head, &b.head, &a.operands, &of_heads)?)
            }
            _ => Ok(parts_convert),
        }
    }
}
