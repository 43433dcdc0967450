//! Puts the counterparts into files, each after all that it uses.

use super::exporter::{Exporter, Proof, Unwritten, group};
use super::naming::{Home, Label, Place};
use super::text::{Printer, arguments, wrapped};
use super::{Reason, Result, support};
use crate::elab::globals_in;
use crate::kernel::{Name, Reference, Term};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// The text of a file so far.
#[derive(Default)]
pub struct Draft {
    text: String,
    /// The modules that are open at its end.
    module: Vec<Name>,
    pub required: BTreeSet<String>,
    /// How many lemmas and functions for casts have been given a number.
    numbered: usize,
}

pub struct Writer<'c> {
    pub exporter: Exporter<'c>,
    pub drafts: FxHashMap<Home, Draft>,
}

impl Draft {
    fn add(&mut self, module: &[Name], text: &str) {
        while !module.starts_with(&self.module) {
            self.text.extend(self.module.pop().map(|name| format!("\nEnd {name}.\n")));
        }
        for name in &module[self.module.len()..] {
            self.text += &format!("\nModule {name}.\n");
        }
        self.module = module.to_vec();
        self.text.extend([if text.is_empty() { "" } else { "\n" }, &wrapped(text)]);
    }

    pub fn finish(mut self) -> String {
        self.add(&[], "");
        let mut head = String::from("(* Written by `ccic export`. *)\n");
        head.extend(self.required.iter().map(|file| format!("Require {file}.\n")));
        // The principles of each type follow it, as `ccic` declared them.
        head + "Local Open Scope list_scope.\nLocal Unset Elimination Schemes.\n" + &self.text
    }
}

impl Writer<'_> {
    /// Writes the counterpart of a global, unless that has been done.
    pub fn declaration(&mut self, source: &Reference, module: &[Name]) -> Result<()> {
        let target = self.exporter.own_target(source)?;
        self.write(&target, module).inspect_err(|reason| self.exporter.refuse(source, reason))
    }

    /// Gives a global another name, as `Include` does.
    pub fn alias(&mut self, source: &Reference, place: Place, name: &str) -> Result<()> {
        let target = self.exporter.target(source)?;
        self.write(&target, place.module)?;
        let naming = &self.exporter.naming;
        let (meaning, file) = naming.name(&naming.labels[&target.key()], place);
        let draft = self.drafts.entry(place.home).or_default();
        draft.required.extend(file);
        draft.add(place.module, &format!("Notation {name} := {meaning} (only parsing).\n"));
        Ok(())
    }

    /// `module` is where the user's file has come to.
    fn write(&mut self, target: &Reference, module: &[Name]) -> Result<()> {
        let members = group(target);
        let Some(Unwritten { home, mut proof }) =
            self.exporter.unwritten.get(&members[0].key()).cloned()
        else {
            return Ok(());
        };
        if let Some(Proof::Later(source)) = &proof {
            let body = self
                .exporter
                .prove_copy(source, &target.ty())
                .map_err(|it| it.within(source.name()))?;
            proof = Some(Proof::Term(body));
        }
        let mut terms = Vec::from_iter(members.iter().map(Reference::ty));
        terms.extend(target.transparent_body().cloned());
        terms.extend(if let Some(Proof::Term(body)) = &proof { Some(body.clone()) } else { None });
        let terms = Vec::from_iter(&terms);
        for used in globals_in(&terms).iter().filter(|it| !members.contains(it)) {
            self.write(used, module)?;
        }
        let place = Place { home, module: if home == Home::Library { &[] } else { module } };
        let names = members.iter().map(|it| Ok((it.key(), self.name(it, place)?)));
        let names = names.collect::<Result<Vec<_>>>()?;
        let (text, required) = self.sentences(&members, &names, proof.as_ref(), &terms, place)?;
        let draft = self.drafts.entry(home).or_default();
        draft.required.extend(required);
        draft.add(place.module, &text);
        self.exporter.unwritten.remove(&members[0].key());
        Ok(())
    }

    /// The short name of a counterpart. One that only serves casts gets a number.
    fn name(&mut self, target: &Reference, Place { home, module }: Place) -> Result<Name> {
        let naming = &mut self.exporter.naming;
        match naming.labels.get(&target.key()) {
            Some(Label::Written { path, .. }) => {
                return path.last().cloned().ok_or_else(Reason::lost);
            }
            Some(_) => return Err(Reason::lost()),
            None => {}
        }
        let numbered = &mut self.drafts.entry(home).or_default().numbered;
        let name = loop {
            *numbered += 1;
            let name = Name::from(format!("{}_{numbered}", target.name()));
            if !naming.declared[&home].names.contains_key(&name) {
                break name;
            }
        };
        let path = [module, std::slice::from_ref(&name)].concat();
        naming.labels.insert(target.key(), Label::Written { home, path, has_implicits: false });
        Ok(name)
    }

    fn sentences(
        &self,
        members: &[Reference],
        names: &[(u64, Name)],
        proof: Option<&Proof>,
        terms: &[&Term],
        place: Place,
    ) -> Result<(String, BTreeSet<String>)> {
        let Writer { exporter, .. } = self;
        let mut printer = Printer::new(&exporter.naming, place, terms, names)?;
        let (first, name, ty) = (&members[0], &names[0].1, members[0].ty());
        let info = |target: &Reference| exporter.info(exporter.source(target)?);
        if let (Home::Library, Some(info)) = (place.home, info(first)) {
            printer.text += &format!("(* {} *)\n", info.path);
        }
        match (first, first.transparent_body(), proof) {
            (Reference::Inductive(family), ..) => printer.block(family)?,
            (_, Some(body), _) => printer.definition(name, &ty, body)?,
            (_, _, None) => printer.statement("Axiom", name, &ty)?,
            (_, _, Some(proof)) => {
                printer.statement(
                    if info(first).is_some() { "Theorem" } else { "Lemma" },
                    name,
                    &ty,
                )?;
                printer.proof(|printer| match proof {
                    Proof::Term(body) => printer.body(body),
                    Proof::Text(text) => {
                        printer.required.insert(support::FILE.into());
                        printer.text += &self.qualified(text, place).replace('\n', "\n    ");
                        Ok(())
                    }
                    Proof::Later(_) => Err(Reason::lost()),
                })?
            }
        }
        for (member, (_, name)) in members.iter().zip(names) {
            printer.text.extend(info(member).and_then(|info| arguments(name, &info.implicits)));
        }
        Ok((printer.text, printer.required))
    }

    /// A certificate's text, with full names for the modules of Coq that the user's would hide.
    fn qualified(&self, text: &str, place: Place) -> String {
        let modules = &self.exporter.naming.declared[&place.home].modules;
        let hidden = [("Init", "Logic"), ("Init", "Datatypes"), ("Numbers", "BinNums")];
        let hidden = hidden.into_iter().filter(|it| modules.contains(it.1));
        hidden.fold(text.to_owned(), |text, (folder, it)| {
            text.replace(&format!("{it}."), &format!("Coq.{folder}.{it}."))
        })
    }
}
