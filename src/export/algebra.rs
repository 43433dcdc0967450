//! From terms of plain CIC to first-order ones.
//!
//! Invariant: with each symbol read as its function, the result is convertible to the term in plain
//! CIC. So two aliens share a symbol only if they compute alike, and `deduce` relates the others.

use super::Result;
use super::problem::{Claim, Expr, Type};
use super::terms::{arguments_of, global_of, instantiate, lambda, mentions};
use super::typing::{Translator, is_data};
use crate::elab::{as_local, beta, has_var, variable};
use crate::kernel::{Kind, Reference, Sort, Term, builtins};
use num_bigint::BigUint;

#[derive(Clone)]
pub struct Alien {
    pub term: Term,
    /// In weak head normal form.
    pub ty: Term,
    pub sort: Type,
    pub expr: Expr,
    /// Whether it is no part of the conclusion.
    pub is_assumed: bool,
}

#[derive(Default)]
pub struct Algebra {
    pub objects: Vec<Term>,
    /// Each function, with the types of its arguments and then of its result.
    pub symbols: Vec<(Term, Vec<Type>)>,
    pub aliens: Vec<Alien>,
    /// Each with its proof.
    pub assumptions: Vec<(Claim, Term)>,
    /// The keys of the constants of the source that stay folded.
    pub folded: Vec<u64>,
    /// Whether the term at hand is no part of the conclusion.
    pub is_assuming: bool,
}

impl Translator<'_, '_, '_> {
    pub fn first_order_type(&mut self, algebra: &mut Algebra, ty: &Term) -> Result<Type> {
        let ty = self.whnf(ty)?;
        if arguments_of(&ty, &builtins().nat).is_some() {
            return Ok(Type::Nat);
        } else if let Some([element]) = arguments_of(&ty, &builtins().list) {
            return Ok(Type::List(self.first_order_type(algebra, element)?.into()));
        }
        for (place, known) in algebra.objects.iter().enumerate() {
            if self.computes(known, &ty)? {
                return Ok(Type::Object(place));
            }
        }
        algebra.objects.push(ty);
        Ok(Type::Object(algebra.objects.len() - 1))
    }

    pub fn equation(
        &mut self,
        algebra: &mut Algebra,
        ty: &Term,
        sides: [&Term; 2],
    ) -> Result<Claim> {
        Ok(Claim::Equal(self.first_order_type(algebra, ty)?, self.pair(algebra, ty, sides)?))
    }

    fn pair(&mut self, algebra: &mut Algebra, ty: &Term, [a, b]: [&Term; 2]) -> Result<[Expr; 2]> {
        let (a, b) = (self.tidy(a)?, self.tidy(b)?);
        Ok([self.expr(algebra, &a, ty)?, self.expr(algebra, &b, ty)?])
    }

    /// For a proposition.
    pub fn claim(&mut self, algebra: &mut Algebra, ty: &Term) -> Result<Claim> {
        let (it, ty) = (builtins(), self.whnf(ty)?);
        let (connective, p, q): (fn(_) -> _, _, _) = match (ty.kind(), global_of(&ty)) {
            (_, Some((head, []))) if *head == it.falsity => return Ok(Claim::False),
            (_, Some((head, [of, a, b]))) if *head == it.eq && is_data(&self.whnf(of)?) => {
                return self.equation(algebra, of, [a, b]);
            }
            (_, Some((head, [a, b]))) if *head == it.le => {
                return self.pair(algebra, &it.nat.clone().into(), [a, b]).map(Claim::AtMost);
            }
            (_, Some((head, [p, q]))) if *head == it.and => (Claim::And, p, q),
            (_, Some((head, [p, q]))) if *head == it.or => (Claim::Or, p, q),
            (Kind::Pi(binder, q), _)
                if !has_var(q, 0) && self.sort_of(&binder.ty)? == Sort::Prop =>
            {
                (Claim::Implies, &binder.ty, q)
            }
            _ => return self.symbol(algebra, ty.clone(), vec![Type::Prop]).map(Claim::Opaque),
        };
        Ok(connective(Box::new([self.claim(algebra, p)?, self.claim(algebra, q)?])))
    }

    /// For a term without redexes.
    pub fn expr(&mut self, algebra: &mut Algebra, term: &Term, ty: &Term) -> Result<Expr> {
        let (it, mut term) = (builtins(), term.clone());
        loop {
            self.machine.descend()?;
            return Ok(match (term.kind(), global_of(&term)) {
                (Kind::Nat(n), _) => Expr::Numeral(n.clone()),
                (_, Some((head, [a]))) if *head == it.succ => {
                    sum(Expr::Numeral(1u32.into()), self.expr(algebra, a, ty)?)
                }
                (_, Some((head, [a, b]))) if *head == it.add => {
                    sum(self.expr(algebra, a, ty)?, self.expr(algebra, b, ty)?)
                }
                (_, Some((head, [a, b])))
                    if *head == it.mul
                        && let Some(n) = self.numeral(a)? =>
                {
                    match self.expr(algebra, b, ty)? {
                        Expr::Numeral(other) => Expr::Numeral(n * other),
                        other => Expr::Scale(n, other.into()),
                    }
                }
                (_, Some((head, [of]))) if *head == it.nil => {
                    Expr::Nil(self.first_order_type(algebra, of)?)
                }
                (_, Some((head, [of, a, b]))) if *head == it.cons => {
                    let parts = [self.expr(algebra, a, of)?, self.expr(algebra, b, ty)?];
                    Expr::Cons(self.first_order_type(algebra, of)?, parts.into())
                }
                (_, Some((head, [of, a, b]))) if *head == it.app => {
                    let parts = [self.expr(algebra, a, ty)?, self.expr(algebra, b, ty)?];
                    Expr::Append(self.first_order_type(algebra, of)?, parts.into())
                }
                _ if let Some(reduct) = self.reduct(algebra, &term)? => {
                    term = reduct;
                    continue;
                }
                _ => self.alien(algebra, &term, ty)?,
            });
        }
    }

    pub fn numeral(&mut self, term: &Term) -> Result<Option<BigUint>> {
        let value = self.value(term);
        Ok(self.machine.closed_number(&value)?)
    }

    /// What a constant computes to, unless it stays folded. One that does may be met on the way.
    fn reduct(&mut self, algebra: &Algebra, term: &Term) -> Result<Option<Term>> {
        let Some((head @ Reference::Constant(constant), _)) = global_of(term) else {
            return Ok(None);
        };
        if self.exporter.source(head).is_none_or(|it| algebra.folded.contains(&it.key())) {
            return Ok(None);
        } else if !algebra.folded.is_empty() || constant.recursion().is_none() {
            return self.unfold(term);
        }
        let value = self.value(term);
        let value = self.machine.force(&value)?;
        if !self.machine.unfolds(&value)? {
            return Ok(None);
        }
        self.machine.count(&value)?;
        let value = self.machine.whnf(&value)?;
        Ok(Some(self.machine.quote(&value)?))
    }

    /// An uninterpreted function of those of its operands that are data and that no type needs.
    /// Proofs of equations belong to the symbol: what is in those of casts is no business of a goal.
    fn alien(&mut self, algebra: &mut Algebra, term: &Term, ty: &Term) -> Result<Expr> {
        let (head, operands) = match term.kind() {
            Kind::Match(case) => (self.eliminator(case)?, self.operands(case)?),
            _ => (term.spine().0.clone(), term.spine().1.to_vec()),
        };
        let is_recursive = as_local(&head).is_some() && mentions(&head, &self.recursive);
        let (mut rest, mut general) = (self.type_of(&head)?, Vec::new());
        let (mut locals, mut arguments, mut types) = (Vec::new(), Vec::new(), Vec::new());
        for operand in operands {
            let (domain, codomain) = self.product(&rest)?.ok_or_else(super::Reason::lost)?;
            let local = [variable("a", domain.ty.clone())];
            let opened = instantiate(&codomain, &(&local[0]).into());
            let normal = self.whnf(&domain.ty)?;
            if !is_recursive
                && is_data(&normal)
                && arguments_of(&normal, &builtins().eq).is_none()
                && !(mentions(&opened, &local) && mentions(&self.tidy(&opened)?, &local))
            {
                arguments.push(self.expr(algebra, &operand, &domain.ty)?);
                types.push(self.first_order_type(algebra, &domain.ty)?);
                general.push((&local[0]).into());
                locals.extend(local);
                rest = self.tidy(&opened)?;
            } else {
                rest = instantiate(&codomain, &operand);
                general.push(operand);
            }
        }
        let function =
            if locals.is_empty() { term.clone() } else { lambda(&locals, &beta(&head, &general)) };
        let sort = self.first_order_type(algebra, ty)?;
        types.push(sort.clone());
        let expr = Expr::Apply(self.symbol(algebra, function, types)?, arguments);
        if algebra.aliens.iter().all(|it| it.expr != expr) {
            let (term, ty, is_assumed) = (term.clone(), self.whnf(ty)?, algebra.is_assuming);
            algebra.aliens.push(Alien { term, ty, sort, expr: expr.clone(), is_assumed });
        }
        Ok(expr)
    }

    fn symbol(&mut self, algebra: &mut Algebra, function: Term, types: Vec<Type>) -> Result<usize> {
        for (place, (known, its_types)) in algebra.symbols.iter().enumerate() {
            if *its_types == types && self.computes(known, &function)? {
                return Ok(place);
            }
        }
        algebra.symbols.push((function, types));
        Ok(algebra.symbols.len() - 1)
    }
}

/// Only numerals on the left may be merged, since `+` computes on that side.
fn sum(left: Expr, right: Expr) -> Expr {
    match (left, right) {
        (Expr::Numeral(a), Expr::Numeral(b)) => Expr::Numeral(a + b),
        (Expr::Numeral(ref a), Expr::Sum(ref pair)) if let [Expr::Numeral(b), rest] = &**pair => {
            Expr::Sum([Expr::Numeral(a + b), rest.clone()].into())
        }
        (left, right) => Expr::Sum([left, right].into()),
    }
}
