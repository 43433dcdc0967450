//! The meaning of a notation or an abbreviation.

use std::sync::Arc;

use num_bigint::BigUint;

use super::rule::Parameter;
use super::{Head, NAT_SCOPE, Recursion, Rule};
use crate::syntax::ast::{Expr, ExprKind, Name, Numeral, NumeralScope, QualifiedName, Span};

/// Starts the names that a body binds. No name in a source text does.
pub(super) const OWN: char = '#';

/// Starts the name of a section variable in a body, which no binder around a use may capture.
pub const OUTERMOST: char = '^';

#[derive(Clone, Debug)]
pub enum Form {
    Notation(Arc<Rule>),
    Abbreviation(Name),
}

#[derive(Clone, Debug)]
pub struct Interpretation {
    pub(super) form: Form,
    pub(super) scope: Option<Name>,
    pub(super) parameters: Vec<Parameter>,
    /// Holds no notation.
    pub(super) body: Expr,
    pub(super) recursions: Vec<Recursion>,
    /// The names that the body binds, as they were written.
    pub(super) own_names: Vec<Name>,
    pub(super) unresolved: Vec<QualifiedName>,
    pub(super) parses: bool,
    pub(super) prints: bool,
}

impl Interpretation {
    pub(super) fn constant(form: Form, body: Expr) -> Interpretation {
        Interpretation {
            form,
            scope: None,
            parameters: Vec::new(),
            body,
            recursions: Vec::new(),
            own_names: Vec::new(),
            unresolved: Vec::new(),
            parses: true,
            prints: true,
        }
    }

    pub(super) fn numeral(rule: &Arc<Rule>, value: BigUint) -> Arc<Interpretation> {
        let scope = NumeralScope::Fixed(NAT_SCOPE.into());
        let body =
            Expr::new(Span::default(), ExprKind::Numeral(Numeral { value: value.into(), scope }));
        Arc::new(Interpretation {
            scope: Some(NAT_SCOPE.into()),
            ..Interpretation::constant(Form::Notation(rule.clone()), body)
        })
    }

    pub fn form(&self) -> &Form {
        &self.form
    }

    pub fn scope(&self) -> Option<&Name> {
        self.scope.as_ref()
    }

    pub fn arity(&self) -> usize {
        self.parameters.len()
    }

    pub fn body(&self) -> &Expr {
        &self.body
    }

    /// Whether the notation is for printing only.
    pub fn is_only_printing(&self) -> bool {
        !self.parses
    }

    /// The names in the body that were neither bound nor global when it was declared.
    pub fn unresolved(&self) -> &[QualifiedName] {
        &self.unresolved
    }

    /// The index of the parameter that a name in the body stands for, unless it is a list.
    pub fn parameter(&self, name: &str) -> Option<usize> {
        let mut parameters = self.parameters.iter();
        parameters.position(|parameter| &*parameter.name == name && parameter.last.is_none())
    }

    /// The repetition that a name in the body stands for.
    pub fn recursion(&self, name: &str) -> Option<&Recursion> {
        let mut recursions = self.recursions.iter();
        recursions.find(|recursion| &*recursion.placeholder == name)
    }

    /// The outermost form of every expansion, if there is one that the printer looks for.
    pub fn head(&self) -> Option<Head> {
        let mut expr = &self.body;
        loop {
            expr = match &*expr.kind {
                ExprKind::Global(key, _) => return Some(Head::Global(*key)),
                ExprKind::Forall(..) => return Some(Head::Forall),
                ExprKind::Fun(..) => return Some(Head::Fun),
                ExprKind::App(inner, _) | ExprKind::Scoped(inner, _) | ExprKind::Cast(inner, _) => {
                    inner
                }
                ExprKind::Name { name, .. } => match self.recursion(&name.text) {
                    Some(recursion) => &recursion.step,
                    None => {
                        let mut unresolved = self.unresolved.iter();
                        let is_free = unresolved.any(|other| other.text == name.text);
                        return is_free.then_some(Head::Local);
                    }
                },
                _ => return None,
            };
        }
    }
}
