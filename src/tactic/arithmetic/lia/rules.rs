//! What `lia` knows of a function or a relation is a lemma of the library, found by its name.
//!
//! | for `M.f`, the lemma | states |
//! |---|---|
//! | `M_f_cases args` | a formula that fixes `f args` |
//! | `M_f_bounds args` | a formula that holds of `f args`, and does not fix it |
//! | `M_f_is args` | `f args = z`, between integers |
//! | `M_f_under_Z_of_N args` | `Z.of_N (f args) = z`, and likewise under `BinNums_Zpos` |
//! | `M_f_iff args` | `f args <-> P` |
//! | `M_f_true args` | `f args = true <-> P` |
//! | `M_T_eq a b` | `a = b <-> P`, at the type `M.T` |

use super::Lia;
use crate::elab::Result;
use crate::kernel::{Kind, Term};

const MODULES: [&str; 5] = ["LiaFacts", "ZifyCore", "ZifyFacts", "ZifyBool", "BinNums"];

impl Lia<'_, '_> {
    fn find(&self, name: &str) -> Option<Term> {
        let known = |module| self.prover.elab.globals.known(&format!("{module}.{name}"));
        MODULES.into_iter().find_map(known).map(|lemma| lemma.clone().into())
    }

    pub(super) fn lemma(&self, name: &str, args: &[&Term]) -> Result<Term> {
        match self.find(name) {
            Some(lemma) => Ok(lemma.app(args.iter().map(|&arg| arg.clone()))),
            None => self.prover.known(&format!("LiaFacts.{name}"), args),
        }
    }

    /// `M_f`, if the head of the term is the library's `M.f`.
    pub(super) fn head_name(&self, term: &Term) -> Option<String> {
        self.prover.rule_name(term)
    }

    pub(super) fn has_integers(&self) -> bool {
        self.find("le_parts").is_some()
    }

    /// The lemma of this kind for the head of a term.
    pub(super) fn lemma_for(&self, term: &Term, kind: &str) -> Option<Term> {
        self.find(&format!("{}_{kind}", self.head_name(term)?))
    }

    /// The same, at the arguments of the term.
    pub(super) fn rule(&self, term: &Term, kind: &str) -> Option<Term> {
        Some(self.lemma_for(term, kind)?.app(term.spine().1.iter().cloned()))
    }

    /// The two sides of the equation or the equivalence that a rule proves.
    pub(super) fn sides_of(&self, rule: &Term) -> Result<[Term; 2]> {
        let statement = self.prover.elab.type_of(rule)?;
        let sides = statement.spine().1.last_chunk().cloned();
        sides.ok_or_else(|| crate::elab::Error::new("A rule of `lia` has two sides."))
    }

    /// Reduces a redex or a hole at the head. A `match` might take long to.
    pub(super) fn exposed(&self, term: &Term) -> Result<Term> {
        self.prover.elab.tick()?;
        match term.spine().0.kind() {
            Kind::Lam(..) | Kind::Let(..) | Kind::Meta(..) => self.prover.elab.whnf_core(term),
            _ => Ok(term.clone()),
        }
    }
}
