//! Congruence closure, with a forest that records why each two terms were merged.

use super::{Lemmas, Role};
use crate::alethe::Rule;
use crate::theory::{Id, Op, Terms};
use rustc_hash::{FxHashMap, FxHashSet};

/// Why the two ends of an edge are equal.
#[derive(Clone, Copy)]
enum Reason {
    /// This atom holds.
    Atom(Id),
    /// These two applications have equal arguments.
    Congruent(Id, Id),
}

#[derive(Default)]
struct Class {
    /// Its members, except the one that names it.
    others: Vec<Id>,
    /// The applications with an argument in it.
    parents: Vec<Id>,
}

/// What it takes to undo a merge.
struct Merge {
    edge: [Id; 2],
    /// The names of the two classes.
    small: Id,
    large: Id,
    /// How many members and parents the larger had.
    others: usize,
    parents: usize,
}

#[derive(Default)]
pub struct Congruence {
    /// The member that names a term's class, unless that is the term itself.
    names: FxHashMap<Id, Id>,
    classes: FxHashMap<Id, Class>,
    /// An entry may be left over from a merge that was undone.
    signatures: FxHashMap<(Op, Vec<Id>), Id>,
    merges: Vec<Merge>,
    forest: FxHashMap<Id, (Id, Reason)>,
    /// The equations whose lemmas are stated.
    explained: FxHashSet<(Id, Id)>,
    /// The applications that were merged as congruent, for the caller to take.
    pub congruent: Vec<(Id, Id)>,
}

impl Congruence {
    /// Starts with these applications, all different.
    pub fn new(terms: &Terms, applications: &[Id]) -> Self {
        let mut closure = Congruence::default();
        for &application in applications {
            let (op, arguments) = terms.view(application);
            closure.signatures.insert((op.clone(), arguments.to_vec()), application);
            for &argument in arguments {
                closure.classes.entry(argument).or_default().parents.push(application);
            }
        }
        closure
    }

    /// The member that names a term's class.
    pub fn class(&self, term: Id) -> Id {
        self.names.get(&term).copied().unwrap_or(term)
    }

    /// Takes in a true equation.
    pub fn equate(&mut self, terms: &Terms, atom: Id) {
        let sides = terms.arguments(atom);
        let mut pending = vec![(sides[0], sides[1], Reason::Atom(atom))];
        while let Some((mut small, mut large, reason)) = pending.pop() {
            if self.class(small) == self.class(large) {
                continue;
            }
            if let Reason::Congruent(left, right) = reason {
                self.congruent.push((left, right));
            }
            if self.size(small) > self.size(large) {
                std::mem::swap(&mut small, &mut large);
            }
            self.link(small, large, reason);
            for parent in self.absorb([small, large]) {
                let (op, arguments) = terms.view(parent);
                let signature = (op.clone(), arguments.iter().map(|&it| self.class(it)).collect());
                let class = |term| self.names.get(term).unwrap_or(term);
                let twin = self.signatures.entry(signature).or_insert(parent);
                if !terms.arguments(*twin).iter().map(class).eq(arguments.iter().map(class)) {
                    *twin = parent;
                }
                pending.push((
                    parent,
                    *twin,
                    Reason::Congruent(parent.min(*twin), parent.max(*twin)),
                ));
            }
        }
    }

    fn size(&self, term: Id) -> usize {
        self.classes.get(&self.class(term)).map_or(0, |it| it.others.len() + it.parents.len())
    }

    /// Moves the class of one term into another's, and returns the applications that this affects.
    fn absorb(&mut self, edge: [Id; 2]) -> Vec<Id> {
        let [small, large] = edge.map(|it| self.class(it));
        let Class { mut others, parents } = self.classes.remove(&small).unwrap_or_default();
        others.push(small);
        self.names.extend(others.iter().map(|&member| (member, large)));
        let class = self.classes.entry(large).or_default();
        let (others_before, parents_before) = (class.others.len(), class.parents.len());
        self.merges.push(Merge {
            edge,
            small,
            large,
            others: others_before,
            parents: parents_before,
        });
        class.others.extend(others);
        class.parents.extend(&parents);
        parents
    }

    /// How many merges there have been, for [`Self::undo`].
    pub fn merges(&self) -> usize {
        self.merges.len()
    }

    pub fn undo(&mut self, merges: usize) {
        for Merge { edge: [a, b], small, large, others, parents } in
            self.merges.drain(merges..).rev()
        {
            let class = self.classes.entry(large).or_default();
            let (mut others, parents) =
                (class.others.split_off(others), class.parents.split_off(parents));
            self.names.extend(others.iter().map(|&member| (member, small)));
            others.pop();
            self.classes.insert(small, Class { others, parents });
            // A later merge may have turned the edge round.
            let points_to_b = self.forest.get(&a).is_some_and(|edge| edge.0 == b);
            self.forest.remove(if points_to_b { &a } else { &b });
        }
        self.congruent.clear();
    }

    /// Makes `from` the root of its tree, and hangs that tree under `to`.
    fn link(&mut self, mut from: Id, to: Id, reason: Reason) {
        let mut edge = (to, reason);
        while let Some((next, reason)) = self.forest.insert(from, edge) {
            (edge, from) = ((from, reason), next);
        }
    }

    /// The edges between two terms of one class, in order. Both ends climb in turn, so the cost is
    /// that of the path and not of the tree.
    fn path(&self, left: Id, right: Id) -> Vec<Reason> {
        let mut ends = [left, right];
        let mut edges: [Vec<Reason>; 2] = Default::default();
        let mut heights: FxHashMap<Id, usize> = [(left, 0), (right, 0)].into_iter().collect();
        for side in [0, 1].into_iter().cycle() {
            if let Some(&(next, reason)) = self.forest.get(&ends[side]) {
                ends[side] = next;
                edges[side].push(reason);
                if let Some(height) = heights.insert(next, edges[side].len()) {
                    edges[1 - side].truncate(height);
                    break;
                }
            }
        }
        let [up, down] = edges;
        up.into_iter().chain(down.into_iter().rev()).collect()
    }

    /// States lemmas that imply `(= left right)`, for two terms of one class.
    pub fn explain(&mut self, lemmas: &mut Lemmas, left: Id, right: Id) {
        self.explain_unless(lemmas, vec![(left, right)], |_| false);
    }

    /// The same for several pairs, relying on no earlier lemma but on each atom that `holds`.
    pub fn explain_afresh(
        &mut self,
        lemmas: &mut Lemmas,
        pairs: Vec<(Id, Id)>,
        holds: impl Fn(Id) -> bool,
    ) {
        self.explained.clear();
        self.explain_unless(lemmas, pairs, holds);
    }

    fn explain_unless(
        &mut self,
        lemmas: &mut Lemmas,
        mut pending: Vec<(Id, Id)>,
        holds: impl Fn(Id) -> bool,
    ) {
        while let Some((left, right)) = pending.pop() {
            let goal = lemmas.builder.equal(left, right);
            if holds(goal) || !self.explained.insert((left, right)) {
                continue;
            }
            if left == right {
                lemmas.add(Rule::EqReflexive, vec![goal], Role::Lemma);
                continue;
            }
            let mut atoms = Vec::new();
            for reason in self.path(left, right) {
                atoms.push(match reason {
                    Reason::Atom(atom) => atom,
                    Reason::Congruent(f, g) if (f, g) == (left, right) => {
                        pending.extend(congruence_lemma(lemmas, f, g, Role::Lemma));
                        goal
                    }
                    Reason::Congruent(f, g) => {
                        pending.push((f, g));
                        lemmas.builder.equal(f, g)
                    }
                });
            }
            if atoms == [goal] {
                continue;
            } else if atoms.len() == 1 {
                // Alethe has no clause for symmetry, and transitivity takes two equations.
                atoms.push(lemmas.builder.equal(right, right));
                pending.push((right, right));
            }
            let negations = atoms.into_iter().map(|atom| lemmas.builder.not(atom));
            let clause = negations.chain([goal]).collect();
            lemmas.add(Rule::EqTransitive, clause, Role::Lemma);
        }
    }
}

/// States that two applications are equal if their arguments are, and returns those in pairs.
pub(super) fn congruence_lemma(lemmas: &mut Lemmas, f: Id, g: Id, role: Role) -> Vec<(Id, Id)> {
    let builder = &mut *lemmas.builder;
    let (lefts, rights) = (builder.terms().arguments(f), builder.terms().arguments(g));
    let pairs: Vec<(Id, Id)> = lefts.iter().copied().zip(rights.iter().copied()).collect();
    let mut clause = Vec::new();
    for &(left, right) in &pairs {
        let atom = builder.equal(left, right);
        clause.push(builder.not(atom));
    }
    clause.push(builder.equal(f, g));
    lemmas.add(Rule::EqCongruent, clause, role);
    pairs
}
