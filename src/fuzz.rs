//! The entry points of the targets in `fuzz/`. Each panics on a finding.

use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub use crate::reconstruct::Dialect;
use crate::reconstruct::{self, Certificate, Header, Outcome, Query, generate};
use crate::syntax::ast::{Command, Ident};
use crate::syntax::reader::Reader;
use crate::syntax::{LineIndex, decode};
use crate::{alethe, theory::Goal};

const PRELUDE: [&str; 4] = [
    include_str!("../library/Init/Notations.v"),
    include_str!("../library/Init/Logic.v"),
    include_str!("../library/Init/Datatypes.v"),
    include_str!("../library/Init/Specif.v"),
];

/// Decodes and parses a file, and declares and expands its notations.
pub fn source(bytes: &[u8]) {
    static START: LazyLock<Reader> = LazyLock::new(|| {
        let mut reader = Reader::default();
        // The fuzzer's thread has a small stack.
        reader.limits.nesting = 500;
        reader.read(&PRELUDE.join("\n"));
        reader
    });
    let text = decode(bytes);
    let (lines, mut previous_end) = (LineIndex::new(&text), 0);
    let mut reader = START.clone();
    for parsed in reader.read(&text) {
        if let Ok(sentence) = &parsed.result {
            expand(&reader, &sentence.command);
        }
        assert!(previous_end <= parsed.span.start && parsed.span.start < parsed.span.end);
        previous_end = parsed.span.end;
        let span = parsed.result.map_or_else(|error| error.span, |sentence| sentence.span);
        assert!(text.get(span.start..span.end).is_some());
        lines.position(&text, span.start);
    }
}

/// Making a term the body of an abbreviation expands all its notations.
fn expand(reader: &Reader, command: &Command) {
    let terms = match command {
        Command::Check(term) => vec![term],
        Command::Definition(it) => it.ty.iter().chain(&it.body).collect(),
        Command::Fixpoint { functions, .. } => functions.iter().map(|it| &it.body).collect(),
        _ => Vec::new(),
    };
    for term in terms {
        let name = Ident::new(term.span, "term");
        let closed = reader.notations.abbreviate(&name, &[], term, reader);
        let _ = closed.and_then(|it| it.expand(&[], term.span));
    }
}

struct Problem {
    goal: Goal,
    query: Query,
    holds: bool,
}

fn problem(number: u8) -> &'static Problem {
    static ALL: LazyLock<Vec<Problem>> = LazyLock::new(|| {
        let problem = |goal| Problem {
            query: Query::new(&goal),
            holds: !matches!(reconstruct::prove(&goal, deadline()), Outcome::Refuted),
            goal,
        };
        (0..256).map(generate::goal).map(problem).collect()
    });
    &ALL[usize::from(number)]
}

fn deadline() -> Instant {
    Instant::now() + Duration::from_secs(1)
}

/// The declarations and assertions of a problem, for a solver that answers in `dialect`.
pub fn query(number: u8, dialect: Dialect) -> String {
    problem(number).query.text(match dialect {
        Dialect::Alethe | Dialect::Cpc => Header::DeclaredSorts,
        Dialect::Lfsc | Dialect::Z3 => Header::Datatypes,
    })
}

/// The certificate of a problem that holds, as an input for [`proof`].
pub fn certificate(number: u8) -> Option<String> {
    let goal = &problem(number).goal;
    let Outcome::Proved(proof) = reconstruct::prove(goal, deadline()) else {
        return None;
    };
    let Certificate { problem, proof } = Certificate::new(goal, &proof);
    Some(format!("{proof}\0{problem}"))
}

/// The first byte is the number of a problem, and the rest its proof. After a zero byte, an Alethe
/// proof may have an SMT-LIB problem of its own. No proof of a false goal may pass the checker.
pub fn proof(dialect: Dialect, bytes: &[u8]) {
    let Some((&number, text)) = bytes.split_first() else {
        return;
    };
    let (Problem { goal, query, holds }, text) = (problem(number), String::from_utf8_lossy(text));
    let found = match (dialect, text.split_once('\0')) {
        (Dialect::Alethe, Some((text, own_problem))) => {
            for fill_holes in [false, true] {
                let _ = reconstruct::verify(own_problem, text, fill_holes, deadline());
            }
            reconstruct::read_certificate(goal, text)
        }
        _ => reconstruct::translate(query, dialect, &text, deadline()).map(|it| it.proof),
    };
    let accepted = found.is_ok_and(|proof| alethe::check(goal, &proof).is_ok());
    assert!(*holds || !accepted, "a false goal was proved");
}

/// Keeps the targets in working order between runs of the fuzzer.
#[test]
fn the_targets_survive_their_seeds_cut_short() {
    let syntax = PRELUDE[1].as_bytes();
    (0..syntax.len()).step_by(397).for_each(|end| source(&syntax[..end]));
    let (number, text) = (0..).find_map(|number| Some((number, certificate(number)?))).unwrap();
    for dialect in [Dialect::Alethe, Dialect::Lfsc, Dialect::Z3] {
        assert!(query(number, dialect).contains("(assert "));
        for end in (0..text.len()).step_by(13) {
            proof(dialect, &[&[number], &text.as_bytes()[..end]].concat());
        }
    }
}
