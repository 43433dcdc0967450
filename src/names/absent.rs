//! The names of Coq's standard modules, to tell one that is not here from a misspelling.

use super::library::{holds, under_root};
use super::table::last_component;

/// Modules that are missing for another reason than the rest of their folder, or that other
/// libraries have too.
const MISSING: &[(&str, &str)] = &[
    ("machine integers", "Int63 Uint63"),
    ("rational or real numbers", "Lra Lqa Field"),
    ("setoids", "RelationClasses SetoidClass Equivalence EquivDec"),
    ("`Function`", "Recdef FunInd"),
    ("finite sets or maps", "ListSet Orders OrderedType"),
    ("ssreflect", "ssreflect ssrbool ssrfun"),
    ("coinduction", "Streams"),
];

/// Each folder of Coq 8.16, with what ccic lacks for all of it, and its modules.
const FOLDERS: &[(&str, Option<&str>, &str)] = &[
    (
        "Arith",
        None,
        "Arith Arith_base Arith_prebase Between Bool_nat Cantor Compare Compare_dec Div2 EqNat \
         Euclid Even Factorial Gt Le Lt Max Min Minus Mult PeanoNat Peano_dec Plus Wf_nat",
    ),
    ("Array", None, "PArray"),
    ("Bool", None, "Bool BoolEq BoolOrder Bvector DecBool IfProp Sumbool Zerob"),
    (
        "Classes",
        None,
        "CEquivalence CMorphisms CRelationClasses DecidableClass EquivDec Equivalence Init \
         Morphisms Morphisms_Prop Morphisms_Relations RelationClasses RelationPairs SetoidClass \
         SetoidDec SetoidTactics",
    ),
    ("Compat", None, "AdmitAxiom Coq814 Coq815 Coq816"),
    (
        "FSets",
        Some("finite sets or maps"),
        "FMapAVL FMapFacts FMapFullAVL FMapInterface FMapList FMapPositive FMapWeakList FMaps \
         FSetAVL FSetBridge FSetCompat FSetDecide FSetEqProperties FSetFacts FSetInterface \
         FSetList FSetPositive FSetProperties FSetToFiniteSet FSetWeakList FSets",
    ),
    (
        "Floats",
        Some("floating-point numbers"),
        "FloatAxioms FloatClass FloatLemmas FloatOps Floats PrimFloat SpecFloat",
    ),
    (
        "Init",
        None,
        "Byte Datatypes Decimal Hexadecimal Logic Ltac Nat Notations Number Peano Prelude \
         Specif Tactics Tauto Wf",
    ),
    (
        "Lists",
        None,
        "List ListDec ListSet ListTactics SetoidList SetoidPermutation StreamMemo Streams",
    ),
    (
        "Logic",
        None,
        "Adjointification Berardi ChoiceFacts Classical ClassicalChoice ClassicalDescription \
         ClassicalEpsilon ClassicalFacts ClassicalUniqueChoice Classical_Pred_Type \
         Classical_Prop ConstructiveEpsilon Decidable Description Diaconescu Epsilon Eqdep \
         EqdepFacts Eqdep_dec ExtensionalFunctionRepresentative ExtensionalityFacts FinFun \
         FunctionalExtensionality HLevels Hurkens IndefiniteDescription JMeq ProofIrrelevance \
         ProofIrrelevanceFacts PropExtensionality PropExtensionalityFacts PropFacts \
         RelationalChoice SetIsType SetoidChoice StrictProp WKL WeakFan",
    ),
    (
        "MSets",
        Some("finite sets or maps"),
        "MSetAVL MSetDecide MSetEqProperties MSetFacts MSetGenTree MSetInterface MSetList \
         MSetPositive MSetProperties MSetRBT MSetToFiniteSet MSetWeakList MSets",
    ),
    ("NArith", None, "BinNat BinNatDef NArith Ndec Ndigits Ndist Ndiv_def Ngcd_def Nnat Nsqrt_def"),
    (
        "Numbers",
        None,
        "AltBinNotations BinNums CarryType Cyclic31 Cyclic63 CyclicAxioms DecimalFacts DecimalN \
         DecimalNat DecimalPos DecimalQ DecimalR DecimalString DecimalZ DoubleType \
         HexadecimalFacts HexadecimalN HexadecimalNat HexadecimalPos HexadecimalQ HexadecimalR \
         HexadecimalString HexadecimalZ Int31 NAdd NAddOrder NAxioms NBase NBinary NBits \
         NDefOps NDiv NGcd NIso NLcm NLog NMaxMin NMulOrder NOrder NParity NPeano NPow \
         NProperties NSqrt NStrongRec NSub NZAdd NZAddOrder NZAxioms NZBase NZBits NZCyclic \
         NZDiv NZDomain NZGcd NZLog NZMul NZMulOrder NZOrder NZParity NZPow NZProperties NZSqrt \
         NaryFunctions NumPrelude PrimInt63 Ring31 Ring63 Sint63 Uint63 ZAdd ZAddOrder ZAxioms \
         ZBase ZBinary ZBits ZDivEucl ZDivFloor ZDivTrunc ZGcd ZLcm ZLt ZMaxMin ZModulo ZMul \
         ZMulOrder ZNatPairs ZParity ZPow ZProperties ZSgnAbs",
    ),
    ("PArith", None, "BinPos BinPosDef PArith POrderedType Pnat"),
    ("Program", None, "Basics Combinators Equality Program Subset Syntax Tactics Utils Wf"),
    (
        "QArith",
        Some("rational or real numbers"),
        "QArith QArith_base QOrderedType Qabs Qcabs Qcanon Qfield Qminmax Qpower Qreals \
         Qreduction Qring Qround",
    ),
    (
        "Reals",
        Some("rational or real numbers"),
        "Alembert AltSeries ArithProp Binomial Cauchy_prod ClassicalConstructiveReals \
         ClassicalDedekindReals ConstructiveAbs ConstructiveCauchyAbs ConstructiveCauchyReals \
         ConstructiveCauchyRealsMult ConstructiveExtra ConstructiveLUB ConstructiveLimits \
         ConstructiveMinMax ConstructivePower ConstructiveRcomplete ConstructiveReals \
         ConstructiveRealsMorphisms ConstructiveSum Cos_plus Cos_rel DiscrR Exp_prop \
         Integration MVT Machin NewtonInt PSeries_reg PartSum PosExtra QExtra RIneq RList \
         ROrderedType R_Ifp R_sqr R_sqrt Ranalysis Ranalysis1 Ranalysis2 Ranalysis3 Ranalysis4 \
         Ranalysis5 Ranalysis_reg Ratan Raxioms Rbase Rbasic_fun Rcomplete Rdefinitions Rderiv \
         Reals Rfunctions Rgeom RiemannInt RiemannInt_SF Rlimit Rlogic Rminmax Rpow_def Rpower \
         Rprod Rregisternames Rseries Rsigma Rsqrt_def Rtopology Rtrigo Rtrigo1 Rtrigo_alt \
         Rtrigo_calc Rtrigo_def Rtrigo_facts Rtrigo_fun Rtrigo_reg Runcountable SeqProp \
         SeqSeries SplitAbsolu SplitRmult Sqrt_reg",
    ),
    ("Relations", None, "Operators_Properties Relation_Definitions Relation_Operators Relations"),
    ("Setoids", None, "Setoid"),
    (
        "Sets",
        None,
        "Classical_sets Constructive_sets Cpo Ensembles Finite_sets Finite_sets_facts Image \
         Infinite_sets Integers Multiset Partial_Order Permut Powerset Powerset_Classical_facts \
         Powerset_facts Relations_1 Relations_1_facts Relations_2 Relations_2_facts Relations_3 \
         Relations_3_facts Uniset",
    ),
    (
        "Sorting",
        None,
        "CPermutation Heap Mergesort PermutEq PermutSetoid Permutation Sorted Sorting",
    ),
    ("Strings", None, "Ascii BinaryString Byte ByteVector HexString OctalString String"),
    (
        "Structures",
        None,
        "DecidableType DecidableTypeEx Equalities EqualitiesFacts GenericMinMax OrderedType \
         OrderedTypeAlt OrderedTypeEx Orders OrdersAlt OrdersEx OrdersFacts OrdersLists \
         OrdersTac",
    ),
    ("Unicode", None, "Utf8 Utf8_core"),
    ("Vectors", None, "Fin Vector VectorDef VectorEq VectorSpec"),
    (
        "Wellfounded",
        None,
        "Disjoint_Union Inclusion Inverse_Image Lexicographic_Exponentiation \
         Lexicographic_Product Transitive_Closure Union Well_Ordering Wellfounded",
    ),
    (
        "ZArith",
        None,
        "BinInt BinIntDef Int Wf_Z ZArith ZArith_base ZArith_dec Zabs Zbool Zcompare \
         Zcomplements Zdigits Zdiv Zeuclid Zeven Zgcd_alt Zhints Zmax Zmin Zminmax Zmisc Znat \
         Znumtheory Zorder Zpow_alt Zpow_def Zpow_facts Zpower Zquot Zwf auxiliary",
    ),
    ("btauto", None, "Algebra Btauto Reflect"),
    ("derive", None, "Derive"),
    (
        "extraction",
        Some("extraction"),
        "ExtrHaskellBasic ExtrHaskellNatInt ExtrHaskellNatInteger ExtrHaskellNatNum \
         ExtrHaskellString ExtrHaskellZInt ExtrHaskellZInteger ExtrHaskellZNum ExtrOCamlFloats \
         ExtrOCamlInt63 ExtrOCamlPArray ExtrOcamlBasic ExtrOcamlChar ExtrOcamlIntConv \
         ExtrOcamlNatBigInt ExtrOcamlNatInt ExtrOcamlNativeString ExtrOcamlString \
         ExtrOcamlZBigInt ExtrOcamlZInt Extraction",
    ),
    ("funind", None, "FunInd Recdef"),
    (
        "micromega",
        None,
        "DeclConstant Env EnvRing Fourier Fourier_util Lia Lqa Lra MExtraction OrderedRing \
         Psatz QMicromega RMicromega Refl RingMicromega Tauto VarMap ZArith_hints ZCoeff \
         ZMicromega Zify ZifyBool ZifyClasses ZifyComparison ZifyInst ZifyN ZifyNat ZifyPow \
         ZifySint63 ZifyUint63 Ztac",
    ),
    ("nsatz", None, "Nsatz NsatzTactic"),
    ("omega", None, "OmegaLemmas PreOmega"),
    ("rtauto", None, "Bintree Rtauto"),
    (
        "setoid_ring",
        None,
        "Algebra_syntax ArithRing BinList Cring Field Field_tac Field_theory InitialRing \
         Integral_domain NArithRing Ncring Ncring_initial Ncring_polynom Ncring_tac RealField \
         Ring Ring_base Ring_polynom Ring_tac Ring_theory Rings_Q Rings_R Rings_Z ZArithRing",
    ),
    ("ssr", Some("ssreflect"), "ssrbool ssrclasses ssreflect ssrfun ssrsetoid ssrunder"),
    ("ssrmatching", Some("ssreflect"), "ssrmatching"),
];

/// Why a module that the library does not have is not there, if it is one of Coq's.
pub fn absence(name: &str) -> Option<String> {
    let last = last_component(name);
    let lists = |modules: &str| modules.split(' ').any(|module| module == last);
    let (is_bare, is_rooted) = (name == last, holds(&under_root(name)));
    let folder = FOLDERS.iter().find(|(folder, _, modules)| {
        lists(modules) && (is_bare || is_rooted || name.split('.').next() == Some(folder))
    });
    let special = MISSING.iter().find(|(_, modules)| lists(modules)).map(|(what, _)| *what);
    let refusal = format!("Coq's module `{name}` is not supported");
    match special.or(folder.and_then(|(_, what, _)| *what)) {
        Some(what) => Some(format!("{refusal}: ccic has no {what}.")),
        // `Utils` and `Syntax` are as likely to be the user's.
        None if is_bare && folder.is_some() => Some(format!(
            "{refusal}.\nIf you mean a file of your own, there is no {name}.v nearby: \
             pass `-Q DIR NAME` or write that in _CoqProject."
        )),
        None => (is_rooted || folder.is_some()).then(|| format!("{refusal}.")),
    }
}
