//! Terms as text that Coq reads back as the same terms.
//!
//! The printer for messages leaves out what a reader can infer. This one leaves out only what Coq
//! can infer in one way, and uses only the notations of Coq's prelude.

mod elimination;
mod sentences;

pub use sentences::{arguments, wrapped};

use super::naming::{Label, Naming, Place, is_identifier, is_prelude_constructor};
use super::terms::{arguments_of, as_cast, global_of, written_name};
use super::{Reason, Result};
use crate::elab::{globals_in, has_var};
use crate::kernel::{Binder, Kind, Name, Reference, Sort, Term, builtins};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

const ATOM: u8 = 0;
const APPLICATION: u8 = 10;
const ARROW: u8 = 99;
const TOP: u8 = 200;

/// The bytes of one declaration.
const LONGEST_TEXT: usize = 1 << 25;

/// The end of a full name, its notation, the level of that, and those of its operands.
const INFIXES: [(&str, &str, [u8; 3]); 13] = [
    ("Nat.mul", "*", [40, 40, 39]),
    ("Nat.add", "+", [50, 50, 49]),
    ("Nat.sub", "-", [50, 50, 49]),
    ("Datatypes.cons", "::", [60, 59, 60]),
    ("Datatypes.app", "++", [60, 59, 60]),
    ("Logic.eq", "=", [70, 69, 69]),
    ("Peano.le", "<=", [70, 69, 69]),
    ("Peano.lt", "<", [70, 69, 69]),
    ("Peano.ge", ">=", [70, 69, 69]),
    ("Peano.gt", ">", [70, 69, 69]),
    ("Logic.and", "/\\", [80, 79, 80]),
    ("Logic.or", "\\/", [85, 84, 85]),
    ("Logic.iff", "<->", [95, 94, 94]),
];

pub struct Printer<'a> {
    naming: &'a Naming,
    place: Place<'a>,
    /// The text for each global, by its key.
    globals: FxHashMap<u64, String>,
    /// The name of each bound variable, the innermost last.
    bound: Vec<Name>,
    /// Those, and the names of the globals.
    taken: FxHashSet<Name>,
    indent: usize,
    pub text: String,
    /// The files that must be loaded.
    pub required: BTreeSet<String>,
}

impl<'a> Printer<'a> {
    /// For a declaration that is made of these terms, and that declares the globals `own`.
    pub fn new(
        naming: &'a Naming,
        place: Place<'a>,
        terms: &[&Term],
        own: &[(u64, Name)],
    ) -> Result<Self> {
        let (globals, bound, taken, text, required) = Default::default();
        let mut printer =
            Printer { naming, place, globals, bound, taken, indent: 2, text, required };
        printer.taken.extend(own.iter().map(|it| it.1.clone()).chain(["eq_rect".into()]));
        printer.globals.extend(own.iter().map(|(key, name)| (*key, name.to_string())));
        for global in globals_in(terms) {
            printer.enter(&global)?;
            if let Reference::Inductive(family) = &global {
                family
                    .constructors()
                    .try_for_each(|it| printer.enter(&Reference::Constructor(it)))?;
            }
        }
        Ok(printer)
    }

    fn enter(&mut self, global: &Reference) -> Result<()> {
        if !self.globals.contains_key(&global.key()) {
            let label = self.naming.labels.get(&global.key()).ok_or_else(Reason::lost)?;
            let name = self.name(label);
            self.taken.insert(name.as_str().into());
            let mark = if label.may_have_implicits(global) { "@" } else { "" };
            self.globals.insert(global.key(), format!("{mark}{name}"));
        }
        Ok(())
    }

    fn name(&mut self, label: &Label) -> String {
        let (name, file) = self.naming.name(label, self.place);
        self.required.extend(file);
        name
    }

    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn newline(&mut self) {
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n(' ', self.indent.min(24)));
    }

    /// A name that captures nothing, and that no pattern would take for a constructor.
    fn fresh(&mut self, hint: &str, is_pattern: bool) -> Name {
        let hint = Some(written_name(hint)).filter(|it| is_identifier(it)).unwrap_or("x");
        let constructors = &self.naming.declared[&self.place.home].constructors;
        let is_free = |name: &String| {
            !self.taken.contains(name.as_str())
                && !(is_pattern
                    && (constructors.contains(name.as_str()) || is_prelude_constructor(name)))
        };
        let suffixes = (0..4).chain(self.bound.len()..).map(|it| format!("{hint}{it}"));
        let name: Name =
            [hint.to_owned()].into_iter().chain(suffixes).find(is_free).unwrap_or_default().into();
        self.taken.insert(name.clone());
        name
    }

    /// Binds the next variable. One that is unused keeps its name only if the user gave it.
    fn bind(&mut self, hint: &str, is_used: bool, is_pattern: bool) -> Name {
        let is_named = is_used || !is_pattern && is_identifier(written_name(hint));
        let name = if is_named { self.fresh(hint, is_pattern) } else { "_".into() };
        self.bound.push(name.clone());
        name
    }

    fn unbind_to(&mut self, depth: usize) {
        for name in self.bound.drain(depth..) {
            self.taken.remove(&name);
        }
    }

    /// Writes ` (x : A)`, and binds the variable.
    fn binder(&mut self, binder: &Binder, hint: &str, is_used: bool) -> Result<()> {
        let name = self.bind(hint, is_used, false);
        self.bound.pop();
        self.put(&format!(" ({name} : "));
        self.term(&binder.ty, TOP)?;
        self.put(")");
        self.bound.push(name);
        Ok(())
    }

    fn at_level(
        &mut self,
        level: u8,
        max: u8,
        write: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let (depth, (open, close)) =
            (self.bound.len(), if level > max { ("(", ")") } else { ("", "") });
        self.put(open);
        write(self)?;
        self.put(close);
        self.unbind_to(depth);
        Ok(())
    }

    pub fn term(&mut self, term: &Term, max: u8) -> Result<()> {
        if self.text.len() > LONGEST_TEXT {
            return Err(Reason::new("its text would be too long"));
        }
        match term.kind() {
            Kind::Var(index) => {
                let name =
                    self.bound.iter().rev().nth(*index as usize).ok_or_else(Reason::lost)?.clone();
                self.put(&name);
            }
            Kind::Local(_) | Kind::Meta(..) => return Err(Reason::lost()),
            Kind::Sort(Sort::Prop) => self.put("Prop"),
            Kind::Sort(Sort::Set) => self.put("Set"),
            Kind::Sort(Sort::Type(_)) => self.put("Type"),
            Kind::Nat(n) => self.put(&n.to_string()),
            Kind::Global(_) | Kind::App(..) => self.application(term, max)?,
            Kind::Pi(binder, body) if !has_var(body, 0) => self.at_level(ARROW, max, |this| {
                this.term(&binder.ty, ARROW - 1)?;
                this.put(" -> ");
                this.bound.push("_".into());
                this.term(body, TOP)
            })?,
            Kind::Pi(..) | Kind::Lam(..) => self.at_level(TOP, max, |this| this.binders(term))?,
            Kind::Let(binder, value, body) => self.at_level(TOP, max, |this| {
                let name = this.bind(&binder.name, has_var(body, 0), false);
                this.bound.pop();
                this.put(&format!("let {name} : "));
                this.term(&binder.ty, TOP)?;
                this.put(" := ");
                this.out_of_scope(value)?;
                this.put(" in");
                this.newline();
                this.bound.push(name);
                this.term(body, TOP)
            })?,
            Kind::Match(case) if as_cast(term).is_some() => self.cast(case, max)?,
            Kind::Match(case) => self.case(case)?,
            Kind::Fix(fix) => self.at_level(TOP, max, |this| this.fix(fix, None))?,
        }
        Ok(())
    }

    /// For a place that inherits the scope of what is around it, where `*` may be that of types.
    fn out_of_scope(&mut self, term: &Term) -> Result<()> {
        let is_scoped =
            matches!(term.kind(), Kind::Nat(_)) || self.infix(term).is_some_and(|it| it.1[0] <= 70);
        self.term(term, if is_scoped { ATOM } else { ARROW })?;
        self.put(if is_scoped { "%nat" } else { "" });
        Ok(())
    }

    fn binders(&mut self, mut term: &Term) -> Result<()> {
        let is_function = matches!(term.kind(), Kind::Lam(..));
        self.put(if is_function { "fun" } else { "forall" });
        loop {
            let (binder, body) = match term.kind() {
                Kind::Lam(binder, body) if is_function => (binder, body),
                Kind::Pi(binder, body) if !is_function && has_var(body, 0) => (binder, body),
                _ => break,
            };
            self.binder(binder, &binder.name, has_var(body, 0))?;
            term = body;
        }
        self.put(if is_function { " => " } else { ", " });
        self.term(term, TOP)
    }

    /// The end of the full name of a head that is in Coq's prelude.
    fn prelude_name(&self, term: &Term) -> Option<&'a str> {
        match self.naming.labels.get(&global_of(term)?.0.key())? {
            Label::Coq(path) => path.strip_prefix("Coq.Init."),
            _ => None,
        }
    }

    /// A hidden type is inferred from the first operand, so it must not be a sort.
    fn infix(&self, term: &Term) -> Option<(&'static str, [u8; 3])> {
        let name = self.prelude_name(term)?;
        let &(_, symbol, levels) = INFIXES.iter().find(|it| it.0 == name)?;
        let is_plain = |ty: &Term| {
            matches!(ty.spine().0.kind(), Kind::Var(_) | Kind::Global(Reference::Inductive(_)))
        };
        match (symbol, term.spine().1) {
            ("=" | "::" | "++", [ty, _, _]) => is_plain(ty),
            ("=" | "::" | "++", _) => false,
            (_, args) => args.len() == 2,
        }
        .then_some((symbol, levels))
    }

    fn application(&mut self, term: &Term, max: u8) -> Result<()> {
        let (head, args) = term.spine();
        if let (Some((symbol, [level, left, right])), [.., a, b]) = (self.infix(term), args) {
            return self.at_level(level, max, |this| {
                this.term(a, left)?;
                this.put(&format!(" {symbol} "));
                this.term(b, right)
            });
        }
        match (self.prelude_name(term), args) {
            (Some("Logic.not"), [claim]) => self.at_level(75, max, |this| {
                this.put("~ ");
                this.term(claim, 75)
            }),
            (Some("Logic.ex"), [_, family]) if let Kind::Lam(binder, body) = family.kind() => self
                .at_level(TOP, max, |this| {
                    this.put("exists");
                    this.binder(binder, &binder.name, true)?;
                    this.put(", ");
                    this.term(body, TOP)
                }),
            _ if let Some((decider, proof)) = self.recomputed(term) => {
                let name = self.name(&Label::Support("recompute".into()));
                self.call(&name, &[decider, proof.clone()], max)
            }
            _ if let Kind::Global(global) = head.kind() => {
                let name = self.globals.get(&global.key()).ok_or_else(Reason::lost)?.clone();
                self.call(&name, args, max)
            }
            _ => self.at_level(APPLICATION, max, |this| {
                this.term(head, ATOM)?;
                this.operands(args)
            }),
        }
    }

    /// The decider and the proof in `settle _ (decider a b) (squash _ proof)`.
    fn recomputed<'t>(&self, term: &'t Term) -> Option<(Term, &'t Term)> {
        let support = |term: &'t Term, name: &str| {
            let (head, args) = global_of(term)?;
            matches!(self.naming.labels.get(&head.key())?, Label::Support(it) if **it == *name)
                .then_some(args)
        };
        let [claim, decision, squashed] = support(term, "settle")? else { return None };
        let ((head, [own @ .., _, _]), [_, proof]) =
            (decision.spine(), support(squashed, "squash")?)
        else {
            return None;
        };
        (global_of(head).is_some() && arguments_of(claim, &builtins().eq).is_some())
            .then(|| (head.clone().app(own.to_vec()), proof))
    }

    fn call(&mut self, name: &str, args: &[Term], max: u8) -> Result<()> {
        let level = if args.is_empty() && !name.starts_with('@') { ATOM } else { APPLICATION };
        self.at_level(level, max, |this| {
            this.put(name);
            this.operands(args)
        })
    }

    fn operands(&mut self, args: &[Term]) -> Result<()> {
        args.iter().try_for_each(|arg| {
            self.put(" ");
            self.term(arg, ATOM)
        })
    }
}
