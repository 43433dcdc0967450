//! Syntax trees as short texts in which all structure shows.

use crate::syntax::ast::*;

pub fn join<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

pub fn after<T>(word: &str, item: &Option<T>, show: impl Fn(&T) -> String) -> String {
    item.as_ref().map_or(String::new(), |item| format!("{word}{}", show(item)))
}

pub fn ident(ident: &Ident) -> String {
    ident.name.to_string()
}

fn at(explicit: bool) -> &'static str {
    if explicit { "@" } else { "" }
}

pub fn term(expr: &Expr) -> String {
    match &*expr.kind {
        ExprKind::Name { name, explicit } => format!("{}{name}", at(*explicit)),
        ExprKind::Global(key, explicit) => format!("{}#{key}", at(*explicit)),
        ExprKind::Hole => "_".into(),
        ExprKind::PatternVariable(name) => format!("?{name}"),
        ExprKind::Sort(sort) => format!("{sort:?}"),
        ExprKind::Numeral(numeral) => numeral.value.to_string(),
        ExprKind::Text(text) => format!("{text:?}"),
        ExprKind::Tactic(_) => "ltac".into(),
        ExprKind::App(head, args) => {
            let argument = |arg: &Argument| match &arg.name {
                Some(name) => format!("{}:={}", name.name, term(&arg.value)),
                None => term(&arg.value),
            };
            format!("({} {})", term(head), join(args, " ", argument))
        }
        ExprKind::Forall(bound, body) => format!("(forall {}, {})", binders(bound), term(body)),
        ExprKind::Fun(bound, body) => format!("(fun {} => {})", binders(bound), term(body)),
        ExprKind::Let { name, binders: bound, ty, value, body, .. } => {
            let header = format!("{} {}", name.name, binders(bound));
            let ty = after(" : ", ty, term);
            format!("(let {}{ty} := {} in {})", header.trim(), term(value), term(body))
        }
        ExprKind::LetTuple { names, value, return_type, body } => {
            let value = scrutinee(value) + &after(" return ", return_type, term);
            format!("(let ({}) := {value} in {})", join(names, ", ", ident), term(body))
        }
        ExprKind::If { condition, return_type, then_branch, else_branch } => {
            let condition = scrutinee(condition) + &after(" return ", return_type, term);
            format!("(if {condition} then {} else {})", term(then_branch), term(else_branch))
        }
        ExprKind::Match(case) => {
            let branch = |branch: &Branch| {
                let rows = join(&branch.alternatives, " | ", |row| join(row, ", ", pattern));
                format!(" | {rows} => {}", term(&branch.body))
            };
            let header = join(&case.scrutinees, ", ", scrutinee)
                + &after(" return ", &case.return_type, term);
            format!("match {header} with{} end", join(&case.branches, "", branch))
        }
        ExprKind::Fix { functions, selected } => {
            format!("(fix {} for {selected})", join(functions, " with ", function))
        }
        ExprKind::Cast(value, ty) => format!("({} : {})", term(value), term(ty)),
        ExprKind::Scoped(value, key) => format!("{}%{}", term(value), key.name),
        ExprKind::Record(fields) => record(fields, term),
        ExprKind::Notation(used) => notation(used, term),
        ExprKind::Ellipsis(inside) => format!("..{}..", term(inside)),
    }
}

pub fn function(function: &FixFunction) -> String {
    let decreasing = after(" struct ", &function.decreasing, ident);
    let (name, ty) = (&function.name.name, after(" : ", &function.ty, term));
    format!("{name} {}{decreasing}{ty} := {}", binders(&function.binders), term(&function.body))
}

fn scrutinee(scrutinee: &Scrutinee) -> String {
    term(&scrutinee.value)
        + &after(" as ", &scrutinee.as_name, ident)
        + &after(" in ", &scrutinee.in_pattern, pattern)
}

pub fn binders(binders: &[Binder]) -> String {
    join(binders, " ", |binder| match binder {
        Binder::Group(group) => {
            let colon = if group.restricted { " :^r " } else { " : " };
            let inside = join(&group.names, " ", ident) + &after(colon, &group.ty, term);
            match group.implicitness {
                Implicitness::Explicit if group.ty.is_none() => inside,
                Implicitness::Explicit => format!("({inside})"),
                Implicitness::Maximal => format!("{{{inside}}}"),
                Implicitness::NonMaximal => format!("[{inside}]"),
            }
        }
        Binder::Let { name, ty, value } => {
            format!("({}{} := {})", name.name, after(" : ", ty, term), term(value))
        }
        Binder::Pattern(inner) => format!("'{}", pattern(inner)),
    })
}

pub fn pattern(whole: &Pattern) -> String {
    match &*whole.kind {
        PatternKind::Wildcard => "_".into(),
        PatternKind::App { head, explicit, args } => {
            let head = match head {
                PatternHead::Name(name) => format!("{}{name}", at(*explicit)),
                PatternHead::Global(key) => format!("{}#{key}", at(*explicit)),
            };
            match args.is_empty() {
                true => head,
                false => format!("({head} {})", join(args, " ", pattern)),
            }
        }
        PatternKind::Numeral(numeral) => numeral.value.to_string(),
        PatternKind::Text(text) => format!("{text:?}"),
        PatternKind::Or(choices) => format!("({})", join(choices, " | ", pattern)),
        PatternKind::As(inner, name) => format!("({} as {})", pattern(inner), name.name),
        PatternKind::Cast(inner, ty) => format!("({} : {})", pattern(inner), term(ty)),
        PatternKind::Scoped(inner, key) => format!("{}%{}", pattern(inner), key.name),
        PatternKind::Record(fields) => record(fields, pattern),
        PatternKind::Notation(used) => notation(used, pattern),
    }
}

fn record<T>(fields: &[(QualifiedName, T)], show: fn(&T) -> String) -> String {
    let field = |(name, value): &(QualifiedName, T)| format!("{name} := {}", show(value));
    format!("{{| {} |}}", join(fields, "; ", field))
}

/// `<key: argument, argument>`
fn notation<T>(used: &NotationUse<T>, show: fn(&T) -> String) -> String {
    let args = join(&used.args, ", ", |arg| match arg {
        NotationArg::Term(one) => show(one),
        NotationArg::Terms(all) => format!("[{}]", join(all, " ", show)),
        NotationArg::Binders(bound) => binders(bound),
    });
    format!("<{}: {args}>", used.key)
}
