//! Where two terms differ, as the user wrote them: definitions stay folded where they can.

use super::experiment::Experiment;
use crate::elab::{Elab, arguments_of, same, variable};
use crate::kernel::{Kind, MetaId, Reference, Term, builtins};

/// The most pairs of subterms looked at.
const FUEL: usize = 400;

pub struct Difference {
    pub left: Term,
    pub right: Term,
    /// The innermost type around them that is not weak.
    pub holder: Option<Term>,
}

/// The differences between two terms, and the terms with their holes filled from each other.
pub struct Comparison {
    pub terms: [Term; 2],
    pub differences: Vec<Difference>,
}

struct Search<'a> {
    experiment: &'a Experiment<'a>,
    guesses: Vec<(MetaId, Term)>,
    differences: Vec<Difference>,
    holder: Option<Term>,
    fuel: usize,
}

impl Difference {
    pub fn terms(&self) -> [&Term; 2] {
        [&self.left, &self.right]
    }
}

/// Finds the outermost numbers, lists and computed data, and the innermost other terms, that do not compute alike.
pub fn compare(experiment: &Experiment, left: &Term, right: &Term) -> Comparison {
    let (guesses, differences) = (Vec::new(), Vec::new());
    let mut search = Search { experiment, guesses, differences, holder: None, fuel: FUEL };
    let terms = [left, right].map(|term| experiment.elab.fill(term));
    search.visit(&terms[0], &terms[1]);
    Comparison {
        terms: terms.map(|term| search.with_guesses(&term)),
        differences: search.differences,
    }
}

impl Search<'_> {
    fn with_guesses(&self, term: &Term) -> Term {
        match term.kind() {
            _ if !term.has_meta() || self.guesses.is_empty() => term.clone(),
            Kind::Meta(id, _) => {
                let guess = self.guesses.iter().find(|(hole, _)| hole == id);
                guess.map_or(term, |(_, value)| value).clone()
            }
            _ => term.map_children(|child, _| self.with_guesses(child)),
        }
    }

    fn visit(&mut self, left: &Term, right: &Term) {
        let Some(fuel) = self.fuel.checked_sub(1) else {
            return;
        };
        self.fuel = fuel;
        let (left, right) = (self.with_guesses(left), self.with_guesses(right));
        if let Kind::Meta(id, _) = left.kind() {
            self.guesses.push((*id, right));
        } else if let Kind::Meta(id, _) = right.kind() {
            self.guesses.push((*id, left));
        } else if !same(&left, &right) && !self.experiment.computes([&left, &right]) {
            let is_open = left.has_meta() || right.has_meta();
            let elab = self.experiment.elab;
            let is_whole = !is_open
                && (is_in_theory(elab, &left)
                    || [&left, &right].iter().any(|it| is_computed(elab, it)));
            let holder = self.holder.clone();
            if lifts(self.experiment.elab, &left) {
                self.holder = Some(left.clone());
            }
            let is_leaf = is_whole || !self.visit_parts(&left, &right);
            self.holder = holder.clone();
            if is_leaf {
                self.differences.push(Difference { left, right, holder });
            }
        }
    }

    /// Says whether the two have the same shape, perhaps after unfolding.
    fn visit_parts(&mut self, left: &Term, right: &Term) -> bool {
        if self.visit_children(left, right) {
            return true;
        }
        let elab = self.experiment.elab;
        matches!((elab.whnf(left), elab.whnf(right)), (Ok(l), Ok(r)) if self.visit_children(&l, &r))
    }

    fn visit_children(&mut self, left: &Term, right: &Term) -> bool {
        match (left.kind(), right.kind()) {
            (Kind::App(f, xs), Kind::App(g, ys)) if xs.len() == ys.len() && same(f, g) => {
                xs.iter().zip(ys).for_each(|(x, y)| self.visit(x, y));
            }
            (Kind::Pi(a, s), Kind::Pi(b, t)) | (Kind::Lam(a, s), Kind::Lam(b, t))
                if a.restricted == b.restricted =>
            {
                self.visit(&a.ty, &b.ty);
                let name = if &*b.name == "_" { &a.name } else { &b.name };
                let bound = [Term::from(&variable(name.clone(), b.ty.clone()))];
                self.visit(&s.instantiate(&bound), &t.instantiate(&bound));
            }
            _ => return false,
        }
        true
    }
}

/// Whether a term is a type that applies a variable, or that is computed by cases.
fn lifts(elab: &Elab, term: &Term) -> bool {
    let is_open = |term: Term| match term.spine().0.kind() {
        Kind::Global(global) => global.transparent_body().is_some(),
        kind => matches!(kind, Kind::Local(_) | Kind::Match(_) | Kind::Fix(_)),
    };
    elab.sort_of(term).is_ok() && elab.whnf(term).is_ok_and(is_open)
}

/// Whether a term is a call or a match, of a plain datatype. Its parts may differ though it does not.
pub fn is_computed(elab: &Elab, term: &Term) -> bool {
    let computes = match term.spine().0.kind() {
        Kind::Global(head) => head.transparent_body().is_some(),
        kind => matches!(kind, Kind::Match(_) | Kind::Fix(_)),
    };
    computes
        && elab
            .family_of(term)
            .is_ok_and(|family| family.indices.is_empty() && !elab.is_proposition(&family.at(&[])))
}

/// The outermost parts of a term that the theory knows nothing of, other than variables.
pub fn aliens(elab: &Elab, term: &Term, found: &mut Vec<Term>) {
    let known = builtins();
    let is_numeral = |it: &Term| it.newest_local() == 0;
    let has_laws = |key| elab.checker.guide.as_ref().is_some_and(|it| it.folded().contains(&key));
    let operands = match (term.spine().0.kind(), term.spine().1) {
        (Kind::Local(_) | Kind::Nat(_) | Kind::Sort(_) | Kind::Lam(..), []) => return,
        (Kind::Global(head), [a, b]) if *head == known.mul && (is_numeral(a) || is_numeral(b)) => {
            term.spine().1
        }
        (Kind::Global(head), args)
            if matches!(head, Reference::Constructor(_) | Reference::Inductive(_))
                || [&known.add, &known.app].contains(&head)
                || has_laws(head.key()) =>
        {
            args
        }
        _ if found.iter().any(|it| same(it, term)) => return,
        _ => return found.push(term.clone()),
    };
    operands.iter().for_each(|operand| aliens(elab, operand, found));
}

/// Whether a term is a number or a list.
pub fn is_in_theory(elab: &Elab, term: &Term) -> bool {
    let ty = elab.type_of(term).and_then(|ty| elab.whnf(&ty));
    let sorts = [&builtins().nat, &builtins().list];
    ty.is_ok_and(|ty| sorts.iter().any(|sort| arguments_of(&ty, sort).is_some()))
}
