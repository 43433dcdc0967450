//! `match`, `fix`, and casts.

use super::{APPLICATION, ATOM, Printer, TOP};
use crate::elab::has_var;
use crate::export::naming::Label;
use crate::export::terms::arguments_of;
use crate::export::{Reason, Result};
use crate::kernel::{Fix, FixFunction, Kind, Match, Name, Reference, Term, builtins};

/// The name of the first argument of a function, and its body. It is η-expanded if need be.
fn opened(function: &Term) -> (Name, Term) {
    match function.kind() {
        Kind::Lam(binder, body) => (binder.name.clone(), body.clone()),
        _ => ("x".into(), function.lift(0, 1).app([Term::new(Kind::Var(0))])),
    }
}

impl Printer<'_> {
    /// Binds the first arguments of a function as the variables of a pattern.
    fn pattern(&mut self, function: &Term, count: usize) -> (Vec<Name>, Term) {
        let (mut hints, mut body) = (Vec::new(), function.clone());
        for _ in 0..count {
            let (hint, inner) = opened(&body);
            hints.push(hint);
            body = inner;
        }
        let indices = (0..count as u32).rev();
        (
            hints
                .iter()
                .zip(indices)
                .map(|(it, at)| self.bind(it, has_var(&body, at), true))
                .collect(),
            body,
        )
    }

    fn put_pattern(&mut self, head: &Reference, params: usize, names: &[Name]) -> Result<()> {
        let head = self.globals.get(&head.key()).ok_or_else(Reason::lost)?.clone();
        self.put(&(head + &" _".repeat(params)));
        names.iter().for_each(|name| self.put(&format!(" {name}")));
        Ok(())
    }

    /// It always has `as`: without that, a variable that is matched would be bound in the motive.
    pub(super) fn case(&mut self, case: &Match) -> Result<()> {
        let (family, depth) = (&case.inductive, self.bound.len());
        self.put("match ");
        self.out_of_scope(&case.scrutinee)?;
        let (names, motive) = self.pattern(&case.motive, family.indices() + 1);
        self.put(&format!(" as {}", names[family.indices()]));
        if family.indices() > 0 {
            self.put(" in ");
            self.put_pattern(
                &Reference::Inductive(family.clone()),
                family.params(),
                &names[..family.indices()],
            )?;
        }
        self.put(" return ");
        self.term(&motive, super::ARROW)?;
        self.put(" with");
        self.unbind_to(depth);
        for (constructor, branch) in family.constructors().zip(&case.branches) {
            self.newline();
            self.put("| ");
            let (names, body) = self.pattern(branch, constructor.fields());
            self.put_pattern(&Reference::Constructor(constructor), family.params(), &names)?;
            self.put(" => ");
            self.indent += 4;
            self.term(&body, TOP)?;
            self.indent -= 4;
            self.unbind_to(depth);
        }
        self.newline();
        self.put("end");
        Ok(())
    }

    /// As `eq_rect`, unless the motive needs the proof.
    pub(super) fn cast(&mut self, cast: &Match, max: u8) -> Result<()> {
        let Kind::Lam(point, inner) = cast.motive.kind() else { return Err(Reason::lost()) };
        let Kind::Lam(proof, body) = inner.kind() else { return Err(Reason::lost()) };
        let (Some([_, from, _]), false) =
            (arguments_of(&proof.ty, &builtins().eq), has_var(body, 0))
        else {
            return self.case(cast);
        };
        let unused = [Term::new(Kind::Nat(0u32.into()))];
        let motive = Term::new(Kind::Lam(point.clone(), body.instantiate(&unused)));
        let name = self.name(&Label::Coq("Coq.Init.Logic.eq_rect".into()));
        self.at_level(APPLICATION, max, |this| {
            this.put(&format!("@{name}"));
            this.operands(&[
                point.ty.clone(),
                from.instantiate(&unused),
                motive,
                cast.branches[0].clone(),
            ])?;
            this.put(" _ ");
            this.term(&cast.scrutinee, ATOM)
        })
    }

    /// With `declared`, the one function has that name, and the caller has written the keyword.
    pub(super) fn fix(&mut self, fix: &Fix, declared: Option<&Name>) -> Result<()> {
        let name =
            |it: &FixFunction| declared.cloned().unwrap_or_else(|| self.fresh(&it.name, false));
        let names = Vec::from_iter(fix.functions.iter().map(name));
        for (place, (function, name)) in fix.functions.iter().zip(&names).enumerate() {
            self.put(if place > 0 {
                " with "
            } else if declared.is_none() {
                "fix "
            } else {
                " "
            });
            self.put(name);
            self.function(function, &names)?;
        }
        if names.len() > 1 {
            self.put(&format!(" for {}", names[fix.index]));
        }
        for name in &names {
            self.taken.remove(name);
        }
        Ok(())
    }

    fn function(&mut self, function: &FixFunction, group: &[Name]) -> Result<()> {
        let (depth, mut ty, mut body) = (self.bound.len(), &function.ty, function.body.clone());
        while let Kind::Pi(binder, rest) = ty.kind()
            && (self.bound.len() - depth <= function.decreasing
                || matches!(body.kind(), Kind::Lam(..)))
        {
            let (hint, inner) = opened(&body);
            self.binder(binder, &hint, true)?;
            (ty, body) = (rest, inner);
        }
        let decreasing =
            self.bound.get(depth + function.decreasing).ok_or_else(Reason::lost)?.clone();
        self.put(&format!(" {{struct {decreasing}}} : "));
        self.term(ty, TOP)?;
        self.put(" :=");
        self.newline();
        // The functions are bound outside the arguments in the body, and not at all in the type.
        self.bound.splice(depth..depth, group.iter().cloned());
        self.term(&body, TOP)?;
        self.bound.drain(depth..depth + group.len());
        self.unbind_to(depth);
        Ok(())
    }
}
