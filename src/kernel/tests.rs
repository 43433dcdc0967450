//! Tests on terms that no source text can give. The rules are tested in `tests/suite/calculus`.

use super::*;
use crate::theory::Goal;
use std::sync::Arc;

/// Says that every goal holds, and proves nothing.
struct Credulous;

impl Oracle for Credulous {
    fn decide(&self, _: &Goal) -> Answer {
        Answer::Unchecked
    }
}

/// Says that a goal holds if it has a hypothesis.
struct Suggestible;

impl Oracle for Suggestible {
    fn decide(&self, goal: &Goal) -> Answer {
        if goal.hypotheses.is_empty() { Answer::Refuted } else { Answer::Unchecked }
    }
}

fn plain() -> Checker {
    Checker::new(None, false, false, Limits::default())
}

fn credulous(believe: bool) -> Checker {
    Checker::new(Some(Arc::new(Credulous)), believe, false, Limits::default())
}

fn global(reference: &Reference) -> Term {
    reference.clone().into()
}

fn nat() -> Term {
    global(&builtins().nat)
}

fn number(n: u32) -> Term {
    Term::new(Kind::Nat(n.into()))
}

fn var(index: u32) -> Term {
    Term::new(Kind::Var(index))
}

fn binder(ty: Term) -> Binder {
    Binder { name: "x".into(), restricted: false, ty }
}

fn pi(ty: Term, body: Term) -> Term {
    Term::new(Kind::Pi(binder(ty), body))
}

fn lam(ty: Term, body: Term) -> Term {
    Term::new(Kind::Lam(binder(ty), body))
}

fn equal(left: Term, right: Term) -> Term {
    global(&builtins().eq).app([nat(), left, right])
}

fn reflexivity(term: Term) -> Term {
    global(&builtins().eq_refl).app([nat(), term])
}

fn on_nat(scrutinee: Term, motive: Term, branches: Vec<Term>) -> Term {
    let Reference::Inductive(inductive) = builtins().nat.clone() else {
        panic!("nat is inductive");
    };
    Term::new(Kind::Match(Box::new(Match { inductive, scrutinee, motive, branches })))
}

fn define(env: &mut Env, checker: &Checker, ty: Term, body: Term) -> Result<Reference, Error> {
    let (name, body) = ("c".into(), Body::Transparent(body));
    env.declare(checker, Declaration::Constant { name, ty, body })
}

fn check(ty: Term, body: Term) -> Result<Reference, Error> {
    define(&mut Env::new(), &plain(), ty, body)
}

/// `forall n, n + 0 = n`, and its proof by reflexivity.
fn right_unit() -> (Term, Term) {
    let sum = global(&builtins().add).app([var(0), number(0)]);
    (pi(nat(), equal(sum, var(0))), lam(nat(), reflexivity(var(0))))
}

/// Two constants, each defined as a `Type` of its own.
fn two_universes(env: &mut Env) -> [Term; 2] {
    [(); 2].map(|()| {
        let universe = define(env, &plain(), Sort::fresh_type().into(), Sort::fresh_type().into());
        global(&universe.unwrap())
    })
}

#[test]
fn the_builtins_compute() {
    let product = || global(&builtins().mul).app([number(6), number(7)]);
    assert!(check(equal(product(), number(42)), reflexivity(number(42))).is_ok());
    let wrong = check(equal(product(), number(41)), reflexivity(number(41)));
    assert!(matches!(wrong, Err(Error::Mismatch { .. })));
}

#[test]
fn malformed_terms_are_refused() {
    let motive = || lam(nat(), nat());
    let identity = || lam(nat(), var(0));
    assert!(check(nat(), on_nat(number(1), motive(), vec![number(0), identity()])).is_ok());
    let restricted = Binder { restricted: true, ..binder(nat()) };
    let no_function = Fix { functions: Arc::new([]), index: 0 };
    for body in [
        var(0),
        (&Local::new(binder(nat()), None)).into(),
        Term::new(Kind::Meta(MetaId(0), Arc::new([]))),
        Term::new(Kind::Fix(no_function)),
        on_nat(number(1), motive(), vec![number(0)]),
        on_nat(number(1), nat(), vec![number(0), identity()]),
        on_nat(number(1), motive(), vec![number(0), number(0)]),
        on_nat(number(1), motive(), vec![number(0), Term::new(Kind::Lam(restricted, var(0)))]),
        on_nat(reflexivity(number(0)), motive(), vec![number(0), identity()]),
    ] {
        assert!(matches!(check(nat(), body), Err(Error::Malformed(_) | Error::Mismatch { .. })));
    }
}

#[test]
fn a_global_of_another_environment_is_refused_until_they_merge() {
    let (mut here, mut there) = (Env::new(), Env::new());
    let one = global(&define(&mut there, &plain(), nat(), number(1)).unwrap());
    assert!(matches!(define(&mut here, &plain(), nat(), one.clone()), Err(Error::Malformed(_))));
    here.merge(&there).unwrap();
    assert!(define(&mut here, &plain(), nat(), one).is_ok());
}

#[test]
fn environments_with_opposed_universes_do_not_merge() {
    let mut here = Env::new();
    let [a, b] = two_universes(&mut here);
    let mut there = here.clone();
    define(&mut here, &plain(), a.clone(), b.clone()).unwrap();
    assert!(here.clone().merge(&there).is_ok());
    define(&mut there, &plain(), b, a).unwrap();
    assert!(matches!(here.merge(&there), Err(Error::Universe)));
}

#[test]
fn a_postponed_body_leaves_the_environment_unsettled_until_it_is_checked() {
    let mut env = Env::new();
    let (_, good) = env.postpone(&plain(), "good".into(), nat(), number(0)).unwrap();
    assert!(!env.is_settled());
    env.settle(&good.check(&plain()).unwrap()).unwrap();
    assert!(env.is_settled());
    let (_, bad) = env.postpone(&plain(), "bad".into(), nat(), nat()).unwrap();
    assert!(bad.check(&plain()).is_err());
    let mut importer = Env::new();
    importer.merge(&env).unwrap();
    assert!(!env.is_settled() && !importer.is_settled());
}

#[test]
fn postponed_bodies_with_opposed_universes_do_not_both_settle() {
    let mut env = Env::new();
    let [a, b] = two_universes(&mut env);
    let [first, second] = [(a.clone(), b.clone()), (b, a)].map(|(ty, body)| {
        let (_, obligation) = env.postpone(&plain(), "c".into(), ty, body).unwrap();
        obligation.check(&plain()).unwrap()
    });
    env.settle(&first).unwrap();
    assert!(matches!(env.settle(&second), Err(Error::Universe)));
    assert!(!env.is_settled());
}

#[test]
fn an_answer_without_proof_is_believed_in_unsafe_mode_only() {
    let (ty, body) = right_unit();
    assert!(matches!(check(ty.clone(), body.clone()), Err(Error::Mismatch { .. })));
    let refused = define(&mut Env::new(), &credulous(false), ty.clone(), body.clone());
    assert!(matches!(refused, Err(Error::Undecided { .. })));
    assert!(define(&mut Env::new(), &credulous(true), ty, body).is_ok());
}

#[test]
fn belief_is_remembered_through_the_cache_and_through_uses() {
    let (mut env, checker, (ty, body)) = (Env::new(), credulous(true), right_unit());
    define(&mut env, &checker, ty.clone(), body.clone()).unwrap();
    let again = define(&mut env, &checker, ty.clone(), body).unwrap();
    assert!(again.is_itself_unchecked());
    assert_eq!(checker.counts(), super::oracle::Counts { asked: 1, certified: 0, trusted: 1 });
    let user = define(&mut env, &checker, ty, global(&again)).unwrap();
    assert!(user.is_unchecked() && !user.is_itself_unchecked());
    assert!(!define(&mut env, &checker, nat(), number(0)).unwrap().is_unchecked());
}

/// The elaborator finds these faults first, so no source text shows that the kernel does.
#[test]
fn ill_typed_terms_are_refused() {
    let identity = || lam(nat(), var(0));
    assert!(check(nat(), identity().app([number(0)])).is_ok());
    assert!(matches!(check(number(0), number(0)), Err(Error::NotAType { .. })));
    assert!(matches!(check(nat(), number(0).app([number(0)])), Err(Error::NotAFunction { .. })));
    let motive = || lam(nat(), nat());
    let constant = FixFunction {
        name: "f".into(),
        ty: pi(nat(), nat()),
        decreasing: 0,
        body: lam(nat(), nat()),
    };
    for body in [
        identity().app([nat()]),
        Term::new(Kind::Let(binder(nat()), nat(), number(0))),
        on_nat(number(1), motive(), vec![nat(), identity()]),
        on_nat(number(1), motive(), vec![number(0), lam(nat(), nat())]),
        Term::new(Kind::Fix(Fix { functions: Arc::new([constant]), index: 0 })).app([number(0)]),
    ] {
        assert!(matches!(check(nat(), body), Err(Error::Mismatch { .. })));
    }
}

#[test]
fn a_restricted_argument_needs_more_than_a_proof() {
    let given = |restricted, right| {
        let equation = || equal(number(0), number(right));
        let needs = Term::new(Kind::Lam(Binder { restricted, ..binder(equation()) }, number(0)));
        check(pi(equation(), nat()), lam(equation(), needs.app([var(0)])))
    };
    assert!(given(true, 0).is_ok() && given(false, 1).is_ok());
    assert!(matches!(given(true, 1), Err(Error::RestrictedArgument { .. })));
}

#[test]
fn a_hypothesis_serves_only_under_its_restricted_binder() {
    let absurd = || equal(number(0), number(1));
    let restricted = || Binder { restricted: true, ..binder(absurd()) };
    let assuming = |kind: fn(Binder, Term) -> Kind, body| Term::new(kind(restricted(), body));
    let (ty, body) = (assuming(Kind::Pi, absurd()), assuming(Kind::Lam, reflexivity(number(0))));
    let checker = Checker::new(Some(Arc::new(Suggestible)), true, false, Limits::default());
    let declare = |ty, body| define(&mut Env::new(), &checker, ty, body);
    assert!(declare(ty.clone(), body.clone()).is_ok());
    assert!(declare(pi(absurd(), absurd()), body.clone()).is_err());
    assert!(declare(pi(absurd(), absurd()), lam(absurd(), reflexivity(number(0)))).is_err());
    let afterwards = Term::new(Kind::Let(binder(ty), body, reflexivity(number(0))));
    assert!(declare(absurd(), afterwards).is_err());
}

#[test]
fn a_goal_and_its_mirror_image_are_asked_once() {
    let (mut env, checker) = (Env::new(), credulous(true));
    let sum = || global(&builtins().add).app([var(0), number(0)]);
    for (left, right) in [(sum(), var(0)), (var(0), sum())] {
        let ty = pi(nat(), equal(left.clone(), right));
        define(&mut env, &checker, ty, lam(nat(), reflexivity(left))).unwrap();
    }
    assert_eq!(checker.counts().asked, 1);
}

fn limit_reached(limits: Limits, term: &Term) -> Option<Limit> {
    let (checker, arena) = (Checker::new(None, false, false, limits), typed_arena::Arena::new());
    let mut machine = Machine::new(&checker, &arena, &|_| None, Patience::Usual);
    let value = machine.adopt(term.clone());
    machine.normal_form(&value).err()
}

#[test]
fn ill_typed_terms_reach_a_limit_and_do_not_crash() {
    let omega = |body: Term| lam(nat(), body.clone()).app([lam(nat(), body)]);
    let again = || var(0).app([var(0)]);
    let small = || Limits { steps: 1_000_000, stack: 1 << 19, ..Limits::default() };
    assert_eq!(limit_reached(small(), &omega(again())), Some(Limit::Steps));
    let deeper = on_nat(again(), nat(), Vec::new());
    assert_eq!(limit_reached(small(), &omega(deeper)), Some(Limit::Stack));
    // The arguments pile up in a value far deeper than the stack, which must then be freed.
    let hoard = lam(nat(), var(1).app([var(1), pi(var(0), var(0))]));
    let tight = Limits { memory: 10 << 20, ..small() };
    assert_eq!(limit_reached(tight, &omega(hoard).app([nat()])), Some(Limit::Memory));
    assert_eq!(limit_reached(small(), &number(1).app([number(1)])), Some(Limit::IllShaped));
    let interrupted = Limits { interrupt: Arc::new(true.into()), ..small() };
    assert_eq!(limit_reached(interrupted, &number(0)), Some(Limit::Interrupted));
}

#[test]
fn a_promise_is_of_no_use_until_it_is_proved() {
    let (mut env, checker) = (Env::new(), plain());
    let promise =
        |ty: &Term| Reference::promise(&Ticket::draw().0, "p".into(), ty.clone(), Body::Promised);
    let (truth, falsehood) = (equal(number(1), number(1)), equal(number(1), number(2)));
    let (kept, broken, unchecked) =
        (promise(&truth), promise(&falsehood), promise(&right_unit().0));
    let proof = |of: &Reference, body| Declaration::Proof { of: of.clone(), body };
    assert!(define(&mut env, &checker, truth.clone(), global(&kept)).is_err());
    assert!(env.declare(&checker, proof(&broken, global(&broken))).is_err());
    assert!(env.declare(&checker, proof(&broken, reflexivity(number(1)))).is_err());
    assert!(env.declare(&credulous(true), proof(&unchecked, right_unit().1)).is_err());
    assert!(define(&mut env, &checker, falsehood, global(&broken)).is_err());
    env.declare(&checker, proof(&kept, reflexivity(number(1)))).unwrap();
    assert!(define(&mut env, &checker, truth, global(&kept)).is_ok());
}

#[test]
fn a_promised_definition_is_kept_by_its_own_body_only() {
    let (mut env, checker, one) = (Env::new(), plain(), number(1));
    let promise = |body: &Term| {
        Reference::promise(&Ticket::draw().0, "p".into(), nat(), Body::Transparent(body.clone()))
    };
    let ill_typed = nat();
    let (good, bad) = (promise(&one), promise(&ill_typed));
    let mut keep = |of: &Reference, body: &Term| {
        env.declare(&checker, Declaration::Proof { of: of.clone(), body: body.clone() }).is_ok()
    };
    assert!(!keep(&bad, &ill_typed) && !keep(&bad, &one) && keep(&good, &one));
    assert!(define(&mut env, &checker, nat(), global(&bad)).is_err());
    assert!(define(&mut env, &checker, nat(), global(&good)).is_ok());
}

#[test]
fn a_ticket_gives_its_key_to_one_promise_only() {
    let (mut env, checker, (ticket, key)) = (Env::new(), plain(), Ticket::draw());
    let promise = |ty: Term| Reference::promise(&ticket, "p".into(), ty, Body::Promised);
    let (truth, falsehood) = (equal(number(1), number(1)), equal(number(1), number(2)));
    let (first, second) = (promise(truth), promise(falsehood.clone()));
    assert_eq!(first.key(), key);
    env.declare(&checker, Declaration::Proof { of: first, body: reflexivity(number(1)) }).unwrap();
    assert!(define(&mut env, &checker, falsehood, global(&second)).is_err());
}

/// Proposes one proof, made from the variables in scope.
struct Proposer<F>(F);

impl<F: Fn(&[Term]) -> Term + Send + Sync> Guide for Proposer<F> {
    fn has_laws(&self) -> bool {
        true
    }

    fn folded(&self) -> &[u64] {
        &[]
    }

    fn reads_formulas(&self) -> bool {
        false
    }

    fn triage(&self, _: &Goal) -> Triage {
        Triage::Ask
    }

    fn may_help(&self, _: &Goal) -> bool {
        true
    }

    fn instances(&self, question: &Question, _: &Checker, _: Holes) -> Vec<Term> {
        vec![self.0(&question.variables)]
    }
}

/// `n = n + 1` of the innermost variable, which only an instance can show.
fn absurdity() -> Term {
    equal(var(0), global(&builtins().add).app([var(0), number(1)]))
}

fn absurd_law(env: &mut Env) -> Term {
    let (name, ty, body) = ("law".into(), pi(nat(), absurdity()), Body::Axiom);
    global(&env.declare(&plain(), Declaration::Constant { name, ty, body }).unwrap())
}

/// Checks a definition with a guide that proposes this of the law and the variables.
fn check_proposing(ty: Term, body: Term, propose: fn(Term, &[Term]) -> Term) -> Result<(), Error> {
    let mut env = Env::new();
    let law = absurd_law(&mut env);
    let mut checker = Checker::new(Some(Arc::new(Suggestible)), true, false, Limits::default());
    checker.guide = Some(Arc::new(Proposer(move |it: &[Term]| propose(law.clone(), it))));
    define(&mut env, &checker, ty, body).map(drop)
}

#[test]
fn an_instance_must_be_well_typed_and_in_scope() {
    let check = |it| check_proposing(pi(nat(), absurdity()), lam(nat(), reflexivity(var(0))), it);
    assert!(check(|law, variables| law.app([variables[0].clone()])).is_ok());
    let dropped: [fn(Term, &[Term]) -> Term; 4] = [
        |law, _| law.app([nat()]),
        |law, _| law.app([var(0)]),
        |law, _| law.app([Term::new(Kind::Local(Local::new(binder(nat()), None)))]),
        |_, variables| absurd_law(&mut Env::new()).app([variables[0].clone()]),
    ];
    for propose in dropped {
        assert!(matches!(check(propose), Err(Error::Mismatch { .. })));
    }
}

#[test]
fn an_instance_makes_no_unguarded_call() {
    let ty = pi(nat(), nat());
    let body =
        lam(nat(), Term::new(Kind::Let(binder(absurdity()), reflexivity(var(0)), number(0))));
    let function = FixFunction { name: "f".into(), ty: ty.clone(), decreasing: 0, body };
    let fix = Term::new(Kind::Fix(Fix { functions: [function].into(), index: 0 }));
    let check = |it| check_proposing(ty.clone(), fix.clone(), it);
    assert!(check(|law, variables| law.app([variables[0].clone()])).is_ok());
    let looping =
        check(|law, variables| law.app([variables[1].clone().app([variables[0].clone()])]));
    assert!(matches!(looping, Err(Error::Guard { .. })));
}
