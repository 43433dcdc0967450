use super::outline::{after, ident, join, term};
use super::{command, reader_with};
use crate::syntax::ast::*;

fn tactic(text: &str) -> Tactic {
    match command(&format!("{text}.")) {
        Command::Tactic { tactic, .. } => tactic,
        other => panic!("{other:?}"),
    }
}

fn intro(pattern: &IntroPattern) -> String {
    match &pattern.kind {
        IntroPatternKind::Name(name) => name.to_string(),
        IntroPatternKind::Fresh(prefix) => format!("?{}", prefix.as_deref().unwrap_or("")),
        IntroPatternKind::Wildcard => "_".into(),
        IntroPatternKind::Cases(cases) => {
            format!("[{}]", join(cases, "|", |c| join(c, " ", intro)))
        }
        IntroPatternKind::Rewrite { reversed } => if *reversed { "<-" } else { "->" }.into(),
        IntroPatternKind::Injection(inner) => format!("[= {}]", join(inner, " ", intro)),
        IntroPatternKind::View(inner, lemma) => format!("{}%{}", intro(inner), term(lemma)),
        IntroPatternKind::Dependent => "*".into(),
        IntroPatternKind::All => "**".into(),
    }
}

fn place(location: &Location) -> String {
    let hypotheses = location.hypotheses.as_ref().map_or("all".into(), |h| join(h, " ", ident));
    format!("<{hypotheses}|{}|{:?}>", location.goal, location.occurrences)
}

fn argument(arg: &TacticArg) -> String {
    match arg {
        TacticArg::Term(value) | TacticArg::Constr(value) | TacticArg::Untyped(value) => {
            term(value)
        }
        TacticArg::List(items) => join(items, " ", argument),
        TacticArg::Fill(name, value) => format!("context {} [{}]", name.name, term(value)),
        TacticArg::Tactic(inner) => format!("ltac:{}", show(inner)),
        TacticArg::IntroPattern(pattern) => intro(pattern),
        TacticArg::Fresh(_) => "fresh".into(),
        TacticArg::TypeOf(value) => format!("type of {}", term(value)),
        TacticArg::Eval(_, value) => format!("eval {}", term(value)),
    }
}

fn show(tactic: &Tactic) -> String {
    use TacticKind::*;
    match &*tactic.kind {
        Call(name, args) => format!("{name}{}", join(args, "", |a| format!(" {}", argument(a)))),
        Then(a, b) => format!("({}; {})", show(a), show(b)),
        OrElse(a, b) => format!("({} || {})", show(a), show(b)),
        Dispatch { first, branches, repeated } => {
            format!("({}; [{}] {repeated:?})", show(first), join(branches, "|", show))
        }
        Try(inner) => format!("try {}", show(inner)),
        Now(inner) => format!("now {}", show(inner)),
        Idtac(_) => "idtac".into(),
        Let { name, value, body } => {
            format!("let {} := {} in {}", name.name, argument(value), show(body))
        }
        MatchGoal { rules, .. } => join(rules, " | ", |rule| {
            let hypotheses = join(&rule.hypotheses, ", ", |it| {
                format!("{} : {}", it.name.name, term(&it.ty.term))
            });
            format!(
                "{hypotheses} |- {} {} => {}",
                rule.conclusion.anywhere,
                term(&rule.conclusion.term),
                show(&rule.body)
            )
        }),
        Intros(patterns) => format!("intros {}", join(patterns, " ", intro)),
        Apply { evars, lemma, target, .. } => {
            let target = after(" in ", target, |(h, p)| ident(h) + &after(" as ", p, intro));
            format!("apply {evars} {}{target}", term(&lemma.term))
        }
        Rewrite { rules, location, by, .. } => {
            let rule = |r: &RewriteRule| {
                format!("{} {:?} {}", r.reversed, r.repetition, term(&r.lemma.term))
            };
            format!(
                "rewrite {} {}{}",
                join(rules, ", ", rule),
                place(location),
                after(" by ", by, show)
            )
        }
        Reduce(_, location) => format!("reduce {}", place(location)),
        Destruct(it) => format!(
            "destruct {}{}{}",
            term(&it.target.term),
            after(" as ", &it.pattern, intro),
            after(" eqn ", &it.equation, intro)
        ),
        Assert { pattern, statement, by, .. } => format!(
            "assert {}{}{}",
            term(statement),
            after(" as ", pattern, intro),
            after(" by ", by, show)
        ),
        PoseProof { term: proof, pattern, .. } => {
            format!("pose proof {}{}", term(proof), after(" as ", pattern, intro))
        }
        Pose { name, value, .. } => format!("pose {}{}", term(value), after(" as ", name, ident)),
        other => format!("{other:?}").split([' ', '(']).take(1).collect(),
    }
}

fn reads(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(show(&tactic(text)), *expected, "{text}");
    }
}

#[test]
fn tacticals_bind_as_in_coq() {
    reads(&[
        ("a; try b || c; d", "((a; try (b || c)); d)"),
        ("a; now b; c", "(a; now (b; c))"),
        ("a; [|| b; c | d ..]", "(a; [idtac|idtac|(b; c)|d] Some(3))"),
        ("exact (f x) || a", "(exact (f x) || a)"),
        ("rewrite H by a; b", "(rewrite false Exactly(1) H <|true|[]> by a; b)"),
    ]);
}

#[test]
fn introduction_patterns() {
    reads(&[
        ("intros a ? b ?c _ * ** -> <-", "intros a ? b ?c _ * ** -> <-"),
        ("intros [] [||x] [|->] [=a b]", "intros [] [||x] [|->] [= a b]"),
        ("intros (a, b, c) (a & b & c) H%f", "intros [a b c] [a [b c]] H%f"),
        ("intro", "intros ?"),
    ]);
}

#[test]
fn comma_lists() {
    reads(&[
        ("destruct a eqn:E, b as [|n] eqn:?", "(destruct a eqn E; destruct b as [|n] eqn ?)"),
        ("eapply f, g", "(apply true f; [idtac|apply true g] Some(0))"),
        ("apply f, g in H as x", "(apply false f in H; [apply false g in H as x|idtac] Some(1))"),
        ("exists 1, 2", "(Constructor; Constructor)"),
    ]);
}

#[test]
fn locations_and_repetitions() {
    reads(&[
        ("(simpl in *)", "reduce <all|true|[]>"),
        ("simpl in * |-", "reduce <all|false|[]>"),
        ("unfold f, g in H, K |- *", "reduce <H K|true|[]>"),
        (
            "rewrite <- !a, ?b, 2 c in H at 1 3",
            "rewrite true AtLeastOnce a, false Any b, false Exactly(2) c <H|false|[1, 3]>",
        ),
    ]);
}

#[test]
fn forward_reasoning() {
    reads(&[
        ("assert (H : P x) by a", "assert (P x) as H by a"),
        ("assert (P x) as [a b]", "assert (P x) as [a b]"),
        ("assert (H := f x)", "pose proof (f x) as H"),
        ("pose proof f x as H", "pose proof (f x) as H"),
        ("pose (g x := f x)", "pose (fun x => (f x)) as g"),
        ("pose (f x)", "pose (f x)"),
    ]);
}

#[test]
fn ltac() {
    reads(&[
        (
            "let H := fresh \"H\" in let T := type of H in t H ltac:(a; b)",
            "let H := fresh in let T := type of H in t H ltac:(a; b)",
        ),
        (
            "match goal with [H : ?P, _ : Q |- context [f ?x]] => a | |- _ => b | _ => c end",
            "H : ?P, _ : Q |- true (f ?x) => a |  |- false _ => b |  |- false _ => c",
        ),
    ]);
}

#[test]
fn each_tactic_has_its_form() {
    for (text, form) in [
        ("intros until x", "IntrosUntil"),
        ("induction n as [|k] using p in m |- *", "Induction"),
        ("elim H with (x := 1) (2 := a)", "Elim"),
        ("inversion_clear 1 as [a|b]", "Inversion"),
        ("injection H as a b", "Injection"),
        ("replace a with b in H by c", "Replace"),
        ("change a at 1 with b in H", "Change"),
        ("remember (f x) as y eqn:E", "Remember"),
        ("set (x := f y) in *", "Set"),
        ("specialize (H x) as K", "Specialize"),
        ("generalize a at 1 as x, b", "Generalize"),
        ("revert dependent x", "GeneralizeDependent"),
        ("clear - a b", "Clear"),
        ("rename a into b, c into d", "Rename"),
        ("eauto 7 using a, b with *", "Auto"),
        ("firstorder using a", "FirstOrder"),
        ("move a at top", "Move"),
        ("simple induction 1", "Elim"),
        ("econstructor 2 with a", "Constructor"),
        ("do 2 a", "Do"),
        ("first [a | b]", "First"),
        ("tryif a then b else fail 1 \"no\"", "TryIf"),
        ("eexists", "eexists"),
    ] {
        assert_eq!(show(&tactic(text)), form, "{text}");
    }
}

#[test]
fn a_tactic_notation_is_a_call_and_hides_nothing() {
    let mut reader =
        reader_with(r#"Tactic Notation "destruct" "!" constr(x) "then" tactic(t) := t."#);
    let shown = join(&reader.read("destruct ! n then a; b. destruct n."), " # ", |parsed| {
        match &parsed.result.as_ref().unwrap().command {
            Command::Tactic { tactic, .. } => show(tactic),
            other => panic!("{other:?}"),
        }
    });
    assert_eq!(shown, "'destruct' '!' term 'then' tactic n ltac:(a; b) # destruct n");
}
