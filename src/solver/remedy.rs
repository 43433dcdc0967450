//! The faults that are known to go away when a solver is started differently.

use super::backend::{Backend, FINE_PROOFS, Host};
use super::fault::Fault;
use crate::reconstruct::{Dialect, Error};

/// cvc5 1.2.0, alone among its versions, prints Alethe only with this flag, and then wrongly.
const EXPERIMENTAL_ALETHE: &str = "--proof-alethe-experimental";

/// What a cvc5 in safe mode says of any choice of a format.
const SAFE_MODE: &str = "expert option proof-format-mode";

pub struct Remedy {
    pub backend: Backend,
    /// Whether it is needed for every goal, and not just for this one.
    pub lasting: bool,
    /// What to try if that fails too.
    pub otherwise: Option<Backend>,
}

impl Remedy {
    /// A remedy is never found twice, so a series of them ends.
    pub fn find(failed: &Backend, fault: &Fault, has_told_version: bool) -> Option<Remedy> {
        let (backend, lasting) = match fault {
            // cvc5 1.0.3 aborts on some goals while it converts a coarse proof to Alethe.
            Fault::Died(_, said) if said.contains("cyclic proof") => {
                return lfsc_before(failed, failed.with_flag(FINE_PROOFS));
            }
            Fault::SlowProof => return lfsc_before(failed, Some(failed.clone())),
            Fault::BadProof(Error::Limit(_)) => return None,
            // A coarse step may also rest on more than it says.
            Fault::BadProof(error) if has_told_version || *error == Error::TooCoarse => {
                (finer(failed)?, false)
            }
            Fault::Refused(said) | Fault::Died(_, said) if said.contains(EXPERIMENTAL_ALETHE) => {
                let switched = failed.switched_to(Dialect::Lfsc);
                (switched.or_else(|| failed.with_flag(EXPERIMENTAL_ALETHE))?, true)
            }
            Fault::Refused(said) | Fault::Died(_, said) if said.contains(SAFE_MODE) => {
                (failed.switched_to(Dialect::Cpc)?, true)
            }
            // Perhaps all that it refused was `push`.
            Fault::Refused(_) if failed.is_custom() => {
                let mut command = failed.command().filter(|it| !it.one_shot)?.clone();
                command.one_shot = true;
                (Backend { host: Host::Process(command), ..failed.clone() }, true)
            }
            _ => return None,
        };
        Some(Remedy { backend, lasting, otherwise: None })
    }
}

/// LFSC for one goal where that is ours to choose, and `alethe` otherwise or after that.
fn lfsc_before(failed: &Backend, alethe: Option<Backend>) -> Option<Remedy> {
    let alethe = alethe.map(|it| Backend { may_switch: false, ..it });
    let mut backends = failed.switched_to(Dialect::Lfsc).into_iter().chain(alethe);
    Some(Remedy { backend: backends.next()?, lasting: false, otherwise: backends.next() })
}

/// The same solver with smaller steps in its proofs, if it has those.
pub fn finer(backend: &Backend) -> Option<Backend> {
    backend.is_cvc5().then(|| backend.with_flag(FINE_PROOFS))?
}
