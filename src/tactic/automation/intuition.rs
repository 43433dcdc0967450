//! `intuition`. Scripts go on from the goals that it leaves, so its rules come in Coq's order, each
//! for the oldest hypothesis that it fits.

use crate::elab::{Result, Typed, has_var, same, variable};
use crate::kernel::{Kind, Reference, Sort, Strength, Term};
use crate::syntax::ast::{AutoKind, ConstructorChoice, Ident, Location, Tactic};
use crate::tactic::Prover;
use crate::tactic::elimination::eliminate::Options;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, arrow};
use crate::tactic::logic::apply::clash;
use crate::tactic::logic::reduction::unfold;
use crate::tactic::terms::occurrences::occurs;
use rustc_hash::FxHashSet;

/// A statement as it is written. An inductive type counts by its shape, whatever its name.
#[derive(Clone)]
enum Form {
    Empty,
    /// One constructor with no fields, as `True` and `=` have.
    Unit,
    Both,
    Either,
    Iff,
    Not(Term),
    Implies(Term, Term),
    Atom,
}

struct Intuition<'t> {
    /// `None` for `auto with *`.
    solver: Option<&'t Tactic>,
    /// The ids of an implication, and of a hypothesis that is known not to be its premise.
    unfit: FxHashSet<(u64, u64)>,
}

impl Prover<'_> {
    pub fn intuition(&mut self, goal: &Goal, solver: Option<&Tactic>) -> Result<Goals> {
        self.take_to_leaves(goal, &mut Intuition { solver, unfit: FxHashSet::default() })
    }

    fn form(&self, statement: &Term) -> Result<Form> {
        let statement = self.elab.fill(statement);
        let (head, args) = statement.spine();
        let inductive = match (head.kind(), args) {
            (Kind::Pi(binder, body), _) if !has_var(body, 0) => {
                return Ok(Form::Implies(binder.ty.clone(), body.clone()));
            }
            (Kind::Global(Reference::Inductive(inductive)), _) => inductive,
            (Kind::Global(_), [denied]) if self.as_known("not", head).is_some() => {
                return Ok(Form::Not(denied.clone()));
            }
            (Kind::Global(_), [_, _]) if self.as_known("iff", head).is_some() => {
                return Ok(Form::Iff);
            }
            _ => return Ok(Form::Atom),
        };
        let form = match inductive.constructors().map(|it| it.fields()).collect::<Vec<_>>()[..] {
            [] => return Ok(Form::Empty),
            [0] => return Ok(Form::Unit),
            [2] if args.len() == 2 => Form::Both,
            [1, 1] if args.len() == 2 => Form::Either,
            _ => return Ok(Form::Atom),
        };
        Ok(if self.has_parameters_as_fields(&statement)? { form } else { Form::Atom })
    }

    fn take_to_leaves(&mut self, goal: &Goal, how: &mut Intuition) -> Result<Goals> {
        let mut goal = goal.clone();
        let facts = loop {
            self.charge(&goal)?;
            if matches!(self.form(&goal.target)?, Form::Implies(..) | Form::Not(_)) {
                goal = self.intro(&goal, None)?.0;
                continue;
            }
            let facts =
                goal.context.locals().into_iter().map(|it| Ok((self.form(&it.binder.ty)?, it)));
            let facts: Vec<_> = facts.collect::<Result<_>>()?;
            if let Some((_, absurdity)) = facts.iter().find(|(form, _)| matches!(form, Form::Empty))
            {
                return self.explode(&goal, absurdity.into());
            }
            match self.simplify_once(&goal, &facts, how)?.map(<[Goal; 1]>::try_from) {
                Some(Ok([next])) => goal = next,
                Some(Err(goals)) => {
                    return self.for_each(goals, |prover, goal| prover.take_to_leaves(goal, how));
                }
                None => break facts,
            }
        };
        let (goal, form) = (&goal, self.form(&goal.target)?);
        if matches!(form, Form::Unit) && self.solves(goal, Self::first_constructor)?
            || self.solves(goal, |prover, goal| prover.assumption(goal, false))?
        {
            return Ok(Vec::new());
        }
        for is_negation in [false, true] {
            for (form, local) in &facts {
                if let Form::Implies(premise, conclusion) = form
                    && matches!(
                        (self.form(premise)?, is_negation),
                        (Form::Implies(..), false) | (Form::Not(_), true)
                    )
                    && let Some(Some(goals)) = self.attempt(|prover| {
                        prover.discharge(goal, local, (premise, conclusion), how)
                    })?
                {
                    return Ok(goals);
                }
            }
        }
        for side in [ConstructorChoice::Left, ConstructorChoice::Right] {
            if matches!(form, Form::Either)
                && self.solves(goal, |prover, goal| {
                    let goals = prover.construct(goal, side)?;
                    prover.for_each(goals, |prover, goal| prover.take_to_leaves(goal, how))
                })?
            {
                return Ok(Vec::new());
            }
        }
        if matches!(goal.target.kind(), Kind::Pi(..))
            && let Some(goals) = self.attempt(|prover| {
                let (next, _) = prover.intro(goal, None)?;
                prover.take_to_leaves(&next, how)
            })?
        {
            return Ok(goals);
        }
        self.solve_leaf(goal, how)
    }

    fn first_constructor(&mut self, goal: &Goal) -> Result<Goals> {
        self.construct(goal, ConstructorChoice::Numbered(1))
    }

    /// Runs the solver with every negation unfolded.
    fn solve_leaf(&mut self, goal: &Goal, how: &Intuition) -> Result<Goals> {
        let (not, everywhere) =
            (self.elab.known("not")?, Location { hypotheses: None, ..Location::default() });
        let goal =
            self.convert_at(goal, &everywhere, |prover, _, term| match occurs(&not, term) {
                true => unfold(&prover.elab, &not, &[], term),
                false => Ok(term.clone()),
            })?;
        match how.solver {
            Some(tactic) => self.run(tactic, &goal),
            None => {
                self.auto(&goal, AutoKind::Auto, None, &[], &[Ident::new(Default::default(), "*")])
            }
        }
    }

    /// The first of the rules that lose nothing.
    fn simplify_once(
        &mut self,
        goal: &Goal,
        facts: &[(Form, Hypothesis)],
        how: &mut Intuition,
    ) -> Result<Option<Goals>> {
        let rank = |form: &Form| match form {
            Form::Both => Some(0),
            Form::Iff => Some(1),
            Form::Not(_) => Some(2),
            Form::Either => Some(3),
            _ => None,
        };
        let mut compound: Vec<_> = facts.iter().filter(|(form, _)| rank(form).is_some()).collect();
        compound.sort_by_key(|(form, _)| rank(form));
        for (form, local) in compound {
            if let Form::Not(denied) = form {
                let binder = local.binder.with_type(arrow(denied, &self.elab.known("False")?));
                return Ok(Some(vec![self.redeclare(goal, local, binder, local.value.clone())]));
            } else if let Some(goals) =
                self.attempt(|prover| prover.split_fact(goal, local, form))?
            {
                return Ok(Some(goals));
            }
        }
        if let Some(next) = self.simplify_implications(goal, facts, how)? {
            return Ok(Some(vec![next]));
        }
        matches!(self.form(&goal.target)?, Form::Both | Form::Iff)
            .then(|| self.first_constructor(goal))
            .transpose()
    }

    /// The fields are named while the hypothesis is still there.
    fn split_fact(&mut self, goal: &Goal, local: &Hypothesis, form: &Form) -> Result<Goals> {
        let subject = Typed { term: local.into(), ty: self.statement(local) };
        let inductive = self.elab.sort_of(&subject.ty)? != Sort::Prop;
        let cases = self.eliminate_term(
            goal,
            &subject,
            Options { inductive, bare: true, ..Options::default() },
        )?;
        self.for_each(cases, |prover, case| {
            let mut next = prover.intro(case, None)?.0;
            if !matches!(form, Form::Either) {
                next = prover.intro(&next, None)?.0;
            }
            Ok(vec![prover.clear(&next, std::slice::from_ref(local))?])
        })
    }

    fn simplify_implications(
        &mut self,
        goal: &Goal,
        facts: &[(Form, Hypothesis)],
        how: &mut Intuition,
    ) -> Result<Option<Goal>> {
        let implications =
            facts.iter().filter_map(|(form, local)| match (form, local.binder.ty.kind()) {
                (_, Kind::Pi(binder, _)) if binder.restricted => None,
                (Form::Implies(premise, conclusion), _) => Some((local, premise, conclusion)),
                _ => None,
            });
        let implications: Vec<_> = implications.collect();
        let applied = |local: &Hypothesis, proof: Term, ty: &Term| {
            vec![Typed { term: Term::from(local).app([proof]), ty: ty.clone() }]
        };
        for (_, fact) in facts.iter().filter(|_| !implications.is_empty()) {
            let statement = self.statement(fact);
            for &(local, premise, conclusion) in &implications {
                let pair = (local.id(), fact.id());
                if pair.0 == pair.1 || clash(premise, &statement) || how.unfit.contains(&pair) {
                    continue;
                }
                if (same(premise, &statement)
                    || self.elab.convertible(
                        &goal.context,
                        premise,
                        &statement,
                        Strength::Hypotheses,
                    )?)
                    && self.user_of(goal, local).is_none()
                {
                    return self
                        .trade(goal, local, applied(local, fact.into(), conclusion))
                        .map(Some);
                }
                how.unfit.insert(pair);
            }
        }
        let mut ranked = Vec::new();
        for &(local, premise, conclusion) in &implications {
            let rank = match self.form(premise)? {
                Form::Unit => 0,
                Form::Both => 1,
                Form::Iff => 2,
                Form::Either => 3,
                _ => continue,
            };
            ranked.push((rank, local, premise, conclusion));
        }
        ranked.sort_by_key(|(rank, ..)| *rank);
        for (rank, local, premise, conclusion) in ranked {
            if how.unfit.contains(&(local.id(), local.id())) || self.user_of(goal, local).is_some()
            {
                continue;
            } else if rank > 0 {
                let facts = self.curried(local, premise, conclusion)?;
                return self.trade(goal, local, facts).map(Some);
            }
            let side = self.new_goal(&goal.context, premise.clone());
            if self.solves(&side, Self::first_constructor)? {
                return self.trade(goal, local, applied(local, side.proof(), conclusion)).map(Some);
            }
            how.unfit.insert((local.id(), local.id()));
        }
        Ok(None)
    }

    fn has_parameters_as_fields(&self, statement: &Term) -> Result<bool> {
        let Some(family) = self.elab.as_family(statement)?.filter(|it| it.indices.is_empty())
        else {
            return Ok(false);
        };
        let mut fields = Vec::new();
        for constructor in family.inductive.constructors() {
            fields.extend(self.elab.open_case(&family, &constructor)?.fields);
        }
        Ok(fields.len() == family.params.len()
            && fields
                .iter()
                .zip(&family.params)
                .all(|(field, param)| same(&field.binder.ty, param)))
    }

    /// Proves the premise of `(a -> b) -> c` with the help of `b -> c`, and goes on with `c`.
    fn discharge(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        (premise, c): (&Term, &Term),
        how: &mut Intuition,
    ) -> Result<Option<Goals>> {
        let side = self.new_goal(&goal.context, premise.clone());
        let mut help = Vec::new();
        if let Form::Implies(a, b) = self.form(premise)? {
            let given = variable("y", b.clone());
            let constant = self.elab.lambda(&[variable("_", a)], &(&given).into());
            let term = self.elab.lambda(&[given], &Term::from(local).app([constant]));
            help.push(Typed { term, ty: arrow(&b, c) });
        }
        if self.user_of(goal, local).is_some()
            || !self.solves(&side, |prover, side| {
                let helped = prover.trade(side, local, help)?;
                prover.take_to_leaves(&helped, how)
            })?
        {
            return Ok(None);
        }
        let fact = Typed { term: Term::from(local).app([side.proof()]), ty: c.clone() };
        let next = self.trade(goal, local, vec![fact])?;
        self.take_to_leaves(&next, how).map(Some)
    }
}
