//! `Search`: the globals whose statements mention some names and patterns.

use super::printing::{type_of, typed_line};
use crate::command::state::run::{Result, Run};
use crate::elab::{self, Context, Elab, as_constructor, find_subterm, same};
use crate::kernel::{Kind, MetaId, Name, Term};
use crate::names::{Info, Role};
use crate::syntax::ast::{Expr, ExprKind, SearchItem};

enum Filter {
    /// Some subterm of the statement is an instance of one of these.
    Mentions(Vec<Term>),
    NameContains(Name),
    /// Declared in one of these modules.
    Inside(Vec<Name>),
    Not(Box<Filter>),
}

fn filter(elab: &mut Elab, context: &Context, item: &SearchItem) -> elab::Result<Filter> {
    Ok(match item {
        SearchItem::Not(inner) => Filter::Not(Box::new(filter(elab, context, inner)?)),
        SearchItem::Inside(modules) => {
            Filter::Inside(modules.iter().map(|it| it.text.clone()).collect())
        }
        SearchItem::Term(source) => Filter::Mentions(vec![pattern(elab, context, source)?]),
        SearchItem::Text(text) => match elab.globals.notations().locate(text) {
            meanings if meanings.is_empty() => Filter::NameContains(text.clone()),
            meanings => {
                let heads = meanings.iter().filter_map(|meaning| head_key(meaning.body()));
                Filter::Mentions(
                    heads.filter_map(|key| elab.globals.info(key)).map(Info::term).collect(),
                )
            }
        },
    })
}

fn head_key(body: &Expr) -> Option<u64> {
    match &*body.kind {
        ExprKind::Global(key, _) => Some(*key),
        ExprKind::App(head, _) | ExprKind::Scoped(head, _) => head_key(head),
        _ => None,
    }
}

fn pattern(elab: &mut Elab, context: &Context, source: &Expr) -> elab::Result<Term> {
    if let ExprKind::Name { name, .. } = &*source.kind
        && context.lookup(&name.text).is_none()
        && let Some(info) = elab.globals.resolve(&name.text)
    {
        return Ok(info.reference.clone().into());
    }
    elab.pattern_variables = Some(Vec::new());
    let term = elab.infer(context, source)?.term;
    Ok(elab.fill(&term))
}

/// The terms found for the holes of a pattern, each with the binders crossed to reach it.
type Bindings = Vec<(MetaId, Term, u32)>;

fn is_instance(pattern: &Term, term: &Term, depth: u32, bindings: &mut Bindings) -> bool {
    let mut all = |patterns: &[Term], terms: &[Term]| {
        patterns.len() == terms.len()
            && patterns.iter().zip(terms).all(|(p, t)| is_instance(p, t, depth, bindings))
    };
    match (pattern.kind(), term.kind()) {
        (Kind::Meta(id, _), _) => match bindings.iter().find(|(bound, ..)| bound == id) {
            Some((_, earlier, at)) => same(&earlier.lift(0, depth), &term.lift(0, *at)),
            None => {
                bindings.push((*id, term.clone(), depth));
                true
            }
        },
        (Kind::App(f, xs), Kind::App(g, ys)) if xs.len() <= ys.len() => {
            let is_flexible = matches!(f.kind(), Kind::Meta(..));
            let (early, late) = ys.split_at(if is_flexible { ys.len() - xs.len() } else { 0 });
            all(xs, &late[..xs.len()])
                && is_instance(f, &g.clone().app(early.to_vec()), depth, bindings)
        }
        (Kind::App(..), Kind::Nat(_)) => match (as_constructor(pattern), as_constructor(term)) {
            (Some((c, xs)), Some((d, ys))) => c.inductive() == d.inductive() && all(&xs, &ys),
            _ => false,
        },
        (Kind::Pi(a, s), Kind::Pi(b, t)) | (Kind::Lam(a, s), Kind::Lam(b, t)) => {
            is_instance(&a.ty, &b.ty, depth, bindings) && is_instance(s, t, depth + 1, bindings)
        }
        _ => same(pattern, term),
    }
}

impl Filter {
    fn accepts(&self, name: &str, path: &str, statement: &Term) -> bool {
        match self {
            Filter::Not(inner) => !inner.accepts(name, path, statement),
            Filter::Inside(modules) => {
                modules.iter().any(|module| format!(".{path}").contains(&format!(".{module}.")))
            }
            Filter::NameContains(part) => name.contains(&**part),
            Filter::Mentions(patterns) => find_subterm(statement, &mut |term| {
                let fits = |pattern| is_instance(pattern, term, 0, &mut Vec::new());
                patterns.iter().any(fits).then_some(true)
            }),
        }
    }
}

fn search(elab: &mut Elab, context: &Context, items: &[SearchItem]) -> elab::Result<Vec<String>> {
    let filters = items.iter().map(|item| filter(elab, context, item));
    let filters = filters.collect::<elab::Result<Vec<_>>>()?;
    let globals = elab.globals;
    let mut lines = Vec::new();
    let mut consider = |name: &str, path: &str, statement: &Term| {
        if filters.iter().all(|filter| filter.accepts(name, path, statement)) {
            lines.push(typed_line(globals, name, statement));
        }
    };
    for local in context.locals() {
        consider(&local.binder.name, "", &elab.fill(&local.binder.ty));
    }
    let mut infos: Vec<_> = globals.infos().filter(|info| info.role != Role::Unproved).collect();
    infos.sort_by_key(|info| info.reference.key());
    for info in infos {
        consider(globals.name_of(&info.reference), &info.path, &type_of(elab, info)?);
    }
    Ok(lines)
}

impl Run<'_> {
    pub fn search(&mut self, items: &[SearchItem]) -> Result<()> {
        let lines = self.query(|elab, _, context| search(elab, context, items))?;
        self.answer_lines(lines, "Nothing was found.".to_owned());
        Ok(())
    }
}
