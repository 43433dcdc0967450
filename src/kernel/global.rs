//! Declarations. Terms point straight at them, and may use those that `Env::declare` has checked.

use super::builtins::key;
use super::{Fix, Kind, Level, Name, Sort, Term, fresh_id};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

/// What a global name stands for. Two references are equal when they are the same declaration.
#[derive(Clone, Debug)]
pub enum Reference {
    Constant(Arc<Constant>),
    Inductive(Inductive),
    Constructor(Constructor),
}

#[derive(Debug)]
pub struct Constant {
    pub(super) id: u64,
    pub(super) name: Name,
    pub(super) ty: Term,
    pub(super) body: Body,
    recursion: Option<(usize, usize)>,
    basis: Basis,
}

/// What a declaration rests on, besides the terms in it.
#[derive(Debug, Default)]
pub(super) struct Basis {
    /// Its own check believed an answer that came with no proof.
    pub believed: bool,
    /// It uses a declaration that rests on one.
    pub inherited: bool,
    /// The instances of laws that its conversions used. Its variables are locals in them.
    pub instances: Vec<Term>,
    /// A conversion took a variable for a member of its type. A promise learns this when it is kept.
    pub trusts_arguments: AtomicBool,
}

#[derive(Clone, Debug)]
pub enum Body {
    Axiom,
    Transparent(Term),
    /// Checked, and never unfolded.
    Opaque(Term),
    /// Opaque, and yet to be given: see [`Reference::promise`].
    Promised,
}

/// Mutually inductive types.
#[derive(Debug)]
pub(super) struct Block {
    pub params: usize,
    pub uniform_params: usize,
    pub types: Vec<BlockType>,
    /// One for each type of the block, in order, and then one for each nested occurrence.
    pub shapes: Vec<Shape>,
    pub basis: Basis,
}

/// Where the subterms of an inductive value are.
#[derive(Debug)]
pub(super) struct Shape {
    pub inductive: u64,
    /// For each field of each constructor, the index of its shape if it is recursive.
    pub fields: Vec<Vec<Option<usize>>>,
}

/// The sorts in which a match may build something.
#[derive(Clone, Copy, Debug)]
pub(super) enum Elimination {
    Prop,
    PropAndSet,
    Any,
}

#[derive(Debug)]
pub(super) struct BlockType {
    pub id: u64,
    pub name: Name,
    pub arity: Term,
    pub indices: usize,
    /// Its sort, in terms of the levels in `template`.
    pub sort: Sort,
    /// The parameters on whose sorts its own depends, each with the level that stands for that
    /// sort.
    pub template: Vec<(usize, Level)>,
    pub elimination: Elimination,
    /// The type of a motive, under the types of the block and the parameters.
    pub motive: Term,
    pub constructors: Vec<BlockConstructor>,
}

#[derive(Debug)]
pub(super) struct BlockConstructor {
    pub id: u64,
    pub name: Name,
    pub ty: Term,
    pub fields: usize,
    /// The type of its branch, under those and then the constructor and the motive.
    pub branch: Term,
}

#[derive(Clone, Debug)]
pub struct Inductive {
    pub(super) block: Arc<Block>,
    pub(super) index: usize,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub(super) inductive: Inductive,
    pub(super) index: usize,
}

/// Holds a key that nothing has yet, for the next promise that is made with it.
pub struct Ticket(AtomicU64);

impl Ticket {
    /// A ticket, and the key that it holds.
    pub fn draw() -> (Ticket, u64) {
        let key = fresh_id();
        (Ticket(key.into()), key)
    }
}

impl Reference {
    /// A constant of which nothing is checked. No environment holds it until it is given a proof.
    pub fn promise(ticket: &Ticket, name: Name, ty: Term, body: Body) -> Reference {
        let id = ticket.0.swap(fresh_id(), Ordering::Relaxed);
        Reference::Constant(Arc::new(Constant::new(id, name, ty, body, Basis::default())))
    }

    /// Tells declarations apart. A later declaration has a greater key.
    pub fn key(&self) -> u64 {
        match self {
            Reference::Constant(constant) => constant.id,
            Reference::Inductive(inductive) => inductive.entry().id,
            Reference::Constructor(constructor) => constructor.entry().id,
        }
    }

    pub fn name(&self) -> &Name {
        match self {
            Reference::Constant(constant) => &constant.name,
            Reference::Inductive(inductive) => &inductive.entry().name,
            Reference::Constructor(constructor) => &constructor.entry().name,
        }
    }

    pub fn ty(&self) -> Term {
        match self {
            Reference::Constant(constant) => constant.ty.clone(),
            Reference::Inductive(inductive) => inductive.entry().arity.clone(),
            Reference::Constructor(constructor) => {
                let types = constructor.inductive.block().map(|ty| Reference::Inductive(ty).into());
                constructor.entry().ty.instantiate(&types.collect::<Vec<Term>>())
            }
        }
    }

    /// Whether this is the theory's `O` (0) or `S` (1).
    pub fn is_nat_constructor(&self, index: usize) -> bool {
        matches!(self, Reference::Constructor(it) if it.index == index && it.inductive.is_nat())
    }

    /// Whether this declaration, or one it uses, rests on an `unsat` that came with no proof.
    pub fn is_unchecked(&self) -> bool {
        self.basis().is_unchecked()
    }

    /// Whether the check of this very declaration believed such an answer.
    pub fn is_itself_unchecked(&self) -> bool {
        self.basis().believed
    }

    /// The instances of laws that the check of this very declaration used.
    pub fn instances(&self) -> &[Term] {
        &self.basis().instances
    }

    pub fn transparent_body(&self) -> Option<&Term> {
        match self {
            Reference::Constant(it) if let Body::Transparent(body) = &it.body => Some(body),
            _ => None,
        }
    }

    pub(super) fn basis(&self) -> &Basis {
        match self {
            Reference::Constant(constant) => &constant.basis,
            Reference::Inductive(inductive) => &inductive.block.basis,
            Reference::Constructor(constructor) => &constructor.inductive.block.basis,
        }
    }
}

impl Basis {
    pub fn is_unchecked(&self) -> bool {
        self.believed || self.inherited
    }
}

impl Body {
    pub(super) fn term(&self) -> Option<&Term> {
        match self {
            Body::Axiom | Body::Promised => None,
            Body::Transparent(term) | Body::Opaque(term) => Some(term),
        }
    }

    /// The `k` and the `fix` of a transparent `fun x1 .. xk => fix ...`.
    fn fix(&self) -> Option<(usize, &Fix)> {
        let Body::Transparent(body) = self else {
            return None;
        };
        let (mut body, mut params) = (body, 0);
        while let Kind::Lam(_, inner) = body.kind() {
            (body, params) = (inner, params + 1);
        }
        match body.kind() {
            Kind::Fix(fix) => Some((params, fix)),
            _ => None,
        }
    }
}

impl PartialEq for Reference {
    fn eq(&self, other: &Reference) -> bool {
        self.key() == other.key()
    }
}

impl PartialEq for Inductive {
    fn eq(&self, other: &Inductive) -> bool {
        self.entry().id == other.entry().id
    }
}

impl Constant {
    pub(super) fn new(id: u64, name: Name, ty: Term, body: Body, basis: Basis) -> Constant {
        let recursion = body.fix().and_then(|(params, fix)| {
            Some((params, params + fix.functions.get(fix.index)?.decreasing))
        });
        Constant { id, name, ty, body, recursion, basis }
    }

    pub fn body(&self) -> &Body {
        &self.body
    }

    /// For a body `fun x1 .. xk => fix ...`: `k`, and the place of the decreasing argument among
    /// all the arguments.
    pub fn recursion(&self) -> Option<(usize, usize)> {
        self.recursion
    }

    /// Whether it is one of several mutually recursive functions.
    pub(super) fn is_mutual(&self) -> bool {
        self.body.fix().is_some_and(|(_, fix)| fix.functions.len() > 1)
    }
}

impl Inductive {
    pub(super) fn entry(&self) -> &BlockType {
        &self.block.types[self.index]
    }

    pub(super) fn key(&self) -> u64 {
        self.entry().id
    }

    pub(super) fn is_nat(&self) -> bool {
        self.key() == key::NAT
    }

    /// All the types declared together with this one, itself included.
    pub fn block(&self) -> impl Iterator<Item = Inductive> + '_ {
        (0..self.block.types.len()).map(|index| Inductive { block: self.block.clone(), index })
    }

    pub fn params(&self) -> usize {
        self.block.params
    }

    /// How many leading parameters every recursive occurrence passes on unchanged.
    pub fn uniform_params(&self) -> usize {
        self.block.uniform_params
    }

    pub fn indices(&self) -> usize {
        self.entry().indices
    }

    pub fn constructors(&self) -> impl ExactSizeIterator<Item = Constructor> + '_ {
        (0..self.entry().constructors.len())
            .map(|index| Constructor { inductive: self.clone(), index })
    }

    /// The sort of the type applied to all its arguments, given the sort in which the type of each
    /// parameter's actual value ends: `list nat` is in `Set`.
    pub fn sort_at(&self, mut param_sort: impl FnMut(usize) -> Option<Sort>) -> Sort {
        let BlockType { sort, template, .. } = self.entry();
        sort.substitute(|level| param_sort(template.iter().find(|slot| slot.1 == level)?.0))
    }

    /// Whether a match on this type may build something in `sort`.
    pub fn eliminates_into(&self, sort: &Sort) -> bool {
        match self.entry().elimination {
            Elimination::Prop => *sort == Sort::Prop,
            Elimination::PropAndSet => matches!(sort, Sort::Prop | Sort::Set),
            Elimination::Any => true,
        }
    }
}

impl Constructor {
    fn entry(&self) -> &BlockConstructor {
        &self.inductive.entry().constructors[self.index]
    }

    pub fn inductive(&self) -> &Inductive {
        &self.inductive
    }

    pub fn index(&self) -> usize {
        self.index
    }

    /// The number of arguments after the parameters.
    pub fn fields(&self) -> usize {
        self.entry().fields
    }
}
