//! `destruct`, `induction`, `case` and `elim`.

use super::branches::Layout;
use crate::elab::{Result, Typed, same};
use crate::kernel::{Kind, Reference, Term};
use crate::syntax::ast::{
    Bindings, Compounds, Elimination, Expr, IntroPattern, Location, WithBindings,
};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{
    Goal, Goals, Hypothesis, arguments_for, arrow, contains, names_of,
};
use crate::tactic::engine::naming::initial;
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::occurrences::occurs;

#[derive(Clone, Copy, Default)]
pub struct Options<'o> {
    pub inductive: bool,
    /// As `case` and `elim`: the context is left alone, and nothing is introduced.
    pub bare: bool,
    /// Indices that are no variables become equations, even where the goal would do without.
    pub keep_indices: bool,
    /// A variable as the subject is not cleared, and lends its name to nothing.
    pub as_term: bool,
    /// For an introduction pattern: no field is named after the subject, and the hypotheses
    /// about its indices stay as they are.
    pub for_pattern: bool,
    pub pattern: Option<&'o IntroPattern>,
    pub equation: Option<&'o IntroPattern>,
    pub using: Option<&'o WithBindings>,
    pub location: Option<&'o Location>,
}

impl Prover<'_> {
    pub fn eliminate(
        &mut self,
        goal: &Goal,
        source: &Elimination,
        inductive: bool,
        bare: bool,
    ) -> Result<Goals> {
        let (goal, subject, conditions) = self.subject_with(goal, &source.target, source.evars)?;
        let options = Options {
            inductive,
            bare,
            as_term: source.parenthesized,
            pattern: source.pattern.as_ref(),
            equation: source.equation.as_ref(),
            using: source.using.as_ref(),
            location: source.location.as_ref(),
            ..Options::default()
        };
        let in_order = |conditions: Goals, cases: Goals| {
            if inductive { [cases, conditions] } else { [conditions, cases] }.concat()
        };
        let used = goal.as_hypothesis(subject.term.spine().0).filter(|local| {
            !bare
                && !self.is_section_variable(local)
                && !source.parenthesized
                && !source.evars
                && matches!(source.target.bindings, Bindings::None)
                && matches!(&*source.target.term.kind, crate::syntax::ast::ExprKind::Name { .. })
        });
        let Some(used) = used.filter(|_| !subject.term.spine().1.is_empty()) else {
            return Ok(in_order(conditions, self.eliminate_term(&goal, &subject, options)?));
        };
        // A hypothesis with premises is used up, and its name is free for the cases.
        let used = std::slice::from_ref(&used);
        let rest = self.clear_unused(&goal, used);
        let conditions =
            self.for_each(conditions, |prover, goal| Ok(vec![prover.clear_unused(goal, used)]))?;
        Ok(in_order(conditions, self.eliminate_term(&rest, &subject, options)?))
    }

    /// `elim` on a proof of the statement, which is the last goal.
    pub fn elim_type(&mut self, goal: &Goal, statement: &Expr) -> Result<Goals> {
        let ty = self.check_statement(goal, statement)?;
        let side = self.new_goal(&goal.context, ty.clone());
        let options = Options { inductive: true, bare: true, ..Options::default() };
        let cases = self.eliminate_term(goal, &Typed { term: side.proof(), ty }, options)?;
        Ok([cases, vec![side]].concat())
    }

    /// Takes a proof apart as far as it is made of these types.
    pub fn decompose(
        &mut self,
        goal: &Goal,
        compounds: &Compounds,
        subject: &Expr,
    ) -> Result<Goals> {
        let types = if let Compounds::Listed(names) = compounds { &names[..] } else { &[] };
        let types = types.iter().map(|name| Ok(self.elab.resolve(&goal.context, name)?.term()));
        let types: Vec<_> = types.collect::<Result<_>>()?;
        let fact = self.infer_complete(goal, subject)?;
        let (mut pending, mut left) = (self.intro_fact(goal, fact, None)?, Vec::new());
        while let Some(next) = pending.pop() {
            self.charge(&next)?;
            let is_compound = |local: &Hypothesis| {
                let ty = self.elab.whnf(&local.binder.ty);
                goal.find(&local.binder.name).is_none()
                    && ty.is_ok_and(|ty| match (compounds, ty.spine().0.kind()) {
                        (Compounds::Records, Kind::Global(Reference::Inductive(it))) => {
                            it.indices() == 0 && it.constructors().len() == 1
                        }
                        (Compounds::Sums, Kind::Global(Reference::Inductive(it))) => {
                            it.indices() == 0 && it.constructors().all(|it| it.fields() == 1)
                        }
                        _ => types.iter().any(|listed| same(listed, ty.spine().0)),
                    })
            };
            match next.context.locals().into_iter().find(is_compound) {
                Some(local) => {
                    pending.extend(self.destruct_hypothesis(&next, &local, None)?.into_iter().rev())
                }
                None => left.push(next),
            }
        }
        Ok(left)
    }

    pub fn destruct_hypothesis(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        pattern: Option<&IntroPattern>,
    ) -> Result<Goals> {
        let subject = Typed { term: local.into(), ty: self.statement(local) };
        let options = Options { pattern, for_pattern: pattern.is_some(), ..Options::default() };
        if !matches!(self.elab.whnf(&subject.ty)?.kind(), Kind::Pi(..)) {
            return self.eliminate_term(goal, &subject, options);
        }
        let first = self.elab.metas.next_id();
        let goal = self.clear_unused(goal, std::slice::from_ref(local));
        let lemma = self.open_until(&goal.context, subject, |_, _| false)?;
        let conditions = self.remaining(&goal, &lemma, Some(&lemma.conclusion), first, false)?;
        let subject = Typed { term: lemma.proof, ty: lemma.conclusion };
        Ok([conditions, self.eliminate_term(&goal, &subject, options)?].concat())
    }

    /// Whether a compound subject is made from a hypothesis that changes with its indices.
    fn mentions_dependent(&self, goal: &Goal, subject: &Typed, targets: &[Term]) -> bool {
        let is_dependent = |local: &Hypothesis| {
            let ty = self.statement(local);
            targets.iter().any(|index| occurs(index, &ty)) && occurs(&local.into(), &subject.term)
        };
        goal.as_hypothesis(&subject.term).is_none()
            && occurs(&subject.term, &goal.target)
            && goal.context.locals().iter().any(is_dependent)
    }

    /// Puts a variable in the place of the subject first.
    fn eliminate_generalized(
        &mut self,
        goal: &Goal,
        subject: &Typed,
        options: Options,
    ) -> Result<Goals> {
        let next = self.remember_term(goal, subject.clone(), [None, None], options.location)?;
        let mut new = next.context.locals();
        new.retain(|local| goal.find(&local.binder.name).is_none());
        let next = self.clear_unused(&next, &new[1..]);
        let variable = Typed { term: (&new[0]).into(), ty: subject.ty.clone() };
        self.eliminate_term(&next, &variable, Options { as_term: false, location: None, ..options })
    }

    /// Takes apart a copy of an indexed hypothesis, so that the hypothesis follows the indices.
    fn eliminate_copy(
        &mut self,
        goal: &Goal,
        subject: &Typed,
        equation: &IntroPattern,
        options: Options,
    ) -> Result<Goals> {
        let (copy, body) =
            self.abstract_over(goal, &goal.target, subject, initial(&subject.ty), &[])?;
        let link = Equation::statement(&subject.ty, &subject.term, &(&copy).into());
        let proof = Equation::reflexive(&subject.ty, &subject.term).proof;
        let next =
            self.reduce_to(goal, self.elab.pi(&[copy], &arrow(&link, &body)), |_, next| {
                Ok(next.app([subject.term.clone(), proof]))
            })?;
        let (next, copy) = self.intro(&next, None)?;
        let hint = format!("Heq{}", copy.binder.name).into();
        let goals = self.intro_pattern(&next, Some(equation), Some(&hint))?;
        let copy = Typed { term: (&copy).into(), ty: subject.ty.clone() };
        self.for_each(goals, |prover, goal| {
            prover.eliminate_term(
                goal,
                &copy,
                Options { equation: None, as_term: false, ..options },
            )
        })
    }

    pub fn eliminate_term(
        &mut self,
        goal: &Goal,
        subject: &Typed,
        options: Options,
    ) -> Result<Goals> {
        let principle = self.principle(goal, subject, options)?;
        if let Some(equation) = options.equation.filter(|_| !options.bare)
            && principle.targets.len() > 1
            && goal.as_hypothesis(&subject.term).is_some()
        {
            return self.eliminate_copy(goal, subject, equation, options);
        }
        if self.mentions_dependent(goal, subject, &principle.targets)
            && !options.bare
            && options.equation.is_none()
        {
            return self.eliminate_generalized(goal, subject, options);
        }
        let motive = self.motive(goal, subject, &principle, options)?;
        let cleared = self.used_up(goal, subject, &principle, &motive, options);
        let context = goal.context_without(&[cleared.clone(), motive.dependents.clone()].concat());
        let (term, branches) = match &principle.scheme {
            Some((lemma, predicate)) => self.apply_scheme(
                &context,
                subject,
                lemma,
                *predicate,
                (&principle.variables, &motive.body),
            )?,
            None => self.cases(&context, subject, (&principle.variables, &motive.body))?,
        };
        let proofs =
            options.equation.map(|_| Equation::reflexive(&subject.ty, &subject.term).proof);
        self.solve(
            goal,
            term.app(
                motive
                    .refinements
                    .iter()
                    .cloned()
                    .chain(proofs)
                    .chain(arguments_for(&motive.dependents)),
            ),
        );
        if options.bare && motive.refinements.is_empty() {
            return Ok(branches.into_iter().map(|branch| branch.goal).collect());
        }
        let is_term = options.as_term || options.equation.is_some();
        let own = goal.as_hypothesis(&subject.term).filter(|_| !is_term);
        let mentions_subject = |local: &&Hypothesis| occurs(&subject.term, &self.statement(local));
        let anchor = (own.iter().filter(|own| contains(&cleared, own)))
            .chain(motive.dependents.iter().filter(mentions_subject))
            .next();
        let locals = goal.context.locals();
        let layout = Layout {
            subject: own.as_ref().map_or_else(
                || self.fresh(goal, &initial(&subject.ty)),
                |own| own.binder.name.clone(),
            ),
            type_name: match subject.ty.spine().0.kind() {
                Kind::Global(reference) => crate::names::last_component(reference.name()).into(),
                _ => "".into(),
            },
            slot: anchor
                .and_then(|anchor| locals.iter().position(|local| local.id() == anchor.id()))
                .unwrap_or(locals.len()),
            order: locals
                .iter()
                .map(
                    |local| {
                        if contains(&cleared, local) {
                            "".into()
                        } else {
                            local.binder.name.clone()
                        }
                    },
                )
                .collect(),
            dependents: names_of(&motive.dependents),
            refinements: motive.refinements.len(),
            equation: options.equation,
            plain_names: options.for_pattern,
        };
        self.enter_branches(branches, options.pattern, &layout)
    }
}
