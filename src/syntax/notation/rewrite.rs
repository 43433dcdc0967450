//! Rebuilding a term from its rewritten parts.

use super::tactic::rebuild_tactic;
use crate::syntax::ast::*;
use crate::syntax::error::Result;

/// A pass over the body of a notation. `rebuild` and the like apply it to the immediate parts.
pub(super) trait Rewriter: Sized {
    fn expr(&mut self, expr: &Expr) -> Result<Expr>;

    /// Meets a name where it is bound. It is in scope until `leave`.
    fn bind(&mut self, name: &Ident) -> Result<Ident> {
        Ok(name.clone())
    }

    /// A mark for `leave`, which ends the scope of the names bound since.
    fn enter(&self) -> usize {
        0
    }

    fn leave(&mut self, _mark: usize) {}

    fn span(&self, span: Span) -> Span {
        span
    }

    /// Meets a term that must be a type.
    fn ty(&mut self, ty: &Expr) -> Result<Expr> {
        self.expr(ty)
    }

    fn binder(&mut self, binder: &Binder, out: &mut Vec<Binder>) -> Result<()> {
        out.push(rebuild_binder(self, binder)?);
        Ok(())
    }

    fn pattern(&mut self, pattern: &Pattern) -> Result<Pattern> {
        rebuild_pattern(self, pattern)
    }

    /// Meets the name of a global outside a term: a field of a record, or what `unfold` takes.
    fn reference(&mut self, name: &QualifiedName) -> QualifiedName {
        respan(self, name)
    }

    /// Meets the name of a tactic that is called.
    fn callee(&mut self, name: &QualifiedName) -> QualifiedName {
        respan(self, name)
    }

    /// Meets an argument of such a call, which may be the name of a tactic.
    fn tactic_argument(&mut self, argument: &Expr) -> Result<Expr> {
        self.expr(argument)
    }

    /// Meets a variable of `let` or `fun` in a tactic. It is in scope until `leave`.
    fn ltac_variable(&mut self, _name: &Name) {}

    /// Meets a name that a tactic gives to a hypothesis or to a part of a pattern.
    fn introduce(&mut self, _name: &Name) {}

    fn may_introduce(&mut self, _name: &Name) {}

    /// Meets a name that a tactic expects a hypothesis to have.
    fn hypothesis(&mut self, _name: &Ident) {}
}

pub(super) fn each<T, U>(items: &[T], f: impl FnMut(&T) -> Result<U>) -> Result<Vec<U>> {
    items.iter().map(f).collect()
}

fn optional<T, U>(item: &Option<T>, f: impl FnOnce(&T) -> Result<U>) -> Result<Option<U>> {
    item.as_ref().map(f).transpose()
}

fn scoped<R: Rewriter, T>(r: &mut R, f: impl FnOnce(&mut R) -> Result<T>) -> Result<T> {
    let mark = r.enter();
    let result = f(r);
    r.leave(mark);
    result
}

pub(super) fn rebuild<R: Rewriter>(r: &mut R, expr: &Expr) -> Result<Expr> {
    let kind = scoped(r, |r| rebuild_kind(r, &expr.kind))?;
    Ok(Expr::new(r.span(expr.span), kind))
}

fn rebuild_kind<R: Rewriter>(r: &mut R, kind: &ExprKind) -> Result<ExprKind> {
    Ok(match kind {
        ExprKind::Name { name, explicit } => {
            ExprKind::Name { name: respan(r, name), explicit: *explicit }
        }
        ExprKind::Global(..)
        | ExprKind::Hole
        | ExprKind::PatternVariable(_)
        | ExprKind::Sort(_)
        | ExprKind::Text(_)
        | ExprKind::Numeral(_) => kind.clone(),
        ExprKind::Tactic(tactic) => ExprKind::Tactic(rebuild_tactic(r, tactic)?),
        ExprKind::App(head, args) => {
            ExprKind::App(r.expr(head)?, each(args, |arg| argument(r, arg))?)
        }
        ExprKind::Forall(bound, body) => ExprKind::Forall(binders(r, bound)?, r.ty(body)?),
        ExprKind::Fun(bound, body) => ExprKind::Fun(binders(r, bound)?, r.expr(body)?),
        ExprKind::Let { name, binders: bound, restricted, ty, value, body } => {
            let mark = r.enter();
            let (binders, ty) = (binders(r, bound)?, optional(ty, |ty| r.ty(ty))?);
            let value = r.expr(value)?;
            r.leave(mark);
            ExprKind::Let {
                name: r.bind(name)?,
                binders,
                restricted: *restricted,
                ty,
                value,
                body: r.expr(body)?,
            }
        }
        ExprKind::LetTuple { names, value, return_type, body } => {
            let (value, return_type) = one_scrutinee(r, value, return_type)?;
            ExprKind::LetTuple {
                names: each(names, |name| r.bind(name))?,
                value,
                return_type,
                body: r.expr(body)?,
            }
        }
        ExprKind::If { condition, return_type, then_branch, else_branch } => {
            let (condition, return_type) = one_scrutinee(r, condition, return_type)?;
            ExprKind::If {
                condition,
                return_type,
                then_branch: r.expr(then_branch)?,
                else_branch: r.expr(else_branch)?,
            }
        }
        ExprKind::Match(case) => ExprKind::Match(rebuild_match(r, case)?),
        ExprKind::Fix { functions, selected } => {
            ExprKind::Fix { functions: fix_functions(r, functions)?, selected: *selected }
        }
        ExprKind::Cast(term, ty) => ExprKind::Cast(r.expr(term)?, r.ty(ty)?),
        ExprKind::Scoped(term, key) => ExprKind::Scoped(r.expr(term)?, key.clone()),
        ExprKind::Record(fields) => ExprKind::Record(each(fields, |(field, value)| {
            Ok((r.reference(field), r.expr(value)?))
        })?),
        ExprKind::Notation(notation) => ExprKind::Notation(notation_use(r, notation, R::expr)?),
        ExprKind::Ellipsis(inner) => ExprKind::Ellipsis(r.expr(inner)?),
    })
}

fn respan(r: &impl Rewriter, name: &QualifiedName) -> QualifiedName {
    QualifiedName::new(r.span(name.span), name.text.clone())
}

fn argument(r: &mut impl Rewriter, arg: &Argument) -> Result<Argument> {
    let name = arg.name.as_ref();
    Ok(Argument {
        name: name.map(|name| Ident::new(r.span(name.span), name.name.clone())),
        value: r.expr(&arg.value)?,
    })
}

fn notation_use<R: Rewriter, T>(
    r: &mut R,
    notation: &NotationUse<T>,
    item: fn(&mut R, &T) -> Result<T>,
) -> Result<NotationUse<T>> {
    let args = each(&notation.args, |arg| {
        Ok(match arg {
            NotationArg::Term(term) => NotationArg::Term(item(r, term)?),
            NotationArg::Terms(terms) => NotationArg::Terms(each(terms, |term| item(r, term))?),
            NotationArg::Binders(bound) => NotationArg::Binders(binders(r, bound)?),
        })
    })?;
    let key = notation.key.clone();
    Ok(NotationUse { key, args })
}

fn binders(r: &mut impl Rewriter, binders: &[Binder]) -> Result<Vec<Binder>> {
    let mut out = Vec::with_capacity(binders.len());
    for binder in binders {
        r.binder(binder, &mut out)?;
    }
    Ok(out)
}

pub(super) fn rebuild_binder(r: &mut impl Rewriter, binder: &Binder) -> Result<Binder> {
    Ok(match binder {
        Binder::Group(group) => Binder::Group(BinderGroup {
            span: r.span(group.span),
            ty: optional(&group.ty, |ty| r.ty(ty))?,
            names: each(&group.names, |name| r.bind(name))?,
            ..*group
        }),
        Binder::Let { name, ty, value } => Binder::Let {
            ty: optional(ty, |ty| r.ty(ty))?,
            value: r.expr(value)?,
            name: r.bind(name)?,
        },
        Binder::Pattern(pattern) => Binder::Pattern(r.pattern(pattern)?),
    })
}

/// `value` is the scrutinee's value, already rewritten outside the scope of `as` and `in`.
fn scrutinee(r: &mut impl Rewriter, old: &Scrutinee, value: Expr) -> Result<Scrutinee> {
    Ok(Scrutinee {
        value,
        as_name: optional(&old.as_name, |name| r.bind(name))?,
        in_pattern: optional(&old.in_pattern, |pattern| r.pattern(pattern))?,
    })
}

fn one_scrutinee(
    r: &mut impl Rewriter,
    old: &Scrutinee,
    return_type: &Option<Expr>,
) -> Result<(Scrutinee, Option<Expr>)> {
    let value = r.expr(&old.value)?;
    scoped(r, |r| {
        let new = scrutinee(r, old, value)?;
        Ok((new, optional(return_type, |ty| r.ty(ty))?))
    })
}

fn rebuild_match(r: &mut impl Rewriter, case: &Match) -> Result<Match> {
    let values = each(&case.scrutinees, |old| r.expr(&old.value))?;
    let mark = r.enter();
    let pairs = case.scrutinees.iter().zip(values);
    let scrutinees = pairs.map(|(old, value)| scrutinee(r, old, value));
    let scrutinees = scrutinees.collect::<Result<_>>()?;
    let return_type = optional(&case.return_type, |ty| r.ty(ty))?;
    r.leave(mark);
    let branches = each(&case.branches, |branch| {
        scoped(r, |r| {
            Ok(Branch {
                span: r.span(branch.span),
                alternatives: each(&branch.alternatives, |row| each(row, |p| r.pattern(p)))?,
                body: r.expr(&branch.body)?,
            })
        })
    })?;
    Ok(Match { scrutinees, return_type, branches })
}

fn fix_functions(r: &mut impl Rewriter, functions: &[FixFunction]) -> Result<Vec<FixFunction>> {
    let names = each(functions, |function| r.bind(&function.name))?;
    let rebuilt = functions.iter().zip(names).map(|(function, name)| {
        scoped(r, |r| {
            Ok(FixFunction {
                span: r.span(function.span),
                name,
                binders: binders(r, &function.binders)?,
                // Binding a name twice renames it the same way.
                decreasing: optional(&function.decreasing, |name| r.bind(name))?,
                ty: optional(&function.ty, |ty| r.ty(ty))?,
                body: r.expr(&function.body)?,
            })
        })
    });
    rebuilt.collect()
}

pub(super) fn rebuild_pattern<R: Rewriter>(r: &mut R, pattern: &Pattern) -> Result<Pattern> {
    let kind = match &*pattern.kind {
        kind @ (PatternKind::Wildcard | PatternKind::Numeral(_) | PatternKind::Text(_)) => {
            kind.clone()
        }
        PatternKind::App { head, explicit, args } => PatternKind::App {
            head: match head {
                PatternHead::Name(name) => PatternHead::Name(respan(r, name)),
                PatternHead::Global(_) => head.clone(),
            },
            explicit: *explicit,
            args: each(args, |arg| r.pattern(arg))?,
        },
        PatternKind::Or(choices) => PatternKind::Or(each(choices, |p| r.pattern(p))?),
        PatternKind::As(inner, name) => PatternKind::As(r.pattern(inner)?, r.bind(name)?),
        PatternKind::Cast(inner, ty) => {
            let ty = r.ty(ty)?;
            PatternKind::Cast(r.pattern(inner)?, ty)
        }
        PatternKind::Scoped(inner, key) => PatternKind::Scoped(r.pattern(inner)?, key.clone()),
        PatternKind::Record(fields) => PatternKind::Record(each(fields, |(field, value)| {
            Ok((r.reference(field), r.pattern(value)?))
        })?),
        PatternKind::Notation(notation) => {
            PatternKind::Notation(notation_use(r, notation, R::pattern)?)
        }
    };
    Ok(Pattern::new(r.span(pattern.span), kind))
}

/// The immediate subterms, in the order in which `rebuild` meets them.
pub(super) fn children(expr: &Expr) -> Vec<Expr> {
    struct Collect(Vec<Expr>);
    impl Rewriter for Collect {
        fn expr(&mut self, expr: &Expr) -> Result<Expr> {
            self.0.push(expr.clone());
            Ok(expr.clone())
        }
    }
    let mut found = Collect(Vec::new());
    rebuild(&mut found, expr).map_or(Vec::new(), |_| found.0)
}
