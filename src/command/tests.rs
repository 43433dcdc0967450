use super::library::load::NoFiles;
use super::{Host, Outcome, Severity, State, SymbolKind};
use crate::elab::same;
use crate::kernel::{Body, Checker, Limits, Reference, builtins};
use crate::names::library::PRELUDE;
use crate::syntax::{self, parse_sentence};

fn run_with(state: &mut State, text: &str, postpone: bool) -> Vec<Outcome> {
    let checker = Checker::new(None, false, false, Limits::default());
    let host = Host { checker: &checker, loader: &NoFiles, postpone, notes: false };
    let (mut outcomes, mut offset) = (Vec::new(), 0);
    while let Some(parsed) =
        parse_sentence(text, offset, state.notations(), syntax::Limits::default())
    {
        outcomes.push(state.run(&parsed.result.unwrap(), host));
        offset = parsed.span.end;
    }
    outcomes
}

fn severities(state: &mut State, text: &str) -> Vec<Severity> {
    let messages = run_with(state, text, false).into_iter().flat_map(|outcome| outcome.messages);
    messages.map(|message| message.severity).collect()
}

fn start() -> State {
    State::new("test.v".into(), "test")
}

#[test]
fn a_snapshot_does_not_see_later_sentences() {
    let mut state = start();
    assert_eq!(severities(&mut state, "Section S. Variable n : nat."), []);
    let mut snapshot = state.clone();
    assert_eq!(severities(&mut state, "Definition x := n. End S."), []);
    assert_eq!(severities(&mut snapshot, "Fail Check x. Definition x := S n. End S."), []);
}

#[test]
fn a_file_with_an_unchecked_proof_does_not_finish() {
    let mut state = start();
    let outcomes = run_with(&mut state, "Lemma l : True. Proof. exact I. Qed.", true);
    assert_eq!(state.clone().finish().1[0].severity, Severity::Undecided);
    let checker = Checker::new(None, false, false, Limits::default());
    for obligation in outcomes.into_iter().flat_map(|outcome| outcome.obligations) {
        state.settle(&obligation.check(&checker).unwrap()).unwrap();
    }
    assert!(state.finish().1.is_empty());
}

#[test]
fn a_sentence_tells_what_it_declares_and_where() {
    let (mut state, text) = (start(), "Record point := At { across : nat }.");
    let symbols = run_with(&mut state, text, false).remove(0).symbols;
    let found: Vec<_> = symbols.iter().map(|s| (&text[s.span.start..s.span.end], s.kind)).collect();
    let expected = [
        ("point", SymbolKind::Inductive),
        ("At", SymbolKind::Constructor),
        ("across", SymbolKind::Field),
    ];
    assert_eq!(found, expected);
    let place = &state.globals().resolve("across").unwrap().place;
    assert_eq!((&*place.file, place.span), ("test.v", symbols[2].span));
}

#[test]
fn what_rests_on_a_refused_proof_is_not_counted() {
    let mut state = start();
    let text = "Lemma bad : False. Proof. exact I. Qed.
        Definition user := bad. Definition next := user. Definition good := I.";
    assert_eq!(severities(&mut state, text), [Severity::Rejected]);
    assert_eq!(state.tally().declarations, 1);
}

#[test]
fn the_prelude_names_the_symbols_of_the_theory() {
    let (state, all) = (start(), builtins());
    let names = ["nat", "O", "S", "plus", "mult", "list", "nil", "cons", "app", "eq", "eq_refl"];
    let symbols = [
        &all.nat,
        &all.zero,
        &all.succ,
        &all.add,
        &all.mul,
        &all.list,
        &all.nil,
        &all.cons,
        &all.app,
        &all.eq,
        &all.eq_refl,
    ];
    let logic = [("False", &all.falsity), ("and", &all.and), ("or", &all.or), ("le", &all.le)];
    for (name, symbol) in names.into_iter().zip(symbols).chain(logic) {
        assert!(state.globals().resolve(name).unwrap().reference == *symbol, "{name}");
    }
}

/// The text that names a symbol is never given to the kernel, so it could drift from it.
#[test]
fn the_prelude_repeats_the_functions_of_the_theory_faithfully() {
    let body = |reference: &Reference| match reference {
        Reference::Constant(constant) => match constant.body() {
            Body::Transparent(body) => body.clone(),
            _ => panic!("a function of the theory has a body"),
        },
        _ => panic!("a function of the theory is a constant"),
    };
    let all = builtins();
    for (start_of_text, symbol) in
        [("Fixpoint add ", &all.add), ("Fixpoint mul ", &all.mul), ("Definition app ", &all.app)]
    {
        let text = PRELUDE
            .iter()
            .find_map(|source| Some(&source.text[source.text.find(start_of_text)?..]))
            .unwrap();
        let text = text[..=text.find(".\n").unwrap()].replace("=> add m", "=> Nat.add m");
        let mut state = start();
        assert_eq!(severities(&mut state, &text), []);
        let copy = &state.globals().resolve(symbol.name()).unwrap().reference;
        assert!(copy != symbol && same(&body(copy), &body(symbol)), "{text}");
    }
}
