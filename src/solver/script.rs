//! The SMT-LIB that is sent to a solver.

use super::backend::Backend;
use crate::reconstruct::{Header, Query};

/// The options and the logic, which a solver is told once.
pub fn preamble(backend: &Backend) -> String {
    let proofs = match backend.proofs {
        Some(_) => "(set-option :produce-proofs true)\n",
        None => "",
    };
    let logic = match backend.header {
        Header::Datatypes => "ALL",
        Header::DeclaredSorts => "QF_UFLIA",
    };
    format!("{proofs}(set-logic {logic})\n")
}

/// A whole script that asks this query and nothing else.
pub fn standalone(backend: &Backend, query: &Query) -> String {
    let get_proof = backend.proofs.map_or("", |_| "(get-proof)\n");
    // In a scope a solver works as it does in a session. A `--solver-cmd` may have no scopes.
    let scope = if backend.is_custom() { "" } else { "(push 1)\n" };
    format!(
        "{}{scope}{}(check-sat)\n{get_proof}(exit)\n",
        preamble(backend),
        query.text(backend.header),
    )
}
