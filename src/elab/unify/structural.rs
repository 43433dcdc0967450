//! Unification by the shape of terms.

use super::assign::flexible;
use super::{Doubt, Problem};
use crate::elab::{Elab, Result, as_constructor, as_local, beta, same};
use crate::kernel::{Binder, Body, Kind, Local, Reference, Strength, Term};

impl Elab<'_> {
    /// Solves a problem. On failure the caller undoes what was solved on the way.
    pub(super) fn solve(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        self.tick()?;
        let (left, right) = (self.fill(&problem.left), self.fill(&problem.right));
        let problem = problem.with_sides(&left, &right);
        if !left.has_meta() && !right.has_meta() {
            return self.converts(&problem);
        }
        if same(&left, &right) {
            return Ok(true);
        }
        if flexible(&left).is_some() || flexible(&right).is_some() {
            return self.solve_flexible(&problem, doubt);
        }
        let reduced = problem.with_sides(&self.whnf_core(&left)?, &self.whnf_core(&right)?);
        if !reduced.left.is(&left) || !reduced.right.is(&right) {
            return self.solve(&reduced, doubt);
        }
        Ok(self.speculate(|elab| elab.solve_modulo_theory(&problem, doubt))?
            || self.solve_by_inverse(&problem, doubt)?
            || self.solve_by_hypothesis(&problem, doubt)?
            || self.solve_by_linear_forms(&problem, doubt)?)
    }

    /// Tries again with a function that is stuck on `n + 1` reduced as on `S n`.
    fn solve_by_linear_forms(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        if problem.strength == Strength::Computation {
            return Ok(false);
        }
        let reduced = match self.reduct_by_theory(&problem.left)? {
            Some(left) => problem.with_sides(&left, &problem.right),
            None => match self.reduct_by_theory(&problem.right)? {
                Some(right) => problem.with_sides(&problem.left, &right),
                None => return Ok(false),
            },
        };
        self.solve(&reduced, doubt)
    }

    fn solve_modulo_theory(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let sides = [&problem.left, &problem.right];
        let is_number = |it| super::arithmetic::is_arithmetic(it) || self.operation(it).is_some();
        let numbers = sides.into_iter().any(is_number);
        if problem.strength == Strength::Computation
            || !numbers && !sides.into_iter().any(super::lists::is_list)
        {
            return self.solve_rigid(problem, doubt);
        }
        // `?a + ?b` against `n + m` has many solutions, and something later may know which.
        if doubt == Doubt::Postpone && sides.into_iter().any(|side| self.is_ambiguous(side)) {
            return self.postpone(problem);
        }
        let plain = Problem { strength: Strength::Computation, ..problem.clone() };
        Ok(self.speculate(|elab| elab.solve_rigid(&plain, Doubt::Guess))?
            || self.speculate(|elab| match numbers {
                true => elab.solve_numbers(problem, doubt),
                false => elab.solve_lists(problem, doubt),
            })?
            || doubt == Doubt::Postpone && self.postpone(problem)?)
    }

    /// Whether a sum, a concatenation or an operation with laws has different holes on its two sides.
    pub(super) fn is_ambiguous(&self, term: &Term) -> bool {
        let builtins = crate::kernel::builtins();
        match (term.spine().0.kind(), term.spine().1) {
            (Kind::Global(head), [.., left, right])
                if *head == builtins.add
                    || *head == builtins.app
                    || self.operation(term).is_some() =>
            {
                left.has_meta() && right.has_meta() && self.unsolved(left) != self.unsolved(right)
            }
            _ => false,
        }
    }

    /// Tries again with a variable replaced by what a restricted hypothesis says it is.
    fn solve_by_hypothesis(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let is_variable = |term: &Term| as_local(term).is_some();
        if problem.strength < Strength::Hypotheses
            || !is_variable(&problem.left) && !is_variable(&problem.right)
        {
            return Ok(false);
        }
        let (known, pattern) = match is_variable(&problem.left) {
            true => (&problem.left, &problem.right),
            false => (&problem.right, &problem.left),
        };
        let equations = self.equations(&problem.context)?;
        let mut equal = vec![known.clone()];
        let mut next = 0;
        while let Some(current) = equal.get(next).cloned() {
            next += 1;
            for (from, to) in
                equations.iter().flat_map(|[_, left, right]| [(left, right), (right, left)])
            {
                if !same(from, &current) || equal.iter().any(|seen| same(seen, to)) {
                    continue;
                }
                equal.push(to.clone());
                let rewritten = problem.part(pattern, to);
                if !is_variable(to)
                    && self.speculate(|elab| {
                        Ok(elab.solve(&rewritten, doubt)?
                            && (elab.fill(pattern).has_meta() || elab.converts(problem)?))
                    })?
                {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// The restricted equations in scope, each as its type and its two sides.
    pub(in crate::elab) fn equations(
        &self,
        context: &crate::elab::Context,
    ) -> Result<Vec<[Term; 3]>> {
        let hypotheses = context.hypotheses();
        hypotheses
            .iter()
            .filter_map(|local| self.as_equation(&local.binder.ty).transpose())
            .collect()
    }

    fn solve_rigid(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let (left, right) = (&problem.left, &problem.right);
        match (left.kind(), right.kind()) {
            (Kind::Pi(a, s), Kind::Pi(b, t)) | (Kind::Lam(a, s), Kind::Lam(b, t)) => {
                return Ok(a.restricted == b.restricted
                    && self.solve(&problem.part(&a.ty, &b.ty), doubt)?
                    && self.solve_under(
                        problem,
                        a,
                        |x| (s.instantiate(x), t.instantiate(x)),
                        doubt,
                    )?);
            }
            (Kind::Lam(binder, _), _) | (_, Kind::Lam(binder, _)) => {
                return self.solve_under(
                    problem,
                    binder,
                    |x| (beta(left, x), beta(right, x)),
                    doubt,
                );
            }
            (Kind::Nat(_), _) | (_, Kind::Nat(_)) => {
                if let (Some((c, xs)), Some((d, ys))) =
                    (as_constructor(left), as_constructor(right))
                {
                    return Ok(
                        c.index() == d.index() && self.solve_pairs(problem, &xs, &ys, doubt)?
                    );
                }
            }
            _ => {}
        }
        if self.speculate(|elab| elab.solve_congruent(problem, doubt))? {
            return Ok(true);
        }
        if let Some(unfolded) = self.unfold_one_side(problem)? {
            return self.solve(&unfolded, doubt);
        }
        if doubt == Doubt::Postpone && (self.waits_for_hole(left)? || self.waits_for_hole(right)?) {
            return self.postpone(problem);
        }
        Ok(false)
    }

    fn solve_under(
        &mut self,
        problem: &Problem,
        binder: &Binder,
        sides: impl FnOnce(&[Term]) -> (Term, Term),
        doubt: Doubt,
    ) -> Result<bool> {
        let local = Local::new(binder.clone(), None);
        let (left, right) = sides(&[(&local).into()]);
        self.solve(
            &Problem { context: problem.context.push(&local), ..problem.with_sides(&left, &right) },
            doubt,
        )
    }

    pub(super) fn solve_pairs(
        &mut self,
        problem: &Problem,
        left: &[Term],
        right: &[Term],
        doubt: Doubt,
    ) -> Result<bool> {
        if left.len() != right.len() {
            return Ok(false);
        }
        for (left, right) in left.iter().zip(right) {
            if !self.solve(&problem.part(left, right), doubt)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Unifies two terms with like heads, argument by argument.
    fn solve_congruent(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let ((f, xs), (g, ys)) = (problem.left.spine(), problem.right.spine());
        let heads_agree = xs.len() == ys.len()
            && match (f.kind(), g.kind()) {
                (Kind::Match(a), Kind::Match(b)) => {
                    a.inductive == b.inductive
                        && self.solve(&problem.part(&a.scrutinee, &b.scrutinee), doubt)?
                        && self.solve(&problem.part(&a.motive, &b.motive), doubt)?
                        && self.solve_pairs(problem, &a.branches, &b.branches, doubt)?
                }
                (Kind::Fix(a), Kind::Fix(b)) => {
                    let open = |fix: &crate::kernel::Fix| -> Vec<Term> {
                        let close = |body: &Term| {
                            fix.functions.iter().rev().fold(body.clone(), |body, function| {
                                let binder = Binder {
                                    name: function.name.clone(),
                                    restricted: false,
                                    ty: function.ty.clone(),
                                };
                                Term::new(Kind::Lam(binder, body))
                            })
                        };
                        fix.functions.iter().map(|function| close(&function.body)).collect()
                    };
                    a.index == b.index && self.solve_pairs(problem, &open(a), &open(b), doubt)?
                }
                _ => same(f, g),
            };
        let strength = problem.strength.min(self.strength_under(f, problem)?);
        Ok(heads_agree
            && self.solve_pairs(&Problem { strength, ..problem.clone() }, xs, ys, doubt)?)
    }

    /// The arguments of a type-level variable are not weak.
    fn strength_under(&self, head: &Term, problem: &Problem) -> Result<Strength> {
        Ok(match as_local(head) {
            Some(local)
                if (self.checker.strict || problem.context.has_hypotheses())
                    && self.arity_sort(&local.binder.ty)?.is_some() =>
            {
                if self.checker.strict {
                    Strength::Computation
                } else {
                    Strength::Theory
                }
            }
            _ => Strength::Hypotheses,
        })
    }

    /// Unfolds the side whose head was defined later, or else the other.
    fn unfold_one_side(&self, problem: &Problem) -> Result<Option<Problem>> {
        let age = |term: &Term| match term.spine().0.kind() {
            Kind::Global(reference) => reference.key(),
            _ => u64::MAX,
        };
        let (left, right) = (&problem.left, &problem.right);
        let left_first = age(left) >= age(right);
        for on_left in [left_first, !left_first] {
            let (side, other) = if on_left { (left, right) } else { (right, left) };
            if let Some(new) = self.unfold_head(side)?.or_else(|| open_against_fix(side, other)) {
                return Ok(Some(if on_left {
                    problem.with_sides(&new, right)
                } else {
                    problem.with_sides(left, &new)
                }));
            }
        }
        Ok(None)
    }

    /// Whether a term in head normal form could reduce once a hole is solved.
    fn waits_for_hole(&self, term: &Term) -> Result<bool> {
        let (head, args) = term.spine();
        let blocker = match head.kind() {
            Kind::Meta(..) => return Ok(true),
            Kind::Match(case) => Some(&case.scrutinee),
            Kind::Fix(fix) => args.get(fix.functions[fix.index].decreasing),
            Kind::Global(Reference::Constant(constant)) => {
                constant.recursion().and_then(|(_, at)| args.get(at))
            }
            _ => None,
        };
        match blocker {
            Some(blocker) if blocker.has_meta() => self.waits_for_hole(&self.whnf(blocker)?),
            _ => Ok(false),
        }
    }
}

/// A stuck recursive definition, unfolded because the other side is a bare `fix`.
fn open_against_fix(side: &Term, other: &Term) -> Option<Term> {
    let (head, args) = side.spine();
    match (head.kind(), other.spine().0.kind()) {
        (Kind::Global(Reference::Constant(constant)), Kind::Fix(_)) => match constant.body() {
            Body::Transparent(body) => Some(beta(body, args)),
            _ => None,
        },
        _ => None,
    }
}
