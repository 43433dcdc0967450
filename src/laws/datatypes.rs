//! What holds of every plain datatype: its constructors are distinct and injective, and each of its
//! values is built by one of them.

use super::graph::{Id, Result, Shape};
use super::law::is_proposition;
use super::search::{MOST_GENERATIONS, Rule, Search};
use super::terms::{any_of, build, call, case, congruence, equation, function};
use super::terms::{one_of, reflexivity, under, var};
use crate::kernel::{Constructor, Kind, Reference, Sort, Term, Value, builtins};

/// An inductive type with no indices that is no proposition, at some parameters.
struct Datatype<'a> {
    family: Reference,
    ty: Term,
    params: Vec<Term>,
    /// Each constructor, with a variable for each of its fields.
    cases: Vec<(Reference, Vec<Value<'a>>)>,
}

impl Datatype<'_> {
    fn built(&self, index: usize, fields: impl IntoIterator<Item = Term>) -> Term {
        call(&self.cases[index].0, self.params.iter().cloned().chain(fields))
    }
}

impl<'a> Search<'_, 'a> {
    fn datatype(&mut self, node: Id) -> Result<Option<Datatype<'a>>> {
        let (ty, machine) = (self.graph[node].ty.clone(), &mut *self.graph.machine);
        let Some((family @ Reference::Inductive(inductive), params)) = ty.global() else {
            return Ok(None);
        };
        if !self.laws.has_library()
            || inductive.indices() > 0
            || !inductive.eliminates_into(&Sort::Set)
            || is_proposition(machine, &ty)?
        {
            return Ok(None);
        }
        let mut cases = Vec::new();
        for constructor in inductive.constructors().map(Reference::Constructor) {
            let ty = machine.global_type(&constructor);
            let ty = machine.codomain(ty, params)?;
            cases.push((constructor, machine.telescope(&ty)?.0));
        }
        let ty = machine.quote(&ty)?;
        Ok(Some(Datatype { family: family.clone(), params: ty.spine().1.to_vec(), ty, cases }))
    }

    /// The type of a field, if it is data that no earlier field bears on.
    fn plain_field(&mut self, fields: &[Value<'a>], place: usize) -> Result<Option<Value<'a>>> {
        let machine = &mut *self.graph.machine;
        let Some(field) = fields[place].variable() else { return Ok(None) };
        let ty = machine.whnf(&field.ty)?;
        let is_plain = ty.is_type_of_data() && machine.quote_under(fields, &ty)?.loose() == 0;
        Ok(is_plain.then_some(ty))
    }

    /// A match on `Var(0)`. Each branch may mention its own fields, and no other bound variable.
    fn inspection(
        &mut self,
        of: &Datatype<'a>,
        result: &Term,
        branch: impl Fn(usize) -> Term,
    ) -> Result<Term> {
        let cases = of.cases.iter().enumerate();
        let branches =
            cases.map(|(index, (_, fields))| under(self.graph.machine, fields, branch(index)));
        let branches = branches.collect::<Result<_>>()?;
        Ok(case(&of.family, var(0), function(of.ty.clone(), result.clone()), branches))
    }

    /// The field at `place` of `Var(0)` if that is built by the constructor at `index`.
    fn selector(
        &mut self,
        of: &Datatype<'a>,
        [index, place]: [usize; 2],
        ty: &Term,
        default: &Term,
    ) -> Result<Term> {
        let field = var((of.cases[index].1.len() - 1 - place) as u32);
        self.inspection(
            of,
            ty,
            |other| if other == index { field.clone() } else { default.clone() },
        )
    }

    /// Each two constructed terms of one type are unequal, or equal only if their fields are. The
    /// theory knows that of numbers and lists.
    pub fn relate_constructors(&mut self) -> Result<()> {
        let nodes = (0..self.graph.nodes.len()).filter(|&id| {
            let node = &self.graph[id];
            node.generation <= MOST_GENERATIONS
                && !node.is_number()
                && !node.is_list()
                && self.graph.is_constructed(id)
                && !self.is_binary(id)
        });
        let nodes: Vec<_> = nodes.filter(|_| !self.edges.is_empty()).collect();
        for (place, &a) in nodes.iter().enumerate() {
            for &b in &nodes[..place] {
                if self.graph.same_type(a, b)?
                    && self.is_new(Rule::Named("constructors"), &[a, b])
                    && let Some(datatype) = self.datatype(a)?
                {
                    self.come_from(a);
                    self.relate(&datatype, a, b)?;
                }
            }
        }
        Ok(())
    }

    fn relate(&mut self, datatype: &Datatype<'a>, a: Id, b: Id) -> Result<()> {
        let constructor = |id: Id| match self.graph[id].head() {
            Some(Reference::Constructor(it)) => Some(Constructor::index(it)),
            _ => None,
        };
        let Some((index, other)) = constructor(a).zip(constructor(b)) else { return Ok(()) };
        let sides = [a, b].map(|id| self.graph[id].term.clone());
        if index != other {
            let nat = Term::from(builtins().nat.clone());
            let tag = self.inspection(datatype, &nat, |it| Term::new(Kind::Nat(it.into())))?;
            return self.push(congruence(&datatype.ty, sides.each_ref(), &nat, &tag));
        }
        for place in 0..datatype.cases[index].1.len() {
            let fields = [a, b].map(|id| self.graph[id].children()[datatype.params.len() + place]);
            if fields[0] != fields[1]
                && let Some(ty) = self.plain_field(&datatype.cases[index].1, place)?
            {
                let (ty, default) =
                    (self.graph.machine.quote(&ty)?, self.graph[fields[0]].term.clone());
                let selector = self.selector(datatype, [index, place], &ty, &default)?;
                self.link(fields[0], fields[1]);
                self.link(fields[1], fields[0]);
                self.push(congruence(&datatype.ty, sides.each_ref(), &ty, &selector))?;
            }
        }
        Ok(())
    }

    /// Lists the cases of a scrutinee, and of any term whose type has few values or one constructor.
    pub fn split_cases(&mut self, node: Id) -> Result<()> {
        if !self.laws.has_library() {
            return Ok(());
        }
        if let Shape::Match(scrutinee, _) = self.graph[node].shape
            && let [(_, hole)] = &self.waiting(node)?[..]
        {
            match self.graph[scrutinee].is_number() {
                true => drop(self.use_lemma("zero_or_successor", &[scrutinee])?),
                false => self.list_cases(scrutinee)?,
            }
            self.decide_by_proofs(node, scrutinee, hole)?;
        }
        let Some((Reference::Inductive(inductive), _)) = self.graph[node].ty.global() else {
            return Ok(());
        };
        let is_enumeration = inductive.constructors().all(|it| it.fields() == 0);
        let is_built = |it: &super::graph::Node| {
            it.is_given
                && matches!(it.head(), Some(Reference::Constructor(c)) if c.inductive() == inductive)
        };
        let is_record =
            inductive.constructors().len() == 1 && self.graph.nodes.iter().any(is_built);
        if is_enumeration || is_record { self.list_cases(node) } else { Ok(()) }
    }

    /// Proposes `x = C1 (selectors x) \/ x = C2 (selectors x) \/ ...`.
    fn list_cases(&mut self, node: Id) -> Result<()> {
        if self.graph.is_constructed(node) || !self.is_new(Rule::Named("cases"), &[node]) {
            return Ok(());
        }
        let Some(datatype) = self.datatype(node)? else { return Ok(()) };
        let mut cases = Vec::new();
        for (index, (_, fields)) in datatype.cases.iter().enumerate() {
            let mut selectors = Vec::new();
            for place in 0..fields.len() {
                let Some(ty) = self.plain_field(fields, place)? else { return Ok(()) };
                let default = match datatype.cases.len() {
                    1 => Some(var(0)),
                    _ => self.inhabitant(&ty)?,
                };
                let Some(default) = default else { return Ok(()) };
                let ty = self.graph.machine.quote(&ty)?;
                selectors.push(self.selector(&datatype, [index, place], &ty, &default)?);
            }
            cases.push(equation(&datatype.ty, &var(0), &datatype.built(index, selectors)));
        }
        self.by_cases(&datatype, node, &cases, |_, built| reflexivity(&datatype.ty, built))
    }

    /// For a match on a decision such as `{n = m} + {n <> m}`, whose branches use no proof: one
    /// case holds, and the match is its branch.
    fn decide_by_proofs(&mut self, node: Id, scrutinee: Id, hole: &Term) -> Result<()> {
        if !self.is_new(Rule::Named("decision"), &[node]) {
            return Ok(());
        }
        let Some(datatype) = self.datatype(scrutinee)? else { return Ok(()) };
        let (ty, mut cases, mut parts) = (self.graph.type_term(node)?, Vec::new(), Vec::new());
        for (index, (_, fields)) in datatype.cases.iter().enumerate() {
            let (machine, [field]) = (&mut *self.graph.machine, &fields[..]) else { return Ok(()) };
            let Some(fact) = field.variable().map(|it| it.ty.clone()) else { return Ok(()) };
            let built = datatype.built(index, [machine.quote(field)?]);
            let branch = machine.adopt(hole.instantiate(&[built]));
            let branch = machine.quote_under(fields, &branch)?;
            if branch.loose() > 0 || !is_proposition(machine, &fact)? {
                return Ok(());
            }
            let fact = machine.quote(&fact)?;
            cases.push(call(&builtins().and, [fact.clone(), equation(&ty, hole, &branch)]));
            parts.push((fact, branch));
        }
        self.by_cases(&datatype, scrutinee, &cases, |index, _| {
            let (fact, branch) = parts[index].clone();
            let proofs = [var(0), reflexivity(&ty, &branch)];
            build(
                &builtins().and,
                0,
                [fact, equation(&ty, &branch, &branch)].into_iter().chain(proofs),
            )
        })
    }

    /// Proposes that one of the `cases` holds of a node, which is `Var(0)` in them. `prove` shows
    /// the case of each constructor, under binders for its fields.
    fn by_cases(
        &mut self,
        of: &Datatype<'a>,
        node: Id,
        cases: &[Term],
        prove: impl Fn(usize, &Term) -> Term,
    ) -> Result<()> {
        let mut branches = Vec::new();
        for (index, (_, fields)) in of.cases.iter().enumerate() {
            let built = [of.built(index, (0..fields.len() as u32).rev().map(var))];
            let cases: Vec<_> = cases.iter().map(|case| case.instantiate(&built)).collect();
            let proof = one_of(&cases, index, prove(index, &built[0]));
            branches.push(under(self.graph.machine, fields, proof)?);
        }
        let motive = function(of.ty.clone(), any_of(cases));
        self.propose(case(&of.family, self.graph[node].term.clone(), motive, branches))
    }

    /// Any term of a type: one of the question's, or a constructor with no fields.
    fn inhabitant(&mut self, ty: &Value<'a>) -> Result<Option<Term>> {
        if let Some((Reference::Inductive(inductive), _)) = ty.global()
            && let Some(plain) = inductive.constructors().find(|it| it.fields() == 0)
            && inductive.indices() == 0
        {
            let params = self.graph.machine.quote(ty)?.spine().1.to_vec();
            return Ok(Some(call(&Reference::Constructor(plain), params)));
        }
        for node in &self.graph.nodes {
            if self.graph.machine.computes(&node.ty, ty, false)? {
                return Ok(Some(node.term.clone()));
            }
        }
        Ok(None)
    }
}
