//! Tactics.
//!
//! A comma list, as in `destruct a, b`, `apply f, g` or `exists 1, 2`, is read as tactics joined by
//! `;`. A tactic whose arguments are only terms, or that has none, is a [`TacticKind::Call`].

use std::sync::Arc;

use super::{Expr, Ident, Name, QualifiedName, Span};

/// A tactic. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Tactic {
    pub span: Span,
    pub kind: Arc<TacticKind>,
}

impl Tactic {
    pub fn new(span: Span, kind: TacticKind) -> Tactic {
        let kind = Arc::new(kind);
        Tactic { span, kind }
    }
}

/// In every variant, `evars` marks the form with a leading `e`, such as `eapply`.
#[derive(Clone, Debug)]
pub enum TacticKind {
    /// An `Ltac`, a variable of one, or a primitive with no syntax of its own: `reflexivity`,
    /// `assumption`, `eassumption`, `exact t`, `refine t`, `transitivity t`, `cut t`, `f_equal`,
    /// `exfalso`, `contradiction`, `discriminate`, `discriminate H`, `lia`, `ring`, `easy`,
    /// `tauto`, `congruence`, `admit`, `eexists`, `subst`, `subst x y`, `revert x y`, ...
    Call(QualifiedName, Vec<TacticArg>),

    /// `a; b`
    Then(Tactic, Tactic),
    /// `first; [ a | b | rest .. | z ]`. An empty branch is `idtac`.
    Dispatch {
        first: Tactic,
        branches: Vec<Tactic>,
        /// The index of the branch that is followed by `..`
        repeated: Option<usize>,
    },
    /// `a || b`
    OrElse(Tactic, Tactic),
    /// `a + b`
    Either([Tactic; 2]),
    /// `first [ a | b ]`
    First(Vec<Tactic>),
    Solve(Vec<Tactic>),
    Try(Tactic),
    Repeat(Tactic),
    Progress(Tactic),
    /// Nothing backtracks into it.
    Once(Tactic),
    Now(Tactic),
    Unshelve(Tactic),
    /// `do count tactic`; the count is a numeral or a variable.
    Do(Expr, Tactic),
    /// `tryif a then b else c`
    TryIf(Tactic, Tactic, Tactic),
    /// `idtac`, with its message.
    Idtac(Vec<MessagePart>),
    Fail {
        level: usize,
        /// `gfail`, which fails even when no goal is left.
        always: bool,
        message: Vec<MessagePart>,
    },
    /// `let name := value in body`
    Let {
        name: Ident,
        value: TacticArg,
        body: Tactic,
    },
    /// `constr:(t)`, `fresh`, `type of` or `eval` where a tactic could stand.
    Value(TacticArg),
    /// `fun parameters => body`. Under `let rec` it has a name for `itself`.
    Function {
        itself: Option<Ident>,
        parameters: Vec<Ident>,
        body: Tactic,
    },
    /// `only selector: tactic`
    Only(GoalSelector, Tactic),
    /// `[> a | b .. ]`, as `Dispatch` but for all the goals in view.
    Spread {
        branches: Vec<Tactic>,
        repeated: Option<usize>,
    },
    /// `match goal with`; `lazy` for `lazymatch`.
    MatchGoal {
        lazy: bool,
        reverse: bool,
        rules: Vec<GoalRule>,
    },
    /// `match value with`
    MatchTerm {
        lazy: bool,
        value: TacticArg,
        rules: Vec<(TermPattern, Tactic)>,
    },

    /// `intros patterns`; none for plain `intros`. `intro` is `intros ?`, `intro x` is `intros x`.
    Intros(Vec<IntroPattern>),
    /// `intros until x` or `intros until 1`.
    IntrosUntil(Expr),
    /// `apply lemma`, or `apply lemma in hypothesis as pattern`.
    Apply {
        evars: bool,
        /// `simple apply`, which unfolds nothing.
        simple: bool,
        /// The half of an equivalence that `->` (0) or `<-` (1) picks.
        half: Option<usize>,
        lemma: WithBindings,
        target: Option<(Ident, Option<IntroPattern>)>,
    },
    /// `split`, `left`, `right`, `exists t` and `constructor n`, each with bindings.
    Constructor {
        evars: bool,
        choice: ConstructorChoice,
        bindings: Bindings,
    },
    Rewrite {
        evars: bool,
        rules: Vec<RewriteRule>,
        location: Location,
        by: Option<Tactic>,
    },
    /// `autorewrite with databases in location`
    AutoRewrite {
        databases: Vec<Ident>,
        location: Location,
        /// Runs after each step.
        using: Option<Tactic>,
    },
    AutoUnfold {
        databases: Vec<Ident>,
        location: Location,
    },
    /// `evar (name : type)`
    Evar(Ident, Expr),
    /// `instantiate (name := value)`. A name made of digits counts from the right of the goal.
    Instantiate(Ident, Expr),
    /// `fix name position`
    Fix(Ident, usize),
    Replace {
        from: Expr,
        to: Expr,
        location: Location,
        by: Option<Tactic>,
    },
    /// `replace term`, by an equation among the hypotheses. `->` and `<-` say which side it is.
    ReplaceByHypothesis {
        reversed: Option<bool>,
        term: Expr,
        location: Location,
    },
    /// `dependent rewrite lemma in hypothesis`
    RewritePair {
        reversed: bool,
        lemma: Expr,
        hypothesis: Option<Ident>,
    },
    Symmetry(Location),
    RingSimplify(Vec<Expr>, Location),
    /// `simpl`, `unfold`, `compute`, ...
    Reduce(Reduction, Location),
    /// `change to` or `change from with to`.
    Change {
        from: Option<Expr>,
        to: Expr,
        location: Location,
    },
    Induction(Elimination),
    Destruct(Elimination),
    /// `elim`, of which only `target` and `using` are set.
    Elim(Elimination),
    /// `case`, of which only `target` is set.
    Case(Elimination),
    /// `inversion target as pattern`; `clear` for `inversion_clear`. A numeral counts premises.
    Inversion {
        target: Expr,
        pattern: Option<IntroPattern>,
        clear: bool,
    },
    /// `injection target as patterns`
    Injection {
        target: Option<Expr>,
        patterns: Option<Vec<IntroPattern>>,
    },
    /// `assert (H : T)` and `assert T as pattern`, with `by`. `enough` swaps the two goals.
    Assert {
        evars: bool,
        pattern: Option<IntroPattern>,
        statement: Expr,
        by: Option<Tactic>,
        enough: bool,
    },
    /// `assert (name :^r statement)`, with `:= proof` or `by`, and the like of `enough` and `pose`.
    AssertFact {
        name: Ident,
        statement: Expr,
        proof: Option<Expr>,
        by: Option<Tactic>,
        enough: bool,
    },
    /// `pose proof term as pattern`, and `assert (H := term)`.
    PoseProof {
        evars: bool,
        term: Expr,
        pattern: Option<IntroPattern>,
    },
    /// `pose (name := value)` or `pose value as name`.
    Pose {
        evars: bool,
        name: Option<Ident>,
        value: Expr,
    },
    Set {
        name: Option<Ident>,
        value: Expr,
        location: Location,
    },
    /// `remember value as name eqn:equation in location`
    Remember {
        value: Expr,
        name: Option<Ident>,
        equation: Option<Ident>,
        location: Option<Location>,
    },
    Specialize {
        term: WithBindings,
        pattern: Option<IntroPattern>,
    },
    /// `generalize a at 1 as x, b`
    Generalize(Vec<Generalization>),
    /// `generalize dependent t`, and `revert dependent x`.
    GeneralizeDependent(Expr),
    /// `clear x y`. With `except`, `clear - x y`; plain `clear` is `except` with no names.
    Clear {
        names: Vec<Ident>,
        except: bool,
    },
    ClearDependent(Ident),
    /// `rename a into b, c into d`
    Rename(Vec<(Ident, Ident)>),
    Move(Ident, Destination),
    /// `decompose [types] subject`
    Decompose {
        types: Compounds,
        subject: Expr,
    },
    /// `auto depth using lemmas with databases`; `with *` is the database `*`.
    Auto {
        kind: AutoKind,
        /// A numeral or a variable.
        depth: Option<Expr>,
        using: Vec<Expr>,
        databases: Vec<Ident>,
    },
    /// `intuition`, with the tactic for the leaves.
    Intuition(Option<Tactic>),
    /// `firstorder`, with the tactic for the leaves.
    FirstOrder(Option<Tactic>),
}

/// What `decompose` takes apart.
#[derive(Clone, Debug)]
pub enum Compounds {
    Listed(Vec<QualifiedName>),
    Records,
    Sums,
}

/// Where `move` puts a hypothesis. Before and after are meant in the direction of the move.
#[derive(Clone, Debug)]
pub enum Destination {
    Top,
    Bottom,
    Before(Ident),
    After(Ident),
}

#[derive(Clone, Debug)]
pub enum TacticArg {
    /// A term. A bare name may also be a hypothesis, a new name or a tactic.
    Term(Expr),
    /// `constr:(term)`, which may leave no hole.
    Constr(Expr),
    /// `uconstr:(term)`, which is typed where it is used.
    Untyped(Expr),
    /// A `hyp_list(l)` of a `Tactic Notation`, and its like.
    List(Vec<TacticArg>),
    /// `context name [ term ]`
    Fill(Ident, Expr),
    /// `ltac:(tactic)`, or a `tactic(t)` of a `Tactic Notation`.
    Tactic(Tactic),
    /// A `simple_intropattern(p)` of a `Tactic Notation` that is no bare name.
    IntroPattern(IntroPattern),
    /// `fresh "H" x`, with its parts.
    Fresh(Vec<MessagePart>),
    /// `type of term`
    TypeOf(Expr),
    /// `eval reduction in term`
    Eval(Reduction, Expr),
}

#[derive(Clone, Debug)]
pub enum MessagePart {
    Text(Name),
    Variable(Ident),
}

/// `Ltac name parameters := body`
#[derive(Clone, Debug)]
pub struct LtacDefinition {
    /// It may have dots if it `redefines`.
    pub name: Ident,
    /// Written with `::=`.
    pub redefines: bool,
    pub parameters: Vec<Ident>,
    pub body: Tactic,
}

/// `[ H : pattern, .. |- conclusion ] => body`
#[derive(Clone, Debug)]
pub struct GoalRule {
    pub hypotheses: Vec<HypothesisPattern>,
    pub conclusion: TermPattern,
    pub body: Tactic,
}

/// `name := value : ty`
#[derive(Clone, Debug)]
pub struct HypothesisPattern {
    pub name: Ident,
    pub value: Option<TermPattern>,
    pub ty: TermPattern,
}

/// A term with `_` and `?x` in it; `anywhere` for `context [ term ]`.
#[derive(Clone, Debug)]
pub struct TermPattern {
    pub term: Expr,
    pub anywhere: bool,
    /// The name after `context`.
    pub surroundings: Option<Ident>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GoalSelector {
    All,
    /// `2:` or `1, 3-5:`, as inclusive ranges that count from 1.
    Ranges(Vec<(usize, usize)>),
}

#[derive(Clone, Debug)]
pub struct IntroPattern {
    pub span: Span,
    pub kind: IntroPatternKind,
}

#[derive(Clone, Debug)]
pub enum IntroPatternKind {
    Name(Name),
    /// `?`, or `?x` with its prefix.
    Fresh(Option<Name>),
    /// `_`
    Wildcard,
    /// `[ a b | c ]`. `(a, b)` is `[a b]`, `(a & b & c)` is `[a [b c]]`, `[]` is one empty case.
    Cases(Vec<Vec<IntroPattern>>),
    /// `->`, or `<-` if `reversed`.
    Rewrite {
        reversed: bool,
    },
    /// `[= a b]`
    Injection(Vec<IntroPattern>),
    /// `pattern%lemma`
    View(Box<IntroPattern>, Expr),
    /// `*`
    Dependent,
    /// `**`
    All,
}

#[derive(Clone, Debug)]
pub struct WithBindings {
    pub term: Expr,
    pub bindings: Bindings,
}

/// What follows `with`.
#[derive(Clone, Debug, Default)]
pub enum Bindings {
    #[default]
    None,
    /// `with a b`
    Positional(Vec<Expr>),
    /// `with (x := a) (1 := b)`. A name made of digits counts premises.
    Named(Vec<(Ident, Expr)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructorChoice {
    Any,
    /// Counts from 1.
    Numbered(usize),
    Split,
    Left,
    Right,
    /// The witnesses are the positional bindings.
    Exists,
}

#[derive(Clone, Debug)]
pub struct RewriteRule {
    pub reversed: bool,
    pub repetition: Repetition,
    pub lemma: WithBindings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repetition {
    /// `n!`, and 1 without a mark.
    Exactly(usize),
    /// `n?`
    AtMost(usize),
    /// `!`
    AtLeastOnce,
    /// `?`
    Any,
}

/// Where a tactic acts: `in H1, H2 |- *`, `in *`, `at 1 3`.
#[derive(Clone, Debug)]
pub struct Location {
    /// `None` for all of them.
    pub hypotheses: Option<Vec<Ident>>,
    pub goal: bool,
    /// Counted from 1; empty for all.
    pub occurrences: Vec<usize>,
}

impl Default for Location {
    /// The goal alone.
    fn default() -> Location {
        Location { hypotheses: Some(Vec::new()), goal: true, occurrences: Vec::new() }
    }
}

#[derive(Clone, Debug)]
pub enum Reduction {
    /// `simpl`, or `simpl f` and `simpl (f x)`, which act only on such subterms.
    Simpl(Option<(Expr, Vec<usize>)>),
    Cbn(ReductionFlags),
    /// `compute`, `cbv`, `lazy`, `vm_compute` and `native_compute`.
    Compute(ReductionFlags),
    /// Each name with its occurrences; none for all. `"+` stands for the notation `"+"`.
    Unfold(Vec<(QualifiedName, Vec<usize>)>),
    Fold(Vec<Expr>),
    Pattern(Vec<(Expr, Vec<usize>)>),
    Red,
    Hnf,
}

#[derive(Clone, Debug)]
pub struct ReductionFlags {
    pub beta: bool,
    pub iota: bool,
    pub zeta: bool,
    pub delta: Delta,
}

/// Which definitions unfold.
#[derive(Clone, Debug)]
pub enum Delta {
    Only(Vec<QualifiedName>),
    Except(Vec<QualifiedName>),
}

impl ReductionFlags {
    pub const ALL: ReductionFlags =
        ReductionFlags { beta: true, iota: true, zeta: true, delta: Delta::Except(Vec::new()) };
}

/// `target as pattern eqn:equation using principle in location`
#[derive(Clone, Debug)]
pub struct Elimination {
    pub evars: bool,
    /// A variable in parentheses is treated as any other term, and stays in the context.
    pub parenthesized: bool,
    /// A numeral counts premises, as in `induction 1`.
    pub target: WithBindings,
    pub pattern: Option<IntroPattern>,
    /// A `Name` or a `Fresh`.
    pub equation: Option<IntroPattern>,
    pub using: Option<WithBindings>,
    pub location: Option<Location>,
}

#[derive(Clone, Debug)]
pub struct Generalization {
    pub term: Expr,
    pub occurrences: Vec<usize>,
    pub name: Option<Ident>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AutoKind {
    Trivial,
    Auto,
    Eauto,
}
