//! Whole declarations.

use super::{Printer, TOP};
use crate::elab::{has_var, same};
use crate::export::naming::is_identifier;
use crate::export::{Reason, Result};
use crate::kernel::{Binder, Inductive, Kind, Name, Reference, Term};
use crate::names::Parameter;
use crate::syntax::ast::Implicitness;

const WIDTH: usize = 100;

impl Printer<'_> {
    pub fn statement(&mut self, keyword: &str, name: &str, ty: &Term) -> Result<()> {
        self.put(&format!("{keyword} {name} : "));
        self.term(ty, TOP)?;
        self.put(".\n");
        Ok(())
    }

    pub fn proof(&mut self, write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.put("Proof.\n  exact (");
        write(self)?;
        self.put(").\nQed.\n");
        Ok(())
    }

    pub fn body(&mut self, term: &Term) -> Result<()> {
        self.term(term, TOP)
    }

    pub fn definition(&mut self, name: &Name, mut ty: &Term, mut body: &Term) -> Result<()> {
        if let Kind::Fix(fix) = body.kind()
            && let [only] = &*fix.functions
            && same(&only.ty, ty)
        {
            self.put("Fixpoint");
            self.fix(fix, Some(name))?;
        } else {
            self.put(&format!("Definition {name}"));
            while let (Kind::Pi(declared, rest), Kind::Lam(written, inner)) =
                (ty.kind(), body.kind())
                && same(&declared.ty, &written.ty)
            {
                let hint = if has_var(rest, 0) { &declared.name } else { &written.name };
                self.binder(declared, hint, has_var(rest, 0) || has_var(inner, 0))?;
                (ty, body) = (rest, inner);
            }
            self.put(" : ");
            self.term(ty, TOP)?;
            self.put(" :=");
            self.newline();
            self.term(body, TOP)?;
        }
        self.put(".\n");
        Ok(())
    }

    /// The types of a block share the names of their parameters.
    pub fn block(&mut self, first: &Inductive) -> Result<()> {
        let mut names = Vec::new();
        for (place, family) in first.block().enumerate() {
            let itself = Reference::Inductive(family.clone());
            let keyword = if place == 0 { "Inductive" } else { "\nwith" };
            self.put(&format!("{keyword} {}", self.globals[&itself.key()]));
            let (params, arity) = parameters(&itself.ty(), first.params())?;
            for (place, binder) in params.iter().enumerate() {
                if place == names.len() {
                    names.push(self.fresh(&binder.name, false));
                }
                self.put(&format!(" ({} : ", names[place]));
                self.term(&binder.ty, TOP)?;
                self.put(")");
                self.bound.push(names[place].clone());
            }
            self.put(" : ");
            self.term(&arity, TOP)?;
            self.put(" :=");
            for constructor in family.constructors().map(Reference::Constructor) {
                self.put(&format!("\n| {} : ", self.globals[&constructor.key()]));
                self.term(&parameters(&constructor.ty(), first.params())?.1, TOP)?;
            }
            self.bound.clear();
        }
        self.put(".\n");
        Ok(())
    }
}

fn parameters(mut ty: &Term, count: usize) -> Result<(Vec<Binder>, Term)> {
    let mut binders = Vec::new();
    for _ in 0..count {
        let Kind::Pi(binder, rest) = ty.kind() else { return Err(Reason::lost()) };
        binders.push(binder.clone());
        ty = rest;
    }
    Ok((binders, ty.clone()))
}

/// The sentence that sets these implicit arguments, if there are any.
pub fn arguments(name: &str, implicits: &[Parameter]) -> Option<String> {
    let last = implicits.iter().rposition(|it| it.implicitness != Implicitness::Explicit)?;
    let marks = implicits[..=last].iter().enumerate().map(|(place, it)| {
        let is_new =
            is_identifier(&it.name) && implicits[..place].iter().all(|other| other.name != it.name);
        let name = if is_new { &it.name } else { "_" };
        match it.implicitness {
            Implicitness::Explicit => format!(" {name}"),
            Implicitness::Maximal => format!(" {{{name}}}"),
            _ => format!(" [{name}]"),
        }
    });
    Some(format!("Arguments {name}{} : rename.\n", String::from_iter(marks)))
}

/// Breaks long lines at spaces, within as few brackets as it can.
pub fn wrapped(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for line in text.lines() {
        let (mut rest, indent) = (line.trim_start(), line.len() - line.trim_start().len());
        let mut margin = indent;
        loop {
            result.extend(std::iter::repeat_n(' ', margin));
            let Some(space) = line_break(rest, WIDTH - margin) else { break };
            result.extend([&rest[..space], "\n"]);
            (rest, margin) = (&rest[space + 1..], indent + 4);
        }
        result.extend([rest, "\n"]);
    }
    result
}

/// The place of the space at which a line is best broken, if it is too long.
fn line_break(line: &str, room: usize) -> Option<usize> {
    if line.len() <= room {
        return None;
    }
    let (mut depth, mut best) = (0, None);
    for (place, byte) in line.bytes().enumerate() {
        match byte {
            _ if place > room && best.is_some() => break,
            b'(' | b'{' => depth += 1,
            b')' | b'}' => depth -= 1,
            b' ' if place >= room / 2 => {
                let ends_a_part = line[..place].ends_with([',', ':', '>']);
                best = best.max(Some((-depth, ends_a_part, place)));
            }
            _ => {}
        }
    }
    best.map(|it| it.2)
}
