//! Questions about open terms, put to the kernel's conversion. No answer here lets anything into an
//! environment.

mod holes;

pub use holes::{Holes, NoHoles};

use crate::kernel::{
    Checker, Context, Error, Fix, Given, Kind, Limit, Local, Machine, Patience, Question, Relation,
    Strength, Term, Value, frugally,
};
use crate::theory::Goal;
use holes::Placeholders;
use std::sync::Arc;
use typed_arena::Arena;

pub struct Probe<'a> {
    pub checker: &'a Checker,
    /// The restricted variables in scope, outermost first.
    pub hypotheses: &'a [Arc<Local>],
    pub holes: &'a dyn Holes,
}

/// The goal that [Ded] asks of two objects, with the instances of laws that it would be given.
pub struct Posed {
    pub goal: Goal,
    /// The first term that each symbol abstracts.
    pub symbols: Vec<Term>,
}

impl Probe<'_> {
    /// Compares two terms as [Conv] does, but takes all `Type` levels as equal.
    pub fn convert(
        &self,
        left: &Term,
        right: &Term,
        cumulative: bool,
        strength: Strength,
    ) -> Result<bool, Error> {
        let terms = [left, right].map(|term| self.holes.fill(term));
        self.run(self.checker, |machine, _| {
            let [left, right] = terms.clone().map(|term| machine.adopt(term));
            // Most probes need no type and no hypothesis, and there may be many to extract.
            if machine.computes(&left, &right, cumulative)? {
                return Ok(true);
            } else if strength == Strength::Computation || !self.checker.has_oracle() {
                return Ok(false);
            }
            let relation = Relation::full(&self.given(machine)?, cumulative);
            match common_type(machine, &terms, &relation)? {
                Some(ty) => {
                    machine.converts(&left, &right, &ty, &Relation { strength, ..relation })
                }
                None => Ok(false),
            }
        })
    }

    /// `None` unless the two are data of one type.
    pub fn pose(&self, left: &Term, right: &Term) -> Result<Option<Posed>, Error> {
        let terms = [left, right].map(|term| self.holes.fill(term));
        self.run(self.checker, |machine, placeholders| {
            let relation = Relation::full(&self.given(machine)?, false);
            let sides = terms.clone().map(|term| machine.adopt(term));
            let ty = common_type(machine, &terms, &relation)?.filter(Value::is_type_of_data);
            let Some(ty) = ty else { return Ok(None) };
            let (mut facts, mut folded) = (Vec::new(), &[][..]);
            if let Some(guide) = self.checker.guide.as_ref().filter(|guide| guide.has_laws()) {
                let question = Question {
                    sides: terms.clone(),
                    ty: machine.quote(&ty)?,
                    hypotheses: machine.quote_hypotheses(&relation)?,
                    variables: Vec::new(),
                };
                let holes = |hole: &Term| placeholders.expand(hole);
                let context = Context::under(Given::default(), false);
                for proof in guide.instances(&question, self.checker, &holes) {
                    facts.extend(machine.infer(machine.keep(proof), &context));
                }
                folded = guide.folded();
            }
            let Some((goal, aliens)) = machine.pose(&sides, &ty, &relation, folded, &facts)? else {
                return Ok(None);
            };
            let symbols = aliens.iter().map(|it| Ok(placeholders.restore(&machine.quote(it)?)));
            Ok(Some(Posed { goal, symbols: symbols.collect::<Result<_, Limit>>()? }))
        })
    }

    /// Whether the recursive calls of a group are all on subterms. Unsolved holes are ignored.
    pub fn guarded(&self, fix: &Fix) -> Result<(), Error> {
        let fix = self.holes.fill(&Term::new(Kind::Fix(fix.clone())));
        self.run(self.checker, |machine, placeholders| {
            let context = Context::under(self.given(machine)?, false);
            match machine.keep(placeholders.made_absent(&fix)).kind() {
                Kind::Fix(fix) => machine.check_guard(fix, &context),
                _ => Err(Limit::IllShaped.into()),
            }
        })
    }

    /// The normal form in plain CIC, in which a recursive definition that is stuck stays folded.
    pub fn normalize(&self, term: &Term) -> Result<Term, Error> {
        let mut plain = self.checker.clone();
        plain.strict = true;
        self.run(&plain, |machine, placeholders| {
            let value = machine.adopt(self.holes.fill(term));
            Ok(placeholders.restore(&machine.normal_form(&value)?))
        })
    }

    fn run<T>(
        &self,
        checker: &Checker,
        work: impl for<'m> Fn(&mut Machine<'m>, &Placeholders) -> Result<T, Error>,
    ) -> Result<T, Error> {
        frugally(|patience: Patience| {
            let (arena, placeholders) = (Arena::new(), Placeholders::new(self.holes));
            let holes = |hole: &Term| placeholders.expand(hole);
            let mut machine = Machine::new(checker, &arena, &holes, patience);
            machine.budget.start_computation();
            work(&mut machine, &placeholders)
        })
    }

    fn given<'m>(&self, machine: &mut Machine<'m>) -> Result<Given<'m>, Limit> {
        let mut given = Given::default();
        for local in self.hypotheses {
            let Kind::Local(local) = machine.keep(local.into()).kind() else { continue };
            let ty = machine.adopt(self.holes.fill(&local.binder.ty));
            match local.value {
                Some(_) => machine.assume(&mut given, &local.binder.name, &ty),
                None => machine.restrict(&mut given, &local.binder.name, &ty)?,
            }
        }
        Ok(given)
    }
}

/// The weak head normal type at which to compare two terms, if they have one.
fn common_type<'m>(
    machine: &mut Machine<'m>,
    terms: &[Term; 2],
    relation: &Relation<'m>,
) -> Result<Option<Value<'m>>, Error> {
    let context = Context::under(Given::default(), false);
    let mut types = Vec::new();
    for term in terms {
        match machine.infer(machine.keep(term.clone()), &context) {
            Ok(ty) => types.push(machine.whnf(&ty)?),
            Err(limit @ Error::Limit(_)) => return Err(limit),
            Err(_) => return Ok(None),
        }
    }
    let agree = machine.is_arity(&types[0])? && machine.is_arity(&types[1])?
        || machine.types_convert(&types[0], &types[1], &relation.within(Strength::Hypotheses))?;
    Ok(agree.then(|| types.swap_remove(0)))
}
