//! Operations that a law makes associative, and perhaps commutative: their normal forms, and
//! matching modulo those two laws.

use super::graph::{Id, Result, Shape};
use super::law::Pattern;
use super::matching::{Bindings, MOST_MATCHES};
use super::search::Search;
use super::table::Operation;

/// How often one law is applied within one term.
const MOST_USES: usize = 2;

/// A match, and the operands that it leaves before and after it.
type Partial = (Bindings, [Vec<Id>; 2]);

impl<'m> Search<'m, '_> {
    fn operation(&self, node: Id) -> Option<&'m Operation> {
        match &self.graph[node].shape {
            Shape::Apply(key, args) if args.len() >= 2 && self.graph[node].ty.is_type_of_data() => {
                self.table.operations.get(key)
            }
            _ => None,
        }
    }

    /// The operands of a node, if it is a call of the same operation as `like`.
    fn halves(&self, node: Id, like: Id) -> Option<[Id; 2]> {
        let (Shape::Apply(f, mine), Shape::Apply(g, theirs)) =
            (&self.graph[node].shape, &self.graph[like].shape)
        else {
            return None;
        };
        let (before, operands) = mine.split_last_chunk()?;
        (f == g && mine.len() == theirs.len() && theirs.starts_with(before)).then_some(*operands)
    }

    /// The term nested to the right, and sorted if the operation commutes. Any other term stays.
    pub fn arrange(&mut self, node: Id) -> Result<Id> {
        if let Some(&known) = self.normals.arranged.get(&node) {
            return Ok(known);
        }
        let (Some(operation), Some([a, b])) = (self.operation(node), self.halves(node, node))
        else {
            return Ok(node);
        };
        self.graph.machine.descend()?;
        let (a, b) = (self.arrange(a)?, self.arrange(b)?);
        let arranged = self.aside(|search| search.merge(operation, node, [a, b]))?;
        self.normals.arranged.extend([(node, arranged), (arranged, arranged)]);
        let source = self.graph.source;
        self.graph.source =
            super::graph::Source { generation: self.graph[node].generation, size: None };
        self.graph.bring_nearer(arranged);
        self.link(node, arranged);
        self.graph.source = source;
        Ok(arranged)
    }

    fn merge(&mut self, operation: &Operation, like: Id, [a, b]: [Id; 2]) -> Result<Id> {
        self.graph.machine.descend()?;
        let Some([first, rest]) = self.halves(a, like) else {
            return self.insert(operation, like, a, b);
        };
        self.apply_law(&operation.associativity, like, &[first, rest, b])?;
        let rest = self.merge(operation, like, [rest, b])?;
        self.insert(operation, like, first, rest)
    }

    fn insert(&mut self, operation: &Operation, like: Id, new: Id, sorted: Id) -> Result<Id> {
        self.graph.machine.descend()?;
        let halves = self.halves(sorted, like);
        let first = halves.map_or(sorted, |[first, _]| first);
        let Some(commutativity) = &operation.commutativity else {
            return self.graph.with_operands(like, [new, sorted]);
        };
        if self.normal(new)? <= self.normal(first)? {
            return self.graph.with_operands(like, [new, sorted]);
        }
        self.apply_law(commutativity, like, &[new, first])?;
        let Some([_, rest]) = halves else {
            return self.graph.with_operands(like, [first, new]);
        };
        self.apply_law(&operation.associativity, like, &[new, first, rest])?;
        self.apply_law(&operation.associativity, like, &[first, new, rest])?;
        let rest = self.insert(operation, like, new, rest)?;
        self.graph.with_operands(like, [first, rest])
    }

    /// Proposes a law whose `side` is its operands nested to the left.
    fn apply_law(
        &mut self,
        (law, side): &(usize, Pattern),
        like: Id,
        operands: &[Id],
    ) -> Result<()> {
        let (Pattern::Apply(key, patterns), args) = (side, self.graph[like].children().to_vec())
        else {
            return Ok(());
        };
        let (before, unbound) =
            (&patterns[..patterns.len() - 2], vec![None; self.table.laws[*law].types.len()]);
        let patterns = [before, &Vec::from_iter(leaves(side, *key).into_iter().cloned())].concat();
        let nodes = [&args[..before.len()], operands].concat();
        match self.match_all(&patterns, &nodes, unbound)?.pop() {
            Some(bindings) => self.use_law(*law, bindings).map(drop),
            None => Ok(()),
        }
    }

    /// Matches all of a node. The last variable takes the operands that are left.
    pub fn match_operation(
        &mut self,
        pattern: &Pattern,
        node: Id,
        bindings: Bindings,
    ) -> Result<Vec<Bindings>> {
        let node = self.arrange(node)?;
        Ok(self.match_operands(pattern, node, bindings, true)?.into_iter().map(|it| it.0).collect())
    }

    /// Applies a law to some operands of a node, and shows the goal the whole with each side of the
    /// instance in their place.
    pub fn match_within_operation(
        &mut self,
        law: usize,
        trigger: &Pattern,
        node: Id,
    ) -> Result<()> {
        if self.arrange(node)? != node {
            return Ok(());
        }
        let unbound = vec![None; self.table.laws[law].types.len()];
        let mut matches = self.match_operands(trigger, node, unbound.clone(), true)?;
        matches.truncate(1);
        matches.extend(
            self.match_operands(trigger, node, unbound, false)?.into_iter().take(MOST_USES),
        );
        for (bindings, [before, after]) in matches {
            let Some(sides) = self.use_law(law, bindings)? else { continue };
            let [a, b] =
                sides.map(|side| self.combine(node, &[&before[..], &[side], &after].concat()));
            let wholes = [a?, b?];
            self.link(wholes[0], wholes[1]);
            self.link(wholes[1], wholes[0]);
            // `combine` nests to the right, so each whole holds its side as one operand.
            wholes.into_iter().try_for_each(|whole| self.arrange(whole).map(drop))?;
        }
        Ok(())
    }

    fn combine(&mut self, like: Id, operands: &[Id]) -> Result<Id> {
        let (&last, front) = operands.split_last().unwrap_or((&like, &[]));
        front.iter().try_rfold(last, |rest, &first| self.graph.with_operands(like, [first, rest]))
    }

    fn operands(&self, mut node: Id, like: Id) -> Vec<Id> {
        let mut operands = Vec::new();
        while let Some([first, rest]) = self.halves(node, like) {
            operands.push(first);
            node = rest;
        }
        operands.push(node);
        operands
    }

    fn match_operands(
        &mut self,
        pattern: &Pattern,
        node: Id,
        bindings: Bindings,
        is_whole: bool,
    ) -> Result<Vec<Partial>> {
        let (Pattern::Apply(key, patterns), Shape::Apply(head, args)) =
            (pattern, self.graph[node].shape.clone())
        else {
            return Ok(Vec::new());
        };
        let Some(operation) =
            self.operation(node).filter(|_| head == *key && args.len() == patterns.len())
        else {
            return Ok(Vec::new());
        };
        let (mut leaves, operands) = (leaves(pattern, *key), self.operands(node, node));
        let mode = Mode { like: node, commutes: operation.commutativity.is_some(), is_whole };
        if mode.commutes {
            leaves.sort_by_key(|it| matches!(it, Pattern::Variable(_)));
        }
        let mut matches = Vec::new();
        for bindings in self.match_all(&patterns[..patterns.len() - 2], &args, bindings)? {
            let starts = if mode.commutes || is_whole { 0..1 } else { 0..operands.len() };
            for (before, rest) in starts.map(|start| operands.split_at(start)) {
                let found = self.match_leaves(mode, &leaves, rest, bindings.clone())?.into_iter();
                matches.extend(found.map(|(bindings, after)| (bindings, [before.to_vec(), after])));
            }
        }
        Ok(matches)
    }

    /// Gives each match with the operands that it leaves.
    fn match_leaves(
        &mut self,
        mode: Mode,
        patterns: &[&Pattern],
        operands: &[Id],
        bindings: Bindings,
    ) -> Result<Vec<(Bindings, Vec<Id>)>> {
        let Some((pattern, rest)) = patterns.split_first() else {
            let is_done = operands.is_empty() || !mode.is_whole;
            return Ok(Vec::from_iter(is_done.then(|| (bindings, operands.to_vec()))));
        };
        let mut choices = Vec::new();
        if mode.is_whole && rest.is_empty() && matches!(pattern, Pattern::Variable(_)) {
            if !operands.is_empty() {
                choices.push((self.combine(mode.like, operands)?, Vec::new()));
            }
        } else {
            let places = 0..if mode.commutes { operands.len() } else { operands.len().min(1) };
            let without = |place: usize| [&operands[..place], &operands[place + 1..]].concat();
            choices.extend(places.map(|place| (operands[place], without(place))));
        }
        let mut matches = Vec::new();
        for (operand, others) in choices {
            for bindings in self.match_pattern(pattern, operand, bindings.clone())? {
                matches.extend(self.match_leaves(mode, rest, &others, bindings)?);
            }
            if matches.len() >= MOST_MATCHES {
                break;
            }
        }
        Ok(matches)
    }
}

#[derive(Clone, Copy)]
struct Mode {
    /// A call of the operation.
    like: Id,
    commutes: bool,
    /// Whether no operand may be left over.
    is_whole: bool,
}

/// The operands of a pattern, from left to right.
fn leaves(pattern: &Pattern, key: u64) -> Vec<&Pattern> {
    pattern
        .operands_of(key)
        .map_or(vec![pattern], |it| it.iter().flat_map(|it| leaves(it, key)).collect())
}
