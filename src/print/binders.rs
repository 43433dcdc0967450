//! `forall`, `->`, `fun`, `let` and `fix`.

use super::inspect::{occurs, same};
use super::layout::{Doc, block, filled, parenthesised, spaced, text};
use super::names::{ANONYMOUS, Place};
use super::term::{MAX_DEPTH, Printer, Shown};
use crate::kernel::{Binder, Fix, FixFunction, Kind, Name, Term};
use crate::syntax::notation::level;

/// Names the `let` of a cast that the elaborator adds, and that is not shown.
pub const SILENT_CAST: &str = "silent cast";

/// A binder whose name has been chosen.
#[derive(Clone)]
pub struct Bound {
    pub name: Name,
    pub restricted: bool,
    pub ty: Place,
}

impl Bound {
    pub fn new(name: &Name, binder: &Binder, outer: &Place) -> Bound {
        Bound { name: name.clone(), restricted: binder.restricted, ty: outer.child(&binder.ty) }
    }
}

impl Printer<'_> {
    pub fn product(&mut self, place: &Place) -> Shown {
        let (bound, body) = self.open(place, |kind| match kind {
            Kind::Pi(binder, body) if occurs(body, 0) => Some((binder, body)),
            _ => None,
        });
        if bound.is_empty() {
            return (self.arrows(place), level::ARROW);
        }
        self.quantified("forall ", &bound, ",", &body)
    }

    pub fn function(&mut self, place: &Place) -> Shown {
        let (bound, body) = self.open(place, |kind| match kind {
            Kind::Lam(binder, body) => Some((binder, body)),
            _ => None,
        });
        self.quantified("fun ", &bound, " =>", &body)
    }

    fn quantified(&mut self, word: &str, bound: &[Bound], separator: &str, body: &Place) -> Shown {
        let header = text(word).append(self.binders(bound, true));
        let body = spaced(self.at(body, level::TOP));
        let doc = header.append(text(separator)).append(body);
        let indent = if separator == "," { 0 } else { 2 };
        (block(indent, doc), level::TOP)
    }

    /// Goes under the binders that `split` finds, and names them.
    fn open(
        &self,
        place: &Place,
        split: fn(&Kind) -> Option<(&Binder, &Term)>,
    ) -> (Vec<Bound>, Place) {
        let (mut bound, mut place) = (Vec::new(), place.clone());
        while let Some((binder, body)) = split(place.term.kind())
            && bound.len() < MAX_DEPTH
        {
            let name = place.names.for_binder(&binder.name, body, self.environment);
            bound.push(Bound::new(&name, binder, &place));
            place = place.under(&name, body);
        }
        (bound, place)
    }

    fn arrows(&mut self, place: &Place) -> Doc {
        let (mut parts, mut place) = (Vec::new(), place.clone());
        while let Kind::Pi(binder, body) = place.term.kind()
            && !occurs(body, 0)
            && parts.len() < MAX_DEPTH
        {
            let arrow = if binder.restricted { " ->^r" } else { " ->" };
            let domain = self.at(&place.child(&binder.ty), level::ARROW - 1);
            parts.push(domain.append(arrow));
            place = place.under(&ANONYMOUS.into(), body);
        }
        parts.push(self.at(&place, level::TOP));
        block(0, Doc::intersperse(parts, Doc::line()))
    }

    /// Neighbours of one type share it. If `open`, a lone group needs no parentheses.
    pub fn binders(&mut self, bound: &[Bound], open: bool) -> Doc {
        let alike =
            |a: &Bound, b: &Bound| a.restricted == b.restricted && same(&a.ty.term, &b.ty.term, 1);
        let groups: Vec<&[Bound]> = bound.chunk_by(alike).collect();
        let mut docs = groups.iter().map(|group| {
            let names: Vec<&str> = group.iter().map(|bound| &*bound.name).collect();
            let colon = if group[0].restricted { ":^r" } else { ":" };
            let header = text(format!("{} {colon}", names.join(" ")));
            let doc = filled(header, [self.at(&group[0].ty, level::TOP)]);
            match open && groups.len() == 1 && !group[0].restricted {
                true => doc,
                false => parenthesised(doc),
            }
        });
        let first = docs.next().unwrap_or(Doc::nil());
        block(0, first.append(Doc::concat(docs.map(spaced))))
    }

    pub fn let_in(&mut self, place: &Place, binder: &Binder, value: &Term, body: &Term) -> Shown {
        // The elaborator keeps a cast as `let x : T := value in x`.
        if matches!(body.kind(), Kind::Var(0)) && !binder.restricted {
            let value = self.at(&place.child(value), level::ARROW).append(" :");
            return (filled(value, [self.at(&place.child(&binder.ty), level::TOP)]), level::TOP);
        }
        let name = place.names.fresh(&binder.name, self.environment);
        let mut header = text(format!("let {name}"));
        if self.options.explicit || binder.restricted {
            let colon = if binder.restricted { " :^r " } else { " : " };
            header = header.append(colon).append(self.at(&place.child(&binder.ty), level::TOP));
        }
        self.definition(header, &place.child(value), &place.under(&name, body))
    }

    /// `header := value in body`
    pub fn definition(&mut self, header: Doc, value: &Place, body: &Place) -> Shown {
        let value = self.at(value, level::TOP).append(" in");
        let doc = filled(header.append(" :="), [value]).append(Doc::line());
        (block(0, doc.append(self.at(body, level::TOP))), level::TOP)
    }

    pub fn fix(&mut self, place: &Place, fix: &Fix) -> Shown {
        let (mut inner, mut names) = (place.clone(), Vec::new());
        for function in fix.functions.iter() {
            let name = inner.names.fresh(&function.name, self.environment);
            inner.names = inner.names.with(&name);
            names.push(name);
        }
        let mut parts = Vec::new();
        for (function, name) in fix.functions.iter().zip(&names) {
            let word = if parts.is_empty() { "fix" } else { "with" };
            let header = text(format!("{word} {name}"));
            parts.push(self.fix_function(header, function, place, &inner));
        }
        if let Some(name) = names.get(fix.index).filter(|_| names.len() > 1) {
            parts.push(text(format!("for {name}")));
        }
        (block(0, Doc::intersperse(parts, Doc::line())), level::TOP)
    }

    /// The type lives in the context `outer`, and the body in `inner`.
    fn fix_function(
        &mut self,
        header: Doc,
        function: &FixFunction,
        outer: &Place,
        inner: &Place,
    ) -> Doc {
        let (mut ty, mut body) = (outer.child(&function.ty), inner.child(&function.body));
        let mut bound = Vec::new();
        while let (Kind::Pi(_, result), Kind::Lam(binder, rest)) =
            (ty.term.kind(), body.term.kind())
            && bound.len() < MAX_DEPTH
        {
            let name = body.names.fresh(&binder.name, self.environment);
            bound.push(Bound::new(&name, binder, &body));
            (ty, body) = (ty.under(&name, result), body.under(&name, rest));
        }
        let mut parts = Vec::from_iter((!bound.is_empty()).then(|| self.binders(&bound, false)));
        if let Some(decreasing) = bound.get(function.decreasing).filter(|_| bound.len() > 1) {
            parts.push(text(format!("{{struct {}}}", decreasing.name)));
        }
        parts.push(text(": ").append(self.at(&ty, level::TOP)).append(" :="));
        let body = spaced(self.at(&body, level::TOP));
        block(2, filled(header, parts).append(body))
    }
}
