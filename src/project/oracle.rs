//! Decision procedures from outside the crate.

use crate::kernel;
use crate::reconstruct::{self, Dialect, Header, Outcome};
use crate::theory::Goal;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The time in which an oracle's answer must become a complete proof.
const PROOF_TIME: Duration = Duration::from_secs(10);

/// A decision procedure for the goals that conversion raises.
///
/// An oracle need not be correct: unless it is given to
/// [`Checker::trusted_oracle`](crate::Checker::trusted_oracle), a wrong answer can make a check
/// fail, and never succeed. It may be asked from several threads at once, and it keeps its own
/// deadline.
pub trait Oracle: Send + Sync {
    /// Decides whether the goal's hypotheses and facts entail its conclusion.
    fn decide(&self, query: &Query) -> Answer;
}

/// What an [`Oracle`] is asked.
#[derive(Debug)]
pub struct Query<'a> {
    goal: &'a Goal,
}

/// What an [`Oracle`] says.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The goal holds. The builtin prover then has to find the proof, unless the oracle is trusted.
    Holds,
    /// The goal holds, by this Alethe refutation of [`Query::smtlib`]. Its holes are filled, and
    /// then it is checked.
    Alethe(String),
    /// The goal does not hold.
    Fails,
    /// There is no answer, for this reason.
    Unknown(String),
}

impl Query<'_> {
    /// The goal as data.
    pub fn goal(&self) -> &Goal {
        self.goal
    }

    /// The goal as an SMT-LIB script, which is unsatisfiable when the goal holds.
    pub fn smtlib(&self) -> String {
        let text = reconstruct::Query::new(self.goal).text(Header::DeclaredSorts);
        format!("(set-logic QF_UFLIA)\n{text}(check-sat)\n")
    }
}

/// Puts an [`Oracle`] behind the kernel's own trait.
pub struct Adapter {
    pub oracle: Arc<dyn Oracle>,
    pub is_trusted: bool,
}

impl kernel::Oracle for Adapter {
    fn decide(&self, goal: &Goal) -> kernel::Answer {
        use kernel::Answer::{Proof, Refuted, Unchecked, Undecided};
        let answer = self.oracle.decide(&Query { goal });
        let deadline = Instant::now() + PROOF_TIME;
        match answer {
            Answer::Holds if self.is_trusted => Unchecked,
            Answer::Holds => match reconstruct::prove(goal, deadline) {
                Outcome::Proved(proof) => Proof(proof),
                Outcome::Refuted => Undecided("the oracle says that a false goal holds".into()),
                Outcome::GaveUp => Undecided("the oracle gave no proof, and none was found".into()),
            },
            Answer::Alethe(text) => {
                let query = reconstruct::Query::new(goal);
                match reconstruct::translate(&query, Dialect::Alethe, &text, deadline) {
                    Ok(translation) => Proof(translation.proof),
                    Err(error) => Undecided(format!("the oracle's proof is wrong: {error}")),
                }
            }
            Answer::Fails if goal.facts.is_empty() => Refuted,
            // An oracle that reads only the hypotheses must not have a true goal blamed on the file.
            Answer::Fails => match reconstruct::prove(goal, deadline) {
                Outcome::Proved(_) => Undecided(
                    "the oracle says that a true goal fails; does it read `facts`?".into(),
                ),
                Outcome::Refuted | Outcome::GaveUp => Refuted,
            },
            Answer::Unknown(reason) => Undecided(reason),
        }
    }
}

#[test]
fn an_oracle_gets_the_facts_and_is_not_believed_against_them() {
    use kernel::Oracle as _;

    struct Fixed(Answer);
    impl Oracle for Fixed {
        fn decide(&self, query: &Query) -> Answer {
            assert!(query.smtlib().contains("(assert (<= x0 "));
            self.0.clone()
        }
    }
    let decide = |answer, goal| {
        let adapter = Adapter { oracle: Arc::new(Fixed(answer)), is_trusted: false };
        adapter.decide(&reconstruct::tests::goal(goal))
    };
    assert!(matches!(decide(Answer::Holds, "(<= n 0) (= n 0)"), kernel::Answer::Proof(_)));
    assert!(matches!(decide(Answer::Fails, "(<= n 0) (= n 0)"), kernel::Answer::Undecided(_)));
    assert!(matches!(decide(Answer::Fails, "(<= n 1) (= n 0)"), kernel::Answer::Refuted));
}
