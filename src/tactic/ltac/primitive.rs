//! The table of primitive tactics.

use crate::elab::{Error, Result, same};
use crate::kernel::{Kind, Reference};
use crate::names::nearest;
use crate::syntax::ast::{
    Bindings, ConstructorChoice, Expr, ExprKind, Ident, QualifiedName, TacticKind,
};
use crate::tactic::Prover;
use crate::tactic::arithmetic::lia::Method;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};

/// Tactics of Coq that the parser reads as calls, and that are not implemented.
const UNSUPPORTED: &str = "autoapply btauto casetype change_no_check compare cutrewrite dependent \
     dintuition double dtauto field field_simplify_eq gintuition inversion_sigma lra \
     native_cast_no_check nra nsatz psatz rtauto setoid_reflexivity setoid_symmetry \
     setoid_transitivity shelve_unifiable split_and stepl stepr typeclasses \
     vm_cast_no_check";

/// The tactics that `call_primitive` runs, by the number of terms they take.
const CALLED: [(&str, &str); 4] = [
    (
        "no argument",
        "admit assumption congruence easy eassumption etransitivity exfalso f_equal lia nia omega \
         reflexivity ring shelve tauto",
    ),
    (
        "one term",
        "absurd case_eq contradict cut eexact elimtype exact has_evar is_const is_constructor \
         is_evar is_fix is_ground is_ind is_var lapply refine transitivity",
    ),
    ("one term at most", "contradiction discriminate simplify_eq"),
    ("names", "clearbody revert subst"),
];

/// Those that the parser knows, as far as a misspelling may mean them.
const PARSED: &str = "apply assert auto constructor destruct eauto exists generalize induction \
                      injection intro intros intuition inversion remember repeat replace rewrite \
                      simpl specialize split symmetry trivial unfold";

/// Whether a call of this name runs a tactic that needs no definition.
pub fn is_primitive(name: &str) -> bool {
    const OTHERS: [&str; 13] = [
        "constr_eq",
        "cycle",
        "decide equality",
        "dependent destruction",
        "dependent induction",
        "eexists",
        "esplit",
        "exact_no_check",
        "give_up",
        "revgoals",
        "simple refine",
        "swap",
        "unify",
    ];
    OTHERS.contains(&name) || CALLED.iter().any(|(_, all)| all.split(' ').any(|it| it == name))
}

fn misused(name: &QualifiedName) -> Error {
    let written = name.base().trim_start_matches("simple ");
    if let Some((takes, _)) = CALLED.iter().find(|(_, all)| all.split(' ').any(|n| n == written)) {
        return Error::new(format!("The tactic `{name}` takes {takes}."));
    }
    let known = CALLED.iter().map(|(_, all)| *all).chain([PARSED]).flat_map(|all| all.split(' '));
    Error::new(match nearest(written, known) {
        Some(near) => format!("There is no tactic `{name}`. Did you mean `{near}`?"),
        None => format!("There is no tactic `{name}`."),
    })
}

fn ident_of(expr: &Expr) -> Result<Ident> {
    match &*expr.kind {
        ExprKind::Name { name, .. } => Ok(Ident::new(name.span, name.text.clone())),
        _ => Err(Error::new("The name of a hypothesis is expected here.").at(expr.span)),
    }
}

impl Prover<'_> {
    pub fn run_primitive(&mut self, kind: &TacticKind, goal: &Goal) -> Result<Goals> {
        let sees_lets = matches!(
            kind,
            TacticKind::Intros(_) | TacticKind::IntrosUntil(_) | TacticKind::Reduce(..)
        );
        let goal = &self.open_facts(goal, !sees_lets)?;
        match kind {
            TacticKind::Intros(patterns) if !patterns.is_empty() => {
                self.intro_patterns(goal, patterns)
            }
            TacticKind::Apply { evars, simple, half, lemma, target: None } => {
                self.apply(goal, (lemma, *half), *evars, *simple)
            }
            TacticKind::Apply { evars, half, lemma, target: Some((name, pattern)), .. } => {
                let hypothesis = self.hypothesis(goal, name)?;
                self.apply_in(goal, (lemma, *half), &hypothesis, pattern.as_ref(), *evars)
            }
            TacticKind::Rewrite { evars, rules, location, by } => {
                self.rewrite(goal, rules, location, by.as_ref(), *evars)
            }
            TacticKind::AutoRewrite { databases, location, using } => {
                self.autorewrite(goal, databases, location, using.as_ref())
            }
            TacticKind::Replace { from, to, location, by } => {
                self.replace(goal, (from, to), location, by.as_ref())
            }
            TacticKind::Induction(source) => self.eliminate(goal, source, true, false),
            TacticKind::Destruct(source) => self.eliminate(goal, source, false, false),
            TacticKind::Elim(source) => self.eliminate(goal, source, true, true),
            TacticKind::Case(source) => self.eliminate(goal, source, false, true),
            TacticKind::Inversion { target, pattern, clear } => {
                self.inversion(goal, target, pattern.as_ref(), *clear)
            }
            TacticKind::Injection { target, patterns } => {
                self.injection(goal, target.as_ref(), patterns.as_deref())
            }
            TacticKind::Assert { evars, pattern, statement, by, enough } => {
                self.assert(goal, (statement, *evars), pattern.as_ref(), by.as_ref(), *enough)
            }
            TacticKind::AssertFact { name, statement, proof, by, enough } => {
                self.assert_fact(goal, (name, statement), (proof.as_ref(), by.as_ref()), *enough)
            }
            TacticKind::PoseProof { evars, term, pattern } => {
                let fact = self.infer_value(goal, term, *evars)?;
                self.intro_fact(goal, fact, pattern.as_ref())
            }
            TacticKind::Specialize { term, pattern } => {
                self.specialize(goal, term, pattern.as_ref())
            }
            TacticKind::Auto { kind, depth, using, databases } => {
                let depth = depth.as_ref().map(|depth| self.count(goal, depth)).transpose()?;
                self.auto(goal, *kind, depth.map(|depth| depth as usize), using, databases)
            }
            TacticKind::Intuition(leaves) => self.intuition(goal, leaves.as_ref()),
            TacticKind::FirstOrder(leaves) => self.firstorder(goal, leaves.as_ref()),
            TacticKind::Decompose { types, subject } => self.decompose(goal, types, subject),
            TacticKind::Clear { .. } | TacticKind::ClearDependent(_) => {
                let next = self.transform(kind, goal)?;
                Ok(vec![self.check_lost_facts(goal, next)?])
            }
            _ => Ok(vec![self.transform(kind, goal)?]),
        }
    }

    /// The primitives that leave exactly one goal.
    fn transform(&mut self, kind: &TacticKind, goal: &Goal) -> Result<Goal> {
        match kind {
            TacticKind::Intros(_) => self.intros(goal),
            TacticKind::IntrosUntil(limit) => Ok(self.intros_until(goal, limit)?.0),
            TacticKind::RingSimplify(terms, location) => self.ring_simplify(goal, terms, location),
            TacticKind::ReplaceByHypothesis { reversed, term, location } => {
                self.replace_by_hypothesis(goal, term, *reversed, location)
            }
            TacticKind::RewritePair { reversed, lemma, hypothesis } => {
                let place =
                    hypothesis.as_ref().map(|name| self.hypothesis(goal, name)).transpose()?;
                self.rewrite_pair(goal, place.as_ref(), lemma, *reversed)
            }
            TacticKind::Symmetry(location) => self.symmetry_at(goal, location),
            TacticKind::Reduce(reduction, location) => self.reduce(goal, reduction, location),
            TacticKind::Change { from, to, location } => {
                self.change(goal, from.as_ref(), to, location)
            }
            TacticKind::Pose { evars, name, value } => {
                self.pose(goal, name.as_ref(), value, *evars)
            }
            TacticKind::Set { name, value, location } => {
                self.set(goal, name.as_ref(), value, location)
            }
            TacticKind::Remember { value, name, equation, location } => {
                let value = self.infer_subterm(goal, value)?;
                self.remember_term(
                    goal,
                    value,
                    [name.as_ref(), equation.as_ref()],
                    location.as_ref(),
                )
            }
            TacticKind::Generalize(items) => self.generalize(goal, items),
            TacticKind::GeneralizeDependent(term) => self.generalize_dependent(goal, term),
            TacticKind::Clear { names, except } => {
                let locals = self.hypotheses(goal, names)?;
                if *except {
                    Ok(self.clear_except(goal, &locals))
                } else {
                    self.clear(goal, &locals)
                }
            }
            TacticKind::ClearDependent(name) => {
                let own = self.hypothesis(goal, name)?;
                self.clear(goal, &self.with_dependents(goal, |local| local.id() == own.id()))
            }
            TacticKind::Rename(pairs) => self.rename(goal, pairs),
            TacticKind::AutoUnfold { databases, location } => {
                self.autounfold(goal, databases, location)
            }
            TacticKind::Fix(name, position) => self.fix(goal, name, *position),
            TacticKind::Evar(name, ty) => self.evar(goal, name, ty),
            TacticKind::Instantiate(name, value) => self.instantiate(goal, name, value),
            TacticKind::Move(name, destination) => self.move_hypothesis(goal, name, destination),
            _ => Err(Error::new("This tactic is not supported here.")),
        }
    }

    /// The primitives whose arguments are all terms.
    pub fn call_primitive(
        &mut self,
        goal: &Goal,
        name: &QualifiedName,
        args: &[&Expr],
    ) -> Result<Goals> {
        let (one, goal) = (|goal: Goal| vec![goal], &self.open_facts(goal, true)?);
        match (name.base(), args) {
            ("exact" | "exact_no_check", [term]) => self.exact(goal, term),
            ("eexact" | "refine", [term]) => self.refine(goal, term),
            ("simple refine", [term]) => self.simple_refine(goal, term),
            ("assumption", []) => self.assumption(goal, false),
            ("eassumption", []) => self.assumption(goal, true),
            ("reflexivity", []) => self.reflexivity(goal),
            ("transitivity", [middle]) => self.transitivity(goal, Some(middle)),
            ("etransitivity", []) => self.transitivity(goal, None),
            ("f_equal", []) => self.f_equal(goal),
            ("subst", []) => self.subst_all(goal).map(one),
            ("subst", names) => names
                .iter()
                .try_fold(goal.clone(), |goal, name| self.subst(&goal, &self.named(&goal, name)?))
                .map(one),
            ("revert", [_, ..]) => {
                let names = args.iter().map(|name| ident_of(name)).collect::<Result<Vec<_>>>()?;
                let locals = self.hypotheses(goal, &names)?;
                let next = self.revert_each(goal, &locals)?;
                self.check_lost_facts(goal, next).map(one)
            }
            ("clearbody", [_, ..]) => args
                .iter()
                .try_fold(goal.clone(), |goal, name| self.clear_body(&goal, name))
                .map(one),
            ("cut", [statement]) => self.cut(goal, statement),
            ("discriminate", [] | [_]) => self.discriminate(goal, args.first().copied()),
            ("case_eq", [subject]) => self.case_eq(goal, subject),
            ("exfalso", []) => self.exfalso(goal).map(one),
            ("contradiction", []) => self.contradiction(goal),
            ("contradiction", [proof]) => self.contradiction_with(goal, proof),
            ("contradict", [name]) => self.contradict(goal, &self.named(goal, name)?),
            ("absurd", [statement]) => self.absurd(goal, statement),
            ("eexists" | "esplit", []) => self.constructor(
                goal,
                ConstructorChoice::Split,
                (&Bindings::None, true),
                |_, goals| Ok(goals),
            ),
            ("elimtype", [statement]) => self.elim_type(goal, statement),
            ("lapply", [lemma]) => self.lapply(goal, lemma),
            ("simplify_eq", [] | [_]) => {
                match self.attempt(|prover| prover.discriminate(goal, args.first().copied()))? {
                    Some(goals) => Ok(goals),
                    None => self.injection(goal, args.first().copied(), None),
                }
            }
            ("decide equality", []) => self.decide_equality(goal),
            ("dependent destruction", [subject]) => self.dependent_destruction(goal, subject, &[]),
            ("dependent induction", [subject]) => self.dependent_induction(goal, subject, None),
            (
                tactic @ ("dependent destruction" | "dependent induction"),
                [subject, word, names @ ..],
            ) if matches!(&*word.kind, ExprKind::Name { name, .. } if name.base() == "generalizing") =>
            {
                let general: Vec<_> =
                    names.iter().map(|name| self.named(goal, name)).collect::<Result<_>>()?;
                match tactic {
                    "dependent induction" => {
                        self.dependent_induction(goal, subject, Some(&general))
                    }
                    _ => self.dependent_destruction(goal, subject, &general),
                }
            }
            (
                "is_var" | "is_evar" | "has_evar" | "is_const" | "is_constructor" | "is_ind"
                | "is_fix" | "is_ground",
                [_],
            )
            | ("constr_eq" | "unify", [_, _]) => self.test_terms(goal, name.base(), args).map(one),
            ("cofix", _) => Err(Error::new("`ccic` does not support coinduction.")),
            ("shelve", []) => Ok(Vec::new()),
            ("easy", []) => self.easy(goal),
            ("tauto", []) => self.tauto(goal),
            ("congruence", []) => self.congruence(goal),
            ("lia" | "omega", []) => self.lia(goal, Method::Linear),
            ("nia", []) => self.lia(goal, Method::Products),
            ("ring", []) => self.lia(goal, Method::Ring),
            ("admit" | "give_up", []) => {
                self.admitted.push(goal.id);
                Ok(Vec::new())
            }
            (other, _)
                if UNSUPPORTED.split(' ').any(|word| other.split(' ').next() == Some(word)) =>
            {
                Err(Error::new(format!("Coq's tactic `{other}` is not supported.")))
            }
            _ => Err(misused(name).at(name.span)),
        }
    }

    /// The hypothesis that an argument names.
    fn named(&self, goal: &Goal, expr: &Expr) -> Result<Hypothesis> {
        self.hypothesis(goal, &ident_of(expr)?)
    }

    /// The tactics that only succeed or fail, by what their arguments are.
    fn test_terms(&mut self, goal: &Goal, test: &str, args: &[&Expr]) -> Result<Goal> {
        let terms = args.iter().map(|arg| Ok(self.infer(goal, arg)?.term));
        let holds = match (test, &terms.collect::<Result<Vec<_>>>()?[..]) {
            ("is_var", [term]) => matches!(term.kind(), Kind::Local(_)),
            ("is_evar", [term]) => matches!(term.kind(), Kind::Meta(..)),
            ("is_fix", [term]) => matches!(term.kind(), Kind::Fix(_)),
            ("is_ground", [term]) => !term.has_meta(),
            ("is_const" | "is_constructor" | "is_ind", [term]) => match term.kind() {
                Kind::Global(Reference::Constant(_)) => test == "is_const",
                Kind::Global(Reference::Inductive(_)) => test == "is_ind",
                Kind::Global(Reference::Constructor(_)) => test == "is_constructor",
                _ => test == "is_constructor" && same(term, &crate::elab::numeral(0u32)),
            },
            ("constr_eq", [left, right]) => same(left, right),
            (_, [left, right]) => self.elab.unify(&goal.context, left, right)?,
            (_, terms) => terms.iter().any(|term| term.has_meta()),
        };
        if holds { Ok(goal.clone()) } else { Err(Error::new(format!("The test `{test}` fails."))) }
    }

    fn clear_body(&mut self, goal: &Goal, name: &Expr) -> Result<Goal> {
        let old = self.named(goal, name)?;
        let next = self.redeclare(goal, &old, old.binder.clone(), None);
        let statement = self.elab.pi(&next.context.locals(), &next.target);
        self.elab.check_typing(&Default::default(), &statement)?;
        Ok(next)
    }

    /// `case`, with the equation between the subject and each case as a premise.
    fn case_eq(&mut self, goal: &Goal, subject: &Expr) -> Result<Goals> {
        let subject = self.infer_subterm(goal, subject)?;
        let wanted = crate::syntax::ast::IntroPattern {
            span: Default::default(),
            kind: crate::syntax::ast::IntroPatternKind::Wildcard,
        };
        self.eliminate_term(
            goal,
            &subject,
            crate::tactic::elimination::eliminate::Options {
                bare: true,
                equation: Some(&wanted),
                ..Default::default()
            },
        )
    }
}
