//! `Check`, `Eval` and `Locate`.

use crate::command::state::run::{Result, Run};
use crate::elab::{self, Context, Elab, Typed, variable};
use crate::kernel::{Body, Declaration, Env, Kind, Reference, Sort, Term};
use crate::names::Meaning;
use crate::syntax::ast::{Delta, Expr, QualifiedName, Reduction, ReductionFlags};
use crate::syntax::notation::Form;
use crate::tactic;

/// Elaborates the term of a query, which may keep holes, and has the kernel check it.
fn checked(elab: &mut Elab, env: &Env, context: &Context, source: &Expr) -> elab::Result<Typed> {
    let Typed { term, ty } = elab.infer(context, source)?;
    elab.settle()?;
    elab.prove_restricted()?;
    let locals = context.locals();
    let (closed_ty, body) = (elab.pi(&locals, &ty), elab.lambda(&locals, &term));
    let mut check = |sort: Option<Sort>| -> elab::Result<()> {
        let (ty, body) = without_holes(elab, &closed_ty, &body, sort)?;
        let mut env = env.clone();
        crate::command::state::promise::keep(&mut env, &[&ty, &body], elab.checker)?;
        let constant = Declaration::Constant { name: "_".into(), ty, body: Body::Opaque(body) };
        Ok(env.declare(elab.checker, constant).map(drop)?)
    };
    let mut verdict = check(None);
    // A hole that stands for a type may yet be a small one.
    for sort in
        [Sort::Set, Sort::Prop].into_iter().filter(|_| body.has_meta() || closed_ty.has_meta())
    {
        verdict = match verdict {
            Err(first) if !first.is_undecided() => {
                check(Some(sort)).map_err(|later| if later.is_undecided() { later } else { first })
            }
            decided => decided,
        };
    }
    verdict?;
    let flags =
        ReductionFlags { beta: true, iota: false, zeta: false, delta: Delta::Only(Vec::new()) };
    let ty = tactic::simplify(elab, context, &Reduction::Compute(flags), &ty)?;
    Ok(Typed { term: elab.fill(&term), ty })
}

/// A type and its term, under a proof of `False` that fills each of their holes. With a `sort`,
/// the holes that are types are in that one.
fn without_holes(
    elab: &mut Elab,
    ty: &Term,
    body: &Term,
    sort: Option<Sort>,
) -> elab::Result<(Term, Term)> {
    let (mut ty, mut body) = (elab.fill(ty), elab.fill(body));
    if !ty.has_meta() && !body.has_meta() {
        return Ok((ty, body));
    }
    let (absurd, snapshot) = ([variable("hole", elab.known("False")?)], elab.metas.snapshot());
    while ty.has_meta() || body.has_meta() {
        for hole in elab.unsolved(&body.clone().app([ty.clone()])) {
            let own = elab.fill(&elab.metas.get(hole).ty);
            let own = sort.as_ref().map_or(own.clone(), |sort| ending_in(&own, sort));
            let value = elab.anything(&own, (&absurd[0]).into())?;
            elab.metas.assign(hole, value);
        }
        (ty, body) = (elab.fill(&ty), elab.fill(&body));
    }
    elab.metas.rollback(snapshot);
    Ok((elab.pi(&absurd, &ty), elab.lambda(&absurd, &body)))
}

/// An arity with this sort in place of its `Type`.
fn ending_in(ty: &Term, sort: &Sort) -> Term {
    match ty.kind() {
        Kind::Sort(Sort::Type(_)) => sort.clone().into(),
        Kind::Pi(binder, result) => Term::new(Kind::Pi(binder.clone(), ending_in(result, sort))),
        _ => ty.clone(),
    }
}

impl Run<'_> {
    /// Works in the context that a query sees.
    pub fn query<T>(
        &mut self,
        work: impl FnOnce(&mut Elab, &Env, &Context) -> elab::Result<T>,
    ) -> Result<T> {
        self.elaborate(|elab, state| {
            elab.metas = state.metas();
            work(elab, &state.env, state.context())
        })
    }

    pub fn check(&mut self, source: &Expr) -> Result<()> {
        let text = self.query(|elab, env, context| {
            let Typed { term, ty } = checked(elab, env, context, source)?;
            let globals = elab.vocabulary(context, &[&term, &ty]);
            Ok(format!("{}\n     : {}", globals.show(&term, 0), globals.show(&ty, 7)))
        })?;
        self.answer(text);
        Ok(())
    }

    pub fn eval(&mut self, reduction: &Reduction, source: &Expr) -> Result<()> {
        let text = self.query(|elab, env, context| {
            let Typed { term, ty } = checked(elab, env, context, source)?;
            let value = tactic::simplify(elab, context, reduction, &term)?;
            let globals = elab.vocabulary(context, &[&value, &ty]);
            Ok(format!("     = {}\n     : {}", globals.show(&value, 7), globals.show(&ty, 7)))
        })?;
        self.answer(text);
        Ok(())
    }

    pub fn locate(&mut self, name: &QualifiedName) -> Result<()> {
        let (globals, mut lines) = (self.state.globals(), Vec::new());
        for (path, meaning) in globals.names().all(&name.text) {
            let kind = match meaning {
                Meaning::Global(key) => globals.info(*key).map(|info| kind_of(&info.reference)),
                Meaning::Abbreviation(_) => Some("Notation"),
                Meaning::Refused => None,
            };
            lines.extend(kind.map(|kind| format!("{kind} {path}")));
        }
        lines.extend(
            self.state.scope.modules.all(&name.text).map(|(path, _)| format!("Module {path}")),
        );
        let mut seen = rustc_hash::FxHashSet::default();
        lines.retain(|line| seen.insert(line.clone()));
        self.answer_lines(lines, format!("Nothing is named {name}."));
        Ok(())
    }

    pub fn locate_notation(&mut self, text: &str) -> Result<()> {
        let globals = self.state.globals();
        let lines = globals.notations().locate(text).into_iter().filter_map(|meaning| {
            let Form::Notation(rule) = meaning.form() else {
                return None;
            };
            let scope = meaning.scope().map(|scope| format!(" : {scope}")).unwrap_or_default();
            let body = super::printing::outline(globals, meaning.body());
            Some(format!("Notation \"{}\" := {body} (at level {}){scope}", rule.key, rule.level))
        });
        self.answer_lines(lines.collect(), format!("No notation has \"{text}\"."));
        Ok(())
    }

    pub fn answer_lines(&mut self, lines: Vec<String>, otherwise: String) {
        self.answer(if lines.is_empty() { otherwise } else { lines.join("\n") });
    }
}

pub fn kind_of(reference: &Reference) -> &'static str {
    match reference {
        Reference::Constant(_) => "Constant",
        Reference::Inductive(_) => "Inductive",
        Reference::Constructor(_) => "Constructor",
    }
}
