//! Questions about open terms, for the elaborator. No answer here lets anything into an
//! environment.

use super::budget::{Patience, frugally};
use super::convert::{Difference, Relation};
use super::machine::{Machine, Mode};
use super::value::{Scope, Value};
use super::{Checker, Error, Fix, Kind, Limit, Local, Obstacle, Strength, Term};
use std::sync::Arc;
use typed_arena::Arena;

/// The holes solved so far.
pub trait Holes {
    /// The term with its solved holes filled in. The rest are opaque.
    fn fill(&self, term: &Term) -> Term;
}

pub struct Probe<'a> {
    pub checker: &'a Checker,
    /// The restricted variables in scope, outermost first.
    pub hypotheses: &'a [Arc<Local>],
    pub holes: &'a dyn Holes,
}

const FULL: Relation =
    Relation { cumulative: true, of_types: false, strength: Strength::Hypotheses };

impl Probe<'_> {
    /// Compares two terms as [Conv] does, but takes all `Type` levels as equal.
    pub fn convert(
        &self,
        left: &Term,
        right: &Term,
        cumulative: bool,
        strength: Strength,
    ) -> Result<bool, Error> {
        let relation = Relation { cumulative, strength, ..FULL };
        frugally(|patience| {
            let arena = Arena::new();
            Ok(self
                .difference(&mut self.machine(&arena, patience), left, right, relation)?
                .is_none())
        })
    }

    /// Why `convert` at full strength says no.
    pub fn obstacle(&self, left: &Term, right: &Term) -> Option<Obstacle> {
        let arena = Arena::new();
        let mut machine = self.machine(&arena, Patience::Usual);
        let conflict = self.difference(&mut machine, left, right, FULL).ok()??;
        machine.obstacle(&conflict).ok()
    }

    /// Whether the recursive calls of a group are all on subterms. Unsolved holes are ignored.
    pub fn guarded(&self, fix: &Fix) -> Result<(), Error> {
        let arena = Arena::new();
        let mut machine = self.machine(&arena, Patience::Usual);
        match machine.filled(machine.keep(Term::new(Kind::Fix(fix.clone())))).kind() {
            Kind::Fix(fix) => machine.check_guard(fix, &Scope::default()),
            _ => Err(Limit::IllShaped.into()),
        }
    }

    /// The normal form, in which a recursive definition that is stuck stays folded.
    pub fn normalize(&self, term: &Term) -> Result<Term, Error> {
        frugally(|patience| {
            let arena = Arena::new();
            let mut machine = self.machine(&arena, patience);
            let value = load(&mut machine, term);
            machine.budget.start_computation();
            Ok(machine.normal_form(&value)?)
        })
    }

    fn machine<'a>(&'a self, arena: &'a Arena<Term>, patience: Patience) -> Machine<'a> {
        Machine::new(self.checker, arena, Mode::Probing(self.holes), patience)
    }

    fn difference<'a>(
        &'a self,
        machine: &mut Machine<'a>,
        left: &'a Term,
        right: &'a Term,
        relation: Relation,
    ) -> Result<Difference<'a>, Error> {
        let (left, right) = (load(machine, left), load(machine, right));
        if relation.strength == Strength::Hypotheses && !self.hypotheses.is_empty() {
            // Most probes need no hypothesis, and there may be many to extract.
            let computation = Relation { strength: Strength::Computation, ..relation };
            if machine.difference(&left, &right, computation)?.is_none() {
                return Ok(None);
            }
            for hypothesis in self.hypotheses {
                let variable = machine.local(hypothesis);
                machine.assume(&variable)?;
            }
        }
        machine.difference(&left, &right, relation)
    }
}

fn load<'a>(machine: &mut Machine<'a>, term: &'a Term) -> Value<'a> {
    machine.delay(machine.filled(term), &Scope::default())
}
