//! Restricted `let`s in proofs: `assert (h :^r P)`, and the facts that a statement starts with.

use crate::elab::{
    CASE, Context, Elab, Error, Result, Typed, fact, find_subterm, silent_cast, without_silent_cast,
};
use crate::kernel::{Binder, Kind, Local, Name, Term};
use crate::syntax::ast::{Expr, ExprKind, Ident, Tactic};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, contains};
use rustc_hash::FxHashSet;

/// The binder, the proof and the body of a restricted `let`.
pub fn as_fact(statement: &Term) -> Option<(&Binder, &Term, &Term)> {
    match statement.kind() {
        Kind::Let(binder, proof, body) if binder.restricted => Some((binder, proof, body)),
        _ => None,
    }
}

/// Whether a restricted variable of this type needs no value to be a hypothesis.
fn is_read(elab: &Elab, statement: &Term) -> Result<bool> {
    Ok(elab.reads_formulas()
        || elab.as_equation(statement)?.map_or(Ok(false), |[ty, ..]| elab.is_first_order(&ty))?)
}

impl Prover<'_> {
    pub fn assert_fact(
        &mut self,
        goal: &Goal,
        (name, statement): (&Ident, &Expr),
        (proof, by): (Option<&Expr>, Option<&Tactic>),
        enough: bool,
    ) -> Result<Goals> {
        let own = self.name(&name.name);
        self.check_free(goal, &own).map_err(|error| error.at(name.span))?;
        let (proved, sides) = match proof {
            Some(proof) => {
                let cast = ExprKind::Cast(proof.clone(), statement.clone());
                (self.infer_complete(goal, &Expr::new(proof.span, cast))?, Vec::new())
            }
            None => {
                let ty = self.check_statement(goal, statement)?;
                let side = self.new_goal(&goal.context, ty.clone());
                (Typed { term: side.proof(), ty }, vec![side])
            }
        };
        let main = vec![self.add_fact(goal, &own, proved, goal.target.clone())?];
        let (mut first, second) = if enough { (main, sides) } else { (sides, main) };
        if let Some(tactic) = by {
            first = self.for_each(first, |prover, goal| prover.run_to_end(tactic, goal))?;
        }
        Ok([first, second].concat())
    }

    /// Goes on with a restricted hypothesis, and a conclusion that is convertible under it.
    pub fn add_fact(
        &mut self,
        goal: &Goal,
        name: &str,
        proved: Typed,
        target: Term,
    ) -> Result<Goal> {
        let is_read = self.with_checker(self.full, |prover| is_read(&prover.elab, &proved.ty))?;
        let binder = Binder { name: name.into(), restricted: true, ty: proved.ty };
        let local = [Local::new(binder.clone(), (!is_read).then(|| proved.term.clone()))];
        let next = self.new_goal(&goal.context.extend(&local), target);
        let body = self.elab.close(&local, &silent_cast(next.proof(), &goal.target));
        self.solve(goal, Term::new(Kind::Let(binder, proved.term, body)));
        Ok(next)
    }

    /// Moves to the context the facts that the hypotheses start with, and if asked those in the
    /// conclusion. A tactic that looked through them would build terms that need them.
    pub fn open_facts(&mut self, goal: &Goal, in_conclusion: bool) -> Result<Goal> {
        let mut goal = goal.clone();
        while let Some(holder) = holder_of_fact(&goal) {
            goal = self.with_checker(self.full, |prover| prover.open_hypothesis(&goal, &holder))?;
        }
        while let Some(found) = in_conclusion.then(|| closed_fact(&goal.target)).flatten() {
            goal = self.with_checker(self.full, |prover| prover.open_conclusion(&goal, &found))?;
        }
        Ok(goal)
    }

    /// Refuses a goal that has lost a restricted hypothesis on which its types rest, though none
    /// names it. A released script may clear an equation like that, and still can.
    pub fn check_lost_facts(&mut self, before: &Goal, after: Goal) -> Result<Goal> {
        let kept = after.context.hypotheses();
        let mut lost = before.context.hypotheses();
        lost.retain(|it| !contains(&kept, it) && (self.has_laws() || it.value.is_some()));
        let Some(first) = lost.first() else { return Ok(after) };
        let statement = self.elab.pi(&after.context.locals(), &after.target);
        let check = |it: &mut Self| it.elab.is_well_typed(&Context::default(), &statement, None);
        match self.with_checker(self.full, check)? {
            true => Ok(after),
            false => Err(Error::new(format!(
                "The restricted hypothesis {} must stay: the goal or another hypothesis is well \
                 typed only with it.",
                first.binder.name
            ))),
        }
    }

    fn fact_name(&self, goal: &Goal, binder: &Binder) -> Name {
        self.fresh(goal, if matches!(&*binder.name, "_" | CASE) { "H" } else { &binder.name })
    }

    fn open_conclusion(&mut self, goal: &Goal, found: &Term) -> Result<Goal> {
        self.elab.tick()?;
        let Some((binder, proof, _)) = as_fact(found) else { return Ok(goal.clone()) };
        let rest = spliced(&goal.target, found);
        if self.elab.is_well_typed(&goal.context, &rest, None)? {
            return Ok(self.restate(goal, &goal.context, rest));
        }
        let proved = Typed { term: proof.clone(), ty: binder.ty.clone() };
        self.add_fact(goal, &self.fact_name(goal, binder), proved, rest)
    }

    fn open_hypothesis(&mut self, goal: &Goal, holder: &Hypothesis) -> Result<Goal> {
        self.elab.tick()?;
        let (mut goal, statement) = (goal.clone(), self.statement(holder));
        let Some((binder, proof, _)) = as_fact(&statement) else { return Ok(goal) };
        if self.elab.attempt(|elab| elab.show(&goal.context, &binder.ty))?.flatten().is_none() {
            let local = fact(self.fact_name(&goal, binder), binder.ty.clone(), proof.clone());
            let mut locals = goal.context.locals();
            let place = locals.iter().take_while(|it| it.id() != holder.id()).count();
            locals.insert(place, local.clone());
            let next = self.new_goal(&goal.context_of(&locals), goal.target.clone());
            self.solve(&goal, self.elab.lambda(&[local], &next.proof()));
            goal = next;
        }
        let binder = holder.binder.with_type(spliced(&statement, &statement));
        Ok(self.redeclare(&goal, holder, binder, holder.value.clone()))
    }
}

fn holder_of_fact(goal: &Goal) -> Option<Hypothesis> {
    let mut locals = goal.context.entries().filter_map(|entry| entry.local.as_ref());
    locals.find(|local| as_fact(&local.binder.ty).is_some()).cloned()
}

/// The first restricted `let` whose fact mentions no bound variable.
fn closed_fact(term: &Term) -> Option<Term> {
    let (mut found, mut seen) = (None, FxHashSet::default());
    find_subterm(term, &mut |part| match as_fact(part) {
        Some((binder, proof, _)) if binder.ty.loose() == 0 && proof.loose() == 0 => {
            found = Some(part.clone());
            Some(true)
        }
        _ if matches!(part.kind(), Kind::Meta(..)) => Some(false),
        _ => (!seen.insert(std::ptr::from_ref(part.kind()))).then_some(false),
    });
    found
}

/// The term with the body of one of its `let`s in place of that.
fn spliced(term: &Term, found: &Term) -> Term {
    match as_fact(term).filter(|_| term.is(found)) {
        Some((_, proof, body)) => {
            without_silent_cast(body).instantiate(std::slice::from_ref(proof))
        }
        None => term.map_children(|child, _| spliced(child, found)),
    }
}
