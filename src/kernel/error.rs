//! Why the kernel refuses. Terms in an error mention bound variables as named locals.

use super::{Inductive, Name, Sort, Term};

#[derive(Clone, Debug)]
pub enum Error {
    /// [Conv] failed.
    Mismatch {
        term: Term,
        actual: Term,
        expected: Term,
    },
    /// The side condition of [App] failed.
    RestrictedArgument {
        left: Term,
        right: Term,
    },
    /// `term`, of type `ty`, stands where a type is needed.
    NotAType {
        term: Term,
        ty: Term,
    },
    /// `term`, of type `ty`, is applied to `argument`.
    NotAFunction {
        term: Term,
        ty: Term,
        argument: Term,
    },
    /// The universe constraints of two environments, or of a proof checked later, do not agree.
    Universe,
    /// A match on `inductive` may not build something in `sort`.
    Elimination {
        inductive: Inductive,
        sort: Sort,
    },
    /// The type of an inductive type, `arity`, does not end in a sort after its parameters.
    NotAnArity {
        inductive: Name,
        arity: Term,
    },
    /// A constructor ends in `conclusion`, which is not its own type at the block's parameters.
    Conclusion {
        constructor: Name,
        conclusion: Term,
    },
    /// A type being defined occurs in `field`, in a way that is not strictly positive.
    Positivity {
        constructor: Name,
        field: Term,
    },
    /// A constructor stores a `field` from a universe above that of its type.
    LargeField {
        constructor: Name,
        field: Term,
    },
    /// A recursive function is not seen to terminate.
    Guard {
        function: Name,
        fault: GuardFault,
    },
    /// The term breaks a rule of form, which no elaborated term does.
    Malformed(&'static str),
    /// The oracle failed, or its proof did.
    Undecided {
        /// The name and the statement of each that the goal had.
        hypotheses: Vec<(Name, Term)>,
        reason: String,
    },
    Limit(Limit),
}

#[derive(Clone, Debug)]
pub enum GuardFault {
    /// The decreasing argument is missing, or is not of an inductive type.
    NotInductive,
    /// The function occurs without its decreasing argument.
    Escapes,
    /// A recursive call is made on `argument`, which is not a strict subterm of `parameter`.
    NotSmaller { argument: Term, parameter: Name },
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Error {
        Error::Limit(limit)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// A whole word, so that a result of evaluation comes back in registers.
#[repr(usize)]
pub enum Limit {
    Steps,
    Stack,
    Memory,
    Interrupted,
    /// Evaluation met a term that only contradictory hypotheses can type.
    IllShaped,
}
