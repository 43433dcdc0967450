//! Reads an SMT-LIB problem, for checking a proof without a goal.
//!
//! A verdict of `verify` rests on this reading. So whatever SMT-LIB forbids, or solvers read in
//! different ways, is refused.

use super::Error;
use super::names::Vocabulary;
use super::query::Query;
use super::reader::Reader;
use super::sexp::{Document, List, Sexp};
use crate::theory::Terms;

/// What the problem's one `check-sat` asks, or all that it asserts if it has none. Its names stay
/// in the reader.
pub fn read<'a>(document: &'a Document, reader: &mut Reader<'a>) -> Result<Query, Error> {
    let (mut terms, mut assertions) = (Terms::default(), Vec::new());
    let mut asked = false;
    for command in document.roots() {
        let mut parts = command.list().ok_or_else(|| command.malformed("a command"))?;
        // With bars, a command's name is none.
        let keyword = parts.next().map_or("", Sexp::text);
        let malformed = || command.malformed("a well-formed command, and no name bound twice");
        match keyword {
            "exit" => break,
            _ if keyword.starts_with("check-sat") && asked => {
                return Err(Error::Unsupported("it has more than one `check-sat`".into()));
            }
            _ if asked || keyword.starts_with("get-") => {}
            "set-logic" | "set-option" | "set-info" | "echo" | "push" => {}
            "check-sat" => asked = parts.next().map_or(Ok(true), |_| Err(malformed()))?,
            "check-sat-assuming" => {
                let assumed = parts.exactly().and_then(|[it]| it.list()).ok_or_else(malformed)?;
                for formula in assumed {
                    assertions.push(reader.formula(&mut terms, formula)?);
                }
                asked = true;
            }
            "assert" => {
                let [formula] = parts.exactly().ok_or_else(malformed)?;
                assertions.push(reader.formula(&mut terms, formula)?);
            }
            "define-fun" => reader.define(&mut terms, parts.exactly().ok_or_else(malformed)?)?,
            "declare-sort" | "define-sort" | "declare-const" | "declare-fun" => {
                declare(reader, keyword, parts).ok_or_else(|| {
                    command.malformed("a new name, over Bool, Int and sorts with no parameters")
                })?
            }
            _ => return Err(Error::Unsupported(format!("it has {}", command.quoted()))),
        }
    }
    Ok(Query { vocabulary: Vocabulary::Problem, terms, assertions, named: Vec::new() })
}

fn declare<'a>(reader: &mut Reader<'a>, keyword: &str, mut parts: List<'a>) -> Option<()> {
    let name = parts.next()?.atom()?;
    match (keyword, &parts.collect::<Vec<Sexp>>()[..]) {
        ("declare-sort", [arity]) if arity.text() == "0" => reader.scope.name_sort(name, None),
        ("define-sort", &[parameters, sort]) if parameters.list()?.next().is_none() => {
            reader.scope.name_sort(name, Some(reader.sort(sort)?))
        }
        ("declare-const", &[result]) => reader.declare(name, Vec::new(), reader.sort(result)?),
        ("declare-fun", &[arguments, result]) => {
            let arguments = arguments.list()?.map(|it| reader.sort(it)).collect::<Option<_>>()?;
            reader.declare(name, arguments, reader.sort(result)?)
        }
        _ => None,
    }
}
