//! The sources of the embedded library.

pub use super::absent::absence;
use super::table::{has_suffix, last_component};

/// The first component of every library path.
const ROOT: &str = "Coq";

pub struct Source {
    /// Such as `Coq.Lists.List`.
    pub path: &'static str,
    pub text: &'static str,
}

macro_rules! sources {
    ($($folder:ident / $file:ident),* $(,)?) => {
        &[$(Source {
            path: concat!("Coq.", stringify!($folder), ".", stringify!($file)),
            text: include_str!(concat!(
                "../../library/", stringify!($folder), "/", stringify!($file), ".v"
            )),
        }),*]
    };
}

/// What every file starts with, in order.
pub const PRELUDE: &[Source] = sources![
    Init / Notations,
    Init / Logic,
    Init / Datatypes,
    Init / Specif,
    Init / Nat,
    Init / Peano,
    Init / Wf,
    Init / Tactics,
];

/// What `Require` can add. Where a short name fits several, it means the first.
pub const MODULES: &[Source] = sources![
    Theory / Theory,
    Bool / Bool,
    Bool / Sumbool,
    Bool / Bvector,
    micromega / LiaFacts,
    micromega / Lia,
    Arith / PeanoNat,
    Arith / Le,
    Arith / Lt,
    Arith / Gt,
    Arith / Plus,
    Arith / Minus,
    Arith / Mult,
    Arith / Max,
    Arith / Min,
    Arith / Factorial,
    Arith / Compare_dec,
    Arith / EqNat,
    Arith / Peano_dec,
    Arith / Wf_nat,
    Arith / Arith,
    Arith / Even,
    Arith / Div2,
    Numbers / BinNums,
    PArith / BinPosDef,
    NArith / BinNatDef,
    ZArith / BinIntDef,
    micromega / ZifyCore,
    micromega / ZifyFacts,
    micromega / ZifyLaws,
    micromega / ZifyBool,
    micromega / Zify,
    ZArith / BitFacts,
    PArith / BinPos,
    PArith / Pnat,
    PArith / PArith,
    NArith / BinNat,
    NArith / Nnat,
    NArith / NArith,
    ZArith / BinInt,
    ZArith / Znat,
    ZArith / Zorder,
    ZArith / ZArith_dec,
    ZArith / Zbool,
    ZArith / Wf_Z,
    ZArith / Zdiv,
    ZArith / ZArith,
    Lists / List,
    Lists / ListDec,
    Laws / Groundwork,
    Laws / LawFacts,
    Laws / Formulas,
    Laws / Laws,
    Sorting / Permutation,
    Sorting / Sorted,
    Vectors / Fin,
    Vectors / Vector,
    Strings / Ascii,
    Strings / String,
    Relations / Relations,
    Wellfounded / Disjoint_Union,
    Wellfounded / Inclusion,
    Wellfounded / Inverse_Image,
    Wellfounded / Lexicographic_Product,
    Wellfounded / Transitive_Closure,
    Wellfounded / Union,
    Wellfounded / Well_Ordering,
    Wellfounded / Wellfounded,
    Sets / Ensembles,
    Sets / Relations_1,
    Setoids / Setoid,
    Logic / Classical,
    Logic / Decidable,
    Logic / EqdepFacts,
    Logic / Eqdep_dec,
    Logic / Eqdep,
    Logic / FinFun,
    Logic / FunctionalExtensionality,
    Logic / JMeq,
    Logic / ProofIrrelevance,
    Logic / PropExtensionality,
    Program / Basics,
    Program / Equality,
    Program / Tactics,
    Program / Program,
    Unicode / Utf8,
];

/// Modules of Coq whose everyday part is in another module here.
const ALIASES: &[(&str, &str)] = &[
    ("Coq.Arith.Arith_base", "Arith"),
    ("Coq.setoid_ring.ArithRing", "Lia"),
    ("Coq.setoid_ring.Ring", "Lia"),
    ("Coq.setoid_ring.NArithRing", "NArith"),
    ("Coq.setoid_ring.ZArithRing", "ZArith"),
    ("Coq.ZArith.ZArith_base", "ZArith"),
    ("Coq.ZArith.Zabs", "ZArith"),
    ("Coq.ZArith.Zcompare", "ZArith"),
    ("Coq.ZArith.Zmax", "ZArith"),
    ("Coq.ZArith.Zmin", "ZArith"),
    ("Coq.ZArith.Zminmax", "ZArith"),
    ("Coq.ZArith.Zpow_def", "ZArith"),
    ("Coq.micromega.ZifyN", "Zify"),
    ("Coq.micromega.ZifyNat", "Zify"),
    ("Coq.micromega.Psatz", "Lia"),
    ("Coq.omega.Omega", "Arith"),
    ("Coq.Numbers.Natural.Peano.NPeano", "PeanoNat"),
    ("Coq.Logic.Classical_Prop", "Classical"),
    ("Coq.Logic.Classical_Pred_Type", "Classical"),
    ("Coq.Relations.Relation_Definitions", "Relations"),
    ("Coq.Relations.Relation_Operators", "Relations"),
    ("Coq.Relations.Operators_Properties", "Relations"),
    ("Coq.Classes.Morphisms", "Setoid"),
    ("Coq.extraction.Extraction", "Setoid"),
    ("Coq.extraction.ExtrOcamlBasic", "Setoid"),
    ("Coq.Sorting.Sorting", "Sorted"),
    ("Coq.Unicode.Utf8_core", "Utf8"),
    ("Coq.Vectors.VectorDef", "Vector"),
    ("Coq.Vectors.VectorSpec", "Vector"),
];

/// The module that `From from Require name` means. `Stdlib` is another name for the root.
pub fn find(from: Option<&str>, name: &str) -> Option<&'static Source> {
    let (from, name) = (from.map(under_root), under_root(name));
    let fits = |path: &str| {
        let rest = match &from {
            Some(from) => path.strip_prefix(from).and_then(|rest| rest.strip_prefix('.')),
            None => Some(path),
        };
        rest.is_some_and(|rest| has_suffix(rest, &name))
    };
    let own = PRELUDE.iter().chain(MODULES).find(|source| fits(source.path));
    own.or_else(|| find(None, ALIASES.iter().find(|(path, _)| fits(path))?.1))
}

/// Whether a full name belongs to the library.
pub fn holds(path: &str) -> bool {
    path.split('.').next() == Some(ROOT)
}

pub(super) fn under_root(name: &str) -> String {
    match name.strip_prefix("Stdlib") {
        Some(rest) if rest.is_empty() || rest.starts_with('.') => format!("{ROOT}{rest}"),
        _ => name.to_owned(),
    }
}

/// The short name of a module whose text seems to declare `name`.
pub fn module_declaring(name: &str) -> Option<&'static str> {
    const KEYWORDS: [&str; 6] =
        ["Lemma", "Theorem", "Definition", "Fixpoint", "Inductive", "Notation"];
    let last = last_component(name);
    let declares = |source: &&Source| {
        source.text.match_indices(last).any(|(start, _)| {
            let (before, after) = (&source.text[..start], &source.text[start + last.len()..]);
            let before = before.strip_suffix(' ').unwrap_or_default();
            after.starts_with([' ', '\n']) && KEYWORDS.iter().any(|word| before.ends_with(word))
        })
    };
    let is_named = |source: &&Source| {
        name.rsplit('.').nth(1).is_none_or(|module| {
            has_suffix(source.path, module) || source.text.contains(&format!("Module {module}."))
        })
    };
    // The laws that justify the theory are there to be read, and their names are not Coq's.
    let offered = MODULES.iter().filter(|source| last_component(source.path) != "Theory");
    offered.filter(is_named).find(declares).map(|source| last_component(source.path))
}
