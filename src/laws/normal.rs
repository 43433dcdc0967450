//! Normal forms. Two terms that have one are equal by the theory, the hypotheses, and the instances
//! that were proposed on the way to it.

use super::graph::{Id, Result, Shape};
use super::polynomial::Polynomial;
use super::search::Search;
use crate::kernel::builtins;
use rustc_hash::FxHashMap;

/// An element (`true`) or a list that is not built by the theory's symbols.
pub type Letter = (Id, bool);

#[derive(PartialEq, Eq, Hash)]
enum Form {
    Number(Polynomial),
    Word(Vec<Letter>),
    Call(u64, Vec<Id>),
}

#[derive(Default)]
pub struct Normals {
    /// The first node with each form, which stands for it.
    forms: FxHashMap<Form, Id>,
    of_node: FxHashMap<Id, Id>,
    pub polynomials: FxHashMap<Id, Polynomial>,
    /// The terms of an associative operation, each nested to the right and sorted.
    pub arranged: FxHashMap<Id, Id>,
    /// The numbers that a hypothesis defines.
    pub definitions: FxHashMap<Id, Id>,
    /// For an integer, a proof of `Parts` and the two parts.
    pub parts: FxHashMap<Id, (crate::kernel::Term, [Id; 2])>,
    /// The products of several atoms that have been met.
    pub monomials: Vec<Vec<Id>>,
}

impl Search<'_, '_> {
    /// A node that stands for all with the normal form of this one.
    pub fn normal(&mut self, node: Id) -> Result<Id> {
        if let Some(&known) = self.normals.of_node.get(&node) {
            return Ok(known);
        }
        self.graph.machine.descend()?;
        let normal = if self.graph[node].is_number() {
            let polynomial = self.polynomial(node)?;
            match polynomial.as_atom() {
                Some(atom) => atom,
                None => self.first_with(Form::Number(polynomial), node),
            }
        } else if self.graph[node].is_list() && self.graph[node].value.has_theory_head() {
            let word = self.word(node).into_iter().map(|(id, it)| Ok((self.normal(id)?, it)));
            match word.collect::<Result<Vec<_>>>()?[..] {
                [(only, false)] => only,
                [] => self.atom(node)?,
                ref word => self.first_with(Form::Word(word.to_vec()), node),
            }
        } else {
            self.atom(node)?
        };
        self.normals.of_node.insert(node, normal);
        Ok(normal)
    }

    /// As `normal`, for a term that the theory does not look into.
    pub fn atom(&mut self, node: Id) -> Result<Id> {
        let node = self.arrange(node)?;
        let Shape::Apply(key, args) = self.graph[node].shape.clone() else {
            return Ok(node);
        };
        let args = args.into_iter().map(|arg| self.normal(arg)).collect::<Result<_>>()?;
        Ok(self.first_with(Form::Call(key, args), node))
    }

    fn first_with(&mut self, form: Form, node: Id) -> Id {
        *self.normals.forms.entry(form).or_insert(node)
    }

    /// Lets a hypothesis `x = t` about numbers define the variable `x`, unless that is circular.
    pub fn substitute(&mut self, [a, b]: [Id; 2]) {
        for (variable, term) in [(a, b), (b, a)] {
            let node = &self.graph[variable];
            if node.is_number()
                && node.value.variable().is_some()
                && !self.normals.definitions.contains_key(&variable)
                && !self.reaches(term, variable)
            {
                self.normals.definitions.insert(variable, term);
                return;
            }
        }
    }

    fn reaches(&self, from: Id, target: Id) -> bool {
        let (mut pending, mut seen) = (vec![from], rustc_hash::FxHashSet::default());
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                pending.extend(
                    self.graph[id].children().iter().chain(self.normals.definitions.get(&id)),
                );
            }
        }
        seen.contains(&target)
    }

    pub fn word(&self, list: Id) -> Vec<Letter> {
        let (mut word, mut pending, known) = (Vec::new(), vec![list], builtins());
        while let Some(id) = pending.pop() {
            if let Some([front, back]) = self.graph[id].operands_of(&known.app) {
                pending.extend([back, front]);
            } else if let Some([element, rest]) = self.graph[id].operands_of(&known.cons) {
                word.push((element, true));
                pending.push(rest);
            } else if self.graph[id].arguments_of(&known.nil).is_none() {
                word.push((id, false));
            }
        }
        word
    }

    /// The list of elements of type `of` that a word spells.
    pub fn list(&mut self, of: Id, word: &[Letter]) -> Result<Id> {
        let known = builtins();
        let (front, last) = match word {
            [front @ .., (last, false)] => (front, *last),
            _ => (word, self.graph.call(&known.nil, &[of])?),
        };
        front.iter().try_rfold(last, |rest, &(id, is_element)| {
            self.graph.call(if is_element { &known.cons } else { &known.app }, &[of, id, rest])
        })
    }
}
