//! The common slips behind two types that differ.

use super::difference::compare;
use super::experiment::Experiment;
use super::text::Show;
use crate::elab::{Elab, arguments_of, counted};
use crate::kernel::{Kind, Sort, Term, builtins};

pub fn slip(elab: &Elab, actual: &Term, expected: &Term) -> Option<String> {
    let (actual, expected) = (elab.whnf(actual).ok()?, elab.whnf(expected).ok()?);
    let is_bool = |ty| elab.globals.known("bool").is_some_and(|it| arguments_of(ty, it).is_some());
    let arity = |ty: &Term| Some(elab.open_products(ty, usize::MAX).ok()?.0.len());
    Some(match (actual.kind(), expected.kind()) {
        (_, Kind::Sort(_)) if is_bool(&actual) => {
            "A boolean is not a proposition. State `b = true`.".into()
        }
        (Kind::Sort(Sort::Prop), _) if is_bool(&expected) => "A proposition is not a boolean. The \
                                                              tests that compute are `=?`, `<=?`, \
                                                              `<?`, `&&` and `||`."
            .into(),
        (Kind::Sort(_), Kind::Sort(_)) | (Kind::Meta(..), _) | (_, Kind::Meta(..)) => return None,
        (Kind::Pi(..), other) if !matches!(other, Kind::Pi(..)) => {
            let (first, _) = elab.open_products(&actual, 1).ok()?;
            let lacking = arity(&actual)?;
            format!(
                "It lacks {}, {}of type {}.",
                counted(lacking, "argument"),
                if lacking == 1 { "" } else { "the first " },
                elab.quoted(&first.first()?.binder.ty)
            )
        }
        (_, Kind::Sort(_)) => "A type is needed here, and this is a value.".into(),
        (Kind::Sort(_), _) if arguments_of(&expected, &builtins().nat).is_some() => {
            "A number is needed here, and this is a type. For a sum or a product of types, write \
             `(A * B)%type`."
                .into()
        }
        (Kind::Sort(_), _) => {
            "A value is needed here, and this is a type. Is the argument for it implicit?".into()
        }
        _ => return None,
    })
}

/// For two types that are one equation, the two ways round.
pub fn reversal(experiment: &Experiment, actual: &Term, expected: &Term) -> Option<String> {
    let [ty, left, right] = experiment.elab.as_equation(actual).ok()??;
    let reversed = Term::from(builtins().eq.clone()).app([ty, right, left]);
    let fits = |ty| compare(experiment, ty, expected).differences.is_empty();
    (fits(&reversed) && !fits(actual)).then(|| {
        "It is the same equation the other way round. Apply `eq_sym` to it; or, in a proof, use \
         `symmetry` first."
            .into()
    })
}
