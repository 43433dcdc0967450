//! Writing certificates and replaying them.

use super::super::name::GoalName;
use super::*;
use crate::reconstruct::generate;
use crate::theory::{Signature, Sort};
use std::collections::HashMap;

fn certify(solver: Choice, goals: &[Goal]) -> TempDir {
    let folder = TempDir::new().unwrap();
    let solver = start(&Options { certificates: Some(folder.path().into()), ..options(solver) });
    goals.iter().for_each(|goal| drop(ask(&solver, goal)));
    folder
}

fn replay(folder: &TempDir) -> Arc<Solver> {
    start(&Options { replay: Some(folder.path().into()), ..options(Choice::Auto) })
}

fn proof_file(folder: &TempDir, goal: &Goal) -> PathBuf {
    folder.path().join(format!("{}.alethe", GoalName::of(goal)))
}

#[test]
fn a_replay_gives_the_same_verdicts() {
    let goals: Vec<_> =
        (0..200).map(generate::goal).chain((0..20).map(generate::goal_with_facts)).collect();
    let builtin = start(&options(Choice::Builtin));
    for solver in [Choice::Builtin, Choice::Z3, Choice::Cvc5] {
        let folder = certify(solver, &goals);
        let replay = replay(&folder);
        for goal in &goals {
            assert_eq!(ask(&replay, goal), ask(&builtin, goal), "{goal:?}");
        }
    }
}

#[test]
fn only_a_proved_goal_leaves_files() {
    let folder = certify(Choice::Builtin, &[true_goal(), false_goal()]);
    let proof = proof_file(&folder, &true_goal());
    let files = fs::read_dir(folder.path()).unwrap();
    let mut files: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    files.sort();
    assert_eq!(files, [proof.clone(), proof.with_extension("smt2")]);
    let answer = std::process::Command::new("z3").arg(&files[1]).output();
    assert_eq!(answer.unwrap().stdout, b"unsat\n");
}

#[test]
fn a_true_goal_without_its_certificate_is_undecided() {
    let empty = TempDir::new().unwrap();
    assert_undecided(&replay(&empty), &true_goal(), ".alethe is missing");
}

#[test]
fn a_certificate_proves_only_its_own_goal() {
    let folder = certify(Choice::Builtin, &[true_goal()]);
    let proof = proof_file(&folder, &true_goal());
    for goal in [shifted(1, 1), false_goal()] {
        fs::copy(&proof, proof_file(&folder, &goal)).unwrap();
    }
    assert_undecided(&replay(&folder), &shifted(1, 1), "is not valid");
    assert_eq!(ask(&replay(&folder), &false_goal()), Verdict::Refuted);
}

#[test]
fn a_damaged_certificate_is_not_repaired() {
    let folder = certify(Choice::Builtin, &[true_goal()]);
    let path = proof_file(&folder, &true_goal());
    let text = fs::read_to_string(&path).unwrap();
    for (damaged, words) in [
        (&text[..text.len() / 2], "is not valid"),
        ("", "is not valid"),
        ("(step t1 (cl) :rule hole)", "hole"),
        (&text.replace("format 1", "format 2"), "later version"),
    ] {
        fs::write(&path, damaged).unwrap();
        assert_undecided(&replay(&folder), &true_goal(), words);
    }
}

#[test]
fn a_certificate_that_cannot_be_written_is_reported() {
    let folder = TempDir::new().unwrap();
    let solver =
        start(&Options { certificates: Some(folder.path().into()), ..options(Choice::Builtin) });
    fs::create_dir(proof_file(&folder, &true_goal())).unwrap();
    assert_undecided(&solver, &true_goal(), "cannot write the certificate");
}

#[test]
fn names_never_change() {
    let list = Sort::List(Arc::new(Sort::Object));
    let variable = |symbol| Box::new(Term::Apply(symbol, vec![]));
    let symbol = |arguments, result| Signature { arguments, result };
    let one = Term::Cons(variable(0), Box::new(Term::Nil(Sort::Object)));
    let length = Term::Apply(1, vec![Term::Append(Box::new(one), variable(2))]);
    let every_form = Goal {
        symbols: vec![
            symbol(vec![], Sort::Object),
            symbol(vec![list.clone()], Sort::Nat),
            symbol(vec![], list),
        ],
        hypotheses: vec![Equation { left: length.clone(), right: Term::Numeral(20u8.into()) }],
        facts: vec![],
        conclusion: Equation {
            left: Term::Scale(2u8.into(), Box::new(length.clone())),
            right: Term::Sum(vec![length; 2]),
        },
    };
    assert_eq!(GoalName::of(&every_form).to_string(), "2f31c6f4e7d534d06a1d7b1017c15a4d");
    let facts =
        crate::reconstruct::tests::goal("(=> (and (= n 1) (<= n 2)) (or false (= n n))) (= n 0)");
    assert_eq!(GoalName::of(&facts).to_string(), "beedbb8594f5c161fba4e5e1bc93e2e7");
}

#[test]
fn different_goals_have_different_names() {
    let mut named = HashMap::new();
    for goal in (0..2000).map(generate::goal).chain((0..300).map(generate::goal_with_facts)) {
        let name = GoalName::of(&goal).to_string();
        assert_eq!(*named.entry(name).or_insert_with(|| goal.clone()), goal);
    }
}
