//! Tells the goal what its symbols compute to: on their own arguments, and on constructors that
//! those may equal.

use super::graph::{Id, Result, Shape};
use super::search::{Rule, Search};
use super::terms::{by_computation, congruence, equation, var};
use crate::kernel::{Binder, Head, Kind, Match, Term, Value, builtins};

/// With no laws, how many pairs of calls are related on a guess.
const MOST_GUESSES: usize = 16;

impl<'a> Search<'_, 'a> {
    /// A folded constant equals its reduct.
    pub fn compute(&mut self, node: Id) -> Result<()> {
        let (value, ty) = (self.graph[node].value.clone(), self.graph[node].ty.clone());
        let is_folded = value.global().is_some_and(|(head, _)| self.graph.is_folded(head.key()));
        if !is_folded
            || value.has_theory_head()
            || self.is_expanded_power(node)
            || !self.is_new(Rule::Named("computation"), &[node])
            || !self.graph.machine.unfolds(&value)?
        {
            return Ok(());
        }
        let Some(reduct) = self.reduct(&value, &ty)? else {
            return Ok(());
        };
        self.link(node, reduct);
        let ty = self.graph.type_term(node)?;
        self.push(by_computation(&ty, &self.graph[node].term, &self.graph[reduct].term))
    }

    /// `None` if it is a stuck match, unless the question has one on the same term.
    fn reduct(&mut self, call: &Value<'a>, ty: &Value<'a>) -> Result<Option<Id>> {
        let machine = &mut *self.graph.machine;
        let mut body = call.global().and_then(|(head, _)| head.transparent_body());
        while let Some(Kind::Lam(_, inner)) = body.map(Term::kind) {
            body = Some(inner);
        }
        if body.is_some_and(|it| !matches!(it.spine().0.kind(), Kind::Match(_) | Kind::Fix(_)))
            && let Some(once) = machine.unfold(call)?
        {
            return self.graph.load(&once, ty).map(Some);
        }
        let normal = machine.whnf(call)?;
        if let Some(Head::Match(case, ..)) = normal.application().map(|it| &it.head) {
            let is_alike = |node: &super::graph::Node| {
                node.is_given
                    && matches!(node.term.spine().0.kind(), Kind::Match(it) if it.inductive == case.inductive)
            };
            if !self.graph.nodes.iter().any(is_alike) {
                return Ok(None);
            }
        }
        self.spine(normal, ty).map(Some)
    }

    /// Computes all the `S`s or the `cons`es at once, so that the calls between them are no nodes.
    fn spine(&mut self, normal: Value<'a>, ty: &Value<'a>) -> Result<Id> {
        if let (count, rest) = self.graph.machine.count(&normal)?
            && (rest.is_none() || count != 0u32.into())
        {
            let count = self.graph.numeral(count)?;
            let rest = rest.map(|rest| self.graph.load(&rest, ty)).transpose()?;
            return rest.map_or(Ok(count), |rest| self.graph.sum(count, rest));
        }
        let (mut elements, mut rest, cons) = (Vec::new(), normal, &builtins().cons);
        loop {
            let normal = self.graph.machine.whnf(&rest)?;
            match normal.global() {
                Some((head, [of, element, tail])) if head == cons => {
                    let sort = self.graph.machine.some_sort();
                    elements.push([self.graph.load(of, &sort)?, self.graph.load(element, of)?]);
                    rest = tail.clone();
                }
                Some((head, _)) if *head == builtins().nil => break rest = normal,
                _ => break,
            }
        }
        let rest = self.graph.load(&rest, ty)?;
        let mut elements = elements.into_iter().rev();
        elements.try_fold(rest, |rest, [of, element]| self.graph.call(cons, &[of, element, rest]))
    }

    /// Where a term waits on an operand that may equal a constructor, says what it is on that.
    pub fn try_constructors(&mut self, node: Id) -> Result<()> {
        let is_folded = self.graph[node].head().is_some_and(|it| self.graph.is_folded(it.key()));
        for (operand, hole) in self.waiting(node)? {
            // A law says all about a folded function that a guess at a number would.
            let is_wary =
                is_folded && (self.graph[operand].is_number() || !self.graph[node].is_given);
            for equal in self.equals(operand, |edge| edge.is_assumed || !is_wary) {
                if self.graph.is_constructed(equal) {
                    self.replace_operand(node, [operand, equal], &hole)?;
                }
            }
        }
        self.try_indices(node)
    }

    /// Likewise where the type of the call depends on that operand, as that of `zeros (n - n)` does.
    /// The equation is restricted, so that the two calls have one type.
    fn try_indices(&mut self, node: Id) -> Result<()> {
        let (value, term) = (self.graph[node].value.clone(), self.graph[node].term.clone());
        if value.folded().is_none()
            || self.edges.is_empty()
            || self.graph.machine.unfolds(&value)?
        {
            return Ok(());
        }
        let operands = self.graph.machine.typed(&value)?.map_or(Vec::new(), |it| it.operands);
        let place = operands.iter().position(|it| it.is_scrutinee && it.is_needed);
        let index = place.and_then(|place| self.graph[node].children().get(place).copied());
        let Some((place, index)) = place.zip(index).filter(|it| self.graph[it.1].is_number())
        else {
            return Ok(());
        };
        for equal in self.equals(index, |_| true) {
            if self.graph.is_constructed(equal)
                && self.is_new(Rule::Named("index"), &[node, index, equal])
            {
                let (head, mut args) = (term.spine().0.clone(), term.spine().1.to_vec());
                args[place] = self.graph[equal].term.clone();
                let (nat, ty) = (self.graph.type_term(index)?, self.graph.type_term(node)?);
                let premise = equation(&nat, &self.graph[index].term, &args[place]);
                let binder = Binder { name: "e".into(), restricted: true, ty: premise };
                let proof = by_computation(&ty, &term, &head.app(args));
                self.propose(Term::new(Kind::Lam(binder, proof)))?;
            }
        }
        Ok(())
    }

    /// With no laws: where a constant computes on some arguments and is stuck on others, relates
    /// the two calls, should a hypothesis equate those arguments.
    pub fn relate_calls(&mut self) -> Result<()> {
        let (mut stuck, mut computing) = (Vec::new(), Vec::new());
        for (key, call) in std::mem::take(&mut self.graph.unfolded) {
            let Some(typed) = self.graph.machine.typed(&call)? else { continue };
            let node = self.graph.load(&call, &typed.result)?;
            let args = typed.operands.iter().map(|it| self.graph.load(&it.value, &it.ty));
            let args = args.collect::<Result<Vec<_>>>()?;
            if matches!(self.graph[node].shape, Shape::Match(..)) {
                stuck.push((key, args.clone(), node));
            }
            computing.push((key, args));
        }
        for (id, node) in self.graph.nodes.iter().enumerate() {
            stuck.extend(node.head().map(|head| (head.key(), node.children().to_vec(), id)));
        }
        let mut pairs = Vec::new();
        for (key, args, node) in stuck {
            for (_, others) in computing.iter().filter(|it| it.0 == key) {
                let is_unlike = args.iter().zip(others).filter(|(a, b)| a != b).count() > 1;
                for (operand, hole) in self.waiting(node)? {
                    let place = args.iter().position(|it| *it == operand);
                    let built = place.and_then(|place| others.get(place).copied());
                    if let Some(built) = built.filter(|it| self.graph.is_constructed(*it)) {
                        let is_guess = !self.equals(operand, |_| true).contains(&built);
                        pairs.push(((is_guess, is_unlike), node, [operand, built], hole));
                    }
                }
            }
        }
        pairs.sort_by_key(|(doubt, ..)| *doubt);
        pairs.truncate(pairs.partition_point(|((is_guess, _), ..)| !is_guess) + MOST_GUESSES);
        pairs
            .into_iter()
            .try_for_each(|(_, node, sides, hole)| self.replace_operand(node, sides, &hole))
    }

    /// The operands that keep a match or a definition from computing, each with the term in which
    /// `Var(0)` takes its place. No type may depend on them.
    pub fn waiting(&mut self, node: Id) -> Result<Vec<(Id, Term)>> {
        let (value, term) = (self.graph[node].value.clone(), self.graph[node].term.clone());
        let (head, args) = term.spine();
        let is_plain_product = !self.graph.is_folded(builtins().mul.key())
            && self.graph[node].operands_of(&builtins().mul).is_some_and(|factors| {
                factors.iter().all(|&it| self.graph[it].numeral().is_none())
            });
        let is_definition =
            value.folded().is_some() && (is_plain_product || !value.has_theory_head());
        let is_match = matches!(self.graph[node].shape, Shape::Match(..));
        let children = self.graph[node].children().to_vec();
        if !is_match && !is_definition || children.iter().all(|it| self.graph.is_constructed(*it)) {
            return Ok(Vec::new());
        }
        let operands = self.graph.machine.typed(&value)?.map_or(Vec::new(), |it| it.operands);
        if let (Kind::Match(case), [scrutinee]) = (head.kind(), &children[..]) {
            let hole =
                Term::new(Kind::Match(Box::new(Match { scrutinee: var(0), ..Match::clone(case) })));
            let is_free = operands.iter().any(|it| it.is_scrutinee && !it.is_needed);
            return Ok(Vec::from_iter(is_free.then(|| (*scrutinee, hole.app(args.to_vec())))));
        }
        let is_stuck = !self.graph.machine.unfolds(&value)?;
        let free = children.iter().zip(&operands).enumerate().filter(|(_, (child, operand))| {
            (operand.is_scrutinee || !is_stuck)
                && !operand.is_needed
                && self.graph[**child].ty.is_type_of_data()
                && !self.graph.is_constructed(**child)
        });
        let with_hole = |place: usize| [&args[..place], &[var(0)], &args[place + 1..]].concat();
        Ok(free.map(|(place, (child, _))| (*child, head.clone().app(with_hole(place)))).collect())
    }

    /// Proposes `from = to -> node = node with to`.
    pub fn replace_operand(&mut self, node: Id, [from, to]: [Id; 2], hole: &Term) -> Result<()> {
        if !self.is_new(Rule::Named("congruence"), &[node, from, to]) {
            return Ok(());
        }
        let (domain, codomain) = (self.graph.type_term(from)?, self.graph.type_term(node)?);
        let sides = [&self.graph[from].term, &self.graph[to].term];
        self.propose(congruence(&domain, sides, &codomain, hole))
    }
}
