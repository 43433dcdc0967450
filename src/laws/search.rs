//! Chooses the instances for one question. The choice is deterministic and bounded, and asks no
//! solver, so it is the same for every backend.

use super::Laws;
use super::graph::{Graph, Id, Result, Shape, Source, type_of};
use super::normal::Normals;
use super::table::Table;
use crate::kernel::{Form, Limit, Machine, Question, Reference, Relation, Term, Value, builtins};
use rustc_hash::{FxHashMap, FxHashSet};

pub const MOST_INSTANCES: usize = 1000;
/// A term that is further from the question sets off no law.
pub const MOST_GENERATIONS: u8 = 5;
/// How often all terms are looked at again, because more of them may be equal.
const MOST_PASSES: usize = 6;
/// How many terms that may equal one are tried in its place.
const MOST_EQUALS: usize = 8;

/// To a term that a formula says may be equal. Those of an instance go one way, away from the term
/// that set it off, since matching would else undo each law and start again.
#[derive(Clone, Copy, PartialEq)]
pub struct Edge {
    pub to: Id,
    pub is_assumed: bool,
}

/// Where a formula stands.
#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Assumed,
    Premise,
    Concluded,
}

/// A comparison of two numbers that occurs in a formula.
#[derive(Clone, Copy, PartialEq)]
pub struct Comparison {
    pub sides: [Id; 2],
    pub is_equation: bool,
}

pub struct Search<'m, 'a> {
    pub graph: Graph<'m, 'a>,
    pub laws: &'m Laws,
    pub table: &'m Table,
    pub normals: Normals,
    pub instances: Vec<Term>,
    pub comparisons: Vec<Comparison>,
    pub edges: FxHashMap<Id, Vec<Edge>>,
    pub has_hypotheses: bool,
    /// Whether a bound kept an instance out.
    pub is_cut: bool,
    /// What has been proposed: a rule, and the nodes that it was applied to.
    done: FxHashSet<(Rule, Vec<Id>)>,
    edge_count: usize,
    visited: Option<Id>,
}

/// Where an instance comes from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Rule {
    Law(usize),
    /// The lemma with this key.
    Global(u64),
    /// A lemma of the library, or a kind of proof that is built here.
    Named(&'static str),
}

impl<'m, 'a> Search<'m, 'a> {
    pub fn new(machine: &'m mut Machine<'a>, laws: &'m Laws, table: &'m Table) -> Self {
        Search {
            graph: Graph::new(machine, &table.folded),
            laws,
            table,
            normals: Normals::default(),
            instances: Vec::new(),
            comparisons: Vec::new(),
            edges: FxHashMap::default(),
            has_hypotheses: false,
            is_cut: false,
            done: FxHashSet::default(),
            edge_count: 0,
            visited: None,
        }
    }

    pub fn run(&mut self, question: &Question) -> Result<()> {
        let ty = self.graph.machine.adopt(question.ty.clone());
        let [left, right] = question.sides.clone().map(|side| self.graph.machine.adopt(side));
        let (left, right) = (self.graph.load(&left, &ty)?, self.graph.load(&right, &ty)?);
        let mut equations = Vec::new();
        for (_, statement) in &question.hypotheses {
            let statement = self.graph.machine.adopt(statement.clone());
            equations.extend(self.note(&statement, Standing::Assumed)?);
        }
        self.graph.nodes.iter_mut().for_each(|node| node.is_given = true);
        self.has_hypotheses = !question.hypotheses.is_empty();
        if !self.laws.is_in_force() {
            return self.relate_calls();
        }
        equations.into_iter().for_each(|sides| self.substitute(sides));
        // An identity of polynomials, or one of an associative operation, needs no more.
        if self.normal(left)? == self.normal(right)? {
            return Ok(());
        }
        [left, right].into_iter().try_for_each(|side| self.tie_to_parts(side))?;
        for _ in 0..MOST_PASSES {
            let before = self.edge_count;
            while let Some(node) = self.graph.fresh.pop_front() {
                self.visit(node)?;
            }
            self.match_by_types()?;
            self.relate_constructors()?;
            self.multiply_comparisons()?;
            if self.edge_count > before && self.has_nested_use_for_equals() {
                self.graph.fresh = (0..self.graph.nodes.len()).collect();
            } else if self.graph.fresh.is_empty() {
                return Ok(());
            }
        }
        Ok(())
    }

    /// Whether any call has an argument that may equal another term.
    fn has_nested_use_for_equals(&self) -> bool {
        let mut arguments = self.graph.nodes.iter().flat_map(|node| node.children());
        arguments.any(|argument| self.edges.contains_key(argument))
    }

    fn visit(&mut self, node: Id) -> Result<()> {
        let generation = self.graph[node].generation;
        if !self.graph[node].ty.is_type_of_data() || generation > MOST_GENERATIONS + 1 {
            return Ok(());
        } else if generation > MOST_GENERATIONS {
            let Shape::Apply(key, _) = self.graph[node].shape else { return Ok(()) };
            self.is_cut |= self.table.by_head.contains_key(&key);
            return Ok(());
        }
        self.come_from(node);
        self.visited = Some(node);
        self.normal(node)?;
        self.compute(node)?;
        self.match_laws(node)?;
        self.divide(node)?;
        self.relate_integers(node)?;
        self.split_cases(node)?;
        self.try_constructors(node)
    }

    /// Says that the terms loaded from now on are there because of this node.
    pub fn come_from(&mut self, node: Id) {
        let node = &self.graph[node];
        self.graph.source = Source { generation: node.generation, size: Some(node.size) };
    }

    /// Runs some work whose terms set off nothing.
    pub fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let far = Source { generation: u8::MAX - 1, size: None };
        let source = std::mem::replace(&mut self.graph.source, far);
        let result = work(self);
        self.graph.source = source;
        result
    }

    /// Whether this rule is applied to these nodes for the first time.
    pub fn is_new(&mut self, rule: Rule, nodes: &[Id]) -> bool {
        self.done.insert((rule, nodes.to_vec()))
    }

    /// Proposes a proof whose terms are of no further interest.
    pub fn push(&mut self, proof: Term) -> Result<()> {
        if self.instances.len() == MOST_INSTANCES {
            return Err(Limit::Memory.into());
        }
        self.instances.push(proof);
        Ok(())
    }

    pub fn propose(&mut self, proof: Term) -> Result<()> {
        let statement = type_of(self.graph.machine, &proof)?;
        self.push(proof)?;
        self.note(&statement, Standing::Concluded).map(drop)
    }

    /// Proposes a lemma at some nodes, if their types fit. Gives the sides of the equation in which
    /// it ends.
    pub fn instantiate(
        &mut self,
        rule: Rule,
        lemma: &Term,
        args: &[Id],
    ) -> Result<Option<[Id; 2]>> {
        if !self.is_new(rule, args) {
            return Ok(None);
        }
        let Graph { machine, nodes, .. } = &mut self.graph;
        let (mut ty, relation) =
            (type_of(machine, lemma)?, Relation::full(&Default::default(), true));
        for node in args.iter().map(|&arg| &nodes[arg]) {
            let product = machine.product_of(&ty)?;
            let domain = machine.domain(&product);
            if !machine.is_arity(&domain)?
                && !machine.types_convert(&node.ty, &domain, &relation)?
            {
                return Ok(None);
            }
            ty = machine.instantiate(&product, node.value.clone());
        }
        self.laws.note_use(lemma);
        self.push(lemma.clone().app(args.iter().map(|&arg| self.graph[arg].term.clone())))?;
        while let Form::Pi(product) = self.graph.machine.whnf(&ty)?.form() {
            let premise = self.graph.machine.domain(product);
            self.note(&premise, Standing::Premise)?;
            ty = self.graph.machine.open(product).1;
        }
        self.note(&ty, Standing::Concluded)
    }

    /// Likewise for a lemma of the library.
    pub fn use_lemma(&mut self, name: &'static str, args: &[Id]) -> Result<Option<[Id; 2]>> {
        let lemma = self.library(name)?.into();
        self.instantiate(Rule::Named(name), &lemma, args)
    }

    pub fn library(&self, name: &'static str) -> Result<Reference> {
        self.laws.library(name).ok_or(Limit::IllShaped.into())
    }

    /// Loads the terms of a formula. Gives its sides if it is an equation.
    fn note(&mut self, statement: &Value<'a>, standing: Standing) -> Result<Option<[Id; 2]>> {
        self.graph.machine.descend()?;
        let (machine, known) = (&mut *self.graph.machine, builtins());
        let statement = machine.whnf(statement)?;
        let parts = match (statement.form(), statement.global()) {
            (_, Some((head, [ty, a, b]))) if *head == known.eq => {
                if !machine.whnf(ty)?.is_type_of_data() {
                    return Ok(None);
                }
                let sides = [self.graph.load(a, ty)?, self.graph.load(b, ty)?];
                self.compare(sides, true);
                sides.into_iter().try_for_each(|side| self.tie_to_parts(side))?;
                match standing {
                    Standing::Premise => {}
                    Standing::Concluded if self.visited == Some(sides[1]) => {
                        self.link(sides[1], sides[0])
                    }
                    Standing::Concluded => self.link(sides[0], sides[1]),
                    Standing::Assumed => self.add_edges(&[sides, [sides[1], sides[0]]], true),
                }
                return Ok(Some(sides));
            }
            (_, Some((head, [a, b]))) if *head == known.le => {
                let nat = machine.global(&known.nat);
                let sides = [self.graph.load(a, &nat)?, self.graph.load(b, &nat)?];
                self.compare(sides, false);
                Vec::new()
            }
            (_, Some((head, parts))) if [&known.and, &known.or].contains(&head) => parts.to_vec(),
            (Form::Pi(product), _) if !machine.mentions(product.body, 0)? => {
                let (premise, conclusion) = (machine.domain(product), machine.open(product).1);
                let is_assumed = standing == Standing::Assumed;
                self.note(&premise, if is_assumed { standing } else { Standing::Premise })?;
                vec![conclusion]
            }
            // The kernel does not know `True`, but it takes a proof.
            (_, Some((truth @ Reference::Inductive(it), []))) => {
                let only = it.constructors().next().filter(|it| it.fields() == 0);
                let node = self.graph.load(&statement, &self.graph.machine.some_sort())?;
                if let Some(only) = only.filter(|_| *truth != known.nat)
                    && self.is_new(Rule::Named("truth"), &[node])
                {
                    self.push(Reference::Constructor(only).into())?;
                }
                Vec::new()
            }
            _ => Vec::new(),
        };
        parts.iter().try_for_each(|part| self.note(part, standing).map(drop))?;
        Ok(None)
    }

    fn compare(&mut self, sides: [Id; 2], is_equation: bool) {
        let comparison = Comparison { sides, is_equation };
        let is_near = self.graph.source.generation <= MOST_GENERATIONS;
        if is_near && self.graph[sides[0]].is_number() && !self.comparisons.contains(&comparison) {
            self.comparisons.push(comparison);
        }
    }

    pub fn link(&mut self, from: Id, to: Id) {
        self.add_edges(&[[from, to]], false);
    }

    fn add_edges(&mut self, edges: &[[Id; 2]], is_assumed: bool) {
        let is_near = self.graph.source.generation <= MOST_GENERATIONS;
        for &[from, to] in edges.iter().filter(|[from, to]| is_near && from != to) {
            let edges = self.edges.entry(from).or_default();
            if edges.iter().all(|edge| edge.to != to) {
                edges.push(Edge { to, is_assumed });
                self.edge_count += 1;
            }
        }
    }

    /// The node, and then the nearest of those that may equal it.
    pub fn equals(&self, node: Id, follows: impl Fn(&Edge) -> bool) -> Vec<Id> {
        let (mut found, mut next) = (vec![node], 0);
        while let Some(&from) = found.get(next) {
            // All that may be `0` or `true` would else be found through it.
            let is_hub = next > 0 && self.graph.is_constructed(from);
            for edge in self.edges.get(&from).into_iter().flatten().filter(|_| !is_hub) {
                if follows(edge) && !found.contains(&edge.to) && found.len() < MOST_EQUALS {
                    found.push(edge.to);
                }
            }
            next += 1;
        }
        found
    }
}
