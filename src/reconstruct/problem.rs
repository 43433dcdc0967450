//! Reads an SMT-LIB problem, for checking a certificate without its goal.

use super::Error;
use super::names::Vocabulary;
use super::query::Query;
use super::reader::Reader;
use super::sexp::{Document, List, Sexp};
use crate::theory::{Base, Op, SmtSort, Terms};
use rustc_hash::FxHashMap;

/// The declarations of a problem, with no assertions yet.
pub fn declare(document: &Document) -> Result<Vocabulary, Error> {
    let mut sorts = FxHashMap::from_iter([("Bool", SmtSort::BOOL), ("Int", SmtSort::INT)]);
    let mut functions = FxHashMap::default();
    for command in document.roots() {
        let sort = |text: Sexp| text.atom().and_then(|it| sorts.get(it)).copied();
        let signature = match command.application() {
            Some(("declare-sort", parts)) => {
                let name = parts
                    .exactly()
                    .filter(|[_, arity]| arity.text() == "0")
                    .and_then(|it| it[0].atom());
                let name = name.filter(|it| !sorts.contains_key(it));
                let name =
                    name.ok_or_else(|| command.malformed("a new sort with no parameters"))?;
                sorts.insert(name, SmtSort::of(Base::Declared(sorts.len() as u32)));
                continue;
            }
            Some(("declare-const", parts)) => parts
                .exactly()
                .and_then(|[name, result]| Some((name.atom()?, Vec::new(), sort(result)?))),
            Some(("declare-fun", parts)) => {
                parts.exactly().and_then(|[name, arguments, result]| {
                    Some((
                        name.atom()?,
                        arguments.list()?.map(sort).collect::<Option<_>>()?,
                        sort(result)?,
                    ))
                })
            }
            _ => continue,
        };
        let (name, arguments, result) = signature
            .filter(|it| !functions.contains_key(it.0))
            .ok_or_else(|| command.malformed("a new function over Bool, Int and declared sorts"))?;
        functions.insert(name.to_owned(), (arguments, Op::Symbol(functions.len(), result)));
    }
    Ok(Vocabulary::Declared(functions))
}

/// The assertions of a problem. The names that it defines stay bound in the reader.
pub fn assert<'a>(
    document: &'a Document,
    vocabulary: &Vocabulary,
    reader: &mut Reader<'a>,
) -> Result<Query, Error> {
    let mut query =
        Query { vocabulary: vocabulary.clone(), terms: Terms::default(), assertions: Vec::new() };
    let mut asked = false;
    for command in document.roots() {
        match command.application() {
            Some(("assert", parts)) if !asked => {
                let [formula] = parts.exactly().ok_or_else(|| command.malformed("one formula"))?;
                query.assertions.push(reader.formula(&mut query.terms, formula)?);
            }
            Some(("define-fun", parts)) => define(reader, &mut query.terms, command, parts)?,
            Some(("check-sat" | "exit", _)) => asked = true,
            Some(("declare-sort" | "declare-fun" | "declare-const", _))
            | Some(("set-logic" | "set-option" | "set-info" | "get-proof", _)) => {}
            _ => {
                return Err(
                    command.malformed("a declaration, or an assertion before the one `check-sat`")
                );
            }
        }
    }
    Ok(query)
}

/// Binds the name of a `define-fun` with no parameters.
pub fn define<'a>(
    reader: &mut Reader<'a>,
    terms: &mut Terms,
    command: Sexp,
    parts: List<'a>,
) -> Result<(), Error> {
    let definition = parts.exactly().and_then(|[name, parameters, _, body]| {
        parameters.list()?.next().is_none().then_some((name.atom()?, body))
    });
    let (name, body) =
        definition.ok_or_else(|| command.malformed("a definition with no parameters"))?;
    let value = reader.term(terms, body)?;
    reader.bind(name, value);
    Ok(())
}
