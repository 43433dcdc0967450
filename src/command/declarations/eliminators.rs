//! Declares induction principles: those that come with a type, and those of `Scheme`.

use super::declare::{Checked, Constant};
use super::inductive::Draft;
use super::scheme::{self, Member, Principle};
use crate::command::Severity;
use crate::command::state::run::{Result, Run, reject};
use crate::elab::{as_local, find_subterm};
use crate::kernel::{Body, Inductive, Kind, Reference, Sort, Term};
use crate::names::{Role, scheme_suffix};
use crate::syntax::ast::{Ident, SchemeRequest, SortName};

impl Run<'_> {
    /// `I_rect`, `I_ind` and `I_rec`, as far as the type allows them. A refusal is only a warning,
    /// as the type itself is sound.
    pub fn default_schemes(
        &mut self,
        checked: &Checked,
        inductive: &Inductive,
        draft: &Draft,
    ) -> Result<()> {
        // Only a checked proof keeps a promise, and restricted fields may leave a principle with
        // no type, which is better said here than where it is used.
        self.checks_on_first_use =
            !checked.reference.is_unchecked() && !has_restricted_binder(inductive);
        let generated = self.generate_schemes(checked, inductive, draft);
        self.checks_on_first_use = false;
        match generated {
            Err(failure) if !failure.undecided => {
                let text =
                    format!("`{}` lacks an induction principle. {}", draft.name.name, failure.text);
                self.say(draft.name.span, Severity::Warning, text);
                Ok(())
            }
            result => result,
        }
    }

    fn generate_schemes(
        &mut self,
        checked: &Checked,
        inductive: &Inductive,
        draft: &Draft,
    ) -> Result<()> {
        let sorts = [Sort::fresh_type(), Sort::Set, Sort::Prop];
        let mut sorts = sorts.into_iter().filter(|sort| inductive.eliminates_into(sort));
        let Some(largest) = sorts.next() else {
            return Ok(());
        };
        let name = |sort: &Sort| {
            Ident::new(draft.name.span, [&draft.name.name, scheme_suffix(sort)].concat())
        };
        let section = checked.closure.variables();
        let params = inductive.uniform_params().saturating_sub(section.len());
        let general = name(&largest);
        let member = Member {
            inductive: inductive.clone(),
            dependent: !draft.is_proposition,
            sort: largest,
        };
        let own = general.clone();
        self.now_or_later(&general.name, move |run| {
            let principles =
                run.elaborate(|elab, _| scheme::principles(elab, &section, &[member]))?;
            principles.into_iter().try_for_each(|principle| run.define_scheme(&own, principle))
        })?;
        sorts.try_for_each(|sort| {
            let (general, own) = (general.clone(), name(&sort));
            self.now_or_later(&own.name.clone(), move |run| {
                let general = run.global(&general.into())?.term();
                let special = run.elaborate(|elab, _| {
                    Ok(scheme::specialize(elab, &general, &elab.type_of(&general)?, params, &sort))
                })?;
                run.define_scheme(&own, special)
            })
        })
    }

    fn define_scheme(&mut self, name: &Ident, Principle { ty, body }: Principle) -> Result<()> {
        self.define(Constant {
            using: Vec::new(),
            name,
            role: Role::Scheme,
            ty,
            body: Body::Transparent(body),
            marked: Vec::new(),
        })
        .map(drop)
    }

    /// `Scheme f := Induction for I Sort S with ...`
    pub fn requested_schemes(&mut self, requests: &[SchemeRequest]) -> Result<()> {
        self.check_distinct(requests.iter().map(|request| &request.name))?;
        let (mut members, mut section) = (Vec::<Member>::new(), Vec::new());
        for request in requests {
            let (info, span) = (self.global(&request.inductive)?, request.inductive.span);
            let Reference::Inductive(inductive) = &info.reference else {
                return reject(span, format!("`{}` is not an inductive type.", request.inductive));
            };
            let fits = |other: &Member| {
                other.inductive != *inductive && other.inductive.block().any(|ty| ty == *inductive)
            };
            if !members.iter().all(fits) {
                return reject(span, "A scheme is over distinct types that were defined together.");
            }
            let sort = match request.sort {
                SortName::Prop => Sort::Prop,
                SortName::Set => Sort::Set,
                SortName::Type => Sort::fresh_type(),
            };
            section = info.section_arguments.iter().filter_map(as_local).cloned().collect();
            members.push(Member {
                inductive: inductive.clone(),
                dependent: request.dependent,
                sort,
            });
        }
        let principles = self.elaborate(|elab, _| scheme::principles(elab, &section, &members))?;
        for (request, principle) in requests.iter().zip(principles) {
            self.define_scheme(&request.name, principle)?;
        }
        Ok(())
    }
}

fn has_restricted_binder(inductive: &Inductive) -> bool {
    let mut is_restricted = |term: &Term| match term.kind() {
        Kind::Pi(binder, _) | Kind::Lam(binder, _) if binder.restricted => Some(true),
        _ => None,
    };
    let constructors = inductive.constructors().map(Reference::Constructor);
    let mut parts = constructors.chain([Reference::Inductive(inductive.clone())]);
    parts.any(|part| find_subterm(&part.ty(), &mut is_restricted))
}
