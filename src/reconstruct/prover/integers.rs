//! Decides conjunctions of linear equations, inequalities and disequalities over the integers.
//!
//! After the equations are solved and the inequalities rounded, this is branch and bound. That
//! alone may run along an unbounded region for ever. So at every few levels it asks whether the
//! region holds a unit cube. If so, it holds an integer point. If not, the inequalities that say
//! so are bounded on the region, and branching on one of them leaves fewer values or fewer
//! dimensions.

use super::equations::Equations;
use super::farkas::{Ledger, Row, trichotomy};
use super::form::{Form, Variable};
use super::simplex::{self, Answer, Point};
use super::{Lemmas, Role, Stop, directions, lattice};
use crate::alethe::Literal;
use crate::theory::{Id, Op};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use rustc_hash::FxHashMap;

/// One level in so many looks for a cube. The others branch where the value is a fraction.
const CUBE_PERIOD: usize = 8;
/// Each level takes stack, and a copy of the constraints.
const DEPTH_LIMIT: usize = 1_000;

/// A value for each variable. One that is not listed is zero.
pub type Values = FxHashMap<Variable, BigInt>;

/// What holds in one branch.
#[derive(Clone, Default)]
struct Branch {
    equations: Equations,
    inequalities: Vec<Row>,
    depth: usize,
    /// How many of the early disequalities have been split.
    separated: usize,
    /// Whether a split has cut off a fraction.
    is_narrowed: bool,
}

impl Branch {
    fn forms(&self) -> Vec<&Form> {
        self.inequalities.iter().map(|row| &row.form).collect()
    }
}

#[derive(Default)]
pub struct Integers {
    ledger: Ledger,
    equations: Equations,
    /// Terms that must differ, with their difference.
    apart: Vec<(Id, Id, Form)>,
    /// Those that are split before anything else. Deep in the search, a split would be refuted for
    /// one point at a time.
    early: Vec<(Id, Id)>,
}

impl Integers {
    /// Takes in true equations.
    pub fn equate(&mut self, lemmas: &mut Lemmas, literals: &[Literal]) -> Result<(), Stop> {
        let rows = literals.iter().map(|&it| self.ledger.row(lemmas.builder.terms(), it)).collect();
        self.equations.extend(&mut self.ledger, lemmas, rows)
    }

    /// Takes in a false equation.
    pub fn separate(&mut self, lemmas: &mut Lemmas, left: Id, right: Id) -> Result<(), Stop> {
        let difference = Form::difference(lemmas.builder.terms(), left, right);
        if self.prove_zero(lemmas, left, right, difference.clone()).is_some() {
            return Err(Stop::Refuted);
        }
        self.apart.push((left, right, difference));
        Ok(())
    }

    /// Makes the calls of [`Self::normal_form`] that follow cheap.
    pub fn prepare(&mut self, lemmas: &Lemmas) -> Result<(), Stop> {
        self.equations.back_substitute(&mut self.ledger, lemmas)
    }

    /// A form that two terms share exactly if the equations make them equal.
    pub fn normal_form(&self, lemmas: &Lemmas, term: Id) -> Form {
        self.equations.reduce(Form::of(lemmas.builder.terms(), term)).0
    }

    /// If the equations make two terms equal, states lemmas that imply the atom returned.
    pub fn prove_equal(&mut self, lemmas: &mut Lemmas, left: Id, right: Id) -> Option<Id> {
        let difference = Form::difference(lemmas.builder.terms(), left, right);
        self.prove_zero(lemmas, left, right, difference)
    }

    fn prove_zero(
        &mut self,
        lemmas: &mut Lemmas,
        left: Id,
        right: Id,
        difference: Form,
    ) -> Option<Id> {
        let (rest, weights) = self.equations.reduce(difference);
        if !rest.is_zero() {
            return None;
        }
        let [equal, above, below] = trichotomy(lemmas, left, right, Role::Lemma);
        let opposite = weights.iter().map(|(fact, weight)| (*fact, -weight)).collect();
        for (literal, mut weights) in [(below, opposite), (above, weights)] {
            weights.push((self.ledger.literal(literal), BigInt::one()));
            self.ledger.refute(lemmas, weights);
        }
        Some(equal.atom)
    }

    /// Finds values that satisfy all that was taken in, and these comparisons.
    pub fn solve(mut self, lemmas: &mut Lemmas, comparisons: &[Literal]) -> Result<Values, Stop> {
        let rows = comparisons.iter().map(|&it| self.ledger.row(lemmas.builder.terms(), it));
        let inequalities = rows.collect();
        self.prepare(lemmas)?;
        let equations = std::mem::take(&mut self.equations);
        let (root, stated) =
            (Branch { equations, inequalities, ..Branch::default() }, lemmas.found.len());
        loop {
            let values = self.search(lemmas, root.clone())?;
            let Some(sides) = self.coincidence(&values) else {
                return Ok(values);
            };
            self.early.push(sides);
            lemmas.found.truncate(stated);
        }
    }

    /// Two terms that must differ and do not.
    fn coincidence(&self, values: &Values) -> Option<(Id, Id)> {
        self.apart
            .iter()
            .find(|it| it.2.evaluate(|x| values.get(&x)).is_zero())
            .map(|it| (it.0, it.1))
    }

    fn search(&mut self, lemmas: &mut Lemmas, mut branch: Branch) -> Result<Values, Stop> {
        if branch.depth > DEPTH_LIMIT {
            return Err(Stop::GaveUp);
        }
        if let Some(&sides) = self.early.get(branch.separated) {
            branch.separated += 1;
            return self.split_apart(lemmas, &branch, sides);
        }
        self.tighten(lemmas, &mut branch)?;
        if branch.depth > 0 {
            self.shorten(lemmas, &mut branch)?;
        }
        let forms = branch.forms();
        let vertex = match simplex::solve(lemmas, &forms)? {
            Answer::Feasible(vertex) => vertex,
            Answer::Infeasible(weights) => {
                let weights =
                    weights.into_iter().map(|(i, weight)| (branch.inequalities[i].fact, weight));
                return Err(self.ledger.refute(lemmas, weights.collect()));
            }
        };
        let (form, value) = match vertex
            .fractional()
            .max_by_key(|it| lattice::product(&forms, it.0, it.0))
        {
            None => return self.keep_apart(lemmas, &branch, &vertex),
            Some((variable, value)) if !(branch.depth + 1).is_multiple_of(CUBE_PERIOD) => {
                let mut narrow = directions::narrow(&forms).into_iter().flatten();
                let best =
                    narrow.find_map(|form| vertex.fraction_of(&form).map(|value| (form, value)));
                best.unwrap_or((Form::variable(variable), value))
            }
            Some(_) => match cube(lemmas, &forms)? {
                Answer::Feasible(corner) => return self.keep_apart(lemmas, &branch, &corner),
                Answer::Infeasible(weights) => {
                    let heaviest = weights.into_iter().max_by(|a, b| a.1.cmp(&b.1));
                    let (thinnest, _) = heaviest.ok_or(Stop::GaveUp)?;
                    (forms[thinnest].clone(), vertex.slack(thinnest) - &forms[thinnest].constant)
                }
            },
        };
        let term = self.ledger.without_fresh(&form).term(lemmas.builder);
        let value = lemmas.builder.numeral(value);
        let cases = trichotomy(lemmas, term, value, Role::Split);
        branch.is_narrowed = true;
        self.split(lemmas, &branch, &cases)
    }

    /// Substitutes the equations into the inequalities, and rounds those.
    fn tighten(&mut self, lemmas: &mut Lemmas, branch: &mut Branch) -> Result<(), Stop> {
        for row in std::mem::take(&mut branch.inequalities) {
            let row = branch.equations.reduce_row(&mut self.ledger, row);
            if !row.form.summands.is_empty() {
                let divisor = row.form.gcd(BigInt::zero());
                branch.inequalities.push(self.ledger.divide(row, &divisor));
            } else if row.form.constant.is_negative() {
                return Err(self.ledger.refute_constant(lemmas, &row));
            }
        }
        Ok(())
    }

    /// Changes variables for as long as that makes the coefficients smaller.
    fn shorten(&mut self, lemmas: &mut Lemmas, branch: &mut Branch) -> Result<(), Stop> {
        while let Some((variable, form)) = lattice::shortening(&branch.forms()) {
            lemmas.in_time()?;
            branch.equations.change_variable(&mut self.ledger, variable, form);
            self.tighten(lemmas, branch)?;
        }
        Ok(())
    }

    /// Accepts a point, unless it makes equal two terms that must differ. In a narrowed branch that
    /// is left to [`Self::solve`].
    fn keep_apart(
        &mut self,
        lemmas: &mut Lemmas,
        branch: &Branch,
        point: &Point,
    ) -> Result<Values, Stop> {
        let mut values = point.rounded_down();
        branch.equations.complete(&mut values);
        match self.coincidence(&values).filter(|_| !branch.is_narrowed) {
            None => Ok(values),
            Some(sides) => self.split_apart(lemmas, branch, sides),
        }
    }

    fn split_apart(
        &mut self,
        lemmas: &mut Lemmas,
        branch: &Branch,
        (left, right): (Id, Id),
    ) -> Result<Values, Stop> {
        let [_, above, below] = trichotomy(lemmas, left, right, Role::Split);
        self.split(lemmas, branch, &[above, below])
    }

    fn split(
        &mut self,
        lemmas: &mut Lemmas,
        parent: &Branch,
        cases: &[Literal],
    ) -> Result<Values, Stop> {
        for &case in cases {
            let mut branch = Branch { depth: parent.depth + 1, ..parent.clone() };
            let row = self.ledger.row(lemmas.builder.terms(), case);
            let fact = row.fact;
            let mut added = Ok(());
            match lemmas.builder.terms().op(case.atom) {
                Op::Equal => added = branch.equations.extend(&mut self.ledger, lemmas, vec![row]),
                _ => branch.inequalities.push(row),
            }
            match added.and_then(|()| self.search(lemmas, branch)) {
                Err(Stop::Refuted) if self.ledger.was_used(fact) => {}
                // A refutation that did not need this case covers the others too.
                outcome => return outcome,
            }
        }
        Err(Stop::Refuted)
    }
}

/// Looks for a point that still satisfies the inequalities when it is rounded down.
fn cube(lemmas: &Lemmas, forms: &[&Form]) -> Result<Answer, Stop> {
    let shrink = |&form: &&Form| {
        let loss: BigInt = form.summands.iter().map(|it| &it.1).filter(|it| it.is_positive()).sum();
        let constant = &form.constant - (loss - 1u8).max(BigInt::zero());
        Form { constant, ..form.clone() }
    };
    let shrunk: Vec<Form> = forms.iter().map(shrink).collect();
    simplex::solve(lemmas, &shrunk.iter().collect::<Vec<_>>())
}
