//! Joins two types through a third.
//!
//! Reduction uses no hypotheses: `2 ^ n` is stuck under `n = S k`. But it converts to `2 ^ S k`,
//! which computes, so two casts do what one conversion cannot.

use super::{Context, Elab, Origin, Result, Typed, arguments_of, as_constructor, same};
use crate::kernel::{Binder, Kind, Match, Reference, Strength, Term, builtins};

/// How deep in a type a stuck function is looked for.
const DEPTH: usize = 6;

/// `term : ty`, as the `let` that keeps the type.
pub(super) fn cast(term: Term, ty: &Term) -> Term {
    let binder = Binder { name: "cast".into(), restricted: false, ty: ty.clone() };
    Term::new(Kind::Let(binder, term, Term::new(Kind::Var(0))))
}

impl Elab<'_> {
    pub(super) fn bridge(
        &mut self,
        context: &Context,
        typed: &Typed,
        expected: &Term,
    ) -> Result<Option<Typed>> {
        let (actual, expected) = (self.fill(&typed.ty), self.fill(expected));
        if !self.checker.has_oracle()
            || !context.has_hypotheses()
            || actual.has_meta()
            || expected.has_meta()
        {
            return Ok(None);
        }
        let (from, to) =
            (self.unblock(context, &actual, DEPTH)?, self.unblock(context, &expected, DEPTH)?);
        if same(&from, &actual) && same(&to, &expected) {
            return Ok(None);
        }
        for (left, right) in [(&from, &to), (&actual, &from), (&to, &expected)] {
            if !self.convertible(context, left, right, Strength::Hypotheses)? {
                return Ok(None);
            }
        }
        let steps = [(&actual, &from), (&expected, &to)]
            .into_iter()
            .filter(|(end, middle)| !same(end, middle));
        let term = steps.fold(typed.term.clone(), |term, (_, middle)| cast(term, middle));
        Ok(Some(Typed { term: cast(term, &expected), ty: expected }))
    }

    /// The term with a constructor for each argument on which it is stuck, where one is known.
    fn unblock(&mut self, context: &Context, term: &Term, depth: usize) -> Result<Term> {
        let Some(depth) = depth.checked_sub(1).filter(|_| term.newest_local() > 0) else {
            return Ok(term.clone());
        };
        let mut reduced = self.whnf(term)?;
        let mut blocker = None;
        if let Kind::Match(case) = reduced.spine().0.kind() {
            // A call such as `pred (n + 1)` stays folded, so that conversion compares its
            // arguments.
            let call = self.whnf_core(term)?;
            if let (Kind::Global(_), args) = (call.spine().0.kind(), call.spine().1) {
                blocker = args.iter().position(|arg| same(arg, &case.scrutinee));
            }
            if blocker.is_some() {
                reduced = call;
            }
        }
        let (head, args) = reduced.spine();
        let (mut head, mut args) = (head.clone(), args.to_vec());
        match head.kind() {
            Kind::Global(function @ Reference::Constant(constant)) if blocker.is_none() => {
                let is_theory = [&builtins().add, &builtins().app].contains(&function);
                blocker = constant.recursion().map(|(_, at)| at).filter(|_| !is_theory);
            }
            Kind::Match(case) => {
                let scrutinee = self.unblock_scrutinee(context, &case.scrutinee, depth)?;
                if !scrutinee.is(&case.scrutinee) {
                    head =
                        Term::new(Kind::Match(Box::new(Match { scrutinee, ..(**case).clone() })));
                }
            }
            _ => {}
        }
        for (position, arg) in args.iter_mut().enumerate() {
            *arg = match blocker == Some(position) {
                true => self.unblock_scrutinee(context, arg, depth)?,
                false => self.unblock(context, arg, depth)?,
            };
        }
        let is_unchanged =
            head.is(reduced.spine().0) && args.iter().zip(reduced.spine().1).all(|(a, b)| a.is(b));
        Ok(if is_unchanged { term.clone() } else { head.app(args) })
    }

    fn unblock_scrutinee(&mut self, context: &Context, term: &Term, depth: usize) -> Result<Term> {
        for [_, left, right] in self.equations(context)? {
            for (one, other) in [(&left, &right), (&right, &left)] {
                if as_constructor(other).is_some()
                    && self.convertible(context, one, term, Strength::Computation)?
                {
                    return Ok(other.clone());
                }
            }
        }
        let ty = self.whnf(&self.type_of(term)?)?;
        if arguments_of(&ty, &builtins().nat).is_some() {
            let hole = self.new_meta(context, ty, Origin::Internal);
            let successor = Term::from(builtins().succ.clone()).app([hole]);
            if self.unify(context, &successor, term)? {
                return Ok(self.fill(&successor));
            }
        }
        self.unblock(context, term, depth)
    }
}
