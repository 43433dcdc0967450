//! What the expected type of an application says about its arguments.

use super::{Context, Elab, Result, as_constructor, same};
use crate::kernel::{Kind, Reference, Sort, Term};

impl Elab<'_> {
    /// The arguments that the expected type forces, by position. Only inductive types and
    /// constructors are looked into: `a + b` against `n + m` forces nothing.
    pub(super) fn hints(
        &self,
        function_type: &Term,
        count: usize,
        expected: &Term,
    ) -> Result<Vec<Option<Term>>> {
        let mut result = function_type;
        for _ in 0..count {
            let Kind::Pi(_, body) = result.kind() else {
                return Ok(Vec::new());
            };
            result = body;
        }
        let mut hints = vec![None; count];
        // A type may be below the sort that is expected, and a result may yet be coerced.
        let is_forced = match (self.whnf_core(expected)?.spine().0.kind(), result.kind()) {
            (Kind::Sort(_), _) => false,
            (Kind::Global(class), Kind::Var(_)) => !self.globals.has_coercion_to(class),
            _ => true,
        };
        if is_forced {
            self.collect_hints(result, expected, &mut hints)?;
        }
        Ok(hints)
    }

    fn collect_hints(
        &self,
        pattern: &Term,
        value: &Term,
        hints: &mut [Option<Term>],
    ) -> Result<()> {
        let (head, patterns) = pattern.spine();
        match head.kind() {
            _ if pattern.loose() == 0 => {}
            Kind::Var(index) if patterns.is_empty() => {
                if let Some(hint) = hints.iter_mut().rev().nth(*index as usize) {
                    hint.get_or_insert_with(|| self.fill(value));
                }
            }
            Kind::Global(Reference::Inductive(_)) => {
                let value = self.whnf(value)?;
                if let (found, values) = value.spine()
                    && same(head, found)
                {
                    patterns.iter().zip(values).try_for_each(|(pattern, value)| {
                        self.collect_hints(pattern, value, hints)
                    })?;
                }
            }
            Kind::Global(Reference::Constructor(constructor)) => {
                if let Some((found, fields)) = as_constructor(&self.whnf_core(value)?)
                    && Reference::Constructor(found) == Reference::Constructor(constructor.clone())
                {
                    let pairs = patterns.iter().skip(constructor.inductive().params()).zip(&fields);
                    pairs.into_iter().try_for_each(|(pattern, value)| {
                        self.collect_hints(pattern, value, hints)
                    })?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn hint_fits(
        &mut self,
        context: &Context,
        hint: &Term,
        domain: &Term,
    ) -> Result<bool> {
        let may_differ =
            domain.has_meta() || matches!(domain.kind(), Kind::Sort(Sort::Prop | Sort::Set));
        Ok(!may_differ
            || !matches!(hint.kind(), Kind::Meta(..))
                && self.unify_types(context, &self.type_of(hint)?, domain)?)
    }
}
