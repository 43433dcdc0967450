//! Solves the equations of a branch, as Agda and Lean do, with the kernel's `match` on `eq`.
//!
//! Conversion knows the constructors of numbers and lists only, and uses no hypothesis where a
//! type is computed. Here any two constructors are compared, and variables are really replaced.

use super::equality::hypothesis;
use super::motive::Motive;
use super::split::{Compiler, Task};
use super::transport::Replaced;
use crate::elab::{Origin, Result, as_constructor, as_local, find_subterm, same};
use crate::kernel::{Constructor, Kind, Local, Sort, Strength, Term};

use std::collections::VecDeque;
use std::sync::Arc;

/// How deep the goal is reduced to find the term that is matched.
const REDUCTION_DEPTH: usize = 5;

/// `proof : left = right :> ty`
#[derive(Clone)]
pub(super) struct Equation {
    pub proof: Term,
    pub ty: Term,
    pub left: Term,
    pub right: Term,
    /// It comes from an index, and not from the scrutinee itself.
    pub is_index: bool,
    /// Conversion knows it already.
    pub is_assumed: bool,
    /// It has been taken apart once before.
    pub is_repeated: bool,
}

/// The equations still to be solved in a branch.
pub(super) struct System {
    pub equations: VecDeque<Equation>,
    pub fields: Vec<Arc<Local>>,
}

impl System {
    fn has_field(&self, local: &Local) -> bool {
        self.fields.iter().any(|field| field.id() == local.id())
    }
}

impl Compiler<'_, '_> {
    pub(super) fn system(
        &self,
        fields: Vec<Arc<Local>>,
        hypotheses: &[Arc<Local>],
        motive: &Motive,
    ) -> Result<System> {
        let mut equations = VecDeque::new();
        for (position, local) in hypotheses.iter().enumerate() {
            if let Some([ty, left, right]) = self.elab.as_equation(&local.binder.ty)? {
                let (is_index, is_assumed) =
                    (position < motive.index_equations, local.binder.restricted);
                equations.push_back(Equation {
                    proof: local.into(),
                    ty,
                    left,
                    right,
                    is_index,
                    is_assumed,
                    is_repeated: false,
                });
            }
        }
        Ok(System { equations, fields })
    }

    pub(super) fn solve(&mut self, task: Task, mut system: System) -> Result<Term> {
        self.elab.tick()?;
        let Some(equation) = system.equations.pop_front() else {
            return self.compile(task);
        };
        let (left, right) = (self.elab.whnf(&equation.left)?, self.elab.whnf(&equation.right)?);
        if self.elab.convertible(&task.context, &left, &right, Strength::Computation)? {
            return self.solve(task, system);
        }
        if let (Kind::Nat(_), Kind::Nat(_)) = (left.kind(), right.kind())
            && self.elab.checker.has_oracle()
        {
            return self.assume(task, system, &equation);
        }
        if let (Some((c, xs)), Some((d, ys))) = (as_constructor(&left), as_constructor(&right))
            && c.inductive().eliminates_into(&Sort::fresh_type())
        {
            if c.index() != d.index() {
                self.excuse(&task, system);
                return self.elab.anything(&task.ty, self.elab.discriminate(&equation, &c)?);
            }
            let parts = self.injections(&task, &equation, &c, &xs, &ys)?;
            // Once the other fields are equal, those whose types mention them can be compared.
            if parts.len() < xs.len() && !equation.is_repeated {
                system.equations.push_front(Equation { is_repeated: true, ..equation });
            }
            for part in parts.into_iter().rev() {
                system.equations.push_front(part);
            }
            return self.solve(task, system);
        }
        let age = |term: &Term| as_local(term).map(|local| local.id());
        let mut ways = [(equation.clone(), &right), (self.elab.symmetry(&equation)?, &left)];
        ways.sort_by_key(|(_, side)| std::cmp::Reverse(age(side)));
        for (way, side) in ways {
            let Some(old) = as_local(side) else { continue };
            let (live, is_needed) = self.live_dependents(&task, &system, old);
            if !self.elab.mentions(&way.left, &[std::slice::from_ref(old), &live].concat()) {
                let renames = self.strategy.substitutes || way.is_index && system.has_field(old);
                return match is_needed || renames {
                    true => self.transport(
                        task,
                        system,
                        &way,
                        Replaced::Variable { old, dependents: live, renames },
                    ),
                    false => self.assume(task, system, &way),
                };
            }
        }
        if self.strategy.substitutes
            && !equation.is_index
            && as_constructor(&right).is_some()
            && let Some(goal) = self.showing(&task, &equation.left)?
        {
            let way = self.elab.symmetry(&equation)?;
            return self.transport(Task { ty: goal, ..task }, system, &way, Replaced::Occurrences);
        }
        if equation.is_assumed && equation.is_index {
            for isolated in self.isolated_fields(&task, &system, &equation)? {
                system.equations.push_front(isolated);
            }
        }
        self.assume(task, system, &equation)
    }

    /// The goal in a form in which the term occurs, if it has one.
    fn showing(&self, task: &Task, term: &Term) -> Result<Option<Term>> {
        let shows = |goal: &Term| find_subterm(goal, &mut |part| same(part, term).then_some(true));
        let goal = self.elab.fill(&task.ty);
        if shows(&goal) {
            return Ok(Some(goal));
        }
        Ok(Some(self.reduced(&goal, REDUCTION_DEPTH)?).filter(shows))
    }

    /// The term with its open parts in head normal form, down to a depth.
    fn reduced(&self, term: &Term, depth: usize) -> Result<Term> {
        if depth == 0 || term.newest_local() == 0 {
            return Ok(term.clone());
        }
        let term = self.elab.whnf(term)?;
        let (head, args) = term.spine();
        let args = args.iter().map(|arg| self.reduced(arg, depth - 1));
        Ok(head.clone().app(args.collect::<Result<Vec<_>>>()?))
    }

    fn assume(&mut self, task: Task, system: System, equation: &Equation) -> Result<Term> {
        match equation.is_assumed {
            true => self.solve(task, system),
            false => self.transport(task, system, equation, Replaced::Nothing),
        }
    }

    /// The equations between the fields of one constructor, as far as they can be stated.
    fn injections(
        &self,
        task: &Task,
        equation: &Equation,
        constructor: &Constructor,
        left: &[Term],
        right: &[Term],
    ) -> Result<Vec<Equation>> {
        let mut parts = Vec::new();
        let family = self.elab.family_of(&equation.left)?;
        let fields = self.elab.open_case(&family, constructor)?.fields;
        for (position, field) in fields.iter().enumerate() {
            let earlier = &fields[..position];
            let needed: Vec<usize> = (0..position)
                .filter(|at| self.elab.depends_on(field, &earlier[*at..=*at]))
                .collect();
            let ty = self.elab.replace(&field.binder.ty, earlier, &left[..position]);
            let has_turn = needed.is_empty() != equation.is_repeated;
            if !has_turn
                || self.elab.sort_of(&ty)? == Sort::Prop
                || !self.is_comparable(task, &fields, position, &needed, [left, right])?
            {
                continue;
            }
            let proof = self.elab.inject(equation, constructor, position, &needed, &ty)?;
            let (left, right) = (left[position].clone(), right[position].clone());
            let is_assumed = equation.is_assumed
                && self.elab.convertible(&task.context, &left, &right, Strength::Hypotheses)?;
            parts.push(Equation {
                proof,
                ty,
                left,
                right,
                is_assumed,
                is_repeated: false,
                ..*equation
            });
        }
        Ok(parts)
    }

    /// Whether the fields that the type of this one `needs` are alike on the two sides, and
    /// hypotheses that say so make the two types convertible.
    fn is_comparable(
        &self,
        task: &Task,
        fields: &[Arc<Local>],
        position: usize,
        needs: &[usize],
        [left, right]: [&[Term]; 2],
    ) -> Result<bool> {
        let mut context = task.context.clone();
        for &at in needs {
            let ty = &fields[at].binder.ty;
            if self.elab.mentions(ty, fields)
                || !self.elab.convertible(
                    &task.context,
                    &left[at],
                    &right[at],
                    Strength::Hypotheses,
                )?
            {
                return Ok(false);
            }
            context = context.push_hidden(&hypothesis(ty, &left[at], &(&fields[at]).into()));
        }
        let own = &fields[position].binder.ty;
        let wanted = self.elab.replace(own, &fields[..position], &left[..position]);
        self.elab.convertible(&context, own, &wanted, Strength::Hypotheses)
    }

    /// What the theory makes of the fields in an index: `k = n` from `n + 1 = S k`.
    fn isolated_fields(
        &mut self,
        task: &Task,
        system: &System,
        equation: &Equation,
    ) -> Result<Vec<Equation>> {
        let occurs =
            |field: &&Arc<Local>| self.elab.mentions(&equation.right, std::slice::from_ref(field));
        let [field] = system.fields.iter().filter(occurs).collect::<Vec<_>>()[..] else {
            return Ok(Vec::new());
        };
        let (this, ty) = (std::slice::from_ref(field), field.binder.ty.clone());
        let hole = self.elab.new_meta(&task.context, ty.clone(), Origin::Internal);
        let pattern = self.elab.replace(&equation.right, this, std::slice::from_ref(&hole));
        self.elab.unify(&task.context, &pattern, &equation.left)?;
        let (left, right) = (self.elab.fill(&hole), Term::from(field));
        if left.has_meta()
            || self.elab.mentions(&left, this)
            || !self.elab.convertible(&task.context, &left, &right, Strength::Hypotheses)?
        {
            return Ok(Vec::new());
        }
        let proof = super::equality::by_conversion(&ty, &left, &right);
        Ok(vec![Equation { proof, ty, left, right, ..*equation }])
    }
}
