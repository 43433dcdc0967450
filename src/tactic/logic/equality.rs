//! Reflexivity, symmetry, transitivity and `f_equal`.

use super::iff::Equivalence;
use crate::elab::{Context, Error, Result, Typed, variable};
use crate::kernel::{Kind, Sort, Term, builtins};
use crate::syntax::ast::{Bindings, Expr, Location};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, arguments_for};
use crate::tactic::terms::pattern::{application_view, dependent_arguments};

/// A proof of `left = right`, or of `left <-> right`.
#[derive(Clone)]
pub struct Equation {
    pub proof: Term,
    pub ty: Term,
    pub left: Term,
    pub right: Term,
    pub is_iff: bool,
}

impl Equation {
    pub fn statement(ty: &Term, left: &Term, right: &Term) -> Term {
        Term::from(builtins().eq.clone()).app([ty, left, right].map(Term::clone))
    }

    pub fn reflexive(ty: &Term, term: &Term) -> Equation {
        let proof = Term::from(builtins().eq_refl.clone()).app([ty.clone(), term.clone()]);
        Equation { proof, ty: ty.clone(), left: term.clone(), right: term.clone(), is_iff: false }
    }

    /// The side to rewrite from, and the side to rewrite to.
    pub fn oriented(&self, reversed: bool) -> (&Term, &Term) {
        if reversed { (&self.right, &self.left) } else { (&self.left, &self.right) }
    }

    pub fn proposition(&self) -> Term {
        Equation::statement(&self.ty, &self.left, &self.right)
    }
}

impl Prover<'_> {
    pub fn as_equation(&self, typed: &Typed) -> Result<Option<Equation>> {
        let sides = self.elab.as_equation(&typed.ty)?;
        Ok(sides.map(|[ty, left, right]| Equation {
            proof: typed.term.clone(),
            ty,
            left,
            right,
            is_iff: false,
        }))
    }

    pub fn hypothesis_equation(&self, local: &Hypothesis) -> Result<Option<Equation>> {
        self.as_equation(&Typed { term: local.into(), ty: local.binder.ty.clone() })
    }

    /// From a proof of `motive` with the left side for `marker` to one with the right, or
    /// backwards.
    pub fn transport(
        &self,
        equation: &Equation,
        marker: &Hypothesis,
        motive: &Term,
        proof: Term,
        forward: bool,
    ) -> Result<Term> {
        if equation.is_iff {
            return Equivalence { prover: self, equation, marker }.carry(motive, proof, forward);
        }
        let principle = match (self.elab.sort_of(motive)?, forward) {
            (Sort::Prop, true) => "eq_ind",
            (Sort::Prop, false) => "eq_ind_r",
            (Sort::Set, true) => "eq_rec",
            (Sort::Set, false) => "eq_rec_r",
            (_, true) => "eq_rect",
            (_, false) => "eq_rect_r",
        };
        let (source, result) = equation.oriented(!forward);
        let motive = self.elab.lambda(std::slice::from_ref(marker), motive);
        self.known(principle, &[&equation.ty, source, &motive, &proof, result, &equation.proof])
    }

    pub fn flipped(&self, equation: &Equation) -> Result<Equation> {
        let Equation { proof, ty, left, right, is_iff } = equation;
        let proof = if *is_iff {
            self.known("iff_sym", &[left, right, proof])
        } else {
            self.known("eq_sym", &[ty, left, right, proof])
        }?;
        Ok(Equation { proof, left: right.clone(), right: left.clone(), ..equation.clone() })
    }

    /// The relation that a statement is, if it is `=` or `<->`, with a proof of it.
    fn as_relation(&self, statement: &Term, proof: Term) -> Result<Option<Equation>> {
        let mut statement = self.elab.whnf_core(statement)?;
        while self.as_known("iff", &statement).is_none()
            && let Some(unfolded) = self.elab.unfold_head(&statement)?
        {
            statement = self.elab.whnf_core(&unfolded)?;
        }
        match self.as_known("iff", &statement) {
            Some([left, right]) => Ok(Some(Equation {
                proof,
                ty: Sort::Prop.into(),
                left: left.clone(),
                right: right.clone(),
                is_iff: true,
            })),
            _ => self.as_equation(&Typed { term: proof, ty: statement }),
        }
    }

    pub fn intros_through_definitions(&mut self, goal: &Goal) -> Result<Goal> {
        let mut goal = self.intros(goal)?;
        while matches!(self.elab.whnf(&goal.target)?.kind(), Kind::Pi(..)) {
            goal = self.intro(&goal, None)?.0;
        }
        Ok(goal)
    }

    pub fn reflexivity(&mut self, goal: &Goal) -> Result<Goals> {
        let goal = self.intros(goal)?;
        if let Some(lemma) = self.law_of_binary_order(&goal.target, "refl") {
            return self.apply_term(&goal, lemma, &Bindings::None, false);
        }
        let goal = self.intros_through_definitions(&goal)?;
        if let Some(Equation { ty, left, right, is_iff, .. }) =
            self.as_relation(&goal.target, goal.proof())?
        {
            if !self.elab.unify(&goal.context, &left, &right)? {
                let exposed = self.expose_successors(&goal, &Location::default())?;
                if exposed.id != goal.id {
                    let target =
                        crate::tactic::terms::normalize::simpl(&self.elab, &exposed.target)?;
                    let next = self.restate(&exposed, &goal.context, target);
                    if let Some(solved) = self.attempt(|prover| prover.reflexivity(&next))? {
                        return Ok(solved);
                    }
                }
                return Err(self.elab.mismatch(&goal.context, None, &left, &right));
            }
            let proof = if is_iff {
                self.known("iff_refl", &[&left])?
            } else {
                Equation::reflexive(&ty, &left).proof
            };
            return self.close(&goal, proof);
        }
        if self.as_known("Permutation", &goal.target).is_some() {
            let lemma = self.elab.known("Permutation_refl")?;
            return self.apply_term(&goal, lemma, &Bindings::None, false);
        }
        // `le`, `True` and the user's own equalities: a first constructor with no fields.
        let family = self.elab.as_family(&goal.target)?;
        let is_order = self.as_known("le", &self.elab.whnf(&goal.target)?).is_some();
        let constructors: Vec<_> =
            family.iter().flat_map(|family| family.inductive.constructors()).collect();
        match &constructors[..] {
            [first, others @ ..] if first.fields() == 0 && (others.is_empty() || is_order) => self
                .apply_term(
                    &goal,
                    crate::kernel::Reference::Constructor(first.clone()).into(),
                    &Bindings::None,
                    false,
                ),
            _ => Err(Error::new("`reflexivity` needs an equation, an equivalence or `<=`.")),
        }
    }

    /// A statement with its sides swapped, and its proof from one of the statement.
    fn swapped(&self, statement: &Term, proof: Term) -> Result<Typed> {
        if let Some([inner]) = self.as_known("not", statement)
            && let Some([ty, left, right]) = self.elab.as_equation(inner)?
        {
            let term = self.known("not_eq_sym", &[&ty, &left, &right, &proof])?;
            return Ok(Typed {
                term,
                ty: self.known("not", &[&Equation::statement(&ty, &right, &left)])?,
            });
        }
        if let Some([ty, left, right]) = self.as_known("Permutation", statement) {
            return Ok(Typed {
                term: self.known("Permutation_sym", &[ty, left, right, &proof])?,
                ty: self.known("Permutation", &[ty, right, left])?,
            });
        }
        if let Kind::Pi(..) = statement.kind() {
            let (locals, conclusion) = self.elab.open_binders(statement);
            let inner = self.swapped(&conclusion, proof.app(arguments_for(&locals)))?;
            return Ok(Typed {
                term: self.elab.lambda(&locals, &inner.term),
                ty: self.elab.pi(&locals, &inner.ty),
            });
        }
        let Some(equation) = self.as_relation(statement, proof)? else {
            return Err(Error::new("`symmetry` needs an equation or an equivalence."));
        };
        let flipped = self.flipped(&equation)?;
        let ty = if flipped.is_iff {
            self.known("iff", &[&flipped.left, &flipped.right])?
        } else {
            flipped.proposition()
        };
        Ok(Typed { term: flipped.proof, ty })
    }

    pub fn symmetry(&mut self, goal: &Goal) -> Result<Goal> {
        let goal = self.intros(goal)?;
        let swapped = self.swapped(&goal.target, goal.proof())?.ty;
        self.reduce_to(&goal, swapped.clone(), |prover, proof| {
            Ok(prover.swapped(&swapped, proof)?.term)
        })
    }

    pub fn symmetry_at(&mut self, goal: &Goal, location: &Location) -> Result<Goal> {
        let mut goal = goal.clone();
        for local in self.located(&goal, location)? {
            let fact = self.swapped(&self.statement(&local), (&local).into())?;
            goal = self.replace_hypothesis(&goal, &local, &fact.ty, fact.term)?;
        }
        if location.goal { self.symmetry(&goal) } else { Ok(goal) }
    }

    /// With no middle term, leaves a hole for it.
    pub fn transitivity(&mut self, goal: &Goal, middle: Option<&Expr>) -> Result<Goals> {
        let goal = self.intros(goal)?;
        let bindings =
            middle.map_or(Bindings::None, |middle| Bindings::Positional(vec![middle.clone()]));
        if let Some(lemma) = self.law_of_binary_order(&goal.target, "trans") {
            return self.apply_term(&goal, lemma, &bindings, middle.is_none());
        }
        let lemma = match self.as_relation(&goal.target, goal.proof())? {
            Some(equation) => {
                if equation.is_iff {
                    "iff_trans"
                } else {
                    "eq_trans"
                }
            }
            None if self.as_known("le", &goal.target).is_some() => "Nat.le_trans",
            None if self.as_known("lt", &goal.target).is_some() => "Nat.lt_trans",
            None if self.as_known("Permutation", &goal.target).is_some() => "perm_trans",
            None => {
                return Err(Error::new(
                    "`transitivity` needs an equation, an equivalence, `<=` or `<`.",
                ));
            }
        };
        self.apply_term(&goal, self.elab.known(lemma)?, &bindings, middle.is_none())
    }

    /// Such as `Z.le_trans`, for `<=` or `<` on binary numbers. Those unfold to equations.
    fn law_of_binary_order(&self, statement: &Term, law: &str) -> Option<Term> {
        let Kind::Global(head) = statement.spine().0.kind() else { return None };
        let name = self.elab.globals.rule_name(head)?;
        let (module @ ("Z" | "N" | "Pos"), order @ ("le" | "lt")) = name.split_once('_')? else {
            return None;
        };
        self.elab.known(&format!("{module}.{order}_{law}")).ok()
    }

    /// Proves `function args = function args'` from equations for the arguments that differ.
    pub fn congruence_proof(
        &mut self,
        context: &Context,
        ty: &Term,
        left: &Term,
        steps: &[Option<Equation>],
    ) -> Result<Term> {
        let (function, mut args) = application_view(left);
        let mut proof = Equation::reflexive(ty, left).proof;
        for (position, step) in steps.iter().enumerate() {
            let Some(step) = step else { continue };
            let marker = variable("z", step.ty.clone());
            args[position] = (&marker).into();
            let motive = Equation::statement(ty, left, &function.clone().app(args.iter().cloned()));
            if !self.check_abstraction(context, std::slice::from_ref(&marker), &motive)? {
                return Err(self.ill_typed_abstraction(&step.left));
            }
            proof = self.transport(step, &marker, &motive, proof, true)?;
            args[position] = step.right.clone();
        }
        Ok(proof)
    }

    pub fn f_equal(&mut self, goal: &Goal) -> Result<Goals> {
        let goal = self.intros(goal)?;
        let Some([ty, left, right]) = self.elab.as_equation(&goal.target)? else {
            return Ok(vec![goal]);
        };
        let ((f, xs), (g, ys)) = (application_view(&left), application_view(&right));
        if xs.len() != ys.len() || !self.elab.unify(&goal.context, &f, &g)? {
            return Ok(self
                .attempt(|prover| prover.reflexivity(&goal))?
                .unwrap_or_else(|| vec![goal]));
        }
        let (mut goals, mut steps) = (Vec::new(), Vec::new());
        for ((x, y), is_index) in xs.iter().zip(&ys).zip(dependent_arguments(&f, xs.len())) {
            let checker = if is_index { self.full } else { self.elab.checker };
            if self.with_checker(checker, |prover| prover.elab.unify(&goal.context, x, y))? {
                steps.push(None);
                continue;
            }
            let ty =
                crate::tactic::terms::normalize::beta_iota(&self.elab, &self.elab.type_of(x)?)?;
            let side = self.new_goal(&goal.context, Equation::statement(&ty, x, y));
            steps.push(Some(Equation {
                proof: side.proof(),
                ty,
                left: x.clone(),
                right: y.clone(),
                is_iff: false,
            }));
            goals.push(side);
        }
        let proof = self.congruence_proof(&goal.context, &ty, &left, &steps)?;
        self.solve(&goal, proof);
        Ok(goals)
    }
}
