//! Conversion that leaves a trace: the links that lead from one term to another.
//!
//! Each function gives `None` if it finds no way. The two terms need not have one type.

use super::Result;
use super::deduce::Effort;
use super::terms::{Link, Path, any_type, arguments_of, equation, global_of};
use super::typing::{Translator, is_data, is_of_theory};
use crate::elab::same;
use crate::kernel::{Kind, Term, builtins};

pub type Links = Option<Vec<Link>>;

/// The outcome of `chain`.
pub struct Remembered {
    /// The innermost variable, the nesting, and how many casts were off.
    setting: (u64, u32, usize),
    sides: [Term; 2],
    links: Links,
}

/// After this many rounds on one pair, constants are no longer compared before they unfold.
const LAZY_ROUNDS: u32 = 12;

impl Translator<'_, '_, '_> {
    /// For two terms of one type: links that go forward and keep that type.
    pub fn path(&mut self, left: &Term, right: &Term, ty: &Term) -> Result<Links> {
        if self.computes(left, right)? {
            return Ok(Some(Vec::new()));
        }
        let mut normal = self.whnf(ty)?;
        if is_data(&normal) {
            let proof = self.equal(left, right, &normal)?;
            return proof.map(|proof| self.leaf(ty, left, right, proof)).transpose();
        }
        let Some(links) = self.chain(left, right)? else {
            return Ok(None);
        };
        if links.iter().all(|link| !link.is_backward && link.keeps_type()) {
            return Ok(Some(links));
        } else if let Kind::Sort(_) = normal.kind() {
            normal = self.common_sort(left, right)?;
        }
        let proof = self.prove(&normal, left, right, &links)?;
        self.leaf(&normal, left, right, proof).map(Some)
    }

    /// A proof that two data are equal. Their type is in weak head normal form.
    fn equal(&mut self, left: &Term, right: &Term, ty: &Term) -> Result<Option<Term>> {
        let support = self.exporter.support;
        let sides = arguments_of(ty, &builtins().eq).and_then(|it| <&[Term; 3]>::try_from(it).ok());
        if is_of_theory(ty) {
            return self.deduce(left, right, ty, Effort::All);
        } else if let Some([of, a, b]) = sides
            && let Some(decider) = self.decider(of)?
        {
            return Ok(Some(support.call("uip_dec", [of, &decider, a, b, left, right])));
        }
        let has_laws = self.has_laws();
        let effort = if has_laws { Effort::All } else { Effort::Glance };
        if self.has_assumptions()
            && let Some(proof) = self.deduce(left, right, ty, effort)?
        {
            return Ok(Some(proof));
        }
        // With laws, the goal has tried all that assumptions could add.
        if let Some(links) = self.nested(2 * u32::from(has_laws), |it| it.chain(left, right))? {
            return self.prove(ty, left, right, &links).map(Some);
        } else if let Some([of, a, b]) = sides {
            return Ok(Some(support.call("uip", [of, a, b, left, right])));
        }
        match !has_laws && self.has_assumptions() {
            true => self.deduce(left, right, ty, Effort::Rest),
            false => Ok(None),
        }
    }

    /// The one link that a proof gives.
    pub fn leaf(
        &mut self,
        ty: &Term,
        from: &Term,
        to: &Term,
        mut proof: Term,
    ) -> Result<Vec<Link>> {
        if let Some(decider) = self.decider(ty)? {
            let (support, claim) = (self.exporter.support, equation(ty, from, to));
            let decision = decider.app([from.clone(), to.clone()]);
            let squashed = support.call("squash", [&claim, &proof]);
            proof = support.call("settle", [&claim, &decision, &squashed]);
        }
        let path = Path::new(ty, from, to, proof);
        let point = path.point();
        Ok(vec![Link::forward(path, point, ty.clone())])
    }

    pub fn chain(&mut self, left: &Term, right: &Term) -> Result<Links> {
        let known = self.known.len();
        let sides = [self.tidy(left)?, self.tidy(right)?];
        let setting = (self.scope.last().map_or(0, |it| it.id()), self.nesting, known);
        let is_this = |it: &&Remembered| {
            it.setting == setting && it.sides.iter().zip(&sides).all(|(a, b)| same(a, b))
        };
        if let Some(remembered) = self.chains.iter().find(is_this) {
            return Ok(remembered.links.clone());
        }
        let links = self.meet(sides.clone())?;
        self.known.truncate(known);
        self.chains.push(Remembered { setting, sides, links: links.clone() });
        Ok(links)
    }

    /// Works inwards from both ends.
    fn meet(&mut self, mut sides: [Term; 2]) -> Result<Links> {
        let (mut front, mut rear) = (Vec::new(), Vec::new());
        let (mut has_moved, mut has_exposed) = (false, false);
        let mut round = 0;
        let middle = loop {
            self.spend()?;
            let [left, right] = &sides.clone();
            if self.computes(left, right)? {
                break Vec::new();
            }
            let mut step = self.either(&sides, |this, term, side| this.uncast(term, side == 1))?;
            if step.is_none() {
                if has_moved && let Some(ty) = self.common_type(left, right)?.filter(is_of_theory) {
                    let Some(links) = self.path(left, right, &ty)? else { return Ok(None) };
                    break links;
                }
                round += 1;
                let next = self.advance(&sides, round > LAZY_ROUNDS)?;
                if (next.is_none() || round <= LAZY_ROUNDS)
                    && let Some(links) = self.congruence(left, right)?
                {
                    break links;
                } else if let Some(next) = next {
                    sides = next;
                    continue;
                }
                step = self.either(&sides, |this, term, side| this.unstick(term, side == 1))?;
            }
            match step {
                Some((side, term, links)) => {
                    (sides[side], has_moved) = (self.tidy(&term)?, true);
                    if side == 0 { front.extend(links) } else { rear.push(links) }
                }
                None if !has_exposed && let Some(fixes) = self.as_fixes(&sides)? => {
                    (sides, has_exposed) = (fixes, true)
                }
                None => {
                    let Some(links) = self.last_resort(left, right, has_moved)? else {
                        return Ok(None);
                    };
                    break links;
                }
            }
        };
        Ok(Some(front.into_iter().chain(middle).chain(rear.into_iter().rev().flatten()).collect()))
    }

    /// The first side on which a step succeeds, and what that gives.
    fn either(
        &mut self,
        sides: &[Term; 2],
        step: impl Fn(&mut Self, &Term, usize) -> Result<Option<(Term, Vec<Link>)>>,
    ) -> Result<Option<(usize, Term, Vec<Link>)>> {
        for (side, term) in sides.iter().enumerate() {
            if let Some((term, links)) = step(self, term, side)? {
                return Ok(Some((side, term, links)));
            }
        }
        Ok(None)
    }

    /// The pair with the later constant unfolded, or if `fully`, in weak head normal form.
    fn advance(&mut self, sides: &[Term; 2], fully: bool) -> Result<Option<[Term; 2]>> {
        let unfolded = [self.unfold(&sides[0])?, self.unfold(&sides[1])?];
        let key =
            |side: usize| unfolded[side].as_ref().and(global_of(&sides[side])).map(|it| it.0.key());
        let Some(latest) = key(0).max(key(1)) else {
            return Ok(None);
        };
        let mut next = sides.clone();
        for (side, term) in unfolded.iter().enumerate() {
            match term {
                Some(term) if fully => next[side] = self.whnf(term)?,
                Some(term) if key(side) == Some(latest) => next[side] = term.clone(),
                _ => {}
            }
        }
        Ok(Some(next))
    }

    /// Two stuck recursive functions without their names, if they do not have the same.
    fn as_fixes(&mut self, sides: &[Term; 2]) -> Result<Option<[Term; 2]>> {
        let [left, right] = sides.each_ref().map(|it| global_of(it).map(|it| it.0.key()));
        if left == right || sides.iter().any(|it| super::stuck::decreasing(it).is_none()) {
            return Ok(None);
        }
        let mut fixes = sides.clone();
        for fix in &mut fixes {
            let value = self.value(fix);
            let value = self.machine.force(&value)?;
            let value = self.machine.expose_fix(&value)?;
            *fix = self.machine.quote(&value)?;
        }
        Ok(Some(fixes))
    }

    /// The weak head normal type of both terms, if they have one.
    fn common_type(&mut self, left: &Term, right: &Term) -> Result<Option<Term>> {
        let (mine, theirs) = (self.type_of(left)?, self.type_of(right)?);
        self.computes(&mine, &theirs)?.then(|| self.whnf(&mine)).transpose()
    }

    fn last_resort(&mut self, left: &Term, right: &Term, has_moved: bool) -> Result<Links> {
        if let (Kind::Fix(mine), Kind::Fix(theirs)) = (left.kind(), right.kind())
            && let Some(links) = self.fixpoints(mine, theirs)?
        {
            return Ok(Some(links));
        }
        let (mut mine, mut theirs) = (self.type_of(left)?, self.type_of(right)?);
        if let Some((one, other)) = self.final_sort(&mine)?.zip(self.final_sort(&theirs)?) {
            let sort = one.join(&other);
            (mine, theirs) = (self.ending_in(&mine, &sort)?, self.ending_in(&theirs, &sort)?);
        }
        if self.product(&mine)?.is_some() && self.product(&theirs)?.is_some() {
            // Applied, two fixpoints would only lead back here.
            let are_fixes = [left, right].iter().all(|it| matches!(it.kind(), Kind::Fix(_)));
            return self.functions([left, right], [&mine, &theirs], are_fixes);
        }
        let ty = self.whnf(&theirs)?;
        if !has_moved || !is_data(&ty) || !self.has_assumptions() {
            return Ok(None);
        }
        let Some((left, mut links)) = self.carried(left, &mine, &theirs)? else {
            return Ok(None);
        };
        // A side that has casts again could lead back here.
        let deduce = |this: &mut Self| this.deduce(&left, right, &ty, Effort::Rest);
        let Some(proof) = self.nested(u32::from(!links.is_empty()), deduce)? else {
            return Ok(None);
        };
        links.extend(self.leaf(&ty, &left, right, proof)?);
        Ok(Some(links))
    }

    /// A term cast to another type, and the links to that.
    pub fn carried(
        &mut self,
        term: &Term,
        from: &Term,
        to: &Term,
    ) -> Result<Option<(Term, Vec<Link>)>> {
        let (mut term, mut links) = (term.clone(), Vec::new());
        let Some(steps) = self.path(from, to, &any_type())? else {
            return Ok(None);
        };
        for Link { path, term: ty, .. } in steps {
            let moving = path.carry(&ty, &term);
            term = path.at_end(&moving);
            links.push(Link::forward(path, moving, ty));
        }
        Ok(Some((term, links)))
    }
}
