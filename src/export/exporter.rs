//! Gives each global its counterpart in plain CIC.
//!
//! The kernel checks every counterpart with no solver, so a fault here is a reason and not a file
//! that Coq refuses. A counterpart is written only when a declaration of the user's needs it.

use super::deduce::Solution;
use super::library::{is_embedded, name_in_coq, name_of_copy};
use super::naming::{Home, Label, Naming};
use super::problem::Problem;
use super::support::Support;
use super::typing::Translator;
use super::{Reason, Result};
use crate::command::{Contents, with_proof};
use crate::kernel::{
    Body, Checker, Constant, Declaration, Env, Machine, Name, Patience, Reference, Term,
};
use crate::names::Info;
use rustc_hash::FxHashMap;
use typed_arena::Arena;

/// The proof of an opaque constant. In the environment it is an axiom.
#[derive(Clone)]
pub enum Proof {
    Term(Term),
    /// From a certificate.
    Text(String),
    /// That of this lemma of the library, which has yet to be translated.
    Later(Reference),
}

/// A counterpart that is in no file yet.
#[derive(Clone)]
pub struct Unwritten {
    pub home: Home,
    pub proof: Option<Proof>,
}

pub struct Exporter<'c> {
    /// For plain CIC, and for the source.
    plain: &'c Checker,
    pub theory: &'c Checker,
    pub support: &'c Support,
    /// Of the file at hand.
    pub contents: &'c Contents,
    /// Whether the library's definitions and lemmas are copied even where Coq has them.
    pub copies: bool,
    env: Env,
    /// The file and the path of each of the user's globals, by its key.
    pub paths: FxHashMap<u64, (Home, Vec<Name>)>,
    /// By the key of the source, and the other way round.
    pub targets: FxHashMap<u64, Result<Reference>>,
    sources: FxHashMap<u64, Reference>,
    /// By the key of the counterpart, or of the first type of its block.
    pub unwritten: FxHashMap<u64, Unwritten>,
    pub naming: Naming,
    pub solutions: FxHashMap<(Home, Problem), Solution>,
    /// For each type that was looked at, the function that decides its equality.
    pub deciders: Vec<(Home, Term, Option<Term>)>,
    pub is_impredicative: bool,
}

/// A constant, or all the types and constructors that are declared together.
pub fn group(global: &Reference) -> Vec<Reference> {
    let family = match global {
        Reference::Constant(_) => return vec![global.clone()],
        Reference::Inductive(family) => family,
        Reference::Constructor(constructor) => constructor.inductive(),
    };
    let members = family.block().flat_map(|ty| {
        let constructors = Vec::from_iter(ty.constructors().map(Reference::Constructor));
        [Reference::Inductive(ty)].into_iter().chain(constructors)
    });
    members.collect()
}

impl<'c> Exporter<'c> {
    pub fn new(
        [plain, theory]: [&'c Checker; 2],
        support: &'c Support,
        contents: &'c Contents,
    ) -> Self {
        let (paths, targets, sources, unwritten, naming, solutions, deciders) = Default::default();
        let mut exporter = Exporter {
            plain,
            theory,
            support,
            contents,
            copies: false,
            env: support.env(),
            paths,
            targets,
            sources,
            unwritten,
            naming,
            solutions,
            deciders,
            is_impredicative: false,
        };
        for (path, global) in support.borrowed() {
            exporter.pair(global, global, Label::Coq(path.into()));
        }
        exporter
            .naming
            .labels
            .extend(support.names().map(|(name, key)| (key, Label::Support(name.into()))));
        exporter
    }

    pub fn source(&self, target: &Reference) -> Option<&Reference> {
        self.sources.get(&target.key())
    }

    pub fn info(&self, source: &Reference) -> Option<&'c Info> {
        self.contents.globals.info(source.key())
    }

    fn pair(&mut self, source: &Reference, target: &Reference, label: Label) {
        self.targets.insert(source.key(), Ok(target.clone()));
        self.sources.insert(target.key(), source.clone());
        self.naming.labels.insert(target.key(), label);
    }

    /// The counterpart of a global that a declaration uses.
    pub fn target(&mut self, source: &Reference) -> Result<Reference> {
        self.own_target(source).map_err(|reason| match self.paths.contains_key(&source.key()) {
            true => Reason::new(format!("it uses `{}`, which is not exported", source.name())),
            false => reason.within(source.name()),
        })
    }

    pub fn own_target(&mut self, source: &Reference) -> Result<Reference> {
        if !self.targets.contains_key(&source.key())
            && let Err(reason) = self.translate(&group(source))
        {
            self.refuse(source, &reason);
        }
        self.targets[&source.key()].clone()
    }

    pub fn refuse(&mut self, source: &Reference, reason: &Reason) {
        self.targets.extend(group(source).iter().map(|it| (it.key(), Err(reason.clone()))));
    }

    fn label(&self, source: &Reference) -> Result<Label> {
        let info = self.info(source).ok_or_else(Reason::lost)?;
        let has_implicits = super::text::arguments("", &info.implicits).is_some();
        let (home, path) = match self.paths.get(&source.key()) {
            Some(own) => own.clone(),
            None if !is_embedded(info) => return Err(Reason::new("it has no name in its file")),
            None if let Some(name) = name_in_coq(&info.path, source, self.copies) => {
                return Ok(Label::Coq(name));
            }
            None => (Home::Library, vec![name_of_copy(&info.path)]),
        };
        Ok(Label::Written { home, path, has_implicits })
    }

    fn translate(&mut self, sources: &[Reference]) -> Result<()> {
        let first = &sources[0];
        if first.is_itself_unchecked() {
            return Err(Reason::new("it rests on a goal that was believed under --unsafe"));
        }
        let labels = sources.iter().map(|it| self.label(it)).collect::<Result<Vec<_>>>()?;
        let home = match &labels[0] {
            Label::Written { home, .. } => *home,
            _ => Home::Library,
        };
        let (declaration, proof) = self.translating(first, home, |translator| match first {
            Reference::Constant(constant) => translator.constant(first, constant),
            Reference::Inductive(family) => Ok((translator.block(family)?, None)),
            Reference::Constructor(_) => Err(Reason::lost()),
        })?;
        let target = self.declare(declaration, proof.as_ref())?;
        if let Label::Written { .. } = labels[0] {
            self.unwritten.insert(target.key(), Unwritten { home, proof });
        }
        for ((source, target), label) in sources.iter().zip(&group(&target)).zip(labels) {
            self.pair(source, target, label);
        }
        Ok(())
    }

    /// The proof of the counterpart of a lemma of the library.
    pub fn prove_copy(&mut self, source: &Reference, ty: &Term) -> Result<Term> {
        let Reference::Constant(proved) = with_proof(source) else { return Err(Reason::lost()) };
        let Body::Opaque(body) = proved.body() else { return Err(Reason::lost()) };
        let body = self.translating(source, Home::Library, |it| it.check(body, ty))?;
        self.check_proof(ty, &body)?;
        Ok(body)
    }

    fn translating<T>(
        &mut self,
        source: &Reference,
        home: Home,
        work: impl FnOnce(&mut Translator) -> Result<T>,
    ) -> Result<T> {
        let laws = self.contents.laws_of(self.info(source).ok_or_else(Reason::lost)?);
        let arena = Arena::new();
        let machine = Machine::new(self.plain, &arena, &|_| None, Patience::Usual);
        work(&mut Translator::new(self, machine, home, laws))
    }

    fn declare(&mut self, declaration: Declaration, proof: Option<&Proof>) -> Result<Reference> {
        if let (Declaration::Constant { ty, .. }, Some(Proof::Term(body))) = (&declaration, proof) {
            self.check_proof(ty, body)?;
        }
        Ok(self.env.declare(self.plain, declaration)?)
    }

    fn check_proof(&mut self, ty: &Term, body: &Term) -> Result<()> {
        let (name, ty, body) = ("_".into(), ty.clone(), Body::Opaque(body.clone()));
        Ok(self.env.declare(self.plain, Declaration::Constant { name, ty, body }).map(drop)?)
    }

    /// A lemma that casts need. It gets its name when it is written.
    pub fn lemma(&mut self, home: Home, ty: Term, proof: Proof) -> Result<Reference> {
        let declaration = Declaration::Constant { name: "equation".into(), ty, body: Body::Axiom };
        let lemma = self.declare(declaration, Some(&proof))?;
        self.unwritten.insert(lemma.key(), Unwritten { home, proof: Some(proof) });
        Ok(lemma)
    }

    /// Likewise, a function that decides an equality.
    pub fn function(&mut self, home: Home, ty: Term, body: Term) -> Result<Reference> {
        let (name, body) = ("decide".into(), Body::Transparent(body));
        let function = self.declare(Declaration::Constant { name, ty, body }, None)?;
        self.unwritten.insert(function.key(), Unwritten { home, proof: None });
        Ok(function)
    }
}

impl Translator<'_, '_, '_> {
    fn constant(
        &mut self,
        source: &Reference,
        constant: &Constant,
    ) -> Result<(Declaration, Option<Proof>)> {
        let ty = self.ty(&source.ty())?.0;
        let (body, proof) = match constant.body() {
            Body::Axiom => (Body::Axiom, None),
            Body::Transparent(body) => (Body::Transparent(self.check(body, &ty)?), None),
            Body::Opaque(body) if self.home != Home::Library => {
                (Body::Axiom, Some(Proof::Term(self.check(body, &ty)?)))
            }
            Body::Opaque(_) | Body::Promised => (Body::Axiom, Some(Proof::Later(source.clone()))),
        };
        Ok((Declaration::Constant { name: source.name().clone(), ty, body }, proof))
    }
}
