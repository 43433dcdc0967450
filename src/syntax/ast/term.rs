//! Terms, binders and patterns.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::{Ident, Name, QualifiedName, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numeral {
    pub value: BigInt,
    pub scope: NumeralScope,
}

/// What a numeral remembers of the place where it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumeralScope {
    Free,
    /// In a tactic: the scope that was open. One that is local to the term still comes first.
    Open(Name),
    /// In a notation.
    Fixed(Name),
}

impl From<BigUint> for Numeral {
    fn from(value: BigUint) -> Numeral {
        Numeral { value: value.into(), scope: NumeralScope::Free }
    }
}

/// A term. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Expr {
    pub span: Span,
    pub kind: Arc<ExprKind>,
}

impl Expr {
    pub fn new(span: Span, kind: ExprKind) -> Expr {
        let kind = Arc::new(kind);
        Expr { span, kind }
    }

    /// Applies the term to more arguments, if there are any.
    pub fn apply(self, args: Vec<Argument>, span: Span) -> Expr {
        match &*self.kind {
            _ if args.is_empty() => self,
            ExprKind::App(head, first) => {
                let args = first.iter().cloned().chain(args).collect();
                Expr::new(span, ExprKind::App(head.clone(), args))
            }
            _ => Expr::new(span, ExprKind::App(self, args)),
        }
    }
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// `x` or `M.x`; `explicit` for `@x`.
    Name {
        name: QualifiedName,
        explicit: bool,
    },
    /// A global that was resolved when a notation was declared, by its key; `true` for `@f`.
    Global(u64, bool),
    /// `_`
    Hole,
    /// `?x`, in the patterns of `match goal` and `Search`. The name of `@?x` keeps its `@`.
    PatternVariable(Name),
    Sort(SortName),
    Numeral(Numeral),
    /// A string or a character, without its quotes.
    Text(Name),
    /// A head and at least one argument. `r.(f)` is read as `f r`.
    App(Expr, Vec<Argument>),
    /// Also `A -> B` and `A ->^r B`, with one binder named `_`.
    Forall(Vec<Binder>, Expr),
    Fun(Vec<Binder>, Expr),
    /// `let name binders : ty := value in body`. `let fix f .. in b` has a `Fix` as its value.
    Let {
        name: Ident,
        binders: Vec<Binder>,
        /// Written `:^r`, which makes its type a hypothesis of conversion.
        restricted: bool,
        ty: Option<Expr>,
        value: Expr,
        body: Expr,
    },
    /// `let (a, b) as x return T := value in body`, for any type with one constructor.
    LetTuple {
        names: Vec<Ident>,
        value: Scrutinee,
        return_type: Option<Expr>,
        body: Expr,
    },
    /// `if c as x return T then a else b`, for any type with two constructors.
    If {
        condition: Scrutinee,
        return_type: Option<Expr>,
        then_branch: Expr,
        else_branch: Expr,
    },
    /// Also `let 'pattern := v in b`, with one branch.
    Match(Match),
    /// `fix f .. with g .. for f`; `selected` indexes `functions`.
    Fix {
        functions: Vec<FixFunction>,
        selected: usize,
    },
    /// `term : type`
    Cast(Expr, Expr),
    /// `term%key`, with the delimiting key.
    Scoped(Expr, Ident),
    /// `{| field := value; .. |}`. `field x := v` is read as `field := fun x => v`.
    Record(Vec<(QualifiedName, Expr)>),
    Notation(NotationUse<Expr>),
    /// `ltac:(tactic)`
    Tactic(super::Tactic),
    /// `.. term ..`, which only the body of a recursive notation may hold.
    Ellipsis(Expr),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SortName {
    Prop,
    Set,
    Type,
}

/// `value`, or `(name := value)`.
#[derive(Clone, Debug)]
pub struct Argument {
    pub name: Option<Ident>,
    pub value: Expr,
}

impl From<Expr> for Argument {
    fn from(value: Expr) -> Argument {
        Argument { name: None, value }
    }
}

/// How an argument is supplied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Implicitness {
    /// `(x : A)`
    #[default]
    Explicit,
    /// `{x : A}`
    Maximal,
    /// `[x : A]`
    NonMaximal,
}

#[derive(Clone, Debug)]
pub enum Binder {
    Group(BinderGroup),
    /// `(name : ty := value)`
    Let {
        name: Ident,
        ty: Option<Expr>,
        value: Expr,
    },
    /// `'pattern`
    Pattern(Pattern),
}

/// `x`, `(x y : A)`, `{x y}`, `(h :^r T)`, ...
#[derive(Clone, Debug)]
pub struct BinderGroup {
    pub span: Span,
    pub names: Vec<Ident>,
    pub ty: Option<Expr>,
    pub implicitness: Implicitness,
    pub restricted: bool,
    /// Written with a backquote: the unknown names in its type are to be bound before it.
    pub generalizes: bool,
}

impl Binder {
    /// An explicit, unrestricted binder of one name.
    pub fn simple(name: Ident, ty: Option<Expr>) -> Binder {
        Binder::Group(BinderGroup {
            span: ty.as_ref().map_or(name.span, |ty| name.span.to(ty.span)),
            names: vec![name],
            ty,
            implicitness: Implicitness::Explicit,
            restricted: false,
            generalizes: false,
        })
    }

    pub fn span(&self) -> Span {
        match self {
            Binder::Group(group) => group.span,
            Binder::Let { name, value, .. } => name.span.to(value.span),
            Binder::Pattern(pattern) => pattern.span,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Match {
    pub scrutinees: Vec<Scrutinee>,
    pub return_type: Option<Expr>,
    pub branches: Vec<Branch>,
}

/// `value as as_name in in_pattern`
#[derive(Clone, Debug)]
pub struct Scrutinee {
    pub value: Expr,
    pub as_name: Option<Ident>,
    /// The inductive type applied to patterns, such as `vec _ n` or `_ = y`.
    pub in_pattern: Option<Pattern>,
}

/// `| p1, p2 | q1, q2 => body`
#[derive(Clone, Debug)]
pub struct Branch {
    pub span: Span,
    /// At least one row, each with one pattern for each scrutinee.
    pub alternatives: Vec<Vec<Pattern>>,
    pub body: Expr,
}

/// One function of a `fix` or a `Fixpoint`.
#[derive(Clone, Debug)]
pub struct FixFunction {
    pub span: Span,
    pub name: Ident,
    pub binders: Vec<Binder>,
    /// `{struct x}`
    pub decreasing: Option<Ident>,
    pub ty: Option<Expr>,
    /// A `Hole` for a `Fixpoint` without `:=`, whose body is given by tactics.
    pub body: Expr,
}

/// A pattern. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub span: Span,
    pub kind: Arc<PatternKind>,
}

impl Pattern {
    pub fn new(span: Span, kind: PatternKind) -> Pattern {
        let kind = Arc::new(kind);
        Pattern { span, kind }
    }
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    /// A constructor and its arguments. A bare name that is no constructor is a variable.
    App {
        head: PatternHead,
        explicit: bool,
        args: Vec<Pattern>,
    },
    Numeral(Numeral),
    Text(Name),
    /// `(p | q)`
    Or(Vec<Pattern>),
    /// `p as x`
    As(Pattern, Ident),
    /// `(p : T)`
    Cast(Pattern, Expr),
    /// `p%key`
    Scoped(Pattern, Ident),
    /// `{| field := p; .. |}`
    Record(Vec<(QualifiedName, Pattern)>),
    Notation(NotationUse<Pattern>),
}

#[derive(Clone, Debug)]
pub enum PatternHead {
    Name(QualifiedName),
    /// As `ExprKind::Global`.
    Global(u64),
}

/// A use of a notation in a term (`T = Expr`) or in a pattern (`T = Pattern`).
#[derive(Clone, Debug)]
pub struct NotationUse<T> {
    /// The notation with its variables blanked, such as `_ + _` or `[ _ ; .. ; _ ]`.
    pub key: Name,
    /// One for each variable, left to right. The two ends of a `..` count as one.
    pub args: Vec<NotationArg<T>>,
}

#[derive(Clone, Debug)]
pub enum NotationArg<T> {
    /// Also a variable that the notation binds, as `x` in `{ x | P }`.
    Term(T),
    Terms(Vec<T>),
    Binders(Vec<Binder>),
}

impl NotationUse<Expr> {
    /// Its one operand, if that is a numeral.
    pub fn numeral_operand(&self) -> Option<(&Numeral, Span)> {
        let [NotationArg::Term(operand)] = &self.args[..] else { return None };
        let ExprKind::Numeral(numeral) = &*operand.kind else { return None };
        Some((numeral, operand.span))
    }
}

impl NotationUse<Pattern> {
    /// Its one operand, if that is a numeral.
    pub fn numeral_operand(&self) -> Option<(&Numeral, Span)> {
        let [NotationArg::Term(operand)] = &self.args[..] else { return None };
        let PatternKind::Numeral(numeral) = &*operand.kind else { return None };
        Some((numeral, operand.span))
    }
}
