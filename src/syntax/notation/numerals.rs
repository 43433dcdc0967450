//! Which type a numeral has where.

use std::sync::Arc;

use num_bigint::Sign;

use super::Notations;
use crate::syntax::ast::{Name, Numeral, NumeralScope, Span, unpinned};

/// Its numerals are the kernel's own.
pub const NAT_SCOPE: &str = "nat_scope";
pub const MINUS: &str = "- _";

/// What `Number Notation` declares, with globals by their keys.
#[derive(Clone, Debug)]
pub struct NumberNotation {
    pub scope: Name,
    pub ty: u64,
    /// From `Z` to the type, or to its `option`.
    pub parser: u64,
    /// From the type to `Z`, or to `option Z`.
    pub printer: u64,
}

impl Notations {
    pub fn number_notations(&self) -> impl DoubleEndedIterator<Item = &Arc<NumberNotation>> {
        self.numbers.iter()
    }

    /// The scope in which a numeral is read. The `local` scopes come before those that are open.
    pub fn numeral_scope<'s>(&'s self, pinned: &'s NumeralScope, local: &[Name]) -> &'s str {
        let scopes = || self.numbers.iter().map(|it| &*it.scope).chain([NAT_SCOPE]);
        let innermost = || local.iter().rev().find_map(|name| scopes().find(|it| *it == &**name));
        match pinned {
            NumeralScope::Fixed(scope) => scope,
            NumeralScope::Open(scope) => innermost().unwrap_or(scope),
            NumeralScope::Free => {
                innermost().or_else(|| self.last_opened(scopes())).unwrap_or(NAT_SCOPE)
            }
        }
    }

    /// `None` for `nat`.
    pub fn number_notation(&self, scope: &str) -> Option<&Arc<NumberNotation>> {
        self.numbers.iter().rfind(|it| &*it.scope == scope)
    }

    /// `- 5` is a numeral, unless `-` has a meaning of its own there. `- (5)` and `- 0` are not.
    pub fn negative_numeral(
        &self,
        key: &str,
        operand: Option<(&Numeral, Span)>,
        outer: Span,
        local: &[Name],
    ) -> Option<Numeral> {
        let (operand, inner) = operand?;
        if unpinned(key) != MINUS || inner.end != outer.end || operand.value.sign() != Sign::Plus {
            return None;
        }
        let scope = &self.number_notation(self.numeral_scope(&operand.scope, local))?.scope;
        let is_other = |other: Option<&Name>| {
            other
                .is_none_or(|other| self.last_opened_or_local([scope, other], local) != Some(scope))
        };
        if self.meaning(key, local).is_some_and(|meaning| is_other(meaning.scope())) {
            return None;
        }
        Some(Numeral { value: -&operand.value, scope: NumeralScope::Fixed(scope.clone()) })
    }

    fn last_opened_or_local<'s>(&self, scopes: [&'s Name; 2], local: &[Name]) -> Option<&'s Name> {
        let foremost = self.foremost(scopes.map(|it| &**it), local)?;
        scopes.into_iter().find(|it| &***it == foremost)
    }
}
