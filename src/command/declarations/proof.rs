//! A proof by tactics, from its statement to `Qed`, `Defined` or `Admitted`.

use super::definition::Statement;
use crate::command::state::run::{Failure, Result, Run, reject};
use crate::command::{Message, Severity, State};
use crate::elab::{self, Context, Elab, Error, terms_of, variable};
use crate::kernel::{Body, Checker, Fix, FixFunction, Kind, Local, Term};
use crate::names::Role;
use crate::syntax::ast::{self, Binder, Expr, Ident};
use crate::tactic;
use std::sync::Arc;

#[derive(Clone, Default)]
pub enum Pending {
    #[default]
    Nothing,
    Open(Box<OpenProof>),
    /// After an error, the steps up to the end of the proof are passed over. The statement is
    /// there unless the error was in it.
    Spoiled(Option<Statement>),
}

#[derive(Clone)]
pub struct OpenProof {
    pub statement: Statement,
    /// That of the statement's sentence.
    locality: ast::Locality,
    /// The binders before the colon.
    locals: Vec<Arc<Local>>,
    context: Context,
    goal: Term,
    recursion: Option<Recursion>,
    /// `None` before the first step.
    script: Option<tactic::Proof>,
}

/// For a `Fixpoint` without a body: the function itself, and its `{struct x}`.
#[derive(Clone)]
struct Recursion {
    function: Arc<Local>,
    decreasing: Option<Ident>,
}

/// Opens up to `limit` of the products and `let`s that a type is written with.
pub fn open_binders(ty: &Term, limit: usize) -> (Vec<Arc<Local>>, Term) {
    let (mut locals, mut values, mut rest) = (Vec::new(), Vec::new(), ty);
    while locals.len() < limit {
        let (binder, value, body) = match rest.kind() {
            Kind::Pi(binder, body) => (binder, None, body),
            Kind::Let(binder, value, body) => (binder, Some(value.instantiate(&values)), body),
            _ => break,
        };
        let local = Local::new(binder.with_type(binder.ty.instantiate(&values)), value);
        values.push((&local).into());
        locals.push(local);
        rest = body;
    }
    (locals, rest.instantiate(&values))
}

/// How many variables the binders name, up to the first pattern.
fn variable_count(binders: &[Binder]) -> usize {
    let counts = binders.iter().map_while(|binder| match binder {
        Binder::Group(group) => Some(group.names.len()),
        Binder::Let { .. } => Some(1),
        Binder::Pattern(_) => None,
    });
    counts.sum()
}

impl Pending {
    pub fn left_open(&self) -> Option<Message> {
        let Pending::Open(proof) = self else {
            return None;
        };
        let name = &proof.statement.name;
        let text = format!(
            "The proof of `{}` is not finished. End it with `Qed`, `Defined`, `Admitted` or \
             `Abort`.",
            name.name
        );
        Some(Message { span: name.span, severity: Severity::Rejected, text })
    }
}

impl OpenProof {
    fn script(&mut self, elab: &mut Elab, state: &State) -> elab::Result<&mut tactic::Proof> {
        let script = match self.script.take() {
            Some(script) => script,
            None => tactic::Proof::start(elab, &state.context, &self.context, &self.goal)?,
        };
        Ok(self.script.insert(script))
    }

    /// The body of the declaration, given a proof of the goal.
    fn body(&self, elab: &Elab, term: &Term) -> elab::Result<Term> {
        let body = elab.lambda(&self.locals, term);
        let Some(Recursion { function, decreasing }) = &self.recursion else {
            return Ok(body);
        };
        let fix = |decreasing| {
            let (name, ty) = (function.binder.name.clone(), function.binder.ty.clone());
            let body = elab.close(std::slice::from_ref(function), &body);
            Fix { functions: Arc::new([FixFunction { name, ty, decreasing, body }]), index: 0 }
        };
        let is_allowed =
            |local: &Local| decreasing.as_ref().is_none_or(|x| x.name == local.binder.name);
        let arguments = self.locals.iter().filter(|local| local.value.is_none()).enumerate();
        let choices = arguments.filter(|(_, local)| is_allowed(local)).map(|(at, _)| fix(at));
        let is_guarded = |fix: &Fix| elab.probe(&self.context, |probe| probe.guarded(fix)).is_ok();
        // With no guarded choice, the kernel says what is wrong with the last.
        match choices.clone().find(is_guarded).or_else(|| choices.last()) {
            Some(fix) => Ok(Term::new(Kind::Fix(fix))),
            None => Err(Error::new("This function has no argument to recurse on.")),
        }
    }
}

impl State {
    /// The goals of the open proof, as text.
    pub fn goals(&self, checker: &Checker) -> Option<String> {
        Some(self.script(checker)?.show(self.globals(), None))
    }

    /// The variables that a query sees: those of the first goal, or else of the open sections.
    pub fn context(&self) -> &Context {
        let Pending::Open(proof) = &self.pending else {
            return &self.context;
        };
        proof.script.as_ref().and_then(tactic::Proof::context).unwrap_or(&proof.context)
    }

    /// The holes that the types in `context` may mention.
    pub fn metas(&self) -> elab::Metas {
        match &self.pending {
            Pending::Open(proof) => proof.script.as_ref().map(|script| script.metas().clone()),
            _ => None,
        }
        .unwrap_or_default()
    }

    fn script(&self, checker: &Checker) -> Option<tactic::Proof> {
        let Pending::Open(proof) = &self.pending else {
            return None;
        };
        let mut proof = proof.clone();
        proof.script(&mut Elab::new(self.globals(), checker), self).ok()?;
        proof.script
    }
}

impl Run<'_> {
    /// `function` is given for a `Fixpoint`, whose proof may use the statement itself.
    pub fn start_proof(
        &mut self,
        statement: Statement,
        binders: &[Binder],
        function: Option<&ast::FixFunction>,
    ) -> Result<()> {
        let mut context = self.state.context.clone();
        let recursion = function.map(|source| Recursion {
            function: variable(statement.name.name.clone(), statement.ty.clone()),
            decreasing: source.decreasing.clone(),
        });
        if let Some(Recursion { function, .. }) = &recursion {
            let implicits =
                self.elaborate(|elab, _| elab.implicits(&statement.ty, statement.marked.clone()))?;
            context = context.push_with_implicits(function, implicits);
        }
        let (locals, goal) = open_binders(&statement.ty, variable_count(binders));
        let context = context.extend(&locals);
        let proof = OpenProof {
            statement,
            locality: self.locality,
            locals,
            context,
            goal,
            recursion,
            script: None,
        };
        self.state.pending = Pending::Open(Box::new(proof));
        Ok(())
    }

    pub fn take_proof(&mut self) -> Result<Box<OpenProof>> {
        match std::mem::take(&mut self.state.pending) {
            Pending::Open(proof) => {
                self.locality = proof.locality;
                // Should the sentence fail, this is what is left of the proof.
                self.state.pending = Pending::Spoiled(Some(proof.statement.clone()));
                Ok(proof)
            }
            _ => reject(self.span, "No proof is in progress."),
        }
    }

    /// Works on the script of a proof. A failure is shown with its goal.
    fn with_script<T>(
        &mut self,
        proof: &mut OpenProof,
        work: impl FnOnce(
            &mut tactic::Proof,
            &mut Elab,
            &tactic::Definitions,
        ) -> std::result::Result<T, tactic::Failure>,
    ) -> Result<T> {
        let mut goal = None;
        let result = self.elaborate(|elab, state| {
            let script = proof.script(elab, state)?;
            work(script, elab, &state.scope.tactics).map_err(|failure| {
                goal = failure.goal;
                failure.error
            })
        });
        result.map_err(|failure| match goal {
            Some(goal) => Failure { text: format!("{}\n\n{goal}", failure.text), ..failure },
            None => failure,
        })
    }

    pub fn proof_step(&mut self) -> Result<()> {
        let (mut proof, sentence) = (self.take_proof()?, self.sentence);
        if let ast::Command::Proof { using: Some(subset), .. } = &sentence.command {
            proof.statement.using = Some(self.section_subset(subset, &proof.statement.ty)?);
        }
        let output = self
            .with_script(&mut proof, |script, elab, tactics| script.run(elab, tactics, sentence))?;
        output.into_iter().for_each(|text| self.answer(text));
        self.state.pending = Pending::Open(proof);
        match &sentence.command {
            ast::Command::Tactic { tactic, .. }
            | ast::Command::Proof { with: Some(tactic), .. } => {
                self.warn_of_unknown_tactics(tactic)
            }
            _ => Ok(()),
        }
    }

    /// Whether this is a tactic of a script for Coq that succeeds only thanks to the theory.
    /// `Fail` then keeps the meaning that its author gave it, with a warning.
    pub fn fails_as_in_coq(&mut self, sentence: &ast::Sentence) -> bool {
        let checker = tactic::plain_checker(self.host.checker);
        let is_for_coq = self.state.script(self.host.checker).is_some_and(|s| s.is_read_as_coq());
        if !is_for_coq || !matches!(sentence.command, ast::Command::Tactic { .. }) {
            return false;
        }
        let (mut trial, host) =
            (self.state.clone(), crate::command::Host { checker: &checker, ..self.host });
        let fails = Run::new(&mut trial, host, sentence).proof_step().is_err_and(|f| !f.undecided);
        if fails {
            let text = "This tactic fails in plain CIC, as in Coq, but succeeds modulo the theory.";
            self.say(self.span, Severity::Warning, text.into());
        }
        fails
    }

    pub fn proof_term(&mut self, source: &Expr) -> Result<()> {
        let proof = self.take_proof()?;
        let term = self.elaborate(|elab, _| {
            let term = elab.check(&proof.context, source, &proof.goal)?;
            elab.finish(&term)
        })?;
        self.close_proof(&proof, &term, true)
    }

    pub fn end_proof(&mut self, opaque: bool) -> Result<()> {
        let mut proof = self.take_proof()?;
        let term =
            self.with_script(&mut proof, |script, elab, tactics| script.finish(elab, tactics))?;
        self.close_proof(&proof, &term, opaque)
    }

    fn close_proof(&mut self, proof: &OpenProof, term: &Term, opaque: bool) -> Result<()> {
        let body = self.elaborate(|elab, _| proof.body(elab, term))?;
        self.warn_of_undeclared(&proof.statement, &body);
        self.conclude(&proof.statement, body, opaque)?;
        self.state.pending = Pending::Nothing;
        Ok(())
    }

    pub fn abort(&mut self) -> Result<()> {
        let statement = self.take_proof()?.statement;
        self.state.pending = Pending::Nothing;
        // The kernel has not seen the statement yet, and its universes are not to be kept.
        let env = self.state.env.clone();
        let checked = self.check_only(&statement.ty, &Body::Axiom);
        self.state.env = env;
        checked
    }

    pub fn admit(&mut self) -> Result<()> {
        let statement = self.take_proof()?.statement;
        self.assume_statement(&statement, Role::Admitted)?;
        self.state.pending = Pending::Nothing;
        let text = format!("`{}` is admitted, not proved.", statement.name.name);
        self.say(self.span, Severity::Warning, text);
        Ok(())
    }

    /// Assumes a statement under all the section variables that its proof might have used.
    pub fn assume_statement(&mut self, statement: &Statement, role: Role) -> Result<()> {
        let Statement { name, ty, marked, .. } = statement;
        self.check_unused(name)?;
        let all = match &statement.using {
            Some(named) => terms_of(named),
            None if role == Role::Admitted => terms_of(&self.state.context.locals()),
            None => Vec::new(),
        };
        let checked = self.check_constant(&name.name, ty, &Body::Axiom, &all)?;
        let info = self.describe(&checked, checked.reference.clone(), name, role);
        let info = self.name(&checked, info, name, marked.clone())?;
        if let ast::DefinitionKind::Instance(priority) = statement.kind {
            self.declare_instance(&info, priority)?;
        }
        Ok(())
    }

    pub fn show_goals(&mut self, number: Option<usize>) -> Result<()> {
        let script = self.current_script()?;
        self.answer(script.show(self.state.globals(), number));
        Ok(())
    }

    pub fn show_proof(&mut self) -> Result<()> {
        let term = self.current_script()?.term();
        self.answer(self.state.globals().show(&term, 0));
        Ok(())
    }

    fn current_script(&self) -> Result<tactic::Proof> {
        match self.state.script(self.host.checker) {
            Some(script) => Ok(script),
            None => reject(self.span, "No proof is in progress."),
        }
    }
}
