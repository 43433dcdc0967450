//! Seeded, well-typed, higher-order claims. None that conversion accepts may be false in evaluation.
//!
//! `CCIC_CLAIMS_SEED` is the seed of the first claim, and the next claim has the next seed.
//! `CCIC_CLAIMS_COUNT` says how many there are, and `CCIC_CLAIMS_BINARY` is the absolute path of
//! another `ccic` to ask.

mod checker;
mod claims;
mod coercions;
mod evaluation;
mod finding;
mod grammar;
mod scope;
mod terms;
mod types;
mod valuations;

use checker::{Verdict, verdicts};
use std::env;
use std::ops::Range;
use terms::{Claim, PRELUDE};
use valuations::{Truth, truth};

/// A source file that declares those claims of these seeds that are accepted. It needs no axiom.
pub fn accepted_source(seeds: Range<u64>) -> String {
    let claims: Vec<Claim> = seeds.map(claims::claim).collect();
    let judged = claims.iter().zip(verdicts(&claims));
    checker::source(judged.filter(|it| it.1 == Verdict::Accepted).map(|it| it.0))
}

fn setting(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |text| text.parse().expect(name))
}

/// A claim, with what `ccic` and evaluation say of it.
struct Trial {
    seed: u64,
    claim: Claim,
    text: String,
    verdict: Verdict,
    truth: Truth,
}

/// What the claims are to exercise, by a piece of their text.
const FEATURES: [(&str, &str); 8] = [
    ("any claim", ""),
    ("restricted function types", "->^r"),
    ("contradictory binders", ":^r 0 = 1 =>"),
    ("dependent function types", "forall i"),
    ("lists of restricted functions", "(list (0 = "),
    ("large elimination", "(choice "),
    ("casts", "(cast "),
    ("propositional extensionality", ":> code"),
];

/// Each feature must occur in accepted claims that were put to the test, and in false ones.
fn assert_not_vacuous(trials: &[Trial]) {
    let shares = FEATURES.map(|(feature, text)| {
        let share = |holds: fn(&Trial) -> bool| {
            let found = trials.iter().filter(|it| it.text.contains(text) && holds(it));
            100.0 * found.count() as f64 / trials.len() as f64
        };
        let sound =
            share(|it| it.verdict == Verdict::Accepted && matches!(it.truth, Truth::Unrefuted));
        let missed =
            share(|it| it.verdict == Verdict::Refused && matches!(it.truth, Truth::Refuted(_)));
        println!("{feature}: {sound:.1}% accepted and tested, {missed:.1}% refused and false");
        (feature, [sound, missed], if text.is_empty() { [30.0, 15.0] } else { [3.0, 3.0] })
    });
    let undecided = trials.iter().filter(|it| it.verdict == Verdict::Undecided).count();
    assert!(undecided * 20 <= trials.len(), "{undecided} claims got no verdict");
    for (feature, found, least) in shares {
        assert!(found[0] >= least[0] && found[1] >= least[1], "too few claims: {feature}");
    }
}

#[test]
fn no_accepted_equation_is_false_in_evaluation() {
    let first = setting("CCIC_CLAIMS_SEED", 0);
    let seeds = first..first + setting("CCIC_CLAIMS_COUNT", 900);
    let claims: Vec<Claim> = seeds.clone().map(claims::claim).collect();
    let trials = seeds.zip(verdicts(&claims)).zip(claims).map(|((seed, verdict), claim)| Trial {
        seed,
        verdict,
        text: claim.declaration("claim"),
        truth: truth(&claim),
        claim,
    });
    let trials: Vec<_> = trials.collect();
    let is_finding =
        |it: &&Trial| it.verdict == Verdict::Accepted && matches!(it.truth, Truth::Refuted(_));
    let findings: Vec<_> = trials.iter().filter(is_finding).collect();
    if let Some(shortest) = findings.iter().min_by_key(|it| it.text.len()) {
        let seeds: Vec<_> = findings.iter().map(|it| it.seed).collect();
        let file = finding::report(&shortest.claim);
        panic!("false claims are accepted, at seeds {seeds:?}. From {}:\n\n{file}", shortest.seed);
    }
    for Trial { seed, text, verdict, .. } in &trials {
        if let Verdict::Failed(message) = verdict {
            panic!("the claim of seed {seed} is well typed, but:\n{PRELUDE}{text}{message}");
        }
    }
    assert_not_vacuous(&trials);
}

#[test]
fn the_accepted_claims_make_a_file_that_is_accepted() {
    let source = accepted_source(0..40);
    assert!(source.matches("Definition claim").count() >= 10, "{source}");
    checker::check(&source).assert_accepted();
}
