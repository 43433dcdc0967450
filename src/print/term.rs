//! Atoms and applications, and the choice of a form for each term.

use super::layout::{Doc, block, filled, parenthesised, text};
use super::names::Place;
use super::{Environment, Options};
use crate::kernel::{Kind, Name, Reference, Sort, Term};
use crate::syntax::ScopeClass;
use crate::syntax::notation::{NAT_SCOPE, level};

pub const MAX_DEPTH: usize = 250;
const MAX_BINDERS: usize = 1000;
const MAX_NUMERAL_BITS: u64 = 100_000;
pub const ELISION: &str = "...";

/// A text, and the level of its outermost operator.
pub type Shown = (Doc, u8);

pub struct Printer<'a> {
    pub environment: &'a dyn Environment,
    pub options: &'a Options,
    /// The scopes that are open around the current subterm only, innermost last.
    pub scopes: Vec<Name>,
    /// How many more subterms may be shown.
    pub budget: usize,
    depth: usize,
}

impl<'a> Printer<'a> {
    pub fn new(environment: &'a dyn Environment, options: &'a Options) -> Self {
        Printer { environment, options, scopes: Vec::new(), budget: options.max_size, depth: 0 }
    }

    /// The term, in parentheses if it is above level `max`.
    pub fn at(&mut self, place: &Place, max: u8) -> Doc {
        if self.budget == 0 || self.depth >= MAX_DEPTH || place.names.depth() > MAX_BINDERS {
            return text(ELISION);
        }
        if let Kind::Let(binder, value, _) = place.term.kind()
            && &*binder.name == super::SILENT_CAST
            && !self.options.explicit
        {
            return self.at(&place.child(value), max);
        }
        self.budget -= 1;
        self.depth += 1;
        let shown = self.numeral(&place.term).or_else(|| self.notation(place));
        let (doc, level) = shown.unwrap_or_else(|| self.plain(place));
        self.depth -= 1;
        if level > max { parenthesised(doc) } else { doc }
    }

    pub fn in_scope(&mut self, scope: Option<&Name>, place: &Place, max: u8) -> Doc {
        let outer = self.scopes.len();
        self.scopes.extend(scope.cloned());
        let doc = self.at(place, max);
        self.scopes.truncate(outer);
        doc
    }

    fn plain(&mut self, place: &Place) -> Shown {
        let atom = match place.term.kind() {
            Kind::Var(index) => match place.names.get(*index) {
                Some(name) => text(name),
                None => text(format!("_UNBOUND_{index}")),
            },
            Kind::Local(local) => text(self.environment.local_name(local)),
            Kind::Meta(meta, _) => text(self.environment.meta_name(*meta)),
            Kind::Sort(Sort::Prop) => text("Prop"),
            Kind::Sort(Sort::Set) => text("Set"),
            Kind::Sort(Sort::Type(_)) => text("Type"),
            Kind::Nat(n) if n.bits() > MAX_NUMERAL_BITS => {
                text(format!("(* a numeral of {} bits *)", n.bits()))
            }
            Kind::Nat(n) => return self.in_numeral_scope(&n.clone().into(), NAT_SCOPE),
            Kind::Global(_) | Kind::App(..) => return self.application(place),
            Kind::Pi(..) => return self.product(place),
            Kind::Lam(..) => return self.function(place),
            Kind::Let(binder, value, body) => return self.let_in(place, binder, value, body),
            Kind::Match(case) => return self.match_with(place, case),
            Kind::Fix(fix) => return self.fix(place, fix),
        };
        (atom, level::ATOM)
    }

    fn application(&mut self, place: &Place) -> Shown {
        if let Some(shown) = self.literal(&place.term).or_else(|| self.record(place)) {
            return shown;
        }
        let (head, args) = place.term.spine();
        let Kind::Global(global) = head.kind() else {
            let implicits = match head.kind() {
                Kind::Local(local) if !self.options.explicit => {
                    self.environment.local_implicits(local)
                }
                _ => Vec::new(),
            };
            let is_written =
                |(position, _): &(usize, &Term)| implicits.get(*position) != Some(&true);
            let args: Vec<_> =
                args.iter().enumerate().filter(is_written).map(|(_, arg)| arg.clone()).collect();
            let head = self.at(&place.child(head), level::ARGUMENT);
            return self.applied((head, level::ATOM), place, &args);
        };
        if let Some([coerced, rest @ ..]) = self.after_coercion(global, args) {
            let inner = place.child(&coerced.clone().app(rest.iter().cloned()));
            return self.notation(&inner).unwrap_or_else(|| self.coerced(&inner));
        }
        let explicit = match self.options.explicit {
            true => has_implicit_from(self.environment, global, 0),
            false => self.environment.is_inserted(global, args.len()),
        };
        let mark = if explicit { "@" } else { "" };
        let name = text(format!("{mark}{}", self.environment.name(global)));
        let scopes = self.argument_scopes(global, args.len());
        let mut docs = Vec::new();
        for position in written_positions(self.environment, global, explicit, args.len()) {
            let scope = scopes.get(position).copied().flatten();
            docs.push(self.in_scope(scope, &place.child(&args[position]), level::ARGUMENT));
        }
        match docs.is_empty() && !explicit {
            true => (name, level::ATOM),
            false => (filled(name, docs), level::APPLICATION),
        }
    }

    /// `{| field := value |}`, for a record's constructor with all its arguments.
    pub fn record(&mut self, place: &Place) -> Option<Shown> {
        let (head, args) = place.term.spine();
        let Kind::Global(Reference::Constructor(constructor)) = head.kind() else {
            return None;
        };
        let values = args.get(constructor.inductive().params()..)?;
        if self.options.explicit || values.is_empty() || values.len() != constructor.fields() {
            return None;
        }
        let names = self.environment.record_fields(constructor)?;
        let fields = names.iter().zip(values).map(|(name, value)| {
            filled(text(format!("{name} :=")), [self.at(&place.child(value), level::TOP)])
        });
        let fields = Doc::intersperse(fields, text(";").append(Doc::line()));
        Some((block(3, text("{| ").append(fields).append(" |}")), level::ATOM))
    }

    fn coerced(&mut self, inner: &Place) -> Shown {
        if self.depth >= MAX_DEPTH {
            return (text(ELISION), level::ATOM);
        }
        self.depth += 1;
        let shown = self.plain(inner);
        self.depth -= 1;
        shown
    }

    fn after_coercion<'t>(&self, global: &Reference, args: &'t [Term]) -> Option<&'t [Term]> {
        let position = self.environment.is_coercion(global)?;
        args.get(position..).filter(|_| !self.options.explicit)
    }

    pub fn applied(&mut self, (head, level): Shown, place: &Place, args: &[Term]) -> Shown {
        if args.is_empty() {
            return (head, level);
        }
        let head = if level > level::ARGUMENT { parenthesised(head) } else { head };
        let docs = args.iter().map(|arg| self.at(&place.child(arg), level::ARGUMENT));
        (filled(head, docs), level::APPLICATION)
    }

    /// The scopes that are bound to the types of the first `count` arguments.
    fn argument_scopes(&self, global: &Reference, count: usize) -> Vec<Option<&'a Name>> {
        let notations = self.environment.notations();
        let (ty, mut scopes) = (global.ty(), Vec::new());
        let mut rest = &ty;
        while let Kind::Pi(binder, body) = rest.kind()
            && scopes.len() < count
        {
            scopes.push(match binder.ty.spine().0.kind() {
                Kind::Global(class) => notations.bound_scope(ScopeClass::Global(class.key())),
                _ => None,
            });
            rest = body;
        }
        scopes
    }
}

pub fn has_implicit_from(
    environment: &dyn Environment,
    global: &Reference,
    position: usize,
) -> bool {
    let mut later = environment.implicits(global).into_iter().skip(position);
    later.any(|implicit| implicit)
}

/// Which of the first `count` arguments one writes after `f`, or with `explicit` after `@f`.
pub fn written_positions(
    environment: &dyn Environment,
    global: &Reference,
    explicit: bool,
    count: usize,
) -> Vec<usize> {
    let implicits = environment.implicits(global);
    let positions = environment.section_arguments(global)..count;
    let is_written = |position: &usize| explicit || implicits.get(*position) != Some(&true);
    positions.filter(is_written).collect()
}
