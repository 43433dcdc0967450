//! Coq's opinion on generated declarations. `CCIC_EXPORT_SEEDS` is how many seeds each generator
//! gets. A refusal may be a fault of the kernel. The sources stay in the target folder.

use crate::calculus::evaluated::accepted_source;
use crate::harness::Sandbox;
use crate::laws::identities::{Claim, HEADER};
use std::ops::Range;
use std::{env, fs};

const BATCH: u64 = 500;

/// How many declarations were accepted, and how many of those Coq confirmed.
fn confirm(name: &str, seeds: u64, source: impl Fn(Range<u64>) -> String) -> (u64, u64) {
    let seeds = env::var("CCIC_EXPORT_SEEDS").map_or(seeds, |text| text.parse().unwrap());
    let batches = (0..seeds).step_by(BATCH as usize).map(|start| {
        let path = format!("{}/{name}_{start}.v", env!("CARGO_TARGET_TMPDIR"));
        fs::write(&path, source(start..seeds.min(start + BATCH))).unwrap();
        let run =
            Sandbox::new().run(&["check", "--confirm", "--json", "--solver", "builtin", &path]);
        for (line, message) in run.diagnostics("error") {
            assert!(message.contains("cannot be exported"), "{path}:{line}: {message}");
        }
        let count = |field: &str| run.json()[field].as_u64().unwrap();
        (count("declarations"), count("confirmed"))
    });
    let (accepted, confirmed) = batches.fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
    println!("{name}: Coq confirmed {confirmed} of {accepted} declarations");
    (accepted, confirmed)
}

#[test]
fn coq_confirms_generated_terms() {
    let (accepted, confirmed) = confirm("terms", 80, accepted_source);
    assert!(accepted > 30 && confirmed * 100 >= accepted * 92, "{confirmed} of {accepted}");
}

#[test]
fn coq_confirms_generated_identities() {
    let (accepted, confirmed) = confirm("identities", 24, |seeds| {
        let claims = seeds.map(|seed| Claim::identity(seed).declaration(&format!("claim{seed}")));
        format!("{HEADER}{}", String::from_iter(claims))
    });
    assert_eq!(confirmed, accepted);
}
