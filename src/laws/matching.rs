//! Finds the values of a law's variables at which its trigger is a term of the question, modulo the
//! theory and what may be equal. A wrong match is harmless: its instance is still true.

use super::graph::{Id, Result, Shape};
use super::law::Pattern;
use super::search::{MOST_GENERATIONS, Rule, Search};
use crate::kernel::builtins;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

/// How many matches of one pattern with one term are kept.
pub const MOST_MATCHES: usize = 6;
/// How many are kept of a law that needs several terms.
const MOST_COMBINATIONS: usize = 100;

/// The value of each variable that has one so far.
pub type Bindings = Vec<Option<Id>>;

/// A constant, and multiples of other terms.
type Summands = (BigUint, Vec<(Id, BigUint)>);

impl Search<'_, '_> {
    /// Proposes the laws that one call sets off.
    pub fn match_laws(&mut self, node: Id) -> Result<()> {
        let (Shape::Apply(key, args), table) = (self.graph[node].shape.clone(), self.table) else {
            return Ok(());
        };
        for &(index, place) in table.by_head.get(&key).into_iter().flatten() {
            let (law, trigger) = (&table.laws[index], &table.laws[index].triggers[place][0]);
            let unbound = vec![None; law.types.len()];
            self.come_from(node);
            if place >= law.forward {
                if !self.graph[node].is_given {
                    continue;
                }
                self.graph.source.generation = MOST_GENERATIONS - 1;
            }
            if table.operations.contains_key(&key) {
                self.match_within_operation(index, trigger, node)?;
                continue;
            }
            let mut matches = self.match_written(trigger, node, unbound.clone())?;
            if let (Pattern::Apply(_, patterns), []) = (trigger, &matches[..])
                && self.graph[node].is_given
            {
                matches.extend(self.match_loosely(patterns, &args, unbound)?);
            }
            matches.into_iter().try_for_each(|it| self.use_law(index, it).map(drop))?;
        }
        self.come_from(node);
        Ok(())
    }

    /// Proposes the laws that need several terms, or any term of some type.
    pub fn match_by_types(&mut self) -> Result<()> {
        let table = self.table;
        for &index in &table.others {
            let law = &table.laws[index];
            let furthest = if law.triggers[0].len() > 1 { 0 } else { MOST_GENERATIONS.min(1) };
            let is_near = |id: &Id| self.graph[*id].generation <= furthest;
            let near: Vec<_> = (0..self.graph.nodes.len()).filter(is_near).collect();
            self.graph.source = super::graph::Source { generation: furthest + 1, size: None };
            let bare = (0..law.types.len()).rev().map(Pattern::Variable);
            let mut matches = vec![vec![None; law.types.len()]];
            for pattern in law.triggers[0].iter().cloned().chain(bare) {
                let mut more = Vec::new();
                for bindings in matches {
                    if matches!(pattern, Pattern::Variable(it) if bindings[it].is_some()) {
                        more.push(bindings);
                        continue;
                    }
                    for &node in &near {
                        if pattern.key().is_some() || self.graph[node].ty.is_type_of_data() {
                            for found in self.match_written(&pattern, node, bindings.clone())? {
                                more.extend(self.match_types(index, found, true)?);
                            }
                        }
                    }
                }
                self.is_cut |= more.len() > MOST_COMBINATIONS;
                more.truncate(MOST_COMBINATIONS);
                matches = more;
            }
            matches.into_iter().try_for_each(|it| self.use_law(index, it).map(drop))?;
        }
        Ok(())
    }

    /// Gives the sides of the equation in which the instance ends, if it is new.
    pub fn use_law(&mut self, index: usize, bindings: Bindings) -> Result<Option<[Id; 2]>> {
        let bindings = match bindings.contains(&None) {
            true => self.match_types(index, bindings, false)?,
            false => Some(bindings),
        };
        match bindings.and_then(|it| it.into_iter().collect::<Option<Vec<_>>>()) {
            Some(args) => self.instantiate(Rule::Law(index), &self.table.laws[index].proof, &args),
            None => Ok(None),
        }
    }

    /// Learns more variables from the types of those that have a value.
    fn match_types(
        &mut self,
        law: usize,
        mut bindings: Bindings,
        must: bool,
    ) -> Result<Option<Bindings>> {
        for (variable, pattern) in self.table.laws[law].types.iter().enumerate().rev() {
            let Some(node) = bindings[variable] else { continue };
            let (ty, sort) = (self.graph[node].ty.clone(), self.graph.machine.some_sort());
            let ty = self.graph.load(&ty, &sort)?;
            match self.match_written(pattern, ty, bindings.clone())?.pop() {
                Some(more) => bindings = more,
                None if must => return Ok(None),
                None => {}
            }
        }
        Ok(Some(bindings))
    }

    /// An argument that does not match may still be equal, for a reason that only the solver sees.
    fn match_loosely(
        &mut self,
        patterns: &[Pattern],
        args: &[Id],
        mut bindings: Bindings,
    ) -> Result<Option<Bindings>> {
        for (pattern, &arg) in patterns.iter().zip(args) {
            let node = &self.graph[arg];
            let may_be_equal =
                node.ty.is_type_of_data() && (self.has_hypotheses || !node.children().is_empty());
            let found = match self.match_pattern(pattern, arg, bindings.clone())?.pop() {
                None if may_be_equal => self.match_by_subtraction(pattern, arg, &bindings)?,
                None => return Ok(None),
                found => found,
            };
            bindings = found.unwrap_or(bindings);
        }
        Ok(Some(bindings))
    }

    /// `k + x` against `t`, as `x := t - k`.
    fn match_by_subtraction(
        &mut self,
        pattern: &Pattern,
        node: Id,
        bindings: &Bindings,
    ) -> Result<Option<Bindings>> {
        let (constant, terms) = flatten(pattern);
        let ([(variable @ Pattern::Variable(_), factor)], true) =
            (&terms[..], self.laws.has_library())
        else {
            return Ok(None);
        };
        if *factor != 1u32.into() || constant.is_zero() {
            return Ok(None);
        }
        let (sub, constant) = (self.library("sub")?, self.graph.numeral(constant)?);
        let difference = self.graph.call(&sub, &[node, constant])?;
        Ok(self.match_written(variable, difference, bindings.clone())?.pop())
    }

    /// Matches a node, or one that may equal it.
    pub fn match_pattern(
        &mut self,
        pattern: &Pattern,
        node: Id,
        bindings: Bindings,
    ) -> Result<Vec<Bindings>> {
        let is_free = matches!(pattern, Pattern::Variable(it) if bindings[*it].is_none());
        let mut matches = self.match_written(pattern, node, bindings.clone())?;
        if matches.is_empty() && !is_free {
            for equal in self.equals(node, |_| true).into_iter().skip(1) {
                matches.extend(self.match_written(pattern, equal, bindings.clone())?);
            }
        }
        matches.truncate(MOST_MATCHES);
        Ok(matches)
    }

    pub fn match_written(
        &mut self,
        pattern: &Pattern,
        node: Id,
        mut bindings: Bindings,
    ) -> Result<Vec<Bindings>> {
        self.graph.machine.descend()?;
        let known = builtins();
        let holds = match pattern {
            Pattern::Other => true,
            Pattern::Variable(index) => match *bindings[*index].get_or_insert(node) {
                bound if bound == node => true,
                bound => self.normal(bound)? == self.normal(node)?,
            },
            _ if is_linear(pattern) && self.graph[node].is_number() => {
                return self.match_sum(pattern, node, bindings);
            }
            Pattern::Numeral(_) => false,
            Pattern::Apply(key, _) if self.table.operations.contains_key(key) => {
                return self.match_operation(pattern, node, bindings);
            }
            Pattern::Apply(key, patterns) => {
                let mut matches = match self.graph[node].shape.clone() {
                    Shape::Apply(head, args) if head == *key && args.len() == patterns.len() => {
                        self.match_all(patterns, &args, bindings.clone())?
                    }
                    _ => Vec::new(),
                };
                if matches.is_empty() {
                    for args in self.other_readings(*key, node)? {
                        matches.extend(self.match_all(patterns, &args, bindings.clone())?);
                    }
                }
                let is_empty = *key == known.nil.key()
                    && self.graph[node].is_list()
                    && self.word(node).is_empty();
                matches.extend(Some(bindings).filter(|_| is_empty && matches.is_empty()));
                return Ok(matches);
            }
        };
        Ok(Vec::from_iter(holds.then_some(bindings)))
    }

    pub fn match_all(
        &mut self,
        patterns: &[Pattern],
        nodes: &[Id],
        bindings: Bindings,
    ) -> Result<Vec<Bindings>> {
        let mut matches = vec![bindings];
        for (pattern, &node) in patterns.iter().zip(nodes) {
            let mut more = Vec::new();
            for bindings in matches {
                more.extend(self.match_pattern(pattern, node, bindings)?);
            }
            more.truncate(MOST_MATCHES);
            matches = more;
        }
        Ok(matches)
    }

    /// The arguments with which `*`, `cons` or `++` would also give this node.
    fn other_readings(&mut self, key: u64, node: Id) -> Result<Vec<Vec<Id>>> {
        let known = builtins();
        if let (Some([a, b]), true) =
            (self.graph[node].operands_of(&known.mul), key == known.mul.key())
        {
            return Ok(vec![vec![b, a]]);
        } else if !self.graph[node].is_list() || ![known.cons.key(), known.app.key()].contains(&key)
        {
            return Ok(Vec::new());
        }
        let (word, mut readings) = (self.word(node), Vec::new());
        let Some(&of) = self.graph[node]
            .children()
            .first()
            .filter(|_| self.graph[node].value.has_theory_head())
        else {
            return Ok(readings);
        };
        if key == known.cons.key() {
            if let [(first, true), rest @ ..] = &word[..] {
                readings.push(vec![of, *first, self.list(of, rest)?]);
            }
            return Ok(readings);
        }
        // Computation already takes a known element off the front.
        let places = (1..word.len()).rev().filter(|&place| word[..place].iter().any(|it| !it.1));
        for place in places.take(MOST_MATCHES) {
            readings.push(vec![of, self.list(of, &word[..place])?, self.list(of, &word[place..])?]);
        }
        Ok(readings)
    }

    fn match_sum(
        &mut self,
        pattern: &Pattern,
        node: Id,
        bindings: Bindings,
    ) -> Result<Vec<Bindings>> {
        let (add, (constant, mut terms)) = (&builtins().add, flatten(pattern));
        if let Some(patterns @ [Pattern::Variable(_), Pattern::Variable(_)]) =
            pattern.operands_of(add.key())
            && let Some(operands) = self.graph[node].operands_of(add)
            && let matches @ [_, ..] = &self.match_all(patterns, &operands, bindings.clone())?[..]
        {
            return Ok(matches.to_vec());
        }
        let (own, summands) = self.graph.summands(node);
        if own < constant {
            return Ok(Vec::new());
        }
        terms.sort_by_key(|(it, _)| matches!(it, Pattern::Variable(_)));
        self.match_summands(&terms, (own - constant, summands), bindings)
    }

    /// The calls come first among the patterns. The last variable takes all that is left.
    fn match_summands(
        &mut self,
        patterns: &[(&Pattern, BigUint)],
        (constant, summands): Summands,
        bindings: Bindings,
    ) -> Result<Vec<Bindings>> {
        let Some(((pattern, factor), rest)) = patterns.split_first() else {
            return Ok(Vec::from_iter(
                (constant.is_zero() && summands.is_empty()).then_some(bindings),
            ));
        };
        let mut choices: Vec<(Id, Summands)> = Vec::new();
        if matches!(pattern, Pattern::Variable(_)) && rest.is_empty() {
            let mut factors = summands.iter().map(|it| &it.1).chain([&constant]);
            if factors.all(|it| it.is_multiple_of(factor)) {
                let parts: Vec<_> = summands.iter().map(|(id, it)| (*id, it / factor)).collect();
                choices.push((self.graph.linear(&constant / factor, &parts)?, Default::default()));
            }
        } else if let Pattern::Variable(index) = pattern
            && let Some(bound) = bindings[*index]
        {
            let left = subtract((constant, summands), self.graph.summands(bound), factor);
            choices.extend(left.map(|left| (bound, left)));
        } else {
            for &(id, _) in &summands {
                let one = (BigUint::ZERO, vec![(id, 1u32.into())]);
                let left = subtract((constant.clone(), summands.clone()), one, factor);
                // Two variables do not split a term into itself and nothing.
                let is_idle =
                    |it: &Summands| pattern.key().is_none() && it.0.is_zero() && it.1.is_empty();
                choices.extend(left.filter(|it| !is_idle(it)).map(|left| (id, left)));
            }
            if pattern.key().is_none() {
                choices.truncate(2);
            }
        }
        let mut matches = Vec::new();
        for (node, left) in choices {
            for bindings in self.match_written(pattern, node, bindings.clone())? {
                matches.extend(self.match_summands(rest, left.clone(), bindings)?);
            }
        }
        Ok(matches)
    }
}

fn is_linear(pattern: &Pattern) -> bool {
    !matches!(&flatten(pattern), (constant, terms) if constant.is_zero() && terms == &[(pattern, 1u32.into())])
}

/// The constant of a pattern, and the multiples of its other summands.
fn flatten(pattern: &Pattern) -> (BigUint, Vec<(&Pattern, BigUint)>) {
    let (mut constant, mut terms) = (BigUint::ZERO, Vec::<(&Pattern, BigUint)>::new());
    let (mut pending, known) = (vec![(pattern, BigUint::from(1u32))], builtins());
    while let Some((pattern, factor)) = pending.pop() {
        match (pattern, pattern.operands_of(known.add.key()), pattern.operands_of(known.mul.key()))
        {
            (Pattern::Numeral(n), ..) => constant += n * factor,
            (_, Some([a, b]), _) => pending.extend([(b, factor.clone()), (a, factor)]),
            (_, _, Some([Pattern::Numeral(k), other] | [other, Pattern::Numeral(k)])) => {
                pending.extend((!k.is_zero()).then(|| (other, k * factor)));
            }
            _ => match terms.iter_mut().find(|(known, _)| *known == pattern) {
                Some((_, total)) => *total += factor,
                None => terms.push((pattern, factor)),
            },
        }
    }
    (constant, terms)
}

/// `whole - factor * part`, if no coefficient goes below zero.
fn subtract(mut whole: Summands, part: Summands, factor: &BigUint) -> Option<Summands> {
    let take = |from: &mut BigUint, amount: BigUint| (*from >= amount).then(|| *from -= amount);
    take(&mut whole.0, part.0 * factor)?;
    for (id, amount) in part.1 {
        take(&mut whole.1.iter_mut().find(|it| it.0 == id)?.1, amount * factor)?;
    }
    whole.1.retain(|it| !it.1.is_zero());
    Some(whole)
}
