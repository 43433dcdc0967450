//! End-to-end tests. They share one binary, because linking is slow.

mod acceptance;
mod advice;
mod architecture;
mod calculus;
mod command_line;
mod commands;
mod compare;
mod docs;
mod elaboration;
mod explanations;
mod export;
mod harness;
mod laws;
mod library;
mod limits;
mod lsp;
mod mutation;
mod order;
mod portfolio;
mod printing;
mod projects;
mod repl;
mod solvers;
mod tactics;
mod verdicts;
