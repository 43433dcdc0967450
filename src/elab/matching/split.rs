//! Compiles rows of patterns by splitting on one column at a time, left to right.

use super::CASE;
use super::motive::{INVERTED, Motive};
use super::pattern::Pattern;
use super::strategy::{Inversion, Met, Strategy};
use super::unifying::System;
use crate::elab::{
    Context, Elab, Entry, Error, ErrorKind, Family, NoteKind, Result, Typed, as_local, beta, fact,
    find_subterm, same, terms_of, variable,
};
use crate::kernel::{Binder, Constructor, Kind, Local, Match, Reference, Sort, Term};
use crate::syntax::ast::{Expr, Ident, Span};
use std::sync::Arc;

/// One row of patterns, as written, and its right-hand side.
pub(super) struct Clause<'e> {
    pub patterns: Vec<Pattern>,
    pub body: &'e Expr,
    pub span: Span,
}

/// A term that is still to be matched.
#[derive(Clone)]
pub(super) struct Column {
    pub term: Term,
    pub ty: Term,
    /// A field of an earlier pattern, and not a scrutinee as written.
    is_field: bool,
    /// The variables by which a return clause knows the indices and the term.
    pub stand_ins: Vec<Arc<Local>>,
    pub stand_for: Vec<Term>,
}

impl Column {
    pub fn scrutinee(value: &Typed) -> Column {
        Column {
            term: value.term.clone(),
            ty: value.ty.clone(),
            is_field: false,
            stand_ins: Vec::new(),
            stand_for: Vec::new(),
        }
    }

    pub fn field(local: &Arc<Local>) -> Column {
        Column {
            is_field: true,
            ..Column::scrutinee(&Typed { term: local.into(), ty: local.binder.ty.clone() })
        }
    }
}

/// What is left of a clause: a pattern for each column, and the names bound so far.
#[derive(Clone)]
pub(super) struct Row {
    patterns: Vec<Pattern>,
    bindings: Vec<(Ident, Term)>,
    clause: usize,
}

/// A match that is still to be built.
#[derive(Clone)]
pub(super) struct Task {
    pub context: Context,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub ty: Term,
    /// With no rows left, whether to split a column to find that it has no possible case.
    pub may_search: bool,
}

impl Task {
    /// The columns, and what the patterns have named so far.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let named = self.rows.iter().flat_map(|row| &row.bindings).map(|(_, term)| term);
        self.columns.iter().flat_map(|column| [&column.term, &column.ty]).chain(named)
    }

    pub fn update(&mut self, term: impl Fn(&Term) -> Term, ty: impl Fn(&Term) -> Term) {
        for column in &mut self.columns {
            (column.term, column.ty) = (term(&column.term), ty(&column.ty));
        }
        for (_, named) in self.rows.iter_mut().flat_map(|row| &mut row.bindings) {
            *named = term(named);
        }
    }
}

pub(super) struct Compiler<'c, 'a> {
    pub elab: &'c mut Elab<'a>,
    pub strategy: Strategy,
    pub met: &'c mut Met,
    clauses: &'c [Clause<'c>],
    used: Vec<bool>,
    /// The cases that cannot arise but have a clause, each with the equations left to solve.
    excused: Vec<(Task, System)>,
    /// While one of those is checked, the type that it would have had.
    excused_type: Option<Term>,
}

impl Elab<'_> {
    /// A return type with the columns in place of their stand-ins.
    pub(super) fn at_scrutinees(&self, ty: &Term, columns: &[Column]) -> Term {
        let with_stand_ins = columns.iter().filter(|column| !column.stand_ins.is_empty());
        with_stand_ins
            .fold(ty.clone(), |ty, column| self.replace(&ty, &column.stand_ins, &column.stand_for))
    }
}

impl<'c, 'a> Compiler<'c, 'a> {
    pub fn new(
        elab: &'c mut Elab<'a>,
        strategy: Strategy,
        clauses: &'c [Clause<'c>],
        met: &'c mut Met,
    ) -> Self {
        Compiler {
            elab,
            strategy,
            met,
            clauses,
            used: vec![false; clauses.len()],
            excused: Vec::new(),
            excused_type: None,
        }
    }

    pub fn run(mut self, context: &Context, columns: &[Column], ty: &Term) -> Result<Term> {
        let row = |(clause, source): (usize, &Clause)| Row {
            patterns: source.patterns.clone(),
            bindings: Vec::new(),
            clause,
        };
        let rows = self.clauses.iter().enumerate().map(row).collect();
        let (mut columns, mut ty) = (columns.to_vec(), ty.clone());
        if self.strategy.unifies {
            ty = self.elab.at_scrutinees(&ty, &columns);
            columns.iter_mut().for_each(|column| column.stand_ins.clear());
        }
        let term =
            self.compile(Task { context: context.clone(), columns, rows, ty, may_search: true })?;
        self.check_excused()?;
        match self.used.iter().position(|used| !used) {
            Some(unused) => {
                let mut error = Error::new(
                    "This pattern is redundant: the earlier ones cover all that it matches.",
                );
                let earlier = self.clauses[..unused].iter().flat_map(|clause| &clause.patterns);
                if let Some(name) =
                    earlier.filter(|it| it.inductive().is_none()).find_map(Pattern::name)
                {
                    error = error.text(format!(
                        "\n`{name}` is not a constructor, so it is a variable, which matches \
                         anything."
                    ));
                }
                Err(error.at(self.clauses[unused].span))
            }
            None => Ok(term),
        }
    }

    pub fn has_clauses(&self) -> bool {
        !self.clauses.is_empty()
    }

    /// A clause may be written for a case that cannot arise.
    pub fn excuse(&mut self, task: &Task, system: System) {
        if let Some(row) = task.rows.first() {
            self.excused.push((
                Task { rows: vec![row.clone()], may_search: false, ..task.clone() },
                system,
            ));
        }
    }

    /// Elaborates the clauses that serve no other case. Their bodies may have any type.
    fn check_excused(&mut self) -> Result<()> {
        while let Some((mut task, system)) = self.excused.pop() {
            if !self.used[task.rows[0].clause] {
                let ty = std::mem::replace(&mut task.ty, self.elab.known("IDProp")?);
                if !self.is_trivial(&ty)? || self.excused_type.is_none() {
                    self.excused_type = Some(ty);
                }
                self.solve(task, system)?;
            }
        }
        Ok(())
    }

    pub fn compile(&mut self, mut task: Task) -> Result<Term> {
        self.elab.tick()?;
        let Some(first) = task.rows.first() else {
            return self.impossible(task);
        };
        if task.columns.is_empty() {
            return self.leaf(task);
        }
        if first.patterns.iter().all(Pattern::is_irrefutable) {
            task.rows.truncate(1);
        }
        if task.rows.iter().any(|row| row.patterns[0].inductive().is_some()) {
            return self.split(task);
        }
        let column = task.columns.remove(0);
        for row in &mut task.rows {
            let pattern = row.patterns.remove(0);
            let names = pattern.alternatives().into_iter().take(1).flat_map(|(names, _)| names);
            row.bindings.extend(names.map(|name| (name.clone(), column.term.clone())));
        }
        task.ty = self.elab.at_scrutinees(&task.ty, &[column]);
        self.compile(task)
            .map_err(|error| in_missing_case(error, |patterns| patterns.insert(0, wildcard())))
    }

    fn leaf(&mut self, mut task: Task) -> Result<Term> {
        task.rows.truncate(1);
        if let Some(undecided) = self.undecided_index(&task.ty)? {
            task.columns.push(Column::field(&undecided));
            task.rows[0].patterns.push(Pattern::Any);
            return self.split(task);
        }
        let row = &task.rows[0];
        self.used[row.clause] = true;
        let mut context = task.context;
        for (ident, term) in &row.bindings {
            if let Some((_, ty)) =
                self.elab.pattern_casts.iter().find(|(name, _)| *name == ident.name).cloned()
            {
                let (actual, written) =
                    (self.elab.type_of(term)?, self.elab.check_type(&context, &ty)?);
                if !self.elab.unify_types(&context, &actual, &written)? {
                    return Err(self
                        .elab
                        .mismatch(&context, Some(term), &actual, &written)
                        .at(ident.span));
                }
                continue;
            }
            context = context.alias(ident.name.clone(), term.clone());
            if self.elab.notes.is_some() {
                let typed = Typed { term: term.clone(), ty: self.elab.type_of(term)? };
                self.elab.note(ident.span, &context, || NoteKind::Name(typed));
            }
        }
        let body = self.clauses[row.clause].body;
        if let Some(ty) = &self.excused_type {
            if self.elab.attempt(|elab| elab.check(&context, body, ty))?.is_none() {
                self.elab.infer(&context, body)?;
            }
            return self.elab.known("idProp");
        }
        if self.strategy.inversion != Inversion::None && self.is_trivial(&task.ty)? {
            let Typed { term, ty } = self.elab.infer(&context, body)?;
            let (term, ty, trivial) =
                (self.elab.fill(&term), self.elab.fill(&ty), self.elab.known("idProp")?);
            let recurses = find_subterm(&term, &mut |part| {
                as_local(part).map(|it| self.elab.is_recursive(it))
            });
            if !recurses || term.has_meta() || ty.has_meta() {
                return Ok(trivial);
            }
            // The body is kept for the guard condition to see.
            let binder = Binder { name: "_".into(), restricted: false, ty };
            return Ok(Term::new(Kind::Let(binder, term, trivial)));
        }
        self.elab.check(&context, body, &task.ty)
    }

    /// The variable on which the inversion of an index is stuck.
    fn undecided_index(&self, ty: &Term) -> Result<Option<Arc<Local>>> {
        if self.strategy.inversion != Inversion::Everywhere {
            return Ok(None);
        }
        let ty = self.elab.whnf_core(ty)?;
        let Kind::Match(case) = ty.spine().0.kind() else {
            return Ok(None);
        };
        let is_inversion =
            matches!(case.motive.kind(), Kind::Lam(binder, _) if &*binder.name == INVERTED);
        Ok(as_local(&case.scrutinee).filter(|local| is_inversion && local.value.is_none()).cloned())
    }

    pub(super) fn split(&mut self, mut task: Task) -> Result<Term> {
        let column = task.columns.remove(0);
        let family = self.column_family(&task, &column)?;
        let motive = self.motive(&task.context, &column, &family, &task.columns, &task.ty)?;
        let function = self
            .elab
            .lambda(&motive.variables, &self.elab.at_scrutinees(&motive.body, &task.columns));
        self.check_motive(
            &task.context,
            &family,
            &motive,
            &function,
            &self.elab.at_scrutinees(&task.ty, std::slice::from_ref(&column)),
        )?;
        let mut branches = Vec::new();
        for constructor in family.inductive.constructors() {
            branches.push(self.branch(&task, &column, &family, &constructor, &motive).map_err(
                |error| {
                    in_missing_case(error, |patterns| {
                        let fields: Vec<_> =
                            patterns.drain(..constructor.fields().min(patterns.len())).collect();
                        let params = vec![wildcard(); family.params.len()];
                        patterns.insert(
                            0,
                            Term::from(Reference::Constructor(constructor.clone()))
                                .app(params)
                                .app(fields),
                        );
                    })
                },
            )?);
        }
        let case = Match {
            inductive: family.inductive,
            scrutinee: column.term,
            motive: function,
            branches,
        };
        Ok(Term::new(Kind::Match(Box::new(case)))
            .app(motive.proofs)
            .app(terms_of(&motive.generalized)))
    }

    /// The type of a column, to which every constructor in the column must belong.
    fn column_family(&mut self, task: &Task, column: &Column) -> Result<Family> {
        let patterns = || {
            task.rows
                .iter()
                .flat_map(|row| row.patterns[0].alternatives())
                .map(|(_, pattern)| pattern)
        };
        if let (Some(inductive), Kind::Meta(..)) =
            (patterns().find_map(Pattern::inductive), self.elab.whnf(&column.ty)?.spine().0.kind())
        {
            self.elab.require_family(&task.context, &column.ty, &inductive)?;
        }
        let family = self.elab.as_family(&column.ty)?;
        for pattern in patterns() {
            if let (Some(found), Some(span)) = (pattern.inductive(), pattern.span())
                && family.as_ref().is_none_or(|family| family.inductive != found)
            {
                let error = Error::new("This pattern is of type ")
                    .term(&Reference::Inductive(found).into());
                return Err(error
                    .text(", but the term that it matches has type ")
                    .term(&self.elab.fill(&column.ty))
                    .text(".")
                    .at(span));
            }
        }
        family.ok_or_else(|| self.elab.not_inductive(&column.term, &column.ty))
    }

    fn branch(
        &mut self,
        task: &Task,
        column: &Column,
        family: &Family,
        constructor: &Constructor,
        motive: &Motive,
    ) -> Result<Term> {
        let selected: Vec<(&Row, Vec<&Ident>, Vec<Pattern>)> = (task.rows.iter())
            .flat_map(|row| {
                row.patterns[0]
                    .alternatives()
                    .into_iter()
                    .map(move |alternative| (row, alternative))
            })
            .filter_map(|(row, (names, pattern))| {
                Some((row, names, pattern.fields_under(constructor)?))
            })
            .collect();
        let name_of = |position: usize| {
            selected.iter().find_map(|(_, _, fields)| fields.get(position)?.name())
        };
        let case = self.elab.open_named_case(family, constructor, name_of)?;
        let mut instance = case.indices;
        instance.push(case.value.clone());

        let refined = self.elab.replace(&motive.body, &motive.variables, &instance);
        let (equations, ty) = self.open_written(&refined, motive.proofs.len())?;
        let (generalized, ty) = self.open_written(&ty, motive.generalized.len())?;
        let mut proofs = case.fields.clone();
        proofs.retain(|it| !it.binder.restricted && self.elab.is_proposition(&it.binder.ty));
        self.met.test |= !proofs.is_empty();
        let facts = self.facts(&proofs)?;
        let bound = [&case.fields[..], &equations, &generalized, &facts].concat();

        let (old, new) = (&motive.generalized[..generalized.len()], terms_of(&generalized));
        let update = |term: &Term| {
            if old.is_empty() {
                term.clone()
            } else {
                self.elab.replace_outside_holes(term, old, &new)
            }
        };
        // Naming the variable and not the pattern keeps it a subterm for the guard condition.
        let keeps_variable = as_local(&column.term).is_some()
            && (!motive.is_dependent || column.is_field && !self.strategy.generalizes);
        let whole = if keeps_variable { &column.term } else { &case.value };
        let rows = selected.into_iter().map(|(row, names, mut patterns)| {
            patterns.extend_from_slice(&row.patterns[1..]);
            let earlier = row.bindings.iter().map(|(name, term)| (name.clone(), update(term)));
            Row {
                patterns,
                bindings: earlier
                    .chain(names.into_iter().map(|name| (name.clone(), whole.clone())))
                    .collect(),
                clause: row.clause,
            }
        });
        let later = task.columns.iter().map(|column| match as_local(&update(&column.term)) {
            Some(local) if column.stand_ins.is_empty() => {
                Column { is_field: column.is_field, ..Column::field(local) }
            }
            _ => column.clone(),
        });
        let columns = case.fields.iter().map(Column::field).chain(later).collect();
        let context = task.context.extend_hidden(&bound);
        let mut context = proofs.iter().fold(context, |it, proof| it.with_proof_field(proof));
        if !old.is_empty() {
            context = rebind(&context, update);
        }
        let task = Task { context, columns, rows: rows.collect(), ty, may_search: task.may_search };
        let body = match self.strategy.unifies {
            true => self.solve(task, self.system(case.fields, &equations, motive)?)?,
            false => self.compile(task)?,
        };
        Ok(self.elab.lambda(&bound, &body))
    }

    /// With `Laws`, a branch that learns equations also learns what its fields prove.
    fn facts(&self, proofs: &[Arc<Local>]) -> Result<Vec<Arc<Local>>> {
        let mut facts = Vec::new();
        for proof in proofs.iter().filter(|_| self.strategy.equations) {
            if self.elab.reads_formulas() && self.elab.is_informative(&proof.binder.ty)? {
                facts.push(fact(CASE, proof.binder.ty.clone(), proof.into()));
            }
        }
        Ok(facts)
    }

    /// Opens products that the motive put there. An impossible branch has none.
    fn open_written(&self, ty: &Term, count: usize) -> Result<(Vec<Arc<Local>>, Term)> {
        let reduced = if count > 0 || self.strategy.inversion != Inversion::None {
            self.reduce_inversions(ty)?
        } else {
            ty.clone()
        };
        match reduced.kind() {
            Kind::Pi(..) => self.elab.open_products(&reduced, count),
            _ => Ok((Vec::new(), reduced)),
        }
    }

    /// Reduces the matches that inversion put at the head of a type, and nothing of the user's.
    fn reduce_inversions(&self, ty: &Term) -> Result<Term> {
        if let (head, args) = ty.spine()
            && let Kind::Match(case) = head.kind()
            && matches!(case.motive.kind(), Kind::Lam(binder, _) if &*binder.name == INVERTED)
            && let Some((constructor, fields)) =
                crate::elab::as_constructor(&self.elab.whnf(&case.scrutinee)?)
            && let Some(branch) = case.branches.get(constructor.index())
        {
            return self.reduce_inversions(&beta(branch, &[&fields, args].concat()));
        }
        Ok(ty.clone())
    }
}

/// Makes each name in scope stand for its updated meaning.
pub(super) fn rebind(context: &Context, update: impl Fn(&Term) -> Term) -> Context {
    context.visible().fold(context.clone(), |context, entry| match update(&entry.term) {
        term if same(&term, &entry.term) => context,
        term => context.with_entry(Entry { term, local: None, ..entry.clone() }),
    })
}

pub(super) fn wildcard() -> Term {
    (&variable("_", Sort::Prop.into())).into()
}

/// Adds to the patterns of a missing case, which are built on the way out of the compiler.
fn in_missing_case(mut error: Error, extend: impl FnOnce(&mut Vec<Term>)) -> Error {
    if let (ErrorKind::MissingCase(patterns), None) = (&mut *error.kind, error.span) {
        extend(patterns);
    }
    error
}
