//! `congruence`: congruence closure with injective and disjoint constructors.

use crate::elab::{Error, Result, Typed, arguments_of, as_constructor, as_local, same};
use crate::kernel::{Kind, Sort, Strength, Term, builtins};
use crate::tactic::Prover;
use crate::tactic::elimination::numerals::Large;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::occurrences::predecessor;
use crate::tactic::terms::pattern::{application_view, dependent_arguments};

/// How often the quantified equations are instantiated at the terms known so far.
const INSTANTIATION_ROUNDS: usize = 2;

/// The most terms that one such round adds.
const MOST_NEW_TERMS: usize = 100;

struct Node {
    /// From this node's term to the term of the node `class`, which stands for its class.
    path: Equation,
    class: usize,
    head: Term,
    /// The node of each argument, and whether a type depends on it.
    args: Vec<(usize, bool)>,
}

struct Closure<'p, 'a> {
    prover: &'p mut Prover<'a>,
    goal: &'p Goal,
    nodes: Vec<Node>,
    /// Pairs of constructor applications whose fields have been equated.
    injected: Vec<(usize, usize)>,
}

impl Closure<'_, '_> {
    fn term(&self, node: usize) -> &Term {
        &self.nodes[node].path.left
    }

    fn node(&mut self, term: &Term) -> Result<usize> {
        self.prover.elab.spend(self.nodes.len() as u64 + 1)?;
        if let Some(found) = self.nodes.iter().position(|node| same(&node.path.left, term)) {
            return Ok(found);
        }
        let (head, args) = match matches!(term.kind(), Kind::Nat(_)) && predecessor(term).is_none()
        {
            true => (term.clone(), Vec::new()),
            false => application_view(term),
        };
        let args = args
            .iter()
            .zip(dependent_arguments(&head, args.len()))
            .map(|(arg, dependent)| Ok((self.node(arg)?, dependent)));
        let args: Vec<_> = args.collect::<Result<_>>()?;
        let path = Equation::reflexive(&self.prover.elab.type_of(term)?, term);
        // Modulo the theory, terms that are written differently may be one.
        for (index, node) in self.nodes.iter().enumerate().filter(|_| self.prover.uses_theory()) {
            let (other, context) = (&node.path.left, &self.goal.context);
            if !args.is_empty() && node.args == args && same(&node.head, &head)
                || (self.prover.is_interpreted(term) || self.prover.is_interpreted(other))
                    && same(&node.path.ty, &path.ty)
                    && self.prover.elab.convertible(context, term, other, Strength::Hypotheses)?
            {
                return Ok(index);
            }
        }
        self.nodes.push(Node { path, class: self.nodes.len(), head, args });
        Ok(self.nodes.len() - 1)
    }

    fn chain(&self, first: &Equation, second: &Equation) -> Result<Equation> {
        if same(&first.left, &first.right) || same(&second.left, &second.right) {
            return Ok(if same(&first.left, &first.right) {
                second.clone()
            } else {
                first.clone()
            });
        }
        let proof = self.prover.known(
            "eq_trans",
            &[&first.ty, &first.left, &first.right, &second.right, &first.proof, &second.proof],
        )?;
        Ok(Equation { proof, right: second.right.clone(), ..first.clone() })
    }

    fn explain(&self, left: usize, right: usize) -> Result<Option<Equation>> {
        let (left, right) = (&self.nodes[left], &self.nodes[right]);
        (left.class == right.class)
            .then(|| self.chain(&left.path, &self.prover.flipped(&right.path)?))
            .transpose()
    }

    fn merge(&mut self, equation: &Equation) -> Result<()> {
        let (left, right) = (self.node(&equation.left)?, self.node(&equation.right)?);
        let (old, new) = (self.nodes[left].class, self.nodes[right].class);
        if old == new {
            return Ok(());
        }
        let bridge = self.chain(
            &self.chain(&self.prover.flipped(&self.nodes[left].path)?, equation)?,
            &self.nodes[right].path,
        )?;
        for index in 0..self.nodes.len() {
            if self.nodes[index].class == old {
                self.nodes[index].path = self.chain(&self.nodes[index].path, &bridge)?;
                self.nodes[index].class = new;
            }
        }
        Ok(())
    }

    /// Applies the rules until nothing is new. Gives a proof of `False` if constructors clash.
    fn saturate(&mut self) -> Result<Option<Term>> {
        loop {
            // Injection goes first: from `4 = 5`, congruence would climb to the largest numeral.
            let mut changed = false;
            for is_injecting in [true, false] {
                for right in 0..self.nodes.len() {
                    self.prover.elab.spend(right as u64 * 2)?;
                    for left in 0..right {
                        if self.nodes[left].class != self.nodes[right].class {
                            changed |= !is_injecting && self.merge_if_congruent(left, right)?;
                        } else if is_injecting
                            && [left, right]
                                .iter()
                                .all(|node| as_constructor(self.term(*node)).is_some())
                            && !self.injected.contains(&(left, right))
                        {
                            changed = true;
                            if let Some(absurdity) = self.inject(left, right)? {
                                return Ok(Some(absurdity));
                            }
                        }
                    }
                }
                if changed {
                    break;
                }
            }
            if !changed {
                return Ok(None);
            }
        }
    }

    fn merge_if_congruent(&mut self, left: usize, right: usize) -> Result<bool> {
        let (a, b) = (&self.nodes[left], &self.nodes[right]);
        let agree = |(&(x, dependent), &(y, _)): (&(usize, bool), &(usize, bool))| {
            x == y || !dependent && self.nodes[x].class == self.nodes[y].class
        };
        if a.args.is_empty()
            || a.args.len() != b.args.len()
            || !same(&a.head, &b.head)
            || !a.args.iter().zip(&b.args).all(agree)
        {
            return Ok(false);
        }
        let steps = a
            .args
            .iter()
            .zip(&b.args)
            .map(|(x, y)| if x.0 == y.0 { Ok(None) } else { self.explain(x.0, y.0) });
        let steps: Vec<_> = steps.collect::<Result<_>>()?;
        let (start, end) = (a.path.clone(), b.path.left.clone());
        let proof =
            self.prover.congruence_proof(&self.goal.context, &start.ty, &start.left, &steps)?;
        self.merge(&Equation { proof, right: end, ..start })?;
        Ok(true)
    }

    fn inject(&mut self, left: usize, right: usize) -> Result<Option<Term>> {
        self.injected.push((left, right));
        let Some(equation) = self.explain(left, right)? else {
            return Ok(None);
        };
        match self.prover.between_large(&self.goal.context, &equation)? {
            Some(Large::Absurd(proof)) => return Ok(Some(proof)),
            Some(Large::Hopeless) => return Ok(None),
            Some(Large::Open) | None => {}
        }
        let Some(sides) = self.prover.as_constructed(&equation)? else {
            return Ok(None);
        };
        if sides.left.0.index() != sides.right.0.index() {
            return self.prover.disjoint(&equation, &sides).map(Some);
        }
        for field in self.prover.field_equations(&self.goal.context, &equation, &sides)? {
            if self.prover.as_known("existT", &field.left).is_none() {
                self.merge(&field)?;
            }
        }
        Ok(None)
    }

    /// Adds the instances of a quantified equation one of whose sides is equal to a known term.
    fn instantiate(&mut self, law: &Typed, known: usize) -> Result<()> {
        let (variables, conclusion) = self.prover.elab.open_binders(&law.ty);
        let [_, left, right] = conclusion.spine().1 else { return Ok(()) };
        let mut instances = Vec::new();
        for side in [left, right] {
            for node in (0..known)
                .filter(|node| as_local(side).is_some() || self.nodes[*node].class == *node)
            {
                instances.extend(self.matches(
                    &variables,
                    side,
                    node,
                    vec![None; variables.len()],
                )?);
            }
        }
        for instance in instances {
            let values = instance.iter().map(|node| node.map(|node| self.term(node).clone()));
            let Some(values) = values.collect::<Option<Vec<_>>>() else { continue };
            let at = |term: &Term| self.prover.elab.replace(term, &variables, &values);
            let mut is_typed = self.nodes.len() < known + MOST_NEW_TERMS;
            for (variable, node) in variables.iter().zip(instance.iter().flatten()) {
                let (own, wanted) = (&self.nodes[*node].path.ty, at(&variable.binder.ty));
                is_typed = is_typed
                    && (same(own, &wanted)
                        || matches!(
                            (own.kind(), wanted.kind()),
                            (Kind::Sort(_), Kind::Sort(Sort::Type(_)))
                        )
                        || self.prover.elab.convertible(
                            &self.goal.context,
                            own,
                            &wanted,
                            Strength::Computation,
                        )?);
            }
            let instance =
                Typed { ty: at(&conclusion), term: law.term.clone().app(values.clone()) };
            if is_typed && let Some(equation) = self.prover.as_equation(&instance)? {
                self.merge(&equation)?;
            }
        }
        Ok(())
    }

    /// The ways to give nodes to the variables so that the pattern is in the class of a node.
    fn matches(
        &self,
        variables: &[Hypothesis],
        pattern: &Term,
        node: usize,
        mut given: Vec<Option<usize>>,
    ) -> Result<Vec<Vec<Option<usize>>>> {
        self.prover.elab.spend(self.nodes.len() as u64)?;
        let class = self.nodes[node].class;
        let mut members = self.nodes.iter().filter(|member| member.class == class);
        if let Some(position) = variables.iter().position(|it| same(&it.into(), pattern)) {
            let agrees = self.nodes[*given[position].get_or_insert(node)].class == class;
            return Ok(Vec::from_iter(agrees.then_some(given)));
        } else if !self.prover.elab.mentions(pattern, variables) {
            return Ok(Vec::from_iter(
                members.any(|it| same(&it.path.left, pattern)).then_some(given),
            ));
        }
        let ((head, patterns), mut found) = (application_view(pattern), Vec::new());
        for member in members.filter(|it| it.args.len() == patterns.len() && same(&it.head, &head))
        {
            let mut ways = vec![given.clone()];
            for (pattern, (arg, _)) in patterns.iter().zip(&member.args) {
                let longer =
                    ways.into_iter().map(|way| self.matches(variables, pattern, *arg, way));
                ways = longer.collect::<Result<Vec<_>>>()?.concat();
            }
            found.extend(ways);
        }
        Ok(found)
    }

    /// Makes known the terms of a statement that is to be proved.
    fn mention(&mut self, statement: &Term) -> Result<()> {
        let sides = self.prover.elab.as_equation(statement)?;
        let mut terms =
            [statement].into_iter().chain(sides.iter().flat_map(|[_, sides @ ..]| sides));
        terms.try_for_each(|term| self.node(term).map(drop))
    }

    /// A proof of an equation, or of a proposition that is equal to one of the facts.
    fn prove(&mut self, statement: &Term, facts: &[Typed]) -> Result<Option<Term>> {
        if let Some([_, left, right]) = self.prover.elab.as_equation(statement)? {
            let (left, right) = (self.node(&left)?, self.node(&right)?);
            return Ok(self.explain(left, right)?.map(|equation| equation.proof));
        }
        let wanted = self.node(statement)?;
        for fact in facts {
            let known = self.node(&fact.ty)?;
            if let Some(equation) = self.explain(known, wanted)? {
                let marker = crate::elab::variable("P", equation.ty.clone());
                return self
                    .prover
                    .transport(&equation, &marker, &(&marker).into(), fact.term.clone(), true)
                    .map(Some);
            }
        }
        Ok(None)
    }
}

/// The hypotheses, by the use that `congruence` has for them.
#[derive(Default)]
struct Hypotheses {
    equations: Vec<Equation>,
    laws: Vec<Typed>,
    facts: Vec<Typed>,
    /// Each refutation with the statement that it denies.
    denials: Vec<(Term, Term)>,
}

impl Prover<'_> {
    fn sort_hypotheses(&self, goal: &Goal) -> Result<Hypotheses> {
        let mut sorted = Hypotheses::default();
        for local in goal.context.locals() {
            let proof = Typed { term: (&local).into(), ty: self.statement(&local) };
            if let Some(equation) = self.as_equation(&proof)? {
                sorted.equations.push(equation);
            } else if let Some(denied) = self.denied(&proof.ty)? {
                sorted.denials.push((proof.term, denied));
            } else if matches!(proof.ty.kind(), Kind::Pi(..)) {
                let is_law =
                    arguments_of(&self.elab.open_binders(&proof.ty).1, &builtins().eq).is_some();
                sorted.laws.extend(is_law.then_some(proof));
            } else if self.elab.sort_of(&proof.ty)? == Sort::Prop {
                sorted.facts.push(proof);
            }
        }
        Ok(sorted)
    }

    pub fn congruence(&mut self, goal: &Goal) -> Result<Goals> {
        self.plain_first(|prover| prover.close_by_congruence(goal))
    }

    fn close_by_congruence(&mut self, goal: &Goal) -> Result<Goals> {
        let mut goal = self.intros(goal)?;
        if self.denied(&goal.target)?.is_some() {
            goal = self.intro(&goal, None)?.0;
        }
        // The closure compares heads as they are written, so an equation on one is used first.
        for name in goal.names() {
            if let Some(local) = goal.find(&name)
                && self
                    .hypothesis_equation(&local)?
                    .is_some_and(|e| matches!(e.ty.kind(), Kind::Pi(..)))
            {
                goal = self.substitute_if_variable(&goal, &local, None)?.unwrap_or(goal);
            }
        }
        let Hypotheses { equations, laws, facts, denials } = self.sort_hypotheses(&goal)?;
        let mut closure =
            Closure { prover: self, goal: &goal, nodes: Vec::new(), injected: Vec::new() };
        let statements =
            facts.iter().map(|fact| &fact.ty).chain(denials.iter().map(|(_, denied)| denied));
        statements.chain([&goal.target]).try_for_each(|statement| closure.mention(statement))?;
        equations.iter().try_for_each(|equation| closure.merge(equation))?;
        for round in 0..=INSTANTIATION_ROUNDS {
            if round > 0 {
                let known = closure.nodes.len();
                laws.iter().try_for_each(|law| closure.instantiate(law, known))?;
            }
            if let Some(absurdity) = closure.saturate()? {
                return self.explode(&goal, absurdity);
            }
            if let Some(proof) = closure.prove(&goal.target, &facts)? {
                return self.close(&goal, proof);
            }
            for (refutation, denied) in &denials {
                if let Some(proof) = closure.prove(denied, &facts)? {
                    return self.explode(&goal, refutation.clone().app([proof]));
                }
            }
        }
        match self.uses_theory() {
            true => self.attempt(|prover| prover.reflexivity(&goal))?,
            false => None,
        }
        .ok_or_else(|| Error::new("`congruence` cannot derive the goal from the equations."))
    }
}
