//! The trust boundary, and the one direction in which imports run.

use crate::harness::repository;
use std::fs;
use std::path::{Path, PathBuf};

/// A folder of `src/` may import only those before it.
const LAYERS: [&str; 19] = [
    "theory",
    "alethe",
    "kernel",
    "reconstruct",
    "solver",
    "laws",
    "probe",
    "syntax",
    "print",
    "names",
    "elab",
    "explain",
    "tactic",
    "command",
    "export",
    "project",
    "lsp",
    "cli",
    "fuzz",
];

/// The same for the folders inside these. The files beside them may import them all.
const SUBJECTS: [(&str, &[&str]); 2] = [
    (
        "tactic",
        &[
            "terms",
            "engine",
            "logic",
            "rewriting",
            "elimination",
            "automation",
            "arithmetic",
            "ltac",
        ],
    ),
    ("command", &["state", "declarations", "settings", "queries", "library", "modules"]),
];

const TRUSTED: [&str; 3] = ["theory", "alethe", "kernel"];

const TRUSTED_CRATES: [&str; 6] =
    ["imbl", "num_bigint", "num_integer", "num_traits", "rustc_hash", "typed_arena"];

/// The parts of `std` that reach outside the process.
const EFFECTS: [&str; 9] = ["env", "fs", "io", "net", "os", "path", "process", "thread", "time"];

const BANNED_MACROS: [&str; 8] =
    ["print", "println", "eprint", "eprintln", "dbg", "include", "env", "asm"];

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths
        .filter(|path| !path.ends_with("tests") && !path.ends_with("tests.rs"))
        .flat_map(|path| match path.extension() {
            None => rust_files(&path),
            Some(extension) if extension == "rs" => vec![path],
            Some(_) => vec![],
        })
        .collect()
}

/// Words and single punctuation marks, without line comments.
fn tokens(code: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let lines = code.lines().filter(|line| !line.trim().starts_with("//"));
    let pieces = lines.flat_map(|line| line.split_inclusive(move |c| !is_word(c)));
    pieces
        .flat_map(|piece| {
            <[&str; 2]>::from(piece.split_at(piece.trim_end_matches(|c| !is_word(c)).len()))
        })
        .filter(|token| !token.trim().is_empty())
        .collect()
}

/// The names that follow `root::`, also through one pair of braces.
fn children<'a>(tokens: &[&'a str], root: &str) -> Vec<&'a str> {
    let mut names = Vec::new();
    for start in 0..tokens.len() {
        match &tokens[start..] {
            [name, ":", ":", "{", group @ ..] if *name == root => {
                let mut depth = 1;
                for (before, token) in tokens[start + 3..].iter().zip(group) {
                    if depth == 1 && matches!(*before, "{" | ",") {
                        names.push(*token);
                    }
                    depth += i32::from(*token == "{") - i32::from(*token == "}");
                    if depth == 0 {
                        break;
                    }
                }
            }
            [name, ":", ":", child, ..] if *name == root => names.push(*child),
            _ => {}
        }
    }
    names
}

fn upward_imports(layer: &str, code: &str) -> Vec<String> {
    let above: Vec<_> = LAYERS.iter().skip_while(|l| **l != layer).skip(1).collect();
    let tokens = tokens(code);
    let imports = children(&tokens, "crate").into_iter();
    imports
        .filter(|name| above.contains(&name) || name.starts_with(char::is_uppercase))
        .map(|name| format!("imports crate::{name}"))
        .collect()
}

/// What code in `folder/subject` imports from the later subjects, or from the files beside them.
fn later_subjects(folder: &str, order: &[&str], subject: &str, code: &str) -> Vec<String> {
    let earlier: Vec<_> = order.iter().take_while(|it| **it != subject).collect();
    let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let tokens = tokens(&code.replace("super::super", &format!("crate::{folder}"))).join(" ");
    let tokens = tokens.replace(&format!("crate : : {folder} "), "ROOT ");
    let is_module = |name: &str| {
        order.contains(&name) || repository(&format!("src/{folder}/{name}.rs")).exists()
    };
    children(&tokens.split(' ').collect::<Vec<_>>(), "ROOT")
        .into_iter()
        .filter(|name| is_module(name) && *name != subject && !earlier.contains(&name))
        .map(|name| format!("imports crate::{folder}::{name}"))
        .collect()
}

fn dependencies() -> Vec<String> {
    let manifest = fs::read_to_string(repository("Cargo.toml")).unwrap();
    let lines = manifest.lines().skip_while(|l| *l != "[dependencies]");
    lines
        .skip(1)
        .take_while(|line| !line.starts_with('['))
        .filter_map(|line| Some(line.split_once(" =")?.0.replace('-', "_")))
        .collect()
}

fn breaches_of_trust(code: &str) -> Vec<String> {
    let tokens = tokens(code);
    let mut found = children(&tokens, "std");
    found.retain(|module| EFFECTS.contains(module));
    for root in ["crate", "super"] {
        let imports = children(&tokens, root).into_iter();
        found.extend(imports.filter(|name| LAYERS.contains(name) && !TRUSTED.contains(name)));
    }
    for window in tokens.windows(3) {
        match window {
            ["unsafe", "{" | "fn" | "impl" | "trait" | "extern" | "(", _] => found.push("unsafe"),
            [name, "!", "(" | "[" | "{"] if BANNED_MACROS.contains(name) => found.push(name),
            ["#", "[", "path"] => found.push("#[path]"),
            _ => {}
        }
    }
    let crates = dependencies().into_iter().filter(|name| {
        !TRUSTED_CRATES.contains(&name.as_str()) && !children(&tokens, name).is_empty()
    });
    found.into_iter().map(String::from).chain(crates).collect()
}

fn faults_in(layers: &[&str], find: impl Fn(&str, &str) -> Vec<String>) -> Vec<String> {
    let mut faults = Vec::new();
    for layer in layers {
        for file in rust_files(&repository("src").join(layer)) {
            let found = find(layer, &fs::read_to_string(&file).unwrap());
            faults.extend(found.iter().map(|f| format!("{}: {f}", file.display())));
        }
    }
    faults
}

#[test]
fn every_folder_has_a_layer() {
    for entry in fs::read_dir(repository("src")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let known =
            LAYERS.contains(&name.trim_end_matches(".rs")) || name == "lib.rs" || name == "main.rs";
        assert!(known, "src/{name} has no place in the order of imports");
    }
}

#[test]
fn imports_run_one_way() {
    assert_eq!(faults_in(&LAYERS, upward_imports), [""; 0]);
}

#[test]
fn imports_between_subjects_run_one_way() {
    for (folder, order) in SUBJECTS {
        for entry in fs::read_dir(repository("src").join(folder)).unwrap() {
            let path = entry.unwrap().path();
            let subject = path.file_name().unwrap().to_str().unwrap();
            if path.is_dir() {
                assert!(
                    order.contains(&subject),
                    "src/{folder}/{subject} has no place in the order"
                );
                let find = |_: &str, code: &str| later_subjects(folder, order, subject, code);
                assert_eq!(faults_in(&[&format!("{folder}/{subject}")], find), [""; 0]);
            }
        }
    }
}

#[test]
fn trusted_code_is_pure_safe_and_self_contained() {
    assert_eq!(faults_in(&TRUSTED, |_, code| breaches_of_trust(code)), [""; 0]);
}

#[test]
fn the_scan_sees_breaches() {
    for (code, breach) in [
        ("use std::{fmt, io::{Read}};", "io"),
        ("let text = std::fs::read(p);", "fs"),
        ("use crate::{theory::Goal, solver::Solver};", "solver"),
        ("use super::super::elab;", "elab"),
        ("let x = unsafe { *p };", "unsafe"),
        ("println!(\"x\");", "println"),
        ("use serde_json::Value;", "serde_json"),
    ] {
        assert_eq!(breaches_of_trust(code), [breach]);
    }
    assert_eq!(upward_imports("elab", "use crate::tactic::Goal;").len(), 1);
    assert!(upward_imports("elab", "use crate::kernel::Term;").is_empty());
    let (folder, order) = SUBJECTS[0];
    for (code, count) in [
        ("use crate::tactic::{Prover, engine::goal::Goal};", 0),
        ("use crate::tactic::{Prover, ltac::calls};", 1),
        ("use super::super::automation::auto;", 1),
        ("let proof = crate::tactic::proof::Proof::start();", 1),
    ] {
        assert_eq!(later_subjects(folder, order, "logic", code).len(), count, "{code}");
    }
}
