//! What the source's conversion knows of aliens and plain CIC does not, as assumptions of a goal.

use super::Result;
use super::algebra::Alien;
use super::deduce::Asking;
use super::problem::{Claim, Expr};
use super::terms::{Link, arguments_of, as_cast, call};
use super::typing::{Translator, is_data};
use crate::elab::same;
use crate::kernel::{Kind, Reference, Term, builtins};

impl Translator<'_, '_, '_> {
    /// Assumes what the source knows of an alien: its reduct, or the aliens that convert to it.
    pub fn relate(&mut self, goal: &mut Asking, alien: &Alien) -> Result<()> {
        let Asking { algebra, conclusion, compares_sides, related, .. } = goal;
        let equal = |other: Expr| Claim::Equal(alien.sort.clone(), [other, alien.expr.clone()]);
        let is_side =
            |it: &Alien| matches!(&conclusion, Claim::Equal(_, sides) if sides.contains(&it.expr));
        algebra.is_assuming = alien.is_assumed;
        if (*compares_sides || !is_side(alien))
            && let Some((simpler, proof)) = self.simplify(alien)?
        {
            let simpler = self.expr(algebra, &simpler, &alien.ty)?;
            algebra
                .assumptions
                .push((Claim::Equal(alien.sort.clone(), [alien.expr.clone(), simpler]), proof));
            return Ok(());
        }
        for other in &algebra.aliens[..*related] {
            let is_one_symbol = matches!((&alien.expr, &other.expr), (Expr::Apply(a, _), Expr::Apply(b, _)) if a == b);
            if other.sort == alien.sort
                && !is_one_symbol
                && (*compares_sides || !is_side(alien) || !is_side(other))
                && (!is_data(&alien.ty)
                    || resembles(&other.term, &alien.term)
                    || self.is_loose(other)?
                    || self.is_loose(alien)?)
                && let Some(links) = self.chain(&other.term, &alien.term)?
            {
                let proof = self.prove(&alien.ty, &other.term, &alien.term, &links)?;
                algebra.assumptions.push((equal(other.expr.clone()), proof));
            }
        }
        Ok(())
    }

    /// Whether an alien has a reduct that `simplify` cannot give, as its type is another.
    fn is_loose(&mut self, alien: &Alien) -> Result<bool> {
        let has_no_index = matches!(alien.ty.kind(), Kind::Global(Reference::Inductive(_)));
        Ok(!has_no_index
            && (as_cast(alien.term.spine().0).is_some() || self.loosened(&alien.term)?.is_some()))
    }

    /// A reduct of an alien in the source that has its type, and the proof that the two are equal.
    fn simplify(&mut self, alien: &Alien) -> Result<Option<(Term, Term)>> {
        if let Some([a, b]) = arguments_of(&alien.term, &builtins().mul)
            && self.is_constant(b)?
            && !self.is_constant(a)?
        {
            let proof = self.exporter.support.call("commute", [a, b]);
            return Ok(Some((call(&builtins().mul, [b, a]), proof)));
        }
        let (mut term, mut links) = (alien.term.clone(), Vec::<Link>::new());
        loop {
            let step = match self.uncast(&term, false)? {
                None => self.unstick(&term, false)?,
                step => step,
            };
            let Some((looser, more)) = step else { return Ok(None) };
            links.extend(more);
            let ty = self.type_of(&looser)?;
            if self.computes(&ty, &alien.ty)? {
                let proof = self.prove(&alien.ty, &alien.term, &looser, &links)?;
                return Ok(Some((self.tidy(&looser)?, proof)));
            }
            term = self.whnf(&looser)?;
        }
    }

    /// Whether the linear form of a number is a numeral.
    fn is_constant(&mut self, number: &Term) -> Result<bool> {
        Ok(self.numeral(number)?.is_some()
            || match self.constructed(number)?.as_ref().map(|it| it.spine().1) {
                Some([rest]) => self.is_constant(rest)?,
                other => other.is_some(),
            })
    }
}

/// Whether two stuck terms may be convertible as they stand.
fn resembles(left: &Term, right: &Term) -> bool {
    let recurses = |it: &Term| super::stuck::decreasing(it).is_some();
    match (left.spine().0, right.spine().0) {
        (a, b) if let (Kind::Match(a), Kind::Match(b)) = (a.kind(), b.kind()) => {
            a.inductive == b.inductive
        }
        (a, b) if let (Kind::Global(a), Kind::Global(b)) = (a.kind(), b.kind()) => a == b,
        (a, b) => same(a, b) || recurses(a) && recurses(b),
    }
}
