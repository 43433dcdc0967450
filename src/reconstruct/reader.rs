//! Reads SMT-LIB terms.

use super::defined::placeholder;
use super::names::{Vocabulary, is_list_function};
use super::operators::{Scaled, derived, interpreted, make, number, whole};
use super::scope::{Global, Scope, is_bindable, is_foreign};
use super::sexp::{List, Sexp};
use super::{Error, subterms};
use crate::theory::{Id, Op, SmtSort, Terms};
use num_traits::One;
use rustc_hash::{FxHashMap, FxHashSet};

/// How deeply terms, or the steps of a proof, may be nested in a text.
pub const DEPTH_LIMIT: usize = 20_000;
/// The longest text that is worth looking up before it is read.
const SHORT: usize = 1_000;
/// How many terms may be made in all that the text does not spell out.
const EXPANSION_LIMIT: usize = 4_000_000;

pub struct Reader<'a> {
    pub scope: Scope<'a>,
    /// Short texts that were read outside every `let`. A proof without sharing repeats itself.
    seen: FxHashMap<&'a str, Scaled>,
    depth: usize,
    /// Whether the body of a definition with parameters is being read.
    has_parameters: bool,
    expanded: usize,
    /// A proof may treat a defined function as a term, which is then read as its body. What a
    /// proof is read as bears on no verdict, since that is what gets checked.
    pub is_in_proof: bool,
}

impl<'a> Reader<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        let (scope, seen) = (Scope::new(vocabulary), FxHashMap::default());
        Reader { scope, seen, depth: 0, has_parameters: false, expanded: 0, is_in_proof: false }
    }

    /// Counts one level of recursion, to be undone by [`Self::leave`].
    pub fn enter(&mut self) -> Result<(), Error> {
        self.depth += 1;
        match self.depth > DEPTH_LIMIT {
            true => Err(Error::Limit(format!("the text is nested more than {DEPTH_LIMIT} deep"))),
            false => Ok(()),
        }
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    pub fn sort(&self, text: Sexp) -> Option<SmtSort> {
        self.scope.sort(text.atom()?)
    }

    /// Declares a function, unless the name is taken.
    pub fn declare(&mut self, name: &'a str, sorts: Vec<SmtSort>, result: SmtSort) -> Option<()> {
        // The name may have been read as an operator.
        self.seen = FxHashMap::default();
        self.scope.declare(name, sorts, result)
    }

    /// Takes in the parts of a `define-fun`.
    pub fn define(&mut self, terms: &mut Terms, parts: [Sexp<'a>; 4]) -> Result<(), Error> {
        let [name, parameters, sort, body] = parts;
        let (placeholders, value) = self.function(terms, parameters, body)?;
        if !self.has_sort(terms, &value, sort) {
            return Err(body.malformed(&format!("a term of the sort {}", sort.quoted())));
        }
        self.name(name, placeholders, value)
    }

    /// Placeholders for some parameters, and a body with those in their places.
    fn function(
        &mut self,
        terms: &mut Terms,
        parameters: Sexp<'a>,
        body: Sexp<'a>,
    ) -> Result<(Vec<Id>, Scaled), Error> {
        let malformed = || parameters.malformed("parameters of known sorts");
        let mut values = Vec::new();
        for (name, sort) in bindings(parameters).ok_or_else(malformed)? {
            let sort = self.sort(sort).ok_or_else(malformed)?;
            values.push((name, Scaled::from(placeholder(terms, values.len(), sort))));
        }
        let placeholders = values.iter().map(|it| it.1.term).collect();
        let outer = self.has_parameters;
        self.has_parameters |= !values.is_empty() && !self.is_in_proof;
        let shadowed = self.bind(values);
        let value = self.term(terms, body);
        self.unbind(shadowed);
        self.has_parameters = outer;
        Ok((placeholders, value?))
    }

    /// Gives a name to a term of the query.
    pub fn abbreviate(&mut self, name: &'a str, term: Id) {
        self.scope.define(name, Vec::new(), term.into());
    }

    fn has_sort(&self, terms: &Terms, value: &Scaled, sort: Sexp) -> bool {
        match self.sort(sort) {
            Some(sort) => terms.sort(value.term) == Some(sort) && value.denominator.is_one(),
            None => sort.text() == "Real" && terms.sort(value.term) == Some(SmtSort::INT),
        }
    }

    fn name(&mut self, name: Sexp<'a>, parameters: Vec<Id>, value: Scaled) -> Result<(), Error> {
        let defined = name.atom().and_then(|name| self.scope.define(name, parameters, value));
        defined.ok_or_else(|| name.malformed("a name that has no meaning yet"))
    }

    pub fn formula(&mut self, terms: &mut Terms, text: Sexp<'a>) -> Result<Id, Error> {
        let Scaled { term, .. } = self.term(terms, text)?;
        match terms.sort(term) {
            Some(SmtSort::BOOL) => Ok(term),
            _ => Err(text.malformed("a formula")),
        }
    }

    pub fn term(&mut self, terms: &mut Terms, text: Sexp<'a>) -> Result<Scaled, Error> {
        let key = Some(text.text()).filter(|it| it.len() <= SHORT && !self.scope.has_locals());
        if let Some(value) = key.and_then(|key| self.seen.get(key)) {
            return Ok(value.clone());
        }
        let value = match text.atom() {
            Some(name) => self.constant(terms, name)?,
            None => {
                self.enter()?;
                let value = self.compound(terms, text);
                self.leave();
                value?
            }
        };
        let value = value.ok_or_else(|| unreadable(text))?;
        self.seen.extend(key.map(|key| (key, value.clone())));
        Ok(value)
    }

    fn constant(&mut self, terms: &mut Terms, name: &str) -> Result<Option<Scaled>, Error> {
        if let Some(value) = self.scope.local(name) {
            return Ok(Some(value.clone()));
        }
        match name.as_bytes() {
            [b'0'..=b'9', ..] => Ok(number(terms, name)),
            // To SMT-LIB this is a symbol, which a problem may declare.
            [b'-', b'0'..=b'9', ..] if self.scope.global(name).is_none() => Ok(number(terms, name)),
            _ => match self.scope.global(name) {
                Some(Global::Definition(_, body)) if self.is_in_proof => Ok(Some(body.clone())),
                _ => self.apply(terms, name, &[]),
            },
        }
    }

    fn compound(&mut self, terms: &mut Terms, text: Sexp<'a>) -> Result<Option<Scaled>, Error> {
        let Some((head, items)) = text.list().and_then(|mut it| Some((it.next()?, it))) else {
            return Ok(None);
        };
        match (head.text(), items.exactly()) {
            ("let", _) => return self.with_lets(terms, text, Self::term).map(Some),
            ("!", _) => return self.annotated(terms, items),
            ("as", Some([inner, sort])) => {
                let value = self.term(terms, inner)?;
                return Ok(self.has_sort(terms, &value, sort).then_some(value));
            }
            ("lambda", Some([parameters, body]))
                if self.is_in_proof && self.scope.global("lambda").is_none() =>
            {
                return Ok(Some(self.function(terms, parameters, body)?.1));
            }
            ("_" | "forall" | "exists" | "match" | "choice" | "lambda" | "witness", _)
                if head.atom().and_then(|it| self.scope.global(it)).is_none() =>
            {
                return Ok(None);
            }
            _ => {}
        }
        let mut arguments = Vec::new();
        for item in items {
            arguments.push(self.term(terms, item)?);
        }
        Ok(match (head.atom(), head.application()) {
            _ if arguments.is_empty() && !matches!(head.text(), "and" | "or") => None,
            _ if self.is_in_proof && self.is_function_term(head) => {
                let body = self.term(terms, head)?;
                let Some(values) = whole(&arguments) else {
                    return Ok(None);
                };
                let pair = |(position, value)| {
                    let sort = terms.sort(value)?;
                    Some((placeholder(terms, position, sort), value))
                };
                let pairs = values.into_iter().enumerate().filter_map(pair).collect();
                Some(Scaled { term: self.substitute(terms, body.term, pairs)?, ..body })
            }
            (Some(name), _) if self.scope.local(name).is_none() => {
                self.apply(terms, name, &arguments)?
            }
            (_, Some(("_", indices))) => indices.exactly().and_then(|[is, constructor]| {
                // Z3 writes the constructor with its signature.
                let name = constructor.atom().or(constructor.application().map(|it| it.0));
                self.tester(terms, name.filter(|_| is.text() == "is")?, &arguments)
            }),
            _ => None,
        })
    }

    /// Whether the head of an application is a `lambda`, or a name that can only stand for one.
    fn is_function_term(&self, head: Sexp) -> bool {
        let Some(name) = head.atom() else {
            return matches!(head.application(), Some(("lambda" | "!", _)));
        };
        self.scope.local(name).is_some()
            || matches!(self.scope.global(name), Some(Global::Definition(parameters, _)) if parameters.is_empty())
    }

    fn annotated(
        &mut self,
        terms: &mut Terms,
        mut items: List<'a>,
    ) -> Result<Option<Scaled>, Error> {
        let Some(inner) = items.next() else {
            return Ok(None);
        };
        let value = self.term(terms, inner)?;
        while let Some(item) = items.next() {
            if item.text() == ":named" {
                match items.next() {
                    Some(name) if !self.has_parameters => self.name(name, vec![], value.clone())?,
                    _ => return Ok(None),
                }
            }
        }
        Ok(Some(value))
    }

    /// Calls `read` on what is inside any number of `let`s, with their names bound.
    pub fn with_lets<T>(
        &mut self,
        terms: &mut Terms,
        mut text: Sexp<'a>,
        read: impl FnOnce(&mut Self, &mut Terms, Sexp<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut shadowed = Vec::new();
        let inside = || {
            while let Some(("let", _)) = text.application() {
                let (bindings, body) = parts_of_let(text)?;
                let mut values = Vec::new();
                for (name, value) in bindings {
                    values.push((name, self.term(terms, value)?));
                }
                shadowed.extend(self.bind(values));
                text = body;
            }
            read(self, terms, text)
        };
        let result = inside();
        self.unbind(shadowed);
        result
    }

    fn bind(&mut self, values: Vec<(&'a str, Scaled)>) -> Vec<(&'a str, Option<Scaled>)> {
        let bind = |(name, value)| (name, self.scope.set_local(name, Some(value)));
        values.into_iter().map(bind).collect()
    }

    fn unbind(&mut self, shadowed: Vec<(&'a str, Option<Scaled>)>) {
        for (name, before) in shadowed.into_iter().rev() {
            self.scope.set_local(name, before);
        }
    }

    /// `(_ is constructor)`, as an equation with `nil`.
    pub fn tester(
        &self,
        terms: &mut Terms,
        constructor: &str,
        arguments: &[Scaled],
    ) -> Option<Scaled> {
        let ((op, element), [list]) =
            (self.scope.vocabulary.list_function(constructor)?, arguments)
        else {
            return None;
        };
        let nil = terms.make(Op::Nil(element), &[]);
        let is_nil = make(terms, Op::Equal, &[list.term, nil])?;
        Some(if op == Op::Cons { terms.make(Op::Not, &[is_nil]) } else { is_nil }.into())
    }

    /// Applies a function given by name, unless it is unknown or the sorts are wrong.
    pub fn apply(
        &mut self,
        terms: &mut Terms,
        name: &str,
        arguments: &[Scaled],
    ) -> Result<Option<Scaled>, Error> {
        let fitting = |terms: &Terms, sorts: &mut dyn Iterator<Item = Option<SmtSort>>| {
            whole(arguments).filter(|all| all.iter().map(|&it| terms.sort(it)).eq(sorts))
        };
        if let Some((sorts, op)) = self.scope.function(name) {
            let arguments = fitting(terms, &mut sorts.iter().copied().map(Some));
            return Ok(arguments.map(|it| terms.make(op.clone(), &it).into()));
        }
        if let Some(Global::Definition(parameters, body)) = self.scope.global(name) {
            let Some(values) = fitting(terms, &mut parameters.iter().map(|&it| terms.sort(it)))
            else {
                return Ok(None);
            };
            let (pairs, body) = (parameters.iter().copied().zip(values).collect(), body.clone());
            return Ok(Some(Scaled { term: self.substitute(terms, body.term, pairs)?, ..body }));
        }
        if name == "distinct" {
            self.expand(arguments.len().saturating_mul(arguments.len()))?;
        }
        Ok(match Op::named(name).filter(|op| !is_list_function(op)) {
            Some(op) => interpreted(terms, op, arguments),
            None => match self.scope.vocabulary.list_function(name) {
                Some((op, _)) => whole(arguments).and_then(|it| make(terms, op, &it)).map(Id::into),
                None => derived(terms, name, arguments),
            },
        })
    }

    fn substitute(
        &mut self,
        terms: &mut Terms,
        body: Id,
        mut values: FxHashMap<Id, Id>,
    ) -> Result<Id, Error> {
        if values.is_empty() {
            return Ok(body);
        }
        for term in subterms(terms, [body]) {
            self.expand(1 + terms.arguments(term).len())?;
            if !values.contains_key(&term) {
                let arguments: Vec<Id> =
                    terms.arguments(term).iter().map(|it| values[it]).collect();
                values.insert(term, terms.make(terms.op(term).clone(), &arguments));
            }
        }
        Ok(values[&body])
    }

    fn expand(&mut self, terms: usize) -> Result<(), Error> {
        self.expanded = self.expanded.saturating_add(terms);
        match self.expanded > EXPANSION_LIMIT {
            true => Err(Error::Limit("the text grows too large as it is expanded".into())),
            false => Ok(()),
        }
    }
}

/// A term that is wrong, or else one of a theory or a solver that we do not know.
fn unreadable(text: Sexp) -> Error {
    let head = text.list().and_then(|mut it| it.next()).unwrap_or(text);
    match head.atom().is_none_or(is_foreign) {
        true => Error::Unsupported(format!("ccic cannot read {}", text.quoted())),
        false => text.malformed("a well-sorted term of linear integer arithmetic"),
    }
}

pub type Binding<'a> = (&'a str, Sexp<'a>);

/// Reads `((name text) ..)`, if the names may be bound and all differ.
fn bindings(text: Sexp<'_>) -> Option<Vec<Binding<'_>>> {
    let mut names = FxHashSet::default();
    let binding = text.list()?.map(|binding| {
        let [name, value] = binding.list()?.exactly()?;
        Some((name.atom().filter(|&it| is_bindable(it) && names.insert(it))?, value))
    });
    binding.collect()
}

/// The names and values that a `let` binds, and its body.
pub fn parts_of_let(text: Sexp<'_>) -> Result<(Vec<Binding<'_>>, Sexp<'_>), Error> {
    let parts = || {
        let [_, bound, body] = text.list()?.exactly()?;
        Some((bindings(bound)?, body))
    };
    parts().ok_or_else(|| text.malformed("distinct names with their values, and a body"))
}
