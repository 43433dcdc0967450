//! The support library: its text for Coq, and its globals for the exporter.

use crate::command::Contents;
use crate::kernel::{Checker, Env, Reference, Term, builtins};

pub const FILE: &str = "Ccic";

pub const TEXT: &str = concat!(include_str!("coq/shared.v"), include_str!("coq/support.v"));

const MODEL: &str = concat!(include_str!("coq/shared.v"), include_str!("coq/model.v"));

pub struct Support {
    contents: Contents,
}

impl Support {
    pub fn new(checker: &Checker) -> Support {
        Support { contents: Contents::of_text(MODEL, checker).expect("the text is fixed") }
    }

    pub fn env(&self) -> Env {
        self.contents.env.clone()
    }

    /// One of its own, or of the prelude.
    pub fn global(&self, name: &str) -> &Reference {
        &self.contents.globals.resolve(name).expect("the text declares it").reference
    }

    pub fn call<const N: usize>(&self, name: &str, args: [&Term; N]) -> Term {
        super::terms::call(self.global(name), args)
    }

    /// The name and the key of each of its own globals that Coq has too.
    pub fn names(&self) -> impl Iterator<Item = (&str, u64)> {
        self.contents
            .names
            .iter()
            .map(|(path, key)| (&*path[0], *key))
            .filter(|it| it.0 != "dropped")
    }

    /// The globals of the prelude that it uses, with their full names. They stand for themselves.
    pub fn borrowed(&self) -> impl Iterator<Item = (&str, &Reference)> {
        let it = builtins();
        let own = [&it.add, &it.mul, &it.app, &it.zero, &it.succ, &it.nil, &it.cons, &it.eq_refl];
        let types = [&it.nat, &it.list, &it.eq, &it.falsity, &it.and, &it.or, &it.le];
        let named = ["conj", "or_introl", "or_intror", "le_n", "le_S", "sumbool", "left", "right"];
        let all = own.into_iter().chain(types).chain(named.map(|name| self.global(name)));
        all.filter_map(|global| Some((&*self.contents.globals.info(global.key())?.path, global)))
    }
}
