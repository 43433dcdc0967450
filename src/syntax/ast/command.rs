//! Sentences: commands, and the steps of a proof.

use super::{
    Binder, BinderGroup, Expr, FixFunction, GoalSelector, Ident, Implicitness, LtacDefinition,
    Name, QualifiedName, Reduction, SortName, Span, Tactic,
};

/// A command up to and including its full stop, or a bullet, or a brace.
#[derive(Clone, Debug)]
pub struct Sentence {
    pub span: Span,
    pub locality: Locality,
    /// Marked `Program`, which changes only what an error says.
    pub is_program: bool,
    /// The prefixes and attributes that are passed over though they may matter.
    pub ignored: Vec<Ident>,
    pub command: Command,
}

/// `Local`, `Global`, `#[local]`, `#[export]` or `#[global]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Locality {
    #[default]
    Default,
    Local,
    Export,
    Global,
}

#[derive(Clone, Debug)]
pub enum Command {
    Definition(Definition),
    /// `Fixpoint f .. with g .. where ..`, and `Let Fixpoint`.
    Fixpoint {
        functions: Vec<FixFunction>,
        notations: Vec<NotationDeclaration>,
        section_local: bool,
    },
    /// `Inductive` or `Variant` (which is not `recursive`), with `with` and `where`.
    Inductive {
        types: Vec<InductiveType>,
        notations: Vec<NotationDeclaration>,
        recursive: bool,
    },
    /// `Record`, `Structure` or `Class`.
    Record(Record),
    /// With their priority.
    ExistingInstances(Vec<QualifiedName>, Option<usize>),
    /// `Generalizable Variables a b`. `None` is `All`, and no name is `No`.
    Generalizable(Option<Vec<Ident>>),
    /// `Scheme .. with ..`
    Scheme(Vec<SchemeRequest>),
    /// Every group has a type, except after `Context`.
    Assumption {
        kind: AssumptionKind,
        binders: Vec<Binder>,
    },

    /// `Proof.`, `Proof using ...` and `Proof with tactic.`
    Proof {
        with: Option<Tactic>,
        using: Option<SectionSubset>,
    },
    /// `Proof term.`, which also ends the proof.
    ProofTerm(Expr),
    /// `use_default` for a tactic ended by `...`
    Tactic {
        selector: Option<GoalSelector>,
        tactic: Tactic,
        use_default: bool,
    },
    /// `-`, `++`, `***`, ...
    Bullet(Name),
    /// `{` or `2: {`
    OpenBrace(Option<GoalSelector>),
    CloseBrace,
    Qed,
    Defined,
    Admitted,
    Abort,
    /// `Show.` or `Show 2.`
    Show(Option<usize>),
    ShowProof,
    Unshelve,
    /// `Focus n`, or with `None` `Unfocus`.
    Focus(Option<usize>),
    /// `Undo n`, or with `None` `Restart`.
    Undo(Option<usize>),

    Section(Ident),
    Module(ModuleHeader),
    End(Ident),
    /// `From prefix Require Import modules.`
    Require {
        from: Option<QualifiedName>,
        import: Option<ImportKind>,
        modules: Vec<QualifiedName>,
    },
    Import(ImportKind, Vec<QualifiedName>),
    Include(Vec<ModuleExpr>),

    /// `Notation "..." := ..`, and `Infix`, which is read as the `Notation` it stands for.
    Notation(NotationDeclaration),
    ReservedNotation(NotationSyntax),
    /// `Notation name parameters := body.`
    Abbreviation {
        name: Ident,
        parameters: Vec<Ident>,
        body: Expr,
        only_parsing: bool,
    },
    OpenScope(Ident),
    CloseScope(Ident),
    /// `Declare Scope` and `Declare Custom Entry`, which need no effect.
    Nothing,
    /// A missing feature, by its name, that the rest of the file can do without.
    Skipped {
        feature: Name,
        /// The globals and modules that the command names.
        names: Vec<QualifiedName>,
    },
    DelimitScope {
        scope: Ident,
        key: Ident,
    },
    /// `Bind Scope scope with types.` `Sortclass` and `Funclass` are names here.
    /// `Number Notation`: a type, and the functions from and to `Z`.
    NumberNotation {
        names: [QualifiedName; 3],
        scope: Ident,
    },
    BindScope {
        scope: Ident,
        types: Vec<QualifiedName>,
    },

    Arguments(Arguments),
    /// `Implicit Arguments name [a b].`, of old versions of Coq. With no list, those that can be
    /// inferred.
    ImplicitArguments(QualifiedName, Option<Vec<ArgumentSpec>>),
    /// `Implicit Types (n m : nat) (b : bool).`
    ImplicitTypes(Vec<BinderGroup>),
    /// `Set Implicit Arguments.` has the name `Implicit Arguments`.
    SetOption {
        name: Name,
        value: OptionValue,
    },
    /// `Coercion f : A >-> B.` For `Coercion f x := ..` see `DefinitionKind::Coercion`.
    Coercion {
        function: QualifiedName,
        source: QualifiedName,
        target: QualifiedName,
    },
    Opaque(Vec<QualifiedName>),
    Transparent(Vec<QualifiedName>),
    Hint {
        hint: Hint,
        databases: Vec<Ident>,
    },
    CreateHintDb(Ident),
    Reset(Ident),
    Ltac(Vec<LtacDefinition>),
    /// Give `syntax` to the grammar and define `definition` as an `Ltac`: a use parses as a call.
    TacticNotation {
        syntax: TacticSyntax,
        definition: LtacDefinition,
    },

    Check(Expr),
    /// `Eval reduction in term.` and `Compute term.`
    Eval(Reduction, Expr),
    Print(QualifiedName),
    PrintAssumptions(QualifiedName),
    About(QualifiedName),
    /// `Search`, `SearchPattern` and `SearchRewrite`.
    Search(Vec<SearchItem>),
    Locate(QualifiedName),
    LocateNotation(Name),
    Fail(Box<Sentence>),
}

/// What follows `Proof using`.
#[derive(Clone, Debug)]
pub enum SectionSubset {
    /// A variable, `All`, or `Type` for those of the statement.
    Named(Ident),
    Union(Vec<SectionSubset>),
    /// `a - b`. `- b` is `All - b`.
    Difference(Box<[SectionSubset; 2]>),
    /// `a*`: with the variables whose types mention these.
    Dependents(Box<SectionSubset>),
}

/// `Module Import name (X : T) <: signature := value.` Without a value, a body follows.
#[derive(Clone, Debug)]
pub struct ModuleHeader {
    pub name: Ident,
    pub import: Option<ImportKind>,
    /// `Module Type`
    pub is_type: bool,
    /// Each with its module type.
    pub parameters: Vec<(Ident, ModuleExpr)>,
    pub signatures: Vec<ModuleExpr>,
    /// A signature is given with `:`, which in Coq hides all else.
    pub is_sealed: bool,
    pub value: Option<ModuleExpr>,
}

/// A module or a module type, applied to modules if it has parameters.
#[derive(Clone, Debug)]
pub struct ModuleExpr {
    pub head: QualifiedName,
    pub arguments: Vec<QualifiedName>,
}

/// `Definition name binders : ty := body.` Without a body, a proof follows.
#[derive(Clone, Debug)]
pub struct Definition {
    pub kind: DefinitionKind,
    /// `Unnamed_thm` for `Goal`.
    pub name: Ident,
    pub binders: Vec<Binder>,
    pub ty: Option<Expr>,
    /// `:= Eval reduction in body`
    pub reduction: Option<Reduction>,
    pub body: Option<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefinitionKind {
    /// `Let h :^r P`
    Fact,
    Definition,
    Example,
    /// Also `Lemma`, `Fact`, `Remark`, `Corollary`, `Proposition` and `Property`.
    Theorem,
    Goal,
    Let,
    Coercion,
    /// With its priority.
    Instance(Option<usize>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssumptionKind {
    /// `Axiom`, `Parameter`, `Conjecture` and their plurals.
    Axiom,
    /// `Variable`, `Hypothesis`, their plurals, and `Context`.
    Variable,
}

#[derive(Clone, Debug)]
pub struct InductiveType {
    pub name: Ident,
    pub parameters: Vec<Binder>,
    pub arity: Option<Expr>,
    pub constructors: Vec<Constructor>,
}

/// `name binders : ty`
#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Ident,
    pub binders: Vec<Binder>,
    pub ty: Option<Expr>,
    /// Declared with `:>`.
    pub coercion: bool,
}

#[derive(Clone, Debug)]
pub struct Record {
    pub name: Ident,
    pub parameters: Vec<Binder>,
    pub sort: Option<Expr>,
    pub constructor: Option<Ident>,
    pub fields: Vec<Field>,
    pub is_class: bool,
    /// A class of one field without braces, which is the type of that field.
    pub is_definitional: bool,
    /// Declared with `Inductive`.
    pub recursive: bool,
}

/// `name := Induction for inductive Sort sort`; `Minimality` is not `dependent`.
#[derive(Clone, Debug)]
pub struct SchemeRequest {
    pub name: Ident,
    pub dependent: bool,
    pub inductive: QualifiedName,
    pub sort: SortName,
}

/// `name : ty` or `name : ty := value`. Binders after the name are moved into both.
#[derive(Clone, Debug)]
pub struct Field {
    pub name: Ident,
    pub ty: Expr,
    pub value: Option<Expr>,
    pub restricted: bool,
    /// Declared with `:>`.
    pub coercion: bool,
    /// As an instance.
    pub priority: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    Import,
    Export,
}

#[derive(Clone, Debug)]
pub struct NotationDeclaration {
    pub syntax: NotationSyntax,
    pub body: Expr,
    pub scope: Option<Ident>,
}

/// The quoted text of a notation and the modifiers after it.
#[derive(Clone, Debug, Default)]
pub struct NotationSyntax {
    pub span: Span,
    pub text: Name,
    pub level: Option<u8>,
    pub associativity: Option<Associativity>,
    pub variables: Vec<(Name, VariableSyntax)>,
    /// `in custom entry`
    pub entry: Option<Name>,
    /// The variables marked `custom entry`, or `constr` for `None`.
    pub variable_entries: Vec<(Name, Option<Name>)>,
    pub format: Option<Name>,
    pub only_parsing: bool,
    pub only_printing: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

/// What a modifier says of one variable of a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableSyntax {
    Level(u8),
    NextLevel,
    /// `x ident`, `x name`, `x global` and `x pattern`.
    Atom,
    Binder,
    ClosedBinder,
}

/// The concrete syntax of a `Tactic Notation`.
#[derive(Clone, Debug)]
pub struct TacticSyntax {
    /// The name of the `Ltac` that a use calls.
    pub name: Name,
    pub items: Vec<TacticSyntaxItem>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TacticSyntaxItem {
    Word(Name),
    Term,
    Tactic,
    /// One that a `;` ends: `tactic3` and below.
    ShortTactic,
    /// `uconstr`
    Untyped,
    /// Terms, or with `patterns` introduction patterns, one after the other.
    List {
        patterns: bool,
        may_be_empty: bool,
    },
    IntroPattern,
}

/// `Arguments name specs : flags.`
#[derive(Clone, Debug)]
pub struct Arguments {
    pub name: QualifiedName,
    pub specs: Vec<ArgumentSpec>,
    /// The further lists after commas, which make fewer arguments implicit.
    pub alternatives: Vec<Vec<ArgumentSpec>>,
    /// How many specs stand before `/`.
    pub unfold_after: Option<usize>,
    /// Such as `simpl never`, `clear implicits`, `default implicits` or `rename`.
    pub flags: Vec<Name>,
}

#[derive(Clone, Debug)]
pub struct ArgumentSpec {
    pub name: Ident,
    pub implicitness: Implicitness,
    /// The delimiting key after `%`.
    pub scope: Option<Ident>,
    /// Marked with `!`.
    pub must_be_constructor: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OptionValue {
    On,
    Off,
    Number(usize),
    Text(Name),
}

#[derive(Clone, Debug)]
pub enum Hint {
    /// With their priority.
    Resolve(Vec<Expr>, Option<usize>),
    Immediate(Vec<Expr>),
    Conversion(Vec<Expr>),
    Constructors(Vec<QualifiedName>),
    Unfold(Vec<QualifiedName>),
    /// `Hint Resolve ->`, or `<-` if `reversed`.
    Half {
        reversed: bool,
        lemmas: Vec<Expr>,
        priority: Option<usize>,
    },
    /// `Remove Hints`
    Remove(Vec<QualifiedName>),
    Rewrite {
        reversed: bool,
        lemmas: Vec<Expr>,
        using: Option<Tactic>,
    },
    /// `Hint Extern cost pattern => tactic`
    Extern {
        cost: usize,
        pattern: Option<Expr>,
        tactic: Tactic,
    },
}

#[derive(Clone, Debug)]
pub enum SearchItem {
    /// A name or a pattern that the statement mentions.
    Term(Expr),
    /// A part of the name, or a notation.
    Text(Name),
    /// `inside M N`. `outside` is its negation.
    Inside(Vec<QualifiedName>),
    /// `-item`
    Not(Box<SearchItem>),
}
